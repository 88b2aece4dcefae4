# What a spec says about a deck.

- record: parked_row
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
        spans: {type: integer, symbol: n, title: Number of spans, at_least: 1}
    spots:
      axis: spot
      title: Spot
      fields:
        area: {choices: [flight-deck, hangar, elevator]}
        x: {unit: ft, symbol: x, title: Distance fore or aft of the centre of motion}
        y: {unit: ft, symbol: y, title: Distance off the centre of motion}
        z: {unit: ft, symbol: z, title: Height of the deck above the centre of motion}
        primary_stress:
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
          unit: ksi
          symbol: sigma_rast
          title: Primary stress in the RAST sea
          note: If not given, the whole of the design primary stress.
        landing_primary_stress:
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
    - require: supports != 'bulkheads' or not given(beam)
      message: the stiffeners rest on bulkheads, yet a beam is given; remove one or the other
