- defaults: {clause: 130-2-g.1}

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

- for_each: [x, direction, sides, distance]
  rows: [[x, longitudinal, Forward and aft, 350 ft], [y, transverse, Port and starboard, 30 ft]]
  entries:
    - quantity: distance_<x>
      title: <Direction> distance from the centre of motion
      symbol: <X>
      unit: ft
      inputs: {<x>: spot.<x>}
      formula: abs(<x>)
      examples:
        - {source: <sides> count alike, given: {<x>: -<distance>}, expect: <distance>}

- quantity: distance_z
  title: Vertical distance from the centre of motion to the aircraft's centre of gravity
  symbol: Z
  unit: ft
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

- for_each: [direction, words, eta, L, load, range, terms, expect]
  rows:
    - [longitudinal, Fore-and-aft, eta_x, L_fx, longitudinal, "",
       {c_0: 0.20, c_X: 0.0002 /ft, c_Z: 0.002 /ft, <<: &spot {X: 350 ft, Y: 0 ft, Z: 35 ft}}, 0.34]
    - [transverse, Athwartships, eta_y, L_fy, transverse, "",
       {c_0: 0.50, c_X: 0.001 /ft, c_Y: 0.002 /ft, c_Z: 0.004 /ft, <<: *spot}, 0.99]
    - [vertical, Vertical, eta_z, L_fd, downward, &gravity {at_least: 1, reason: It includes gravity.},
       {c_0: 1.30, c_X: 0.002 /ft, c_Y: 0.004 /ft, <<: *spot}, 2.00]
  entries:
    - quantity: storm_<direction>_factor
      title: <words> motion factor, storm sea
      symbol: <eta>s
      range: <range>
      inputs: {c_0: motion.storm.<direction>.constant, c_X: motion.storm.<direction>.per_x,
               c_Y: motion.storm.<direction>.per_y, c_Z: motion.storm.<direction>.per_z,
               X: distance_x, Y: distance_y, Z: distance_z, source: motion_source, <L>: storm.<load>_load_factor}
      by: source
      cases:
        - {for: equations, formula: c_0 + c_X * X + c_Y * Y + c_Z * Z}
        - {for: particulars, formula: <L>}
        - {for: neither, formula: "max(c_0, <L>)"}
      examples:
        - {source: Appendix H, given: <terms>, expect: <expect>}

- for_each: [id, from the storm, direction, words, eta, range, storm, moderate]
  rows:
    - [G.1-1, eta_xs / 2, longitudinal, Fore-and-aft, eta_x, "", 0.34, 0.17]
    - [G.1-2, eta_ys / 2, transverse, Athwartships, eta_y, "", 0.99, 0.50]
    - [G.1-3, (1 + eta_zs) / 2, vertical, Vertical, eta_z, *gravity, 2.00, 1.50]
  entries:
    - quantity: moderate_<direction>_factor
      title: <words> motion factor, moderate sea
      symbol: <eta>m
      range: <range>
      inputs: {equation: motion.moderate.<direction>, <eta>s: storm_<direction>_factor,
               c_0: motion.moderate.<direction>.constant, c_X: motion.moderate.<direction>.per_x,
               c_Y: motion.moderate.<direction>.per_y, c_Z: motion.moderate.<direction>.per_z,
               X: distance_x, Y: distance_y, Z: distance_z}
      cases:
        - {id: <id>, when: not given(equation), formula: <from the storm>}
        - {when: given(equation), formula: c_0 + c_X * X + c_Y * Y + c_Z * Z}
      examples:
        - {source: Appendix H, given: {<eta>s: <storm>}, expect: <moderate>}
        - {source: Arithmetic, given: {c_0: 1.1, c_X: 0.001 /ft, c_Y: 0.002 /ft, c_Z: 0.003 /ft, X: 100 ft, Y: 10 ft, Z: 20 ft},
           expect: 1.280}

- for_each: [direction, words, eta, range, condition, storm, expect, note]
  rows:
    - [longitudinal, Fore-and-aft, eta_x, "", moderate, 0.34, 0.17, ""]
    - [transverse, Athwartships, eta_y, "", moderate, 0.99, 0.50, ""]
    - [vertical, Vertical, eta_z, *gravity, landing, 2.00, 1.50,
       "A landing takes the moderate sea's factor for the deck's own weight, as Appendix H does."]
  entries:
    - quantity: <direction>_factor
      title: <words> motion factor
      symbol: <eta>
      range: <range>
      note: <note>
      inputs: {condition: condition}
      by: condition
      cases:
        - {for: storm, formula: <eta>s, inputs: {<eta>s: storm_<direction>_factor}}
        - {for: [landing, moderate], formula: <eta>m, inputs: {<eta>m: moderate_<direction>_factor}}
        - {for: rast, formula: <eta>r, inputs: {<eta>r: rast_<direction>_factor}}
      examples:
        - {source: Appendix H, given: {condition: <condition>, <eta>s: <storm>}, expect: <expect>}

# Where the motion factors come from a ship's particulars, no ship specification prints them, so the report does.

- listing: storm-motion
  title: Ship motion in the storm sea
  subject: deck
  tags: [loads]
  inputs: {source: motion_source}
  applies: source == 'particulars'
  columns: [storm_sea_state, storm.roll_angle, roll_period, storm.pitch_angle, pitch_period, storm.heave_acceleration,
            storm.surge_acceleration]

- listing: motion-factors
  title: Motion factors from the ship's particulars
  subject: deck
  tags: [loads]
  inputs: {source: motion_source}
  applies: source == 'particulars'
  columns: [distance_x, distance_y, distance_z, storm_longitudinal_factor, storm_transverse_factor, storm_vertical_factor,
            moderate_longitudinal_factor, moderate_transverse_factor, moderate_vertical_factor]
