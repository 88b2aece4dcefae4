# An invented helicopter deck. Change the values to your own, then run: scantling check FILE
format: 1
units: us                      # of the results: us or si. Each value below may be in any unit
ship:
  name: My ship
  # age: 20 years              # gives the years left of gauged parts

# Load factors in a storm sea, from the ship specification: a constant, and a rate for each distance of a spot.
# Without them, remove `motion` and give the ship's length, beam and metacentric_height.
motion:
  storm:
    longitudinal: {constant: 0.22, per_x: 0.0003 /ft, per_z: 0.002 /ft}
    transverse: {constant: 0.52, per_x: 0.0012 /ft, per_y: 0.002 /ft, per_z: 0.004 /ft}
    vertical: {constant: 1.32, per_x: 0.0025 /ft, per_y: 0.004 /ft}

decks:
  - name: Flight deck
    strength_deck: true        # the uppermost strength deck
    handling: low-speed        # high-speed where aircraft roll in taking off or landing
    framing: longitudinal      # the way the stiffeners run, or transverse
    plate:
      thickness: 5/8 in        # or 16 mm, or 25.5#
      material: OS             # a name from the library, or one of your own under `materials`
      # gauged_thickness: 0.58 in
    stiffener:
      section: W12x22 I-T      # or {shape: tee, depth: ..., web_thickness: ..., flange_width: ..., flange_thickness: ...}
      material: OS
      spacing: 24 in
      span: 8 ft
      spans: 8                 # how many spans it is continuous over
    beam: {section: W18x50 I-T, material: OS, span: 16 ft, spans: 3}
    aircraft: [SH-60B]         # `scantling capability FILE` tries the whole library
    spots:                     # x, y and z run from the ship's centre of motion to the deck
      - {name: Landing circle, area: flight-deck, x: 180 ft, y: 0 ft, z: 22 ft, primary_stress: 3 ksi}
      - {name: Hangar, area: hangar, x: 130 ft, y: 10 ft, z: 22 ft, primary_stress: 6 ksi}
