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

- criterion: stowage-transverse
  title: Ship within the published transverse factor
  clause: MTMC V
  subject: stowage
  inputs: {L_fy: farthest.transverse_load_factor, L_py: farthest.published_transverse_factor, SS: voyage_sea_state}
  require: L_fy <= L_py
  warnings: &milder_sea
    - when: SS < 8
      message: The report compares ships in sea state 8. This comparison holds only for the milder sea of this voyage
  examples:
    - {source: "MTMC Table 2, Aide", given: {L_fy: 1.196, factors: other-ships}, expect: pass}
    - {source: "MTMC Table 2, Aide", given: {L_fy: 1.196, factors: fast-sealift-ship}, expect: fail}

- criterion: stowage-longitudinal
  title: Ship within the published longitudinal factor
  clause: MTMC V
  subject: stowage
  inputs: {L_fx: farthest.longitudinal_load_factor, L_px: farthest.published_longitudinal_factor, SS: voyage_sea_state}
  require: L_fx <= L_px
  warnings: *milder_sea
  examples:
    - {source: "MTMC Table 2, Aide", given: {L_fx: 0.651, factors: other-ships}, expect: pass}
    - {source: "MTMC Table 2, Aide", given: {L_fx: 0.651, factors: fast-sealift-ship}, expect: fail}

- criterion: stowage-vertical
  title: Ship within the published vertical factor
  clause: MTMC V
  note: The downward factors are compared, which decides as the uplift does and still has a margin where there is none.
  subject: stowage
  inputs: {L_fd: farthest.downward_load_factor, L_pd: farthest.published_downward_factor, SS: voyage_sea_state}
  require: L_fd <= L_pd
  warnings: *milder_sea
  examples:
    - {source: "MTMC Table 2, Aide", given: {L_fd: 2.383, factors: other-ships}, expect: pass}
    - {source: "MTMC Table 2, Aide", given: {L_fd: 2.383, factors: fast-sealift-ship}, expect: fail}
