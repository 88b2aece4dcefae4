# On a deck with a grid, these formulas take the place of those for a regular deck. Each may use the other's symbols.

- alternative: The grillage method
  clause: 130-2-q.2
  inputs: {irregular: irregular}
  when: irregular
  replaces:
    - quantity: panel_width
      inputs: {b_max: grid_widest_gap, b_edge: grid_edge_gap}
      formula: b_max
      needs:
        - require: b_edge <= b_max
          missing: every stiffener of the grid out to the beams' outermost supports, so that no wider panel is missed
    - {quantity: panel_length, formula: L_max, inputs: {L_max: grid_longest_span}}
    - {quantity: stiffener_moment, formula: M_G, inputs: {M_G: greatest_grid_moment}}
    - {quantity: stiffener_shear, formula: V_G, inputs: {V_G: greatest_grid_shear}}
    - {quantity: stiffener_bending_stress, formula: f_G + sigma_primary, inputs: {f_G: greatest_grid_bending_stress}}
    - {quantity: stiffener_shear_stress, formula: f_GV, inputs: {f_GV: greatest_grid_shear_stress}}

- alternative: The worst member of the grid
  inputs: {irregular: irregular}
  when: irregular
  replaces:
    # Plating and stiffeners
    - {quantity: plating_fixity, formula: k_wG, inputs: {k_wG: grid_web_fixity}}
    - {quantity: deck_weight, formula: w_G / B_G, inputs: {w_G: grid_weight, B_G: grid_width}}
    - {quantity: stiffener_span_count, formula: n_G, inputs: {n_G: grid_spans}}
    - {quantity: weakest_stiffener_modulus, formula: SM_G, inputs: {SM_G: grid_least_stiffener_modulus}}
    - {quantity: weakest_stiffener_shear_area, formula: A_G, inputs: {A_G: grid_least_stiffener_shear_area}}
    - {quantity: weakest_stiffener_inertia, formula: I_G, inputs: {I_G: grid_least_stiffener_inertia}}
    - {quantity: stiffener_plating_stress, formula: f_GP, inputs: {f_GP: grid_plating_stress}}
    - {quantity: stiffener_elastic_stress, formula: "k_EG * euler_column_stress(E, L_S / r_G)",
       inputs: {r_G: grid_gyration, k_EG: grid_euler_share}}
    - {quantity: stiffener_reaction, formula: P_G + eta_z * w_A * b * L_D, inputs: {P_G: grid_beam_load, L_D: grid_beam_dead_share}}
    # Beams
    - {quantity: beam_span_count, formula: n_G, inputs: {n_G: grid_beam_spans}}
    - {quantity: beam_bay, formula: L_G, inputs: {L_G: grid_beam_buckling_span}}
    - {quantity: longest_beam_span, formula: "max(L_G, (5 + 2 * k_F) * c_G)", inputs: {L_G: grid_longest_beam_span, c_G: grid_overhang}}
    - {quantity: weakest_beam_modulus, formula: SM_G, inputs: {SM_G: grid_least_beam_modulus}}
    - {quantity: weakest_beam_shear_area, formula: A_G, inputs: {A_G: grid_least_beam_shear_area}}
    - {quantity: weakest_beam_inertia, formula: I_G, inputs: {I_G: grid_least_beam_inertia}}
    - {quantity: beam_load, formula: P_G, inputs: {P_G: grid_beam_load}}
    - {quantity: beam_bending_stress, formula: f_G + sigma_PB, inputs: {f_G: grid_beam_bending_stress}}
    - {quantity: beam_shear_stress, formula: f_GV, inputs: {f_GV: grid_beam_shear_stress}}
    - {quantity: beam_plating_stress, formula: f_GBP, inputs: {f_GBP: grid_beam_plating_stress}}
    - {quantity: beam_column_elastic_stress, formula: sigma_eG, inputs: {sigma_eG: grid_beam_column_stress}}
    - {quantity: beam_restraint, formula: 2 * E * I_G / (L_S * b), inputs: {I_G: grid_least_stiffener_inertia}}
    - {quantity: beam_reaction, when: n_B > 0, formula: R_G, inputs: {R_G: grid_beam_reaction, n_B: grid_beam_count},
       needs: [{require: n_B > 0, missing: "a beam for the column to stand under, since the grid has only bulkheads"}]}
    # Girders
    - {quantity: girder_spacing, formula: L_Bmin, inputs: {L_Bmin: grid_shortest_beam_span}}
    - {quantity: girder_load, formula: P_GB, inputs: {P_GB: grid_girder_load}}
    - {quantity: girder_restraint, formula: 2 * E * I_G / (L_G * L_S), inputs: {I_G: grid_least_beam_inertia, L_G: grid_longest_beam_span}}
    - {quantity: supported_dead_load, when: n_B > 0, formula: w_GB, inputs: {w_GB: grid_girder_dead_load, n_B: grid_beam_count},
       needs: [{require: n_B > 0, missing: "a beam for the girder to support, since the grid has only bulkheads"}]}
    # The whole deck
    - {quantity: whole_stiffener_bending_stress, formula: f_G + sigma_primary, inputs: {f_G: greatest_whole_grid_bending_stress}}
    - {quantity: whole_stiffener_shear_stress, formula: f_GV, inputs: {f_GV: greatest_whole_grid_shear_stress}}
    - {quantity: whole_stiffener_plating_stress, formula: f_G, inputs: {f_G: whole_grid_plating_stress}}
    - {quantity: whole_beam_bending_stress, formula: f_G + sigma_PB, inputs: {f_G: whole_grid_beam_bending_stress}}
    - {quantity: whole_beam_shear_stress, formula: f_GV, inputs: {f_GV: whole_grid_beam_shear_stress}}
    - {quantity: whole_beam_plating_stress, when: not given(girder), formula: f_S}
    - {quantity: whole_beam_plating_stress, when: given(girder), formula: f_G, inputs: {f_G: whole_grid_beam_plating_stress}}
    - {quantity: plating_stress_across_stiffeners, when: not given(beam), formula: 0 ksi}
    - {quantity: plating_stress_across_stiffeners, when: given(beam), formula: "f_BP * min(1, 2 * t * sqrt(E / F_y) / L_p)",
       inputs: {t: deck.plate.thickness, E: deck.plate.material.modulus, F_y: deck.plate.material.yield_strength}}
    - {quantity: dead_pressure_on_beams, when: n_B > 0, formula: q_G, inputs: {n_B: grid_beam_count, q_G: grid_dead_pressure}}
    - {quantity: dead_pressure_on_beams, formula: eta_z * w_A}
    - {quantity: supported_web_strength, for: girder, formula: P_GR}
    - {quantity: supported_web_strength, for: beam, formula: P_BG, inputs: {P_BG: grid_beam_support_strength}}
    - {quantity: supported_web_strength, for: stiffener, formula: P_SG, inputs: {P_SG: grid_stiffener_support_strength}}
