# Peak linear motion at a point: Appendix B of the SHF SATCOM study.
#
# A point is carried by yaw, pitch and roll, in that order, and by surge and heave. Each formula bounds one component of
# that motion, along the axes of the ship's mean course, whatever the phases: a product of two oscillations is taken
# at the sum of their frequencies, with every peak coinciding.

- defaults: {clause: SATCOM Appendix B}

- quantity: longitudinal_displacement
  title: Longitudinal displacement
  symbol: d_x
  unit: ft
  basis: derived
  reason: &with_yaw The study's formula, with the terms in yaw added. Angles count in radians.
  inputs: {s: surge_acceleration, theta: pitch_angle, phi: roll_angle, psi: yaw_angle, omega_p: pitch_frequency,
           X: lever_x, Y: lever_y, Z: lever_z}
  formula: s / omega_p^2 + theta * Z + psi * Y + theta^2 * X + 2 * theta * phi * Y + phi * psi * Z
  limits: &small_angles
    - require: phi <= 45 deg and theta <= 15 deg
      message: The formulas for motion at a point hold up to 45 deg of roll and 15 deg of pitch
  examples:
    - source: Surge alone is harmonic
      given: {s: 2 ft/s^2, theta: 0 deg, phi: 0 deg, omega_p: 2 rad/s, X: 0 ft, Y: 0 ft, Z: 0 ft}
      expect: 0.500 ft

- quantity: transverse_displacement
  title: Transverse displacement
  symbol: d_y
  unit: ft
  basis: derived
  reason: *with_yaw
  inputs: {theta: pitch_angle, phi: roll_angle, psi: yaw_angle, X: lever_x, Y: lever_y, Z: lever_z}
  formula: psi * X + phi * Z + phi^2 * Y + theta * phi * X + theta * psi * (Y + Z)
  limits: *small_angles
  examples:
    - source: A small roll alone is harmonic
      given: {theta: 0 deg, phi: 0.01 rad, X: 0 ft, Y: 0 ft, Z: 100 ft}
      expect: 1.000 ft

- quantity: vertical_displacement
  title: Vertical displacement
  symbol: d_z
  unit: ft
  inputs: {h: heave_acceleration, theta: pitch_angle, phi: roll_angle, omega_p: pitch_frequency, X: lever_x,
           Y: lever_y, Z: lever_z}
  formula: h / omega_p^2 + theta * X + phi * Y + (theta^2 + phi^2) * Z
  limits: *small_angles
  examples:
    - source: Heave alone is harmonic
      given: {h: 2 ft/s^2, theta: 0 deg, phi: 0 deg, omega_p: 2 rad/s, X: 0 ft, Y: 0 ft, Z: 0 ft}
      expect: 0.500 ft

- quantity: longitudinal_velocity
  title: Longitudinal velocity
  symbol: v_x
  unit: ft/s
  <<: &rebuilt
    basis: derived
    reason: >-
      The study's formula is only partly legible, and its transformation misprints a sign. This one is rebuilt from the
      transformation, with yaw, and is never below the exact rigid-body motion. Angles count in radians.
    limits: *small_angles
  inputs: &along
    {s: surge_acceleration, theta: pitch_angle, phi: roll_angle, psi: yaw_angle, omega_p: pitch_frequency,
     omega_r: roll_frequency, X: lever_x, Y: lever_y, Z: lever_z}
  formula: >-
    s / omega_p + (theta * Z + psi * Y) * (omega_p + phi^2 * omega_r / 2)
    + (theta^2 + psi^2) * X * omega_p / 2 + phi * (theta * Y + psi * Z) * (omega_p + omega_r)
  examples:
    - source: Surge alone is harmonic
      given: &surging {s: 2 ft/s^2, theta: 0 deg, phi: 0 deg, omega_p: 2 rad/s, omega_r: 0.5 rad/s, X: 0 ft, Y: 0 ft, Z: 0 ft}
      expect: 1.000 ft/s

- quantity: transverse_velocity
  title: Transverse velocity
  symbol: v_y
  unit: ft/s
  <<: *rebuilt
  inputs: &across
    {theta: pitch_angle, phi: roll_angle, psi: yaw_angle, omega_p: pitch_frequency, omega_r: roll_frequency,
     X: lever_x, Y: lever_y, Z: lever_z}
  formula: >-
    psi * X * omega_p + phi * Z * (omega_r + psi^2 * omega_p / 2) + theta * psi * Z * omega_p
    + Y * (phi^2 * omega_r + psi^2 * omega_p + 2 * phi * theta * psi * (omega_r + omega_p)) / 2
  examples:
    - source: A small roll alone is harmonic
      given: &rolling {theta: 0 deg, phi: 0.01 rad, omega_p: 2 rad/s, omega_r: 0.5 rad/s, X: 0 ft, Y: 0 ft, Z: 100 ft}
      expect: 0.500 ft/s

- quantity: vertical_velocity
  title: Vertical velocity
  symbol: v_z
  unit: ft/s
  <<: *rebuilt
  inputs: &upward
    {h: heave_acceleration, theta: pitch_angle, phi: roll_angle, omega_p: pitch_frequency,
     omega_r: roll_frequency, X: lever_x, Y: lever_y, Z: lever_z}
  formula: >-
    h / omega_p + theta * X * omega_p + phi * Y * (omega_r + theta^2 * omega_p / 2)
    + Z * (phi^2 * omega_r + theta^2 * omega_p) / 2
  examples:
    - source: Heave alone is harmonic
      given: &heaving {h: 2 ft/s^2, theta: 0 deg, phi: 0 deg, omega_p: 2 rad/s, omega_r: 0.5 rad/s, X: 0 ft, Y: 0 ft, Z: 0 ft}
      expect: 1.000 ft/s

- quantity: longitudinal_acceleration
  title: Longitudinal acceleration
  symbol: a_x
  unit: ft/s^2
  <<: *rebuilt
  inputs: *along
  formula: >-
    s + (theta * Z + psi * Y) * (omega_p^2 + phi^2 * omega_r * (omega_p + omega_r))
    + (theta^2 + psi^2) * X * omega_p^2 + phi * (theta * Y + psi * Z) * (omega_p + omega_r)^2
  examples:
    - {source: Surge alone is harmonic, given: *surging, expect: 2.000 ft/s^2}

- quantity: transverse_acceleration
  title: Transverse acceleration
  symbol: a_y
  unit: ft/s^2
  <<: *rebuilt
  inputs: *across
  formula: >-
    psi * (1 + theta^2) * X * omega_p^2 + phi * Z * (omega_r^2 + psi^2 * omega_p * (omega_p + omega_r))
    + 2 * theta * psi * Z * omega_p^2
    + Y * (phi^2 * omega_r^2 + psi^2 * omega_p^2 + phi * theta * psi * (omega_r^2 + (omega_r + 2 * omega_p)^2) / 2)
  examples:
    - {source: A small roll alone is harmonic, given: *rolling, expect: 0.250 ft/s^2}

- quantity: vertical_acceleration
  title: Vertical acceleration
  symbol: a_z
  unit: ft/s^2
  <<: *rebuilt
  inputs: *upward
  formula: >-
    h + theta * X * omega_p^2 + phi * Y * (omega_r^2 + theta^2 * omega_p * (omega_p + omega_r))
    + Z * (phi^2 * omega_r^2 + theta^2 * omega_p^2)
  examples:
    - {source: Heave alone is harmonic, given: *heaving, expect: 2.000 ft/s^2}

- quantity: longitudinal_jerk
  title: Longitudinal jerk
  symbol: j_x
  unit: ft/s^3
  range: positive
  <<: *rebuilt
  inputs: *along
  formula: >-
    s * omega_p
    + (theta * Z + psi * Y) * ((1 + 2 * theta^2) * omega_p^3 + phi^2 * ((omega_p + 2 * omega_r)^3 - omega_p^3) / 4)
    + 2 * (theta^2 + psi^2) * X * omega_p^3 + phi * (theta * Y + psi * Z) * (omega_p + omega_r)^3
  examples:
    - {source: Surge alone is harmonic, given: *surging, expect: 4.000 ft/s^3}

- quantity: transverse_jerk
  title: Transverse jerk
  symbol: j_y
  unit: ft/s^3
  range: positive
  <<: *rebuilt
  inputs: *across
  formula: >-
    psi * (1 + 4 * theta^2) * X * omega_p^3
    + phi * Z * ((1 + phi^2) * omega_r^3 + psi^2 * ((omega_r + 2 * omega_p)^3 - omega_r^3) / 4)
    + theta * psi * Z * (4 * (1 + theta^2) * omega_p^3 + phi^2 * (omega_p + omega_r)^3)
    + Y * (2 * phi^2 * omega_r^3 + 2 * psi^2 * omega_p^3 + phi * theta * psi * (omega_r^3 + (omega_r + 2 * omega_p)^3) / 2)
  examples:
    - {source: A small roll alone is harmonic, given: *rolling, expect: 0.125 ft/s^3}

- quantity: vertical_jerk
  title: Vertical jerk
  symbol: j_z
  unit: ft/s^3
  range: positive
  <<: *rebuilt
  inputs: *upward
  formula: >-
    h * omega_p + theta * (1 + 2 * theta^2) * X * omega_p^3
    + phi * Y * ((1 + phi^2) * omega_r^3 + theta^2 * ((omega_r + 2 * omega_p)^3 - omega_r^3) / 4)
    + 2 * Z * (phi^2 * omega_r^3 + theta^2 * omega_p^3)
  examples:
    - {source: Heave alone is harmonic, given: *heaving, expect: 4.000 ft/s^3}

- for_each: [motion, s, unit]
  rows: [[displacement, d, ft], [velocity, v, ft/s], [acceleration, a, ft/s^2], [jerk, j, ft/s^3]]
  entries:
    - quantity: <motion>
      title: Combined <motion>
      symbol: <s>
      unit: <unit>
      inputs: {<s>_x: longitudinal_<motion>, <s>_y: transverse_<motion>, <s>_z: vertical_<motion>}
      formula: sqrt(<s>_x^2 + <s>_y^2 + <s>_z^2)
      examples:
        - {source: Arithmetic, given: {<s>_x: 2 <unit>, <s>_y: 3 <unit>, <s>_z: 6 <unit>}, expect: 7.00 <unit>}

- quantity: velocity_under_way
  title: Combined velocity with the ship's speed
  symbol: v_u
  unit: ft/s
  basis: derived
  reason: The study's worksheet for this is lost. The ship's speed adds to the longitudinal component.
  inputs: {V: ship.speed, v_x: longitudinal_velocity, v_y: transverse_velocity, v_z: vertical_velocity}
  formula: sqrt((V + v_x)^2 + v_y^2 + v_z^2)
  examples:
    - {source: "Arithmetic", given: {V: 30 ft/s, v_x: 10 ft/s, v_y: 0 ft/s, v_z: 30 ft/s}, expect: 50.0 ft/s}
