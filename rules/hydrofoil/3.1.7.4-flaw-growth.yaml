- quantity: crack_growth_factor
  id: Table 3.1.7(d)
  title: Crack growth reliability factor
  symbol: k_G
  range: {at_least: 1}
  clause: 3.1.7.4
  inputs: {failure: detail.failure_rating, inspectability: detail.inspectability_rating}
  table:
    keys: [failure]
    across: {inspectability: [I, II]}
    rows: [[A, 1.5, 1.0], [B, 1.0, 0.5]]
  examples:
    - {source: Table 3.1.7(d), given: {failure: [A, A, B, B], inspectability: [I, II, I, II]}, expect: [1.5, 1.0, 1.0, 0.5]}

- quantity: initial_depth
  id: Table 3.1.7(c)
  title: Depth of the initial flaw
  symbol: a_0
  unit: in
  clause: 3.1.7.4
  inputs: {alloy: detail.flaw.alloy, site: detail.flaw.site, a: detail.flaw.approved.depth}
  cases:
    - {when: alloy == 'non-ferrous', formula: a}
    - {when: alloy != 'non-ferrous' and site == 'base-metal', formula: 1.27 mm, basis: corrected,
       reason: "The table reads 1.2 mm; its sizes are converted inches, and this is 0.05 in."}
    - {when: alloy != 'non-ferrous' and site == 'standard-weld', formula: 1.52 mm}
    - {when: alloy != 'non-ferrous' and site == 'blind-weld', formula: 2.54 mm}
  examples:
    - {source: Table 3.1.7(c), expect: [0.050 in, 1.52 mm, 2.54 mm],
       given: {alloy: ferrous, site: [base-metal, standard-weld, blind-weld]}}

- quantity: weld_flaw_length
  id: Table 3.1.7(c)
  title: Length of the initial flaw in a weld
  symbol: l_W
  unit: in
  clause: 3.1.7.4
  inputs: {site: detail.flaw.site, direction: detail.flaw.direction, process: detail.flaw.process}
  cases:
    - {when: direction == 'longitudinal' and site == 'blind-weld', formula: 127.0 mm}
    - {when: direction == 'longitudinal' and site != 'blind-weld', formula: 12.70 mm}
    - {when: direction == 'transverse' and process == 'gas-arc', formula: 12.70 mm, basis: corrected,
       reason: "For a standard weld the table reads 12.00 mm; its sizes are converted inches, and this is 0.5 in."}
    - {when: direction == 'transverse' and process != 'gas-arc', formula: 5.08 mm}

- quantity: initial_length
  title: Length of the initial flaw
  symbol: l_0
  unit: in
  clause: 3.1.7.4
  inputs: {alloy: detail.flaw.alloy, site: detail.flaw.site, l: detail.flaw.approved.length, l_W: weld_flaw_length}
  cases:
    - {when: alloy == 'non-ferrous', formula: l}
    - {when: alloy != 'non-ferrous' and site == 'base-metal', formula: 4.32 mm}
    - {when: alloy != 'non-ferrous' and site != 'base-metal', formula: l_W}
  examples:
    - source: Table 3.1.7(c)
      given: {alloy: ferrous, site: [base-metal, standard-weld, standard-weld, blind-weld, blind-weld],
              direction: [transverse, longitudinal, transverse, longitudinal, transverse],
              process: [gas-arc, gas-arc, plasma-arc, gas-arc, gas-arc]}
      expect: [4.32 mm, 12.70 mm, 5.08 mm, 127.0 mm, 12.70 mm]

- quantity: toughness
  title: Plane-strain fracture toughness
  symbol: K_IC
  unit: ksi*in^0.5
  clause: 3.1.7.4
  inputs: {printed: is_15_5ph, K: detail.flaw.growth.toughness, K_0: expected_toughness}
  cases:
    - {when: printed and not given(K), formula: 130 ksi * sqrt(1 in)}
    - {when: printed and given(K), formula: "min(K, 130 ksi * sqrt(1 in))"}
    - {when: not printed and not (has_value(K_0) and K > 1.25 * K_0), formula: K}
    - {when: otherwise, formula: K, worst: K_0, basis: derived, reason: The toughness is held against the one that is printed.}
  limits:
    - require: printed or not has_value(K_0) or K <= 2 * K_0
      message: The toughness, {K}, is over twice the {K_0} that may be expected of this material
  warnings:
    - when: printed and given(K) and K > 130 ksi * sqrt(1 in)
      message: The material is 15-5PH, so the toughness of 3.1.7.4, {K_IC}, is used in place of {K}
    - when: not printed and has_value(K_0) and 1.25 * K_0 < K <= 2 * K_0
      message: The toughness, {K}, is more than a quarter above the {K_0} that may be expected of this material
      sensitive: true
  examples:
    - {source: 3.1.7.4, given: {alloy: 15-5PH}, expect: 130.0 ksi*in^0.5}
    - {source: 3.1.7.4, given: {alloy: ferrous, detail.flaw.material.stainless_grade: 15-5PH, K: 280 ksi*in^0.5}, expect: 130.0 ksi*in^0.5}
    - {source: The stated band, worst: true, expect: [120 ksi*in^0.5, 100 ksi*in^0.5],
       given: {printed: false, K: [120 ksi*in^0.5, 130 ksi*in^0.5], K_0: 100 ksi*in^0.5}}

- quantity: flaw_concentration
  title: Stress concentration at the flaw
  symbol: K_t
  basis: assumed
  reason: >-
    The notch factor stands in for it, and leaves out any concentration that the S-N curve holds, such as a weld toe's.
    Give flaw.stress_concentration.
  inputs: {K_f: detail.notch_factor, K_0: detail.flaw.stress_concentration}
  formula: K_f
  given_by: K_0

- quantity: growth_cycles
  title: Cycles of the life, with the reliability factor
  symbol: N
  clause: 3.1.7.4
  inputs: {k_G: crack_growth_factor, n: annual_cycles, T_L: service.life}
  formula: k_G * n * T_L / 1 year
  examples:
    - {source: 3.1.7.4, given: {k_G: 1.5, n: 1000, T_L: 20 year}, expect: 30000}

- quantity: equivalent_range
  title: Equivalent stress range at the flaw
  symbol: S_e
  unit: ksi
  clause: 3.1.7.4
  basis: derived
  reason: >-
    The criteria name no method. Paris's law with no threshold and no retardation, and Newman and Raju's surface crack in
    tension, which is taken to break through at 0.8 of the thickness.
  inputs: {K_t: flaw_concentration, n_1: annual_growth, n: annual_cycles, m: detail.flaw.growth.exponent}
  formula: K_t * 1 ksi * (n_1 / n)^(1 / m)
  examples:
    - {source: "A steady range of 10 ksi, doubled by the notch", given: {K_t: 2, n_1: 5e6, n: 5000, m: 3}, expect: 20.0 ksi}

- quantity: flaw_stress
  title: Stress at the flaw under limit load
  symbol: f
  unit: ksi
  clause: 3.1.7.4
  inputs: {K_t: flaw_concentration, f_L: limit_stress, f_S: service_peak}
  cases:
    - {when: f_S <= f_L, formula: K_t * f_L}
    - {when: f_S > f_L, formula: K_t * f_S, basis: derived,
       reason: "The service stress passes the limit stress, and the cracked part must bear it too."}
  warnings:
    - {when: f_S > f_L, message: "The greatest service stress is above the limit stress, so the limit load needs review (3.2.6)"}

- quantity: final_depth
  title: Depth of the crack
  symbol: a
  unit: in
  range: positive
  clause: 3.1.7.4
  method: crack_after.depth
  inputs: &after
    <<: &crack {depth: initial_depth, length: initial_length, thickness: flaw_thickness, width: detail.flaw.width,
                stress_range: equivalent_range, rate: growth_rate,
                intensity_range: detail.flaw.growth.intensity_range, exponent: detail.flaw.growth.exponent}
    cycles: growth_cycles

- {quantity: final_length, range: positive, title: Length of the crack, symbol: l, unit: in, method: crack_after.length, inputs: *after}

- {quantity: final_severity, range: positive, title: Stress intensity for a unit stress, symbol: Y, unit: in^0.5,
   method: crack_after.severity, inputs: *after}

- {quantity: final_ligament, range: {at_least: 0, at_most: 1}, title: Share of the section that is left, symbol: k_N, method: crack_after.ligament,
   inputs: *after}

- {quantity: severing_cycles, range: not-negative, title: Cycles until the crack is half the width, symbol: N_W, method: crack_after.last_cycle,
   inputs: *after}

- quantity: critical_cycles
  title: Cycles until limit load breaks the part
  symbol: N_C
  range: not-negative
  clause: 3.1.7.4
  method: crack_life.critical
  inputs: &life {<<: *crack, stress: flaw_stress, toughness: toughness, strength: detail.flaw.material.yield_strength}

- quantity: breakthrough_cycles
  title: Cycles until the crack is through
  symbol: N_T
  range: not-negative
  clause: 3.1.7.4
  note: Or until it is half the width, if that comes first.
  method: crack_life.through
  inputs: *life

- quantity: residual_strength
  title: Residual strength
  symbol: F_R
  unit: ksi
  clause: 3.1.7.4
  note: Fracture, or yield of what is left. A part that is cracked across half its width has none.
  inputs: {N: growth_cycles, N_W: severing_cycles, K_IC: toughness, Y: final_severity, k_N: final_ligament,
           F_y: detail.flaw.material.yield_strength}
  cases:
    - {when: N < N_W, formula: "min(K_IC / Y, k_N * F_y)"}
    - {when: N >= N_W, formula: 0}

- criterion: 3.1.7.4
  title: Residual strength at limit load
  clause: 3.1.7.4
  subject: detail
  inputs: {<<: &wetted {exposure: detail.exposure, environment: detail.flaw.growth.environment}, f: flaw_stress,
           F_R: residual_strength}
  require: f <= F_R
  limits: &in_sea_water
    - require: exposure == 'dry' or environment == 'sea-water'
      message: A part that is immersed or exposed to spray needs crack growth data measured in sea water
  show: [final_depth, final_length]

- criterion: 3.1.7.4-life
  title: Flaw growth life
  clause: 3.1.7.4
  subject: detail
  inputs: {<<: *wetted, N: growth_cycles, N_C: critical_cycles}
  require: N <= N_C
  limits: *in_sea_water
  show: [breakthrough_cycles]

- axis: life_share
  title: Share of the factored life
  values: [0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1]

- {quantity: cycles_so_far, title: Cycles, symbol: N, inputs: {k: life_share, N_L: growth_cycles}, formula: k * N_L}

- {use: hydrofoil, as: so_far, title: so far, with: {growth_cycles: cycles_so_far}}

- listing: flaws
  title: Initial flaws and their growth
  clause: 3.1.7.4
  subject: detail
  tags: [materials]
  inputs: &flawed {flaw: detail.flaw}
  applies: given(flaw)
  columns: [flaw_thickness, initial_depth, initial_length, toughness, equivalent_range, growth_cycles, breakthrough_cycles, critical_cycles]

- listing: crack-growth
  title: Crack growth
  clause: 3.1.7.4
  subject: detail
  inputs: *flawed
  applies: given(flaw)
  columns: [life_share, cycles_so_far, so_far.final_depth, so_far.final_length, so_far.residual_strength]
  charts:
    - {kind: line, x: life_share, y: so_far.final_depth}
    - {kind: line, x: life_share, y: so_far.residual_strength}
