# What the frame of a foil system is built from: its shape, its hold on the hull, its sections and its masses.

- input: foils
  fields:
    sweep: {unit: deg, symbol: Lambda, at_least: -45 deg, at_most: 45 deg, default: 0 deg, basis: assumed,
            reason: The foil is taken as unswept., note: "Of the line of shear centres outside the struts, in plan. Aft is positive."}
    dihedral: {unit: deg, symbol: Gamma, at_least: -45 deg, at_most: 45 deg, default: 0 deg, basis: assumed,
               reason: The foil is taken as flat., note: Outside the struts. Tips up is positive.}
    tip_section: {record: end_section, title: Tip section}
    strut:
      fields:
        rake: {unit: deg, symbol: theta_R, at_least: -45 deg, at_most: 45 deg, default: 0 deg, basis: assumed,
               reason: The strut is taken as upright., note: Foot aft is positive.}
        foot_section: {record: end_section, title: Section at the foot}
        attachment:
          note: The moment that turns one strut at the baseline, with all that holds it above. Zero is a hinge.
          fields:
            roll_stiffness: &rigid {unit: ft*kip/rad, at_least: 0, default: 1e12 ft*kip/rad, basis: assumed, symbol: K_x,
                                    reason: The hull is taken to hold the strut rigidly.}
            pitch_stiffness: {<<: *rigid, symbol: K_y}
            yaw_stiffness: {<<: *rigid, symbol: K_z}
  checks:
    - {require: tip_section.chord <= tip_chord or tip_chord == 0, message: the tip section's chord is longer than the foil's tip chord}
    - {require: strut.section.thickness < strut_spacing, message: the two struts overlap; the spacing is less than their thickness}
    - {require: pod.diameter < strut_spacing, message: the two pods overlap; the spacing is less than their diameter}

- quantity: attachment_is_given
  title: The stiffness of the attachment is given
  symbol: attached
  type: boolean
  bookkeeping: true
  inputs: {K_x: foil.strut.attachment.roll_stiffness, K_y: foil.strut.attachment.pitch_stiffness,
           K_z: foil.strut.attachment.yaw_stiffness}
  formula: given(K_x) and given(K_y) and given(K_z)

- quantity: strut_distance
  title: Distance between the struts
  symbol: s
  unit: ft
  inputs: {s_0: foil.strut_spacing}
  cases:
    - {when: given(s_0), formula: s_0}
    - {when: otherwise, formula: 0}
  examples:
    - {source: A T has one strut, expect: 0.0 ft}

- quantity: frame_depth
  title: Depth of the frame
  symbol: h
  unit: ft
  inputs: {h_0: foil.strut.length, a: tip_span, Gamma: foil.dihedral, s: foil.strut_spacing,
           K_x: foil.strut.attachment.roll_stiffness, K_y: foil.strut.attachment.pitch_stiffness,
           K_z: foil.strut.attachment.yaw_stiffness}
  formula: h_0
  limits:
    - {require: K_y > 0, message: "The foil system is a mechanism: nothing keeps it from swinging fore and aft on its attachment"}
    - {require: given(s) or K_x > 0, message: "The foil system is a mechanism: nothing keeps its one strut from swinging sideways"}
    - {require: given(s) or K_z > 0, message: "The foil system is a mechanism: nothing keeps its one strut from turning in yaw"}
    - {require: Gamma <= 0 or a * tan(Gamma) < h_0, message: The dihedral takes the foil's tips up to the hull's baseline}
  examples:
    - {source: A T on a hinge, given: {h_0: 10 ft, K_x: 0 ft*kip/rad}, expect: out-of-range}
    - {source: A portal on hinges stands, given: {h_0: 10 ft, s: 20 ft, K_x: 0 ft*kip/rad, K_z: 0 ft*kip/rad}, expect: 10.0 ft}
    - {source: Tips that rise 11.5 ft, given: {h_0: 10 ft, a: 20 ft, Gamma: 30 deg}, expect: out-of-range}

- quantity: foil_end_taper
  title: Taper of the foil
  symbol: lambda
  note: A pointed tip keeps a twentieth of the root's chord.
  inputs: {lambda_0: taper_ratio}
  formula: max(lambda_0, 0.05)
  examples:
    - {source: By definition, given: {lambda_0: [0, 0.3]}, expect: [0.050, 0.300]}

- quantity: strut_end_taper
  title: Taper of the strut
  symbol: lambda
  range: positive
  inputs: {k_t: strut_taper}
  formula: 2 * k_t - 1
  examples:
    - {source: A trapezium from 5 to 3 ft has a mean of 4, given: {k_t: 0.8}, expect: 0.600}

- use: hydrofoil
  as: foil_blade
  title: along the foil
  with: {lens: foil.section, lens_end: foil.tip_section, lens_taper: foil_end_taper, lens_hollow: foil_root.lens_hollow,
         lens_area: foil_root.lens_area, lens_inertia: foil_root.lens_inertia, lens_modulus: foil_root.lens_modulus,
         lens_chord_modulus: foil_root.lens_chord_modulus, lens_torsion_modulus: foil_root.lens_torsion_modulus,
         lens_torsion_constant: foil_root.lens_torsion_constant, lens_shear_area: foil_root.lens_shear_area}

- use: hydrofoil
  as: strut_blade
  title: along the strut
  with: {lens: foil.strut.section, lens_end: foil.strut.foot_section, lens_taper: strut_end_taper,
         lens_hollow: strut_root.lens_hollow, lens_area: strut_root.lens_area, lens_inertia: strut_root.lens_inertia,
         lens_modulus: strut_root.lens_modulus, lens_chord_modulus: strut_root.lens_chord_modulus,
         lens_torsion_modulus: strut_root.lens_torsion_modulus, lens_torsion_constant: strut_root.lens_torsion_constant,
         lens_shear_area: strut_root.lens_shear_area}

- quantity: foil_local_chord
  title: Chord of the foil's outline
  symbol: c_x
  unit: ft
  range: positive
  inputs: {c_r: foil.root_chord, lambda: foil_end_taper, xi: station_place}
  formula: c_r * (1 - (1 - lambda) * xi)
  examples:
    - {source: Halfway from 8 to 2 ft, given: {c_r: 8 ft, lambda: 0.25, i: 6}, expect: 5.00 ft}

- quantity: strut_local_chord
  title: Chord of the strut's outline
  symbol: c_x
  unit: ft
  inputs: {c_s: foil.strut.chord, lambda_c: strut_blade.end_chord_ratio, r_c: strut_blade.chord_ratio}
  formula: 2 * c_s * r_c / (1 + lambda_c)
  examples:
    - {source: A trapezium from 5 to 3 ft has a mean of 4, given: {c_s: 4 ft, lambda_c: 0.6, i: 0}, expect: 5.00 ft}

- quantity: foil_mass
  title: Mass of the foil at its root, with the water that it moves
  symbol: m_F
  unit: slug/ft
  basis: derived
  reason: &strip Each strip moves the cylinder of water that its chord spans. A short span moves less.
  inputs: {rho: foil.section.material.density, A: foil_root.lens_area, gamma: water_weight, g: gravity, c_r: foil.root_chord}
  formula: rho * A + gamma / g * pi * c_r^2 / 4
  examples:
    - {source: A square foot of steel and a cylinder of sea water 4 ft across, expect: 40.23 slug/ft,
       given: {rho: 490 lb/ft^3, A: 1 ft^2, c_r: 4 ft}}

- quantity: foil_water
  title: Added mass of the foil
  symbol: m_a
  unit: slug/ft
  inputs: {m_F: foil_mass, rho: foil.section.material.density, A: foil_root.lens_area, c_x: foil_local_chord,
           c_r: foil.root_chord}
  formula: max(m_F - rho * A, 0) * (c_x / c_r)^2
  examples:
    - {source: A cylinder of sea water 2 ft across, expect: 6.249 slug/ft,
       given: {rho: 490 lb/ft^3, A: 1 ft^2, c_r: 4 ft, c_x: 2 ft, i: 6}}

- quantity: strut_water
  title: Added mass of the strut
  symbol: m_a
  unit: slug/ft
  basis: derived
  reason: *strip
  note: It is immersed to the baseline.
  inputs: {gamma: water_weight, g: gravity, c_x: strut_local_chord}
  formula: gamma / g * pi * c_x^2 / 4
  examples:
    - {source: A cylinder of sea water 2 ft across, given: {c_x: 2 ft, i: 6}, expect: 6.249 slug/ft}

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

- quantity: pod_spread
  title: Length over which the mass at the foot is spread
  symbol: l_0
  unit: ft
  inputs: {podded: has_pod, l_P: foil.pod.length}
  cases:
    - {when: podded, formula: l_P}
    - {when: otherwise, formula: 0}
  examples:
    - {source: By definition, given: {l_P: 9 ft}, expect: 9.00 ft}
    - {source: No pod, expect: 0.0 ft}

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

- quantity: hanging_mass
  title: Mass that hangs from a strut, without water
  symbol: m_H
  unit: slug
  basis: assumed
  reason: What the weight leaves over the metal of the foil and the struts is put at the struts' feet.
  inputs: {m_0: foot_mass, m_P: pod_water}
  formula: max(m_0 - m_P, 0)
  examples:
    - {source: Arithmetic, given: {m_0: 300 slug, m_P: 40 slug}, expect: 260 slug}

- quantity: foil_metal_weight
  title: Weight of the metal in the foil and its struts
  symbol: W_M
  unit: kip
  note: By the trapezoidal rule over the stations, without webs, rake or sweep.
  inputs: {i: blade_station, g: gravity, rho_F: foil.section.material.density, A_F: foil_blade.local_area, a: tip_span,
           A_C: foil_root.lens_area, s: strut_distance, rho_S: foil.strut.section.material.density, A_S: strut_blade.local_area,
           h: foil.strut.length, n_s: strut_count}
  cases:
    - {when: 0 < i < 12, formula: g * (rho_F * (2 * a * A_F + s * A_C) + n_s * rho_S * h * A_S) / 12}
    - {when: otherwise, formula: g * (rho_F * (2 * a * A_F + s * A_C) + n_s * rho_S * h * A_S) / 24}
  sum_over: [blade_station]
  examples:
    - {source: 50 cubic feet of steel, expect: 24.50 kip,
       given: {rho_F: 490 lb/ft^3, rho_S: 490 lb/ft^3, A_F: 1 ft^2, A_C: 1 ft^2, A_S: 1 ft^2, a: 5 ft, s: 20 ft, h: 10 ft, n_s: 2}}

- quantity: foil_weight
  title: Weight of the foil system
  symbol: W_F
  unit: kip
  inputs: {W: foil.weight, W_M: foil_metal_weight}
  cases:
    - {when: not (has_value(W_M) and W < 0.75 * W_M), formula: W}
    - {when: otherwise, formula: W_M, basis: derived, reason: A foil system is no lighter than its metal. The band of a quarter is ours.}
  warnings:
    - when: has_value(W_M) and W < 0.75 * W_M
      message: The foil's weight, {W}, is less than that of the metal in its sections, so {W_M} is used
  examples:
    - {source: The stated band, given: {W: [8 kip, 7 kip], W_M: 10 kip}, expect: [8.00 kip, 10.0 kip]}

- listing: foil-stations
  title: Sections along the foils, from a strut to the tip
  clause: "4.1.4"
  subject: foil
  tags: [sections, hydroelastic]
  columns: [foil_local_chord, foil_blade.local_thickness, foil_blade.local_wall, foil_blade.local_area, foil_blade.local_inertia,
            foil_blade.local_chord_inertia, foil_blade.local_torsion_constant, foil_water]

- listing: strut-stations
  title: Sections along the struts, from the hull to the foot
  clause: "4.1.4"
  subject: foil
  tags: [sections, hydroelastic]
  columns: [strut_local_chord, strut_blade.local_thickness, strut_blade.local_wall, strut_blade.local_area,
            strut_blade.local_inertia, strut_blade.local_chord_inertia, strut_blade.local_torsion_constant, strut_water]
