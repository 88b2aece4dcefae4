# A beam or girder that runs fore and aft is a column under the hull's stress, as the stiffeners are in Q-buckling.

- quantity: beam_column_elastic_stress
  title: Euler stress of the beam and its plating
  symbol: sigma_e
  unit: ksi
  range: positive
  basis: derived
  reason: >-
    By IACS UR S11.5, pinned at each support, and lowered for shear in the web. The stiffeners run across the hull's stress,
    so the beam steadies all the plating that it carries.
  inputs: {E: deck.beam.material.modulus, I_B: beam.inertia, A: beam.section_area, t: deck.plate.thickness,
           L_S: deck.stiffener.span, L_B: deck.beam.span, A_S: beam.shear_area}
  formula: euler_load(E, I_B, L_B) / ((A + t * L_S) * engesser_factor(I_B, A_S, L_B))
  examples:
    - source: "Euler's 28.62 ksi at L / r = 100, in series with G A_S / A of 278.8 ksi"
      given: {E: 29000 ksi, I_B: 160 in^4, A: 10 in^2, t: 0.5 in, L_S: 60 in, L_B: 200 in, A_S: 1 in^2}
      expect: 25.96 ksi

- quantity: grid_beam_column_stress
  title: Least Euler stress of any beam
  symbol: sigma_eG
  unit: ksi
  range: positive
  inputs: {bulkhead: grid_beam.bulkhead, E: deck.beam.material.modulus, I_j: each_beam.beam.inertia,
           A: each_beam.beam.section_area, t: deck.plate.thickness, L_c: grid_carried_length, L_B: grid_beam_buckling_span,
           A_S: each_beam.beam.shear_area}
  applies: not bulkhead
  formula: euler_load(E, I_j, L_B) / ((A + t * L_c) * engesser_factor(I_j, A_S, L_B))
  least_over: [grid_beam]

- quantity: girder_column_elastic_stress
  title: Euler stress of the girder and its plating
  symbol: sigma_e
  unit: ksi
  range: positive
  basis: derived
  reason: By IACS UR S11.5, pinned at each support, and lowered for shear in the web.
  inputs: {E: deck.girder.material.modulus, I_G: girder.inertia, A_T: girder.plated_area, L_G: deck.girder.span,
           A_S: girder.shear_area}
  formula: euler_load(E, I_G, L_G) / (A_T * engesser_factor(I_G, A_S, L_G))
  examples:
    - source: "Euler's 28.62 ksi at L / r = 100, in series with G A_S / A of 278.8 ksi"
      given: {E: 29000 ksi, I_G: 160 in^4, A_T: 40 in^2, L_G: 200 in, A_S: 1 in^2}
      expect: 25.96 ksi

- for_each: [member, source, given, expect]
  rows:
    - [beam, Three quarters of the lesser yield, {sigma_e: 34 ksi, F_yp: 51 ksi, F_ys: 34 ksi}, 25.50 ksi]
    - [girder, Elastic, {sigma_e: 16 ksi, F_yp: 34 ksi, F_ys: 51 ksi}, 16.00 ksi]
  entries:
    - quantity: <member>_column_strength
      title: Buckling stress of the <member> as a column
      symbol: sigma_cr
      unit: ksi
      range: {above: 0, at_most: "min(F_yp, F_ys)", reason: Nothing buckles above its yield strength.}
      inputs: {sigma_e: <member>_column_elastic_stress, F_yp: deck.plate.material.yield_strength,
               F_ys: deck.<member>.material.yield_strength}
      formula: johnson(sigma_e, min(F_yp, F_ys))
      examples:
        - {source: <source>, given: <given>, expect: <expect>}

- quantity: girder_plating_stress
  title: Compression in the plating from the bending of a girder
  symbol: f_GP
  unit: ksi
  inputs: {M_sag: girder_line.sagging_moment, SM_P: girder.plating_modulus}
  formula: M_sag / SM_P
  examples:
    - {source: Arithmetic, given: {M_sag: 1600 in*kip, SM_P: 400 in^3}, expect: 4.00 ksi}
