# Vehicles lashed in the Aide, whose particulars are from Table 2 of MTMCTEA TR 91-6s-29. The cargo is invented.
format: 1
units: us
ship:
  name: Aide, sealift cargo
  length: 470 ft
  beam: 73 ft
  metacentric_height: 3.4 ft
  roll_constant: 0.40 s/ft^0.5
  # The voyage is in sea state 8 unless voyage_sea says otherwise.

# Checks the ship against the published factors at its farthest stowage position.
stowage: {x: 189 ft, y: 30 ft, z: 44 ft, factors: other-ships}

cargo:  # x, y and z run from the ship's centre of gravity to the item's
  - name: Tank, lower hold
    weight: 126 kip
    x: 40 ft
    y: 12 ft
    z: -8 ft
    lashings: 12
    working_load: 35 kip
    vertical_angle: 35 deg
    plan_angle: 55 deg  # from the fore-and-aft line
    # Each direction is checked on its own, as in the report; `loads_together: true` also requires all three at once.
    bearing_area: 310 ft2
    allowable_deck_load: 900 psf
  - name: Truck, weather deck
    weight: 22 kip
    x: 170 ft
    y: -26 ft
    z: 36 ft
    lashings: 8
    working_load: 14.1 kip
    vertical_angle: 45 deg
    plan_angle: 50 deg
    bearing_area: 190 ft2
    allowable_deck_load: 350 psf
  - name: Trailer, any position
    weight: 5.4 kip
    factors: other-ships  # the published 1.2, 0.7 and 0.4
    lashings: 4
    working_load: 7 kip
    vertical_angle: 40 deg
    plan_angle: 55 deg
