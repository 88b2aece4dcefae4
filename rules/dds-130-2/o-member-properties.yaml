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

- for_each: [member, L, b, E, spacing, examples]
  rows:
    - [stiffener, L_S, b, E_S, deck.stiffener.spacing,
       [{source: Appendix H, given: {t: 0.75 in, plate_material: OS, stiffener_material: OS, L_S: 10 ft, b: 30 in},
         expect: 30.0 in},
        {source: "O.3-1: a third of the span", given: {t: 0.75 in, plate_material: OS, stiffener_material: OS, L_S: 5 ft,
         b: 30 in}, expect: 20.0 in},
        {source: "O.3-1: 60 t", given: {t: 0.25 in, E: 30600 ksi, F_y: 34 ksi, E_S: 30600 ksi, L_S: 8 ft, b: 24 in},
         expect: 15.0 in}]]
    - [beam, L_B, L_S, E_B, deck.stiffener.span,
       [{source: "Appendix H, which rounds 2 sqrt(E / F_y) to 60",
         given: {t: 0.75 in, plate_material: OS, beam_material: OS, L_B: 20 ft, L_S: 10 ft}, expect: 45 in, tolerance: 2%},
        {source: "O.3-1: a third of the span", given: {t: 0.75 in, plate_material: OS, beam_material: OS, L_B: 9 ft,
         L_S: 10 ft}, expect: 36.0 in}]]
    - [girder, L_G, L_B, E_G, girder_spacing,
       [{source: "O.3-1: a third of the span", given: {t: 0.75 in, plate_material: OS, girder_material: OS, L_G: 10 ft,
         L_B: 20 ft}, expect: 40.0 in},
        {source: "O.3-1: 60 t", given: {t: 0.5 in, E: 30600 ksi, F_y: 34 ksi, E_G: 30600 ksi, L_G: 20 ft, L_B: 20 ft},
         expect: 30.0 in}]]
  entries:
    - quantity: <member>_breadth
      id: O.3-1
      title: Effective breadth of plating on the <member>
      symbol: b_e
      unit: in
      range: {above: 0, at_most: <b>}
      clause: 130-2-o.3
      inputs: {t: deck.plate.thickness, E: deck.plate.material.modulus, F_y: deck.plate.material.yield_strength,
               <L>: deck.<member>.span, <b>: <spacing>, <E>: deck.<member>.material.modulus}
      formula: min(2 * t * sqrt(E / F_y), <L> / 3, <b>)
      limits:
        - require: 0.9 <= <E> / E <= 1.1
          message: "The method takes plating and <member> to be of one metal: their moduli must agree within 10 %"
      examples: <examples>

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
