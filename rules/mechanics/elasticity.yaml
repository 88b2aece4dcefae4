- quantity: modulus_of_rigidity
  title: Shear modulus
  symbol: G
  unit: ksi
  inputs: {E: term.modulus, nu: term.poisson_ratio}
  formula: E / (2 * (1 + nu))
  examples:
    - {source: "AISC's 11,200 ksi for steel", given: {E: 29000 ksi, nu: 0.3}, expect: 11200 ksi, tolerance: 0.5%}

- quantity: von_mises
  title: Equivalent stress of a direct and a shear stress
  symbol: f_e
  unit: ksi
  inputs: {f: term.direct_stress, tau: term.shear_stress}
  formula: sqrt(f^2 + 3 * tau^2)
  examples:
    - {source: From principal stresses of 40 and -10 ksi, given: {f: 30 ksi, tau: 20 ksi}, expect: 45.83 ksi}
