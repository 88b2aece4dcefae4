# A bound on the buckling of several bays of the hull girder together. 3.3.3-longitudinal covers one bay, between frames
# that stay in line. This only rules the mode out: beyond it the panel needs a calculation of its own.

- quantity: grillage_elastic_stress
  title: Elastic buckling stress of the longitudinals and frames together
  symbol: sigma_eG
  unit: ksi
  range: positive
  inputs: {E: panel.stiffener.material.modulus, I_S: stiffener.inertia, b: panel.stiffener.spacing,
           E_F: panel.frame.material.modulus, I_F: frame.inertia, L: panel.stiffener.span, L_F: panel.frame.span,
           t: panel.plate.thickness, A: stiffener.section_area}
  formula: grillage_buckling(E * I_S / b, E_F * I_F / L, L_F) / (t + A / b)
  examples:
    - source: "pi / 4 of 2 sqrt(k E I) / (b t + A), for a strut on a foundation of k = 0.018264 ksi"
      given: {E: 30000 ksi, I_S: 40 in^4, b: 20 in, E_F: 30000 ksi, I_F: 800 in^4, L: 100 in, L_F: 400 in, t: 0.4 in, A: 2 in^2}
      expect: 23.25 ksi

- quantity: grillage_strength
  title: Buckling stress of the grillage
  symbol: F_G
  unit: ksi
  range: {above: 0, at_most: F_y, reason: Nothing buckles above its yield strength.}
  inputs: {sigma_eG: grillage_elastic_stress, F_y: stiffener.beam_yield}
  formula: johnson(sigma_eG, F_y)
  examples:
    - {source: Three quarters of yield, given: {sigma_eG: 34 ksi, F_y: 34 ksi}, expect: 25.50 ksi}

- criterion: 3.3.3-grillage
  title: Bound on buckling of the grillage
  clause: "3.3.3"
  subject: panel
  bound: true
  basis: derived
  reason: The criteria give no method for it. It is added so that light frames cannot pass on their pressure loads alone.
  inputs: {frame: panel.frame, girder: is_in_girder, framing: panel.framing, FS_u: ultimate_factor,
           f_c: panel_girder_compression, F_G: grillage_strength}
  applies: given(frame) and girder and framing == 'longitudinal'
  otherwise: The panel has no frame, or no longitudinals in the hull girder
  require: FS_u * f_c <= F_G
  examples:
    - {source: 3.1.6.3, given: {frame.span: 9 ft, girder: true, framing: longitudinal, f_c: 8 ksi, F_G: 15 ksi}, expect: 0.250}
