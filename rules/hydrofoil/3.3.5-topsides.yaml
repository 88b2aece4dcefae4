- quantity: midship_deck_pressure
  id: Figure 3.3.1
  title: Weather deck pressure amidships
  symbol: PD_m
  unit: psf
  clause: 3.3.5.1
  inputs: {p: craft.deck_pressure.midships, H_s: craft.significant_wave_height, PD_f: forward_deck_pressure}
  cases:
    - {when: H_s >= 8 ft, formula: p}
    - when: H_s < 8 ft
      formula: p
      worst: max(p, PD_f)
      basis: assumed
      reason: >-
        Figure 3.3.1 starts at a significant height of 8 ft. In a milder sea the pressure is the spec's own, and is spread
        over the hull by the figure's rules, with their least values. At worst it is the bow's, a head of one wave height.
  limits:
    # The figure's rules for the sides and the deckhouse are still needed, and need not hold in a heavier sea.
    - require: H_s <= 12 ft
      message: >-
        Figure 3.3.1 is for significant wave heights from 8 to 12 ft; for a heavier sea, give your own
        hydrofoil/boarding_sea_pressure under given
  warnings:
    - when: H_s < 8 ft
      message: The design sea is below the 8 ft at which Figure 3.3.1 starts, so the deck pressure rests on its reference alone
  examples:
    - {source: The spec's own pressure, given: {p: 150 psf, H_s: 3 ft}, expect: 150.0 psf}
    - {source: "Hydrostatics: 3 ft of sea water", given: {p: 150 psf, H_s: 3 ft}, worst: true, expect: 192.0 psf}
    - {source: A reading of the figure stands, given: {p: 400 psf, H_s: 8 ft}, worst: true, expect: 400.0 psf}

- quantity: forward_deck_pressure
  id: Figure 3.3.1
  title: Weather deck pressure forward
  symbol: PD_f
  unit: psf
  clause: 3.3.5.1
  inputs: {gamma: water_weight, H_s: craft.significant_wave_height}
  formula: gamma * H_s
  examples:
    - {source: Figure 3.3.1a, given: {H_s: 10 ft}, expect: 640 psf}

- quantity: weather_deck_pressure
  id: Figure 3.3.1
  title: Weather deck pressure
  symbol: PD
  unit: psf
  clause: 3.3.5.1
  basis: assumed
  reason: The sketch that shows how the pressure falls from the bow is lost. The bow's is kept as far as amidships.
  inputs: {x: hull_position, L: craft.length, PD_f: forward_deck_pressure, PD_m: midship_deck_pressure}
  cases:
    - {when: x < L / 2, formula: "max(PD_f, PD_m)"}
    - {when: x >= L / 2, formula: PD_m}
  limits: &within_length
    - {require: x <= L, message: The position is aft of the stern}
  examples:
    - {source: Figure 3.3.1a, given: {x: 49 ft, L: 100 ft, PD_f: 640 psf, PD_m: 400 psf}, expect: 640 psf}
    - {source: Figure 3.3.1a, given: {x: 50 ft, L: 100 ft, PD_f: 640 psf, PD_m: 400 psf}, expect: 400 psf}

- quantity: graded_sea_pressure
  id: Figure 3.3.1
  title: Sea pressure amidships at this height
  symbol: PS_m
  unit: psf
  range: any
  clause: 3.3.5.1
  basis: corrected
  reason: The English form drops the 64 for the side, and the metric 3060 is per foot. With the sketch lost, h is the weather deck's height.
  inputs: {PD_m: midship_deck_pressure, gamma: water_weight, h: craft.deck_height, z: panel.z}
  formula: PD_m + gamma * (h - z)
  examples:
    - {source: Figure 3.3.1a, given: {PD_m: 400 psf, h: 13 ft, z: 8 ft}, expect: 720 psf}

- quantity: boarding_sea_pressure
  id: Figure 3.3.1
  title: Pressure from boarding seas
  symbol: p_W
  unit: psf
  clause: 3.3.5.1
  basis: assumed
  reason: >-
    The sketch is lost, so where two of the figure's pressures may hold the greater is taken. The bottom takes the side's
    pressure at its own height, and the top of a deckhouse that of its sides.
  inputs: {region: panel.region, x: panel.x, L: craft.length, PD: at_panel.weather_deck_pressure,
           PD_m: midship_deck_pressure, PS_m: graded_sea_pressure}
  applies: region in ('bottom', 'side', 'weather-deck', 'deckhouse', 'deckhouse-front')
  cases:
    - {when: "region in ('bottom', 'side') and x <= L / 4", formula: "max(1.5 * PD_m, PS_m)"}
    - {when: "region in ('bottom', 'side') and x > L / 4", formula: "max(PD_m, PS_m)"}
    - {when: region == 'weather-deck', formula: PD}
    - {when: region == 'deckhouse', formula: "max(PS_m, 256 psf)"}
    - {when: region == 'deckhouse-front', formula: "max(PD_m, PS_m, 256 psf)"}
  limits: *within_length
  examples:
    - {source: Figure 3.3.1a, expect: [600 psf, 464 psf, 640 psf, 400 psf, 272 psf, 256 psf, 400 psf],
       given: {PD_m: 400 psf, H_s: 10 ft, h: 13 ft, L: 100 ft, x: [20 ft, 50 ft, 10 ft, 70 ft, 50 ft, 50 ft, 40 ft],
               z: [12 ft, 12 ft, 13 ft, 13 ft, 15 ft, 20 ft, 20 ft],
               region: [side, side, weather-deck, weather-deck, deckhouse, deckhouse, deckhouse-front]}}
    - {source: The least pressure of Figure 3.3.1a, expect: 256 psf,
       given: {region: deckhouse-front, PD_m: 200 psf, PS_m: 100 psf, x: 40 ft, L: 100 ft}}
    - {source: "Figure 3.3.1a, each side of L / 4", expect: [600 psf, 464 psf],
       given: {region: side, PD_m: 400 psf, PS_m: 464 psf, x: [25 ft, 26 ft], L: 100 ft}}

- axis: blast_member
  title: Member under blast
  choices: [plating, framing]

- quantity: blast_overpressure
  title: Gun blast pressure before magnification
  symbol: p_0
  unit: psi
  clause: 3.1.10.1
  inputs: {delta: panel.gun.blast_angle, x_g: panel.gun.muzzle_distance, d: panel.gun.bore, p: panel.gun.specified.pressure}
  formula: 200 psi * (1 + cos(delta))^2 / (x_g / d)^1.5
  given_by: p
  examples:
    - {source: "3.1.10.1, at 100 calibres on the line of fire", given: {delta: 0 deg, x_g: 25 ft, d: 3 in}, expect: 0.800 psi}

- quantity: gun_blast_pressure
  title: Gun blast pressure
  symbol: p_G
  unit: psi
  clause: 3.1.10.1
  inputs: {member: blast_member, p_0: blast_overpressure}
  cases:
    - {when: member == 'plating', formula: 1.4 * p_0}
    - {when: member == 'framing', formula: 1.0 * p_0}
  examples:
    - {source: 3.1.10.1, given: {muzzle_distance: 10 ft, gun_bore: 3 in, blast_angle: 60 deg, member: plating}, expect: 2.49 psi}
    - {source: 3.1.10.1, given: {muzzle_distance: 25 ft, gun_bore: 3 in, blast_angle: 0 deg, member: framing}, expect: 0.800 psi}

- quantity: plating_blast_pressure
  title: Gun blast pressure on plating
  symbol: p_GP
  unit: psi
  clause: 3.1.10.1
  inputs: {member: blast_member, p_G: gun_blast_pressure}
  applies: member == 'plating'
  formula: p_G
  largest_over: [blast_member]
  examples:
    - {source: 3.1.10.1, given: {blast_overpressure: 2 psi}, expect: 2.80 psi}

- quantity: framing_blast_pressure
  title: Gun blast pressure on framing
  symbol: p_GF
  unit: psi
  clause: 3.1.10.1
  inputs: {member: blast_member, p_G: gun_blast_pressure}
  applies: member == 'framing'
  formula: p_G
  largest_over: [blast_member]
  examples:
    - {source: 3.1.10.1, given: {blast_overpressure: 2 psi}, expect: 2.00 psi}

- quantity: recess_pressure
  title: Stagnation pressure in a closed recess
  symbol: p_R
  unit: psf
  clause: "3.3.8"
  basis: corrected
  reason: The point in 2.834 is lost. This is the stagnation pressure, and equals the metric 0.136 kPa.
  inputs: {V_C: craft.cruise_speed}
  constants_in: {V_C: knots, result: psf}
  formula: 2.834 * V_C^2
  examples:
    - {source: "3.3.8, metric form", given: {V_C: 45 knots}, expect: 275.4 kPa, tolerance: 0.3%}

- quantity: recess_boundary_pressure
  title: Pressure on the boundary of a recess
  symbol: p_RB
  unit: psf
  range: not-negative
  clause: "3.3.8"
  note: The panel also takes every load of the region that surrounds it.
  inputs: {recess: panel.recess, p_R: recess_pressure, PS_m: graded_sea_pressure}
  cases:
    - {when: recess == 'closed', formula: p_R}
    - {when: recess == 'open', formula: PS_m}
  examples:
    - {source: 3.3.8, given: {recess: [closed, open], p_R: 5000 psf, PS_m: 900 psf}, expect: [5000 psf, 900 psf]}
