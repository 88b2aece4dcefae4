# The forces on a group of members. The main force is vertical, or along a line or actuator; the cross force is square to it.

- {quantity: served_count, title: Foil systems at the position served, symbol: n,
   inputs: {served: member.foil, position: foil.position}, formula: served == position, count_over: [foil],
   examples: [{source: Counted, given: {served: aft, position: [forward, aft, aft]}, expect: 2.0}]}

- quantity: is_served
  title: The member serves this foil
  type: boolean
  inputs: {served: member.foil, position: foil.position, n: served_count}
  formula: served == position
  needs: [{require: n > 0, missing: a foil at the position that the member serves}]
  examples:
    - {source: There is no such foil, given: {served: aft, position: forward}, expect: incomplete}

- quantity: couple_factor
  title: Members for each one in the weaker row
  symbol: k_C
  basis: derived
  reason: A moment is reacted as a couple between two rows of members. With an odd number, the smaller row governs.
  inputs: {n: member.count, analysis: member.analysis, test: member.test}
  cases:
    - {when: n >= 2, formula: n / floor(n / 2)}
    - {when: n < 2, formula: 2}
  limits:
    - require: n >= 2 or given(analysis) or given(test)
      message: One member cannot react an overturning moment as a couple; give a count of two or more, or an analysis
  examples:
    - {source: "Statics: one of three takes a whole force of the couple", given: {n: [2, 3, 4]}, expect: [2.0, 3.0, 2.0]}

- quantity: foundation_main_force
  title: Vertical force on the strut's attachments
  symbol: F_z
  unit: kip
  clause: 3.3.9.1
  note: The greatest in any condition of 3.2.
  inputs: {<<: &attached {served: is_served, load: member_load, ultimate: is_ultimate_foil_load, Y: strut_root_shear,
                          V_c: strut_drag, s: member.base_width, k_C: couple_factor},
           N: strut_axial_force, M: strut_root_moment, M_c: strut_chord_moment, h_G: member.centre_height}
  applies: &of_this_kind served and (load == 'foil-limit' and not ultimate or load == 'foil-ultimate' and ultimate)
  formula: N + k_C * (M + M_c + (Y + V_c) * h_G) / s
  largest_over: [foil, foil_load]

- quantity: foundation_cross_force
  title: Horizontal force on the strut's attachments
  symbol: F_h
  unit: kip
  clause: 3.3.9.1
  inputs: {<<: *attached, T: strut_torque}
  applies: *of_this_kind
  formula: sqrt(Y^2 + V_c^2) + k_C * T / s
  largest_over: [foil, foil_load]
  examples:
    - {source: "Statics: 5 kip, and a couple of 20 ft kip over 4 ft", expect: 10.0 kip,
       given: {served: true, load: foil-limit, ultimate: false, Y: 3 kip, V_c: 4 kip, k_C: 1, T: 20 ft*kip, s: 4 ft}}

- quantity: flap_pressure
  title: Pressure on the flap
  symbol: p_F
  unit: psi
  clause: 3.2.12.1
  basis: derived
  reason: Fully deflected and cavitating, the flap has at most stagnation pressure on one face and none on the other.
  inputs: {served: is_served, p_1: heavier_loading, q: stagnation_pressure, p_A: atmosphere, gamma: water_weight,
           h: foil.strut.length}
  applies: served
  formula: max(p_1, q + p_A + gamma * h)
  largest_over: [foil, foil_load]
  examples:
    - {source: "Stagnation, the atmosphere and 9 ft of sea water", expect: 58.7 psi,
       given: {served: true, p_1: 9 psi, q: 40 psi, p_A: 14.7 psi, h: 9 ft}}

- quantity: actuator_force
  title: Force of the actuator
  symbol: F_A
  unit: kip
  clause: 3.2.12.2
  inputs: {p_R: member.actuator.relief_pressure, A_P: member.actuator.piston_area, F_S: member.actuator.step_response.force,
           F_0: relief_force}
  cases:
    - {when: not given(F_S), formula: 2.0 * 1.1 * p_R * A_P}
    - {when: given(F_S) and not (has_value(F_0) and F_S < 0.75 * F_0), formula: F_S}
    - {when: otherwise, formula: F_S, worst: F_0, basis: derived, reason: A step input may open the relief valve. The band is ours.}
  limits:
    - require: not (given(F_S) and has_value(F_0) and F_S < 0.1 * F_0)
      message: The actuator's step response, {F_S}, is under a tenth of its {F_0} at the relief pressure
  warnings:
    - when: given(F_S) and has_value(F_0) and 0.1 * F_0 <= F_S < 0.75 * F_0
      message: The actuator's step response, {F_S}, is more than a quarter under its {F_0} at the relief pressure
      sensitive: true
  examples:
    - {source: 3.2.12.2, given: {p_R: 3000 psi, A_P: 10 in^2}, expect: 66.0 kip}

- quantity: retraction_moment
  title: Moment about the pivot while retracting
  symbol: M_R
  unit: ft*kip
  clause: "3.2.9"
  basis: derived
  reason: The weight and the water's force on the foil are both put at the foot of the strut, square to it.
  inputs: {served: is_served, W_R: retraction_weight, p_R: retraction_pressure, S: foil_area, h_s: strut_span}
  applies: served
  formula: (W_R + p_R * S) * h_s
  largest_over: [foil]
  examples:
    - {source: Statics, given: {served: true, W_R: 30 kip, p_R: 300 psf, S: 100 ft^2, h_s: 10 ft}, expect: 600.0 ft*kip}

- quantity: stowed_moment
  title: Moment about the pivot when stowed
  symbol: M_U
  unit: ft*kip
  clause: "3.2.9"
  inputs: {served: is_served, W_F: foil_weight, a_H: craft.hullborne_acceleration, g: gravity, h_s: strut_span}
  applies: served
  formula: W_F * (1 + a_H / g) * h_s
  largest_over: [foil]
  examples:
    - {source: Statics, given: {served: true, W_F: 20 kip, a_H: 0.5 g, h_s: 10 ft}, expect: 300.0 ft*kip}

- quantity: docking_force
  title: Force of one keel block
  symbol: F_B
  unit: kip
  clause: 3.3.7.1
  basis: assumed
  reason: The clause does not say how the blocks share the weight. The worst is given twice the mean, as in a triangular spread.
  inputs: {W_M: maximum_weight, n_B: member.keel_blocks}
  formula: 2 * W_M / n_B
  examples:
    - {source: The peak of a triangle is twice its mean, given: {W_M: 500 kip, n_B: 20}, expect: 50.0 kip}

- quantity: stanchion_pressure
  title: Pressure on the deck above
  symbol: p_D
  unit: psf
  clause: "3.3.6"
  inputs: {PD: at_member.weather_deck_pressure, p: member.deck_load}
  formula: PD
  given_by: p

- quantity: stanchion_force
  title: Force on the stanchion
  symbol: F_D
  unit: kip
  clause: "3.3.11"
  inputs: {p_D: stanchion_pressure, S: member.area, W: member.weight, n_v: at_member.vertical_inertia_factor}
  cases:
    - {when: given(W), formula: p_D * S + n_v * W}
    - {when: otherwise, formula: p_D * S}
  examples:
    - {source: Statics, given: {p_D: 500 psf, S: 40 ft^2, W: 2 kip, n_v: 4}, expect: 28.0 kip}
    - {source: Statics, given: {p_D: 500 psf, S: 40 ft^2}, expect: 20.0 kip}

- quantity: height_above_envelope
  title: Height of the load above the acceleration envelope
  symbol: Delta_z
  unit: ft
  clause: 3.3.1.4
  inputs: {role: member.role, upright: is_upright, z: member.z, L: member.length, h_L: load_height, z_T: impact_top_height}
  cases:
    - {when: given(z) and (role == 'mast' or upright), formula: "max(z + L + h_L - z_T, 0)"}
    - {when: role == 'mast' and not given(z), formula: L + h_L, basis: assumed,
       reason: "The spec gives the mast no z, so it stands on the highest item of the weight list."}
    - {when: given(z) and role != 'mast' and not upright, formula: "max(z + h_L - z_T, 0)"}
    - {when: role != 'mast' and not given(z), formula: 0}
  examples:
    - {source: "The top of a mast, of legs and of beams", expect: [11.0 ft, 11.0 ft, 1.0 ft],
       given: {role: [mast, weapon-foundation, weapon-foundation], member.loaded: [along, along, across], z: 20 ft,
               L: 10 ft, h_L: 6 ft, z_T: 25 ft}}
    - {source: With no height given, given: {role: [mast, weapon-foundation], L: 10 ft, h_L: 0 ft}, expect: [10.0 ft, 0.0 ft]}

- quantity: horizontal_inertia_factor
  title: Horizontal inertia factor
  symbol: n_h
  clause: 3.3.1.4
  note: Figure 10.3.1 applies the components simultaneously. An envelope that the spec gives must hold at every height.
  inputs: {own: has_own_envelope, n_x: at_member.surge_inertia_factor, n_y: at_member.lateral_inertia_factor,
           DMF: acceleration_magnification, alpha_x: impact_roll_acceleration, alpha_y: impact_pitch_acceleration,
           Delta_z: height_above_envelope, g: gravity}
  cases:
    - {when: own or Delta_z == 0, formula: sqrt(n_x^2 + n_y^2)}
    - {when: otherwise, formula: sqrt((n_x + DMF * alpha_y * Delta_z / g)^2 + (n_y + DMF * alpha_x * Delta_z / g)^2)}
  examples:
    - {source: Pythagoras, given: {own: true, n_x: 3, n_y: 4}, expect: 5.00}
    - {source: Rolling adds 1.5 times 2 g, expect: 5.00,
       given: {own: false, n_x: 3, n_y: 1, alpha_x: 2 rad/s^2, alpha_y: 0 rad/s^2, Delta_z: 9.80665 m}}

- quantity: mast_wind_force
  title: Wind on the mast
  symbol: F_V
  unit: kip
  range: not-negative
  clause: "3.3.13"
  inputs: {S: member.area}
  formula: 30 psf * S
  examples:
    - {source: 3.3.13, given: {S: 100 ft^2}, expect: 3.00 kip}

- quantity: carried_vertical_force
  title: Vertical force of what is carried
  symbol: F_z
  unit: kip
  clause: 3.3.9.2
  note: An operating or firing load is applied in both directions at once.
  inputs: &carried {load: member_load, role: member.role, W: member.weight, n: equipment_factor, F_O: member.operating_force}
  by: load
  cases:
    - {for: inertia, when: role == 'equipment-foundation', formula: n_v * W + F_O,
       inputs: &vertical {n_v: at_member.vertical_inertia_factor}}
    - {for: inertia, when: role != 'equipment-foundation', clause: 3.3.9.3, formula: n_v * W, inputs: *vertical}
    - {for: firing, clause: 3.3.9.3, formula: n_S * W + F_W, inputs: {n_S: straightaway_factor, F_W: member.recoil}}
    - {for: [shock, vibration], when: role == 'weapon-foundation', clause: "3.1.9", formula: (1 + n) * W}
    - {when: otherwise, formula: (1 + n) * W + F_O}
  examples:
    - {source: Its weight and a shock of 20 g, expect: 2.10 kip,
       given: {load: shock, role: weapon-foundation, W: 100 lbf, n: 20}}
    - {source: "The same, in operation", expect: 3.10 kip,
       given: {load: shock, role: equipment-foundation, W: 100 lbf, n: 20, F_O: 1 kip}}

- quantity: carried_horizontal_force
  title: Horizontal force of what is carried
  symbol: F_h
  unit: kip
  clause: 3.3.9.2
  inputs: {<<: *carried, n_h: horizontal_inertia_factor}
  by: load
  cases:
    - {for: inertia, when: role == 'equipment-foundation', formula: n_h * W + F_O}
    - {for: inertia, when: role == 'mast', formula: n_h * W + F_V, inputs: {F_V: mast_wind_force}}
    - {for: inertia, when: "role not in ('equipment-foundation', 'mast')", formula: n_h * W}
    - {for: firing, formula: n_L * W + F_W, inputs: {n_L: maneuver_side_factor, F_W: member.recoil}}
    - {for: [shock, vibration], when: role == 'weapon-foundation', clause: "3.1.9", formula: n * W}
    - {when: otherwise, formula: n * W + F_O}
  examples:
    - {source: "3.3.9.2, 3.3.13 and 3.3.9.3", expect: [5.00 kip, 6.00 kip, 2.00 kip],
       given: {load: inertia, role: [equipment-foundation, mast, weapon-foundation], W: 1 kip, n_h: 2, F_O: 3 kip, F_V: 4 kip}}
    - {source: Firing at the 0.5 g of 3.3.1.2.2, given: {load: firing, W: 2 kip, F_W: 10 kip}, expect: 11.0 kip}
    - {source: A shock of 20 g, expect: [2.00 kip, 3.00 kip],
       given: {load: shock, role: [weapon-foundation, equipment-foundation], W: 100 lbf, n: 20, F_O: 1 kip}}

- quantity: carried_main_force
  title: Vertical force with overturning
  symbol: F_z
  unit: kip
  note: >-
    The frame of a mast or legs finds the overturning itself. With four beams or more, a force along a diagonal loads one
    corner the most.
  inputs: {role: member.role, upright: is_upright, F_0: carried_vertical_force, F_h: carried_horizontal_force, h_G: member.centre_height,
           s: member.base_width, n: member.count, k_C: couple_factor}
  cases:
    - {when: role == 'mast' or h_G == 0 or upright, formula: F_0}
    - {when: role != 'mast' and h_G != 0 and not upright and n >= 4, formula: F_0 + sqrt(2) * k_C * F_h * h_G / s}
    - {when: otherwise, formula: F_0 + k_C * F_h * h_G / s}
  examples:
    - {source: "Statics of two rows, and across a diagonal", expect: [15.00 kip, 17.07 kip],
       given: {role: weapon-foundation, upright: false, n: [2, 4], F_0: 10 kip, F_h: 5 kip, h_G: 20 in, s: 40 in}}
    - {source: The frame finds the rest, expect: 10.0 kip,
       given: {role: weapon-foundation, upright: true, F_0: 10 kip, h_G: 20 in}}

- quantity: main_force
  title: Main force on one member
  symbol: F
  unit: kip
  clause: 3.1.6.1
  inputs: {load: member_load, role: member.role, n: member.count}
  by: load
  cases:
    - {for: [inertia, shock, vibration, firing], formula: F_z / n, inputs: {F_z: carried_main_force}}
    - {for: [foil-limit, foil-ultimate], formula: F_F / n, inputs: {F_F: foundation_main_force}}
    - {for: deck-load, formula: F_D / n, inputs: {F_D: stanchion_force}}
    - {for: docking, formula: F_B / n, inputs: {F_B: docking_force}}
    - {for: wave-impact, clause: 3.3.7.2, formula: p_K * b_K * L / n,
       inputs: {p_K: at_member.framing_impact_pressure, b_K: member.breadth_supported, L: member.length}}
    - {for: line, clause: "3.3.15", formula: 2 * F_L / n, inputs: {F_L: member.line_strength}}
    - {for: tow, clause: "3.3.15", formula: gamma / g * (10 knots)^2 / 2 * S_D / n,
       inputs: {gamma: water_weight, g: gravity, S_D: member.drag_area},
       basis: derived, reason: The clause gives only the speed. The pull is the stagnation pressure on the drag area.}
    - {for: hydrodynamic, when: role == 'flap', formula: p_F * S / n, inputs: &flap {p_F: flap_pressure, S: member.area}}
    - {for: hydrodynamic, when: role != 'flap', formula: p_F * S * r_H / (r_L * n),
       inputs: {<<: *flap, r_H: member.hinge_arm, r_L: member.lever}}
    - {for: actuation, when: role == 'flap', formula: F_A * r_L / (r_H * n),
       inputs: {F_A: actuator_force, r_H: member.hinge_arm, r_L: member.lever}}
    - {for: actuation, when: role != 'flap', formula: F_A / n, inputs: {F_A: actuator_force}}
    - {for: retraction, formula: M_R / (r_L * n), inputs: {M_R: retraction_moment, r_L: member.lever}}
    - {for: stowed, formula: M_U / (r_L * n), inputs: {M_U: stowed_moment, r_L: member.lever}}
    - {for: inadvertent-actuation, clause: "3.2.9", formula: (M_U / r_L + F_A) / n,
       inputs: {M_U: stowed_moment, r_L: member.lever, F_A: actuator_force}}
    - {for: specified, formula: F_S / n, inputs: {F_S: member.specified.limit_force}}
    - {for: specified-ultimate, formula: F_SU / n, inputs: {F_SU: member.specified.ultimate_force}}
  examples:
    - {source: 3.3.15, given: {load: line, F_L: 20 kip}, expect: 40.0 kip}
    - {source: "3.3.8 gives 283.4 psf at 10 knots", given: {load: tow, S_D: 100 ft^2}, expect: 28.3 kip}

- quantity: cross_force
  title: Cross force on one member
  symbol: H
  unit: kip
  clause: 3.1.6.1
  inputs: {load: member_load, n: member.count}
  by: load
  cases:
    - {for: [inertia, shock, vibration, firing], formula: F_h / n, inputs: {F_h: carried_horizontal_force}}
    - {for: [foil-limit, foil-ultimate], formula: F_F / n, inputs: {F_F: foundation_cross_force}}
    - {when: otherwise, formula: 0}
  examples:
    - {source: Shared by four, given: {load: inertia, n: 4, F_h: 10 kip}, expect: 2.50 kip}
    - {source: A line pulls one way, given: {load: line}, expect: 0.00 kip}

- quantity: is_ultimate_member_load
  title: The load is already ultimate
  type: boolean
  clause: 3.1.6.3
  inputs: {load: member_load}
  formula: load in ('foil-ultimate', 'specified-ultimate')
  examples:
    - {source: 3.2.5, given: {load: foil-ultimate}, expect: true}
    - {source: 3.1.6.1, given: {load: foil-limit}, expect: false}

- quantity: member_ultimate_factor
  title: Factor to ultimate load
  symbol: FS
  range: {at_least: 1}
  clause: 3.1.6.3
  inputs: {ultimate: is_ultimate_member_load, FS_u: ultimate_factor}
  cases:
    - {when: ultimate, formula: 1}
    - {when: not ultimate, formula: FS_u}
  examples:
    - {source: 3.1.6.3, given: {member_load: foil-ultimate}, expect: 1.00}

- {quantity: keel_girder_stress, title: Greatest hull girder stress at the keel, symbol: f_1, unit: ksi, clause: 3.3.7.2,
   inputs: {f: at_member.primary_stress}, formula: f, largest_over: [girder_load]}

- quantity: imposed_member_stress
  title: Stress imposed by the structure around
  symbol: f_i
  unit: ksi
  clause: 3.2.12.3
  inputs: {load: member_load, role: member.role, f_1: keel_girder_stress, deflection: member.deflection,
           f_D: member.deflection.stress}
  cases:
    - {when: load == 'wave-impact', formula: f_1}
    - {when: "load != 'wave-impact' and (given(deflection) or role in ('flap', 'control-link'))", formula: f_D}
    - {when: otherwise, formula: 0}
  examples:
    - {source: 3.3.7.2, given: {load: wave-impact, f_1: 7 ksi}, expect: 7.00 ksi}
    - {source: 3.2.12.3, given: {load: actuation, role: flap, f_D: 12 ksi}, expect: 12.0 ksi}
    - {source: Nothing bends a bitt's seat, given: {load: line, role: mooring-fitting}, expect: 0.00 ksi}

- listing: member-loads
  title: Loads on the members
  clause: "4.1.3"
  subject: member
  tags: [loads, reactions]
  columns: [main_force, cross_force, imposed_member_stress, member_ultimate_factor]
