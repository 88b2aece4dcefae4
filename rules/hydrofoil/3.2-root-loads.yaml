# Each condition of 3.2 as two pressures on the foil and a few forces, which foil-frame.yaml puts on the frame.

- axis: foil_load
  title: Condition
  choices: [maximum-lift, maximum-side-force, flat-turn, hardover-helm, maneuver-in-waves, retraction, debris, seizure,
            blockage]

- exclude: Failures of a kind of propulsion that the foil does not carry
  clause: "3.2.8"
  inputs: {load: foil_load, kind: foil.propulsion.kind}
  when: load == 'seizure' and not kind in ('shafting', 'electric-pod') or load == 'blockage' and kind != 'waterjet'

- quantity: is_ultimate_foil_load
  title: The load is already ultimate
  type: boolean
  clause: 3.1.6.3
  inputs: {load: foil_load}
  formula: load in ('debris', 'seizure', 'blockage')
  examples:
    - {source: 3.2.5, given: {load: debris}, expect: true}
    - {source: 3.2.8, given: {load: seizure}, expect: true}
    - {source: 3.2.8, given: {load: blockage}, expect: true}
    - {source: 3.1.6.1, given: {load: retraction}, expect: false}

- quantity: foil_ultimate_factor
  title: Factor to ultimate load
  symbol: FS
  range: {at_least: 1}
  clause: 3.1.6.3
  inputs: {ultimate: is_ultimate_foil_load, FS_u: ultimate_factor}
  cases:
    - {when: ultimate, formula: 1}
    - {when: not ultimate, formula: FS_u}
  examples:
    - {source: 3.1.6.3, given: {ultimate: true}, expect: 1.00}
    - {source: 3.1.6.3, given: {ultimate: false}, expect: 1.50}

- quantity: heavier_loading
  title: Loading of the heavier side
  symbol: p_1
  unit: psf
  clause: "3.2.1"
  inputs: {p_W: wetted_loading, <<: &sides
            {load: foil_load, p_L: foil_loading, L_T: flat.turn_lift, k_T: flat_turn_share,
             L_H: hardover.turn_lift, k_H: foil.hardover_helm.heavier_share, L_W: maneuver_lift,
             p_R: retraction_pressure, L_1: steady_lift, S: foil_area}}
  cases:
    - {when: load == 'maximum-lift', formula: p_L}
    - {when: load == 'maximum-side-force', formula: p_W}
    - {when: load == 'flat-turn', formula: 2 * k_T * L_T / S, clause: 3.2.4.1}
    - {when: load == 'hardover-helm', formula: 2 * k_H * L_H / S, clause: 3.2.4.2}
    - {when: load == 'maneuver-in-waves', formula: 2 * 0.6 * L_W / S, clause: 3.2.4.3}
    - {when: load == 'retraction', formula: p_R}
    - {when: otherwise, formula: L_1 / S}
  examples:
    - {source: "Statics: 70 kip on 50 ft^2", given: {load: flat-turn, k_T: 0.7, L_T: 100 kip, S: 100 ft^2}, expect: 1400 psf}
    - {source: "Statics: 80 kip on 50 ft^2", expect: 1600 psf,
       given: {load: hardover-helm, k_H: 0.8, L_H: 100 kip, S: 100 ft^2}}
    - {source: "3.2.4.3: 60 kip on 50 ft^2", given: {load: maneuver-in-waves, L_W: 100 kip, S: 100 ft^2}, expect: 1200 psf}

- quantity: lighter_loading
  title: Loading of the lighter side
  symbol: p_2
  unit: psf
  range: not-negative
  clause: "3.2.1"
  inputs: {p_V: vented_loading, <<: *sides}
  cases:
    - {when: load == 'maximum-lift', formula: p_L}
    - {when: load == 'maximum-side-force', formula: p_V}
    - {when: load == 'flat-turn', formula: 2 * (1 - k_T) * L_T / S}
    - {when: load == 'hardover-helm', formula: 2 * (1 - k_H) * L_H / S}
    - {when: load == 'maneuver-in-waves', formula: 2 * 0.4 * L_W / S}
    - {when: load == 'retraction', formula: p_R}
    - {when: otherwise, formula: L_1 / S}
  examples:
    - {source: "Statics: 30 kip on 50 ft^2", given: {load: flat-turn, k_T: 0.7, L_T: 100 kip, S: 100 ft^2}, expect: 600 psf}
    - {source: "Statics: 20 kip on 50 ft^2", given: {load: hardover-helm, k_H: 0.8, L_H: 100 kip, S: 100 ft^2}, expect: 400 psf}
    - {source: "3.2.4.3: 40 kip on 50 ft^2", given: {load: maneuver-in-waves, L_W: 100 kip, S: 100 ft^2}, expect: 800 psf}

- quantity: strut_side_force
  title: Side force on the strut
  symbol: Y
  unit: kip
  clause: 3.2.3.1
  inputs: {load: foil_load, p_Y: strut_side_loading, S_s: strut_area, Y_T: flat.turn_side_force,
           Y_H: hardover.turn_side_force, Y_W: maneuver_side_force, p_R: retraction_pressure}
  cases:
    - {when: load == 'maximum-side-force', formula: p_Y * S_s}
    - {when: load == 'flat-turn', formula: Y_T}
    - {when: load == 'hardover-helm', formula: Y_H}
    - {when: load == 'maneuver-in-waves', formula: Y_W}
    - {when: load == 'retraction', formula: p_R * S_s}
    - {when: otherwise, formula: 0}
  examples:
    - {source: 3.2.3.1, given: {load: maximum-side-force, p_Y: 1100 psf, S_s: 50 ft^2}, expect: 55.0 kip}
    - {source: 3.2.4.1, given: {load: flat-turn, Y_T: 30 kip, Y_H: 40 kip}, expect: 30.0 kip}
    - {source: 3.2.4.2, given: {load: hardover-helm, Y_T: 30 kip, Y_H: 40 kip}, expect: 40.0 kip}
    - {source: 3.2.4.3, given: {load: maneuver-in-waves, Y_W: 60 kip}, expect: 60.0 kip}
    - {source: 3.2.9, given: {load: retraction, p_R: 500 psf, S_s: 50 ft^2}, expect: 25.0 kip}
    - {source: 3.2.2, given: {load: maximum-lift}, expect: 0.0 kip}

- quantity: side_force_moment
  title: Moment of the side force
  symbol: M_Y
  unit: ft*kip
  clause: 3.2.3.1
  inputs: {load: foil_load, Y: strut_side_force, h_Y: strut_pressure_centre, h_T: flat.turn_side_force_depth,
           h_H: hardover.turn_side_force_depth}
  cases:
    - {when: load == 'flat-turn', formula: Y * h_T}
    - {when: load == 'hardover-helm', formula: Y * h_H}
    - {when: otherwise, formula: Y * h_Y}
  examples:
    - {source: Statics, given: {load: flat-turn, Y: 10 kip, h_T: 7 ft, h_H: 8 ft}, expect: 70.0 ft*kip}
    - {source: Statics, given: {load: hardover-helm, Y: 10 kip, h_T: 7 ft, h_H: 8 ft}, expect: 80.0 ft*kip}
    - {source: 3.2.3.1, given: {load: maximum-side-force, Y: 10 kip, strut_span: 10 ft}, expect: 60.0 ft*kip}

- quantity: tip_area_moment
  title: Root moment of the tip span for a unit loading
  symbol: Q_t
  unit: ft^3
  inputs: {S_t: tip_area, eta: pressure_centre, a: tip_span}
  formula: S_t * eta * a

- quantity: centre_area_moment
  title: Fixed-end moment of the centre span for a unit loading
  symbol: Q_c
  unit: ft^3
  inputs: {c_r: foil.root_chord, s: strut_distance}
  formula: c_r * s^2 / 12
  examples:
    - {source: w L^2 / 12 for 5 ft of chord over 12 ft, given: {c_r: 5 ft, s: 12 ft}, expect: 60.0 ft^3}

- quantity: parted_at_strut
  title: The heavier and lighter sides meet at a strut
  type: boolean
  clause: 3.2.3.3
  note: Each strut is taken in turn. In the other conditions the sides meet at the centreline.
  inputs: {load: foil_load}
  formula: load == 'maximum-side-force'
  examples:
    - {source: 3.2.3.3, given: {load: maximum-side-force}, expect: true}
    - {source: 3.2.4.3, given: {load: maneuver-in-waves}, expect: false}

- quantity: tips_reverse
  title: Each tip's force may act against the rest
  type: boolean
  clause: 3.2.3.3
  inputs: {load: foil_load, s: foil.strut_spacing, roll: foil.roll_control}
  formula: load == 'maximum-side-force' and given(s) and roll
  examples:
    - {source: 3.2.3.3, given: {load: maximum-side-force, s: 20 ft, roll: [true, false]}, expect: [true, false]}
    - {source: 3.2.3.3 asks it of two struts only, given: {load: maximum-side-force, roll: true}, expect: false}

- quantity: least_tip_share
  title: Least share of their loading that the tips carry
  symbol: k_t
  range: {at_least: 0, at_most: 1}
  clause: 3.2.2.1
  inputs: {load: foil_load, s: foil.strut_spacing}
  cases:
    - when: load == 'maximum-lift' and given(s)
      formula: 1
      worst: 0
      basis: assumed
      reason: The tips are loaded with the span between the struts, and relieve it. The clause may mean that span alone.
    - {when: otherwise, formula: 1}
  examples:
    - {source: "3.2.2.1: on each span between supporting struts", given: {load: maximum-lift, s: 20 ft}, worst: true, expect: 0.00}
    - {source: A T has no such span, given: {load: maximum-lift}, worst: true, expect: 1.00}

- quantity: one_drive_fails
  title: The load of propulsion may be on one strut alone
  type: boolean
  clause: "3.2.8"
  inputs: {load: foil_load}
  formula: load in ('seizure', 'blockage')
  examples:
    - {source: 3.2.8, given: {load: seizure}, expect: true}
    - {source: 3.2.2, given: {load: maximum-lift}, expect: false}

- quantity: foil_root_moment
  title: Bending moment in the foil
  symbol: M
  unit: ft*kip
  clause: 3.2.2.1
  inputs: {M_t: tip_root_moment, M_C: centre_span_moment, M_S: sway_moment, s: foil.strut_spacing}
  cases:
    - {when: not given(s), formula: M_t}
    - {when: given(s), formula: "max(M_t, M_C + M_S)"}
  examples:
    - {source: A T has only its tips, given: {M_t: 80 ft*kip}, expect: 80.0 ft*kip}
    - {source: The greater governs, given: {M_t: [80 ft*kip, 120 ft*kip], M_C: 70 ft*kip, M_S: 30 ft*kip, s: 10 ft},
       expect: [100.0 ft*kip, 120.0 ft*kip]}

- quantity: foil_root_shear
  title: Shear in the foil
  symbol: V
  unit: kip
  range: not-negative
  clause: 3.2.2.1
  inputs: {V_t: tip_root_shear, p_1: heavier_loading, S_t: tip_area, S: foil_area, V_F: frame_shear, s: foil.strut_spacing}
  cases:
    - {when: not given(s), formula: V_t}
    - {when: given(s), formula: "max(V_t, p_1 * (S / 2 - S_t) + V_F)"}
  examples:
    - {source: "Statics: half of the 100 kip between the struts, and 5 more", expect: 55.0 kip,
       given: {V_t: 20 kip, p_1: 1000 psf, S_t: 20 ft^2, S: 140 ft^2, V_F: 5 kip, s: 20 ft}}
    - {source: A T has only its tips, given: {V_t: 20 kip}, expect: 20.0 kip}

- quantity: tip_force
  title: Force at the tip
  symbol: F_t
  unit: kip
  inputs: {load: foil_load, F_D: debris_force}
  cases:
    - {when: load == 'debris', formula: F_D}
    - {when: otherwise, formula: 0}
  examples:
    - {source: 3.2.5, given: {load: debris, F_D: 100 kip}, expect: 100.0 kip}
    - {source: 3.2.2, given: {load: maximum-lift}, expect: 0.0 kip}

- quantity: blow_amplitude
  title: Amplitude of the pulse on the frame
  symbol: F_0
  unit: kip
  clause: "3.2.5"
  note: The frame's modes magnify it, each force by its own factor.
  inputs: {F_t: tip_force, DMF_F: frame_magnification}
  cases:
    - {when: F_t > 0, formula: F_t / DMF_F}
    - {when: otherwise, formula: 0}
  examples:
    - {source: "3.2.5: the steady lift", given: {foil_load: debris, F_D: 160 kip, DMF_F: 1.6}, expect: 100.0 kip}

- quantity: propulsion_force
  title: Force of propulsion on the strut
  symbol: F_P
  unit: kip
  clause: "3.2.8"
  note: It is added to the drag, whichever way it acts.
  inputs: {load: foil_load, kind: foil.propulsion.kind, F: foil.propulsion.thrust, p_J: blockage_pressure,
           d_D: foil.propulsion.duct.diameter}
  cases:
    - {when: kind == 'none', formula: 0}
    - {when: kind != 'none' and load == 'blockage', formula: F + p_J * pi * d_D^2 / 4}
    - {when: otherwise, formula: F}
  examples:
    - {source: "100 psi on a 10 in bore of 78.54 in^2, and the thrust", expect: 9.854 kip,
       given: {load: blockage, kind: waterjet, F: 2 kip, p_J: 100 psi, d_D: 10 in}}

- quantity: foot_load
  title: Fore and aft load at the foot of the strut
  symbol: P_F
  unit: kip
  note: While retracting, the whole weight hangs at the foot, square to the strut.
  inputs: {load: foil_load, F_P: propulsion_force, W_R: retraction_weight, n_s: strut_count}
  cases:
    - {when: load == 'retraction', formula: W_R / n_s, clause: "3.2.9"}
    - {when: otherwise, formula: F_P, clause: "3.2.8"}
  examples:
    - {source: "3.2.9: two struts share 30 kip", given: {load: retraction, W_R: 30 kip, n_s: 2}, expect: 15.0 kip}
    - {source: 3.2.8, given: {load: maximum-lift, F_P: 12 kip}, expect: 12.0 kip}

- quantity: seizure_torque
  title: Torque of seizure
  symbol: Q_S
  unit: ft*kip
  clause: "3.2.8"
  inputs: {load: foil_load, Q: foil.propulsion.seizure.torque}
  cases:
    - {when: load == 'seizure', formula: Q, basis: assumed,
       reason: The torque is applied about the shafts of both the strut and the pod.}
    - {when: otherwise, formula: 0}
  examples:
    - {source: 3.2.8, given: {load: seizure, Q: 50 ft*kip}, expect: 50.0 ft*kip}
    - {source: 3.2.2, given: {load: maximum-lift, Q: 50 ft*kip}, expect: 0.0 ft*kip}

- {quantity: strut_root_moment, title: Lateral moment in the strut, symbol: M, unit: ft*kip, clause: 3.2.3.1,
   inputs: {M_J: junction_moment, M_G: strut_moment_gain}, formula: abs(M_J + M_G)}

- {quantity: strut_drag, title: Fore and aft shear in the strut, symbol: V_c, unit: kip, clause: 3.2.3.2,
   inputs: {D_F: foot_force, V_G: strut_drag_gain}, formula: abs(D_F + V_G)}

- {quantity: strut_chord_moment, title: Fore and aft moment in the strut, symbol: M_c, unit: ft*kip, clause: 3.2.3.2,
   inputs: {D_F: foot_force, h: foil.strut.length, M_cG: strut_chord_moment_gain}, formula: abs(D_F * h + M_cG)}

- listing: foil-root-loads
  title: Loads at the root of the foil
  clause: "3.2"
  subject: foil
  tags: [loads]
  columns: [heavier_loading, lighter_loading, foil_root_shear, foil_root_moment, foil_chord_moment, foil_torque,
            foil_ultimate_factor]

- listing: strut-root-loads
  title: Reactions at the root of a strut
  clause: "3.2"
  subject: foil
  tags: [loads, reactions]
  columns: [strut_axial_force, strut_side_force, strut_root_shear, strut_drag, strut_root_moment, strut_chord_moment,
            strut_torque, foil_ultimate_factor]
