# The factors that the report publishes, and a ship checked against them as its closing note asks.

- {parameter: ship_group, choices: [fast-sealift-ship, other-ships], title: Group of ships}

- for_each: [direction, x, fast sealift ship, other ships]
  rows:
    - [transverse, y, 0.9, 1.2]
    - [longitudinal, x, 0.3, 0.7]
    - [vertical, z, 0.0, 0.4]
  entries:
    - quantity: published_<direction>_factor
      title: Published <direction> load factor
      symbol: L_p<x>
      clause: MTMC IV
      inputs: {group: ship_group}
      table:
        keys: [group]
        rows: [[fast-sealift-ship, <fast sealift ship>], [other-ships, <other ships>]]
      examples:
        - {source: MTMC Table 3, given: {group: fast-sealift-ship}, expect: <fast sealift ship>}
        - {source: MTMC Table 3, given: {group: other-ships}, expect: <other ships>}

- quantity: published_downward_factor
  title: Downward load factor that the published one implies
  symbol: L_pd
  range: {at_least: 1, reason: It includes gravity.}
  clause: MTMC IV
  basis: derived
  reason: The upward and downward factors sum to 2, and the published vertical factor is the least upward one, negated.
  inputs: {L_pz: published_vertical_factor}
  formula: 2 + L_pz
  examples:
    - {source: "MTMC Table 2, Aide: 76.6 / 32.15", given: {L_pz: 0.382}, expect: 2.38}

- input: stowage
  title: Farthest stowage position
  fields:
    name: {type: text}
    x: {unit: ft, symbol: x, title: Greatest distance fore or aft of the ship's centre of gravity}
    y: {unit: ft, symbol: y, title: Greatest distance to either side of the ship's centre of gravity}
    z: {unit: ft, symbol: z, title: Greatest height above the ship's centre of gravity}
    factors: {choices: [fast-sealift-ship, other-ships], title: Published factors to check the ship against}

- use: ship-motion
  as: farthest
  title: farthest stowage
  with: {sea: ship.voyage_sea, sea.sea_state: voyage_sea_state, x: stowage.x, y: stowage.y, z: stowage.z,
         ship_group: stowage.factors}

- for_each: [direction, factor, x, Aide, note]
  rows:
    - [transverse, transverse, y, 1.196, ""]
    - [longitudinal, longitudinal, x, 0.651, ""]
    - [vertical, downward, d, 2.383,
       "The downward factors are compared, which decides as the uplift does and still has a margin where there is none."]
  entries:
    - criterion: stowage-<direction>
      title: Ship within the published <direction> factor
      clause: MTMC V
      note: <note>
      subject: stowage
      inputs: {L_f<x>: farthest.<factor>_load_factor, L_p<x>: farthest.published_<factor>_factor, SS: voyage_sea_state}
      require: L_f<x> <= L_p<x>
      warnings:
        - when: SS < 8
          message: The report compares ships in sea state 8. This comparison holds only for the milder sea of this voyage
      examples:
        - {source: "MTMC Table 2, Aide", given: {L_f<x>: <Aide>, factors: other-ships}, expect: pass}
        - {source: "MTMC Table 2, Aide", given: {L_f<x>: <Aide>, factors: fast-sealift-ship}, expect: fail}
