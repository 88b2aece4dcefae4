# What a given envelope is held against: the impact of 3.3.1.3.5, or a low estimate where that cannot be calculated.

- quantity: rough_pressure
  title: Low estimate of the impact pressure
  symbol: p_R
  unit: psi
  clause: 3.3.1.3.5
  inputs: {rho: impact_water_density, V_RW: rough_water_speed}
  formula: rho * V_RW^2 / 2 / 10
  <<: &rough
    basis: assumed
    reason: >-
      The impact of 3.3.1.3.5 cannot be calculated from this spec, so the given envelope is held against a low estimate: an
      increment of 1 g, a tenth of the stagnation pressure, and a tenth as much in the other directions.
  examples:
    - {source: "3.3.8 has 5738.9 psf at 45 knots", given: {V_RW: 45 knots}, expect: 573.9 psf, tolerance: 0.1%}

- quantity: rough_shear
  title: Low estimate of the shear from impact
  symbol: V_R
  unit: kip
  range: not-negative
  clause: 3.3.1.3.5
  note: Amidships, a quarter of that in a free uniform beam that a central force accelerates at 1 g.
  inputs: {W: maximum_weight, x: hull_position, L: craft.length}
  formula: W / 2 * x / L * max(1 - x / L, 0)
  <<: *rough
  examples:
    - {source: "A quarter of W / 2", given: {W: 80 kip, x: 50 ft, L: 100 ft}, expect: 10.0 kip}

- {quantity: rough_moment, title: Low estimate of the moment from impact, symbol: M_R, unit: ft*kip, clause: 3.3.1.3.5,
   inputs: {V_R: rough_shear, L: craft.length}, formula: V_R * L / 4, <<: *rough,
   examples: [{source: "A quarter of W L / 8", given: {W: 80 kip, hull_position: 50 ft, L: 100 ft}, expect: 250 ft*kip}]}

- {quantity: rough_torque, title: Low estimate of the torque from impact, symbol: T_R, unit: ft*kip, clause: 3.3.1.3.5,
   inputs: {V_R: rough_shear, B: craft.beam}, formula: V_R * B / 4, <<: *rough,
   examples: [{source: The middle of one side, given: {V_R: 10 kip, B: 20 ft}, expect: 50.0 ft*kip}]}

- {quantity: expected_impact_pressure, title: Our impact pressure, unit: psi,
   inputs: {E_c: calculated_impact_pressure, E_R: rough_pressure},
   cases: &whole [{when: has_value(E_c), formula: E_c}, {when: otherwise, formula: E_R}],
   examples: [{source: The stated estimate, given: {E_R: 10 psi}, expect: 10.0 psi}]}

- {quantity: expected_impact_sagging_moment, title: Our sagging moment from impact, unit: ft*kip,
   inputs: {E_c: calculated_impact_sagging_moment, E_R: rough_moment}, cases: *whole,
   examples: [{source: The stated estimate, given: {E_R: 10 ft*kip}, expect: 10.0 ft*kip}]}

- {quantity: expected_impact_hogging_moment, title: Our hogging moment from impact, unit: ft*kip,
   inputs: {E_c: calculated_impact_hogging_moment, E_R: rough_moment}, cases: *whole,
   examples: [{source: The stated estimate, given: {E_R: 10 ft*kip}, expect: 10.0 ft*kip}]}

- {quantity: expected_impact_shear, title: Our vertical shear from impact, unit: kip,
   inputs: {E_c: calculated_impact_shear, E_R: rough_shear}, cases: *whole,
   examples: [{source: The stated estimate, given: {E_R: 10 kip}, expect: 10.0 kip}]}

- {quantity: expected_impact_lateral_moment, title: Our lateral moment from impact, unit: ft*kip,
   inputs: {E_c: calculated_impact_lateral_moment, E_R: rough_moment},
   cases: &tenth [{when: has_value(E_c), formula: E_c}, {when: otherwise, formula: E_R / 10}],
   examples: [{source: The stated tenth, given: {E_R: 10 ft*kip}, expect: 1.00 ft*kip}]}

- {quantity: expected_impact_lateral_shear, title: Our lateral shear from impact, unit: kip,
   inputs: {E_c: calculated_impact_lateral_shear, E_R: rough_shear}, cases: *tenth,
   examples: [{source: The stated tenth, given: {E_R: 10 kip}, expect: 1.00 kip}]}

- {quantity: expected_impact_torque, title: Our torque from impact, unit: ft*kip,
   inputs: {E_c: calculated_impact_torque, E_R: rough_torque}, cases: *tenth,
   examples: [{source: The stated tenth, given: {E_R: 10 ft*kip}, expect: 1.00 ft*kip}]}

- {quantity: expected_impact_upward_acceleration, title: Our upward acceleration from impact, unit: g,
   inputs: {E_c: calculated_impact_upward_acceleration, E_R: gravity}, cases: *whole,
   examples: [{source: The stated estimate, given: {E_R: 10 g}, expect: 10.0 g}]}

- {quantity: expected_impact_downward_acceleration, title: Our downward acceleration from impact, unit: g,
   inputs: {E_c: calculated_impact_downward_acceleration, E_R: gravity}, cases: *tenth,
   examples: [{source: The stated tenth, given: {E_R: 10 g}, expect: 1.00 g}]}

- {quantity: expected_impact_lateral_acceleration, title: Our lateral acceleration from impact, unit: g,
   inputs: {E_c: calculated_impact_lateral_acceleration, E_R: gravity}, cases: *tenth,
   examples: [{source: The stated tenth, given: {E_R: 10 g}, expect: 1.00 g}]}

- {quantity: expected_impact_surge_acceleration, title: Our surge acceleration from impact, unit: g,
   inputs: {E_c: calculated_impact_surge_acceleration, E_R: gravity}, cases: *tenth,
   examples: [{source: The stated tenth, given: {E_R: 10 g}, expect: 1.00 g}]}
