# The properties of a member's section: an open shape with no plating, a tube or a box.

- quantity: member_form
  title: Form of the section
  choices: [tube, box, flat-bar, tee, wide-flange, hollow-section]
  inputs: {tube: member.tube, box: member.box, shape: member.section.shape}
  cases:
    - {when: given(tube), formula: "'tube'"}
    - {when: not given(tube) and given(box), formula: "'box'"}
    - {when: not given(tube) and not given(box) and shape == 'flat-bar', formula: "'flat-bar'"}
    - {when: not given(tube) and not given(box) and shape == 'tee', formula: "'tee'"}
    - {when: not given(tube) and not given(box) and shape == 'wide-flange', formula: "'wide-flange'"}
    - {when: not given(tube) and not given(box) and shape == 'box', formula: "'hollow-section'"}
  limits:
    - require: given(tube) or given(box) or shape != 'angle'
      message: An angle with no plating bends about skew axes; give the member an analysis
  examples:
    - {source: As described, expect: [flat-bar, tee, wide-flange, hollow-section],
       given: {shape: [flat-bar, tee, wide-flange, box]}}
    - {source: An angle bends about skew axes, given: {shape: angle}, expect: out-of-range}

- {use: data, as: open, title: open section, with: {section: member.section}}

- quantity: member_area
  title: Area
  symbol: A
  unit: in^2
  inputs: {<<: &closed {form: member_form, d_T: member.tube.diameter, t_T: member.tube.wall, d_B: member.box.depth,
                        b_B: member.box.breadth, t_B: member.box.wall}, A_0: open.section_area}
  cases:
    - {when: form == 'tube', formula: "round_tube_area(d_T, t_T)"}
    - {when: form == 'box', formula: "rectangular_tube_area(d_B, b_B, t_B)"}
    - {when: otherwise, formula: A_0}
  examples:
    - {source: "AISC, Pipe 4 Std", given: {form: tube, d_T: 4.5 in, t_T: 0.221 in}, expect: 2.96 in^2, tolerance: 0.5%}
    - {source: 10 x 6 less 9 x 5, given: {form: box, d_B: 10 in, b_B: 6 in, t_B: 0.5 in}, expect: 15.00 in^2}

- quantity: member_inertia
  title: Moment of inertia
  symbol: I
  unit: in^4
  inputs: {<<: *closed, I_0: open.section_inertia}
  cases:
    - {when: form == 'tube', formula: "round_tube_inertia(d_T, t_T)"}
    - {when: form == 'box', formula: "rectangular_tube_inertia(d_B, b_B, t_B)"}
    - {when: otherwise, formula: I_0}
  examples:
    - {source: "AISC, Pipe 4 Std", given: {form: tube, d_T: 4.5 in, t_T: 0.221 in}, expect: 6.82 in^4}

- quantity: member_cross_inertia
  title: Moment of inertia for the cross force
  symbol: I_c
  unit: in^4
  inputs: {<<: &open {form: member_form, d_B: member.box.depth, b_B: member.box.breadth, t_B: member.box.wall,
                      d: member.section.depth, t_w: member.section.web_thickness, b_f: member.section.flange_width,
                      t_f: member.section.flange_thickness}, I: member_inertia, I_H: open.box_cross_inertia}
  cases:
    - {when: form == 'hollow-section', formula: I_H}
    - {when: form == 'tube', formula: I}
    - {when: form == 'box', formula: "rectangular_tube_inertia(b_B, d_B, t_B)"}
    - {when: form == 'flat-bar', formula: d * t_w^3 / 12}
    - {when: form == 'tee', formula: (t_f * b_f^3 + (d - t_f) * t_w^3) / 12}
    - {when: form == 'wide-flange', formula: "wide_flange_cross_inertia(d, t_w, b_f, t_f)"}
  examples:
    - {source: AISC, given: {section: W12x30}, expect: 20.3 in^4}
    - {source: AISC, given: {section: HSS8x4x1/4}, expect: 14.4 in^4}

- quantity: member_depth
  title: Depth
  symbol: d
  unit: in
  inputs: {form: member_form, d_T: member.tube.diameter, d_B: member.box.depth, d_S: member.section.depth}
  cases: [{when: form == 'tube', formula: d_T}, {when: form == 'box', formula: d_B}, {when: otherwise, formula: d_S}]
  examples:
    - {source: AISC, given: {section: W12x30}, expect: 12.3 in}

- quantity: member_modulus
  title: Section modulus
  symbol: SM
  unit: in^3
  inputs: {form: member_form, I: member_inertia, d_T: member.tube.diameter, d_B: member.box.depth, d: member.section.depth,
           y_S: open.section_centroid}
  cases:
    - {when: form == 'tube', formula: 2 * I / d_T}
    - {when: form == 'box', formula: 2 * I / d_B}
    - {when: otherwise, formula: "I / max(y_S, d - y_S)"}
  examples:
    - {source: I over the furthest fibre, expect: [6.00 in^3, 4.00 in^3, 3.00 in^3],
       given: {form: [tube, box, tee], I: 12 in^4, d_T: 4 in, d_B: 6 in, d: 5 in, y_S: 4 in}}

- quantity: member_cross_modulus
  title: Section modulus for the cross force
  symbol: SM_c
  unit: in^3
  inputs: {form: member_form, I_c: member_cross_inertia, d_T: member.tube.diameter, b_B: member.box.breadth,
           t_w: member.section.web_thickness, b_f: member.section.flange_width}
  cases:
    - {when: form == 'tube', formula: 2 * I_c / d_T}
    - {when: form == 'box', formula: 2 * I_c / b_B}
    - {when: form == 'flat-bar', formula: 2 * I_c / t_w}
    - {when: otherwise, formula: 2 * I_c / b_f}
  examples:
    - {source: AISC, given: {section: W12x30}, expect: 6.24 in^3}

- quantity: member_shear_area
  title: Shear area
  symbol: A_S
  unit: in^2
  note: The shear over the greatest stress that it causes, in the worse direction.
  inputs: {<<: *open, A: member_area, I: member_inertia}
  cases:
    - {when: form == 'tube', formula: A / 2}
    - {when: form == 'box', formula: "4 / 3 * t_B * min(d_B, b_B)"}
    - {when: form == 'hollow-section', formula: "4 / 3 * min(d * t_w, b_f * t_f)"}
    - {when: form == 'flat-bar', formula: 2 / 3 * A}
    - {when: form == 'tee', formula: "2 / 3 * min(d * t_w, b_f * t_f)"}
    - when: form == 'wide-flange'
      formula: min(I * t_w / (b_f * t_f * (d - t_f) / 2 + t_w * (d - 2 * t_f)^2 / 8), 4 / 3 * b_f * t_f)
  examples:
    - {source: "The peak is twice the mean in a thin tube, and 1.5 times in a rectangle", expect: [3.00 in^2, 4.00 in^2],
       given: {form: [tube, flat-bar], A: 6 in^2}}
    - {source: Two thirds of the shorter walls, given: {form: box, d_B: 10 in, b_B: 6 in, t_B: 0.5 in}, expect: 4.00 in^2}
    - {source: "I t / Q, with Q = 27 + 4", expect: 4.280 in^2,
       given: {form: wide-flange, d: 10 in, t_w: 0.5 in, b_f: 6 in, t_f: 1 in, I: 265.33 in^4}}

- quantity: member_torsion_constant
  title: Torsion constant
  symbol: J
  unit: in^4
  inputs: {<<: *open, I: member_inertia, J_H: open.box_torsion_constant}
  cases:
    - {when: form == 'hollow-section', formula: J_H}
    - {when: form == 'tube', formula: 2 * I}
    - {when: form == 'box', formula: "bredt_torsion_constant((d_B - t_B) * (b_B - t_B), d_B, t_B, b_B, t_B)"}
    - {when: form == 'flat-bar', formula: "strip_torsion_constant(d, t_w)"}
    - {when: form == 'tee', formula: (b_f * t_f^3 + (d - t_f) * t_w^3) / 3}
    - {when: form == 'wide-flange', formula: (2 * b_f * t_f^3 + (d - 2 * t_f) * t_w^3) / 3}
  examples:
    - {source: "A rod, pi r^4 / 2", given: {tube_diameter: 2 in, tube_wall: 1 in}, expect: 1.571 in^4}
    - {source: "Bredt, with 52.25 sq in inside a girth of 30 in", expect: 182.0 in^4,
       given: {form: box, d_B: 10 in, b_B: 6 in, t_B: 0.5 in}}
    - {source: "Saint-Venant, 0.281 b t^3 at 4 to 1", given: {form: flat-bar, d: 4 in, t_w: 1 in}, expect: 1.12 in^4}
    - {source: "Thin rectangles, 2 + 0.375", expect: 2.375 in^4,
       given: {form: tee, d: 10 in, t_w: 0.5 in, b_f: 6 in, t_f: 1 in}}
    - {source: "Thin rectangles, 2 + 2 + 0.333", expect: 4.333 in^4,
       given: {form: wide-flange, d: 10 in, t_w: 0.5 in, b_f: 6 in, t_f: 1 in}}

- quantity: member_torsion_modulus
  title: Torsion modulus
  symbol: SM_T
  unit: in^3
  note: A box has Bredt's stress and that of the wall's own twist, at its outer face. Inside corners are taken as rounded.
  inputs: {form: member_form, J: member_torsion_constant, d_T: member.tube.diameter, d_B: member.box.depth,
           b_B: member.box.breadth, t_B: member.box.wall, t_w: member.section.web_thickness,
           t_f: member.section.flange_thickness, A_m: open.enclosed_area}
  cases:
    - {when: form == 'tube', formula: 2 * J / d_T}
    - when: form == 'hollow-section'
      formula: 1 / (1 / (2 * min(t_w, t_f) * A_m) + max(t_w, t_f) / J)
    - when: form == 'box' and 2 * t_B < min(d_B, b_B)
      formula: 1 / (1 / (2 * t_B * (d_B - t_B) * (b_B - t_B)) + t_B / J)
    - when: form == 'box' and 2 * t_B >= min(d_B, b_B)
      formula: 0.208 * d_B * b_B * min(d_B, b_B)
    - {when: form == 'flat-bar', formula: J / t_w}
    - {when: otherwise, formula: "J / max(t_w, t_f)"}
  examples:
    - {source: "A rod, pi r^3 / 2", given: {tube_diameter: 2 in, tube_wall: 1 in}, expect: 1.571 in^3}
    - {source: "Saint-Venant, 0.208 a^3 for a square", given: {form: box, d_B: 2 in, b_B: 2 in, t_B: 1 in}, expect: 1.66 in^3}

- quantity: member_wall_stress
  title: Elastic buckling stress of a wall
  symbol: sigma_P
  unit: ksi
  range: positive
  note: >-
    Long plates, with k = 4 between two supports and 0.425 for an outstand. A flat bar twists about its middle, and a tube
    has a third of its classical stress.
  inputs: {<<: *open, d_T: member.tube.diameter, t_T: member.tube.wall, E: member.material.modulus,
           nu: member.material.poisson_ratio}
  cases:
    - {when: form == 'tube', formula: "tube_wall_buckling(E, nu, t_T, d_T) / 3"}
    - {when: form == 'box', formula: "plate_buckling(4, E, nu, t_B, max(d_B, b_B))"}
    - {when: form == 'hollow-section', formula: "min(plate_buckling(4, E, nu, t_w, d), plate_buckling(4, E, nu, t_f, b_f))"}
    - {when: form == 'flat-bar', formula: "modulus_of_rigidity(E, nu) * (2 * t_w / d)^2"}
    - {when: form == 'tee', formula: "min(plate_buckling(0.425, E, nu, t_w, d), plate_buckling(0.425, E, nu, t_f, b_f / 2))"}
    - {when: form == 'wide-flange', formula: "min(plate_buckling(4, E, nu, t_w, d), plate_buckling(0.425, E, nu, t_f, b_f / 2))"}
  examples:
    - {source: A third of the classical 0.605 E t / R, expect: 52.4 ksi, tolerance: 0.2%,
       given: {form: tube, d_T: 20 in, t_T: 0.1 in, E: 26000 ksi, nu: 0.3}}
    - {source: "Bryan: 3.615 E (t / b)^2", expect: 37.6 ksi,
       given: {form: box, d_B: 10 in, b_B: 6 in, t_B: 0.2 in, E: 26000 ksi, nu: 0.3}}
    - {source: "Bryan: 3.615 E (t / b)^2", expect: 37.6 ksi,
       given: {form: wide-flange, d: 10 in, t_w: 0.2 in, b_f: 4 in, t_f: 0.5 in, E: 26000 ksi, nu: 0.3}}
    - {source: A long outstand twists at G (t / b)^2, expect: 25.0 ksi,
       given: {form: flat-bar, d: 10 in, t_w: 0.25 in, E: 26000 ksi, nu: 0.3}}
    - {source: A long outstand twists at G (t / b)^2, expect: 25.0 ksi, tolerance: 0.2%,
       given: {form: tee, d: 5 in, t_w: 0.5 in, b_f: 10 in, t_f: 0.25 in, E: 26000 ksi, nu: 0.3}}
    - {source: A long outstand twists at G (t / b)^2, expect: 25.0 ksi, tolerance: 0.2%,
       given: {form: wide-flange, d: 5 in, t_w: 0.5 in, b_f: 10 in, t_f: 0.25 in, E: 26000 ksi, nu: 0.3}}

- listing: member-sections
  title: Sections of the members
  clause: "4.1.4"
  subject: member
  tags: [sections]
  inputs: &built_in {analysis: member.analysis, test: member.test}
  applies: not (given(analysis) or given(test))
  columns: [member.length, member_area, member_inertia, member_modulus, member_cross_modulus, member_shear_area,
            member_torsion_modulus]

- listing: member-stability
  title: Stability of the members
  clause: "4.1.4"
  subject: member
  tags: [stability]
  inputs: *built_in
  applies: not (given(analysis) or given(test))
  columns: [buckling_length, member_euler_stress, member_local_stress, bar.column_strength, bar.bending_strength]
