# Ratings for Doppler correction.

- quantity: required_velocity
  title: Required velocity
  symbol: v_req
  unit: ft/s
  clause: SATCOM Table 11
  inputs: {requirement: equipment.requirement, ships: against_ships,
           v_S: mount.velocity, v_T: study_velocity}
  cases:
    - {when: requirement == 'ships', formula: v_S}
    - {when: requirement == 'study' and not ships, formula: v_T}
    - {when: otherwise, formula: "max(v_T, v_S)"}
  examples:
    - {source: SATCOM Table 11, given: {requirement: study, operation: continuous, v_S: 0 ft/s}, expect: 40.8 ft/s}

- criterion: equipment-velocity
  title: Velocity
  clause: SATCOM Table 11
  subject: equipment
  inputs: {v_req: required_velocity, v_R: operation.velocity, functions: equipment.functions,
           requirement: equipment.requirement}
  applies: given(v_R) or ('doppler' in functions and requirement == 'study')
  left_out: Displacement, velocity and jerk, where the equipment has no such rating
  require: v_req <= v_R
  examples:
    - {source: Arithmetic, given: {operation: limited, v_req: 20 ft/s, equipment.limited.velocity: 25 ft/s}, expect: 0.25}
    - {source: Arithmetic, given: {operation: limited, v_req: 26 ft/s, equipment.limited.velocity: 25 ft/s}, expect: fail}

- quantity: required_jerk
  title: Required jerk
  symbol: j_req
  unit: ft/s^3
  clause: SATCOM Table 11
  inputs: {requirement: equipment.requirement, ships: against_ships,
           j_S: mount.jerk, j_T: study_jerk}
  cases:
    - {when: requirement == 'ships', formula: j_S}
    - {when: requirement == 'study' and not ships, formula: j_T}
    - {when: otherwise, formula: "max(j_T, j_S)"}
  examples:
    - {source: SATCOM Table 11, given: {requirement: study, operation: continuous, j_S: 0 ft/s^3}, expect: 35.6 ft/s^3}

- criterion: equipment-jerk
  title: Jerk
  clause: SATCOM Table 11
  subject: equipment
  inputs: {j_req: required_jerk, j_R: operation.jerk, functions: equipment.functions,
           requirement: equipment.requirement}
  applies: given(j_R) or ('doppler' in functions and requirement == 'study')
  left_out: Displacement, velocity and jerk, where the equipment has no such rating
  require: j_req <= j_R
  examples:
    - {source: Arithmetic, given: {operation: limited, j_req: 20 ft/s^3, equipment.limited.jerk: 25 ft/s^3}, expect: 0.25}
    - {source: Arithmetic, given: {operation: limited, j_req: 26 ft/s^3, equipment.limited.jerk: 25 ft/s^3}, expect: fail}

- quantity: required_doppler_shift
  title: Required Doppler shift
  symbol: f_dreq
  unit: Hz
  clause: SATCOM Table 14
  inputs: {requirement: equipment.requirement, ships: against_ships,
           f_dS: mount.doppler_shift, f_dT: study_doppler_shift}
  cases:
    - {when: requirement == 'ships' or (ships and not applies(f_dT)), formula: f_dS}
    - {when: requirement == 'study' and not ships, formula: f_dT}
    - {when: otherwise, formula: "max(f_dT, f_dS)"}
  examples:
    - {source: SATCOM Table 14, given: {requirement: study, operation: continuous, f_dS: 0 Hz, carrier_frequency: 8 GHz}, expect: 331 Hz}

- criterion: equipment-doppler-shift
  title: Doppler shift without the ship's speed
  clause: SATCOM Table 14
  subject: equipment
  inputs: {f_dreq: required_doppler_shift, f_dR: operation.doppler_shift, functions: equipment.functions,
           operation: operation}
  applies: given(f_dR) or ('doppler' in functions and operation != 'survival')
  otherwise: Doppler shift is not rated, and is not needed for this equipment in this condition
  left_out: Doppler shift and its rates, where the equipment has no such rating
  require: f_dreq <= f_dR
  examples:
    - {source: Arithmetic, given: {operation: limited, f_dreq: 20 Hz, equipment.limited.doppler_shift: 25 Hz}, expect: 0.25}
    - {source: Arithmetic, given: {operation: limited, f_dreq: 26 Hz, equipment.limited.doppler_shift: 25 Hz}, expect: fail}

- quantity: required_doppler_rate
  title: Required Doppler rate
  symbol: f_rreq
  unit: Hz/s
  clause: SATCOM Table 14
  inputs: {requirement: equipment.requirement, ships: against_ships,
           f_rS: mount.doppler_rate, f_rT: study_doppler_rate}
  cases:
    - {when: requirement == 'ships' or (ships and not applies(f_rT)), formula: f_rS}
    - {when: requirement == 'study' and not ships, formula: f_rT}
    - {when: otherwise, formula: "max(f_rT, f_rS)"}
  examples:
    - {source: SATCOM Table 14, given: {requirement: study, operation: continuous, f_rS: 0 Hz/s, carrier_frequency: 8 GHz}, expect: 270 Hz/s}

- criterion: equipment-doppler-rate
  title: Doppler rate
  clause: SATCOM Table 14
  subject: equipment
  inputs: {f_rreq: required_doppler_rate, f_rR: operation.doppler_rate, functions: equipment.functions,
           operation: operation}
  applies: given(f_rR) or ('doppler' in functions and operation != 'survival')
  otherwise: Doppler rate is not rated, and is not needed for this equipment in this condition
  left_out: Doppler shift and its rates, where the equipment has no such rating
  require: f_rreq <= f_rR
  examples:
    - {source: Arithmetic, given: {operation: limited, f_rreq: 20 Hz/s, equipment.limited.doppler_rate: 25 Hz/s}, expect: 0.25}
    - {source: Arithmetic, given: {operation: limited, f_rreq: 26 Hz/s, equipment.limited.doppler_rate: 25 Hz/s}, expect: fail}

- quantity: required_doppler_rate_change
  title: Required Doppler rate change
  symbol: f_jreq
  unit: Hz/s^2
  clause: SATCOM Table 14
  inputs: {requirement: equipment.requirement, ships: against_ships,
           f_jS: mount.doppler_rate_change, f_jT: study_doppler_rate_change}
  cases:
    - {when: requirement == 'ships' or (ships and not applies(f_jT)), formula: f_jS}
    - {when: requirement == 'study' and not ships, formula: f_jT}
    - {when: otherwise, formula: "max(f_jT, f_jS)"}
  examples:
    - {source: SATCOM Table 14, given: {requirement: study, operation: continuous, f_jS: 0 Hz/s^2, carrier_frequency: 8 GHz}, expect: 290 Hz/s^2}

- criterion: equipment-doppler-rate-change
  title: Doppler rate change
  clause: SATCOM Table 14
  subject: equipment
  inputs: {f_jreq: required_doppler_rate_change, f_jR: operation.doppler_rate_change,
           functions: equipment.functions, operation: operation}
  applies: given(f_jR) or ('doppler' in functions and operation != 'survival')
  otherwise: Doppler rate change is not rated, and is not needed for this equipment in this condition
  left_out: Doppler shift and its rates, where the equipment has no such rating
  require: f_jreq <= f_jR
  examples:
    - {source: Arithmetic, given: {operation: limited, f_jreq: 20 Hz/s^2, equipment.limited.doppler_rate_change: 25 Hz/s^2}, expect: 0.25}
    - {source: Arithmetic, given: {operation: limited, f_jreq: 26 Hz/s^2, equipment.limited.doppler_rate_change: 25 Hz/s^2}, expect: fail}

- criterion: equipment-doppler-shift-under-way
  title: Doppler shift with the ship's speed
  clause: SATCOM Table 14
  subject: equipment
  inputs: {f_dureq: mount.doppler_shift_under_way, f_duR: operation.doppler_shift_under_way}
  applies: given(f_duR)
  left_out: Doppler shift with the ship's speed, where the equipment has no such rating
  require: f_dureq <= f_duR
  examples:
    - {source: Arithmetic, given: {operation: limited, f_dureq: 20 Hz, equipment.limited.doppler_shift_under_way: 25 Hz}, expect: 0.25}
    - {source: Arithmetic, given: {operation: limited, f_dureq: 26 Hz, equipment.limited.doppler_shift_under_way: 25 Hz}, expect: fail}
