- defaults: {clause: 130-2-q.1}

- quantity: live_shear_coefficient
  id: Q.1-20
  title: Influence coefficient for the shear at a support
  symbol: k_V
  range: {at_least: 0.5, at_most: 1, reason: The nearer support takes between half of the load and all of it.}
  inputs: {lambda: span_ratio}
  formula: 1 - 0.7321 * lambda^2 + 0.2990 * lambda^3
  examples:
    - {source: Appendix H, given: {lambda: 0.091}, expect: 0.99}
    - {source: "Three moments, the reaction beside the one loaded span of an endless beam", given: {lambda: 1}, expect: 0.567}

- quantity: live_shear
  id: Q.1-21
  title: Live load shear
  symbol: V_o
  unit: kip
  inputs: {k_V: live_shear_coefficient, P: patch_load, phi_1: patch_width_factor, phi_3: dual_patch_stiffener_factor}
  formula: k_V * P * phi_1 * phi_3
  examples:
    - {source: Appendix H, given: {k_V: 0.99, P: 15 kip, phi_1: 0.99, phi_3: 1.59}, expect: 23.4 kip}

- quantity: dead_shear
  id: Q.1-22
  title: Dead load shear
  symbol: V_D
  unit: kip
  inputs: {eta_z: vertical_factor, w_D: dead_load, L_S: deck.stiffener.span}
  formula: eta_z * w_D * L_S / 2
  examples:
    - {source: Appendix H, given: {eta_z: 2.0, w_D: 0.0081 kip/in, L_S: 120 in}, expect: 0.97 kip}

- quantity: stiffener_shear
  id: Q.1-23
  title: Greatest shear force in the stiffener
  symbol: V_S
  unit: kip
  inputs: {V_o: live_shear, V_D: dead_shear}
  formula: V_o + V_D
  examples:
    - {source: Appendix H, given: {V_o: 23.4 kip, V_D: 0.97 kip}, expect: 24.4 kip}

- quantity: stiffener_shear_stress
  id: Q.1-24
  title: Stiffener shear stress
  symbol: f_SV
  unit: ksi
  inputs: {V_S: stiffener_shear, A_S: stiffener.shear_area}
  formula: V_S / A_S
  examples:
    - {source: Appendix H, given: {V_S: 24.4 kip, A_S: 3.21 in^2}, expect: 7.6 ksi}

- quantity: required_shear_area
  id: Q.1-25
  title: Required shear area
  symbol: A_REQD
  unit: in^2
  inputs: {V_S: stiffener_shear, sigma_SV: allowable_shear_stress}
  formula: V_S / sigma_SV
  examples:
    - {source: Appendix H, given: {V_S: 29.8 kip, sigma_SV: 16.8 ksi}, expect: 1.77 in^2}
