# A section on plating under uniform pressure. Stiffeners and frames bind the parameters.

- record: pressure_analysis
  title: Own analysis
  evidence: true
  note: A linear analysis of the member. Its stress is scaled to each pressure that the criteria give.
  fields:
    pressure: {unit: psi, symbol: p_A, title: Pressure analysed, required: true, above: 0}
    stress: {unit: ksi, symbol: f_A, title: Greatest equivalent stress, required: true, above: 0}

- parameter: beam
  fields: &beam
    section: {record: section}
    material: {record: material}
    span: {unit: in, symbol: L, above: 0, usual: [8 in, 40 ft]}
    ends:
      choices: [fixed, pinned]
      default: pinned
      basis: assumed
      reason: The safe side. A member that runs on through its supports under the same pressure is fixed.
    unbraced_length: {unit: in, symbol: L_b, above: 0, usual: [4 in, 40 ft], note: Between tripping brackets.}
    analysis: {record: pressure_analysis}

- input: panels
  fields:
    stiffener: {fields: *beam}
    frame: {fields: *beam}

- {parameter: beam_spacing, title: Spacing, symbol: b, unit: in, above: 0}
- {parameter: beam_pressure, title: Limit pressure, symbol: p, unit: psi, at_least: 0}

- quantity: beam_yield
  title: Yield strength
  symbol: F_y
  unit: ksi
  note: The lesser of the section's and the plating's.
  inputs: {F_S: beam.material.yield_strength, F_P: panel.plate.material.yield_strength}
  formula: min(F_S, F_P)

- quantity: beam_ultimate
  title: Ultimate strength
  symbol: F_u
  unit: ksi
  note: The lesser of the section's and the plating's.
  inputs: {F_S: beam.material.ultimate_strength, F_P: panel.plate.material.ultimate_strength}
  formula: min(F_S, F_P)

- quantity: effective_breadth
  title: Effective breadth of plating
  symbol: b_e
  unit: in
  basis: assumed
  reason: DDS 100-4 is not available. Von Karman's width after buckling, and a third of the span for shear lag.
  inputs: {b: beam_spacing, t: panel.plate.thickness, E: panel.plate.material.modulus, L: beam.span,
           F_y: panel.plate.material.yield_strength, E_S: beam.material.modulus}
  formula: min(b, 1.9 * t * sqrt(E / F_y), L / 3)
  limits:
    - {require: 0.9 <= E_S / E <= 1.1, message: "The section and its plating differ in modulus, and do not act as one"}
  examples:
    - {source: The width at which Bryan's 3.615 E (t / b)^2 is the yield strength, expect: 15.0 in,
       given: {b: 20 in, t: 0.25 in, E: 30000 ksi, E_S: 30000 ksi, F_y: 30 ksi, L: 100 in}}

- quantity: beam_moment
  title: Bending moment
  symbol: M
  unit: in*kip
  inputs: {ends: beam.ends, p: beam_pressure, b: beam_spacing, L: beam.span}
  cases:
    - {when: ends == 'fixed', formula: p * b * L^2 / 12}
    - {when: ends == 'pinned', formula: p * b * L^2 / 8}
  examples:
    - {source: Beam statics, given: {ends: fixed, p: 100 psi, b: 10 in, L: 60 in}, expect: 300.0 in*kip}
    - {source: Beam statics, given: {ends: pinned, p: 100 psi, b: 10 in, L: 60 in}, expect: 450.0 in*kip}

- quantity: beam_reaction
  title: End reaction
  symbol: V
  unit: kip
  inputs: {p: beam_pressure, b: beam_spacing, L: beam.span}
  formula: p * b * L / 2
  examples:
    - {source: Beam statics, given: {p: 100 psi, b: 10 in, L: 60 in}, expect: 30.0 kip}

- quantity: beam_stress
  title: Stress from bending and shear
  symbol: f_e
  unit: ksi
  clause: "4.1.4"
  inputs: {analysis: beam.analysis, f_A: beam.analysis.stress, p_A: beam.analysis.pressure, p: beam_pressure,
           M: beam_moment, SM: least_modulus, V: beam_reaction, A_S: shear_area, shape: section.shape, k_L: angle_stress_factor}
  cases:
    - {when: given(analysis), formula: f_A * p / p_A}
    - {when: not given(analysis) and given(shape) and shape == 'angle', formula: "von_mises(k_L * M / SM, V / A_S)"}
    - {when: otherwise, formula: "von_mises(M / SM, V / A_S)", basis: derived,
       reason: "DDS 100-4 is not available. Von Mises, with the greatest moment and the greatest shear taken together."}
  examples:
    - {source: "Von Mises, from principal stresses of 40 and -10 ksi", expect: 45.83 ksi,
       given: {M: 30 in*kip, SM: 1 in^3, V: 20 kip, A_S: 1 in^2}}

- quantity: beam_deflection
  title: Deflection
  symbol: delta
  unit: in
  note: From bending and shear. The web has a rectangle's five sixths of its area for shear.
  inputs: {ends: beam.ends, p: beam_pressure, b: beam_spacing, L: beam.span, E: beam.material.modulus, I: inertia,
           nu: beam.material.poisson_ratio, A_S: shear_area, k_I: angle_deflection_factor}
  cases:
    - {when: ends == 'fixed', formula: p * b * L^2 / E * (k_I * L^2 / (384 * I) + 0.3 * (1 + nu) / A_S)}
    - {when: ends == 'pinned', formula: p * b * L^2 / E * (5 * k_I * L^2 / (384 * I) + 0.3 * (1 + nu) / A_S)}
  examples:
    - {source: "w L^4 / (384 E I) = 0.1298 in, and 1.2 M / (G A) = 0.054 in", expect: 0.1838 in,
       given: {ends: fixed, p: 100 psi, b: 10 in, L: 60 in, E: 26000 ksi, nu: 0.3, I: 10 in^4, A_S: 1 in^2}}
    - {source: "Five times the bending, and the same shear", expect: 0.7030 in,
       given: {ends: pinned, p: 100 psi, b: 10 in, L: 60 in, E: 26000 ksi, nu: 0.3, I: 10 in^4, A_S: 1 in^2}}

- quantity: beam_euler_stress
  title: Elastic buckling stress as a column
  symbol: sigma_E
  unit: ksi
  note: Pin-ended, since neighbouring spans buckle to opposite sides. The web's shear, and tripping over the unbraced length, are included.
  inputs: {E: beam.material.modulus, I: inertia, A: plated_area, L: beam.span, A_S: shear_area, sigma_T: column_tripping_stress}
  formula: min(euler_load(E, I, L) / (A * engesser_factor(I, A_S, L)), sigma_T)
  examples:
    - {source: "Euler's 28.62 ksi at L / r = 100, in series with G A_S / A of 278.8 ksi", expect: 25.96 ksi,
       given: {E: 29000 ksi, I: 160 in^4, A: 40 in^2, L: 200 in, A_S: 1 in^2, sigma_T: 99 ksi}}

- quantity: unbraced_length
  title: Unbraced length
  symbol: L_b
  unit: in
  inputs: {L: beam.span, L_0: beam.unbraced_length}
  formula: L
  given_by: L_0

- quantity: toe_polar_moment
  title: Polar moment about the toe
  symbol: I_p
  unit: in^4
  inputs: &open_shape {shape: section.shape, d: section.depth, t_w: section.web_thickness, b_f: section.flange_width,
                       t_f: section.flange_thickness}
  cases:
    - {when: shape == 'flat-bar', formula: "web_polar_moment(d, t_w)"}
    - {when: shape == 'angle', formula: "angle_polar_moment(d, t_w, b_f, t_f)"}
    - {when: "shape in ('tee', 'wide-flange')", formula: "tee_polar_moment(d, t_w, b_f, t_f)"}
    - {when: shape == 'box', formula: 2 * t_w * d * (d^2 / 3 + b_f^2 / 4) + b_f * t_f * (d^2 + b_f^2 / 6)}
  examples:
    - source: "Thin walls about the middle of the foot: 2 (33.33 + 9) at the sides, 1.8 at the foot and 61.8 at the top"
      given: {shape: box, d: 10 in, t_w: 0.1 in, b_f: 6 in, t_f: 0.1 in}
      expect: 148.3 in^4

- quantity: twisting_stress
  title: Tripping stress of a long section
  symbol: sigma_J
  unit: ksi
  note: G J over the polar moment about the toe.
  inputs: {<<: *open_shape, E: beam.material.modulus, nu: beam.material.poisson_ratio, I_p: toe_polar_moment,
           J: box_torsion_constant}
  cases:
    - {when: shape == 'flat-bar', formula: "modulus_of_rigidity(E, nu) * d * t_w^3 / (3 * I_p)"}
    - when: shape in ('tee', 'angle', 'wide-flange')
      formula: modulus_of_rigidity(E, nu) * (d * t_w^3 + b_f * t_f^3) / (3 * I_p)
    - {when: shape == 'box', formula: "modulus_of_rigidity(E, nu) * J / I_p"}
  examples:
    - {source: G J / I_p, given: {shape: box, E: 26000 ksi, nu: 0.3, J: 1 in^4, I_p: 4 in^4}, expect: 2500 ksi}

- quantity: warping_stress
  title: Tripping stress added by the flange
  symbol: sigma_W
  unit: ksi
  note: An angle's flange is given the stiffness of a tee's, which is the less.
  inputs: {shape: section.shape, d: section.depth, b_f: section.flange_width, t_f: section.flange_thickness,
           E: beam.material.modulus, L_b: unbraced_length, I_p: toe_polar_moment}
  cases:
    - {when: "shape in ('flat-bar', 'box')", formula: 0}
    - when: shape in ('tee', 'angle', 'wide-flange')
      formula: warping_tripping_stress(E, tee_warping_constant(d, b_f, t_f), I_p, L_b)
  examples:
    - {source: "A flange alone is Euler's column: 4 in^4 and 1 in^2, at a lever of 10 in", expect: 114.5 ksi,
       given: {shape: tee, d: 10 in, b_f: 6.9282 in, t_f: 0.14434 in, E: 29000 ksi, L_b: 100 in, I_p: 100 in^4}}

- quantity: column_tripping_stress
  title: Elastic tripping stress in compression
  symbol: sigma_T
  unit: ksi
  note: The plating is taken to give no restraint against rotation.
  inputs: {sigma_J: twisting_stress, sigma_W: warping_stress}
  formula: sigma_J + sigma_W

- quantity: bending_tripping_stress
  title: Elastic tripping stress in bending
  symbol: sigma_T
  unit: ksi
  basis: derived
  reason: >-
    With fixed ends and no brackets the moment falls away from the supports, and by the energy method the flange's part is
    2.8 times that under a uniform stress. Otherwise the stress is taken as uniform.
  inputs: {ends: beam.ends, sigma_J: twisting_stress, sigma_W: warping_stress, L_b: unbraced_length, L: beam.span}
  cases:
    - {when: ends == 'fixed', formula: "sigma_J + sigma_W * max(1, 2.8 * (L_b / L)^2)"}
    - {when: ends == 'pinned', formula: sigma_J + sigma_W}
  examples:
    - {source: "The energy method, for the moments of a fixed span", expect: 38.0 ksi,
       given: {ends: fixed, sigma_J: 10 ksi, sigma_W: 10 ksi, L_b: 60 in, L: 60 in}}
    - {source: An even stress, given: {ends: pinned, sigma_J: 10 ksi, sigma_W: 10 ksi}, expect: 20.0 ksi}

- quantity: wall_buckling_stress
  title: Elastic buckling stress of the web or flange
  symbol: sigma_P
  unit: ksi
  range: positive
  note: Long plates in uniform compression, with k = 4 for a web and 0.425 for an outstand.
  inputs: {<<: *open_shape, E: beam.material.modulus, nu: beam.material.poisson_ratio}
  cases:
    - {when: shape == 'flat-bar', formula: "plate_buckling(0.425, E, nu, t_w, d)"}
    - {when: shape == 'angle', formula: "min(plate_buckling(4, E, nu, t_w, d), plate_buckling(0.425, E, nu, t_f, b_f))"}
    - when: shape in ('tee', 'wide-flange')
      formula: min(plate_buckling(4, E, nu, t_w, d), plate_buckling(0.425, E, nu, t_f, b_f / 2))
    - {when: shape == 'box', formula: "min(plate_buckling(4, E, nu, t_w, d), plate_buckling(4, E, nu, t_f, b_f))"}
  examples:
    - {source: "Bryan: 3.615 E (t / b)^2", expect: 37.6 ksi,
       given: {shape: box, d: 10 in, t_w: 0.2 in, b_f: 4 in, t_f: 0.5 in, E: 26000 ksi, nu: 0.3}}
    - {source: "Bryan: 3.615 E (t / b)^2", expect: 37.6 ksi,
       given: {shape: box, d: 4 in, t_w: 0.5 in, b_f: 10 in, t_f: 0.2 in, E: 26000 ksi, nu: 0.3}}
    - {source: A long outstand twists at G (t / b)^2, expect: 25.0 ksi, tolerance: 0.2%,
       given: {shape: flat-bar, d: 5 in, t_w: 0.25 in, E: 26000 ksi, nu: 0.3}}
    - {source: A long outstand twists at G (t / b)^2, expect: 25.0 ksi, tolerance: 0.2%,
       given: {shape: angle, d: 5 in, t_w: 0.5 in, b_f: 5 in, t_f: 0.25 in, E: 26000 ksi, nu: 0.3}}
    - {source: A long outstand twists at G (t / b)^2, expect: 25.0 ksi, tolerance: 0.2%,
       given: {shape: tee, d: 5 in, t_w: 0.5 in, b_f: 10 in, t_f: 0.25 in, E: 26000 ksi, nu: 0.3}}
    - {source: "Bryan: 3.615 E (t / b)^2", expect: 37.6 ksi,
       given: {shape: angle, d: 10 in, t_w: 0.2 in, b_f: 4 in, t_f: 0.5 in, E: 26000 ksi, nu: 0.3}}
    - {source: "Bryan: 3.615 E (t / b)^2", expect: 37.6 ksi,
       given: {shape: tee, d: 10 in, t_w: 0.2 in, b_f: 4 in, t_f: 0.5 in, E: 26000 ksi, nu: 0.3}}

- quantity: beam_local_stress
  title: Elastic local buckling stress
  symbol: sigma_L
  unit: ksi
  inputs: {sigma_P: wall_buckling_stress, sigma_T: bending_tripping_stress}
  formula: min(sigma_P, sigma_T)
