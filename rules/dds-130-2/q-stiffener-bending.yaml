- defaults: {clause: 130-2-q.1}

- quantity: patch_width_factor
  id: Figure 12
  title: Patch width distribution factor
  symbol: phi_1
  range:
    {above: 0, at_least: 1 - beta / 4, at_most: 1,
     reason: A stiffener takes no less than the lever rule gives it and no more than the whole patch.}
  basis: derived
  reason: >-
    The figure is not legible. Curve i = 0 is rebuilt as the mean, over the patch, of the influence line for a support's
    reaction under an endless beam on rigid supports. It gives both readings in Appendix H.
  inputs: {beta: width_ratio}
  formula: patch_reaction(beta, 0)
  examples:
    - {source: Appendix H, given: {beta: 0.18}, expect: 0.99}
    - {source: Appendix H, given: {beta: 0.36}, expect: 0.98}
    - {source: Independent calculation, given: {beta: 0.18}, expect: 0.994}
    - {source: Independent calculation, given: {beta: 0.36}, expect: 0.978}
    - {source: Independent calculation, given: {beta: 1.0}, expect: 0.8544}
    - {source: Independent calculation, given: {beta: 1.5}, expect: 0.7144}

- quantity: plate_rigidity_ratio
  id: Q.1-1
  title: Relative rigidity of plating and stiffener
  symbol: gamma_PS
  inputs: {e_S: stiffener_span_factor, L_S: deck.stiffener.span, t: deck.plate.thickness, b: deck.stiffener.spacing,
           I_S: stiffener.inertia}
  formula: (e_S * L_S)^4 * t^3 / (3.49 * b^3 * pi^4 * I_S)
  examples:
    - {source: Appendix H, given: {e_S: 0.684, L_S: 120 in, t: 0.75 in, b: 30 in, I_S: 496.9 in^4}, expect: 0.0042}

- quantity: plate_strip_flexibility
  title: Flexibility of the stiffeners under a strip of plating
  symbol: gamma_D
  range: positive
  note: A plate's rigidity is E t^3 / 10.92, where Q.1-1 has 3.49.
  inputs: {gamma_PS: plate_rigidity_ratio}
  formula: 3.49 / 10.92 * gamma_PS
  examples:
    - {source: "D L^4 / (b^3 pi^4 E I), for Appendix H's deck", given: {gamma_PS: 0.0042}, expect: 0.00134}

- quantity: kept_share
  title: Share of a load on a stiffener that the plating leaves to it
  symbol: r_0
  range: {above: 0, at_most: 1}
  inputs: {gamma_D: plate_strip_flexibility}
  formula: elastic_support_reaction(gamma_D)
  examples:
    - {source: Independent calculation, given: {gamma_D: 0.03}, expect: 0.7733}

- quantity: passed_share
  title: Share that the plating passes to the next stiffener
  symbol: r_1
  range: {at_least: 0, at_most: 1 / 2}
  inputs: {gamma_D: plate_strip_flexibility}
  formula: elastic_neighbour_reaction(gamma_D)
  examples:
    - {source: "Stiff springs: 72 sqrt 3 - 114 times the flexibility", given: {gamma_D: 0.00001}, expect: 0.000107}

- quantity: rigid_share
  title: Share of the gear that reaches one rigid stiffener
  symbol: rho
  range: {above: 0, at_most: 1}
  inputs: {dual: dual_patch, phi_1: patch_width_factor, phi_3: dual_patch_stiffener_factor}
  cases:
    - {when: not dual, formula: phi_1}
    - {when: dual, formula: phi_1 * phi_3 / 2}
  examples:
    - {source: "Appendix H: 23.6 of 30 kip", given: {dual: true, phi_1: 0.99, phi_3: 1.59}, expect: 0.787}

- quantity: plating_distribution_factor
  id: Figure 13
  title: Plating distribution factor
  symbol: phi_2
  range: {above: 0, at_most: 1, reason: The loaded stiffener keeps some of its load and no more than all of it.}
  basis: derived
  reason: >-
    The figure is not legible. It is rebuilt as the reaction of the loaded support of an endless beam on elastic
    supports, and gives 0.947 where Appendix H reads 0.94. At worst the plating has only its elastic rigidity, spreads
    only the load's first harmonic along the span, and brings back a share of what the other stiffeners bear.
  inputs: {gamma_PS: plate_rigidity_ratio, r_0: kept_share, r_1: passed_share, rho: rigid_share}
  formula: elastic_support_reaction(gamma_PS)
  # The first harmonic gives 8 / pi^2 of the moment under a point load.
  worst: 1 - 8 / pi^2 * max(0, 1 - r_0 - r_1 * (1 - rho) / rho)
  examples:
    - {source: Appendix H, given: {gamma_PS: 0.0042}, expect: 0.94, tolerance: 0.01}
    - {source: Independent calculation, given: {gamma_PS: 0.0042}, expect: 0.947}
    - {source: Independent calculation, given: {gamma_PS: 0.03}, expect: 0.7733}
    - {source: Independent calculation, given: {gamma_PS: 1}, expect: 0.3528}
    - {source: "Arithmetic: 1 - 0.8106 x 0.2267", given: {gamma_PS: 0.09387, rho: 1}, worst: true, expect: 0.816}

- quantity: dual_patch_stiffener_factor
  id: Figure 14
  title: Dual patch factor for the stiffener
  symbol: phi_3
  range: {at_least: 1, at_most: 2, reason: Two patches give no less than one and no more than twice as much.}
  inputs: {dual: dual_patch, delta: spacing_ratio, beta: width_ratio, phi_1: patch_width_factor}
  cases:
    - {when: not dual, formula: 1}
    - when: dual
      formula: max(1, 2 - delta)
      worst: max(phi_3, 1 + support_reaction(delta), 2 * patch_reaction(beta, delta / 2) / phi_1)
      basis: derived
      reason: >-
        The figure is not legible. It is rebuilt by the lever rule, as Table V implies, and gives 1.583 where Appendix H
        reads 1.59. At worst the plating is a continuous beam, with one wheel on the stiffener or the two astride it.
  examples:
    - {source: Appendix H, given: {dual: true, delta: 0.417}, expect: 1.59, tolerance: 0.01}
    - {source: Independent calculation, given: {dual: true, delta: 0.417}, expect: 1.583}
    - source: "Narrow wheels at the middles of two spans: (10 - 3 sqrt 3) / 4"
      given: {dual: true, delta: 1, beta: 0.01}
      worst: true
      expect: 1.201
    - {source: 130-2-q.1, given: {dual: false}, expect: 1.0}
    - {source: "Lever rule: a patch past the next stiffener adds nothing", given: {dual: true, delta: 1.5}, expect: 1.000}

- quantity: span_ratio
  title: Patch length over stiffener span
  symbol: lambda
  inputs: {A': patch_length, L_S: deck.stiffener.span}
  formula: A' / L_S
  examples:
    - {source: Appendix H, given: {A': 10.9 in, L_S: 120 in}, expect: 0.091}

- quantity: live_moment_coefficient
  id: Q.1-2
  title: Influence coefficient for the midspan moment
  symbol: k_M
  range: {at_least: 1 / 24, at_most: 1 / 4, reason: These are a spread load on fixed ends and a point load on pinned ends.}
  inputs: {lambda: span_ratio, n: deck.stiffener.spans, ends: deck.stiffener.ends}
  cases:
    - {when: given(ends) or not given(n), formula: &endless 0.1708 - 0.125 * lambda + 0.0264 * lambda^2}
    - when: not given(ends) and given(n) and n <= 1
      formula: *endless
      worst: 0.25 - 0.125 * lambda
      basis: assumed
      reason: &end_spans >-
        Q.1-2 is for a continuous stiffener, and holds in an end span only if the end is as well restrained. At worst it is
        pinned. The stiffener's ends settle it.
    - {when: not given(ends) and given(n) and 1 < n <= 2, formula: *endless, worst: k_M + (0.2074 - 0.1708), basis: assumed,
       reason: *end_spans}
    - {when: not given(ends) and given(n) and n > 2, formula: *endless, worst: k_M + (0.2049 - 0.1708), basis: assumed,
       reason: *end_spans}
  examples:
    - {source: "A simple span: P L / 4 - P A' / 8", given: {lambda: 0.2, n: 1}, worst: true, expect: 0.2250}
    - {source: A moving load on two spans, given: {lambda: 0, n: 2}, worst: true, expect: 0.2074}
    - {source: A moving load on three spans, given: {lambda: 0, n: 3}, worst: true, expect: 0.2049}
    - {source: Appendix H, given: {lambda: 0.091}, expect: 0.160}
    - {source: Appendix H, given: {lambda: 0.149}, expect: 0.153}
    - {source: "Three moments, one span of an endless beam loaded: 1/8 - 1 / (12 + 4 sqrt 3)", given: {lambda: 1},
       expect: 0.0722}

- quantity: live_moment
  id: Q.1-3
  title: Live load moment on rigid supports
  symbol: M_o
  unit: in*kip
  inputs: {k_M: live_moment_coefficient, P: patch_load, L_S: deck.stiffener.span, phi_1: patch_width_factor,
           phi_2: plating_distribution_factor, phi_3: dual_patch_stiffener_factor, supports: deck.supports,
           free: deck.free_edge, R: gear_load}
  cases:
    - {when: supports == 'beams' or given(free), formula: &printed k_M * P * L_S * phi_1 * phi_2 * phi_3}
    - when: supports == 'bulkheads' and not given(free)
      formula: *printed
      worst: max(M_o, k_M * R * L_S)
      basis: assumed
      reason: >-
        Q.1-3 is for a stiffener with neighbours on both sides, and nothing that the spec describes runs along the deck's
        edge. At worst the outermost stiffener keeps a whole gear. The deck's free_edge settles it.
  examples:
    - {source: Appendix H, given: {k_M: 0.160, P: 15 kip, L_S: 120 in, phi_1: 0.99, phi_2: 0.94, phi_3: 1.59},
       expect: 426.1 in*kip}

- quantity: beam_rigidity_ratio
  id: Q.1-4
  title: Relative rigidity of stiffener and beam
  symbol: gamma_SB
  inputs: {e_B: beam_span_factor, L_B: deck.beam.span, I_S: stiffener.inertia, b: deck.stiffener.spacing,
           e_S: stiffener_span_factor, L_S: deck.stiffener.span, I_B: beam.inertia}
  formula: (e_B * L_B)^4 * I_S / (0.684 * b * (e_S * L_S)^3 * pi^4 * I_B)
  examples:
    - {source: Appendix H, given: {e_B: 0.684, L_B: 240 in, I_S: 496.9 in^4, b: 30 in, e_S: 0.684, L_S: 120 in,
       I_B: 986.0 in^4}, expect: 0.33}

- quantity: beam_shear_flexibility
  title: Deflection of the beam in shear, over that in bending
  symbol: k_s
  range: not-negative
  inputs: {I_B: beam.inertia, A_S: beam.shear_area, e_B: beam_span_factor, L_B: deck.beam.span}
  formula: engesser_factor(I_B, A_S, e_B * L_B) - 1
  examples:
    - source: "Timoshenko's pi^2 E I / (G A L^2), with E = 2.6 G"
      given: {I_B: 1000 in^4, A_S: 5 in^2, e_B: 1, L_B: 100 in}
      expect: 0.5132

- quantity: moment_correction_coefficient
  id: Figure 15
  title: Moment correction coefficient
  symbol: k_c
  range: {at_least: 0, reason: Supports that give way can only add to the moment at midspan.}
  basis: derived
  reason: >-
    The figure is not legible. It is rebuilt as the midspan moment of an endless beam on elastic supports, less that on
    rigid ones, and gives the reading in Appendix H. At worst the beam deflects in shear too, which Q.1-4 leaves out.
  inputs: {gamma_SB: beam_rigidity_ratio, k_s: beam_shear_flexibility}
  formula: elastic_support_moment(gamma_SB)
  worst: elastic_support_moment(gamma_SB * (1 + k_s))
  examples:
    - {source: Appendix H, given: {gamma_SB: 0.33}, expect: 0.12}
    - {source: Independent calculation, given: {gamma_SB: 0.33}, expect: 0.1204}
    - {source: Independent calculation, given: {gamma_SB: 0.03}, expect: 0.0271}
    - {source: Independent calculation, given: {gamma_SB: 1}, expect: 0.1992}
    - {source: Independent calculation, given: {gamma_SB: 0.5, k_s: 1}, worst: true, expect: 0.1992}

- quantity: beam_unit_load
  title: Characteristic load on the beam
  symbol: R_o
  unit: kip/in
  inputs: {dual: dual_patch, R: gear_load, B': patch_width, b'': patch_spacing}
  cases:
    - {id: Q.1-5, when: not dual, formula: R / B'}
    - {id: Q.1-6, when: dual, formula: R / (b'' + B')}
  examples:
    - {source: Appendix H, given: {dual: true, R: 30 kip, B': 5.4 in, b'': 12.5 in}, expect: 1.68 kip/in}
    - {source: Appendix H, given: {dual: false, R: 30 kip, B': 10.9 in}, expect: 2.75 kip/in}

- quantity: beam_load_width
  title: Characteristic load width on the beam
  symbol: B_o
  unit: in
  inputs: {dual: dual_patch, B': patch_width, b'': patch_spacing}
  cases:
    - {id: Q.1-7, when: not dual, formula: B' / 2}
    - {id: Q.1-8, when: dual, formula: (b'' + B') / 2}
  examples:
    - {source: Appendix H, given: {dual: true, B': 5.4 in, b'': 12.5 in}, expect: 8.95 in}
    - {source: Appendix H, given: {dual: false, B': 10.9 in}, expect: 5.45 in}

- quantity: beam_loading_coefficient
  title: Beam loading coefficient
  symbol: phi_4
  range: positive
  note: Each crossbar of a skid aircraft is a pair of gears.
  inputs: {aligned: aligned, gear: gear, skids: aircraft.skids, L_B: deck.beam.span, s: acting_track, B_o: beam_load_width}
  cases:
    - id: Q.1-10
      when: aligned and (gear == 'main' or skids) and L_B >= 1.5 * s
      formula: 4 / pi * cos(pi * s / (2 * L_B)) * sin(pi * B_o / L_B) * (1 + cos(pi * s / (2 * L_B)))
    - id: Q.1-12
      when: not aligned or (gear == 'main' or skids) and L_B < 1.5 * s
      formula: &one_gear 4 / pi * sin(pi * B_o / L_B)
    - id: Q.1-12
      when: aligned and gear != 'main' and not skids
      formula: *one_gear
      basis: derived
      reason: >-
        Q.1-9 and Q.1-11 choose by the aircraft's heading and track, and name no gear. Q.1-10 is for two gears on one beam; a
        nose or tail gear stands alone, so it takes Q.1-12.
  limits:
    - {require: 2 * B_o <= L_B, message: The gear's load must lie within one span of the beam}
  examples:
    - {source: Appendix H, given: {aligned: true, gear: main, L_B: 240 in, s: 154.5 in, B_o: 8.95 in}, expect: 0.121}
    - {source: Appendix H, given: {aligned: false, L_B: 240 in, B_o: 5.45 in}, expect: 0.091}
    - {source: Q.1-12 as in Appendix H, given: {aligned: true, gear: auxiliary, L_B: 240 in, B_o: 5.45 in}, expect: 0.091}
    - source: Twice Q.1-12 while the skid spacing is unknown
      given: {aircraft: H-1, aligned: true, gear: auxiliary, L_B: 240 in, B_o: 0.75 in}
      expect: 0.02500
    - {source: "Q.1-10 at L_B = 1.5 s: 1.5 / pi", given: {aligned: true, gear: main, L_B: 150 in, s: 100 in, B_o: 25 in},
       expect: 0.4775}
    - {source: "Q.1-12 just under it: 2 / pi", given: {aligned: true, gear: main, L_B: 150 in, s: 101 in, B_o: 25 in},
       expect: 0.6366}
    - {source: "The sine series of a load over the whole span: 4 / pi", given: {aligned: false, L_B: 150 in, B_o: 75 in},
       expect: 1.273}
    - {source: A load wider than the span, given: {aligned: false, L_B: 150 in, B_o: 76 in}, expect: out-of-range}

- quantity: correction_moment
  id: Q.1-13
  title: Moment from the flexibility of the supports
  symbol: M_c
  unit: in*kip
  inputs: {supports: deck.supports, k_c: moment_correction_coefficient, R_o: beam_unit_load, b: deck.stiffener.spacing,
           L_S: deck.stiffener.span, phi_4: beam_loading_coefficient}
  cases:
    - {when: supports == 'beams', formula: k_c * R_o * b * L_S * phi_4}
    - {when: supports == 'bulkheads', formula: 0 in*kip}
  examples:
    - {source: Appendix H, given: {k_c: 0.12, R_o: 1.68 kip/in, b: 30 in, L_S: 120 in, phi_4: 0.121}, expect: 87.8 in*kip}
    - {source: 130-2-q.1, given: {supports: bulkheads}, expect: 0.0 in*kip}

- quantity: stiffener_weight
  title: Weight of the stiffener
  symbol: w_S
  unit: lbf/ft
  inputs: {A: stiffener.section_area, rho: deck.stiffener.material.density, g: gravity}
  formula: A * rho * g
  examples:
    - {source: Appendix H, given: {section: 12 x 6.5 x 30 I-T, material: OS}, expect: 20.27 lb/ft}

- quantity: plating_weight
  title: Weight of the plating
  symbol: w_p
  unit: psf
  inputs: {t: deck.plate.thickness, rho: deck.plate.material.density, g: gravity}
  formula: t * rho * g
  examples:
    - {source: Appendix H, given: {t: 0.75 in, material: OS}, expect: 30.6 psf}

- quantity: dead_load
  id: Q.1-14
  title: Dead load of plating and stiffener
  symbol: w_D
  unit: kip/in
  note: The printed 12 and 12,000 only convert units.
  inputs: {w_S: stiffener_weight, b: deck.stiffener.spacing, w_p: plating_weight}
  formula: w_S + b * w_p
  examples:
    - {source: Appendix H, given: {w_S: 20.27 lb/ft, b: 30 in, w_p: 30.6 psf}, expect: 0.0081 kip/in}

- quantity: dead_moment
  id: Q.1-15
  title: Dead load moment
  symbol: M_D
  unit: in*kip
  inputs: {eta_z: vertical_factor, w_D: dead_load, L_S: deck.stiffener.span}
  formula: eta_z * w_D * L_S^2 / 12
  examples:
    - {source: Appendix H, given: {eta_z: 2.0, w_D: 0.0081 kip/in, L_S: 120 in}, expect: 19.4 in*kip}

- quantity: stiffener_moment
  id: Q.1-16
  title: Greatest bending moment in the stiffener
  symbol: M_S
  unit: in*kip
  inputs: {M_o: live_moment, M_c: correction_moment, M_D: dead_moment}
  formula: M_o + M_c + M_D
  examples:
    - {source: Appendix H, given: {M_o: 426.1 in*kip, M_c: 87.8 in*kip, M_D: 19.4 in*kip}, expect: 533.3 in*kip}
    - source: Appendix H at spot 2, which misprints this sum as 558.9
      given: {M_o: 444.8 in*kip, M_c: 94.7 in*kip, M_D: 21.1 in*kip}
      expect: 560.6 in*kip

- quantity: takes_primary_stress
  title: The deck bends with the hull girder
  symbol: stressed
  type: boolean
  note: Table III asks whether a deck is the uppermost strength deck, and Q.1-18 whether it is a strength deck at all.
  inputs: {uppermost: deck.strength_deck, lower: deck.lower_strength_deck, stated: primary_stress_stated}
  cases:
    - {when: uppermost, formula: "true"}
    - {when: not uppermost and given(lower), formula: lower}
    - {when: not uppermost and not given(lower) and not stated, formula: "false"}
    - when: not uppermost and not given(lower) and stated
      formula: "false"
      worst: "true"
      basis: assumed
      reason: >-
        The spec gives a primary stress on a deck that is not the uppermost strength deck, and does not say whether it is
        a lower one. It is taken as a non-strength deck (Q.1-17). The deck's lower_strength_deck settles it.
  warnings:
    - when: not uppermost and not given(lower) and stated
      message: >-
        The primary stress in the spec is not added, because strength_deck is false. For a strength deck below the
        uppermost, give lower_strength_deck: true
  examples:
    - {source: Q.1-18, given: {uppermost: false, lower: true}, expect: "true"}
    - {source: Q.1-17, given: {uppermost: false, primary_stress: 5 ksi}, expect: "false"}

- quantity: primary_stress_stated
  title: The spec gives a primary stress here
  symbol: stated
  type: boolean
  inputs: {sigma_design: spot.primary_stress, sigma_rast: spot.rast_primary_stress, sigma_landing: spot.landing_primary_stress}
  formula: >-
    given(sigma_design) and sigma_design != 0 or given(sigma_rast) and sigma_rast != 0
    or given(sigma_landing) and sigma_landing != 0
  examples:
    - {source: Zero is no stress, given: {sigma_design: 0 ksi}, expect: "false"}

- quantity: acting_primary_stress
  id: Table IV
  title: Primary stress in this condition
  symbol: sigma_primary
  unit: ksi
  note: The hull girder both hogs and sags, so the stress adds whatever its sign.
  inputs: {strength_deck: takes_primary_stress, condition: condition, sigma_design: spot.primary_stress,
           sigma_rast: spot.rast_primary_stress, sigma_landing: spot.landing_primary_stress, rast: spot.rast}
  warnings:
    - when: condition == 'landing' and rast and not given(sigma_landing) and strength_deck
      message: With RAST, landing may need primary stress (130-2-q.1). None is added unless the spot gives landing_primary_stress
  cases:
    - {when: condition == 'storm' and strength_deck, formula: abs(sigma_design)}
    - {when: condition == 'moderate' and strength_deck, formula: 0.5 * abs(sigma_design)}
    - {when: condition == 'landing' and given(sigma_landing) and strength_deck, formula: abs(sigma_landing)}
    - {when: condition == 'rast' and given(sigma_rast) and strength_deck, formula: abs(sigma_rast)}
    - when: condition == 'rast' and not given(sigma_rast) and strength_deck
      formula: abs(sigma_design)
      basis: assumed
      reason: >-
        Table IV has no row for the RAST sea, which lies between the moderate sea and a storm, so the storm's is used.
        The spot's rast_primary_stress settles it.
    - {when: (condition == 'landing' and not given(sigma_landing)) or not strength_deck, formula: 0 ksi}
  examples:
    - {source: Table IV, given: {strength_deck: true, condition: moderate, sigma_design: 7.4 ksi}, expect: 3.70 ksi}
    - {source: Compression adds too, given: {strength_deck: true, condition: storm, sigma_design: -2.9 ksi}, expect: 2.90 ksi}
    - {source: 130-2-q.1, given: {strength_deck: true, condition: landing, sigma_landing: 4 ksi}, expect: 4.00 ksi}
    - {source: The storm's stands in, given: {strength_deck: true, condition: rast, sigma_design: 7.4 ksi}, expect: 7.40 ksi}
    - {source: Q.1-17, given: {strength_deck: false, condition: storm}, expect: 0.00 ksi}

- quantity: stiffener_bending_stress
  title: Stiffener bending stress
  symbol: f_SB
  unit: ksi
  inputs: {M_S: stiffener_moment, SM_MIN: stiffener.least_modulus, sigma_primary: acting_primary_stress}
  cases:
    - {id: Q.1-17, when: sigma_primary == 0, formula: M_S / SM_MIN}
    - {id: Q.1-18, when: sigma_primary != 0, formula: M_S / SM_MIN + sigma_primary}
  examples:
    - {source: Appendix H, given: {M_S: 533.3 in*kip, SM_MIN: 46.5 in^3, sigma_primary: 2.9 ksi}, expect: 14.4 ksi}
    - {source: Appendix H, given: {M_S: 528.5 in*kip, SM_MIN: 46.5 in^3, condition: landing}, expect: 11.4 ksi}

- quantity: required_section_modulus
  id: Q.1-19
  title: Required section modulus
  symbol: SM_REQD
  unit: in^3
  note: An estimate, since the moment changes with the stiffener.
  inputs: {M_S: stiffener_moment, sigma_SB: allowable_bending_stress, sigma_primary: acting_primary_stress}
  formula: M_S / (sigma_SB - sigma_primary)
  limits:
    - {require: sigma_primary < sigma_SB, message: The primary stress alone takes all of the allowable stress}
  examples:
    - {source: Appendix H, given: {M_S: 528.5 in*kip, sigma_SB: 28 ksi, condition: landing}, expect: 18.9 in^3}
    - {source: Appendix H, given: {M_S: 575.9 in*kip, sigma_SB: 28 ksi, sigma_primary: 1.6 ksi}, expect: 21.8 in^3}
