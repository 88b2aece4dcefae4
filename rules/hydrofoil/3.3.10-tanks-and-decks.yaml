- quantity: overflow_pressure
  title: Pressure when the tank overflows
  symbol: p_O
  unit: psi
  range: not-negative
  clause: "3.3.10"
  basis: derived
  reason: The clause gives no formula. The head to the overflow, and what is lost in it at the greatest pumping rate.
  inputs: {gamma_l: panel.tank.liquid_weight, z_o: panel.tank.overflow_height, z: panel.z, K: panel.tank.overflow_loss,
           Q: panel.tank.pumping_rate, d_o: panel.tank.overflow_bore, g: gravity}
  formula: gamma_l * (z_o - z + K * (4 * Q / (pi * d_o^2))^2 / (2 * g))
  examples:
    - {source: "Bernoulli: 10 m of water, and twice the head of 10 m/s", expect: 198.07 kPa,
       given: {gamma_l: 9.80665 kN/m^3, z_o: 11 m, z: 1 m, K: 2, Q: 0.0785398 m^3/s, d_o: 100 mm}}

- quantity: tank_inertia_pressure
  title: Pressure from the inertia of a full tank
  symbol: p_D
  unit: psi
  range: not-negative
  clause: "3.3.10"
  basis: derived
  reason: >-
    The clause gives no formula. Hydrostatics, at the corner where the three components add. Thrown upward, the liquid is
    taken to reach down to the baseline.
  inputs: {gamma_l: panel.tank.liquid_weight, z_t: panel.tank.top, z: panel.z, l_t: panel.tank.length,
           b_t: panel.tank.breadth, n_z: at_panel.downward_inertia_factor, n_u: at_panel.upward_inertia_factor,
           n_y: at_panel.lateral_inertia_factor, n_x: at_panel.surge_inertia_factor}
  formula: gamma_l * (max(n_z * (z_t - z), n_u * z_t) + n_y * b_t + n_x * l_t)
  examples:
    - {source: Hydrostatics, expect: 1050 psf,
       given: {gamma_l: 50 lbf/ft^3, z_t: 5 ft, z: 1 ft, l_t: 10 ft, b_t: 4 ft, n_z: 3, n_u: 0, n_y: 1, n_x: 0.5}}

- quantity: flooding_pressure
  title: Head to the uppermost watertight deck
  symbol: p_H
  unit: psf
  range: not-negative
  clause: 3.3.11.1
  inputs: {region: panel.region, gamma: water_weight, h: craft.deck_height, z: panel.z}
  cases:
    - when: region == 'watertight-bulkhead'
      formula: gamma * (h - z)
      clause: "3.3.6"
      basis: assumed
      reason: The General Specifications are not available, so a bulkhead takes a deck's head. Give any more under specified.
    - {when: otherwise, formula: gamma * (h - z)}
  limits:
    - {require: z <= h, message: The panel is above the uppermost watertight deck}
  examples:
    - {source: 3.3.11.1, given: {region: watertight-deck, h: 13 ft, z: 5 ft}, expect: 512 psf}

- quantity: deck_equipment_pressure
  title: Pressure from equipment on the deck
  symbol: p_E
  unit: psf
  clause: 3.3.11.1
  inputs: {q_E: panel.equipment_load, n_v: at_panel.vertical_inertia_factor}
  cases:
    - {when: q_E > 0, formula: q_E * n_v}
    - {when: q_E <= 0, formula: 0}
  examples:
    - {source: 3.3.11.1, given: {q_E: [0 psf, 60 psf], n_v: 4}, expect: [0.0 psf, 240.0 psf]}

- quantity: live_load
  id: Figure 3.3.2
  title: Least load on an interior deck
  symbol: p_L
  unit: psf
  range: not-negative
  clause: 3.3.11.2
  inputs: {space: panel.space}
  cases:
    - {when: space == 'upper-living', formula: 75 psf}
    - {when: space == 'lower-living', formula: 100 psf}
    - {when: space == 'lower-office', formula: 130 psf, worst: 150 psf, basis: assumed,
       reason: "As the scan reads; 150 psf is the customary value."}
    - {when: space == 'shop', formula: 200 psf}
    - {when: space == 'store', formula: 300 psf}
  examples:
    - {source: Figure 3.3.2, expect: [75.0 psf, 100.0 psf, 130.0 psf, 200.0 psf, 300.0 psf],
       given: {space: [upper-living, lower-living, lower-office, shop, store]}}

- quantity: partition_pressure
  title: Uniform load on a non-structural bulkhead
  symbol: p_N
  unit: psf
  clause: "3.3.12"
  formula: 15 psf
  examples:
    - {source: "3.3.12, metric form", expect: 0.72 kPa}

- quantity: partition_force
  title: Load on any square foot of a non-structural bulkhead
  symbol: P_N
  unit: lbf
  clause: "3.3.12"
  formula: 250 lbf
  examples:
    - {source: "3.3.12, metric form", expect: 1.11 kN}

- quantity: test_pressure
  title: Compartment test pressure
  symbol: p_T
  unit: psi
  range: not-negative
  clause: "3.3.14"
  inputs: {gamma: water_weight, h: craft.deck_height, z_c: panel.compartment.mid_height, p: panel.compartment.test_pressure}
  given_by: p
  cases:
    - {when: given(z_c), formula: gamma * (h - z_c)}
    - {when: otherwise, formula: gamma * h, basis: assumed,
       reason: "The spec gives the panel no compartment, so the head is the greatest possible: from the baseline."}
  limits:
    - {require: not given(z_c) or z_c < h, message: The compartment is above the uppermost watertight deck; give its test pressure}
  examples:
    - {source: 3.3.14, given: {h: 13 ft, z_c: 4 ft}, expect: 4.00 psi}
