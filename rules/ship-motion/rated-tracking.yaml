# Ratings for acquiring and tracking satellites: roll and pitch combined, and the angles to be reached.

- quantity: required_angular_velocity
  title: Required angular velocity
  symbol: omega_req
  unit: deg/s
  clause: SATCOM Table 11
  inputs: {requirement: equipment.requirement, ships: against_ships,
           omega_S: mount.angular_velocity, omega_T: study_angular_velocity}
  cases:
    - {when: requirement == 'ships', formula: omega_S}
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
  left_out: Accelerations and angular velocity, where the equipment has no such rating
  require: omega_req <= omega_R
  examples:
    - {source: Arithmetic, given: {operation: limited, omega_req: 20 deg/s, equipment.limited.angular_velocity: 25 deg/s}, expect: 0.25}
    - {source: Arithmetic, given: {operation: limited, omega_req: 26 deg/s, equipment.limited.angular_velocity: 25 deg/s}, expect: fail}

- quantity: required_angular_acceleration
  title: Required angular acceleration
  symbol: alpha_req
  unit: deg/s^2
  clause: SATCOM Table 11
  inputs: {requirement: equipment.requirement, ships: against_ships,
           alpha_S: mount.angular_acceleration, alpha_T: study_angular_acceleration}
  cases:
    - {when: requirement == 'ships', formula: alpha_S}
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
  left_out: Accelerations and angular velocity, where the equipment has no such rating
  require: alpha_req <= alpha_R
  examples:
    - {source: Arithmetic, given: {operation: limited, alpha_req: 20 deg/s^2, equipment.limited.angular_acceleration: 25 deg/s^2}, expect: 0.25}
    - {source: Arithmetic, given: {operation: limited, alpha_req: 26 deg/s^2, equipment.limited.angular_acceleration: 25 deg/s^2}, expect: fail}

- criterion: equipment-angular-jerk
  title: Angular jerk
  clause: SATCOM Appendix B
  subject: equipment
  inputs: {j_Omega: mount.angular_jerk, j_OmegaR: operation.angular_jerk}
  applies: given(j_OmegaR)
  left_out: Angles, angular jerk and the rates about single axes, where the equipment has no such rating
  require: j_Omega <= j_OmegaR
  examples:
    - {source: Arithmetic, given: {operation: limited, j_Omega: 8 deg/s^3, equipment.limited.angular_jerk: 10 deg/s^3}, expect: 0.25}
    - {source: Arithmetic, given: {operation: limited, j_Omega: 11 deg/s^3, equipment.limited.angular_jerk: 10 deg/s^3}, expect: fail}

- criterion: equipment-angular-displacement
  title: Angular displacement
  clause: SATCOM Appendix B
  subject: equipment
  inputs: {Omega: mount.angular_displacement, Omega_R: operation.angular_displacement}
  applies: given(Omega_R)
  left_out: Angles, angular jerk and the rates about single axes, where the equipment has no such rating
  require: Omega <= Omega_R
  examples:
    - {source: Arithmetic, given: {operation: limited, Omega: 8 deg, equipment.limited.angular_displacement: 10 deg}, expect: 0.25}
    - {source: Arithmetic, given: {operation: limited, Omega: 11 deg, equipment.limited.angular_displacement: 10 deg}, expect: fail}

- criterion: equipment-roll-angle
  title: Roll angle
  clause: SATCOM Table 10
  subject: equipment
  inputs: {phi: host_roll_angle, phi_R: operation.roll_angle}
  applies: given(phi_R)
  left_out: Angles, angular jerk and the rates about single axes, where the equipment has no such rating
  require: phi <= phi_R
  examples:
    - {source: Arithmetic, given: {operation: limited, phi: 8 deg, equipment.limited.roll_angle: 10 deg}, expect: 0.25}
    - {source: Arithmetic, given: {operation: limited, phi: 11 deg, equipment.limited.roll_angle: 10 deg}, expect: fail}

- criterion: equipment-pitch-angle
  title: Pitch angle
  clause: SATCOM Table 10
  subject: equipment
  inputs: {theta: host_pitch_angle, theta_R: operation.pitch_angle}
  applies: given(theta_R)
  left_out: Angles, angular jerk and the rates about single axes, where the equipment has no such rating
  require: theta <= theta_R
  examples:
    - {source: Arithmetic, given: {operation: limited, theta: 8 deg, equipment.limited.pitch_angle: 10 deg}, expect: 0.25}
    - {source: Arithmetic, given: {operation: limited, theta: 11 deg, equipment.limited.pitch_angle: 10 deg}, expect: fail}
