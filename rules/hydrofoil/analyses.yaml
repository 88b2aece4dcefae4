# What a cited analysis of plating, a stiffener, an actuator or a gun's blast is held against.

- quantity: analysed_yield_ratio
  title: Analysed pressure at the permitted set over that of a long strip
  symbol: k_A
  range: positive
  inputs: {p_A: panel.analysis.yield_pressure, M_0: plastic_plate_moment, b: panel.stiffener.spacing, m: membrane_factor}
  formula: p_A / (16 * M_0 / b^2 * m)
  examples:
    - {source: "Three hinges, p b^2 / 8 = 2 M_0", given: {p_A: 640 psi, M_0: 2000 in*lbf/in, b: 10 in, m: 1}, expect: 2.00}

- quantity: strip_failure_pressure
  title: Pressure at which a long strip fails
  symbol: p_0
  unit: psi
  inputs: {F_y: panel.plate.material.yield_strength, F_u: panel.plate.material.ultimate_strength, t: panel.plate.thickness,
           b: panel.stiffener.spacing, m_u: rupture_membrane_factor}
  formula: min(2 * (F_y + F_u) * (t / b)^2 * m_u, 2 * F_u * t / (sqrt(3) * b))
  examples:
    - {source: Three hinges of 625 in lbf/in, given: {F_y: 30 ksi, F_u: 50 ksi, t: 0.25 in, b: 10 in, m_u: 1}, expect: 100.0 psi}

- {quantity: analysed_ultimate_ratio, title: Analysed pressure at failure over that of a long strip, symbol: k_A, range: positive,
   inputs: {p_A: panel.analysis.ultimate_pressure, p_0: strip_failure_pressure}, formula: p_A / p_0}

- {quantity: simple_beam_stress, title: Stress by beam theory under the analysed pressure, symbol: f_0, unit: ksi,
   range: not-negative, inputs: {M: beam_moment, SM: least_modulus, p: beam_pressure, p_A: beam.analysis.pressure},
   formula: M / SM * p_A / p}

- quantity: analysed_beam_stress
  title: Stress in the analysis
  symbol: f_A
  unit: ksi
  inputs: {f: beam.analysis.stress, f_0: simple_beam_stress}
  cases:
    - {when: not (has_value(f_0) and f < 0.5 * f_0), formula: f}
    - {when: otherwise, formula: f, worst: f_0, basis: derived, reason: The analysis is held against beam theory. The band is ours.}
  limits:
    - require: not (has_value(f_0) and f < 0.1 * f_0)
      message: "{title}: {f} is under a tenth of the {f_0} of beam theory"
  warnings:
    - when: has_value(f_0) and 0.1 * f_0 <= f < 0.5 * f_0
      message: "{title}: {f} is under half of the {f_0} of beam theory"
      sensitive: true
  examples:
    - {source: The stated band, given: {f: 6 ksi, f_0: 10 ksi}, worst: true, expect: 6.00 ksi}
    - {source: The stated band, given: {f: 4 ksi, f_0: 10 ksi}, worst: true, expect: 10.0 ksi}

- {quantity: relief_force, title: Force of the actuator at its relief pressure, symbol: F_0, unit: kip,
   inputs: {p_R: member.actuator.relief_pressure, A_P: member.actuator.piston_area}, formula: p_R * A_P}

- quantity: formula_blast_pressure
  title: Gun blast pressure by the clause's formula
  symbol: p_F
  unit: psi
  clause: 3.1.10.1
  inputs: {delta: panel.gun.blast_angle, x_g: panel.gun.muzzle_distance, d: panel.gun.bore}
  formula: 200 psi * (1 + cos(delta))^2 / (x_g / d)^1.5
  examples:
    - {source: 3.1.10.1, given: {delta: 90 deg, x_g: 100 in, d: 1 in}, expect: 0.200 psi}
