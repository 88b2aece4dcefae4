# The properties of a section welded to plating. A pack binds the three parameters with `use`.

- record: section
  title: Section
  library: sections
  whole: true
  fields:
    shape:
      choices: [tee, angle, flat-bar, wide-flange, bulb-flat, box]
      rare_choices: [bulb-flat, box]
      synonyms: {T: tee, L: angle, FB: flat-bar, HP: bulb-flat, BP: bulb-flat, RHS: box, SHS: box}
      required: true
      note: >-
        A wide-flange has two equal flanges, one against the plating, and a box has two such flanges and two webs.
        An I-T is a tee.
    depth:
      unit: in
      symbol: d
      above: 0
      usual: [1 in, 100 in]
      replaces: [web_height, height_in_doubt]
      note: Overall, without the plating.
    web_height:
      unit: in
      symbol: h_w
      above: 0
      usual: [1 in, 100 in]
      replaces: [depth, height_in_doubt]
      note: Clear of the flanges, in place of the depth.
    height_in_doubt:
      type: boolean
      title: Height may be either web height or depth
      default: "false"
      note: A pass that the other interpretation would undo is then sensitive. The name of a built section sets it.
    web_thickness: {unit: in, symbol: t_w, required: true, above: 0, usual: [0.04 in, 6 in], gauged: true}
    flange_width: {unit: in, symbol: b_f, above: 0, usual: [0.5 in, 40 in]}
    flange_thickness: {unit: in, symbol: t_f, above: 0, usual: [0.04 in, 6 in], gauged: true}
    corner_radius: {unit: in, symbol: r_o, title: Outside corner radius of a box, at_least: 0, default: 0 in}
  # section-dimensions.yaml holds these rules.
  worked_out: {shape: equivalent_shape, depth: overall_depth, flange_width: bulb_width, flange_thickness: bulb_thickness}
  remembers: {as_drawn: [depth, web_height]}
  checks:
    - {require: given(depth) or given(web_height), message: "'depth' is missing; give it, or web_height"}
    - require: not (given(as_drawn.depth) and given(as_drawn.web_height))
      message: give depth or web_height, not both
    - require: shape in ('flat-bar', 'bulb-flat') or given(flange_width) and given(flange_thickness)
      message: this shape needs flange_width and flange_thickness
    - require: shape != 'flat-bar' or not (given(flange_width) or given(flange_thickness))
      message: a flat bar has no flange; give only depth and web_thickness
    - require: >-
        shape != 'bulb-flat' or not given(flange_width) and (given(gauged_flange_thickness) or not given(flange_thickness))
      message: a bulb flat's bulb follows from its size; give only depth and web_thickness
    - {require: shape != 'box' or 2 * web_thickness < flange_width, message: the two webs are thicker than the box is wide}
    - {require: web_thickness < web_height, message: the web is thicker than it is high}
    - {require: 2 * corner_radius <= flange_width, message: the corner radius is more than half the width}
    - {require: 2 * corner_radius <= depth, message: the corner radius is more than half the depth}
    - {require: web_thickness <= flange_width, message: the web is thicker than the flange is wide}
    - {require: web_thickness < depth, message: the web is thicker than the section is deep}
    - {require: flange_thickness < depth, message: the flange is thicker than the section is deep}
    - require: 2 * flange_thickness < depth or shape not in ('wide-flange', 'box')
      message: the two flanges are thicker than the section is deep
  designations:
    - {written: "{d} x {flange_width} x {w} I-T", means: "W{d}x{w} I-T", unit: in, within: 0.55 in}
    - {written: "{d} x {flange_width} x {w} T", means: "WT{d}x{w}", unit: in, within: 0.55 in}
    - {written: "{d} x {flange_width} x {w} I", means: "W{d}x{w}", unit: in, within: 0.55 in}
    - {written: "{d} x {w} I-T", means: "W{d}x{w} I-T"}

- {parameter: section, record: section}
- {parameter: plating_breadth, title: Breadth of plating, symbol: b_e, unit: in, at_least: 0}
- {parameter: plating_thickness, title: Thickness of plating, symbol: t, unit: in, at_least: 0}

- quantity: section_area
  title: Area without plating
  symbol: A
  unit: in^2
  note: Fillets are left out.
  inputs:
    <<: &dimensions
      {shape: section.shape, d: section.depth, t_w: section.web_thickness, b_f: section.flange_width,
       t_f: section.flange_thickness}
    r_o: section.corner_radius
    r_i: inside_radius
  cases:
    - {when: "shape in ('tee', 'angle')", formula: "tee_area(d, t_w, b_f, t_f)"}
    - {when: shape == 'flat-bar', formula: d * t_w}
    - {when: shape == 'wide-flange', formula: "wide_flange_area(d, t_w, b_f, t_f)"}
    - {when: shape == 'box', formula: "wide_flange_area(d, 2 * t_w, b_f, t_f) - (4 - pi) * (r_o^2 - r_i^2)"}
  examples:
    - source: AISC's HSS8x4x1/4
      given: &hollow {shape: box, d: 8 in, b_f: 4 in, t_w: 0.233 in, t_f: 0.233 in, corner_radius: 0.466 in}
      expect: 5.24 in^2
    - {source: "DDS 130-2, Appendix H", given: {section: 12 x 6.5 x 30 I-T}, expect: 5.96 in^2}
    - {source: "DDS 130-2, Appendix H", given: {section: 16 x 7 x 36 I-T}, expect: 7.56 in^2, tolerance: 0.01 in^2}
    - {source: "AISC, which counts the fillets", given: {section: W12x30}, expect: 8.79 in^2, tolerance: 1.5%}

- quantity: shear_area
  title: Shear area
  symbol: A_S
  unit: in^2
  inputs: {d: section.depth, t_w: section.web_thickness, shape: section.shape, r_o: section.corner_radius}
  cases:
    - {when: given(shape) and shape == 'box', formula: 2 * (d - 2 * r_o) * t_w}
    - {when: otherwise, formula: d * t_w}
  examples:
    - {source: The flat parts of two webs, given: {shape: box, d: 8 in, t_w: 0.25 in, r_o: 0.5 in}, expect: 3.50 in^2}
    - {source: "DDS 130-2, Appendix H", given: {section: 12 x 6.5 x 30 I-T}, expect: 3.21 in^2}
    - {source: "DDS 130-2, Appendix H", given: {section: 16 x 7 x 36 I-T}, expect: 4.68 in^2}

- quantity: section_centroid
  title: Centroid of the section, from the plating
  symbol: y_S
  unit: in
  range: positive
  inputs: {<<: *dimensions, A: section_area}
  cases:
    - {when: "shape in ('tee', 'angle')", formula: "tee_centroid(d, t_w, b_f, t_f, A)"}
    - {when: "shape in ('flat-bar', 'wide-flange', 'box')", formula: d / 2}
  examples:
    - {source: "AISC: 6.17 in deep, centroid 1.27 in from the flange", given: {section: WT6x15}, expect: 4.90 in,
       tolerance: 0.02 in}

- quantity: section_inertia
  title: Moment of inertia without plating
  symbol: I_0
  unit: in^4
  note: An angle is taken to bend in the plane of its web, as a tee does.
  inputs: {<<: *dimensions, A: section_area, y_S: section_centroid, I_r: corner_inertia}
  cases:
    - when: shape in ('tee', 'angle')
      formula: tee_inertia(d, t_w, b_f, t_f, A, y_S)
    - {when: shape == 'flat-bar', formula: t_w * d^3 / 12}
    - {when: shape == 'wide-flange', formula: "wide_flange_inertia(d, t_w, b_f, t_f)"}
    - {when: shape == 'box', formula: "wide_flange_inertia(d, 2 * t_w, b_f, t_f) - I_r"}
  examples:
    - {source: AISC's HSS8x4x1/4, given: *hollow, expect: 42.5 in^4}
    - {source: "AISC, which counts the fillets", given: {section: WT6x15}, expect: 13.5 in^4, tolerance: 1%}
    - {source: "AISC, which counts the fillets", given: {section: W12x30}, expect: 238 in^4, tolerance: 1.5%}
    - {source: b d^3 / 12, given: {shape: flat-bar, d: 6 in, t_w: 0.5 in}, expect: 9.000 in^4}

- quantity: plated_area
  title: Area with plating
  symbol: A_T
  unit: in^2
  inputs: {A: section_area, b_e: plating_breadth, t: plating_thickness}
  formula: A + b_e * t
  examples:
    - {source: Arithmetic, given: {A: 5.96 in^2, b_e: 30 in, t: 0.75 in}, expect: 28.46 in^2}

- quantity: neutral_axis
  title: Neutral axis, from the plating's outer face
  symbol: y_N
  unit: in
  inputs: {A: section_area, y_S: section_centroid, b_e: plating_breadth, t: plating_thickness, A_T: plated_area}
  formula: plated_centroid(A, y_S, b_e, t, A_T)
  examples:
    - source: A flat bar on plating of its own width is one rectangle, 7 in deep
      given: {shape: flat-bar, depth: 6 in, web_thickness: 0.5 in, b_e: 0.5 in, t: 1 in}
      expect: 3.500 in

- quantity: inertia
  title: Moment of inertia with plating
  symbol: I
  unit: in^4
  inputs: {I_0: section_inertia, A: section_area, y_S: section_centroid, y_N: neutral_axis, b_e: plating_breadth,
           t: plating_thickness}
  formula: plated_inertia(I_0, A, y_S, b_e, t, y_N)
  examples:
    - {source: "DDS 130-2, Appendix H", given: {section: 16 x 7 x 36 I-T, b_e: 45 in, t: 0.75 in}, expect: 986.0 in^4,
       tolerance: 0.1 in^4}
    - source: "DDS 130-2, Appendix H, whose figure belongs to 28.5 in of plating and not to its stated 30 in"
      given: {section: 12 x 6.5 x 30 I-T, b_e: 28.5 in, t: 0.75 in}
      expect: 496.9 in^4
      tolerance: 0.1 in^4

- quantity: flange_modulus
  title: Section modulus at the flange
  symbol: SM_F
  unit: in^3
  inputs: {I: inertia, d: section.depth, t: plating_thickness, y_N: neutral_axis}
  formula: I / (d + t - y_N)
  examples:
    - {source: "DDS 130-2, Appendix H", given: {section: 16 x 7 x 36 I-T, b_e: 45 in, t: 0.75 in}, expect: 69.5 in^3}

- quantity: plating_modulus
  title: Section modulus at the plating
  symbol: SM_P
  unit: in^3
  inputs: {I: inertia, y_N: neutral_axis}
  formula: I / y_N
  examples:
    - source: b d^2 / 6 for one rectangle, 0.5 in by 7 in
      given: {shape: flat-bar, depth: 6 in, web_thickness: 0.5 in, b_e: 0.5 in, t: 1 in}
      expect: 4.083 in^3

- quantity: least_modulus
  title: Least section modulus
  symbol: SM_MIN
  unit: in^3
  inputs: {SM_F: flange_modulus, SM_P: plating_modulus}
  formula: min(SM_F, SM_P)
  examples:
    - {source: "DDS 130-2, Appendix H", given: {section: 12 x 6.5 x 30 I-T, b_e: 28.5 in, t: 0.75 in}, expect: 46.5 in^3}
