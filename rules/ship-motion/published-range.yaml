# Where an item may take the published factors. They never stand in for a ship whose own are known to be greater.

- defaults: {clause: MTMC V}

- use: ship-motion
  as: item_published
  title: for the item
  with: {ship_group: item_ship_group}

- quantity: item_ship_group
  title: Group of ships whose published factors the item takes
  choices: [fast-sealift-ship, other-ships]
  clause: MTMC IV
  inputs: {factors: item.factors, described: voyage_is_described, SS: ship.voyage_sea.sea_state,
           GM: ship.metacentric_height, x: item.x, y: item.y, z: item.z, x_s: stowage.x, y_s: stowage.y, z_s: stowage.z}
  applies: factors != 'position'
  cases:
    - {when: factors == 'fast-sealift-ship', formula: "'fast-sealift-ship'"}
    - {when: factors == 'other-ships', formula: "'other-ships'"}
  limits:
    - {require: not given(SS) or SS <= 8, message: The published factors hold up to sea state 8}
    - require: not given(GM) or GM > 0
      message: "The metacentric height GM must be above zero: the method is for a ship with initial stability"
    - require: not (given(x) and given(x_s) and abs(x) > abs(x_s))
      message: &beyond The item lies beyond the stowage position at which the ship is checked against the published factors
    - {require: not (given(y) and given(y_s) and abs(y) > abs(y_s)), message: *beyond}
    - {require: not (given(z) and given(z_s) and abs(z) > abs(z_s)), message: *beyond}
  warnings:
    - when: not (described and (given(x) or given(x_s)) and (given(y) or given(y_s)) and (given(z) or given(z_s)))
      message: >-
        The published factors hold for the ships of the MTMC report's database. This ship has not been checked against
        them; for any other ship, give its particulars, and stowage or the item's position
  examples:
    - {source: MTMC IV, given: {factors: other-ships}, expect: other-ships}

- quantity: voyage_has_own_motion
  title: The spec gives amplitudes of its own for the voyage
  type: boolean
  inputs: {phi: ship.voyage_sea.roll_angle, theta: ship.voyage_sea.pitch_angle, h: ship.voyage_sea.heave_acceleration,
           s: ship.voyage_sea.surge_acceleration}
  formula: given(phi) or given(theta) or given(h) or given(s)
  examples:
    - {source: One is enough, given: {h: 0.9 g}, expect: "true"}

- quantity: voyage_is_described
  title: The spec describes the ship's motion on the voyage
  type: boolean
  inputs: {own: voyage_has_own_motion, L: ship.length, B: ship.beam, GM: ship.metacentric_height, T_r: ship.roll_period,
           SS: voyage_sea_state}
  formula: own or (given(L) and given(B) and (given(GM) or given(T_r)) and 4 <= SS <= 8)
  examples:
    - {source: Particulars, given: {L: 470 ft, B: 73 ft, GM: 3.4 ft}, expect: "true"}
    - {source: Below the tables, given: {L: 470 ft, B: 73 ft, GM: 3.4 ft, SS: 3}, expect: "false"}
    - {source: The mildest sea of the tables, given: {L: 470 ft, B: 73 ft, GM: 3.4 ft, SS: 4}, expect: "true"}
    - {source: Above the tables, given: {L: 470 ft, B: 73 ft, GM: 3.4 ft, SS: 9}, expect: "false"}

# With no position, the ship's centre of gravity is tried, where the load factors are least. The report knows nothing of
# a spec's own amplitudes, so with those the position is needed.

- for_each: [x, direction]
  rows: [[x, longitudinal], [y, transverse], [z, vertical]]
  entries:
    - quantity: known_<x>
      title: <Direction> distance at which the item is known to lie
      symbol: <x>_k
      unit: ft
      range: any
      inputs: {<x>: item.<x>, <x>_s: stowage.<x>, own: voyage_has_own_motion}
      cases:
        - {when: given(<x>) or (own and not given(<x>_s)), formula: <x>}
        - {when: not given(<x>) and given(<x>_s), formula: <x>_s}
        - {when: otherwise, formula: 0 ft}
      examples:
        - {source: An item may lie at the farthest stowage, given: {<x>_s: 30 ft}, expect: 30 ft}

- use: ship-motion
  as: own
  title: the ship's own
  with: {sea: ship.voyage_sea, sea.sea_state: voyage_sea_state, x: known_x, y: known_y, z: known_z}
