# A member's stresses: from its frame, as one span between supports that stay put, or from the user's own analysis or test.

- quantity: load_spread
  title: Spread of the load
  choices: [point, uniform]
  inputs: {load: member_load, role: member.role}
  cases:
    - {when: load == 'wave-impact' or role == 'flap', formula: "'uniform'"}
    - {when: otherwise, formula: "'point'"}
  examples:
    - {source: A pressure is spread, given: {load: hydrodynamic, role: [flap, control-link]}, expect: [uniform, point]}

- quantity: moment_coefficient
  title: Greatest moment over force times length
  symbol: k_M
  note: A point load stands where it does most harm.
  inputs: &supported {support: member.support, spread: load_spread}
  table:
    keys: [support]
    across: {spread: [point, uniform]}
    rows: [[cantilever, 1, 0.5], [pinned, 0.25, 0.125], [fixed, 0.14815, 0.083334]]
  examples:
    - {source: Beam statics; 4 / 27 at a third of a fixed span, expect: [1.0000, 0.2500, 0.1481], tolerance: 0.1%,
       given: {support: [cantilever, pinned, fixed], spread: point}}
    - {source: Beam statics, given: {support: [cantilever, pinned, fixed], spread: uniform}, expect: [0.5000, 0.1250, 0.0833]}

- quantity: shear_coefficient
  title: Greatest shear over force
  symbol: k_V
  inputs: *supported
  table:
    keys: [support]
    across: {spread: [point, uniform]}
    rows: [[cantilever, 1, 1], [[pinned, fixed], 1, 0.5]]
  examples:
    - {source: Beam statics, given: {support: [cantilever, pinned, fixed], spread: uniform}, expect: [1.00, 0.50, 0.50]}
    - {source: A load beside a support, given: {support: [cantilever, pinned, fixed], spread: point}, expect: [1.00, 1.00, 1.00]}

- quantity: deflection_divisor
  title: F L^3 / (E I) over the deflection
  symbol: k_d
  inputs: *supported
  table:
    keys: [support]
    across: {spread: [point, uniform]}
    rows: [[cantilever, 3, 8], [pinned, 48, 76.8], [fixed, 192, 384]]
  examples:
    - {source: Beam tables, given: {support: [cantilever, pinned, fixed], spread: point}, expect: [3.0, 48.0, 192.0]}
    - {source: Beam tables; 384 / 5 for a pinned span, expect: [8.0, 76.8, 384.0],
       given: {support: [cantilever, pinned, fixed], spread: uniform}}

- quantity: member_compression
  title: Axial stress
  symbol: f_a
  unit: ksi
  note: Every axial force is taken as compression. A horizontal force on a beam may also act along it.
  inputs: {loaded: member.loaded, F: main_force, H: cross_force, A: member_area, f_i: imposed_member_stress}
  cases:
    - {when: loaded == 'along', formula: F / A + f_i}
    - {when: loaded == 'across', formula: H / A + f_i}
  examples:
    - {source: Force over area, expect: [6.00 ksi, 3.00 ksi],
       given: {loaded: [along, across], F: 10 kip, H: 4 kip, A: 2 in^2, f_i: 1 ksi}}
    - {source: The same in a frame, expect: [6.00 ksi, 3.00 ksi],
       given: {framed: true, loaded: [along, across], N: 12 kip, H: 4 kip, w_h: 100 lbf/in, L: 20 in, A: 2 in^2, f_i: 0 ksi}}

- quantity: member_bending_stress
  title: Bending stress
  symbol: f_b
  unit: ksi
  inputs: {loaded: member.loaded, F: main_force, H: cross_force, k_M: moment_coefficient, L: member.length,
           SM: member_modulus, SM_c: member_cross_modulus, e: member.eccentricity, form: member_form, load: member_load}
  note: A mooring line may lead any way, and a column may face any way, so each is given the worst.
  cases:
    - {when: loaded == 'across' and (load != 'line' or form == 'tube'), formula: k_M * L * (F / SM + H / SM_c)}
    - when: loaded == 'across' and load == 'line' and form != 'tube'
      formula: k_M * L * F * sqrt(1 / SM^2 + 1 / SM_c^2)
    - {when: loaded == 'along' and form == 'tube', formula: (k_M * L * H + F * e) / SM}
    - {when: otherwise, formula: (k_M * L * H + F * e) * sqrt(1 / SM^2 + 1 / SM_c^2)}
  examples:
    - {source: "At the worst heading, 0.6 M / 20 + 0.8 M / 15", expect: 10.0 ksi,
       given: {loaded: across, load: line, F: 12 kip, k_M: 1, L: 10 in, SM: 20 in^3, SM_c: 15 in^3, form: box}}
    - {source: "The same, for a cross force and an offset", expect: 10.0 ksi,
       given: {loaded: along, F: 10 kip, e: 2 in, H: 10 kip, k_M: 1, L: 10 in, SM: 20 in^3, SM_c: 15 in^3, form: box}}

- quantity: member_torque
  title: Torque
  symbol: T
  unit: in*kip
  inputs: {loaded: member.loaded, role: member.role, F: main_force, H: cross_force, e: member.eccentricity, r_H: member.hinge_arm}
  cases:
    - {when: role == 'flap', formula: F * r_H}
    - {when: role != 'flap' and loaded == 'across', formula: F * e}
    - {when: otherwise, formula: H * e}
  examples:
    - {source: Statics, expect: [70.0 in*kip, 20.0 in*kip, 8.0 in*kip],
       given: {role: [flap, keel, mast], loaded: [across, across, along], F: 10 kip, H: 4 kip, e: 2 in, r_H: 7 in}}

- quantity: member_shear_stress
  title: Shear stress
  symbol: tau
  unit: ksi
  inputs: {loaded: member.loaded, F: main_force, H: cross_force, k_V: shear_coefficient, A_S: member_shear_area,
           T: member_torque, SM_T: member_torsion_modulus}
  cases:
    - {when: loaded == 'across', formula: k_V * sqrt(F^2 + H^2) / A_S + T / SM_T}
    - {when: loaded == 'along', formula: k_V * H / A_S + T / SM_T}
  examples:
    - {source: Statics, expect: [7.00 ksi, 5.00 ksi],
       given: {loaded: [across, along], F: 8 kip, H: 6 kip, k_V: 1, A_S: 2 in^2, T: 10 in*kip, SM_T: 5 in^3}}

- {quantity: member_flexure, title: Stress from bending and shear, symbol: f_e, unit: ksi, clause: "4.1.4",
   basis: derived, reason: "DDS 100-4 is not available. Von Mises, with the greatest bending and shear stresses taken together.",
   inputs: {f_b: member_bending_stress, tau: member_shear_stress}, formula: "von_mises(f_b, tau)",
   examples: [{source: Principal stresses of 40 and -10 ksi, given: {f_b: 30 ksi, tau: 20 ksi}, expect: 45.83 ksi}]}

- {quantity: member_force, title: Resultant force on one member, symbol: F_R, unit: kip,
   inputs: {F: main_force, H: cross_force}, formula: sqrt(F^2 + H^2),
   examples: [{source: Pythagoras, given: {F: 4 kip, H: 3 kip}, expect: 5.00 kip}]}

- quantity: member_stress
  title: Combined stress
  symbol: f
  unit: ksi
  range: not-negative
  clause: "4.1.4"
  inputs: {analysis: member.analysis, f_A: member.analysis.stress, F_A: member.analysis.load, F_R: member_force,
           f_i: imposed_member_stress, f_a: member_compression, f_e: member_flexure, upright: is_upright,
           sigma_E: member_euler_stress}
  note: The weight on a mast or legs adds to their moment as they sway.
  cases:
    - {when: given(analysis), formula: f_A * F_R / F_A + f_i}
    - {when: not given(analysis) and upright and f_a < sigma_E, formula: f_a + f_e / (1 - f_a / sigma_E)}
    - {when: otherwise, formula: f_a + f_e}
  examples:
    - {source: Half of Euler's load doubles the sway, expect: [25.0 ksi, 15.0 ksi],
       given: {upright: [true, false], f_a: 5 ksi, f_e: 10 ksi, sigma_E: 10 ksi}}
    - {source: Scaled from the analysis, given: {f_A: 5 ksi, F_A: 100 kip, F_R: 300 kip, f_i: 1 ksi}, expect: 16.0 ksi}

- use: hydrofoil
  as: bar
  title: member
  with: {part_yield: member.material.yield_strength, part_ultimate: member.material.ultimate_strength,
         part_euler_stress: member_euler_stress, part_local_stress: member_local_stress,
         part_compression: member_compression, part_bending: member_flexure, part_factor: member_ultimate_factor}

- quantity: member_usage
  title: Share of the ultimate strength used
  symbol: U
  clause: 3.1.7.2
  inputs: {analysis: member.analysis, FS: member_ultimate_factor, f: member_stress, F_u: member.material.ultimate_strength,
           F_R: member_force, F_cr: member.analysis.buckling_load, U_0: bar.ultimate_usage}
  cases:
    - {when: given(analysis), formula: "FS * max(f / F_u, F_R / F_cr)"}
    - {when: otherwise, formula: U_0}
  examples:
    - {source: "3.1.6.3, on the stress and on buckling", expect: [0.500, 0.750],
       given: {FS: 1.5, f: 20 ksi, F_u: 60 ksi, F_R: 10 kip, F_cr: [100 kip, 20 kip]}}

- criterion: 3.1.7.1-member
  title: Member at yield load
  clause: 3.1.7.1
  subject: member
  inputs: {FS_y: yield_factor, f: member_stress, F_y: member.material.yield_strength, test: member.test,
           ultimate: is_ultimate_member_load, F: main_force, analysis: member.analysis, f_a: member_compression,
           sigma_E: member_euler_stress}
  applies: not given(test) and not ultimate and applies(F)
  otherwise: "The member is proved by test, or the load is an ultimate one or does not arise"
  require: FS_y * f <= F_y
  limits:
    - require: given(analysis) or FS_y * f > F_y or not (has_value(f_a) and has_value(sigma_E) and FS_y * f_a >= sigma_E)
      message: The member buckles under its yield load
  examples:
    - {source: "3.1.7.1 forbids such elastic deformation too", expect: out-of-range,
       given: {member_load: tow, F: 1 kip, f: 20 ksi, F_y: 25 ksi, f_a: 9 ksi, sigma_E: 8 ksi}}
    - {source: 3.1.6.2, given: {member_load: tow, F: 1 kip, f: 20 ksi, F_y: 25 ksi}, expect: 0.250}

- criterion: 3.1.7.2-member
  title: Member at ultimate load
  clause: 3.1.7.2
  subject: member
  inputs: {U: member_usage, test: member.test, F: main_force}
  applies: not given(test) and applies(F)
  otherwise: "The member is proved by test, or the load does not arise"
  require: U <= 1
  examples:
    - {source: Arithmetic, given: {F: 1 kip, U: 0.8}, expect: 0.250}

- criterion: 3.1.7.1-test
  title: Tested member at yield load
  clause: 3.1.7.1
  subject: member
  inputs: {FS_y: yield_factor, F_R: member_force, F_Y: member.test.yield_load, test: member.test,
           ultimate: is_ultimate_member_load}
  applies: given(test) and not ultimate
  otherwise: "The member is not tested, or the load is an ultimate one"
  left_out: false
  require: FS_y * F_R <= F_Y
  examples:
    - {source: 3.1.6.2, given: {member_load: line, F_R: 40 kip, F_Y: 50 kip}, expect: 0.250}

- criterion: 3.1.7.2-test
  title: Tested member at ultimate load
  clause: 3.1.7.2
  subject: member
  inputs: {FS: member_ultimate_factor, F_R: member_force, F_U: member.test.ultimate_load, test: member.test,
           n_T: member.test.articles}
  applies: given(test)
  otherwise: The member is not tested
  left_out: false
  require: FS * F_R <= F_U
  warnings:
    - {when: n_T < 3, message: "Fewer than three articles were tested, and 4.3 asks for enough to show a high probability"}
  examples:
    - {source: 3.1.6.3, given: {member_load: line, F_R: 40 kip, F_U: 54 kip, n_T: 3}, expect: -0.100}

- quantity: member_amplification
  title: Growth of deflection under the axial force
  symbol: k_A
  range: {at_least: 1}
  inputs: {upright: is_upright, N: upright_compression, F: main_force, A: member_area, sigma_E: member_euler_stress}
  cases:
    - {when: upright, formula: 1 / (1 - N / (A * sigma_E))}
    - {when: not upright, formula: 1 / (1 - F / (A * sigma_E))}
  limits:
    - {require: upright and N < A * sigma_E or not upright and F < A * sigma_E, message: The member buckles under its limit load}
  examples:
    - {source: Half of Euler's load doubles a deflection, expect: [2.000, 1.333],
       given: {upright: [true, false], N: 100 kip, F: 50 kip, A: 2 in^2, sigma_E: 100 ksi}}

- quantity: member_deflection
  title: Deflection at limit load
  symbol: delta
  unit: in
  clause: 3.1.8.5
  note: From bending, shear and stretch. On a single span the two directions are added.
  inputs: {analysis: member.analysis, delta_A: member.analysis.deflection, F_A: member.analysis.load, F_R: member_force,
           loaded: member.loaded, F: main_force, H: cross_force, L: member.length, E: member.material.modulus,
           k_d: deflection_divisor, I: member_inertia, I_c: member_cross_inertia, A: member_area, A_S: member_shear_area,
           k_M: moment_coefficient, nu: member.material.poisson_ratio, e: member.eccentricity, k_A: member_amplification}
  cases:
    - {when: given(analysis), formula: delta_A * F_R / F_A}
    - when: not given(analysis) and loaded == 'across'
      formula: L^3 / (k_d * E) * (F / I + H / I_c) + max(k_M, 0.25) * 2 * (1 + nu) * F_R * L / (E * A_S)
    - when: not given(analysis) and loaded == 'along'
      formula: >-
        F * L / (E * A)
        + k_A * (L^2 * (H * L / k_d + F * e / 2) / (E * min(I, I_c)) + max(k_M, 0.25) * 2 * (1 + nu) * H * L / (E * A_S))
  examples:
    - {source: "P L^3 / (3 E I) = 0.05128 in, and P L / (G A) = 0.004 in", expect: 0.05528 in,
       given: {loaded: across, F: 1 kip, H: 0 kip, L: 20 in, E: 26000 ksi, nu: 0.3, k_d: 3, k_M: 1, I: 2 in^4,
               I_c: 2 in^4, A_S: 0.5 in^2}}
    - {source: Scaled from the analysis, given: {delta_A: 0.1 in, F_A: 10 kip, F_R: 30 kip}, expect: 0.300 in}

- criterion: 3.1.8.5
  title: Deflection of a part that must move freely
  clause: 3.1.8.5
  subject: member
  inputs: {role: member.role, delta: member_deflection, delta_0: member.allowed_deflection, ultimate: is_ultimate_member_load}
  applies: (given(delta_0) or role in ('flap', 'control-link', 'foil-foundation')) and not ultimate
  otherwise: "Nothing rotates or slides on the member, or the load is an ultimate one"
  left_out: The deflection of members that have no allowed_deflection
  require: delta <= delta_0
  examples:
    - {source: 3.1.8.5, given: {member_load: actuation, delta: 0.2 in, delta_0: 0.25 in}, expect: 0.250}

- listing: member-materials
  title: Materials of the members
  clause: "4.1.4"
  subject: member
  tags: [materials]
  inputs: {material: member.material}
  applies: given(material)
  columns: [member.material.yield_strength, member.material.ultimate_strength, member.material.modulus]
