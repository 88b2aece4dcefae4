# What the calculation of Appendix 10.3 takes for the water and the foils.

- input: foils
  fields:
    impact_response:
      title: Response in a wave impact
      note: Without it the foil keeps its steady lift, and a broach may be too violent to follow. Each gain is the incidence added to oppose one unit of change.
      fields:
        lift_slope: {unit: /rad, symbol: C_La, required: true, above: 0, usual: [1.5 /rad, 6.3 /rad],
                     title: Slope of the lift coefficient}
        height_gain: {unit: deg/ft, symbol: K_h, at_least: 0, usual: [0 deg/ft, 3 deg/ft],
                      note: On the height at the foil.}
        sink_gain: {unit: deg*s/ft, symbol: K_w, at_least: 0, usual: [0 deg*s/ft, 2 deg*s/ft],
                    note: On the vertical speed at the foil.}
        pitch_gain: {type: number, symbol: K_theta, at_least: 0, usual: [0, 10]}
        roll_gain: {type: number, symbol: K_phi, at_least: 0, usual: [0, 10], note: Opposite on the two halves.}

- quantity: impact_water_density
  title: Density of sea water
  symbol: rho
  unit: slug/ft^3
  clause: "10.3"
  inputs: {gamma: water_weight, g: gravity}
  formula: gamma / g
  examples:
    - {source: "3.3.4's constant, 0.0138, times 144", expect: 1.99 slug/ft^3}

- quantity: low_deadrise_limit
  title: Deadrise under which the empirical virtual mass holds
  symbol: beta_L
  unit: deg
  clause: "10.3"
  basis: corrected
  reason: >-
    The appendix prints the empirical form for over 7 degrees, and its text says under. That form also needs a factor
    pi / (2 tan beta), with which it meets Wagner and Sydow's at 7 degrees and gives the pressures of 3.3.4.
  formula: 7 deg
  examples:
    - {source: 3.3.4, expect: 7.0 deg}

- quantity: least_wedge_deadrise
  title: Least effective deadrise
  symbol: beta_0
  unit: deg
  clause: "10.3"
  basis: derived
  reason: The virtual mass has no limit as the deadrise vanishes. The pressure at 1 degree is within 1 % of that at 0.
  formula: 1 deg

- {quantity: low_deadrise_constant, title: "Empirical virtual mass, constant term", symbol: a_0,
   clause: "10.3", formula: 17.502, examples: [{source: Appendix 10.3, expect: 17.502}]}

- quantity: low_deadrise_linear
  title: Empirical virtual mass, term in the deadrise
  symbol: a_1
  unit: /deg
  clause: "10.3"
  formula: 0.0129 /deg
  examples:
    - {source: Appendix 10.3, expect: 0.0129 /deg}

- quantity: low_deadrise_square
  title: Empirical virtual mass, term in the square of the deadrise
  symbol: a_2
  unit: /deg^2
  clause: "10.3"
  formula: -0.1348 /deg^2
  examples:
    - {source: Appendix 10.3, expect: -0.1348 /deg^2}

- quantity: impact_duration
  title: Time from first contact for which an impact is followed
  symbol: t_I
  unit: s
  range: {at_least: 0.4 * sqrt(L / g), reason: A shorter time would cut the slam short.}
  clause: "10.3"
  basis: derived
  reason: >-
    The appendix gives none. This covers the slam, and after a broach the stern's slam that follows it. An impact ends
    sooner if the crest passes the stern, and later if a large force or moment is still growing.
  inputs: {L: craft.length, g: gravity, broach: is_broach}
  cases:
    - {when: broach, formula: sqrt(L / g)}
    - {when: otherwise, formula: 0.4 * sqrt(L / g)}

- quantity: impact_turn_limit
  title: Change of pitch or roll beyond which an impact is not followed
  symbol: theta_X
  unit: deg
  range: {above: 0, at_most: 30 deg, reason: Beyond that the method does not hold.}
  clause: "10.3"
  basis: derived
  reason: Wedges normal to the keel stand for a hull that meets the water bottom first.
  formula: 30 deg

- quantity: impact_refinement
  title: Refinement of the impact calculation
  symbol: n
  clause: "10.3"
  inputs: {n_R: craft.impacts.refinement}
  formula: 1
  given_by: n_R

- quantity: impact_foil_count
  title: Number of foils in the system
  symbol: n_f
  inputs: {y_F: foil.y}
  cases:
    - {when: given(y_F), formula: 2}
    - {when: otherwise, formula: 1}
  examples:
    - {source: A foil off the centreline has a twin, given: {y_F: 10 ft}, expect: 2.0}

- quantity: impact_foil_arm
  title: Centre of lift of one half of the system, from the centreline
  symbol: y_L
  unit: ft
  clause: "10.3"
  note: The steady lift of a single foil acts on the centreline.
  inputs: {y_F: foil.y, b: foil.span, response: foil.impact_response}
  cases:
    - {when: given(y_F), formula: y_F}
    - {when: not given(y_F) and given(response), formula: b / 4}
    - {when: otherwise, formula: 0 ft}

- quantity: impact_lift_slope
  title: Area of the system times the slope of its lift coefficient
  symbol: S_a
  unit: ft^2
  range: not-negative
  clause: "10.3"
  inputs: {response: foil.impact_response, C_La: foil.impact_response.lift_slope, n_f: impact_foil_count, S: foil_area}
  cases:
    - {when: given(response), formula: n_f * S * C_La}
    - when: otherwise
      formula: 0 ft^2
      basis: assumed
      reason: >-
        The spec gives no impact_response for the foil, so it keeps its steady lift. That need not be the worse case:
        foils that respond hold the craft level in a broach, and it then lands harder.
  examples:
    - {source: One foil on the centreline, given: {S: 50 ft^2, C_La: 4 /rad}, expect: 200 ft^2}

- quantity: impact_height_gain
  title: Control gain on height
  unit: deg/ft
  clause: "10.3"
  inputs: {K_h: foil.impact_response.height_gain}
  formula: 0 deg/ft
  given_by: K_h

- quantity: impact_sink_gain
  title: Control gain on vertical speed
  unit: deg*s/ft
  clause: "10.3"
  inputs: {K_w: foil.impact_response.sink_gain}
  formula: 0 deg*s/ft
  given_by: K_w

- quantity: impact_pitch_gain
  title: Control gain on pitch
  clause: "10.3"
  inputs: {K_theta: foil.impact_response.pitch_gain}
  formula: 0
  given_by: K_theta

- quantity: impact_roll_gain
  title: Control gain on roll
  clause: "10.3"
  inputs: {K_phi: foil.impact_response.roll_gain}
  formula: 0
  given_by: K_phi
