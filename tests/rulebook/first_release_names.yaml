# What `calc` and `given` took in the first release, as its own rulebook resolved them. Never edit this.
bare:
  data: >-
    flange_modulus gravity inertia least_modulus neutral_axis plated_area plating_modulus section_area section_centroid
    section_inertia shear_area
  hydrofoil: >-
    3.1 3.1.10.2 3.1.10.3 3.1.10.4 3.1.10.5 3.1.11 3.1.3.1 3.1.3.2 3.1.4 3.1.6.4 3.1.7.1 3.1.7.1-foil 3.1.7.1-frame
    3.1.7.1-girder 3.1.7.1-member 3.1.7.1-pod 3.1.7.1-stiffener 3.1.7.1-strut 3.1.7.1-test 3.1.7.2 3.1.7.2-foil 3.1.7.2-frame
    3.1.7.2-girder 3.1.7.2-member 3.1.7.2-pod 3.1.7.2-stiffener 3.1.7.2-strut 3.1.7.2-test 3.1.7.3 3.1.7.4 3.1.7.4-life 3.1.8.1
    3.1.8.2 3.1.8.3 3.1.8.4 3.1.8.5 3.1.8.5-bearings 3.1.9 3.2.1 3.2.10 3.2.11 3.2.4 3.2.5 3.2.6 3.2.6-details 3.2.7 3.2.8
    3.3.1.1 3.3.14-plating 3.3.14-stiffener 3.3.2-details 3.3.2-members 3.3.2-panels 3.3.2-sections 3.3.3-buckling 3.3.3-length
    3.3.3-longitudinal 3.3.3-plating 3.3.3.4 3.3.6.2-stiffener 4.1.1 4.1.2 4.1.2.1 4.1.2.2 4.1.2.3 4.1.3 4.1.4 4.1.5 4.3
    acceleration_magnification actuator_force aft_foundation_count aft_shock aft_support aftmost_centre aftmost_cut
    allowable_plate_pressure along_hull.calculated_impact_downward_acceleration along_hull.calculated_impact_hogging_moment
    along_hull.calculated_impact_lateral_acceleration along_hull.calculated_impact_lateral_moment
    along_hull.calculated_impact_lateral_shear along_hull.calculated_impact_sagging_moment along_hull.calculated_impact_shear
    along_hull.calculated_impact_surge_acceleration along_hull.calculated_impact_torque
    along_hull.calculated_impact_upward_acceleration along_hull.downward_inertia_factor along_hull.firing_moment
    along_hull.girder_torque along_hull.given_impact_downward_acceleration along_hull.given_impact_hogging_moment
    along_hull.given_impact_lateral_acceleration along_hull.given_impact_lateral_moment along_hull.given_impact_lateral_shear
    along_hull.given_impact_sagging_moment along_hull.given_impact_shear along_hull.given_impact_surge_acceleration
    along_hull.given_impact_torque along_hull.given_impact_upward_acceleration along_hull.hogging_moment
    along_hull.hull_lateral_modulus along_hull.hull_lateral_shear_area along_hull.hull_modulus along_hull.hull_shear_area
    along_hull.hull_torsion_modulus along_hull.hullborne_hogging along_hull.hullborne_sagging along_hull.hullborne_shear
    along_hull.impact_downward_acceleration along_hull.impact_hogging_moment along_hull.impact_lateral_acceleration
    along_hull.impact_lateral_moment along_hull.impact_lateral_shear along_hull.impact_sagging_moment along_hull.impact_shear
    along_hull.impact_surge_acceleration along_hull.impact_torque along_hull.impact_upward_acceleration
    along_hull.lateral_bending_stress along_hull.lateral_inertia_factor along_hull.lateral_moment along_hull.lateral_shear
    along_hull.length_forward along_hull.lift_forward along_hull.lift_here along_hull.lift_moment
    along_hull.primary_shear_stress along_hull.sagging_moment along_hull.steady_moment along_hull.steady_shear
    along_hull.surge_inertia_factor along_hull.upward_inertia_factor along_hull.vertical_shear along_hull.weight_forward
    along_hull.weight_moment annual_cycles annual_damage annual_growth at_cut.calculated_impact_hogging_moment
    at_cut.calculated_impact_lateral_moment at_cut.calculated_impact_lateral_shear at_cut.calculated_impact_sagging_moment
    at_cut.calculated_impact_shear at_cut.calculated_impact_torque at_cut.firing_moment at_cut.girder_torque
    at_cut.given_impact_hogging_moment at_cut.given_impact_lateral_moment at_cut.given_impact_lateral_shear
    at_cut.given_impact_sagging_moment at_cut.given_impact_shear at_cut.given_impact_torque at_cut.hogging_moment
    at_cut.hullborne_hogging at_cut.hullborne_sagging at_cut.hullborne_shear at_cut.impact_hogging_moment
    at_cut.impact_lateral_moment at_cut.impact_lateral_shear at_cut.impact_sagging_moment at_cut.impact_shear
    at_cut.impact_torque at_cut.lateral_bending_stress at_cut.lateral_moment at_cut.lateral_shear at_cut.length_forward
    at_cut.lift_forward at_cut.lift_here at_cut.lift_moment at_cut.primary_shear_stress at_cut.primary_stress
    at_cut.sagging_moment at_cut.steady_moment at_cut.steady_shear at_cut.vertical_shear at_cut.weight_forward
    at_cut.weight_moment at_detail.calculated_impact_hogging_moment at_detail.calculated_impact_lateral_moment
    at_detail.calculated_impact_sagging_moment at_detail.firing_moment at_detail.given_impact_hogging_moment
    at_detail.given_impact_lateral_moment at_detail.given_impact_sagging_moment at_detail.hogging_moment at_detail.hull_inertia
    at_detail.hull_lateral_modulus at_detail.hull_neutral_axis at_detail.hullborne_hogging at_detail.hullborne_sagging
    at_detail.impact_hogging_moment at_detail.impact_lateral_moment at_detail.impact_sagging_moment
    at_detail.lateral_bending_stress at_detail.lateral_moment at_detail.length_forward at_detail.lift_moment
    at_detail.primary_stress at_detail.sagging_moment at_detail.steady_moment at_detail.weight_moment
    at_member.calculated_impact_downward_acceleration at_member.calculated_impact_hogging_moment
    at_member.calculated_impact_lateral_acceleration at_member.calculated_impact_lateral_moment
    at_member.calculated_impact_pressure at_member.calculated_impact_sagging_moment
    at_member.calculated_impact_surge_acceleration at_member.calculated_impact_upward_acceleration
    at_member.downward_inertia_factor at_member.firing_moment at_member.framing_impact_pressure
    at_member.given_impact_downward_acceleration at_member.given_impact_hogging_moment
    at_member.given_impact_lateral_acceleration at_member.given_impact_lateral_moment at_member.given_impact_pressure
    at_member.given_impact_sagging_moment at_member.given_impact_surge_acceleration at_member.given_impact_upward_acceleration
    at_member.hogging_moment at_member.hull_inertia at_member.hull_lateral_modulus at_member.hull_neutral_axis
    at_member.hullborne_hogging at_member.hullborne_sagging at_member.impact_downward_acceleration
    at_member.impact_hogging_moment at_member.impact_lateral_acceleration at_member.impact_lateral_moment
    at_member.impact_pressure at_member.impact_sagging_moment at_member.impact_surge_acceleration
    at_member.impact_upward_acceleration at_member.lateral_bending_stress at_member.lateral_inertia_factor
    at_member.lateral_moment at_member.length_forward at_member.lift_moment at_member.primary_stress at_member.sagging_moment
    at_member.steady_moment at_member.surge_inertia_factor at_member.upward_inertia_factor at_member.vertical_inertia_factor
    at_member.weather_deck_pressure at_member.weight_moment at_panel.calculated_impact_downward_acceleration
    at_panel.calculated_impact_hogging_moment at_panel.calculated_impact_lateral_acceleration
    at_panel.calculated_impact_lateral_moment at_panel.calculated_impact_lateral_shear at_panel.calculated_impact_pressure
    at_panel.calculated_impact_sagging_moment at_panel.calculated_impact_shear at_panel.calculated_impact_surge_acceleration
    at_panel.calculated_impact_torque at_panel.calculated_impact_upward_acceleration at_panel.downward_inertia_factor
    at_panel.firing_moment at_panel.framing_impact_pressure at_panel.girder_torque at_panel.given_impact_downward_acceleration
    at_panel.given_impact_hogging_moment at_panel.given_impact_lateral_acceleration at_panel.given_impact_lateral_moment
    at_panel.given_impact_lateral_shear at_panel.given_impact_pressure at_panel.given_impact_sagging_moment
    at_panel.given_impact_shear at_panel.given_impact_surge_acceleration at_panel.given_impact_torque
    at_panel.given_impact_upward_acceleration at_panel.hogging_moment at_panel.hull_inertia at_panel.hull_lateral_modulus
    at_panel.hull_lateral_shear_area at_panel.hull_neutral_axis at_panel.hull_shear_area at_panel.hull_torsion_modulus
    at_panel.hullborne_hogging at_panel.hullborne_sagging at_panel.hullborne_shear at_panel.impact_downward_acceleration
    at_panel.impact_hogging_moment at_panel.impact_lateral_acceleration at_panel.impact_lateral_moment
    at_panel.impact_lateral_shear at_panel.impact_pressure at_panel.impact_sagging_moment at_panel.impact_shear
    at_panel.impact_surge_acceleration at_panel.impact_torque at_panel.impact_upward_acceleration
    at_panel.lateral_bending_stress at_panel.lateral_inertia_factor at_panel.lateral_moment at_panel.lateral_shear
    at_panel.length_forward at_panel.lift_forward at_panel.lift_here at_panel.lift_moment at_panel.primary_shear_stress
    at_panel.sagging_moment at_panel.steady_moment at_panel.steady_shear at_panel.surge_inertia_factor
    at_panel.upward_inertia_factor at_panel.vertical_inertia_factor at_panel.vertical_shear at_panel.weather_deck_pressure
    at_panel.weight_forward at_panel.weight_moment atmosphere bar.bending_strength bar.column_strength
    bar.elastic_buckling_stress bar.ultimate_usage beam_deflection beam_euler_stress beam_local_stress beam_moment beam_stress
    beam_ultimate beam_yield bending_strength bending_tripping_stress blast_overpressure block_damage blockage_pressure
    boarding_sea_pressure bottom_pressure bottom_roll breakthrough_cycles buckling_length
    calculated_impact_downward_acceleration calculated_impact_hogging_moment calculated_impact_lateral_acceleration
    calculated_impact_lateral_moment calculated_impact_lateral_shear calculated_impact_pitch calculated_impact_pressure
    calculated_impact_roll calculated_impact_sagging_moment calculated_impact_shear calculated_impact_surge_acceleration
    calculated_impact_torque calculated_impact_upward_acceleration carried_horizontal_force carried_main_force
    carried_vertical_force centre_area_moment centre_span_moment column_strength column_tripping_stress concurrent_blast
    concurrent_framing_pressure concurrent_inertia concurrent_plating_pressure concurrent_pressure condition_impact_acceleration
    condition_impact_moment condition_impact_pressure couple_factor crack_growth_factor critical_cycles cross_force
    cruise_factor curve_count curve_position cut_bottom cut_count cut_farthest_fibre cut_inertia cut_lateral_modulus
    cut_lateral_shear_area cut_modulus cut_neutral_axis cut_shear_area cut_top cut_torsion_modulus cycle_rate cycles_by_height
    cycles_by_own_sea cycles_so_far damage_by_height damage_by_own_sea debris_force debris_magnification deck_equipment_pressure
    deflection_divisor design_wave_height design_weight detail_count details_listed docking_force downward_inertia_factor
    drag_share effective_breadth effective_deadrise elastic_buckling_stress enveloped_downward_acceleration
    enveloped_hogging_moment enveloped_lateral_acceleration enveloped_lateral_moment enveloped_lateral_shear enveloped_pressure
    enveloped_sagging_moment enveloped_shear enveloped_surge_acceleration enveloped_torque enveloped_upward_acceleration
    equipment_factor equipment_frequency equivalent_range fatigue_life fatigue_reliability_factor final_depth final_length
    final_ligament final_severity firing_moment firing_shear first_yield_pressure flap_pressure flapping_frequency
    flaw_concentration flaw_stress flooding_pressure foil_area foil_aspect_ratio foil_chord_moment foil_chord_shear foil_loading
    foil_mass foil_position_factor foil_root.bending_strength foil_root.lens_area foil_root.lens_chord_modulus
    foil_root.lens_direct_stress foil_root.lens_hollow foil_root.lens_inertia foil_root.lens_modulus foil_root.lens_shear_area
    foil_root.lens_shear_stress foil_root.lens_stress foil_root.lens_torsion_modulus foil_root.skin_buckling_stress
    foil_root.skin_stress foil_root_moment foil_root_shear foil_systems foil_torque foil_ultimate_factor foot_force foot_mass
    foremost_centre foremost_cut forward_deck_pressure forward_foundation_count forward_shock forward_support
    foundation_cross_force foundation_main_force frame.beam_euler_stress frame.beam_local_stress frame.beam_moment
    frame.beam_reaction frame.beam_stress frame.beam_ultimate frame.beam_yield frame.bending_strength
    frame.bending_tripping_stress frame.column_strength frame.column_tripping_stress frame.data.flange_modulus
    frame.data.inertia frame.data.least_modulus frame.data.neutral_axis frame.data.plated_area frame.data.plating_modulus
    frame.data.section_area frame.data.section_centroid frame.data.section_inertia frame.data.shear_area frame.effective_breadth
    frame.elastic_buckling_stress frame.toe_polar_moment frame.twisting_stress frame.ultimate_usage frame.unbraced_length
    frame.wall_buckling_stress frame.warping_stress frame_compression frame_pressure frame_shear framing_blast_pressure
    framing_impact_pressure girder_limit_stress girder_magnification girder_stress girder_torque
    given_impact_downward_acceleration given_impact_hogging_moment given_impact_lateral_acceleration given_impact_lateral_moment
    given_impact_lateral_shear given_impact_pressure given_impact_sagging_moment given_impact_shear
    given_impact_surge_acceleration given_impact_torque given_impact_upward_acceleration given_torque_count
    governing_acceleration governing_contact governing_moment governing_pitch governing_pressure governing_roll
    governing_sink_speed governing_wave_length graded_sea_pressure greatest_impact_pitch greatest_impact_roll growth_cycles
    gun_blast_pressure has_own_envelope heading_angle heading_cycles heading_damage heading_share headings_amiss heavier_loading
    height_above_envelope hinge_set hinge_usage histogram_cycles histogram_damage histogram_growth histogram_peak
    history_bow_acceleration history_centre_acceleration history_lateral_force history_moment history_pitch history_pressure
    history_roll history_sink_speed history_time history_vertical_force horizontal_inertia_factor hull_inertia
    hull_lateral_modulus hull_lateral_shear_area hull_modulus hull_neutral_axis hull_point_x hull_shear_area
    hull_torsion_modulus hullborne_hogging hullborne_sagging hullborne_shear hullborne_wave_height hydroelastic_speed
    impact_downward_acceleration impact_duration impact_foil_arm impact_foil_count impact_height_gain impact_hogging_moment
    impact_lateral_acceleration impact_lateral_moment impact_lateral_shear impact_lift_slope impact_measure_number impact_pitch
    impact_pitch_acceleration impact_pitch_gain impact_pressure impact_refinement impact_roll impact_roll_acceleration
    impact_roll_gain impact_sagging_moment impact_shear impact_sink_gain impact_sink_speed impact_speed
    impact_surge_acceleration impact_top_height impact_torque impact_turn_limit impact_upward_acceleration impact_water_density
    impacts_cut_short imposed_member_stress initial_depth initial_length is_broach is_governing_impact is_impact_calculated
    is_impact_weight is_in_girder is_lightweight is_member_kind_absent is_midship_girder_panel is_panel_kind_absent is_served
    is_ultimate_foil_load is_ultimate_member_load item_centre item_share item_shift item_weight junction_moment
    keel_girder_stress landing_sink_speed lateral_bending_stress lateral_inertia_factor lateral_moment lateral_shear
    least_impact_pitch least_item_weight least_wedge_deadrise length_allowable length_forward length_stress lens_area
    lens_chord_modulus lens_direct_stress lens_hollow lens_inertia lens_modulus lens_shear_area lens_shear_stress lens_stress
    lens_torsion_modulus level_factor lift_forward lift_here lift_moment lighter_loading limit_stress live_load load_spread
    local_trim longitudinal.beam_moment longitudinal.beam_reaction longitudinal.beam_stress longitudinal.ultimate_usage
    longitudinal_centre longitudinal_compression longitudinal_usage low_deadrise_constant low_deadrise_limit low_deadrise_linear
    low_deadrise_square lower_slope lowest_frequency main_force maneuver_factor maneuver_lift maneuver_side_factor
    maneuver_side_force mast_wind_force maximum_weight member_amplification member_area member_bending_stress member_compression
    member_count member_cross_inertia member_cross_modulus member_deflection member_euler_stress member_flexure member_force
    member_form member_inertia member_local_stress member_modulus member_shear_area member_shear_stress member_stress
    member_torque member_torsion_constant member_torsion_modulus member_torsional_rigidity member_ultimate_factor member_usage
    member_wall_stress membrane_factor middle_cut_count midship_deck_pressure missile_panels mode_speed moment_coefficient
    normal_velocity north_cycles_by_heading north_damage_by_heading north_sea.cycle_rate north_sea.sea_cycles
    north_sea.sea_damage north_sea.sea_growth north_sea.sea_peak north_sea.sea_range north_sea.sea_time
    north_sea.stress_per_height north_sea_cycles north_sea_damage north_sea_flown north_sea_growth north_sea_is_flown
    north_sea_peak north_sea_period north_sea_share north_sea_total open.section_area open.section_centroid open.section_inertia
    operating_pressure orbital_velocity overflow_pressure own_cycles_by_heading own_damage_by_heading own_sea.cycle_rate
    own_sea.sea_cycles own_sea.sea_damage own_sea.sea_growth own_sea.sea_peak own_sea.sea_range own_sea.sea_time
    own_sea.stress_per_height own_sea_cycles own_sea_damage own_sea_flown own_sea_growth own_sea_is_flown own_sea_peak
    own_sea_total panel_count panel_girder_compression panel_girder_stress panel_pressure panel_top panel_weight partition_force
    partition_pressure parts_area parts_half_breadth parts_inertia parts_neutral_axis peak_pitch peak_pitch_acceleration
    peak_roll peak_roll_acceleration peak_yaw_acceleration permitted_set pitch_inertia pitch_limit plastic_plate_moment
    plate_buckling_usage plate_elastic_shear plate_elastic_stress plate_in_compression.column_strength
    plate_in_shear.column_strength plate_rigidity plating_blast_pressure plating_stress plating_usage pod.column_strength
    pod_count pod_crushing_pressure pod_elastic_stress pod_stress pod_water pressure_centre pressure_ultimate_factor
    primary_shear_stress primary_stress propulsion_force random_vibration recess_boundary_pressure recess_pressure
    residual_strength retraction_moment retraction_pressure retraction_weight rocking_frequency roll_inertia roll_limit
    root_limit_stress rough_water_speed rupture_membrane_factor sea_cycles sea_damage sea_growth sea_peak sea_range sea_time
    seizure_torque served_count service_peak severing_cycles shear_coefficient shifted_item_count shortest_wave
    side_force_moment sideways_buckling_load sink_speed sinusoidal_vibration site_details skin_buckling_stress skin_stress
    so_far.final_depth so_far.final_length so_far.final_ligament so_far.final_severity so_far.residual_strength
    so_far.severing_cycles spectrum_level spectrum_shape spectrum_shock_factor speed_ratio stagnation_pressure stanchion_force
    stanchion_pressure steady_lift steady_moment steady_shear stiffener.beam_deflection stiffener.beam_euler_stress
    stiffener.beam_local_stress stiffener.beam_moment stiffener.beam_reaction stiffener.beam_stress stiffener.beam_ultimate
    stiffener.beam_yield stiffener.bending_strength stiffener.bending_tripping_stress stiffener.column_strength
    stiffener.column_tripping_stress stiffener.data.flange_modulus stiffener.data.inertia stiffener.data.least_modulus
    stiffener.data.neutral_axis stiffener.data.plated_area stiffener.data.plating_modulus stiffener.data.section_area
    stiffener.data.section_centroid stiffener.data.section_inertia stiffener.data.shear_area stiffener.effective_breadth
    stiffener.elastic_buckling_stress stiffener.toe_polar_moment stiffener.twisting_stress stiffener.unbraced_length
    stiffener.wall_buckling_stress stiffener.warping_stress stiffener_pressure stowed_moment straightaway_factor strake_area
    stress_per_height stress_response struck.beam_moment struck.beam_reaction struck.beam_stress strut_area strut_aspect_ratio
    strut_axial_force strut_chord_moment strut_compression strut_count strut_drag strut_euler_stress strut_limit_stress
    strut_loading strut_pressure_centre strut_root.bending_strength strut_root.column_strength
    strut_root.elastic_buckling_stress strut_root.lens_area strut_root.lens_chord_modulus strut_root.lens_direct_stress
    strut_root.lens_hollow strut_root.lens_inertia strut_root.lens_modulus strut_root.lens_shear_area
    strut_root.lens_shear_stress strut_root.lens_stress strut_root.lens_torsion_modulus strut_root.skin_buckling_stress
    strut_root.skin_stress strut_root.ultimate_usage strut_root_moment strut_root_shear strut_side_force strut_side_loading
    strut_span strut_taper strut_torque strut_torque_on_hull support_reaction surge_inertia_factor sway_frequency sway_moment
    swept_contact swept_downward_acceleration swept_emergence swept_hogging_moment swept_impacts swept_lateral_acceleration
    swept_lateral_moment swept_lateral_shear swept_pitch swept_pressure swept_roll swept_sagging_moment swept_shear
    swept_surge_acceleration swept_torque swept_upward_acceleration swept_wave_length tabulated_side_loading
    tabulated_vented_loading tabulated_wetted_loading takeoff_pitch takeoff_speed tank_inertia_pressure taper_ratio
    tee_buckling_load tee_shear_centre tee_twisting_load test_deflection_limit test_pressure tested_members tip_area
    tip_area_moment tip_force tip_span toe_polar_moment toughness twisting_stress ultimate_factor ultimate_plate_pressure
    ultimate_usage unbraced_length upward_inertia_factor vented_loading vertical_centre vertical_inertia_factor vertical_shear
    vibration_factor wall_buckling_stress warping_stress water_weight wave_cycles wave_damage wave_growth wave_peak
    wave_slope_limit weapon_count weather_deck_pressure weight_forward weight_impact_moment weight_moment weld_flaw_length
    wetted_loading yaw_inertia yield_factor
  ship-motion: >-
    acceleration against_ships angular_acceleration angular_boundary angular_displacement angular_fleet_boundary angular_jerk
    angular_velocity cargo-combined cargo-deck cargo-longitudinal cargo-transverse cargo-vertical cargo_reach_x cargo_reach_y
    cargo_reach_z combined_lashing_load continuous.heave_acceleration continuous.pitch_angle continuous.roll_angle
    continuous.surge_acceleration continuous.tabulated_heave_acceleration continuous.tabulated_pitch_angle
    continuous.tabulated_roll_angle continuous.tabulated_surge_acceleration continuous_sea_state deck_load displacement
    doppler_rate doppler_rate_change doppler_shift doppler_shift_under_way downward_load_factor downward_loading
    each_ship.continuous.heave_acceleration each_ship.continuous.pitch_angle each_ship.continuous.roll_angle
    each_ship.continuous.surge_acceleration each_ship.continuous.tabulated_heave_acceleration
    each_ship.continuous.tabulated_pitch_angle each_ship.continuous.tabulated_roll_angle
    each_ship.continuous.tabulated_surge_acceleration each_ship.continuous_sea_state each_ship.limited.heave_acceleration
    each_ship.limited.pitch_angle each_ship.limited.roll_angle each_ship.limited.surge_acceleration
    each_ship.limited.tabulated_heave_acceleration each_ship.limited.tabulated_pitch_angle
    each_ship.limited.tabulated_roll_angle each_ship.limited.tabulated_surge_acceleration each_ship.limited_sea_state
    each_ship.operating_heave_acceleration each_ship.operating_pitch_angle each_ship.operating_roll_angle
    each_ship.operating_surge_acceleration each_ship.pitch_frequency each_ship.pitch_period each_ship.roll_constant
    each_ship.roll_frequency each_ship.roll_period each_ship.survival.heave_acceleration each_ship.survival.pitch_angle
    each_ship.survival.roll_angle each_ship.survival.surge_acceleration each_ship.survival.tabulated_heave_acceleration
    each_ship.survival.tabulated_pitch_angle each_ship.survival.tabulated_roll_angle
    each_ship.survival.tabulated_surge_acceleration each_ship.survival_sea_state each_ship.tabulated_pitch_period
    envelope_acceleration envelope_angular_acceleration envelope_angular_displacement envelope_angular_jerk
    envelope_angular_velocity envelope_displacement envelope_doppler_rate envelope_doppler_rate_change envelope_doppler_shift
    envelope_doppler_shift_under_way envelope_downward_loading envelope_jerk envelope_longitudinal_loading
    envelope_pitch_acceleration envelope_pitch_velocity envelope_roll_acceleration envelope_roll_velocity
    envelope_transverse_loading envelope_velocity envelope_yaw_acceleration envelope_yaw_velocity equipment-acceleration
    equipment-angular-acceleration equipment-angular-displacement equipment-angular-jerk equipment-angular-velocity
    equipment-displacement equipment-doppler-rate equipment-doppler-rate-change equipment-doppler-shift
    equipment-doppler-shift-under-way equipment-jerk equipment-longitudinal-loading equipment-pitch-acceleration
    equipment-pitch-angle equipment-pitch-velocity equipment-roll-acceleration equipment-roll-angle equipment-roll-velocity
    equipment-transverse-loading equipment-velocity equipment-vertical-loading equipment-yaw-acceleration equipment-yaw-velocity
    farthest.downward_load_factor farthest.downward_loading farthest.heave_acceleration farthest.lever_x farthest.lever_y
    farthest.lever_z farthest.longitudinal_load_factor farthest.longitudinal_loading farthest.pitch_acceleration
    farthest.pitch_angle farthest.published_downward_factor farthest.published_longitudinal_factor
    farthest.published_transverse_factor farthest.published_vertical_factor farthest.roll_acceleration farthest.roll_angle
    farthest.surge_acceleration farthest.tabulated_heave_acceleration farthest.tabulated_pitch_angle
    farthest.tabulated_roll_angle farthest.tabulated_surge_acceleration farthest.transverse_load_factor
    farthest.transverse_loading farthest.vertical_swing fleet_size greatest_wave_height heave_acceleration holds_only_apart
    horizontal_lashing_load host_heave_acceleration host_pitch_angle host_pitch_frequency host_roll_angle host_roll_frequency
    host_speed host_surge_acceleration host_x host_y host_z item_downward_factor item_longitudinal_factor
    item_published.published_downward_factor item_published.published_longitudinal_factor
    item_published.published_transverse_factor item_published.published_vertical_factor item_ship_group item_transverse_factor
    item_uplift_factor jerk known_x known_y known_z lashings_each_way lashings_in_sets lashings_needed least_wave_height lever_x
    lever_y lever_z limited.heave_acceleration limited.pitch_angle limited.roll_angle limited.surge_acceleration
    limited.tabulated_heave_acceleration limited.tabulated_pitch_angle limited.tabulated_roll_angle
    limited.tabulated_surge_acceleration limited_sea_state linear_boundary linear_fleet_boundary longitudinal_acceleration
    longitudinal_design_load longitudinal_displacement longitudinal_jerk longitudinal_lashing_strength
    longitudinal_lashings_needed longitudinal_load_factor longitudinal_loading longitudinal_velocity mount.acceleration
    mount.angular_acceleration mount.angular_displacement mount.angular_jerk mount.angular_velocity mount.displacement
    mount.doppler_rate mount.doppler_rate_change mount.doppler_shift mount.doppler_shift_under_way mount.downward_loading
    mount.jerk mount.lever_x mount.lever_y mount.lever_z mount.longitudinal_acceleration mount.longitudinal_displacement
    mount.longitudinal_jerk mount.longitudinal_loading mount.longitudinal_velocity mount.pitch_acceleration mount.pitch_jerk
    mount.pitch_velocity mount.roll_acceleration mount.roll_jerk mount.roll_velocity mount.transverse_acceleration
    mount.transverse_displacement mount.transverse_jerk mount.transverse_loading mount.transverse_velocity mount.velocity
    mount.velocity_under_way mount.vertical_acceleration mount.vertical_displacement mount.vertical_jerk mount.vertical_swing
    mount.vertical_velocity mount.yaw_acceleration mount.yaw_angle mount.yaw_velocity mounting_x mounting_y mounting_z
    on_each_ship.mounting_x on_each_ship.mounting_y on_each_ship.mounting_z operating_heave_acceleration operating_pitch_angle
    operating_roll_angle operating_surge_acceleration own.downward_load_factor own.downward_loading own.heave_acceleration
    own.lever_x own.lever_y own.lever_z own.longitudinal_load_factor own.longitudinal_loading own.pitch_acceleration
    own.pitch_angle own.roll_acceleration own.roll_angle own.surge_acceleration own.tabulated_heave_acceleration
    own.tabulated_pitch_angle own.tabulated_roll_angle own.tabulated_surge_acceleration own.transverse_load_factor
    own.transverse_loading own.upward_load_factor own.upward_loading own.vertical_swing pitch_acceleration pitch_angle
    pitch_frequency pitch_jerk pitch_period pitch_velocity plotted_x plotted_y plotted_z published_downward_factor
    published_longitudinal_factor published_transverse_factor published_vertical_factor required_acceleration
    required_angular_acceleration required_angular_velocity required_doppler_rate required_doppler_rate_change
    required_doppler_shift required_jerk required_longitudinal_loading required_pitch_acceleration required_pitch_velocity
    required_roll_acceleration required_roll_velocity required_transverse_loading required_velocity required_vertical_loading
    required_yaw_acceleration required_yaw_velocity roll_acceleration roll_angle roll_constant roll_frequency roll_jerk
    roll_period roll_velocity speed_of_light stowage-longitudinal stowage-transverse stowage-vertical study_acceleration
    study_angular_acceleration study_angular_velocity study_doppler_rate study_doppler_rate_change study_doppler_shift
    study_jerk study_longitudinal_loading study_pitch_acceleration study_pitch_velocity study_roll_acceleration
    study_roll_velocity study_transverse_loading study_velocity study_vertical_loading study_yaw_acceleration study_yaw_velocity
    surge_acceleration survival.heave_acceleration survival.pitch_angle survival.roll_angle survival.surge_acceleration
    survival.tabulated_heave_acceleration survival.tabulated_pitch_angle survival.tabulated_roll_angle
    survival.tabulated_surge_acceleration survival_sea_state sweep.downward_load_factor sweep.downward_loading
    sweep.greatest_wave_height sweep.least_wave_height sweep.lever_x sweep.lever_y sweep.lever_z sweep.longitudinal_load_factor
    sweep.longitudinal_loading sweep.pitch_acceleration sweep.roll_acceleration sweep.tabulated_heave_acceleration
    sweep.tabulated_pitch_angle sweep.tabulated_roll_angle sweep.tabulated_surge_acceleration sweep.transverse_load_factor
    sweep.transverse_loading sweep.upward_load_factor sweep.upward_loading sweep.vertical_swing tabulated_heave_acceleration
    tabulated_pitch_angle tabulated_pitch_period tabulated_roll_angle tabulated_surge_acceleration transverse_acceleration
    transverse_design_load transverse_displacement transverse_jerk transverse_lashing_strength transverse_lashings_needed
    transverse_load_factor transverse_loading transverse_velocity upward_load_factor upward_loading velocity velocity_under_way
    vertical_acceleration vertical_design_load vertical_displacement vertical_jerk vertical_lashing_strength
    vertical_lashings_needed vertical_swing vertical_velocity voyage.downward_load_factor voyage.downward_loading
    voyage.heave_acceleration voyage.lever_x voyage.lever_y voyage.lever_z voyage.longitudinal_load_factor
    voyage.longitudinal_loading voyage.pitch_acceleration voyage.pitch_angle voyage.roll_acceleration voyage.roll_angle
    voyage.surge_acceleration voyage.tabulated_heave_acceleration voyage.tabulated_pitch_angle voyage.tabulated_roll_angle
    voyage.tabulated_surge_acceleration voyage.transverse_load_factor voyage.transverse_loading voyage.upward_load_factor
    voyage.upward_loading voyage.vertical_swing voyage_has_own_motion voyage_is_described voyage_sea_state yaw_acceleration
    yaw_angle yaw_velocity
  dds-130-2: >-
    G-tiedown H-probe P-buckling Q-buckling T-4 U-2 U-4 V-beam-bending V-beam-shear V-bulkhead-stiffener V-girder-bending
    V-girder-shear V-stanchion acting_primary_stress acting_track aft.balanced_far_reaction aft.balanced_friction
    aft.balanced_tiedown_force aft.far_gear_reaction aft.main_probe_force aft.near_gear_reaction aft.overturning_moment
    aft.printed_far_reaction aft.printed_friction aft.printed_tiedown_force aft.tiedown_acts aft.tiedown_force aft_force_across
    aft_held_reaction aft_wind_load aircraft_along_beams aircraft_along_stiffeners aircraft_weight aligned
    allowable_bending_stress allowable_buckling_stress allowable_probe_force allowable_shear_stress auxiliary_beside_main
    auxiliary_gear_reaction auxiliary_landing_load balanced_far_reaction balanced_friction balanced_tiedown_force
    beam.flange_modulus beam.inertia beam.least_modulus beam.neutral_axis beam.plated_area beam.plating_modulus
    beam.section_area beam.section_centroid beam.section_inertia beam.shear_area beam_bending_stress beam_breadth beam_dead_load
    beam_line.bending_allowable beam_line.fixity beam_line.hogging_moment beam_line.sagging_moment beam_line.sagging_position
    beam_line.shear_allowable beam_line.shear_force beam_line.support_load beam_load beam_load_width beam_loading_coefficient
    beam_plating_stress beam_primary_stress beam_rigidity_ratio beam_shear_stress beam_span_factor beam_station beam_unit_load
    beam_weight bending_allowable bending_left_load bending_own_load bending_right_load buckling_stress bulkhead.inertia
    bulkhead.neutral_axis bulkhead.plated_area bulkhead.section_area bulkhead.section_centroid bulkhead.section_inertia
    bulkhead_breadth bulkhead_column.allowable_buckling_stress bulkhead_column.buckling_stress bulkhead_column.column_allowable
    bulkhead_column.column_load bulkhead_column.column_stress bulkhead_column.euler_stress bulkhead_column.slenderness
    bulkhead_strength clearance_along_beams clearance_along_stiffeners column_allowable column_load column_stress contact
    contact_length contact_width continuous_strip_ratio correction_moment dead_load dead_moment dead_shear
    deck_function_coefficient deck_weight distance_x distance_y distance_z dual_patch dual_patch_plate_factor
    dual_patch_stiffener_factor each_beam.beam.flange_modulus each_beam.beam.inertia each_beam.beam.least_modulus
    each_beam.beam.neutral_axis each_beam.beam.plated_area each_beam.beam.plating_modulus each_beam.beam.section_area
    each_beam.beam.section_centroid each_beam.beam.section_inertia each_beam.beam.shear_area each_beam.beam_breadth
    each_stiffener.dead_load each_stiffener.stiffener.flange_modulus each_stiffener.stiffener.inertia
    each_stiffener.stiffener.least_modulus each_stiffener.stiffener.neutral_axis each_stiffener.stiffener.plated_area
    each_stiffener.stiffener.plating_modulus each_stiffener.stiffener.section_area each_stiffener.stiffener.section_centroid
    each_stiffener.stiffener.section_inertia each_stiffener.stiffener.shear_area each_stiffener.stiffener_breadth
    each_stiffener.stiffener_weight euler_stress far_gear_reaction first_spot fitting_force fixity footprint_load force_across
    force_along force_down further_along_beam.beam_load further_along_beam.grid_beam_load further_along_beam.stiffener_reaction
    further_along_girder.girder_load further_along_girder.grid_girder_load gap_along_beams gap_along_stiffeners gear_load
    girder.flange_modulus girder.inertia girder.least_modulus girder.neutral_axis girder.plated_area girder.plating_modulus
    girder.section_area girder.section_centroid girder.section_inertia girder.shear_area girder_bending_stress girder_breadth
    girder_dead_load girder_line.bending_allowable girder_line.fixity girder_line.hogging_moment girder_line.sagging_moment
    girder_line.sagging_position girder_line.shear_allowable girder_line.shear_force girder_line.support_load
    girder_shear_stress girder_spacing greatest_grid_bending_stress greatest_grid_moment greatest_grid_shear
    greatest_grid_shear_stress grid_beam_bending_stress grid_beam_count grid_beam_dead_load grid_beam_dead_share
    grid_beam_hogging grid_beam_inertia grid_beam_load grid_beam_plating_stress grid_beam_reaction grid_beam_sagging
    grid_beam_shear grid_beam_shear_stress grid_beam_support_load grid_bending_stress grid_carried_length grid_carried_width
    grid_dead_load grid_edge_gap grid_girder_dead_load grid_girder_dead_share grid_girder_load grid_gyration grid_longest_span
    grid_moment grid_plating_stress grid_shear grid_shear_stress grid_shortest_beam_span grid_shortest_span grid_size grid_spans
    grid_stiffener_fixity grid_weight grid_wider_gap grid_widest_gap grid_width heavier_auxiliary_load heavier_main_load
    held_gear_reaction irregular landing_load last_spot least_beam_moment least_beam_shear least_righting_load length_ratio
    lighter_auxiliary_load lighter_main_load live_moment live_moment_coefficient live_shear live_shear_coefficient
    load_along_beams load_along_stiffeners loaded.dual_patch_stiffener_factor loaded.patch_width_factor
    loaded.plate_rigidity_ratio loaded.plating_distribution_factor loaded.spacing_ratio loaded.stiffener_span_factor
    loaded.width_ratio long_panel.buckling_stress long_panel_elastic_stress longitudinal_factor longitudinal_load
    main_beside_auxiliary main_force_across main_gear_total main_landing_load main_probe_force main_wind_load
    moderate_longitudinal_factor moderate_transverse_factor moderate_vertical_factor moment_correction_coefficient
    most_beam_moment most_beam_shear motion_source near_gear_reaction neighbour_width_factor overturning_moment panel_length
    panel_load panel_unit_stress panel_width panel_width_ratio parking_weight_left_behind patch_length patch_load patch_spacing
    patch_width patch_width_factor plate_allowable_stress plate_compression plate_moment_coefficient plate_rigidity_ratio
    plate_stress plating_distribution_factor plating_weight pressure_height primary_stress_stated printed_far_reaction
    printed_friction printed_tiedown_force probe_force rast_longitudinal_factor rast_sea.downward_load_factor
    rast_sea.downward_loading rast_sea.heave_acceleration rast_sea.longitudinal_load_factor rast_sea.longitudinal_loading
    rast_sea.pitch_acceleration rast_sea.pitch_angle rast_sea.roll_acceleration rast_sea.roll_angle rast_sea.surge_acceleration
    rast_sea.tabulated_heave_acceleration rast_sea.tabulated_pitch_angle rast_sea.tabulated_roll_angle
    rast_sea.tabulated_surge_acceleration rast_sea.transverse_load_factor rast_sea.transverse_loading rast_sea.vertical_swing
    rast_sea_state rast_transverse_factor rast_vertical_factor required_beam_modulus required_plate_thickness
    required_section_modulus required_shear_area righting_tiedown_force sagging_position sail_area scantling_weight
    second_patch_load shear_allowable shear_force shear_left_load shear_own_load shear_right_load simple_strip_ratio slenderness
    spacing_ratio span_ratio stanchion.allowable_buckling_stress stanchion.buckling_stress stanchion.column_allowable
    stanchion.column_load stanchion.column_stress stanchion.euler_stress stanchion.slenderness stanchion_area
    stanchion_elastic_stress stanchion_inertia stanchion_local_stress stanchion_shape.section_area
    stanchion_shape.section_centroid stanchion_shape.section_inertia static_gear_load stiffener.flange_modulus stiffener.inertia
    stiffener.least_modulus stiffener.neutral_axis stiffener.plated_area stiffener.plating_modulus stiffener.section_area
    stiffener.section_centroid stiffener.section_inertia stiffener.shear_area stiffener_bending_stress stiffener_breadth
    stiffener_column.allowable_buckling_stress stiffener_column.buckling_stress stiffener_column_strength stiffener_compression
    stiffener_elastic_stress stiffener_moment stiffener_plating_stress stiffener_reaction stiffener_shear stiffener_shear_stress
    stiffener_span_factor stiffener_weight storm.downward_load_factor storm.downward_loading storm.heave_acceleration
    storm.longitudinal_load_factor storm.longitudinal_loading storm.pitch_acceleration storm.pitch_angle storm.roll_acceleration
    storm.roll_angle storm.surge_acceleration storm.tabulated_heave_acceleration storm.tabulated_pitch_angle
    storm.tabulated_roll_angle storm.tabulated_surge_acceleration storm.transverse_load_factor storm.transverse_loading
    storm.vertical_swing storm_longitudinal_factor storm_sea_state storm_transverse_factor storm_vertical_factor support_load
    supported_dead_load takes_primary_stress tiedown_acts tiedown_force tiedown_lever tire_load transverse_factor
    transverse_load vertical_factor vertical_load wide_panel.allowable_buckling_stress wide_panel.buckling_stress
    wide_panel_elastic_stress width_ratio wind_load worst_grid_bending_stress worst_grid_shear_stress
with_pack:
  hydrofoil: >-
    beam_reaction hogging_moment sagging_moment
  dds-130-2: >-
    beam_reaction girder_load hogging_moment sagging_moment
# The bare names of inputs, each under the rule with the most behind it for which the name meant that input.
arguments:
  data/least_modulus: >-
    data/section.depth data/section.flange_thickness data/section.flange_width data/section.shape data/section.web_thickness
  dds-130-2/G-tiedown: >-
    dds-130-2/deck.tiedowns dds-130-2/deck.tiedowns.rating dds-130-2/deck.tiedowns.sharing
  dds-130-2/H-probe: >-
    dds-130-2/deck.probe_rating
  dds-130-2/P-buckling: >-
    data/ship.beam data/ship.metacentric_height data/ship.rast_sea data/ship.storm_sea dds-130-2/aircraft.cg_height
    dds-130-2/aircraft.cg_offset dds-130-2/aircraft.data_sheet.maximum dds-130-2/aircraft.data_sheet.parking
    dds-130-2/aircraft.maximum_weight dds-130-2/aircraft.parking_weight dds-130-2/aircraft.skids
    dds-130-2/aircraft.tiedown.angle dds-130-2/aircraft.tiedown.height dds-130-2/aircraft.tiedown.offset
    dds-130-2/aircraft.track dds-130-2/aircraft.wheelbase dds-130-2/deck.beam.ends dds-130-2/deck.buckling_share
    dds-130-2/deck.grid dds-130-2/deck.grid.stiffener_ends dds-130-2/deck.lower_strength_deck
    dds-130-2/deck.plate.material.poisson_ratio dds-130-2/deck.plate.material.yield_strength dds-130-2/deck.plate.thickness
    dds-130-2/deck.stiffener.spacing dds-130-2/deck.strength_deck dds-130-2/deck.supports dds-130-2/grid_beam.bulkhead
    dds-130-2/motion.storm dds-130-2/spot.area dds-130-2/spot.landing_primary_stress dds-130-2/spot.primary_stress
    dds-130-2/spot.rast dds-130-2/spot.rast_primary_stress dds-130-2/spot.x dds-130-2/spot.y dds-130-2/spot.z
  dds-130-2/T-4: >-
    dds-130-2/deck.handling dds-130-2/deck.plate.material dds-130-2/deck.plate.material.working_strength
  dds-130-2/U-2: >-
    dds-130-2/deck.stiffener.material.working_strength
  dds-130-2/U-4: >-
    dds-130-2/deck.stiffener.span
  dds-130-2/V-beam-bending: >-
    dds-130-2/deck.beam.allowable_bending dds-130-2/deck.beam.material.working_strength
  dds-130-2/V-beam-shear: >-
    dds-130-2/deck.beam.allowable_shear
  dds-130-2/V-bulkhead-stiffener: >-
    dds-130-2/deck.bulkhead_stiffener dds-130-2/deck.bulkhead_stiffener.allowable_stress
    dds-130-2/deck.bulkhead_stiffener.length_factor dds-130-2/deck.bulkhead_stiffener.load_from_above
    dds-130-2/deck.bulkhead_stiffener.under
  dds-130-2/V-girder-bending: >-
    data/ship.length dds-130-2/deck.girder.allowable_bending dds-130-2/deck.girder.material.working_strength
  dds-130-2/V-girder-shear: >-
    dds-130-2/deck.girder.allowable_shear
  dds-130-2/V-stanchion: >-
    dds-130-2/deck.stanchion.allowable_stress dds-130-2/deck.stanchion.length_factor dds-130-2/deck.stanchion.load_from_above
    dds-130-2/deck.stanchion.material.modulus dds-130-2/deck.stanchion.material.poisson_ratio
    dds-130-2/deck.stanchion.material.yield_strength dds-130-2/deck.stanchion.tube.diameter
    dds-130-2/deck.stanchion.tube.wall_thickness dds-130-2/deck.stanchion.tube.width dds-130-2/deck.stanchion.under
  dds-130-2/beam_loading_coefficient: >-
    dds-130-2/deck.beam.span
  dds-130-2/beam_weight: >-
    dds-130-2/deck.beam.material dds-130-2/deck.beam.material.density dds-130-2/deck.beam.section
    dds-130-2/deck.beam.section.depth dds-130-2/deck.beam.section.flange_thickness dds-130-2/deck.beam.section.flange_width
    dds-130-2/deck.beam.section.shape dds-130-2/deck.beam.section.web_thickness
  dds-130-2/bending_allowable: >-
    dds-130-2/member.allowable_bending dds-130-2/member.material dds-130-2/member.material.working_strength
  dds-130-2/bending_right_load: >-
    dds-130-2/grid_stiffener.section dds-130-2/grid_stiffener.section.depth dds-130-2/grid_stiffener.section.flange_thickness
    dds-130-2/grid_stiffener.section.flange_width dds-130-2/grid_stiffener.section.shape
    dds-130-2/grid_stiffener.section.web_thickness
  dds-130-2/bulkhead_breadth: >-
    dds-130-2/deck.bulkhead_stiffener.length dds-130-2/deck.bulkhead_stiffener.plate.material.yield_strength
    dds-130-2/deck.bulkhead_stiffener.plate.thickness dds-130-2/deck.bulkhead_stiffener.spacing
  dds-130-2/column_allowable: >-
    dds-130-2/column.allowable_stress dds-130-2/strut.elastic dds-130-2/strut.strength
  dds-130-2/column_stress: >-
    dds-130-2/column.load_from_above dds-130-2/column.under
  dds-130-2/euler_stress: >-
    dds-130-2/column.length dds-130-2/column.length_factor dds-130-2/column.material dds-130-2/column.material.modulus
  dds-130-2/girder_load: >-
    dds-130-2/deck.beam.spans
  dds-130-2/grid_beam_bending_stress: >-
    dds-130-2/deck.stiffener.spans
  dds-130-2/grid_beam_inertia: >-
    dds-130-2/grid_beam.section dds-130-2/grid_beam.section.depth dds-130-2/grid_beam.section.flange_thickness
    dds-130-2/grid_beam.section.flange_width dds-130-2/grid_beam.section.shape dds-130-2/grid_beam.section.web_thickness
  dds-130-2/grid_beam_load: >-
    dds-130-2/grid_beam.position
  dds-130-2/grid_girder_load: >-
    dds-130-2/grid_support.position
  dds-130-2/live_moment: >-
    dds-130-2/deck.stiffener.section dds-130-2/deck.stiffener.section.depth dds-130-2/deck.stiffener.section.flange_thickness
    dds-130-2/deck.stiffener.section.flange_width dds-130-2/deck.stiffener.section.shape
    dds-130-2/deck.stiffener.section.web_thickness
  dds-130-2/moderate_longitudinal_factor: >-
    dds-130-2/motion.moderate.longitudinal
  dds-130-2/moderate_transverse_factor: >-
    dds-130-2/motion.moderate.transverse
  dds-130-2/moderate_vertical_factor: >-
    data/ship.storm_sea.sea_state dds-130-2/motion.moderate.vertical
  dds-130-2/plate_compression: >-
    dds-130-2/deck.framing
  dds-130-2/plating_weight: >-
    dds-130-2/deck.plate.material.density
  dds-130-2/rast_sea_state: >-
    data/ship.rast_sea.sea_state
  dds-130-2/sagging_moment: >-
    dds-130-2/member.ends dds-130-2/member.span dds-130-2/member.spans dds-130-2/moving.clearance dds-130-2/moving.first
    dds-130-2/moving.gap dds-130-2/moving.pairs dds-130-2/moving.second dds-130-2/moving.weight
  dds-130-2/shear_allowable: >-
    dds-130-2/member.allowable_shear
  dds-130-2/shear_right_load: >-
    dds-130-2/grid_stiffener.position
  dds-130-2/stanchion_elastic_stress: >-
    dds-130-2/deck.stanchion.length dds-130-2/deck.stanchion.material dds-130-2/deck.stanchion.section
    dds-130-2/deck.stanchion.section.depth dds-130-2/deck.stanchion.section.flange_thickness
    dds-130-2/deck.stanchion.section.flange_width dds-130-2/deck.stanchion.section.shape
    dds-130-2/deck.stanchion.section.web_thickness
  dds-130-2/stiffener_weight: >-
    dds-130-2/deck.stiffener.material dds-130-2/deck.stiffener.material.density
  dds-130-2/storm_longitudinal_factor: >-
    dds-130-2/motion.storm.longitudinal.constant dds-130-2/motion.storm.longitudinal.per_x
    dds-130-2/motion.storm.longitudinal.per_y dds-130-2/motion.storm.longitudinal.per_z
  dds-130-2/storm_transverse_factor: >-
    dds-130-2/motion.storm.transverse.constant dds-130-2/motion.storm.transverse.per_x dds-130-2/motion.storm.transverse.per_y
    dds-130-2/motion.storm.transverse.per_z
  dds-130-2/storm_vertical_factor: >-
    dds-130-2/motion.storm.vertical.constant dds-130-2/motion.storm.vertical.per_x dds-130-2/motion.storm.vertical.per_y
    dds-130-2/motion.storm.vertical.per_z
  dds-130-2/wide_panel_elastic_stress: >-
    dds-130-2/deck.plate.material.modulus
  hydrofoil/3.1.4: >-
    hydrofoil/craft.significant_wave_period
  hydrofoil/3.1.6.4: >-
    hydrofoil/detail.exposure
  hydrofoil/3.1.7.1-foil: >-
    hydrofoil/foil.section.properties.modulus
  hydrofoil/3.1.7.1-test: >-
    hydrofoil/member.test.yield_load
  hydrofoil/3.1.7.2-foil: >-
    hydrofoil/foil.pod.diameter hydrofoil/foil.section.flooded hydrofoil/foil.section.material
    hydrofoil/foil.section.material.poisson_ratio hydrofoil/foil.section.material.ultimate_strength
    hydrofoil/foil.section.material.yield_strength hydrofoil/foil.section.properties.area
    hydrofoil/foil.section.properties.chord_modulus hydrofoil/foil.section.properties.inertia
    hydrofoil/foil.section.properties.shear_area hydrofoil/foil.section.properties.torsion_modulus
    hydrofoil/foil.section.thickness hydrofoil/foil.section.wall hydrofoil/foil.section.web_spacing
  hydrofoil/3.1.7.2-frame: >-
    hydrofoil/panel.buttock_slope hydrofoil/panel.compartment.mid_height hydrofoil/panel.frame.adjacent_span
    hydrofoil/panel.frame.analysis hydrofoil/panel.frame.analysis.stress hydrofoil/panel.frame.ends
    hydrofoil/panel.frame.material.poisson_ratio hydrofoil/panel.frame.section hydrofoil/panel.frame.section.depth
    hydrofoil/panel.frame.section.flange_thickness hydrofoil/panel.frame.section.flange_width
    hydrofoil/panel.frame.section.shape hydrofoil/panel.frame.section.web_thickness hydrofoil/panel.orbital_phase
    hydrofoil/panel.plate.thickness hydrofoil/panel.recess hydrofoil/panel.space hydrofoil/panel.specified.limit_pressure
    hydrofoil/panel.specified.ultimate_pressure hydrofoil/panel.tank.overflow_bore hydrofoil/panel.tank.overflow_height
    hydrofoil/panel.tank.overflow_loss hydrofoil/panel.tank.pumping_rate hydrofoil/panel.tank.top
  hydrofoil/3.1.7.2-member: >-
    hydrofoil/member.analysis
  hydrofoil/3.1.7.2-pod: >-
    hydrofoil/foil.pod.deflection.stress hydrofoil/foil.pod.frame_spacing hydrofoil/foil.pod.internal_pressure
    hydrofoil/foil.pod.material hydrofoil/foil.pod.material.modulus hydrofoil/foil.pod.material.poisson_ratio
    hydrofoil/foil.pod.material.yield_strength hydrofoil/foil.pod.wall hydrofoil/foil.strut.length
  hydrofoil/3.1.7.2-strut: >-
    hydrofoil/foil.strut.section.flooded hydrofoil/foil.strut.section.material.poisson_ratio
    hydrofoil/foil.strut.section.material.ultimate_strength hydrofoil/foil.strut.section.material.yield_strength
    hydrofoil/foil.strut.section.properties.area hydrofoil/foil.strut.section.properties.chord_modulus
    hydrofoil/foil.strut.section.properties.inertia hydrofoil/foil.strut.section.properties.shear_area
    hydrofoil/foil.strut.section.properties.torsion_modulus hydrofoil/foil.strut.section.thickness
    hydrofoil/foil.strut.section.wall hydrofoil/foil.strut.section.web_spacing hydrofoil/foil.x
  hydrofoil/3.1.7.2-test: >-
    hydrofoil/member.test.articles hydrofoil/member.test.ultimate_load
  hydrofoil/3.1.7.3: >-
    hydrofoil/detail.sn_curve.slope
  hydrofoil/3.1.7.4: >-
    hydrofoil/block.cycles hydrofoil/block.stress_range hydrofoil/craft.draft hydrofoil/craft.hullborne_speed
    hydrofoil/curve.headings hydrofoil/curve.mode hydrofoil/detail.failure_rating hydrofoil/detail.flaw.alloy
    hydrofoil/detail.flaw.approved.depth hydrofoil/detail.flaw.direction hydrofoil/detail.flaw.growth.exponent
    hydrofoil/detail.flaw.growth.intensity_range hydrofoil/detail.flaw.growth.rate hydrofoil/detail.flaw.material.yield_strength
    hydrofoil/detail.flaw.process hydrofoil/detail.flaw.site hydrofoil/detail.flaw.stress_concentration
    hydrofoil/detail.flaw.width hydrofoil/detail.histogram hydrofoil/detail.inspectability_rating hydrofoil/detail.location
    hydrofoil/detail.notch_factor hydrofoil/detail.responses hydrofoil/item.breadth hydrofoil/response_point.frequency
    hydrofoil/response_point.moment hydrofoil/sea_state.period hydrofoil/sea_state.share hydrofoil/service.foilborne_time
    hydrofoil/service.hullborne_time hydrofoil/service.life hydrofoil/service.scatter hydrofoil/weapon.recoil
  hydrofoil/3.1.8.1: >-
    hydrofoil/foil.hydroelastic.reversal_speed
  hydrofoil/3.1.8.2: >-
    hydrofoil/foil.hydroelastic.divergence_speed
  hydrofoil/3.1.8.3: >-
    hydrofoil/foil.hydroelastic.flutter_speed
  hydrofoil/3.1.8.5: >-
    hydrofoil/craft.deck_height hydrofoil/member.allowed_deflection hydrofoil/member.analysis.deflection hydrofoil/member.recoil
    hydrofoil/station.keel_height
  hydrofoil/3.2.10: >-
    hydrofoil/foil.hydroelastic.natural_frequency hydrofoil/foil.weight
  hydrofoil/3.2.8: >-
    hydrofoil/foil.propulsion.duct.diameter hydrofoil/foil.propulsion.duct.length hydrofoil/foil.propulsion.duct.wall
  hydrofoil/3.3.2-members: >-
    hydrofoil/weapon.x
  hydrofoil/3.3.3-buckling: >-
    hydrofoil/panel.top
  hydrofoil/3.3.3-length: >-
    hydrofoil/cut.material hydrofoil/cut.material.ultimate_strength hydrofoil/cut.material.yield_strength hydrofoil/item.z
  hydrofoil/3.3.3-longitudinal: >-
    hydrofoil/panel.stiffener.analysis hydrofoil/panel.stiffener.analysis.stress hydrofoil/panel.stiffener.ends
    hydrofoil/panel.stiffener.material.poisson_ratio hydrofoil/panel.stiffener.section hydrofoil/panel.stiffener.section.depth
    hydrofoil/panel.stiffener.section.flange_thickness hydrofoil/panel.stiffener.section.flange_width
    hydrofoil/panel.stiffener.section.shape hydrofoil/panel.stiffener.section.web_thickness
  hydrofoil/3.3.3-plating: >-
    hydrofoil/cut.properties.lateral_shear_area hydrofoil/cut.properties.shear_area hydrofoil/cut.properties.torsion_modulus
    hydrofoil/impact_point.shear hydrofoil/impact_point.torque hydrofoil/item.kind hydrofoil/item.weight
    hydrofoil/panel.analysis.ultimate_pressure hydrofoil/panel.analysis.yield_pressure hydrofoil/panel.equipment_load
    hydrofoil/panel.framing hydrofoil/panel.gun hydrofoil/panel.gun.blast_angle hydrofoil/panel.gun.bore
    hydrofoil/panel.gun.muzzle_distance hydrofoil/panel.in_girder hydrofoil/panel.missile hydrofoil/panel.plate.material
    hydrofoil/panel.plate.material.modulus hydrofoil/panel.plate.material.poisson_ratio
    hydrofoil/panel.plate.material.ultimate_strength hydrofoil/panel.plate.material.yield_strength hydrofoil/panel.region
    hydrofoil/panel.stiffener.spacing hydrofoil/panel.tank hydrofoil/panel.tank.liquid_weight hydrofoil/strake.inner
  hydrofoil/beam_euler_stress: >-
    hydrofoil/beam.material hydrofoil/beam.material.modulus hydrofoil/beam.material.poisson_ratio
  hydrofoil/beam_stress: >-
    data/section.depth data/section.flange_thickness data/section.flange_width data/section.shape data/section.web_thickness
    hydrofoil/beam.analysis.pressure hydrofoil/beam.analysis.stress hydrofoil/beam.ends hydrofoil/beam.span
  hydrofoil/boarding_sea_pressure: >-
    hydrofoil/panel.z
  hydrofoil/bottom_pressure: >-
    hydrofoil/craft.length hydrofoil/panel.deadrise
  hydrofoil/cross_force: >-
    hydrofoil/foil.strut.section.torsion_arm
  hydrofoil/equipment_factor: >-
    hydrofoil/member.weight hydrofoil/member.x
  hydrofoil/equipment_frequency: >-
    hydrofoil/member.frequency
  hydrofoil/flapping_frequency: >-
    hydrofoil/foil.section.chord hydrofoil/foil.section.material.modulus
  hydrofoil/flaw_stress: >-
    hydrofoil/foil.strut.section.material
  hydrofoil/foot_mass: >-
    hydrofoil/foil.strut.section.chord
  hydrofoil/frame_compression: >-
    hydrofoil/panel.frame
  hydrofoil/given_impact_upward_acceleration: >-
    hydrofoil/impact_point.x
  hydrofoil/hogging_moment: >-
    hydrofoil/impact_point.hogging_moment
  hydrofoil/hull_modulus: >-
    hydrofoil/cut.x
  hydrofoil/hullborne_sagging: >-
    hydrofoil/station.x
  hydrofoil/landing_sink_speed: >-
    hydrofoil/craft.impacts.landing_sink_speed
  hydrofoil/lateral_moment: >-
    hydrofoil/impact_point.lateral_moment
  hydrofoil/lateral_shear: >-
    hydrofoil/impact_point.lateral_shear
  hydrofoil/lens_stress: >-
    hydrofoil/lens.chord hydrofoil/lens.flooded hydrofoil/lens.properties.area hydrofoil/lens.properties.chord_modulus
    hydrofoil/lens.properties.inertia hydrofoil/lens.properties.modulus hydrofoil/lens.properties.shear_area
    hydrofoil/lens.properties.torsion_modulus hydrofoil/lens.thickness hydrofoil/lens.wall hydrofoil/lens.web_spacing
  hydrofoil/limit_stress: >-
    hydrofoil/detail.limit.stress
  hydrofoil/lower_slope: >-
    hydrofoil/detail.sn_curve.lower_slope
  hydrofoil/member_amplification: >-
    hydrofoil/foil.section.torsion_arm
  hydrofoil/member_compression: >-
    hydrofoil/member.deflection.stress
  hydrofoil/member_euler_stress: >-
    hydrofoil/member.box.breadth hydrofoil/member.length hydrofoil/member.tube.diameter
  hydrofoil/member_usage: >-
    hydrofoil/craft.beam hydrofoil/craft.cruise_speed hydrofoil/craft.deck_pressure.midships hydrofoil/craft.displacement
    hydrofoil/craft.foilborne_trim hydrofoil/craft.hullborne_acceleration hydrofoil/craft.impacts.refinement
    hydrofoil/craft.maximum_speed hydrofoil/craft.not_fitted hydrofoil/craft.significant_wave_height hydrofoil/craft.turn_rate
    hydrofoil/cut.properties hydrofoil/cut.properties.deck_modulus hydrofoil/cut.properties.keel_modulus
    hydrofoil/cut.properties.lateral_modulus hydrofoil/foil.hydroelastic.debris_frequency hydrofoil/foil.impact_response
    hydrofoil/foil.impact_response.height_gain hydrofoil/foil.impact_response.lift_slope
    hydrofoil/foil.impact_response.pitch_gain hydrofoil/foil.impact_response.roll_gain hydrofoil/foil.impact_response.sink_gain
    hydrofoil/foil.pod hydrofoil/foil.position hydrofoil/foil.propulsion.duct.closure.time
    hydrofoil/foil.propulsion.duct.velocity hydrofoil/foil.propulsion.seizure.torque hydrofoil/foil.propulsion.thrust
    hydrofoil/foil.roll_control hydrofoil/foil.root_chord hydrofoil/foil.span hydrofoil/foil.strut.chord
    hydrofoil/foil.strut_spacing hydrofoil/foil.tip_chord hydrofoil/foil.y hydrofoil/impact_point.downward_acceleration
    hydrofoil/impact_point.lateral_acceleration hydrofoil/impact_point.pressure hydrofoil/impact_point.surge_acceleration
    hydrofoil/impact_point.upward_acceleration hydrofoil/item.aft_end hydrofoil/item.forward_end hydrofoil/item.height
    hydrofoil/item.retracted_shift hydrofoil/member.actuator.piston_area hydrofoil/member.actuator.relief_pressure
    hydrofoil/member.actuator.step_response.force hydrofoil/member.analysis.buckling_load hydrofoil/member.analysis.load
    hydrofoil/member.area hydrofoil/member.base_width hydrofoil/member.box hydrofoil/member.breadth_supported
    hydrofoil/member.centre_height hydrofoil/member.count hydrofoil/member.deck_load hydrofoil/member.deflection
    hydrofoil/member.drag_area hydrofoil/member.eccentricity hydrofoil/member.foil hydrofoil/member.hinge_arm
    hydrofoil/member.keel_blocks hydrofoil/member.lever hydrofoil/member.line_strength hydrofoil/member.loaded
    hydrofoil/member.material hydrofoil/member.material.modulus hydrofoil/member.material.poisson_ratio
    hydrofoil/member.material.ultimate_strength hydrofoil/member.material.yield_strength hydrofoil/member.operating_force
    hydrofoil/member.role hydrofoil/member.section hydrofoil/member.section.flange_thickness
    hydrofoil/member.section.flange_width hydrofoil/member.section.shape hydrofoil/member.section.web_thickness
    hydrofoil/member.specified.limit_force hydrofoil/member.specified.ultimate_force hydrofoil/member.support
    hydrofoil/member.test hydrofoil/member.tube hydrofoil/shock_point.aft hydrofoil/shock_point.forward
    hydrofoil/station.chine_half_beam hydrofoil/station.deadrise hydrofoil/strake.stiffener_area hydrofoil/strake.thickness
    hydrofoil/strake.y1 hydrofoil/strake.y2 hydrofoil/strake.z1 hydrofoil/strake.z2 hydrofoil/vibration_point.random
    hydrofoil/vibration_point.sinusoidal hydrofoil/vibration_spectra.amplification
  hydrofoil/plate_elastic_stress: >-
    hydrofoil/panel.stiffener.span
  hydrofoil/plating_blast_pressure: >-
    hydrofoil/panel.gun.specified.pressure
  hydrofoil/pod_water: >-
    hydrofoil/foil.pod.length
  hydrofoil/residual_strength: >-
    hydrofoil/cut.properties.deck_height hydrofoil/cut.properties.keel_height hydrofoil/detail.flaw.approved.length
    hydrofoil/detail.flaw.material hydrofoil/detail.z hydrofoil/response_point.stress hydrofoil/sea_state.height
  hydrofoil/rocking_frequency: >-
    hydrofoil/foil.section.material.density
  hydrofoil/sagging_moment: >-
    hydrofoil/impact_point.sagging_moment
  hydrofoil/skin_buckling_stress: >-
    hydrofoil/lens.material hydrofoil/lens.material.modulus hydrofoil/lens.material.poisson_ratio
  hydrofoil/sway_frequency: >-
    hydrofoil/foil.strut.section.material.density hydrofoil/foil.strut.section.material.modulus
  hydrofoil/takeoff_pitch: >-
    hydrofoil/craft.impacts.takeoff_pitch
  hydrofoil/takeoff_speed: >-
    hydrofoil/craft.impacts.takeoff_speed
  hydrofoil/tee_shear_centre: >-
    hydrofoil/member.section.depth
  hydrofoil/test_pressure: >-
    hydrofoil/panel.compartment.test_pressure
  hydrofoil/toughness: >-
    hydrofoil/detail.flaw.growth.toughness
  hydrofoil/unbraced_length: >-
    hydrofoil/beam.unbraced_length
  hydrofoil/wave_damage: >-
    hydrofoil/detail.sn_curve.cycles hydrofoil/detail.sn_curve.stress_range
  ship-motion/cargo-deck: >-
    ship-motion/item.allowable_deck_load ship-motion/item.bearing_area
  ship-motion/cargo-longitudinal: >-
    data/ship.roll_period data/ship.voyage_sea.roll_angle
  ship-motion/cargo-transverse: >-
    data/ship.beam data/ship.length data/ship.metacentric_height data/ship.voyage_sea.sea_state ship-motion/item.factors
    ship-motion/item.lashings ship-motion/item.loads_together ship-motion/item.plan_angle ship-motion/item.vertical_angle
    ship-motion/item.weight ship-motion/item.working_load
  ship-motion/cargo-vertical: >-
    data/ship.voyage_sea.surge_acceleration
  ship-motion/continuous_sea_state: >-
    data/ship.continuous_sea.sea_state
  ship-motion/doppler_shift_under_way: >-
    data/ship.speed ship-motion/sea.sea_state
  ship-motion/equipment-angular-velocity: >-
    ship-motion/equipment.box ship-motion/equipment.x
  ship-motion/equipment-doppler-shift: >-
    ship-motion/equipment.carrier_frequency ship-motion/equipment.continuous ship-motion/equipment.limited
    ship-motion/equipment.requirement ship-motion/equipment.survival
  ship-motion/equipment-longitudinal-loading: >-
    ship-motion/equipment.y
  ship-motion/equipment-vertical-loading: >-
    ship-motion/equipment.z
  ship-motion/heave_acceleration: >-
    ship-motion/sea.heave_acceleration
  ship-motion/horizontal_lashing_load: >-
    data/ship.voyage_sea.heave_acceleration
  ship-motion/item_ship_group: >-
    data/ship.voyage_sea.pitch_angle
  ship-motion/limited_sea_state: >-
    data/ship.limited_sea.sea_state
  ship-motion/linear_fleet_boundary: >-
    data/ship.continuous_sea data/ship.limited_sea data/ship.survival_sea
  ship-motion/mounting_x: >-
    ship-motion/equipment.box.aft ship-motion/equipment.box.forward
  ship-motion/mounting_y: >-
    ship-motion/equipment.box.breadth
  ship-motion/mounting_z: >-
    ship-motion/equipment.box.height
  ship-motion/operating_heave_acceleration: >-
    data/ship.pitch_period
  ship-motion/pitch_angle: >-
    ship-motion/sea.pitch_angle
  ship-motion/roll_angle: >-
    ship-motion/sea.roll_angle
  ship-motion/roll_constant: >-
    data/ship.roll_constant
  ship-motion/stowage-transverse: >-
    ship-motion/stowage.z
  ship-motion/stowage-vertical: >-
    ship-motion/stowage.factors ship-motion/stowage.x ship-motion/stowage.y
  ship-motion/surge_acceleration: >-
    ship-motion/sea.surge_acceleration
  ship-motion/survival_sea_state: >-
    data/ship.survival_sea.sea_state
