- quantity: johnson
  title: Buckling stress
  symbol: sigma_cr
  unit: ksi
  range: positive
  basis: derived
  reason: The elastic buckling stress up to half of the yield strength, and Johnson's parabola above it (IACS UR S11.5).
  note: For shear, give the yield strength over the root of 3.
  inputs: {sigma_e: term.elastic_stress, F_y: term.yield_strength}
  cases:
    - {when: sigma_e <= F_y / 2, formula: sigma_e}
    - {when: sigma_e > F_y / 2, formula: F_y * (1 - F_y / (4 * sigma_e))}
  examples:
    - {source: Elastic just under half of yield, given: {sigma_e: 16 ksi, F_y: 34 ksi}, expect: 16.00 ksi}
    - {source: Three quarters of yield, given: {sigma_e: 34 ksi, F_y: 34 ksi}, expect: 25.50 ksi}
    - {source: "UR S11.5, worked apart", given: {sigma_e: 166.9 MPa, F_y: 315 MPa}, expect: 166.4 MPa}
    - {source: "UR S11.5, worked apart", given: {sigma_e: 481.4 MPa, F_y: 315 MPa}, expect: 263.5 MPa}

- quantity: euler_load
  title: Euler's load
  symbol: P_E
  unit: kip
  note: L is the buckling length, between points of no moment.
  inputs: {E: term.modulus, I: term.inertia, L: term.length}
  formula: pi^2 * E * I / L^2
  examples:
    - {source: "Euler: a 100 in cantilever", given: {E: 30000 ksi, I: 100 in^4, L: 200 in}, expect: 740.2 kip}

- quantity: euler_column_stress
  title: Euler's stress
  symbol: sigma_E
  unit: ksi
  inputs: {E: term.modulus, lambda: term.slenderness}
  formula: pi^2 * E / lambda^2
  examples:
    - {source: "Euler at L / r = 100", given: {E: 29000 ksi, lambda: 100}, expect: 28.62 ksi}

- quantity: engesser_factor
  title: Euler's load over that of a column whose web gives way in shear
  symbol: k_G
  note: A is the shear area, and E / G is 2.6.
  inputs: {I: term.inertia, A: term.area, L: term.length}
  formula: 1 + 2.6 * pi^2 * I / (A * L^2)
  examples:
    - {source: "Engesser: Euler's load is a quarter of G A", given: {I: 97.42 in^4, A: 1 in^2, L: 100 in}, expect: 1.250}
