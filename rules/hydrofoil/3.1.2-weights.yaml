- axis: loading
  title: Design weight
  choices: [maximum, average, minimum]

- quantity: item_share
  title: Share of the item that is aboard
  symbol: k_w
  clause: "3.1.2"
  inputs: {kind: item.kind, loading: loading}
  table:
    keys: [kind]
    across: {loading: [maximum, average, minimum]}
    rows: [[fixed, 1, 1, 1], [cargo, 1, 1, 0], [consumable, 1, 0.6, 0.1]]
  examples:
    - {source: "3.1.2.2", given: {kind: [fixed, cargo, consumable], loading: average}, expect: [1.00, 1.00, 0.60]}
    - {source: "3.1.2.3", given: {kind: [fixed, cargo, consumable], loading: minimum}, expect: [1.00, 0.00, 0.10]}

- quantity: item_weight
  title: Weight aboard
  symbol: w_i
  unit: LT
  clause: "3.1.2"
  inputs: {k_w: item_share, w: item.weight, x_2: item.aft_end, L: craft.length}
  formula: k_w * w
  limits:
    - {require: x_2 <= L, message: An item of the weight list reaches aft of the stern}

- quantity: item_centre
  title: Centre of the item
  symbol: x_i
  unit: ft
  inputs: {x_1: item.forward_end, x_2: item.aft_end}
  formula: (x_1 + x_2) / 2
  examples:
    - {source: The middle, given: {x_1: 10 ft, x_2: 30 ft}, expect: 20.0 ft}

- quantity: design_weight
  title: Design weight
  symbol: W
  unit: LT
  range: positive
  clause: "3.1.2"
  inputs: {w_i: item_weight}
  formula: w_i
  sum_over: [item]
  examples:
    - {source: 3.1.2.2, expect: 190.0 LT, given: &list {kind: [fixed, cargo, consumable], weight: [150 LT, 10 LT, 50 LT],
       aft_end: 50 ft, length: 100 ft, loading: average}}
    - {source: 3.1.2.3, expect: 155.0 LT, given: {<<: *list, loading: minimum}}
    - {source: 3.1.2.1, expect: 210.0 LT, given: {<<: *list, loading: maximum}}

- quantity: maximum_weight
  title: Maximum foilborne weight
  symbol: W_M
  unit: LT
  range: positive
  clause: 3.1.2.1
  inputs: {W: design_weight, Delta: craft.displacement}
  formula: W
  largest_over: [loading]
  given_by: Delta

- quantity: longitudinal_centre
  title: Centre of gravity, from the bow
  symbol: x_G
  unit: ft
  clause: 3.1.3.1
  inputs: {w_i: item_weight, x_i: item_centre, W: design_weight}
  formula: w_i * x_i / W
  sum_over: [item]

- quantity: vertical_centre
  title: Centre of gravity, above the baseline
  symbol: z_G
  unit: ft
  range: any
  clause: 3.1.3.1
  inputs: {w_i: item_weight, z: item.z, W: design_weight}
  formula: w_i * z / W
  sum_over: [item]

- quantity: least_item_weight
  title: Least weight of the item
  symbol: w_0
  unit: LT
  inputs: {w_i: item_weight}
  formula: w_i
  least_over: [loading]

- quantity: foremost_centre
  title: Most forward centre of gravity
  symbol: x_GF
  unit: ft
  range: any
  clause: 3.1.3.1
  note: Over every mixture of items, each between its least and its full weight.
  method: centre_limits.least
  over: [item]
  inputs: &mixture {lightest: least_item_weight, heaviest: item.weight, positions: item_centre}

- quantity: aftmost_centre
  title: Most aft centre of gravity
  symbol: x_GA
  unit: ft
  range: any
  clause: 3.1.3.1
  note: Over every mixture of items, each between its least and its full weight.
  method: centre_limits.greatest
  over: [item]
  inputs: *mixture

- quantity: pitch_inertia
  title: Moment of inertia in pitch
  symbol: I_yy
  unit: slug*ft^2
  clause: 3.1.3.2
  note: Each item is a uniform block.
  inputs: {w_i: item_weight, g: gravity, x_i: item_centre, x_G: longitudinal_centre, z: item.z, z_G: vertical_centre,
           x_1: item.forward_end, x_2: item.aft_end, d: item.height}
  formula: w_i / g * ((x_i - x_G)^2 + (z - z_G)^2 + ((x_2 - x_1)^2 + d^2) / 12)
  sum_over: [item]
  examples:
    - {source: "A block of 1000 kg, m (a^2 + b^2) / 12", expect: 1666.7 kg*m^2,
       given: {w_i: 9806.65 N, x_1: 0 m, x_2: 4 m, x_G: 2 m, z: 1 m, z_G: 1 m, d: 2 m}}
    - {source: "The same, 3 m aft and 4 m up, by Steiner", expect: 26666.7 kg*m^2,
       given: {w_i: 9806.65 N, x_1: 3 m, x_2: 7 m, x_G: 2 m, z: 5 m, z_G: 1 m, d: 2 m}}

- quantity: roll_inertia
  title: Moment of inertia in roll
  symbol: I_xx
  unit: slug*ft^2
  clause: 3.1.3.2
  note: Each item is a uniform block.
  inputs: {w_i: item_weight, g: gravity, z: item.z, z_G: vertical_centre, b: item.breadth, d: item.height}
  formula: w_i / g * ((z - z_G)^2 + (b^2 + d^2) / 12)
  sum_over: [item]
  examples:
    - {source: "A block of 1000 kg, 2 m up, by Steiner", expect: 5500 kg*m^2,
       given: {w_i: 9806.65 N, z: 3 m, z_G: 1 m, b: 3 m, d: 3 m}}

- quantity: yaw_inertia
  title: Moment of inertia in yaw
  symbol: I_zz
  unit: slug*ft^2
  clause: 3.1.3.2
  note: Each item is a uniform block.
  inputs: {w_i: item_weight, g: gravity, x_i: item_centre, x_G: longitudinal_centre, x_1: item.forward_end,
           x_2: item.aft_end, b: item.breadth}
  formula: w_i / g * ((x_i - x_G)^2 + ((x_2 - x_1)^2 + b^2) / 12)
  sum_over: [item]
  examples:
    - {source: "A block of 1000 kg, 3 m aft, by Steiner", expect: 15000 kg*m^2,
       given: {w_i: 9806.65 N, x_1: 2 m, x_2: 8 m, x_G: 2 m, b: 6 m}}

- quantity: foil_systems
  title: Number of foil systems listed
  symbol: n_F
  inputs: {position: foil.position}
  table: {keys: [position], rows: [[[forward, aft], 1]]}
  sum_over: [foil]
  examples:
    - {source: Counting, given: {position: [forward, aft]}, expect: 2.0}

- quantity: forward_support
  title: Forward foil, from the bow
  symbol: x_FF
  unit: ft
  inputs: {x_F: foil.x}
  formula: x_F
  least_over: [foil]

- quantity: aft_support
  title: Aft foil, from the bow
  symbol: x_FA
  unit: ft
  inputs: {x_F: foil.x}
  formula: x_F
  largest_over: [foil]

- quantity: support_reaction
  title: Steady lift at the foil's station
  symbol: R
  unit: LT
  range: positive
  clause: 3.3.1.2
  inputs: {position: foil.position, W: design_weight, x_G: longitudinal_centre, x_FF: forward_support,
           x_FA: aft_support, x_F: foil.x, n_F: foil_systems, L: craft.length}
  cases:
    - {when: position == 'forward', formula: W * (x_FA - x_G) / (x_FA - x_FF)}
    - {when: position == 'aft', formula: W * (x_G - x_FF) / (x_FA - x_FF)}
  needs: [{require: n_F >= 2, missing: "a second foil, since the criteria are for a hull on two supports (3.1)"}]
  limits:
    - require: n_F == 2 and x_FF < x_FA <= L and (position == 'forward' and x_F == x_FF or position == 'aft' and x_F == x_FA)
      message: The criteria are for a hull on two supports (3.1); list one forward and one aft foil, within its length
    - {require: x_FF < x_G < x_FA, message: The centre of gravity is not between the foils}
  examples:
    - {source: The lever rule, expect: [25.0 LT, 75.0 LT],
       given: {position: [forward, aft], x_F: [10 ft, 90 ft], W: 100 LT, x_G: 70 ft, L: 100 ft}}

- criterion: 3.1.3.1
  title: Centre of gravity between the foils
  clause: 3.1.3.1
  subject: craft
  basis: derived
  reason: The clause asks only for the envelope. The loads of 3.2 and 3.3 presume that both foils lift throughout it.
  inputs: {x_GF: foremost_centre, x_GA: aftmost_centre, x_FF: forward_support, x_FA: aft_support}
  require: x_FF < x_GF and x_GA < x_FA

- criterion: 3.1.3.2
  title: Moments of inertia calculated
  clause: 3.1.3.2
  subject: craft
  note: The clause sets no limit. The check is incomplete until the weight list gives all three.
  inputs: {I_xx: roll_inertia, I_yy: pitch_inertia, I_zz: yaw_inertia}
  require: I_xx > 0 and I_yy > 0 and I_zz > 0

- listing: design-weights
  title: Design weights, centres of gravity and inertias
  clause: "3.1.2"
  subject: craft
  tags: [criteria, loads]
  inputs: &weighed {weights: craft.weights}
  applies: given(weights)
  columns: [design_weight, longitudinal_centre, vertical_centre, pitch_inertia, roll_inertia, yaw_inertia]
  charts: [{kind: scatter, x: longitudinal_centre, y: design_weight}]

- listing: centre-envelope
  title: Limits of the centre of gravity
  clause: 3.1.3.1
  subject: craft
  tags: [loads]
  inputs: *weighed
  applies: given(weights)
  columns: [forward_support, foremost_centre, aftmost_centre, aft_support]

- listing: foil-reactions
  title: Steady lift of the foils
  clause: 3.3.1.2
  subject: foil
  tags: [loads, reactions]
  columns: [foil.x, support_reaction]
