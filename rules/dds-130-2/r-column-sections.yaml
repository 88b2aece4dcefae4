- defaults: {clause: 130-2-r}

- use: data
  as: stanchion_shape
  title: stanchion
  with: {section: deck.stanchion.section}

- quantity: stanchion_area
  title: Area of the stanchion
  symbol: A_C
  unit: in^2
  inputs: {D: deck.stanchion.tube.diameter, B: deck.stanchion.tube.width, t_T: deck.stanchion.tube.wall_thickness,
           A: stanchion_shape.section_area}
  cases:
    - {when: given(D), formula: "round_tube_area(D, t_T)"}
    - {when: not given(D) and given(B), formula: "rectangular_tube_area(B, B, t_T)"}
    - {when: not given(D) and not given(B), formula: A}
  examples:
    - {source: "6 in standard pipe, at its nominal wall", given: {D: 6.625 in, t_T: 0.28 in}, expect: 5.58 in^2}
    - {source: 6^2 - 5^2, given: {B: 6 in, t_T: 0.5 in}, expect: 11.00 in^2}

- quantity: stanchion_inertia
  title: Least moment of inertia of the stanchion
  symbol: I_C
  unit: in^4
  inputs: {D: deck.stanchion.tube.diameter, B: deck.stanchion.tube.width, t_T: deck.stanchion.tube.wall_thickness,
           I_0: stanchion_shape.section_inertia, shape: deck.stanchion.section.shape, d: deck.stanchion.section.depth,
           t_w: deck.stanchion.section.web_thickness, b_f: deck.stanchion.section.flange_width,
           t_f: deck.stanchion.section.flange_thickness, I_c: stanchion_shape.box_cross_inertia}
  cases:
    - {when: given(D), formula: "round_tube_inertia(D, t_T)"}
    - {when: not given(D) and given(B), formula: "rectangular_tube_inertia(B, B, t_T)"}
    - when: not given(D) and not given(B) and shape == 'wide-flange'
      formula: min(I_0, wide_flange_cross_inertia(d, t_w, b_f, t_f))
    - {when: not given(D) and not given(B) and shape == 'box', formula: "min(I_0, I_c)"}
  limits: &symmetric
    - require: given(D) or given(B) or shape in ('wide-flange', 'box')
      message: A stanchion must be a tube or a wide-flange shape; a tee, angle or flat bar may buckle by twisting
  examples:
    - {source: "6 in standard pipe, at its nominal wall", given: {D: 6.625 in, t_T: 0.28 in}, expect: 28.1 in^4}
    - {source: (6^4 - 5^4) / 12, given: {B: 6 in, t_T: 0.5 in}, expect: 55.92 in^4}
    - {source: AISC, given: {section: W8x31}, expect: 37.1 in^4}
    - {source: AISC, given: {section: HSS8x4x1/4}, expect: 14.4 in^4}
    - {source: A tee may twist, given: {section: WT6x15}, expect: out-of-range}
    - source: "A 10 by 6 rectangle less two notches of 6 by 1: 180 - 2 (0.5 + 6 x 2.5^2)"
      given: {shape: wide-flange, d: 10 in, t_w: 4 in, b_f: 6 in, t_f: 2 in}
      expect: 104.0 in^4

- quantity: stanchion_local_stress
  title: Elastic buckling stress of the stanchion's wall
  symbol: sigma_L
  unit: ksi
  range: positive
  basis: derived
  reason: >-
    DDS 100-4 is not available. A web or wall is a long plate with supported edges (k = 4), and a flange one with a free
    edge (k = 0.425). A round tube is given a fifth of its classical buckling stress, for its imperfections.
  inputs: {D: deck.stanchion.tube.diameter, B: deck.stanchion.tube.width, t_T: deck.stanchion.tube.wall_thickness,
           shape: deck.stanchion.section.shape, d: deck.stanchion.section.depth, t_w: deck.stanchion.section.web_thickness,
           b_f: deck.stanchion.section.flange_width, t_f: deck.stanchion.section.flange_thickness,
           E: deck.stanchion.material.modulus, nu: deck.stanchion.material.poisson_ratio}
  cases:
    - {when: given(D), formula: "0.2 * tube_wall_buckling(E, nu, t_T, D - t_T)"}
    - {when: not given(D) and given(B), formula: "plate_buckling(4, E, nu, t_T, B - t_T)"}
    - when: not given(D) and not given(B) and shape == 'wide-flange'
      formula: min(plate_buckling(4, E, nu, t_w, d - t_f), plate_buckling(0.425, E, nu, t_f, b_f / 2))
    - when: not given(D) and not given(B) and shape == 'box'
      formula: min(plate_buckling(4, E, nu, t_w, d - t_f), plate_buckling(4, E, nu, t_f, b_f - t_w))
  limits: *symmetric
  examples:
    - {source: "A fifth of 0.605 E t / R", given: {D: 10.1 in, t_T: 0.1 in, E: 30000 ksi, nu: 0.3}, expect: 72.6 ksi}
    - {source: "3.615 E (t/b)^2", given: {B: 10.1 in, t_T: 0.1 in, E: 30000 ksi, nu: 0.3}, expect: 10.85 ksi}
    - source: "A box's web: 3.615 E (t/b)^2"
      given: {shape: box, d: 20.5 in, t_w: 0.2 in, b_f: 6 in, t_f: 0.5 in, E: 30000 ksi, nu: 0.3}
      expect: 10.85 ksi
    - source: "A box's flange: 3.615 E (t/b)^2"
      given: {shape: box, d: 6 in, t_w: 0.5 in, b_f: 20.5 in, t_f: 0.2 in, E: 30000 ksi, nu: 0.3}
      expect: 10.85 ksi
    - source: "The flange: 0.3841 E (t/b)^2"
      given: {shape: wide-flange, d: 8 in, t_w: 0.4 in, b_f: 10 in, t_f: 0.25 in, E: 30000 ksi, nu: 0.3}
      expect: 28.81 ksi
    - source: "The web: 3.615 E (t/b)^2"
      given: {shape: wide-flange, d: 20.5 in, t_w: 0.2 in, b_f: 6 in, t_f: 0.5 in, E: 30000 ksi, nu: 0.3}
      expect: 10.85 ksi

- quantity: stanchion_elastic_stress
  title: Elastic buckling stress of the stanchion
  symbol: sigma_e
  unit: ksi
  inputs: {sigma_E: stanchion.euler_stress, sigma_L: stanchion_local_stress}
  formula: min(sigma_E, sigma_L)
  examples:
    - {source: The lower mode, given: {sigma_E: 90 ksi, sigma_L: 40 ksi}, expect: 40 ksi}

- quantity: bulkhead_breadth
  id: O.3-1
  title: Effective breadth of plating on the bulkhead stiffener
  symbol: b_e
  unit: in
  clause: 130-2-o.3
  inputs: {t: deck.bulkhead_stiffener.plate.thickness, E: deck.bulkhead_stiffener.plate.material.modulus,
           F_y: deck.bulkhead_stiffener.plate.material.yield_strength, L_C: deck.bulkhead_stiffener.length,
           b_C: deck.bulkhead_stiffener.spacing, E_C: deck.bulkhead_stiffener.material.modulus}
  formula: min(2 * t * sqrt(E / F_y), L_C / 3, b_C)
  limits:
    - require: 0.9 <= E_C / E <= 1.1
      message: "The method takes a bulkhead and its stiffener to be of one metal: their moduli must agree within 10 %"
  examples:
    - {source: "O.3-1: 60 t", given: {t: 0.25 in, E: 30600 ksi, F_y: 34 ksi, E_C: 30600 ksi, L_C: 8 ft, b_C: 24 in}, expect: 15.00 in}
    - {source: "O.3-1: a third of the span", given: {t: 0.5 in, E: 30600 ksi, F_y: 34 ksi, E_C: 30600 ksi, L_C: 5 ft,
       b_C: 24 in}, expect: 20.0 in}

- use: data
  as: bulkhead
  title: bulkhead stiffener
  with: {section: deck.bulkhead_stiffener.section, plating_breadth: bulkhead_breadth,
         plating_thickness: deck.bulkhead_stiffener.plate.thickness}

- quantity: bulkhead_strength
  title: Lesser yield strength of the bulkhead and its stiffener
  symbol: F_yc
  unit: ksi
  inputs: {F_yp: deck.bulkhead_stiffener.plate.material.yield_strength, F_ys: deck.bulkhead_stiffener.material.yield_strength}
  formula: min(F_yp, F_ys)
  examples:
    - {source: The weaker governs, given: {F_yp: 34 ksi, F_ys: 51 ksi}, expect: 34 ksi}
