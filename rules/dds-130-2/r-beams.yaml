# The stiffeners bring the gear loads to one beam, which gets no help from the beams beside it.

- defaults: {clause: 130-2-r}

- quantity: beam_load
  title: Gear load that the stiffeners bring to a beam
  symbol: P_B
  unit: kip
  range: positive
  basis: derived
  reason: >-
    130-2-r leaves the method to the engineer. One beam takes the whole of a gear that stands on it, and a continuous
    stiffener's share of gears in the spans on either side. No credit is taken for the beams beside it.
  inputs: {P_11: heavier_main_load, P_12: load_along_stiffeners, a_S: gap_along_stiffeners, N_S: aircraft_along_stiffeners,
           c_S: clearance_along_stiffeners, L_S: deck.stiffener.span, n: deck.stiffener.spans,
           overhangs: deck.stiffener.overhang, c_O: stiffener_tip.overhang}
  cases:
    - {when: not given(overhangs), formula: "greatest_reaction(P_11, P_12, a_S, N_S, c_S, 0, L_S, min(n, 2), 0)"}
    - {when: given(overhangs), formula: "overhung_reaction(c_O, P_11, P_12, a_S, N_S, c_S, 0, L_S, n, 0)"}
  examples:
    - source: "Two loads astride the middle of two spans, each giving 11/16"
      given: {P_11: 16 kip, P_12: 16 kip, a_S: 100 in, N_S: 1, c_S: 0 in, L_S: 100 in, n: 2}
      expect: 22.00 kip
    - source: A gear on the beam, with the next too far off to count
      given: {P_11: 30 kip, P_12: 20 kip, a_S: 298 in, N_S: 1, c_S: 0 in, L_S: 120 in, n: 15}
      expect: 30.00 kip
    - source: "The same 11/16 on a longer stiffener, of which only the spans on either side count"
      given: {P_11: 16 kip, P_12: 16 kip, a_S: 100 in, N_S: 1, c_S: 0 in, L_S: 100 in, n: 15}
      expect: 22.00 kip

- use: dds-130-2
  as: further_along_beam
  title: from the other gears
  with: {heavier_main_load: load_along_beams, load_along_stiffeners: lighter_auxiliary_load}
  symbols: {beam_load: P_B', stiffener_reaction: R_ST'}

- quantity: deck_weight
  title: Weight of plating and stiffeners
  symbol: w_A
  unit: psf
  inputs: {w_D: dead_load, b: deck.stiffener.spacing}
  formula: w_D / b
  examples:
    - {source: "Appendix H: 30.6 + 20.27 / 2.5", given: {w_D: 96.77 lb/ft, b: 30 in}, expect: 38.71 psf}

- quantity: beam_dead_load
  title: Dead load on the beam in this sea
  symbol: w_B
  unit: kip/in
  inputs: {eta_z: vertical_factor, w_A: deck_weight, L_S: deck.stiffener.span, A: beam.section_area,
           rho: deck.beam.material.density, g: gravity, overhangs: deck.stiffener.overhang, c_O: stiffener_tip.overhang}
  cases:
    - {when: not given(overhangs), formula: eta_z * (w_A * L_S + A * rho * g)}
    - {when: given(overhangs), formula: "eta_z * (w_A * max(L_S, (L_S + c_O)^2 / (2 * L_S)) + A * rho * g)"}
  examples:
    - source: "Appendix H: twice 387.1 + 25.7 lb/ft"
      given: {eta_z: 2, w_A: 38.71 psf, L_S: 10 ft, A: 7.56 in^2, rho: 489.6 lb/ft^3}
      expect: 825.6 lb/ft

- use: dds-130-2
  as: beam_line
  title: beam
  with: {member: deck.beam, moving.first: beam_load, moving.second: further_along_beam.beam_load, moving.gap: gap_along_beams,
         moving.pairs: aircraft_along_beams, moving.clearance: clearance_along_beams, moving.weight: beam_dead_load}

- quantity: beam_primary_stress
  title: Primary stress in the beam
  symbol: sigma_PB
  unit: ksi
  note: The beams of a transversely framed deck run fore and aft.
  inputs: {framing: deck.framing, sigma_primary: acting_primary_stress}
  cases:
    - {when: framing == 'transverse', formula: sigma_primary}
    - {when: framing == 'longitudinal', formula: 0 ksi}
  examples:
    - {source: 130-2-r, given: {framing: transverse, sigma_primary: 7.4 ksi}, expect: 7.4 ksi}
    - {source: 130-2-r, given: {framing: longitudinal, sigma_primary: 7.4 ksi}, expect: 0.0 ksi}

- quantity: beam_bending_stress
  title: Beam bending stress
  symbol: f_BB
  unit: ksi
  inputs: {M_sag: beam_line.sagging_moment, M_hog: beam_line.hogging_moment, SM_MIN: beam.least_modulus,
           sigma_PB: beam_primary_stress}
  formula: max(M_sag, M_hog) / SM_MIN + sigma_PB
  examples:
    - {source: Arithmetic, given: {M_sag: 900 in*kip, M_hog: 1390 in*kip, SM_MIN: 69.5 in^3, sigma_PB: 2 ksi}, expect: 22.00 ksi}

- quantity: beam_shear_stress
  title: Beam shear stress
  symbol: f_BV
  unit: ksi
  inputs: {V: beam_line.shear_force, A_S: beam.shear_area}
  formula: V / A_S
  examples:
    - {source: Arithmetic, given: {V: 46.8 kip, A_S: 4.68 in^2}, expect: 10.00 ksi}

- quantity: beam_reaction
  title: Greatest reaction of a beam
  symbol: R_B
  unit: kip
  inputs: {R_S: beam_line.support_load, girder: deck.girder, V_W: whole_beam_shear, near: far_gears_may_matter,
           k_far: far_gear_factor}
  cases:
    - {when: not near and not given(girder), formula: R_S}
    - {when: near and not given(girder), formula: R_S, worst: k_far * R_S, basis: derived,
       reason: At worst the gears more than a stiffener span away count too.}
    - {when: given(girder), formula: R_S, worst: "max(R_S, V_W)", basis: derived,
       reason: At worst a beam's end takes the load that girders shed as they deflect.}

- quantity: required_beam_modulus
  title: Required section modulus of the beam
  symbol: SM_REQD
  unit: in^3
  inputs: {irregular: irregular, M_sag: beam_line.sagging_moment, M_hog: beam_line.hogging_moment,
           sigma_B: beam_line.bending_allowable, sigma_PB: beam_primary_stress}
  applies: not irregular
  formula: max(M_sag, M_hog) / (sigma_B - sigma_PB)
  limits:
    - {require: sigma_PB < sigma_B, message: The primary stress alone takes all of the allowable stress}
  examples:
    - {source: Arithmetic, given: {M_sag: 1300 in*kip, M_hog: 900 in*kip, sigma_B: 28 ksi, sigma_PB: 2 ksi}, expect: 50.0 in^3}
