# What reports plot: the worst that any load case does at each place. No criterion uses these.

- defaults: {clause: 130-2-r}

- {axis: span_number, title: Span, values: [1, 2, 3]}
- {axis: tenth, title: Tenth of the span, values: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10]}

- quantity: beam_station
  title: Distance from the end of the beam
  symbol: x_B
  unit: ft
  range: not-negative
  inputs: {j: span_number, i: tenth, L_B: deck.beam.span}
  formula: (j - 1 + i / 10) * L_B
  examples:
    - {source: Arithmetic, given: {j: 2, i: 5, L_B: 20 ft}, expect: 30.0 ft}

- for_each: [end, extreme, sign, gathered, effect, words, S, unit, source, expect]
  rows:
    - [most, Greatest, 1, largest, moment, moment, M_max, in*kip, 13 P L / 64 at the middle of the first of two spans, 1300.0]
    - [least, Least, -1, least, moment, moment, M_min, in*kip, Half of P L / (6 sqrt 3), -308]
    - [most, Greatest, 1, largest, shear, shear force, V_max, kip, 13 P / 32, 26.00]
    - [least, Least, -1, least, shear, shear force, V_min, kip, 19 P / 32, -38.00]
  entries:
    - quantity: <end>_beam_<effect>
      title: <extreme> <words>
      symbol: <S>
      unit: <unit>
      range: any
      inputs: {j: span_number, i: tenth, P_1: beam_load, P_2: further_along_beam.beam_load, a: gap_along_beams,
               N: aircraft_along_beams, c: clearance_along_beams, w: beam_dead_load, L: deck.beam.span, n: deck.beam.spans,
               k_F: beam_line.fixity}
      formula: <effect>_envelope(<sign>, j, i, P_1, P_2, a, N, c, w, L, n, k_F)
      <gathered>_over: [spot, aircraft, condition, orientation]
      examples:
        - source: <source>
          given: {j: 1, i: 5, P_1: 64 kip, P_2: 0 kip, a: 0 in, N: 1, c: 0 in, w: 0 kip/in, L: 100 in, n: 2}
          expect: <expect> <unit>

- listing: beam-envelopes
  title: Envelopes of moment and shear along a beam
  note: Over every load case and every place of the aircraft, for the first three spans. Sagging is positive.
  subject: deck
  tags: [reactions]
  inputs: {irregular: irregular, beam: deck.beam, j: span_number, n: deck.beam.spans}
  applies: given(beam) and not irregular and j <= n
  columns: [beam_station, most_beam_moment, least_beam_moment, most_beam_shear, least_beam_shear]
  charts:
    - {kind: line, x: beam_station, y: [most_beam_moment, least_beam_moment]}
    - {kind: line, x: beam_station, y: [most_beam_shear, least_beam_shear]}

- quantity: worst_grid_bending_stress
  title: Bending stress, with primary
  symbol: f_SB
  unit: ksi
  clause: 130-2-q.2
  inputs: {f_i: grid_bending_stress, sigma_primary: acting_primary_stress}
  formula: f_i + sigma_primary
  largest_over: &every_gear [spot, aircraft, condition, orientation, gear]

- quantity: worst_grid_shear_stress
  title: Shear stress
  symbol: f_SV
  unit: ksi
  clause: 130-2-q.2
  inputs: {f_iV: grid_shear_stress}
  formula: f_iV
  largest_over: *every_gear
