# A few panels of an invented 60-ton hydrofoil, checked under their local pressures only. The flat aft bottom fails.
format: 1
units: us
ship:
  name: Small hydrofoil, panels (invented)

scope:
  rules: [3.1.7.1, 3.1.7.2]
  reason: A first check of the plating and stiffeners.

craft:
  name: Craft
  length: 72 ft
  deck_height: 9 ft
  displacement: 60 LT
  cruise_speed: 42 knots
  foilborne_trim: 0 deg
  significant_wave_height: 8 ft
  deck_pressure: {reference: Example design criteria report (invented), midships: 350 psf}

panels:
  - name: Bottom forward
    region: bottom
    x: 20 ft
    z: 1 ft
    deadrise: 28 deg
    buttock_slope: 3 deg
    plate: {thickness: 0.25 in, material: 5456 plate}
    stiffener: {section: WT4x9, material: 5456 extrusion, spacing: 10 in, span: 30 in, ends: fixed}
  - name: Bottom aft
    region: bottom
    x: 58 ft
    z: 0.5 ft
    deadrise: 14 deg
    buttock_slope: 0 deg
    plate: {thickness: 0.25 in, material: 5456 plate}
    stiffener: {section: WT5x15, material: 5456 extrusion, spacing: 10 in, span: 24 in, ends: fixed}
  - name: Side amidships
    region: side
    x: 36 ft
    z: 4 ft
    plate: {thickness: 0.16 in, material: 5456 plate}
    stiffener: {section: WT2x6.5, material: 5456 extrusion, spacing: 12 in, span: 36 in, ends: fixed}
