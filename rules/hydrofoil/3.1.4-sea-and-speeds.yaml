- quantity: water_weight
  title: Weight of sea water
  symbol: gamma
  unit: lbf/ft^3
  note: The figure that Figure 3.3.1 uses.
  formula: 64 lbf/ft^3
  examples:
    - {source: Figure 3.3.1a, expect: 64.0 lbf/ft^3}

- quantity: design_wave_height
  id: Table 10.1.2
  title: Average height of the highest tenth of the waves
  symbol: H_10
  unit: ft
  clause: "3.1.4"
  inputs: {H_s: craft.significant_wave_height}
  formula: 1.27 * H_s
  examples:
    - {source: Table 10.1.2, given: {H_s: 10 ft}, expect: 12.70 ft}

- criterion: 3.1.4
  title: Design sea identified
  clause: "3.1.4"
  subject: craft
  note: The clause sets no limit. The check is incomplete until the spec gives both the height and the period.
  inputs: {H_s: craft.significant_wave_height, T_s: craft.significant_wave_period}
  require: H_s > 0 and T_s > 0

- quantity: rough_water_speed
  title: Maximum foilborne rough water speed
  symbol: V_RW
  unit: knots
  clause: 3.1.5.3
  inputs: {V_C: craft.cruise_speed}
  formula: V_C + 5 knots
  examples:
    - {source: 3.1.5.3, given: {V_C: 45 knots}, expect: 50.0 knots}

- quantity: sink_speed
  title: Sink speed
  symbol: V_S
  unit: ft/s
  range: not-negative
  clause: 3.3.1.3.5
  formula: 5 ft/s
  examples:
    - {source: "3.3.1.3.5", expect: 5.00 ft/s}

- quantity: pitch_limit
  title: Greatest pitch from the design attitude
  symbol: theta_L
  unit: deg
  range: positive
  clause: 3.3.1.3.5
  basis: assumed
  reason: The clause names neither the ton nor the loading. They are taken as long tons at the maximum foilborne weight.
  inputs: {W_M: maximum_weight}
  cases:
    - {when: W_M <= 100 LT, formula: 5 deg}
    - {when: 100 LT < W_M < 200 LT, formula: 5 deg - 2 deg * (W_M - 100 LT) / 100 LT}
    - {when: W_M >= 200 LT, formula: 3 deg}
  examples:
    - {source: 3.3.1.3.5, given: {W_M: 60 LT}, expect: 5.00 deg}
    - {source: 3.3.1.3.5, given: {W_M: 175 LT}, expect: 3.50 deg}
    - {source: Appendix 10.3, given: {W_M: 200 LT}, expect: 3.00 deg}

- quantity: roll_limit
  title: Roll in the rough water maneuver
  symbol: phi_L
  unit: deg
  clause: 3.3.1.3.5
  note: The bank of a coordinated turn at the maximum turn rate, and at least 12 degrees.
  inputs: {V_RW: rough_water_speed, r: craft.turn_rate, g: gravity}
  formula: max(atan(V_RW * r / g), 12 deg)
  examples:
    - {source: 3.3.1.3.5, given: {V_RW: 50 knots, r: 2 deg/s}, expect: 12.0 deg}
    - {source: "V r = g banks 45 degrees", given: {V_RW: 98.0665 m/s, r: 0.1 rad/s}, expect: 45.0 deg}

- quantity: wave_slope_limit
  title: Greatest wave slope
  symbol: gamma_L
  unit: deg
  clause: 3.3.1.3.5
  formula: 12 deg
  examples:
    - {source: 3.3.1.3.5, expect: 12.0 deg}

- quantity: shortest_wave
  title: Shortest wave that need be considered
  symbol: L_min
  unit: ft
  clause: 3.3.1.3.1
  inputs: {H_10: design_wave_height}
  formula: 15 * H_10
  examples:
    - {source: 3.3.1.3.1, given: {H_10: 10 ft}, expect: 150.0 ft}

- listing: particulars
  title: Principal particulars
  clause: "4.1.1"
  subject: craft
  tags: [criteria]
  columns: [craft.length, craft.beam, craft.deck_height, maximum_weight]

- listing: design-speeds
  title: Design speeds
  clause: "3.1.5"
  subject: craft
  tags: [criteria, loads, hydroelastic]
  columns: [craft.maximum_speed, craft.cruise_speed, rough_water_speed, craft.hullborne_speed]

- listing: design-sea
  title: Design sea and attitudes at impact
  clause: "3.1.4"
  subject: craft
  tags: [criteria, loads]
  columns: [craft.significant_wave_height, craft.significant_wave_period, design_wave_height, shortest_wave, sink_speed,
            pitch_limit, roll_limit]
