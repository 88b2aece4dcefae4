# The local buckling of one stiffener, beam or girder. DDS 130-2 has no such check, and sends all buckling to DDS 100-4.
# These are ours. members.yaml binds them to each member.

- input: decks
  fields:
    local_buckling_share:
      type: number
      symbol: k_l
      title: Allowable share of a local buckling stress
      note: For webs, flanges, tripping, and the checks under the hull's stress that DDS 130-2 does not have.
      above: 0
      at_most: 1
      default: 1
      basis: derived
      reason: >-
        As in IACS UR S11.5, the stress may reach the buckling stress. If the ship specification asks for more, give the
        deck's local_buckling_share.

- parameter: framing_member
  title: Member
  fields:
    modulus: {unit: ksi, symbol: E, title: Modulus of elasticity, above: 0}
    yield_strength: {unit: ksi, symbol: F_y, above: 0}
    span: {unit: in, symbol: L, above: 0}
    unbraced_length: {unit: in, symbol: L_0, above: 0}
    web_stiffener_spacing: {unit: in, symbol: a_0, above: 0}
    restraint: {unit: kip, symbol: C_d, title: Stiffness with which the deck holds the toe from turning, at_least: 0}
    crossed_every: {unit: in, symbol: s_x, title: Spacing of the members that cross it, above: 0}
    primary_stress: {unit: ksi, symbol: sigma_P, at_least: 0, default: 0 ksi}
    hogging_moment: {unit: in*kip, symbol: M_hog, at_least: 0}
    sagging_moment: {unit: in*kip, symbol: M_sag, at_least: 0}
    shear_stress: {unit: ksi, symbol: f_V, at_least: 0}
    uplift_moment: {unit: in*kip, symbol: M_U, title: Moment under a tiedown or probe, at_least: 0, default: 0 in*kip}
    uplift_shear: {unit: ksi, symbol: f_UV, title: Shear stress under a tiedown or probe, at_least: 0, default: 0 ksi}
    wheel_load: {unit: kip, symbol: P_W, at_least: 0}
    wheel_length: {unit: in, symbol: s_W, title: Length of the patch along the member, above: 0}

- quantity: greatest_member_hogging
  title: Greatest hogging moment, from the gears or a pull
  symbol: M_H
  unit: in*kip
  inputs: {M_G: framing_member.hogging_moment, M_U: framing_member.uplift_moment}
  formula: max(M_G, M_U)
  examples:
    - {source: The greater, given: {M_G: 200 in*kip, M_U: 300 in*kip}, expect: 300 in*kip}

- quantity: greatest_member_shear
  title: Greatest shear stress, from the gears or a pull
  symbol: f_W
  unit: ksi
  inputs: {f_G: framing_member.shear_stress, f_UV: framing_member.uplift_shear}
  formula: max(f_G, f_UV)
  examples:
    - {source: The greater, given: {f_G: 8 ksi, f_UV: 3 ksi}, expect: 8.0 ksi}

- quantity: clear_web_height
  title: Clear height of the web
  symbol: h_w
  unit: in
  range: positive
  inputs: {shape: section.shape, d: section.depth, t_f: section.flange_thickness}
  cases:
    - {when: shape == 'flat-bar', formula: d}
    - {when: "shape in ('tee', 'angle')", formula: d - t_f}
    - {when: "shape in ('wide-flange', 'box')", formula: d - 2 * t_f}
  examples:
    - {source: As named, given: {section: T 400x8/150x12}, expect: 400.0 mm}
    - {source: Arithmetic, given: {shape: box, d: 8 in, t_f: 0.25 in}, expect: 7.50 in}

- quantity: web_panel_length
  title: Length of the web panel
  symbol: a
  unit: in
  range: positive
  inputs: {L: framing_member.span, a_0: framing_member.web_stiffener_spacing}
  cases:
    - {when: given(a_0), formula: "min(a_0, L)"}
    - {when: not given(a_0), formula: L}
  examples:
    - {source: The stiffeners' spacing, given: {L: 240 in, a_0: 30 in}, expect: 30.0 in}

- quantity: flange_support
  title: Share of a full support that the flange gives the web
  symbol: k_f
  range: {at_least: 0, at_most: 1}
  basis: derived
  reason: >-
    A narrow flange or a bulb bends sideways with the web. The share is fitted to Ritz solutions for a web three depths
    long, in shear with an elastic edge. Longer waves are a form of tripping, which is checked apart.
  inputs: {shape: section.shape, h_w: clear_web_height, t_w: section.web_thickness, b_f: section.flange_width,
           t_f: section.flange_thickness}
  cases:
    - {when: shape == 'flat-bar', formula: 0}
    - {when: shape == 'box', formula: 1}
    - {when: "shape in ('tee', 'angle', 'wide-flange')", formula: "min(1, sqrt(t_f * b_f^3 / (90 * h_w * t_w^3)))"}
  examples:
    - {source: A rolled tee, given: {section: W12x30 I-T}, expect: 1.000}

- quantity: web_shear_coefficient
  title: Buckling coefficient of the web in shear
  symbol: k_s
  range: positive
  inputs: {k_f: flange_support, h_w: clear_web_height, a: web_panel_length}
  cases:
    - {when: k_f >= 1 and a >= h_w, formula: "plate_shear_coefficient(h_w, a)"}
    - {when: k_f >= 1 and a < h_w, formula: "plate_shear_coefficient(a, h_w) * (h_w / a)^2"}
    - {when: k_f < 1, formula: "k_f * plate_shear_coefficient(h_w, a) + (1 - k_f) * free_edge_shear_coefficient(h_w, a)"}
  examples:
    - {source: UR S11.5, given: {k_f: 1, h_w: 800 mm, a: 2400 mm}, expect: 5.784}
    - {source: "UR S11.5: 6.34 on the short side", given: {k_f: 1, h_w: 800 mm, a: 400 mm}, expect: 25.36}
    - {source: A Ritz solution with the flange's inertia 10 D h, given: {k_f: 0.349, h_w: 10 in, a: 30 in}, expect: 2.94,
       tolerance: 10%}

- quantity: web_shear_elastic_stress
  title: Elastic buckling stress of the web in shear
  symbol: tau_e
  unit: ksi
  range: positive
  note: Poisson's ratio is 0.3 for every metal, as in IACS UR S11.5.
  inputs: {k_s: web_shear_coefficient, <<: &web {E: framing_member.modulus, t_w: section.web_thickness, h_w: clear_web_height}}
  formula: plate_buckling(k_s, E, 0.3, t_w, h_w)
  examples:
    - {source: "The classical k of 5.784, worked apart", given: {k_s: 5.784, E: 206000 MPa, t_w: 12 mm, h_w: 800 mm},
       expect: 242.3 MPa}

- quantity: web_shear_strength
  title: Buckling stress of the web in shear
  symbol: tau_cr
  unit: ksi
  range: {above: 0, at_most: F_y / sqrt(3), reason: Nothing buckles above its yield strength.}
  inputs: {tau_e: web_shear_elastic_stress, F_y: framing_member.yield_strength}
  formula: johnson(tau_e, F_y / sqrt(3))
  examples:
    - {source: "UR S11.5, worked apart", given: {tau_e: 241.3 MPa, F_y: 315 MPa}, expect: 147.6 MPa}

- quantity: web_shear_usage
  title: Share of the web's buckling strength in shear used
  symbol: U_V
  inputs: {f_V: greatest_member_shear, tau_cr: web_shear_strength}
  formula: f_V / tau_cr
  examples:
    - {source: Arithmetic, given: {f_V: 9 ksi, tau_cr: 12 ksi}, expect: 0.750}

- for_each: [load, words, symbol, k, source, given, expect]
  rows:
    - [compression, even compression, sigma_eu, 4, "Bryan: 3.615 E", {E: 206000 MPa, t_w: 8 mm, h_w: 400 mm}, 297.9 MPa]
    - [bending, pure bending, sigma_eb, 23.9, The classical 21.6 E, {E: 30000 ksi, t_w: 0.1 in, h_w: 20 in}, 16.20 ksi]
  entries:
    - quantity: web_<load>_elastic_stress
      title: Elastic buckling stress of the web in <words>
      symbol: <symbol>
      unit: ksi
      range: positive
      basis: derived
      reason: The web is a long plate, supported by the plating and the flange, and free to turn on both.
      inputs: *web
      formula: plate_buckling(<k>, E, 0.3, t_w, h_w)
      examples:
        - {source: <source> (t / b)^2, given: <given>, expect: <expect>}

# Each elastic stress is lowered toward the yield strength by Johnson's parabola.
- for_each: [part, title, strength, elastic]
  rows:
    - [web_compression, the web in even compression, sigma_cu, sigma_eu]
    - [web_bending, the web in pure bending, sigma_cb, sigma_eb]
    - [flange, the flange or outstand, sigma_cF, sigma_eF]
  entries:
    - quantity: <part>_strength
      title: Buckling stress of <title>
      symbol: <strength>
      unit: ksi
      range: {above: 0, at_most: F_y, reason: Nothing buckles above its yield strength.}
      inputs: {<elastic>: <part>_elastic_stress, F_y: framing_member.yield_strength}
      formula: johnson(<elastic>, F_y)
      examples:
        - {source: Three quarters of yield, given: {<elastic>: 34 ksi, F_y: 34 ksi}, expect: 25.50 ksi}

- quantity: web_offset
  title: Middle of the web, from the neutral axis toward the flange
  symbol: e_w
  unit: in
  range: any
  inputs: {shape: section.shape, t: plating_thickness, d: section.depth, h_w: clear_web_height, y_N: neutral_axis}
  cases:
    - {when: "shape in ('tee', 'angle', 'flat-bar')", formula: t + h_w / 2 - y_N}
    - {when: "shape in ('wide-flange', 'box')", formula: t + d / 2 - y_N}
  examples:
    - {source: Arithmetic, given: {shape: tee, t: 0.5 in, h_w: 12 in, y_N: 2.5 in}, expect: 4.00 in}

- quantity: web_compression
  title: Compression at the middle of the web
  symbol: f_u
  unit: ksi
  inputs: {sigma_P: framing_member.primary_stress, <<: &moments {M_hog: greatest_member_hogging,
           M_sag: framing_member.sagging_moment, I: inertia}, e_w: web_offset}
  cases:
    - {when: e_w >= 0, formula: sigma_P + M_hog * e_w / I}
    - {when: e_w < 0, formula: sigma_P - M_sag * e_w / I}
  examples:
    - {source: M y / I, given: {sigma_P: 2 ksi, M_hog: 500 in*kip, e_w: 4 in, I: 400 in^4}, expect: 7.00 ksi}
    - {source: M y / I, given: {sigma_P: 2 ksi, M_sag: 800 in*kip, e_w: -1 in, I: 400 in^4}, expect: 4.00 ksi}

- quantity: web_bending
  title: Bending stress at the edges of the web, less that at its middle
  symbol: f_b
  unit: ksi
  inputs: {<<: *moments, h_w: clear_web_height}
  formula: max(M_hog, M_sag) * (h_w / (2 * I))
  examples:
    - {source: M y / I, given: {M_hog: 500 in*kip, M_sag: 800 in*kip, h_w: 12 in, I: 400 in^4}, expect: 12.00 ksi}

- quantity: web_bending_usage
  title: Share of the web's buckling strength used by all its stresses
  symbol: U_B
  range: not-negative
  basis: derived
  reason: >-
    The classical interaction of even compression, bending and shear, each at its greatest anywhere along the member.
    Shear is taken over its elastic buckling stress, since its yield has a check of its own.
  inputs: {shape: section.shape, f_u: web_compression, sigma_cu: web_compression_strength, f_b: web_bending,
           sigma_cb: web_bending_strength, f_V: greatest_member_shear, tau_e: web_shear_elastic_stress}
  applies: shape != 'flat-bar'
  otherwise: A flat bar in bending is checked as an outstand
  formula: plate_interaction(f_u / sigma_cu, f_b / sigma_cb, f_V / tau_e)
  examples:
    - source: "1/2 + (1/2)^2 + (1/2)^2 is 1"
      given: {shape: tee, f_u: 10 ksi, sigma_cu: 20 ksi, f_b: 15 ksi, sigma_cb: 30 ksi, f_V: 8 ksi, tau_e: 16 ksi}
      expect: 1.000

- quantity: toe_torsion_constant
  title: Torsion constant
  symbol: I_t
  unit: in^4
  inputs: &open {shape: section.shape, h_w: clear_web_height, t_w: section.web_thickness, b_f: section.flange_width,
                 t_f: section.flange_thickness}
  applies: &is_open shape != 'box'
  otherwise: &closed A closed section does not trip
  cases:
    - {when: shape == 'flat-bar', formula: h_w * t_w^3 / 3}
    - when: shape in ('tee', 'angle', 'wide-flange')
      formula: h_w * t_w^3 / 3 + strip_torsion_constant(max(b_f, t_f), min(b_f, t_f))
  examples:
    - {source: "UR S11.5, worked apart", given: {section: T 400x8/150x12}, expect: 15.03 cm^4}

- quantity: tripping_polar_moment
  title: Polar moment about the toe
  symbol: I_p
  unit: in^4
  note: IACS UR S11.5 leaves out the spread of the flange, which is counted here.
  inputs: *open
  applies: *is_open
  otherwise: *closed
  cases:
    - {when: shape == 'flat-bar', formula: "web_polar_moment(h_w, t_w)"}
    - {when: shape == 'angle', formula: "angle_polar_moment(h_w, t_w, b_f, t_f)"}
    - {when: "shape in ('tee', 'wide-flange')", formula: "tee_polar_moment(h_w, t_w, b_f, t_f)"}
  examples:
    - {source: "UR S11.5's 45,867, and 337.5 for the flange's spread", given: {section: T 400x8/150x12}, expect: 46204 cm^4}

- quantity: toe_warping_constant
  title: Warping constant about the toe
  symbol: I_w
  unit: in^6
  range: positive
  note: For an angle with a heavy flange, IACS UR S11.5 gives more than shell models bear out.
  inputs: *open
  applies: *is_open
  otherwise: *closed
  cases:
    - {when: shape == 'flat-bar', formula: "bar_warping_constant(h_w, t_w)"}
    - when: shape == 'angle'
      formula: min(angle_warping_constant(h_w, t_w, b_f, t_f), plated_angle_warping_constant(h_w, t_w, b_f, t_f))
    - {when: "shape in ('tee', 'wide-flange')", formula: "tee_warping_constant(h_w, b_f, t_f)"}
  examples:
    - {source: "UR S11.5, worked apart", given: {section: T 400x8/150x12}, expect: 540000 cm^6}

- quantity: tripping_length
  title: Unbraced length
  symbol: L_b
  unit: in
  range: positive
  inputs: {L: framing_member.span, L_0: framing_member.unbraced_length}
  cases:
    - {when: given(L_0), formula: "min(L_0, L)"}
    - {when: not given(L_0), formula: L}
  examples:
    - {source: Between brackets, given: {L: 240 in, L_0: 80 in}, expect: 80.0 in}

- quantity: tripping_restraint
  title: Restraint against tripping
  symbol: C
  unit: kip
  basis: derived
  reason: The deck and the web's own bending are two springs in series, as in IACS UR S11.5.
  inputs: {C_d: framing_member.restraint, <<: *web}
  formula: C_d / (1 + C_d / web_restraint(E, h_w, t_w))
  examples:
    - {source: "UR S11.5, worked apart", given: {C_d: 59.45 kN, E: 206000 MPa, t_w: 8 mm, h_w: 400 mm}, expect: 31.3 kN}

- quantity: restraint_ratio
  title: Restraint against tripping, over the section's own stiffness
  symbol: K
  inputs: {C: tripping_restraint, L_b: tripping_length, E: framing_member.modulus, I_w: toe_warping_constant}
  formula: tripping_restraint_ratio(C, L_b, E, I_w)
  examples:
    - {source: "UR S11.5, worked apart", given: {C: 31.3 kN, L_b: 2.4 m, E: 206000 MPa, I_w: 540000 cm^6}, expect: 0.0958}

- quantity: half_waves
  title: Half waves in which it trips
  symbol: m
  inputs: {K: restraint_ratio}
  formula: tripping_half_waves(K)
  examples:
    - {source: UR S11.5, given: {K: 37}, expect: 3.0}

- quantity: web_plate_stiffness
  title: Plate stiffness of the web, over its height
  symbol: C_0
  unit: kip
  range: positive
  inputs: *web
  formula: E * t_w^3 / (10.92 * h_w)
  examples:
    - {source: D / h, given: {E: 10920 ksi, t_w: 0.2 in, h_w: 10 in}, expect: 0.800 kip}

- quantity: distorted_half_waves
  title: Half waves in which a flange that does not twist moves sideways
  symbol: m_D
  range: {at_least: 1}
  inputs: {C_0: web_plate_stiffness, C_d: framing_member.restraint, L_b: tripping_length, E: framing_member.modulus,
           I_w: toe_warping_constant}
  formula: tripping_half_waves(tripping_restraint_ratio(12 * C_0 * (C_d + C_0) / (C_d + 4 * C_0), L_b, E, I_w))

- quantity: flange_torsion_constant
  title: Torsion constant of the flange
  symbol: I_tf
  unit: in^4
  range: positive
  inputs: {b_f: section.flange_width, t_f: section.flange_thickness}
  formula: strip_torsion_constant(max(b_f, t_f), min(b_f, t_f))
  examples:
    - {source: "Saint-Venant: 0.281 b t^3 at 4 to 1", given: {b_f: 4 in, t_f: 1 in}, expect: 1.12 in^4}

- quantity: distorted_tripping_stress
  title: Elastic tripping stress with the web bending
  symbol: sigma_D
  unit: ksi
  range: positive
  note: The least lies between the waves of a flange that twists freely and of one that does not. The web's own torsion is added.
  inputs: {<<: *web, I_w: toe_warping_constant, I_p: tripping_polar_moment, I_tf: flange_torsion_constant,
           C_0: web_plate_stiffness, C_d: framing_member.restraint, L_b: tripping_length, m: half_waves,
           m_D: distorted_half_waves}
  formula: >-
    min(distortional_stress(E, I_w, I_p, I_tf, C_0, C_d, L_b / m), distortional_stress(E, I_w, I_p, I_tf, C_0, C_d, L_b / m_D),
    distortional_stress(E, I_w, I_p, I_tf, C_0, C_d, L_b / ceil((m + m_D) / 2))) + 0.385 * E * h_w * t_w^3 / (3 * I_p)

- quantity: restrained_tripping_stress
  title: Elastic tripping stress over the unbraced length
  symbol: sigma_Tr
  unit: ksi
  range: positive
  inputs: {E: framing_member.modulus, I_w: toe_warping_constant, I_p: tripping_polar_moment, I_t: toe_torsion_constant,
           L_b: tripping_length, K: restraint_ratio, m: half_waves, shape: section.shape, sigma_D: distorted_tripping_stress}
  note: IACS UR S11.5 takes the flange to twist with the web, which a thin web cannot make a thick flange do.
  cases:
    - {when: shape == 'flat-bar', formula: "tripping_stress(E, I_w, I_p, I_t, L_b, K, m)"}
    - {when: shape != 'flat-bar', formula: "min(tripping_stress(E, I_w, I_p, I_t, L_b, K, m), sigma_D)"}
  examples:
    - source: "UR S11.5, worked apart"
      given: {section: T 400x8/150x12, E: 206000 MPa, I_p: 45867 cm^4, L_b: 2.4 m, C: 31.3 kN, C_d: 59.45 kN}
      expect: 481.4 MPa

- quantity: tripping_between_crossings
  title: Elastic tripping stress between two members that cross it
  symbol: sigma_Tx
  unit: ksi
  range: positive
  inputs: {E: framing_member.modulus, I_w: toe_warping_constant, I_p: tripping_polar_moment, I_t: toe_torsion_constant,
           s_x: framing_member.crossed_every, L_b: tripping_length}
  formula: warping_tripping_stress(E, I_w, I_p, min(s_x, L_b)) + 0.385 * E * I_t / I_p
  examples:
    - {source: A long flat bar twists at G (t / h)^2, expect: 25.0 ksi, tolerance: 0.2%,
       given: {shape: flat-bar, depth: 5 in, web_thickness: 0.25 in, E: 26000 ksi, s_x: 1000 in, L_b: 1000 in}}

- quantity: tripping_elastic_stress
  title: Elastic tripping stress
  symbol: sigma_T
  unit: ksi
  note: A member that others cross may also trip between two of them, where they give it no restraint.
  inputs: {sigma_Tr: restrained_tripping_stress, sigma_Tx: tripping_between_crossings}
  formula: min(sigma_Tr, sigma_Tx)
  examples:
    - {source: The lesser, given: {sigma_Tr: 50 ksi, sigma_Tx: 40 ksi}, expect: 40.0 ksi}

- quantity: bowing_ratio
  title: Work of even compression as an angle bows, over that as it turns
  symbol: r_e
  range: not-negative
  basis: derived
  reason: >-
    An angle cannot turn about its toe without bowing out of the plating's plane, and takes its plating with it. The
    primary stress does work on that too.
  inputs: {A_T: plated_area, I_p: tripping_polar_moment, h_w: clear_web_height, t_w: section.web_thickness,
           b_f: section.flange_width, t_f: section.flange_thickness}
  formula: A_T / I_p * (b_f / 2 / (1 + h_w * t_w / (3 * b_f * t_f)))^2
  examples:
    - source: Even walls bow by 3/8 of the flange's width for each radian
      given: {A_T: 20 in^2, I_p: 90 in^4, h_w: 8 in, t_w: 0.5 in, b_f: 8 in, t_f: 0.5 in}
      expect: 2.000

- quantity: even_share
  title: Share of the flange's compression that is even over the section
  symbol: k_P
  range: {at_least: 0, at_most: 1}
  inputs: {sigma_P: framing_member.primary_stress, f_F: flange_compression}
  cases:
    - {when: sigma_P > 0, formula: sigma_P / (sigma_P + f_F)}
    - {when: otherwise, formula: 0}
  examples:
    - {source: Arithmetic, given: {sigma_P: 5 ksi, f_F: 15 ksi}, expect: 0.250}

- quantity: bowing_stress
  title: Euler stress over the unbraced length
  symbol: sigma_E
  unit: ksi
  range: positive
  inputs: {E: framing_member.modulus, I: inertia, A_T: plated_area, A_S: shear_area, L_b: tripping_length}
  formula: euler_load(E, I, L_b) / (A_T * engesser_factor(I, A_S, L_b))
  examples:
    - source: "Euler's 28.62 ksi at L / r = 100, in series with G A_S / A of 278.8 ksi"
      given: {E: 29000 ksi, I: 160 in^4, A_T: 40 in^2, L_b: 200 in, A_S: 1 in^2}
      expect: 25.96 ksi

- quantity: bowed_tripping_stress
  title: Elastic stress at which an angle trips and bows together
  symbol: sigma_TE
  unit: ksi
  range: positive
  basis: derived
  reason: >-
    The lesser root of the equation of flexural-torsional buckling,
    (sigma_T - sigma) (sigma_E - k_P sigma) = k_P r_e sigma_E sigma.
  inputs: {sigma_T: tripping_elastic_stress, sigma_E: bowing_stress, r_e: bowing_ratio, k_P: even_share}
  formula: >-
    2 * sigma_T / (1 + k_P * (r_e + sigma_T / sigma_E)
    + sqrt((1 + k_P * (r_e - sigma_T / sigma_E))^2 + 4 * k_P^2 * r_e * sigma_T / sigma_E))
  examples:
    - {source: "(30 - 15) (60 - 15) = 0.75 x 60 x 15", given: {sigma_T: 30 ksi, sigma_E: 60 ksi, r_e: 0.75, k_P: 1},
       expect: 15.00 ksi}
    - {source: "(30 - 20) (20 - 10) = 0.25 x 20 x 20", given: {sigma_T: 30 ksi, sigma_E: 20 ksi, r_e: 0.5, k_P: 0.5},
       expect: 20.00 ksi}
    - {source: Bending alone, given: {sigma_T: 30 ksi, sigma_E: 20 ksi, r_e: 1, k_P: 0}, expect: 30.00 ksi}

- quantity: tripping_strength
  title: Tripping stress
  symbol: sigma_cT
  unit: ksi
  range: {above: 0, at_most: F_y, reason: Nothing buckles above its yield strength.}
  inputs: {sigma_T: tripping_elastic_stress, F_y: framing_member.yield_strength, shape: section.shape,
           sigma_TE: bowed_tripping_stress}
  cases:
    - {when: given(shape) and shape == 'angle', formula: "johnson(sigma_TE, F_y)"}
    - {when: otherwise, formula: "johnson(sigma_T, F_y)"}
  examples:
    - {source: "UR S11.5, worked apart", given: {sigma_T: 481.4 MPa, F_y: 315 MPa}, expect: 263.5 MPa}
    - {source: Elastic, given: {shape: angle, sigma_TE: 10 ksi, F_y: 34 ksi}, expect: 10.0 ksi}

- quantity: flange_compression
  title: Compression in the flange or free edge from hogging
  symbol: f_F
  unit: ksi
  inputs: {M_hog: greatest_member_hogging, SM_F: flange_modulus}
  formula: M_hog / SM_F
  examples:
    - {source: Arithmetic, given: {M_hog: 695 in*kip, SM_F: 69.5 in^3}, expect: 10.00 ksi}

- quantity: tripping_usage
  title: Share of the tripping stress used
  symbol: U_T
  basis: derived
  reason: >-
    IACS UR S11.5 asks for 1.1 times the hull girder's stress. The bending stress is taken as even along the span at its
    greatest value, which errs on the safe side, and takes no such factor.
  inputs: {shape: section.shape, f_F: flange_compression, sigma_P: framing_member.primary_stress, sigma_cT: tripping_strength}
  applies: *is_open
  otherwise: *closed
  formula: (f_F + 1.1 * sigma_P) / sigma_cT
  examples:
    - {source: Arithmetic, given: {shape: tee, f_F: 9 ksi, sigma_P: 10 ksi, sigma_cT: 25 ksi}, expect: 0.800}

- quantity: flange_elastic_stress
  title: Elastic buckling stress of the flange or outstand
  symbol: sigma_eF
  unit: ksi
  range: positive
  basis: derived
  reason: >-
    A flange is a long plate that is free to turn on the web, with k = 0.425 for an outstand (IACS UR S35, Table 3) and 4
    between the webs of a box. A flat bar is an outstand that the deck restrains, and so buckles at its tripping stress.
  inputs: {shape: section.shape, E: framing_member.modulus, t_w: section.web_thickness, b_f: section.flange_width,
           t_f: section.flange_thickness, sigma_T: tripping_elastic_stress}
  cases:
    - {when: "shape in ('tee', 'wide-flange')", formula: "plate_buckling(0.425, E, 0.3, t_f, b_f / 2)"}
    - {when: shape == 'angle', formula: "plate_buckling(0.425, E, 0.3, t_f, b_f - t_w / 2)"}
    - {when: shape == 'box', formula: "plate_buckling(4, E, 0.3, t_f, b_f - t_w)"}
    - {when: shape == 'flat-bar', formula: sigma_T}
  examples:
    - {source: A long outstand twists at G (t / b)^2, expect: 25.0 ksi,
       given: {shape: tee, E: 26000 ksi, b_f: 10 in, t_f: 0.25 in}}
    - {source: A long outstand twists at G (t / b)^2, expect: 25.0 ksi,
       given: {shape: angle, E: 26000 ksi, b_f: 5.25 in, t_w: 0.5 in, t_f: 0.25 in}}
    - {source: "Bryan: 3.615 E (t / b)^2", expect: 37.6 ksi,
       given: {shape: box, E: 26000 ksi, b_f: 10.5 in, t_w: 0.5 in, t_f: 0.2 in}}

- quantity: flange_usage
  title: Share of the flange's buckling stress used
  symbol: U_F
  inputs: {f_F: flange_compression, sigma_P: framing_member.primary_stress, sigma_cF: flange_strength}
  formula: (f_F + sigma_P) / sigma_cF
  examples:
    - {source: Arithmetic, given: {f_F: 10 ksi, sigma_P: 5 ksi, sigma_cF: 20 ksi}, expect: 0.750}

- quantity: web_count
  title: Number of webs
  symbol: n_w
  range: {at_least: 1, at_most: 2}
  inputs: {shape: section.shape}
  cases:
    - {when: shape == 'box', formula: 2}
    - {when: otherwise, formula: 1}
  examples:
    - {source: Counted, given: {shape: box}, expect: 2.0}

- quantity: crippling_elastic_load
  title: Elastic buckling load of the web under a wheel
  symbol: P_e
  unit: kip
  range: positive
  basis: derived
  reason: >-
    A long web under a point load on one edge has k = 2 if that edge is free to turn. Plating that is thick beside the web
    raises it toward 4.5.
  inputs: {n_w: web_count, t: plating_thickness, <<: *web}
  formula: n_w * plate_buckling(2 + 2.5 * t^3 / (t^3 + t_w^3), E, 0.3, t_w, h_w) * h_w * t_w
  examples:
    - {source: "2 pi^2 D / h, with no plating", given: {n_w: 1, t: 0 in, E: 10920 ksi, t_w: 0.2 in, h_w: 10 in},
       expect: 15.79 kip}

- quantity: bearing_area
  title: Area of web that bears the wheel
  symbol: A_W
  unit: in^2
  basis: derived
  reason: The load spreads through the plating at 2.5 to 1 on each side.
  inputs: {n_w: web_count, t_w: section.web_thickness, s_W: framing_member.wheel_length, t: plating_thickness}
  formula: n_w * t_w * (s_W + 5 * t)
  examples:
    - {source: Arithmetic, given: {n_w: 1, t_w: 0.25 in, s_W: 7.5 in, t: 0.5 in}, expect: 2.500 in^2}

- quantity: crippling_strength
  title: Crippling stress of the web
  symbol: sigma_cW
  unit: ksi
  range: {above: 0, at_most: F_y, reason: Nothing buckles above its yield strength.}
  inputs: {P_e: crippling_elastic_load, A_W: bearing_area, F_y: framing_member.yield_strength}
  formula: johnson(P_e / A_W, F_y)
  examples:
    - {source: Three quarters of yield, given: {P_e: 68 kip, A_W: 2 in^2, F_y: 34 ksi}, expect: 25.50 ksi}

- quantity: combined_crippling_usage
  title: Share of the web's elastic buckling load used by a wheel, compression and bending
  symbol: U_e
  range: not-negative
  basis: derived
  reason: >-
    The wheel's share is added to that of the primary stress and bending. By Dunkerley's rule the sum errs on the safe side.
  inputs: {P_W: framing_member.wheel_load, P_e: crippling_elastic_load, sigma_P: framing_member.primary_stress,
           sigma_eu: web_compression_elastic_stress, f_b: web_bending, sigma_eb: web_bending_elastic_stress}
  formula: P_W / P_e + plate_interaction(sigma_P / sigma_eu, f_b / sigma_eb, 0)
  examples:
    - source: Arithmetic
      given: {P_W: 30 kip, P_e: 60 kip, sigma_P: 6 ksi, sigma_eu: 10 ksi, f_b: 24 ksi, sigma_eb: 60 ksi}
      expect: 1.300

- quantity: crippling_usage
  title: Share of the web's crippling load used
  symbol: U_W
  inputs: {P_W: framing_member.wheel_load, A_W: bearing_area, sigma_cW: crippling_strength, U_e: combined_crippling_usage}
  formula: max(P_W / (A_W * sigma_cW), U_e)
  examples:
    - {source: Arithmetic, given: {P_W: 30 kip, A_W: 2 in^2, sigma_cW: 20 ksi, U_e: 0.5}, expect: 0.750}
    - {source: The greater, given: {P_W: 30 kip, A_W: 2 in^2, sigma_cW: 20 ksi, U_e: 0.9}, expect: 0.900}
