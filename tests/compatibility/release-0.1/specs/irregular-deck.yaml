# An invented conversion, in SI. The stiffeners and beams are unequally spaced and of two sizes, so the deck is solved as
# a grillage. Two of the operator's own helicopters park side by side.
format: 1
units: si
ship:
  name: Converted survey ship

motion:
  storm:
    longitudinal: {constant: 0.22, per_x: 0.001 /m, per_z: 0.007 /m}
    transverse: {constant: 0.52, per_x: 0.004 /m, per_y: 0.008 /m, per_z: 0.015 /m}
    vertical: {constant: 1.35, per_x: 0.009 /m, per_y: 0.015 /m}

aircraft:
  - name: Survey helicopter  # invented; with no landing loads given, they are 2.67 times the static loads
    maximum_weight: 6400 kg
    parking_weight: 5800 kg
    cg_height: 1.7 m
    cg_offset: 0.9 m
    wheelbase: 4.3 m
    track: 3.0 m
    tiedown: {height: 1.1 m, offset: 1.2 m, angle: 45 deg}
    unfolded: {sail_area: 22 m2, pressure_height: 1.9 m}
    folded: {sail_area: 21 m2, pressure_height: 1.8 m}
    main_gear: {wheels: single, bottoming_load: 60 kN, footprint: 17.5 x 6.25}
    auxiliary_gear: {wheels: dual, wheel_spacing: 260 mm, bottoming_load: 30 kN, footprint: 5.0 x 5.0}

sections:
  - {name: T200, shape: tee, depth: 200 mm, web_thickness: 7 mm, flange_width: 100 mm, flange_thickness: 10 mm}
  - {name: T240, shape: tee, depth: 240 mm, web_thickness: 8 mm, flange_width: 120 mm, flange_thickness: 12 mm}
  - {name: T380, shape: tee, depth: 380 mm, web_thickness: 9 mm, flange_width: 160 mm, flange_thickness: 14 mm}
  - {name: T420, shape: tee, depth: 420 mm, web_thickness: 10 mm, flange_width: 180 mm, flange_thickness: 16 mm}

decks:
  - name: Helicopter deck
    strength_deck: false
    handling: low-speed
    framing: longitudinal
    plate: {thickness: 12 mm, material: OS}
    stiffener: {material: OS}
    beam: {material: OS}
    grid:
      stiffeners:  # from the centreline
        - {name: P6, position: -3.5 m, section: T240}
        - {name: P5, position: -2.8 m, section: T240}
        - {name: P4, position: -2.1 m, section: T240}
        - {name: P3, position: -1.5 m, section: T200}
        - {name: P2, position: -1.0 m, section: T200}
        - {name: P1, position: -0.5 m, section: T200}
        - {name: CL, position: 0 m, section: T200}
        - {name: S1, position: 0.5 m, section: T200}
        - {name: S2, position: 1.0 m, section: T200}
        - {name: S3, position: 1.5 m, section: T200}
        - {name: S4, position: 2.1 m, section: T240}
        - {name: S5, position: 2.8 m, section: T240}
        - {name: S6, position: 3.5 m, section: T240}
      beams:  # from the hangar front
        - {name: Hangar front, position: 0 m, bulkhead: true}
        - {name: Frame 62, position: 1.8 m, section: T380}
        - {name: Frame 65, position: 3.6 m, section: T420}
        - {name: Frame 69, position: 6.0 m, section: T420}
        - {name: Frame 72, position: 7.8 m, section: T380}
        - {name: Transom, position: 9.3 m, bulkhead: true}
      supports:
        - {name: Port side, position: -4.2 m}
        - {name: Longitudinal bulkhead, position: 0.5 m}
        - {name: Starboard side, position: 4.2 m}
    aircraft: [Survey helicopter]
    spots:
      - {name: Landing circle, area: flight-deck, x: 32 m, y: 0 m, z: 6 m}
      - name: Park
        area: flight-deck
        x: 28 m
        y: 2.5 m
        z: 6 m
        landing: false
        orientations: [longitudinal]
        abreast: {count: 2, clearance: 1.5 m}
