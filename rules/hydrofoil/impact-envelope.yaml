# The wave impact loads at `hull_position`. Every other rule takes them from here, and applies its own dynamic factor.
# All are unfactored magnitudes, and increments on steady flight at 1 g.
# They come from the calculation of Appendix 10.3, unless the spec gives an envelope of its own.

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

- quantity: has_own_envelope
  title: The spec gives its own impact envelope
  type: boolean
  inputs: {envelope: impact_envelope}
  formula: given(envelope)

- quantity: impact_pressure
  title: Impact pressure
  symbol: p_I
  unit: psi
  clause: 3.3.1.3
  inputs: {own: has_own_envelope, E_g: given_impact_pressure, E_c: calculated_impact_pressure}
  cases: &own_or_calculated [{when: own, formula: E_g}, {when: otherwise, formula: E_c}]

- quantity: impact_sagging_moment
  title: Sagging moment from impact
  symbol: M_IS
  unit: ft*kip
  clause: 3.3.1.3
  inputs: {own: has_own_envelope, E_g: given_impact_sagging_moment, E_c: calculated_impact_sagging_moment}
  cases: *own_or_calculated

- quantity: impact_hogging_moment
  title: Hogging moment from impact
  symbol: M_IH
  unit: ft*kip
  clause: 3.3.1.3
  inputs: {own: has_own_envelope, E_g: given_impact_hogging_moment, E_c: calculated_impact_hogging_moment}
  cases: *own_or_calculated

- quantity: impact_shear
  title: Vertical shear from impact
  symbol: V_I
  unit: kip
  clause: 3.3.1.3
  inputs: {own: has_own_envelope, E_g: given_impact_shear, E_c: calculated_impact_shear}
  cases: *own_or_calculated

- quantity: impact_lateral_moment
  title: Lateral moment from impact
  symbol: M_IL
  unit: ft*kip
  clause: 3.3.1.3
  inputs: {own: has_own_envelope, E_g: given_impact_lateral_moment, E_c: calculated_impact_lateral_moment}
  cases: *own_or_calculated

- quantity: impact_lateral_shear
  title: Lateral shear from impact
  symbol: V_IL
  unit: kip
  clause: 3.3.1.3
  inputs: {own: has_own_envelope, E_g: given_impact_lateral_shear, E_c: calculated_impact_lateral_shear}
  cases: *own_or_calculated

- quantity: impact_upward_acceleration
  title: Upward acceleration from impact
  symbol: a_U
  unit: g
  clause: 3.3.1.3
  inputs: {own: has_own_envelope, E_g: given_impact_upward_acceleration, E_c: calculated_impact_upward_acceleration}
  cases: *own_or_calculated

- quantity: impact_downward_acceleration
  title: Downward acceleration from impact
  symbol: a_D
  unit: g
  clause: 3.3.1.3
  inputs: {own: has_own_envelope, E_g: given_impact_downward_acceleration, E_c: calculated_impact_downward_acceleration}
  cases: *own_or_calculated

- quantity: impact_lateral_acceleration
  title: Lateral acceleration from impact
  symbol: a_Y
  unit: g
  clause: 3.3.1.3
  inputs: {own: has_own_envelope, E_g: given_impact_lateral_acceleration, E_c: calculated_impact_lateral_acceleration}
  cases: *own_or_calculated

- quantity: impact_surge_acceleration
  title: Surge acceleration from impact
  symbol: a_X
  unit: g
  clause: 3.3.1.3
  inputs: {own: has_own_envelope, E_g: given_impact_surge_acceleration, E_c: calculated_impact_surge_acceleration}
  cases: *own_or_calculated
