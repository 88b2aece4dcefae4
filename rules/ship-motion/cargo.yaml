# Cargo restraint. The report gives load factors and design loads; the lashings' share of them is statics.

- input: ship
  fields:
    voyage_sea: {record: sea, title: Worst sea of the voyage, used_if: the spec describes cargo or its stowage}

- input: cargo
  axis: item
  title: Cargo item
  fields:
    weight: {unit: kip, symbol: W, title: Weight, above: 0, usual: [20 lbf, 2000 kip]}
    x: {unit: ft, symbol: x, title: Distance fore or aft of the ship's centre of gravity}
    y: {unit: ft, symbol: y, title: Distance to either side of the ship's centre of gravity}
    z: {unit: ft, symbol: z, title: Height of the item's centre of gravity above the ship's}
    factors:
      choices: [position, fast-sealift-ship, other-ships]
      title: Source of the load factors
      default: position
    lashings: {type: integer, symbol: n, title: Number of lashings in all, at_least: 0}
    working_load:
      {unit: kip, symbol: P_w, title: Working load of one lashing with its fittings, above: 0, usual: [200 lbf, 200 kip]}
    vertical_angle: {unit: deg, symbol: alpha, title: Angle of a lashing above the deck, at_least: 0, at_most: 90 deg}
    plan_angle:
      {unit: deg, symbol: beta, title: Angle of a lashing from the fore-and-aft line in plan, at_least: 0, at_most: 90 deg}
    bearing_area: {unit: ft^2, symbol: A_b, title: Area of deck that bears the item, above: 0,
                   used_if: the item has an allowable_deck_load}
    allowable_deck_load: {unit: psf, symbol: p_a, title: Allowable deck load with ship motion included, above: 0}

- quantity: voyage_sea_state
  title: Sea state of the voyage
  symbol: SS
  clause: MTMC III.C
  inputs: {SS_own: ship.voyage_sea.sea_state}
  given_by: SS_own
  formula: 8
  examples:
    - {source: MTMC III.C.1, expect: 8}

- use: ship-motion
  as: voyage
  title: on the voyage
  with: {sea: ship.voyage_sea, sea.sea_state: voyage_sea_state, x: item.x, y: item.y, z: item.z}

- for_each: [direction, x, published]
  rows: [[transverse, y, 1.2], [longitudinal, x, 0.7]]
  entries:
    - quantity: item_<direction>_factor
      title: <Direction> load factor of the item
      symbol: L_<x>
      clause: MTMC III.B
      inputs: {factors: item.factors, L_f<x>: voyage.<direction>_load_factor, L_p<x>: item_published.published_<direction>_factor,
               described: voyage_is_described, L_o<x>: own.<direction>_load_factor}
      cases:
        - {when: factors == 'position', formula: L_f<x>}
        - {when: factors != 'position', formula: L_p<x>}
      limits:
        - require: factors == 'position' or not described or L_o<x> <= L_p<x>
          message: "The ship's own <direction> load factor is above the published one, which does not cover it: use factors: position"
      examples:
        - {source: MTMC IV, given: {factors: other-ships}, expect: <published>}

- quantity: item_uplift_factor
  title: Uplift factor of the item
  symbol: L_z
  clause: MTMC III.C
  note: Only a negative upward load factor needs restraint.
  inputs: {factors: item.factors, L_fu: voyage.upward_load_factor, L_pz: item_published.published_vertical_factor,
           described: voyage_is_described, L_ou: own.upward_load_factor}
  cases:
    - {when: factors == 'position', formula: "max(0, -L_fu)"}
    - {when: factors != 'position', formula: L_pz}
  limits:
    - require: factors == 'position' or not described or -L_ou <= L_pz
      message: "The ship's own vertical load factor is above the published one, which does not cover it: use factors: position"
  examples:
    - {source: "MTMC Table 2, Aide", given: {L_fu: -0.382}, expect: 0.382}
    - {source: "MTMC Table 3, note", given: {L_fu: 0.186}, expect: 0.000}

- quantity: item_downward_factor
  title: Downward load factor of the item
  symbol: L_d
  range: {at_least: 1, reason: It includes gravity.}
  clause: MTMC III.C
  inputs: {factors: item.factors, L_fd: voyage.downward_load_factor, L_pd: item_published.published_downward_factor,
           described: voyage_is_described, L_od: own.downward_load_factor}
  cases:
    - {when: factors == 'position', formula: L_fd}
    - {when: factors != 'position', formula: L_pd}
  limits:
    - require: factors == 'position' or not described or L_od <= L_pd
      message: "The ship's own vertical load factor is above the published one, which does not cover it: use factors: position"
  examples:
    - {source: "MTMC Table 2, Aide, whose 2.38 it must cover", given: {factors: other-ships}, expect: 2.4}

- for_each: [direction, x, factor, example]
  rows: [[transverse, y, transverse, 12.0 kip], [longitudinal, x, longitudinal, 7.0 kip], [vertical, z, uplift, 4.0 kip]]
  entries:
    - quantity: <direction>_design_load
      title: <Direction> design load
      symbol: F_<x>
      unit: kip
      clause: MTMC III
      inputs: {L_<x>: item_<factor>_factor, W: item.weight}
      formula: L_<x> * W
      examples:
        - {source: Arithmetic, given: {item.factors: other-ships, W: 10 kip}, expect: <example>}

- quantity: deck_load
  title: Load on the deck
  symbol: F_d
  unit: kip
  range: not-negative
  clause: MTMC III
  note: The pull of the lashings is included only where the loads act together.
  inputs: {L_d: item_downward_factor, W: item.weight, together: item.loads_together, T_h: horizontal_lashing_load,
           alpha: item.vertical_angle}
  cases:
    - {when: not together, formula: L_d * W}
    - when: together
      formula: L_d * W + T_h * sin(alpha)
      basis: derived
      reason: The lashings that resist the horizontal loads also pull the item down.
  examples:
    - {source: Arithmetic, given: {item.factors: other-ships, W: 10 kip}, expect: 24.0 kip}

- criterion: cargo-deck
  title: Load on the deck
  clause: MTMC III.C
  basis: derived
  reason: The report gives the load on the deck and no criterion for it. It is taken as spread evenly over the bearing area.
  subject: item
  inputs: {F_d: deck_load, A_b: item.bearing_area, p_a: item.allowable_deck_load}
  applies: given(p_a)
  left_out: The strength of the deck under cargo with no allowable_deck_load
  require: F_d <= p_a * A_b
  examples:
    - {source: Arithmetic, given: {F_d: 24 kip, A_b: 100 ft^2, p_a: 300 psf}, expect: 0.25}
    - {source: Arithmetic, given: {F_d: 24 kip, A_b: 100 ft^2, p_a: 200 psf}, expect: fail}

- listing: cargo-loads
  title: Load factors and design loads of the cargo
  clause: MTMC III
  subject: item
  tags: [loads]
  columns: [item.weight, item_transverse_factor, item_longitudinal_factor, item_uplift_factor, transverse_design_load,
            longitudinal_design_load, vertical_design_load, deck_load]
