# The envelope of each ship's own results, with the ship that governs each value.

- quantity: envelope_angular_displacement
  title: Greatest angular displacement
  symbol: Omega
  unit: deg
  clause: SATCOM Appendix B
  inputs: {Omega_S: mount.angular_displacement}
  formula: Omega_S
  largest_over: [vessel]
  examples:
    - {source: Arithmetic, given: {Omega_S: [3 deg, 5 deg]}, expect: 5 deg}

- quantity: envelope_angular_jerk
  title: Greatest angular jerk
  symbol: j_Omega
  unit: deg/s^3
  clause: SATCOM Appendix B
  inputs: {j_OmegaS: mount.angular_jerk}
  formula: j_OmegaS
  largest_over: [vessel]
  examples:
    - {source: Arithmetic, given: {j_OmegaS: [3 deg/s^3, 5 deg/s^3]}, expect: 5 deg/s^3}

- quantity: envelope_displacement
  title: Greatest displacement
  symbol: d
  unit: ft
  clause: SATCOM Appendix B
  inputs: {d_S: mount.displacement}
  formula: d_S
  largest_over: [vessel]
  examples:
    - {source: Arithmetic, given: {d_S: [3 ft, 5 ft]}, expect: 5 ft}

- quantity: envelope_angular_velocity
  title: Greatest angular velocity
  symbol: omega
  unit: deg/s
  clause: SATCOM Table 11
  inputs: {omega_S: mount.angular_velocity}
  formula: omega_S
  largest_over: [vessel]
  examples:
    - {source: Arithmetic, given: {omega_S: [3 deg/s, 5 deg/s]}, expect: 5 deg/s}

- quantity: envelope_angular_acceleration
  title: Greatest angular acceleration
  symbol: alpha
  unit: deg/s^2
  clause: SATCOM Table 11
  inputs: {alpha_S: mount.angular_acceleration}
  formula: alpha_S
  largest_over: [vessel]
  examples:
    - {source: Arithmetic, given: {alpha_S: [3 deg/s^2, 5 deg/s^2]}, expect: 5 deg/s^2}

- quantity: envelope_velocity
  title: Greatest velocity
  symbol: v
  unit: ft/s
  clause: SATCOM Table 11
  inputs: {v_S: mount.velocity}
  formula: v_S
  largest_over: [vessel]
  examples:
    - {source: Arithmetic, given: {v_S: [3 ft/s, 5 ft/s]}, expect: 5 ft/s}

- quantity: envelope_acceleration
  title: Greatest acceleration
  symbol: a
  unit: ft/s^2
  clause: SATCOM Table 11
  inputs: {a_S: mount.acceleration}
  formula: a_S
  largest_over: [vessel]
  examples:
    - {source: Arithmetic, given: {a_S: [3 ft/s^2, 5 ft/s^2]}, expect: 5 ft/s^2}

- quantity: envelope_jerk
  title: Greatest jerk
  symbol: j
  unit: ft/s^3
  clause: SATCOM Table 11
  inputs: {j_S: mount.jerk}
  formula: j_S
  largest_over: [vessel]
  examples:
    - {source: Arithmetic, given: {j_S: [3 ft/s^3, 5 ft/s^3]}, expect: 5 ft/s^3}

- quantity: envelope_longitudinal_loading
  title: Greatest longitudinal loading factor
  symbol: A_x
  unit: ft/s^2
  clause: SATCOM Table 12
  inputs: {A_xS: mount.longitudinal_loading}
  formula: A_xS
  largest_over: [vessel]
  examples:
    - {source: Arithmetic, given: {A_xS: [3 ft/s^2, 5 ft/s^2]}, expect: 5 ft/s^2}

- quantity: envelope_transverse_loading
  title: Greatest transverse loading factor
  symbol: A_y
  unit: ft/s^2
  clause: SATCOM Table 12
  inputs: {A_yS: mount.transverse_loading}
  formula: A_yS
  largest_over: [vessel]
  examples:
    - {source: Arithmetic, given: {A_yS: [3 ft/s^2, 5 ft/s^2]}, expect: 5 ft/s^2}

- quantity: envelope_downward_loading
  title: Greatest vertical loading factor
  symbol: A_z
  unit: ft/s^2
  clause: SATCOM Table 12
  inputs: {A_zS: mount.downward_loading}
  formula: A_zS
  largest_over: [vessel]
  examples:
    - {source: Arithmetic, given: {A_zS: [3 ft/s^2, 5 ft/s^2]}, expect: 5 ft/s^2}

- quantity: envelope_roll_velocity
  title: Greatest roll velocity
  symbol: v_phi
  unit: deg/s
  clause: SATCOM Table 13
  inputs: {v_phiS: mount.roll_velocity}
  formula: v_phiS
  largest_over: [vessel]
  examples:
    - {source: Arithmetic, given: {v_phiS: [3 deg/s, 5 deg/s]}, expect: 5 deg/s}

- quantity: envelope_pitch_velocity
  title: Greatest pitch velocity
  symbol: v_theta
  unit: deg/s
  clause: SATCOM Table 13
  inputs: {v_thetaS: mount.pitch_velocity}
  formula: v_thetaS
  largest_over: [vessel]
  examples:
    - {source: Arithmetic, given: {v_thetaS: [3 deg/s, 5 deg/s]}, expect: 5 deg/s}

- quantity: envelope_yaw_velocity
  title: Greatest yaw velocity
  symbol: v_psi
  unit: deg/s
  clause: SATCOM Table 13
  inputs: {v_psiS: mount.yaw_velocity}
  formula: v_psiS
  largest_over: [vessel]
  examples:
    - {source: Arithmetic, given: {v_psiS: [3 deg/s, 5 deg/s]}, expect: 5 deg/s}

- quantity: envelope_roll_acceleration
  title: Greatest roll acceleration
  symbol: k_2
  unit: deg/s^2
  clause: SATCOM Table 13
  inputs: {k_2S: mount.roll_acceleration}
  formula: k_2S
  largest_over: [vessel]
  examples:
    - {source: Arithmetic, given: {k_2S: [3 deg/s^2, 5 deg/s^2]}, expect: 5 deg/s^2}

- quantity: envelope_pitch_acceleration
  title: Greatest pitch acceleration
  symbol: k_1
  unit: deg/s^2
  clause: SATCOM Table 13
  inputs: {k_1S: mount.pitch_acceleration}
  formula: k_1S
  largest_over: [vessel]
  examples:
    - {source: Arithmetic, given: {k_1S: [3 deg/s^2, 5 deg/s^2]}, expect: 5 deg/s^2}

- quantity: envelope_yaw_acceleration
  title: Greatest yaw acceleration
  symbol: k_3
  unit: deg/s^2
  clause: SATCOM Table 13
  inputs: {k_3S: mount.yaw_acceleration}
  formula: k_3S
  largest_over: [vessel]
  examples:
    - {source: Arithmetic, given: {k_3S: [3 deg/s^2, 5 deg/s^2]}, expect: 5 deg/s^2}

- quantity: envelope_doppler_shift
  title: Greatest Doppler shift
  symbol: f_d
  unit: Hz
  clause: SATCOM Table 14
  inputs: {f_dS: mount.doppler_shift}
  formula: f_dS
  largest_over: [vessel]
  examples:
    - {source: Arithmetic, given: {f_dS: [3 Hz, 5 Hz]}, expect: 5 Hz}

- quantity: envelope_doppler_rate
  title: Greatest Doppler rate
  symbol: f_r
  unit: Hz/s
  clause: SATCOM Table 14
  inputs: {f_rS: mount.doppler_rate}
  formula: f_rS
  largest_over: [vessel]
  examples:
    - {source: Arithmetic, given: {f_rS: [3 Hz/s, 5 Hz/s]}, expect: 5 Hz/s}

- quantity: envelope_doppler_rate_change
  title: Greatest Doppler rate change
  symbol: f_j
  unit: Hz/s^2
  clause: SATCOM Table 14
  inputs: {f_jS: mount.doppler_rate_change}
  formula: f_jS
  largest_over: [vessel]
  examples:
    - {source: Arithmetic, given: {f_jS: [3 Hz/s^2, 5 Hz/s^2]}, expect: 5 Hz/s^2}

- quantity: envelope_doppler_shift_under_way
  title: Greatest Doppler shift with the ship's speed
  symbol: f_du
  unit: Hz
  clause: SATCOM Table 14
  inputs: {f_duS: mount.doppler_shift_under_way}
  formula: f_duS
  largest_over: [vessel]
  examples:
    - {source: Arithmetic, given: {f_duS: [3 Hz, 5 Hz]}, expect: 5 Hz}
