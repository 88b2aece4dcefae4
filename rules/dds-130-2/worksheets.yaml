# The four standard work sheets of Appendix G, with their rows in the printed order.

- defaults: {clause: Appendix G, subject: deck, tags: [worksheet]}

- listing: sheet-1
  title: Structural properties
  inputs: {irregular: irregular}
  applies: not irregular
  groups:
    - title: Plate
      columns: [deck.plate.thickness, deck.plate.material.name, plating_weight]
    - title: Stiffener
      columns: [deck.stiffener.section.name, deck.stiffener.material.name, stiffener_weight, stiffener.section_area,
                stiffener.shear_area, stiffener_breadth, stiffener.inertia, stiffener.least_modulus]
    - title: Beam
      columns: [deck.beam.section.name, deck.beam.material.name, beam_weight, beam.section_area, beam.shear_area,
                beam_breadth, beam.inertia, beam.least_modulus]
    - title: Geometry
      columns: [deck.stiffener.spacing, deck.stiffener.span, deck.beam.span]
    - title: Parameters
      columns: [plate_rigidity_ratio, beam_rigidity_ratio, dead_load, stiffener_span_factor, beam_span_factor]

- quantity: beam_weight
  title: Weight of the beam
  symbol: w_B
  unit: lbf/ft
  inputs: {A: beam.section_area, rho: deck.beam.material.density, g: gravity}
  formula: A * rho * g
  examples:
    - {source: Steel weighs 3.4 lb a foot for each square inch, given: {A: 10 in^2, rho: 489.6 lb/ft^3}, expect: 34.00 lb/ft}

- listing: sheet-1-grid
  title: Structural properties
  inputs: {irregular: irregular}
  applies: irregular
  groups:
    - title: Plate
      columns: [deck.plate.thickness, deck.plate.material.name, plating_weight]
    - title: Stiffener
      columns: [grid_stiffener.position, grid_stiffener.section.name, deck.stiffener.material.name,
                each_stiffener.stiffener_weight, each_stiffener.stiffener.section_area, each_stiffener.stiffener.shear_area,
                each_stiffener.stiffener_breadth, each_stiffener.stiffener.inertia, each_stiffener.stiffener.least_modulus,
                each_stiffener.dead_load]

- listing: sheet-2
  title: Ship motion factors and loads
  inputs: {condition: condition}
  applies: condition != 'landing'
  groups:
    - title: Location
      columns: [distance_x, distance_y, distance_z]
    - title: Storm sea
      where: {condition: storm}
      columns: &parked [longitudinal_factor, transverse_factor, vertical_factor, aircraft_weight, longitudinal_load,
                        transverse_load, vertical_load, wind_load, acting_primary_stress]
    - {title: Moderate sea, where: {condition: moderate}, columns: *parked}
    - {title: RAST sea, where: {condition: rast}, columns: *parked}

- listing: sheet-2-equations
  title: Ship motion factors and loads
  note: "The ship motion equations: each factor is its constant term plus its terms in X, Y and Z."
  subject: motion
  inputs: {storm: motion.storm}
  applies: given(storm)
  groups:
    - title: Fore and aft
      columns: [motion.storm.longitudinal.constant, motion.storm.longitudinal.per_x, motion.storm.longitudinal.per_y,
                motion.storm.longitudinal.per_z]
    - title: Athwartships
      columns: [motion.storm.transverse.constant, motion.storm.transverse.per_x, motion.storm.transverse.per_y,
                motion.storm.transverse.per_z]
    - title: Vertical
      columns: [motion.storm.vertical.constant, motion.storm.vertical.per_x, motion.storm.vertical.per_y,
                motion.storm.vertical.per_z]

- listing: sheet-3
  title: Gear reactions and distributions
  groups:
    - title: Forces on the aircraft
      columns: [force_along, force_across, force_down]
    - title: Reactions
      columns: [main_gear_total, auxiliary_gear_reaction, overturning_moment, near_gear_reaction, far_gear_reaction,
                tiedown_force, tiedown_acts]
    - title: With the tiedown taut
      when: tiedown_acts
      columns: [printed_friction, balanced_friction]
    - title: Load distribution
      columns: [gear_load, tire_load, contact_length, contact_width, patch_load, patch_spacing, patch_length, patch_width]

- listing: sheet-4
  title: Plate and stiffener stress analysis
  inputs: {irregular: irregular}
  applies: not irregular
  groups:
    - title: Analysis parameters
      columns: [gear_load, patch_load, patch_length, patch_width, width_ratio, length_ratio, span_ratio, spacing_ratio]
    - &plate
      title: Plate analysis
      columns: [deck.plate.thickness, deck.plate.material.yield_strength, deck.plate.material.working_strength,
                plate_moment_coefficient, dual_patch_plate_factor, deck_function_coefficient, plate_stress,
                plate_allowable_stress, required_plate_thickness]
    - title: Stiffener bending
      columns: [stiffener.least_modulus, patch_width_factor, plating_distribution_factor, dual_patch_stiffener_factor,
                live_moment_coefficient, live_moment, beam_unit_load, beam_load_width, beam_loading_coefficient,
                moment_correction_coefficient, correction_moment, dead_moment, stiffener_moment, acting_primary_stress,
                stiffener_bending_stress, allowable_bending_stress, required_section_modulus]
    - title: Stiffener shear
      columns: [stiffener.shear_area, live_shear_coefficient, live_shear, dead_shear, stiffener_shear, stiffener_shear_stress,
                allowable_shear_stress, required_shear_area]
  margins: [T-4, U-2, U-4]

- listing: sheet-4-grid
  title: Plate and stiffener stress analysis
  note: The stiffener's moments and shears are the greatest in the grillage (130-2-q.2).
  inputs: {irregular: irregular}
  applies: irregular
  groups:
    - title: Analysis parameters
      columns: [gear_load, patch_load, patch_length, patch_width, width_ratio, length_ratio, spacing_ratio]
    - *plate
    - title: Stiffener bending
      columns: [stiffener_moment, acting_primary_stress, stiffener_bending_stress, allowable_bending_stress]
    - title: Stiffener shear
      columns: [stiffener_shear, stiffener_shear_stress, allowable_shear_stress]
  margins: [T-4, U-2, U-4]
