# The mounting point. Every peak value grows with each distance, so a box's farthest corner governs it.

- defaults: {clause: SATCOM Table 4}

- quantity: mounting_x
  title: Longitudinal distance of the mounting
  symbol: x_m
  unit: ft
  range: any
  inputs: {box: equipment.box, x: equipment.x, l_f: equipment.box.forward, l_a: equipment.box.aft}
  cases:
    - {when: given(box), formula: "max(l_f, l_a)"}
    - {when: not given(box), formula: x}
  examples:
    - {source: The farthest corner, given: {l_f: 200 ft, l_a: 220 ft}, expect: 220 ft}

- quantity: host_x
  title: Longitudinal distance on the ship that carries the equipment
  symbol: x
  unit: ft
  range: any
  inputs: {fleet: vessel, x_f: on_each_ship.mounting_x, x_s: mounting_x, point: equipment.x, box: equipment.box,
           L: ship.length}
  cases:
    - {when: given(fleet), formula: x_f}
    - {when: not given(fleet), formula: x_s}
  limits: &one_place
    - require: not (given(fleet) and (given(point) or given(box)))
      message: With a fleet, each ship gives the mounting; remove the equipment's own x, y, z or box
  warnings:
    - when: given(fleet) and given(L)
      message: The envelope is of the ships under fleet; the particulars under ship are not part of it
  examples:
    - {source: A ship of a fleet, given: {vessel.x: 20 ft}, expect: 20 ft}

- for_each: [x, direction, size, side, corner, example, expect]
  rows: [[y, transverse, b, breadth, b / 2, 50 ft, 25 ft], [z, vertical, H, height, H, 90 ft, 90 ft]]
  entries:
    - quantity: mounting_<x>
      title: <Direction> distance of the mounting
      symbol: <x>_m
      unit: ft
      range: any
      inputs: {box: equipment.box, <x>: equipment.<x>, <size>: equipment.box.<side>}
      cases:
        - {when: given(box), formula: <corner>}
        - {when: not given(box), formula: <x>}
      examples:
        - {source: The farthest corner, given: {<size>: <example>}, expect: <expect>}

    - quantity: host_<x>
      title: <Direction> distance on the ship that carries the equipment
      symbol: <x>
      unit: ft
      range: any
      inputs: {fleet: vessel, <x>_f: on_each_ship.mounting_<x>, <x>_s: mounting_<x>, point: equipment.<x>, box: equipment.box}
      cases:
        - {when: given(fleet), formula: <x>_f}
        - {when: not given(fleet), formula: <x>_s}
      limits: *one_place
      examples:
        - {source: A ship of a fleet, given: {vessel.<x>: 20 ft}, expect: 20 ft}

- {use: ship-motion, as: on_each_ship, title: ship of the fleet, with: {equipment: vessel}}

# Each ship's own motion at its own mounting. Only these results are ever enveloped.
- use: ship-motion
  as: mount
  title: at the mounting
  with:
    roll_angle: host_roll_angle
    pitch_angle: host_pitch_angle
    heave_acceleration: host_heave_acceleration
    surge_acceleration: host_surge_acceleration
    roll_frequency: host_roll_frequency
    pitch_frequency: host_pitch_frequency
    x: host_x
    y: host_y
    z: host_z
    ship.speed: host_speed
    carrier_frequency: equipment.carrier_frequency
