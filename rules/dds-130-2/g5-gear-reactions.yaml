- quantity: main_gear_total
  id: G.5-1
  title: Greatest total reaction of the main gear
  symbol: R_M
  unit: kip
  clause: 130-2-g.5
  inputs: &side_view {F_D: force_down, F_L: force_along, X_G: aircraft.cg_offset, Z_G: aircraft.cg_height,
                      r: aircraft.wheelbase}
  formula: F_D * (1 - X_G / r) + F_L * (Z_G / r)
  examples:
    - {source: Appendix H, given: {aircraft: CH-46, F_D: 40 kip, F_L: 6.8 kip}, expect: 30.4 kip}

- quantity: auxiliary_gear_reaction
  id: G.5-2
  title: Greatest reaction of the auxiliary gear
  symbol: R_A
  unit: kip
  clause: 130-2-g.5
  inputs: *side_view
  formula: F_D * (X_G / r) + F_L * (Z_G / r)
  examples:
    - {source: Appendix H, given: {aircraft: CH-46, F_D: 40 kip, F_L: 6.8 kip}, expect: 13.5 kip}

- quantity: tiedown_lever
  id: G.5-5
  title: Equivalent lever arm of the tiedown
  symbol: Z_0
  unit: in
  clause: 130-2-g.5
  inputs: {Z_T: aircraft.tiedown.height, Y_T: aircraft.tiedown.offset, s: aircraft.track, Omega: aircraft.tiedown.angle}
  formula: Z_T + (Y_T - s / 2) * tan(Omega)
  limits:
    - {require: Z_0 >= 0, message: "G.5-10 needs a tiedown whose line meets the deck outboard of the main gear"}
  examples:
    - {source: Appendix H, given: {aircraft: CH-46}, expect: 52.8 in}

- quantity: overturning_moment
  id: G.5-6
  title: Overturning moment
  symbol: M
  unit: in*kip
  clause: 130-2-g.5
  inputs: {F_W: wind_load, Z_P: pressure_height, F_T: force_across, Z_G: aircraft.cg_height, R_M: main_gear_total,
           s: aircraft.track}
  formula: F_W * Z_P + F_T * Z_G - R_M * (s / 2)
  examples:
    - {source: Appendix H, given: {aircraft: CH-46, F_W: 6.6 kip, Z_P: 92 in, F_T: 19.8 kip, R_M: 30.4 kip},
       expect: -58.2 in*kip}

- quantity: tiedown_acts
  title: The tiedown resists overturning
  symbol: taut
  type: boolean
  clause: 130-2-g.5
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
  symbol: R_1
  unit: kip
  clause: 130-2-g.5
  inputs: {W_P: aircraft.parking_weight, X_G: aircraft.cg_offset, r: aircraft.wheelbase}
  formula: W_P / 2 * (1 - X_G / r)
  examples:
    - {source: "Statics: 10 kip x 212 / 298", given: {aircraft: CH-46}, expect: 7.114 kip}

- quantity: printed_friction
  id: G.5-10
  title: Friction force, as printed
  symbol: F_F
  unit: kip
  clause: 130-2-g.5
  inputs: &end_view {R_M: main_gear_total, R_1: held_gear_reaction, F_W: wind_load, F_T: force_across,
                     Z_P: pressure_height, Z_G: aircraft.cg_height, Z_0: tiedown_lever, s: aircraft.track,
                     Omega: aircraft.tiedown.angle}
  formula: >-
    (R_M / 2 - R_1 + F_W * (tan(Omega) - (Z_P - Z_0) / s) + F_T * (tan(Omega) - (Z_G - Z_0) / s))
    / (2 * tan(Omega) + Z_0 / s)

- quantity: balanced_friction
  id: G.5-10
  title: Friction force, by equilibrium
  symbol: F_F'
  unit: kip
  clause: 130-2-g.5
  basis: corrected
  reason: &unbalanced >-
    The printed denominator, 2 tan(Omega) + Z_0 / s, leaves vertical force unbalanced; equilibrium gives
    tan(Omega) + Z_0 / s. Both are worked, and the larger reaction and the larger tiedown force are used.
  inputs: *end_view
  formula: >-
    (R_M / 2 - R_1 + F_W * (tan(Omega) - (Z_P - Z_0) / s) + F_T * (tan(Omega) - (Z_G - Z_0) / s))
    / (tan(Omega) + Z_0 / s)

- quantity: printed_far_reaction
  id: G.5-11
  title: Reaction of the main gear away from the tiedown, as printed
  symbol: R_2p
  unit: kip
  clause: 130-2-g.5
  inputs: {R_M: main_gear_total, F_W: wind_load, F_T: force_across, F_F: printed_friction, Z_P: pressure_height,
           Z_G: aircraft.cg_height, Z_0: tiedown_lever, s: aircraft.track}
  formula: R_M / 2 + F_W * ((Z_P - Z_0) / s) + F_T * ((Z_G - Z_0) / s) + F_F * (Z_0 / s)
  examples:
    - source: Independent calculation
      given: &heavy_roll {aircraft: CH-46, condition: storm, orientation: longitudinal, area: flight-deck,
                          eta_x: 0.4, eta_y: 1.3, eta_z: 2.0}
      expect: 27.39 kip

- quantity: balanced_far_reaction
  id: G.5-11
  title: Reaction of the main gear away from the tiedown, by equilibrium
  symbol: R_2e
  unit: kip
  clause: 130-2-g.5
  inputs: {R_M: main_gear_total, F_W: wind_load, F_T: force_across, F_F': balanced_friction, Z_P: pressure_height,
           Z_G: aircraft.cg_height, Z_0: tiedown_lever, s: aircraft.track}
  formula: R_M / 2 + F_W * ((Z_P - Z_0) / s) + F_T * ((Z_G - Z_0) / s) + F_F' * (Z_0 / s)
  examples:
    - {source: Independent calculation, given: *heavy_roll, expect: 31.06 kip}

- quantity: printed_tiedown_force
  id: G.5-12
  title: Tiedown force, as printed
  symbol: T_p
  unit: kip
  clause: 130-2-g.5
  inputs: {F_W: wind_load, F_T: force_across, F_F: printed_friction, Omega: aircraft.tiedown.angle}
  formula: (F_W + F_T - F_F) / cos(Omega)
  examples:
    - {source: Independent calculation, given: *heavy_roll, expect: 25.72 kip}

- quantity: balanced_tiedown_force
  id: G.5-12
  title: Tiedown force, by equilibrium
  symbol: T_e
  unit: kip
  clause: 130-2-g.5
  inputs: {F_W: wind_load, F_T: force_across, F_F': balanced_friction, Omega: aircraft.tiedown.angle}
  formula: (F_W + F_T - F_F') / cos(Omega)
  examples:
    - {source: Independent calculation, given: *heavy_roll, expect: 10.52 kip}

- quantity: tiedown_force
  title: Tiedown force
  symbol: T
  unit: kip
  clause: 130-2-g.5
  inputs: {taut: tiedown_acts, T_p: printed_tiedown_force, T_e: balanced_tiedown_force}
  cases:
    - {when: not taut, formula: 0 kip}
    - {when: taut, formula: "max(T_p, T_e)", basis: corrected, reason: *unbalanced}
  examples:
    - {source: Independent calculation, given: *heavy_roll, expect: 25.72 kip}

- quantity: far_gear_reaction
  title: Reaction of the more loaded main gear
  symbol: R_2
  unit: kip
  clause: 130-2-g.5
  inputs: {taut: tiedown_acts, R_M: main_gear_total, F_W: wind_load, F_T: force_across, Z_P: pressure_height,
           Z_G: aircraft.cg_height, s: aircraft.track, R_2p: printed_far_reaction, R_2e: balanced_far_reaction}
  cases:
    - {id: G.5-7, when: not taut, formula: R_M / 2 + F_W * (Z_P / s) + F_T * (Z_G / s)}
    - when: taut
      formula: max(R_2p, R_2e, R_M)
      basis: derived
      reason: >-
        Never less than R_M. One gear bears all of R_M when M = 0, which the ship passes on its way to the peak roll;
        without this floor the load would fall as the sea worsens.
  examples:
    - source: Appendix H
      given: {aircraft: CH-46, condition: storm, R_M: 30.4 kip, F_W: 6.6 kip, F_T: 19.8 kip}
      expect: 30.0 kip
    - {source: Independent calculation, given: *heavy_roll, expect: 31.06 kip}

- quantity: near_gear_reaction
  title: Reaction of the less loaded main gear
  symbol: R_1
  unit: kip
  clause: 130-2-g.5
  inputs: {taut: tiedown_acts, R_M: main_gear_total, R_2: far_gear_reaction, R_held: held_gear_reaction}
  cases:
    - {id: G.5-8, when: not taut, formula: R_M - R_2}
    - {when: taut, formula: R_held}
  examples:
    - {source: Appendix H, given: {taut: false, R_M: 30.4 kip, R_2: 30.0 kip}, expect: 0.4 kip}

- quantity: gear_load
  title: Gear load
  symbol: R
  unit: kip
  clause: 130-2-g.6
  inputs: {condition: condition, gear: gear, R_L: gear.landing_load, R_2: far_gear_reaction, R_A: auxiliary_gear_reaction}
  cases:
    - {when: condition == 'landing', formula: R_L, clause: 130-2-f}
    - {when: condition != 'landing' and gear == 'main', formula: R_2}
    - {when: condition != 'landing' and gear == 'auxiliary', formula: R_A}
  examples:
    - {source: Appendix H, given: {aircraft: CH-46, condition: landing, gear: main}, expect: 30.0 kip}
    - {source: Appendix A, given: {aircraft: CH-46, condition: landing, gear: auxiliary}, expect: 20.0 kip}
