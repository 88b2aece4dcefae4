# The RAST sea is a parking condition of its own: the probe holds the aircraft, and there are no tiedowns.

- defaults: {clause: 130-2-h.2}

- input: motion
  fields:
    rast: {record: motion_equations, title: RAST sea, used_if: a spot has rast set to true and an aircraft has a probe}

- input: ship
  fields:
    rast_sea: {record: sea, title: RAST sea, used_if: a spot has rast set to true and motion.rast gives no equations}

- input: decks
  fields:
    probe_rating:
      used_if: a spot has rast set to true and an aircraft has a probe
      unit: kip
      symbol: F_pR
      title: Vertical working load of the RAST track and securing device
      above: 0
      usual: [5 kip, 150 kip]

- quantity: rast_sea_state
  title: Sea state of RAST operations
  symbol: SS
  clause: 130-2-h
  inputs: {own: ship.rast_sea.sea_state}
  given_by: own
  formula: 5
  examples:
    - {source: 130-2-h, expect: 5}

- use: ship-motion
  as: rast_sea
  title: RAST sea
  with: {sea: ship.rast_sea, sea.sea_state: rast_sea_state, lever_x: distance_x, lever_y: distance_y, lever_z: distance_z}

- for_each: [direction, words, eta, L, load, range]
  rows:
    - [longitudinal, Fore-and-aft, eta_x, L_fx, longitudinal, ""]
    - [transverse, Athwartships, eta_y, L_fy, transverse, ""]
    - [vertical, Vertical, eta_z, L_fd, downward, {at_least: 1, reason: It includes gravity.}]
  entries:
    - quantity: rast_<direction>_factor
      title: <words> motion factor, RAST sea
      symbol: <eta>r
      range: <range>
      clause: 130-2-h
      inputs: {equation: motion.rast.<direction>, length: ship.length, sea: ship.rast_sea}
      cases:
        - when: given(equation) or not (given(length) or given(sea))
          inputs: {c_0: motion.rast.<direction>.constant, c_X: motion.rast.<direction>.per_x, c_Y: motion.rast.<direction>.per_y,
                   c_Z: motion.rast.<direction>.per_z, X: distance_x, Y: distance_y, Z: distance_z}
          formula: c_0 + c_X * X + c_Y * Y + c_Z * Z
        - when: otherwise
          inputs: {<L>: rast_sea.<load>_load_factor, <eta>m: moderate_<direction>_factor}
          formula: max(<L>, <eta>m)
          basis: derived
          reason: >-
            With no equation under motion.rast, the factor is that of DOD-STD-1399 Section 301A for the ship's particulars,
            and never less than the moderate sea's, since 130-2-t calls the RAST sea the greater.
      examples:
        - source: Arithmetic
          given: {c_0: 1.2, c_X: 0.001 /ft, c_Y: 0.002 /ft, c_Z: 0.003 /ft, X: 100 ft, Y: 10 ft, Z: 20 ft}
          expect: 1.380

- quantity: slack_probe_force
  title: Probe force in the same roll with less heave
  symbol: F_pS
  unit: kip
  range: not-negative
  basis: derived
  reason: >-
    Where only the rising of the deck keeps the probe slack, the same roll with less heave tightens it, and H.2-8 then gives
    a greater gear load. This is the force at which H.2-8 gives that load.
  inputs: {R_1: held_gear_reaction, R_M: main_gear_total, F_T: main_force_across, F_W: main_wind_load,
           Z_G: aircraft.cg_height, Z_P: pressure_height, s: aircraft.track, eta_z: vertical_factor}
  cases:
    - {when: 2 * eta_z * (F_T * Z_G + F_W * Z_P) <= (2 - eta_z) * R_M * s, formula: 0 kip}
    - {when: otherwise, formula: "max(0 kip, 2 * R_1 + 2 * F_T * (Z_G / s) + 2 * F_W * (Z_P / s) - R_M)"}
  examples:
    - source: "H.2-8 with the probe taut is R_1 + 2 x 9 = 26 kip, and with it slack 10 + 9 = 19"
      given: &slack {R_1: 8 kip, R_M: 20 kip, F_T: 15 kip, F_W: 0 kip, Z_G: 60 in, Z_P: 80 in, s: 100 in, eta_z: 1.25}
      expect: 14.0 kip
    - {source: "Upright even at 0.75 g, on 12 kip", given: {<<: *slack, F_T: 9 kip}, expect: 0.0 kip}

- quantity: main_probe_force
  title: Probe force at the main gear
  symbol: F_p
  unit: kip
  range: not-negative
  note: With no probe force, H.2-8 is H.2-4.
  inputs: {condition: condition, M: overturning_moment, R_1: held_gear_reaction, R_M: main_gear_total, F_T: main_force_across,
           F_W: main_wind_load, Z_G: aircraft.cg_height, Z_P: pressure_height, s: aircraft.track, F_pS: slack_probe_force}
  applies: condition == 'rast'
  otherwise: The probe holds the aircraft only in the RAST sea
  cases:
    - {when: M <= 0, formula: 0 kip, other_interpretation: F_pS}
    - {id: H.2-7, when: M > 0, formula: 2 * R_1 + 2 * F_T * (Z_G / s) + 2 * F_W * (Z_P / s) - R_M}
  examples:
    - source: "Vertical balance: 8.002 + 35.62 - 20"
      given: {aircraft: SH-60B, condition: rast, R_M: 20 kip, F_W: 2 kip, F_T: 20 kip}
      expect: 23.62 kip
    - {source: 130-2-h.2, given: {condition: rast, M: -1 in*kip}, expect: 0.00 kip}

- quantity: rising_probe_force
  title: Probe force with the greatest gear load
  symbol: F_pH
  range: not-negative
  unit: kip
  inputs: {skids: aircraft.skids, F_p: main_probe_force, F_pA: aft.main_probe_force}
  cases:
    - {when: not skids, formula: F_p}
    - {when: skids, formula: F_p + F_pA}
  examples:
    - {source: Both crossbars pull on one probe, given: {skids: true, F_p: 2 kip, F_pA: 4 kip}, expect: 6.00 kip}

- quantity: righting_probe_force
  title: Probe force as the deck falls away
  symbol: F_pU
  range: not-negative
  unit: kip
  basis: derived
  reason: >-
    H.2-7 belongs to the greatest gear load, with the deck rising, when the probe is least needed. It must also hold the
    aircraft upright as the deck falls away, with the vertical factor as far below 1 as it was above.
  note: Moments about the far gear, with the near one just lifting. As in H.2-1, the probes take the force along the aircraft.
  inputs: {condition: condition, skids: aircraft.skids, F_W: wind_load, Z_P: pressure_height, F_T: force_across,
           Z_G: aircraft.cg_height, s: aircraft.track, eta_z: vertical_factor, W: aircraft_weight, X_G: cg_distance,
           r: gear_base}
  applies: condition == 'rast'
  otherwise: The probe holds the aircraft only in the RAST sea
  cases:
    - {when: not skids, formula: "max(0, 2 * (F_W * Z_P + F_T * Z_G) / s - (2 - eta_z) * W * (1 - X_G / r))"}
    - {when: skids, formula: "max(0, 2 * (F_W * Z_P + F_T * Z_G) / s - (2 - eta_z) * W)"}
  examples:
    - source: "Statics: 2 (2 x 76 + 10 x 66) / 100, less half of 20 kip x 3 / 4"
      given: &falling {condition: rast, skids: false, F_W: 2 kip, Z_P: 76 in, F_T: 10 kip, Z_G: 66 in, s: 100 in, eta_z: 1.5,
                       W: 20 kip, X_G: 50 in, r: 200 in}
      expect: 8.74 kip
    - {source: Both crossbars right it, given: {<<: *falling, skids: true}, expect: 6.24 kip}
    - {source: Its weight is enough, given: {<<: *falling, F_T: 2 kip}, expect: 0.00 kip}

- quantity: probe_force
  title: Probe force
  symbol: F_probe
  range: not-negative
  unit: kip
  inputs: {F_pH: rising_probe_force, F_pU: righting_probe_force}
  formula: max(F_pH, F_pU)
  examples:
    - {source: The greater, given: {F_pH: 0 kip, F_pU: 11.7 kip}, expect: 11.70 kip}
    - {source: The greater, given: {F_pH: 23.6 kip, F_pU: 11.7 kip}, expect: 23.60 kip}

- quantity: allowable_probe_force
  title: Allowable probe force
  symbol: F_allow
  unit: kip
  inputs: {condition: condition, F_pR: deck.probe_rating}
  applies: condition == 'rast'
  otherwise: The probe holds the aircraft only in the RAST sea
  formula: F_pR
  examples:
    - {source: 130-2-h.2, given: {condition: storm}, expect: not-applicable}

- criterion: H-probe
  title: RAST probe force
  subject: deck
  basis: derived
  reason: DDS 130-2 gives the probe force and sets no limit on it. It is held to the rating that the spec gives.
  inputs: {condition: condition, F_pR: deck.probe_rating, F_probe: probe_force, F_allow: allowable_probe_force}
  applies: condition != 'rast' or given(F_pR)
  left_out: The RAST track, for which the spec gives no probe_rating
  require: F_probe <= F_allow
  examples:
    - {source: Arithmetic, given: {condition: rast, F_probe: 24 kip, F_pR: 30 kip}, expect: 0.250}
