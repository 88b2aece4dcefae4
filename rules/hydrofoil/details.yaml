# What a spec says about a detail that is checked for fatigue and flaw growth.

- input: details
  title: Detail
  axis: detail
  fields:
    location: {choices: [forward-foil, aft-foil, forward-strut, aft-strut, hull-girder, foil-foundation, control-system,
                         other],
               note: "It sets the limit stress and bounds the thickness: those of the foil or strut, the girder at x and z, or the members."}
    x: {unit: ft, symbol: x, title: Distance from the bow, at_least: 0}
    z: {unit: ft, symbol: z, title: Height above the baseline}
    limit:
      evidence: true
      title: Own analysis at limit load
      fields:
        stress: {unit: ksi, symbol: f_L, required: true, above: 0, title: Nominal stress}
    exposure: {choices: [immersed, spray, dry]}
    failure_rating: {choices: [A, B], note: "A could lose the ship, injure, abort a mission or cost over seven days."}
    inspectability_rating: {choices: [I, II], note: "I needs disassembly or a dry dock, or cannot be inspected."}
    notch_factor: {type: number, symbol: K_f, at_least: 1, usual: [1, 6],
                   note: "What the S-N curve does not already hold, with pitting and crevices."}
    sn_curve:
      evidence: true
      title: S-N curve
      note: At 95 % probability and 95 % confidence, and at the detail's mean stress.
      fields:
        environment: {choices: [sea-water, air], required: true}
        stress_range: {unit: ksi, symbol: S_0, required: true, above: 0, title: Stress range at a point of the curve}
        cycles: {type: number, symbol: N_0, required: true, above: 0, title: Cycles at that point}
        slope: {type: number, symbol: m, required: true, at_least: 1, at_most: 30}
        lower_slope: {type: number, symbol: m_2, at_most: 30, note: "Below that point, if the curve has its knee there."}
      checks:
        - {require: slope <= lower_slope, message: the lower slope is less than the slope}
    histogram:
      describes: load
      evidence: true
      note: It adds to the responses, so it may hold only takeoffs, landings and maneuvers.
      fields:
        blocks:
          axis: block
          required: true
          fields:
            stress_range: {unit: ksi, symbol: S, required: true, above: 0, note: Nominal.}
            cycles: {type: number, symbol: n, required: true, above: 0, title: Cycles in a year}
            includes: {choices: [takeoff, landing, maneuver, waves, other], many: true, title: Events that the block includes,
                       note: "If any block says, the first three must each be in one."}
    responses:
      describes: load
      evidence: true
      title: Responses to waves
      note: From a simulation or trials. Each heading needs one curve in each mode that has time.
      fields:
        curves:
          axis: curve
          required: true
          fields:
            mode: {choices: [foilborne, hullborne], required: true}
            headings: {choices: [head, bow, beam, quartering, following], many: true, required: true}
            points:
              axis: response_point
              required: true
              fields:
                frequency: {unit: rad/s, symbol: omega, required: true, above: 0, title: Wave frequency,
                            note: As seen from a fixed point.}
                stress: {unit: ksi/ft, symbol: h_S, at_least: 0, title: Nominal stress for a unit wave amplitude}
                moment: {unit: ft*kip/ft, symbol: h_M, at_least: 0, title: Girder moment for a unit wave amplitude}
              checks:
                - {require: given(stress) != given(moment), message: give either the stress or the moment}
    flaw:
      fields:
        alloy: {choices: [15-5PH, ferrous, non-ferrous]}
        material: {record: material}
        site: {choices: [base-metal, standard-weld, blind-weld]}
        direction: {choices: [longitudinal, transverse], note: Relative to the weld.}
        process: {choices: [gas-arc, plasma-arc, electron-beam]}
        approved:
          evidence: true
          title: Approved initial flaw
          note: For a non-ferrous alloy.
          fields:
            depth: {unit: in, symbol: a_0, required: true, above: 0}
            length: {unit: in, symbol: l_0, required: true, above: 0}
        thickness: {unit: in, symbol: t, above: 0, usual: [0.04 in, 6 in], gauged: true,
                    note: "On a foil or strut, its wall unless given. No more than that of the part is used."}
        width: {unit: in, symbol: W, above: 0, title: Width of the plate that may crack}
        stress_concentration: {type: number, symbol: K_t, at_least: 1, note: The notch factor unless given.}
        growth:
          evidence: true
          title: Crack growth data
          note: One point and the exponent of Paris's law, at the detail's stress ratio.
          fields:
            environment: {choices: [sea-water, air], required: true}
            rate: {unit: in, symbol: r_0, required: true, above: 0, title: Growth in one cycle}
            intensity_range: {unit: ksi*in^0.5, symbol: Delta_K, required: true, above: 0}
            exponent: {type: number, symbol: m, required: true, at_least: 1, at_most: 10}
            toughness: {unit: ksi*in^0.5, symbol: K_IC, above: 0, usual: [10 ksi*in^0.5, 300 ksi*in^0.5],
                        title: Plane-strain fracture toughness, note: Printed for 15-5PH only.}
      checks:
        - require: alloy == 'non-ferrous' or not given(approved)
          message: a ferrous alloy takes its flaw from Table 3.1.7(c)
        - {require: alloy == 'non-ferrous' or material.modulus > 25000 ksi,
           message: the material's modulus is not that of a ferrous alloy}
        - require: alloy != 'non-ferrous' or material.modulus <= 25000 ksi or not 475 lb/ft^3 <= material.density <= 505 lb/ft^3
          message: the material has the modulus and density of steel, which takes its flaw from Table 3.1.7(c)
        - require: alloy != '15-5PH' or growth.toughness <= 130 ksi * sqrt(1 in)
          message: 3.1.7.4 sets the toughness of 15-5PH at 130 ksi*in^0.5; only a lower value may be given
  checks:
    - require: exposure != 'dry' or not location in ('forward-foil', 'aft-foil', 'forward-strut', 'aft-strut')
      message: a foil or strut is not dry

- use: hydrofoil
  as: at_detail
  title: at the detail
  with: {hull_position: detail.x, hull_height: detail.z}

- quantity: root_limit_stress
  title: Greatest stress in the foil or strut under limit load
  symbol: f_R
  unit: ksi
  inputs: {location: detail.location, position: foil.position, ultimate: is_ultimate_foil_load, f_F: foil_stress,
           f_S: strut_stress}
  applies: >-
    not ultimate and (position == 'forward' and location in ('forward-foil', 'forward-strut')
    or position == 'aft' and location in ('aft-foil', 'aft-strut'))
  cases:
    - {when: "location in ('forward-foil', 'aft-foil')", formula: f_F}
    - {when: otherwise, formula: f_S}
  largest_over: [foil, foil_load, blade_station]

- {quantity: girder_limit_stress, title: Greatest hull girder stress at the detail, symbol: f_G, unit: ksi,
   inputs: {f_1: at_detail.primary_stress}, formula: f_1, largest_over: [girder_load]}

- axis: fatigue_site
  title: Part
  choices: [forward-foil, aft-foil, forward-strut, aft-strut, foil-foundation, control-system]

- quantity: site_details
  title: Details on this part
  symbol: n
  inputs: {site: fatigue_site, location: detail.location}
  formula: location == site
  count_over: [detail]

- criterion: 3.2.6-details
  title: Each part of the foil system has a fatigue detail
  clause: "3.2.6"
  subject: craft
  note: 3.2.12.1 and 3.3.9.1 carry the service loads into the control system and the foundations.
  inputs: {site: fatigue_site, n: site_details}
  by: site
  needs: [{require: n > 0, missing: "a detail with the location {site}"}]

- {quantity: details_listed, title: Details listed, symbol: n, inputs: {exposure: detail.exposure}, count_over: [detail],
   formula: "exposure in ('immersed', 'spray', 'dry')"}

- criterion: 3.1.6.4
  title: Service loads are applied to a detail
  clause: 3.1.6.4
  subject: craft
  note: Without this, a scope that names fatigue could pass with no detail.
  inputs: {n: details_listed}
  needs: [{require: n > 0, missing: a detail}]
