- quantity: contact
  title: What the gear stands on
  symbol: contact
  choices: [single, dual, skid]
  clause: 130-2-j
  inputs: {skids: aircraft.skids, wheels: gear.wheels}
  cases:
    - {when: skids, formula: "'skid'"}
    - {when: not skids and wheels == 'single', formula: "'single'"}
    - {when: not skids and wheels == 'dual', formula: "'dual'"}
  examples:
    - {source: Appendix A, given: {aircraft: H-1, gear: main}, expect: skid}

- quantity: tire_load
  title: Tire load
  symbol: P_T
  unit: kip
  clause: 130-2-j
  inputs: {wheels: contact, R: gear_load}
  applies: wheels != 'skid'
  cases:
    - {id: J-1, when: wheels == 'single', formula: R}
    - {id: J-2, when: wheels == 'dual', formula: R / 2}
  examples:
    - {source: Appendix H, given: {wheels: dual, R: 30 kip}, expect: 15.0 kip}

- quantity: footprint_load
  title: Tire load that sets the footprint
  symbol: P_F
  unit: kip
  clause: 130-2-k
  inputs: {P_T: tire_load, P_b: gear.bottoming_load, P_h: gear.footprint.held_above}
  cases:
    - {when: not given(P_h), formula: "min(P_T, P_b)"}
    - {when: given(P_h), formula: "min(P_T, P_b, P_h)"}
  examples:
    - {source: Appendix H, given: {aircraft: CH-46, gear: main, P_T: 15 kip}, expect: 10.8 kip}
    - {source: The stand-in table's own limit, given: {aircraft: CH-53E, gear: main, P_T: 25.6 kip}, expect: 10.8 kip}

- for_each: [side, A, id, skid, examples]
  rows:
    - [length, A, K-1, 8 in, [{source: Appendix H, given: {aircraft: CH-46, gear: main, P_T: 15 kip}, expect: 10.9 in},
                              {source: Appendix H, given: {aircraft: CH-46, gear: main, P_T: 8.1 kip}, expect: 9.5 in},
                              {source: 130-2-l, given: {aircraft: H-1}, expect: 8.00 in}]]
    - [width, B, K-2, 1.5 in, [{source: Appendix H, given: {aircraft: CH-46, gear: main, P_T: 15 kip}, expect: 5.4 in},
                               {source: 130-2-l, given: {aircraft: H-1}, expect: 1.50 in}]]
  entries:
    - quantity: contact_<side>
      title: Contact <side>
      symbol: <A>
      unit: in
      clause: 130-2-k
      note: A table's two rows are extended as a straight line, downward and up to the bottoming load, as Appendix H does.
      inputs: {skids: aircraft.skids, P_F: footprint_load, P_1: gear.footprint.light.load, P_2: gear.footprint.heavy.load,
               <A>_1: gear.footprint.light.<side>, <A>_2: gear.footprint.heavy.<side>, data: tire_data,
               <A>_0: gear.footprint.<side>, <A>_I: inflated_<side>, k_L: patch_shrinkage, k_K: standing_share,
               k_o: pressure_share}
      cases:
        - {id: <id>, when: not skids and data == 'table', formula: <A>_1 + (<A>_2 - <A>_1) / (P_2 - P_1) * (P_F - P_1)}
        - when: not skids and data == 'table-and-pressure'
          formula: k_o * (<A>_1 + (<A>_2 - <A>_1) / (P_2 - P_1) * (P_F - P_1))
        - {when: not skids and data == 'footprint', formula: k_o * k_K * k_L * <A>_0}
        - {when: not skids and data == 'pressure', formula: k_L * <A>_I}
        - {clause: 130-2-l, when: skids, formula: <skid>}
      limits:
        - {require: <A> > 0, message: The footprint table gives no contact <side> at this load}
      examples: <examples>

- quantity: aligned
  title: The aircraft lies along the stiffeners
  symbol: aligned
  type: boolean
  clause: 130-2-m
  inputs: {framing: deck.framing, orientation: orientation}
  table:
    keys: [framing]
    across: {orientation: [longitudinal, athwartships]}
    rows:
      - [longitudinal, true, false]
      - [transverse, false, true]
  examples:
    - {source: 130-2-m, given: {framing: transverse, orientation: athwartships}, expect: "true"}
    - {source: 130-2-m, given: {framing: transverse, orientation: longitudinal}, expect: "false"}

- quantity: dual_patch
  title: The load is two patches side by side
  symbol: dual
  type: boolean
  clause: 130-2-m
  inputs: {aligned: aligned, wheels: contact}
  formula: aligned and wheels == 'dual'
  examples:
    - {source: 130-2-m, given: {aligned: false, wheels: dual}, expect: "false"}

- quantity: patch_length
  title: Patch length, along the stiffener
  symbol: A'
  unit: in
  clause: 130-2-m
  inputs: {aligned: aligned, wheels: contact, A: contact_length, B: contact_width, b': gear.wheel_spacing}
  cases:
    - {id: M-1, when: aligned, formula: A}
    - {id: M-9, when: not aligned and wheels != 'dual', formula: B}
    - {id: M-10, when: not aligned and wheels == 'dual', formula: b' + B}
  examples:
    - {source: Appendix H, given: {aligned: false, wheels: dual, B: 5.4 in, b': 12.5 in}, expect: 17.9 in}

- quantity: patch_width
  title: Patch width, across the stiffener
  symbol: B'
  unit: in
  clause: 130-2-m
  inputs: {aligned: aligned, A: contact_length, B: contact_width}
  cases:
    - {id: M-2, when: aligned, formula: B}
    - {id: M-7, when: not aligned, formula: A}
  examples:
    - {source: Appendix H, given: {aligned: false, A: 10.9 in}, expect: 10.9 in}

- quantity: patch_load
  title: Patch load
  symbol: P
  unit: kip
  clause: 130-2-m
  inputs: {aligned: aligned, wheels: contact, R: gear_load}
  cases:
    - {id: M-3, when: aligned and wheels != 'dual', formula: R}
    - {id: M-5, when: aligned and wheels == 'dual', formula: R / 2}
    - {id: M-8, when: not aligned, formula: R}
  examples:
    - {source: Appendix H, given: {aligned: true, wheels: dual, R: 30 kip}, expect: 15.0 kip}
    - {source: Appendix H, given: {aligned: false, R: 30 kip}, expect: 30.0 kip}

- quantity: patch_spacing
  id: M-6
  title: Dual patch spacing
  symbol: b''
  unit: in
  clause: 130-2-m
  inputs: {dual: dual_patch, b': gear.wheel_spacing}
  applies: dual
  formula: b'
  examples:
    - {source: Appendix H, given: {dual: true, b': 12.5 in}, expect: 12.5 in}
    - {source: M-4, given: {dual: false}, expect: not-applicable}

- for_each: [size, words, symbol, s, example, expect]
  rows:
    - [length, Patch length, alpha, A', 10.9 in, 0.36]
    - [width, Patch width, beta, B', 5.4 in, 0.18]
    - [spacing, Dual patch spacing, delta, b'', 12.5 in, 0.42]
  entries:
    - quantity: <size>_ratio
      title: <words> over stiffener spacing
      symbol: <symbol>
      clause: 130-2-p
      inputs: {<s>: patch_<size>, b: panel_width}
      formula: <s> / b
      examples:
        - {source: Appendix H, given: {<s>: <example>, b: 30 in}, expect: <expect>}
