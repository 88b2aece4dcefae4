# The standard measures from the main gear. A flight manual gives stations from a datum, which may run either way.

- quantity: gear_base
  title: Main gear to auxiliary gear
  symbol: r_A
  unit: in
  clause: 130-2-f
  inputs: {r: aircraft.wheelbase, x_M: aircraft.main_gear.station, x_A: aircraft.auxiliary_gear.station}
  cases:
    - {when: not given(x_A), formula: r}
    - {when: given(x_A), formula: abs(x_A - x_M)}
  warnings:
    - when: given(x_A) and given(r) and abs(abs(x_A - x_M) - r) > 0.01 * r
      message: The stations of the gears replace the wheelbase of the aircraft on which this one is based
  examples:
    - {source: Appendix A, given: {aircraft: CH-46}, expect: 298.0 in}
    - {source: A nose gear ahead of the datum, given: {x_M: 150 in, x_A: -20 in}, expect: 170.0 in}

- quantity: cg_distance
  title: Main gear to centre of gravity
  symbol: X_CG
  unit: in
  clause: 130-2-f
  inputs: {X_G: aircraft.cg_offset, x_M: aircraft.main_gear.station, x_G: aircraft.cg_station}
  cases:
    - {when: not given(x_G), formula: X_G}
    - {when: given(x_G), formula: abs(x_G - x_M)}
  warnings:
    - when: given(x_G) and given(X_G) and abs(abs(x_G - x_M) - X_G) > 0.01 * X_G
      message: The station of the centre of gravity replaces the cg_offset of the aircraft on which this one is based
  examples:
    - {source: Appendix A, given: {aircraft: CH-46}, expect: 86.0 in}
    - {source: By subtraction, given: {x_M: 150 in, x_G: 110 in}, expect: 40.0 in}
