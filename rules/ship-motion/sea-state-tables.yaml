# The sea-state tables of DOD-STD-1399 Section 301A. On the edge of a band the worse side is taken.

- defaults: {clause: MTMC III.A}

- quantity: tabulated_roll_angle
  title: Roll angle, from the sea-state table
  symbol: phi_t
  unit: deg
  basis: assumed
  reason: &unchecked >-
    The table's cells and band edges are recalled, and have not been checked against DOD-STD-1399 Section 301A.
    Confirm the value there, or give the ship's own.
  inputs: {B: ship.beam, SS: sea.sea_state}
  table:
    keys: [B]
    across: {SS: [4, 5, 6, 7, 8]}
    ties: larger
    rows:
      - [.. 50 ft, 7, 12, 19, 28, 42]
      - [50 ft .. 75 ft, 6, 10, 16, 24, 37]
      - [75 ft .. 105 ft, 6, 10, 15, 22, 34]
      - [105 ft .., 5, 9, 13, 20, 31]
  limits: &seas
    - require: 4 <= SS <= 8
      message: The motion tables cover sea states 4 to 8; for another, give the roll, pitch, heave and surge
  examples:
    - {source: "MTMC Table 2, Aide", given: {B: 73 ft, SS: 8}, expect: 0.646 rad}
    - {source: "MTMC Table 2, Mercury", given: {B: 102 ft, SS: 8}, expect: 0.593 rad}
    - {source: "MTMC Table 2, Fast Sealift Ship", given: {B: 105.5 ft, SS: 8}, expect: 0.54 rad}
    - {source: Beyond the table, given: {B: 73 ft, SS: 9}, expect: out-of-range}

- quantity: tabulated_pitch_angle
  title: Pitch angle, from the sea-state table
  symbol: theta_t
  unit: deg
  basis: assumed
  reason: *unchecked
  inputs: {L: ship.length, SS: sea.sea_state}
  table:
    keys: [L]
    across: {SS: [4, 5, 6, 7, 8]}
    ties: larger
    rows:
      - [.. 150 ft, 2, 3, 5, 7, 11]
      - [150 ft .. 250 ft, 2, 3, 4, 6, 10]
      - [250 ft .. 350 ft, 1, 2, 4, 6, 9]
      - [350 ft .. 500 ft, 1, 2, 3, 5, 7]
      - [500 ft .. 700 ft, 1, 2, 3, 4, 6]
      - [700 ft .., 1, 1, 2, 3, 5]
  limits: *seas
  examples:
    - {source: "MTMC Table 2, Aide", given: {L: 470 ft, SS: 8}, expect: 0.122 rad}
    - {source: "MTMC Table 2, Mercury", given: {L: 640 ft, SS: 8}, expect: 0.1047 rad}
    - {source: "MTMC Table 2, Fast Sealift Ship", given: {L: 840.5 ft, SS: 8}, expect: 0.087 rad}

- quantity: tabulated_heave_acceleration
  title: Heave acceleration, from the sea-state table
  symbol: h_t
  unit: g
  basis: assumed
  reason: *unchecked
  inputs: {L: ship.length, SS: sea.sea_state}
  table:
    keys: [L]
    across: {SS: [4, 5, 6, 7, 8]}
    ties: larger
    rows:
      - [.. 150 ft, 0.10, 0.17, 0.27, 0.4, 0.6]
      - [150 ft .. 250 ft, 0.10, 0.17, 0.27, 0.4, 0.6]
      - [250 ft .. 350 ft, 0.10, 0.17, 0.27, 0.4, 0.6]
      - [350 ft .. 500 ft, 0.08, 0.14, 0.21, 0.3, 0.5]
      - [500 ft .. 700 ft, 0.06, 0.10, 0.16, 0.2, 0.4]
      - [700 ft .., 0.04, 0.07, 0.11, 0.2, 0.2]
  limits: *seas
  examples:
    - {source: "MTMC Table 2, Aide", given: {L: 470 ft, SS: 8}, expect: 16.1 ft/s^2}
    - {source: "MTMC Table 2, Mercury", given: {L: 640 ft, SS: 8}, expect: 12.9 ft/s^2}
    - {source: "MTMC Table 2, Fast Sealift Ship", given: {L: 840.5 ft, SS: 8}, expect: 6.43 ft/s^2}

- quantity: tabulated_surge_acceleration
  title: Surge acceleration, from the sea-state table
  symbol: s_t
  unit: g
  basis: assumed
  reason: *unchecked
  inputs: {L: ship.length, SS: sea.sea_state}
  table:
    keys: [L]
    across: {SS: [4, 5, 6, 7, 8]}
    ties: larger
    rows:
      - [.. 150 ft, 0.06, 0.10, 0.15, 0.25, 0.35]
      - [150 ft .. 250 ft, 0.06, 0.10, 0.15, 0.25, 0.35]
      - [250 ft .. 350 ft, 0.05, 0.10, 0.15, 0.25, 0.35]
      - [350 ft .. 500 ft, 0.04, 0.05, 0.10, 0.15, 0.25]
      - [500 ft .. 700 ft, 0.04, 0.05, 0.10, 0.15, 0.25]
      - [700 ft .., 0.02, 0.05, 0.05, 0.10, 0.10]
  limits: *seas
  examples:
    - {source: "MTMC Table 2, Aide", given: {L: 470 ft, SS: 8}, expect: 8.04 ft/s^2}
    - {source: "MTMC Table 2, Mercury", given: {L: 640 ft, SS: 8}, expect: 8.04 ft/s^2}
    - {source: "MTMC Table 2, Fast Sealift Ship", given: {L: 840.5 ft, SS: 8}, expect: 3.22 ft/s^2}

- quantity: tabulated_pitch_period
  title: Pitch period, from the table
  symbol: T_pt
  unit: s
  basis: assumed
  reason: *unchecked
  inputs: {L: ship.length}
  table:
    keys: [L]
    ties: smaller
    rows:
      - [.. 150 ft, 3.5]
      - [150 ft .. 250 ft, 4]
      - [250 ft .. 350 ft, 5]
      - [350 ft .. 500 ft, 6]
      - [500 ft .. 700 ft, 7]
      - [700 ft .., 8]
  examples:
    - {source: "MTMC Table 2, Aide", given: {L: 470 ft}, expect: 6.0 s}
    - {source: "MTMC Table 2, Mercury", given: {L: 640 ft}, expect: 7.0 s}
    - {source: "MTMC Table 2, Fast Sealift Ship", given: {L: 840.5 ft}, expect: 8.0 s}

# The waves of each sea state: MTMC Table 1, which is also the SATCOM study's Table 9.

- for_each: [end, symbol, heights, expect]
  rows:
    - [least, H_min, [[[0, 1], 0], [2, 0.1], [3, 0.5], [4, 1.25], [5, 2.5], [6, 4], [7, 6], [8, 9]], 13.1 ft]
    - [greatest, H_max, [[[0, 1], 0.1], [2, 0.5], [3, 1.25], [4, 2.5], [5, 4], [6, 6], [7, 9], [8, 14]], 19.7 ft]
  entries:
    - quantity: <end>_wave_height
      title: <End> significant wave height
      symbol: <symbol>
      unit: m
      clause: MTMC III.C
      inputs: {SS: sea.sea_state}
      table:
        keys: [SS]
        rows: <heights>
      examples:
        - {source: "MTMC Table 1, in feet", given: {SS: 6}, expect: <expect>}
