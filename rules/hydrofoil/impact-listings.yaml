# `scantling impact` prints the listings tagged `impact`, and with --all or --json those tagged `impact-detail` too.

- quantity: is_impact_calculated
  title: Impacts are calculated at this weight
  type: boolean
  inputs: {own: has_own_envelope, swept: is_impact_weight}
  formula: swept and not own

- {quantity: weight_impact_moment, title: Greatest vertical moment at the weight, unit: ft*kip,
   inputs: {M: governing_moment}, formula: M, largest_over: [impact_measure]}
- {quantity: condition_impact_moment, title: Greatest vertical moment in the condition, unit: ft*kip,
   inputs: {M: weight_impact_moment}, formula: M, largest_over: [loading]}
- {quantity: condition_impact_pressure, title: Greatest pressure in the condition, unit: psi,
   inputs: {p: governing_pressure}, formula: p, largest_over: [loading, impact_measure]}
- {quantity: condition_impact_acceleration, range: not-negative, title: Greatest upward acceleration in the condition, unit: g,
   inputs: {a: governing_acceleration}, formula: a, largest_over: [loading, impact_measure]}

- quantity: is_governing_impact
  title: The impact governs its condition
  type: boolean
  inputs: {measure: impact_measure, M: governing_moment, M_C: condition_impact_moment, p: governing_pressure,
           p_C: condition_impact_pressure, a: governing_acceleration, a_C: condition_impact_acceleration}
  cases:
    - {when: measure == 'moment', formula: M == M_C}
    - {when: measure == 'pressure', formula: p == p_C}
    - {when: measure == 'acceleration', formula: a == a_C}

- listing: impact-conditions
  title: Wave impacts investigated
  clause: 3.3.1.3.1
  subject: craft
  tags: [loads, impact]
  inputs: {calculated: is_impact_calculated}
  applies: calculated
  columns: [design_weight, impact_speed, impact_sink_speed, least_impact_pitch, greatest_impact_pitch,
            greatest_impact_roll, design_wave_height, swept_impacts, impacts_cut_short]

- listing: impact-takeoff
  title: Rough water takeoff
  clause: 3.3.1.3.2
  applies: calculated and governs and condition == 'takeoff'
  <<: &governing_cases
    note: The impacts with the greatest moment, pressure and acceleration, as they meet the water. Loads are unfactored.
    subject: craft
    tags: [loads, impact]
    inputs: {calculated: is_impact_calculated, governs: is_governing_impact, condition: impact_condition}
    columns: [governing_pitch, governing_roll, governing_sink_speed, governing_wave_length, governing_contact,
              governing_moment, governing_pressure, governing_acceleration]

- listing: impact-landing
  title: Emergency landing
  clause: 3.3.1.3.3
  applies: calculated and governs and condition == 'landing'
  <<: *governing_cases

- listing: impact-broach
  title: Rough water broach
  clause: 3.3.1.3.4
  applies: calculated and governs and condition == 'broach'
  <<: *governing_cases

- listing: impact-maneuver
  title: Rough water maneuver
  clause: 3.3.1.3.5
  applies: calculated and governs and condition == 'maneuver'
  <<: *governing_cases

- listing: impact-girder-envelope
  title: Envelope of hull girder loads from wave impacts
  clause: 3.3.3.3
  <<: &envelope
    note: Increments on steady flight, with no dynamic or safety factor.
    subject: craft
    tags: [loads, impact-detail]
    inputs: {own: has_own_envelope, p: enveloped_pressure}
    applies: not own and p >= 0
    name_governing: true
  columns: [hull_point_x, enveloped_sagging_moment, enveloped_hogging_moment, enveloped_lateral_moment, enveloped_shear,
            enveloped_lateral_shear, enveloped_torque]
  charts:
    - {x: hull_point_x, y: [enveloped_sagging_moment, enveloped_hogging_moment, enveloped_lateral_moment, enveloped_torque]}
    - {x: hull_point_x, y: [enveloped_shear, enveloped_lateral_shear]}

- listing: impact-local-envelope
  title: Envelope of pressure and acceleration from wave impacts
  clause: 3.3.1.4
  <<: *envelope
  columns: [hull_point_x, enveloped_pressure, enveloped_upward_acceleration, enveloped_downward_acceleration,
            enveloped_lateral_acceleration, enveloped_surge_acceleration]
  charts:
    - {x: hull_point_x, y: enveloped_pressure}
    - x: hull_point_x
      y: [enveloped_upward_acceleration, enveloped_downward_acceleration, enveloped_lateral_acceleration,
          enveloped_surge_acceleration]

- listing: impact-motions
  title: Greatest attitudes and angular accelerations in wave impacts
  clause: 3.3.1.4
  note: Unfactored. The angular accelerations carry the envelope to anything higher than it reaches.
  subject: craft
  tags: [loads, impact-detail]
  inputs: {calculated: is_impact_calculated, N: swept_impacts}
  applies: calculated and N >= 0
  columns: [peak_pitch, peak_roll, peak_roll_acceleration, peak_pitch_acceleration, peak_yaw_acceleration,
            impact_top_height]

- listing: impact-histories
  title: History of the impact with the greatest moment in each condition
  clause: "10.3"
  note: Unfactored. The forces are the water's on the hull, and a sagging moment is positive.
  subject: craft
  tags: [loads, impact-detail]
  inputs: {calculated: is_impact_calculated, M: weight_impact_moment, M_C: condition_impact_moment}
  applies: calculated and M == M_C
  columns: [history_time, history_vertical_force, history_lateral_force, history_moment, history_pressure,
            history_centre_acceleration, history_bow_acceleration, history_sink_speed, history_pitch, history_roll]
  charts:
    - {x: history_time, y: history_vertical_force}
    - {x: history_time, y: history_moment}
    - {x: history_time, y: history_pressure}
    - {x: history_time, y: history_centre_acceleration}
    - {x: history_time, y: history_bow_acceleration}
    - {x: history_time, y: history_pitch}

- listing: impact-given-envelope
  title: Wave impact envelope, as given
  clause: 3.3.1.3
  note: It takes the place of the calculation of Appendix 10.3. Increments on steady flight, unfactored.
  subject: craft
  tags: [loads, impact]
  inputs: {own: has_own_envelope}
  applies: own
  columns: [impact_point.x, impact_point.pressure, impact_point.sagging_moment, impact_point.hogging_moment,
            impact_point.shear, impact_point.lateral_moment, impact_point.lateral_shear,
            impact_point.upward_acceleration, impact_point.downward_acceleration, impact_point.lateral_acceleration,
            impact_point.surge_acceleration]
  charts:
    - {x: impact_point.x, y: [impact_point.sagging_moment, impact_point.hogging_moment, impact_point.lateral_moment]}
    - {x: impact_point.x, y: impact_point.pressure}

- listing: impact-held-against
  title: Envelope of the rough water maneuver, which the given one is held against
  clause: 3.3.1.3.5
  note: By Appendix 10.3 at the maximum weight and the greatest pitch and roll. Increments on steady flight, unfactored.
  subject: craft
  tags: [loads, impact-detail]
  inputs: {own: has_own_envelope, p: enveloped_pressure}
  applies: own and has_value(p)
  columns: [hull_point_x, enveloped_pressure, enveloped_sagging_moment, enveloped_hogging_moment, enveloped_shear,
            enveloped_lateral_moment, enveloped_lateral_shear, enveloped_upward_acceleration, enveloped_downward_acceleration,
            enveloped_lateral_acceleration, enveloped_surge_acceleration]
  charts:
    - {x: hull_point_x, y: [enveloped_sagging_moment, enveloped_hogging_moment, enveloped_lateral_moment]}
    - {x: hull_point_x, y: enveloped_pressure}
