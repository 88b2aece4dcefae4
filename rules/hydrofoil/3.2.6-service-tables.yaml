# 3.2.6 asks that service loads be shown by sea state, heading and operating mode.

- {quantity: north_damage_by_heading, title: Damage in a year in the North Sea, symbol: d_N,
   inputs: {d: north_sea.sea_damage}, formula: d, sum_over: [wave_height, period_band]}
- {quantity: own_damage_by_heading, title: Damage in a year in the spec's seas, symbol: d_O,
   inputs: {d: own_sea.sea_damage}, formula: d, sum_over: [sea_state]}
- {quantity: heading_damage, title: Damage in a year, symbol: d,
   inputs: {own: service.scatter, d_O: own_damage_by_heading, d_N: north_damage_by_heading},
   cases: [{when: given(own), formula: d_O}, {when: otherwise, formula: d_N}],
   examples: [{source: The spec's table replaces Table 10.1.1, given: {sea_state.height: 2 m, d_O: 0.01, d_N: 0.02}, expect: 0.010}]}

- {quantity: north_cycles_by_heading, title: Cycles in a year in the North Sea, symbol: n_N,
   inputs: {n: north_sea.sea_cycles}, formula: n, sum_over: [wave_height, period_band]}
- {quantity: own_cycles_by_heading, title: Cycles in a year in the spec's seas, symbol: n_O,
   inputs: {n: own_sea.sea_cycles}, formula: n, sum_over: [sea_state]}
- {quantity: heading_cycles, title: Cycles in a year, symbol: n,
   inputs: {own: service.scatter, n_O: own_cycles_by_heading, n_N: north_cycles_by_heading},
   cases: [{when: given(own), formula: n_O}, {when: otherwise, formula: n_N}],
   examples: [{source: The spec's table replaces Table 10.1.1, given: {sea_state.height: 2 m, n_O: 100, n_N: 200}, expect: 100}]}

- {quantity: damage_by_height, title: Damage in a year, symbol: d, inputs: {d: north_sea.sea_damage}, formula: d,
   sum_over: [curve, heading, period_band]}
- {quantity: cycles_by_height, title: Cycles in a year, symbol: n, inputs: {n: north_sea.sea_cycles}, formula: n,
   sum_over: [curve, heading, period_band]}
- {quantity: damage_by_own_sea, title: Damage in a year, symbol: d, inputs: {d: own_sea.sea_damage}, formula: d,
   sum_over: [curve, heading]}
- {quantity: cycles_by_own_sea, title: Cycles in a year, symbol: n, inputs: {n: own_sea.sea_cycles}, formula: n,
   sum_over: [curve, heading]}

- listing: service-loads
  title: Service loads against limit loads
  clause: "3.2.6"
  subject: detail
  tags: [loads]
  columns: [annual_cycles, service_peak, limit_stress, annual_damage, fatigue_reliability_factor, fatigue_life]

- listing: damage-by-sea-state
  title: Fatigue damage by sea state
  clause: "3.2.6"
  subject: detail
  tags: [loads]
  inputs: &waves {responses: detail.responses, own: service.scatter}
  applies: given(responses) and not given(own)
  columns: [wave_height, cycles_by_height, damage_by_height]
  charts: [{kind: bar, x: wave_height, y: damage_by_height}]

- listing: damage-by-own-sea-state
  title: Fatigue damage by sea state
  clause: "3.2.6"
  subject: detail
  tags: [loads]
  inputs: *waves
  applies: given(responses) and given(own)
  columns: [sea_state.height, sea_state.period, cycles_by_own_sea, damage_by_own_sea]
  charts: [{kind: bar, x: sea_state.height, y: damage_by_own_sea}]

- listing: damage-by-heading
  title: Service loads by mode and heading
  clause: "3.2.6"
  subject: detail
  tags: [loads]
  inputs: {responses: detail.responses, heading: heading, headings: curve.headings}
  applies: given(responses) and heading in headings
  columns: [curve.mode, heading_cycles, heading_damage]
