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
  examples:
    - {source: A square foot of steel and a cylinder of sea water 4 ft across, expect: 40.23 slug/ft,
       given: {rho: 490 lb/ft^3, A: 1 ft^2, c_r: 4 ft}}

- quantity: pod_water
  title: Mass of the water that the pod moves sideways
  symbol: m_P
  unit: slug
  inputs: {podded: has_pod, gamma: water_weight, g: gravity, d_P: foil.pod.diameter, l_P: foil.pod.length}
  cases:
    - {when: podded, formula: gamma / g * pi * d_P^2 / 4 * l_P}
    - {when: otherwise, formula: 0}
  examples:
    - {source: "A cylinder moves its own volume, 31.42 ft^3", given: {d_P: 24 in, l_P: 10 ft}, expect: 62.5 slug}

- quantity: foot_mass
  title: Mass at the foot of a strut
  symbol: m_0
  unit: slug
  note: All the weight but the struts' own is at the foot.
  inputs: {W_F: foil.weight, g: gravity, n_s: strut_count, rho: foil.strut.section.material.density,
           A: strut_root.lens_area, h: foil.strut.length, m_P: pod_water}
  formula: max(W_F / (n_s * g) - rho * A * h, 0) + m_P
  examples:
    - {source: "Half of 20 kip, less a strut of 4.9 kip, is 158.5 slugs", expect: 168.5 slug,
       given: {W_F: 20 kip, n_s: 2, rho: 490 lb/ft^3, A: 1 ft^2, h: 10 ft, m_P: 10 slug}}

- quantity: sway_frequency
  title: Frequency of the struts in sway
  symbol: f_1
  unit: Hz
  note: Wholly immersed cantilevers. Dunkerley's sum of the mass at the foot and the strut's own first mode.
  inputs: {E: foil.strut.section.material.modulus, I: strut_root.lens_inertia, h: foil.strut.length, m_0: foot_mass,
           rho: foil.strut.section.material.density, A: strut_root.lens_area, gamma: water_weight, g: gravity,
           c_s: foil.strut.chord}
  formula: sqrt(E * I / h^3 / (m_0 / 3 + h * (rho * A + gamma / g * pi * c_s^2 / 4) / 3.516^2)) / (2 * pi)
  examples:
    - {source: "A uniform cantilever of 402.3 slugs, whose first root is 1.8751", expect: 18.34 Hz,
       given: &strut {E: 30000 ksi, I: 0.1 ft^4, h: 10 ft, rho: 490 lb/ft^3, A: 1 ft^2, c_s: 4 ft, m_0: 0 slug}}
    - {source: "With as much again at its end, the root is 1.2479", expect: 8.122 Hz, tolerance: 0.3%,
       given: {<<: *strut, m_0: 402.3 slug}}

- quantity: rocking_frequency
  title: Frequency of the tips rocking on the strut
  symbol: f_2
  unit: Hz
  note: The mass falls as the square of the chord.
  inputs: {E: foil.strut.section.material.modulus, I: strut_root.lens_inertia, h: foil.strut.length, m_F: foil_mass,
           a: tip_span, lambda: taper_ratio, n_s: strut_count}
  formula: sqrt(E * I / h * 15 * n_s / (m_F * a^3 * (1 + 3 * lambda + 6 * lambda^2))) / (2 * pi)
  examples:
    - {source: "Two tips of 1333 slug ft^2 each by integration, on a spring of E I / h", expect: 20.26 Hz,
       given: {E: 30000 ksi, I: 0.1 ft^4, h: 10 ft, m_F: 10 slug/ft, a: 10 ft, lambda: 0.5, n_s: 1}}

- quantity: flapping_frequency
  title: Frequency of the foil in bending
  symbol: f_3
  unit: Hz
  note: The lower of the tip as a uniform cantilever and the centre span as simply supported.
  inputs: {E: foil.section.material.modulus, I: foil_root.lens_inertia, m_F: foil_mass, a: tip_span, b: foil.span}
  formula: sqrt(E * I / m_F) / max(a^2 / 3.516, (b - 2 * a)^2 / pi^2) / (2 * pi)
  examples:
    - {source: "A uniform cantilever, whose first root is 1.8751", expect: 18.39 Hz,
       given: {E: 30000 ksi, I: 0.1 ft^4, m_F: 40 slug/ft, a: 10 ft, b: 20 ft}}
    - {source: "A simply supported span of 30 ft, whose first root is pi", expect: 5.736 Hz,
       given: {E: 30000 ksi, I: 0.1 ft^4, m_F: 40 slug/ft, a: 5 ft, b: 40 ft}}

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
  examples:
    - {source: "One mass on springs of 4, 9 and 36 in series, which make 18 / 7", expect: 8.018 Hz,
       given: {f_1: 10 Hz, f_2: 15 Hz, f_3: 30 Hz, k_t: 1}}

- criterion: 3.2.10
  title: Structural frequency
  clause: "3.2.10"
  subject: foil
  inputs: {f: lowest_frequency}
  require: 6 Hz <= f
  examples:
    - {source: 3.2.10, given: {f: 6 Hz}, expect: pass}
    - {source: 3.2.10, given: {f: 5.99 Hz}, expect: fail}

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
