# The stiffeners of a regular deck, with all the gears on it. The frame model is solved where `solved_whole` says so.
# Elsewhere the second gear is added in closed form.

- quantity: stiffener_own_load
  title: Load of a gear on its stiffener, for bending
  symbol: L_0
  unit: kip
  note: As in Q.1-3 and Table V. A stiffener at a free edge keeps the whole gear.
  inputs: {free: deck.free_edge, R: gear_load, P: patch_load, phi_1: patch_width_factor, phi_2: plating_distribution_factor,
           phi_3: dual_patch_stiffener_factor}
  cases:
    - {when: given(free) and free, formula: R}
    - {when: otherwise, formula: P * phi_1 * phi_2 * phi_3}
  examples:
    - {source: Table V with Appendix H's factors, given: {P: 15 kip, phi_1: 0.99, phi_2: 0.94, phi_3: 1.59}, expect: 22.19 kip}

- quantity: stiffener_own_shear
  title: Load of a gear on its stiffener, for shear
  symbol: V_0
  unit: kip
  inputs: {free: deck.free_edge, R: gear_load, k_V: live_shear_coefficient, V_o: live_shear}
  cases:
    - {when: given(free) and free, formula: k_V * R}
    - {when: otherwise, formula: V_o}

- quantity: edge_breadth
  title: Effective breadth of plating on a stiffener at a free edge
  symbol: b_e
  unit: in
  inputs: {b_e0: stiffener_breadth}
  formula: b_e0 / 2

- use: data
  as: edge_stiffener
  title: stiffener at a free edge
  with: {section: deck.stiffener.section, plating_breadth: edge_breadth, plating_thickness: deck.plate.thickness}

- quantity: framed_stiffener_moment
  title: Greatest moment in a stiffener of the frame model
  symbol: M_F
  unit: in*kip
  range: positive
  basis: derived
  reason: &frame >-
    Ours, beside the standard's strips. Stiffeners, beams and girders are solved as one grillage, without torsion, with
    the aircraft moved to its worst place. Each gear has its greatest load, and counts only where it adds.
  inputs:
    L_0: stiffener_own_load
    <<: &model
      {R: gear_load, A': patch_length, r_P: pair_load_ratio,
       P_x: other_load_along_stiffeners, P_y: other_load_along_beams, P_d: opposite_load,
       q: dead_pressure, a_S: gap_along_stiffeners, N_S: aircraft_along_stiffeners, c_S: clearance_along_stiffeners,
       a_B: gap_along_beams, N_B: aircraft_along_beams, c_B: clearance_along_beams, I_S: stiffener.inertia,
       b: deck.stiffener.spacing, L_S: deck.stiffener.span, n_S: deck.stiffener.spans, k_S: stiffener_end_code,
       supports: deck.supports, I_B: beam.inertia, L_B: deck.beam.span, n_B: deck.beam.spans, k_B: beam_line.fixity,
       I_G: girder_inertia_in_model, L_G: girder_span_in_model, n_G: girder_spans_in_model, k_G: girder_fixity_in_model,
       c_G: girder_line.overhang, k_O: rigid_sides, c_O: beam_line.overhang}
  cases:
    - when: supports == 'beams'
      formula: >-
        deck_stiffener_moment(L_0, max(R - L_0, 0), A', r_P, P_x, P_y, P_d, q, a_S, N_S, c_S, a_B, N_B, c_B,
        I_S, b, L_S, n_S, k_S, I_B, L_B, n_B, k_B, I_G, L_G, n_G, k_G, c_G, k_O, c_O)
    - when: supports == 'bulkheads'
      formula: >-
        deck_stiffener_moment(L_0, 0, A', r_P, P_x, 0, 0, q, a_S, N_S, c_S, 0, 1, 0,
        I_S, b, L_S, n_S, k_S, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0)
  examples:
    - source: "The end span of two: 0.2074 P L"
      given: &two_spans
        {supports: bulkheads, A': 0 in, r_P: 0, P_x: 0 kip, q: 0 psf, a_S: 300 in, N_S: 1, c_S: 0 in, I_S: 100 in^4, b: 20 in,
         L_S: 100 in, n_S: 2, k_S: 0, L_0: 10 kip}
      expect: 207 in*kip
    - {source: "Fixed ends: 4 P L / 27", given: {<<: *two_spans, n_S: 1, k_S: 1}, expect: 148 in*kip, tolerance: 1%}

- quantity: framed_stiffener_shear
  title: Greatest shear force in a stiffener of the frame model
  symbol: V_F
  unit: kip
  range: positive
  basis: derived
  reason: *frame
  inputs: {V_0: stiffener_own_shear, <<: *model}
  cases:
    - when: supports == 'beams'
      formula: >-
        deck_stiffener_shear(V_0, max(R - V_0, 0), A', r_P, P_x, P_y, P_d, q, a_S, N_S, c_S, a_B, N_B, c_B,
        I_S, b, L_S, n_S, k_S, I_B, L_B, n_B, k_B, I_G, L_G, n_G, k_G, c_G, k_O, c_O)
    - when: supports == 'bulkheads'
      formula: >-
        deck_stiffener_shear(V_0, 0, A', r_P, P_x, 0, 0, q, a_S, N_S, c_S, 0, 1, 0,
        I_S, b, L_S, n_S, k_S, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0)
  examples:
    - source: "One load at the support, and one at the middle of a simple span"
      given: {supports: bulkheads, A': 0 in, V_0: 10 kip, r_P: 0.8, P_x: 8 kip, q: 0 psf, a_S: 50 in, N_S: 1, c_S: 0 in, I_S: 100 in^4,
              b: 20 in, L_S: 100 in, n_S: 1, k_S: 0}
      expect: 14.00 kip

- quantity: pair_gap
  title: Distance between two gears on one stiffener, in spans
  symbol: alpha
  range: not-negative
  note: Of the gears on wheels, only the two main ones can stand on one stiffener.
  inputs: {skids: aircraft.skids, a_S: gap_along_stiffeners, s: acting_track, L_S: deck.stiffener.span}
  cases:
    - {when: skids, formula: a_S / L_S}
    - {when: not skids, formula: s / L_S}
  examples:
    - {source: Appendix A, given: {aircraft: CH-46, L_S: 103 in}, expect: 1.500}

- for_each: [effect, words, symbol, most, source, gap, expect]
  rows:
    - [sagging, Sagging moment, k_sag, 1 / 4, "Both together: the 0.1708 of Q.1-2", 0.00001, 0.171]
    - [hogging, Hogging moment, k_hog, 1 / 4, "Astride a support, each 0.38 spans from it, where one gives its greatest",
       0.76, 0.085]
    - [shear, Shear force, k_V2, 1, A load at midspan goes half each way, 0.5, 0.500]
  entries:
    - quantity: pair_<effect>_coefficient
      title: <words> from an equal second gear
      symbol: <symbol>
      range: {at_least: 0, at_most: <most>}
      basis: derived
      reason: Ours, beside the standard, which takes one gear at a time. The second is a point load on the same endless stiffener.
      inputs: {alpha: pair_gap}
      formula: pair_<effect>(alpha)
      examples:
        - {source: <source>, given: {alpha: <gap>}, expect: <expect>}

- quantity: pair_adds_moment
  title: A second gear may add to the moment
  symbol: adds
  type: boolean
  bookkeeping: true
  note: One load alone gives a hogging moment of 0.085 P L.
  inputs: {k_sag: pair_sagging_coefficient, k_hog: pair_hogging_coefficient, k_M: live_moment_coefficient}
  formula: k_sag > 0 or 0.085 + k_hog > min(k_M, 0.15)

- quantity: pair_load_ratio
  title: Load of a second gear on the same stiffener, over that of the first
  symbol: r_P
  range: {at_least: 0, at_most: 1}
  note: Where the second is the heavier, its own case governs.
  inputs: {aligned: aligned, skids: aircraft.skids, P_x: other_load_along_stiffeners, R: gear_load}
  cases:
    - {when: aligned and not skids, formula: 0}
    - {when: (skids or not aligned) and P_x < R, formula: P_x / R}
    - {when: (skids or not aligned) and P_x >= R, formula: 1}
  examples:
    - {source: Arithmetic, given: {aligned: false, P_x: 10 kip, R: 40 kip}, expect: 0.250}

- quantity: whole_stiffener_moment
  title: Greatest moment in a stiffener of the whole deck
  symbol: M_W
  unit: in*kip
  note: Never taken as less than the strip method's.
  inputs: {solved: solved_whole, adds: pair_adds_moment, M_S: stiffener_moment, M_F: framed_stiffener_moment,
           L_0: stiffener_own_load, L_S: deck.stiffener.span, r_P: pair_load_ratio, k_sag: pair_sagging_coefficient,
           k_hog: pair_hogging_coefficient, M_D: dead_moment, tips: deck.stiffener.overhang, M_O: overhang_moment}
  cases:
    - {when: solved and not given(tips), formula: "max(M_S, M_F)"}
    - {when: solved and given(tips), formula: "max(M_S, M_F, M_O)"}
    - {when: not solved and adds, formula: "max(M_S + r_P * k_sag * L_0 * L_S, (0.085 + r_P * k_hog) * L_0 * L_S + M_D)"}
    - {when: not solved and not adds, formula: M_S}
  examples:
    - source: Arithmetic
      given: {solved: false, adds: true, M_S: 400 in*kip, r_P: 0.5, k_sag: 0.04, k_hog: 0.06, L_0: 20 kip, L_S: 100 in,
              M_D: 10 in*kip}
      expect: 440.0 in*kip

- quantity: whole_stiffener_shear
  title: Greatest shear force in a stiffener of the whole deck
  symbol: V_W
  unit: kip
  note: Never taken as less than the strip method's.
  inputs: {solved: solved_whole, V_S: stiffener_shear, V_F: framed_stiffener_shear, V_o: live_shear,
           r_P: pair_load_ratio, k_V2: pair_shear_coefficient, tips: deck.stiffener.overhang, V_O: overhang_shear}
  cases:
    - {when: solved and not given(tips), formula: "max(V_S, V_F)"}
    - {when: solved and given(tips), formula: "max(V_S, V_F, V_O)"}
    - {when: not solved and k_V2 > 0, formula: V_S + r_P * k_V2 * V_o}
    - {when: otherwise, formula: V_S}
  examples:
    - {source: Arithmetic, given: {solved: false, alpha: 0.5, V_S: 21 kip, V_o: 20 kip, r_P: 1}, expect: 31.00 kip}

- quantity: whole_stiffener_bending_stress
  title: Stiffener bending stress in the whole deck
  symbol: f_WB
  unit: ksi
  inputs: {M_W: whole_stiffener_moment, SM_MIN: stiffener.least_modulus, free: deck.free_edge,
           SM_E: edge_stiffener.least_modulus, sigma_primary: acting_primary_stress}
  cases:
    - {when: not (given(free) and free), formula: M_W / SM_MIN + sigma_primary}
    - {when: given(free) and free, formula: "M_W / min(SM_MIN, SM_E) + sigma_primary"}
  examples:
    - {source: Arithmetic, given: {M_W: 930 in*kip, SM_MIN: 46.5 in^3, sigma_primary: 2.9 ksi}, expect: 22.9 ksi}

- quantity: whole_stiffener_shear_stress
  title: Stiffener shear stress in the whole deck
  symbol: f_WV
  unit: ksi
  inputs: {V_W: whole_stiffener_shear, A_S: stiffener.shear_area}
  formula: V_W / A_S
  examples:
    - {source: Arithmetic, given: {V_W: 32.1 kip, A_S: 3.21 in^2}, expect: 10.0 ksi}
