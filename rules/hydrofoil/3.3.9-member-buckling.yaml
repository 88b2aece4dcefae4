# The elastic buckling of a whole member. mechanics-member-section.yaml has that of its walls.

- quantity: buckling_length
  title: Buckling length
  symbol: L_e
  unit: in
  inputs: {support: member.support, L: member.length, upright: is_upright, L_F: sway_buckling_length}
  cases:
    - {when: upright and L_F >= 0.65 * L, formula: L_F}
    - {when: not upright and support == 'cantilever', formula: 2 * L}
    - {when: not upright and support == 'pinned', formula: L}
    - {when: otherwise, formula: 0.65 * L, basis: assumed, reason: "Ideal fixed ends give 0.5; 0.65 is the customary allowance."}
  examples:
    - {source: "Euler, and the customary allowance for fixed ends", expect: [200.0 in, 100.0 in, 65.0 in],
       given: {support: [cantilever, pinned, fixed], L: 100 in}}
    - {source: "A frame that sways, and one that is held", expect: [110.0 in, 65.0 in],
       given: {upright: true, support: fixed, L: 100 in, L_F: [110 in, 50 in]}}

- quantity: sideways_buckling_load
  title: Euler's load for bending sideways
  symbol: P_c
  unit: kip
  inputs: {E: member.material.modulus, I_c: member_cross_inertia, L_e: buckling_length}
  formula: euler_load(E, I_c, L_e)
  examples:
    - {source: Euler, given: {E: 10000 ksi, I_c: 1 in^4, L_e: 100 in}, expect: 9.870 kip}

- quantity: member_torsional_rigidity
  title: Torsional rigidity
  symbol: GJ
  unit: kip*in^2
  inputs: {E: member.material.modulus, nu: member.material.poisson_ratio, J: member_torsion_constant}
  formula: modulus_of_rigidity(E, nu) * J
  examples:
    - {source: "G is 10,000 ksi", given: {E: 26000 ksi, nu: 0.3, J: 2 in^4}, expect: 20000 kip*in^2}

- quantity: tee_shear_centre
  title: Distance from a tee's centroid to its shear centre
  symbol: y_0
  unit: in
  range: positive
  inputs: {d: member.section.depth, t_f: member.section.flange_thickness, y_S: open.section_centroid}
  formula: d - t_f / 2 - y_S
  examples:
    - {source: The middle of the flange, given: {d: 5 in, t_f: 1 in, y_S: 3.25 in}, expect: 1.250 in}

- quantity: tee_twisting_load
  title: Load at which a tee would buckle by twisting alone
  symbol: P_T
  unit: kip
  inputs: {GJ: member_torsional_rigidity, <<: &polar {A: member_area, I: member_inertia, I_c: member_cross_inertia,
           y_0: tee_shear_centre}}
  formula: GJ / ((I + I_c) / A + y_0^2)
  examples:
    - {source: G J over the square of the polar radius, expect: 200.0 kip,
       given: {GJ: 1000 kip*in^2, A: 2 in^2, I: 6 in^4, I_c: 2 in^4, y_0: 1 in}}

- quantity: tee_buckling_load
  title: Load at which a tee bends sideways and twists
  symbol: P_F
  unit: kip
  note: Its shear centre is off its centroid, so the two modes combine at a load below either.
  inputs: {<<: *polar, P_c: sideways_buckling_load, P_T: tee_twisting_load}
  formula: 2 * P_c * P_T / (P_c + P_T + sqrt((P_c - P_T)^2 + 4 * P_c * P_T * y_0^2 / ((I + I_c) / A + y_0^2)))
  examples:
    - {source: Equal loads couple at 1 / (1 + y_0 / r_0) of either, expect: 60.00 kip,
       given: {A: 2 in^2, I: 4 in^4, I_c: 2 in^4, y_0: 1 in, P_c: 90 kip, P_T: 90 kip}}

- quantity: member_euler_stress
  title: Elastic buckling stress as a column
  symbol: sigma_E
  unit: ksi
  inputs: {form: member_form, E: member.material.modulus, I: member_inertia, A: member_area, L_e: buckling_length,
           P_c: sideways_buckling_load, P_F: tee_buckling_load}
  cases:
    - {when: form == 'tee', formula: "min(euler_load(E, I, L_e), P_F) / A"}
    - {when: otherwise, formula: "min(euler_load(E, I, L_e), P_c) / A"}
  examples:
    - {source: "Euler's 740.2 kip, or less if it twists", expect: [74.02 ksi, 50.00 ksi],
       given: {form: [box, tee], E: 30000 ksi, I: 100 in^4, L_e: 200 in, A: 10 in^2, P_c: 900 kip, P_F: 500 kip}}

- quantity: member_local_stress
  title: Elastic local or lateral buckling stress
  symbol: sigma_L
  unit: ksi
  range: positive
  note: >-
    Lateral-torsional buckling is taken under a uniform moment, with no help from warping. A tee has its stem in compression,
    and its depth for Wagner's constant, which is the safe side.
  inputs: {form: member_form, sigma_P: member_wall_stress, P_c: sideways_buckling_load, GJ: member_torsional_rigidity,
           SM: member_modulus, d: member.section.depth}
  cases:
    - {when: form == 'tube', formula: sigma_P}
    - {when: form == 'tee', formula: "min(sigma_P, (sqrt(P_c * GJ + (P_c * d / 2)^2) - P_c * d / 2) / SM)"}
    - {when: otherwise, formula: "min(sigma_P, sqrt(P_c * GJ) / SM)"}
  examples:
    - {source: Prandtl's 300 in kip; a tee's is the root of M^2 + 800 M = 90000, expect: [99.0 ksi, 30.0 ksi, 10.0 ksi],
       given: {form: [tube, flat-bar, tee], sigma_P: 99 ksi, P_c: 100 kip, GJ: 900 kip*in^2, SM: 10 in^3, d: 8 in}}
