- quantity: fatigue_reliability_factor
  id: Table 3.1.7(a)
  title: Fatigue reliability factor
  symbol: k_F
  range: {at_least: 1}
  clause: 3.1.7.3
  inputs: {failure: detail.failure_rating, inspectability: detail.inspectability_rating}
  table:
    keys: [failure]
    across: {inspectability: [I, II]}
    rows: [[A, 2.0, 1.5], [B, 1.5, 1.0]]
  examples:
    - {source: Table 3.1.7(a), given: {failure: [A, A, B, B], inspectability: [I, II, I, II]}, expect: [2.0, 1.5, 1.5, 1.0]}

- quantity: lower_slope
  title: Slope of the S-N curve at low stress
  symbol: m_2
  range: positive
  inputs: {m: detail.sn_curve.slope, m_0: detail.sn_curve.lower_slope}
  formula: m
  given_by: m_0

- quantity: block_damage
  title: Damage in a year
  symbol: d_i
  clause: 3.1.7.3
  inputs: {n: block.cycles, S: block.stress_range, K_f: detail.notch_factor, S_0: detail.sn_curve.stress_range,
           N_0: detail.sn_curve.cycles, m: detail.sn_curve.slope, m_2: lower_slope}
  cases:
    - {when: K_f * S >= S_0, formula: n / N_0 * (K_f * S / S_0)^m}
    - {when: K_f * S < S_0, formula: n / N_0 * (K_f * S / S_0)^m_2}
  examples:
    - {source: "DNV-RP-C203, class D in air: log a = 12.164, so 100 MPa lasts 1.459e6 cycles", expect: 1.000,
       given: {n: 1.459e6, S: 100 MPa, K_f: 1, S_0: 52.64 MPa, N_0: 1e7, m: 3}}

- {quantity: histogram_damage, title: Damage in a year from the histogram, symbol: d_B, inputs: {d_i: block_damage},
   formula: d_i, sum_over: [block]}

- quantity: annual_damage
  title: Miner's sum for a year
  symbol: d
  clause: 3.1.7.3
  inputs: {<<: &sources {histogram: detail.histogram, responses: detail.responses}, n_A: headings_amiss,
           whole: holds_the_events, d_B: histogram_damage, d_W: wave_damage}
  cases:
    - {when: given(histogram) and given(responses), formula: d_B + d_W}
    - {when: not given(histogram) and given(responses), formula: d_W}
    - when: not given(responses)
      formula: d_B
      basis: assumed
      reason: The detail has no responses to waves, so its histogram is taken to hold the wave loads too (3.2.6).
  needs: &every_heading
    - require: not given(responses) or n_A == 0
      missing: exactly one response curve for each of the five headings, in each mode that has time (3.2.6)
    - {require: whole, missing: "takeoffs, landings and maneuvers (3.2.6)"}
  examples:
    - {source: "Miner: damage adds", expect: 0.030,
       given: {block.cycles: 1, curve.mode: foilborne, n_A: 0, d_B: 0.01, d_W: 0.02, whole: true}}

- quantity: fatigue_life
  title: Fatigue life with its reliability factor
  symbol: T_F
  unit: year
  clause: 3.1.7.3
  basis: derived
  reason: >-
    The criteria name no method, and do not say what the factor multiplies. Miner's sum, with the factor on the cycles as
    3.1.7.4 has it.
  inputs: {k_F: fatigue_reliability_factor, d: annual_damage}
  formula: 1 year / (k_F * d)
  examples:
    - {source: "Miner: a hundredth each year, counted twice", given: {k_F: 2, d: 0.01}, expect: 50.0 year}

- criterion: 3.1.7.3
  title: Fatigue life
  clause: 3.1.7.3
  subject: detail
  inputs: {T_L: service.life, T_F: fatigue_life, exposure: detail.exposure, environment: detail.sn_curve.environment,
           S_6: range_at_a_million, F_u: detail.flaw.material.ultimate_strength, responses: detail.responses, d_W: wave_damage}
  require: T_L <= T_F
  limits:
    - require: exposure == 'dry' or environment == 'sea-water'
      message: A part that is immersed or exposed to spray needs an S-N curve measured in sea water (3.1.7.3)
    - require: not has_value(F_u) or S_6 <= 1.5 * F_u
      message: The S-N curve allows a range of {S_6} a million times, in a material whose ultimate strength is {F_u}
    - {require: not given(responses) or d_W > 0, message: "The detail's responses give no stress in any sea (3.2.6)"}
  warnings:
    - when: has_value(F_u) and F_u < S_6 <= 1.5 * F_u
      message: The S-N curve allows a range of {S_6} a million times; a polished bar bears about its ultimate strength, {F_u}
      sensitive: true
  examples:
    - {source: 3.1.7.3, given: &lives {T_L: 15 year, T_F: 30 year, exposure: spray, environment: sea-water, d_W: 0.01}, expect: 1.00}
    - {source: 3.1.7.3, given: {<<: *lives, environment: air}, expect: out-of-range}
    - {source: No metal bears more than its strength, given: {<<: *lives, S_6: 300 ksi, F_u: 155 ksi}, expect: out-of-range}

- {quantity: histogram_cycles, title: Cycles in a year in the histogram, symbol: n_B, inputs: {n: block.cycles}, formula: n,
   sum_over: [block]}
- {quantity: histogram_growth, title: Cycles of 1 ksi in a year in the histogram, symbol: n_B, sum_over: [block],
   inputs: {n: block.cycles, S: block.stress_range, m: detail.flaw.growth.exponent}, formula: n * (S / 1 ksi)^m}

- quantity: annual_cycles
  title: Cycles in a year
  symbol: n
  clause: 3.1.6.4
  inputs: {<<: *sources, n_A: headings_amiss, whole: holds_the_events, n_B: histogram_cycles, n_W: wave_cycles}
  cases: &both_counts
    - {when: given(histogram) and given(responses), formula: n_B + n_W}
    - {when: not given(histogram) and given(responses), formula: n_W}
    - {when: not given(responses), formula: n_B}
  needs: *every_heading

- quantity: annual_growth
  title: Cycles of 1 ksi that grow a crack as far in a year
  symbol: n_1
  inputs: {<<: *sources, n_B: histogram_growth, n_W: wave_growth}
  cases: *both_counts

- {quantity: histogram_peak, title: Greatest amplitude in the histogram, symbol: f_B, unit: ksi,
   inputs: {S: block.stress_range}, formula: S / 2, largest_over: [block]}

- quantity: service_peak
  title: Greatest service stress amplitude
  symbol: f_S
  unit: ksi
  clause: "3.2.6"
  inputs: {<<: *sources, f_B: histogram_peak, f_W: wave_peak}
  cases:
    - {when: given(responses) and given(histogram) and applies(f_W), formula: "max(f_B, f_W)"}
    - {when: given(responses) and not given(histogram) and applies(f_W), formula: f_W}
    - {when: otherwise, formula: f_B}
