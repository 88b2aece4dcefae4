- input: shock_spectra
  describes: load
  used_if: a member is the foundation of equipment
  title: Shock spectra
  evidence: true
  note: Figures 3.1.2 and 3.1.3, which are lost from the available copy. Straight between points on logarithmic scales.
  fields:
    points:
      axis: shock_point
      required: true
      fields:
        frequency: {unit: Hz, required: true, above: 0}
        forward: {unit: g, above: 0, title: In the forward third, describes: background}
        aft: {unit: g, above: 0, title: In the after two thirds, describes: background}

- input: vibration_spectra
  describes: load
  used_if: a member is the foundation of equipment
  title: Vibration environment
  evidence: true
  note: Figures 3.1.4 and 3.1.5, which are lost too, or data that apply better.
  fields:
    amplification: {type: number, symbol: Q, at_least: 1, default: 10, basis: assumed, title: Amplification at resonance,
                    reason: 5 % of critical damping is customary for mounted equipment.}
    points:
      axis: vibration_point
      required: true
      fields:
        frequency: {unit: Hz, required: true, above: 0}
        sinusoidal: {unit: g, above: 0}
        random: {unit: g^2/Hz, above: 0}

- quantity: is_lightweight
  title: Equipment of 1350 N or less
  type: boolean
  clause: "3.1.9"
  inputs: {W: member.weight}
  formula: W <= 1350 N
  examples:
    - {source: 3.1.9, given: {W: [1350 N, 1351 N]}, expect: [true, false]}

- quantity: equipment_frequency
  title: Natural frequency of the equipment
  symbol: f
  unit: Hz
  clause: "3.1.9"
  inputs: {W: member.weight, f_0: member.frequency}
  given_by: f_0
  cases:
    - {when: W < 20 N, formula: 200 Hz}
    - {when: 20 N <= W <= 110 N, formula: 100 Hz}
    - {when: 110 N < W <= 335 N, formula: 50 Hz}
    - {when: 335 N < W <= 670 N, formula: 35 Hz, basis: corrected, reason: The band's end is garbled; the next starts at 670.1 N.}
    - {when: 670 N < W <= 1350 N, formula: 20 Hz}
  limits:
    - {require: W <= 1350 N, message: The guideline of 3.1.9 ends at 1350 N; give the equipment's frequency}
  examples:
    - {source: 3.1.9, given: {W: [10 N, 20 N, 300 N, 670 N, 1350 N]}, expect: [200 Hz, 100 Hz, 50 Hz, 35 Hz, 20 Hz]}
    - {source: 3.1.9, expect: [200 Hz, 100 Hz, 50 Hz, 50 Hz, 35 Hz, 20 Hz],
       given: {W: [19.9 N, 110 N, 110.1 N, 335 N, 335.1 N, 670.1 N]}}
    - {source: 3.1.9, given: {W: 1351 N}, expect: out-of-range}

- {quantity: forward_shock, range: positive, title: Shock in the forward third, symbol: a_F, unit: g, clause: "3.1.9",
   method: spectrum_at.value, over: [shock_point],
   inputs: {frequency: equipment_frequency, frequencies: shock_point.frequency, values: shock_point.forward}}

- {quantity: aft_shock, range: positive, title: Shock in the after two thirds, symbol: a_A, unit: g, clause: "3.1.9",
   method: spectrum_at.value, over: [shock_point],
   inputs: {frequency: equipment_frequency, frequencies: shock_point.frequency, values: shock_point.aft}}

- quantity: spectrum_shock_factor
  title: Load factor from the shock spectrum
  symbol: n_S
  clause: "3.1.9"
  inputs: {x: member.x, L: craft.length, a_F: forward_shock, a_A: aft_shock, g: gravity}
  cases:
    - {when: x <= L / 3, formula: a_F / g}
    - {when: x > L / 3, formula: a_A / g}
  examples:
    - {source: "3.1.9: the forward third", given: {x: [39 ft, 41 ft], L: 120 ft, a_F: 9 g, a_A: 5 g}, expect: [9.0, 5.0]}

- {quantity: sinusoidal_vibration, range: positive, title: Sinusoidal vibration, symbol: a_S, unit: g, clause: "3.1.9",
   method: spectrum_at.value, over: [vibration_point],
   inputs: {frequency: equipment_frequency, frequencies: vibration_point.frequency, values: vibration_point.sinusoidal}}

- {quantity: random_vibration, range: positive, title: Density of random vibration, symbol: S_a, unit: g^2/Hz, clause: "3.1.9",
   method: density_at.value, over: [vibration_point],
   inputs: {frequency: equipment_frequency, frequencies: vibration_point.frequency, values: vibration_point.random}}

- quantity: vibration_factor
  title: Load factor from vibration
  symbol: n_V
  clause: "3.1.9"
  basis: derived
  reason: The greater of the sinusoid at resonance, and three standard deviations of the random response by Miles's equation.
  inputs: {Q: vibration_spectra.amplification, a_S: sinusoidal_vibration, S_a: random_vibration, f: equipment_frequency,
           g: gravity}
  formula: max(Q * a_S, 3 * sqrt(pi / 2 * Q * f * S_a)) / g
  examples:
    - {source: "Miles: 7.93 g rms", given: {Q: 10, a_S: 1 g, S_a: 0.04 g^2/Hz, f: 100 Hz}, expect: 23.8}

- quantity: equipment_factor
  title: Load factor in each direction
  symbol: n
  clause: "3.1.9"
  note: For heavier equipment the shock factor never passes the inertia factor, whose case then covers it.
  inputs: {load: member_load, light: is_lightweight, n_S: spectrum_shock_factor, n_V: vibration_factor}
  applies: load in ('shock', 'vibration') and light
  otherwise: Equipment over 1350 N is held to the inertia factors of 3.3.1.4
  cases:
    - {when: load == 'shock', formula: n_S}
    - {when: load == 'vibration', formula: n_V}
  examples:
    - {source: "3.1.9", given: {load: shock, light: true, n_S: 20, n_V: 5}, expect: 20.0}
    - {source: "3.1.9", given: {load: vibration, light: true, n_S: 20, n_V: 5}, expect: 5.0}
