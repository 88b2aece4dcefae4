# An angle under pressure. Its flange is pulled along one edge and bends sideways, so that less of it works than of a tee's.

- quantity: flange_restraint_ratio
  title: Restraint of the flange by the web and plating, over its own stiffness
  symbol: K
  range: positive
  inputs: {E: beam.material.modulus, d: section.depth, t_w: section.web_thickness, b_f: section.flange_width,
           t_f: section.flange_thickness, t: panel.plate.thickness, b: beam_spacing, L: beam.span}
  formula: >-
    tripping_restraint_ratio(1 / (1 / web_restraint(E, d, t_w) + 1 / plating_restraint(E, t, b)), L, E,
    tee_warping_constant(d, b_f, t_f))
  examples:
    - source: "Springs of 62.66 and 62.5 kip in series, on a flange of 0.6667 in^4 at a lever of 5 in"
      given: {E: 10000 ksi, d: 5 in, t_w: 0.5 in, b_f: 2 in, t_f: 1 in, t: 0.5 in, b: 6.6667 in, L: 50 in}
      expect: 12.05

- quantity: idle_flange_area
  title: Area of the flange that does no work
  symbol: A_0
  unit: in^2
  range: not-negative
  basis: derived
  reason: >-
    A flange that is free to bend sideways has four times its mean stress at the web. As a beam on an elastic foundation it
    keeps 1 / (1 + K) of that bending at midspan, and at most 1.25 / sqrt(K) at a fixed end.
  inputs: {ends: beam.ends, K: flange_restraint_ratio, b_f: section.flange_width, t_w: section.web_thickness,
           t_f: section.flange_thickness}
  cases:
    - {when: ends == 'pinned', formula: (b_f - t_w) * t_f * 3 / (4 + K)}
    - {when: ends == 'fixed', formula: "(b_f - t_w) * t_f * 3 / (3 + max(1, sqrt(K) / 1.25))"}
  examples:
    - {source: A strip that is pulled along one edge works with a quarter of its area, expect: 3.00 in^2,
       given: {ends: pinned, K: 1e-6, b_f: 4.5 in, t_w: 0.5 in, t_f: 1 in}}
    - {source: "Hetenyi: a long clamped beam keeps 6 / (beta L)^2 of its end moment, here 0.1216", expect: 1.07 in^2,
       given: {ends: fixed, K: 100, b_f: 4.5 in, t_w: 0.5 in, t_f: 1 in}, tolerance: 3%}

- quantity: angle_deflection_factor
  title: Loss of stiffness as an angle's flange bends sideways
  symbol: k_I
  range: {at_least: 1}
  inputs: {shape: section.shape, A_0: idle_flange_area, A_T: plated_area, I: inertia, y_N: neutral_axis, d: section.depth,
           t_f: section.flange_thickness, t: panel.plate.thickness}
  cases:
    - {when: given(shape) and shape == 'angle', formula: I / (I - A_0 * A_T / (A_T - A_0) * (t + d - t_f / 2 - y_N)^2)}
    - {when: otherwise, formula: 1}
  examples:
    - source: "Areas of 8 and 2 in^2, 10 in apart, have 160 in^4; 8 and 1 have 88.89"
      given: {shape: angle, A_0: 1 in^2, A_T: 10 in^2, I: 160 in^4, y_N: 2.5 in, d: 10 in, t_f: 1 in, t: 1 in}
      expect: 1.800

- quantity: angle_stress_factor
  title: Rise in stress as an angle's flange bends sideways
  symbol: k_L
  range: {at_least: 1}
  inputs: {shape: section.shape, k_I: angle_deflection_factor, A_0: idle_flange_area, A_T: plated_area}
  cases:
    - {when: given(shape) and shape == 'angle', formula: k_I * A_T / (A_T - A_0)}
    - {when: otherwise, formula: 1}
  examples:
    - {source: Half the flange has twice the stress, given: {shape: angle, k_I: 1.8, A_0: 1 in^2, A_T: 10 in^2}, expect: 2.000}
