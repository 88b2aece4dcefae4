- record: landing_gear
  title: Gear
  note: One gear, or one end of a skid. A skid needs only its landing load.
  fields:
    station: {unit: in, symbol: x, spellings: [arm, fuselage_station],
              note: "From the aircraft's datum. With the other gear's, it replaces the wheelbase."}
    wheels: {choices: [single, dual], synonyms: {twin: dual, double: dual, two: dual, "2": dual, one: single, "1": single}}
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
    bottoming_load: {unit: kip, symbol: P_b, title: Tire bottoming load, above: 0, usual: [0.5 kip, 100 kip],
                     spellings: [tire_bottoming_load, tyre_bottoming_load], note: Needed only with a footprint table.}
    tire_pressure: {unit: psi, symbol: P_o, above: 0, usual: [30 psi, 400 psi], spellings: [tyre_pressure, inflation_pressure],
                    note: "The highest in service. It sizes the patch, or limits the footprint."}
    footprint: {record: footprint, spellings: [tire_footprint, tyre_footprint, contact_patch, tire_print, tyre_print]}
  checks:
    - require: wheels != 'dual' or footprint.width <= wheel_spacing
      message: the footprint is wider than the wheel spacing; give that of one tire

- record: sail
  title: Sail
  fields:
    sail_area: {unit: ft^2, symbol: a_s, above: 0, usual: [20 ft^2, 2000 ft^2]}
    pressure_height: {unit: in, symbol: Z_P, title: Height of the centre of pressure, above: 0, usual: [20 in, 250 in],
                      spellings: [centre_of_pressure_height, center_of_pressure_height]}

- record: aircraft
  describes: load
  title: Aircraft
  library: aircraft
  if_unknown: |
    Another type's figures need not be on the safe side. Add these lines to the spec, and fill them in with their units:
    aircraft:
      - name: "{name}"
        maximum_weight:
        parking_weight:  # as stowed; the maximum is on the safe side
        cg_height:       # above the deck
        cg_station:      # this and the gears' stations run from one datum
        track:           # between the main gears
        main_gear: {station: , wheels: , tire_pressure: }       # wheels are single, or twin with a wheel_spacing
        auxiliary_gear: {station: , wheels: , tire_pressure: }  # the nose or tail gear
        unfolded: {sail_area: , pressure_height: }              # the side area, and the height of its centre
        folded: {sail_area: , pressure_height: }
        tiedown: {height: , offset: , angle: }                  # its point on the aircraft, and its angle to the deck
  fields:
    skids: {type: boolean, title: Stands on skids, default: "false", note: The main gear is then the forward crossbar.}
    probe: {type: boolean, title: Has a RAST probe, note: "If not given, the RAST sea is checked at every RAST spot."}
    maximum_weight:
      unit: kip
      symbol: W_M
      above: 0
      usual: [1 kip, 150 kip]
      spellings: [maximum_takeoff_weight, maximum_take_off_weight, max_takeoff_weight, maximum_takeoff_mass,
                  maximum_take_off_mass, maximum_gross_weight, maximum_all_up_weight, maximum_all_up_mass, max_weight, mtow, mtom]
    parking_weight: {unit: kip, symbol: W_P, above: 0, usual: [1 kip, 150 kip], spellings: [parked_weight, parking_mass]}
    data_sheet:
      title: Data sheet
      note: In the library only. It shows whether the aircraft has been made heavier.
      whole: true
      fields:
        maximum: {unit: kip, symbol: W_S, title: Maximum weight, required: true, above: 0}
        parking: {unit: kip, symbol: W_PS, title: Parking weight, required: true, above: 0}
    cg_height: {unit: in, symbol: Z_G, title: Height of the centre of gravity, above: 0, usual: [20 in, 250 in],
                spellings: [centre_of_gravity_height, center_of_gravity_height, cog_height]}
    cg_station: {unit: in, symbol: x_G, title: Station of the centre of gravity,
                 spellings: [centre_of_gravity_station, center_of_gravity_station, cog_station, cg_arm],
                 note: "From the same datum as the stations of the gears. It replaces the cg_offset."}
    cg_offset: {unit: in, symbol: X_G, title: Main gear to centre of gravity, above: 0, usual: [5 in, 250 in],
                spellings: [centre_of_gravity_offset, center_of_gravity_offset, cog_offset]}
    wheelbase: {unit: in, symbol: r, title: Main gear to auxiliary gear, above: 0, usual: [40 in, 600 in],
                spellings: [wheel_base]}
    track: {unit: in, symbol: s, title: Distance between main gear or skids, above: 0, usual: [40 in, 300 in],
            spellings: [wheel_track, tread, undercarriage_track]}
    tiedown:
      title: Storm tiedown
      spellings: [tie_down, lashing]
      fields:
        height: {unit: in, symbol: Z_T, at_least: 0}
        offset: {unit: in, symbol: Y_T, title: Distance from the centreline, at_least: 0}
        angle: {unit: deg, symbol: Omega, title: Angle to the deck, above: 0, below: 90 deg}
    unfolded: {record: sail, title: Unfolded, spellings: [spread]}
    folded: {record: sail, title: Folded}
    main_gear: {record: landing_gear, title: Main gear, spellings: [main_undercarriage, main_landing_gear, main_wheels]}
    auxiliary_gear:
      record: landing_gear
      title: Auxiliary gear
      note: The nose or tail gear, or the aft crossbar.
      spellings: [nose_gear, tail_gear, nose_undercarriage, tail_undercarriage, nose_landing_gear, tail_landing_gear,
                  nose_wheel, tail_wheel]
  checks:
    - {require: cg_offset < wheelbase, message: the centre of gravity is outside the gears}
    - require: given(main_gear.station) == given(auxiliary_gear.station) and (given(main_gear.station) or not given(cg_station))
      message: give the station of both gears, from the same datum as any cg_station
    - require: (cg_station - main_gear.station) * (auxiliary_gear.station - cg_station) > 0
      message: the station of the centre of gravity is not between those of the gears
    - require: given(cg_station) or cg_offset < abs(auxiliary_gear.station - main_gear.station)
      message: the centre of gravity is outside the stations of the gears
    # An aircraft with a data sheet is based on one of the library's, whose distances its stations replace.
    - require: given(data_sheet) or abs(abs(auxiliary_gear.station - main_gear.station) - wheelbase) <= 0.01 * wheelbase
      message: the wheelbase and the stations of the gears disagree; give only one or the other
    - require: given(data_sheet) or abs(abs(cg_station - main_gear.station) - cg_offset) <= 0.01 * cg_offset
      message: the cg_offset and the cg_station disagree; give only one
    - {require: parking_weight <= maximum_weight, message: the parking weight is above the maximum weight}
    - require: not skids or not (given(main_gear.wheels) or given(auxiliary_gear.wheels))
      message: an aircraft on skids has no wheels
    - require: >-
        not skids or not (given(main_gear.tire_pressure) or given(auxiliary_gear.tire_pressure)
        or given(main_gear.footprint.length) or given(auxiliary_gear.footprint.length))
      message: an aircraft on skids has no tires; 130-2-l sets the footprint of a skid
