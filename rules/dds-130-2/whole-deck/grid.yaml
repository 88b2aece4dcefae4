# The members of an irregular deck, with all the gears on it and any girders free to deflect.

- quantity: framed_grid_moment
  title: Greatest moment in a stiffener of the frame model
  symbol: M_F
  unit: in*kip
  range: positive
  method: whole_grid_stiffeners.moment
  <<: &solved
    over: [grid_stiffener, grid_beam, grid_support]
    basis: derived
    reason: >-
      Ours, beside the standard's one gear at a time. Stiffeners, beams and girders are solved as one grillage, without
      torsion, with the aircraft moved to its worst place. A girder's first support is under the first beam, or its overhang from it.
  inputs: &stiffeners
    <<: &model
      {pressure: dead_pressure, gap_x: gap_along_stiffeners, count_x: aircraft_along_stiffeners,
       clearance_x: clearance_along_stiffeners, gap_y: gap_along_beams, count_y: aircraft_along_beams,
       clearance_y: clearance_along_beams, girder_inertia: girder_inertia_in_model, girder_span: girder_span_in_model,
       girder_overhang: girder_line.overhang,
       girder_spans: girder_spans_in_model, girders_fixed: girder_fixity_in_model, stiffeners_fixed: grid_stiffener_fixity,
       beams_fixed: beam_line.fixity, stiffeners: grid_stiffener.position,
       stiffener_inertias: each_stiffener.stiffener.inertia, beams: grid_beam.position, beam_inertias: grid_beam_inertia,
       supports: grid_support.position, girders: support_is_girder}
    length: patch_length
    paired: pair_load_ratio
    own: bending_own_load
    lesser: bending_left_load
    greater: bending_right_load
    along: other_load_along_stiffeners
    across: other_load_along_beams
    diagonal: opposite_load

- {quantity: framed_grid_shear, title: Greatest shear force in a stiffener of the frame model, symbol: V_F, unit: kip,
   range: positive, method: whole_grid_stiffeners.shear, <<: *solved,
   inputs: {<<: *stiffeners, own: framed_grid_shear_load, lesser: shear_left_load, greater: shear_right_load}}

- quantity: framed_grid_shear_load
  title: Load that a patch against a support brings to it
  symbol: V_o
  unit: kip
  note: As in Q.1-21.
  inputs: {k_V: grid_shear_coefficient, L_0V: shear_own_load}
  formula: k_V * L_0V

- quantity: grid_shear_coefficient
  title: Share of a patch against a support that reaches it
  symbol: k_V
  range: {above: 0, at_most: 1}
  inputs: {A': patch_length, L_max: grid_longest_span}
  formula: 1 - 0.7321 * (A' / L_max)^2 + 0.2990 * (A' / L_max)^3

- {quantity: whole_grid_moment, title: Greatest moment in a stiffener of the whole grid, symbol: M_W, unit: in*kip,
   inputs: {M_i: grid_moment, M_F: framed_grid_moment}, formula: "max(M_i, M_F)"}

- {quantity: whole_grid_shear_stress, title: Shear stress in a stiffener of the whole grid, symbol: f_iV, unit: ksi,
   inputs: {V_i: grid_shear, V_F: framed_grid_shear, A_S: each_stiffener.stiffener.shear_area}, formula: "max(V_i, V_F) / A_S"}

- {quantity: greatest_whole_grid_bending_stress, title: Greatest bending stress in any stiffener of the whole grid,
   symbol: f_G, unit: ksi, inputs: {M_W: whole_grid_moment, SM_MIN: each_stiffener.stiffener.least_modulus},
   formula: M_W / SM_MIN, largest_over: [grid_stiffener]}

- {quantity: greatest_whole_grid_shear_stress, title: Greatest shear stress in any stiffener of the whole grid, symbol: f_GV,
   unit: ksi, inputs: {f_iV: whole_grid_shear_stress}, formula: f_iV, largest_over: [grid_stiffener]}

- quantity: framed_grid_beam_sagging
  title: Greatest sagging moment in a beam of the frame model
  symbol: M_Fsag
  unit: in*kip
  range: not-negative
  method: whole_grid_beams.sagging
  <<: *solved
  inputs: &beams
    {<<: *model, own: heavier_main_load, along: load_along_stiffeners, across: load_along_beams,
     diagonal: lighter_auxiliary_load}

- {quantity: framed_grid_beam_hogging, title: Greatest hogging moment in a beam of the frame model, symbol: M_Fhog,
   unit: in*kip, range: not-negative, method: whole_grid_beams.hogging, <<: *solved, inputs: *beams}

- {quantity: framed_grid_beam_shear, title: Greatest shear force in a beam of the frame model, symbol: V_F, unit: kip,
   range: not-negative, method: whole_grid_beams.shear, <<: *solved, inputs: *beams}

# On rigid supports a grid's beams already count every gear.
- for_each: [sense, s]
  rows: [[sagging, sag], [hogging, hog]]
  entries:
    - quantity: whole_grid_beam_<sense>
      title: Greatest <sense> moment in a beam of the whole grid
      symbol: M_W<s>
      unit: in*kip
      inputs: {girder: deck.girder, M_<s>: grid_beam_<sense>, M_F<s>: framed_grid_beam_<sense>}
      cases:
        - {when: given(girder), formula: "max(M_<s>, M_F<s>)"}
        - {when: not given(girder), formula: M_<s>}

- quantity: whole_grid_beam_own_shear_stress
  title: Shear stress in a beam of the whole grid
  symbol: f_jV
  unit: ksi
  inputs: {girder: deck.girder, V_j: grid_beam_shear, V_F: framed_grid_beam_shear, A_S: each_beam.beam.shear_area}
  cases:
    - {when: given(girder), formula: "max(V_j, V_F) / A_S"}
    - {when: not given(girder), formula: V_j / A_S}

- quantity: whole_grid_beam_bending_stress
  title: Greatest bending stress in any beam of the whole grid
  symbol: f_G
  unit: ksi
  inputs: {bulkhead: grid_beam.bulkhead, M_Wsag: whole_grid_beam_sagging, M_Whog: whole_grid_beam_hogging,
           SM_MIN: each_beam.beam.least_modulus}
  applies: not bulkhead
  formula: max(M_Wsag, M_Whog) / SM_MIN
  largest_over: [grid_beam]

- {quantity: whole_grid_beam_shear_stress, title: Greatest shear stress in any beam of the whole grid, symbol: f_GV, unit: ksi,
   inputs: {bulkhead: grid_beam.bulkhead, f_jV: whole_grid_beam_own_shear_stress}, applies: not bulkhead, formula: f_jV,
   largest_over: [grid_beam]}
