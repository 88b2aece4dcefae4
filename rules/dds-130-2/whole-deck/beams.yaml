# The beams of a regular deck. On girders they come from the frame model. On rigid supports only the far gears are added.

- for_each: [effect, words, symbol, unit, range, example]
  rows:
    - [sagging, sagging moment, M_Fsag, in*kip, positive,
       {source: "P L / 4, where the stiffeners are too limp to help",
        given: &limp
          {P_11: 10 kip, P_12: 0 kip, P_21: 0 kip, P_22: 0 kip, q: 0 psf, a_S: 300 in, N_S: 1, c_S: 0 in, a_B: 150 in, N_B: 1,
           c_B: 0 in, I_S: 0.001 in^4, b: 25 in, L_S: 100 in, n_S: 2, k_S: 0, I_B: 1000 in^4, L_B: 200 in, n_B: 1, k_B: 0,
           I_G: 2000 in^4, L_G: 200 in, n_G: 1, k_G: 0, k_O: 0},
        expect: 500.0 in*kip}]
    - [hogging, hogging moment, M_Fhog, in*kip, not-negative,
       {source: "Fixed ends: 4 P L / 27", given: {<<: *limp, k_B: 1, I_G: 1e9 in^4}, expect: 296 in*kip, tolerance: 2%}]
    - [shear, shear force, V_F, kip, positive,
       {source: "One load at the support, and one a quarter span from the other", given: {<<: *limp, P_21: 8 kip},
        expect: 12.00 kip}]
  entries:
    - quantity: framed_beam_<effect>
      title: Greatest <words> in a beam of the frame model
      symbol: <symbol>
      unit: <unit>
      range: <range>
      basis: derived
      reason: >-
        Ours, beside the standard's strips. Stiffeners, beams and girders are solved as one grillage, without torsion, with
        the aircraft moved to its worst place. Each gear has its greatest load, and counts only where it adds.
      inputs:
        {P_11: heavier_main_load, P_12: load_along_stiffeners, P_21: load_along_beams, P_22: lighter_auxiliary_load,
         q: dead_pressure, a_S: gap_along_stiffeners, N_S: aircraft_along_stiffeners, c_S: clearance_along_stiffeners,
         a_B: gap_along_beams, N_B: aircraft_along_beams, c_B: clearance_along_beams, I_S: stiffener.inertia,
         b: deck.stiffener.spacing, L_S: deck.stiffener.span, n_S: deck.stiffener.spans, k_S: stiffener_end_code,
         I_B: beam.inertia, L_B: deck.beam.span, n_B: deck.beam.spans, k_B: beam_line.fixity,
         I_G: girder_inertia_in_model, L_G: girder_span_in_model, n_G: girder_spans_in_model, k_G: girder_fixity_in_model,
         c_G: girder_line.overhang, k_O: rigid_sides, c_O: beam_line.overhang}
      formula: >-
        deck_beam_<effect>(P_11, P_12, P_21, P_22, q, a_S, N_S, c_S, a_B, N_B, c_B,
        I_S, b, L_S, n_S, k_S, I_B, L_B, n_B, k_B, I_G, L_G, n_G, k_G, c_G, k_O, c_O)
      examples: [<example>]

- quantity: far_gears_may_matter
  title: Gears more than a span away may matter to a beam
  symbol: near
  type: boolean
  bookkeeping: true
  note: They add 4.5 % for each aircraft on either side at most, and are looked at where 15 % would change a verdict.
  inputs: {n: deck.stiffener.spans, stanchion: deck.stanchion, wall: deck.bulkhead_stiffener, gamma_SB: beam_rigidity_ratio,
           f_BB: beam_bending_stress, sigma_B: beam_line.bending_allowable, f_BV: beam_shear_stress,
           sigma_V: beam_line.shear_allowable}
  formula: >-
    n > 2 and (given(stanchion) or given(wall) or 1.15 * f_BV > sigma_V or gamma_SB < 0.3 and 1.15 * f_BB > sigma_B)

- quantity: beam_load_with_far_gears
  title: Gear load on a rigid beam, from every span of the stiffeners
  symbol: P_BF
  unit: kip
  range: not-negative
  inputs: {near: far_gears_may_matter, P_11: heavier_main_load, P_12: load_along_stiffeners, a_S: gap_along_stiffeners,
           N_S: aircraft_along_stiffeners, c_S: clearance_along_stiffeners, L_S: deck.stiffener.span, n: deck.stiffener.spans}
  applies: near
  formula: greatest_reaction(P_11, P_12, a_S, N_S, c_S, 0, L_S, min(n, 6), 0)
  examples:
    - source: "Three moments: a load at the middle of the last of four spans gives the first inner support 3/56 of it"
      given: {near: true, P_11: 1000 kip, P_12: 0 kip, a_S: 250 in, N_S: 1, c_S: 0 in, L_S: 100 in, n: 4}
      expect: 1000 kip
      tolerance: 1%

- use: dds-130-2
  as: further_with_far_gears
  title: from the other gears
  with: {heavier_main_load: load_along_beams, load_along_stiffeners: lighter_auxiliary_load,
         far_gears_may_matter: far_gears_may_matter}
  symbols: {beam_load_with_far_gears: P_BF'}

- quantity: far_gear_factor
  title: Factor on a beam's load for gears more than a span away
  symbol: k_far
  range: {at_least: 1}
  basis: derived
  reason: Ours. The stiffeners are taken over all their spans, on rigid beams, and the whole load is raised in proportion.
  inputs: {P_BF: beam_load_with_far_gears, P_B: beam_load, P_BF': further_with_far_gears.beam_load_with_far_gears,
           P_B': further_along_beam.beam_load}
  formula: max(1, P_BF / P_B, P_BF' / max(P_B', P_B / 1000))
  examples:
    - {source: Arithmetic, given: {P_BF: 31.2 kip, P_B: 30 kip, P_BF': 30 kip, P_B': 30 kip}, expect: 1.040}

- quantity: far_gear_moment_factor
  title: The same for a beam's moment
  symbol: k_farM
  range: {at_least: 1}
  basis: derived
  reason: Ours. A beam that deflects sheds load to its neighbours. This credit for that is less than the frame model gives.
  inputs: {k_far: far_gear_factor, gamma_SB: beam_rigidity_ratio}
  formula: max(1, k_far - gamma_SB / 2)
  examples:
    - {source: Arithmetic, given: {k_far: 1.04, gamma_SB: 0.02}, expect: 1.030}

- for_each: [sense, s]
  rows: [[sagging, sag], [hogging, hog]]
  entries:
    - quantity: whole_beam_<sense>
      title: Greatest <sense> moment in a beam of the whole deck
      symbol: M_W<s>
      unit: in*kip
      inputs: {girder: deck.girder, near: far_gears_may_matter, M_<s>: beam_line.<sense>_moment, M_F<s>: framed_beam_<sense>,
               k_farM: far_gear_moment_factor}
      cases:
        - {when: given(girder), formula: "max(M_<s>, M_F<s>)"}
        - {when: not given(girder) and near, formula: k_farM * M_<s>}
        - {when: not given(girder) and not near, formula: M_<s>}

- quantity: whole_beam_shear
  title: Greatest shear force in a beam of the whole deck
  symbol: V_W
  unit: kip
  inputs: {girder: deck.girder, near: far_gears_may_matter, V: beam_line.shear_force, V_F: framed_beam_shear,
           k_far: far_gear_factor}
  cases:
    - {when: given(girder), formula: "max(V, V_F)"}
    - {when: not given(girder) and near, formula: k_far * V}
    - {when: not given(girder) and not near, formula: V}

- quantity: whole_beam_bending_stress
  title: Beam bending stress in the whole deck
  symbol: f_WB
  unit: ksi
  inputs: {M_Wsag: whole_beam_sagging, M_Whog: whole_beam_hogging, SM_MIN: beam.least_modulus, sigma_PB: beam_primary_stress}
  formula: max(M_Wsag, M_Whog) / SM_MIN + sigma_PB
  examples:
    - {source: Arithmetic, given: {M_Wsag: 900 in*kip, M_Whog: 1390 in*kip, SM_MIN: 69.5 in^3, sigma_PB: 2 ksi}, expect: 22.00 ksi}

- quantity: whole_beam_shear_stress
  title: Beam shear stress in the whole deck
  symbol: f_WV
  unit: ksi
  inputs: {V_W: whole_beam_shear, A_S: beam.shear_area}
  formula: V_W / A_S
  examples:
    - {source: Arithmetic, given: {V_W: 46.8 kip, A_S: 4.68 in^2}, expect: 10.00 ksi}
