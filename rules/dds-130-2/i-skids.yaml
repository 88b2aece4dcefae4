# Each crossbar takes its share of the transverse forces, and is then balanced as a pair of main gears is.

- for_each: [load, words, F, main id, aft id, whole, third, two thirds]
  rows:
    - [force_across, Transverse ship motion force, F_T, I-1, I-2, 9 kip, 3.000 kip, 6.000 kip]
    - [wind_load, Wind load, F_W, I-3, I-4, 3 kip, 1.000 kip, 2.000 kip]
  entries:
    - quantity: main_<load>
      title: <words> on the main gear
      symbol: <F>M
      unit: kip
      range: not-negative
      clause: 130-2-g.5
      inputs: {skids: aircraft.skids, <F>: <load>, X_G: cg_distance, r: gear_base}
      cases:
        - {when: not skids, formula: <F>}
        - {id: <main id>, clause: 130-2-i, when: skids, formula: <F> * (1 - X_G / r)}
      examples:
        - {source: A third, given: {aircraft: H-1, <F>: <whole>}, expect: <third>}

    - quantity: aft_<load>
      id: <aft id>
      title: <words> on the aft crossbar
      symbol: <F>A
      unit: kip
      clause: 130-2-i
      inputs: {<F>: <load>, X_G: cg_distance, r: gear_base}
      formula: <F> * (X_G / r)
      examples:
        - {source: Two thirds, given: {aircraft: H-1, <F>: <whole>}, expect: <two thirds>}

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
