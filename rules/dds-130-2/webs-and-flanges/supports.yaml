# Where a member rests on a column. One that ends on a bulkhead or a deeper member passes its load through its welds, in shear.

- input: decks
  fields:
    stanchion:
      fields:
        web_stiffened:
          type: boolean
          title: The web above it has bearing stiffeners
          default: "false"
          basis: derived
          reason: The safe side. If the web above the stanchion has bearing stiffeners or brackets, give web_stiffened as true.
    bulkhead_stiffener:
      fields:
        unbraced_length:
          {unit: in, symbol: L_0, above: 0, usual: [12 in, 40 ft], note: "Between tripping brackets. If not given, the length."}

- quantity: stanchion_bearing_length
  title: Least width of the stanchion
  symbol: s_C
  unit: in
  range: positive
  inputs: {D: deck.stanchion.tube.diameter, B: deck.stanchion.tube.width, d: deck.stanchion.section.depth,
           b_f: deck.stanchion.section.flange_width}
  cases:
    - {when: given(D), formula: D}
    - {when: not given(D) and given(B), formula: B}
    - {when: not given(D) and not given(B), formula: "min(d, b_f)"}
  examples:
    - {source: The lesser side, given: {d: 12 in, b_f: 6.5 in}, expect: 6.5 in}

- quantity: support_elastic_load
  title: Elastic buckling load of the web over a stanchion
  symbol: P_eS
  unit: kip
  range: positive
  basis: derived
  reason: >-
    A long web has k = 2 under one point load with its edges free to turn, and 8 / pi between two opposed loads with its edges
    clamped. The lesser is taken. The stanchion's head must be held from moving sideways.
  inputs: {n_w: web_count, E: framing_member.modulus, t_w: section.web_thickness, h_w: clear_web_height}
  formula: n_w * plate_buckling(2, E, 0.3, t_w, h_w) * h_w * t_w
  examples:
    - {source: 2 pi^2 D / h, given: {n_w: 1, E: 10920 ksi, t_w: 0.2 in, h_w: 10 in}, expect: 15.79 kip}

- quantity: support_bearing_area
  title: Area of web that bears on the stanchion
  symbol: A_R
  unit: in^2
  basis: derived
  reason: The load spreads through the flange at 2.5 to 1 on each side.
  inputs: {n_w: web_count, t_w: section.web_thickness, s_C: stanchion_bearing_length, shape: section.shape,
           t_f: section.flange_thickness}
  cases:
    - {when: shape == 'flat-bar', formula: t_w * s_C}
    - {when: otherwise, formula: n_w * t_w * (s_C + 5 * t_f)}
  examples:
    - {source: Arithmetic, given: {shape: tee, t_w: 0.25 in, s_C: 7.5 in, t_f: 0.5 in}, expect: 2.500 in^2}

- quantity: support_strength
  title: Crippling load of the web over a stanchion
  symbol: P_cS
  unit: kip
  range: positive
  inputs: {P_eS: support_elastic_load, A_R: support_bearing_area, F_y: framing_member.yield_strength}
  formula: A_R * johnson(P_eS / A_R, F_y)
  examples:
    - {source: Three quarters of yield, given: {P_eS: 68 kip, A_R: 2 in^2, F_y: 34 ksi}, expect: 51.00 kip}

- {quantity: grid_stiffener_support_strength, title: Least crippling load of any stiffener, symbol: P_cG, unit: kip,
   inputs: {P_cS: local_grid_stiffener.support_strength}, formula: P_cS, least_over: [grid_stiffener]}

- {quantity: grid_beam_support_strength, title: Least crippling load of any beam, symbol: P_cG, unit: kip,
   inputs: {bulkhead: grid_beam.bulkhead, P_cS: local_grid_beam.support_strength}, applies: not bulkhead, formula: P_cS,
   least_over: [grid_beam]}

- quantity: supported_web_strength
  title: Crippling load of the web that the stanchion supports
  symbol: P_cr
  unit: kip
  inputs: {under: deck.stanchion.under, P_GR: local_girder.support_strength, P_B: local_beam.support_strength,
           P_S: local_stiffener.support_strength}
  by: under
  cases: [{for: girder, formula: P_GR}, {for: beam, formula: P_B}, {for: stiffener, formula: P_S}]

- quantity: bulkhead_restraint
  title: Stiffness with which the bulkhead holds its stiffener upright
  symbol: C_d
  unit: kip
  range: not-negative
  basis: derived
  reason: By IACS UR S11.5. The plating loses its stiffness as its stress nears its buckling stress.
  inputs: {f_C: bulkhead_column.column_stress, E: deck.bulkhead_stiffener.plate.material.modulus,
           t: deck.bulkhead_stiffener.plate.thickness, b_C: deck.bulkhead_stiffener.spacing}
  formula: max(0, 1 - f_C / plate_buckling(4, E, 0.3, t, b_C)) * plating_restraint(E, t, b_C)
  examples:
    - {source: "UR S11.5, worked apart", given: {f_C: 100 MPa, E: 206000 MPa, t: 12 mm, b_C: 800 mm}, expect: 59.45 kN,
       tolerance: 1%}

- {quantity: column_even_share, title: Share of a column's compression that is even over the section, symbol: k_P,
   range: {at_least: 0, at_most: 1}, formula: 1}

- use: dds-130-2
  as: local_bulkhead
  title: bulkhead stiffener
  with:
    section: deck.bulkhead_stiffener.section
    framing_member.modulus: deck.bulkhead_stiffener.material.modulus
    framing_member.yield_strength: deck.bulkhead_stiffener.material.yield_strength
    framing_member.span: deck.bulkhead_stiffener.length
    framing_member.unbraced_length: deck.bulkhead_stiffener.unbraced_length
    framing_member.restraint: bulkhead_restraint
    plated_area: bulkhead.plated_area
    inertia: bulkhead.inertia
    even_share: column_even_share
    tripping_elastic_stress: local_bulkhead.restrained_tripping_stress
