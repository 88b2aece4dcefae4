# Each stiffener of an irregular deck is loaded in turn as Table V says, and the grid is solved for its moment and shear.

- defaults: {clause: 130-2-q.2}

# The factors for each stiffener. The wider spacing beside it and the shortest span leave it the most load.
- use: dds-130-2
  as: loaded
  title: at a stiffener of the grid
  with: {panel_width: grid_wider_gap, deck.stiffener.spacing: grid_wider_gap, deck.stiffener.span: grid_shortest_span,
         deck.stiffener.spans: grid_spans, stiffener.inertia: each_stiffener.stiffener.inertia}

- quantity: neighbour_width_factor
  id: Figure 12, i = 1
  title: Patch width distribution factor for the next stiffener
  symbol: phi_1'
  range: {at_least: 0, at_most: 1, reason: The neighbours take no more than the whole patch.}
  basis: derived
  reason: The figure is not legible. Curve i = 1 is rebuilt as curve i = 0 is, from the same influence line one span over.
  inputs: {beta: loaded.width_ratio}
  formula: patch_reaction(beta, 1)
  examples:
    - {source: "Integrals of the two cubics: 0.13980 from the first span, -0.05166 from the second", given: {beta: 1},
       expect: 0.0881}

- quantity: bending_own_load
  id: Table V
  title: Load on the stiffener in question, for bending
  symbol: L_0
  unit: kip
  inputs: {P: patch_load, phi_1: loaded.patch_width_factor, phi_2: loaded.plating_distribution_factor,
           phi_3: loaded.dual_patch_stiffener_factor}
  formula: P * phi_1 * phi_2 * phi_3
  examples:
    - {source: Table V with Appendix H's factors, given: {P: 15 kip, phi_1: 0.99, phi_2: 0.94, phi_3: 1.59}, expect: 22.19 kip}

- quantity: second_patch_load
  id: Table V
  title: Load of the second patch on the next stiffener
  symbol: L_2
  unit: kip
  range: not-negative
  inputs: {dual: dual_patch, P: patch_load, phi_3: loaded.dual_patch_stiffener_factor}
  cases:
    - {when: dual, formula: P * (2 - phi_3)}
    - {when: not dual, formula: 0 kip}
  examples:
    - {source: Table V with Appendix H's factors, given: {dual: true, P: 15 kip, phi_3: 1.59}, expect: 6.15 kip}

- quantity: bending_left_load
  id: Table V
  title: Load on the stiffener to the left, for bending
  symbol: L_1L
  unit: kip
  range: not-negative
  basis: derived
  reason: &left_over >-
    With the rebuilt curves, Table V's three loads come to less than the gear's. What they leave over is given to the two
    outer stiffeners, so that the beams carry the whole load.
  inputs: {P: patch_load, phi_1': neighbour_width_factor, phi_2: loaded.plating_distribution_factor, R: gear_load,
           L_0: bending_own_load, L_2: second_patch_load}
  formula: max(P * phi_1' * (1 - phi_2) / 2, (R - L_0 - L_2) / 2)
  examples:
    - source: "Half of 30 - 22.19 - 6.15"
      given: {P: 15 kip, phi_1': 0.004, phi_2: 0.94, R: 30 kip, L_0: 22.19 kip, L_2: 6.15 kip}
      expect: 0.830 kip
    - {source: Table V, given: {P: 10 kip, phi_1': 0.8, phi_2: 0.5, R: 10 kip, L_0: 8 kip, L_2: 0 kip}, expect: 2.000 kip}

- quantity: shear_own_load
  id: Table V
  title: Load on the stiffener in question, for shear
  symbol: L_0V
  unit: kip
  inputs: {P: patch_load, phi_1: loaded.patch_width_factor, phi_3: loaded.dual_patch_stiffener_factor}
  formula: P * phi_1 * phi_3
  examples:
    - {source: Table V with Appendix H's factors, given: {P: 15 kip, phi_1: 0.99, phi_3: 1.59}, expect: 23.61 kip}

- quantity: shear_left_load
  id: Table V
  title: Load on the stiffener to the left, for shear
  symbol: L_1LV
  unit: kip
  basis: derived
  reason: *left_over
  inputs: {P: patch_load, phi_1': neighbour_width_factor, R: gear_load, L_0V: shear_own_load, L_2: second_patch_load}
  formula: max(P * phi_1' / 2, (R - L_0V - L_2) / 2)
  examples:
    - {source: Half of 30 - 23.61 - 6.15, given: {P: 15 kip, phi_1': 0.004, R: 30 kip, L_0V: 23.61 kip, L_2: 6.15 kip},
       expect: 0.120 kip}
    - {source: Table V, given: {P: 10 kip, phi_1': 0.4, R: 10 kip, L_0V: 8 kip, L_2: 0 kip}, expect: 2.000 kip}

- for_each: [effect, left, right, example, expect]
  rows: [[bending, L_1L, L_1R, 0.83 kip, 6.98 kip], [shear, L_1LV, L_1RV, 0.12 kip, 6.27 kip]]
  entries:
    - quantity: <effect>_right_load
      id: Table V
      title: Load on the stiffener to the right, for <effect>
      symbol: <right>
      unit: kip
      inputs: {<left>: <effect>_left_load, L_2: second_patch_load}
      formula: <left> + L_2
      examples:
        - {source: Table V, given: {<left>: <example>, L_2: 6.15 kip}, expect: <expect>}

- quantity: grid_dead_load
  title: Dead load on a stiffener in this sea
  symbol: w_i
  unit: kip/in
  inputs: {eta_z: vertical_factor, w_D: each_stiffener.dead_load}
  formula: eta_z * w_D
  examples:
    - {source: Appendix H's figures, given: {eta_z: 2.0, w_D: 0.0081 kip/in}, expect: 0.0162 kip/in}

- quantity: grid_moment
  title: Greatest moment in a stiffener of the grid
  symbol: M_i
  unit: in*kip
  range: positive
  method: grillage.moment
  over: &grid [grid_stiffener, grid_beam, grid_support]
  inputs: &model
    {length: patch_length, own: bending_own_load, lesser: bending_left_load, greater: bending_right_load,
     weights: grid_dead_load, stiffeners: grid_stiffener.position, stiffener_inertias: each_stiffener.stiffener.inertia,
     beams: grid_beam.position, beam_inertias: grid_beam_inertia, supports: grid_support.position,
     stiffeners_fixed: grid_stiffener_fixity, beams_fixed: beam_line.fixity}

- quantity: grid_shear
  title: Greatest shear force in a stiffener of the grid
  symbol: V_i
  unit: kip
  range: positive
  method: grillage.shear
  over: *grid
  inputs: {<<: *model, own: shear_own_load, lesser: shear_left_load, greater: shear_right_load}

- quantity: grid_bending_stress
  title: Bending stress in a stiffener of the grid
  symbol: f_i
  unit: ksi
  inputs: {M_i: grid_moment, SM_MIN: each_stiffener.stiffener.least_modulus}
  formula: M_i / SM_MIN

- quantity: grid_shear_stress
  title: Shear stress in a stiffener of the grid
  symbol: f_iV
  unit: ksi
  inputs: {V_i: grid_shear, A_S: each_stiffener.stiffener.shear_area}
  formula: V_i / A_S

- for_each: [effect, words, symbol, each, unit]
  rows:
    - [moment, moment, M_G, M_i, in*kip]
    - [shear, shear force, V_G, V_i, kip]
    - [bending_stress, bending stress, f_G, f_i, ksi]
    - [shear_stress, shear stress, f_GV, f_iV, ksi]
  entries:
    - {quantity: greatest_grid_<effect>, title: Greatest <words> in any stiffener, symbol: <symbol>, unit: <unit>,
       inputs: {<each>: grid_<effect>}, formula: <each>, largest_over: [grid_stiffener]}
