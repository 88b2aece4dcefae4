# What the report lists and draws for equipment.

- defaults: {subject: equipment, tags: [loads]}

- for_each: [name, words, table, inputs, applies, columns]
  rows:
    - [angular-envelope, angular motion, 11, &ships {ships: against_ships}, ships,
       [envelope_angular_displacement, envelope_angular_velocity, envelope_angular_acceleration, envelope_angular_jerk]]
    - [linear-envelope, linear motion, 11, *ships, ships,
       [envelope_displacement, envelope_velocity, envelope_acceleration, envelope_jerk]]
    - [loading-envelope, loading factors, 12, *ships, ships,
       [envelope_longitudinal_loading, envelope_transverse_loading, envelope_downward_loading]]
    - [tracking-velocities, tracking velocities, 13, &functions {ships: against_ships, functions: equipment.functions},
       ships and 'tracking' in functions, [envelope_roll_velocity, envelope_pitch_velocity, envelope_yaw_velocity]]
    - [tracking-accelerations, tracking accelerations, 13, *functions, ships and 'tracking' in functions,
       [envelope_roll_acceleration, envelope_pitch_acceleration, envelope_yaw_acceleration]]
    - [doppler-envelope, Doppler effects, 14, *functions, ships and 'doppler' in functions,
       [envelope_doppler_shift, envelope_doppler_shift_under_way, envelope_doppler_rate, envelope_doppler_rate_change]]
  entries:
    - listing: <name>
      title: Envelope of <words>
      clause: SATCOM Table <table>
      inputs: <inputs>
      applies: <applies>
      columns: <columns>
      name_governing: true

- listing: motion-of-each-ship
  title: Motion of each ship at its mounting
  clause: SATCOM Appendix B
  inputs: {ships: against_ships}
  applies: ships
  columns: [host_roll_angle, host_pitch_angle, mount.angular_velocity, mount.angular_acceleration, mount.displacement,
            mount.velocity, mount.acceleration, mount.jerk]

# Velocity against period. A harmonic motion of period T within all four peak values has at most this velocity.

- {axis: period, title: Period, symbol: T, unit: s, values: [2 s, 3 s, 4 s, 5 s, 6 s, 7 s, 8 s, 10 s, 12 s, 15 s, 20 s, 30 s]}

- for_each: [kind, velocity, motion, d, v, a, j, unit]
  rows:
    - [angular, angular velocity, mount.angular_, Omega, omega, alpha, j_Omega, deg]
    - [linear, velocity, mount., d, v, a, j, ft]
  entries:
    - quantity: <kind>_boundary
      title: <Velocity> at the boundary of one ship's envelope
      symbol: <v>_b
      unit: <unit>/s
      clause: SATCOM Figure 4
      basis: derived
      reason: The figure is lost. This is the boundary that the study describes in words.
      inputs: {T: period, <d>: <motion>displacement, <v>: <motion>velocity, <a>: <motion>acceleration, <j>: <motion>jerk}
      formula: min(2 * pi * <d> / T, <v>, <a> * T / (2 * pi), <j> * (T / (2 * pi))^2)
      examples:
        - source: Jerk governs
          given: &peaks {T: 2 s, <d>: 20 <unit>, <v>: 10 <unit>/s, <a>: 9 <unit>/s^2, <j>: 12 <unit>/s^3}
          expect: 1.216 <unit>/s
        - {source: Acceleration governs, given: {<<: *peaks, T: 6 s}, expect: 8.594 <unit>/s}
        - {source: Velocity governs, given: {<<: *peaks, T: 10 s}, expect: 10.00 <unit>/s}
        - {source: Displacement governs, given: {<<: *peaks, T: 30 s}, expect: 4.189 <unit>/s}

    - quantity: <kind>_fleet_boundary
      title: <Velocity> at the boundary of the envelope
      symbol: <v>_e
      unit: <unit>/s
      clause: SATCOM Figure 7
      inputs: {<v>_b: <kind>_boundary}
      formula: <v>_b
      largest_over: [vessel]
      examples:
        - {source: Arithmetic, given: {<v>_b: [3 <unit>/s, 5 <unit>/s]}, expect: 5 <unit>/s}

- listing: motion-envelopes
  title: Motion envelopes, velocity against period
  clause: SATCOM Figure 7
  inputs: {ships: against_ships}
  applies: ships
  columns: [period, angular_fleet_boundary, linear_fleet_boundary]
  charts:
    - {x: period, y: angular_fleet_boundary, log_x: true, log_y: true}
    - {x: period, y: linear_fleet_boundary, log_x: true, log_y: true}

- listing: motion-envelopes-by-ship
  title: Motion envelopes of each ship in continuous operation
  clause: SATCOM Figure 6
  inputs: {fleet: vessel, operation: operation}
  applies: given(fleet) and operation == 'continuous'
  columns: [period, angular_boundary, linear_boundary]
  charts:
    - {x: period, y: angular_boundary, log_x: true, log_y: true}
    - {x: period, y: linear_boundary, log_x: true, log_y: true}
