# The loads of a simulated turn, held against statics. The other rules take them from here. All the bands are ours.

- {parameter: turn, record: simulated_turn}

- quantity: foil_share_of_weight
  title: Steady lift of the foil at this weight
  symbol: L_1
  unit: kip
  inputs: {R: support_reaction, n_f: impact_foil_count}
  formula: R / n_f

- {quantity: least_steady_lift, title: Least steady lift of the foil, symbol: L_0, unit: kip,
   inputs: {L_1: foil_share_of_weight}, formula: L_1, least_over: [loading]}

- {quantity: average_steady_lift, title: Steady lift of the foil at the average weight, symbol: L_AV, unit: kip,
   inputs: {L_1: foil_share_of_weight, loading: loading}, applies: loading == 'average', formula: L_1, largest_over: [loading]}

- quantity: turn_lift
  title: Lift
  symbol: L_T
  unit: kip
  clause: "3.2.4"
  inputs: {L: turn.lift, L_0: least_steady_lift, L_AV: average_steady_lift, L_1: steady_lift}
  cases:
    - {when: not has_value(L_AV) or L >= 0.9 * L_AV, formula: L}
    - {when: otherwise, formula: L, worst: L_1, basis: derived, reason: The foils carry the craft's weight in any turn.}
  limits:
    - require: not has_value(L_0) or L >= 0.9 * L_0
      message: "{title}: {L} cannot hold the craft up, which needs {L_0} of this foil at its least weight (3.1.6)"
  warnings:
    - when: has_value(L_AV) and 0.9 * L_0 <= L < 0.9 * L_AV
      message: "{title}: {L} is more than 10 % under the foil's steady lift at the average weight, {L_AV}"
      sensitive: true
  examples:
    - {source: Statics, given: &lifts {L: 95 kip, L_0: 80 kip, L_AV: 100 kip, L_1: 120 kip}, worst: true, expect: 95.0 kip}
    - {source: Statics, given: {<<: *lifts, L: 85 kip}, worst: true, expect: 120.0 kip}
    - {source: "3.1.6: the ship is in equilibrium", given: {<<: *lifts, L: 70 kip}, expect: out-of-range}

- quantity: steady_side_force
  title: Side force on a strut in a steady turn
  symbol: Y_1
  unit: kip
  clause: "3.2.4"
  basis: derived
  reason: The strut's share of a flat turn at the design turn rate, up to the 0.2 g of 3.2.4.3.
  inputs: {L_AV: average_steady_lift, n_s: strut_count, V_C: craft.cruise_speed, r: craft.turn_rate, g: gravity}
  cases:
    - {when: given(r), formula: "min(V_C * r / g, 0.2) * L_AV / n_s"}
    - {when: otherwise, formula: 0.2 * L_AV / n_s}
  examples:
    - {source: V r is 0.1 g, given: {L_AV: 100 kip, n_s: 2, V_C: 19.6133 m/s, r: 0.05 rad/s}, expect: 5.00 kip}
    - {source: 3.2.4.3, given: {L_AV: 100 kip, n_s: 1}, expect: 20.0 kip}

- quantity: turn_side_force
  title: Side force
  symbol: Y_T
  unit: kip
  clause: "3.2.4"
  inputs: {Y: turn.side_force, Y_1: steady_side_force}
  cases:
    - {when: not has_value(Y_1) or Y >= 0.5 * Y_1, formula: Y}
    - {when: otherwise, formula: Y, worst: Y_1, basis: derived, reason: Only the struts' side force turns the craft.}
  limits:
    - require: not has_value(Y_1) or Y >= 0.1 * Y_1
      message: "{title}: {Y} does not turn the craft; it is under a tenth of the {Y_1} of a steady turn"
  warnings:
    - when: has_value(Y_1) and 0.1 * Y_1 <= Y < 0.5 * Y_1
      message: "{title}: {Y} is under half of the {Y_1} of a steady turn"
      sensitive: true
  examples:
    - {source: The stated band, given: {Y: 11 kip, Y_1: 20 kip}, worst: true, expect: 11.0 kip}
    - {source: The stated band, given: {Y: 9 kip, Y_1: 20 kip}, worst: true, expect: 20.0 kip}
    - {source: No force makes no turn, given: {Y: 0 kip, Y_1: 20 kip}, expect: out-of-range}

- quantity: turn_side_force_depth
  title: Depth of the side force
  symbol: h_T
  unit: ft
  clause: "3.2.4"
  inputs: {h: turn.side_force_depth, h_s: foil.strut.length}
  cases:
    - {when: h >= 0.5 * h_s, formula: h}
    - {when: otherwise, formula: h, worst: 0.6 * h_s, basis: derived,
       reason: "A strut is wetted from its foot up, and 3.2.3.1 puts the force on a whole one at 60 % of its depth."}
  limits:
    - require: h >= h_s / 3
      message: "{title}: {h} is in the top third of a strut of {h_s}, which is wetted from its foot up"
  warnings:
    - when: h_s / 3 <= h < 0.5 * h_s
      message: "{title}: {h} is above the middle of a strut of {h_s}; 3.2.3.1 has 60 % of its depth"
      sensitive: true
  examples:
    - {source: 3.2.3.1, given: {h: 4 ft, h_s: 10 ft}, worst: true, expect: 6.00 ft}
    - {source: The centroid of a triangle on the root, given: {h: 3 ft, h_s: 10 ft}, expect: out-of-range}

- {use: hydrofoil, as: flat, title: flat turn, with: {turn: foil.flat_turn}}
- {use: hydrofoil, as: hardover, title: hardover helm, with: {turn: foil.hardover_helm}}

# A flat turn is steady, so the foils balance the roll that the struts' side forces cause. A hardover helm need not.

- quantity: half_foil_arm
  title: Centre of lift of one side of the foil, from its middle
  symbol: y_L
  unit: ft
  range: positive
  inputs: {eta: pressure_centre, a: tip_span, b: foil.span, S_t: tip_area, S: foil_area}
  formula: (S_t * (b / 2 - a + eta * a) + (S / 2 - S_t) * (b / 2 - a) / 2) / (S / 2)
  examples:
    - {source: 3.2.2.1, given: {eta: 0.44, a: 10 ft, b: 20 ft, S_t: 40 ft^2, S: 80 ft^2}, expect: 4.40 ft}
    - {source: A rectangle's half has its centre at a quarter of the span, expect: 10.0 ft,
       given: {eta: 0.5, a: 8 ft, b: 40 ft, S_t: 40 ft^2, S: 200 ft^2}}

- quantity: turn_overturning_moment
  title: Roll moment of the side forces in the flat turn
  symbol: M_Y
  unit: ft*kip
  range: any
  clause: 3.2.4.1
  note: About the centre of gravity, or about the baseline if the weight list has no heights.
  inputs: {n_f: impact_foil_count, n_s: strut_count, Y: flat.turn_side_force, h: flat.turn_side_force_depth,
           z_G: lowest_centre}
  cases:
    - {when: has_value(z_G), formula: n_f * n_s * Y * (h + z_G)}
    - {when: otherwise, formula: n_f * n_s * Y * h}
  sum_over: [foil]
  examples:
    - {source: "Statics: 10 and twice 20 kip, 15 ft under the centre", expect: 750 ft*kip,
       given: {n_f: 1, n_s: [1, 2], Y: [10 kip, 20 kip], h: 10 ft, z_G: 5 ft}}

- {quantity: lowest_centre, title: Lowest centre of gravity, symbol: z_G, unit: ft, range: any,
   inputs: {z: vertical_centre}, formula: z, least_over: [loading]}

- quantity: turn_righting_moment
  title: Roll moment of the lift in the flat turn
  symbol: M_L
  unit: ft*kip
  range: not-negative
  clause: 3.2.4.1
  note: Of separate port and starboard foils, one also lifts more than its share and the other less.
  inputs: {k: foil.flat_turn.heavier_share, L: flat.turn_lift, y_L: half_foil_arm, y_F: foil.y, L_0: least_steady_lift}
  cases:
    - {when: given(y_F), formula: "2 * (2 * k - 1) * L * y_L + 2 * max(L - L_0, 0) * y_F"}
    - {when: otherwise, formula: (2 * k - 1) * L * y_L}
  sum_over: [foil]
  examples:
    - {source: "Statics: 70 and 30 kip at 5 ft", given: {k: 0.7, L: 100 kip, y_L: 5 ft}, expect: 200 ft*kip}
    - {source: "Statics: 120 and 80 kip at 10 ft", expect: 400 ft*kip,
       given: {k: 0.5, L: 120 kip, y_L: 5 ft, y_F: 10 ft, L_0: 100 kip}}

- quantity: turn_roll_authority
  title: Roll moment for a unit change in every foil's heavier share
  symbol: M_k
  unit: ft*kip
  range: positive
  inputs: {n_f: impact_foil_count, L: flat.turn_lift, y_L: half_foil_arm}
  formula: 2 * n_f * L * y_L
  sum_over: [foil]
  examples:
    - {source: "Statics: 100 kip moved 10 ft", given: {n_f: 1, L: 100 kip, y_L: 5 ft}, expect: 1000 ft*kip}

- quantity: flat_turn_share
  title: Share of the lift on the heavier side in the flat turn
  symbol: k_T
  range: {at_least: 0.5}
  clause: 3.2.4.1
  inputs: {k: foil.flat_turn.heavier_share, M_Y: turn_overturning_moment, M_L: turn_righting_moment, M_k: turn_roll_authority}
  cases:
    - {when: not (has_value(M_Y) and has_value(M_L)) or M_L >= 0.9 * M_Y, formula: k}
    - {when: otherwise, formula: k, worst: k + (M_Y - M_L) / M_k, basis: derived,
       reason: The craft is in equilibrium (3.1.6). At worst each foil's share is raised alike until it is.}
  warnings:
    - when: has_value(M_Y) and has_value(M_L) and M_L < 0.9 * M_Y
      message: In the flat turn the lift's roll moment, {M_L}, is more than 10 % short of the side forces' {M_Y}
      sensitive: true
  examples:
    - {source: "Statics: another 100 ft kip of 1000", expect: 0.700, worst: true,
       given: {k: 0.6, M_Y: 200 ft*kip, M_L: 100 ft*kip, M_k: 1000 ft*kip}}
    - {source: A turn in balance stands, given: {k: 0.6, M_Y: 200 ft*kip, M_L: 190 ft*kip}, worst: true, expect: 0.600}

- criterion: 3.2.4.1-equilibrium
  title: The flat turn is in equilibrium
  clause: 3.2.4.1
  subject: craft
  basis: derived
  reason: >-
    3.1.6 asks for equilibrium and gives no tolerance. Flaps near the tips have a longer arm than an even loading, so a
    quarter of the roll moment may be left over.
  inputs: {M_Y: turn_overturning_moment, M_L: turn_righting_moment}
  require: not M_L < 0.75 * M_Y
  limits:
    - require: M_L >= 0.75 * M_Y
      message: >-
        The flat turn is not in equilibrium (3.1.6): the side forces roll the craft by {M_Y}, and the lifts and their
        heavier_share right it by {M_L}
  examples:
    - {source: 3.1.6, given: {M_Y: 100 ft*kip, M_L: 100 ft*kip}, expect: pass}
    - {source: 3.1.6, given: {M_Y: 100 ft*kip, M_L: 59 ft*kip}, expect: out-of-range}

- listing: turns
  title: Simulated turns beside statics
  clause: "3.2.4"
  subject: foil
  tags: [loads]
  inputs: {flat_turn: foil.flat_turn, hardover_helm: foil.hardover_helm}
  applies: given(flat_turn) and given(hardover_helm)
  columns: [average_steady_lift, foil.flat_turn.lift, foil.hardover_helm.lift, steady_side_force, foil.flat_turn.side_force,
            foil.hardover_helm.side_force, turn_overturning_moment, turn_righting_moment]
