- quantity: gravity
  title: Standard gravity
  symbol: g
  unit: ft/s^2
  formula: 9.80665 m/s^2
  examples:
    - {source: The customary figure, expect: 32.174 ft/s^2}
