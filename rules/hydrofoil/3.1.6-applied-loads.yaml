- quantity: yield_factor
  title: Yield factor of safety
  symbol: FS_y
  range: {at_least: 1}
  clause: 3.1.6.2
  formula: 1.00
  examples:
    - {source: "3.1.6.2", expect: 1.00}

- quantity: ultimate_factor
  title: Ultimate factor of safety
  symbol: FS_u
  range: {at_least: 1}
  clause: 3.1.6.3
  formula: 1.50
  examples:
    - {source: "3.1.6.3", expect: 1.50}

- axis: level
  title: Level of load
  choices: [yield, ultimate]

- quantity: level_factor
  title: Factor of safety
  symbol: FS
  clause: "3.1.6"
  inputs: {level: level, FS_y: yield_factor, FS_u: ultimate_factor}
  cases:
    - {when: level == 'yield', formula: FS_y}
    - {when: level == 'ultimate', formula: FS_u}
  examples:
    - {source: "3.1.6.2", given: {level: yield}, expect: 1.00}
    - {source: "3.1.6.3", given: {level: ultimate}, expect: 1.50}

- quantity: straightaway_factor
  title: Vertical load factor, straightaway
  symbol: n_S
  clause: 3.3.1.2.1
  note: Steady flight and an increment of 1 g.
  formula: 1 + 1
  examples:
    - {source: "3.3.1.2.1", expect: 2.00}

- quantity: maneuver_factor
  title: Vertical load factor, maneuvering
  symbol: n_M
  clause: 3.3.1.2.2
  note: Steady flight and an increment of 0.5 g.
  formula: 1 + 0.5
  examples:
    - {source: "3.3.1.2.2", expect: 1.50}

- quantity: maneuver_side_factor
  title: Lateral load factor, maneuvering
  symbol: n_L
  clause: 3.3.1.2.2
  formula: 0.5
  examples:
    - {source: "3.3.1.2.2", expect: 0.50}

- quantity: acceleration_magnification
  title: Dynamic factor on impact accelerations
  symbol: DMF
  clause: 3.3.1.4
  formula: 1.5
  examples:
    - {source: "3.3.1.4", expect: 1.50}

- quantity: downward_inertia_factor
  title: Downward inertia factor
  symbol: n_z
  range: {at_least: 1, reason: It includes gravity.}
  clause: 3.3.1.4
  inputs: {DMF: acceleration_magnification, a_U: impact_upward_acceleration, g: gravity}
  formula: 1 + DMF * a_U / g
  examples:
    - {source: "Appendix 10.3, before its safety factor", given: {a_U: 2 g}, expect: 4.00}

- quantity: upward_inertia_factor
  title: Upward inertia factor
  symbol: n_u
  clause: 3.3.1.4
  note: Gravity is taken at the greatest roll and pitch, where it holds the least down.
  inputs: {DMF: acceleration_magnification, a_D: impact_downward_acceleration, g: gravity, phi_I: impact_roll,
           theta_I: impact_pitch}
  formula: max(DMF * a_D / g - cos(phi_I) * cos(theta_I), 0)
  examples:
    - {source: Appendix 10.3, given: {a_D: 2 g, phi_I: 60 deg, theta_I: 0 deg}, expect: 2.50}

- quantity: lateral_inertia_factor
  title: Lateral inertia factor
  symbol: n_y
  range: not-negative
  clause: 3.3.1.4
  basis: corrected
  reason: Appendix 10.3 prints the share of gravity as sin(phi) sin(theta). Statics gives sin(phi) cos(theta), here at level trim.
  inputs: {DMF: acceleration_magnification, a_Y: impact_lateral_acceleration, g: gravity, phi_I: impact_roll}
  formula: sin(phi_I) + DMF * a_Y / g
  examples:
    - {source: Statics, given: {a_Y: 1 g, phi_I: 30 deg}, expect: 2.00}

- quantity: surge_inertia_factor
  title: Surge inertia factor
  symbol: n_x
  range: not-negative
  clause: 3.3.1.4
  inputs: {DMF: acceleration_magnification, a_X: impact_surge_acceleration, g: gravity, theta_I: impact_pitch}
  formula: sin(theta_I) + DMF * a_X / g
  examples:
    - {source: Appendix 10.3, given: {a_X: 0.4 g, theta_I: 3 deg}, expect: 0.652}

- quantity: vertical_inertia_factor
  title: Greater vertical inertia factor
  symbol: n_v
  clause: 3.3.1.4
  inputs: {n_z: downward_inertia_factor, n_u: upward_inertia_factor}
  formula: max(n_z, n_u)
