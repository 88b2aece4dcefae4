format: 1
units: si
building: {name: Cottage}
floors:
  - {name: Bedroom, use: dwelling, span: 4 m, spacing: 500 mm, breadth: 50 mm, depth: 200 mm, wood: Spruce, loads: []}
