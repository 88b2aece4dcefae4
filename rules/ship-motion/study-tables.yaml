# The study's Tables 11 to 14 as the requirement. They are for its 21 ships, whose data are lost, so cannot be recomputed.
# A symbol ends in T for the table's value, S for the ships', req for the one required and R for the rating.

- for_each: [name, words, s, unit, table, at the mounting, continuous, limited, survival]
  rows:
    - [angular_velocity, angular velocity, omega_, deg/s, 11, angular_velocity, 12.0, 23.0, 26.6]
    - [angular_acceleration, angular acceleration, alpha_, deg/s^2, 11, angular_acceleration, 7.8, 13.7, 17.3]
    - [velocity, velocity, v_, ft/s, 11, velocity, 40.8, 57.8, 90.5]
    - [acceleration, acceleration, a_, ft/s^2, 11, acceleration, 33.2, 55.5, 89.3]
    - [jerk, jerk, j_, ft/s^3, 11, jerk, 35.6, 64.8, 120.0]
    - [longitudinal_loading, longitudinal loading factor, A_x, ft/s^2, 12, longitudinal_loading, 14.4, 30.5, 33.2]
    - [transverse_loading, transverse loading factor, A_y, ft/s^2, 12, transverse_loading, 34.3, 62.0, 66.0]
    - [vertical_loading, vertical loading factor, A_z, ft/s^2, 12, downward_loading, 57.1, 83.2, 87.1]
  entries:
    - quantity: study_<name>
      title: <Words>, Table <table> of the study
      symbol: <s>T
      unit: <unit>
      clause: SATCOM Table <table>
      inputs: {operation: operation}
      table:
        keys: [operation]
        rows: [[continuous, <continuous>], [limited, <limited>], [survival, <survival>]]
      examples:
        - {source: SATCOM Table <table>, given: {operation: continuous}, expect: <continuous> <unit>}

    - quantity: required_<name>
      title: Required <words>
      symbol: <s>req
      unit: <unit>
      clause: SATCOM Table <table>
      inputs: {requirement: equipment.requirement, ships: against_ships, <s>S: mount.<at the mounting>, <s>T: study_<name>}
      cases:
        - {when: requirement == 'ships', formula: <s>S}
        - {when: requirement == 'study' and not ships, formula: <s>T}
        - {when: otherwise, formula: "max(<s>T, <s>S)"}
      examples:
        - {source: SATCOM Table <table>, given: {requirement: study, operation: continuous, <s>S: 0 <unit>}, expect: <continuous> <unit>}

- for_each: [the rate, s, unit, continuous, limited]
  rows:
    - [roll velocity, v_phi, deg/s, 11.5, 21.8]
    - [pitch velocity, v_theta, deg/s, 3.1, 7.3]
    - [yaw velocity, v_psi, deg/s, 1.6, 3.7]
    - [roll acceleration, k_2, deg/s^2, 7.0, 11.3]
    - [pitch acceleration, k_1, deg/s^2, 4.9, 7.7]
    - [yaw acceleration, k_3, deg/s^2, 2.5, 3.8]
  entries:
    - quantity: study_<the_rate>
      title: <The rate>, Table 13 of the study
      symbol: <s>T
      unit: <unit>
      clause: SATCOM Table 13
      inputs: {operation: operation}
      applies: operation != 'survival'
      otherwise: The study sets no such requirement for survival
      table:
        keys: [operation]
        rows: [[continuous, <continuous>], [limited, <limited>]]
      examples:
        - {source: SATCOM Table 13, given: {operation: continuous}, expect: <continuous> <unit>}

    - quantity: required_<the_rate>
      clause: SATCOM Table 13
      <<: &required
        title: Required <the rate>
        symbol: <s>req
        unit: <unit>
        inputs: {requirement: equipment.requirement, ships: against_ships, <s>S: mount.<the_rate>, <s>T: study_<the_rate>}
        cases:
          - {when: requirement == 'ships' or (ships and not applies(<s>T)), formula: <s>S}
          - {when: requirement == 'study' and not ships, formula: <s>T}
          - {when: otherwise, formula: "max(<s>T, <s>S)"}
      examples:
        - {source: SATCOM Table 13, given: {requirement: study, operation: continuous, <s>S: 0 <unit>}, expect: <continuous> <unit>}

- quantity: study_doppler_shift
  title: Doppler shift, Table 14 of the study
  symbol: f_dT
  unit: Hz
  clause: SATCOM Table 14
  inputs: {operation: operation, f: equipment.carrier_frequency}
  applies: operation != 'survival'
  otherwise: The study sets no such requirement for survival
  cases:
    - {when: operation == 'continuous', formula: 331 Hz * f / 8 GHz}
    - when: operation == 'limited'
      formula: 470 Hz * f / 8 GHz
      basis: corrected
      reason: Table 14 prints 454 Hz, which belongs to 55.8 ft/s. Table 11's 57.8 ft/s gives 470 Hz, and the larger is required.
  examples:
    - {source: SATCOM Table 14, given: {operation: continuous, f: 8 GHz}, expect: 331 Hz}

- for_each: [the rate, s, unit, continuous, limited]
  rows: [[Doppler rate, f_r, Hz/s, 270, 451], [Doppler rate change, f_j, Hz/s^2, 290, 527]]
  entries:
    - quantity: study_<the_rate>
      title: <the rate>, Table 14 of the study
      symbol: <s>T
      unit: <unit>
      clause: SATCOM Table 14
      inputs: {operation: operation, f: equipment.carrier_frequency}
      applies: operation != 'survival'
      otherwise: The study sets no such requirement for survival
      cases:
        - {when: operation == 'continuous', formula: <continuous> <unit> * f / 8 GHz}
        - {when: operation == 'limited', formula: <limited> <unit> * f / 8 GHz}
      examples:
        - {source: SATCOM Table 14, given: {operation: continuous, f: 8 GHz}, expect: <continuous> <unit>}

- for_each: [the rate, s, unit, continuous]
  rows:
    - [Doppler shift, f_d, Hz, 331]
    - [Doppler rate, f_r, Hz/s, 270]
    - [Doppler rate change, f_j, Hz/s^2, 290]
  entries:
    - quantity: required_<the_rate>
      clause: SATCOM Table 14
      <<: *required
      examples:
        - source: SATCOM Table 14
          given: {requirement: study, operation: continuous, <s>S: 0 <unit>, carrier_frequency: 8 GHz}
          expect: <continuous> <unit>
