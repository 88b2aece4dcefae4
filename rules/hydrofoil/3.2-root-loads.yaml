# Each condition of 3.2 as two pressures on the foil and a few forces, and the loads that they put on the two roots.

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

- quantity: foil_ultimate_factor
  title: Factor to ultimate load
  symbol: FS
  range: {at_least: 1}
  clause: 3.1.6.3
  inputs: {ultimate: is_ultimate_foil_load, FS_u: ultimate_factor}
  cases:
    - {when: ultimate, formula: 1}
    - {when: not ultimate, formula: FS_u}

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
  inputs: {c_r: foil.root_chord, s: foil.strut_spacing}
  formula: c_r * s^2 / 12

- quantity: sway_moment
  title: Moment that a strut in sway puts into the centre span
  symbol: M_S
  unit: ft*kip
  clause: 3.2.3.1
  basis: derived
  reason: The centre span holds the struts' feet from turning. Even a rigid one takes at most half the side force's moment.
  inputs: {M_Y: side_force_moment}
  formula: M_Y / 2
  examples:
    - {source: A guided cantilever under an end load has P h / 2 at each end, given: {M_Y: 100 ft*kip}, expect: 50.0 ft*kip}

- quantity: centre_span_moment
  title: Greatest moment within the centre span
  symbol: M_C
  unit: ft*kip
  clause: 3.2.2.1
  basis: derived
  reason: >-
    The span is taken as simply supported, with no relief from the tips. Tips that control roll are turned against it
    (3.2.3.3), one wetted and one vented, and add their mean moment.
  inputs: {load: foil_load, roll: foil.roll_control, p_1: heavier_loading, p_2: lighter_loading, Q_t: tip_area_moment,
           Q_c: centre_area_moment}
  cases:
    - {when: load == 'maximum-side-force' and roll, formula: 1.5 * p_1 * Q_c + (p_1 + p_2) * Q_t / 2}
    - {when: otherwise, formula: 1.5 * p_1 * Q_c}
  examples:
    - {source: "w L^2 / 8 for 5 kip/ft over 12 ft, and the mean of end moments of 100 and 20", expect: 150.0 ft*kip,
       given: {load: maximum-side-force, roll: true, p_1: 1000 psf, p_2: 200 psf, Q_t: 100 ft^3,
               root_chord: 5 ft, strut_spacing: 12 ft}}
    - {source: w L^2 / 8 for 5 kip/ft over 12 ft, expect: 90.0 ft*kip,
       given: {load: maximum-lift, p_1: 1000 psf, root_chord: 5 ft, strut_spacing: 12 ft}}

- quantity: foil_root_moment
  title: Bending moment in the foil
  symbol: M
  unit: ft*kip
  clause: 3.2.2.1
  inputs: {p_1: heavier_loading, Q_t: tip_area_moment, M_C: centre_span_moment, M_S: sway_moment, s: foil.strut_spacing}
  cases:
    - {when: not given(s), formula: p_1 * Q_t}
    - {when: given(s), formula: "max(p_1 * Q_t, M_C) + M_S"}

- quantity: frame_shear
  title: Shear in the centre span from the moments at its ends
  symbol: V_F
  unit: kip
  inputs: {M_J: junction_moment, M_S: sway_moment, s: foil.strut_spacing}
  formula: 2 * (M_J + M_S) / s
  examples:
    - {source: "Statics: 100 ft kip at each end of 10 ft", given: {M_J: 70 ft*kip, M_S: 30 ft*kip, s: 10 ft}, expect: 20.0 kip}

- quantity: foil_root_shear
  title: Shear in the foil
  symbol: V
  unit: kip
  clause: 3.2.2.1
  inputs: {p_1: heavier_loading, S_t: tip_area, S: foil_area, V_F: frame_shear, s: foil.strut_spacing}
  cases:
    - {when: not given(s), formula: p_1 * S_t}
    - {when: given(s), formula: "max(p_1 * S_t, p_1 * (S / 2 - S_t) + V_F)"}
  examples:
    - {source: "Statics: half of the 100 kip between the struts, and 5 more", expect: 55.0 kip,
       given: {p_1: 1000 psf, S_t: 20 ft^2, S: 140 ft^2, V_F: 5 kip, s: 20 ft}}

- quantity: tip_force
  title: Force at the tip
  symbol: F_t
  unit: kip
  inputs: {load: foil_load, F_D: debris_force}
  cases:
    - {when: load == 'debris', formula: F_D}
    - {when: otherwise, formula: 0}

- {quantity: foil_chord_moment, title: Chordwise moment in the foil, symbol: M_c, unit: ft*kip, clause: 3.2.2.2,
   inputs: {k_D: drag_share, M: foil_root_moment, F_t: tip_force, a: tip_span}, formula: k_D * M + F_t * a}

- quantity: foil_chord_shear
  title: Chordwise shear in the foil
  symbol: V_c
  unit: kip
  clause: 3.2.2.2
  note: A centre span carries the couple with which the struts react a blow at the tip.
  inputs: {k_D: drag_share, V: foil_root_shear, F_t: tip_force, a: tip_span, s: foil.strut_spacing}
  cases:
    - {when: given(s), formula: "k_D * V + F_t * max(1, a / s)"}
    - {when: otherwise, formula: k_D * V + F_t}
  examples:
    - {source: "Statics: 10 kip on a 20 ft overhang pulls 25 kip from the far strut", expect: 35.0 kip,
       given: {V: 50 kip, F_t: 10 kip, a: 20 ft, s: 8 ft}}
    - {source: "Statics: the tip governs a short overhang", given: {V: 50 kip, F_t: 10 kip, a: 4 ft, s: 8 ft}, expect: 20.0 kip}

- {quantity: foil_torque, title: Torque in the foil, symbol: T, unit: ft*kip,
   inputs: {V: foil_root_shear, e: foil.section.torsion_arm, c_r: foil.root_chord}, formula: V * e * c_r}

- quantity: junction_moment
  title: Moment that the foil puts into the strut
  symbol: M_J
  unit: ft*kip
  range: not-negative
  clause: 3.2.3.3
  inputs: {load: foil_load, p_1: heavier_loading, p_2: lighter_loading, Q_t: tip_area_moment, Q_c: centre_area_moment,
           s: foil.strut_spacing, roll: foil.roll_control}
  cases:
    - {when: not given(s), formula: (p_1 - p_2) * Q_t}
    - when: given(s) and load == 'maximum-side-force' and roll
      formula: max(p_1 * Q_t + p_2 * Q_c, p_1 * Q_c + p_2 * Q_t)
      basis: derived
      reason: &frame The strut takes the whole unbalanced moment at the junction, and the other strut gives it no help.
    - {when: otherwise, formula: "max(abs(p_1 * Q_t - p_2 * Q_c), abs(p_1 * Q_c - p_2 * Q_t))", basis: derived, reason: *frame}

- quantity: strut_axial_force
  title: Axial force in the strut
  symbol: N
  unit: kip
  note: Upward lift compresses the strut.
  inputs: {p_1: heavier_loading, p_2: lighter_loading, S: foil_area, s: foil.strut_spacing, V_F: frame_shear}
  cases:
    - {when: not given(s), formula: (p_1 + p_2) * S / 2}
    - {when: given(s), formula: p_1 * S / 2 + V_F}
  examples:
    - {source: "Statics: 50 kip on one side and 20 on the other", expect: 70.0 kip,
       given: {p_1: 1000 psf, p_2: 400 psf, S: 100 ft^2}}
    - {source: "Statics: half of 100 kip, and 5 more", expect: 55.0 kip,
       given: {p_1: 1000 psf, S: 100 ft^2, s: 10 ft, V_F: 5 kip}}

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

- quantity: foot_force
  title: Fore and aft force at the foot of the strut
  symbol: D_F
  unit: kip
  clause: 3.2.2.2
  note: Two struts react a blow at the tip as a couple. While retracting, the whole weight hangs at the foot.
  inputs: {load: foil_load, k_D: drag_share, N: strut_axial_force, F_P: propulsion_force, F_t: tip_force, a: tip_span,
           s: foil.strut_spacing, W_R: retraction_weight, n_s: strut_count}
  cases:
    - {when: load == 'retraction', formula: k_D * N + W_R / n_s}
    - {when: load != 'retraction' and given(s), formula: k_D * N + F_P + F_t * (1 + a / s)}
    - {when: load != 'retraction' and not given(s), formula: k_D * N + F_P + F_t}
  examples:
    - {source: "3.2.9: two struts share 30 kip, and each has 2 kip of drag", expect: 17.0 kip,
       given: {load: retraction, N: 10 kip, W_R: 30 kip, s: 10 ft}}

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

- {quantity: strut_root_moment, title: Lateral moment in the strut, symbol: M, unit: ft*kip, clause: 3.2.3.1,
   inputs: {M_Y: side_force_moment, M_J: junction_moment, Q_S: seizure_torque}, formula: M_Y + M_J + Q_S}

- quantity: strut_root_shear
  title: Lateral shear in the strut
  symbol: V
  unit: kip
  clause: 3.2.3.1
  inputs: {Y: strut_side_force, M_J: junction_moment, h: foil.strut.length, s: foil.strut_spacing}
  cases:
    - {when: not given(s), formula: Y}
    - {when: given(s), formula: Y + 2 * M_J / h, basis: derived,
       reason: "The centre span ties the struts' feet. A propped cantilever takes 1.5 M / h; the rest is for the other junction."}

- {quantity: strut_drag, title: Fore and aft shear in the strut, symbol: V_c, unit: kip, clause: 3.2.3.2,
   inputs: {k_D: drag_share, Y: strut_side_force, D_F: foot_force}, formula: k_D * Y + D_F}

- quantity: strut_chord_moment
  title: Fore and aft moment in the strut
  symbol: M_c
  unit: ft*kip
  clause: 3.2.3.2
  note: The strut also reacts the foil's torque. Lift may act up or down, so that is added to the moment of the drag.
  inputs: {k_D: drag_share, M_Y: side_force_moment, D_F: foot_force, h: foil.strut.length, N: strut_axial_force,
           e: foil.section.torsion_arm, c_r: foil.root_chord}
  formula: k_D * M_Y + D_F * h + N * e * c_r

- quantity: strut_torque
  title: Torque in the strut
  symbol: T
  unit: ft*kip
  inputs: {Y: strut_side_force, e: foil.strut.section.torsion_arm, c_s: foil.strut.chord, k_D: drag_share,
           M_J: junction_moment, Q_S: seizure_torque, F_t: tip_force, a: tip_span, s: foil.strut_spacing}
  cases:
    - {when: given(s), formula: Y * e * c_s + k_D * M_J + Q_S}
    - {when: otherwise, formula: Y * e * c_s + k_D * M_J + Q_S + F_t * a}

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
