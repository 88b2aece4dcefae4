# What a spec says about a deck.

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
    aircraft: {axis: aircraft, record: aircraft}
  checks:
    - require: supports != 'bulkheads' or not given(beam)
      message: the stiffeners rest on bulkheads, yet a beam is given; remove one or the other
