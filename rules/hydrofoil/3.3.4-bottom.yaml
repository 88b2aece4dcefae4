- axis: pitch_share
  title: Share of the greatest pitch
  values: [-1, -0.75, -0.5, -0.25, 0, 0.25, 0.5, 0.75, 1]

- quantity: bottom_roll
  title: Roll at impact
  symbol: phi
  unit: deg
  clause: "3.3.4"
  note: The pressure rises as the effective deadrise falls, so the greatest permitted roll governs.
  inputs: {beta: panel.deadrise}
  formula: min(beta, 12 deg)
  examples:
    - {source: 3.3.4, given: {beta: [8 deg, 20 deg]}, expect: [8.0 deg, 12.0 deg]}

- quantity: effective_deadrise
  title: Effective deadrise
  symbol: beta'
  unit: deg
  range: any
  clause: "3.3.4"
  inputs: {beta: panel.deadrise, phi: bottom_roll}
  formula: beta - phi
  examples:
    - {source: Appendix 10.3, given: {beta: 10 deg}, expect: 0.0 deg}
    - {source: 3.3.4, given: {beta: 20 deg}, expect: 8.0 deg}

- quantity: local_trim
  title: Local trim
  symbol: tau
  unit: deg
  range: any
  clause: "3.3.4"
  basis: corrected
  reason: The printed definition is garbled. The clause's words and Appendix 10.3 add the pitch to the buttock slope.
  inputs: {tau_b: panel.buttock_slope, theta_0: craft.foilborne_trim, k: pitch_share, theta_L: pitch_limit}
  formula: tau_b + theta_0 + k * theta_L
  examples:
    - {source: Appendix 10.3, given: {tau_b: 3 deg, displacement: 200 LT, k: 1}, expect: 6.0 deg}

- quantity: orbital_velocity
  title: Orbital velocity of the wave
  symbol: V_o
  unit: ft/s
  clause: "3.3.4"
  note: The printed root of g pi H^2 / (2 L), with L such that the wave's slope, asin(pi H / L), is the local trim.
  inputs: {tau: local_trim, g: gravity, H_10: design_wave_height, gamma_L: wave_slope_limit}
  cases:
    - {when: tau > 0, formula: "sqrt(g * H_10 * sin(min(tau, gamma_L)) / 2)"}
    - {when: tau <= 0, formula: 0, basis: derived, reason: Only calm water is parallel to plating that does not rise forward.}
  examples:
    - {source: "3.3.4, with L = 300.55 ft", given: {tau: 6 deg, H_10: 10 ft}, expect: 4.101 ft/s}

- quantity: normal_velocity
  title: Relative normal velocity
  symbol: zeta
  unit: ft/s
  range: not-negative
  clause: "3.3.4"
  inputs: {V_RW: rough_water_speed, tau: local_trim, V_S: sink_speed, V_o: orbital_velocity, omega: panel.orbital_phase}
  cases:
    - {when: given(omega), formula: V_RW * sin(tau) + V_S * cos(tau) + V_o * cos(omega - tau)}
    - {when: otherwise, formula: V_RW * sin(tau) + V_S * cos(tau) + V_o}
  largest_over: [pitch_share]
  examples:
    - {source: "3.3.4: 40 + 4.33 + 4", given: {V_RW: 80 ft/s, tau: 30 deg, V_S: 5 ft/s, V_o: 4 ft/s}, expect: 48.33 ft/s}
    - {source: "The same, with half of the orbital velocity", expect: 46.33 ft/s,
       given: {V_RW: 80 ft/s, tau: 30 deg, V_S: 5 ft/s, V_o: 4 ft/s, omega: 90 deg}}

- quantity: bottom_pressure
  title: Bottom impact pressure
  symbol: p_B
  unit: psi
  range: not-negative
  clause: "3.3.4"
  basis: corrected
  reason: >-
    The constant 0.0138 is sea water's density over 144, so it gives psi and not the printed psf. The form for under
    7 degrees is garbled, and is restored from Appendix 10.3; the two then agree at 7 degrees.
  inputs: {beta': effective_deadrise, zeta: normal_velocity}
  applies: zeta > 0
  otherwise: The panel moves away from the water at every permitted pitch
  constants_in: {zeta: ft/s, result: psi}
  cases:
    - when: beta' < 7 deg
      formula: 0.0138 * pi / 2 * zeta^2 * ((0.0129 - 0.1348 * beta' / 1 deg) * beta' / 1 deg + 17.502)
    - {when: beta' >= 7 deg, formula: 0.0138 * zeta^2 * (90 deg / beta' - 1)^2 * tan(beta')}
  examples:
    - {source: 3.3.4, given: {beta': 5 deg, zeta: 19 ft/s}, expect: 111.09 psi}
    - {source: 3.3.4, given: {beta': 15 deg, zeta: 19 ft/s}, expect: 33.37 psi}
    - {source: Both forms give 17.26 A v^2 at 7 degrees, given: {beta': 6.9999 deg, zeta: 10 ft/s}, expect: 23.82 psi}
    - {source: Both forms give 17.26 A v^2 at 7 degrees, given: {beta': 7 deg, zeta: 10 ft/s}, expect: 23.82 psi}
    - {source: 3.3.4, given: {beta': 6 deg, zeta: 10 ft/s}, expect: 27.59 psi}
    - {source: 3.3.4, given: {beta': 8 deg, zeta: 10 ft/s}, expect: 20.38 psi}

- quantity: framing_impact_pressure
  title: Impact pressure on framing
  symbol: p_F
  unit: psi
  clause: 3.3.6.2
  inputs: {p_I: impact_pressure}
  formula: 1.25 * p_I
  examples:
    - {source: 3.3.6.2, given: {p_I: 40 psi}, expect: 50.0 psi}

- listing: bottom-pressures
  title: Impact pressures on the bottom
  clause: "3.3.4"
  subject: panel
  tags: [loads]
  inputs: {region: panel.region}
  applies: region == 'bottom'
  columns: [panel.x, panel.deadrise, panel.buttock_slope, effective_deadrise, normal_velocity, bottom_pressure]
