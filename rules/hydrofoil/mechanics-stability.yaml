# The ultimate strength of any part in compression and bending. Each kind of part binds the parameters.

- {parameter: part_yield, title: Yield strength, symbol: F_y, unit: ksi, above: 0}
- {parameter: part_ultimate, title: Ultimate strength, symbol: F_u, unit: ksi, above: 0}
- {parameter: part_euler_stress, title: Elastic buckling stress as a column, symbol: sigma_E, unit: ksi, above: 0}
- {parameter: part_local_stress, title: Elastic local buckling stress, symbol: sigma_L, unit: ksi, above: 0}
- {parameter: part_compression, title: Compressive stress, symbol: f_a, unit: ksi, at_least: 0}
- {parameter: part_bending, title: Stress from bending and shear, symbol: f_e, unit: ksi, at_least: 0}
- {parameter: part_factor, title: Factor to ultimate load, symbol: FS, type: number, above: 0}

- quantity: elastic_buckling_stress
  title: Least elastic buckling stress
  symbol: sigma_e
  unit: ksi
  inputs: {sigma_E: part_euler_stress, sigma_L: part_local_stress}
  formula: min(sigma_E, sigma_L)

- quantity: column_strength
  title: Strength in compression
  symbol: F_c
  unit: ksi
  range: {above: 0, at_most: F_y}
  clause: 3.1.7.2
  basis: derived
  reason: DDS 100-4 is not available. Euler's stress, with Johnson's parabola above half of yield.
  inputs: {sigma_e: elastic_buckling_stress, F_y: part_yield}
  formula: johnson(sigma_e, F_y)
  examples:
    - {source: Euler, given: {sigma_e: 10 ksi, F_y: 36 ksi}, expect: 10.0 ksi}
    - {source: Johnson, given: {sigma_e: 36 ksi, F_y: 36 ksi}, expect: 27.0 ksi}
    - {source: "Euler, just under half of yield", given: {sigma_e: 17 ksi, F_y: 36 ksi}, expect: 17.00 ksi}
    - {source: "Johnson, just over", given: {sigma_e: 20 ksi, F_y: 36 ksi}, expect: 19.80 ksi}

- quantity: bending_strength
  title: Ultimate strength in bending
  symbol: F_B
  unit: ksi
  range: {above: 0, at_most: F_u}
  clause: 3.1.7.2
  basis: derived
  reason: >-
    4.1.4 accepts a stress up to the ultimate strength. A section is allowed more than its Johnson-Euler buckling stress only
    while it stays compact, with an elastic buckling stress of four times what it bears.
  inputs: {sigma_L: part_local_stress, F_y: part_yield, F_u: part_ultimate}
  cases:
    - {when: sigma_L / F_y > 3.5, formula: "max(johnson(sigma_L, F_y), min(sigma_L / 4, F_u))"}
    - {when: sigma_L / F_y <= 3.5, formula: "johnson(sigma_L, F_y)"}
  examples:
    - {source: 4.1.4, given: {sigma_L: 240 ksi, F_y: 36 ksi, F_u: 58 ksi}, expect: 58.0 ksi}
    - {source: Johnson, given: {sigma_L: 36 ksi, F_y: 36 ksi}, expect: 27.0 ksi}
    - {source: Compact up to yield, given: {sigma_L: 144 ksi, F_y: 36 ksi, F_u: 58 ksi}, expect: 36.0 ksi}
    - {source: "Johnson, short of that", given: {sigma_L: 108 ksi, F_y: 36 ksi, F_u: 58 ksi}, expect: 33.0 ksi}
    - {source: "Johnson, just over half of yield", given: {sigma_L: 20 ksi, F_y: 36 ksi}, expect: 19.80 ksi}
    - {source: "Euler, just under", given: {sigma_L: 17 ksi, F_y: 36 ksi}, expect: 17.00 ksi}

- quantity: ultimate_usage
  title: Share of the ultimate strength used
  symbol: U
  range: not-negative
  clause: 3.1.7.2
  basis: derived
  reason: DDS 100-4 is not available. The linear interaction of a beam-column, with bending amplified by compression.
  inputs: {FS: part_factor, f_a: part_compression, f_e: part_bending, F_c: column_strength, F_B: bending_strength,
           sigma_E: part_euler_stress}
  cases:
    - {when: FS * f_a < F_c, formula: FS * f_a / F_c + FS * f_e / (F_B * (1 - FS * f_a / sigma_E))}
    - {when: FS * f_a >= F_c, formula: FS * f_a / F_c + FS * f_e / F_B}
  examples:
    - {source: Arithmetic, expect: 0.900,
       given: {FS: 1.5, f_a: 10 ksi, f_e: 8 ksi, F_c: 30 ksi, F_B: 40 ksi, sigma_E: 60 ksi}}
