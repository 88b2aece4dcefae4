# Sections of plain rectangles, with no fillets. d is the overall depth.

- quantity: tee_area
  title: Area of a tee or angle
  symbol: A
  unit: in^2
  inputs: &flanged {d: term.depth, t_w: term.web_thickness, b_f: term.flange_width, t_f: term.flange_thickness}
  formula: d * t_w + (b_f - t_w) * t_f
  examples:
    - {source: "DDS 130-2, Appendix H", given: &w12x30 {d: 12.34 in, t_w: 0.26 in, b_f: 6.52 in, t_f: 0.44 in}, expect: 5.96 in^2}

- quantity: tee_centroid
  title: Centroid of a tee or angle, from the toe of its web
  symbol: y_S
  unit: in
  range: positive
  inputs: {d: term.depth, t_w: term.web_thickness, b_f: term.flange_width, t_f: term.flange_thickness, A: term.area}
  formula: (t_w * d^2 / 2 + (b_f - t_w) * t_f * (d - t_f / 2)) / A
  examples:
    - {source: "Two equal areas, at 2 in and 4.5 in", given: &small {d: 5 in, t_w: 1 in, b_f: 4 in, t_f: 1 in, A: 8 in^2},
       expect: 3.250 in}

- quantity: tee_inertia
  title: Moment of inertia of a tee or angle, for bending in the plane of its web
  symbol: I
  unit: in^4
  inputs: {d: term.depth, t_w: term.web_thickness, b_f: term.flange_width, t_f: term.flange_thickness, A: term.area,
           y_S: term.centroid}
  formula: (b_f * d^3 - (b_f - t_w) * (d - t_f)^3) / 3 - A * y_S^2
  examples:
    - {source: "Parallel axes: 5.333 + 0.333 + 8 x 1.25^2", given: {<<: *small, y_S: 3.25 in}, expect: 18.17 in^4}

- quantity: wide_flange_area
  title: Area of a section with two equal flanges
  symbol: A
  unit: in^2
  inputs: *flanged
  formula: d * t_w + 2 * (b_f - t_w) * t_f
  examples:
    - {source: "AISC's W12x30, which counts the fillets", given: *w12x30, expect: 8.79 in^2, tolerance: 1.5%}

- quantity: wide_flange_inertia
  title: Moment of inertia of a section with two equal flanges
  symbol: I
  unit: in^4
  note: For a box, t_w is the thickness of both webs together.
  inputs: *flanged
  formula: (b_f * d^3 - (b_f - t_w) * (d - 2 * t_f)^3) / 12
  examples:
    - {source: "AISC's W12x30, which counts the fillets", given: *w12x30, expect: 238 in^4, tolerance: 1.5%}

- quantity: wide_flange_cross_inertia
  title: Moment of inertia of a wide-flange shape, across its web
  symbol: I_c
  unit: in^4
  inputs: *flanged
  formula: (2 * t_f * b_f^3 + (d - 2 * t_f) * t_w^3) / 12
  examples:
    - {source: AISC's W12x30, given: *w12x30, expect: 20.3 in^4}

- quantity: round_tube_area
  title: Area of a round tube
  symbol: A
  unit: in^2
  inputs: &tube {D: term.diameter, t: term.thickness}
  formula: pi * t * (D - t)
  examples:
    - {source: "AISC, Pipe 4 Std", given: &pipe {D: 4.5 in, t: 0.221 in}, expect: 2.96 in^2, tolerance: 0.5%}

- quantity: round_tube_inertia
  title: Moment of inertia of a round tube
  symbol: I
  unit: in^4
  inputs: *tube
  formula: pi * (D^4 - (D - 2 * t)^4) / 64
  examples:
    - {source: "AISC, Pipe 4 Std", given: *pipe, expect: 6.82 in^4}

- quantity: rectangular_tube_area
  title: Area of a rectangular tube with square corners
  symbol: A
  unit: in^2
  inputs: &box {d: term.depth, b: term.breadth, t: term.thickness}
  formula: 2 * t * (d + b - 2 * t)
  examples:
    - {source: 10 x 6 less 9 x 5, given: &ten_by_six {d: 10 in, b: 6 in, t: 0.5 in}, expect: 15.00 in^2}

- quantity: rectangular_tube_inertia
  title: Moment of inertia of a rectangular tube with square corners
  symbol: I
  unit: in^4
  inputs: *box
  formula: (b * d^3 - (b - 2 * t) * (d - 2 * t)^3) / 12
  examples:
    - {source: 500 less 303.75, given: *ten_by_six, expect: 196.25 in^4}

- quantity: bredt_torsion_constant
  title: Torsion constant of a box
  symbol: J
  unit: in^4
  note: A is the area inside the middle of the walls.
  inputs: {A: term.area, d: term.depth, t_w: term.web_thickness, b_f: term.flange_width, t_f: term.flange_thickness}
  formula: 2 * A^2 / ((d - t_f) / t_w + (b_f - t_w) / t_f)
  examples:
    - {source: "Bredt: 4 A^2 t over a girth of 30 in", given: {A: 52.25 in^2, d: 10 in, t_w: 0.5 in, b_f: 6 in, t_f: 0.5 in},
       expect: 182.0 in^4}

- quantity: plated_centroid
  title: Neutral axis of a section on plating, from the plating's outer face
  symbol: y_N
  unit: in
  inputs: {A: term.area, y_S: term.centroid, b: term.breadth, t: term.thickness, A_T: term.total_area}
  formula: (A * (t + y_S) + b * t^2 / 2) / A_T
  examples:
    - source: A flat bar on plating of its own width is one rectangle, 7 in deep
      given: {<<: &rectangle {A: 3 in^2, y_S: 3 in, b: 0.5 in, t: 1 in}, A_T: 3.5 in^2}
      expect: 3.500 in

- quantity: plated_inertia
  title: Moment of inertia of a section on plating
  symbol: I
  unit: in^4
  inputs: {I_0: term.inertia, A: term.area, y_S: term.centroid, b: term.breadth, t: term.thickness, y_N: term.neutral_axis}
  formula: I_0 + A * (t + y_S - y_N)^2 + b * t^3 / 12 + b * t * (y_N - t / 2)^2
  examples:
    - {source: "The same rectangle: b d^3 / 12", given: {<<: *rectangle, I_0: 9 in^4, y_N: 3.5 in}, expect: 14.29 in^4}
