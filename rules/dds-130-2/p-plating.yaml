- defaults: {clause: 130-2-p}

- quantity: panel_width_ratio
  title: Loaded share of the panel's width
  symbol: beta_p
  range: {above: 0, at_most: 1}
  inputs: {beta: width_ratio}
  cases:
    - {when: beta <= 1, formula: beta}
    - when: beta > 1
      formula: 1
      basis: derived
      reason: &wide_patch >-
        P-1 and P-2 are for a patch within one panel. A wider patch loads the whole panel, with its share of the load.
  examples:
    - {source: A patch wider than the panel covers it, given: {beta: 1.25}, expect: 1.000}

- quantity: panel_load
  title: Patch load on one panel
  symbol: P
  unit: kip
  inputs: {P_patch: patch_load, beta: width_ratio, psi_w: wide_patch_hogging_ratio}
  cases:
    - {when: beta <= 1, formula: P_patch}
    - {when: beta > 1, formula: P_patch / beta, worst: "P * max(1, psi_w)", basis: derived, reason: *wide_patch}
  examples:
    - {source: Four fifths of a uniform patch, given: {P_patch: 15 kip, beta: 1.25}, expect: 12.00 kip}

- quantity: plate_moment_coefficient
  title: Bending moment coefficient of the plating
  symbol: C_1
  range: positive
  inputs: {alpha: length_ratio, beta_p: panel_width_ratio}
  cases:
    - id: P-1
      when: alpha <= 0.5
      formula: (0.25 - 0.125 * beta_p) / (0.94 + 0.45 * alpha) - (0.079 - 0.026 * beta_p^2) / (1.75 + 0.15 * alpha^2)
    - id: P-2
      when: alpha > 0.5
      formula: >-
        (0.25 - 0.125 * beta_p) / (alpha + 0.6 / (alpha + 0.4)) - (0.079 - 0.026 * beta_p^2) / (1.75 + 0.15 * alpha^2)
      basis: corrected
      reason: >-
        The first denominator is garbled. As read here it meets P-1 at A'/b = 0.5 and gives the 0.129 and 0.132 of
        Appendix H.
  examples:
    - {source: Appendix H, given: {alpha: 0.36, beta: 0.18}, expect: 0.16}
    - {source: Appendix H, given: {A': 17.9 in, B': 10.9 in, b: 30 in}, expect: 0.129}
    - {source: Appendix H, given: {A': 17.6 in, B': 10.0 in, b: 30 in}, expect: 0.132}
    - {source: "P-1 from the text: 0.125 / 1.165 - 0.053 / 1.7875", given: {alpha: 0.5, beta: 1}, expect: 0.07765}
    - {source: "P-2 as read: 0.125 / 2.25 - 0.053 / 2.35", given: {alpha: 2, beta: 1}, expect: 0.03300}

- quantity: continuous_strip_ratio
  title: Two patches over one, on a continuous strip
  symbol: psi_lo
  range: {at_least: 1, at_most: 2}
  note: The largest sagging moment under two patches at any position, over that under one central patch.
  inputs: {beta_p: panel_width_ratio, delta: spacing_ratio}
  formula: max(1, two_patch_ratio_continuous(beta_p, delta))
  examples:
    - {source: Independent calculation, given: {beta: 0.18, delta: 0.417}, expect: 1.187}

- quantity: simple_strip_ratio
  title: Two patches over one, on a simply supported strip
  symbol: psi_hi
  range: {at_least: 1, at_most: 2}
  inputs: {beta_p: panel_width_ratio, delta: spacing_ratio}
  formula: max(1, two_patch_ratio_simple(beta_p, delta))
  examples:
    - {source: Independent calculation, given: {beta: 0.18, delta: 0.417}, expect: 1.319}

- quantity: central_patch_moment
  title: Sagging in the plate under one central patch, over its load
  symbol: m_1
  range: positive
  note: &levy Levy's series for an elastic plate that is continuous over rigid stiffeners.
  inputs: {alpha: length_ratio, beta_p: panel_width_ratio}
  formula: plate_sagging(alpha, beta_p)
  examples:
    - {source: "A long patch bends a strip: 0.0722 / 3", given: {alpha: 3, beta: 1}, expect: 0.0241, tolerance: 2%}

- quantity: wide_patch_hogging_ratio
  title: Hogging under one patch across a stiffener, over that sagging
  symbol: psi_w
  range: any
  note: *levy
  inputs: {alpha: length_ratio, beta: width_ratio, m_1: central_patch_moment}
  formula: plate_hogging(alpha, beta / 2, beta / 2) / 2 * max(1, beta) / m_1
  examples:
    - {source: "A strip with two spans loaded: 0.1057 / 0.0722", given: {alpha: 3, beta: 2}, expect: 1.464, tolerance: 2%}

- quantity: astride_hogging_ratio
  title: Hogging between two patches astride a stiffener, over that sagging
  symbol: psi_h
  range: any
  note: *levy
  inputs: {alpha: length_ratio, beta: width_ratio, delta: spacing_ratio, m_1: central_patch_moment}
  formula: plate_hogging(alpha, beta, delta) * max(1, beta) / m_1
  examples:
    - {source: "A strip with two spans loaded: 0.1057 / 0.0722", given: {alpha: 3, beta: 1, delta: 1}, expect: 1.464,
       tolerance: 2%}

- quantity: web_fixity
  title: Fixity that a stiffener's web gives the plating
  symbol: k_w
  range: {at_least: 0, at_most: 1}
  note: The web shares a moment with the two panels beside it, each by its rigidity over its width.
  inputs: {shape: deck.stiffener.section.shape, t_w: deck.stiffener.section.web_thickness, d: deck.stiffener.section.depth,
           t: deck.plate.thickness, b: panel_width}
  cases:
    - {when: given(shape) and shape == 'box', formula: 1}
    - {when: given(shape) and shape != 'box', formula: "1 / (1 + 2 * (t / t_w)^3 * min(1, d / b))"}
    - {when: not given(shape), formula: 0}
  examples:
    - {source: Three equal plates, given: {shape: tee, t_w: 0.5 in, d: 20 in, t: 0.5 in, b: 20 in}, expect: 0.333}

- {quantity: grid_web_fixity, title: Greatest fixity that any stiffener gives the plating, symbol: k_wG,
   range: {at_least: 0, at_most: 1}, inputs: {k_w: each_stiffener.web_fixity}, formula: k_w, largest_over: [grid_stiffener]}

- quantity: plating_fixity
  title: Fixity of the plating at the stiffeners
  symbol: k_F
  range: {at_least: 0, at_most: 1}
  inputs: {k_w: web_fixity}
  formula: k_w

- quantity: edge_hogging_ratio
  title: Hogging over a stiffener with both patches to one side, over that sagging
  symbol: psi_e
  range: any
  note: >-
    The pair is centred 0.35 of the way across, where a load does most, or as near to that as it fits. A clamped edge has
    twice the moment of one that is free to turn.
  inputs: {alpha: length_ratio, beta: width_ratio, delta: spacing_ratio, m_1: central_patch_moment, k_F: plating_fixity}
  formula: >-
    (1 + k_F) / 2 * (plate_hogging(alpha, beta, max(beta, 0.7 - delta))
    + plate_hogging(alpha, beta, max(beta, 0.7 - delta) + 2 * delta)) / m_1
  examples:
    - {source: "A strip with one span loaded: twice 0.0528, over 0.1149", expect: 0.919, tolerance: 2%,
       given: {alpha: 3, beta: 0.5, delta: 0.5, k_F: 0}}

- quantity: dual_patch_plate_factor
  id: Figure 11
  title: Dual patch factor for the plating
  symbol: psi
  range: {at_least: 1, at_most: 2, reason: Two patches give no less than one and no more than twice as much.}
  inputs: {dual: dual_patch, psi_lo: continuous_strip_ratio, psi_hi: simple_strip_ratio, psi_h: astride_hogging_ratio,
           psi_e: edge_hogging_ratio}
  cases:
    - {when: not dual, formula: 1}
    - when: dual
      formula: psi_lo + (psi_hi - psi_lo) / 4
      worst: max(psi, psi_hi, psi_h, psi_e)
      basis: derived
      reason: >-
        The figure is not legible. It is rebuilt between a continuous and a simply supported strip; the quarter is
        fitted to the one reading in Appendix H. At worst it is the simply supported strip's, or the plate's hogging over
        a stiffener between the wheels or beside them.
  examples:
    - {source: Appendix H, given: {dual: true, beta: 0.18, delta: 0.417}, expect: 1.22}
    - {source: Independent calculation, given: {dual: true, beta: 0.18, delta: 0.417, alpha: 0.36}, worst: true,
       expect: 1.319}
    - {source: Independent calculation, given: {dual: true, beta: 0.18, delta: 0.25}, expect: 1.567}
    - {source: Independent calculation, given: {dual: true, beta: 0.3, delta: 0.5}, expect: 1.127}
    - {source: Independent calculation, given: {dual: true, beta: 0.3, delta: 0.7}, expect: 1.000}
    - {source: 130-2-p, given: {dual: false}, expect: 1.0}

- quantity: deck_function_coefficient
  id: Table III
  title: Deck function coefficient
  symbol: C_0
  inputs: {strength_deck: deck.strength_deck, handling: deck.handling, condition: condition}
  table:
    keys: [strength_deck, handling]
    across: {condition: [[landing, moderate], storm, rast]}
    rows:
      - - true
        - high-speed
        - 2.0
        - 1.7
        - &rast
          value: 2.0
          basis: derived
          reason: Table III has no column for the RAST sea. T-3 gives it the moderate sea's allowable, so it takes that column.
      - [true, low-speed, 3.4, 2.8, {<<: *rast, value: 3.4}]
      - [false, high-speed, 3.4, 2.8, {<<: *rast, value: 3.4}]
      - [false, low-speed, 4.2, 3.5, {<<: *rast, value: 4.2}]
  examples:
    - {source: Appendix H, given: {strength_deck: true, handling: low-speed, condition: storm}, expect: 2.8}
    - {source: Table III, given: {strength_deck: true, handling: high-speed, condition: landing}, expect: 2.0}
    - {source: Table III, given: {strength_deck: true, handling: high-speed, condition: storm}, expect: 1.7}
    - {source: Table III, given: {strength_deck: false, handling: high-speed, condition: moderate}, expect: 3.4}
    - {source: Table III, given: {strength_deck: false, handling: high-speed, condition: storm}, expect: 2.8}
    - {source: Table III, given: {strength_deck: false, handling: low-speed, condition: moderate}, expect: 4.2}
    - {source: Table III, given: {strength_deck: false, handling: low-speed, condition: storm}, expect: 3.5}
    - {source: Table III's first column, given: {strength_deck: true, handling: low-speed, condition: rast}, expect: 3.4}

- quantity: plate_stress
  id: P-3
  title: Plate bending stress
  symbol: f_p
  unit: ksi
  inputs: {C_1: plate_moment_coefficient, P: panel_load, psi: dual_patch_plate_factor, C_0: deck_function_coefficient,
           t: deck.plate.thickness}
  formula: 6 * C_1 * P * psi / (C_0 * t^2)
  examples:
    - {source: Appendix H, given: {C_1: 0.16, P: 15 kip, psi: 1.22, C_0: 2.8, t: 0.75 in}, expect: 11.2 ksi}

- quantity: required_plate_thickness
  id: P-4
  title: Required plate thickness
  symbol: t_REQD
  unit: in
  inputs: {C_1: plate_moment_coefficient, P: panel_load, psi: dual_patch_plate_factor, C_0: deck_function_coefficient,
           sigma_p: plate_allowable_stress}
  formula: sqrt(6 * C_1 * P * psi / (C_0 * sigma_p))
  examples:
    - {source: Appendix H, given: {C_1: 0.16, P: 15 kip, psi: 1.22, C_0: 2.8, sigma_p: 34 ksi}, expect: 0.430 in}
