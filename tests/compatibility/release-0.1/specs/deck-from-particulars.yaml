# An invented ship with no motion equations: the DDS 130-2 motion factors come from its particulars.
format: 1
units: us
ship:
  name: Support ship
  length: 560 ft
  beam: 82 ft
  metacentric_height: 5.5 ft
  # The storm is sea state 7 unless storm_sea says otherwise.

decks:
  - name: Flight deck
    strength_deck: true
    handling: low-speed
    framing: longitudinal
    plate: {thickness: 0.625 in, material: OS}
    stiffener: {section: 12 x 6.5 x 30 I-T, material: OS, spacing: 24 in, span: 8 ft, spans: 12}
    beam: {section: 16 x 7 x 36 I-T, material: OS, span: 16 ft, spans: 4}
    aircraft: [CH-46]
    spots:  # x, y and z run from the ship's centre of gravity to the deck
      - {name: Landing circle, area: flight-deck, x: 230 ft, y: 0 ft, z: 20 ft, primary_stress: 2.5 ksi}
      - {name: Hangar, area: hangar, x: 160 ft, y: 18 ft, z: 20 ft, primary_stress: 6 ksi, orientations: [longitudinal]}
