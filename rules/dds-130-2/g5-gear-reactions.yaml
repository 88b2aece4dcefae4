- defaults: {clause: 130-2-g.5}

- quantity: main_gear_total
  title: Greatest total reaction of the main gear
  symbol: R_M
  unit: kip
  range: positive
  inputs: &side_view {condition: condition, F_D: force_down, F_L: force_along, X_G: cg_distance,
                      Z_G: aircraft.cg_height, r: gear_base}
  cases:
    - {id: G.5-1, when: condition != 'rast', formula: F_D * (1 - X_G / r) + F_L * (Z_G / r)}
    - id: H.2-1
      clause: 130-2-h.2
      when: condition == 'rast'
      formula: F_D * (1 - X_G / r)
      basis: corrected
      reason: The printed equation has lost its brackets. As read here it sums with H.2-2 to F_D.
  examples:
    - {source: Appendix H, given: {aircraft: CH-46, condition: storm, F_D: 40 kip, F_L: 6.8 kip}, expect: 30.4 kip}
    - {source: "Statics: 40 kip x 135.7 / 185.7", given: {aircraft: SH-60B, condition: rast, F_D: 40 kip}, expect: 29.23 kip}

- quantity: auxiliary_gear_reaction
  title: Greatest reaction of the auxiliary gear
  symbol: R_A
  unit: kip
  inputs: *side_view
  cases:
    - {id: G.5-2, when: condition != 'rast', formula: F_D * (X_G / r) + F_L * (Z_G / r)}
    - {id: H.2-2, clause: 130-2-h.2, when: condition == 'rast', formula: F_D * (X_G / r)}
  examples:
    - {source: Appendix H, given: {aircraft: CH-46, condition: storm, F_D: 40 kip, F_L: 6.8 kip}, expect: 13.5 kip}
    - {source: "Statics: 40 kip x 50 / 185.7", given: {aircraft: SH-60B, condition: rast, F_D: 40 kip}, expect: 10.77 kip}

- quantity: auxiliary_beside_main
  id: G.5-3
  title: Auxiliary gear reaction when the main gear's is greatest
  symbol: R_A'
  unit: kip
  range: any
  inputs: {F_D: force_down, R_M: main_gear_total}
  formula: F_D - R_M
  examples:
    - {source: G.5-3 with Appendix H's forces, given: {F_D: 40 kip, R_M: 30.4 kip}, expect: 9.6 kip}

- quantity: main_beside_auxiliary
  id: G.5-4
  title: Total main gear reaction when the auxiliary gear's is greatest
  symbol: R_M'
  unit: kip
  range: any
  inputs: {F_D: force_down, R_A: auxiliary_gear_reaction}
  formula: F_D - R_A
  examples:
    - {source: G.5-4 with Appendix H's forces, given: {F_D: 40 kip, R_A: 13.5 kip}, expect: 26.5 kip}

- quantity: overturning_moment
  id: G.5-6
  title: Overturning moment
  note: H.2-3 is the same equation.
  symbol: M
  unit: in*kip
  range: any
  inputs: {F_W: main_wind_load, Z_P: pressure_height, F_T: main_force_across, Z_G: aircraft.cg_height, R_M: main_gear_total,
           s: aircraft.track}
  formula: F_W * Z_P + F_T * Z_G - R_M * (s / 2)
  examples:
    - {source: Appendix H, given: {aircraft: CH-46, F_W: 6.6 kip, Z_P: 92 in, F_T: 19.8 kip, R_M: 30.4 kip},
       expect: -58.2 in*kip}

- quantity: tiedown_acts
  title: The tiedown resists overturning
  symbol: taut
  type: boolean
  inputs: {condition: condition, M: overturning_moment}
  formula: condition == 'storm' and M > 0
  warnings:
    - when: condition == 'moderate' and M > 0
      message: The aircraft may overturn in a moderate sea, where it has no tiedowns (130-2-g.5)
  examples:
    - {source: 130-2-g.5, given: {condition: storm, M: 1 in*kip}, expect: "true"}
    - {source: 130-2-g.5, given: {condition: moderate, M: 1 in*kip}, expect: "false"}

- quantity: held_gear_reaction
  id: G.5-9
  title: Reaction of the main gear beside a taut tiedown
  note: H.2-6 is the same equation, for a RAST probe.
  symbol: R_1
  unit: kip
  range: positive
  inputs: {W_P: aircraft.parking_weight, X_G: cg_distance, r: gear_base}
  formula: W_P / 2 * (1 - X_G / r)
  examples:
    - {source: "Statics: 10 kip x 212 / 298", given: {aircraft: CH-46}, expect: 7.114 kip}

- quantity: far_gear_reaction
  title: Reaction of the more loaded main gear
  symbol: R_2
  unit: kip
  inputs: {condition: condition, taut: tiedown_acts, R_M: main_gear_total, F_W: main_wind_load, F_T: main_force_across,
           Z_P: pressure_height, Z_G: aircraft.cg_height, s: aircraft.track, R_2p: printed_far_reaction,
           R_2e: balanced_far_reaction, F_p: main_probe_force}
  cases:
    - {id: G.5-7, when: condition != 'rast' and not taut, formula: R_M / 2 + F_W * (Z_P / s) + F_T * (Z_G / s)}
    - {id: H.2-8, clause: 130-2-h.2, when: condition == 'rast', formula: R_M / 2 + F_p / 2 + F_T * (Z_G / s) + F_W * (Z_P / s)}
    - when: condition != 'rast' and taut
      formula: max(R_2p, R_2e, R_M)
      basis: derived
      reason: >-
        Never less than R_M. One gear bears all of R_M when M = 0, which the ship passes on its way to the peak roll;
        without this floor the load would fall as the sea worsens.
  examples:
    - source: Appendix H
      given: {aircraft: CH-46, condition: storm, R_M: 30.4 kip, F_W: 6.6 kip, F_T: 19.8 kip}
      expect: 30.0 kip
    - source: Independent calculation
      given: {aircraft: CH-46, condition: storm, orientation: longitudinal, area: flight-deck,
              eta_x: 0.4, eta_y: 1.3, eta_z: 2.0}
      expect: 31.06 kip
    - source: "Moments about the probe: R_1 + (2 x 76 + 20 x 66) / 53.3, with R_1 = 8.002"
      given: {aircraft: SH-60B, condition: rast, R_M: 20 kip, F_W: 2 kip, F_T: 20 kip}
      expect: 35.62 kip

- quantity: near_gear_reaction
  title: Reaction of the less loaded main gear
  symbol: R_1
  unit: kip
  range: any
  inputs: {condition: condition, M: overturning_moment, R_M: main_gear_total, R_2: far_gear_reaction,
           R_held: held_gear_reaction}
  cases:
    - {id: G.5-8, when: condition == 'moderate' or M <= 0, formula: R_M - R_2}
    - {when: condition != 'moderate' and M > 0, formula: R_held}
  examples:
    - {source: Appendix H, given: {condition: storm, M: -58.2 in*kip, R_M: 30.4 kip, R_2: 30.0 kip}, expect: 0.4 kip}

- quantity: gear_load
  title: Gear load
  symbol: R
  unit: kip
  range: positive
  clause: 130-2-g.6
  inputs: {condition: condition, gear: gear, skids: aircraft.skids, R_L: landing_load, R_2: far_gear_reaction,
           R_A: auxiliary_gear_reaction, R_2A: aft.far_gear_reaction}
  cases:
    - {when: condition == 'landing', formula: R_L, clause: 130-2-f}
    - {when: condition != 'landing' and gear == 'main', formula: R_2}
    - {when: condition != 'landing' and gear == 'auxiliary' and not skids, formula: R_A}
    - {when: condition != 'landing' and gear == 'auxiliary' and skids, formula: R_2A, clause: 130-2-i}
  examples:
    - {source: Appendix H, given: {aircraft: CH-46, condition: landing, gear: main}, expect: 30.0 kip}
    - {source: Appendix A, given: {aircraft: CH-46, condition: landing, gear: auxiliary}, expect: 20.0 kip}
