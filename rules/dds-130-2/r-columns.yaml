# Stanchions and bulkhead stiffeners, as columns under the greatest reaction of the member that they support.

- defaults: {clause: 130-2-r}

- parameter: column
  fields: &column
    under: {choices: [girder, beam, stiffener], title: Member that it supports, required: true}
    length: {unit: in, symbol: L_C, title: Unsupported length, above: 0, usual: [3 ft, 40 ft]}
    length_factor:
      type: number
      symbol: K
      title: Effective length factor
      at_least: 0.5
      usual: [0.5, 2.5]
      default: 1
      basis: assumed
      reason: Both ends are taken as pinned and held against sway, unless the spec gives the length_factor.
    load_from_above:
      unit: kip
      symbol: P_X
      title: Load from other decks
      at_least: 0
      default: 0 kip
      basis: assumed
      reason: The column is taken to carry this deck alone, unless the spec gives its load_from_above.
    material: {record: material}
    allowable_stress: {unit: ksi, symbol: sigma_C, title: Allowable compressive stress, above: 0, usual: [2 ksi, 80 ksi]}

- {parameter: column_area, title: Area, symbol: A, unit: in^2, above: 0}
- {parameter: column_inertia, title: Least moment of inertia, symbol: I, unit: in^4, above: 0}

- input: decks
  fields:
    stanchion:
      fields:
        <<: *column
        section: {record: section, note: A wide-flange shape or a box.}
        tube:
          whole: true
          fields:
            diameter: {unit: in, symbol: D, title: Outside diameter, above: 0, usual: [2 in, 30 in]}
            width: {unit: in, symbol: B, title: Outside width of a square tube, above: 0, usual: [2 in, 30 in]}
            wall_thickness: {unit: in, symbol: t_T, required: true, above: 0, usual: [0.08 in, 2 in], gauged: true}
          checks:
            - {require: given(diameter) or given(width), message: give a round tube's diameter or a square one's width}
            - {require: not (given(diameter) and given(width)), message: "give a diameter or a width, not both"}
            - {require: 2 * wall_thickness <= diameter, message: the wall is thicker than the tube's radius}
            - {require: 2 * wall_thickness <= width, message: the wall is thicker than half the tube's width}
      checks:
        - {require: not (given(section) and given(tube)), message: "give a section or a tube, not both"}
        - &within_yield
          {require: allowable_stress <= material.yield_strength, message: the allowable stress is above the yield strength}
        - &within_welded_yield
          require: allowable_stress <= material.welded_yield_strength
          message: the allowable stress is above the welded yield strength
    bulkhead_stiffener:
      fields:
        <<: *column
        section: {record: section}
        spacing: {unit: in, symbol: b_C, above: 0, usual: [6 in, 10 ft]}
        plate: {record: plate, title: Bulkhead plate}
      checks: [*within_yield, *within_welded_yield]

- quantity: stiffener_reaction
  title: Greatest reaction of a stiffener
  symbol: R_ST
  unit: kip
  range: positive
  basis: derived
  reason: 130-2-r leaves the method to the engineer. One continuous stiffener on rigid supports takes the whole of each gear.
  inputs: {P_11: heavier_main_load, P_12: load_along_stiffeners, a_S: gap_along_stiffeners, N_S: aircraft_along_stiffeners,
           c_S: clearance_along_stiffeners, eta_z: vertical_factor, w_A: deck_weight, b: panel_width,
           L_S: deck.stiffener.span, n: deck.stiffener.spans, overhangs: deck.stiffener.overhang, c_O: stiffener_tip.overhang}
  cases:
    - when: not given(overhangs)
      formula: greatest_reaction(P_11, P_12, a_S, N_S, c_S, eta_z * w_A * b, L_S, n, 0)
    - when: given(overhangs)
      formula: overhung_reaction(c_O, P_11, P_12, a_S, N_S, c_S, eta_z * w_A * b, L_S, n, 0)
  examples:
    - source: P + 10 w L / 8
      given: {P_11: 30 kip, P_12: 20 kip, a_S: 298 in, N_S: 1, c_S: 0 in, eta_z: 2, w_A: 40 psf, b: 30 in, L_S: 10 ft, n: 2}
      expect: 32.50 kip

- quantity: column_load
  title: Axial load
  symbol: P_C
  unit: kip
  inputs: {under: column.under, R_G: girder_line.support_load, R_B: beam_reaction, R_ST: stiffener_reaction,
           R_ST': further_along_beam.stiffener_reaction, P_X: column.load_from_above}
  cases:
    - {when: under == 'girder', formula: R_G + P_X}
    - {when: under == 'beam', formula: R_B + P_X}
    - {when: under == 'stiffener', formula: "max(R_ST, R_ST') + P_X"}
  examples:
    - {source: Arithmetic, given: {under: beam, R_B: 60 kip, P_X: 15 kip}, expect: 75.0 kip}

- quantity: column_stress
  title: Axial stress
  symbol: f_C
  unit: ksi
  inputs: {P_C: column_load, A: column_area}
  formula: P_C / A
  examples:
    - {source: Arithmetic, given: {P_C: 75 kip, A: 10 in^2}, expect: 7.50 ksi}

- quantity: slenderness
  title: Slenderness
  symbol: lambda_C
  inputs: {K: column.length_factor, L_C: column.length, I: column_inertia, A: column_area}
  formula: K * L_C / sqrt(I / A)
  examples:
    - {source: "K L / r", given: {K: 0.8, L_C: 100 in, I: 40 in^4, A: 10 in^2}, expect: 40.0}

- quantity: euler_stress
  title: Euler stress
  symbol: sigma_E
  unit: ksi
  basis: derived
  reason: DDS 100-4 is not available. The column is taken as straight, and loaded at its centroid.
  inputs: {E: column.material.modulus, lambda_C: slenderness}
  formula: euler_column_stress(E, lambda_C)
  examples:
    - {source: "Euler at K L / r = 100", given: {E: 29000 ksi, lambda_C: 100}, expect: 28.62 ksi}

- quantity: column_allowable
  title: Allowable axial stress
  symbol: sigma_C
  unit: ksi
  clause: 130-2-v
  inputs: {own: column.allowable_stress, sigma_a: allowable_buckling_stress}
  given_by: own
  formula: sigma_a
  examples:
    - {source: The spec's own, given: {own: 15 ksi}, expect: 15 ksi}

- use: dds-130-2
  as: stanchion
  title: stanchion
  with: {column: deck.stanchion, column_area: stanchion_area, column_inertia: stanchion_inertia,
         strut.elastic: stanchion_elastic_stress, strut.strength: deck.stanchion.material.yield_strength}

- use: dds-130-2
  as: bulkhead_column
  title: bulkhead stiffener
  with: {column: deck.bulkhead_stiffener, column_area: bulkhead.plated_area, column_inertia: bulkhead.inertia,
         strut.elastic: bulkhead_column.euler_stress, strut.strength: bulkhead_strength}
