# The envelope of each ship's own results, with the ship that governs each value.

- for_each: [name, words, symbol, own, unit, clause]
  rows:
    - [angular_displacement, angular displacement, Omega, Omega_S, deg, Appendix B]
    - [angular_jerk, angular jerk, j_Omega, j_OmegaS, deg/s^3, Appendix B]
    - [displacement, displacement, d, d_S, ft, Appendix B]
    - [angular_velocity, angular velocity, omega, omega_S, deg/s, Table 11]
    - [angular_acceleration, angular acceleration, alpha, alpha_S, deg/s^2, Table 11]
    - [velocity, velocity, v, v_S, ft/s, Table 11]
    - [acceleration, acceleration, a, a_S, ft/s^2, Table 11]
    - [jerk, jerk, j, j_S, ft/s^3, Table 11]
    - [longitudinal_loading, longitudinal loading factor, A_x, A_xS, ft/s^2, Table 12]
    - [transverse_loading, transverse loading factor, A_y, A_yS, ft/s^2, Table 12]
    - [downward_loading, vertical loading factor, A_z, A_zS, ft/s^2, Table 12]
    - [roll_velocity, roll velocity, v_phi, v_phiS, deg/s, Table 13]
    - [pitch_velocity, pitch velocity, v_theta, v_thetaS, deg/s, Table 13]
    - [yaw_velocity, yaw velocity, v_psi, v_psiS, deg/s, Table 13]
    - [roll_acceleration, roll acceleration, k_2, k_2S, deg/s^2, Table 13]
    - [pitch_acceleration, pitch acceleration, k_1, k_1S, deg/s^2, Table 13]
    - [yaw_acceleration, yaw acceleration, k_3, k_3S, deg/s^2, Table 13]
    - [doppler_shift, Doppler shift, f_d, f_dS, Hz, Table 14]
    - [doppler_rate, Doppler rate, f_r, f_rS, Hz/s, Table 14]
    - [doppler_rate_change, Doppler rate change, f_j, f_jS, Hz/s^2, Table 14]
    - [doppler_shift_under_way, Doppler shift with the ship's speed, f_du, f_duS, Hz, Table 14]
  entries:
    - quantity: envelope_<name>
      title: Greatest <words>
      symbol: <symbol>
      unit: <unit>
      clause: SATCOM <clause>
      inputs: {<own>: mount.<name>}
      formula: <own>
      largest_over: [vessel]
      examples:
        - {source: Arithmetic, given: {<own>: [3 <unit>, 5 <unit>]}, expect: 5 <unit>}
