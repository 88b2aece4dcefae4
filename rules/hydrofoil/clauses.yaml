# The compliance matrix: every numbered clause of sections 3 and 4. A scope that names a clause keeps the criteria in `by`.

- {clause: "3.1", title: General, treatment: evidence}
- {clause: "3.1.1", title: Configurations, treatment: definition}
- {clause: "3.1.2", title: Design weights, treatment: computed}
- {clause: "3.1.2.1", title: Maximum foilborne weight, treatment: computed}
- {clause: "3.1.2.2", title: Average foilborne weight, treatment: computed, by: [design_weight]}
- {clause: "3.1.2.3", title: Minimum foilborne weight, treatment: computed, by: [design_weight]}
- {clause: "3.1.2.4", title: Hoisting, treatment: definition, note: Blank in the criteria.}
- {clause: "3.1.3", title: Mass properties, treatment: computed, by: [longitudinal_centre, pitch_inertia]}
- {clause: "3.1.3.1", title: Centre of gravity, treatment: computed}
- {clause: "3.1.3.2", title: Moments of inertia, treatment: computed}
- {clause: "3.1.4", title: Waves, treatment: computed}
- {clause: "3.1.5", title: Design speeds, treatment: definition}
- {clause: "3.1.5.1", title: Maximum foilborne speed, treatment: definition, note: The input craft.maximum_speed.}
- {clause: "3.1.5.2", title: Rough water cruise speed, treatment: definition, note: The input craft.cruise_speed.}
- {clause: "3.1.5.3", title: Maximum rough water speed, treatment: computed}
- {clause: "3.1.5.4", title: Hullborne speed, treatment: definition, note: The input craft.hullborne_speed.}
- {clause: "3.1.6", title: Applied loads, treatment: computed,
   note: "Table 3.1.6's ticks have slipped, so each clause's own text is followed."}
- {clause: "3.1.6.1", title: Limit loads, treatment: computed, note: Any further load goes under specified.}
- {clause: "3.1.6.2", title: Yield loads, treatment: computed,
   by: [3.1.7.1, 3.1.7.1-stiffener, 3.1.7.1-frame, 3.1.7.1-foil, 3.1.7.1-strut, 3.1.7.1-pod, 3.1.7.1-girder, 3.1.7.1-member,
        3.1.7.1-test, 3.1.7.1-bracing]}
- {clause: "3.1.6.3", title: Ultimate loads, treatment: computed,
   by: [3.1.7.2, 3.1.7.2-stiffener, 3.1.7.2-frame, 3.1.7.2-foil, 3.1.7.2-strut, 3.1.7.2-pod, 3.1.7.2-girder, 3.1.7.2-member,
        3.1.7.2-test, 3.1.7.2-bracing]}
- {clause: "3.1.6.4", title: Service loads, treatment: computed, by: &details [3.1.6.4, 3.1.7.3, 3.1.7.4, 3.1.7.4-life]}
- {clause: "3.1.7", title: Strength requirements, treatment: computed, by: [3.1.7.1, 3.1.7.2, 3.1.7.3, 3.1.7.4],
   note: An approved deviation goes under deviations.}
- {clause: "3.1.7.1", title: Yield strength, treatment: computed}
- {clause: "3.1.7.2", title: Ultimate strength, treatment: computed}
- {clause: "3.1.7.3", title: Fatigue life, treatment: computed, by: [3.1.6.4]}
- {clause: "3.1.7.4", title: Flaw growth and residual strength, treatment: computed, by: [3.1.6.4]}
- {clause: "3.1.8", title: Hydroelastic and stiffness requirements, treatment: evidence}
- {clause: "3.1.8.1", title: Control reversal, treatment: computed, by: [3.2.1],
   note: "By strip theory where the flap is described, and otherwise by evidence."}
- {clause: "3.1.8.2", title: Divergence, treatment: computed, by: [3.2.1], note: By strip theory on the frame.}
- {clause: "3.1.8.3", title: Flutter, treatment: evidence, by: [3.2.1]}
- {clause: "3.1.8.4", title: Buffeting and panel flutter, treatment: evidence}
- {clause: "3.1.8.5", title: Static deflection, treatment: computed, note: The bearings are shown by evidence.}
- {clause: "3.1.9", title: Shock and vibration, treatment: computed,
   by: &members [3.1.7.1-member, 3.1.7.2-member, 3.1.7.1-test, 3.1.7.2-test, 3.1.7.1-bracing, 3.1.7.2-bracing,
        3.1.7.2-member-web],
   note: "The spectra are inputs, and MIL-STD-167 is shown by evidence."}
- {clause: "3.1.10", title: Weapons loads, treatment: computed, by: [gun_blast_pressure, firing_moment]}
- {clause: "3.1.10.1", title: Gun firing, treatment: computed,
   by: &panels [3.1.7.1, 3.1.7.2, 3.1.7.1-stiffener, 3.1.7.2-stiffener, 3.1.7.1-frame, 3.1.7.2-frame, 3.1.7.2-stiffener-web,
        3.1.7.2-frame-web]}
- {clause: "3.1.10.2", title: Missile launching, treatment: evidence, by: *panels,
   note: The maker's pressure is applied to the panels.}
- {clause: "3.1.10.3", title: Explosive air blast, treatment: evidence,
   by: &panels_and_members [3.1.7.1, 3.1.7.2, 3.1.7.1-stiffener, 3.1.7.2-stiffener, 3.1.7.1-frame, 3.1.7.2-frame,
        3.1.7.1-member, 3.1.7.2-member, 3.1.7.1-test, 3.1.7.2-test, 3.1.7.1-bracing, 3.1.7.2-bracing],
   note: A pressure or force goes under specified.}
- {clause: "3.1.10.4", title: Hullborne underwater explosion, treatment: evidence, by: *panels_and_members,
   note: A pressure or force goes under specified.}
- {clause: "3.1.10.5", title: Foilborne underwater explosion, treatment: evidence}
- {clause: "3.1.11", title: Simulations, treatment: evidence}
- {clause: "3.2", title: Foil system, treatment: definition}
- {clause: "3.2.1", title: General, treatment: computed,
   by: &foils [3.2.1, 3.1.7.1-foil, 3.1.7.2-foil, 3.1.7.1-strut, 3.1.7.2-strut]}
- {clause: "3.2.2", title: Foil maximum force, treatment: computed, by: [foil_loading]}
- {clause: "3.2.2.1", title: Lift and moment, treatment: computed, by: *foils}
- {clause: "3.2.2.2", title: Foil maximum drag, treatment: computed, by: *foils}
- {clause: "3.2.3", title: Strut maximum force, treatment: computed, by: [strut_side_loading]}
- {clause: "3.2.3.1", title: Side force and moment, treatment: computed, by: *foils}
- {clause: "3.2.3.2", title: Strut maximum drag, treatment: computed, by: *foils}
- {clause: "3.2.3.3", title: Foil chord-plane loads, treatment: computed, by: *foils}
- {clause: "3.2.4", title: Maneuver loads, treatment: evidence}
- {clause: "3.2.4.1", title: Flat turn, treatment: evidence, by: *foils, note: The simulated loads are applied to the frame.}
- {clause: "3.2.4.2", title: Hardover helm, treatment: evidence, by: *foils,
   note: The simulated loads are applied to the frame.}
- {clause: "3.2.4.3", title: Maneuver in waves, treatment: computed, by: *foils}
- {clause: "3.2.5", title: Debris impact, treatment: computed,
   by: &foils_and_members [3.2.1, 3.1.7.1-foil, 3.1.7.2-foil, 3.1.7.1-strut, 3.1.7.2-strut, 3.1.7.1-member,
        3.1.7.2-member, 3.1.7.1-test, 3.1.7.2-test, 3.1.7.1-bracing, 3.1.7.2-bracing],
   note: The protection of steering is shown by evidence.}
- {clause: "3.2.6", title: Service load spectrum, treatment: computed, by: *details,
   note: "From the responses to waves, which are evidence."}
- {clause: "3.2.7", title: Hydrostatic pressure, treatment: computed, by: *foils, note: Leakage is shown by evidence.}
- {clause: "3.2.8", title: Propulsion loads, treatment: computed, by: *foils, note: The torque of seizure is evidence.}
- {clause: "3.2.9", title: Retraction and extension, treatment: computed, by: *foils_and_members}
- {clause: "3.2.10", title: Foil and strut structure, treatment: computed, by: [3.2.1],
   note: "From the modes of the frame, against which a given analysis is held."}
- {clause: "3.2.11", title: Pods and fairings, treatment: computed, by: [3.1.7.1-pod, 3.1.7.2-pod]}
- {clause: "3.2.11.1", title: Hydrodynamic loads, treatment: computed, by: &pods [3.1.7.1-pod, 3.1.7.2-pod]}
- {clause: "3.2.11.2", title: Deflection loads, treatment: evidence, by: *pods,
   note: The stress is added to that from pressure.}
- {clause: "3.2.11.3", title: Hydrostatic loads, treatment: computed, by: *pods}
- {clause: "3.2.12", title: Control system, treatment: computed, by: [flap_pressure, actuator_force]}
- {clause: "3.2.12.1", title: Hydrodynamic loads, treatment: computed, by: *members}
- {clause: "3.2.12.2", title: Actuation loads, treatment: computed, by: *members}
- {clause: "3.2.12.3", title: Deflection loads, treatment: evidence, by: *members,
   note: The stress is added to that from each load.}
- {clause: "3.3", title: Hull, treatment: definition}
- {clause: "3.3.1", title: Load conditions, treatment: definition}
- {clause: "3.3.1.1", title: Hullborne loads, treatment: evidence,
   by: &girder [3.1.7.1-girder, 3.1.7.2-girder, 3.3.3-length, 3.3.3-plating, 3.3.3-buckling, 3.3.3-longitudinal],
   note: The General Specifications are not available. The girder is poised on a wave under 3.3.3.1.}
- {clause: "3.3.1.2", title: Foilborne cruise loads, treatment: computed}
- {clause: "3.3.1.2.1", title: Straightaway, treatment: computed, by: *girder}
- {clause: "3.3.1.2.2", title: Maneuvering, treatment: computed, by: *girder}
- {clause: "3.3.1.3", title: Foilborne wave impact loads, treatment: computed,
   by: &girder_and_frames [3.1.7.1-girder, 3.1.7.2-girder, 3.3.3-plating, 3.3.3-buckling, 3.3.3-longitudinal, 3.1.7.1-frame,
        3.1.7.2-frame, 3.3.3-length, 3.3.6.2-stiffener, 3.3.1.3.1-plating],
   note: "By Appendix 10.3, unless the spec gives an impact_envelope."}
- {clause: "3.3.1.3.1", title: General, treatment: computed, by: *girder_and_frames}
- {clause: "3.3.1.3.2", title: Rough water takeoff, treatment: computed}
- {clause: "3.3.1.3.3", title: Emergency landing, treatment: computed}
- {clause: "3.3.1.3.4", title: Rough water broach, treatment: computed}
- {clause: "3.3.1.3.5", title: Rough water maneuver, treatment: computed}
- {clause: "3.3.1.4", title: Wave impact acceleration, treatment: computed, by: *panels_and_members}
- {clause: "3.3.1.5", title: Service loads, treatment: computed, by: *details}
- {clause: "3.3.2", title: Hull structural capability, treatment: computed,
   by: &girder_and_panels [3.1.7.1-girder, 3.1.7.2-girder, 3.3.3-plating, 3.3.3-buckling, 3.3.3-longitudinal, 3.1.7.1,
        3.1.7.2, 3.1.7.1-stiffener, 3.1.7.2-stiffener, 3.1.7.1-frame, 3.1.7.2-frame, 3.3.3-length, 3.3.6.2-stiffener,
        3.3.1.3.1-plating]}
- {clause: "3.3.3", title: Hull girder, treatment: computed, by: *girder}
- {clause: "3.3.3.1", title: Hullborne, treatment: computed, by: *girder}
- {clause: "3.3.3.2", title: Foilborne cruise, treatment: computed, by: *girder, note: Misnumbered 3.3.3.3 in the text.}
- {clause: "3.3.3.3", title: Foilborne wave impacts, treatment: computed, by: *girder}
- {clause: "3.3.3.4", title: Fatigue, treatment: computed, by: *details, note: The choice of locations is shown by evidence.}
- {clause: "3.3.4", title: Shell bottom plating, treatment: computed,
   by: &plating [3.1.7.1, 3.1.7.2, 3.1.7.1-stiffener, 3.1.7.2-stiffener, 3.1.7.2-stiffener-web]}
- {clause: "3.3.5", title: "Shell topsides, weather deck and superstructure", treatment: computed,
   by: [boarding_sea_pressure]}
- {clause: "3.3.5.1", title: Wave pressure loads, treatment: computed, by: *panels,
   note: "Figure A is lost, so its reading is an input."}
- {clause: "3.3.5.2", title: Weapon firing loads, treatment: computed,
   by: &panels_and_girder [3.1.7.1, 3.1.7.2, 3.1.7.1-stiffener, 3.1.7.2-stiffener, 3.1.7.1-frame, 3.1.7.2-frame,
        3.1.7.1-girder, 3.1.7.2-girder, 3.3.3-length, 3.3.3-plating, 3.3.3-buckling, 3.3.3-longitudinal]}
- {clause: "3.3.6", title: Frames and bulkheads, treatment: computed, by: *panels_and_members}
- {clause: "3.3.6.1", title: Hullborne, treatment: computed, by: &frames [3.1.7.1-frame, 3.1.7.2-frame]}
- {clause: "3.3.6.2", title: Foilborne, treatment: computed, by: *frames}
- {clause: "3.3.7", title: Keel, treatment: computed, by: [docking_force, keel_girder_stress]}
- {clause: "3.3.7.1", title: Docking, treatment: computed, by: *members}
- {clause: "3.3.7.2", title: Foilborne, treatment: computed, by: *members}
- {clause: "3.3.8", title: Hull recesses, treatment: computed, by: *panels}
- {clause: "3.3.9", title: Foundations, treatment: computed, by: [foundation_main_force, carried_main_force]}
- {clause: "3.3.9.1", title: Foil system foundations, treatment: computed, by: *members,
   note: Their service loads are checked on a detail at foil-foundation.}
- {clause: "3.3.9.2", title: Machinery and equipment foundations, treatment: computed, by: *members}
- {clause: "3.3.9.3", title: Weapon foundations, treatment: computed, by: *members}
- {clause: "3.3.10", title: Tanks, treatment: computed, by: *panels}
- {clause: "3.3.11", title: Interior decks, treatment: computed, by: [live_load, deck_equipment_pressure]}
- {clause: "3.3.11.1", title: Watertight decks, treatment: computed, by: *panels}
- {clause: "3.3.11.2", title: Non-watertight decks, treatment: computed, by: *panels}
- {clause: "3.3.12", title: Non-structural bulkheads, treatment: computed, by: *panels}
- {clause: "3.3.13", title: Masts, treatment: computed, by: *members}
- {clause: "3.3.14", title: Watertight compartment tests, treatment: computed, by: *panels}
- {clause: "3.3.15", title: Mooring and towing, treatment: computed, by: *members}
- {clause: "4.1", title: Reports, treatment: evidence, by: [4.1.1, 4.1.2, 4.1.3, 4.1.4, 4.1.5]}
- {clause: "4.1.1", title: Structural Design Criteria Report, treatment: evidence}
- {clause: "4.1.2", title: Structural Load Simulation Report, treatment: evidence}
- {clause: "4.1.2.1", title: Simulation in calm water, treatment: evidence}
- {clause: "4.1.2.2", title: Simulation in a seaway, treatment: evidence}
- {clause: "4.1.2.3", title: Simulation of hull-wave impact, treatment: evidence, note: Misnumbered 4.1.3 in the text.}
- {clause: "4.1.3", title: Structural Loads Report, treatment: evidence}
- {clause: "4.1.4", title: Structural Substantiation Report, treatment: evidence}
- {clause: "4.1.5", title: Hydroelastic Analysis Report, treatment: evidence}
- {clause: "4.2", title: Blank, treatment: definition, note: Blank in the criteria.}
- {clause: "4.3", title: Structural tests, treatment: evidence, by: [3.1.7.1-test, 3.1.7.2-test],
   note: Misnumbered 4.3.3 in the text.}
