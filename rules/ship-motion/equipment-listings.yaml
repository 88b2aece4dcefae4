# What the report lists and draws for equipment.

- listing: angular-envelope
  title: Envelope of angular motion
  clause: SATCOM Table 11
  subject: equipment
  tags: [loads]
  inputs: {ships: against_ships}
  applies: ships
  columns: [envelope_angular_displacement, envelope_angular_velocity, envelope_angular_acceleration,
            envelope_angular_jerk]
  name_governing: true

- listing: linear-envelope
  title: Envelope of linear motion
  clause: SATCOM Table 11
  subject: equipment
  tags: [loads]
  inputs: {ships: against_ships}
  applies: ships
  columns: [envelope_displacement, envelope_velocity, envelope_acceleration, envelope_jerk]
  name_governing: true

- listing: loading-envelope
  title: Envelope of loading factors
  clause: SATCOM Table 12
  subject: equipment
  tags: [loads]
  inputs: {ships: against_ships}
  applies: ships
  columns: [envelope_longitudinal_loading, envelope_transverse_loading, envelope_downward_loading]
  name_governing: true

- listing: tracking-velocities
  title: Envelope of tracking velocities
  clause: SATCOM Table 13
  subject: equipment
  tags: [loads]
  inputs: {ships: against_ships, functions: equipment.functions}
  applies: ships and 'tracking' in functions
  columns: [envelope_roll_velocity, envelope_pitch_velocity, envelope_yaw_velocity]
  name_governing: true

- listing: tracking-accelerations
  title: Envelope of tracking accelerations
  clause: SATCOM Table 13
  subject: equipment
  tags: [loads]
  inputs: {ships: against_ships, functions: equipment.functions}
  applies: ships and 'tracking' in functions
  columns: [envelope_roll_acceleration, envelope_pitch_acceleration, envelope_yaw_acceleration]
  name_governing: true

- listing: doppler-envelope
  title: Envelope of Doppler effects
  clause: SATCOM Table 14
  subject: equipment
  tags: [loads]
  inputs: {ships: against_ships, functions: equipment.functions}
  applies: ships and 'doppler' in functions
  columns: [envelope_doppler_shift, envelope_doppler_shift_under_way, envelope_doppler_rate,
            envelope_doppler_rate_change]
  name_governing: true

- listing: motion-of-each-ship
  title: Motion of each ship at its mounting
  clause: SATCOM Appendix B
  subject: equipment
  tags: [loads]
  inputs: {ships: against_ships}
  applies: ships
  columns: [host_roll_angle, host_pitch_angle, mount.angular_velocity, mount.angular_acceleration, mount.displacement,
            mount.velocity, mount.acceleration, mount.jerk]

# Velocity against period. A harmonic motion of period T within all four peak values has at most this velocity.

- {axis: period, title: Period, symbol: T, unit: s, values: [2 s, 3 s, 4 s, 5 s, 6 s, 7 s, 8 s, 10 s, 12 s, 15 s, 20 s, 30 s]}

- quantity: angular_boundary
  title: Angular velocity at the boundary of one ship's envelope
  symbol: omega_b
  unit: deg/s
  clause: SATCOM Figure 4
  basis: derived
  reason: The figure is lost. This is the boundary that the study describes in words.
  inputs: {T: period, Omega: mount.angular_displacement, omega: mount.angular_velocity,
           alpha: mount.angular_acceleration, j_Omega: mount.angular_jerk}
  formula: min(2 * pi * Omega / T, omega, alpha * T / (2 * pi), j_Omega * (T / (2 * pi))^2)
  examples:
    - source: Jerk governs
      given: {T: 2 s, Omega: 20 deg, omega: 10 deg/s, alpha: 9 deg/s^2, j_Omega: 12 deg/s^3}
      expect: 1.216 deg/s
    - source: Acceleration governs
      given: {T: 6 s, Omega: 20 deg, omega: 10 deg/s, alpha: 9 deg/s^2, j_Omega: 12 deg/s^3}
      expect: 8.594 deg/s
    - source: Velocity governs
      given: {T: 10 s, Omega: 20 deg, omega: 10 deg/s, alpha: 9 deg/s^2, j_Omega: 12 deg/s^3}
      expect: 10.00 deg/s
    - source: Displacement governs
      given: {T: 30 s, Omega: 20 deg, omega: 10 deg/s, alpha: 9 deg/s^2, j_Omega: 12 deg/s^3}
      expect: 4.189 deg/s

- quantity: angular_fleet_boundary
  title: Angular velocity at the boundary of the envelope
  symbol: omega_e
  unit: deg/s
  clause: SATCOM Figure 7
  inputs: {omega_b: angular_boundary}
  formula: omega_b
  largest_over: [vessel]
  examples:
    - {source: Arithmetic, given: {omega_b: [3 deg/s, 5 deg/s]}, expect: 5 deg/s}

- quantity: linear_boundary
  title: Velocity at the boundary of one ship's envelope
  symbol: v_b
  unit: ft/s
  clause: SATCOM Figure 4
  basis: derived
  reason: The figure is lost. This is the boundary that the study describes in words.
  inputs: {T: period, d: mount.displacement, v: mount.velocity,
           a: mount.acceleration, j: mount.jerk}
  formula: min(2 * pi * d / T, v, a * T / (2 * pi), j * (T / (2 * pi))^2)
  examples:
    - source: Jerk governs
      given: {T: 2 s, d: 20 ft, v: 10 ft/s, a: 9 ft/s^2, j: 12 ft/s^3}
      expect: 1.216 ft/s
    - source: Acceleration governs
      given: {T: 6 s, d: 20 ft, v: 10 ft/s, a: 9 ft/s^2, j: 12 ft/s^3}
      expect: 8.594 ft/s
    - source: Velocity governs
      given: {T: 10 s, d: 20 ft, v: 10 ft/s, a: 9 ft/s^2, j: 12 ft/s^3}
      expect: 10.00 ft/s
    - source: Displacement governs
      given: {T: 30 s, d: 20 ft, v: 10 ft/s, a: 9 ft/s^2, j: 12 ft/s^3}
      expect: 4.189 ft/s

- quantity: linear_fleet_boundary
  title: Velocity at the boundary of the envelope
  symbol: v_e
  unit: ft/s
  clause: SATCOM Figure 7
  inputs: {v_b: linear_boundary}
  formula: v_b
  largest_over: [vessel]
  examples:
    - {source: Arithmetic, given: {v_b: [3 ft/s, 5 ft/s]}, expect: 5 ft/s}

- listing: motion-envelopes
  title: Motion envelopes, velocity against period
  clause: SATCOM Figure 7
  subject: equipment
  tags: [loads]
  inputs: {ships: against_ships}
  applies: ships
  columns: [period, angular_fleet_boundary, linear_fleet_boundary]
  charts:
    - {x: period, y: angular_fleet_boundary, log_x: true, log_y: true}
    - {x: period, y: linear_fleet_boundary, log_x: true, log_y: true}

- listing: motion-envelopes-by-ship
  title: Motion envelopes of each ship in continuous operation
  clause: SATCOM Figure 6
  subject: equipment
  tags: [loads]
  inputs: {fleet: vessel, operation: operation}
  applies: given(fleet) and operation == 'continuous'
  columns: [period, angular_boundary, linear_boundary]
  charts:
    - {x: period, y: angular_boundary, log_x: true, log_y: true}
    - {x: period, y: linear_boundary, log_x: true, log_y: true}
