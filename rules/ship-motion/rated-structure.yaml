# Ratings for mechanical design and structural integrity.

- quantity: required_acceleration
  title: Required acceleration
  symbol: a_req
  unit: ft/s^2
  clause: SATCOM Table 11
  inputs: {requirement: equipment.requirement, ships: against_ships,
           a_S: mount.acceleration, a_T: study_acceleration}
  cases:
    - {when: requirement == 'ships', formula: a_S}
    - {when: requirement == 'study' and not ships, formula: a_T}
    - {when: otherwise, formula: "max(a_T, a_S)"}
  examples:
    - {source: SATCOM Table 11, given: {requirement: study, operation: continuous, a_S: 0 ft/s^2}, expect: 33.2 ft/s^2}

- criterion: equipment-acceleration
  title: Acceleration without gravity
  clause: SATCOM Table 11
  subject: equipment
  inputs: {a_req: required_acceleration, a_R: operation.acceleration, functions: equipment.functions}
  applies: given(a_R) or ('structure' in functions)
  otherwise: Acceleration is not rated, and is not needed for this equipment in this condition
  left_out: Accelerations and angular velocity, where the equipment has no such rating
  require: a_req <= a_R
  examples:
    - {source: Arithmetic, given: {operation: limited, a_req: 20 ft/s^2, equipment.limited.acceleration: 25 ft/s^2}, expect: 0.25}
    - {source: Arithmetic, given: {operation: limited, a_req: 26 ft/s^2, equipment.limited.acceleration: 25 ft/s^2}, expect: fail}

- quantity: required_longitudinal_loading
  title: Required longitudinal loading factor
  symbol: A_xreq
  unit: ft/s^2
  clause: SATCOM Table 12
  inputs: {requirement: equipment.requirement, ships: against_ships,
           A_xS: mount.longitudinal_loading, A_xT: study_longitudinal_loading}
  cases:
    - {when: requirement == 'ships', formula: A_xS}
    - {when: requirement == 'study' and not ships, formula: A_xT}
    - {when: otherwise, formula: "max(A_xT, A_xS)"}
  examples:
    - {source: SATCOM Table 12, given: {requirement: study, operation: continuous, A_xS: 0 ft/s^2}, expect: 14.4 ft/s^2}

- criterion: equipment-longitudinal-loading
  title: Longitudinal loading factor
  clause: SATCOM Table 12
  subject: equipment
  inputs: {A_xreq: required_longitudinal_loading, A_xR: operation.longitudinal_loading,
           functions: equipment.functions, requirement: equipment.requirement}
  applies: given(A_xR) or ('structure' in functions and requirement == 'study')
  left_out: Loading factors, where the equipment has no such rating
  require: A_xreq <= A_xR
  examples:
    - {source: Arithmetic, given: {operation: limited, A_xreq: 20 ft/s^2, equipment.limited.longitudinal_loading: 25 ft/s^2}, expect: 0.25}
    - {source: Arithmetic, given: {operation: limited, A_xreq: 26 ft/s^2, equipment.limited.longitudinal_loading: 25 ft/s^2}, expect: fail}

- quantity: required_transverse_loading
  title: Required transverse loading factor
  symbol: A_yreq
  unit: ft/s^2
  clause: SATCOM Table 12
  inputs: {requirement: equipment.requirement, ships: against_ships,
           A_yS: mount.transverse_loading, A_yT: study_transverse_loading}
  cases:
    - {when: requirement == 'ships', formula: A_yS}
    - {when: requirement == 'study' and not ships, formula: A_yT}
    - {when: otherwise, formula: "max(A_yT, A_yS)"}
  examples:
    - {source: SATCOM Table 12, given: {requirement: study, operation: continuous, A_yS: 0 ft/s^2}, expect: 34.3 ft/s^2}

- criterion: equipment-transverse-loading
  title: Transverse loading factor
  clause: SATCOM Table 12
  subject: equipment
  inputs: {A_yreq: required_transverse_loading, A_yR: operation.transverse_loading, functions: equipment.functions,
           requirement: equipment.requirement}
  applies: given(A_yR) or ('structure' in functions and requirement == 'study')
  left_out: Loading factors, where the equipment has no such rating
  require: A_yreq <= A_yR
  examples:
    - {source: Arithmetic, given: {operation: limited, A_yreq: 20 ft/s^2, equipment.limited.transverse_loading: 25 ft/s^2}, expect: 0.25}
    - {source: Arithmetic, given: {operation: limited, A_yreq: 26 ft/s^2, equipment.limited.transverse_loading: 25 ft/s^2}, expect: fail}

- quantity: required_vertical_loading
  title: Required vertical loading factor
  symbol: A_zreq
  unit: ft/s^2
  clause: SATCOM Table 12
  inputs: {requirement: equipment.requirement, ships: against_ships,
           A_zS: mount.downward_loading, A_zT: study_vertical_loading}
  cases:
    - {when: requirement == 'ships', formula: A_zS}
    - {when: requirement == 'study' and not ships, formula: A_zT}
    - {when: otherwise, formula: "max(A_zT, A_zS)"}
  examples:
    - {source: SATCOM Table 12, given: {requirement: study, operation: continuous, A_zS: 0 ft/s^2}, expect: 57.1 ft/s^2}

- criterion: equipment-vertical-loading
  title: Vertical loading factor
  clause: SATCOM Table 12
  subject: equipment
  inputs: {A_zreq: required_vertical_loading, A_zR: operation.vertical_loading, functions: equipment.functions,
           requirement: equipment.requirement}
  applies: given(A_zR) or ('structure' in functions and requirement == 'study')
  left_out: Loading factors, where the equipment has no such rating
  require: A_zreq <= A_zR
  examples:
    - {source: Arithmetic, given: {operation: limited, A_zreq: 20 ft/s^2, equipment.limited.vertical_loading: 25 ft/s^2}, expect: 0.25}
    - {source: Arithmetic, given: {operation: limited, A_zreq: 26 ft/s^2, equipment.limited.vertical_loading: 25 ft/s^2}, expect: fail}

- criterion: equipment-displacement
  title: Displacement
  clause: SATCOM Appendix B
  subject: equipment
  inputs: {d: mount.displacement, d_R: operation.displacement}
  applies: given(d_R)
  left_out: Displacement, velocity and jerk, where the equipment has no such rating
  require: d <= d_R
  examples:
    - {source: Arithmetic, given: {operation: limited, d: 8 ft, equipment.limited.displacement: 10 ft}, expect: 0.25}
    - {source: Arithmetic, given: {operation: limited, d: 11 ft, equipment.limited.displacement: 10 ft}, expect: fail}
