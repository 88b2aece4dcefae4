- input: ship
  title: Ship
  heading: true
  fields:
    name: {type: text}
