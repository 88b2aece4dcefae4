# Panels of the hull girder, under its stress and the pressure that comes with each condition.

- quantity: is_in_girder
  title: Part of the hull girder
  type: boolean
  inputs: {region: panel.region, stated: panel.in_girder}
  formula: region in ('bottom', 'side', 'weather-deck')
  given_by: stated
  examples:
    - {source: The shell and the weather deck, expect: [true, true, true, false],
       given: {region: [bottom, side, weather-deck, deckhouse]}}

- quantity: panel_top
  title: Height of the upper edge
  symbol: z_U
  unit: ft
  range: any
  inputs: {region: panel.region, z: panel.z, h: craft.deck_height, z_0: panel.top}
  cases:
    - {when: "given(z_0) or region in ('deckhouse', 'deckhouse-front')", formula: z_0}
    - when: not given(z_0) and region in ('side', 'watertight-bulkhead', 'tank-boundary', 'non-structural-bulkhead')
      formula: max(z, h)
      basis: assumed
      reason: The spec gives the panel no top, so it runs up to the weather deck, where the girder's stress is greatest.
    - {when: otherwise, formula: z}
  examples:
    - {source: Geometry, given: {region: [side, bottom], z: 4 ft, h: 13 ft}, expect: [13.0 ft, 4.0 ft]}

- quantity: panel_girder_stress
  title: Hull girder stress at the worse edge
  symbol: f_1
  unit: ksi
  range: not-negative
  clause: "3.3.3"
  inputs: &bending {M_S: at_panel.sagging_moment, M_H: at_panel.hogging_moment, z: panel.z, z_U: panel_top,
                    z_N: at_panel.hull_neutral_axis, I_H: at_panel.hull_inertia, f_L: at_panel.lateral_bending_stress}
  formula: max(M_S, M_H) * max(z_U - z_N, z_N - z) / I_H + f_L
  examples:
    - {source: "M y / I at the upper edge, and 1 ksi", expect: 5.00 ksi,
       given: {M_S: 1000 ft*kip, M_H: 2000 ft*kip, z: 4 ft, z_U: 13 ft, z_N: 5 ft, I_H: 4000 in^2*ft^2, f_L: 1 ksi}}

- quantity: panel_girder_compression
  title: Hull girder stress in compression
  symbol: f_c
  unit: ksi
  range: any
  clause: "3.3.3"
  inputs: *bending
  formula: max(M_S * (z_U - z_N), M_H * (z_N - z)) / I_H + f_L
  examples:
    - {source: Only sagging compresses the upper edge, expect: 3.00 ksi,
       given: {M_S: 1000 ft*kip, M_H: 2000 ft*kip, z: 4 ft, z_U: 13 ft, z_N: 5 ft, I_H: 4000 in^2*ft^2, f_L: 1 ksi}}

- quantity: concurrent_blast
  title: Blast pressure in cruise
  symbol: p_C
  unit: psi
  clause: 3.3.5.2
  inputs: {gun: panel.gun, missile: panel.missile, p_G: gun_blast_pressure, p_M: panel.missile.pressure}
  cases:
    - {when: given(gun) and given(missile), formula: "max(p_G, p_M)"}
    - {when: given(gun) and not given(missile), formula: p_G}
    - {when: not given(gun) and given(missile), formula: p_M}
    - {when: not given(gun) and not given(missile), formula: 0}
  examples:
    - {source: 3.3.5.2, given: {gun.bore: 3 in, p_G: 2 psi, p_M: 3 psi}, expect: 3.00 psi}
    - {source: 3.3.5.2, given: {gun.bore: 3 in, p_G: 2 psi}, expect: 2.00 psi}

- quantity: concurrent_inertia
  title: Pressure from the inertia of what the panel carries
  symbol: p_N
  unit: psi
  clause: 3.3.1.4
  inputs: {region: panel.region, tank: panel.tank, p_D: tank_inertia_pressure, p_E: deck_equipment_pressure}
  cases:
    - {when: "given(tank) and region in ('watertight-deck', 'interior-deck')", formula: p_D + p_E}
    - {when: "not given(tank) and region in ('watertight-deck', 'interior-deck')", formula: p_E}
    - {when: "given(tank) and not region in ('watertight-deck', 'interior-deck')", formula: p_D}
    - {when: otherwise, formula: 0}
  examples:
    - {source: A deck over a tank, expect: [5.00 psi, 2.00 psi],
       given: {region: [watertight-deck, side], tank.top: 5 ft, p_D: 2 psi, p_E: 3 psi}}
    - {source: No tank, given: {region: [interior-deck, side], p_E: 3 psi}, expect: [3.00 psi, 0.00 psi]}

- quantity: concurrent_pressure
  title: Pressure that acts with the condition
  symbol: p_C
  unit: psi
  clause: 3.3.3.3
  note: The pressures of 3.3.4 are combined with nothing. Those of 3.3.1.3 are.
  inputs: {condition: girder_load, region: panel.region, p_F: at_panel.framing_impact_pressure, p_B: concurrent_blast,
           p_W: boarding_sea_pressure, p_N: concurrent_inertia}
  cases:
    - when: condition == 'wave-impact' and region == 'bottom'
      formula: max(p_F, p_N)
      basis: assumed
      reason: The clause gives the local pressure no dynamic factor of its own. That of framing is taken; the girder's is 1.5.
      worst: max(p_F * 1.5 / 1.25, p_N)
    - {when: condition == 'wave-impact' and region != 'bottom', formula: p_N}
    - {when: condition == 'hullborne' and applies(p_W), formula: p_W}
    - {when: "condition in ('straightaway', 'maneuvering')", formula: p_B}
    - {when: otherwise, formula: 0}
  examples:
    - {source: An impact of 40 psi with 3.3.3.3's factor of 1.5, expect: 60.0 psi, worst: true,
       given: {condition: wave-impact, region: bottom, p_F: 50 psi, p_N: 0 psi}}

- quantity: concurrent_plating_pressure
  title: Pressure on the plating
  symbol: p_C
  unit: psi
  inputs: {member: blast_member, p: concurrent_pressure}
  applies: member == 'plating'
  formula: p
  largest_over: [blast_member]
  examples:
    - {source: 3.1.10.1's factor for plating, given: {girder_load: straightaway, gun.specified.pressure: 2 psi}, expect: 2.80 psi}

- quantity: concurrent_framing_pressure
  title: Pressure on the stiffener
  symbol: p_C
  unit: psi
  inputs: {member: blast_member, p: concurrent_pressure}
  applies: member == 'framing'
  formula: p
  largest_over: [blast_member]
  examples:
    - {source: 3.1.10.1's factor for framing, given: {girder_load: straightaway, gun.specified.pressure: 2 psi}, expect: 2.00 psi}

- quantity: plating_stress
  title: Combined girder stress in the plating
  symbol: f_P
  unit: ksi
  clause: 3.3.3.3
  inputs: {f_1: panel_girder_stress, tau_1: at_panel.primary_shear_stress}
  formula: von_mises(f_1, tau_1)
  examples:
    - {source: "Von Mises, from principal stresses of 40 and -10 ksi", given: {f_1: 30 ksi, tau_1: 20 ksi}, expect: 45.83 ksi}

- quantity: hinge_usage
  title: Share of the plating's plastic strength used
  symbol: U_H
  clause: "3.3.3"
  basis: derived
  reason: A plastic hinge that also carries a stress f keeps 1 - (f / F)^2 of its moment. U is the inverse of the load factor at which that is used up.
  inputs: {level: level, FS: level_factor, p_C: concurrent_plating_pressure, f_P: plating_stress,
           p_y: allowable_plate_pressure, p_u: ultimate_plate_pressure, F_y: panel.plate.material.yield_strength,
           F_u: panel.plate.material.ultimate_strength}
  cases:
    - {when: level == 'yield', formula: FS * (p_C / p_y + sqrt((p_C / p_y)^2 + 4 * (f_P / F_y)^2)) / 2}
    - {when: level == 'ultimate', formula: FS * (p_C / p_u + sqrt((p_C / p_u)^2 + 4 * (f_P / F_u)^2)) / 2}
  examples:
    - {source: Half of the stress leaves three quarters of the moment, expect: 1.000,
       given: {level: yield, p_C: 30 psi, p_y: 40 psi, f_P: 15 ksi, F_y: 30 ksi}}
    - {source: The same at 1.5 times the load, expect: 1.000,
       given: {level: ultimate, p_C: 20 psi, p_u: 40 psi, f_P: 15 ksi, F_u: 45 ksi}}

- quantity: plating_usage
  title: Share of the plating's strength used
  symbol: U
  clause: "3.3.3"
  inputs: {framing: panel.framing, U_H: hinge_usage, FS: level_factor, p_C: concurrent_plating_pressure,
           p_y: allowable_plate_pressure, f_c: panel_girder_compression, F_c: plate_in_compression.column_strength}
  cases:
    - {when: framing == 'longitudinal', formula: U_H}
    - when: framing == 'transverse'
      formula: max(U_H, FS * (p_C / p_y + f_c / F_c))
      basis: derived
      reason: The girder compresses the very strip that spans the stiffeners. It is a beam-column, with a linear interaction.
  examples:
    - {source: Arithmetic, expect: [0.500, 0.900],
       given: {framing: [longitudinal, transverse], U_H: 0.5, FS: 1.5, p_C: 10 psi, p_y: 50 psi, f_c: 4 ksi, F_c: 10 ksi}}

- criterion: 3.3.3-plating
  title: Plating under girder stress and pressure
  clause: "3.3.3"
  subject: panel
  inputs: {U: plating_usage, girder: is_in_girder}
  applies: girder
  otherwise: &outside The panel is no part of the hull girder
  require: U <= 1
  examples:
    - {source: Arithmetic, given: {girder: true, U: 0.8}, expect: 0.250}

- quantity: plate_elastic_stress
  title: Elastic buckling stress of the plating
  symbol: sigma_e
  unit: ksi
  note: Simply supported.
  inputs: {framing: panel.framing, D: plate_rigidity, b: panel.stiffener.spacing, L: panel.stiffener.span,
           t: panel.plate.thickness}
  cases:
    - {when: framing == 'longitudinal', formula: 4 * pi^2 * D / (b^2 * t)}
    - {when: framing == 'transverse', formula: "wide_plate_coefficient(b, L) * pi^2 * D / (b^2 * t)"}
  limits:
    - {require: b <= L, message: The stiffeners are further apart than they are long}
  examples:
    - {source: "Bryan: 3.615 E (t / b)^2", expect: 10.85 ksi,
       given: {framing: longitudinal, b: 20 in, L: 60 in, t: 0.2 in, modulus: 30000 ksi, poisson_ratio: 0.3}}

- quantity: plate_elastic_shear
  title: Elastic shear buckling stress, as an equivalent direct stress
  symbol: sigma_e
  unit: ksi
  inputs: {D: plate_rigidity, b: panel.stiffener.spacing, L: panel.stiffener.span, t: panel.plate.thickness}
  formula: sqrt(3) * plate_shear_coefficient(b, L) * pi^2 * D / (b^2 * t)
  examples:
    - {source: "A square has k = 9.34, and 92.18 ksi", given: {D: 100 in*kip, b: 10 in, L: 10 in, t: 1 in}, expect: 159.7 ksi}

- use: hydrofoil
  as: plate_in_compression
  title: plating
  with: {elastic_buckling_stress: plate_elastic_stress, part_yield: panel.plate.material.yield_strength}

- use: hydrofoil
  as: plate_in_shear
  title: plating in shear
  with: {elastic_buckling_stress: plate_elastic_shear, part_yield: panel.plate.material.yield_strength}
  symbols: {column_strength: F_s}

- quantity: plate_buckling_usage
  title: Share of the plating's buckling strength used
  symbol: U
  range: not-negative
  clause: 3.1.7.2
  basis: derived
  reason: DDS 100-4 is not available. The inverse of the load factor at which f / F_c + (tau / tau_c)^2 reaches 1.
  inputs: {FS_u: ultimate_factor, f_c: panel_girder_compression, F_c: plate_in_compression.column_strength,
           tau_1: at_panel.primary_shear_stress, F_s: plate_in_shear.column_strength}
  formula: FS_u * (f_c / F_c + sqrt((f_c / F_c)^2 + 12 * (tau_1 / F_s)^2)) / 2
  examples:
    - {source: "At 1.5 times the load, 3/4 + (15 / 30)^2 is 1", expect: 1.000,
       given: {f_c: 10 ksi, F_c: 20 ksi, tau_1: 10 ksi, F_s: 51.962 ksi}}

- criterion: 3.3.3-buckling
  title: Buckling of plating in the hull girder
  clause: "3.3.3"
  subject: panel
  inputs: {U: plate_buckling_usage, girder: is_in_girder}
  applies: girder
  otherwise: *outside
  require: U <= 1
  examples:
    - {source: Arithmetic, given: {girder: true, U: 1.25}, expect: -0.200}

- quantity: longitudinal_compression
  title: Compression in the longitudinal
  symbol: f_a
  unit: ksi
  range: not-negative
  note: The plating outside the effective breadth sheds its share to the rest.
  inputs: {f_c: panel_girder_compression, A: stiffener.section_area, b: panel.stiffener.spacing,
           t: panel.plate.thickness, A_T: stiffener.plated_area}
  formula: f_c * (A + b * t) / A_T
  examples:
    - {source: The force of 6 in^2 on 4, given: {f_c: 10 ksi, A: 1 in^2, b: 10 in, t: 0.5 in, A_T: 4 in^2}, expect: 15.0 ksi}

- use: hydrofoil
  as: longitudinal
  title: longitudinal
  with: {beam: panel.stiffener, beam_spacing: panel.stiffener.spacing, beam_pressure: concurrent_framing_pressure,
         least_modulus: stiffener.least_modulus, shear_area: stiffener.shear_area, section: panel.stiffener.section,
         angle_stress_factor: stiffener.angle_stress_factor,
         column_strength: stiffener.column_strength, bending_strength: stiffener.bending_strength,
         part_euler_stress: stiffener.beam_euler_stress, part_compression: longitudinal_compression,
         part_bending: longitudinal.beam_stress, part_factor: ultimate_factor}

- quantity: longitudinal_usage
  title: Share of the longitudinal's strength used
  symbol: U
  clause: "3.3.3"
  basis: derived
  reason: The girder's stress and the greatest local stress are added, whatever their signs.
  inputs: {level: level, FS: level_factor, f_1: panel_girder_stress, f_e: longitudinal.beam_stress,
           F_y: stiffener.beam_yield, F_u: stiffener.beam_ultimate, U_c: longitudinal.ultimate_usage}
  cases:
    - {when: level == 'yield', formula: FS * (f_1 + f_e) / F_y}
    - {when: level == 'ultimate', formula: "max(U_c, FS * (f_1 + f_e) / F_u)"}
  examples:
    - {source: 3.1.6.2, given: {level: yield, f_1: 6 ksi, f_e: 9 ksi, F_y: 20 ksi}, expect: 0.750}
    - {source: 3.1.6.3, given: {level: ultimate, f_1: 6 ksi, f_e: 9 ksi, F_u: 25 ksi, U_c: 0.5}, expect: 0.900}

- criterion: 3.3.3-longitudinal
  title: Longitudinal under girder stress and pressure
  clause: "3.3.3"
  subject: panel
  inputs: {U: longitudinal_usage, girder: is_in_girder, framing: panel.framing}
  applies: girder and framing == 'longitudinal'
  otherwise: The stiffener is no part of the hull girder
  require: U <= 1
  examples:
    - {source: Arithmetic, given: {girder: true, framing: longitudinal, U: 0.8}, expect: 0.250}
    - {source: It runs across the girder's stress, given: {girder: true, framing: transverse}, expect: not-applicable}

- listing: plating-stability
  title: Stability of the hull girder's plating
  clause: "4.1.4"
  subject: panel
  tags: [stability]
  inputs: {girder: is_in_girder, framing: panel.framing}
  applies: girder and given(framing)
  columns: [plate_elastic_stress, plate_in_compression.column_strength, plate_in_shear.column_strength]
