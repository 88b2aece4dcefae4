# A detail's cited spectrum and material data, held against what can be worked out. The bands are ours.

- axis: service_event
  title: Event
  choices: [takeoff, landing, maneuver]

- {quantity: labelled_blocks, title: Blocks that say what they include, symbol: n_L, inputs: {events: block.includes},
   formula: given(events), count_over: [block]}

- {quantity: event_blocks, title: Blocks that include the event, symbol: n, inputs: {event: service_event, events: block.includes},
   formula: given(events) and event in events, count_over: [block]}

- quantity: events_counted
  title: Kinds of event in the histogram
  symbol: n_E
  clause: "3.2.6"
  inputs: {event: service_event, n_L: labelled_blocks, n: event_blocks}
  by: event
  cases:
    - {when: n_L > 0, formula: 1}
    - {when: otherwise, formula: 1, basis: assumed,
       reason: "No block says what it includes, so the histogram is taken to hold takeoffs, landings and maneuvers."}
  needs: [{require: n_L == 0 or n > 0, missing: "a block of the detail's histogram that includes: {event} (3.2.6)"}]
  sum_over: [service_event]
  examples:
    - {source: 3.2.6 names three, given: {n_L: 2, n: 1}, expect: 3.0}
    - {source: 3.2.6 names three, given: {n_L: 2, n: 0}, expect: incomplete}

- quantity: takeoff_range
  title: Stress range of a takeoff and landing
  symbol: S_T
  unit: ksi
  clause: "3.2.6"
  basis: derived
  reason: A foil goes from no lift to its steady lift and back. The limit stress is scaled from the loading of 3.2.2.1.
  inputs: {here: is_on_foil_system, location: detail.location, f_L: limit_stress, L_1: steady_lift, p_L: foil_loading, S: foil_area}
  applies: location in ('forward-foil', 'aft-foil') and here
  formula: f_L * min(L_1 / (p_L * S), 1)
  largest_over: [foil]
  examples:
    - {source: Half the load gives half the stress, expect: 25.0 ksi,
       given: {here: true, location: aft-foil, f_L: 50 ksi, L_1: 150 kip, p_L: 3000 psf, S: 100 ft^2}}

- quantity: takeoff_cycles
  title: Cycles in a year of at least half that range
  symbol: n_T
  inputs: {n: block.cycles, S: block.stress_range, S_T: takeoff_range}
  cases: [{when: S >= 0.5 * S_T, formula: n}, {when: otherwise, formula: 0}]
  sum_over: [block]
  examples:
    - {source: Counting, given: {n: [400, 1500], S: [24 ksi, 10 ksi], S_T: 26 ksi}, expect: 400}

- quantity: holds_the_events
  title: The spectrum holds takeoffs, landings and maneuvers
  type: boolean
  bookkeeping: true
  clause: "3.2.6"
  note: A craft takes off at least once for each day in flight.
  inputs: {histogram: detail.histogram, responses: detail.responses, t_F: service.foilborne_time, n_E: events_counted,
           S_T: takeoff_range, n_T: takeoff_cycles, f_B: histogram_peak}
  formula: not given(histogram) or n_E > 0
  needs:
    - require: given(histogram) or not given(responses) or t_F == 0
      missing: the detail's histogram, with its takeoffs, landings and maneuvers (3.2.6)
    - require: not (has_value(f_B) and has_value(S_T) and 2 * f_B < 0.1 * S_T)
      missing: takeoffs and landings in the detail's histogram, whose ranges are all under a tenth of theirs (3.2.6)
  warnings:
    - when: given(responses) and t_F == 0
      message: The service has no foilborne time, so no takeoffs, landings, maneuvers or waves in flight are counted
      sensitive: true
    - when: has_value(S_T) and has_value(n_T) and given(t_F) and S_T > 0 and n_T < t_F / 24 h
      message: A takeoff and landing ranges over about {S_T}, and the histogram has {n_T} cycles of even half that in {t_F} of flight
      sensitive: true
  examples:
    - {source: 3.2.6, given: {stress_range: 1 ksi, f_B: 0.5 ksi, S_T: 26 ksi}, expect: incomplete}

- quantity: expected_toughness
  title: Toughness that may be expected
  symbol: K_0
  unit: ksi*in^0.5
  clause: 3.1.7.4
  basis: derived
  reason: >-
    The printed toughness of 15-5PH, scaled to the same energy of fracture. That energy is raised for a weaker steel, in
    the inverse ratio of its yield strength.
  inputs: {alloy: detail.flaw.alloy, E: detail.flaw.material.modulus, F_y: detail.flaw.material.yield_strength}
  cases:
    - {when: alloy == 'non-ferrous', formula: 130 ksi * sqrt(1 in * E / 28500 ksi)}
    - {when: otherwise, formula: "130 ksi * sqrt(1 in * E / 28500 ksi * max(145 ksi / F_y, 1))"}
  examples:
    - {source: 3.1.7.4, given: {alloy: ferrous, E: 28500 ksi, F_y: 160 ksi}, expect: 130.0 ksi*in^0.5}
    - {source: "K^2 / E is the energy", given: {alloy: non-ferrous, E: 7125 ksi}, expect: 65.0 ksi*in^0.5}

- quantity: expected_growth_rate
  title: Growth in one cycle that may be expected
  symbol: r_E
  unit: in
  clause: 3.1.7.4
  basis: derived
  reason: Barsom's line for ferrite-pearlite steels in air, for the same range of stress intensity over the modulus.
  inputs: {Delta_K: detail.flaw.growth.intensity_range, E: detail.flaw.material.modulus}
  formula: 3.6e-10 in * (Delta_K / (1 ksi * sqrt(1 in)) * 30000 ksi / E)^3
  examples:
    - {source: "Barsom: 3.6e-10 times the cube", given: {Delta_K: 10 ksi*in^0.5, E: 30000 ksi}, expect: 3.60e-7 in}

- quantity: growth_rate
  title: Growth in one cycle
  symbol: r_0
  unit: in
  clause: 3.1.7.4
  inputs: {r: detail.flaw.growth.rate, r_E: expected_growth_rate}
  cases:
    - {when: not has_value(r_E) or r >= 0.1 * r_E, formula: r}
    - {when: otherwise, formula: r, worst: r_E, basis: derived, reason: Cracks grow at much the same rate in alloys of one modulus.}
  limits:
    - require: not has_value(r_E) or r >= 0.01 * r_E
      message: The crack growth of {r} a cycle is under a hundredth of the {r_E} that is usual in air
  warnings:
    - when: has_value(r_E) and 0.01 * r_E <= r < 0.1 * r_E
      message: The crack growth of {r} a cycle is under a tenth of the {r_E} that is usual in air
      sensitive: true
  examples:
    - {source: The stated band, given: {r: [2e-7 in, 5e-8 in], r_E: 1e-6 in}, worst: true, expect: [2.0e-7 in, 1.0e-6 in]}
    - {source: The stated band, given: {r: 1e-9 in, r_E: 1e-6 in}, expect: out-of-range}

- quantity: range_at_a_million
  title: Stress range that the S-N curve allows a million times
  symbol: S_6
  unit: ksi
  inputs: {S_0: detail.sn_curve.stress_range, N_0: detail.sn_curve.cycles, m: detail.sn_curve.slope, m_2: lower_slope}
  cases:
    - {when: N_0 >= 1e6, formula: S_0 * (N_0 / 1e6)^(1 / m)}
    - {when: otherwise, formula: S_0 * (N_0 / 1e6)^(1 / m_2)}
  examples:
    - {source: "DNV-RP-C203, class D in air: log a = 12.164", given: {S_0: 52.64 MPa, N_0: 1e7, m: 3}, expect: 113.4 MPa}
    - {source: "Arithmetic: a slope of 2 beyond the knee", given: {S_0: 100 ksi, N_0: 1e4, m_2: 2}, expect: 10.0 ksi}
