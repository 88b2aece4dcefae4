# This pack's part in audit, size and init.

- headings: panel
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
    Stiffener: stiffener.section
    Section: stiffener.section
    Frame: frame.section

- quantity: panel_weight
  title: Weight
  symbol: w
  unit: lb/ft^2
  basis: derived
  reason: The criteria compare no designs. This is the plating and stiffeners on a unit area, without welds or frames.
  inputs: {t: panel.plate.thickness, rho_P: panel.plate.material.density,
           A: stiffener.section_area, rho_S: panel.stiffener.material.density, b: panel.stiffener.spacing}
  formula: rho_P * t + rho_S * A / b
  examples:
    - source: 1/4 in of aluminium at 166 lb/ft^3, and as much again in the stiffeners
      given: {t: 0.25 in, plate_material: 5456 plate, stiffener_material: 5456 extrusion, A: 2.5 in^2, b: 10 in}
      expect: 6.917 lb/ft^2

- sizing: panel
  least: panel_weight
  note: The hull sections and the weight list stay as the spec gives them; revise them to suit, and check again.
  vary:
    - name: plate
      title: Plate
      input: plate.thickness
      unless_given: [analysis, stiffener.analysis, frame.analysis]
      us: [0.063 in, 0.08 in, 0.09 in, 0.1 in, 0.125 in, 0.16 in, 0.19 in, 7/32 in, 1/4 in, 9/32 in, 5/16 in, 3/8 in,
           7/16 in, 1/2 in, 9/16 in, 5/8 in, 3/4 in, 7/8 in, 1 in]
      si: [1.5 mm, 2 mm, 2.5 mm, 3 mm, 4 mm, 5 mm, 6 mm, 7 mm, 8 mm, 10 mm, 12 mm, 15 mm, 20 mm, 25 mm]
    - {name: stiffener, title: Stiffener, input: stiffener.section, unless_given: [stiffener.analysis]}
    - name: spacing
      title: Spacing
      input: stiffener.spacing
      unless_given: [analysis, stiffener.analysis]
      on_request: true
      us: [4 in, 5 in, 6 in, 7 in, 8 in, 10 in, 12 in, 15 in, 18 in]
      si: [100 mm, 125 mm, 150 mm, 175 mm, 200 mm, 250 mm, 300 mm, 400 mm, 500 mm]

- starter: hydrofoil
  title: Hull panels of a hydrofoil, under their local pressures
  spec: |
    # Panels of an invented hydrofoil. Change the values to your own, then run: scantling check FILE
    format: 1
    units: us                      # of the results: us or si. Each value below may be in any unit
    ship:
      name: My hydrofoil

    # Without this, every criterion is run, and the result names each input that the whole craft still needs.
    scope:
      rules: [3.1.7.1, 3.1.7.2]
      reason: A first check of the plating and stiffeners.

    craft:
      length: 80 ft
      deck_height: 10 ft           # above the baseline
      displacement: 70 LT          # the greatest foilborne weight; or list the `weights`
      cruise_speed: 40 knots       # in rough water
      foilborne_trim: 0 deg
      significant_wave_height: 8 ft
      deck_pressure:               # read from Figure 3.3.1
        reference: Name your document here
        midships: 350 psf

    panels:
      - name: Bottom
        region: bottom
        x: 24 ft                   # aft of the bow
        z: 1 ft                    # of the lower edge, above the baseline
        deadrise: 26 deg
        buttock_slope: 2 deg
        plate: {thickness: 5/16 in, material: 5456 plate}
        stiffener: {section: WT4x9, material: 5456 extrusion, spacing: 10 in, span: 24 in, ends: fixed}
      - name: Side
        region: side
        x: 40 ft
        z: 5 ft
        plate: {thickness: 0.16 in, material: 5456 plate}
        stiffener: {section: T 3 x 2 x 1/8 x 1/4, material: 5456 extrusion, spacing: 10 in, span: 24 in, ends: fixed}
  table: |
    Name,Panel,X (ft),Z (ft),Gauged thickness (in),Stiffener spacing (in)
    Bottom at frame 12,Bottom,24,1,0.3,10
    Side at frame 20,Side,40,5,0.15,10
