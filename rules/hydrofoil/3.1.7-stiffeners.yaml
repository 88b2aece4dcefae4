- quantity: stiffener_pressure
  title: Limit pressure on the stiffener
  symbol: p
  unit: psi
  range: positive
  clause: 3.1.6.1
  inputs: {load: pressure_load, p_P: panel_pressure, p_GF: framing_blast_pressure, P_N: partition_force,
           b: panel.stiffener.spacing, L: panel.stiffener.span}
  cases:
    - {when: load == 'gun-blast', formula: p_GF}
    - &patch
      when: load == 'patch'
      formula: 2 * P_N / (b * L)
      basis: derived
      reason: A load on one square foot counts as twice that load spread over the span, which bounds its moment and shear.
    - {when: otherwise, formula: p_P}
  examples:
    - {source: The moment P L / 4 of 250 lbf at midspan, given: {load: patch, b: 10 in, L: 50 in}, expect: 1.00 psi}

- quantity: frame_pressure
  title: Limit pressure on the frame
  symbol: p
  unit: psi
  range: positive
  clause: "3.3.6"
  inputs: {frame: panel.frame, load: pressure_load, p_S: stiffener_pressure, p_F: at_panel.framing_impact_pressure,
           P_N: partition_force, b: panel.stiffener.span, L: panel.frame.span}
  applies: given(frame)
  otherwise: The panel has no frame
  cases:
    - {when: load == 'wave-impact', formula: p_F}
    - *patch
    - {when: otherwise, formula: p_S}
  examples:
    - {source: The moment P L / 4 of 250 lbf at midspan, given: {load: patch, b: 10 in, L: 50 in}, expect: 1.00 psi}

- quantity: frame_compression
  title: Compressive stress in the frame
  symbol: f_a
  unit: ksi
  clause: 3.3.6.1
  basis: derived
  reason: >-
    Side and deck are loaded together, so each frame carries half the load of the next as thrust. That span is given the
    greatest pressure of Figure 3.3.1 that can reach it. Decks and bulkheads are taken to keep the frame from swaying.
  inputs: {load: pressure_load, region: panel.region, p: frame_pressure, PD_f: forward_deck_pressure,
           PD_m: midship_deck_pressure, gamma: water_weight, L_a: panel.frame.adjacent_span, b: panel.stiffener.span,
           A_T: frame.plated_area}
  cases:
    - when: load == 'boarding-sea' and region == 'weather-deck'
      formula: max(1.5 * PD_m, PD_m + gamma * L_a) * b * L_a / (2 * A_T)
    - when: load == 'boarding-sea' and region in ('side', 'deckhouse', 'deckhouse-front')
      formula: max(p, PD_f, PD_m) * b * L_a / (2 * A_T)
    - {when: otherwise, formula: 0}
  examples:
    - {source: Half of 600 psf on 6 sq ft of side, expect: 1.80 ksi,
       given: {load: boarding-sea, PD_m: 400 psf, b: 3 ft, A_T: 1 in^2, region: weather-deck, L_a: 2 ft}}
    - {source: Half of 1040 psf on 30 sq ft of side, expect: 15.6 ksi,
       given: {load: boarding-sea, PD_m: 400 psf, b: 3 ft, A_T: 1 in^2, region: weather-deck, L_a: 10 ft}}
    - {source: Half of 640 psf on 30 sq ft of deck, expect: 9.60 ksi,
       given: {load: boarding-sea, PD_m: 400 psf, b: 3 ft, A_T: 1 in^2, region: side, L_a: 10 ft, p: 500 psf, PD_f: 640 psf}}

- use: hydrofoil
  as: stiffener
  title: stiffener
  with: {beam: panel.stiffener, section: panel.stiffener.section, beam_spacing: panel.stiffener.spacing,
         beam_pressure: stiffener_pressure, plating_thickness: panel.plate.thickness,
         plating_breadth: stiffener.effective_breadth, part_yield: stiffener.beam_yield,
         part_ultimate: stiffener.beam_ultimate, part_euler_stress: stiffener.beam_euler_stress,
         part_local_stress: stiffener.beam_local_stress}

- use: hydrofoil
  as: frame
  title: frame
  with: {beam: panel.frame, section: panel.frame.section, beam_spacing: panel.stiffener.span,
         beam_pressure: frame_pressure, plating_thickness: panel.plate.thickness,
         plating_breadth: frame.effective_breadth, part_yield: frame.beam_yield, part_ultimate: frame.beam_ultimate,
         part_euler_stress: frame.beam_euler_stress, part_local_stress: frame.beam_local_stress,
         part_compression: frame_compression, part_bending: frame.beam_stress, part_factor: pressure_ultimate_factor}

- criterion: 3.1.7.1-stiffener
  title: Stiffener at yield load
  clause: 3.1.7.1
  subject: panel
  inputs: {FS_y: yield_factor, f_e: stiffener.beam_stress, F_y: stiffener.beam_yield, load: pressure_load}
  applies: load != 'specified-ultimate'
  otherwise: The load is an ultimate one
  require: FS_y * f_e <= F_y
  examples:
    - {source: 3.1.6.2, given: {load: flooding, f_e: 20 ksi, F_y: 25 ksi}, expect: 0.250}

- criterion: 3.1.7.2-stiffener
  title: Stiffener at ultimate load
  clause: 3.1.7.2
  subject: panel
  inputs: {FS: pressure_ultimate_factor, f_e: stiffener.beam_stress, F_B: stiffener.bending_strength}
  require: FS * f_e <= F_B
  examples:
    - {source: 3.1.6.3, given: {pressure_load: flooding, f_e: 20 ksi, F_B: 27 ksi}, expect: -0.100}

- criterion: 3.1.7.1-frame
  title: Frame at yield load
  clause: 3.1.7.1
  subject: panel
  inputs: {FS_y: yield_factor, f_e: frame.beam_stress, f_a: frame_compression, F_y: frame.beam_yield, frame: panel.frame,
           load: pressure_load}
  applies: given(frame) and load != 'specified-ultimate'
  otherwise: The panel has no frame, or the load is an ultimate one
  left_out: The frames of panels for which the spec gives none
  require: FS_y * (f_e + f_a) <= F_y
  examples:
    - {source: 3.1.6.2, given: {frame.span: 6 ft, load: flooding, f_e: 15 ksi, f_a: 5 ksi, F_y: 25 ksi}, expect: 0.250}

- criterion: 3.1.7.2-frame
  title: Frame at ultimate load
  clause: 3.1.7.2
  subject: panel
  inputs: {U: frame.ultimate_usage, frame: panel.frame}
  applies: given(frame)
  left_out: The frames of panels for which the spec gives none
  require: U <= 1
  examples:
    - {source: Arithmetic, given: {frame.span: 6 ft, U: 0.8}, expect: 0.250}

- use: hydrofoil
  as: struck
  title: stiffener in a wave impact
  with: {beam: panel.stiffener, beam_spacing: panel.stiffener.spacing, beam_pressure: at_panel.framing_impact_pressure,
         least_modulus: stiffener.least_modulus, shear_area: stiffener.shear_area, section: panel.stiffener.section,
         angle_stress_factor: stiffener.angle_stress_factor}

- criterion: 3.3.6.2-stiffener
  title: Bottom stiffener under the wave impacts
  clause: 3.3.6.2
  subject: panel
  note: A stiffener is framing too, and these pressures may be above those of 3.3.4.
  inputs: {region: panel.region, f_e: struck.beam_stress, F_y: stiffener.beam_yield, F_B: stiffener.bending_strength,
           FS_y: yield_factor, FS_u: ultimate_factor}
  applies: region == 'bottom'
  otherwise: Only the bottom is struck
  require: f_e <= min(F_y / FS_y, F_B / FS_u)
  examples:
    - {source: 3.1.6.2, given: {region: bottom, f_e: 20 ksi, F_y: 25 ksi, F_B: 45 ksi}, expect: 0.250}
    - {source: 3.1.6.3, given: {region: bottom, f_e: 20 ksi, F_y: 25 ksi, F_B: 27 ksi}, expect: -0.100}

- quantity: test_deflection_limit
  title: Deflection allowed under test
  symbol: delta_T
  unit: in
  clause: "3.3.14"
  basis: assumed
  reason: The clause forbids excessive deflection and gives no figure. A customary one is the span over 200.
  inputs: {L: panel.stiffener.span}
  formula: L / 200
  examples:
    - {source: The span over 200, given: {L: 50 in}, expect: 0.250 in}

- criterion: 3.3.14-stiffener
  title: Deflection of the stiffener under test
  clause: "3.3.14"
  subject: panel
  inputs: {load: pressure_load, delta: stiffener.beam_deflection, delta_T: test_deflection_limit}
  applies: load == 'compartment-test'
  otherwise: Only a watertight boundary is tested
  require: delta <= delta_T
  examples:
    - {source: Arithmetic, given: {load: compartment-test, delta: 0.2 in, delta_T: 0.25 in}, expect: 0.250}

- listing: stiffener-sections
  title: Plating and stiffeners
  clause: "4.1.4"
  subject: panel
  tags: [sections]
  columns: [panel.plate.thickness, panel.stiffener.spacing, panel.stiffener.span, stiffener.effective_breadth,
            stiffener.inertia, stiffener.least_modulus, stiffener.shear_area]

- listing: frame-sections
  title: Frames
  clause: "4.1.4"
  subject: panel
  tags: [sections]
  inputs: {frame: panel.frame}
  applies: given(frame)
  columns: [panel.frame.span, frame.effective_breadth, frame.inertia, frame.least_modulus, frame.shear_area,
            frame.bending_strength]

- listing: stiffener-reactions
  title: End moments and reactions of the stiffeners
  clause: "4.1.4"
  subject: panel
  tags: [reactions]
  columns: [stiffener.beam_moment, stiffener.beam_reaction]

- listing: stiffener-stability
  title: Stability of the stiffeners
  clause: "4.1.4"
  subject: panel
  tags: [stability]
  columns: [stiffener.beam_euler_stress, stiffener.beam_local_stress, stiffener.column_strength, stiffener.bending_strength,
            stiffener.web_crippling_load]
