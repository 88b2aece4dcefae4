# Flat plates, b wide and L long. An edge that is called supported is held from deflecting, and free to turn.

- quantity: plate_buckling
  title: Elastic buckling stress of a plate
  symbol: sigma_e
  unit: ksi
  range: positive
  note: >-
    For a long plate, k is 4 in even compression between supported edges, 23.9 in bending in its own plane, and 0.425 in
    even compression with one edge free.
  inputs: {k: term.coefficient, E: term.modulus, nu: term.poisson_ratio, t: term.thickness, b: term.breadth}
  formula: k * pi^2 * E / (12 * (1 - nu^2)) * (t / b)^2
  examples:
    - {source: "Bryan: 3.615 E (t / b)^2", given: {k: 4, E: 206000 MPa, nu: 0.3, t: 12 mm, b: 800 mm}, expect: 167.6 MPa}
    - {source: A long outstand twists at G (t / b)^2, given: {k: 0.425, E: 26000 ksi, nu: 0.3, t: 0.25 in, b: 5 in},
       expect: 25.0 ksi}

- quantity: wide_plate_coefficient
  title: Buckling coefficient of a plate that is compressed on its long edges
  symbol: k
  note: All four edges are supported, and b is the short side.
  inputs: &sides {b: term.breadth, L: term.length}
  formula: (1 + (b / L)^2)^2
  examples:
    - {source: A square plate has k = 4, given: {b: 30 in, L: 30 in}, expect: 4.000}
    - {source: "k = 6.25 on the long side, at sides 1 : 2", given: {b: 30 in, L: 60 in}, expect: 1.5625}

- quantity: plate_shear_coefficient
  title: Buckling coefficient of a plate in shear
  symbol: k_s
  basis: derived
  reason: All four edges are supported (IACS UR S11.5).
  note: b is the short side.
  inputs: *sides
  formula: 5.34 + 4 * (b / L)^2
  examples:
    - {source: The classical value for a square, given: {b: 30 in, L: 30 in}, expect: 9.34}
    - {source: "242.3 MPa over 41.89 MPa, worked apart", given: {b: 800 mm, L: 2400 mm}, expect: 5.784}

- quantity: free_edge_shear_coefficient
  title: Buckling coefficient in shear of a plate with one long edge free
  symbol: k_s
  basis: derived
  reason: A lower bound to Ritz solutions for a plate with three supported edges.
  inputs: *sides
  formula: 0.6 + 4 * (b / L)^2
  examples:
    - {source: A Ritz solution, given: {b: 10 in, L: 30 in}, expect: 1.10, tolerance: 6%}

- quantity: plate_interaction
  title: Share of a plate's buckling strength used by compression, bending and shear
  symbol: U
  range: not-negative
  basis: derived
  reason: The inverse of the factor on all three stresses at which R_c + R_b^2 + R_s^2 reaches 1, the classical interaction.
  inputs: {R_c: term.compression_ratio, R_b: term.bending_ratio, R_s: term.shear_ratio}
  formula: (R_c + sqrt(R_c^2 + 4 * (R_b^2 + R_s^2))) / 2
  examples:
    - {source: "A triangle of stress buckles a long plate at k = 7.81: half is even and half bending",
       given: {R_c: 0.97625, R_b: 0.16339, R_s: 0}, expect: 1, tolerance: 0.5%}
    - {source: "3/4 + (1/2)^2 is 1", given: {R_c: 0.75, R_b: 0, R_s: 0.5}, expect: 1.000}
    - {source: Bending and shear lie on a circle, given: {R_c: 0, R_b: 0.3, R_s: 0.4}, expect: 0.500}

- quantity: edge_loaded_web
  title: Force at a point on its edge that buckles a long web
  symbol: P_e
  unit: kip
  range: positive
  basis: derived
  reason: A long web under a point load on one edge has k = 2 if that edge is free to turn.
  inputs: {E: term.modulus, nu: term.poisson_ratio, t_w: term.web_thickness, h_w: term.web_height}
  formula: plate_buckling(2, E, nu, t_w, h_w) * h_w * t_w
  examples:
    - {source: 2 pi^2 D / h, given: {E: 27300 ksi, nu: 0.3, t_w: 0.1 in, h_w: 10 in}, expect: 4.935 kip}

- quantity: tube_wall_buckling
  title: Classical buckling stress of a round tube's wall
  symbol: sigma_e
  unit: ksi
  note: For a perfect tube in compression. A real one buckles at a fraction of it.
  inputs: {E: term.modulus, nu: term.poisson_ratio, t: term.thickness, D: term.diameter}
  formula: E / sqrt(3 * (1 - nu^2)) * (2 * t / D)
  examples:
    - {source: The classical 0.605 E t / R, given: {E: 26000 ksi, nu: 0.3, t: 0.1 in, D: 20 in}, expect: 157 ksi}

- quantity: grillage_buckling
  title: Least load on unit breadth that buckles several bays of a grillage
  symbol: N_e
  unit: kip/in
  range: positive
  basis: derived
  reason: >-
    An endless orthotropic plate with no stiffness in twist and its edges free to turn. The cross members stand apart, and
    the factor pi / 4 brings it to one bay's Euler load just as they become stiff enough to stay in line.
  note: b is the span of the cross members. It is a lower bound, wherever it is below one bay's Euler load.
  inputs: {D_x: term.rigidity_along, D_y: term.rigidity_across, b: term.breadth}
  formula: pi / 4 * 2 * pi^2 * sqrt(D_x * D_y) / b^2
  examples:
    - source: "Springs of 4 P_E / a hold an endless strut in line, and it then buckles at P_E = pi^2 D_x / a^2; a is 100 in"
      given: {D_x: 10000 kip*in, D_y: 4052.85 kip*in, b: 100 in}
      expect: 9.870 kip/in

- quantity: biaxial_compression
  title: Compression along a long plate that brings it as near to buckling as two together
  symbol: f_eq
  unit: ksi
  range: not-negative
  basis: derived
  reason: >-
    A long plate with supported edges has k = 2 + 2 sqrt(1 - k_y) along it while k_y acts across it, and k_y cannot pass 1.
    Both stresses are taken to grow together.
  inputs: {f_x: term.direct_stress, f_y: term.cross_stress}
  cases:
    - {when: f_x > 2 * f_y, formula: f_x^2 / (f_x - f_y)}
    - {when: f_x <= 2 * f_y, formula: 4 * f_y}
  examples:
    - {source: "Waves 1.414 widths long: 3 / 2 + 3 / 4 is (1 + 1 / 2)^2", given: {f_x: 3 ksi, f_y: 0.75 ksi}, expect: 4.000 ksi}
    - {source: A wide column has a quarter of the strength, given: {f_x: 0 ksi, f_y: 1 ksi}, expect: 4.000 ksi}
