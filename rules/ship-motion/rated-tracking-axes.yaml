# Ratings for tracking about each axis.

- quantity: required_roll_velocity
  title: Required roll velocity
  symbol: v_phireq
  unit: deg/s
  clause: SATCOM Table 13
  inputs: {requirement: equipment.requirement, ships: against_ships,
           v_phiS: mount.roll_velocity, v_phiT: study_roll_velocity}
  cases:
    - {when: requirement == 'ships' or (ships and not applies(v_phiT)), formula: v_phiS}
    - {when: requirement == 'study' and not ships, formula: v_phiT}
    - {when: otherwise, formula: "max(v_phiT, v_phiS)"}
  examples:
    - {source: SATCOM Table 13, given: {requirement: study, operation: continuous, v_phiS: 0 deg/s}, expect: 11.5 deg/s}

- criterion: equipment-roll-velocity
  title: Roll velocity
  clause: SATCOM Table 13
  subject: equipment
  inputs: {v_phireq: required_roll_velocity, v_phiR: operation.roll_velocity, functions: equipment.functions,
           requirement: equipment.requirement, operation: operation}
  applies: given(v_phiR) or ('tracking' in functions and requirement == 'study' and operation != 'survival')
  left_out: Angles, angular jerk and the rates about single axes, where the equipment has no such rating
  require: v_phireq <= v_phiR
  examples:
    - {source: Arithmetic, given: {operation: limited, v_phireq: 20 deg/s, equipment.limited.roll_velocity: 25 deg/s}, expect: 0.25}
    - {source: Arithmetic, given: {operation: limited, v_phireq: 26 deg/s, equipment.limited.roll_velocity: 25 deg/s}, expect: fail}

- quantity: required_pitch_velocity
  title: Required pitch velocity
  symbol: v_thetareq
  unit: deg/s
  clause: SATCOM Table 13
  inputs: {requirement: equipment.requirement, ships: against_ships,
           v_thetaS: mount.pitch_velocity, v_thetaT: study_pitch_velocity}
  cases:
    - {when: requirement == 'ships' or (ships and not applies(v_thetaT)), formula: v_thetaS}
    - {when: requirement == 'study' and not ships, formula: v_thetaT}
    - {when: otherwise, formula: "max(v_thetaT, v_thetaS)"}
  examples:
    - {source: SATCOM Table 13, given: {requirement: study, operation: continuous, v_thetaS: 0 deg/s}, expect: 3.1 deg/s}

- criterion: equipment-pitch-velocity
  title: Pitch velocity
  clause: SATCOM Table 13
  subject: equipment
  inputs: {v_thetareq: required_pitch_velocity, v_thetaR: operation.pitch_velocity, functions: equipment.functions,
           requirement: equipment.requirement, operation: operation}
  applies: given(v_thetaR) or ('tracking' in functions and requirement == 'study' and operation != 'survival')
  left_out: Angles, angular jerk and the rates about single axes, where the equipment has no such rating
  require: v_thetareq <= v_thetaR
  examples:
    - {source: Arithmetic, given: {operation: limited, v_thetareq: 20 deg/s, equipment.limited.pitch_velocity: 25 deg/s}, expect: 0.25}
    - {source: Arithmetic, given: {operation: limited, v_thetareq: 26 deg/s, equipment.limited.pitch_velocity: 25 deg/s}, expect: fail}

- quantity: required_yaw_velocity
  title: Required yaw velocity
  symbol: v_psireq
  unit: deg/s
  clause: SATCOM Table 13
  inputs: {requirement: equipment.requirement, ships: against_ships,
           v_psiS: mount.yaw_velocity, v_psiT: study_yaw_velocity}
  cases:
    - {when: requirement == 'ships' or (ships and not applies(v_psiT)), formula: v_psiS}
    - {when: requirement == 'study' and not ships, formula: v_psiT}
    - {when: otherwise, formula: "max(v_psiT, v_psiS)"}
  examples:
    - {source: SATCOM Table 13, given: {requirement: study, operation: continuous, v_psiS: 0 deg/s}, expect: 1.6 deg/s}

- criterion: equipment-yaw-velocity
  title: Yaw velocity
  clause: SATCOM Table 13
  subject: equipment
  inputs: {v_psireq: required_yaw_velocity, v_psiR: operation.yaw_velocity, functions: equipment.functions,
           requirement: equipment.requirement, operation: operation}
  applies: given(v_psiR) or ('tracking' in functions and requirement == 'study' and operation != 'survival')
  left_out: Angles, angular jerk and the rates about single axes, where the equipment has no such rating
  require: v_psireq <= v_psiR
  examples:
    - {source: Arithmetic, given: {operation: limited, v_psireq: 20 deg/s, equipment.limited.yaw_velocity: 25 deg/s}, expect: 0.25}
    - {source: Arithmetic, given: {operation: limited, v_psireq: 26 deg/s, equipment.limited.yaw_velocity: 25 deg/s}, expect: fail}

- quantity: required_roll_acceleration
  title: Required roll acceleration
  symbol: k_2req
  unit: deg/s^2
  clause: SATCOM Table 13
  inputs: {requirement: equipment.requirement, ships: against_ships,
           k_2S: mount.roll_acceleration, k_2T: study_roll_acceleration}
  cases:
    - {when: requirement == 'ships' or (ships and not applies(k_2T)), formula: k_2S}
    - {when: requirement == 'study' and not ships, formula: k_2T}
    - {when: otherwise, formula: "max(k_2T, k_2S)"}
  examples:
    - {source: SATCOM Table 13, given: {requirement: study, operation: continuous, k_2S: 0 deg/s^2}, expect: 7.0 deg/s^2}

- criterion: equipment-roll-acceleration
  title: Roll acceleration
  clause: SATCOM Table 13
  subject: equipment
  inputs: {k_2req: required_roll_acceleration, k_2R: operation.roll_acceleration, functions: equipment.functions,
           requirement: equipment.requirement, operation: operation}
  applies: given(k_2R) or ('tracking' in functions and requirement == 'study' and operation != 'survival')
  left_out: Angles, angular jerk and the rates about single axes, where the equipment has no such rating
  require: k_2req <= k_2R
  examples:
    - {source: Arithmetic, given: {operation: limited, k_2req: 20 deg/s^2, equipment.limited.roll_acceleration: 25 deg/s^2}, expect: 0.25}
    - {source: Arithmetic, given: {operation: limited, k_2req: 26 deg/s^2, equipment.limited.roll_acceleration: 25 deg/s^2}, expect: fail}

- quantity: required_pitch_acceleration
  title: Required pitch acceleration
  symbol: k_1req
  unit: deg/s^2
  clause: SATCOM Table 13
  inputs: {requirement: equipment.requirement, ships: against_ships,
           k_1S: mount.pitch_acceleration, k_1T: study_pitch_acceleration}
  cases:
    - {when: requirement == 'ships' or (ships and not applies(k_1T)), formula: k_1S}
    - {when: requirement == 'study' and not ships, formula: k_1T}
    - {when: otherwise, formula: "max(k_1T, k_1S)"}
  examples:
    - {source: SATCOM Table 13, given: {requirement: study, operation: continuous, k_1S: 0 deg/s^2}, expect: 4.9 deg/s^2}

- criterion: equipment-pitch-acceleration
  title: Pitch acceleration
  clause: SATCOM Table 13
  subject: equipment
  inputs: {k_1req: required_pitch_acceleration, k_1R: operation.pitch_acceleration, functions: equipment.functions,
           requirement: equipment.requirement, operation: operation}
  applies: given(k_1R) or ('tracking' in functions and requirement == 'study' and operation != 'survival')
  left_out: Angles, angular jerk and the rates about single axes, where the equipment has no such rating
  require: k_1req <= k_1R
  examples:
    - {source: Arithmetic, given: {operation: limited, k_1req: 20 deg/s^2, equipment.limited.pitch_acceleration: 25 deg/s^2}, expect: 0.25}
    - {source: Arithmetic, given: {operation: limited, k_1req: 26 deg/s^2, equipment.limited.pitch_acceleration: 25 deg/s^2}, expect: fail}

- quantity: required_yaw_acceleration
  title: Required yaw acceleration
  symbol: k_3req
  unit: deg/s^2
  clause: SATCOM Table 13
  inputs: {requirement: equipment.requirement, ships: against_ships,
           k_3S: mount.yaw_acceleration, k_3T: study_yaw_acceleration}
  cases:
    - {when: requirement == 'ships' or (ships and not applies(k_3T)), formula: k_3S}
    - {when: requirement == 'study' and not ships, formula: k_3T}
    - {when: otherwise, formula: "max(k_3T, k_3S)"}
  examples:
    - {source: SATCOM Table 13, given: {requirement: study, operation: continuous, k_3S: 0 deg/s^2}, expect: 2.5 deg/s^2}

- criterion: equipment-yaw-acceleration
  title: Yaw acceleration
  clause: SATCOM Table 13
  subject: equipment
  inputs: {k_3req: required_yaw_acceleration, k_3R: operation.yaw_acceleration, functions: equipment.functions,
           requirement: equipment.requirement, operation: operation}
  applies: given(k_3R) or ('tracking' in functions and requirement == 'study' and operation != 'survival')
  left_out: Angles, angular jerk and the rates about single axes, where the equipment has no such rating
  require: k_3req <= k_3R
  examples:
    - {source: Arithmetic, given: {operation: limited, k_3req: 20 deg/s^2, equipment.limited.yaw_acceleration: 25 deg/s^2}, expect: 0.25}
    - {source: Arithmetic, given: {operation: limited, k_3req: 26 deg/s^2, equipment.limited.yaw_acceleration: 25 deg/s^2}, expect: fail}
