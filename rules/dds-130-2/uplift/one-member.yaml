# A stiffener, beam or girder under an upward pull. members.yaml binds these to each.

- parameter: pulled
  title: Member under a pull
  fields:
    uplift: {unit: kip, symbol: P_U, title: Upward pull, at_least: 0}
    rising_uplift: {unit: kip, symbol: P_UR, title: "Upward pull, with the greatest gear load", at_least: 0}
    span: {unit: in, symbol: L, above: 0}
    spans: {type: integer, symbol: n, title: Number of spans, at_least: 1}
    fixity: {type: number, symbol: k_F, title: Fixity of the ends, at_least: 0, at_most: 1, default: 0}
    across: {type: boolean, title: It runs across the aircraft}
    modulus: {unit: in^3, symbol: SM_MIN, title: Least section modulus, above: 0}
    shear_area: {unit: in^2, symbol: A_S, above: 0}
    primary_stress: {unit: ksi, symbol: sigma_P, at_least: 0}
    gear_bending: {unit: ksi, symbol: f_B, title: Bending stress under the gears, at_least: 0}
    gear_shear: {unit: ksi, symbol: f_V, title: Shear stress under the gears, at_least: 0}
    allowable_bending: {unit: ksi, symbol: sigma_B, above: 0}
    allowable_shear: {unit: ksi, symbol: sigma_V, above: 0}

- quantity: point_load_coefficient
  title: Greatest moment under a moving point load, over load times span
  symbol: k_M
  range: {at_least: 0.125, at_most: 0.25, reason: These are the moments with both ends fixed and with both pinned.}
  inputs: {n: pulled.spans, k_F: pulled.fixity}
  formula: >-
    max(greatest_sagging(1 kip, 0, 0, 1, 0, 0, 1 in, n, k_F), greatest_hogging(1 kip, 0, 0, 1, 0, 0, 1 in, n, k_F))
    / (1 in*kip)
  examples:
    - {source: P L / 4, given: {n: 1}, expect: 0.2500}
    - {source: The end span of two, given: {n: 2}, expect: 0.2074}
    - {source: 4 P L / 27, given: {n: 1, k_F: 1}, expect: 0.1481}

- quantity: uplift_moment
  title: Greatest moment under the pull
  symbol: M_U
  range: not-negative
  unit: in*kip
  note: A gear in the next span adds at most half of its 0.096 P L at the support between them.
  inputs: {P_U: pulled.uplift, k_M: point_load_coefficient, L: pulled.span, n: pulled.spans, across: pulled.across,
           a_U: uplift_reach, R_2: far_gear_reaction}
  cases:
    - {when: P_U > 0 and across and n > 1 and a_U > L / 2, formula: (k_M * P_U + 0.048 * R_2) * L}
    - {when: P_U <= 0, formula: 0 in*kip}
    - {when: otherwise, formula: k_M * P_U * L}
  examples:
    - {source: P L / 4, given: {P_U: 10 kip, L: 100 in, n: 1, across: false}, expect: 250.0 in*kip}
    - source: "Two spans: 207.4 + 0.048 x 20 x 100"
      given: {P_U: 10 kip, L: 100 in, n: 2, across: true, a_U: 120 in, R_2: 20 kip}
      expect: 303.4 in*kip

- quantity: added_sagging
  title: Sagging moment that the pull adds under the gear
  symbol: M_UG
  range: not-negative
  unit: in*kip
  inputs: &together {across: pulled.across, R_2: far_gear_reaction, P_M: lighter_main_load, s: aircraft.track,
                     P_UR: pulled.rising_uplift, a_U: uplift_reach, L: pulled.span, n: pulled.spans, k_F: pulled.fixity}
  cases:
    - {when: across and P_UR > 0, formula: "sagging_added_by_uplift(R_2, P_M, s, P_UR, a_U, L, n, k_F)"}
    - {when: otherwise, formula: 0 in*kip}
  examples:
    - source: "Two spans, a small pull at its worst: 0.0962 P L at the support, and 0.43 of that under the gear"
      given: {across: true, R_2: 100 kip, P_M: 0 kip, s: 50 in, P_UR: 1 kip, a_U: 99 in, L: 100 in, n: 2}
      expect: 4.1 in*kip
    - source: A pull in the same span only relieves it
      given: {across: true, R_2: 30 kip, P_M: 0 kip, s: 40 in, P_UR: 9 kip, a_U: 20 in, L: 100 in, n: 1}
      expect: 0.0 in*kip

- quantity: added_shear
  title: Shear force that the pull adds beside the gear
  symbol: V_UG
  range: not-negative
  unit: kip
  inputs: *together
  cases:
    - {when: across and P_UR > 0, formula: "shear_added_by_uplift(R_2, P_M, s, P_UR, a_U, L, n, k_F)"}
    - {when: otherwise, formula: 0 kip}
  examples:
    - source: "Two spans, the pull in the middle of the second: 3 P / 32"
      given: {across: true, R_2: 100 kip, P_M: 0 kip, s: 50 in, P_UR: 32 kip, a_U: 150 in, L: 100 in, n: 2}
      expect: 3.00 kip

- quantity: uplift_bending_stress
  title: Bending stress with the pull
  symbol: f_UB
  range: not-negative
  unit: ksi
  inputs: {M_U: uplift_moment, M_UG: added_sagging, SM_MIN: pulled.modulus, sigma_P: pulled.primary_stress,
           f_B: pulled.gear_bending}
  cases:
    - {when: M_UG > 0, formula: "max(M_U / SM_MIN + sigma_P, f_B + M_UG / SM_MIN)"}
    - {when: M_UG <= 0, formula: M_U / SM_MIN + sigma_P}
  examples:
    - {source: Arithmetic, given: {M_U: 300 in*kip, M_UG: 0 in*kip, SM_MIN: 30 in^3, sigma_P: 2 ksi}, expect: 12.00 ksi}
    - source: Arithmetic
      given: {M_U: 300 in*kip, M_UG: 45 in*kip, SM_MIN: 30 in^3, sigma_P: 2 ksi, f_B: 20 ksi}
      expect: 21.50 ksi

- quantity: uplift_shear_stress
  title: Shear stress with the pull
  symbol: f_UV
  range: not-negative
  unit: ksi
  inputs: {P_U: pulled.uplift, V_UG: added_shear, A_S: pulled.shear_area, f_V: pulled.gear_shear}
  cases:
    - {when: V_UG > 0, formula: "max(P_U / A_S, f_V + V_UG / A_S)"}
    - {when: V_UG <= 0, formula: P_U / A_S}
  examples:
    - {source: Arithmetic, given: {P_U: 12 kip, V_UG: 0 kip, A_S: 3 in^2}, expect: 4.00 ksi}
    - {source: Arithmetic, given: {P_U: 12 kip, V_UG: 1.5 kip, A_S: 3 in^2, f_V: 8 ksi}, expect: 8.50 ksi}

- quantity: uplift_usage
  title: Share of the allowable stress that is used
  symbol: U
  range: not-negative
  inputs: {f_UB: uplift_bending_stress, sigma_B: pulled.allowable_bending, f_UV: uplift_shear_stress,
           sigma_V: pulled.allowable_shear}
  formula: max(f_UB / sigma_B, f_UV / sigma_V)
  examples:
    - {source: Arithmetic, given: {f_UB: 14 ksi, sigma_B: 28 ksi, f_UV: 4.2 ksi, sigma_V: 16.8 ksi}, expect: 0.500}
    - {source: Arithmetic, given: {f_UB: 14 ksi, sigma_B: 28 ksi, f_UV: 12.6 ksi, sigma_V: 16.8 ksi}, expect: 0.750}
