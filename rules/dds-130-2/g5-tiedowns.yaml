- defaults: {clause: 130-2-g.5}

- input: decks
  fields:
    tiedowns:
      describes: limit
      used_if: an aircraft is parked there
      title: Tiedown fittings
      fields:
        rating: {unit: kip, symbol: T_R, title: Working load of one fitting, required: true, above: 0, usual: [1 kip, 100 kip]}
        sharing:
          type: integer
          symbol: n_T
          title: Number that share the load on one side
          at_least: 1
          default: 1
          basis: assumed
          reason: The standard gives one equivalent tiedown force. Unless the spec says otherwise, one fitting takes it all.

- quantity: tiedown_lever
  id: G.5-5
  title: Equivalent lever arm of the tiedown
  symbol: Z_0
  unit: in
  inputs: {Z_T: aircraft.tiedown.height, Y_T: aircraft.tiedown.offset, s: aircraft.track, Omega: aircraft.tiedown.angle}
  formula: Z_T + (Y_T - s / 2) * tan(Omega)
  limits:
    - {require: Z_0 >= 0, message: "G.5-10 needs a tiedown whose line meets the deck outboard of the main gear"}
  examples:
    - {source: Appendix H, given: {aircraft: CH-46}, expect: 52.8 in}

- quantity: printed_friction
  id: G.5-10
  title: Friction force, as printed
  symbol: F_F
  unit: kip
  range: any
  inputs: &end_view {R_M: main_gear_total, R_1: held_gear_reaction, F_W: main_wind_load, F_T: main_force_across,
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
  range: any
  basis: corrected
  reason: &unbalanced >-
    The printed denominator, 2 tan(Omega) + Z_0 / s, leaves vertical force unbalanced; equilibrium gives
    tan(Omega) + Z_0 / s. Both are worked, and the larger reaction and the larger tiedown force are used.
  inputs: *end_view
  formula: >-
    (R_M / 2 - R_1 + F_W * (tan(Omega) - (Z_P - Z_0) / s) + F_T * (tan(Omega) - (Z_G - Z_0) / s))
    / (tan(Omega) + Z_0 / s)

- for_each: [form, words, s, friction, reaction, force]
  rows:
    - [printed, as printed, p, F_F, 27.39 kip, 25.72 kip]
    - [balanced, by equilibrium, e, F_F', 31.06 kip, 10.52 kip]
  entries:
    - quantity: <form>_far_reaction
      id: G.5-11
      title: Reaction of the main gear away from the tiedown, <words>
      symbol: R_2<s>
      unit: kip
      range: positive
      inputs: {R_M: main_gear_total, F_W: main_wind_load, F_T: main_force_across, <friction>: <form>_friction,
               Z_P: pressure_height, Z_G: aircraft.cg_height, Z_0: tiedown_lever, s: aircraft.track}
      formula: R_M / 2 + F_W * ((Z_P - Z_0) / s) + F_T * ((Z_G - Z_0) / s) + <friction> * (Z_0 / s)
      examples:
        - source: Independent calculation
          given: &heavy_roll {aircraft: CH-46, condition: storm, orientation: longitudinal, area: flight-deck,
                              eta_x: 0.4, eta_y: 1.3, eta_z: 2.0}
          expect: <reaction>

    - quantity: <form>_tiedown_force
      id: G.5-12
      title: Tiedown force, <words>
      symbol: T_<s>
      unit: kip
      range: any
      inputs: {F_W: main_wind_load, F_T: main_force_across, <friction>: <form>_friction, Omega: aircraft.tiedown.angle}
      formula: (F_W + F_T - <friction>) / cos(Omega)
      examples:
        - {source: Independent calculation, given: *heavy_roll, expect: <force>}

- quantity: tiedown_force
  title: Tiedown force
  symbol: T
  unit: kip
  range: not-negative
  inputs: {taut: tiedown_acts, T_p: printed_tiedown_force, T_e: balanced_tiedown_force}
  cases:
    - {when: not taut, formula: 0 kip}
    - {when: taut, formula: "max(T_p, T_e)", basis: corrected, reason: *unbalanced}
  examples:
    - {source: Independent calculation, given: *heavy_roll, expect: 25.72 kip}

- quantity: least_righting_load
  title: Least load that holds the aircraft upright
  symbol: R_U
  unit: kip
  range: any
  basis: derived
  reason: &falling_away >-
    G.5-12 belongs to the greatest gear load, with the deck rising, when a tiedown is least needed. A fitting must also hold
    the aircraft upright as the deck falls away, with the vertical factor as far below 1 as it was above. Sliding is not checked.
  inputs: {skids: aircraft.skids, eta_z: vertical_factor, W: aircraft_weight, F_L: force_along, X_G: cg_distance,
           Z_G: aircraft.cg_height, r: gear_base}
  cases:
    - {when: not skids, formula: (2 - eta_z) * W * (1 - X_G / r) - F_L * (Z_G / r)}
    - {when: skids, formula: (2 - eta_z) * W}
  examples:
    - {source: "Statics: (10 x 212 - 4 x 85) / 298", given: {aircraft: CH-46, eta_z: 1.5, W: 20 kip, F_L: 4 kip}, expect: 5.973 kip}
    - {source: Both crossbars right it, given: {aircraft: H-1, eta_z: 1.6, W: 10.5 kip}, expect: 4.200 kip}

- quantity: righting_tiedown_force
  title: Tiedown force as the deck falls away
  symbol: T_U
  unit: kip
  range: not-negative
  basis: derived
  reason: *falling_away
  note: Moments about the far gear, with the near one just lifting.
  inputs: {condition: condition, F_W: wind_load, Z_P: pressure_height, F_T: force_across, Z_G: aircraft.cg_height,
           R_U: least_righting_load, s: aircraft.track, Z_T: aircraft.tiedown.height, Y_T: aircraft.tiedown.offset,
           Omega: aircraft.tiedown.angle}
  cases:
    - {when: condition != 'storm', formula: 0 kip}
    - when: condition == 'storm'
      formula: max(0, F_W * Z_P + F_T * Z_G - R_U * (s / 2)) / (Z_T * cos(Omega) + (Y_T + s / 2) * sin(Omega))
  examples:
    - source: "Statics: 2,290 in-kips on a lever of 207.25 in / sqrt 2"
      given: {aircraft: CH-46, condition: storm, F_W: 6.6 kip, F_T: 19.8 kip, R_U: 0 kip}
      expect: 15.63 kip
    - source: "Statics: the same, less 10 kip on half the track of 154.5 in"
      given: {aircraft: CH-46, condition: storm, F_W: 6.6 kip, F_T: 19.8 kip, R_U: 10 kip}
      expect: 10.36 kip

- quantity: fittings_sharing
  title: Fittings that share the tiedown force
  symbol: n_F
  range: {at_least: 1, reason: It is a count of fittings.}
  inputs: {fittings: deck.tiedowns, sharing: deck.tiedowns.sharing}
  cases:
    - {when: given(fittings), formula: sharing}
    - when: not given(fittings)
      formula: 1
      basis: assumed
      reason: The spec describes no tiedowns, so one fitting takes the whole force. Their rating and sharing settle it.
  examples:
    - {source: The spec's own, given: {sharing: 3}, expect: 3.0}

- quantity: fitting_force
  title: Force on one tiedown fitting
  symbol: T_F
  unit: kip
  inputs: {skids: aircraft.skids, T: tiedown_force, T_A: aft.tiedown_force, T_U: righting_tiedown_force,
           n_T: fittings_sharing}
  cases:
    - {when: not skids, formula: "max(T, T_U) / n_T"}
    - {when: skids, formula: "max(T + T_A, T_U) / n_T", clause: 130-2-i}
  examples:
    - {source: Arithmetic, given: {T: 24 kip, T_U: 15 kip, n_T: 3}, expect: 8.00 kip}
    - {source: Arithmetic, given: {T: 0 kip, T_U: 15 kip, n_T: 3}, expect: 5.00 kip}
    - {source: Both crossbars pull on the same fittings, given: {skids: true, T: 2 kip, T_A: 4 kip, T_U: 5 kip}, expect: 6.00 kip}

- criterion: G-tiedown
  title: Tiedown fitting
  subject: deck
  basis: derived
  reason: DDS 130-2 gives the tiedown force and sets no limit on it. It is held to the rating that the spec gives.
  inputs: {fittings: deck.tiedowns, T_F: fitting_force, T_R: deck.tiedowns.rating}
  applies: given(fittings)
  left_out: Tiedown fittings, for which the spec gives no rating
  require: T_F <= T_R
  examples:
    - {source: Arithmetic, given: {T_F: 25.72 kip, T_R: 32 kip}, expect: 0.244}
    - {source: A slack tiedown, given: {T_F: 0 kip, T_R: 32 kip}, expect: not-applicable}
