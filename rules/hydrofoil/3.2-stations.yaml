# The stress and strength at every station of a foil and a strut. Station 0 is the root section of 3.2-foil-strength.yaml.

- use: hydrofoil
  as: foil_cut
  title: along the foil
  with: {lens: foil.section, lens.thickness: foil_blade.local_thickness, lens.wall: foil_blade.local_wall,
         lens.web_spacing: foil_blade.local_web_spacing, lens_hollow: foil_blade.local_hollow,
         lens_area: foil_blade.local_area, lens_modulus: foil_blade.local_modulus,
         lens_chord_modulus: foil_blade.local_chord_modulus, lens_torsion_modulus: foil_blade.local_torsion_modulus,
         lens_shear_area: foil_blade.local_shear_area, lens_moment: foil_local_moment,
         lens_chord_moment: foil_local_chord_moment, lens_shear: foil_local_shear, lens_chord_shear: foil_local_chord_shear,
         lens_torque: foil_local_torque, lens_loading: heavier_loading, part_yield: foil.section.material.yield_strength,
         part_ultimate: foil.section.material.ultimate_strength, part_local_stress: foil_cut.skin_buckling_stress}

- quantity: foil_stress
  title: Stress in the foil
  symbol: f_e
  unit: ksi
  clause: "4.1.4"
  note: Station 0 is the root section, at the struts and between them.
  inputs: {i: blade_station, f_0: foil_root.lens_stress, N: foil_axial_force, A: foil_root.lens_area, f_x: foil_cut.lens_stress,
           N_x: foil_local_axial, A_x: foil_blade.local_area}
  cases:
    - {when: i == 0, formula: f_0 + N / A}
    - {when: otherwise, formula: f_x + N_x / A_x}
  examples:
    - {source: Arithmetic, given: {i: 0, f_0: 50 ksi, N: 100 kip, A: 50 in^2}, expect: 52.0 ksi}
    - {source: Arithmetic, given: {i: 4, f_x: 40 ksi, N_x: 30 kip, A_x: 30 in^2}, expect: 41.0 ksi}

- quantity: foil_strength
  title: Ultimate strength of the foil
  symbol: F_B
  unit: ksi
  inputs: {i: blade_station, F_0: foil_root.bending_strength, F_x: foil_cut.bending_strength}
  cases:
    - {when: i == 0, formula: F_0}
    - {when: otherwise, formula: F_x}
  examples:
    - {source: By definition, given: {i: 0, F_0: 130 ksi, F_x: 150 ksi}, expect: 130 ksi}
    - {source: By definition, given: {i: 4, F_0: 130 ksi, F_x: 150 ksi}, expect: 150 ksi}

- use: hydrofoil
  as: strut_cut
  title: along the strut
  with: {lens: foil.strut.section, lens.thickness: strut_blade.local_thickness, lens.wall: strut_blade.local_wall,
         lens.web_spacing: strut_blade.local_web_spacing, lens_hollow: strut_blade.local_hollow,
         lens_area: strut_blade.local_area, lens_modulus: strut_blade.local_modulus,
         lens_chord_modulus: strut_blade.local_chord_modulus, lens_torsion_modulus: strut_blade.local_torsion_modulus,
         lens_shear_area: strut_blade.local_shear_area, lens_moment: strut_local_moment,
         lens_chord_moment: strut_local_chord_moment, lens_shear: strut_local_shear,
         lens_chord_shear: strut_local_chord_shear, lens_torque: strut_local_torque, lens_loading: strut_loading,
         part_yield: foil.strut.section.material.yield_strength, part_ultimate: foil.strut.section.material.ultimate_strength,
         part_local_stress: strut_cut.skin_buckling_stress,
         part_euler_stress: strut_local_euler_stress, part_compression: strut_local_compression,
         part_bending: strut_cut.lens_stress, part_factor: foil_ultimate_factor}

- {quantity: strut_local_compression, title: Axial stress along the strut, symbol: f_a, unit: ksi,
   inputs: {N_x: strut_local_axial, A_x: strut_blade.local_area}, formula: N_x / A_x}

- {quantity: strut_local_euler_stress, title: Axial stress along the strut when the frame buckles, symbol: sigma_Ex, unit: ksi,
   inputs: {sigma_E: strut_euler_stress, A: strut_root.lens_area, A_x: strut_blade.local_area}, formula: sigma_E * A / A_x}

- quantity: strut_local_stress
  title: Stress along the strut
  symbol: f_x
  unit: ksi
  range: not-negative
  clause: "4.1.4"
  note: Compression amplifies the bending.
  inputs: {f_e: strut_cut.lens_stress, f_a: strut_local_compression, sigma_E: strut_local_euler_stress}
  formula: f_a + f_e / (1 - f_a / sigma_E)
  limits:
    - {require: f_a < sigma_E, message: The strut buckles under limit load}
  examples:
    - {source: "Half of Euler's load doubles the bending", given: {i: 4, f_e: 30 ksi, f_a: 5 ksi, sigma_E: 10 ksi}, expect: 65.0 ksi}

- quantity: strut_stress
  title: Stress in the strut
  symbol: f
  unit: ksi
  note: &raked Station 0 is at the hull. Its forces are in the hull's axes, so a raked strut is also checked there in its own.
  inputs: {i: blade_station, theta_R: foil.strut.rake, f_0: strut_limit_stress, f_x: strut_local_stress}
  cases:
    - {when: i == 0 and theta_R == 0, formula: f_0}
    - {when: i == 0 and theta_R != 0, formula: "max(f_0, f_x)"}
    - {when: otherwise, formula: f_x}
  examples:
    - {source: By definition, given: {i: 0, theta_R: [0 deg, 10 deg], f_0: 50 ksi, f_x: 60 ksi}, expect: [50 ksi, 60 ksi]}
    - {source: By definition, given: {i: 4, f_0: 50 ksi, f_x: 40 ksi}, expect: 40 ksi}

- quantity: strut_usage
  title: Share of the strut's ultimate strength used
  symbol: U
  note: *raked
  inputs: {i: blade_station, theta_R: foil.strut.rake, U_0: strut_root.ultimate_usage, U_x: strut_cut.ultimate_usage}
  cases:
    - {when: i == 0 and theta_R == 0, formula: U_0}
    - {when: i == 0 and theta_R != 0, formula: "max(U_0, U_x)"}
    - {when: otherwise, formula: U_x}
  examples:
    - {source: By definition, given: {i: 0, theta_R: [0 deg, 10 deg], U_0: 0.5, U_x: 0.6}, expect: [0.50, 0.60]}
    - {source: By definition, given: {i: 4, U_0: 0.5, U_x: 0.4}, expect: 0.40}
