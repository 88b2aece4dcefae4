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
    Flange thickness: stiffener.section.flange_thickness
    Flange width: stiffener.section.flange_width
    Stiffener: stiffener.section
    Section: stiffener.section
    Spacing: stiffener.spacing
    Beam: beam.section

- quantity: scantling_weight
  title: Weight
  symbol: w
  unit: lb/ft^2
  basis: derived
  reason: The standard compares no designs. This is the plating and stiffeners on a unit area, without welds or beams.
  inputs: {t: deck.plate.thickness, rho_P: deck.plate.material.density, A: stiffener.section_area,
           rho_S: deck.stiffener.material.density, b: deck.stiffener.spacing}
  formula: rho_P * t + rho_S * A / b
  examples:
    - source: 30.6 lb plate, and 5.96 in^2 of steel at 3.4 lb a foot for each, every 2.5 ft
      given: {t: 0.75 in, plate_material: OS, stiffener_material: OS, A: 5.96 in^2, b: 30 in}
      expect: 38.7 lb/ft^2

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
    margin is zero, on one gear with that aircraft's wheels and tires.
  greatest:
    - {title: Greatest main gear load, input: main_gear.landing_load, where: {condition: landing, gear: main}}
    - {title: Greatest auxiliary gear load, input: auxiliary_gear.landing_load, where: {condition: landing, gear: auxiliary}}
