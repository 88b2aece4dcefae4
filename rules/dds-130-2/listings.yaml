- defaults: {subject: deck}

- listing: plating-material
  title: Material of the plating
  clause: 130-2-s
  tags: [materials]
  columns: [deck.plate.material.name, deck.plate.thickness, deck.plate.material.yield_strength,
            deck.plate.material.working_strength, deck.plate.material.modulus, plating_weight]

- listing: stiffener-material
  title: Material of the stiffeners
  clause: 130-2-s
  tags: [materials]
  columns: [deck.stiffener.material.name, deck.stiffener.material.yield_strength, deck.stiffener.material.modulus,
            allowable_bending_stress, allowable_shear_stress]

- for_each: [member]
  rows: [[beam], [girder]]
  entries:
    - listing: <member>-material
      title: Material of the <member>s
      clause: 130-2-v
      tags: [materials]
      inputs: {<member>: deck.<member>}
      applies: given(<member>)
      columns: [deck.<member>.material.name, deck.<member>.material.yield_strength, deck.<member>.material.modulus,
                <member>_line.bending_allowable, <member>_line.shear_allowable]

- for_each: [member, inputs, applies]
  rows:
    - [stiffener, &regular {irregular: irregular}, not irregular]
    - [beam, &regular_beams {irregular: irregular, beam: deck.beam}, given(beam) and not irregular]
    - [girder, {girder: deck.girder}, given(girder)]
  entries:
    - listing: <member>-section
      title: Section of the <member>s
      clause: 130-2-o.3
      tags: [sections]
      inputs: <inputs>
      applies: <applies>
      columns: [deck.<member>.section.name, <member>.section_area, <member>.shear_area, <member>_breadth, <member>.inertia,
                <member>.least_modulus, <member>.plating_modulus]

- listing: grid-stiffener-sections
  title: Stiffeners of the grid
  clause: 130-2-q.2
  tags: [sections]
  inputs: *regular
  applies: irregular
  columns: [grid_stiffener.position, grid_stiffener.section.name, each_stiffener.stiffener.shear_area,
            each_stiffener.stiffener_breadth, each_stiffener.stiffener.inertia, each_stiffener.stiffener.least_modulus]

- listing: grid-beam-sections
  title: Beams of the grid
  clause: 130-2-q.2
  tags: [sections]
  inputs: {irregular: irregular, bulkhead: grid_beam.bulkhead}
  applies: irregular and not bulkhead
  columns: [grid_beam.position, grid_beam.section.name, each_beam.beam.shear_area, each_beam.beam_breadth,
            each_beam.beam.inertia, each_beam.beam.least_modulus]

- listing: landing-loads
  title: Landing loads
  clause: 130-2-f
  tags: [loads]
  columns: [aircraft.maximum_weight, main_landing_load, auxiliary_landing_load]

- listing: parking-loads
  title: Ship motion and wind loads on a parked aircraft
  clause: 130-2-g
  tags: [loads]
  inputs: &parked {condition: condition}
  applies: condition != 'landing'
  columns: [aircraft_weight, longitudinal_factor, transverse_factor, vertical_factor, longitudinal_load, transverse_load,
            vertical_load, wind_load]

- listing: gear-reactions
  title: Gear reactions of a parked aircraft
  clause: 130-2-g.5
  note: For an aircraft on skids, the main gear is the forward crossbar.
  tags: [reactions]
  inputs: *parked
  applies: condition != 'landing'
  columns: [main_gear_total, auxiliary_gear_reaction, overturning_moment, near_gear_reaction, far_gear_reaction, tiedown_force]

- listing: aft-crossbar-reactions
  title: Reactions of the aft crossbar
  clause: 130-2-i
  tags: [reactions]
  inputs: {condition: condition, skids: aircraft.skids}
  applies: skids and condition != 'landing'
  columns: [aft.overturning_moment, aft.near_gear_reaction, aft.far_gear_reaction, aft.tiedown_force]

- listing: probe-forces
  title: RAST probe forces
  clause: 130-2-h.2
  tags: [reactions]
  inputs: *parked
  applies: condition == 'rast'
  columns: [overturning_moment, rising_probe_force, righting_probe_force, probe_force]

- listing: consistent-reactions
  title: Gear reactions that act together
  clause: 130-2-g.5
  note: For a model of the whole deck, in which the gear loads must sum to the downward force.
  tags: [reactions]
  inputs: {condition: condition, irregular: irregular}
  applies: irregular and condition != 'landing'
  columns: [main_gear_total, auxiliary_beside_main, auxiliary_gear_reaction, main_beside_auxiliary]

- listing: grid-stresses
  title: Greatest stresses in each stiffener of the grid
  clause: 130-2-q.2
  tags: [reactions]
  inputs: *regular
  applies: irregular
  columns: [grid_stiffener.position, worst_grid_bending_stress, worst_grid_shear_stress]
  charts: [{kind: scatter, x: grid_stiffener.position, y: [worst_grid_bending_stress, worst_grid_shear_stress]}]

- listing: beam-effects
  title: Loads, moments and reactions of a beam
  clause: 130-2-r
  tags: [reactions]
  inputs: *regular_beams
  applies: given(beam) and not irregular
  columns: [beam_load, further_along_beam.beam_load, beam_line.sagging_position, beam_line.sagging_moment,
            beam_line.hogging_moment, beam_line.shear_force, beam_line.support_load]

- listing: grid-beam-effects
  title: Moments and reactions of each beam of the grid
  clause: 130-2-r
  tags: [reactions]
  inputs: {irregular: irregular, bulkhead: grid_beam.bulkhead}
  applies: irregular and not bulkhead
  columns: [grid_beam_sagging, grid_beam_hogging, grid_beam_shear, grid_beam_support_load]

- listing: girder-effects
  title: Loads, moments and reactions of a girder
  clause: 130-2-r
  tags: [reactions]
  inputs: {girder: deck.girder}
  applies: given(girder)
  columns: [girder_load, further_along_girder.girder_load, girder_line.sagging_position, girder_line.sagging_moment,
            girder_line.hogging_moment, girder_line.shear_force, girder_line.support_load]

- listing: plating-stability
  title: Buckling of the plating
  clause: 130-2-p
  tags: [stability]
  inputs: {framing: deck.framing}
  applies: framing == 'transverse'
  columns: [panel_width, panel_length, wide_panel_elastic_stress, wide_panel.buckling_stress, long_panel.buckling_stress,
            wide_panel.allowable_buckling_stress]

- listing: stiffener-stability
  title: Buckling of the plate and stiffener as a column
  clause: 130-2-q.1
  tags: [stability]
  inputs: {framing: deck.framing}
  applies: framing == 'longitudinal'
  columns: [panel_length, stiffener_elastic_stress, stiffener_column.buckling_stress, stiffener_column.allowable_buckling_stress]

- listing: stanchion-stability
  title: Buckling of the stanchion
  clause: 130-2-r
  tags: [stability]
  inputs: {stanchion: deck.stanchion}
  applies: given(stanchion)
  columns: [deck.stanchion.material.name, stanchion_area, stanchion_inertia, stanchion.slenderness, stanchion.euler_stress,
            stanchion_local_stress, stanchion.buckling_stress, stanchion.column_allowable]

- listing: bulkhead-stiffener-stability
  title: Buckling of the bulkhead stiffener
  clause: 130-2-r
  tags: [stability]
  inputs: {stiffener: deck.bulkhead_stiffener}
  applies: given(stiffener)
  columns: [deck.bulkhead_stiffener.material.name, bulkhead.plated_area, bulkhead.inertia, bulkhead_column.slenderness,
            bulkhead_column.euler_stress, bulkhead_column.buckling_stress, bulkhead_column.column_allowable]
