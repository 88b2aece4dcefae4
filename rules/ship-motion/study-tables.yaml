# The study's Tables 11 to 14 as the requirement. They are for its 21 ships, whose data are lost, so cannot be recomputed.

- quantity: study_angular_velocity
  title: Angular velocity, Table 11 of the study
  symbol: omega_T
  unit: deg/s
  clause: SATCOM Table 11
  inputs: {operation: operation}
  table:
    keys: [operation]
    rows: [[continuous, 12.0], [limited, 23.0], [survival, 26.6]]
  examples:
    - {source: SATCOM Table 11, given: {operation: continuous}, expect: 12.0 deg/s}

- quantity: study_angular_acceleration
  title: Angular acceleration, Table 11 of the study
  symbol: alpha_T
  unit: deg/s^2
  clause: SATCOM Table 11
  inputs: {operation: operation}
  table:
    keys: [operation]
    rows: [[continuous, 7.8], [limited, 13.7], [survival, 17.3]]
  examples:
    - {source: SATCOM Table 11, given: {operation: continuous}, expect: 7.8 deg/s^2}

- quantity: study_velocity
  title: Velocity, Table 11 of the study
  symbol: v_T
  unit: ft/s
  clause: SATCOM Table 11
  inputs: {operation: operation}
  table:
    keys: [operation]
    rows: [[continuous, 40.8], [limited, 57.8], [survival, 90.5]]
  examples:
    - {source: SATCOM Table 11, given: {operation: continuous}, expect: 40.8 ft/s}

- quantity: study_acceleration
  title: Acceleration, Table 11 of the study
  symbol: a_T
  unit: ft/s^2
  clause: SATCOM Table 11
  inputs: {operation: operation}
  table:
    keys: [operation]
    rows: [[continuous, 33.2], [limited, 55.5], [survival, 89.3]]
  examples:
    - {source: SATCOM Table 11, given: {operation: continuous}, expect: 33.2 ft/s^2}

- quantity: study_jerk
  title: Jerk, Table 11 of the study
  symbol: j_T
  unit: ft/s^3
  clause: SATCOM Table 11
  inputs: {operation: operation}
  table:
    keys: [operation]
    rows: [[continuous, 35.6], [limited, 64.8], [survival, 120.0]]
  examples:
    - {source: SATCOM Table 11, given: {operation: continuous}, expect: 35.6 ft/s^3}

- quantity: study_longitudinal_loading
  title: Longitudinal loading factor, Table 12 of the study
  symbol: A_xT
  unit: ft/s^2
  clause: SATCOM Table 12
  inputs: {operation: operation}
  table:
    keys: [operation]
    rows: [[continuous, 14.4], [limited, 30.5], [survival, 33.2]]
  examples:
    - {source: SATCOM Table 12, given: {operation: continuous}, expect: 14.4 ft/s^2}

- quantity: study_transverse_loading
  title: Transverse loading factor, Table 12 of the study
  symbol: A_yT
  unit: ft/s^2
  clause: SATCOM Table 12
  inputs: {operation: operation}
  table:
    keys: [operation]
    rows: [[continuous, 34.3], [limited, 62.0], [survival, 66.0]]
  examples:
    - {source: SATCOM Table 12, given: {operation: continuous}, expect: 34.3 ft/s^2}

- quantity: study_vertical_loading
  title: Vertical loading factor, Table 12 of the study
  symbol: A_zT
  unit: ft/s^2
  clause: SATCOM Table 12
  inputs: {operation: operation}
  table:
    keys: [operation]
    rows: [[continuous, 57.1], [limited, 83.2], [survival, 87.1]]
  examples:
    - {source: SATCOM Table 12, given: {operation: continuous}, expect: 57.1 ft/s^2}

- quantity: study_roll_velocity
  title: Roll velocity, Table 13 of the study
  symbol: v_phiT
  unit: deg/s
  clause: SATCOM Table 13
  inputs: {operation: operation}
  applies: operation != 'survival'
  otherwise: The study sets no such requirement for survival
  table:
    keys: [operation]
    rows: [[continuous, 11.5], [limited, 21.8]]
  examples:
    - {source: SATCOM Table 13, given: {operation: continuous}, expect: 11.5 deg/s}

- quantity: study_pitch_velocity
  title: Pitch velocity, Table 13 of the study
  symbol: v_thetaT
  unit: deg/s
  clause: SATCOM Table 13
  inputs: {operation: operation}
  applies: operation != 'survival'
  otherwise: The study sets no such requirement for survival
  table:
    keys: [operation]
    rows: [[continuous, 3.1], [limited, 7.3]]
  examples:
    - {source: SATCOM Table 13, given: {operation: continuous}, expect: 3.1 deg/s}

- quantity: study_yaw_velocity
  title: Yaw velocity, Table 13 of the study
  symbol: v_psiT
  unit: deg/s
  clause: SATCOM Table 13
  inputs: {operation: operation}
  applies: operation != 'survival'
  otherwise: The study sets no such requirement for survival
  table:
    keys: [operation]
    rows: [[continuous, 1.6], [limited, 3.7]]
  examples:
    - {source: SATCOM Table 13, given: {operation: continuous}, expect: 1.6 deg/s}

- quantity: study_roll_acceleration
  title: Roll acceleration, Table 13 of the study
  symbol: k_2T
  unit: deg/s^2
  clause: SATCOM Table 13
  inputs: {operation: operation}
  applies: operation != 'survival'
  otherwise: The study sets no such requirement for survival
  table:
    keys: [operation]
    rows: [[continuous, 7.0], [limited, 11.3]]
  examples:
    - {source: SATCOM Table 13, given: {operation: continuous}, expect: 7.0 deg/s^2}

- quantity: study_pitch_acceleration
  title: Pitch acceleration, Table 13 of the study
  symbol: k_1T
  unit: deg/s^2
  clause: SATCOM Table 13
  inputs: {operation: operation}
  applies: operation != 'survival'
  otherwise: The study sets no such requirement for survival
  table:
    keys: [operation]
    rows: [[continuous, 4.9], [limited, 7.7]]
  examples:
    - {source: SATCOM Table 13, given: {operation: continuous}, expect: 4.9 deg/s^2}

- quantity: study_yaw_acceleration
  title: Yaw acceleration, Table 13 of the study
  symbol: k_3T
  unit: deg/s^2
  clause: SATCOM Table 13
  inputs: {operation: operation}
  applies: operation != 'survival'
  otherwise: The study sets no such requirement for survival
  table:
    keys: [operation]
    rows: [[continuous, 2.5], [limited, 3.8]]
  examples:
    - {source: SATCOM Table 13, given: {operation: continuous}, expect: 2.5 deg/s^2}

- quantity: study_doppler_shift
  title: Doppler shift, Table 14 of the study
  symbol: f_dT
  unit: Hz
  clause: SATCOM Table 14
  inputs: {operation: operation, f: equipment.carrier_frequency}
  applies: operation != 'survival'
  otherwise: The study sets no such requirement for survival
  cases:
    - {when: operation == 'continuous', formula: 331 Hz * f / 8 GHz}
    - when: operation == 'limited'
      formula: 470 Hz * f / 8 GHz
      basis: corrected
      reason: Table 14 prints 454 Hz, which belongs to 55.8 ft/s. Table 11's 57.8 ft/s gives 470 Hz, and the larger is required.
  examples:
    - {source: SATCOM Table 14, given: {operation: continuous, f: 8 GHz}, expect: 331 Hz}

- quantity: study_doppler_rate
  title: Doppler rate, Table 14 of the study
  symbol: f_rT
  unit: Hz/s
  clause: SATCOM Table 14
  inputs: {operation: operation, f: equipment.carrier_frequency}
  applies: operation != 'survival'
  otherwise: The study sets no such requirement for survival
  cases:
    - {when: operation == 'continuous', formula: 270 Hz/s * f / 8 GHz}
    - {when: operation == 'limited', formula: 451 Hz/s * f / 8 GHz}
  examples:
    - {source: SATCOM Table 14, given: {operation: continuous, f: 8 GHz}, expect: 270 Hz/s}

- quantity: study_doppler_rate_change
  title: Doppler rate change, Table 14 of the study
  symbol: f_jT
  unit: Hz/s^2
  clause: SATCOM Table 14
  inputs: {operation: operation, f: equipment.carrier_frequency}
  applies: operation != 'survival'
  otherwise: The study sets no such requirement for survival
  cases:
    - {when: operation == 'continuous', formula: 290 Hz/s^2 * f / 8 GHz}
    - {when: operation == 'limited', formula: 527 Hz/s^2 * f / 8 GHz}
  examples:
    - {source: SATCOM Table 14, given: {operation: continuous, f: 8 GHz}, expect: 290 Hz/s^2}
