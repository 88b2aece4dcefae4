- record: landing_gear
  title: Gear
  note: One gear, or one end of a skid. A skid needs only its landing load.
  fields:
    wheels: {choices: [single, dual]}
    wheel_spacing: {unit: in, symbol: "b'", title: Dual wheel spacing, above: 0, usual: [4 in, 40 in]}
    landing_load:
      unit: kip
      symbol: R_L
      title: Nominal landing load
      above: 0
      usual: [0.5 kip, 150 kip]
      note: If not given, it is estimated from the static load.
    data_sheet:
      title: Data sheet
      note: In the library only. It shows whether an aircraft made heavier still has the lighter one's landing load.
      whole: true
      fields:
        landing_load: {unit: kip, symbol: R_S, required: true, above: 0}
    bottoming_load: {unit: kip, symbol: P_b, title: Tire bottoming load, above: 0, usual: [0.5 kip, 100 kip]}
    footprint: {record: footprint}

- record: sail
  title: Sail
  fields:
    sail_area: {unit: ft^2, symbol: a_s, above: 0, usual: [20 ft^2, 2000 ft^2]}
    pressure_height: {unit: in, symbol: Z_P, title: Height of the centre of pressure, above: 0, usual: [20 in, 250 in]}

- record: aircraft
  title: Aircraft
  library: aircraft
  fields:
    skids: {type: boolean, title: Stands on skids, default: "false", note: The main gear is then the forward crossbar.}
    probe: {type: boolean, title: Has a RAST probe, note: "If not given, the RAST sea is checked at every RAST spot."}
    maximum_weight: {unit: kip, symbol: W_M, above: 0, usual: [1 kip, 150 kip]}
    parking_weight: {unit: kip, symbol: W_P, above: 0, usual: [1 kip, 150 kip]}
    data_sheet:
      title: Data sheet
      note: In the library only. It shows whether the aircraft has been made heavier.
      whole: true
      fields:
        maximum: {unit: kip, symbol: W_S, title: Maximum weight, required: true, above: 0}
        parking: {unit: kip, symbol: W_PS, title: Parking weight, required: true, above: 0}
    cg_height: {unit: in, symbol: Z_G, title: Height of the centre of gravity, above: 0, usual: [20 in, 250 in]}
    cg_offset: {unit: in, symbol: X_G, title: Main gear to centre of gravity, above: 0, usual: [5 in, 250 in]}
    wheelbase: {unit: in, symbol: r, title: Main gear to auxiliary gear, above: 0, usual: [40 in, 600 in]}
    track: {unit: in, symbol: s, title: Distance between main gear or skids, above: 0, usual: [40 in, 300 in]}
    tiedown:
      title: Storm tiedown
      fields:
        height: {unit: in, symbol: Z_T, at_least: 0}
        offset: {unit: in, symbol: Y_T, title: Distance from the centreline, at_least: 0}
        angle: {unit: deg, symbol: Omega, title: Angle to the deck, above: 0, below: 90 deg}
    unfolded: {record: sail, title: Unfolded}
    folded: {record: sail, title: Folded}
    main_gear: {record: landing_gear, title: Main gear}
    auxiliary_gear: {record: landing_gear, title: Auxiliary gear, note: "The nose or tail gear, or the aft crossbar."}
  checks:
    - {require: cg_offset < wheelbase, message: the centre of gravity is outside the gears}
    - {require: parking_weight <= maximum_weight, message: the parking weight is above the maximum weight}
    - require: not skids or not (given(main_gear.wheels) or given(auxiliary_gear.wheels))
      message: an aircraft on skids has no wheels
