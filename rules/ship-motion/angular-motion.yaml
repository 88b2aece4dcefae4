# Peak angular motion: Appendix B of the SHF SATCOM study.

- defaults: {clause: SATCOM Appendix B}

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

- for_each: [axis, rate, symbol, unit, clause, angle, omega, frequency, power, source, given, expect]
  rows:
    - [roll, velocity, v_phi, deg/s, Appendix B, phi, omega_r, roll, "", Arithmetic, {phi: 30 deg, roll_period: 10 s}, 18.85]
    - [pitch, velocity, v_theta, deg/s, Appendix B, theta, omega_p, pitch, "",
       &limited "SATCOM Table 13, limited operation", {theta: 7 deg, pitch_period: 6 s}, 7.3]
    - [yaw, velocity, v_psi, deg/s, Table 13, psi, omega_p, pitch, "", *limited, {pitch_angle: 7 deg, pitch_period: 6 s}, 3.7]
    - [yaw, acceleration, k_3, deg/s^2, Table 13, psi, omega_p, pitch, ^2, *limited, {pitch_angle: 7 deg, pitch_period: 6 s}, 3.8]
  entries:
    - quantity: <axis>_<rate>
      title: <Axis> <rate>
      symbol: <symbol>
      unit: <unit>
      clause: SATCOM <clause>
      inputs: {<angle>: <axis>_angle, <omega>: <frequency>_frequency}
      formula: <angle> * <omega><power>
      examples:
        - {source: <source>, given: <given>, expect: <expect> <unit>}

- for_each: [axis, angle, omega, amplitude, period, expect]
  rows: [[roll, phi, omega_r, 30 deg, 10 s, 7.44], [pitch, theta, omega_p, 7 deg, 6 s, 8.04]]
  entries:
    - quantity: <axis>_jerk
      title: <Axis> jerk
      symbol: j_<angle>
      unit: deg/s^3
      basis: derived
      reason: The study gives no angular jerk. This is the third derivative of its harmonic motion.
      inputs: {<angle>: <axis>_angle, <omega>: <axis>_frequency}
      formula: <angle> * <omega>^3
      examples:
        - {source: Arithmetic, given: {<angle>: <amplitude>, <axis>_period: <period>}, expect: <expect> deg/s^3}

# As in the study, the combined angular values are of roll and pitch, without yaw.

- for_each: [motion, of each, symbol, unit, roll, pitch, source, a, b, expect]
  rows:
    - [displacement, angle, Omega, deg, phi, theta, Arithmetic, 24, 7, 25.0]
    - [velocity, velocity, omega, deg/s, v_phi, v_theta, *limited, 21.8, 7.3, 23.0]
    - [acceleration, acceleration, alpha, deg/s^2, k_2, k_1, *limited, 11.3, 7.7, 13.7]
  entries:
    - quantity: angular_<motion>
      title: Combined angular <motion>
      symbol: <symbol>
      unit: <unit>
      inputs: {<roll>: roll_<of each>, <pitch>: pitch_<of each>}
      formula: sqrt(<roll>^2 + <pitch>^2)
      examples:
        - {source: <source>, given: {<roll>: <a> <unit>, <pitch>: <b> <unit>}, expect: <expect> <unit>}

- quantity: angular_jerk
  title: Combined angular jerk
  symbol: j_Omega
  unit: deg/s^3
  basis: derived
  reason: The study gives no angular jerk. This bounds the second derivative of the angular velocity of roll and pitch.
  inputs: {j_phi: roll_jerk, j_theta: pitch_jerk, k_2: roll_acceleration, k_1: pitch_acceleration,
           v_phi: roll_velocity, v_theta: pitch_velocity}
  formula: sqrt((j_phi + v_phi * v_theta^2)^2 + j_theta^2 + (2 * k_2 * v_theta + k_1 * v_phi)^2)
  examples:
    - {source: Roll alone is harmonic, given: {roll_angle: 30 deg, roll_period: 10 s, pitch_angle: 0 deg, pitch_period: 6 s},
       expect: 7.44 deg/s^3}
