# Equipment against its ratings. Each ship is a case, so the governing case is the envelope and names its ship.
#
# The characteristics that the study's Table 3 calls critical to a function must be rated. The others are checked where
# they are rated, and all of a function's are needed when the study's tables are the requirement.

- quantity: fleet_size
  title: Ships in the fleet
  symbol: n
  clause: SATCOM Table 6
  inputs: {fleet: vessel}
  cases:
    - {when: given(fleet), formula: 1}
    - {when: not given(fleet), formula: 0}
  sum_over: [vessel]
  examples:
    - {source: One ship, expect: 1}

- quantity: against_ships
  title: The ships' own motion is part of the requirement
  type: boolean
  clause: SATCOM Table 11
  note: A fleet or a mounting in the spec is never passed over, even where the study's tables are the requirement.
  inputs: {requirement: equipment.requirement, n: fleet_size, x: equipment.x, box: equipment.box}
  formula: requirement == 'ships' or n > 0 or given(x) or given(box)
  examples:
    - {source: By default, expect: "true"}

- quantity: required_angular_velocity
  title: Required angular velocity
  symbol: omega_req
  unit: deg/s
  clause: SATCOM Table 11
  inputs: {requirement: equipment.requirement, ships: against_ships, omega_S: mount.angular_velocity, omega_T: study_angular_velocity}
  cases:
    - {when: requirement == 'ships' or (ships and not applies(omega_T)), formula: omega_S}
    - {when: requirement == 'study' and not ships, formula: omega_T}
    - {when: otherwise, formula: "max(omega_T, omega_S)"}
  examples:
    - {source: SATCOM Table 11, given: {requirement: study, operation: continuous, omega_S: 0 deg/s}, expect: 12.0 deg/s}

- criterion: equipment-angular-velocity
  title: Angular velocity
  clause: SATCOM Table 11
  subject: equipment
  inputs: {omega_req: required_angular_velocity, omega_R: operation.angular_velocity,
           functions: equipment.functions, requirement: equipment.requirement, operation: operation}
  applies: given(omega_R) or ('tracking' in functions and (operation != 'survival' or requirement == 'study'))
  otherwise: Angular velocity is not rated, and is not needed for this equipment in this condition
  require: omega_req <= omega_R
  examples:
    - {source: Arithmetic, given: {operation: limited, omega_req: 20 deg/s, equipment.limited.angular_velocity: 25 deg/s}, expect: 0.25}
    - {source: Arithmetic, given: {operation: limited, omega_req: 26 deg/s, equipment.limited.angular_velocity: 25 deg/s}, expect: fail}

- quantity: required_angular_acceleration
  title: Required angular acceleration
  symbol: alpha_req
  unit: deg/s^2
  clause: SATCOM Table 11
  inputs: {requirement: equipment.requirement, ships: against_ships, alpha_S: mount.angular_acceleration, alpha_T: study_angular_acceleration}
  cases:
    - {when: requirement == 'ships' or (ships and not applies(alpha_T)), formula: alpha_S}
    - {when: requirement == 'study' and not ships, formula: alpha_T}
    - {when: otherwise, formula: "max(alpha_T, alpha_S)"}
  examples:
    - {source: SATCOM Table 11, given: {requirement: study, operation: continuous, alpha_S: 0 deg/s^2}, expect: 7.8 deg/s^2}

- criterion: equipment-angular-acceleration
  title: Angular acceleration
  clause: SATCOM Table 11
  subject: equipment
  inputs: {alpha_req: required_angular_acceleration, alpha_R: operation.angular_acceleration,
           functions: equipment.functions, requirement: equipment.requirement, operation: operation}
  applies: given(alpha_R) or ('tracking' in functions and (operation != 'survival' or requirement == 'study'))
  otherwise: Angular acceleration is not rated, and is not needed for this equipment in this condition
  require: alpha_req <= alpha_R
  examples:
    - {source: Arithmetic, given: {operation: limited, alpha_req: 20 deg/s^2, equipment.limited.angular_acceleration: 25 deg/s^2}, expect: 0.25}
    - {source: Arithmetic, given: {operation: limited, alpha_req: 26 deg/s^2, equipment.limited.angular_acceleration: 25 deg/s^2}, expect: fail}

- quantity: required_velocity
  title: Required velocity
  symbol: v_req
  unit: ft/s
  clause: SATCOM Table 11
  inputs: {requirement: equipment.requirement, ships: against_ships, v_S: mount.velocity, v_T: study_velocity}
  cases:
    - {when: requirement == 'ships' or (ships and not applies(v_T)), formula: v_S}
    - {when: requirement == 'study' and not ships, formula: v_T}
    - {when: otherwise, formula: "max(v_T, v_S)"}
  examples:
    - {source: SATCOM Table 11, given: {requirement: study, operation: continuous, v_S: 0 ft/s}, expect: 40.8 ft/s}

- criterion: equipment-velocity
  title: Velocity
  clause: SATCOM Table 11
  subject: equipment
  inputs: {v_req: required_velocity, v_R: operation.velocity, functions: equipment.functions,
           requirement: equipment.requirement}
  applies: given(v_R) or ('doppler' in functions and requirement == 'study')
  left_out: Velocity, in any condition for which the equipment has no such rating
  require: v_req <= v_R
  examples:
    - {source: Arithmetic, given: {operation: limited, v_req: 20 ft/s, equipment.limited.velocity: 25 ft/s}, expect: 0.25}
    - {source: Arithmetic, given: {operation: limited, v_req: 26 ft/s, equipment.limited.velocity: 25 ft/s}, expect: fail}

- quantity: required_acceleration
  title: Required acceleration
  symbol: a_req
  unit: ft/s^2
  clause: SATCOM Table 11
  inputs: {requirement: equipment.requirement, ships: against_ships, a_S: mount.acceleration, a_T: study_acceleration}
  cases:
    - {when: requirement == 'ships' or (ships and not applies(a_T)), formula: a_S}
    - {when: requirement == 'study' and not ships, formula: a_T}
    - {when: otherwise, formula: "max(a_T, a_S)"}
  examples:
    - {source: SATCOM Table 11, given: {requirement: study, operation: continuous, a_S: 0 ft/s^2}, expect: 33.2 ft/s^2}

- criterion: equipment-acceleration
  title: Acceleration
  clause: SATCOM Table 11
  subject: equipment
  inputs: {a_req: required_acceleration, a_R: operation.acceleration, functions: equipment.functions}
  applies: given(a_R) or ('structure' in functions)
  otherwise: Acceleration is not rated, and is not needed for this equipment in this condition
  require: a_req <= a_R
  examples:
    - {source: Arithmetic, given: {operation: limited, a_req: 20 ft/s^2, equipment.limited.acceleration: 25 ft/s^2}, expect: 0.25}
    - {source: Arithmetic, given: {operation: limited, a_req: 26 ft/s^2, equipment.limited.acceleration: 25 ft/s^2}, expect: fail}

- quantity: required_jerk
  title: Required jerk
  symbol: j_req
  unit: ft/s^3
  clause: SATCOM Table 11
  inputs: {requirement: equipment.requirement, ships: against_ships, j_S: mount.jerk, j_T: study_jerk}
  cases:
    - {when: requirement == 'ships' or (ships and not applies(j_T)), formula: j_S}
    - {when: requirement == 'study' and not ships, formula: j_T}
    - {when: otherwise, formula: "max(j_T, j_S)"}
  examples:
    - {source: SATCOM Table 11, given: {requirement: study, operation: continuous, j_S: 0 ft/s^3}, expect: 35.6 ft/s^3}

- criterion: equipment-jerk
  title: Jerk
  clause: SATCOM Table 11
  subject: equipment
  inputs: {j_req: required_jerk, j_R: operation.jerk, functions: equipment.functions,
           requirement: equipment.requirement}
  applies: given(j_R) or ('doppler' in functions and requirement == 'study')
  left_out: Jerk, in any condition for which the equipment has no such rating
  require: j_req <= j_R
  examples:
    - {source: Arithmetic, given: {operation: limited, j_req: 20 ft/s^3, equipment.limited.jerk: 25 ft/s^3}, expect: 0.25}
    - {source: Arithmetic, given: {operation: limited, j_req: 26 ft/s^3, equipment.limited.jerk: 25 ft/s^3}, expect: fail}

- quantity: required_longitudinal_loading
  title: Required longitudinal loading factor
  symbol: A_xreq
  unit: ft/s^2
  clause: SATCOM Table 12
  inputs: {requirement: equipment.requirement, ships: against_ships, A_xS: mount.longitudinal_loading, A_xT: study_longitudinal_loading}
  cases:
    - {when: requirement == 'ships' or (ships and not applies(A_xT)), formula: A_xS}
    - {when: requirement == 'study' and not ships, formula: A_xT}
    - {when: otherwise, formula: "max(A_xT, A_xS)"}
  examples:
    - {source: SATCOM Table 12, given: {requirement: study, operation: continuous, A_xS: 0 ft/s^2}, expect: 14.4 ft/s^2}

- criterion: equipment-longitudinal-loading
  title: Longitudinal loading factor
  clause: SATCOM Table 12
  subject: equipment
  inputs: {A_xreq: required_longitudinal_loading, A_xR: operation.longitudinal_loading,
           functions: equipment.functions, requirement: equipment.requirement}
  applies: given(A_xR) or ('structure' in functions and requirement == 'study')
  left_out: Longitudinal loading factor, in any condition for which the equipment has no such rating
  require: A_xreq <= A_xR
  examples:
    - {source: Arithmetic, given: {operation: limited, A_xreq: 20 ft/s^2, equipment.limited.longitudinal_loading: 25 ft/s^2}, expect: 0.25}
    - {source: Arithmetic, given: {operation: limited, A_xreq: 26 ft/s^2, equipment.limited.longitudinal_loading: 25 ft/s^2}, expect: fail}

- quantity: required_transverse_loading
  title: Required transverse loading factor
  symbol: A_yreq
  unit: ft/s^2
  clause: SATCOM Table 12
  inputs: {requirement: equipment.requirement, ships: against_ships, A_yS: mount.transverse_loading, A_yT: study_transverse_loading}
  cases:
    - {when: requirement == 'ships' or (ships and not applies(A_yT)), formula: A_yS}
    - {when: requirement == 'study' and not ships, formula: A_yT}
    - {when: otherwise, formula: "max(A_yT, A_yS)"}
  examples:
    - {source: SATCOM Table 12, given: {requirement: study, operation: continuous, A_yS: 0 ft/s^2}, expect: 34.3 ft/s^2}

- criterion: equipment-transverse-loading
  title: Transverse loading factor
  clause: SATCOM Table 12
  subject: equipment
  inputs: {A_yreq: required_transverse_loading, A_yR: operation.transverse_loading, functions: equipment.functions,
           requirement: equipment.requirement}
  applies: given(A_yR) or ('structure' in functions and requirement == 'study')
  left_out: Transverse loading factor, in any condition for which the equipment has no such rating
  require: A_yreq <= A_yR
  examples:
    - {source: Arithmetic, given: {operation: limited, A_yreq: 20 ft/s^2, equipment.limited.transverse_loading: 25 ft/s^2}, expect: 0.25}
    - {source: Arithmetic, given: {operation: limited, A_yreq: 26 ft/s^2, equipment.limited.transverse_loading: 25 ft/s^2}, expect: fail}

- quantity: required_vertical_loading
  title: Required vertical loading factor
  symbol: A_zreq
  unit: ft/s^2
  clause: SATCOM Table 12
  inputs: {requirement: equipment.requirement, ships: against_ships, A_zS: mount.downward_loading, A_zT: study_vertical_loading}
  cases:
    - {when: requirement == 'ships' or (ships and not applies(A_zT)), formula: A_zS}
    - {when: requirement == 'study' and not ships, formula: A_zT}
    - {when: otherwise, formula: "max(A_zT, A_zS)"}
  examples:
    - {source: SATCOM Table 12, given: {requirement: study, operation: continuous, A_zS: 0 ft/s^2}, expect: 57.1 ft/s^2}

- criterion: equipment-vertical-loading
  title: Vertical loading factor
  clause: SATCOM Table 12
  subject: equipment
  inputs: {A_zreq: required_vertical_loading, A_zR: operation.vertical_loading, functions: equipment.functions,
           requirement: equipment.requirement}
  applies: given(A_zR) or ('structure' in functions and requirement == 'study')
  left_out: Vertical loading factor, in any condition for which the equipment has no such rating
  require: A_zreq <= A_zR
  examples:
    - {source: Arithmetic, given: {operation: limited, A_zreq: 20 ft/s^2, equipment.limited.vertical_loading: 25 ft/s^2}, expect: 0.25}
    - {source: Arithmetic, given: {operation: limited, A_zreq: 26 ft/s^2, equipment.limited.vertical_loading: 25 ft/s^2}, expect: fail}

- quantity: required_roll_velocity
  title: Required roll velocity
  symbol: v_phireq
  unit: deg/s
  clause: SATCOM Table 13
  inputs: {requirement: equipment.requirement, ships: against_ships, v_phiS: mount.roll_velocity, v_phiT: study_roll_velocity}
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
  left_out: Roll velocity, in any condition for which the equipment has no such rating
  require: v_phireq <= v_phiR
  examples:
    - {source: Arithmetic, given: {operation: limited, v_phireq: 20 deg/s, equipment.limited.roll_velocity: 25 deg/s}, expect: 0.25}
    - {source: Arithmetic, given: {operation: limited, v_phireq: 26 deg/s, equipment.limited.roll_velocity: 25 deg/s}, expect: fail}

- quantity: required_pitch_velocity
  title: Required pitch velocity
  symbol: v_thetareq
  unit: deg/s
  clause: SATCOM Table 13
  inputs: {requirement: equipment.requirement, ships: against_ships, v_thetaS: mount.pitch_velocity, v_thetaT: study_pitch_velocity}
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
  left_out: Pitch velocity, in any condition for which the equipment has no such rating
  require: v_thetareq <= v_thetaR
  examples:
    - {source: Arithmetic, given: {operation: limited, v_thetareq: 20 deg/s, equipment.limited.pitch_velocity: 25 deg/s}, expect: 0.25}
    - {source: Arithmetic, given: {operation: limited, v_thetareq: 26 deg/s, equipment.limited.pitch_velocity: 25 deg/s}, expect: fail}

- quantity: required_yaw_velocity
  title: Required yaw velocity
  symbol: v_psireq
  unit: deg/s
  clause: SATCOM Table 13
  inputs: {requirement: equipment.requirement, ships: against_ships, v_psiS: mount.yaw_velocity, v_psiT: study_yaw_velocity}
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
  left_out: Yaw velocity, in any condition for which the equipment has no such rating
  require: v_psireq <= v_psiR
  examples:
    - {source: Arithmetic, given: {operation: limited, v_psireq: 20 deg/s, equipment.limited.yaw_velocity: 25 deg/s}, expect: 0.25}
    - {source: Arithmetic, given: {operation: limited, v_psireq: 26 deg/s, equipment.limited.yaw_velocity: 25 deg/s}, expect: fail}

- quantity: required_roll_acceleration
  title: Required roll acceleration
  symbol: k_2req
  unit: deg/s^2
  clause: SATCOM Table 13
  inputs: {requirement: equipment.requirement, ships: against_ships, k_2S: mount.roll_acceleration, k_2T: study_roll_acceleration}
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
  left_out: Roll acceleration, in any condition for which the equipment has no such rating
  require: k_2req <= k_2R
  examples:
    - {source: Arithmetic, given: {operation: limited, k_2req: 20 deg/s^2, equipment.limited.roll_acceleration: 25 deg/s^2}, expect: 0.25}
    - {source: Arithmetic, given: {operation: limited, k_2req: 26 deg/s^2, equipment.limited.roll_acceleration: 25 deg/s^2}, expect: fail}

- quantity: required_pitch_acceleration
  title: Required pitch acceleration
  symbol: k_1req
  unit: deg/s^2
  clause: SATCOM Table 13
  inputs: {requirement: equipment.requirement, ships: against_ships, k_1S: mount.pitch_acceleration, k_1T: study_pitch_acceleration}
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
  left_out: Pitch acceleration, in any condition for which the equipment has no such rating
  require: k_1req <= k_1R
  examples:
    - {source: Arithmetic, given: {operation: limited, k_1req: 20 deg/s^2, equipment.limited.pitch_acceleration: 25 deg/s^2}, expect: 0.25}
    - {source: Arithmetic, given: {operation: limited, k_1req: 26 deg/s^2, equipment.limited.pitch_acceleration: 25 deg/s^2}, expect: fail}

- quantity: required_yaw_acceleration
  title: Required yaw acceleration
  symbol: k_3req
  unit: deg/s^2
  clause: SATCOM Table 13
  inputs: {requirement: equipment.requirement, ships: against_ships, k_3S: mount.yaw_acceleration, k_3T: study_yaw_acceleration}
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
  left_out: Yaw acceleration, in any condition for which the equipment has no such rating
  require: k_3req <= k_3R
  examples:
    - {source: Arithmetic, given: {operation: limited, k_3req: 20 deg/s^2, equipment.limited.yaw_acceleration: 25 deg/s^2}, expect: 0.25}
    - {source: Arithmetic, given: {operation: limited, k_3req: 26 deg/s^2, equipment.limited.yaw_acceleration: 25 deg/s^2}, expect: fail}

- quantity: required_doppler_shift
  title: Required Doppler shift
  symbol: f_dreq
  unit: Hz
  clause: SATCOM Table 14
  inputs: {requirement: equipment.requirement, ships: against_ships, f_dS: mount.doppler_shift, f_dT: study_doppler_shift}
  cases:
    - {when: requirement == 'ships' or (ships and not applies(f_dT)), formula: f_dS}
    - {when: requirement == 'study' and not ships, formula: f_dT}
    - {when: otherwise, formula: "max(f_dT, f_dS)"}
  examples:
    - {source: SATCOM Table 14, given: {requirement: study, operation: continuous, f_dS: 0 Hz, carrier_frequency: 8 GHz}, expect: 331 Hz}

- criterion: equipment-doppler-shift
  title: Doppler shift
  clause: SATCOM Table 14
  subject: equipment
  inputs: {f_dreq: required_doppler_shift, f_dR: operation.doppler_shift, functions: equipment.functions,
           operation: operation}
  applies: given(f_dR) or ('doppler' in functions and operation != 'survival')
  otherwise: Doppler shift is not rated, and is not needed for this equipment in this condition
  require: f_dreq <= f_dR
  examples:
    - {source: Arithmetic, given: {operation: limited, f_dreq: 20 Hz, equipment.limited.doppler_shift: 25 Hz}, expect: 0.25}
    - {source: Arithmetic, given: {operation: limited, f_dreq: 26 Hz, equipment.limited.doppler_shift: 25 Hz}, expect: fail}

- quantity: required_doppler_rate
  title: Required Doppler rate
  symbol: f_rreq
  unit: Hz/s
  clause: SATCOM Table 14
  inputs: {requirement: equipment.requirement, ships: against_ships, f_rS: mount.doppler_rate, f_rT: study_doppler_rate}
  cases:
    - {when: requirement == 'ships' or (ships and not applies(f_rT)), formula: f_rS}
    - {when: requirement == 'study' and not ships, formula: f_rT}
    - {when: otherwise, formula: "max(f_rT, f_rS)"}
  examples:
    - {source: SATCOM Table 14, given: {requirement: study, operation: continuous, f_rS: 0 Hz/s, carrier_frequency: 8 GHz}, expect: 270 Hz/s}

- criterion: equipment-doppler-rate
  title: Doppler rate
  clause: SATCOM Table 14
  subject: equipment
  inputs: {f_rreq: required_doppler_rate, f_rR: operation.doppler_rate, functions: equipment.functions,
           operation: operation}
  applies: given(f_rR) or ('doppler' in functions and operation != 'survival')
  otherwise: Doppler rate is not rated, and is not needed for this equipment in this condition
  require: f_rreq <= f_rR
  examples:
    - {source: Arithmetic, given: {operation: limited, f_rreq: 20 Hz/s, equipment.limited.doppler_rate: 25 Hz/s}, expect: 0.25}
    - {source: Arithmetic, given: {operation: limited, f_rreq: 26 Hz/s, equipment.limited.doppler_rate: 25 Hz/s}, expect: fail}

- quantity: required_doppler_rate_change
  title: Required Doppler rate change
  symbol: f_jreq
  unit: Hz/s^2
  clause: SATCOM Table 14
  inputs: {requirement: equipment.requirement, ships: against_ships, f_jS: mount.doppler_rate_change, f_jT: study_doppler_rate_change}
  cases:
    - {when: requirement == 'ships' or (ships and not applies(f_jT)), formula: f_jS}
    - {when: requirement == 'study' and not ships, formula: f_jT}
    - {when: otherwise, formula: "max(f_jT, f_jS)"}
  examples:
    - {source: SATCOM Table 14, given: {requirement: study, operation: continuous, f_jS: 0 Hz/s^2, carrier_frequency: 8 GHz}, expect: 290 Hz/s^2}

- criterion: equipment-doppler-rate-change
  title: Doppler rate change
  clause: SATCOM Table 14
  subject: equipment
  inputs: {f_jreq: required_doppler_rate_change, f_jR: operation.doppler_rate_change,
           functions: equipment.functions, operation: operation}
  applies: given(f_jR) or ('doppler' in functions and operation != 'survival')
  otherwise: Doppler rate change is not rated, and is not needed for this equipment in this condition
  require: f_jreq <= f_jR
  examples:
    - {source: Arithmetic, given: {operation: limited, f_jreq: 20 Hz/s^2, equipment.limited.doppler_rate_change: 25 Hz/s^2}, expect: 0.25}
    - {source: Arithmetic, given: {operation: limited, f_jreq: 26 Hz/s^2, equipment.limited.doppler_rate_change: 25 Hz/s^2}, expect: fail}

- criterion: equipment-doppler-shift-under-way
  title: Doppler shift with the ship's speed
  clause: SATCOM Table 14
  subject: equipment
  inputs: {f_dureq: mount.doppler_shift_under_way, f_duR: operation.doppler_shift_under_way}
  applies: given(f_duR)
  left_out: Doppler shift with the ship's speed, in any condition for which the equipment has no such rating
  require: f_dureq <= f_duR
  examples:
    - {source: Arithmetic, given: {operation: limited, f_dureq: 20 Hz, equipment.limited.doppler_shift_under_way: 25 Hz}, expect: 0.25}
    - {source: Arithmetic, given: {operation: limited, f_dureq: 26 Hz, equipment.limited.doppler_shift_under_way: 25 Hz}, expect: fail}
