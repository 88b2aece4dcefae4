# An invented frigate. RAST holds the helicopter from the landing circle to the hangar, and every member down to the
# stanchions is described.
format: 1
units: us
ship:
  name: Frigate with RAST

motion:
  storm:
    longitudinal: {constant: 0.25, per_x: 0.0003 /ft, per_z: 0.003 /ft}
    transverse: {constant: 0.60, per_x: 0.0015 /ft, per_y: 0.004 /ft, per_z: 0.008 /ft}
    vertical: {constant: 1.35, per_x: 0.003 /ft, per_y: 0.007 /ft}
  rast:  # upper sea state 5
    longitudinal: {constant: 0.18, per_x: 0.0002 /ft, per_z: 0.002 /ft}
    transverse: {constant: 0.50, per_x: 0.0012 /ft, per_y: 0.003 /ft, per_z: 0.006 /ft}
    vertical: {constant: 1.15, per_x: 0.0012 /ft, per_y: 0.004 /ft}

aircraft:
  - name: Visiting H-1
    based_on: H-1
    track: 100 in  # invented: the library has no skid spacing

decks:
  - name: Flight deck
    strength_deck: true
    handling: low-speed
    framing: longitudinal
    plate: {thickness: 1/2 in, material: HSS}
    stiffener: {section: W10x17 I-T, material: HSS, spacing: 18 in, span: 8 ft, spans: 10}
    beam: {section: W16x31 I-T, material: HSS, span: 14 ft, spans: 3}
    girder: {section: W18x50 I-T, material: HSS, span: 16 ft, spans: 5}
    stanchion: {under: girder, tube: {diameter: 6.625 in, wall_thickness: 0.28 in}, material: OS, length: 9 ft}
    bulkhead_stiffener:
      under: beam
      section: W8x10 I-T
      material: OS
      plate: {thickness: 1/4 in, material: OS}
      spacing: 24 in
      length: 9 ft
    tiedowns: {rating: 16 kip, sharing: 3}
    probe_rating: 30 kip
    aircraft: [SH-60B, Visiting H-1]
    spots:
      - name: Landing circle
        area: flight-deck
        x: 170 ft
        y: 0 ft
        z: 16 ft
        primary_stress: 4.5 ksi
        rast: true
        rast_primary_stress: 3.0 ksi
        landing_primary_stress: 3.0 ksi
      - name: Hangar
        area: hangar
        x: 110 ft
        y: 11 ft
        z: 16 ft
        primary_stress: 11 ksi
        orientations: [longitudinal]
        rast: true
        rast_primary_stress: 7.5 ksi
