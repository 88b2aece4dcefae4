# The wave impact loads at `hull_position`. Every other rule takes them from here, and applies its own dynamic factor.
# All are unfactored magnitudes, and increments on steady flight at 1 g.

- input: impact_envelope
  title: Wave impact envelope
  evidence: true
  note: The greatest increments on steady flight in the conditions of 3.3.1.3, with no dynamic or safety factor.
  fields:
    points:
      axis: impact_point
      required: true
      fields:
        x: {unit: ft, symbol: x, title: Distance from the bow, required: true, at_least: 0}
        pressure: {unit: psi, at_least: 0}
        sagging_moment: {unit: ft*kip, at_least: 0}
        hogging_moment: {unit: ft*kip, at_least: 0}
        shear: {unit: kip, at_least: 0}
        lateral_moment: {unit: ft*kip, at_least: 0}
        lateral_shear: {unit: kip, at_least: 0}
        upward_acceleration: {unit: g, at_least: 0}
        downward_acceleration: {unit: g, at_least: 0}
        lateral_acceleration: {unit: g, at_least: 0}
        surge_acceleration: {unit: g, at_least: 0}

- quantity: impact_pressure
  title: Impact pressure
  symbol: p_I
  unit: psi
  clause: 3.3.1.3
  method: pressure_at.value
  over: [impact_point]
  inputs: {position: hull_position, positions: impact_point.x, values: impact_point.pressure}

- quantity: impact_sagging_moment
  title: Sagging moment from impact
  symbol: M_IS
  unit: ft*kip
  clause: 3.3.1.3
  method: moment_at.value
  over: [impact_point]
  inputs: {position: hull_position, positions: impact_point.x, values: impact_point.sagging_moment}

- quantity: impact_hogging_moment
  title: Hogging moment from impact
  symbol: M_IH
  unit: ft*kip
  clause: 3.3.1.3
  method: moment_at.value
  over: [impact_point]
  inputs: {position: hull_position, positions: impact_point.x, values: impact_point.hogging_moment}

- quantity: impact_shear
  title: Vertical shear from impact
  symbol: V_I
  unit: kip
  clause: 3.3.1.3
  method: force_at.value
  over: [impact_point]
  inputs: {position: hull_position, positions: impact_point.x, values: impact_point.shear}

- quantity: impact_lateral_moment
  title: Lateral moment from impact
  symbol: M_IL
  unit: ft*kip
  clause: 3.3.1.3
  method: moment_at.value
  over: [impact_point]
  inputs: {position: hull_position, positions: impact_point.x, values: impact_point.lateral_moment}

- quantity: impact_lateral_shear
  title: Lateral shear from impact
  symbol: V_IL
  unit: kip
  clause: 3.3.1.3
  method: force_at.value
  over: [impact_point]
  inputs: {position: hull_position, positions: impact_point.x, values: impact_point.lateral_shear}

- quantity: impact_upward_acceleration
  title: Upward acceleration from impact
  symbol: a_U
  unit: g
  clause: 3.3.1.3
  method: acceleration_at.value
  over: [impact_point]
  inputs: {position: hull_position, positions: impact_point.x, values: impact_point.upward_acceleration}

- quantity: impact_downward_acceleration
  title: Downward acceleration from impact
  symbol: a_D
  unit: g
  clause: 3.3.1.3
  method: acceleration_at.value
  over: [impact_point]
  inputs: {position: hull_position, positions: impact_point.x, values: impact_point.downward_acceleration}

- quantity: impact_lateral_acceleration
  title: Lateral acceleration from impact
  symbol: a_Y
  unit: g
  clause: 3.3.1.3
  method: acceleration_at.value
  over: [impact_point]
  inputs: {position: hull_position, positions: impact_point.x, values: impact_point.lateral_acceleration}

- quantity: impact_surge_acceleration
  title: Surge acceleration from impact
  symbol: a_X
  unit: g
  clause: 3.3.1.3
  method: acceleration_at.value
  over: [impact_point]
  inputs: {position: hull_position, positions: impact_point.x, values: impact_point.surge_acceleration}
