# The pressures that 3.2 prints or implies.

- quantity: foil_position_factor
  title: Factor for the foil's position
  symbol: k
  clause: 3.2.2.1
  inputs: {position: foil.position}
  table: {keys: [position], rows: [[forward, 0.5], [aft, 0.6]]}
  examples:
    - {source: 3.2.2.1, given: {position: [forward, aft]}, expect: [0.50, 0.60]}

- quantity: foil_loading
  title: Maximum foil loading
  symbol: p_L
  unit: psf
  clause: 3.2.2.1
  basis: corrected
  reason: >-
    Both forms print 0.466, which as kPa would pass stagnation pressure, so the psf form is used. If it was 0.0466 kPa, the
    psf form should have 0.973.
  inputs: {k: foil_position_factor, h: foil.strut.length, V_C: craft.cruise_speed, AR: foil_aspect_ratio}
  constants_in: {h: ft, V_C: knots, result: psf}
  formula: k * (4180 + 128 * h + 0.466 * V_C^2 * AR / (AR + 3))
  worst: k * (4180 + 128 * h + 0.973 * V_C^2 * AR / (AR + 3))
  examples:
    - {source: 3.2.2.1, given: {foil_position: forward, h: 15 ft, V_C: 45 knots, AR: 6}, expect: 3364.6 psf, tolerance: 0.1 psf}
    - {source: 3.2.2.1, given: {foil_position: aft, h: 10 ft, V_C: 40 knots, AR: 3}, expect: 3499.7 psf}
    - {source: 0.0466 kPa is 0.973 psf, expect: 3743 psf, worst: true,
       given: {foil_position: aft, h: 10 ft, V_C: 40 knots, AR: 3}}

- quantity: drag_share
  title: Drag as a share of the force
  symbol: k_D
  clause: 3.2.2.2
  formula: 0.20
  examples:
    - {source: 3.2.2.2, expect: 0.200}

- quantity: speed_ratio
  title: Cruise speed over 40 knots
  symbol: v
  clause: 3.2.3.1
  inputs: {V_C: craft.cruise_speed}
  formula: V_C / 40 knots
  examples:
    - {source: 3.2.3.1, given: {V_C: 50 knots}, expect: 1.250}

- quantity: tabulated_side_loading
  title: Strut side loading at 40 knots
  symbol: p_40
  unit: psf
  range: positive
  clause: 3.2.3.1
  inputs: {AR: strut_aspect_ratio}
  table: {keys: [AR], interpolate: AR, rows: [[1, 680], [2, 1100], [3, 1360], [4, 1560]]}
  examples:
    - {source: "3.2.3.1, metric column", given: {AR: [1, 2, 3, 4]}, expect: [32.6 kPa, 52.7 kPa, 65.3 kPa, 74.8 kPa], tolerance: 0.3%}

- quantity: strut_side_loading
  title: Maximum strut side loading
  symbol: p_Y
  unit: psf
  clause: 3.2.3.1
  inputs: {AR: strut_aspect_ratio, p_40: tabulated_side_loading, v: speed_ratio}
  cases:
    - {when: 1 <= AR <= 4, formula: p_40 * v^2}
    - {when: otherwise, formula: 2730 psf * AR / (AR + 3) * v^2, basis: derived,
       reason: &beyond The aspect ratio is beyond the table. This curve fits every entry within 1 %.}
  examples:
    - {source: 3.2.3.1, given: {AR: 2.5, cruise_speed: 45 knots}, expect: 1556.7 psf}
    - {source: The table's last row, given: {AR: 4.001, cruise_speed: 40 knots}, expect: 1560 psf, tolerance: 1%}

- quantity: tabulated_vented_loading
  title: Vented loading at 40 knots
  symbol: p_40
  unit: psf
  range: positive
  clause: 3.2.3.3
  inputs: {AR: foil_aspect_ratio}
  table: {keys: [AR], interpolate: AR, rows: [[3, 410], [4, 470], [5, 515], [6, 550], [7, 575]]}
  examples:
    - {source: "3.2.3.3, metric column", given: {AR: [3, 4, 5, 6, 7]}, tolerance: 0.3%,
       expect: [19.6 kPa, 22.5 kPa, 24.7 kPa, 26.3 kPa, 27.5 kPa]}

- quantity: tabulated_wetted_loading
  title: Wetted loading at 40 knots
  symbol: p_40
  unit: psf
  range: positive
  clause: 3.2.3.3
  inputs: {AR: foil_aspect_ratio}
  table: {keys: [AR], interpolate: AR, rows: [[3, 1645], [4, 1880], [5, 2060], [6, 2190], [7, 2300]]}
  examples:
    - {source: "3.2.3.3, metric column", given: {AR: [3, 4, 5, 6, 7]}, tolerance: 0.3%,
       expect: [78.8 kPa, 90.0 kPa, 98.6 kPa, 104.9 kPa, 110.1 kPa]}

- quantity: vented_loading
  title: Loading of a vented span
  symbol: p_V
  unit: psf
  clause: 3.2.3.3
  inputs: {AR: foil_aspect_ratio, p_40: tabulated_vented_loading, v: speed_ratio}
  cases:
    - {when: 3 <= AR <= 7, formula: p_40 * v^2, worst: "p_V / min(v, 1)^2", basis: derived,
       reason: &scaled "The table goes with that of 3.2.3.1, and is scaled with speed as that one is. It may be meant to hold unscaled."}
    - {when: otherwise, formula: 822 psf * AR / (AR + 3) * v^2, worst: "p_V / min(v, 1)^2", basis: derived, reason: *beyond}
  examples:
    - {source: 3.2.3.3, given: {AR: 5, cruise_speed: 40 knots}, expect: 515 psf}
    - {source: The table's last row, given: {AR: 7.001, cruise_speed: 40 knots}, expect: 575 psf, tolerance: 1%}

- quantity: wetted_loading
  title: Loading of a wetted span
  symbol: p_W
  unit: psf
  clause: 3.2.3.3
  inputs: {AR: foil_aspect_ratio, p_40: tabulated_wetted_loading, v: speed_ratio}
  cases:
    - {when: 3 <= AR <= 7, formula: p_40 * v^2, worst: "p_W / min(v, 1)^2", basis: derived, reason: *scaled}
    - {when: otherwise, formula: 3290 psf * AR / (AR + 3) * v^2, worst: "p_W / min(v, 1)^2", basis: derived, reason: *beyond}
  examples:
    - {source: 3.2.3.3, given: {AR: 5, cruise_speed: 40 knots}, expect: 2060 psf}
    - {source: "3.2.3.3, unscaled", given: {AR: 5, cruise_speed: 30 knots}, worst: true, expect: 2060 psf}
    - {source: The table's first row, given: {AR: 2.999, cruise_speed: 40 knots}, expect: 1645 psf, tolerance: 1%}

- quantity: strut_pressure_centre
  title: Depth of the strut's centre of pressure
  symbol: h_Y
  unit: ft
  clause: 3.2.3.1
  inputs: {h_s: strut_span}
  formula: 0.6 * h_s
  examples:
    - {source: 3.2.3.1, given: {h_s: 10 ft}, expect: 6.00 ft}

- quantity: maneuver_lift
  title: Lift in the maneuver in waves
  symbol: L_W
  unit: kip
  clause: 3.2.4.3
  inputs: {L_1: steady_lift}
  formula: (1 + 2.0 * 0.25) * L_1
  examples:
    - {source: "3.2.4.3: a quarter more, doubled", given: {L_1: 100 kip}, expect: 150.0 kip}

- quantity: maneuver_side_force
  title: Side force on a strut in the maneuver in waves
  symbol: Y_W
  unit: kip
  clause: 3.2.4.3
  basis: derived
  reason: >-
    Sudden immersion from half depth doubles the wetted area and the aspect ratio at the same angle of attack. The force on
    each unit of area follows AR / (AR + 3), as in the tables of 3.2.3.
  inputs: {L_1: steady_lift, n_s: strut_count, AR: strut_aspect_ratio}
  formula: 0.2 * L_1 / n_s * 2 * (AR + 6) / (AR + 3)
  examples:
    - {source: "Arithmetic: 20 kip, twice the area, and 0.5 over 0.333", given: {L_1: 100 kip, n_s: 1, AR: 3}, expect: 60.0 kip}

- quantity: debris_duration
  title: Duration of the debris pulse
  symbol: t_D
  unit: ms
  clause: "3.2.5"
  formula: 30 ms
  examples:
    - {source: 3.2.5, expect: 30.0 ms}

- quantity: foil_damping
  title: Damping of each mode, as a share of critical
  symbol: zeta
  range: {at_least: 0, below: 1}
  basis: assumed
  reason: The criteria give none, so none is counted on. The peaks are those within three cycles of the slowest mode.
  formula: 0
  examples:
    - {source: As assumed, expect: 0.000}

- quantity: debris_magnification
  title: Dynamic factor of the debris pulse
  symbol: DMF
  clause: "3.2.5"
  basis: derived
  reason: >-
    The response of the frame's modes to the pulse. That of one undamped mode at a given debris frequency can only raise it.
    With no sections to make a frame, it is that one mode's, or the greatest at any frequency.
  inputs: {section: foil.section, DMF_F: frame_magnification, f_D: foil.hydroelastic.debris_frequency, t_D: debris_duration}
  cases:
    - {when: given(section) and not given(f_D), formula: DMF_F}
    - {when: given(section) and given(f_D), formula: "max(DMF_F, half_sine_response(f_D * t_D))"}
    - {when: not given(section) and given(f_D), formula: "max(half_sine_response(f_D * t_D), 1)"}
    - {when: otherwise, formula: 1.77}
  examples:
    - {source: "Closed form: pi / 2 for a pulse of half the period", given: {f_D: 16.6667 Hz}, expect: 1.571}
    - {source: "The peak of the half-sine shock spectrum, 1.768", expect: 1.77}
    - {source: A slow mode leaves the pulse to the stiffer ones, given: {f_D: 2 Hz}, expect: 1.000}
    - {source: The greater governs, given: {foil.section.wall: 1 in, DMF_F: [1.2, 1.7], f_D: 16.6667 Hz}, expect: [1.571, 1.700]}

- quantity: debris_force
  title: Ultimate force of debris at the tip
  symbol: F_D
  unit: kip
  clause: "3.2.5"
  inputs: {DMF: debris_magnification, L_1: steady_lift}
  formula: DMF * L_1

- quantity: operating_pressure
  title: Hydrostatic pressure at the foil
  symbol: p_H
  unit: psi
  clause: "3.2.7"
  basis: assumed
  reason: The clause does not define the operating depth. It is taken hullborne, under the crest of the design wave.
  inputs: {gamma: water_weight, h_s: strut_span, T: craft.draft, H_10: design_wave_height}
  formula: gamma * (h_s + T + H_10 / 2)
  examples:
    - {source: Hydrostatics, given: {h_s: 10 ft, T: 3 ft, H_10: 10 ft}, expect: 8.00 psi}

- quantity: stagnation_pressure
  title: Stagnation pressure at the maximum speed
  symbol: q
  unit: psi
  inputs: {gamma: water_weight, g: gravity, V_M: craft.maximum_speed, V_RW: rough_water_speed}
  formula: gamma / g * max(V_M, V_RW)^2 / 2
  examples:
    - {source: "3.3.8, at 45 knots", given: {V_M: 45 knots, V_RW: 45 knots}, expect: 5738.9 psf, tolerance: 0.1%}

- quantity: blockage_pressure
  title: Ultimate pressure when the duct is blocked
  symbol: p_J
  unit: psi
  clause: "3.2.8"
  basis: derived
  reason: Water hammer in a rigid duct, with sound at 5000 ft/s (Joukowsky), or Michaud's pressure for a slower closure.
  inputs: {gamma: water_weight, g: gravity, v_D: foil.propulsion.duct.velocity, l_D: foil.propulsion.duct.length,
           t_c: foil.propulsion.duct.closure.time, q: stagnation_pressure}
  cases:
    - {when: given(t_c), formula: "q + gamma / g * v_D * min(5000 ft/s, 2 * l_D / t_c)"}
    - {when: otherwise, formula: q + gamma / g * v_D * 5000 ft/s}
  examples:
    - {source: Joukowsky, given: {q: 0 psi, v_D: 10 ft/s}, expect: 691 psi}
    - {source: "Newton: a 30 ft column stopped from 10 ft/s in 0.1 s needs 41.44 psi, and Michaud doubles it", expect: 82.9 psi,
       given: {q: 0 psi, v_D: 10 ft/s, l_D: 30 ft, t_c: 0.1 s}}
    - {source: "Joukowsky: shut before the wave returns", expect: 691 psi,
       given: {q: 0 psi, v_D: 10 ft/s, l_D: 30 ft, t_c: 0.001 s}}

- quantity: retraction_pressure
  title: Pressure while retracting
  symbol: p_R
  unit: psf
  clause: "3.2.9"
  basis: assumed
  reason: The clause gives the speed and no drag coefficient. That of a long flat plate, 2.0, is the greatest.
  inputs: {gamma: water_weight, g: gravity}
  formula: 2.0 * gamma / g * (10 knots)^2 / 2
  examples:
    - {source: Twice the stagnation pressure of 3.3.8 at 10 knots, expect: 566.8 psf, tolerance: 0.1%}

- quantity: retraction_weight
  title: Weight and inertia while retracting
  symbol: W_R
  unit: kip
  clause: "3.2.9"
  inputs: {W_F: foil_weight}
  formula: (1 + 0.5) * W_F
  examples:
    - {source: 3.2.9, given: {W_F: 20 kip}, expect: 30.0 kip}

- listing: foil-loadings
  title: Loadings of the foils and struts
  clause: "3.2"
  subject: foil
  tags: [loads]
  columns: [steady_lift, foil_loading, wetted_loading, vented_loading, strut_side_loading, debris_magnification, debris_force,
            operating_pressure]
