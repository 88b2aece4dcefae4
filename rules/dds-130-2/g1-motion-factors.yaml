- record: motion_equation
  describes: load
  title: Motion equation
  whole: true
  fields:
    constant: {type: number, symbol: c_0, title: Constant term, required: true, at_least: 0, usual: [0, 3]}
    per_x: {unit: /ft, symbol: c_X, title: Term in X, default: 0 /ft, at_least: 0, usual: [0, 0.05 /ft]}
    per_y: {unit: /ft, symbol: c_Y, title: Term in Y, default: 0 /ft, at_least: 0, usual: [0, 0.05 /ft]}
    per_z: {unit: /ft, symbol: c_Z, title: Term in Z, default: 0 /ft, at_least: 0, usual: [0, 0.05 /ft]}

- record: motion_equations
  describes: load
  title: Motion equations
  fields:
    longitudinal: {record: motion_equation, title: Fore and aft}
    transverse: {record: motion_equation, title: Athwartships}
    vertical: {record: motion_equation, title: Vertical}
  checks:
    - {require: vertical.constant >= 1, message: "the vertical factor includes gravity, so its constant is 1 or more"}

- input: motion
  title: Ship motion
  fields:
    storm: {record: motion_equations, title: Storm sea, used_if: an aircraft is parked on a deck}
    moderate: {record: motion_equations, title: Moderate sea, used_if: an aircraft is parked on a deck}

- input: ship
  fields:
    storm_sea: {record: sea, title: Storm sea, used_if: an aircraft is parked on a deck and motion.storm gives no equations}

- quantity: distance_x
  title: Longitudinal distance from the centre of motion
  symbol: X
  unit: ft
  clause: 130-2-g.1
  inputs: {x: spot.x}
  formula: abs(x)
  examples:
    - {source: Forward and aft count alike, given: {x: -350 ft}, expect: 350 ft}

- quantity: distance_y
  title: Transverse distance from the centre of motion
  symbol: Y
  unit: ft
  clause: 130-2-g.1
  inputs: {y: spot.y}
  formula: abs(y)
  examples:
    - {source: Port and starboard count alike, given: {y: -30 ft}, expect: 30 ft}

- quantity: distance_z
  title: Vertical distance from the centre of motion to the aircraft's centre of gravity
  symbol: Z
  unit: ft
  clause: 130-2-g.1
  inputs: {z: spot.z, Z_G: aircraft.cg_height}
  formula: abs(z + Z_G)
  examples:
    - {source: Appendix H, given: {z: 28 ft, Z_G: 85 in}, expect: 35 ft}

- quantity: storm_sea_state
  title: Sea state of a storm
  symbol: SS
  clause: 130-2-e
  inputs: {SS_own: ship.storm_sea.sea_state}
  given_by: SS_own
  formula: 7
  examples:
    - {source: 130-2-e, expect: 7}

- use: ship-motion
  as: storm
  title: storm sea
  with: {sea: ship.storm_sea, sea.sea_state: storm_sea_state, lever_x: distance_x, lever_y: distance_y, lever_z: distance_z}

- quantity: motion_source
  title: Source of the motion factors
  choices: [equations, particulars, neither]
  clause: 130-2-g.1
  inputs: {equations: motion.storm, length: ship.length, beam: ship.beam, GM: ship.metacentric_height, sea: ship.storm_sea}
  cases:
    - {when: given(equations), formula: "'equations'"}
    - when: not given(equations) and (given(length) or given(beam) or given(GM) or given(sea))
      formula: "'particulars'"
      basis: derived
      reason: >-
        DDS 130-2 takes its motion equations from the ship specification. With none given, they are those of
        DOD-STD-1399 Section 301A for the ship's particulars.
    - {when: otherwise, formula: "'neither'"}
  warnings:
    - when: not (given(equations) or given(length) or given(beam) or given(GM) or given(sea))
      message: >-
        The ship's motion is not described. Give either the equations under motion.storm, or ship.length, ship.beam
        and ship.metacentric_height
    - when: given(equations) and given(sea)
      message: ship.storm_sea is not used, because the spec gives the equations under motion.storm
  examples:
    - {source: Particulars alone, given: {length: 400 ft}, expect: particulars}

# With neither source, the last case of each factor asks for both, so that the result names the inputs of each.

- quantity: storm_longitudinal_factor
  title: Fore-and-aft motion factor, storm sea
  symbol: eta_xs
  clause: 130-2-g.1
  inputs: {c_0: motion.storm.longitudinal.constant, c_X: motion.storm.longitudinal.per_x,
           c_Y: motion.storm.longitudinal.per_y, c_Z: motion.storm.longitudinal.per_z,
           X: distance_x, Y: distance_y, Z: distance_z, source: motion_source, L_fx: storm.longitudinal_load_factor}
  cases:
    - {when: source == 'equations', formula: c_0 + c_X * X + c_Y * Y + c_Z * Z}
    - {when: source == 'particulars', formula: L_fx}
    - {when: source == 'neither', formula: "max(c_0, L_fx)"}
  examples:
    - source: Appendix H
      given: {c_0: 0.20, c_X: 0.0002 /ft, c_Z: 0.002 /ft, X: 350 ft, Y: 0 ft, Z: 35 ft}
      expect: 0.34

- quantity: storm_transverse_factor
  title: Athwartships motion factor, storm sea
  symbol: eta_ys
  clause: 130-2-g.1
  inputs: {c_0: motion.storm.transverse.constant, c_X: motion.storm.transverse.per_x,
           c_Y: motion.storm.transverse.per_y, c_Z: motion.storm.transverse.per_z,
           X: distance_x, Y: distance_y, Z: distance_z, source: motion_source, L_fy: storm.transverse_load_factor}
  cases:
    - {when: source == 'equations', formula: c_0 + c_X * X + c_Y * Y + c_Z * Z}
    - {when: source == 'particulars', formula: L_fy}
    - {when: source == 'neither', formula: "max(c_0, L_fy)"}
  examples:
    - source: Appendix H
      given: {c_0: 0.50, c_X: 0.001 /ft, c_Y: 0.002 /ft, c_Z: 0.004 /ft, X: 350 ft, Y: 0 ft, Z: 35 ft}
      expect: 0.99

- quantity: storm_vertical_factor
  title: Vertical motion factor, storm sea
  symbol: eta_zs
  range: {at_least: 1, reason: It includes gravity.}
  clause: 130-2-g.1
  inputs: {c_0: motion.storm.vertical.constant, c_X: motion.storm.vertical.per_x,
           c_Y: motion.storm.vertical.per_y, c_Z: motion.storm.vertical.per_z,
           X: distance_x, Y: distance_y, Z: distance_z, source: motion_source, L_fd: storm.downward_load_factor}
  cases:
    - {when: source == 'equations', formula: c_0 + c_X * X + c_Y * Y + c_Z * Z}
    - {when: source == 'particulars', formula: L_fd}
    - {when: source == 'neither', formula: "max(c_0, L_fd)"}
  examples:
    - source: Appendix H
      given: {c_0: 1.30, c_X: 0.002 /ft, c_Y: 0.004 /ft, X: 350 ft, Y: 0 ft, Z: 35 ft}
      expect: 2.00

- quantity: moderate_longitudinal_factor
  title: Fore-and-aft motion factor, moderate sea
  symbol: eta_xm
  clause: 130-2-g.1
  inputs: {equation: motion.moderate.longitudinal, eta_xs: storm_longitudinal_factor,
           c_0: motion.moderate.longitudinal.constant, c_X: motion.moderate.longitudinal.per_x,
           c_Y: motion.moderate.longitudinal.per_y, c_Z: motion.moderate.longitudinal.per_z,
           X: distance_x, Y: distance_y, Z: distance_z}
  cases:
    - {id: G.1-1, when: not given(equation), formula: eta_xs / 2}
    - {when: given(equation), formula: c_0 + c_X * X + c_Y * Y + c_Z * Z}
  examples:
    - {source: Appendix H, given: {eta_xs: 0.34}, expect: 0.17}
    - {source: Arithmetic, given: {c_0: 0.1, c_X: 0.001 /ft, c_Y: 0.002 /ft, c_Z: 0.003 /ft, X: 100 ft, Y: 10 ft, Z: 20 ft},
       expect: 0.280}

- quantity: moderate_transverse_factor
  title: Athwartships motion factor, moderate sea
  symbol: eta_ym
  clause: 130-2-g.1
  inputs: {equation: motion.moderate.transverse, eta_ys: storm_transverse_factor,
           c_0: motion.moderate.transverse.constant, c_X: motion.moderate.transverse.per_x,
           c_Y: motion.moderate.transverse.per_y, c_Z: motion.moderate.transverse.per_z,
           X: distance_x, Y: distance_y, Z: distance_z}
  cases:
    - {id: G.1-2, when: not given(equation), formula: eta_ys / 2}
    - {when: given(equation), formula: c_0 + c_X * X + c_Y * Y + c_Z * Z}
  examples:
    - {source: Appendix H, given: {eta_ys: 0.99}, expect: 0.50}
    - {source: Arithmetic, given: {c_0: 0.1, c_X: 0.001 /ft, c_Y: 0.002 /ft, c_Z: 0.003 /ft, X: 100 ft, Y: 10 ft, Z: 20 ft},
       expect: 0.280}

- quantity: moderate_vertical_factor
  title: Vertical motion factor, moderate sea
  symbol: eta_zm
  range: {at_least: 1, reason: It includes gravity.}
  clause: 130-2-g.1
  inputs: {equation: motion.moderate.vertical, eta_zs: storm_vertical_factor,
           c_0: motion.moderate.vertical.constant, c_X: motion.moderate.vertical.per_x,
           c_Y: motion.moderate.vertical.per_y, c_Z: motion.moderate.vertical.per_z,
           X: distance_x, Y: distance_y, Z: distance_z}
  cases:
    - {id: G.1-3, when: not given(equation), formula: (1 + eta_zs) / 2}
    - {when: given(equation), formula: c_0 + c_X * X + c_Y * Y + c_Z * Z}
  examples:
    - {source: Appendix H, given: {eta_zs: 2.00}, expect: 1.50}
    - {source: Arithmetic, given: {c_0: 1.1, c_X: 0.001 /ft, c_Y: 0.002 /ft, c_Z: 0.003 /ft, X: 100 ft, Y: 10 ft, Z: 20 ft},
       expect: 1.280}

- quantity: longitudinal_factor
  title: Fore-and-aft motion factor
  symbol: eta_x
  clause: 130-2-g.1
  inputs: {condition: condition, eta_xs: storm_longitudinal_factor, eta_xm: moderate_longitudinal_factor,
           eta_xr: rast_longitudinal_factor}
  cases:
    - {when: condition == 'storm', formula: eta_xs}
    - {when: "condition in ('landing', 'moderate')", formula: eta_xm}
    - {when: condition == 'rast', formula: eta_xr}
  examples:
    - {source: Appendix H, given: {condition: moderate, eta_xs: 0.34}, expect: 0.17}

- quantity: transverse_factor
  title: Athwartships motion factor
  symbol: eta_y
  clause: 130-2-g.1
  inputs: {condition: condition, eta_ys: storm_transverse_factor, eta_ym: moderate_transverse_factor,
           eta_yr: rast_transverse_factor}
  cases:
    - {when: condition == 'storm', formula: eta_ys}
    - {when: "condition in ('landing', 'moderate')", formula: eta_ym}
    - {when: condition == 'rast', formula: eta_yr}
  examples:
    - {source: Appendix H, given: {condition: moderate, eta_ys: 0.99}, expect: 0.50}

- quantity: vertical_factor
  title: Vertical motion factor
  symbol: eta_z
  range: {at_least: 1, reason: It includes gravity.}
  clause: 130-2-g.1
  note: A landing takes the moderate sea's factor for the deck's own weight, as Appendix H does.
  inputs: {condition: condition, eta_zs: storm_vertical_factor, eta_zm: moderate_vertical_factor,
           eta_zr: rast_vertical_factor}
  cases:
    - {when: condition == 'storm', formula: eta_zs}
    - {when: "condition in ('landing', 'moderate')", formula: eta_zm}
    - {when: condition == 'rast', formula: eta_zr}
  examples:
    - {source: Appendix H, given: {condition: landing, eta_zs: 2.00}, expect: 1.50}

# Where the motion factors come from a ship's particulars, no ship specification prints them, so the report does.

- listing: storm-motion
  title: Ship motion in the storm sea
  clause: 130-2-g.1
  subject: deck
  tags: [loads]
  inputs: {source: motion_source}
  applies: source == 'particulars'
  columns: [storm_sea_state, storm.roll_angle, roll_period, storm.pitch_angle, pitch_period, storm.heave_acceleration,
            storm.surge_acceleration]

- listing: motion-factors
  title: Motion factors from the ship's particulars
  clause: 130-2-g.1
  subject: deck
  tags: [loads]
  inputs: {source: motion_source}
  applies: source == 'particulars'
  columns: [distance_x, distance_y, distance_z, storm_longitudinal_factor, storm_transverse_factor, storm_vertical_factor,
            moderate_longitudinal_factor, moderate_transverse_factor, moderate_vertical_factor]
