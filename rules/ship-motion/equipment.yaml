# What a spec says about equipment, and the study's Tables 11 to 14 as ratings. The criteria are in rated.yaml.
#
# Each ship is a case of a criterion, so the governing case is the envelope and names its ship. The characteristics that
# the study's Table 3 calls critical to a function must be rated. The others are checked where they are rated, and all
# that the study tabulates for a function are needed when its tables are the requirement.

- record: rating
  describes: limit
  title: Rating
  library: ratings
  fields:
    roll_angle: {unit: deg, title: Rated roll angle, above: 0}
    pitch_angle: {unit: deg, title: Rated pitch angle, above: 0}
    angular_displacement: {unit: deg, title: Rated angular displacement, above: 0}
    angular_velocity: {unit: deg/s, title: Rated angular velocity, above: 0}
    angular_acceleration: {unit: deg/s^2, title: Rated angular acceleration, above: 0}
    angular_jerk: {unit: deg/s^3, title: Rated angular jerk, above: 0}
    displacement: {unit: ft, title: Rated displacement, above: 0}
    velocity: {unit: ft/s, title: Rated velocity, above: 0}
    acceleration: {unit: ft/s^2, title: Rated acceleration without gravity, above: 0}
    jerk: {unit: ft/s^3, title: Rated jerk, above: 0}
    longitudinal_loading: {unit: ft/s^2, title: Rated longitudinal loading factor, above: 0}
    transverse_loading: {unit: ft/s^2, title: Rated transverse loading factor, above: 0}
    vertical_loading: {unit: ft/s^2, title: Rated vertical loading factor, above: 0}
    roll_velocity: {unit: deg/s, title: Rated roll velocity, above: 0}
    pitch_velocity: {unit: deg/s, title: Rated pitch velocity, above: 0}
    yaw_velocity: {unit: deg/s, title: Rated yaw velocity, above: 0}
    roll_acceleration: {unit: deg/s^2, title: Rated roll acceleration, above: 0}
    pitch_acceleration: {unit: deg/s^2, title: Rated pitch acceleration, above: 0}
    yaw_acceleration: {unit: deg/s^2, title: Rated yaw acceleration, above: 0}
    doppler_shift: {unit: Hz, title: Rated Doppler shift without the ship's speed, above: 0}
    doppler_rate: {unit: Hz/s, title: Rated Doppler rate, above: 0}
    doppler_rate_change: {unit: Hz/s^2, title: Rated Doppler rate change, above: 0}
    doppler_shift_under_way: {unit: Hz, title: Rated Doppler shift with the ship's speed, above: 0}

- input: equipment
  axis: equipment
  title: Equipment
  fields:
    functions:
      choices: [structure, tracking, doppler]
      many: true
      title: What ship motion may affect
      default: [structure, tracking, doppler]
    requirement:
      choices: [ships, study]
      title: Source of the requirement
      note: The motion computed for the ships, or the study's Tables 11 to 14.
      default: ships
    carrier_frequency: {unit: GHz, symbol: f, title: Carrier frequency, above: 0, usual: [1 MHz, 100 GHz]}
    continuous: {record: rating, title: Continuous operation}
    limited: {record: rating, title: Limited operation}
    survival: {record: rating, title: Survival}

- quantity: fleet_size
  title: Ships in the fleet
  symbol: n
  clause: SATCOM Table 6
  inputs: {fleet: vessel}
  cases:
    - {when: given(fleet), formula: 1}
    - {when: not given(fleet), formula: 0}
  sum_over: [vessel]
  examples:
    - {source: One ship, expect: 1}

- quantity: against_ships
  title: The ships' own motion is part of the requirement
  type: boolean
  clause: SATCOM Table 11
  note: A fleet or a mounting in the spec is never passed over, even where the study's tables are the requirement.
  inputs: {requirement: equipment.requirement, n: fleet_size, x: equipment.x, y: equipment.y, z: equipment.z,
           box: equipment.box}
  formula: requirement == 'ships' or n > 0 or given(x) or given(y) or given(z) or given(box)
  examples:
    - {source: By default, expect: "true"}

# For asking whether ships stay within what the study's terminal was specified for. Doppler values are for 8 GHz.
- library: rating
  source: SATCOM Tables 11 to 14
  entries:
    - name: SHF continuous
      angular_velocity: 12.0 deg/s
      angular_acceleration: 7.8 deg/s^2
      velocity: 40.8 ft/s
      acceleration: 33.2 ft/s^2
      jerk: 35.6 ft/s^3
      longitudinal_loading: 14.4 ft/s^2
      transverse_loading: 34.3 ft/s^2
      vertical_loading: 57.1 ft/s^2
      roll_velocity: 11.5 deg/s
      pitch_velocity: 3.1 deg/s
      yaw_velocity: 1.6 deg/s
      roll_acceleration: 7.0 deg/s^2
      pitch_acceleration: 4.9 deg/s^2
      yaw_acceleration: 2.5 deg/s^2
      doppler_shift: 331 Hz
      doppler_rate: 270 Hz/s
      doppler_rate_change: 290 Hz/s^2
    - name: SHF limited
      angular_velocity: 23.0 deg/s
      angular_acceleration: 13.7 deg/s^2
      velocity: 57.8 ft/s
      acceleration: 55.5 ft/s^2
      jerk: 64.8 ft/s^3
      longitudinal_loading: 30.5 ft/s^2
      transverse_loading: 62.0 ft/s^2
      vertical_loading: 83.2 ft/s^2
      roll_velocity: 21.8 deg/s
      pitch_velocity: 7.3 deg/s
      yaw_velocity: 3.7 deg/s
      roll_acceleration: 11.3 deg/s^2
      pitch_acceleration: 7.7 deg/s^2
      yaw_acceleration: 3.8 deg/s^2
      doppler_shift: 454 Hz
      doppler_rate: 451 Hz/s
      doppler_rate_change: 527 Hz/s^2
    - name: SHF survival
      angular_velocity: 26.6 deg/s
      angular_acceleration: 17.3 deg/s^2
      velocity: 90.5 ft/s
      acceleration: 89.3 ft/s^2
      jerk: 120.0 ft/s^3
      longitudinal_loading: 33.2 ft/s^2
      transverse_loading: 66.0 ft/s^2
      vertical_loading: 87.1 ft/s^2
