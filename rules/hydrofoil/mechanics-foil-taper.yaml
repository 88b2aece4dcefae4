# The sections of a foil or strut between its root and its end. Each property is scaled from the root's, so that one
# which the spec gives holds all along.

- record: end_section
  note: The sizes vary in a straight line from those of the root section.
  fields:
    chord: {unit: in, symbol: c_E, above: 0, title: Structural chord}
    thickness: {unit: in, symbol: d_E, above: 0, title: Greatest thickness}
    wall: {unit: in, symbol: t_E, above: 0, usual: [0.04 in, 4 in], gauged: true}
  checks:
    - {require: 2 * wall <= thickness, message: the wall is more than half the thickness}
    - {require: thickness < chord, message: the section is thicker than its chord}

- {parameter: lens_end, record: end_section}
- {parameter: lens_taper, title: Taper of the outline, symbol: lambda, type: number, above: 0}

- axis: blade_station
  title: Station, in twelfths from the root
  symbol: i
  values: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12]

- quantity: station_place
  title: Share of the length from the root
  symbol: xi
  range: {at_least: 0, at_most: 1}
  inputs: {i: blade_station}
  formula: i / 12
  examples:
    - {source: By definition, given: {i: 3}, expect: 0.250}

- quantity: end_chord_ratio
  title: Chord at the end over that at the root
  symbol: lambda_c
  inputs: {c_E: lens_end.chord, c: lens.chord, lambda: lens_taper}
  cases:
    - {when: given(c_E), formula: c_E / c}
    - {when: otherwise, formula: lambda, basis: assumed, reason: The structure is taken to taper as the outline does.}
  examples:
    - {source: By definition, given: {c_E: 20 in, c: 80 in}, expect: 0.250}
    - {source: By definition, given: {lambda: 0.4}, expect: 0.400}

- quantity: end_thickness_ratio
  title: Thickness at the end over that at the root
  symbol: lambda_d
  inputs: {d_E: lens_end.thickness, d: lens.thickness, lambda_c: end_chord_ratio}
  cases:
    - {when: given(d_E), formula: d_E / d}
    - {when: otherwise, formula: lambda_c, basis: assumed, reason: The ratio of thickness to chord is taken as constant.}
  examples:
    - {source: By definition, given: {d_E: 2 in, d: 10 in}, expect: 0.200}
    - {source: By definition, given: {lambda_c: 0.4}, expect: 0.400}

- quantity: end_wall_ratio
  title: Wall at the end over that at the root
  symbol: lambda_t
  inputs: {t_E: lens_end.wall, t: lens.wall, lambda_d: end_thickness_ratio}
  cases:
    - {when: given(t_E), formula: t_E / t}
    - {when: not given(t_E) and lambda_d < 1, formula: 1, worst: lambda_d, basis: assumed,
       reason: The skin is taken to keep its thickness to the end. At worst it tapers as the section does.}
    - {when: otherwise, formula: 1}
  examples:
    - {source: By definition, given: {t_E: 0.5 in, t: 1 in}, expect: 0.500}
    - {source: One plate, given: {lambda_d: 0.4}, expect: 1.000}
    - {source: Similar sections, given: {lambda_d: 0.4}, worst: true, expect: 0.400}

- quantity: chord_ratio
  title: Chord over that at the root
  symbol: r_c
  range: positive
  inputs: {lambda_c: end_chord_ratio, xi: station_place}
  formula: 1 - (1 - lambda_c) * xi
  examples:
    - {source: Halfway from 1 to 0.4, given: {lambda_c: 0.4, i: 6}, expect: 0.700}

- quantity: thickness_ratio
  title: Thickness over that at the root
  symbol: r_d
  range: positive
  inputs: {lambda_d: end_thickness_ratio, xi: station_place}
  formula: 1 - (1 - lambda_d) * xi
  examples:
    - {source: Halfway from 1 to 0.4, given: {lambda_d: 0.4, i: 6}, expect: 0.700}

- {quantity: local_thickness, title: Greatest thickness, symbol: d_x, unit: in,
   inputs: {r_d: thickness_ratio, d: lens.thickness}, formula: r_d * d}

- {quantity: local_web_spacing, title: Web spacing, symbol: b_x, unit: in,
   inputs: {r_c: chord_ratio, b: lens.web_spacing}, formula: r_c * b}

- quantity: local_wall
  title: Wall
  symbol: t_x
  unit: in
  range: positive
  inputs: {k: lens_hollow, t: lens.wall, lambda_t: end_wall_ratio, xi: station_place, d_x: local_thickness,
           t_E: lens_end.wall, d: lens.thickness, lambda_d: end_thickness_ratio}
  cases:
    - {when: k > 0, formula: "min(t * (1 - (1 - lambda_t) * xi), d_x / 2)"}
    - {when: k <= 0, formula: d_x / 2}
  limits:
    - require: k > 0 or not given(t_E) or 2 * t_E >= lambda_d * d
      message: A section that is solid at its root is taken as solid to its end, and this one is hollow there
  examples:
    - {source: Halfway from 1 to 0.5 in, given: {k: 0.8, t: 1 in, lambda_t: 0.5, i: 6, d_x: 8 in}, expect: 0.750 in}
    - {source: The skins meet, given: {k: 0.8, t: 1 in, lambda_t: 1, i: 6, d_x: 1.2 in}, expect: 0.600 in}
    - {source: A solid section, given: {k: 0, d_x: 3 in, i: 6}, expect: 1.50 in}

- quantity: local_hollow
  title: Depth of the hollow over the thickness
  symbol: k_x
  inputs: {t_x: local_wall, d_x: local_thickness}
  formula: max(1 - 2 * t_x / d_x, 0)
  examples:
    - {source: 8 in of 10, given: {t_x: 1 in, d_x: 10 in, i: 6}, expect: 0.800}

# Each example scales a solid root of 120 by 20 in to the 60 by 10 in section, with a 1 in wall, of the lens's own examples.
- quantity: local_area
  title: Area
  symbol: A_x
  unit: in^2
  inputs: {A: lens_area, <<: &ratios {r_c: chord_ratio, r_d: thickness_ratio, k_x: local_hollow, k: lens_hollow}}
  formula: A * r_c * r_d * (1 - k_x^1.5) / (1 - k^1.5)
  examples:
    - {source: Quadrature across the chord, expect: 113.78 in^2,
       given: {A: 1600 in^2, <<: &halved {r_c: 0.5, r_d: 0.5, k_x: 0.8, k: 0, i: 6}}}

- quantity: local_inertia
  title: Moment of inertia
  symbol: I_x
  unit: in^4
  note: A box with the same outside sizes and wall has under 2.5 times a lens's inertia, modulus and torsion constant.
  inputs: {I: lens_inertia, SM_0: lens.properties.modulus, c: lens.chord, d: lens.thickness, <<: *ratios}
  formula: I * r_c * r_d^3 * (1 - k_x^3.5) / (1 - k^3.5)
  warnings:
    - {when: given(c) and given(d) and I > 2.5 * 4 / 105 * c * d^3 * (1 - k^3.5), sensitive: true,
       message: "The given inertia, {I}, is more than a box with the section's wall would have"}
    - {when: given(SM_0) and SM_0 > 2.5 * 8 / 105 * c * d^2 * (1 - k^3.5), sensitive: true,
       message: "The given modulus, {SM_0}, is more than a box with the section's wall would have"}
  examples:
    - {source: Quadrature across the chord, given: {I: 36571 in^4, <<: *halved}, expect: 1239.0 in^4}

- {quantity: local_modulus, title: Section modulus, symbol: SM_x, unit: in^3,
   inputs: {SM: lens_modulus, I_x: local_inertia, I: lens_inertia, r_d: thickness_ratio}, formula: SM * I_x / (I * r_d)}

- quantity: local_chord_modulus
  title: Chordwise section modulus
  symbol: SM_cx
  unit: in^3
  inputs: {SM_c: lens_chord_modulus, <<: *ratios}
  formula: SM_c * r_c^2 * r_d * (1 - k_x^2.5) / (1 - k^2.5)
  examples:
    - {source: Quadrature across the chord, given: {SM_c: 19200 in^3, <<: *halved}, expect: 1026.2 in^3}

- quantity: local_chord_inertia
  title: Chordwise moment of inertia
  symbol: I_cx
  unit: in^4
  inputs: {SM_cx: local_chord_modulus, r_c: chord_ratio, c: lens.chord}
  formula: SM_cx * r_c * c / 2
  examples:
    - {source: b h^3 / 12 for a 6 by 10 in rectangle, given: {SM_cx: 100 in^3, r_c: 0.5, c: 20 in, i: 6}, expect: 500.0 in^4}

- quantity: torsion_modulus_factor
  title: Torsion modulus over c d^2
  range: positive
  inputs: {k: lens_hollow}
  formula: min(2 / 3 * (1 - k) * ((1 + k) / 2)^1.5, 16 / 105 * (1 - k^3.5))
  examples:
    - {source: "4 I / d, where I is 1239.0 in^4 for 60 by 10 in with a 1 in wall", given: {k: 0.8}, expect: 0.0826}
    - {source: "Bredt: the middle line of a 4 in wall encloses 185.9 in^2, and 4 I / d is less", given: {k: 0.2}, expect: 0.1518}

- quantity: local_torsion_modulus
  title: Torsion modulus
  symbol: SM_Tx
  unit: in^3
  inputs: {SM_T: lens_torsion_modulus, <<: *ratios}
  formula: SM_T * r_c * r_d^2 * torsion_modulus_factor(k_x) / torsion_modulus_factor(k)
  examples:
    - {source: "Similar sections: the cube of the size", given: {SM_T: 800 in^3, k: 0.8, <<: *halved}, expect: 100.0 in^3}

- quantity: local_torsion_constant
  title: Torsion constant
  symbol: J_x
  unit: in^4
  inputs: {J: lens_torsion_constant, c: lens.chord, d: lens.thickness, <<: *ratios}
  formula: J * r_c * r_d^3 * torsion_constant_factor(k_x) / torsion_constant_factor(k)
  warnings:
    - {when: given(c) and given(d) and J > 2.5 * c * d^3 * torsion_constant_factor(k), sensitive: true,
       message: "The given torsion constant, {J}, is more than a box with the section's wall would have"}
  examples:
    - {source: "Similar sections: the fourth power", given: {J: 1600 in^4, k: 0.8, <<: *halved}, expect: 100.0 in^4}

- quantity: local_shear_area
  title: Shear area
  symbol: A_Sx
  unit: in^2
  inputs: {A_S: lens_shear_area, r_d: thickness_ratio, t_x: local_wall, t: lens.wall, k_x: local_hollow, k: lens_hollow,
           A_x: local_area, A: lens_area}
  cases:
    - {when: k > 0 and k_x > 0, formula: A_S * r_d * t_x / t}
    - {when: k > 0 and k_x <= 0, formula: 2 / 3 * A_x}
    - {when: k <= 0, formula: A_S * A_x / A}
  examples:
    - {source: Webs of half the depth and half the wall, expect: 5.00 in^2,
       given: {A_S: 20 in^2, r_d: 0.5, t_x: 0.5 in, t: 1 in, k: 0.8, k_x: 0.8, i: 6}}
    - {source: A rectangle's greatest shear stress is 1.5 times its mean, expect: 20.0 in^2,
       given: {k: 0.8, k_x: 0, A_x: 30 in^2, i: 6}}
    - {source: Similar solid sections, given: {k: 0, A_S: 100 in^2, A_x: 30 in^2, A: 150 in^2, i: 6}, expect: 20.0 in^2}
