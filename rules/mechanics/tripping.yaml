# A section that is welded to plating turns about its toe, the edge of its web on the plating (IACS UR S11.5).
# The examples are for a tee with a web of 400 x 8 mm and a flange of 150 x 12 mm, 2.4 m long.

- quantity: strip_torsion_constant
  title: Torsion constant of a solid rectangle
  symbol: I_t
  unit: in^4
  note: t is the short side.
  inputs: {b: term.breadth, t: term.thickness}
  formula: (b - 0.63 * t) * t^3 / 3
  examples:
    - {source: "Saint-Venant: 0.281 b t^3 at 4 to 1", given: {b: 4 in, t: 1 in}, expect: 1.12 in^4}

- quantity: web_polar_moment
  title: Polar moment of a web about its toe
  symbol: I_p
  unit: in^4
  inputs: &web {h_w: term.web_height, t_w: term.web_thickness}
  formula: t_w * h_w^3 / 3
  examples:
    - {source: The integral of t y^2, given: {h_w: 6 in, t_w: 0.5 in}, expect: 36.00 in^4}

- quantity: tee_polar_moment
  title: Polar moment of a tee about its toe
  symbol: I_p
  unit: in^4
  inputs: &flanged {h_w: term.web_height, t_w: term.web_thickness, b_f: term.flange_width, t_f: term.flange_thickness}
  formula: web_polar_moment(h_w, t_w) + b_f * t_f * (h_w^2 + b_f^2 / 12)
  examples:
    - {source: "Thin walls: 36 for the web, 108 + 9 for the flange", expect: 153.0 in^4,
       given: &small {h_w: 6 in, t_w: 0.5 in, b_f: 6 in, t_f: 0.5 in}}

- quantity: angle_polar_moment
  title: Polar moment of an angle about its toe
  symbol: I_p
  unit: in^4
  inputs: *flanged
  formula: web_polar_moment(h_w, t_w) + b_f * t_f * (h_w^2 + b_f^2 / 3)
  examples:
    - {source: "Thin walls: 36 for the web, 108 + 36 for the flange", given: *small, expect: 180.0 in^4}

- quantity: bar_warping_constant
  title: Warping constant of a flat bar about its toe
  symbol: I_w
  unit: in^6
  inputs: *web
  formula: h_w^3 * t_w^3 / 36
  examples:
    - {source: The integral of y^2 t^3 / 12, given: {h_w: 6 in, t_w: 0.5 in}, expect: 0.7500 in^6}

- quantity: tee_warping_constant
  title: Warping constant of a tee about its toe
  symbol: I_w
  unit: in^6
  inputs: {h_w: term.web_height, b_f: term.flange_width, t_f: term.flange_thickness}
  formula: t_f * b_f^3 * h_w^2 / 12
  examples:
    - {source: "The flange's 9 in^4, at a lever of 6 in", given: {h_w: 6 in, b_f: 6 in, t_f: 0.5 in}, expect: 324.0 in^6}

- quantity: angle_warping_constant
  title: Warping constant of an angle about its toe
  symbol: I_w
  unit: in^6
  basis: derived
  reason: By IACS UR S11.5, which lets the angle bend out of the plating's plane as it turns.
  inputs: *flanged
  formula: b_f^3 * h_w^2 * (t_f * (b_f^2 + 2 * b_f * h_w + 4 * h_w^2) + 3 * t_w * b_f * h_w) / (12 * (b_f + h_w)^2)
  examples:
    - {source: "Vlasov: t b^3 h^2 (b + 4 h) / (12 (b + h)) for even walls", given: *small, expect: 810.0 in^6}

- quantity: plated_angle_warping_constant
  title: Warping constant of an angle whose toe cannot stretch
  symbol: I_w
  unit: in^6
  basis: derived
  reason: >-
    Wide plating keeps the toe's length, and the angle bends out of the plating's plane so as to store the least energy.
    A flange that is heavy beside the web then bends almost about its own middle, as a tee's does.
  inputs: *flanged
  formula: tee_warping_constant(h_w, b_f, t_f) * (3 * b_f * t_f + 4 * h_w * t_w) / (3 * b_f * t_f + h_w * t_w)
  examples:
    - {source: "Even walls: t b^3 h^2 (1/3 - 3/16)", given: *small, expect: 567.0 in^6}

- quantity: web_restraint
  title: Stiffness with which a web holds its flange upright
  symbol: C_w
  unit: kip
  basis: derived
  reason: The web bends as a cantilever from its toe (IACS UR S11.5).
  inputs: {E: term.modulus, h_w: term.web_height, t_w: term.web_thickness}
  formula: E * t_w^3 / (3.99 * h_w)
  examples:
    - {source: "UR S11.5 with rigid plating: E t^3 / (3 x 1.33 h)", given: {E: 206000 MPa, h_w: 400 mm, t_w: 8 mm},
       expect: 66.09 kN}

- quantity: plating_restraint
  title: Stiffness with which plating holds a toe from turning
  symbol: C_p
  unit: kip
  basis: derived
  reason: The panels on both sides bend, as the members that bound them turn in opposite senses (IACS UR S11.5).
  inputs: {E: term.modulus, t: term.thickness, b: term.breadth}
  formula: E * t^3 / (3 * b)
  examples:
    - {source: "Two strips, each giving 2 E I / b", given: {E: 30000 ksi, t: 1 in, b: 20 in}, expect: 500.0 kip}

- quantity: tripping_restraint_ratio
  title: Restraint against tripping, over the section's own stiffness
  symbol: K
  inputs: {C: term.restraint, L: term.length, E: term.modulus, I_w: term.warping_constant}
  formula: C * L^4 / (pi^4 * E * I_w)
  examples:
    - {source: "UR S11.5, worked apart", given: {C: 31.3 kN, L: 2.4 m, E: 206000 MPa, I_w: 540000 cm^6}, expect: 0.0958}

- quantity: tripping_half_waves
  title: Half waves in which a section trips
  symbol: m
  note: The least whole number for which K is no more than m^2 (m + 1)^2.
  inputs: {K: term.restraint_ratio}
  formula: max(1, ceil(sqrt(sqrt(K) + 0.25) - 0.5))
  examples:
    - {source: UR S11.5, given: {K: 0}, expect: 1.0}
    - {source: UR S11.5, given: {K: 4}, expect: 1.0}
    - {source: UR S11.5, given: {K: 4.1}, expect: 2.0}
    - {source: UR S11.5, given: {K: 143}, expect: 3.0}
    - {source: UR S11.5, given: {K: 145}, expect: 4.0}

- quantity: warping_tripping_stress
  title: Tripping stress from the section's bending sideways, with no restraint
  symbol: sigma_W
  unit: ksi
  inputs: {E: term.modulus, I_w: term.warping_constant, I_p: term.polar_moment, L: term.length}
  formula: pi^2 * E * I_w / (I_p * L^2)
  examples:
    - {source: "A flange alone is Euler's column: 4 in^4 and 1 in^2, at a lever of 10 in", expect: 114.5 ksi,
       given: {E: 29000 ksi, I_w: 400 in^6, I_p: 100 in^4, L: 100 in}}

- quantity: tripping_stress
  title: Elastic tripping stress
  symbol: sigma_T
  unit: ksi
  basis: derived
  reason: By IACS UR S11.5, for even compression along the whole length between two places that cannot turn.
  inputs: {E: term.modulus, I_w: term.warping_constant, I_p: term.polar_moment, I_t: term.torsion_constant, L: term.length,
           K: term.restraint_ratio, m: term.half_waves}
  formula: warping_tripping_stress(E, I_w, I_p, L) * (m^2 + K / m^2) + 0.385 * E * I_t / I_p
  examples:
    - source: "UR S11.5, worked apart"
      given: {E: 206000 MPa, I_w: 540000 cm^6, I_p: 45867 cm^4, I_t: 15.031 cm^4, L: 2.4 m, K: 0.0958, m: 1}
      expect: 481.4 MPa

- quantity: bent_web_restraint
  title: Stiffness with which a web that bends holds its flange in line
  symbol: C_b
  unit: kip
  range: not-negative
  basis: derived
  reason: By slope and deflection, for a strip of web with a spring at each edge. C_0 is its plate stiffness over its height.
  inputs: {C_0: term.web_stiffness, C: term.restraint, C_f: term.flange_restraint}
  formula: 12 * C_0 * (C * C_f + C_0 * (C + C_f)) / (C * C_f + 4 * C_0 * (C + C_f) + 12 * C_0^2)
  examples:
    - {source: "A cantilever: 3 D / h", given: {C_0: 1 kip, C: 1e6 kip, C_f: 0 kip}, expect: 3.000 kip}
    - {source: "Neither edge turns: 12 D / h", given: {C_0: 1 kip, C: 1e6 kip, C_f: 1e6 kip}, expect: 12.00 kip}
    - {source: A rigid web adds the springs, given: {C_0: 1e6 kip, C: 2 kip, C_f: 3 kip}, expect: 5.000 kip}

- quantity: distortional_stress
  title: Elastic stress at which a flange moves sideways on a web that bends
  symbol: sigma_D
  unit: ksi
  range: positive
  basis: derived
  reason: A thin web bends, and does not make a thick flange twist with it. I_t is the flange's alone, and L is one half wave.
  inputs: {E: term.modulus, I_w: term.warping_constant, I_p: term.polar_moment, I_t: term.torsion_constant,
           C_0: term.web_stiffness, C: term.restraint, L: term.length}
  formula: >-
    warping_tripping_stress(E, I_w, I_p, L) + bent_web_restraint(C_0, C, 0.385 * E * I_t * (pi / L)^2) * (L / pi)^2 / I_p
  examples:
    - source: "A column of 4 in^4 and 1 in^2 on a bed of 12 D / h^3, with h = 10 in: 114.5 + 121.6"
      given: {E: 29000 ksi, I_w: 400 in^6, I_p: 100 in^4, I_t: 1e6 in^4, C_0: 1 kip, C: 1e6 kip, L: 100 in}
      expect: 236.1 ksi
