# The hull poised on a wave, with its foils down and up.

- axis: foil_stowage
  title: Foils
  choices: [down, up]

- quantity: hullborne_wave_height
  title: Height of the hullborne wave
  symbol: H_B
  unit: ft
  clause: 3.3.1.1
  basis: assumed
  reason: >-
    The General Specifications are not available. This is the customary naval wave, 1.1 times the root of the length in
    feet, and no less than the design sea's. It is as long as the hull, and the balance is static.
  inputs: {L: craft.length, H_10: design_wave_height}
  formula: max(1.1 ft * sqrt(L / 1 ft), H_10)
  examples:
    - {source: Arithmetic, given: {L: 400 ft, H_10: 10 ft}, expect: 22.0 ft}

- {quantity: shifted_item_count, title: Items that move when the foils are raised, symbol: n,
   inputs: {shift: item.retracted_shift}, applies: given(shift), formula: 1, sum_over: [item]}

- quantity: item_shift
  title: Movement of the item
  symbol: Delta_x
  unit: ft
  range: any
  inputs: {foils: foil_stowage, shift: item.retracted_shift, n: shifted_item_count, absent: craft.not_fitted}
  cases:
    - {when: foils == 'up' and given(shift), formula: shift}
    - {when: otherwise, formula: 0}
  warnings:
    - when: n == 0 and not (given(absent) and 'retraction-gear' in absent)
      message: No item of the weight list has a retracted_shift, so the hull with its foils up is taken to be as with them down
  examples:
    - {source: "3.3.3.1, foils up", given: {foils: up, shift: -8 ft}, expect: -8.00 ft}
    - {source: "3.3.3.1, foils down", given: {foils: down, shift: -8 ft}, expect: 0.00 ft}

- quantity: hullborne_sagging
  title: Hullborne sagging moment
  symbol: M_HS
  unit: ft*kip
  range: not-negative
  clause: 3.3.3.1
  method: poise_on_wave.sagging
  over: [item, station]
  inputs: &poised
    {position: hull_position, length: craft.length, wave_height: hullborne_wave_height, deck_height: craft.deck_height,
     water_weight: water_weight, weights: item_weight, forward_ends: item.forward_end, aft_ends: item.aft_end,
     shifts: item_shift, stations: station.x, keel_heights: station.keel_height, deadrises: station.deadrise,
     half_beams: station.chine_half_beam}
  largest_over: [foil_stowage]

- quantity: hullborne_hogging
  title: Hullborne hogging moment
  symbol: M_HH
  unit: ft*kip
  range: not-negative
  clause: 3.3.3.1
  method: poise_on_wave.hogging
  over: [item, station]
  inputs: *poised
  largest_over: [foil_stowage]

- quantity: hullborne_shear
  title: Hullborne shear
  symbol: V_H
  unit: kip
  range: not-negative
  clause: 3.3.3.1
  method: poise_on_wave.shear
  over: [item, station]
  inputs: *poised
  largest_over: [foil_stowage]
