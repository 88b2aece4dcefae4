- quantity: static_gear_load
  title: Static load on one gear at maximum weight
  symbol: R_static
  unit: kip
  range: positive
  clause: 130-2-f
  inputs: {gear: gear, skids: aircraft.skids, W_M: aircraft.maximum_weight, X_G: cg_distance, r: gear_base}
  cases:
    - {when: gear == 'main', formula: W_M / 2 * (1 - X_G / r)}
    - {when: gear == 'auxiliary' and not skids, formula: W_M * (X_G / r)}
    - {when: gear == 'auxiliary' and skids, formula: W_M / 2 * (X_G / r)}
  examples:
    - {source: "Statics: 11.5 kip x 212 / 298", given: {aircraft: CH-46, gear: main}, expect: 8.181 kip}
    - {source: "Statics: 23 kip x 86 / 298", given: {aircraft: CH-46, gear: auxiliary}, expect: 6.638 kip}
    - {source: "Statics: a third of 10.5 kip", given: {aircraft: H-1, gear: auxiliary}, expect: 3.500 kip}

- quantity: landing_load
  title: Landing load on one gear
  symbol: R_L
  unit: kip
  clause: 130-2-f
  note: RAST does not raise it (130-2-h.1).
  inputs: {R_N: gear.landing_load, R_S: gear.data_sheet.landing_load, W_S: aircraft.data_sheet.maximum,
           W_M: aircraft.maximum_weight, R_static: static_gear_load}
  cases:
    - {when: not given(R_N), formula: 2.67 * R_static}
    - when: given(R_N) and given(R_S) and given(W_S) and R_N == R_S and W_M > W_S
      formula: R_N * W_M / W_S
      basis: derived
      reason: >-
        A data sheet's landing load holds at that sheet's maximum weight. This aircraft is heavier, so the load is
        raised in proportion. The gear's own landing_load settles it.
    - {when: otherwise, formula: R_N}
  examples:
    - {source: Appendix A, given: {aircraft: CH-46, gear: main}, expect: 30.0 kip}
    - {source: "130-2-f: 2.67 x 4 kip", given: {gear: main, maximum_weight: 10 kip, X_G: 40 in, r: 200 in}, expect: 10.68 kip}
    - {source: A tenth heavier, given: {aircraft: CH-46, gear: main, maximum_weight: 25.3 kip}, expect: 33.0 kip}
