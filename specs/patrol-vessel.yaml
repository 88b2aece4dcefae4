# An invented patrol vessel's flight deck, in its drawing's own words. patrol-vessel-gauging.xlsx is its thickness report.
format: 1
units: si
document: {title: "Flight deck, frames 0 to 33", number: PV84-130-01, revision: A, paper: a4}
ship:
  name: Patrol vessel (invented)
  length: 84 m
  beam: 13.5 m
  metacentric_height: 1.3 m
  age: 15 years

decks:
  - name: Flight deck
    strength_deck: true
    handling: low-speed
    framing: longitudinal
    plate: {thickness: 12 mm, material: AH36}
    stiffener: {section: HP 200x10, material: AH36, spacing: 350 mm, span: 1.8 m, spans: 11, ends: continuous}
    beam: {section: T 400x8/150x12, material: AH36, span: 4.5 m, spans: 3}
    aircraft: [SH-60B]
    spots:
      - {name: Landing circle, area: flight-deck, x: 30 m, y: 0 m, z: 3.5 m, primary_stress: 40 MPa}
