# What no formula here can show. Each is a finding with the reference of the document that makes it.

- record: statement
  evidence: true
  fields:
    finding: {choices: [met, not-met], required: true}

- record: waivable_statement
  evidence: true
  fields:
    finding: {choices: [met, not-met, not-required], required: true}

- input: substantiation
  title: Substantiation
  fields:
    general_specifications: {record: statement, title: "General Specifications, and fully submerged foils under automatic control"}
    buffeting_trials: {record: statement, title: Freedom from buffeting and panel flutter in trials}
    free_motion: {record: statement, title: Bearings and linkages free of binding}
    equipment_vibration: {record: statement, title: Vibration to MIL-STD-167}
    missile_launching: {record: waivable_statement, title: Missile blast temperatures and time histories}
    air_blast: {record: waivable_statement, title: Explosive air blast}
    hullborne_explosion: {record: waivable_statement, title: "Underwater explosion, hullborne"}
    foilborne_explosion: {record: statement, title: Shock Grade A of the foil system}
    simulations: {record: statement, title: Validated simulations of the service loads}
    other_maneuvers: {record: statement, title: Other maneuvers investigated}
    steering_protection: {record: waivable_statement, title: Protection of a steerable strut's actuation from debris}
    service_spectrum: {record: statement, title: "Full-scale data, buffet and control loads in the service spectrum"}
    foil_tightness: {record: statement, title: Foil system free of leakage}
    hullborne_loads: {record: statement, title: Hullborne loads of the General Specifications}
    fatigue_locations: {record: statement, title: Fatigue details at every discontinuity of the girder}
    criteria_report: {record: statement, title: Structural Design Criteria Report}
    simulation_report: {record: statement, title: Structural Load Simulation Report}
    calm_water_simulation: {record: statement, title: Simulation of foil loads in calm water}
    seaway_simulation: {record: statement, title: Simulation of foil loads in a seaway}
    impact_simulation: {record: statement, title: Simulation of hull-wave impact}
    loads_report: {record: statement, title: Structural Loads Report}
    substantiation_report: {record: statement, title: Structural Substantiation Report}
    hydroelastic_report: {record: statement, title: Hydroelastic Analysis Report}
    structural_tests: {record: waivable_statement, title: Structural tests}

- {criterion: "3.1", clause: "3.1", title: "General Specifications, and fully submerged foils under automatic control",
   subject: craft, inputs: {finding: substantiation.general_specifications.finding}, require: finding == 'met'}

- {criterion: "3.1.8.4", clause: "3.1.8.4", title: Freedom from buffeting and panel flutter in trials,
   subject: craft, inputs: {finding: substantiation.buffeting_trials.finding}, require: finding == 'met'}

- {criterion: "3.1.8.5-bearings", clause: "3.1.8.5", title: Bearings and linkages free of binding,
   subject: craft, inputs: {finding: substantiation.free_motion.finding}, require: finding == 'met'}

- {criterion: "3.1.9", clause: "3.1.9", title: Vibration to MIL-STD-167,
   subject: craft, inputs: {finding: substantiation.equipment_vibration.finding}, require: finding == 'met'}

- {quantity: missile_panels, title: Panels under missile blast, symbol: n, inputs: {missile: panel.missile},
   applies: given(missile), formula: 1, sum_over: [panel]}

- {criterion: "3.1.10.2", clause: "3.1.10.2", title: Missile blast temperatures and time histories, subject: craft,
   inputs: {finding: substantiation.missile_launching.finding, n: missile_panels}, require: finding == 'met',
   needs: [{require: finding != 'not-required', missing: "a finding on missile_launching, since a panel is under missile blast"}],
   applies: finding != 'not-required' or n > 0,
   left_out: "3.1.10.2, Missile blast temperatures and time histories, which the spec says is not required"}

- {criterion: "3.1.10.3", clause: "3.1.10.3", title: Explosive air blast,
   subject: craft, inputs: {finding: substantiation.air_blast.finding}, require: finding == 'met',
   applies: finding != 'not-required', left_out: "3.1.10.3, Explosive air blast, which the spec says is not required"}

- {criterion: "3.1.10.4", clause: "3.1.10.4", title: "Underwater explosion, hullborne",
   subject: craft, inputs: {finding: substantiation.hullborne_explosion.finding}, require: finding == 'met',
   applies: finding != 'not-required', left_out: "3.1.10.4, Underwater explosion, hullborne, which the spec says is not required"}

- {criterion: "3.1.10.5", clause: "3.1.10.5", title: Shock Grade A of the foil system,
   subject: craft, inputs: {finding: substantiation.foilborne_explosion.finding}, require: finding == 'met'}

- {criterion: "3.1.11", clause: "3.1.11", title: Validated simulations of the service loads,
   subject: craft, inputs: {finding: substantiation.simulations.finding}, require: finding == 'met'}

- {criterion: "3.2.4", clause: "3.2.4", title: Other maneuvers investigated,
   subject: craft, inputs: {finding: substantiation.other_maneuvers.finding}, require: finding == 'met'}

- {criterion: "3.2.5", clause: "3.2.5", title: Protection of a steerable strut's actuation from debris,
   subject: craft, inputs: {finding: substantiation.steering_protection.finding}, require: finding == 'met',
   applies: finding != 'not-required', left_out: "3.2.5, Protection of a steerable strut's actuation from debris, which the spec says is not required"}

- {criterion: "3.2.6", clause: "3.2.6", title: "Full-scale data, buffet and control loads in the service spectrum",
   subject: craft, inputs: {finding: substantiation.service_spectrum.finding}, require: finding == 'met'}

- {criterion: "3.2.7", clause: "3.2.7", title: Foil system free of leakage,
   subject: craft, inputs: {finding: substantiation.foil_tightness.finding}, require: finding == 'met'}

- {criterion: "3.3.1.1", clause: "3.3.1.1", title: Hullborne loads of the General Specifications,
   subject: craft, inputs: {finding: substantiation.hullborne_loads.finding}, require: finding == 'met'}

- {criterion: "3.3.3.4", clause: "3.3.3.4", title: Fatigue details at every discontinuity of the girder,
   subject: craft, inputs: {finding: substantiation.fatigue_locations.finding}, require: finding == 'met'}

- {criterion: "4.1.1", clause: "4.1.1", title: Structural Design Criteria Report,
   subject: craft, inputs: {finding: substantiation.criteria_report.finding}, require: finding == 'met'}

- {criterion: "4.1.2", clause: "4.1.2", title: Structural Load Simulation Report,
   subject: craft, inputs: {finding: substantiation.simulation_report.finding}, require: finding == 'met'}

- {criterion: "4.1.2.1", clause: "4.1.2.1", title: Simulation of foil loads in calm water,
   subject: craft, inputs: {finding: substantiation.calm_water_simulation.finding}, require: finding == 'met'}

- {criterion: "4.1.2.2", clause: "4.1.2.2", title: Simulation of foil loads in a seaway,
   subject: craft, inputs: {finding: substantiation.seaway_simulation.finding}, require: finding == 'met'}

- {criterion: "4.1.2.3", clause: "4.1.2.3", title: Simulation of hull-wave impact,
   subject: craft, inputs: {finding: substantiation.impact_simulation.finding}, require: finding == 'met'}

- {criterion: "4.1.3", clause: "4.1.3", title: Structural Loads Report,
   subject: craft, inputs: {finding: substantiation.loads_report.finding}, require: finding == 'met'}

- {criterion: "4.1.4", clause: "4.1.4", title: Structural Substantiation Report,
   subject: craft, inputs: {finding: substantiation.substantiation_report.finding}, require: finding == 'met'}

- {criterion: "4.1.5", clause: "4.1.5", title: Hydroelastic Analysis Report,
   subject: craft, inputs: {finding: substantiation.hydroelastic_report.finding}, require: finding == 'met'}

- {quantity: tested_members, title: Members that rest on a test, symbol: n, inputs: {test: member.test}, applies: given(test),
   formula: 1, sum_over: [member]}

- {criterion: "4.3", clause: "4.3", title: Structural tests, subject: craft, require: finding == 'met',
   inputs: {finding: substantiation.structural_tests.finding, n: tested_members},
   needs: [{require: finding != 'not-required', missing: "a finding on structural_tests, since a member rests on a test"}],
   applies: finding != 'not-required' or n > 0,
   left_out: "4.3, Structural tests, which the spec says is not required"}
