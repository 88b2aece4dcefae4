# Each crossbar takes its share of the transverse forces, and is then balanced as a pair of main gears is.

- quantity: main_force_across
  title: Transverse ship motion force on the main gear
  symbol: F_TM
  unit: kip
  range: not-negative
  clause: 130-2-g.5
  inputs: {skids: aircraft.skids, F_T: force_across, X_G: cg_distance, r: gear_base}
  cases:
    - {when: not skids, formula: F_T}
    - {id: I-1, clause: 130-2-i, when: skids, formula: F_T * (1 - X_G / r)}
  examples:
    - {source: A third, given: {aircraft: H-1, F_T: 9 kip}, expect: 3.000 kip}

- quantity: aft_force_across
  id: I-2
  title: Transverse ship motion force on the aft crossbar
  symbol: F_TA
  unit: kip
  clause: 130-2-i
  inputs: {F_T: force_across, X_G: cg_distance, r: gear_base}
  formula: F_T * (X_G / r)
  examples:
    - {source: Two thirds, given: {aircraft: H-1, F_T: 9 kip}, expect: 6.000 kip}

- quantity: main_wind_load
  title: Wind load on the main gear
  symbol: F_WM
  unit: kip
  range: not-negative
  clause: 130-2-g.5
  inputs: {skids: aircraft.skids, F_W: wind_load, X_G: cg_distance, r: gear_base}
  cases:
    - {when: not skids, formula: F_W}
    - {id: I-3, clause: 130-2-i, when: skids, formula: F_W * (1 - X_G / r)}
  examples:
    - {source: A third, given: {aircraft: H-1, F_W: 3 kip}, expect: 1.000 kip}

- quantity: aft_wind_load
  id: I-4
  title: Wind load on the aft crossbar
  symbol: F_WA
  unit: kip
  clause: 130-2-i
  inputs: {F_W: wind_load, X_G: cg_distance, r: gear_base}
  formula: F_W * (X_G / r)
  examples:
    - {source: Two thirds, given: {aircraft: H-1, F_W: 3 kip}, expect: 2.000 kip}

- quantity: aft_held_reaction
  title: Reaction of the aft crossbar beside a taut tiedown
  symbol: R_1A
  unit: kip
  clause: 130-2-i
  note: The static load at the parking weight, as G.5-9 gives for the main gear.
  inputs: {W_P: aircraft.parking_weight, X_G: cg_distance, r: gear_base}
  formula: W_P / 2 * (X_G / r)
  examples:
    - {source: "Statics: a third of 10.5 kip", given: {aircraft: H-1}, expect: 3.500 kip}

- use: dds-130-2
  as: aft
  title: taken at the aft crossbar
  with: {main_gear_total: auxiliary_gear_reaction, main_force_across: aft_force_across, main_wind_load: aft_wind_load,
         held_gear_reaction: aft_held_reaction}
  symbols: {far_gear_reaction: R_2A, tiedown_force: T_A, overturning_moment: M_A, main_probe_force: F_pA}

- quantity: acting_track
  title: Distance between a pair of gears on the structure
  symbol: s_e
  unit: in
  clause: 130-2-m
  inputs: {skids: aircraft.skids, s: aircraft.track}
  cases:
    - {when: given(s) or not skids, formula: s}
    - when: not given(s) and skids
      clause: 130-2-l
      formula: 0 in
      basis: derived
      reason: >-
        The distance between the skids is not legible on the data sheets. A landing takes the bound at which both stand
        together, where Q.1-10 is twice Q.1-12. The aircraft's track settles it.
  examples:
    - {source: Appendix A, given: {aircraft: CH-46}, expect: 154.5 in}
