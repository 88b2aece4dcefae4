# Doppler shift for a satellite in the worst direction. A steady speed adds to the shift, and not to its rates.

- {parameter: carrier_frequency, unit: GHz, symbol: f, title: Carrier frequency, above: 0}

- quantity: speed_of_light
  title: Speed of light
  symbol: c
  unit: ft/s
  formula: 299792458 m/s
  examples:
    - {source: The customary figure, expect: 9.836e8 ft/s}

- quantity: doppler_shift
  title: Doppler shift
  symbol: f_d
  unit: Hz
  clause: SATCOM Table 14
  inputs: {f: carrier_frequency, v: velocity, c: speed_of_light}
  formula: f * v / c
  examples:
    - {source: "SATCOM Tables 11 and 14", given: {f: 8 GHz, v: 40.8 ft/s}, expect: 331 Hz, tolerance: 0.5%}

- quantity: doppler_rate
  title: Doppler rate
  symbol: f_r
  unit: Hz/s
  clause: SATCOM Table 14
  inputs: {f: carrier_frequency, a: acceleration, c: speed_of_light}
  formula: f * a / c
  examples:
    - {source: "SATCOM Tables 11 and 14", given: {f: 8 GHz, a: 33.2 ft/s^2}, expect: 270 Hz/s}

- quantity: doppler_rate_change
  title: Doppler rate change
  symbol: f_j
  unit: Hz/s^2
  clause: SATCOM Table 14
  inputs: {f: carrier_frequency, j: jerk, c: speed_of_light}
  formula: f * j / c
  examples:
    - {source: "SATCOM Tables 11 and 14", given: {f: 8 GHz, j: 64.8 ft/s^3}, expect: 527 Hz/s^2}

- quantity: doppler_shift_under_way
  title: Doppler shift with the ship's speed
  symbol: f_du
  unit: Hz
  clause: SATCOM Table 14
  inputs: {f: carrier_frequency, v_u: velocity_under_way, c: speed_of_light}
  formula: f * v_u / c
  examples:
    - {source: Arithmetic, given: {f: 8 GHz, v_u: 30 m/s}, expect: 800.6 Hz}
