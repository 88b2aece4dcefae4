# Accelerations and load factors at a point: MTMC III.A and III.B.

- defaults: {clause: MTMC III.A}

- {parameter: x, unit: ft, symbol: x, title: Distance fore or aft of the ship's centre of gravity}
- {parameter: y, unit: ft, symbol: y, title: Distance to either side of the ship's centre of gravity}
- {parameter: z, unit: ft, symbol: z, title: Height above the ship's centre of gravity}

- for_each: [x, direction, sides, distance]
  rows: [[x, longitudinal, Forward and aft, 189 ft], [y, transverse, Port and starboard, 30 ft]]
  entries:
    - quantity: lever_<x>
      title: <Direction> distance from the centre of gravity
      symbol: <X>
      unit: ft
      inputs: {<x>: <x>}
      formula: abs(<x>)
      examples:
        - {source: <sides> count alike, given: {<x>: -<distance>}, expect: <distance>}

- quantity: lever_z
  title: Vertical distance from the centre of gravity
  symbol: Z
  unit: ft
  inputs: {z: z}
  cases:
    - {when: z >= 0, formula: z}
    - when: z < 0
      formula: -z
      basis: derived
      reason: The report treats only points above the centre of gravity. Below it the distance is taken by its size, which is safe.
  examples:
    - {source: Above and below count alike, given: {z: -44 ft}, expect: 44 ft}

- for_each: [axis, id, k, angle, omega, amplitude, period, expect, source]
  rows:
    - [pitch, 4, k_1, theta, omega_p, 7 deg, 6 s, 7.7,
       "SATCOM Table 13, limited operation: 7 deg in 6 s gives both its pitch rates"]
    - [roll, 5, k_2, phi, omega_r, 30 deg, 10 s, 11.84, Arithmetic]
  entries:
    - quantity: <axis>_acceleration
      id: <id>
      title: <Axis> acceleration
      symbol: <k>
      unit: deg/s^2
      basis: corrected
      reason: The report exchanges the roll and pitch periods in k1 and k2. Its Appendix B and Table 2 have them as here.
      inputs: {<angle>: <axis>_angle, <omega>: <axis>_frequency}
      formula: <angle> * <omega>^2
      examples:
        - {source: <source>, given: {<angle>: <amplitude>, <axis>_period: <period>}, expect: <expect> deg/s^2}

- quantity: longitudinal_loading
  id: "1"
  title: Longitudinal acceleration with gravity
  symbol: A_x
  unit: ft/s^2
  range: positive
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
  basis: corrected
  reason: *signs
  inputs: {g: gravity, A_v: vertical_swing}
  formula: g - A_v
  examples:
    - {source: MTMC Appendix B, given: *aide_vertical, expect: -12.3 ft/s^2}

- for_each: [direction, L, A, source, given, expect, range, note]
  rows:
    - [longitudinal, L_fx, A_x, MTMC Appendix B, {A_x: 20.94 ft/s^2}, 0.651, "", ""]
    - [transverse, L_fy, A_y, MTMC Appendix B, *aide, 1.196, "", ""]
    - [downward, L_fd, A_zd, "MTMC Table 2, Aide", {A_zd: 76.6 ft/s^2}, 2.38, {at_least: 1, reason: It includes gravity.}, ""]
    - [upward, L_fu, A_zu, MTMC Appendix B, {A_zu: -12.30 ft/s^2}, -0.382,
       {at_most: 1, reason: Motion can only take from gravity.}, "Below zero the load lifts off the deck, and needs restraint."]
  entries:
    - quantity: <direction>_load_factor
      title: <Direction> load factor
      symbol: <L>
      range: <range>
      clause: MTMC III.B
      note: <note>
      inputs: {<A>: <direction>_loading, g: gravity}
      formula: <A> / g
      examples:
        - {source: <source>, given: <given>, expect: <expect>}
