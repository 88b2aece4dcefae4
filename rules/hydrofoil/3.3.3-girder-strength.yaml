- quantity: lateral_bending_stress
  title: Stress from lateral bending
  symbol: f_L
  unit: ksi
  note: At the greatest breadth, wherever the point is.
  inputs: {M_L: lateral_moment, SM_L: hull_lateral_modulus}
  formula: M_L / SM_L

- quantity: primary_stress
  title: Hull girder stress
  symbol: f_1
  unit: ksi
  clause: "3.3.3"
  inputs: {M_S: sagging_moment, M_H: hogging_moment, z: hull_height, z_N: hull_neutral_axis, I_H: hull_inertia,
           f_L: lateral_bending_stress}
  formula: max(M_S, M_H) * abs(z - z_N) / I_H + f_L

- quantity: primary_shear_stress
  title: Hull girder shear stress
  symbol: tau_1
  unit: ksi
  clause: "3.3.3"
  note: The greatest in the section from each cause, added.
  inputs: {V: vertical_shear, A_V: hull_shear_area, V_L: lateral_shear, A_L: hull_lateral_shear_area, T: girder_torque,
           SM_T: hull_torsion_modulus}
  formula: V / A_V + V_L / A_L + T / SM_T

- quantity: cut_farthest_fibre
  title: Height of the farthest fibre
  symbol: z
  unit: ft
  range: any
  inputs: {z_D: cut_top, z_K: cut_bottom, z_N: cut_neutral_axis}
  cases:
    - {when: z_D - z_N >= z_N - z_K, formula: z_D}
    - {when: otherwise, formula: z_K}
  examples:
    - {source: "The deck, over a low axis", given: {z_D: 12 ft, z_K: 1 ft, z_N: 4 ft}, expect: 12.0 ft}
    - {source: "The keel, under a high one", given: {z_D: 12 ft, z_K: 1 ft, z_N: 8 ft}, expect: 1.00 ft}

- use: hydrofoil
  as: at_cut
  title: at the section
  with: {hull_position: cut.x, hull_height: cut_farthest_fibre, hull_inertia: cut_inertia,
         hull_neutral_axis: cut_neutral_axis, hull_lateral_modulus: cut_lateral_modulus, hull_shear_area: cut_shear_area,
         hull_lateral_shear_area: cut_lateral_shear_area, hull_torsion_modulus: cut_torsion_modulus}

- quantity: girder_stress
  title: Combined stress in the hull girder
  symbol: f_e
  unit: ksi
  clause: "3.3.2"
  basis: derived
  reason: &von_mises DDS 100-4 is not available. Von Mises, with the greatest bending and shear stresses taken together.
  inputs: {f_1: at_cut.primary_stress, tau_1: at_cut.primary_shear_stress}
  formula: von_mises(f_1, tau_1)
  examples:
    - {source: "Von Mises, from principal stresses of 40 and -10 ksi", given: {f_1: 30 ksi, tau_1: 20 ksi}, expect: 45.83 ksi}

- criterion: 3.1.7.1-girder
  title: Hull girder at yield load
  clause: 3.1.7.1
  subject: cut
  inputs: {FS_y: yield_factor, f_e: girder_stress, F_y: cut.material.yield_strength}
  require: FS_y * f_e <= F_y

- criterion: 3.1.7.2-girder
  title: Hull girder at ultimate load
  clause: 3.1.7.2
  subject: cut
  note: Buckling is checked panel by panel, under 3.3.3.
  inputs: {FS_u: ultimate_factor, f_e: girder_stress, F_u: cut.material.ultimate_strength}
  require: FS_u * f_e <= F_u

- listing: section-loads
  title: Limit loads on the hull sections
  clause: "3.3.3"
  subject: cut
  tags: [loads]
  columns: [at_cut.sagging_moment, at_cut.hogging_moment, at_cut.vertical_shear, at_cut.lateral_moment,
            at_cut.lateral_shear, at_cut.girder_torque, girder_stress]

- axis: length_share
  title: Share of the length
  values: [0, 0.05, 0.1, 0.15, 0.2, 0.25, 0.3, 0.35, 0.4, 0.45, 0.5, 0.55, 0.6, 0.65, 0.7, 0.75, 0.8, 0.85, 0.9, 0.95, 1]

- quantity: curve_position
  title: Distance from the bow
  symbol: x
  unit: ft
  inputs: {k: length_share, L: craft.length}
  formula: k * L

- use: hydrofoil
  as: along_hull
  title: along the hull
  with: {hull_position: curve_position}

- quantity: length_stress
  title: Combined stress between the sections
  symbol: f_e
  unit: ksi
  clause: "3.3.2"
  basis: derived
  reason: *von_mises
  inputs: {M_S: along_hull.sagging_moment, M_H: along_hull.hogging_moment, SM: along_hull.hull_modulus,
           f_L: along_hull.lateral_bending_stress, tau_1: along_hull.primary_shear_stress}
  formula: von_mises(max(M_S, M_H) / SM + f_L, tau_1)
  examples:
    - {source: "Von Mises, from principal stresses of 40 and -10 ksi", expect: 45.83 ksi,
       given: {M_S: 2000 ft*kip, M_H: 0 ft*kip, SM: 100 in^2*ft, f_L: 10 ksi, tau_1: 20 ksi}}

- quantity: length_allowable
  title: Least limit stress that a section's material allows
  symbol: F
  unit: ksi
  clause: "3.1.7"
  inputs: {F_y: cut.material.yield_strength, F_u: cut.material.ultimate_strength, FS_y: yield_factor, FS_u: ultimate_factor}
  formula: min(F_y / FS_y, F_u / FS_u)
  least_over: [cut]

- criterion: 3.3.3-length
  title: Hull girder between its sections
  clause: "3.3.3"
  subject: craft
  basis: assumed
  reason: Properties are taken as linear between the sections. Add a section wherever the hull is weaker than that.
  inputs: {f_e: length_stress, F: length_allowable, x: curve_position, x_1: foremost_cut, x_2: aftmost_cut}
  applies: x_1 <= x <= x_2
  left_out: The hull girder beyond the first and last of its sections
  require: f_e <= F

- listing: steady-curves
  title: Shear and moment in steady flight
  clause: 3.3.1.2
  subject: craft
  tags: [loads]
  inputs: &weighed {weights: craft.weights}
  applies: given(weights)
  columns: [curve_position, along_hull.steady_shear, along_hull.steady_moment]
  charts:
    - {kind: line, x: curve_position, y: along_hull.steady_shear}
    - {kind: line, x: curve_position, y: along_hull.steady_moment}

- listing: girder-curves
  title: Limit shear and moment along the hull
  clause: "3.3.3"
  subject: craft
  tags: [loads]
  inputs: *weighed
  applies: given(weights)
  columns: [curve_position, along_hull.sagging_moment, along_hull.hogging_moment, along_hull.vertical_shear,
            along_hull.lateral_moment, along_hull.lateral_shear]
  charts:
    - {kind: line, x: curve_position, y: along_hull.sagging_moment}
    - {kind: line, x: curve_position, y: along_hull.hogging_moment}
    - {kind: line, x: curve_position, y: along_hull.vertical_shear}

- listing: inertia-factors
  title: Envelope of limit inertia factors
  clause: 3.3.1.4
  subject: craft
  tags: [loads]
  inputs: *weighed
  applies: given(weights)
  columns: [curve_position, along_hull.downward_inertia_factor, along_hull.upward_inertia_factor,
            along_hull.lateral_inertia_factor, along_hull.surge_inertia_factor]
  charts:
    - kind: line
      x: curve_position
      y: [along_hull.downward_inertia_factor, along_hull.upward_inertia_factor, along_hull.lateral_inertia_factor,
          along_hull.surge_inertia_factor]
