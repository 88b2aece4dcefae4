# Doppler shift for a satellite in the worst direction. A steady speed adds to the shift, and not to its rates.

- {parameter: carrier_frequency, unit: GHz, symbol: f, title: Carrier frequency, above: 0}

- quantity: speed_of_light
  title: Speed of light
  symbol: c
  unit: ft/s
  formula: 299792458 m/s
  examples:
    - {source: The customary figure, expect: 9.836e8 ft/s}

- for_each: [name, words, symbol, unit, v, motion, source, example, expect, tolerance]
  rows:
    - [shift, shift, f_d, Hz, v, velocity, &tables SATCOM Tables 11 and 14, 40.8 ft/s, 331, 0.5%]
    - [rate, rate, f_r, Hz/s, a, acceleration, *tables, 33.2 ft/s^2, 270, ""]
    - [rate_change, rate change, f_j, Hz/s^2, j, jerk, *tables, 64.8 ft/s^3, 527, ""]
    - [shift_under_way, shift with the ship's speed, f_du, Hz, v_u, velocity_under_way, Arithmetic, 30 m/s, 800.6, ""]
  entries:
    - quantity: doppler_<name>
      title: Doppler <words>
      symbol: <symbol>
      unit: <unit>
      clause: SATCOM Table 14
      inputs: {f: carrier_frequency, <v>: <motion>, c: speed_of_light}
      formula: f * <v> / c
      examples:
        - {source: <source>, given: {f: 8 GHz, <v>: <example>}, expect: <expect> <unit>, tolerance: <tolerance>}
