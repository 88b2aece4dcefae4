# The beams bring the gear loads to one girder. They are taken to meet it anywhere along it, which errs on the safe side.

- defaults: {clause: 130-2-r}

- quantity: girder_spacing
  title: Spacing of the girders
  symbol: b_G
  unit: in
  clause: 130-2-o.3
  inputs: {L_B: deck.beam.span}
  formula: L_B

- use: data
  as: girder
  title: girder
  with: {section: deck.girder.section, plating_breadth: girder_breadth, plating_thickness: deck.plate.thickness}
  symbols: {inertia: I_G}

- quantity: girder_load
  title: Gear load that the beams bring to a girder
  symbol: P_GR
  unit: kip
  range: positive
  basis: derived
  reason: >-
    130-2-r leaves the method to the engineer. One girder takes the greatest reaction of a continuous beam on rigid
    supports, under the gears that stand along that beam, and takes it anywhere along its own length.
  inputs: {P_11: heavier_main_load, P_21: load_along_beams, a_B: gap_along_beams, N_B: aircraft_along_beams,
           c_B: clearance_along_beams, L_B: deck.beam.span, n: deck.beam.spans, k_F: beam_line.fixity,
           overhangs: deck.beam.overhang, c_O: beam_line.overhang, tips: deck.stiffener.overhang, k_L: overhang_lever}
  cases:
    - when: not given(overhangs) and not given(tips)
      formula: greatest_reaction(P_11, P_21, a_B, N_B, c_B, 0, L_B, n, k_F)
    - when: given(overhangs) and not given(tips)
      formula: overhung_reaction(c_O, P_11, P_21, a_B, N_B, c_B, 0, L_B, n, k_F)
    - {when: given(tips), formula: "k_L * overhung_reaction(c_O, P_11, P_21, a_B, N_B, c_B, 0, L_B, n, k_F)"}
  examples:
    - source: "Two loads astride the middle of two spans, each giving 11/16"
      given: {P_11: 16 kip, P_21: 16 kip, a_B: 200 in, N_B: 1, c_B: 0 in, L_B: 200 in, n: 2}
      expect: 22.00 kip

- use: dds-130-2
  as: further_along_girder
  title: from the other gears
  with: {heavier_main_load: load_along_stiffeners, load_along_beams: lighter_auxiliary_load}
  symbols: {girder_load: P_GR'}

- quantity: supported_dead_load
  title: Dead load that the beams bring to a girder
  symbol: w_BG
  unit: kip/in
  range: positive
  note: Spread evenly along the girder.
  inputs: {w_B: beam_dead_load, L_B: deck.beam.span, n: deck.beam.spans, k_F: beam_line.fixity, L_S: deck.stiffener.span,
           overhangs: deck.beam.overhang, c_O: beam_line.overhang}
  cases:
    - {when: not given(overhangs), formula: "uniform_load_reaction(n, k_F) * w_B * L_B / L_S"}
    - {when: given(overhangs), formula: "overhung_reaction(c_O, 0, 0, 0, 1, 0, w_B, L_B, n, k_F) / L_S"}
  examples:
    - {source: "10 w L / 8, every 100 in", given: {w_B: 0.08 kip/in, L_B: 200 in, n: 2, L_S: 100 in}, expect: 0.2000 kip/in}

- quantity: girder_dead_load
  title: Dead load on the girder in this sea
  symbol: w_GR
  unit: kip/in
  inputs: {w_BG: supported_dead_load, eta_z: vertical_factor, A: girder.section_area, rho: deck.girder.material.density,
           g: gravity}
  formula: w_BG + eta_z * A * rho * g
  examples:
    - {source: "Steel weighs 3.4 lb/ft for each in^2", given: {w_BG: 1000 lb/ft, eta_z: 2, A: 10 in^2, rho: 489.6 lb/ft^3},
       expect: 1068 lb/ft}

- use: dds-130-2
  as: girder_line
  title: girder
  with: {member: deck.girder, moving.first: girder_load, moving.second: further_along_girder.girder_load,
         moving.gap: gap_along_stiffeners, moving.pairs: aircraft_along_stiffeners,
         moving.clearance: clearance_along_stiffeners, moving.weight: girder_dead_load}

- quantity: girder_bending_stress
  title: Girder bending stress
  symbol: f_GRB
  unit: ksi
  note: The girders of a longitudinally framed deck run fore and aft.
  inputs: {framing: deck.framing, M_sag: girder_line.sagging_moment, M_hog: girder_line.hogging_moment,
           SM_MIN: girder.least_modulus, sigma_primary: acting_primary_stress}
  cases:
    - {when: framing == 'longitudinal', formula: "max(M_sag, M_hog) / SM_MIN + sigma_primary"}
    - {when: framing == 'transverse', formula: "max(M_sag, M_hog) / SM_MIN"}
  examples:
    - source: Arithmetic
      given: &moments {framing: longitudinal, M_sag: 4000 in*kip, M_hog: 3000 in*kip, SM_MIN: 200 in^3, sigma_primary: 3 ksi}
      expect: 23.00 ksi
    - {source: Arithmetic, given: {<<: *moments, framing: transverse}, expect: 20.00 ksi}

- quantity: girder_shear_stress
  title: Girder shear stress
  symbol: f_GRV
  unit: ksi
  inputs: {V: girder_line.shear_force, A_S: girder.shear_area}
  formula: V / A_S
  examples:
    - {source: Arithmetic, given: {V: 90 kip, A_S: 12 in^2}, expect: 7.50 ksi}
