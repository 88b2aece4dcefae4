# Motion and load factors against sea state, as in the MTMC report's Figure 5. Amplitudes come from the tables alone.

- defaults: {clause: MTMC III.C}

- {axis: seaway, title: Sea state, symbol: SS, values: [4, 5, 6, 7, 8]}

- for_each: [x, direction]
  rows: [[x, longitudinal], [y, transverse], [z, vertical]]
  entries:
    - quantity: cargo_reach_<x>
      title: Greatest <direction> distance of any cargo
      symbol: <X>_c
      unit: ft
      inputs: {<x>: item.<x>}
      applies: given(<x>)
      formula: abs(<x>)
      largest_over: [item]
      examples:
        - {source: Arithmetic, given: {<x>: [10 ft, -30 ft]}, expect: 30 ft}

    - quantity: plotted_<x>
      title: <Direction> distance of the farthest stowage
      symbol: <x>
      unit: ft
      range: any
      inputs: {<x>_own: stowage.<x>, <X>_c: cargo_reach_<x>}
      given_by: <x>_own
      formula: <X>_c
      examples:
        - {source: Arithmetic, given: {item.<x>: [10 ft, -30 ft]}, expect: 30 ft}

- use: ship-motion
  as: sweep
  title: by sea state
  with:
    sea.sea_state: seaway
    roll_angle: sweep.tabulated_roll_angle
    pitch_angle: sweep.tabulated_pitch_angle
    heave_acceleration: sweep.tabulated_heave_acceleration
    surge_acceleration: sweep.tabulated_surge_acceleration
    x: plotted_x
    y: plotted_y
    z: plotted_z

- listing: motion-by-sea-state
  title: Ship motion by sea state
  clause: MTMC III.A
  note: From the sea-state tables. Amplitudes that the spec gives for one sea are not used here.
  subject: ship
  tags: [loads]
  inputs: {L: ship.length, B: ship.beam}
  applies: given(L) and given(B)
  columns: [sweep.least_wave_height, sweep.greatest_wave_height, sweep.roll_angle, roll_period, sweep.pitch_angle, pitch_period,
            sweep.heave_acceleration, sweep.surge_acceleration]

- listing: load-factors-by-sea-state
  title: Load factors against sea state, at the farthest stowage
  note: >-
    At the stowage position if the spec gives one, or else at the greatest x, y and z of the cargo. Amplitudes are
    from the sea-state tables. An upward factor below zero is uplift.
  subject: ship
  tags: [loads]
  inputs: {L: ship.length, B: ship.beam, X: plotted_x}
  applies: given(L) and given(B) and applies(X)
  columns: [seaway, sweep.transverse_load_factor, sweep.longitudinal_load_factor, sweep.downward_load_factor,
            sweep.upward_load_factor]
  charts:
    - x: seaway
      y: [sweep.transverse_load_factor, sweep.longitudinal_load_factor, sweep.downward_load_factor, sweep.upward_load_factor]
