# This pack's part in audit, size, capability and init.

- headings: deck
  means:
    Thickness: plate.thickness
    Plate: plate.thickness
    As-built thickness: plate.thickness
    Original thickness: plate.thickness
    Gauged: plate.gauged_thickness
    Gauged plate: plate.gauged_thickness
    Gauged thickness: plate.gauged_thickness
    Measured thickness: plate.gauged_thickness
    Gauged web: stiffener.section.gauged_web_thickness
    Gauged web thickness: stiffener.section.gauged_web_thickness
    Gauged flange: stiffener.section.gauged_flange_thickness
    Gauged flange thickness: stiffener.section.gauged_flange_thickness
    Web thickness: stiffener.section.web_thickness
    Web height: stiffener.section.web_height
    Flange thickness: stiffener.section.flange_thickness
    Flange width: stiffener.section.flange_width
    Stiffener: stiffener.section
    Section: stiffener.section
    Shape: stiffener.section.shape
    Spacing: stiffener.spacing
    Beam: beam.section
  members:
    stiffener: grid.stiffeners
    beam: grid.beams

- quantity: scantling_weight
  title: Weight
  symbol: w
  unit: lb/ft^2
  basis: derived
  reason: The standard compares no designs. This is the plating, stiffeners and any regular beams, without welds.
  inputs: {w_A: deck_weight, beam: deck.beam.section, A: beam.section_area, rho: deck.beam.material.density,
           L_S: deck.stiffener.span, irregular: irregular}
  cases:
    - {when: irregular or not given(beam), formula: w_A / (1 g)}
    - {when: otherwise, formula: w_A / (1 g) + rho * A / L_S}
  examples:
    - source: "Appendix H: 30.6 lb plate, 20.27 lb/ft every 2.5 ft, and 25.7 lb/ft every 10 ft"
      given: {w_A: 38.71 psf, beam: 16 x 7 x 36 I-T, rho: 489.6 lb/ft^3, L_S: 10 ft}
      expect: 41.28 lb/ft^2
    - {source: A pound weighs a pound-force, given: {w_A: 38.71 psf}, expect: 38.71 lb/ft^2}

- sizing: deck
  least: scantling_weight
  vary:
    - name: plate
      title: Plate
      input: plate.thickness
      us: [3/16 in, 7/32 in, 1/4 in, 9/32 in, 5/16 in, 11/32 in, 3/8 in, 7/16 in, 1/2 in, 9/16 in, 5/8 in, 11/16 in,
           3/4 in, 13/16 in, 7/8 in, 15/16 in]
      si: [5 mm, 6 mm, 7 mm, 8 mm, 9 mm, 10 mm, 11 mm, 12 mm, 13 mm, 14 mm, 15 mm, 16 mm, 18 mm, 20 mm, 22 mm, 25 mm]
    - {name: stiffener, title: Stiffener, input: stiffener.section}
    - {name: beam, title: Beam, input: beam.section, last_resort: true}
    - name: spacing
      title: Spacing
      input: stiffener.spacing
      on_request: true
      us: [12 in, 15 in, 18 in, 21 in, 24 in, 27 in, 30 in, 33 in, 36 in]
      si: [250 mm, 300 mm, 350 mm, 400 mm, 450 mm, 500 mm, 600 mm, 700 mm, 800 mm, 900 mm]

- capability: aircraft
  title: Aircraft that the deck can take
  by: condition
  labels: {storm: "Parked, storm sea", moderate: "Parked, moderate sea", rast: "Parked, RAST sea"}
  note: >-
    Each aircraft is checked alone, at every spot of the deck. The greatest landing loads are those at which the least
    margin is zero, on one gear with that aircraft's wheels and tires. A load of 0 means that the deck fails in
    landing whatever this gear carries.
  greatest:
    - {title: Greatest main gear load, input: main_gear.landing_load, where: {condition: landing, gear: main}}
    - {title: Greatest auxiliary gear load, input: auxiliary_gear.landing_load, where: {condition: landing, gear: auxiliary}}

- starter: deck
  title: A helicopter deck, to DDS 130-2
  spec: |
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
  table: |
    Name,Deck,Area,X (ft),Y (ft),Z (ft),Primary stress (ksi),Plate thickness (in),Gauged thickness (in),Gauged web thickness (in),Age (years)
    Frame 150 centre,Flight deck,flight-deck,180,0,22,3,0.625,0.6,0.25,20
    Hangar port,Flight deck,hangar,130,10,22,6,0.625,0.55,-,20
