# What a spec says about the craft as a whole. x is measured aft from the bow, z up from the baseline.

- input: craft
  title: Craft
  fields:
    name: {type: text}
    length: {unit: ft, symbol: L, above: 0, usual: [15 ft, 500 ft], note: From the bow to the stern.}
    beam: {unit: ft, symbol: B, above: 0, usual: [5 ft, 120 ft]}
    deck_height: {unit: ft, symbol: h, title: Height of the weather deck, above: 0, usual: [2 ft, 60 ft],
                  note: Above the baseline. It is also taken as the uppermost watertight deck.}
    control_method: {type: text}
    maximum_speed: {unit: knots, symbol: V_M, title: Maximum foilborne speed, above: 0, usual: [15 knots, 80 knots],
                    describes: background}
    cruise_speed: {unit: knots, symbol: V_C, title: Rough water cruise speed, above: 0, usual: [15 knots, 80 knots],
                   describes: background}
    hullborne_speed: {unit: knots, symbol: V_HB, title: Hullborne speed with foils extended, above: 0,
                      usual: [3 knots, 30 knots], describes: background}
    turn_rate: {unit: deg/s, symbol: r, title: Maximum design turn rate, above: 0, usual: [1 deg/s, 20 deg/s]}
    foilborne_trim: {unit: deg, symbol: theta_0, title: Design foilborne attitude, default: 0 deg, basis: assumed,
                     reason: The baseline is taken to be level in flight., above: -15 deg, below: 15 deg,
                     note: Bow up is positive.}
    significant_wave_height: {unit: ft, symbol: H_s, above: 0, usual: [1 ft, 25 ft], note: Of the foilborne design sea.}
    significant_wave_period: {unit: s, symbol: T_s, above: 0, usual: [2 s, 25 s]}
    displacement: {unit: LT, symbol: W_M, title: Maximum foilborne weight, above: 0, usual: [0.5 LT, 3000 LT],
                   note: Only for a spec with no list of weights.}
    weights:
      axis: item
      title: Weight list
      note: Each item is spread evenly between its ends, and is centred on the centreline.
      fields:
        kind: {choices: [fixed, consumable, cargo], required: true,
               note: "Crew, margins and liquid that cannot be used are fixed."}
        weight: {unit: LT, symbol: w, required: true, above: 0}
        forward_end: {unit: ft, symbol: x_1, required: true, at_least: 0}
        aft_end: {unit: ft, symbol: x_2, required: true, above: 0}
        z: {unit: ft, symbol: z, title: Height of the centre}
        breadth: {unit: ft, symbol: b, at_least: 0}
        height: {unit: ft, symbol: d, at_least: 0}
        retracted_shift: {unit: ft, symbol: Delta_x, title: Movement aft when the foils are raised}
      checks:
        - {require: forward_end < aft_end, message: the aft end must lie aft of the forward end; x runs aft from the bow}
  checks:
    - {require: cruise_speed <= maximum_speed, message: the cruise speed is above the maximum speed}
    - {require: hullborne_speed < cruise_speed, message: the hullborne speed is not below the cruise speed}
    - require: not (given(displacement) and given(weights))
      message: give either the displacement or the list of weights, which sums to it

- input: stations
  title: Hull stations
  axis: station
  note: The shape of the hull from bow to stern. Each section is a wedge up to the chine, with upright sides above.
  fields:
    x: {unit: ft, symbol: x, title: Distance from the bow, required: true, at_least: 0}
    keel_height: {unit: ft, symbol: z_k, required: true}
    deadrise: {unit: deg, symbol: beta, required: true, at_least: 0, below: 90 deg}
    chine_half_beam: {unit: ft, symbol: c, required: true, at_least: 0}

- input: foils
  title: Foil systems
  axis: foil
  fields:
    position: {choices: [forward, aft], required: true}
    x: {unit: ft, symbol: x_F, title: Distance from the bow, at_least: 0}
    y: {unit: ft, symbol: y_F, title: Distance from the centreline, above: 0,
        note: Only for separate port and starboard foils. The item then describes one of the two.}
    span: {unit: ft, symbol: b, above: 0, usual: [3 ft, 150 ft], note: From tip to tip.}
    root_chord: {unit: ft, symbol: c_r, above: 0, usual: [0.3 ft, 25 ft], note: At a strut and between struts.}
    tip_chord: {unit: ft, symbol: c_t, at_least: 0}
    strut_spacing: {unit: ft, symbol: s, above: 0, note: Only for a foil on two struts. Without it the foil is a T.}
    strut:
      fields:
        length: {unit: ft, symbol: h, above: 0, usual: [2 ft, 50 ft], note: From the foil's chord plane to the baseline.}
        chord: {unit: ft, symbol: c_s, above: 0, usual: [0.3 ft, 25 ft], note: The mean.}
  checks:
    - {require: tip_chord <= root_chord, message: the tip chord is longer than the root chord}
    - {require: strut_spacing < span, message: the struts are further apart than the span}

- {parameter: hull_position, title: Distance from the bow, symbol: x, unit: ft, at_least: 0}
