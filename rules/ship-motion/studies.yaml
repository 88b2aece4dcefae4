# This pack's part in audit and init.

- headings: item
  means:
    Number of lashings: lashings
    SWL: working_load
    WLL: working_load

# The only rule that a criterion takes from the whole fleet asks whether there is one.
- headings: vessel
  independent: true
  means:
    LBP: length
    GM: metacentric_height

- starter: cargo
  title: Lashed cargo, under a ship's motion
  spec: |
    # Invented cargo in an invented ship. Change the values to your own, then run: scantling check FILE
    format: 1
    units: us                      # of the results: us or si. Each value below may be in any unit
    ship:
      name: My ship
      length: 620 ft               # between perpendiculars
      beam: 92 ft
      metacentric_height: 4 ft
      # roll_period: 18 s          # if known; otherwise it follows from the beam and metacentric height
      # voyage_sea: {sea_state: 7} # 8 if not given

    cargo:
      - name: Truck
        weight: 24 kip
        x: 120 ft                  # x, y and z run from the ship's centre of gravity to the item's
        y: 20 ft
        z: 25 ft
        lashings: 8                # in all
        working_load: 17 kip       # of one lashing with its fittings
        vertical_angle: 40 deg     # above the deck
        plan_angle: 55 deg         # from the fore-and-aft line
        bearing_area: 200 ft2      # with the next, for the check of the deck
        allowable_deck_load: 400 psf
  table: |
    Name,Based on,Weight (kip),X (ft),Y (ft),Z (ft),Lashings,Working load (kip)
    Truck 1,Truck,24,120,20,25,8,17
    Trailer 1,Truck,6,-60,30,25,4,10

- starter: fleet
  title: Equipment rated against the motion of several ships
  spec: |
    # An invented antenna for invented ships. Change the values to your own, then run: scantling check FILE
    format: 1
    units: us                      # of the results: us or si. Each value below may be in any unit
    document:
      title: My antenna

    fleet:
      - name: Destroyer
        length: 500 ft             # between perpendiculars
        beam: 58 ft
        metacentric_height: 4 ft
        speed: 30 knots
        x: 60 ft                   # from the ship's centre of gravity to the mounting
        y: 0 ft
        z: 70 ft

    equipment:
      - name: Antenna
        functions: [structure]     # add tracking and doppler, with their ratings, for a terminal
        continuous: {acceleration: 2 g}    # what it is rated for in sea state 6
        limited: {acceleration: 3 g}       # in sea state 7
        survival: {acceleration: 4 g}      # in sea state 8
  table: |
    Name,Length (ft),Beam (ft),GM (ft),Speed (knots),X (ft),Y (ft),Z (ft)
    Destroyer,500,58,4,30,60,0,70
    Tender,640,85,6,20,150,20,80
