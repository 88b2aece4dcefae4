# 130-2-p, -q.1 and -r send every check of buckling to DDS 100-4. This stands in for it.

- input: decks
  fields:
    buckling_share:
      type: number
      symbol: k_a
      title: Allowable share of the buckling stress
      above: 0
      at_most: 1
      default: 0.6
      basis: assumed
      reason: DDS 100-4 is not available. The ship specification's factor settles it; give it as the deck's buckling_share.

- parameter: strut
  title: Member in compression
  fields:
    elastic: {unit: ksi, symbol: sigma_e, title: Elastic buckling stress, above: 0}
    strength: {unit: ksi, symbol: F_y, title: Yield strength, above: 0}

- quantity: buckling_stress
  title: Buckling stress
  symbol: sigma_cr
  unit: ksi
  range: {above: 0, at_most: F_y}
  clause: 130-2-v
  basis: derived
  reason: >-
    DDS 100-4 is not available. The elastic buckling stress is used up to half of the yield strength, and Johnson's parabola
    above it.
  inputs: {sigma_e: strut.elastic, F_y: strut.strength}
  formula: johnson(sigma_e, F_y)
  examples:
    - {source: Elastic, given: {sigma_e: 16 ksi, F_y: 34 ksi}, expect: 16.00 ksi}
    - {source: Three quarters of yield, given: {sigma_e: 34 ksi, F_y: 34 ksi}, expect: 25.50 ksi}
    - {source: "Just past half of yield: 34 - 17^2 / 18", given: {sigma_e: 18 ksi, F_y: 34 ksi}, expect: 17.94 ksi}

- quantity: allowable_buckling_stress
  title: Allowable compressive stress
  symbol: sigma_a
  unit: ksi
  range: {above: 0, at_most: sigma_cr}
  clause: 130-2-v
  inputs: {k_a: deck.buckling_share, sigma_cr: buckling_stress}
  formula: k_a * sigma_cr
  examples:
    - {source: Arithmetic, given: {sigma_cr: 25 ksi}, expect: 15.00 ksi}

- quantity: panel_unit_stress
  title: Reference buckling stress of the panel
  symbol: sigma_0
  unit: ksi
  range: positive
  clause: 130-2-p
  inputs: {E: deck.plate.material.modulus, nu: deck.plate.material.poisson_ratio, t: deck.plate.thickness, b: panel_width}
  formula: plate_buckling(1, E, nu, t, b)
  examples:
    - {source: "The familiar 0.9038 E (t/b)^2", given: {E: 30000 ksi, nu: 0.3, t: 0.3 in, b: 30 in}, expect: 2.711 ksi}

- quantity: wide_panel_elastic_stress
  title: Elastic buckling stress of the panel, loaded on its long edges
  symbol: sigma_ex
  unit: ksi
  clause: 130-2-p
  basis: derived
  reason: &supported_edges DDS 100-4 is not available. The panel is taken as flat, with all four edges simply supported.
  inputs: {sigma_0: panel_unit_stress, b: panel_width, L_S: panel_length}
  formula: sigma_0 * wide_plate_coefficient(b, L_S)
  limits:
    - {require: b <= L_S, message: The stiffeners must be no further apart than their span}
  examples:
    - {source: "A square plate has k = 4", given: {sigma_0: 10 ksi, b: 30 in, L_S: 30 in}, expect: 40.00 ksi}
    - {source: "k = 6.25 on the long side, at sides 1 : 2", given: {sigma_0: 4 ksi, b: 30 in, L_S: 60 in}, expect: 6.250 ksi}

- quantity: long_panel_elastic_stress
  title: Elastic buckling stress of the panel, loaded on its short edges
  symbol: sigma_ey
  unit: ksi
  clause: 130-2-p
  basis: derived
  reason: *supported_edges
  inputs: {sigma_0: panel_unit_stress}
  formula: 4 * sigma_0
  examples:
    - {source: "A long plate has k = 4", given: {sigma_0: 10 ksi}, expect: 40.00 ksi}

- use: dds-130-2
  as: wide_panel
  title: across the stiffeners
  with: {strut.elastic: wide_panel_elastic_stress, strut.strength: deck.plate.material.yield_strength}
  symbols: {buckling_stress: sigma_cx}

- use: dds-130-2
  as: long_panel
  title: along the stiffeners
  with: {strut.elastic: long_panel_elastic_stress, strut.strength: deck.plate.material.yield_strength}
  symbols: {buckling_stress: sigma_cy}

- quantity: beam_plating_stress
  title: Compression in the plating from the bending of a beam
  symbol: f_BP
  unit: ksi
  clause: 130-2-p
  inputs: {supports: deck.supports, M_sag: beam_line.sagging_moment, SM_P: beam.plating_modulus}
  cases:
    - {when: supports == 'beams', formula: M_sag / SM_P}
    - {when: supports == 'bulkheads', formula: 0 ksi}
  examples:
    - {source: Arithmetic, given: {M_sag: 1600 in*kip, SM_P: 400 in^3}, expect: 4.00 ksi}

- {quantity: grid_plating_stress, title: Greatest compression in the plating over any stiffener, symbol: f_GP, unit: ksi,
   clause: 130-2-q.2, inputs: {M_i: grid_moment, SM_MAX: each_stiffener.stiffener.plating_modulus}, formula: M_i / SM_MAX,
   largest_over: [grid_stiffener]}

- quantity: stiffener_plating_stress
  title: Compression in the plating from the bending of a stiffener
  symbol: f_SP
  unit: ksi
  clause: 130-2-q.1
  inputs: {M_S: stiffener_moment, SM_MAX: stiffener.plating_modulus}
  formula: M_S / SM_MAX
  examples:
    - {source: Arithmetic, given: {M_S: 540 in*kip, SM_MAX: 216 in^3}, expect: 2.50 ksi}

- quantity: plate_compression
  title: Primary and secondary compression in the plating
  symbol: f_c
  unit: ksi
  clause: 130-2-p
  basis: derived
  reason: >-
    The primary stress and the beam's act across the stiffeners, and the stiffener's own along them. The two directions are
    added in the ratio of their buckling stresses, each at its greatest.
  inputs: {sigma_primary: acting_primary_stress, f_BP: beam_plating_stress, f_SP: stiffener_plating_stress,
           sigma_cx: wide_panel.buckling_stress, sigma_cy: long_panel.buckling_stress}
  formula: sigma_primary + f_BP + f_SP * (sigma_cx / sigma_cy)
  examples:
    - {source: Arithmetic, given: {sigma_primary: 7 ksi, f_BP: 4 ksi, f_SP: 3 ksi, sigma_cx: 10 ksi, sigma_cy: 30 ksi},
       expect: 12.00 ksi}

- quantity: stiffener_compression
  title: Compression in the plate and stiffener as a column
  symbol: f_c
  unit: ksi
  clause: 130-2-q.1
  inputs: {f_SP: stiffener_plating_stress, sigma_primary: acting_primary_stress}
  formula: f_SP + sigma_primary
  examples:
    - {source: 130-2-q.1, given: {f_SP: 2.5 ksi, sigma_primary: 7.4 ksi}, expect: 9.90 ksi}

- {quantity: grid_gyration, title: Least radius of gyration of any stiffener, symbol: r_G, unit: in, clause: 130-2-q.2,
   inputs: {I_S: each_stiffener.stiffener.inertia, A_T: each_stiffener.stiffener.plated_area}, formula: sqrt(I_S / A_T),
   least_over: [grid_stiffener]}

- quantity: stiffener_gross_area
  title: Area of a stiffener and all its plating
  symbol: A_G
  unit: in^2
  range: positive
  clause: 130-2-q.1
  inputs: {A: stiffener.section_area, b: deck.stiffener.spacing, t: deck.plate.thickness}
  formula: A + b * t
  examples:
    - {source: Appendix H's, given: {A: 5.96 in^2, b: 30 in, t: 0.75 in}, expect: 28.46 in^2}

- quantity: euler_share
  title: Share of Euler's stress at which the stiffener buckles
  symbol: k_E
  range: {above: 0, at_most: 1}
  clause: 130-2-q.1
  basis: derived
  reason: >-
    The hull girder compresses all of the plating, though only its effective breadth bends with the stiffener. The web
    also gives way in shear, by Engesser's formula with E / G = 2.6.
  inputs: {A_T: stiffener.plated_area, A_G: stiffener_gross_area, I_S: stiffener.inertia, A_S: stiffener.shear_area,
           L_S: panel_length}
  formula: A_T / A_G / engesser_factor(I_S, A_S, L_S)
  examples:
    - source: "Engesser: Euler's load is a quarter of G A, on four fifths of the area"
      given: {A_T: 8 in^2, A_G: 10 in^2, I_S: 97.42 in^4, A_S: 1 in^2, L_S: 100 in}
      expect: 0.640

- {quantity: grid_euler_share, title: Least share of Euler's stress for any stiffener, symbol: k_EG, clause: 130-2-q.2,
   range: {above: 0, at_most: 1}, inputs: {k_E: each_stiffener.euler_share}, formula: k_E, least_over: [grid_stiffener]}

- quantity: stiffener_elastic_stress
  title: Euler stress of the plate and stiffener
  symbol: sigma_e
  unit: ksi
  clause: 130-2-q.1
  basis: derived
  reason: DDS 100-4 is not available. The stiffener and its plating are taken as a straight column, pinned at each beam.
  inputs: {E: deck.stiffener.material.modulus, I_S: stiffener.inertia, A_T: stiffener.plated_area, L_S: panel_length,
           k_E: euler_share}
  formula: k_E * euler_load(E, I_S, L_S) / A_T
  examples:
    - {source: "Euler at L / r = 100", given: {E: 29000 ksi, I_S: 40 in^4, A_T: 10 in^2, L_S: 200 in, k_E: 1},
       expect: 28.62 ksi}

- quantity: stiffener_column_strength
  title: Lesser yield strength of plate and stiffener
  symbol: F_yc
  unit: ksi
  clause: 130-2-q.1
  inputs: {F_yp: deck.plate.material.yield_strength, F_ys: deck.stiffener.material.yield_strength}
  formula: min(F_yp, F_ys)
  examples:
    - {source: The weaker governs, given: {F_yp: 51 ksi, F_ys: 34 ksi}, expect: 34 ksi}

- use: dds-130-2
  as: stiffener_column
  title: stiffener
  with: {strut.elastic: stiffener_elastic_stress, strut.strength: stiffener_column_strength}
