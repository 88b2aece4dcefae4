# The stress cycles of a year in one sea state, at one heading and in one mode. Each scatter table binds the parameters.

- {parameter: sea_height, title: Significant wave height, symbol: H_s, unit: ft, above: 0}
- {parameter: sea_period, title: Significant wave period, symbol: T_s, unit: s, above: 0}
- {parameter: sea_share, title: Entry of the scatter table, symbol: f, type: number, at_least: 0}
- {parameter: sea_total, title: Sum of the table, symbol: f_T, type: number, above: 0}
- {parameter: sea_is_flown, title: The craft flies in this sea, type: boolean}
- {parameter: sea_flown, title: Sum of the seas that are flown, symbol: f_F, type: number, above: 0}

- quantity: stress_response
  title: Nominal stress for a unit wave amplitude
  symbol: h_S
  unit: ksi/ft
  clause: 3.3.3.4
  inputs: {h_M: response_point.moment, z: detail.z, z_N: at_detail.hull_neutral_axis, I_H: at_detail.hull_inertia,
           h_0: response_point.stress, location: detail.location}
  formula: h_M * abs(z - z_N) / I_H
  given_by: h_0
  limits:
    - require: given(h_0) or location == 'hull-girder'
      message: Only a detail on the hull girder can take its response as a moment; give the stress

- quantity: mode_speed
  title: Speed
  symbol: V
  unit: knots
  clause: "3.2.6"
  inputs: {mode: curve.mode, V_C: craft.cruise_speed, V_HB: craft.hullborne_speed}
  cases:
    - {when: mode == 'foilborne', formula: V_C}
    - {when: mode == 'hullborne', formula: V_HB}

- quantity: stress_per_height
  title: Standard deviation of stress for a unit significant height
  symbol: s_1
  unit: ksi/ft
  range: not-negative
  clause: 3.3.1.5
  method: response_in_waves.deviation
  over: [response_point]
  inputs: &seaway {period: sea_period, speed: mode_speed, heading: heading_angle, gravity: gravity, level: spectrum_level,
                   shape: spectrum_shape, frequencies: response_point.frequency, amplitudes: stress_response}

- quantity: cycle_rate
  title: Rate of stress cycles
  symbol: nu
  unit: Hz
  range: not-negative
  clause: 3.3.1.5
  method: response_in_waves.rate
  over: [response_point]
  inputs: *seaway

- quantity: sea_time
  title: Time in a year
  symbol: t
  unit: h
  clause: "3.2.6"
  basis: derived
  reason: Foilborne time is shared among the seas up to the design height, and hullborne time among them all.
  inputs: {mode: curve.mode, heading: heading, headings: curve.headings, flown: sea_is_flown, f: sea_share, f_T: sea_total,
           f_F: sea_flown, f_H: heading_share, t_F: service.foilborne_time, t_H: service.hullborne_time}
  applies: heading in headings and f > 0 and (mode == 'hullborne' or flown)
  otherwise: The craft spends no time so
  cases:
    - {when: mode == 'foilborne', formula: t_F * f_H * f / f_F}
    - {when: mode == 'hullborne', formula: t_H * f_H * f / f_T}

- {quantity: sea_cycles, title: Cycles in a year, symbol: n, clause: 3.3.1.5, inputs: {t: sea_time, nu: cycle_rate},
   applies: applies(t), formula: nu * t}

- quantity: sea_range
  title: Scale of the stress ranges
  symbol: S_R
  unit: ksi
  clause: 3.3.1.5
  basis: corrected
  reason: >-
    The printed exponent lacks the variance. Peaks exceed x with the chance exp(-x^2 / (2 sigma^2)), so ranges exceed S
    with the chance exp(-(S / S_R)^2).
  inputs: {s_1: stress_per_height, H_s: sea_height}
  formula: 2 * sqrt(2) * s_1 * H_s
  examples:
    - {source: A sine wave whose deviation is 1 ksi has this range, given: {s_1: 0.1 ksi/ft, H_s: 10 ft}, expect: 2.828 ksi}

- quantity: sea_damage
  title: Damage in a year
  symbol: d
  range: not-negative
  clause: 3.1.7.3
  inputs: {n: sea_cycles, S_R: sea_range, K_f: detail.notch_factor, S_0: detail.sn_curve.stress_range,
           N_0: detail.sn_curve.cycles, m: detail.sn_curve.slope, m_2: lower_slope}
  applies: applies(n)
  formula: n / N_0 * rayleigh_mean_power(K_f * S_R / S_0, m, m_2)

- quantity: sea_growth
  title: Cycles of 1 ksi that grow a crack as far in a year
  symbol: n_1
  range: not-negative
  clause: 3.1.7.4
  inputs: {n: sea_cycles, S_R: sea_range, m: detail.flaw.growth.exponent}
  applies: applies(n)
  formula: n * rayleigh_mean_power(S_R / 1 ksi, m, m)
  examples:
    - {source: The mean square of Rayleigh ranges is the square of their scale, expect: 9000,
       given: {n: 1000, S_R: 3 ksi, m: 2}}

- quantity: sea_peak
  title: Most probable greatest amplitude in the life
  symbol: f_S
  unit: ksi
  clause: "3.2.6"
  inputs: {n: sea_cycles, S_R: sea_range, T_L: service.life}
  applies: applies(n)
  formula: S_R / 2 * sqrt(ln(1 + n * T_L / 1 year))
  examples:
    - {source: "Rayleigh: 1 in 1000 peaks passes 3.717 deviations", expect: 3.717 ksi,
       given: {n: 100, S_R: 2.8284 ksi, T_L: 10 year}}

- use: hydrofoil
  as: north_sea
  title: North Sea
  with: {sea_height: wave_height, sea_period: north_sea_period, sea_share: north_sea_share, sea_total: north_sea_total,
         sea_is_flown: north_sea_is_flown, sea_flown: north_sea_flown}

- use: hydrofoil
  as: own_sea
  title: own seas
  with: {sea_height: sea_state.height, sea_period: sea_state.period, sea_share: sea_state.share, sea_total: own_sea_total,
         sea_is_flown: own_sea_is_flown, sea_flown: own_sea_flown}

# Each total is one sum over every cell, so that a working follows only its largest term.
- {quantity: north_sea_damage, title: Damage in a year in the North Sea, symbol: d_N,
   inputs: {d: north_sea.sea_damage}, formula: d, sum_over: [curve, heading, wave_height, period_band]}
- {quantity: north_sea_cycles, title: Cycles in a year in the North Sea, symbol: n_N,
   inputs: {n: north_sea.sea_cycles}, formula: n, sum_over: [curve, heading, wave_height, period_band]}
- {quantity: north_sea_growth, title: Cycles of 1 ksi in a year in the North Sea, symbol: n_N,
   inputs: {n: north_sea.sea_growth}, formula: n, sum_over: [curve, heading, wave_height, period_band]}
- {quantity: north_sea_peak, title: Greatest amplitude in the North Sea, symbol: f_N, unit: ksi,
   inputs: {f: north_sea.sea_peak}, formula: f, largest_over: [curve, heading, wave_height, period_band]}

- {quantity: own_sea_damage, title: Damage in a year in the spec's seas, symbol: d_O,
   inputs: {d: own_sea.sea_damage}, formula: d, sum_over: [curve, heading, sea_state]}
- {quantity: own_sea_cycles, title: Cycles in a year in the spec's seas, symbol: n_O,
   inputs: {n: own_sea.sea_cycles}, formula: n, sum_over: [curve, heading, sea_state]}
- {quantity: own_sea_growth, title: Cycles of 1 ksi in a year in the spec's seas, symbol: n_O,
   inputs: {n: own_sea.sea_growth}, formula: n, sum_over: [curve, heading, sea_state]}
- {quantity: own_sea_peak, title: Greatest amplitude in the spec's seas, symbol: f_O, unit: ksi,
   inputs: {f: own_sea.sea_peak}, formula: f, largest_over: [curve, heading, sea_state]}

- {quantity: wave_damage, title: Damage in a year from waves, symbol: d_W,
   inputs: {own: service.scatter, d_O: own_sea_damage, d_N: north_sea_damage},
   cases: [{when: given(own), formula: d_O}, {when: otherwise, formula: d_N}]}
- {quantity: wave_cycles, title: Cycles in a year from waves, symbol: n_W,
   inputs: {own: service.scatter, n_O: own_sea_cycles, n_N: north_sea_cycles},
   cases: [{when: given(own), formula: n_O}, {when: otherwise, formula: n_N}]}
- {quantity: wave_growth, title: Cycles of 1 ksi in a year from waves, symbol: n_W,
   inputs: {own: service.scatter, n_O: own_sea_growth, n_N: north_sea_growth},
   cases: [{when: given(own), formula: n_O}, {when: otherwise, formula: n_N}]}
- {quantity: wave_peak, title: Greatest amplitude from waves, symbol: f_W, unit: ksi,
   inputs: {own: service.scatter, f_O: own_sea_peak, f_N: north_sea_peak},
   cases: [{when: given(own), formula: f_O}, {when: otherwise, formula: f_N}]}

- axis: operating_mode
  title: Mode
  choices: [foilborne, hullborne]

- quantity: curve_count
  title: Curves for this mode and heading
  symbol: n_C
  inputs: {mode: operating_mode, own: curve.mode, heading: heading, headings: curve.headings}
  applies: own == mode and heading in headings
  formula: 1
  sum_over: [curve]

- quantity: headings_amiss
  title: Headings with no curve or with two
  symbol: n_A
  clause: "3.2.6"
  inputs: {mode: operating_mode, n_C: curve_count, t_F: service.foilborne_time, t_H: service.hullborne_time,
           own: service.scatter, f_F: own_sea_flown, H_F: own_sea_highest_flown, H_s: craft.significant_wave_height}
  applies: mode == 'foilborne' and t_F > 0 or mode == 'hullborne' and t_H > 0
  formula: abs(n_C - 1)
  limits:
    - require: mode == 'hullborne' or not given(own) or f_F > 0
      message: The scatter table has no sea low enough to fly in
  warnings:
    - when: mode == 'foilborne' and given(own) and f_F > 0 and H_F < 0.75 * H_s
      message: The highest sea of the scatter table that is flown, {H_F}, is well under the design sea of {H_s}
  sum_over: [operating_mode, heading]
