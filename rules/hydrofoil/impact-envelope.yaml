# The wave impact loads at `hull_position`. Every other rule takes them from here, and applies its own dynamic factor.
# All are unfactored magnitudes, and increments on steady flight at 1 g.
# They come from the calculation of Appendix 10.3, unless the spec gives an envelope of its own, which is then held
# against impact-expected.yaml.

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
        torque: {unit: ft*kip, at_least: 0, note: About the centre of gravity's height. Give it at every point or at none.}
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
  inputs: {own: has_own_envelope, E_g: given_impact_pressure, E_c: calculated_impact_pressure,
           E_0: expected_impact_pressure}
  <<: &own_or_calculated
    cases:
      - {when: not own, formula: E_c}
      - {when: own and not (has_value(E_0) and E_g < 0.75 * E_0), formula: E_g}
      - &below_ours
        when: otherwise
        formula: E_g
        worst: E_0
        basis: derived
        reason: The conditions of impact are at least as severe as 3.3.1.3.5. The band of a quarter is ours.
    limits:
      - require: not (own and has_value(E_0) and E_g < 0.1 * E_0)
        message: &impossible "{title}: the envelope gives {E_g}, under a tenth of our {E_0} for 3.3.1.3.5"
    warnings:
      - when: own and has_value(E_0) and 0.1 * E_0 <= E_g < 0.75 * E_0
        message: &favourable "{title}: the envelope gives {E_g}, more than a quarter under our {E_0} for 3.3.1.3.5"
        sensitive: true
  examples:
    - {source: The stated band, given: {own: true, E_g: 8 psi, E_0: 10 psi}, worst: true, expect: 8.00 psi}
    - {source: 3.3.1.3.5 asks for an impact, given: {own: true, E_g: 0 psi, E_0: 10 psi}, expect: out-of-range}
    - {source: The stated band, given: {own: true, E_g: 7 psi, E_0: 10 psi}, worst: true, expect: 10.0 psi}

- quantity: impact_sagging_moment
  title: Sagging moment from impact
  symbol: M_IS
  unit: ft*kip
  clause: 3.3.1.3
  inputs: {own: has_own_envelope, E_g: given_impact_sagging_moment, E_c: calculated_impact_sagging_moment,
           E_0: expected_impact_sagging_moment}
  <<: *own_or_calculated
  examples:
    - {source: The stated band, given: {own: true, E_g: 7 ft*kip, E_0: 10 ft*kip}, worst: true, expect: 10.0 ft*kip}

- quantity: impact_hogging_moment
  title: Hogging moment from impact
  symbol: M_IH
  unit: ft*kip
  clause: 3.3.1.3
  inputs: {own: has_own_envelope, E_g: given_impact_hogging_moment, E_c: calculated_impact_hogging_moment,
           E_0: expected_impact_hogging_moment}
  <<: *own_or_calculated
  examples:
    - {source: The stated band, given: {own: true, E_g: 7 ft*kip, E_0: 10 ft*kip}, worst: true, expect: 10.0 ft*kip}

- quantity: impact_shear
  title: Vertical shear from impact
  symbol: V_I
  unit: kip
  clause: 3.3.1.3
  inputs: {own: has_own_envelope, E_g: given_impact_shear, E_c: calculated_impact_shear,
           E_0: expected_impact_shear}
  <<: *own_or_calculated
  examples:
    - {source: The stated band, given: {own: true, E_g: 7 kip, E_0: 10 kip}, worst: true, expect: 10.0 kip}

- quantity: impact_lateral_moment
  title: Lateral moment from impact
  symbol: M_IL
  unit: ft*kip
  clause: 3.3.1.3
  inputs: {own: has_own_envelope, E_g: given_impact_lateral_moment, E_c: calculated_impact_lateral_moment,
           E_0: expected_impact_lateral_moment}
  <<: *own_or_calculated
  examples:
    - {source: The stated band, given: {own: true, E_g: 7 ft*kip, E_0: 10 ft*kip}, worst: true, expect: 10.0 ft*kip}

- quantity: impact_lateral_shear
  title: Lateral shear from impact
  symbol: V_IL
  unit: kip
  clause: 3.3.1.3
  inputs: {own: has_own_envelope, E_g: given_impact_lateral_shear, E_c: calculated_impact_lateral_shear,
           E_0: expected_impact_lateral_shear}
  <<: *own_or_calculated
  examples:
    - {source: The stated band, given: {own: true, E_g: 7 kip, E_0: 10 kip}, worst: true, expect: 10.0 kip}

- {quantity: given_torque_count, title: Points of the given envelope that have a torque, symbol: n,
   inputs: {T: impact_point.torque}, applies: given(T), formula: 1, sum_over: [impact_point]}

- quantity: impact_torque
  title: Torque from impact
  symbol: T_I
  unit: ft*kip
  clause: 3.3.1.3
  inputs: {own: has_own_envelope, n: given_torque_count, E_g: given_impact_torque, E_c: calculated_impact_torque,
           E_0: expected_impact_torque, V_IL: impact_lateral_shear, B: craft.beam}
  cases:
    - {when: not own, formula: E_c}
    - {when: own and n > 0 and not (has_value(E_0) and E_g < 0.75 * E_0), formula: E_g}
    - when: own and n <= 0
      formula: V_IL * B
      basis: assumed
      reason: The given envelope has no torque. Its lateral shear is given an arm of the whole beam.
    - *below_ours
  limits: [{require: not (own and n > 0 and has_value(E_0) and E_g < 0.1 * E_0), message: *impossible}]
  warnings: [{when: own and n > 0 and has_value(E_0) and 0.1 * E_0 <= E_g < 0.75 * E_0, message: *favourable, sensitive: true}]
  examples:
    - {source: Statics, given: {own: true, n: 0, V_IL: 10 kip, B: 20 ft}, expect: 200 ft*kip}
    - {source: The stated band, given: {own: true, n: 2, E_g: 7 ft*kip, E_0: 10 ft*kip}, worst: true, expect: 10.0 ft*kip}

- quantity: impact_upward_acceleration
  title: Upward acceleration from impact
  symbol: a_U
  unit: g
  clause: 3.3.1.3
  inputs: {own: has_own_envelope, E_g: given_impact_upward_acceleration, E_c: calculated_impact_upward_acceleration,
           E_0: expected_impact_upward_acceleration}
  <<: *own_or_calculated
  examples:
    - {source: The stated band, given: {own: true, E_g: 7 g, E_0: 10 g}, worst: true, expect: 10.0 g}

- quantity: impact_downward_acceleration
  title: Downward acceleration from impact
  symbol: a_D
  unit: g
  clause: 3.3.1.3
  inputs: {own: has_own_envelope, E_g: given_impact_downward_acceleration, E_c: calculated_impact_downward_acceleration,
           E_0: expected_impact_downward_acceleration}
  <<: *own_or_calculated
  examples:
    - {source: The stated band, given: {own: true, E_g: 7 g, E_0: 10 g}, worst: true, expect: 10.0 g}

- quantity: impact_lateral_acceleration
  title: Lateral acceleration from impact
  symbol: a_Y
  unit: g
  clause: 3.3.1.3
  inputs: {own: has_own_envelope, E_g: given_impact_lateral_acceleration, E_c: calculated_impact_lateral_acceleration,
           E_0: expected_impact_lateral_acceleration}
  <<: *own_or_calculated
  examples:
    - {source: The stated band, given: {own: true, E_g: 7 g, E_0: 10 g}, worst: true, expect: 10.0 g}

- quantity: impact_surge_acceleration
  title: Surge acceleration from impact
  symbol: a_X
  unit: g
  clause: 3.3.1.3
  inputs: {own: has_own_envelope, E_g: given_impact_surge_acceleration, E_c: calculated_impact_surge_acceleration,
           E_0: expected_impact_surge_acceleration}
  <<: *own_or_calculated
  examples:
    - {source: The stated band, given: {own: true, E_g: 7 g, E_0: 10 g}, worst: true, expect: 10.0 g}

- {quantity: calculated_impact_roll, title: Greatest roll in any impact, symbol: phi_C, unit: deg, clause: "10.3",
   inputs: {phi: peak_roll}, formula: phi, largest_over: &runs [impact_condition, loading]}
- {quantity: calculated_impact_pitch, range: any, title: Greatest pitch in any impact, symbol: theta_C, unit: deg, clause: "10.3",
   inputs: {theta: peak_pitch}, formula: theta, largest_over: *runs}
- {quantity: impact_roll_acceleration, title: Greatest roll acceleration in any impact, symbol: alpha_x, unit: rad/s^2,
   clause: "10.3", inputs: {alpha: peak_roll_acceleration}, formula: alpha, largest_over: *runs}
- {quantity: impact_pitch_acceleration, title: Greatest pitch acceleration in any impact, symbol: alpha_y, unit: rad/s^2,
   clause: "10.3", inputs: {alpha: peak_pitch_acceleration}, formula: alpha, largest_over: *runs}

- quantity: impact_roll
  title: Roll that tilts the weight
  symbol: phi_I
  unit: deg
  clause: 3.3.1.3
  note: A broach of one forward foil may roll the craft further than a turn does.
  inputs: {own: has_own_envelope, phi_L: roll_limit, phi_C: calculated_impact_roll}
  cases: [{when: own, formula: phi_L}, {when: otherwise, formula: "max(phi_L, phi_C)"}]

- quantity: impact_pitch
  title: Pitch that tilts the weight
  symbol: theta_I
  unit: deg
  range: not-negative
  clause: 3.3.1.3
  inputs: {own: has_own_envelope, theta_L: pitch_limit, theta_0: craft.foilborne_trim, theta_C: calculated_impact_pitch}
  cases: [{when: own, formula: theta_L + abs(theta_0)}, {when: otherwise, formula: theta_C}]
