- input: ship
  title: Ship
  heading: true
  fields:
    name: {type: text}
    length: {unit: ft, symbol: L, title: Length between perpendiculars, above: 0, usual: [50 ft, 1500 ft]}
    beam: {unit: ft, symbol: B, title: Greatest beam at or below the waterline, above: 0, usual: [12 ft, 250 ft]}
    # No lower bound: a ship with no initial stability is outside the method, and the result says so.
    metacentric_height: {unit: ft, symbol: GM, title: Metacentric height, usual: [0.5 ft, 40 ft]}
    speed: {unit: knots, symbol: V, title: Top speed, at_least: 0, usual: [0, 60 knots], describes: other}
