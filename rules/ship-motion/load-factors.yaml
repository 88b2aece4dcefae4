# Accelerations and load factors at a point: MTMC III.A and III.B.

- {parameter: x, unit: ft, symbol: x, title: Distance fore or aft of the ship's centre of gravity}
- {parameter: y, unit: ft, symbol: y, title: Distance to either side of the ship's centre of gravity}
- {parameter: z, unit: ft, symbol: z, title: Height above the ship's centre of gravity}

- quantity: lever_x
  title: Longitudinal distance from the centre of gravity
  symbol: X
  unit: ft
  clause: MTMC III.A
  inputs: {x: x}
  formula: abs(x)
  examples:
    - {source: Forward and aft count alike, given: {x: -189 ft}, expect: 189 ft}

- quantity: lever_y
  title: Transverse distance from the centre of gravity
  symbol: Y
  unit: ft
  clause: MTMC III.A
  inputs: {y: y}
  formula: abs(y)
  examples:
    - {source: Port and starboard count alike, given: {y: -30 ft}, expect: 30 ft}

- quantity: lever_z
  title: Vertical distance from the centre of gravity
  symbol: Z
  unit: ft
  clause: MTMC III.A
  inputs: {z: z}
  cases:
    - {when: z >= 0, formula: z}
    - when: z < 0
      formula: -z
      basis: derived
      reason: The report treats only points above the centre of gravity. Below it the distance is taken by its size, which is safe.
  examples:
    - {source: Above and below count alike, given: {z: -44 ft}, expect: 44 ft}

- quantity: pitch_acceleration
  id: "4"
  title: Pitch acceleration
  symbol: k_1
  unit: deg/s^2
  clause: MTMC III.A
  basis: corrected
  reason: &swapped The report exchanges the roll and pitch periods in k1 and k2. Its Appendix B and Table 2 have them as here.
  inputs: {theta: pitch_angle, omega_p: pitch_frequency}
  formula: theta * omega_p^2
  examples:
    - {source: "SATCOM Table 13, limited operation: 7 deg in 6 s gives both its pitch rates", given: {theta: 7 deg, pitch_period: 6 s},
       expect: 7.7 deg/s^2}

- quantity: roll_acceleration
  id: "5"
  title: Roll acceleration
  symbol: k_2
  unit: deg/s^2
  clause: MTMC III.A
  basis: corrected
  reason: *swapped
  inputs: {phi: roll_angle, omega_r: roll_frequency}
  formula: phi * omega_r^2
  examples:
    - {source: Arithmetic, given: {phi: 30 deg, roll_period: 10 s}, expect: 11.84 deg/s^2}

- quantity: longitudinal_loading
  id: "1"
  title: Longitudinal acceleration with gravity
  symbol: A_x
  unit: ft/s^2
  range: positive
  clause: MTMC III.A
  note: &radians Angles count in radians.
  inputs: {g: gravity, theta: pitch_angle, s: surge_acceleration, k_1: pitch_acceleration, X: lever_x, Z: lever_z}
  formula: g * sin(theta) + s + k_1 * theta * X + k_1 * Z
  examples:
    - {source: MTMC Appendix B, given: {length: 470 ft, sea_state: 8, x: 189 ft, z: 44 ft}, expect: 20.94 ft/s^2, tolerance: 0.1%}

- quantity: transverse_loading
  id: "2"
  title: Transverse acceleration with gravity
  symbol: A_y
  unit: ft/s^2
  range: positive
  clause: MTMC III.A
  note: *radians
  inputs: {g: gravity, phi: roll_angle, k_1: pitch_acceleration, k_2: roll_acceleration, X: lever_x, Y: lever_y, Z: lever_z}
  formula: g * sin(phi) + k_1 * X / 2 + k_2 * phi * Y + k_2 * Z
  examples:
    - source: MTMC Appendix B
      given: &aide {length: 470 ft, beam: 73 ft, metacentric_height: 3.4 ft, sea_state: 8, x: 189 ft, y: 30 ft, z: 44 ft}
      expect: 38.45 ft/s^2
      tolerance: 0.1%

- quantity: vertical_swing
  id: "3"
  title: Vertical acceleration from motion alone
  symbol: A_v
  unit: ft/s^2
  clause: MTMC III.A
  note: *radians
  inputs: {h: heave_acceleration, k_1: pitch_acceleration, k_2: roll_acceleration, X: lever_x, Y: lever_y}
  formula: h + k_1 * X + k_2 * Y
  examples:
    - source: "MTMC Table 2, Aide: half the range from 76.6 to -12.3"
      given: &aide_vertical {length: 470 ft, beam: 73 ft, metacentric_height: 3.4 ft, sea_state: 8, x: 189 ft, y: 30 ft}
      expect: 44.45 ft/s^2
      tolerance: 0.1%

- quantity: downward_loading
  id: "3"
  title: Greatest vertical acceleration with gravity (down)
  symbol: A_zd
  unit: ft/s^2
  clause: MTMC III.A
  basis: corrected
  reason: &signs The report exchanges "up" and "down" beside its equation. Its Table 2 has them as here.
  inputs: {g: gravity, A_v: vertical_swing}
  formula: g + A_v
  examples:
    - {source: "MTMC Table 2, Aide", given: *aide_vertical, expect: 76.6 ft/s^2}

- quantity: upward_loading
  id: "3"
  title: Least vertical acceleration with gravity (up)
  symbol: A_zu
  unit: ft/s^2
  range: any
  clause: MTMC III.A
  basis: corrected
  reason: *signs
  inputs: {g: gravity, A_v: vertical_swing}
  formula: g - A_v
  examples:
    - {source: MTMC Appendix B, given: *aide_vertical, expect: -12.3 ft/s^2}

- quantity: longitudinal_load_factor
  title: Longitudinal load factor
  symbol: L_fx
  clause: MTMC III.B
  inputs: {A_x: longitudinal_loading, g: gravity}
  formula: A_x / g
  examples:
    - {source: MTMC Appendix B, given: {A_x: 20.94 ft/s^2}, expect: 0.651}

- quantity: transverse_load_factor
  title: Transverse load factor
  symbol: L_fy
  clause: MTMC III.B
  inputs: {A_y: transverse_loading, g: gravity}
  formula: A_y / g
  examples:
    - {source: MTMC Appendix B, given: *aide, expect: 1.196}

- quantity: downward_load_factor
  title: Downward load factor
  symbol: L_fd
  range: {at_least: 1, reason: It includes gravity.}
  clause: MTMC III.B
  inputs: {A_zd: downward_loading, g: gravity}
  formula: A_zd / g
  examples:
    - {source: "MTMC Table 2, Aide", given: {A_zd: 76.6 ft/s^2}, expect: 2.38}

- quantity: upward_load_factor
  title: Upward load factor
  symbol: L_fu
  range: {at_most: 1, reason: Motion can only take from gravity.}
  clause: MTMC III.B
  note: Below zero the load lifts off the deck, and needs restraint.
  inputs: {A_zu: upward_loading, g: gravity}
  formula: A_zu / g
  examples:
    - {source: MTMC Appendix B, given: {A_zu: -12.30 ft/s^2}, expect: -0.382}
