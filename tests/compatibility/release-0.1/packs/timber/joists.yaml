- input: building
  heading: true
  fields:
    name: {type: text}

- record: wood
  library: woods
  fields:
    strength: {unit: MPa, symbol: F, title: Bending strength, above: 0}

- library: wood
  source: Table 2
  entries:
    - {name: Spruce, aliases: [Whitewood], strength: 7.5 MPa}
    - {name: Oak, strength: {value: 10 MPa, basis: assumed, reason: The cell is not legible.}}

- input: floors
  axis: floor
  title: Floor
  fields:
    use: {choices: [dwelling, office, store]}
    span: {unit: m, symbol: L, above: 0, usual: [1 m, 8 m]}
    spacing: {unit: mm, symbol: s, above: 0}
    breadth: {unit: mm, symbol: b, above: 0}
    depth: {unit: mm, symbol: h, above: 0}
    wood: {record: wood}
    loads:
      axis: load
      title: Point load
      may_be_empty: true
      fields:
        force: {unit: kN, symbol: P, above: 0}
        position: {unit: m, symbol: a, at_least: 0}
    fire_test:
      evidence: true
      fields:
        passed: {type: boolean}

- axis: duration
  title: Duration of load
  choices: [long, short]

- exclude: Short loads in a store
  clause: "3.2"
  inputs: {duration: duration, use: floor.use}
  when: duration == 'short' and use == 'store'

- quantity: floor_load
  id: Table 1
  title: Floor load
  symbol: q
  unit: kPa
  clause: "3.1"
  inputs: {use: floor.use, duration: duration}
  table:
    keys: [use]
    across: {duration: [long, short]}
    rows:
      - [dwelling, 1.0, 2.0]
      - [[office, store], 2.0, 3.0]

- quantity: point_moment
  title: Midspan moment of the point loads
  symbol: M_P
  unit: kN*m
  clause: "3.3"
  inputs: {P: load.force, a: load.position, L: floor.span}
  formula: P * min(a, L - a) / 2
  sum_over: [load]
  limits:
    - {require: a <= L, message: A point load must stand on the joist}
  examples:
    - {source: P L / 4 and P a / 2, given: {P: [2 kN, 4 kN], a: [2 m, 1 m], L: 4 m}, expect: 4.00 kN*m}

- quantity: moment
  id: "4-1"
  title: Midspan moment
  symbol: M
  unit: kN*m
  clause: "4.1"
  inputs: {q: floor_load, s: floor.spacing, L: floor.span, M_P: point_moment}
  formula: q * s * L^2 / 8 + M_P

- quantity: bending_stress
  id: "4-2"
  title: Bending stress
  symbol: f_b
  unit: MPa
  clause: "4.1"
  inputs: {M: moment, b: floor.breadth, h: floor.depth}
  formula: 6 * M / (b * h^2)
  examples:
    - {source: Worked example 1, given: {M: 2 kN*m, b: 50 mm, h: 200 mm}, expect: 6.0 MPa}

- quantity: duration_factor
  title: Duration factor
  symbol: k
  clause: "4.1"
  inputs: {duration: duration}
  cases:
    - {when: duration == 'long', formula: 1}
    - {when: duration == 'short', formula: 1.25, worst: 0.8 * k, basis: assumed, reason: The figure is lost.}

- criterion: "4.1"
  title: Bending
  clause: "4.1"
  subject: floor
  inputs: {f_b: bending_stress, k: duration_factor, F: floor.wood.strength}
  require: f_b <= k * F

- criterion: "5.1"
  title: Fire test
  clause: "5.1"
  subject: floor
  inputs: {use: floor.use, passed: floor.fire_test.passed}
  applies: use == 'office'
  otherwise: Only offices need a fire test
  require: passed

- listing: moments
  title: Moments in the joists
  subject: floor
  columns: [floor.span, moment]
  charts: [{kind: scatter, x: floor.span, y: [moment]}]

- {clause: "3.1", title: Floor loads, treatment: computed}
- {clause: "4.1", title: Bending, treatment: computed}
- {clause: "5.1", title: Fire, treatment: evidence}
