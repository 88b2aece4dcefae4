- for_each: [member, symbol, spans, n_1, e_1, n_2, e_2]
  rows: [[stiffener, e_S, 15, 1, 1.000, 2, 0.842], [beam, e_B, 5, 3, 0.700, 4, 0.692]]
  entries:
    - quantity: <member>_span_factor
      id: Table II
      title: Effective span factor of the <member>
      symbol: <symbol>
      range: {at_least: 0.5, at_most: 1, reason: These are the factors of fixed and of pinned ends.}
      clause: 130-2-o.2
      inputs: {n: deck.<member>.spans}
      table:
        keys: [n]
        rows: [[1, 1.0], [2, 0.842], [3, 0.700], [4, 0.692], [5 .., 0.684]]
      examples:
        - {source: Appendix H, given: {n: <spans>}, expect: 0.684}
        - {source: Table II, given: {n: <n_1>}, expect: <e_1>}
        - {source: Table II, given: {n: <n_2>}, expect: <e_2>}

- quantity: stiffener_breadth
  id: O.3-1
  title: Effective breadth of plating on the stiffener
  symbol: b_e
  unit: in
  range: {above: 0, at_most: b}
  clause: 130-2-o.3
  inputs: {t: deck.plate.thickness, E: deck.plate.material.modulus, F_y: deck.plate.material.yield_strength,
           L_S: deck.stiffener.span, b: deck.stiffener.spacing, E_S: deck.stiffener.material.modulus}
  formula: min(2 * t * sqrt(E / F_y), L_S / 3, b)
  limits:
    - require: 0.9 <= E_S / E <= 1.1
      message: "The method takes plating and stiffener to be of one metal: their moduli must agree within 10 %"
  examples:
    - {source: Appendix H, given: {t: 0.75 in, plate_material: OS, stiffener_material: OS, L_S: 10 ft, b: 30 in},
       expect: 30.0 in}
    - {source: "O.3-1: a third of the span", given: {t: 0.75 in, plate_material: OS, stiffener_material: OS, L_S: 5 ft,
       b: 30 in}, expect: 20.0 in}
    - {source: "O.3-1: 60 t", given: {t: 0.25 in, E: 30600 ksi, F_y: 34 ksi, E_S: 30600 ksi, L_S: 8 ft, b: 24 in},
       expect: 15.0 in}

- quantity: beam_breadth
  id: O.3-1
  title: Effective breadth of plating on the beam
  symbol: b_e
  unit: in
  range: {above: 0, at_most: L_S}
  clause: 130-2-o.3
  inputs: {t: deck.plate.thickness, E: deck.plate.material.modulus, F_y: deck.plate.material.yield_strength,
           L_B: deck.beam.span, L_S: deck.stiffener.span, E_B: deck.beam.material.modulus}
  formula: min(2 * t * sqrt(E / F_y), L_B / 3, L_S)
  limits:
    - require: 0.9 <= E_B / E <= 1.1
      message: "The method takes plating and beam to be of one metal: their moduli must agree within 10 %"
  examples:
    - source: Appendix H, which rounds 2 sqrt(E / F_y) to 60
      given: {t: 0.75 in, plate_material: OS, beam_material: OS, L_B: 20 ft, L_S: 10 ft}
      expect: 45 in
      tolerance: 2%
    - {source: "O.3-1: a third of the span", given: {t: 0.75 in, plate_material: OS, beam_material: OS, L_B: 9 ft,
       L_S: 10 ft}, expect: 36.0 in}

- use: data
  as: stiffener
  title: stiffener
  with: {section: deck.stiffener.section, plating_breadth: stiffener_breadth, plating_thickness: deck.plate.thickness}
  symbols: {inertia: I_S}

- use: data
  as: beam
  title: beam
  with: {section: deck.beam.section, plating_breadth: beam_breadth, plating_thickness: deck.plate.thickness}
  symbols: {inertia: I_B}
