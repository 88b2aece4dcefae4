# What a box has that an open section has not. Rounding a corner takes away a spandrel, whose area is (1 - pi / 4) r^2,
# whose centroid is 0.2234 r from the edges, and whose own moment of inertia is 0.00755 r^4.

- quantity: inside_radius
  title: Inside corner radius
  symbol: r_i
  unit: in
  inputs: {r_o: section.corner_radius, t_w: section.web_thickness, t_f: section.flange_thickness}
  formula: max(0, r_o - max(t_w, t_f))
  examples:
    - {source: Concentric corners, given: {r_o: 10 mm, t_w: 4 mm, t_f: 4 mm}, expect: 6.0 mm}

- quantity: corner_inertia
  title: Moment of inertia lost at the corners
  symbol: I_r
  unit: in^4
  range: not-negative
  inputs: {d: section.depth, t_f: section.flange_thickness, r_o: section.corner_radius, r_i: inside_radius}
  formula: >-
    (4 - pi) * (r_o^2 * (d / 2 - 0.2234 * r_o)^2 - r_i^2 * (d / 2 - t_f - 0.2234 * r_i)^2) + 0.0302 * (r_o^4 - r_i^4)
  examples:
    - source: "A square tube less a round one: (1 / 12 - pi / 64) (10^4 - 8^4)"
      given: {d: 10 in, t_f: 1 in, r_o: 5 in, r_i: 4 in}
      expect: 202.2 in^4

- quantity: box_cross_inertia
  title: Moment of inertia of a box across its webs
  symbol: I_cH
  unit: in^4
  inputs: &box {d: section.depth, t_w: section.web_thickness, b_f: section.flange_width, t_f: section.flange_thickness,
                r_o: section.corner_radius, r_i: inside_radius}
  formula: >-
    wide_flange_inertia(b_f, 2 * t_f, d, t_w) - 0.0302 * (r_o^4 - r_i^4)
    - (4 - pi) * (r_o^2 * (b_f / 2 - 0.2234 * r_o)^2 - r_i^2 * (b_f / 2 - t_w - 0.2234 * r_i)^2)
  examples:
    - {source: AISC, given: {section: HSS8x4x1/4}, expect: 14.4 in^4}
    - source: "A round tube: pi (10^4 - 8^4) / 64"
      given: {d: 10 in, b_f: 10 in, t_w: 1 in, t_f: 1 in, r_o: 5 in}
      expect: 289.8 in^4

- quantity: enclosed_area
  title: Area inside the middle of a box's walls
  symbol: A_m
  unit: in^2
  inputs: *box
  formula: (d - t_f) * (b_f - t_w) - (4 - pi) * ((r_o + r_i) / 2)^2
  examples:
    - {source: "A round tube: pi 4.5^2", given: {d: 10 in, b_f: 10 in, t_w: 1 in, t_f: 1 in, r_o: 5 in}, expect: 63.62 in^2}

- quantity: box_torsion_constant
  title: Torsion constant of a box
  symbol: J_H
  unit: in^4
  note: By Bredt, with the girth taken round square corners, which is the safe side.
  inputs: {A_m: enclosed_area, d: section.depth, t_w: section.web_thickness, b_f: section.flange_width,
           t_f: section.flange_thickness}
  formula: bredt_torsion_constant(A_m, d, t_w, b_f, t_f)
  examples:
    - source: Bredt, with 52.25 sq in inside a girth of 30 in
      given: {d: 10 in, b_f: 6 in, t_w: 0.5 in, t_f: 0.5 in}
      expect: 182.0 in^4
