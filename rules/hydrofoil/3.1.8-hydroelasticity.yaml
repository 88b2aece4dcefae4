- quantity: hydroelastic_speed
  title: Speed to be free of instability
  symbol: V_H
  unit: knots
  clause: "3.1.8"
  inputs: {V_M: craft.maximum_speed}
  formula: 1.6 * V_M
  examples:
    - {source: 3.1.8, given: {V_M: 50 knots}, expect: 80.0 knots}

- criterion: 3.1.8.1
  title: Control reversal
  clause: 3.1.8.1
  subject: foil
  inputs: {V_H: hydroelastic_speed, V_R: foil.hydroelastic.reversal_speed}
  require: V_H <= V_R

- criterion: 3.1.8.2
  title: Divergence
  clause: 3.1.8.2
  subject: foil
  inputs: {V_H: hydroelastic_speed, V_D: foil.hydroelastic.divergence_speed}
  require: V_H <= V_D

- criterion: 3.1.8.3
  title: Flutter
  clause: 3.1.8.3
  subject: foil
  inputs: {V_H: hydroelastic_speed, V_F: foil.hydroelastic.flutter_speed}
  require: V_H <= V_F
  examples:
    - {source: 3.1.8.3, given: {maximum_speed: 50 knots, V_F: 80 knots}, expect: pass}
    - {source: 3.1.8.3, given: {maximum_speed: 50 knots, V_F: 79 knots}, expect: fail}

- quantity: foil_mass
  title: Mass of the foil at its root, with the water that it moves
  symbol: m_F
  unit: slug/ft
  inputs: {rho: foil.section.material.density, A: foil_root.lens_area, gamma: water_weight, g: gravity, c_r: foil.root_chord}
  formula: rho * A + gamma / g * pi * c_r^2 / 4

- quantity: sway_frequency
  title: Frequency of the struts in sway
  symbol: f_1
  unit: Hz
  note: Wholly immersed cantilevers. All the weight but the struts' own is at the foot.
  inputs: {E: foil.strut.section.material.modulus, I: strut_root.lens_inertia, h: foil.strut.length, W_F: foil.weight,
           g: gravity, n_s: strut_count, rho: foil.strut.section.material.density, A: strut_root.lens_area,
           gamma: water_weight, c_s: foil.strut.chord}
  formula: >-
    sqrt(3 * E * I / h^3 / (max(W_F / (n_s * g) - rho * A * h, 0) + 33 / 140 * h * (rho * A + gamma / g * pi * c_s^2 / 4)))
    / (2 * pi)

- quantity: rocking_frequency
  title: Frequency of the tips rocking on the strut
  symbol: f_2
  unit: Hz
  note: The mass falls as the square of the chord.
  inputs: {E: foil.strut.section.material.modulus, I: strut_root.lens_inertia, h: foil.strut.length, m_F: foil_mass,
           a: tip_span, lambda: taper_ratio, n_s: strut_count}
  formula: sqrt(E * I / h * 15 * n_s / (m_F * a^3 * (1 + 3 * lambda + 6 * lambda^2))) / (2 * pi)

- quantity: flapping_frequency
  title: Frequency of the foil in bending
  symbol: f_3
  unit: Hz
  note: The lower of the tip as a uniform cantilever and the centre span as simply supported.
  inputs: {E: foil.section.material.modulus, I: foil_root.lens_inertia, m_F: foil_mass, a: tip_span, b: foil.span}
  formula: sqrt(E * I / m_F) / max(a^2 / 3.516, (b - 2 * a)^2 / pi^2) / (2 * pi)

- quantity: lowest_frequency
  title: Lowest natural frequency
  symbol: f
  unit: Hz
  clause: "3.2.10"
  basis: derived
  reason: >-
    Dunkerley's lower bound for uniform struts on a rigid foundation. A real foundation lowers it, and a second strut
    raises it. The natural_frequency of a hydroelastic analysis replaces it.
  inputs: {f_1: sway_frequency, f_2: rocking_frequency, f_3: flapping_frequency, k_t: strut_taper,
           f_W: foil.hydroelastic.natural_frequency}
  formula: 1 / sqrt(1 / f_1^2 + 1 / f_2^2 + 1 / f_3^2)
  worst: 0.75 * f
  given_by: f_W
  limits:
    - require: given(f_W) or k_t == 1
      message: The estimate is for a uniform strut, and this one tapers; give hydroelastic.natural_frequency

- criterion: 3.2.10
  title: Structural frequency
  clause: "3.2.10"
  subject: foil
  inputs: {f: lowest_frequency}
  require: 6 Hz <= f

- listing: hydroelastic-speeds
  title: Hydroelastic speeds
  clause: "4.1.5"
  subject: foil
  tags: [hydroelastic]
  columns: [hydroelastic_speed, foil.hydroelastic.reversal_speed, foil.hydroelastic.divergence_speed,
            foil.hydroelastic.flutter_speed]

- listing: foil-frequencies
  title: Masses and natural frequencies
  clause: "4.1.5"
  subject: foil
  tags: [hydroelastic]
  note: The three single modes are estimates, each with the rest of the structure rigid.
  columns: [foil.weight, foil_mass, sway_frequency, rocking_frequency, flapping_frequency, lowest_frequency,
            foil.hydroelastic.frequency_in_air]
