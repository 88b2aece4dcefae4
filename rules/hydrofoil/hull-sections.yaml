# The sections of the hull girder, and their properties at `hull_position`.

- input: hull_sections
  title: Hull section
  axis: cut
  note: Give either the properties or the parts. Every panel of the girder must lie between two sections.
  fields:
    x: {unit: ft, symbol: x, title: Distance from the bow, required: true, at_least: 0}
    material: {record: material, note: The weakest in the section.}
    properties:
      fields:
        deck_modulus: {unit: in^2*ft, symbol: SM_D, required: true, above: 0}
        keel_modulus: {unit: in^2*ft, symbol: SM_K, required: true, above: 0}
        deck_height: {unit: ft, symbol: z_D, required: true}
        keel_height: {unit: ft, symbol: z_K, required: true}
        lateral_modulus: {unit: in^2*ft, symbol: SM_L, above: 0}
        shear_area: {unit: in^2, symbol: A_V, above: 0, note: Vertical shear over the greatest stress that it causes.}
        lateral_shear_area: {unit: in^2, symbol: A_L, above: 0}
        torsion_modulus: {unit: in^2*ft, symbol: SM_T, above: 0, note: Torque over the greatest stress that it causes.}
      checks:
        - {require: keel_height < deck_height, message: the keel is not below the deck}
    parts:
      axis: strake
      note: >-
        Straight strakes of one side, which is mirrored; one on the centreline counts once. Those of the shell and deck must
        close the section.
      fields:
        y1: {unit: ft, symbol: y_1, required: true, at_least: 0}
        z1: {unit: ft, symbol: z_1, required: true}
        y2: {unit: ft, symbol: y_2, required: true, at_least: 0}
        z2: {unit: ft, symbol: z_2, required: true}
        thickness: {unit: in, symbol: t, required: true, above: 0, usual: [0.04 in, 4 in], gauged: true}
        stiffener_area: {unit: in^2, symbol: A_S, at_least: 0, default: 0 in^2, title: Area of its longitudinals}
        inner: {type: boolean, default: false, note: "An inner deck or a girder, which adds only to bending strength."}
      checks:
        - {require: y1 != y2 or z1 != z2, message: the strake has no breadth}
  checks:
    - {require: not (given(properties) and given(parts)), message: give either the properties or the parts}

- quantity: strake_area
  title: Area of the strake on both sides
  symbol: A_i
  unit: in^2
  inputs: {y_1: strake.y1, z_1: strake.z1, y_2: strake.y2, z_2: strake.z2, t: strake.thickness, A_S: strake.stiffener_area}
  cases:
    - {when: y_1 + y_2 > 0, formula: 2 * (t * sqrt((y_2 - y_1)^2 + (z_2 - z_1)^2) + A_S)}
    - {when: y_1 + y_2 <= 0, formula: t * abs(z_2 - z_1) + A_S}
  examples:
    - {source: A centre girder is there only once, expect: 8.00 in^2,
       given: {y_1: 0 ft, y_2: 0 ft, z_1: 0 ft, z_2: 1 ft, t: 0.5 in, A_S: 2 in^2}}

- quantity: parts_area
  title: Area of the section
  symbol: A
  unit: in^2
  range: positive
  inputs: {A_i: strake_area}
  formula: A_i
  sum_over: [strake]

- quantity: parts_neutral_axis
  title: Neutral axis of the parts
  symbol: z_P
  unit: ft
  range: any
  inputs: {A_i: strake_area, z_1: strake.z1, z_2: strake.z2, A: parts_area}
  formula: A_i * (z_1 + z_2) / (2 * A)
  sum_over: [strake]
  examples:
    - {source: Moments of area, given: {A_i: [30 in^2, 10 in^2], z_1: [0 ft, 0 ft], z_2: [0 ft, 8 ft]}, expect: 1.00 ft}

- quantity: parts_inertia
  title: Moment of inertia of the parts
  symbol: I_P
  unit: in^2*ft^2
  range: positive
  inputs: {A_i: strake_area, z_1: strake.z1, z_2: strake.z2, z_P: parts_neutral_axis}
  formula: A_i * (((z_1 + z_2) / 2 - z_P)^2 + (z_2 - z_1)^2 / 12)
  sum_over: [strake]
  examples:
    - {source: "An upright rectangle about its foot, A h^2 / 3", expect: 120 in^2*ft^2,
       given: {A_i: 10 in^2, z_1: 0 ft, z_2: 6 ft, z_P: 0 ft}}

- quantity: cut_top
  title: Top of the section
  symbol: z_D
  unit: ft
  range: any
  inputs: {z_1: strake.z1, z_2: strake.z2, z: cut.properties.deck_height}
  formula: max(z_1, z_2)
  largest_over: [strake]
  given_by: z

- quantity: cut_bottom
  title: Bottom of the section
  symbol: z_K
  unit: ft
  range: any
  inputs: {z_1: strake.z1, z_2: strake.z2, z: cut.properties.keel_height}
  formula: min(z_1, z_2)
  least_over: [strake]
  given_by: z

- quantity: cut_neutral_axis
  title: Neutral axis
  symbol: z_N
  unit: ft
  range: any
  inputs: {properties: cut.properties, SM_D: cut.properties.deck_modulus, SM_K: cut.properties.keel_modulus,
           z_D: cut_top, z_K: cut_bottom, z_P: parts_neutral_axis}
  cases:
    - {when: given(properties), formula: z_K + (z_D - z_K) * SM_D / (SM_D + SM_K)}
    - {when: otherwise, formula: z_P}
  examples:
    - {source: The moduli go inversely as the distances, expect: 3.00 ft,
       given: {SM_D: 100 in^2*ft, SM_K: 300 in^2*ft, z_D: 12 ft, z_K: 0 ft}}
    - {source: The parts' own, given: {z_P: 5 ft}, expect: 5.00 ft}

- quantity: cut_inertia
  title: Moment of inertia
  symbol: I
  unit: in^2*ft^2
  inputs: {SM_D: cut.properties.deck_modulus, z_D: cut_top, z_N: cut_neutral_axis, I_P: parts_inertia}
  cases:
    - {when: given(SM_D), formula: SM_D * (z_D - z_N)}
    - {when: otherwise, formula: I_P}
  examples:
    - {source: The modulus times its distance, given: {SM_D: 100 in^2*ft, z_D: 12 ft, z_N: 3 ft}, expect: 900 in^2*ft^2}
    - {source: The parts' own, given: {I_P: 500 in^2*ft^2}, expect: 500 in^2*ft^2}

- quantity: cut_modulus
  title: Least section modulus
  symbol: SM
  unit: in^2*ft
  inputs: {I: cut_inertia, z_D: cut_top, z_K: cut_bottom, z_N: cut_neutral_axis}
  formula: I / max(z_D - z_N, z_N - z_K)

- quantity: parts_half_breadth
  title: Half breadth of the section
  symbol: y_M
  unit: ft
  inputs: {y_1: strake.y1, y_2: strake.y2}
  formula: max(y_1, y_2)
  largest_over: [strake]

- quantity: cut_lateral_modulus
  title: Lateral section modulus
  symbol: SM_L
  unit: in^2*ft
  range: positive
  inputs: {A_i: strake_area, y_1: strake.y1, y_2: strake.y2, y_M: parts_half_breadth, SM: cut.properties.lateral_modulus}
  formula: A_i * (y_1^2 + y_1 * y_2 + y_2^2) / (3 * y_M)
  sum_over: [strake]
  given_by: SM
  examples:
    - {source: "A deck 12 ft wide, A b / 6", given: {A_i: 10 in^2, y_1: 0 ft, y_2: 6 ft, y_M: 6 ft}, expect: 20.0 in^2*ft}
    - {source: "Two sides, A y", given: {A_i: 10 in^2, y_1: 6 ft, y_2: 6 ft, y_M: 6 ft}, expect: 60.0 in^2*ft}

- quantity: cut_shear_area
  title: Vertical shear area
  symbol: A_V
  unit: in^2
  note: The shear over the greatest stress of its flow round the shell.
  method: closed_shell.vertical_shear_area
  over: [strake]
  given_by: A
  inputs:
    <<: &shell {y1: strake.y1, z1: strake.z1, y2: strake.y2, z2: strake.z2, thicknesses: strake.thickness,
                areas: strake_area, inner: strake.inner}
    A: cut.properties.shear_area

- quantity: cut_lateral_shear_area
  title: Lateral shear area
  symbol: A_L
  unit: in^2
  method: closed_shell.lateral_shear_area
  over: [strake]
  given_by: A
  inputs: {<<: *shell, A: cut.properties.lateral_shear_area}

- quantity: cut_torsion_modulus
  title: Torsion modulus
  symbol: SM_T
  unit: in^2*ft
  note: "Bredt: twice the enclosed area, times the least thickness."
  method: closed_shell.torsion_modulus
  over: [strake]
  given_by: SM
  inputs: {<<: *shell, SM: cut.properties.torsion_modulus}

- {quantity: foremost_cut, title: Foremost hull section, symbol: x_1, unit: ft, inputs: {x: cut.x}, formula: x, least_over: [cut]}
- {quantity: aftmost_cut, title: Aftmost hull section, symbol: x_2, unit: ft, inputs: {x: cut.x}, formula: x, largest_over: [cut]}

- {parameter: hull_height, title: Height above the baseline, symbol: z, unit: ft}

- {quantity: hull_inertia, title: Hull's moment of inertia, symbol: I_H, unit: in^2*ft^2, method: inertia_at.value,
   over: [cut], inputs: {position: hull_position, positions: cut.x, values: cut_inertia}}
- {quantity: hull_modulus, title: Hull's least section modulus, symbol: SM, unit: in^2*ft, method: modulus_at.value,
   over: [cut], inputs: {position: hull_position, positions: cut.x, values: cut_modulus}}
- {quantity: hull_neutral_axis, range: any, title: Hull's neutral axis, symbol: z_N, unit: ft, method: length_at.value,
   over: [cut], inputs: {position: hull_position, positions: cut.x, values: cut_neutral_axis}}
- {quantity: hull_lateral_modulus, title: Hull's lateral modulus, symbol: SM_L, unit: in^2*ft, method: modulus_at.value,
   over: [cut], inputs: {position: hull_position, positions: cut.x, values: cut_lateral_modulus}}
- {quantity: hull_torsion_modulus, title: Hull's torsion modulus, symbol: SM_T, unit: in^2*ft, method: modulus_at.value,
   over: [cut], inputs: {position: hull_position, positions: cut.x, values: cut_torsion_modulus}}
- {quantity: hull_shear_area, title: Hull's vertical shear area, symbol: A_V, unit: in^2, method: area_at.value,
   over: [cut], inputs: {position: hull_position, positions: cut.x, values: cut_shear_area}}
- {quantity: hull_lateral_shear_area, title: Hull's lateral shear area, symbol: A_L, unit: in^2, method: area_at.value,
   over: [cut], inputs: {position: hull_position, positions: cut.x, values: cut_lateral_shear_area}}

- listing: hull-sections
  title: Sections of the hull girder
  clause: "4.1.4"
  subject: cut
  tags: [sections]
  columns: [cut.x, cut_neutral_axis, cut_inertia, cut_modulus, cut_lateral_modulus, cut_shear_area, cut_lateral_shear_area,
            cut_torsion_modulus]
