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

- quantity: contact_length
  title: Contact length
  symbol: A
  unit: in
  clause: 130-2-k
  note: &extrapolated A table's two rows are extended as a straight line, downward and up to the bottoming load, as Appendix H does.
  inputs: {skids: aircraft.skids, P_F: footprint_load, P_1: gear.footprint.light.load, P_2: gear.footprint.heavy.load,
           A_1: gear.footprint.light.length, A_2: gear.footprint.heavy.length, data: tire_data, A_0: gear.footprint.length,
           A_I: inflated_length, k_L: patch_shrinkage, k_K: standing_share, k_o: pressure_share}
  cases:
    - {id: K-1, when: not skids and data == 'table', formula: A_1 + (A_2 - A_1) / (P_2 - P_1) * (P_F - P_1)}
    - {when: not skids and data == 'table-and-pressure', formula: k_o * (A_1 + (A_2 - A_1) / (P_2 - P_1) * (P_F - P_1))}
    - {when: not skids and data == 'footprint', formula: k_o * k_K * k_L * A_0}
    - {when: not skids and data == 'pressure', formula: k_L * A_I}
    - {clause: 130-2-l, when: skids, formula: 8 in}
  limits:
    - {require: A > 0, message: The footprint table gives no contact length at this load}
  examples:
    - {source: Appendix H, given: {aircraft: CH-46, gear: main, P_T: 15 kip}, expect: 10.9 in}
    - {source: Appendix H, given: {aircraft: CH-46, gear: main, P_T: 8.1 kip}, expect: 9.5 in}
    - {source: 130-2-l, given: {aircraft: H-1}, expect: 8.00 in}

- quantity: contact_width
  title: Contact width
  symbol: B
  unit: in
  clause: 130-2-k
  note: *extrapolated
  inputs: {skids: aircraft.skids, P_F: footprint_load, P_1: gear.footprint.light.load, P_2: gear.footprint.heavy.load,
           B_1: gear.footprint.light.width, B_2: gear.footprint.heavy.width, data: tire_data, B_0: gear.footprint.width,
           B_I: inflated_width, k_L: patch_shrinkage, k_K: standing_share, k_o: pressure_share}
  cases:
    - {id: K-2, when: not skids and data == 'table', formula: B_1 + (B_2 - B_1) / (P_2 - P_1) * (P_F - P_1)}
    - {when: not skids and data == 'table-and-pressure', formula: k_o * (B_1 + (B_2 - B_1) / (P_2 - P_1) * (P_F - P_1))}
    - {when: not skids and data == 'footprint', formula: k_o * k_K * k_L * B_0}
    - {when: not skids and data == 'pressure', formula: k_L * B_I}
    - {clause: 130-2-l, when: skids, formula: 1.5 in}
  limits:
    - {require: B > 0, message: The footprint table gives no contact width at this load}
  examples:
    - {source: Appendix H, given: {aircraft: CH-46, gear: main, P_T: 15 kip}, expect: 5.4 in}
    - {source: 130-2-l, given: {aircraft: H-1}, expect: 1.50 in}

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

- quantity: length_ratio
  title: Patch length over stiffener spacing
  symbol: alpha
  clause: 130-2-p
  inputs: {A': patch_length, b: panel_width}
  formula: A' / b
  examples:
    - {source: Appendix H, given: {A': 10.9 in, b: 30 in}, expect: 0.36}

- quantity: width_ratio
  title: Patch width over stiffener spacing
  symbol: beta
  clause: 130-2-p
  inputs: {B': patch_width, b: panel_width}
  formula: B' / b
  examples:
    - {source: Appendix H, given: {B': 5.4 in, b: 30 in}, expect: 0.18}

- quantity: spacing_ratio
  title: Dual patch spacing over stiffener spacing
  symbol: delta
  clause: 130-2-p
  inputs: {b'': patch_spacing, b: panel_width}
  formula: b'' / b
  examples:
    - {source: Appendix H, given: {b'': 12.5 in, b: 30 in}, expect: 0.42}
