# The two sources of impact-envelope.yaml. For each load: its greatest calculated value in any condition at each point,
# that curve read at `hull_position`, and the spec's own curve read there.

- quantity: enveloped_pressure
  title: Pressure
  symbol: p_I
  unit: psi
  inputs: {N: swept_impacts, N_c: impacts_cut_short, E: swept_pressure}
  <<: &greatest
    clause: 3.3.1.3
    formula: E
    largest_over: [impact_condition, loading]
    basis: derived
    reason: >-
      The worst of a finite sweep. On the example craft, a far finer one raises no peak by 2 %, and no point by a tenth
      of its peak.
    worst: 1.1 * E
    needs:
      - require: N_c == 0
        missing: >-
          an impact_response for each foil that keeps the craft from diving or rolling further than the wave impacts can be
          followed, or else an impact_envelope (3.3.1.3.1)
    limits:
      - require: N > 0
        message: In one of the conditions the hull never meets the wave, and 3.3.1.3 asks that it does; give an impact_envelope
- {quantity: calculated_impact_pressure, range: not-negative, title: Pressure on the calculated envelope, unit: psi,
   method: pressure_at.value, over: [hull_point],
   inputs: {position: hull_position, positions: hull_point_x, values: enveloped_pressure}}
- {quantity: given_impact_pressure, range: not-negative, title: Pressure on the given envelope, unit: psi,
   method: pressure_at.value, over: [impact_point],
   inputs: {position: hull_position, positions: impact_point.x, values: impact_point.pressure}}

- quantity: enveloped_sagging_moment
  title: Sagging moment
  symbol: M_IS
  unit: ft*kip
  inputs: {N: swept_impacts, N_c: impacts_cut_short, E: swept_sagging_moment, E_A: swept_sagging_moment_apart}
  <<: &worse_reading
    <<: *greatest
    note: >-
      3.3.3.3 magnifies the wave's forces and the inertia, and lists the foils' forces apart. Their change in an impact
      is taken with the dynamic factor and without it, and the worse is used.
    formula: max(E, E_A)
    worst: 1.1 * max(E, E_A)
- {quantity: calculated_impact_sagging_moment, range: not-negative, title: Sagging moment on the calculated envelope, unit: ft*kip,
   method: moment_at.value, over: [hull_point],
   inputs: {position: hull_position, positions: hull_point_x, values: enveloped_sagging_moment}}
- {quantity: given_impact_sagging_moment, range: not-negative, title: Sagging moment on the given envelope, unit: ft*kip,
   method: moment_at.value, over: [impact_point],
   inputs: {position: hull_position, positions: impact_point.x, values: impact_point.sagging_moment}}

- {quantity: enveloped_hogging_moment, title: Hogging moment, symbol: M_IH, unit: ft*kip,
   inputs: {N: swept_impacts, N_c: impacts_cut_short, E: swept_hogging_moment, E_A: swept_hogging_moment_apart},
   <<: *worse_reading}
- {quantity: calculated_impact_hogging_moment, range: not-negative, title: Hogging moment on the calculated envelope, unit: ft*kip,
   method: moment_at.value, over: [hull_point],
   inputs: {position: hull_position, positions: hull_point_x, values: enveloped_hogging_moment}}
- {quantity: given_impact_hogging_moment, range: not-negative, title: Hogging moment on the given envelope, unit: ft*kip,
   method: moment_at.value, over: [impact_point],
   inputs: {position: hull_position, positions: impact_point.x, values: impact_point.hogging_moment}}

- {quantity: enveloped_shear, title: Vertical shear, symbol: V_I, unit: kip,
   inputs: {N: swept_impacts, N_c: impacts_cut_short, E: swept_shear, E_A: swept_shear_apart},
   <<: *worse_reading}
- {quantity: calculated_impact_shear, range: not-negative, title: Vertical shear on the calculated envelope, unit: kip,
   method: force_at.value, over: [hull_point],
   inputs: {position: hull_position, positions: hull_point_x, values: enveloped_shear}}
- {quantity: given_impact_shear, range: not-negative, title: Vertical shear on the given envelope, unit: kip,
   method: force_at.value, over: [impact_point],
   inputs: {position: hull_position, positions: impact_point.x, values: impact_point.shear}}

- {quantity: enveloped_lateral_moment, title: Lateral moment, symbol: M_IL, unit: ft*kip,
   inputs: {N: swept_impacts, N_c: impacts_cut_short, E: swept_lateral_moment, E_A: swept_lateral_moment_apart},
   <<: *worse_reading}
- {quantity: calculated_impact_lateral_moment, range: not-negative, title: Lateral moment on the calculated envelope, unit: ft*kip,
   method: moment_at.value, over: [hull_point],
   inputs: {position: hull_position, positions: hull_point_x, values: enveloped_lateral_moment}}
- {quantity: given_impact_lateral_moment, range: not-negative, title: Lateral moment on the given envelope, unit: ft*kip,
   method: moment_at.value, over: [impact_point],
   inputs: {position: hull_position, positions: impact_point.x, values: impact_point.lateral_moment}}

- {quantity: enveloped_lateral_shear, title: Lateral shear, symbol: V_IL, unit: kip,
   inputs: {N: swept_impacts, N_c: impacts_cut_short, E: swept_lateral_shear, E_A: swept_lateral_shear_apart},
   <<: *worse_reading}
- {quantity: calculated_impact_lateral_shear, range: not-negative, title: Lateral shear on the calculated envelope, unit: kip,
   method: force_at.value, over: [hull_point],
   inputs: {position: hull_position, positions: hull_point_x, values: enveloped_lateral_shear}}
- {quantity: given_impact_lateral_shear, range: not-negative, title: Lateral shear on the given envelope, unit: kip,
   method: force_at.value, over: [impact_point],
   inputs: {position: hull_position, positions: impact_point.x, values: impact_point.lateral_shear}}

- {quantity: enveloped_torque, title: Torque, symbol: T_I, unit: ft*kip,
   inputs: {N: swept_impacts, N_c: impacts_cut_short, E: swept_torque, E_A: swept_torque_apart},
   <<: *worse_reading}
- {quantity: calculated_impact_torque, range: not-negative, title: Torque on the calculated envelope, unit: ft*kip,
   method: moment_at.value, over: [hull_point],
   inputs: {position: hull_position, positions: hull_point_x, values: enveloped_torque}}
- {quantity: given_impact_torque, range: not-negative, title: Torque on the given envelope, unit: ft*kip,
   method: moment_at.value, over: [impact_point],
   inputs: {position: hull_position, positions: impact_point.x, values: impact_point.torque}}

- {quantity: enveloped_upward_acceleration, title: Upward acceleration, symbol: a_U, unit: g,
   inputs: {N: swept_impacts, N_c: impacts_cut_short, E: swept_upward_acceleration}, <<: *greatest}
- {quantity: calculated_impact_upward_acceleration, range: not-negative, title: Upward acceleration on the calculated envelope, unit: g,
   method: acceleration_at.value, over: [hull_point],
   inputs: {position: hull_position, positions: hull_point_x, values: enveloped_upward_acceleration}}
- {quantity: given_impact_upward_acceleration, range: not-negative, title: Upward acceleration on the given envelope, unit: g,
   method: acceleration_at.value, over: [impact_point],
   inputs: {position: hull_position, positions: impact_point.x, values: impact_point.upward_acceleration}}

- {quantity: enveloped_downward_acceleration, title: Downward acceleration, symbol: a_D, unit: g,
   inputs: {N: swept_impacts, N_c: impacts_cut_short, E: swept_downward_acceleration}, <<: *greatest}
- {quantity: calculated_impact_downward_acceleration, range: not-negative, title: Downward acceleration on the calculated envelope, unit: g,
   method: acceleration_at.value, over: [hull_point],
   inputs: {position: hull_position, positions: hull_point_x, values: enveloped_downward_acceleration}}
- {quantity: given_impact_downward_acceleration, range: not-negative, title: Downward acceleration on the given envelope, unit: g,
   method: acceleration_at.value, over: [impact_point],
   inputs: {position: hull_position, positions: impact_point.x, values: impact_point.downward_acceleration}}

- {quantity: enveloped_lateral_acceleration, title: Lateral acceleration, symbol: a_Y, unit: g,
   inputs: {N: swept_impacts, N_c: impacts_cut_short, E: swept_lateral_acceleration}, <<: *greatest}
- {quantity: calculated_impact_lateral_acceleration, range: not-negative, title: Lateral acceleration on the calculated envelope, unit: g,
   method: acceleration_at.value, over: [hull_point],
   inputs: {position: hull_position, positions: hull_point_x, values: enveloped_lateral_acceleration}}
- {quantity: given_impact_lateral_acceleration, range: not-negative, title: Lateral acceleration on the given envelope, unit: g,
   method: acceleration_at.value, over: [impact_point],
   inputs: {position: hull_position, positions: impact_point.x, values: impact_point.lateral_acceleration}}

- {quantity: enveloped_surge_acceleration, title: Surge acceleration, symbol: a_X, unit: g,
   inputs: {N: swept_impacts, N_c: impacts_cut_short, E: swept_surge_acceleration}, <<: *greatest}
- {quantity: calculated_impact_surge_acceleration, range: not-negative, title: Surge acceleration on the calculated envelope, unit: g,
   method: acceleration_at.value, over: [hull_point],
   inputs: {position: hull_position, positions: hull_point_x, values: enveloped_surge_acceleration}}
- {quantity: given_impact_surge_acceleration, range: not-negative, title: Surge acceleration on the given envelope, unit: g,
   method: acceleration_at.value, over: [impact_point],
   inputs: {position: hull_position, positions: impact_point.x, values: impact_point.surge_acceleration}}
