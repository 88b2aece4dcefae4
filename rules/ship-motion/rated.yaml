# Equipment against its ratings. Each is checked where it is rated, and must be rated where the equipment's functions need it.

- defaults: {subject: equipment}

# Doppler correction

- for_each: [the rating, s, unit]
  rows: [[velocity, v_, ft/s], [jerk, j_, ft/s^3]]
  entries:
    - criterion: equipment-<the-rating>
      title: <The rating>
      clause: SATCOM Table 11
      inputs: &by_requirement {<s>req: required_<the_rating>, <s>R: operation.<the_rating>, functions: equipment.functions,
                               requirement: equipment.requirement}
      applies: given(<s>R) or ('doppler' in functions and requirement == 'study')
      left_out: &linear Displacement, velocity and jerk, where the equipment has no such rating
      <<: &required
        subject: equipment
        require: <s>req <= <s>R
        examples:
          - {source: Arithmetic, given: {operation: limited, <s>req: 20 <unit>, equipment.limited.<the_rating>: 25 <unit>}, expect: 0.25}
          - {source: Arithmetic, given: {operation: limited, <s>req: 26 <unit>, equipment.limited.<the_rating>: 25 <unit>}, expect: fail}

- for_each: [the rating, title, s, unit]
  rows:
    - [Doppler shift, Doppler shift without the ship's speed, f_d, Hz]
    - [Doppler rate, Doppler rate, f_r, Hz/s]
    - [Doppler rate change, Doppler rate change, f_j, Hz/s^2]
  entries:
    - criterion: equipment-<the-rating>
      title: <title>
      clause: SATCOM Table 14
      inputs: {<s>req: required_<the_rating>, <s>R: operation.<the_rating>, functions: equipment.functions, operation: operation}
      applies: given(<s>R) or ('doppler' in functions and operation != 'survival')
      otherwise: &not_needed <The rating> is not rated, and is not needed for this equipment in this condition
      left_out: Doppler shift and its rates, where the equipment has no such rating
      <<: *required

- criterion: equipment-doppler-shift-under-way
  title: Doppler shift with the ship's speed
  clause: SATCOM Table 14
  inputs: {f_dureq: mount.doppler_shift_under_way, f_duR: operation.doppler_shift_under_way}
  applies: given(f_duR)
  left_out: Doppler shift with the ship's speed, where the equipment has no such rating
  require: f_dureq <= f_duR
  examples:
    - {source: Arithmetic, given: {operation: limited, f_dureq: 20 Hz, equipment.limited.doppler_shift_under_way: 25 Hz}, expect: 0.25}
    - {source: Arithmetic, given: {operation: limited, f_dureq: 26 Hz, equipment.limited.doppler_shift_under_way: 25 Hz}, expect: fail}

# Mechanical design and structural integrity

- criterion: equipment-acceleration
  title: Acceleration without gravity
  clause: SATCOM Table 11
  inputs: {a_req: required_acceleration, a_R: operation.acceleration, functions: equipment.functions}
  applies: given(a_R) or ('structure' in functions)
  otherwise: Acceleration is not rated, and is not needed for this equipment in this condition
  left_out: &accelerations Accelerations and angular velocity, where the equipment has no such rating
  require: a_req <= a_R
  examples:
    - {source: Arithmetic, given: {operation: limited, a_req: 20 ft/s^2, equipment.limited.acceleration: 25 ft/s^2}, expect: 0.25}
    - {source: Arithmetic, given: {operation: limited, a_req: 26 ft/s^2, equipment.limited.acceleration: 25 ft/s^2}, expect: fail}

- for_each: [the rating, s, unit]
  rows: [[longitudinal loading, A_x, ft/s^2], [transverse loading, A_y, ft/s^2], [vertical loading, A_z, ft/s^2]]
  entries:
    - criterion: equipment-<the-rating>
      title: <The rating> factor
      clause: SATCOM Table 12
      inputs: *by_requirement
      applies: given(<s>R) or ('structure' in functions and requirement == 'study')
      left_out: Loading factors, where the equipment has no such rating
      <<: *required

- criterion: equipment-displacement
  title: Displacement
  clause: SATCOM Appendix B
  inputs: {d: mount.displacement, d_R: operation.displacement}
  applies: given(d_R)
  left_out: *linear
  require: d <= d_R
  examples:
    - {source: Arithmetic, given: {operation: limited, d: 8 ft, equipment.limited.displacement: 10 ft}, expect: 0.25}
    - {source: Arithmetic, given: {operation: limited, d: 11 ft, equipment.limited.displacement: 10 ft}, expect: fail}

# Tracking about each axis

- for_each: [the rating, s, unit]
  rows:
    - [roll velocity, v_phi, deg/s]
    - [pitch velocity, v_theta, deg/s]
    - [yaw velocity, v_psi, deg/s]
    - [roll acceleration, k_2, deg/s^2]
    - [pitch acceleration, k_1, deg/s^2]
    - [yaw acceleration, k_3, deg/s^2]
  entries:
    - criterion: equipment-<the-rating>
      title: <The rating>
      clause: SATCOM Table 13
      inputs: &tracked {<<: *by_requirement, operation: operation}
      applies: given(<s>R) or ('tracking' in functions and requirement == 'study' and operation != 'survival')
      left_out: &angles Angles, angular jerk and the rates about single axes, where the equipment has no such rating
      <<: *required

# Acquiring and tracking satellites: roll and pitch combined, and the angles to be reached

- for_each: [the rating, s, unit]
  rows: [[angular velocity, omega_, deg/s], [angular acceleration, alpha_, deg/s^2]]
  entries:
    - criterion: equipment-<the-rating>
      title: <The rating>
      clause: SATCOM Table 11
      inputs: *tracked
      applies: given(<s>R) or ('tracking' in functions and (operation != 'survival' or requirement == 'study'))
      otherwise: *not_needed
      left_out: *accelerations
      <<: *required

- for_each: [the rating, motion, symbol, rated, unit, clause]
  rows:
    - [angular jerk, mount.angular_jerk, j_Omega, j_OmegaR, deg/s^3, Appendix B]
    - [angular displacement, mount.angular_displacement, Omega, Omega_R, deg, Appendix B]
    - [roll angle, host_roll_angle, phi, phi_R, deg, Table 10]
    - [pitch angle, host_pitch_angle, theta, theta_R, deg, Table 10]
  entries:
    - criterion: equipment-<the-rating>
      title: <The rating>
      clause: SATCOM <clause>
      inputs: {<symbol>: <motion>, <rated>: operation.<the_rating>}
      applies: given(<rated>)
      left_out: *angles
      require: <symbol> <= <rated>
      examples:
        - {source: Arithmetic, given: {operation: limited, <symbol>: 8 <unit>, equipment.limited.<the_rating>: 10 <unit>}, expect: 0.25}
        - {source: Arithmetic, given: {operation: limited, <symbol>: 11 <unit>, equipment.limited.<the_rating>: 10 <unit>}, expect: fail}
