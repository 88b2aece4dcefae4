# A bound on the buckling of several bays together under the hull girder's stress. Q-buckling covers one bay, between
# beams that stay in line. This only rules the mode out: beyond it the deck needs a calculation of its own.

- quantity: mean_deck_thickness
  title: Mean thickness of the plating and stiffeners
  symbol: t_m
  unit: in
  inputs: {w_A: deck_weight, rho: deck.plate.material.density}
  formula: w_A / (rho * 1 g)
  examples:
    - {source: Steel plate weighs 40.8 psf for each inch, given: {w_A: 40.8 psf, rho: 489.6 lb/ft^3}, expect: 1.000 in}

- quantity: weakest_stiffener_inertia
  title: Least moment of inertia of the stiffeners
  symbol: I_S
  unit: in^4
  inputs: {I_R: stiffener.inertia}
  formula: I_R

- quantity: weakest_beam_inertia
  title: Least moment of inertia of the beams
  symbol: I_B
  unit: in^4
  inputs: {I_R: beam.inertia}
  formula: I_R

- quantity: grillage_elastic_stress
  title: Elastic buckling stress of the stiffeners and beams together
  symbol: sigma_eG
  unit: ksi
  range: positive
  inputs: {E: deck.stiffener.material.modulus, I_S: weakest_stiffener_inertia, b: panel_width, E_B: deck.beam.material.modulus,
           I_B: weakest_beam_inertia, L_S: panel_length, L_B: longest_beam_span, t_m: mean_deck_thickness}
  formula: grillage_buckling(E * I_S / b, E_B * I_B / L_S, L_B) / t_m
  examples:
    - source: "pi / 4 of 2 sqrt(k E I) / (b t), for a strut on a foundation of k = 0.018264 ksi"
      given: {E: 30000 ksi, I_S: 40 in^4, b: 20 in, E_B: 30000 ksi, I_B: 800 in^4, L_S: 100 in, L_B: 400 in, t_m: 0.5 in}
      expect: 23.25 ksi

- quantity: beam_bay
  title: Greatest distance between the supports of the beams
  symbol: L_B
  unit: in
  range: positive
  inputs: {L: deck.beam.span}
  formula: L

- quantity: girder_carried_width
  title: Width of deck that a girder carries
  symbol: b_c
  unit: in
  range: positive
  inputs: {L_B: beam_bay, n_B: beam_span_count, c_O: deck.beam.overhang}
  cases:
    - {when: n_B > 1, formula: L_B}
    - {when: n_B <= 1 and given(c_O), formula: L_B / 2 + c_O}
    - {when: n_B <= 1 and not given(c_O), formula: L_B / 2}

- quantity: girder_grillage_elastic_stress
  title: Elastic buckling stress of the deck and its girders together
  symbol: sigma_eR
  unit: ksi
  range: positive
  basis: derived
  reason: >-
    A girder that runs fore and aft steadies all the deck that it carries, with the help of the stiffeners. Girders that run
    across make a grillage with the beams, which is no weaker than a column of the deck's whole length.
  inputs: {framing: deck.framing, E: deck.girder.material.modulus, I_G: girder.inertia, A: girder.section_area,
           A_S: girder.shear_area, L_G: deck.girder.span, I_S: weakest_stiffener_inertia, b: panel_width,
           I_B: weakest_beam_inertia, L_S: panel_length, L_B: beam_bay, n_B: beam_span_count, t_m: mean_deck_thickness,
           b_c: girder_carried_width}
  cases:
    - when: framing == 'longitudinal'
      formula: euler_load(E, I_G / engesser_factor(I_G, A_S, L_G) + I_S * b_c / b, L_G) / (A + t_m * b_c)
    - when: framing == 'transverse'
      formula: max(grillage_buckling(E * I_B / L_S, E * I_G / L_B, L_G), euler_load(E, I_B, n_B * L_B) / L_S) / t_m

- quantity: grillage_strength
  title: Buckling stress of the grillage
  symbol: sigma_cr
  unit: ksi
  range: {above: 0, at_most: F_y, reason: Nothing buckles above its yield strength.}
  inputs: {framing: deck.framing, girder: deck.girder, sigma_eG: grillage_elastic_stress,
           sigma_eR: girder_grillage_elastic_stress, F_y: deck.stiffener.material.yield_strength}
  cases:
    - {when: not given(girder), formula: "johnson(sigma_eG, F_y)"}
    - {when: given(girder) and framing == 'longitudinal', formula: "johnson(min(sigma_eG, sigma_eR), F_y)"}
    - {when: given(girder) and framing == 'transverse', formula: "johnson(sigma_eR, F_y)"}
  examples:
    - {source: Three quarters of yield, given: {sigma_eG: 34 ksi, F_y: 34 ksi}, expect: 25.50 ksi}

- criterion: V-grillage
  title: Bound on buckling of the grillage
  clause: 130-2-v
  subject: deck
  bound: true
  basis: derived
  reason: Not a criterion of DDS 130-2, which takes the beams to hold the stiffeners in line.
  inputs: {beam: deck.beam, sigma_P: acting_primary_stress, k_a: deck.buckling_share, sigma_cr: grillage_strength,
           framing: deck.framing, girder: deck.girder}
  applies: given(beam) and sigma_P > 0 and (framing == 'longitudinal' or given(girder))
  otherwise: The hull girder compresses no member that rests on a beam or girder of the spec
  require: sigma_P <= k_a * sigma_cr
  examples:
    - {source: Within 0.6 of 15 ksi, given: {framing: longitudinal, beam_material: OS, sigma_P: 8.9 ksi, sigma_cr: 15 ksi}, expect: pass}
    - {source: Beyond it, given: {framing: longitudinal, beam_material: OS, sigma_P: 9.1 ksi, sigma_cr: 15 ksi}, expect: incomplete}
