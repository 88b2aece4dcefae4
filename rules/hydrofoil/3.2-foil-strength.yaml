- use: hydrofoil
  as: foil_root
  title: foil root
  with: {lens: foil.section, lens_moment: foil_root_moment, lens_chord_moment: foil_chord_moment,
         lens_shear: foil_root_shear, lens_chord_shear: foil_chord_shear, lens_torque: foil_torque,
         lens_loading: heavier_loading, part_yield: foil.section.material.yield_strength,
         part_ultimate: foil.section.material.ultimate_strength, part_local_stress: foil_root.skin_buckling_stress}

- {quantity: strut_loading, title: Mean loading of the strut, symbol: p, unit: psf,
   inputs: {Y: strut_side_force, S_s: strut_area}, formula: Y / S_s}

- use: hydrofoil
  as: strut_root
  title: strut root
  with: {lens: foil.strut.section, lens_moment: strut_root_moment, lens_chord_moment: strut_chord_moment,
         lens_shear: strut_root_shear, lens_chord_shear: strut_drag, lens_torque: strut_torque, lens_loading: strut_loading,
         part_yield: foil.strut.section.material.yield_strength,
         part_ultimate: foil.strut.section.material.ultimate_strength, part_local_stress: strut_root.skin_buckling_stress,
         part_euler_stress: strut_euler_stress, part_compression: strut_compression, part_bending: strut_root.lens_stress,
         part_factor: foil_ultimate_factor}

- {quantity: strut_compression, title: Axial stress in the strut, symbol: f_a, unit: ksi,
   inputs: {N: strut_axial_force, A: strut_root.lens_area}, formula: N / A}

- quantity: strut_euler_stress
  title: Elastic buckling stress of the strut
  symbol: sigma_E
  unit: ksi
  inputs: {N_E: strut_buckling_load, A: strut_root.lens_area, attached: attachment_is_given}
  cases:
    - {when: attached, formula: N_E / A}
    - {when: not attached, formula: N_E / A, worst: 0.64 * sigma_E, basis: assumed,
       reason: The hull is taken to hold the strut rigidly. One that takes a quarter from the frequency takes 36 % from this.}
  examples:
    - {source: By definition, given: {N_E: 740 kip, A: 10 in^2}, expect: 74.0 ksi}
    - {source: "A cantilever on a spring of 3.86 E I / h: x tan x = 3.86", given: {N_E: 740 kip, A: 10 in^2}, worst: true,
       expect: 47.3 ksi, tolerance: 1%}

- quantity: strut_limit_stress
  title: Stress at the strut's root
  symbol: f
  unit: ksi
  range: positive
  clause: "4.1.4"
  note: Compression amplifies the bending.
  inputs: {f_e: strut_root.lens_stress, f_a: strut_compression, sigma_E: strut_euler_stress}
  formula: f_a + f_e / (1 - f_a / sigma_E)
  limits:
    - {require: f_a < sigma_E, message: The strut buckles under limit load}
  examples:
    - {source: "Half of Euler's load doubles the bending", given: {f_e: 30 ksi, f_a: 5 ksi, sigma_E: 10 ksi}, expect: 65.0 ksi}

- criterion: 3.2.1
  title: The foil system is described
  clause: "3.2.1"
  subject: craft
  note: Without this, a spec with no foils would meet a clause on them by its statements alone.
  inputs: {n_F: foil_systems}
  needs: [{require: n_F > 0, missing: a foil}]

- criterion: 3.1.7.1-foil
  title: Foil at yield load
  clause: 3.1.7.1
  subject: foil
  inputs: {FS_y: yield_factor, f_e: foil_stress, F_y: foil.section.material.yield_strength,
           ultimate: is_ultimate_foil_load}
  applies: not ultimate
  otherwise: The load is an ultimate one
  require: FS_y * f_e <= F_y
  examples:
    - {source: 3.1.6.2, given: {ultimate: false, f_e: 100 ksi, F_y: 120 ksi}, expect: 0.200}
    - {source: 3.1.6.3, given: {ultimate: true, f_e: 130 ksi, F_y: 120 ksi}, expect: not-applicable}

- criterion: 3.1.7.2-foil
  title: Foil at ultimate load
  clause: 3.1.7.2
  subject: foil
  inputs: {FS: foil_ultimate_factor, f_e: foil_stress, F_B: foil_strength}
  require: FS * f_e <= F_B
  examples:
    - {source: 3.1.6.3, given: {foil_load: maximum-lift, f_e: 100 ksi, F_B: 180 ksi}, expect: 0.200}

- criterion: 3.1.7.1-strut
  title: Strut at yield load
  clause: 3.1.7.1
  subject: foil
  inputs: {FS_y: yield_factor, f: strut_stress, F_y: foil.strut.section.material.yield_strength,
           ultimate: is_ultimate_foil_load}
  applies: not ultimate
  otherwise: The load is an ultimate one
  require: FS_y * f <= F_y
  examples:
    - {source: 3.1.6.2, given: {ultimate: false, f: 100 ksi, F_y: 120 ksi}, expect: 0.200}
    - {source: 3.1.6.3, given: {ultimate: true, f: 130 ksi, F_y: 120 ksi}, expect: not-applicable}

- criterion: 3.1.7.2-strut
  title: Strut at ultimate load
  clause: 3.1.7.2
  subject: foil
  inputs: {U: strut_usage}
  require: U <= 1
  examples:
    - {source: 3.1.7.2, given: {U: 0.99}, expect: pass}
    - {source: 3.1.7.2, given: {U: 1.01}, expect: fail}

- criterion: 3.2.8
  title: Duct under a sudden blockage
  clause: "3.2.8"
  subject: foil
  note: The load is ultimate.
  basis: assumed
  reason: The duct is taken as a round tube of the strut's material, which carries only hoop stress.
  inputs: {kind: foil.propulsion.kind, p_J: blockage_pressure, d_D: foil.propulsion.duct.diameter,
           t_D: foil.propulsion.duct.wall, F_u: foil.strut.section.material.ultimate_strength}
  applies: kind == 'waterjet'
  otherwise: The strut holds no duct
  unit: ksi
  require: p_J * (d_D + t_D) / (2 * t_D) <= F_u
  examples:
    - {source: p r / t is 105 ksi at the mean radius of 5.25 in, expect: 0.200,
       given: {kind: waterjet, p_J: 10 ksi, d_D: 10 in, t_D: 0.5 in, F_u: 126 ksi}}

- quantity: pod_crushing_pressure
  title: Outside pressure on the pod
  symbol: p_o
  unit: psi
  clause: 3.2.11.1
  basis: derived
  reason: No pressure that the foil's loads imply can pass stagnation. The hydrostatic pressure of 3.2.11.3 is added.
  inputs: {q: stagnation_pressure, p_H: operating_pressure}
  formula: q + p_H

- quantity: pod_stress
  title: Stress in the pod
  symbol: f
  unit: ksi
  clause: 3.2.11.2
  note: The hoop stress from outside, or from inside against a cavity, and the stress from the foil's deflection.
  inputs: {p_o: pod_crushing_pressure, p_i: foil.pod.internal_pressure, p_A: atmosphere, d_P: foil.pod.diameter,
           t_P: foil.pod.wall, f_D: foil.pod.deflection.stress}
  formula: max(p_o, p_i + p_A) * d_P / (2 * t_P) + f_D
  examples:
    - {source: "p r / t, and 1 ksi more", expect: 3.00 ksi,
       given: {p_o: 50 psi, p_i: 0 psi, d_P: 20 in, t_P: 0.25 in, f_D: 1 ksi}}
    - {source: "p r / t, for 100 psi above an atmosphere of 14.696", expect: 4.588 ksi,
       given: {p_o: 50 psi, p_i: 100 psi, d_P: 20 in, t_P: 0.25 in, f_D: 0 ksi}}

- {quantity: atmosphere, title: Standard atmosphere, symbol: p_A, unit: psi, formula: 101.325 kPa,
   examples: [{source: The standard atmosphere, expect: 14.696 psi}]}

- quantity: pod_elastic_stress
  title: Elastic buckling stress of the pod
  symbol: sigma_e
  unit: ksi
  range: positive
  basis: derived
  reason: Windenburg and Trilling between rigid frames, or Bresse for a long tube, halved for want of roundness.
  inputs: {E: foil.pod.material.modulus, nu: foil.pod.material.poisson_ratio, d_P: foil.pod.diameter, t_P: foil.pod.wall,
           s_P: foil.pod.frame_spacing}
  formula: 0.5 * E * max(1.21 * (t_P / d_P)^1.5 * d_P / (s_P * (1 - nu^2)^0.75), (t_P / d_P)^2 / (1 - nu^2))
  examples:
    - {source: "Half of 13.36 ksi, the least eigenvalue of Sanders's shell equations", expect: 6.68 ksi, tolerance: 3%,
       given: {E: 28500 ksi, nu: 0.3, d_P: 20 in, t_P: 0.1 in, s_P: 20 in}}
    - {source: "Half of 4.893 ksi, at which a ring buckles under 3 D / r^3", expect: 2.447 ksi,
       given: {E: 28500 ksi, nu: 0.3, d_P: 20 in, t_P: 0.25 in, s_P: 4000 in}}

- use: hydrofoil
  as: pod
  title: pod
  with: {elastic_buckling_stress: pod_elastic_stress, part_yield: foil.pod.material.yield_strength}

- criterion: 3.1.7.1-pod
  title: Pod at yield load
  clause: 3.1.7.1
  subject: foil
  inputs: {podded: has_pod, FS_y: yield_factor, f: pod_stress, F_y: foil.pod.material.yield_strength}
  applies: podded
  otherwise: The foil has no pod
  require: FS_y * f <= F_y
  examples:
    - {source: 3.1.6.2, given: {podded: true, f: 100 ksi, F_y: 120 ksi}, expect: 0.200}
    - {source: No pod, given: {podded: false}, expect: not-applicable}

- criterion: 3.1.7.2-pod
  title: Pod at ultimate load
  clause: 3.1.7.2
  subject: foil
  inputs: {podded: has_pod, FS_u: ultimate_factor, f: pod_stress, F_c: pod.column_strength}
  applies: podded
  otherwise: The foil has no pod
  require: FS_u * f <= F_c
  examples:
    - {source: 3.1.6.3, given: {podded: true, f: 20 ksi, F_c: 36 ksi}, expect: 0.200}
    - {source: No pod, given: {podded: false}, expect: not-applicable}

- listing: foil-sections
  title: Root sections of the foils
  clause: "4.1.4"
  subject: foil
  tags: [sections, hydroelastic]
  columns: [foil_root.lens_area, foil_root.lens_inertia, foil_root.lens_modulus, foil_root.lens_chord_modulus,
            foil_root.lens_torsion_modulus]

- listing: strut-sections
  title: Root sections of the struts
  clause: "4.1.4"
  subject: foil
  tags: [sections, hydroelastic]
  columns: [strut_root.lens_area, strut_root.lens_inertia, strut_root.lens_modulus, strut_root.lens_chord_modulus,
            strut_root.lens_torsion_modulus]

- listing: foil-materials
  title: Materials of the foils and struts
  clause: "4.1.4"
  subject: foil
  tags: [materials]
  columns: [foil.section.material.yield_strength, foil.section.material.ultimate_strength,
            foil.strut.section.material.yield_strength, foil.strut.section.material.ultimate_strength,
            foil.strut.section.material.modulus]

- listing: foil-stability
  title: Stability of the foils and struts
  clause: "4.1.4"
  subject: foil
  tags: [stability]
  columns: [foil_root.skin_buckling_stress, foil_root.bending_strength, strut_buckling_load, strut_euler_stress,
            strut_root.skin_buckling_stress, strut_root.column_strength, strut_root.bending_strength]
