# Where equipment is mounted: on each ship of a fleet, or else on the spec's own ship.

- defaults: {clause: SATCOM Table 8}

- record: mounting_box
  title: Mounting box
  fields:
    forward: {unit: ft, symbol: l_f, title: Reach forward of the ship's centre of gravity, at_least: 0}
    aft: {unit: ft, symbol: l_a, title: Reach aft of the ship's centre of gravity, at_least: 0}
    breadth: {unit: ft, symbol: b, title: Whole breadth about the centreline, at_least: 0}
    height: {unit: ft, symbol: H, title: Reach above or below the ship's centre of gravity, at_least: 0}

- input: fleet
  describes: load
  used_if: the spec describes equipment
  axis: vessel
  title: Ship of the fleet
  fields:
    length: {unit: ft, symbol: L, title: Length between perpendiculars, above: 0, usual: [50 ft, 1500 ft]}
    beam: {unit: ft, symbol: B, title: Greatest beam at or below the waterline, above: 0, usual: [12 ft, 250 ft]}
    metacentric_height: {unit: ft, symbol: GM, title: Metacentric height, usual: [0.5 ft, 40 ft]}
    speed: {unit: knots, symbol: V, title: Top speed, at_least: 0, usual: [0, 60 knots], describes: other}
    roll_constant: {unit: s/ft^0.5, symbol: C, title: Roll constant, above: 0, usual: [0.38 s/ft^0.5, 0.50 s/ft^0.5]}
    roll_period: {unit: s, symbol: T_r, title: Roll period, above: 0, usual: [4 s, 40 s]}
    pitch_period: {unit: s, symbol: T_p, title: Pitch period, above: 0, usual: [2 s, 15 s]}
    continuous_sea: &continuous {record: sea, title: Sea for continuous operation}
    limited_sea: &limited {record: sea, title: Sea for limited operation}
    survival_sea: &survival {record: sea, title: Sea for survival}
    x: &x {unit: ft, symbol: x, title: Distance fore or aft of the ship's centre of gravity}
    y: &y {unit: ft, symbol: y, title: Distance to either side of the ship's centre of gravity}
    z: &z {unit: ft, symbol: z, title: Height above the ship's centre of gravity}
    box: {record: mounting_box}
  checks: &point_or_box
    - require: not (given(box) and (given(x) or given(y) or given(z)))
      message: give the mounting as a point (x, y, z) or as a box, not both

- input: ship
  fields: {continuous_sea: *continuous, limited_sea: *limited, survival_sea: *survival}

- input: equipment
  fields: {x: *x, y: *y, z: *z, box: {record: mounting_box}}
  checks: *point_or_box

- axis: operation
  title: Operating condition
  choices: [continuous, limited, survival]
  picks: {continuous: equipment.continuous, limited: equipment.limited, survival: equipment.survival}

- for_each: [operation, words, sea state]
  rows: [[continuous, continuous operation, 6], [limited, limited operation, 7], [survival, survival, 8]]
  entries:
    - quantity: <operation>_sea_state
      title: Sea state for <words>
      symbol: SS
      inputs: {SS_own: ship.<operation>_sea.sea_state}
      given_by: SS_own
      formula: <sea state>
      examples:
        - {source: "SATCOM, operational and survival sea states", expect: <sea state>}

    - use: ship-motion
      as: <operation>
      title: <operation>
      with: {sea: ship.<operation>_sea, sea.sea_state: <operation>_sea_state}

- quantity: operating_roll_angle
  title: Roll angle in the operating condition
  symbol: phi
  unit: deg
  inputs: {operation: operation, GM: ship.metacentric_height}
  by: operation
  cases:
    - {for: continuous, formula: phi_c, inputs: {phi_c: continuous.roll_angle}}
    - {for: limited, formula: phi_l, inputs: {phi_l: limited.roll_angle}}
    - {for: survival, formula: phi_s, inputs: {phi_s: survival.roll_angle}}
  limits:
    - require: not given(GM) or GM > 0
      message: "The metacentric height GM must be above zero: the method is for a ship with initial stability"
  examples:
    - {source: "MTMC Table 2, Aide", given: {operation: survival, beam: 73 ft}, expect: 37 deg}

- for_each: [the motion, s, unit, expect]
  rows: [[pitch angle, theta, deg, 7], [surge acceleration, s, g, 0.25]]
  entries:
    - quantity: operating_<the_motion>
      title: <The motion> in the operating condition
      symbol: <s>
      unit: <unit>
      inputs: {operation: operation}
      by: operation
      cases:
        - {for: continuous, formula: <s>_c, inputs: {<s>_c: continuous.<the_motion>}}
        - {for: limited, formula: <s>_l, inputs: {<s>_l: limited.<the_motion>}}
        - {for: survival, formula: <s>_s, inputs: {<s>_s: survival.<the_motion>}}
      examples:
        - {source: "MTMC Table 2, Aide", given: {operation: survival, length: 470 ft}, expect: <expect> <unit>}

- quantity: operating_heave_acceleration
  title: Heave acceleration in the operating condition
  symbol: h
  unit: g
  inputs: {operation: operation, L: ship.length, T_p: ship.pitch_period}
  by: operation
  cases:
    - {for: continuous, formula: h_c, inputs: {h_c: continuous.heave_acceleration}}
    - {for: limited, formula: h_l, inputs: {h_l: limited.heave_acceleration}}
    - {for: survival, formula: h_s, inputs: {h_s: survival.heave_acceleration}}
  warnings:
    - when: not given(T_p) and given(L) and (L == 150 ft or L == 250 ft or L == 350 ft or L == 500 ft or L == 700 ft)
      message: >-
        The length is on the edge of a band, where the shorter pitch period is taken. The longer one may give a greater
        displacement, velocity and Doppler shift: give the ship's pitch_period
  examples:
    - {source: "MTMC Table 2, Aide", given: {operation: survival, length: 470 ft}, expect: 0.50 g}

- {use: ship-motion, as: each_ship, title: ship of the fleet, with: {ship: vessel}}

# With no fleet, the one case of the `vessel` axis is the spec's own ship.

- for_each: [the angle, s, example]
  rows: [[roll angle, phi, 20 deg], [pitch angle, theta, 5 deg]]
  entries:
    - quantity: host_<the_angle>
      title: <The angle> of the ship that carries the equipment
      symbol: <s>
      unit: deg
      clause: SATCOM Table 10
      inputs: {fleet: vessel, <s>_f: each_ship.operating_<the_angle>, <s>_s: operating_<the_angle>,
               sea_c: ship.continuous_sea, sea_l: ship.limited_sea, sea_s: ship.survival_sea}
      cases:
        - {when: given(fleet), formula: <s>_f}
        - {when: not given(fleet), formula: <s>_s}
      limits:
        - require: not (given(fleet) and (given(sea_c) or given(sea_l) or given(sea_s)))
          message: With a fleet, each ship gives its own seas; move continuous_sea, limited_sea and survival_sea from ship to them
      examples:
        - {source: A ship of a fleet, given: {<s>_f: <example>}, expect: <example>}

- for_each: [name, words, symbol, s, unit, table, in a fleet, alone]
  rows:
    - [heave_acceleration, heave acceleration, h, h_, g, 10, each_ship.operating_heave_acceleration, operating_heave_acceleration]
    - [surge_acceleration, surge acceleration, s, s_, g, 10, each_ship.operating_surge_acceleration, operating_surge_acceleration]
    - [roll_frequency, roll frequency, omega_r, omega_r, rad/s, 10, each_ship.roll_frequency, roll_frequency]
    - [pitch_frequency, pitch frequency, omega_p, omega_p, rad/s, 10, each_ship.pitch_frequency, pitch_frequency]
    - [speed, top speed, V, V_, knots, 14, vessel.speed, ship.speed]
  entries:
    - quantity: host_<name>
      title: <Words> of the ship that carries the equipment
      symbol: <symbol>
      unit: <unit>
      clause: SATCOM Table <table>
      inputs: {fleet: vessel, <s>f: <in a fleet>, <s>s: <alone>}
      cases:
        - {when: given(fleet), formula: <s>f}
        - {when: not given(fleet), formula: <s>s}
      examples:
        - {source: A ship of a fleet, given: {<s>f: 0.5 <unit>}, expect: 0.5 <unit>}
