# What the local buckling of each stiffener, beam and girder is worked from. one-member.yaml has the formulas.

- input: decks
  fields:
    stiffener:
      fields: &bracing
        unbraced_length:
          {unit: in, symbol: L_0, above: 0, usual: [12 in, 100 ft], note: "Between tripping brackets. If not given, the span."}
        web_stiffener_spacing:
          {unit: in, symbol: a_0, above: 0, usual: [6 in, 100 ft], note: Of stiffeners across the whole height of the web.}
    beam: {fields: *bracing}
    girder: {fields: *bracing}

- quantity: primary_stress_along_stiffeners
  title: Primary stress along the stiffeners and girders
  symbol: sigma_P
  unit: ksi
  inputs: {framing: deck.framing, sigma_primary: acting_primary_stress}
  cases:
    - {when: framing == 'longitudinal', formula: sigma_primary}
    - {when: framing == 'transverse', formula: 0 ksi}
  examples:
    - {source: 130-2-q.1, given: {framing: longitudinal, sigma_primary: 7.4 ksi}, expect: 7.4 ksi}
    - {source: 130-2-q.1, given: {framing: transverse, sigma_primary: 7.4 ksi}, expect: 0.0 ksi}

- quantity: hull_plate_elastic_stress
  title: Elastic buckling stress of the plating, fore and aft
  symbol: sigma_eP
  unit: ksi
  range: positive
  basis: derived
  reason: By IACS UR S11.5, with all four edges of the panel free to turn, and a Poisson's ratio of 0.3 for every metal.
  inputs: {framing: deck.framing, E: deck.plate.material.modulus, t: deck.plate.thickness, b: panel_width, L_p: panel_length}
  cases:
    - {when: framing == 'longitudinal', formula: "plate_buckling(4, E, 0.3, t, b)"}
    - {when: framing == 'transverse' and b <= L_p, formula: "plate_buckling(wide_plate_coefficient(b, L_p), E, 0.3, t, b)"}
    - {when: framing == 'transverse' and b > L_p, formula: "plate_buckling(4, E, 0.3, t, L_p)"}
  examples:
    - {source: "Bryan: 3.615 E (t / b)^2", given: {framing: longitudinal, E: 29600 ksi, t: 0.25 in, b: 24 in}, expect: 11.6 ksi}
    - {source: "k = 6.25 on the long side, at sides 1 : 2", expect: 4.24 ksi,
       given: {framing: transverse, E: 30000 ksi, t: 0.3 in, b: 30 in, L_p: 60 in}}

- quantity: hull_plate_strength
  title: Buckling stress of the plating, fore and aft
  symbol: sigma_cP
  unit: ksi
  range: {above: 0, at_most: F_y, reason: Nothing buckles above its yield strength.}
  inputs: {sigma_eP: hull_plate_elastic_stress, F_y: deck.plate.material.yield_strength}
  formula: johnson(sigma_eP, F_y)
  examples:
    - {source: Three quarters of yield, given: {sigma_eP: 34 ksi, F_y: 34 ksi}, expect: 25.50 ksi}

- {quantity: whole_grid_plating_stress, title: Greatest compression in the plating over any stiffener of the whole grid,
   symbol: f_G, unit: ksi, inputs: {M_W: whole_grid_moment, SM_P: each_stiffener.stiffener.plating_modulus},
   formula: M_W / SM_P, largest_over: [grid_stiffener]}

- quantity: whole_stiffener_plating_stress
  title: Compression in the plating over a stiffener of the whole deck
  symbol: f_WS
  unit: ksi
  inputs: {M_W: whole_stiffener_moment, SM_P: stiffener.plating_modulus}
  formula: M_W / SM_P

- {quantity: whole_grid_beam_plating_stress, title: Greatest compression in the plating over any beam of the whole grid,
   symbol: f_G, unit: ksi, applies: not bulkhead, formula: M_Wsag / SM_P, largest_over: [grid_beam],
   inputs: {bulkhead: grid_beam.bulkhead, M_Wsag: whole_grid_beam_sagging, SM_P: each_beam.beam.plating_modulus}}

- quantity: whole_beam_plating_stress
  title: Compression in the plating over a beam of the whole deck
  symbol: f_BP
  unit: ksi
  inputs: {girder: deck.girder, f_S: beam_plating_stress, M_Wsag: whole_beam_sagging, SM_P: beam.plating_modulus}
  cases: [{when: not given(girder), formula: f_S}, {when: given(girder), formula: M_Wsag / SM_P}]

- quantity: plating_stress_along_stiffeners
  title: Compression in the plating from the bending of stiffeners and girders
  symbol: f_x
  unit: ksi
  inputs: {girder: deck.girder, f_WS: whole_stiffener_plating_stress, f_GP: girder_plating_stress}
  cases: [{when: not given(girder), formula: f_WS}, {when: given(girder), formula: f_WS + f_GP}]
  examples:
    - {source: Over a girder, given: {girder_material: OS, f_WS: 2.5 ksi, f_GP: 3 ksi}, expect: 5.5 ksi}

- quantity: plating_stress_across_stiffeners
  title: Mean compression that a beam puts across a panel
  symbol: f_y
  unit: ksi
  range: not-negative
  basis: derived
  reason: >-
    The force in the beam's effective breadth is spread over the panel's length. In a grid that breadth is taken at its
    greatest by O.3-1.
  inputs: {beam: deck.beam, f_BP: whole_beam_plating_stress, b_e: beam_breadth, L_p: panel_length}
  cases:
    - {when: not given(beam), formula: 0 ksi}
    - {when: given(beam), formula: f_BP * b_e / L_p}
  examples:
    - {source: Arithmetic, given: {beam_material: OS, f_BP: 8 ksi, b_e: 30 in, L_p: 120 in}, expect: 2.00 ksi}

- quantity: hull_plate_compression
  title: Compression in the plating, fore and aft
  symbol: f_P
  unit: ksi
  range: not-negative
  note: Compression athwartships is counted as the stress fore and aft that does as much to buckle the panel.
  inputs: {framing: deck.framing, sigma_primary: acting_primary_stress, f_x: plating_stress_along_stiffeners,
           f_y: plating_stress_across_stiffeners, f_BP: whole_beam_plating_stress, sigma_cx: wide_panel.buckling_stress,
           sigma_cy: long_panel.buckling_stress}
  cases:
    - {when: framing == 'longitudinal', formula: "biaxial_compression(sigma_primary + f_x, f_y)"}
    - {when: framing == 'transverse', formula: sigma_primary + f_BP + f_x * (sigma_cx / sigma_cy)}
  examples:
    - {source: On bulkheads, given: {framing: longitudinal, sigma_primary: 7.4 ksi, f_x: 2.5 ksi}, expect: 9.9 ksi}
    - source: Arithmetic
      given: {framing: transverse, sigma_primary: 7 ksi, f_BP: 4 ksi, f_x: 3 ksi, sigma_cx: 10 ksi, sigma_cy: 30 ksi}
      expect: 12.00 ksi

- quantity: stiffener_restraint
  title: Stiffness with which the plating holds a stiffener upright
  symbol: C_d
  unit: kip
  basis: derived
  reason: By IACS UR S11.5. The plating loses its stiffness as the primary stress nears its buckling stress.
  inputs: {sigma_primary: acting_primary_stress, sigma_eP: hull_plate_elastic_stress, E: deck.plate.material.modulus,
           t: deck.plate.thickness, b: panel_width}
  formula: max(0, 1 - sigma_primary / sigma_eP) * plating_restraint(E, t, b)
  examples:
    - source: "UR S11.5, worked apart"
      given: {sigma_primary: 100 MPa, sigma_eP: 166.9 MPa, E: 206000 MPa, t: 12 mm, b: 800 mm}
      expect: 59.45 kN

- {quantity: grid_least_stiffener_inertia, title: Least moment of inertia of any stiffener, symbol: I_S, unit: in^4,
   inputs: {I_i: each_stiffener.stiffener.inertia}, formula: I_i, least_over: [grid_stiffener]}

- quantity: beam_restraint
  title: Stiffness with which the stiffeners hold a beam upright
  symbol: C_d
  unit: kip
  basis: derived
  reason: >-
    The members that cross it are welded to its web, and bend as it turns. Only one span of each is counted, with its far
    end turning the other way.
  inputs: {E: deck.stiffener.material.modulus, I_S: stiffener.inertia, L_S: panel_length, b: panel_width}
  formula: 2 * E * I_S / (L_S * b)
  examples:
    - {source: 2 E I / L every 30 in, given: {E: 30000 ksi, I_S: 60 in^4, L_S: 120 in, b: 30 in}, expect: 1000 kip}

- {quantity: grid_longest_beam_span, title: Longest beam span, symbol: L_Bmax, unit: in, method: spacings.longest,
   range: positive,
   over: [grid_support], inputs: {positions: grid_support.position}}

- {quantity: grid_beam_buckling_span, title: "Longest beam span, or twice an overhang", symbol: L, unit: in, range: positive,
   inputs: {L_Bmax: grid_longest_beam_span, c_G: grid_overhang}, formula: "max(L_Bmax, 2 * c_G)"}

- {quantity: grid_least_beam_inertia, title: Least moment of inertia of any beam, symbol: I_B, unit: in^4,
   inputs: {bulkhead: grid_beam.bulkhead, I_j: each_beam.beam.inertia}, applies: not bulkhead, formula: I_j,
   least_over: [grid_beam]}

- quantity: girder_restraint
  title: Stiffness with which the beams hold a girder upright
  symbol: C_d
  unit: kip
  range: positive
  basis: derived
  reason: >-
    The members that cross it are welded to its web, and bend as it turns. Only one span of each is counted, with its far
    end turning the other way.
  inputs: {E: deck.beam.material.modulus, I_B: beam.inertia, L_B: deck.beam.span, L_S: panel_length}
  formula: 2 * E * I_B / (L_B * L_S)
  examples:
    - {source: 2 E I / L every 120 in, given: {E: 30000 ksi, I_B: 960 in^4, L_B: 240 in, L_S: 120 in}, expect: 2000 kip}

- quantity: stiffener_wheel_load
  title: Load of a gear on the stiffener under it
  symbol: P_W
  unit: kip
  note: As for shear in Q.1-21 and Table V.
  inputs: {P: patch_load, phi_1: patch_width_factor, phi_3: dual_patch_stiffener_factor}
  formula: P * phi_1 * phi_3
  examples:
    - {source: Table V with Appendix H's factors, given: {P: 15 kip, phi_1: 0.99, phi_3: 1.59}, expect: 23.61 kip}

- quantity: gear_width
  title: Width of a gear's patches, along the beam
  symbol: s_W
  unit: in
  inputs: {dual: dual_patch, B': patch_width}
  cases:
    - {when: dual, formula: 2 * B'}
    - {when: not dual, formula: B'}
  examples:
    - {source: Two patches, given: {dual: true, B': 5 in}, expect: 10.0 in}

# The standard gives a stiffener one moment. It is taken to act in either sense, which bounds that over the supports.
- use: dds-130-2
  as: local_stiffener
  title: stiffener
  with: &stiffener
    section: deck.stiffener.section
    plating_thickness: deck.plate.thickness
    neutral_axis: stiffener.neutral_axis
    inertia: stiffener.inertia
    flange_modulus: stiffener.flange_modulus
    plated_area: stiffener_gross_area
    framing_member.modulus: deck.stiffener.material.modulus
    framing_member.yield_strength: deck.stiffener.material.yield_strength
    framing_member.span: deck.stiffener.span
    framing_member.unbraced_length: deck.stiffener.unbraced_length
    framing_member.web_stiffener_spacing: deck.stiffener.web_stiffener_spacing
    framing_member.restraint: stiffener_restraint
    tripping_elastic_stress: local_stiffener.restrained_tripping_stress
    framing_member.primary_stress: primary_stress_along_stiffeners
    framing_member.hogging_moment: whole_stiffener_moment
    framing_member.sagging_moment: whole_stiffener_moment
    framing_member.shear_stress: whole_stiffener_shear_stress
    framing_member.uplift_moment: pulled_stiffener.uplift_moment
    framing_member.uplift_shear: pulled_stiffener.uplift_shear_stress
    framing_member.wheel_load: stiffener_wheel_load
    framing_member.wheel_length: patch_length

- use: dds-130-2
  as: local_grid_stiffener
  title: stiffener of the grid
  with:
    <<: *stiffener
    section: grid_stiffener.section
    neutral_axis: each_stiffener.stiffener.neutral_axis
    inertia: each_stiffener.stiffener.inertia
    flange_modulus: each_stiffener.stiffener.flange_modulus
    plated_area: each_stiffener.stiffener_gross_area
    framing_member.span: grid_longest_span
    tripping_elastic_stress: local_grid_stiffener.restrained_tripping_stress
    framing_member.hogging_moment: whole_grid_moment
    framing_member.sagging_moment: whole_grid_moment
    framing_member.shear_stress: whole_grid_shear_stress
    framing_member.wheel_load: shear_own_load

# A whole gear stands on the web of a beam or girder.
- use: dds-130-2
  as: local_beam
  title: beam
  with: &beam
    section: deck.beam.section
    plating_thickness: deck.plate.thickness
    neutral_axis: beam.neutral_axis
    inertia: beam.inertia
    flange_modulus: beam.flange_modulus
    plated_area: beam.plated_area
    framing_member.modulus: deck.beam.material.modulus
    framing_member.yield_strength: deck.beam.material.yield_strength
    framing_member.span: deck.beam.span
    framing_member.unbraced_length: deck.beam.unbraced_length
    framing_member.web_stiffener_spacing: deck.beam.web_stiffener_spacing
    framing_member.restraint: beam_restraint
    framing_member.crossed_every: panel_width
    framing_member.primary_stress: beam_primary_stress
    framing_member.hogging_moment: whole_beam_hogging
    framing_member.sagging_moment: whole_beam_sagging
    framing_member.shear_stress: whole_beam_shear_stress
    framing_member.uplift_moment: pulled_beam.uplift_moment
    framing_member.uplift_shear: pulled_beam.uplift_shear_stress
    framing_member.wheel_load: gear_load
    framing_member.wheel_length: gear_width

- use: dds-130-2
  as: local_grid_beam
  title: beam of the grid
  with:
    <<: *beam
    section: grid_beam.section
    neutral_axis: each_beam.beam.neutral_axis
    inertia: each_beam.beam.inertia
    flange_modulus: each_beam.beam.flange_modulus
    plated_area: each_beam.beam.plated_area
    framing_member.span: grid_beam_buckling_span
    framing_member.hogging_moment: whole_grid_beam_hogging
    framing_member.sagging_moment: whole_grid_beam_sagging
    framing_member.shear_stress: whole_grid_beam_own_shear_stress

- use: dds-130-2
  as: local_girder
  title: girder
  with:
    section: deck.girder.section
    plating_thickness: deck.plate.thickness
    neutral_axis: girder.neutral_axis
    inertia: girder.inertia
    flange_modulus: girder.flange_modulus
    plated_area: girder.plated_area
    framing_member.modulus: deck.girder.material.modulus
    framing_member.yield_strength: deck.girder.material.yield_strength
    framing_member.span: deck.girder.span
    framing_member.unbraced_length: deck.girder.unbraced_length
    framing_member.web_stiffener_spacing: deck.girder.web_stiffener_spacing
    framing_member.restraint: girder_restraint
    framing_member.crossed_every: panel_length
    framing_member.primary_stress: primary_stress_along_stiffeners
    framing_member.hogging_moment: girder_line.hogging_moment
    framing_member.sagging_moment: girder_line.sagging_moment
    framing_member.shear_stress: girder_shear_stress
    framing_member.uplift_moment: pulled_girder.uplift_moment
    framing_member.uplift_shear: pulled_girder.uplift_shear_stress
    framing_member.wheel_load: gear_load
    framing_member.wheel_length: patch_length
