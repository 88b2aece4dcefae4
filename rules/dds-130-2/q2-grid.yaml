# The geometry and members of an irregular deck.

- defaults: {clause: 130-2-q.2}

- quantity: grid_size
  title: Number of stiffeners in the grid
  symbol: n_G
  inputs: {y_i: grid_stiffener.position}
  cases:
    - {when: given(y_i), formula: 1}
    - {when: not given(y_i), formula: 0}
  sum_over: [grid_stiffener]
  examples:
    - {source: Counted, given: {y_i: [0 in, 24 in, 54 in]}, expect: 3}

- quantity: irregular
  title: The scantlings are irregular
  symbol: irregular
  type: boolean
  clause: 130-2-o.1
  inputs: {grid: deck.grid, n_G: grid_size}
  formula: given(grid) and n_G > 0
  examples:
    - {source: 130-2-q.2, given: {y_i: [0 in, 24 in, 54 in]}, expect: "true"}

- for_each: [name, title, symbol, result, expect]
  rows:
    - [wider_gap, Wider of the two spacings beside a stiffener, b_w, wider, [30 in, 24 in, 30 in]]
    - [carried_width, Width of deck that a stiffener carries, b_c, carried, [15 in, 12 in, 27 in]]
  entries:
    - quantity: grid_<name>
      title: <title>
      symbol: <symbol>
      unit: in
      range: positive
      method: spacings.<result>
      over: [grid_stiffener]
      inputs: {positions: grid_stiffener.position}
      examples:
        - {source: Arithmetic, given: {positions: [54 in, 0 in, 24 in]}, expect: <expect>}

- for_each: [name, title, symbol, unit, result, members]
  rows:
    - [widest_gap, Widest stiffener spacing, b_max, in, longest, grid_stiffener]
    - [carried_length, Length of deck that a beam carries, L_c, in, carried, grid_beam]
    - [shortest_span, Shortest stiffener span, L_min, in, shortest, grid_beam]
    - [longest_span, Longest stiffener span, L_max, in, longest, grid_beam]
    - [spans, Number of stiffener spans, n_S, "", gaps, grid_beam]
    - [shortest_beam_span, Shortest beam span, L_Bmin, in, shortest, grid_support]
  entries:
    - {quantity: grid_<name>, title: <title>, symbol: <symbol>, unit: <unit>, range: positive,
       method: spacings.<result>, over: [<members>], inputs: {positions: <members>.position}}

- quantity: grid_edge_gap
  title: Widest plating outside the outermost stiffeners
  symbol: b_edge
  unit: in
  range: not-negative
  method: margins.wider
  over: [grid_stiffener, grid_support]
  inputs: {inner: grid_stiffener.position, outer: grid_support.position}
  examples:
    - {source: Arithmetic, given: {inner: [10 in, 40 in, 70 in], outer: [0 in, 95 in]}, expect: 25 in}

- quantity: panel_width
  title: Width of the plating panel
  symbol: b_p
  unit: in
  clause: 130-2-o.1
  inputs: {b: deck.stiffener.spacing}
  formula: b
  examples:
    - {source: The widest panel controls, given: {y_i: [0 in, 24 in, 54 in], y_k: [0 in, 80 in]}, expect: 30.0 in}
    - {source: A wider one is left out, given: {y_i: [0 in, 24 in, 54 in], y_k: [0 in, 90 in]}, expect: incomplete}

- quantity: panel_length
  title: Length of the plating panel
  symbol: L_p
  unit: in
  clause: 130-2-o.1
  inputs: {L_S: deck.stiffener.span}
  formula: L_S
  examples:
    - {source: The longest panel controls, given: {irregular: true, x_j: [0 ft, 8 ft, 18 ft]}, expect: 120.0 in}

# O.3-1 and Q.1-14 for each member, on the plating that it carries and over its shortest span.
- use: dds-130-2
  as: each_stiffener
  title: in the grid
  with: {deck.stiffener.section: grid_stiffener.section, deck.stiffener.spacing: grid_carried_width,
         deck.stiffener.span: grid_shortest_span}

- use: dds-130-2
  as: each_beam
  title: in the grid
  with: {deck.beam.section: grid_beam.section, deck.beam.span: grid_shortest_beam_span,
         deck.stiffener.span: grid_carried_length}

- quantity: grid_beam_inertia
  title: Moment of inertia of a beam of the grid
  symbol: I_j
  unit: in^4
  range: not-negative
  note: Zero marks a bulkhead, which does not deflect.
  inputs: {bulkhead: grid_beam.bulkhead, I_B: each_beam.beam.inertia}
  cases:
    - {when: bulkhead, formula: 0 in^4}
    - {when: not bulkhead, formula: I_B}

- quantity: grid_beam_count
  title: Number of beams in the grid that are not bulkheads
  symbol: n_B
  inputs: {bulkhead: grid_beam.bulkhead}
  cases:
    - {when: bulkhead, formula: 0}
    - {when: not bulkhead, formula: 1}
  sum_over: [grid_beam]
  examples:
    - {source: Counted, given: {bulkhead: ["true", "false", "false"]}, expect: 2.0}

- quantity: grid_stiffener_fixity
  title: Fixity of the stiffeners' ends
  symbol: k_S
  range: {at_least: 0, at_most: 1}
  inputs: {ends: deck.grid.stiffener_ends}
  table: {keys: [ends], rows: [[pinned, 0], [fixed, 1]]}
  examples:
    - {source: By definition, given: {ends: fixed}, expect: 1.0}
    - {source: By definition, given: {ends: pinned}, expect: 0.0}
