# Lashings against the design loads, each direction on its own as the report gives them.

- defaults: {clause: MTMC III, subject: item}

- quantity: lashings_in_sets
  title: Lashings in whole sets of four
  symbol: n_s
  basis: derived
  reason: >-
    The report gives no rule for lashings. They are taken as alike and laid in sets of four, one to each quarter, so
    that two of a set resist each horizontal direction. Friction is neglected, and tipping is not checked.
  inputs: {n: item.lashings}
  formula: 4 * floor(n / 4)
  warnings:
    - {when: n < 4, message: Fewer than four lashings cannot be laid to all four quarters}
    - when: n > 4 and n > 4 * floor(n / 4)
      message: Lashings beyond a whole set of four may have none to pull against, so they are not counted
  examples:
    - {source: Two sets, given: {n: 8}, expect: 8}
    - {source: Two spare ones may both lead one way, given: {n: 6}, expect: 4}
    - {source: A quarter is left open, given: {n: 3}, expect: 0}

- quantity: lashings_each_way
  title: Lashings that resist each horizontal direction
  symbol: n_e
  basis: derived
  reason: Two of each set of four.
  inputs: {n_s: lashings_in_sets}
  formula: n_s / 2
  examples:
    - {source: Two sets, given: {lashings: 8}, expect: 4}

- for_each: [direction, x, share, example]
  rows: [[transverse, y, sin(beta), 7.500 kip], [longitudinal, x, cos(beta), 4.330 kip]]
  entries:
    - quantity: <direction>_lashing_strength
      title: <Direction> restraint of one lashing
      symbol: P_<x>
      unit: kip
      range: not-negative
      basis: derived
      reason: The component of the lashing's working load in this direction.
      inputs: {P_w: item.working_load, alpha: item.vertical_angle, beta: item.plan_angle}
      formula: P_w * cos(alpha) * <share>
      examples:
        - {source: Statics, given: {P_w: 10 kip, alpha: 30 deg, beta: 60 deg}, expect: <example>}

    - quantity: <direction>_lashings_needed
      title: Lashings needed for the <direction> load
      symbol: n_<x>
      basis: derived
      reason: The fewest sets of four that restrain this direction.
      inputs: {F_<x>: <direction>_design_load, P_<x>: <direction>_lashing_strength}
      formula: 4 * ceil(F_<x> / (2 * P_<x>))
      limits:
        - require: F_<x> <= 1e6 * P_<x>
          message: At these angles no number of lashings restrains the <direction> load
      examples:
        - {source: Arithmetic, given: {F_<x>: 12 kip, P_<x>: 5 kip}, expect: 8}

- quantity: vertical_lashing_strength
  title: Vertical restraint of one lashing
  symbol: P_z
  unit: kip
  range: not-negative
  basis: derived
  reason: The component of the lashing's working load in this direction.
  inputs: {P_w: item.working_load, alpha: item.vertical_angle}
  formula: P_w * sin(alpha)
  examples:
    - {source: Statics, given: {P_w: 10 kip, alpha: 30 deg}, expect: 5.000 kip}

- quantity: vertical_lashings_needed
  title: Lashings needed for the vertical load
  symbol: n_z
  basis: derived
  reason: The fewest sets of four that restrain this direction.
  inputs: {F_z: vertical_design_load, P_z: vertical_lashing_strength}
  cases:
    - {when: F_z > 0, formula: 4 * ceil(F_z / (4 * P_z))}
    - {when: F_z <= 0, formula: 0}
  limits:
    - require: F_z <= 1e6 * P_z
      message: At these angles no number of lashings restrains the vertical load
  examples:
    - {source: Arithmetic, given: {F_z: 12 kip, P_z: 5 kip}, expect: 4}
    - {source: "Four hold only 20 kip, so a second set", given: {F_z: 21 kip, P_z: 5 kip}, expect: 8}

- quantity: lashings_needed
  title: Lashings needed in all
  symbol: n_req
  basis: derived
  reason: The fewest sets of four that restrain every direction.
  inputs: {n_x: longitudinal_lashings_needed, n_y: transverse_lashings_needed, n_z: vertical_lashings_needed,
           together: item.loads_together, T: combined_lashing_load, P_w: item.working_load}
  cases:
    - {when: not together, formula: "max(4, n_x, n_y, n_z)"}
    - {when: together, formula: "max(4, n_x, n_y, n_z, 4 * ceil(T / (2 * P_w)))"}
  examples:
    - {source: Arithmetic, given: {n_x: 4, n_y: 8, n_z: 12}, expect: 12}
    - {source: One set at the least, given: {n_x: 0, n_y: 0, n_z: 0}, expect: 4}
    - {source: One set at the least, given: {together: true, n_x: 0, n_y: 0, n_z: 0, T: 0 kip, P_w: 5 kip}, expect: 4}
    - {source: "Two of each set pull, so two sets hold only 20 kip", given: {together: true, n_x: 4, n_y: 4, n_z: 4, T: 21 kip,
       P_w: 5 kip}, expect: 12}

- criterion: cargo-transverse
  title: Transverse restraint against sliding
  inputs: {F_y: transverse_design_load, n_e: lashings_each_way, P_y: transverse_lashing_strength,
           only_apart: holds_only_apart}
  require: F_y <= n_e * P_y
  warnings:
    - when: F_y <= n_e * P_y and only_apart
      message: >-
        The lashings hold each design load on its own, but would be above their working load if the three acted
        together. To require that, give loads_together
  advises: {item.lashings: lashings_needed}
  examples:
    - {source: Arithmetic, given: {F_y: 16 kip, lashings: 8, P_y: 5 kip, only_apart: false}, expect: 0.25}
    - {source: Arithmetic, given: {F_y: 12 kip, lashings: 4, P_y: 5 kip}, expect: fail}

- criterion: cargo-longitudinal
  title: Longitudinal restraint against sliding
  inputs: {F_x: longitudinal_design_load, n_e: lashings_each_way, P_x: longitudinal_lashing_strength}
  require: F_x <= n_e * P_x
  advises: {item.lashings: lashings_needed}
  examples:
    - {source: Arithmetic, given: {F_x: 16 kip, lashings: 8, P_x: 5 kip}, expect: 0.25}
    - {source: Arithmetic, given: {F_x: 12 kip, lashings: 4, P_x: 5 kip}, expect: fail}

- criterion: cargo-vertical
  title: Vertical restraint
  inputs: {F_z: vertical_design_load, n_s: lashings_in_sets, P_z: vertical_lashing_strength}
  require: F_z <= n_s * P_z
  advises: {item.lashings: lashings_needed}
  examples:
    - {source: Arithmetic, given: {F_z: 12 kip, lashings: 4, P_z: 6 kip}, expect: 1.00}
    - {source: Arithmetic, given: {F_z: 12 kip, lashings: 7, P_z: 2 kip}, expect: fail}

- listing: cargo-lashings
  title: Lashings fitted and needed
  tags: [loads]
  columns: [item.working_load, transverse_lashings_needed, longitudinal_lashings_needed, vertical_lashings_needed,
            lashings_needed, item.lashings]
