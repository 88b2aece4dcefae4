# The calculation of Appendix 10.3. It runs once for each condition and weight; every entry takes a result of that run.

- axis: hull_point
  title: Point along the hull, from the bow
  values: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28,
           29, 30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40]

- axis: impact_instant
  title: Instant of an impact
  values: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28,
           29, 30]

- {axis: impact_measure, title: Load that is greatest, choices: [moment, pressure, acceleration]}

- quantity: impact_measure_number
  title: Number of the load that is greatest
  inputs: {measure: impact_measure}
  table: {keys: [measure], rows: [[moment, 0], [pressure, 1], [acceleration, 2]]}

- quantity: hull_point_x
  title: Distance from the bow
  symbol: x
  unit: ft
  inputs: {i: hull_point, L: craft.length}
  formula: i * L / 40
  examples:
    - {source: The last point is the stern, given: {i: 40, L: 120 ft}, expect: 120 ft}

- quantity: impact_top_height
  title: Height up to which accelerations are enveloped
  symbol: z_T
  unit: ft
  clause: 3.3.1.4
  note: The top of the highest item of the weight list, and at least the weather deck.
  inputs: {z: item.z, d: item.height, h: craft.deck_height}
  formula: max(z + d / 2, h)
  largest_over: [item]

- quantity: is_impact_weight
  title: Impacts are investigated at this weight
  type: boolean
  clause: 3.3.1.3.1
  inputs: {loading: loading}
  formula: loading in ('maximum', 'minimum')

- quantity: is_impact_swept
  title: The condition is investigated at this weight
  type: boolean
  note: A given envelope is held against the impact of 3.3.1.3.5 at the maximum weight.
  inputs: {swept: is_impact_weight, own: has_own_envelope, condition: impact_condition, loading: loading}
  formula: swept and (not own or condition == 'maneuver' and loading == 'maximum')

- quantity: swept_impacts
  title: Impacts investigated
  note: Cases in which the hull misses the wave are not counted.
  symbol: N
  range: not-negative
  method: wave_impacts.count
  <<: &sweep
    clause: "10.3"
    basis: derived
    reason: >-
      Appendix 10.3 describes its program and does not print it. The method is rebuilt from that description and from
      mechanics. No trial data were available to check it against.
    applies: is_swept
    otherwise: 3.3.1.3.1 asks for impacts at the maximum and minimum weights only, and a given envelope is held against the maneuver
    over: [station, item, foil, pitch_step, roll_step, contact_step, wave_step, emergence_step, hull_point,
           impact_instant, impact_measure]
    inputs:
      is_swept: is_impact_swept
      length: craft.length
      beam: craft.beam
      top_height: impact_top_height
      station_x: station.x
      keel_height: station.keel_height
      deadrise: station.deadrise
      chine_half_beam: station.chine_half_beam
      item_weight: item_weight
      item_start: item.forward_end
      item_end: item.aft_end
      centre_x: longitudinal_centre
      centre_z: vertical_centre
      roll_inertia: roll_inertia
      pitch_inertia: pitch_inertia
      yaw_inertia: yaw_inertia
      foil_x: foil.x
      foil_y: impact_foil_arm
      foil_depth: foil.strut.length
      foil_count: impact_foil_count
      foil_lift: support_reaction
      lift_slope: impact_lift_slope
      height_gain: impact_height_gain
      sink_gain: impact_sink_gain
      pitch_gain: impact_pitch_gain
      roll_gain: impact_roll_gain
      speed: impact_speed
      sink_speed: impact_sink_speed
      broach: is_broach
      pitches: swept_pitch
      rolls: swept_roll
      contacts: swept_contact
      emergences: swept_emergence
      wave_height: design_wave_height
      wave_lengths: swept_wave_length
      further_wave_lengths: further_wave_length
      steepest_wave: wave_slope_limit
      density: impact_water_density
      gravity: gravity
      low_deadrise: low_deadrise_limit
      least_deadrise: least_wedge_deadrise
      low_constant: low_deadrise_constant
      low_linear: low_deadrise_linear
      low_square: low_deadrise_square
      duration: impact_duration
      greatest_turn: impact_turn_limit
      refinement: impact_refinement
      searches: impact_searches
      girder_factor: girder_magnification
      points: hull_point
      instants: impact_instant
      measures: impact_measure_number

- {quantity: impacts_cut_short, range: not-negative, title: Impacts cut short, symbol: N_c, method: wave_impacts.cut_short, <<: *sweep}

# The greatest of all the condition's impacts, at each point.
- {quantity: swept_pressure, range: not-negative, title: Pressure in the condition, symbol: p_I, unit: psi,
   method: wave_impacts.pressure, <<: *sweep}
- {quantity: swept_sagging_moment, range: not-negative, title: Sagging moment in the condition, symbol: M_IS, unit: ft*kip,
   method: wave_impacts.sagging_moment, <<: *sweep}
- {quantity: swept_hogging_moment, range: not-negative, title: Hogging moment in the condition, symbol: M_IH, unit: ft*kip,
   method: wave_impacts.hogging_moment, <<: *sweep}
- {quantity: swept_shear, range: not-negative, title: Vertical shear in the condition, symbol: V_I, unit: kip,
   method: wave_impacts.shear, <<: *sweep}
- {quantity: swept_lateral_moment, range: not-negative, title: Lateral moment in the condition, symbol: M_IL, unit: ft*kip,
   method: wave_impacts.lateral_moment, <<: *sweep}
- {quantity: swept_lateral_shear, range: not-negative, title: Lateral shear in the condition, symbol: V_IL, unit: kip,
   method: wave_impacts.lateral_shear, <<: *sweep}
- {quantity: swept_torque, range: not-negative, title: Torque in the condition, symbol: T_I, unit: ft*kip,
   method: wave_impacts.torque, <<: *sweep}
- {quantity: swept_upward_acceleration, range: not-negative, title: Upward acceleration in the condition, symbol: a_U, unit: g,
   method: wave_impacts.upward_acceleration, <<: *sweep}
- {quantity: swept_downward_acceleration, range: not-negative, title: Downward acceleration in the condition, symbol: a_D, unit: g,
   method: wave_impacts.downward_acceleration, <<: *sweep}
- {quantity: swept_lateral_acceleration, range: not-negative, title: Lateral acceleration in the condition, symbol: a_Y, unit: g,
   method: wave_impacts.lateral_acceleration, <<: *sweep}
- {quantity: swept_surge_acceleration, range: not-negative, title: Surge acceleration in the condition, symbol: a_X, unit: g,
   method: wave_impacts.surge_acceleration, <<: *sweep}

# The same, with the part that is due to the foils divided by the girder's dynamic factor, so that it escapes it.
- {quantity: swept_sagging_moment_apart, range: not-negative, title: Sagging moment with the foils' forces unmagnified,
   symbol: M_IS, unit: ft*kip, method: wave_impacts.sagging_moment_apart, <<: *sweep}
- {quantity: swept_hogging_moment_apart, range: not-negative, title: Hogging moment with the foils' forces unmagnified,
   symbol: M_IH, unit: ft*kip, method: wave_impacts.hogging_moment_apart, <<: *sweep}
- {quantity: swept_shear_apart, range: not-negative, title: Vertical shear with the foils' forces unmagnified,
   symbol: V_I, unit: kip, method: wave_impacts.shear_apart, <<: *sweep}
- {quantity: swept_lateral_moment_apart, range: not-negative, title: Lateral moment with the foils' forces unmagnified,
   symbol: M_IL, unit: ft*kip, method: wave_impacts.lateral_moment_apart, <<: *sweep}
- {quantity: swept_lateral_shear_apart, range: not-negative, title: Lateral shear with the foils' forces unmagnified,
   symbol: V_IL, unit: kip, method: wave_impacts.lateral_shear_apart, <<: *sweep}
- {quantity: swept_torque_apart, range: not-negative, title: Torque with the foils' forces unmagnified,
   symbol: T_I, unit: ft*kip, method: wave_impacts.torque_apart, <<: *sweep}

# The greatest at any instant of any of them.
- {quantity: peak_pitch, range: any, title: Greatest pitch reached, symbol: theta, unit: deg,
   method: wave_impacts.greatest_pitch, <<: *sweep}
- {quantity: peak_roll, range: not-negative, title: Greatest roll reached, symbol: phi, unit: deg,
   method: wave_impacts.greatest_roll, <<: *sweep}
- {quantity: peak_roll_acceleration, range: not-negative, title: Roll acceleration, symbol: alpha_x, unit: rad/s^2,
   method: wave_impacts.greatest_roll_acceleration, <<: *sweep}
- {quantity: peak_pitch_acceleration, range: not-negative, title: Pitch acceleration, symbol: alpha_y, unit: rad/s^2,
   method: wave_impacts.greatest_pitch_acceleration, <<: *sweep}
- {quantity: peak_yaw_acceleration, range: not-negative, title: Yaw acceleration, symbol: alpha_z, unit: rad/s^2,
   method: wave_impacts.greatest_yaw_acceleration, <<: *sweep}

# The impact in which each measure is greatest, with the attitude and sink speed at which the hull meets the water.
- {quantity: governing_pitch, range: any, title: Pitch, symbol: theta, unit: deg, method: wave_impacts.case_pitch, <<: *sweep}
- {quantity: governing_roll, range: any, title: Roll, symbol: phi, unit: deg, method: wave_impacts.case_roll, <<: *sweep}
- {quantity: governing_sink_speed, range: any, title: Sink speed, symbol: V_z, unit: ft/s,
   method: wave_impacts.case_sink_speed, <<: *sweep}
- {quantity: governing_wave_length, range: positive, title: Wave length, symbol: lambda, unit: ft,
   method: wave_impacts.case_wave_length, <<: *sweep}
- {quantity: governing_contact, range: any, title: Greatest force at, symbol: x_c, unit: ft,
   method: wave_impacts.case_contact, <<: *sweep}
- {quantity: governing_moment, range: not-negative, title: Vertical moment, symbol: M, unit: ft*kip,
   method: wave_impacts.case_moment, <<: *sweep}
- {quantity: governing_pressure, range: not-negative, title: Pressure, symbol: p, unit: psi, method: wave_impacts.case_pressure, <<: *sweep}
- {quantity: governing_acceleration, range: any, title: Upward acceleration, symbol: a, unit: g,
   method: wave_impacts.case_acceleration, <<: *sweep}

# The history of the impact with the greatest vertical moment.
- {quantity: history_time, range: not-negative, title: Time, symbol: t, unit: s, method: wave_impacts.history_time, <<: *sweep}
- {quantity: history_vertical_force, range: any, title: Vertical force, symbol: F_z, unit: kip,
   method: wave_impacts.history_vertical_force, <<: *sweep}
- {quantity: history_lateral_force, range: any, title: Lateral force, symbol: F_y, unit: kip,
   method: wave_impacts.history_lateral_force, <<: *sweep}
- {quantity: history_moment, range: not-negative, title: Greatest vertical moment, symbol: M, unit: ft*kip,
   method: wave_impacts.history_moment, <<: *sweep}
- {quantity: history_pressure, range: not-negative, title: Greatest pressure, symbol: p, unit: psi,
   method: wave_impacts.history_pressure, <<: *sweep}
- {quantity: history_centre_acceleration, range: any, title: Acceleration at the centre, symbol: a_G, unit: g,
   method: wave_impacts.history_centre_acceleration, <<: *sweep}
- {quantity: history_bow_acceleration, range: any, title: Acceleration at the bow, symbol: a_B, unit: g,
   method: wave_impacts.history_bow_acceleration, <<: *sweep}
- {quantity: history_sink_speed, range: any, title: Sink speed, symbol: V_z, unit: ft/s,
   method: wave_impacts.history_sink_speed, <<: *sweep}
- {quantity: history_pitch, range: any, title: Pitch, symbol: theta, unit: deg, method: wave_impacts.history_pitch, <<: *sweep}
- {quantity: history_roll, range: any, title: Roll, symbol: phi, unit: deg, method: wave_impacts.history_roll, <<: *sweep}
