# The three design loads at once. The report gives each direction on its own, so this is checked where an item asks.

- defaults: {clause: MTMC III}

- input: cargo
  fields:
    loads_together: {type: boolean, title: The three design loads act together, default: false}

- quantity: horizontal_lashing_load
  title: Tension that the two horizontal loads need
  symbol: T_h
  unit: kip
  range: not-negative
  basis: derived
  reason: &statics >-
    Statics of like lashings in sets of four, with no friction and no net turning moment. The lashing to one quarter
    resists both horizontal loads. The tension is that of the most loaded lashing, times half the number in sets.
  inputs: {F_x: longitudinal_design_load, F_y: transverse_design_load, alpha: item.vertical_angle, beta: item.plan_angle}
  formula: (F_x / cos(beta) + F_y / sin(beta)) / cos(alpha)
  limits:
    - require: alpha < 90 deg and 0 deg < beta < 90 deg
      message: At these angles the lashings leave a horizontal direction open
  examples:
    - {source: Statics, given: {F_x: 3 kip, F_y: 4 kip, alpha: 60 deg, beta: 45 deg}, expect: 19.80 kip}
    - {source: Upright lashings, given: {F_x: 3 kip, F_y: 4 kip, alpha: 90 deg, beta: 45 deg}, expect: out-of-range}
    - {source: Lashings straight across, given: {F_x: 3 kip, F_y: 4 kip, alpha: 60 deg, beta: 90 deg}, expect: out-of-range}

- quantity: combined_lashing_load
  title: Tension that the three loads need
  symbol: T
  unit: kip
  range: not-negative
  basis: derived
  reason: *statics
  inputs: {T_h: horizontal_lashing_load, F_z: vertical_design_load, alpha: item.vertical_angle}
  cases:
    - {when: F_z <= T_h * sin(alpha), formula: T_h}
    - {when: otherwise, formula: (T_h + F_z / sin(alpha)) / 2}
  limits:
    - {require: F_z <= 0 or alpha > 0 deg, message: Level lashings do not restrain uplift}
  examples:
    - {source: The taut lashings hold the item down, given: {T_h: 10 kip, F_z: 4 kip, alpha: 30 deg}, expect: 10.0 kip}
    - {source: The others tighten too, given: {T_h: 10 kip, F_z: 8 kip, alpha: 30 deg}, expect: 13.0 kip}

- quantity: holds_only_apart
  title: The lashings hold the other design loads, but not the three together
  type: boolean
  inputs: {together: item.loads_together, n_e: lashings_each_way, P_w: item.working_load, T: combined_lashing_load,
           F_x: longitudinal_design_load, P_x: longitudinal_lashing_strength, F_z: vertical_design_load,
           P_z: vertical_lashing_strength, alpha: item.vertical_angle, beta: item.plan_angle}
  formula: >-
    not together and alpha < 90 deg and 0 deg < beta < 90 deg
    and F_x <= n_e * P_x and F_z <= 2 * n_e * P_z and T > n_e * P_w
  examples:
    - source: Statics
      given: {factors: other-ships, weight: 10 kip, lashings: 4, P_w: 10 kip, alpha: 30 deg, beta: 60 deg}
      expect: "true"
    - source: Four lashings at 30 deg hold down 20 kip
      given: &lifted {F_x: 0 kip, F_z: 20 kip, T: 25 kip, lashings: 4, P_w: 10 kip, alpha: 30 deg, beta: 60 deg}
      expect: "true"
    - {source: They do not hold down 21 kip, given: {<<: *lifted, F_z: 21 kip}, expect: "false"}
    - {source: Upright lashings leave a direction open, given: {<<: *lifted, alpha: 90 deg}, expect: "false"}
    - {source: So do lashings straight across, given: {<<: *lifted, beta: 90 deg}, expect: "false"}

- criterion: cargo-combined
  title: Restraint of the three loads together
  subject: item
  inputs: {together: item.loads_together, T: combined_lashing_load, n_e: lashings_each_way, P_w: item.working_load}
  applies: together
  left_out: Tipping of cargo; and, for an item without loads_together, the three design loads acting at once
  require: T <= n_e * P_w
  advises: {item.lashings: lashings_needed}
  warnings:
    - {when: together, message: Tipping is not checked}
  examples:
    - {source: Arithmetic, given: {together: true, T: 16 kip, lashings: 8, P_w: 5 kip}, expect: 0.25}
    - {source: Arithmetic, given: {together: true, T: 16 kip, lashings: 4, P_w: 5 kip}, expect: fail}
