# The beams of an irregular deck: as in r-beams.yaml, but each with its own section and dead load, over unequal spans.
# A beam overhangs its supports as far as the outermost stiffeners.

- defaults: {clause: 130-2-r}

- quantity: grid_beam_load
  title: Greatest reaction of a stiffener of the grid
  symbol: P_G
  unit: kip
  range: positive
  method: uneven_support.reaction
  over: [grid_beam]
  inputs: {first: heavier_main_load, second: load_along_stiffeners, gap: gap_along_stiffeners,
           pairs: aircraft_along_stiffeners, clearance: clearance_along_stiffeners, fixed: grid_stiffener_fixity,
           supports: grid_beam.position}

- quantity: grid_girder_load
  title: Greatest reaction of a beam of the grid to the gears
  symbol: P_GB
  unit: kip
  range: positive
  method: carrying_support.reaction
  over: [grid_support, grid_stiffener]
  inputs: &along_beams
    {first: heavier_main_load, second: load_along_beams, gap: gap_along_beams, pairs: aircraft_along_beams,
     clearance: clearance_along_beams, fixed: beam_line.fixity, supports: grid_support.position,
     carried: grid_stiffener.position}

- {quantity: grid_weight, title: Dead load of all the stiffeners, symbol: w_G, unit: kip/in,
   inputs: {w_D: each_stiffener.dead_load}, formula: w_D, sum_over: [grid_stiffener]}

- {quantity: grid_width, title: Width of the grid, symbol: B_G, unit: in,
   inputs: {b_c: grid_carried_width}, formula: b_c, sum_over: [grid_stiffener]}

- quantity: grid_beam_dead_load
  title: Dead load on a beam of the grid in this sea
  symbol: w_j
  unit: kip/in
  inputs: {bulkhead: grid_beam.bulkhead, eta_z: vertical_factor, w_A: deck_weight, L_c: grid_carried_length,
           A: each_beam.beam.section_area, rho: deck.beam.material.density, g: gravity}
  applies: not bulkhead
  otherwise: A bulkhead is not a beam
  formula: eta_z * (w_A * L_c + A * rho * g)

- for_each: [name, words, symbol, unit, range, result]
  rows:
    - [sagging, sagging moment in, M_sag, in*kip, positive, sagging]
    - [hogging, hogging moment in, M_hog, in*kip, not-negative, hogging]
    - [shear, shear force in, V_j, kip, positive, shear]
    - [support_load, reaction of, R_j, kip, positive, reaction]
  entries:
    - quantity: grid_beam_<name>
      title: Greatest <words> a beam of the grid
      symbol: <symbol>
      unit: <unit>
      range: <range>
      method: carrying_beam.<result>
      over: [grid_support, grid_stiffener]
      inputs: {<<: *along_beams, first: beam_load, second: further_along_beam.beam_load, weight: grid_beam_dead_load}

- {quantity: grid_girder_dead_share, range: positive, title: Greatest length of beam that one support carries, symbol: L_DB, unit: in,
   method: carrying_length.length, over: [grid_support, grid_stiffener],
   inputs: {fixed: beam_line.fixity, supports: grid_support.position, carried: grid_stiffener.position}}

- quantity: grid_beam_bending_stress
  title: Greatest bending stress in any beam
  symbol: f_GB
  unit: ksi
  inputs: {bulkhead: grid_beam.bulkhead, M_sag: grid_beam_sagging, M_hog: grid_beam_hogging,
           SM_MIN: each_beam.beam.least_modulus}
  applies: not bulkhead
  formula: max(M_sag, M_hog) / SM_MIN
  largest_over: [grid_beam]

- quantity: grid_beam_shear_stress
  title: Greatest shear stress in any beam
  symbol: f_GBV
  unit: ksi
  inputs: {bulkhead: grid_beam.bulkhead, V_j: grid_beam_shear, A_S: each_beam.beam.shear_area}
  applies: not bulkhead
  formula: V_j / A_S
  largest_over: [grid_beam]

- quantity: grid_beam_plating_stress
  title: Greatest compression in the plating over any beam
  symbol: f_GBP
  unit: ksi
  clause: 130-2-p
  inputs: {bulkhead: grid_beam.bulkhead, M_sag: grid_beam_sagging, SM_P: each_beam.beam.plating_modulus}
  cases:
    - {when: bulkhead, formula: 0 ksi}
    - {when: not bulkhead, formula: M_sag / SM_P}
  largest_over: [grid_beam]

- {quantity: grid_beam_reaction, title: Greatest reaction of any beam, symbol: R_GB, unit: kip,
   inputs: {R_j: grid_beam_support_load}, formula: R_j, largest_over: [grid_beam]}

- quantity: grid_girder_dead_load
  title: Greatest dead load that the beams bring to a girder
  symbol: w_GB
  unit: kip/in
  inputs: {w_j: grid_beam_dead_load, L_DB: grid_girder_dead_share, L_c: grid_carried_length}
  formula: w_j * L_DB / L_c
  largest_over: [grid_beam]

- {quantity: grid_beam_dead_share, range: positive, title: Greatest length of stiffener that one support carries, symbol: L_D, unit: in,
   method: uniform_support.length, over: [grid_beam],
   inputs: {fixed: grid_stiffener_fixity, supports: grid_beam.position}}

- quantity: grid_overhang
  title: Longer overhang of the beams, or less than 0 if there is none
  symbol: c_G
  unit: in
  range: any
  method: margins.wider
  over: [grid_stiffener, grid_support]
  inputs: {inner: grid_support.position, outer: grid_stiffener.position}
  examples:
    - {source: Arithmetic, given: {inner: [0 in, 95 in], outer: [10 in, 70 in, 130 in]}, expect: 35 in}
