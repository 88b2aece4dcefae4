# Peak angular motion: Appendix B of the SHF SATCOM study.

- quantity: yaw_angle
  title: Yaw angle
  symbol: psi
  unit: deg
  clause: SATCOM Table 13
  basis: derived
  reason: The study's Table 13 gives yaw rates of half the pitch rates, and the term k1 X / 2 of A_y implies the same.
  inputs: {theta: pitch_angle}
  formula: theta / 2
  examples:
    - {source: Arithmetic, given: {theta: 7 deg}, expect: 3.5 deg}

- quantity: roll_velocity
  title: Roll velocity
  symbol: v_phi
  unit: deg/s
  clause: SATCOM Appendix B
  inputs: {phi: roll_angle, omega_r: roll_frequency}
  formula: phi * omega_r
  examples:
    - {source: "Arithmetic", given: {phi: 30 deg, roll_period: 10 s}, expect: 18.85 deg/s}

- quantity: pitch_velocity
  title: Pitch velocity
  symbol: v_theta
  unit: deg/s
  clause: SATCOM Appendix B
  inputs: {theta: pitch_angle, omega_p: pitch_frequency}
  formula: theta * omega_p
  examples:
    - {source: "SATCOM Table 13, limited operation", given: {theta: 7 deg, pitch_period: 6 s}, expect: 7.3 deg/s}

- quantity: yaw_velocity
  title: Yaw velocity
  symbol: v_psi
  unit: deg/s
  clause: SATCOM Table 13
  inputs: {psi: yaw_angle, omega_p: pitch_frequency}
  formula: psi * omega_p
  examples:
    - {source: "SATCOM Table 13, limited operation", given: {pitch_angle: 7 deg, pitch_period: 6 s}, expect: 3.7 deg/s}

- quantity: yaw_acceleration
  title: Yaw acceleration
  symbol: k_3
  unit: deg/s^2
  clause: SATCOM Table 13
  inputs: {psi: yaw_angle, omega_p: pitch_frequency}
  formula: psi * omega_p^2
  examples:
    - {source: "SATCOM Table 13, limited operation", given: {pitch_angle: 7 deg, pitch_period: 6 s}, expect: 3.8 deg/s^2}

- quantity: roll_jerk
  title: Roll jerk
  symbol: j_phi
  unit: deg/s^3
  clause: SATCOM Appendix B
  basis: derived
  reason: &third The study gives no angular jerk. This is the third derivative of its harmonic motion.
  inputs: {phi: roll_angle, omega_r: roll_frequency}
  formula: phi * omega_r^3
  examples:
    - {source: "Arithmetic", given: {phi: 30 deg, roll_period: 10 s}, expect: 7.44 deg/s^3}

- quantity: pitch_jerk
  title: Pitch jerk
  symbol: j_theta
  unit: deg/s^3
  clause: SATCOM Appendix B
  basis: derived
  reason: *third
  inputs: {theta: pitch_angle, omega_p: pitch_frequency}
  formula: theta * omega_p^3
  examples:
    - {source: "Arithmetic", given: {theta: 7 deg, pitch_period: 6 s}, expect: 8.04 deg/s^3}

# As in the study, the combined angular values are of roll and pitch, without yaw.

- quantity: angular_displacement
  title: Combined angular displacement
  symbol: Omega
  unit: deg
  clause: SATCOM Appendix B
  inputs: {phi: roll_angle, theta: pitch_angle}
  formula: sqrt(phi^2 + theta^2)
  examples:
    - {source: "Arithmetic", given: {phi: 24 deg, theta: 7 deg}, expect: 25.0 deg}

- quantity: angular_velocity
  title: Combined angular velocity
  symbol: omega
  unit: deg/s
  clause: SATCOM Appendix B
  inputs: {v_phi: roll_velocity, v_theta: pitch_velocity}
  formula: sqrt(v_phi^2 + v_theta^2)
  examples:
    - {source: "SATCOM Table 13, limited operation", given: {v_phi: 21.8 deg/s, v_theta: 7.3 deg/s}, expect: 23.0 deg/s}

- quantity: angular_acceleration
  title: Combined angular acceleration
  symbol: alpha
  unit: deg/s^2
  clause: SATCOM Appendix B
  inputs: {k_2: roll_acceleration, k_1: pitch_acceleration}
  formula: sqrt(k_2^2 + k_1^2)
  examples:
    - {source: "SATCOM Table 13, limited operation", given: {k_2: 11.3 deg/s^2, k_1: 7.7 deg/s^2}, expect: 13.7 deg/s^2}

- quantity: angular_jerk
  title: Combined angular jerk
  symbol: j_Omega
  unit: deg/s^3
  clause: SATCOM Appendix B
  basis: derived
  reason: The study gives no angular jerk. This bounds the second derivative of the angular velocity of roll and pitch.
  inputs: {j_phi: roll_jerk, j_theta: pitch_jerk, k_2: roll_acceleration, k_1: pitch_acceleration,
           v_phi: roll_velocity, v_theta: pitch_velocity}
  formula: sqrt((j_phi + v_phi * v_theta^2)^2 + j_theta^2 + (2 * k_2 * v_theta + k_1 * v_phi)^2)
  examples:
    - {source: Roll alone is harmonic, given: {roll_angle: 30 deg, roll_period: 10 s, pitch_angle: 0 deg, pitch_period: 6 s},
       expect: 7.44 deg/s^3}
