# All that is read from the frame of a foil system. One assembly and factorisation serves every result here.

- quantity: strut_buckling_load
  title: Load on each strut that buckles the frame
  symbol: N_E
  unit: kip
  method: foil_buckling.load
  <<: &frame
    range: positive
    basis: derived
    reason: >-
      The criteria name no method. The foil system is a linear frame of tapered beams, which bend, shear and twist, with twelve to
      each span and strut.
    over: [blade_station]
    inputs: &system
      span: foil.span
      strut_spacing: strut_distance
      depth: frame_depth
      sweep: foil.sweep
      dihedral: foil.dihedral
      rake: foil.strut.rake
      roll_stiffness: foil.strut.attachment.roll_stiffness
      pitch_stiffness: foil.strut.attachment.pitch_stiffness
      yaw_stiffness: foil.strut.attachment.yaw_stiffness
      foot_mass: hanging_mass
      pod_water: pod_water
      pod_length: pod_spread
      foil_modulus: foil.section.material.modulus
      foil_poisson_ratio: foil.section.material.poisson_ratio
      foil_density: foil.section.material.density
      foil_arm: foil.section.torsion_arm
      foil_chord: foil_local_chord
      foil_water: foil_water
      foil_area: foil_blade.local_area
      foil_inertia: foil_blade.local_inertia
      foil_chord_inertia: foil_blade.local_chord_inertia
      foil_torsion_constant: foil_blade.local_torsion_constant
      foil_shear_area: foil_blade.local_shear_area
      strut_modulus: foil.strut.section.material.modulus
      strut_poisson_ratio: foil.strut.section.material.poisson_ratio
      strut_density: foil.strut.section.material.density
      strut_arm: foil.strut.section.torsion_arm
      strut_chord: strut_local_chord
      strut_water: strut_water
      strut_area: strut_blade.local_area
      strut_inertia: strut_blade.local_inertia
      strut_chord_inertia: strut_blade.local_chord_inertia
      strut_torsion_constant: strut_blade.local_torsion_constant
      strut_shear_area: strut_blade.local_shear_area

# Modes

- {quantity: sway_frequency, title: Frequency of the struts in sway, symbol: f_1, unit: Hz,
   method: foil_frequencies.sway, <<: *frame}
- {quantity: rocking_frequency, title: Frequency of the foil in rocking, symbol: f_2, unit: Hz,
   method: foil_frequencies.rocking, <<: *frame}
- {quantity: flapping_frequency, title: Frequency of the foil in bending, symbol: f_3, unit: Hz,
   method: foil_frequencies.flapping, <<: *frame}
- {quantity: twisting_frequency, title: Frequency of the foil in yaw, symbol: f_4, unit: Hz,
   method: foil_frequencies.twisting, <<: *frame}
- {quantity: surging_frequency, title: Frequency of bending fore and aft, symbol: f_5, unit: Hz,
   method: foil_frequencies.surging, <<: *frame}
- {quantity: frame_frequency_in_air, title: Lowest frequency of the frame in air, symbol: f_FA, unit: Hz,
   method: foil_frequencies.in_air, <<: *frame}

- quantity: mode_frequency
  title: Frequency of the mode in water
  symbol: f
  unit: Hz
  method: foil_mode.frequency
  <<: &mode {inputs: {<<: *system, mode: frame_mode, member: frame_member_number}, <<: *frame}

- {quantity: mode_x, title: Movement aft in the mode, symbol: u_x, method: foil_mode.dx, range: any, <<: *mode}
- {quantity: mode_y, title: Movement to starboard in the mode, symbol: u_y, method: foil_mode.dy, range: any, <<: *mode}
- {quantity: mode_z, title: Movement up in the mode, symbol: u_z, method: foil_mode.dz, range: any, <<: *mode}

- quantity: node_x
  title: Distance aft of the struts' roots
  symbol: x
  unit: ft
  method: foil_nodes.x
  <<: &node {inputs: {<<: *system, member: frame_member_number}, range: any, <<: *frame}

- {quantity: node_y, title: Distance to starboard of the foil's centreline, symbol: y, unit: ft, method: foil_nodes.y, <<: *node}
- {quantity: node_z, title: Height above the baseline, symbol: z, unit: ft, method: foil_nodes.z, <<: *node}

- quantity: frame_magnification
  title: Dynamic factor on the fore and aft moment at the hull
  symbol: DMF_F
  clause: "3.2.5"
  method: foil_blow.magnification
  inputs: &struck {<<: *system, duration: debris_duration, damping: foil_damping}
  <<: *frame

# Hydroelastic limits

- quantity: frame_divergence_speed
  title: Divergence speed by strip theory
  symbol: V_DS
  unit: knots
  clause: 3.1.8.2
  method: foil_divergence.speed
  inputs: &flow {<<: *system, water_density: impact_water_density, foil_slope: foil_lift_slope, strut_slope: strut_lift_slope,
                 top_speed: strip_top_speed}
  <<: *frame

- quantity: frame_reversal_speed
  title: Reversal speed by strip theory
  symbol: V_RS
  unit: knots
  clause: 3.1.8.1
  method: foil_reversal.speed
  inputs: {<<: *flow, lift_slope: flap_lift_slope, moment_slope: flap_moment_slope, inner_end: foil.flap.inner_end,
           outer_end: flap_outer_end, rolling: flaps_roll}
  <<: *frame

# Reactions at the baseline, in the hull's axes. Each force is the greatest on either strut.

- quantity: strut_axial_force
  title: Vertical force on the hull
  symbol: N
  unit: kip
  method: foil_frame.hull_axial
  <<: &force
    range: not-negative
    inputs: {<<: *struck, heavier: heavier_loading, lighter: lighter_loading, parted_at_strut: parted_at_strut,
             tips_reverse: tips_reverse, tip_area: tip_area, tip_moment: tip_area_moment, centre_moment: centre_area_moment,
             side_force: strut_side_force, side_force_moment: side_force_moment, drag_share: drag_share, thrust: foot_load,
             torque: seizure_torque, one_drive_fails: one_drive_fails, tip_share: least_tip_share, blow: blow_amplitude}
    <<: *frame

- {quantity: strut_root_shear, title: Lateral shear in the strut, symbol: V, unit: kip,
   method: foil_frame.hull_shear, clause: 3.2.3.1, <<: *force}
- {quantity: strut_torque, title: Torque in the strut, symbol: T, unit: ft*kip,
   method: foil_frame.hull_torque, <<: *force}
- {quantity: junction_moment, title: Moment that the foil puts into the strut, symbol: M_J, unit: ft*kip,
   method: foil_frame.foot_moment, clause: 3.2.3.3, <<: *force}
- {quantity: foot_force, title: Fore and aft force at the foot of the strut, symbol: D_F, unit: kip,
   method: foil_frame.foot_force, clause: 3.2.2.2, <<: *force}
- {quantity: strut_moment_gain, title: Lateral moment that is gained from the foot to the hull, symbol: M_G, unit: ft*kip,
   method: foil_frame.moment_gain, range: any, <<: *force}
- {quantity: strut_drag_gain, title: Fore and aft shear that is gained from the foot to the hull, symbol: V_G, unit: kip,
   method: foil_frame.chord_shear_gain, range: any, <<: *force}
- {quantity: strut_chord_moment_gain, title: Fore and aft moment beyond that of the force at the foot, symbol: M_cG, unit: ft*kip,
   method: foil_frame.chord_moment_gain, range: any, <<: *force}

# The foil's root section, which runs from strut to strut. Each force is the greatest anywhere on it.

- {quantity: tip_root_moment, title: Bending moment at the root of a tip, symbol: M_t, unit: ft*kip,
   method: foil_frame.root_moment, clause: 3.2.2.1, <<: *force}
- {quantity: tip_root_shear, title: Shear at the root of a tip, symbol: V_t, unit: kip,
   method: foil_frame.root_shear, clause: 3.2.2.1, <<: *force}
- {quantity: centre_span_moment, title: Moment between the struts from the loads on the foil, symbol: M_C, unit: ft*kip,
   method: foil_frame.lift_moment, clause: 3.2.2.1, <<: *force}
- {quantity: sway_moment, title: Moment between the struts from their side force, symbol: M_S, unit: ft*kip,
   method: foil_frame.sway_moment, clause: 3.2.3.1, <<: *force}
- {quantity: frame_shear, title: Shear between the struts from the moments at their feet, symbol: V_F, unit: kip,
   method: foil_frame.frame_shear, range: any, <<: *force}
- {quantity: foil_chord_moment, title: Chordwise moment in the foil, symbol: M_c, unit: ft*kip,
   method: foil_frame.root_chord_moment, clause: 3.2.2.2, <<: *force}
- {quantity: foil_chord_shear, title: Chordwise shear in the foil, symbol: V_c, unit: kip,
   method: foil_frame.root_chord_shear, clause: 3.2.2.2, <<: *force}
- {quantity: foil_torque, title: Torque in the foil, symbol: T, unit: ft*kip,
   method: foil_frame.root_torque, <<: *force}
- {quantity: foil_axial_force, title: Axial force in the foil, symbol: N, unit: kip,
   method: foil_frame.root_axial, <<: *force}

# At each station, in the member's own axes.

- {quantity: foil_local_axial, title: Axial force along the foil, symbol: N_x, unit: kip,
   method: foil_frame.tip_axial, <<: *force}
- {quantity: foil_local_shear, title: Shear along the foil, symbol: V_x, unit: kip,
   method: foil_frame.tip_shear, <<: *force}
- {quantity: foil_local_chord_shear, title: Chordwise shear along the foil, symbol: V_cx, unit: kip,
   method: foil_frame.tip_chord_shear, <<: *force}
- {quantity: foil_local_moment, title: Bending moment along the foil, symbol: M_x, unit: ft*kip,
   method: foil_frame.tip_moment, <<: *force}
- {quantity: foil_local_chord_moment, title: Chordwise moment along the foil, symbol: M_cx, unit: ft*kip,
   method: foil_frame.tip_chord_moment, <<: *force}
- {quantity: foil_local_torque, title: Torque along the foil, symbol: T_x, unit: ft*kip,
   method: foil_frame.tip_torque, <<: *force}

- {quantity: strut_local_axial, title: Axial force along the strut, symbol: N_x, unit: kip,
   method: foil_frame.strut_axial, <<: *force}
- {quantity: strut_local_shear, title: Shear along the strut, symbol: V_x, unit: kip,
   method: foil_frame.strut_shear, <<: *force}
- {quantity: strut_local_chord_shear, title: Chordwise shear along the strut, symbol: V_cx, unit: kip,
   method: foil_frame.strut_chord_shear, <<: *force}
- {quantity: strut_local_moment, title: Bending moment along the strut, symbol: M_x, unit: ft*kip,
   method: foil_frame.strut_moment, <<: *force}
- {quantity: strut_local_chord_moment, title: Chordwise moment along the strut, symbol: M_cx, unit: ft*kip,
   method: foil_frame.strut_chord_moment, <<: *force}
- {quantity: strut_local_torque, title: Torque along the strut, symbol: T_x, unit: ft*kip,
   method: foil_frame.strut_torque, <<: *force}

- {quantity: centre_local_moment, title: Bending moment between the struts, symbol: M_Cx, unit: ft*kip,
   method: foil_frame.centre_moment, <<: *force}
- {quantity: centre_local_chord_moment, title: Chordwise moment between the struts, symbol: M_Ccx, unit: ft*kip,
   method: foil_frame.centre_chord_moment, <<: *force}
