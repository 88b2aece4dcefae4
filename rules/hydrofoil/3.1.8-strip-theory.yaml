# The lift that a twist or a flap adds to each strip of a foil or strut, for divergence and control reversal.

- input: foils
  fields:
    flap:
      title: Trailing-edge flap
      note: The same on both sides. Without it the reversal speed is taken from the hydroelastic analysis.
      fields:
        chord_share: {type: number, symbol: E, required: true, above: 0, below: 1, usual: [0.1, 0.5], title: Share of the chord}
        inner_end: {unit: ft, symbol: y_1, at_least: 0, default: 0 ft, basis: assumed, note: From the foil's centreline.,
                    reason: The flap is taken to reach the foil's centreline.}
        outer_end: {unit: ft, symbol: y_2, above: 0, note: From the foil's centreline.}
      checks:
        - {require: inner_end < outer_end, message: the outer end must lie outboard of the inner end}
  checks:
    - {require: 2 * flap.outer_end <= span, message: the flap's outer end lies outside the span}
    - {require: 2 * flap.inner_end < span, message: the flap's inner end lies outside the span}

- quantity: foil_lift_slope
  title: Slope of the foil's lift coefficient
  symbol: a_F
  range: positive
  basis: derived
  reason: Thin sections in deep water, reduced by AR / (AR + 3) as the loadings of 3.2 are, and not for sweep. At worst there is no reduction.
  inputs: {AR: foil_aspect_ratio}
  formula: 2 * pi * AR / (AR + 3)
  worst: 2 * pi
  examples:
    - {source: Two thirds of 2 pi, given: {AR: 6}, expect: 4.189}

- quantity: strut_lift_slope
  title: Slope of the strut's lift coefficient
  symbol: a_S
  range: positive
  basis: derived
  reason: As for the foil, with the aspect ratio doubled because the foil closes the strut's end.
  inputs: {AR: strut_aspect_ratio}
  formula: 2 * pi * 2 * AR / (2 * AR + 3)
  worst: 2 * pi
  examples:
    - {source: Two thirds of 2 pi, given: {AR: 3}, expect: 4.189}

- quantity: flap_lift_slope
  title: Slope of the lift coefficient with the flap's angle
  symbol: a_delta
  range: positive
  basis: derived
  reason: &glauert Glauert's theory of a thin section with a plain flap.
  inputs: {a_F: foil_lift_slope, E: foil.flap.chord_share}
  formula: a_F * (acos(1 - 2 * E) + 2 * sqrt(E * (1 - E))) / pi
  examples:
    - {source: "Thin aerofoil theory: 2 (pi - theta + sin theta), with the hinge at 120 degrees", expect: 3.826,
       given: {a_F: 6.2832, E: 0.25}}

- quantity: flap_moment_slope
  title: Slope of the moment coefficient with the flap's angle
  symbol: m_delta
  range: any
  basis: derived
  reason: *glauert
  inputs: {E: foil.flap.chord_share}
  formula: -2 * sqrt(E * (1 - E)^3)
  examples:
    - {source: "Thin aerofoil theory: sin theta (cos theta - 1) / 2, with the hinge at 120 degrees", expect: -0.6495,
       given: {E: 0.25}}

- quantity: flap_outer_end
  title: Outer end of the flap
  symbol: y_2
  unit: ft
  inputs: {y_0: foil.flap.outer_end, b: foil.span}
  cases:
    - {when: given(y_0), formula: y_0}
    - {when: otherwise, formula: b / 2, basis: assumed, reason: The flap is taken to reach the tip.}
  examples:
    - {source: By definition, given: {b: 20 ft}, expect: 10.0 ft}
    - {source: By definition, given: {b: 20 ft, y_0: 8 ft}, expect: 8.0 ft}

- quantity: flaps_roll
  title: The flaps control roll
  type: boolean
  inputs: {roll: foil.roll_control, s: foil.strut_spacing}
  formula: (given(s) or given(roll)) and roll
  examples:
    - {source: A T need not say, expect: false}
    - {source: A foil on two struts must, given: {s: 20 ft}, expect: incomplete}

- quantity: strip_top_speed
  title: Greatest speed that is searched
  symbol: V_max
  unit: knots
  basis: assumed
  reason: A foil system that is stable up to this speed is given this speed.
  formula: 1000 knots
  examples:
    - {source: As assumed, expect: 1000 knots}
