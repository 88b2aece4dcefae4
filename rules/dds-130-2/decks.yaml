# What a spec says about a deck.

- record: parked_row
  describes: load
  title: Row of aircraft
  whole: true
  fields:
    count: {type: integer, symbol: N, title: Number of aircraft, required: true, at_least: 1, at_most: 12}
    clearance:
      unit: in
      symbol: c
      title: Least distance between their gears
      required: true
      above: 0
      usual: [2 ft, 100 ft]

- input: decks
  axis: deck
  title: Deck
  fields:
    strength_deck: {type: boolean, title: Uppermost strength deck}
    lower_strength_deck:
      type: boolean
      title: Strength deck below the uppermost
      note: "With strength_deck: false. If true, the deck takes primary stress, and Table III's non-uppermost rows."
    handling: {choices: [low-speed, high-speed], title: Aircraft handling or rolling}
    framing: {choices: [longitudinal, transverse]}
    supports: {choices: [beams, bulkheads], title: Supports of the stiffeners, default: beams}
    plate: {record: plate}
    stiffener:
      fields:
        section: {record: section}
        material: {record: material}
        spacing: {unit: in, symbol: b, above: 0, usual: [6 in, 60 in]}
        span: {unit: in, symbol: L_S, above: 0, usual: [18 in, 30 ft]}
        spans: {type: integer, symbol: n, title: Number of spans, at_least: 1}
    beam:
      fields:
        section: {record: section}
        material: {record: material}
        span: {unit: in, symbol: L_B, above: 0, usual: [4 ft, 100 ft]}
        <<: &continuous
          spans: {type: integer, symbol: n, title: Number of spans, at_least: 1}
          ends: &ends
            choices: [pinned, fixed]
            default: pinned
            basis: assumed
            reason: Ends are taken as pinned unless the spec says that they are fixed.
          allowable_bending: {unit: ksi, symbol: sigma_B, title: Allowable bending stress, above: 0, usual: [5 ksi, 100 ksi]}
          allowable_shear: {unit: ksi, symbol: sigma_V, title: Allowable shear stress, above: 0, usual: [3 ksi, 60 ksi]}
      checks: &within_yield
        - {require: allowable_bending <= material.yield_strength, message: the allowable stress is above the yield strength}
        - {require: allowable_shear <= material.yield_strength, message: the allowable stress is above the yield strength}
        - require: allowable_bending <= material.welded_yield_strength
          message: the allowable stress is above the welded yield strength
        - require: allowable_shear <= material.welded_yield_strength
          message: the allowable stress is above the welded yield strength
    girder:
      note: It runs along the stiffeners and supports the beams.
      fields:
        section: {record: section}
        material: {record: material}
        span: {unit: in, symbol: L_G, above: 0, usual: [4 ft, 100 ft]}
        <<: *continuous
      checks: *within_yield
    grid:
      title: Irregular scantlings
      note: Positions run from any one datum. The materials are those under stiffener and beam.
      fields:
        stiffener_ends: *ends
        stiffeners:
          axis: grid_stiffener
          title: Stiffener
          required: true
          fields:
            position: {unit: in, symbol: y_i, title: Position along the beams, required: true}
            section: {record: section, required: true}
        beams:
          axis: grid_beam
          title: Beam
          required: true
          fields:
            position: {unit: in, symbol: x_j, title: Position along the stiffeners, required: true}
            section: {record: section}
            bulkhead: {type: boolean, title: A bulkhead stands here, default: "false"}
          checks:
            - require: given(section) or given(bulkhead) and bulkhead
              message: "give a section, or bulkhead: true"
            - {require: not given(section) or not given(bulkhead) or not bulkhead, message: a bulkhead has no section}
        supports:
          axis: grid_support
          title: Support of the beams
          required: true
          fields:
            position: {unit: in, symbol: y_k, title: Position along the beams, required: true}
    spots:
      axis: spot
      title: Spot
      fields:
        area: {choices: [flight-deck, hangar, elevator]}
        x: {unit: ft, symbol: x, title: Distance fore or aft of the centre of motion}
        y: {unit: ft, symbol: y, title: Distance off the centre of motion}
        z: {unit: ft, symbol: z, title: Height of the deck above the centre of motion}
        primary_stress:
          used_if: the deck is a strength deck
          unit: ksi
          symbol: sigma_design
          title: Design primary stress in a storm sea
          note: Needed for parking on a strength deck. Its magnitude is used.
        landing: {type: boolean, title: Aircraft land here, note: "If not given, true on a flight deck and false elsewhere."}
        orientations:
          choices: [longitudinal, athwartships]
          many: true
          default: [longitudinal, athwartships]
        rast: {type: boolean, title: On a RAST track, default: "false"}
        rast_primary_stress:
          used_if: the deck is a strength deck and an aircraft has a probe
          unit: ksi
          symbol: sigma_rast
          title: Primary stress in the RAST sea
          note: If not given, the whole of the design primary stress.
        landing_primary_stress:
          used_if: aircraft land at the spot and the deck is a strength deck
          unit: ksi
          symbol: sigma_landing
          title: Primary stress in landing
          note: For landings in a heavy sea, as with RAST. If not given there is none, as Table IV has it.
        abreast: {record: parked_row, title: Aircraft parked side by side}
        in_line: {record: parked_row, title: Aircraft parked nose to tail}
      checks:
        - require: not given(rast_primary_stress) or given(rast) and rast
          message: "rast_primary_stress is for a spot with rast: true"
    aircraft: {axis: aircraft, record: aircraft}
  checks:
    - require: not (strength_deck and lower_strength_deck)
      message: "strength_deck: true means the uppermost strength deck, so it cannot be a lower one too"
    - require: supports != 'bulkheads' or not given(beam)
      message: the stiffeners rest on bulkheads, yet a beam is given; remove one or the other
    - require: supports != 'bulkheads' or not given(girder)
      message: the stiffeners rest on bulkheads, so there are no beams for a girder to support
    - require: supports != 'bulkheads' or not given(grid)
      message: "a grid says for itself where its bulkheads are; remove supports, and mark each with bulkhead: true"
    - require: >-
        not given(grid) or not (given(stiffener.section) or given(stiffener.spacing) or given(stiffener.span)
        or given(stiffener.spans) or given(beam.section) or given(beam.span) or given(beam.spans))
      message: a grid gives its own sections, spacings and spans; remove them from stiffener and beam
