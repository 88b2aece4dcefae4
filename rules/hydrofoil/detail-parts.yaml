# What a detail takes from the part that it is on: its thickness, its limit stress and its alloy. The bands are ours.

- input: details
  fields:
    role:
      title: Role of the members that it is on
      choices: [equipment-foundation, weapon-foundation, foil-foundation, mast, stanchion, keel, mooring-fitting,
                towing-fitting, flap, control-link, retraction-gear, up-lock, other]
      note: Without it, a detail at foil-foundation is on those foundations, and one at control-system on the flaps and links.
    foil: {choices: [forward, aft], title: Foil system that those members serve}
  checks:
    - require: location in ('foil-foundation', 'control-system', 'other') or not (given(role) or given(foil))
      message: only a detail at foil-foundation, control-system or other is on a member, and takes a role or a foil

- quantity: is_on_foil_system
  title: The detail is on this foil or its struts
  type: boolean
  bookkeeping: true
  inputs: {location: detail.location, position: foil.position}
  formula: >-
    position == 'forward' and location in ('forward-foil', 'forward-strut')
    or position == 'aft' and location in ('aft-foil', 'aft-strut')

- quantity: is_on_member
  title: The detail is on this member
  type: boolean
  bookkeeping: true
  inputs: {location: detail.location, wanted: detail.role, role: member.role, system: detail.foil, served: member.foil}
  formula: >-
    (given(wanted) and role == wanted
    or not given(wanted) and (location == 'foil-foundation' and role == 'foil-foundation'
    or location == 'control-system' and role in ('flap', 'control-link')))
    and (not given(system) or given(served) and served == system)

- quantity: foil_part_thickness
  title: Thickness of the foil's or strut's plating
  symbol: t_F
  unit: in
  inputs: {here: is_on_foil_system, location: detail.location, t_1: foil.section.wall, d_1: foil.section.thickness,
           t_2: foil.strut.section.wall, d_2: foil.strut.section.thickness}
  applies: here
  cases:
    - {when: "location in ('forward-foil', 'aft-foil')", formula: "metal_thickness(t_1, d_1)"}
    - {when: otherwise, formula: "metal_thickness(t_2, d_2)"}
  least_over: [foil]
  examples:
    - {source: A strut's skin, given: {here: true, location: aft-strut, t_2: 0.5 in, d_2: 8 in}, expect: 0.500 in}
    - {source: A solid foil, given: {here: true, location: aft-foil, t_1: 1 in, d_1: 2 in}, expect: 2.00 in}

- quantity: foil_end_wall
  title: Wall at the foil's tip or the strut's foot
  symbol: t_E
  unit: in
  inputs: {here: is_on_foil_system, location: detail.location, t_1: foil.tip_section.wall, t_2: foil.strut.foot_section.wall}
  applies: here
  cases:
    - {when: "location in ('forward-foil', 'aft-foil')", formula: t_1}
    - {when: otherwise, formula: t_2}
  least_over: [foil]
  examples:
    - {source: A strut's foot, given: {here: true, location: aft-strut, t_1: 0.25 in, t_2: 0.5 in}, expect: 0.500 in}

- {parameter: part_wall, title: Wall, symbol: t, unit: in, above: 0}
- {parameter: part_depth, title: Overall thickness, symbol: d, unit: in, above: 0}

- quantity: metal_thickness
  title: Thickness of metal
  unit: in
  inputs: {t: part_wall, d: part_depth}
  cases: [{when: 2 * t < d, formula: t}, {when: otherwise, formula: d}]
  examples:
    - {source: Two walls that meet are one solid, given: {t: 1 in, d: 2 in}, expect: 2.00 in}

- quantity: member_part_thickness
  title: Greatest thickness in the member
  symbol: t_M
  unit: in
  inputs: {here: is_on_member, t_T: member.tube.wall, d_T: member.tube.diameter, t_B: member.box.wall, d_B: member.box.depth,
           t_w: member.section.web_thickness, t_f: member.section.flange_thickness}
  applies: here
  cases:
    - {when: given(t_T), formula: "metal_thickness(t_T, d_T)"}
    - {when: not given(t_T) and given(t_B), formula: "metal_thickness(t_B, d_B)"}
    - {when: not given(t_T) and not given(t_B) and given(t_f), formula: "max(t_w, t_f)"}
    - {when: otherwise, formula: t_w}
  largest_over: [member]
  examples:
    - {source: A tube's wall, given: {here: true, t_T: 0.5 in, d_T: 4 in}, expect: 0.500 in}
    - {source: A box's wall, given: {here: true, t_B: 0.25 in, d_B: 4 in}, expect: 0.250 in}

- {quantity: nearest_section_distance, title: Distance to the nearest hull section, symbol: d_0, unit: ft,
   inputs: {x: detail.x, x_S: cut.x}, formula: abs(x - x_S), least_over: [cut]}

- quantity: girder_part_thickness
  title: Thickest strake at the detail's height in the nearest section
  symbol: t_G
  unit: in
  inputs: {x: detail.x, x_S: cut.x, d_0: nearest_section_distance, z: detail.z, z_1: strake.z1, z_2: strake.z2,
           t: strake.thickness, parts: cut.parts}
  applies: given(parts) and abs(x - x_S) == d_0 and min(z_1, z_2) <= z <= max(z_1, z_2)
  formula: t
  largest_over: [cut, strake]

- quantity: part_thickness
  title: Thickness of the part that the detail is on
  symbol: t_P
  unit: in
  inputs: &located {location: detail.location}
  by: location
  cases:
    - {for: [forward-foil, aft-foil, forward-strut, aft-strut], formula: t_F, inputs: {t_F: foil_part_thickness}}
    - {for: hull-girder, formula: t_G, inputs: {t_G: girder_part_thickness}}
    - {for: [foil-foundation, control-system, other], formula: t_M, inputs: {t_M: member_part_thickness}}
  examples:
    - {source: By definition, given: {location: hull-girder, t_G: 0.5 in, t_F: 1 in}, expect: 0.500 in}

- quantity: flaw_thickness
  title: Thickness at the flaw
  symbol: t
  unit: in
  clause: 3.1.7.4
  note: A member's or the girder's thickness is only an upper bound, so a detail there states its own.
  inputs: {t_0: detail.flaw.thickness, t_P: part_thickness, t_E: foil_end_wall, location: detail.location}
  cases:
    - {when: given(t_0) and has_value(t_P), formula: "min(t_0, t_P)"}
    - {when: not given(t_0) and has_value(t_P) and has_value(t_E), formula: "min(t_P, t_E)"}
    - when: >-
        not given(t_0) and has_value(t_P) and not has_value(t_E)
        and location in ('forward-foil', 'aft-foil', 'forward-strut', 'aft-strut')
      formula: t_P
    - {when: otherwise, formula: t_0}
  warnings:
    - when: given(t_0) and has_value(t_P) and t_0 > 1.01 * t_P
      message: The detail's thickness, {t_0}, is more than that of the part that it is on, so {t_P} is used
  examples:
    - {source: A detail is no thicker than its part, given: {t_0: 1 in, t_P: 0.5 in}, expect: 0.500 in}
    - {source: A foil's skin, given: {t_P: 0.75 in, location: aft-foil}, expect: 0.750 in}
    - {source: The thinner end of a tapered foil, given: {t_P: 0.75 in, t_E: 0.5 in}, expect: 0.500 in}

- quantity: member_limit_stress
  title: Greatest stress in the member under limit load
  symbol: f_M
  unit: ksi
  inputs: {here: is_on_member, ultimate: is_ultimate_member_load, f: member_stress}
  applies: here and not ultimate
  formula: f
  largest_over: [member, member_load]

- quantity: part_limit_stress
  title: Greatest stress in the part under limit load
  symbol: f_P
  unit: ksi
  clause: 3.1.7.4
  inputs: *located
  by: location
  cases:
    - {for: [forward-foil, aft-foil, forward-strut, aft-strut], formula: f_R, inputs: {f_R: root_limit_stress}}
    - {for: hull-girder, formula: f_G, inputs: {f_G: girder_limit_stress}}
    - {for: [foil-foundation, control-system, other], formula: f_M, inputs: {f_M: member_limit_stress}}
  examples:
    - {source: By definition, given: {location: control-system, f_M: 20 ksi, f_R: 50 ksi}, expect: 20.0 ksi}

- quantity: limit_stress
  title: Nominal stress at limit load
  symbol: f_L
  unit: ksi
  clause: 3.1.7.4
  inputs: {location: detail.location, f_R: root_limit_stress, f_G: girder_limit_stress, f_P: part_limit_stress,
           f_0: detail.limit.stress}
  cases:
    - {when: given(f_0) and not (has_value(f_P) and f_0 < 0.75 * f_P), formula: f_0}
    - {when: given(f_0) and has_value(f_P) and f_0 < 0.75 * f_P, formula: f_0, worst: f_P, basis: derived,
       reason: The detail may be where its part is most stressed.}
    - {when: not given(f_0) and location == 'hull-girder', formula: f_G}
    - {when: "not given(f_0) and location in ('forward-foil', 'aft-foil', 'forward-strut', 'aft-strut') and applies(f_R)", formula: f_R}
    - {when: "not given(f_0) and location in ('foil-foundation', 'control-system', 'other') and has_value(f_P)", formula: f_P}
    - {when: otherwise, formula: f_0}
  limits:
    - require: not (given(f_0) and has_value(f_P) and f_0 < 0.1 * f_P)
      message: The detail's limit stress, {f_0}, is under a tenth of the {f_P} in the part that it is on
  warnings:
    - when: given(f_0) and has_value(f_P) and 0.1 * f_P <= f_0 < 0.75 * f_P
      message: The detail's limit stress, {f_0}, is more than a quarter under the {f_P} in the part that it is on
      sensitive: true
  examples:
    - {source: The stated band, given: {f_0: [80 ksi, 70 ksi], f_P: 100 ksi}, worst: true, expect: [80.0 ksi, 100 ksi]}
    - {source: The stated band, given: {f_0: 9 ksi, f_P: 100 ksi}, expect: out-of-range}
    - {source: The part's own, given: {location: aft-foil, f_R: 50 ksi}, expect: 50.0 ksi}

- quantity: parts_of_15_5ph
  title: Foils or struts of 15-5PH that the detail is on
  inputs: {here: is_on_foil_system, location: detail.location, foil_grade: foil.section.material.stainless_grade,
           strut_grade: foil.strut.section.material.stainless_grade}
  formula: >-
    here and (location in ('forward-foil', 'aft-foil') and given(foil_grade) and foil_grade == '15-5PH'
    or location in ('forward-strut', 'aft-strut') and given(strut_grade) and strut_grade == '15-5PH')
  count_over: [foil]

- quantity: is_15_5ph
  title: The flaw is in 15-5PH
  type: boolean
  clause: 3.1.7.4
  note: The flaw's material decides, and then its alloy or the material of its foil or strut.
  inputs: {grade: detail.flaw.material.stainless_grade, alloy: detail.flaw.alloy, n: parts_of_15_5ph}
  cases:
    - {when: given(grade), formula: grade == '15-5PH'}
    - {when: otherwise, formula: alloy == '15-5PH' or has_value(n) and n > 0}
  examples:
    - {source: The material decides, given: {grade: [15-5PH, 17-4PH], alloy: [ferrous, 15-5PH]}, expect: [true, false]}
