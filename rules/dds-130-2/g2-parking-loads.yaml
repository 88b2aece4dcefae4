- quantity: parking_weight_left_behind
  title: The aircraft is heavier than its data sheet, but parks at the sheet's weight
  symbol: stale
  type: boolean
  clause: 130-2-g
  inputs: {W_M: aircraft.maximum_weight, W_P: aircraft.parking_weight, W_S: aircraft.data_sheet.maximum,
           W_PS: aircraft.data_sheet.parking}
  formula: &stale given(W_S) and W_M > W_S and W_P == W_PS
  warnings:
    - {when: *stale, message: "The aircraft's maximum_weight is raised, but its parking_weight is still the data sheet's"}
  examples:
    - {source: Appendix H, given: {aircraft: CH-46}, expect: "false"}

- quantity: aircraft_weight
  id: Table I
  title: Weight of the parked aircraft
  symbol: W
  unit: kip
  clause: 130-2-g
  inputs: {condition: condition, area: spot.area, W_M: aircraft.maximum_weight, W_P: aircraft.parking_weight,
           stale: parking_weight_left_behind, W_S: aircraft.data_sheet.maximum}
  applies: condition != 'landing'
  cases:
    - {when: condition == 'storm' and not stale, formula: W_P}
    - {when: condition == 'moderate' and area == 'flight-deck', formula: W_M}
    - {when: condition == 'moderate' and area != 'flight-deck' and not stale, formula: W_P}
    - when: condition == 'rast' and area == 'flight-deck'
      formula: W_M
      basis: derived
      reason: &no_row >-
        Table I has no row for the RAST sea. It takes the moderate sea's weights, since the aircraft has then just landed
        or is being traversed.
    - {when: condition == 'rast' and area != 'flight-deck' and not stale, formula: W_P, basis: derived, reason: *no_row}
    - when: (condition == 'storm' or area != 'flight-deck') and stale
      formula: W_P
      worst: W_P * W_M / W_S
      basis: assumed
      reason: >-
        This aircraft is heavier than its data sheet, yet parks at the sheet's weight. At worst that has risen in proportion.
        The aircraft's own parking_weight settles it.
  examples:
    - {source: A tenth heavier, given: {aircraft: CH-46, condition: storm, maximum_weight: 25.3 kip}, worst: true, expect: 22.0 kip}
    - {source: Appendix H, given: {aircraft: CH-46, condition: moderate, area: flight-deck}, expect: 23.0 kip}
    - {source: Appendix H, given: {aircraft: CH-46, condition: moderate, area: hangar}, expect: 20.0 kip}
    - {source: Table I, given: {aircraft: CH-46, condition: moderate, area: elevator}, expect: 20.0 kip}
    - {source: Appendix H, given: {aircraft: CH-46, condition: storm, area: flight-deck}, expect: 20.0 kip}

- for_each: [direction, words, x, factor, load]
  rows:
    - [longitudinal, fore and aft, x, 0.34, 6.80 kip]
    - [transverse, athwartships, y, 0.99, 19.8 kip]
    - [vertical, vertical, z, 2.0, 40.0 kip]
  entries:
    - quantity: <direction>_load
      id: G.2-1
      title: Ship motion load, <words>
      symbol: F_<x>
      unit: kip
      clause: 130-2-g.2
      inputs: {eta_<x>: <direction>_factor, W: aircraft_weight}
      formula: eta_<x> * W
      examples:
        - {source: Appendix H, given: {eta_<x>: <factor>, W: 20 kip}, expect: <load>}

- for_each: [name, title, symbol, s, unit, expect]
  rows:
    - [sail_area, Sail area, a_s, a, ft^2, 440]
    - [pressure_height, Height of the centre of pressure, Z_P, Z, in, 92]
  entries:
    - quantity: <name>
      title: <title>
      symbol: <symbol>
      unit: <unit>
      clause: 130-2-g.3
      inputs: {condition: condition, <s>_folded: aircraft.folded.<name>, <s>_unfolded: aircraft.unfolded.<name>}
      cases:
        - {when: condition == 'storm', formula: <s>_folded}
        - {when: condition != 'storm', formula: <s>_unfolded}
      examples:
        - {source: Appendix H, given: {aircraft: CH-46, condition: storm}, expect: <expect> <unit>}

- quantity: wind_load
  title: Wind load
  symbol: F_W
  unit: kip
  clause: 130-2-g.3
  inputs: {condition: condition, area: spot.area, a_s: sail_area}
  applies: condition != 'landing'
  cases:
    - {id: G.3-1, when: area != 'hangar' and condition == 'storm', formula: 0.015 kip/ft^2 * a_s}
    - {id: G.3-2, when: area != 'hangar' and condition == 'moderate', formula: 0.0075 kip/ft^2 * a_s}
    - id: G.3-2
      when: area != 'hangar' and condition == 'rast'
      formula: 0.0075 kip/ft^2 * a_s
      basis: derived
      reason: >-
        No wind load is printed for RAST. The moderate sea's is used, on the unfolded aircraft; it is about three times
        the pressure of the 26 knots for which RAST is designed.
    - {when: area == 'hangar', formula: 0 kip}
  examples:
    - {source: Appendix H, given: {aircraft: CH-46, condition: storm, area: flight-deck}, expect: 6.60 kip}
    - {source: Appendix H, given: {aircraft: CH-46, condition: moderate, area: flight-deck}, expect: 3.33 kip}
    - {source: 7.5 psf on 268 ft^2, given: {aircraft: SH-60B, condition: rast, area: flight-deck}, expect: 2.01 kip}
    - {source: 130-2-g.3, given: {aircraft: CH-46, condition: storm, area: hangar}, expect: 0.00 kip}

- for_each: [way, symbol, longitudinal id, longitudinal, athwartships id, athwartships, expect]
  rows:
    - [along, F_L, G.4-1, F_x, G.4-4, F_y, 19.8 kip]
    - [across, F_T, G.4-2, F_y, G.4-5, F_x, 6.80 kip]
  entries:
    - quantity: force_<way>
      title: Ship motion force <way> the aircraft
      symbol: <symbol>
      unit: kip
      clause: 130-2-g.4
      inputs: {orientation: orientation, F_x: longitudinal_load, F_y: transverse_load}
      cases:
        - {id: <longitudinal id>, when: orientation == 'longitudinal', formula: <longitudinal>}
        - {id: <athwartships id>, when: orientation == 'athwartships', formula: <athwartships>}
      examples:
        - {source: Appendix H, given: {orientation: athwartships, F_x: 6.8 kip, F_y: 19.8 kip}, expect: <expect>}

- quantity: force_down
  title: Downward ship motion force
  symbol: F_D
  unit: kip
  clause: 130-2-g.4
  inputs: {orientation: orientation, F_z: vertical_load}
  cases:
    - {id: G.4-3, when: orientation == 'longitudinal', formula: F_z}
    - {id: G.4-6, when: orientation == 'athwartships', formula: F_z}
  examples:
    - {source: Appendix H, given: {F_z: 40 kip}, expect: 40.0 kip}
