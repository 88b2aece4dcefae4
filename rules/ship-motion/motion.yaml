# A ship's motion in one sea.

- defaults: {clause: MTMC III.A}

- input: ship
  fields:
    roll_constant: {unit: s/ft^0.5, symbol: C, title: Roll constant, above: 0, usual: [0.38 s/ft^0.5, 0.50 s/ft^0.5]}
    roll_period: {unit: s, symbol: T_r, title: Roll period, above: 0, usual: [4 s, 40 s]}
    pitch_period: {unit: s, symbol: T_p, title: Pitch period, above: 0, usual: [2 s, 15 s]}

# Amplitudes belong to one sea, so each use of the pack has a record of its own.
- record: sea
  describes: load
  title: Sea
  fields:
    sea_state: {type: integer, symbol: SS, title: Sea state, at_least: 0}
    roll_angle: {unit: deg, symbol: phi, title: Greatest roll angle, at_least: 0, below: 90 deg, usual: [2 deg, 45 deg],
                 describes: load}
    pitch_angle: {unit: deg, symbol: theta, title: Greatest pitch angle, at_least: 0, below: 90 deg, usual: [0.5 deg, 15 deg],
                  describes: load}
    heave_acceleration: {unit: g, symbol: h, title: Heave acceleration, at_least: 0, usual: [0.02 g, 1 g]}
    surge_acceleration: {unit: g, symbol: s, title: Surge acceleration, at_least: 0, usual: [0, 0.5 g]}

- {parameter: sea, record: sea}

# MTMC Table 2 prints these values for six ships and shows no band edge, so it confirms the sea-state tables only over
# the range of those ships. Any other value comes from the tables, and says that it is unchecked.

- quantity: roll_angle
  title: Roll angle
  symbol: phi
  unit: deg
  range: {at_least: 0, below: 90 deg}
  note: The method is for conventional single-hull ships.
  inputs: {phi_own: sea.roll_angle, B: ship.beam, SS: sea.sea_state, phi_t: tabulated_roll_angle, GM: ship.metacentric_height}
  given_by: phi_own
  cases:
    - {id: Table 2, when: SS == 8 and 68 ft <= B <= 73 ft, formula: 37 deg}
    - {id: Table 2, when: SS == 8 and 78 ft <= B <= 102 ft, formula: 34 deg}
    - {id: Table 2, when: SS == 8 and B == 105.5 ft, formula: 31 deg}
    - {when: otherwise, formula: phi_t}
  limits:
    - require: not given(GM) or GM > 0
      message: &unstable "The metacentric height GM must be above zero: the method is for a ship with initial stability"
  examples:
    - {source: "MTMC Table 2, Aide", given: {B: 73 ft, SS: 8}, expect: 0.646 rad}
    - {source: "MTMC Table 2, Mercury", given: {B: 102 ft, SS: 8}, expect: 0.593 rad}
    - {source: "MTMC Table 2, Fast Sealift Ship", given: {B: 105.5 ft, SS: 8}, expect: 0.54 rad}

- for_each: [the motion, s, unit, range, short, middle, long, printed in, Aide, Mercury, Fast Sealift Ship]
  rows:
    - [pitch angle, theta, deg, {at_least: 0, below: 90 deg}, 7, 6, 5, rad, 0.122, 0.1047, 0.087]
    - [heave acceleration, h, g, "", 0.5, 0.4, 0.2, ft/s^2, 16.1, 12.9, 6.43]
    - [surge acceleration, s, g, "", 0.25, 0.25, 0.1, ft/s^2, 8.04, 8.04, 3.22]
  entries:
    - quantity: <the_motion>
      title: <The motion>
      symbol: <s>
      unit: <unit>
      range: <range>
      inputs: {<s>_own: sea.<the_motion>, L: ship.length, SS: sea.sea_state, <s>_t: tabulated_<the_motion>}
      given_by: <s>_own
      cases:
        - {id: Table 2, when: SS == 8 and 458 ft <= L <= 470 ft, formula: <short> <unit>}
        - {id: Table 2, when: SS == 8 and L == 640 ft, formula: <middle> <unit>}
        - {id: Table 2, when: SS == 8 and 766 ft <= L <= 840.5 ft, formula: <long> <unit>}
        - {when: otherwise, formula: <s>_t}
      examples:
        - {source: "MTMC Table 2, Aide", given: {L: 470 ft, SS: 8}, expect: <Aide> <printed in>}
        - {source: "MTMC Table 2, Mercury", given: {L: 640 ft, SS: 8}, expect: <Mercury> <printed in>}
        - {source: "MTMC Table 2, Fast Sealift Ship", given: {L: 840.5 ft, SS: 8}, expect: <Fast Sealift Ship> <printed in>}

- quantity: pitch_period
  title: Pitch period
  symbol: T_p
  unit: s
  inputs: {T_po: ship.pitch_period, L: ship.length, T_pt: tabulated_pitch_period}
  given_by: T_po
  cases:
    - {id: Table 2, when: 458 ft <= L <= 470 ft, formula: 6 s}
    - {id: Table 2, when: L == 640 ft, formula: 7 s}
    - {id: Table 2, when: 766 ft <= L <= 840.5 ft, formula: 8 s}
    - {when: otherwise, formula: T_pt}
  examples:
    - {source: "MTMC Table 2, Aide", given: {L: 470 ft}, expect: 6.0 s}
    - {source: "MTMC Table 2, Mercury", given: {L: 640 ft}, expect: 7.0 s}
    - {source: "MTMC Table 2, Fast Sealift Ship", given: {L: 840.5 ft}, expect: 8.0 s}

- quantity: roll_constant
  title: Roll constant
  symbol: C
  unit: s/ft^0.5
  clause: MTMC III.C
  basis: assumed
  reason: The ship's own is not given. This is the value that the MTMC report takes for its ships, from a range of 0.38 to 0.49.
  inputs: {C_own: ship.roll_constant}
  given_by: C_own
  formula: 0.40 s/ft^0.5
  worst: 0.38 s/ft^0.5
  examples:
    - {source: MTMC Table 2, expect: 0.40 s/ft^0.5}
    - {source: "MTMC III.C, the low end of its range", worst: true, expect: 0.38 s/ft^0.5}

- quantity: roll_period
  id: "4"
  title: Roll period
  symbol: T_r
  unit: s
  basis: corrected
  reason: The report drops the square root on GM. The periods of its Table 2 have it.
  inputs: {T_ro: ship.roll_period, C: roll_constant, B: ship.beam, GM: ship.metacentric_height}
  given_by: T_ro
  formula: C * B / sqrt(GM)
  limits:
    - {require: GM > 0, message: *unstable}
  examples:
    - {source: "MTMC Table 2, Aide", given: {B: 73 ft, GM: 3.4 ft}, expect: 15.836 s}
    - {source: "MTMC Table 2, Fast Sealift Ship", given: {B: 105.5 ft, GM: 8.41 ft}, expect: 14.55 s}
    - {source: No initial stability, given: {B: 73 ft, GM: 0 ft}, expect: out-of-range}

- quantity: roll_frequency
  title: Circular frequency of roll
  symbol: omega_r
  unit: rad/s
  inputs: {T_r: roll_period, GM: ship.metacentric_height}
  formula: 2 * pi / T_r
  limits:
    - {require: not given(GM) or GM > 0, message: *unstable}
  examples:
    - {source: Arithmetic, given: {T_r: 10 s}, expect: 0.6283 rad/s}
    - {source: A given period does not make a ship stable, given: {T_r: 10 s, GM: -1 ft}, expect: out-of-range}

- quantity: pitch_frequency
  title: Circular frequency of pitch, yaw, heave and surge
  symbol: omega_p
  unit: rad/s
  inputs: {T_p: pitch_period}
  formula: 2 * pi / T_p
  examples:
    - {source: Arithmetic, given: {T_p: 5 s}, expect: 1.2566 rad/s}
