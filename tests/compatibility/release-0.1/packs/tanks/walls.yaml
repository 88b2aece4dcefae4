# Simple enough that every answer of a study has a closed form.

- record: liquid
  library: liquids
  fields:
    pressure: {unit: MPa, above: 0}

- library: liquid
  entries: [{name: Water, pressure: 1 MPa}, {name: Brine, pressure: 2 MPa}, {name: Mercury, pressure: 8 MPa}]

- input: tanks
  axis: tank
  fields:
    radius: {unit: mm, above: 0}
    wall: {unit: mm, above: 0, gauged: true}
    liner: {fields: {thickness: {unit: mm, above: 0, gauged: true}}}
    strength: {unit: MPa, above: 0}
    painted: {type: boolean}
    liquids: {axis: liquid, record: liquid}
    nozzles: {axis: nozzle, fields: {bore: {unit: mm, above: 0}}}

- {axis: state, title: State, choices: [working, test]}

- quantity: test_factor
  title: Test factor
  inputs: {state: state, r: tank.radius}
  cases: [{when: state == 'working', formula: 1}, {when: state == 'test', formula: 1.25 * r / r}]

- quantity: metal
  title: Thickness in all
  unit: mm
  inputs: {t: tank.wall, u: tank.liner.thickness}
  cases: [{when: given(u), formula: t + u}, {when: not given(u), formula: t}]

- criterion: hoop
  title: Hoop stress
  subject: tank
  inputs: {k: test_factor, p: liquid.pressure, r: tank.radius, t: metal, F: tank.strength}
  require: k * p * r / t <= F
  limits: [{require: t <= r / 10, message: The wall must be thin}]

- criterion: bore
  title: Nozzle size
  subject: nozzle
  inputs: {d: nozzle.bore, r: tank.radius}
  require: d <= r / 2

- input: legs
  axis: leg
  fields:
    area: {unit: mm^2, above: 0}

- {quantity: all_legs, title: Area of all legs, unit: mm^2, inputs: {A: leg.area}, formula: A, sum_over: [leg]}

- criterion: share
  title: Share of the load
  subject: leg
  inputs: {A: leg.area, A_T: all_legs}
  require: A / A_T <= 0.5
  unit: ""

- {quantity: bulk, title: Metal, unit: mm^2, inputs: {t: metal, r: tank.radius}, formula: 2 * pi * r * t}

- sizing: tank
  least: bulk
  vary:
    - {name: wall, title: Wall, input: wall, us: [1 in], si: [6 mm, 8 mm, 12 mm, 16 mm, 20 mm, 30 mm]}

- capability: liquid
  title: Liquids
  by: state
  greatest: [{title: Greatest working pressure, input: pressure, where: {state: working}}]
