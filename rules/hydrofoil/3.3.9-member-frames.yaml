# Masts, legs and the beams of foundations as frames. Other members are single spans between supports that stay put.

- quantity: is_framed
  title: Solved as a frame
  type: boolean
  bookkeeping: true
  inputs: {role: member.role, analysis: member.analysis, test: member.test}
  formula: >-
    given(role) and role in ('mast', 'equipment-foundation', 'weapon-foundation', 'foil-foundation')
    and not (given(analysis) or given(test))
  examples:
    - {source: 3.3.9 and 3.3.13, given: {role: [mast, foil-foundation, stanchion]}, expect: [true, true, false]}

- {quantity: is_upright, title: A mast or legs, type: boolean, bookkeeping: true,
   inputs: {framed: is_framed, loaded: member.loaded}, formula: framed and loaded == 'along',
   examples: [{source: As described, given: {role: weapon-foundation, loaded: [along, across]}, expect: [true, false]}]}
- {quantity: has_fixed_foot, title: The foot or first end is fixed, type: boolean, bookkeeping: true,
   inputs: &support {support: member.support}, formula: support != 'pinned',
   examples: [{source: As described, given: {support: [cantilever, pinned, fixed]}, expect: [true, false, true]}]}
- {quantity: has_fixed_top, title: The tops are fixed to the load, type: boolean, bookkeeping: true, inputs: *support,
   formula: support == 'fixed',
   examples: [{source: As described, given: {support: [cantilever, pinned, fixed]}, expect: [false, false, true]}]}
- {quantity: has_held_end, title: Both ends are held, type: boolean, bookkeeping: true, inputs: *support,
   formula: support != 'cantilever',
   examples: [{source: As described, given: {support: [cantilever, pinned, fixed]}, expect: [false, true, true]}]}
- {quantity: is_braced, title: The legs have diagonals, type: boolean, bookkeeping: true, inputs: {bracing: member.bracing},
   formula: given(bracing)}

- quantity: upright_count
  title: Uprights in one frame
  symbol: n_F
  range: {at_least: 1}
  note: Masts stand apart, unless bracing joins them.
  inputs: {role: member.role, braced: is_braced, n: member.count}
  cases: [{when: role == 'mast' and not braced, formula: 1}, {when: otherwise, formula: n}]
  examples:
    - {source: Twin masts and four legs, given: {role: [mast, weapon-foundation], n: [2, 4]}, expect: [1.0, 4.0]}

- quantity: upright_spacing
  title: Distance between the uprights
  symbol: s
  unit: in
  inputs: {n_F: upright_count, s_0: member.base_width}
  cases: [{when: n_F > 1, formula: s_0}, {when: otherwise, formula: 0}]
  examples:
    - {source: A pedestal and two legs, given: {n_F: [1, 2], s_0: 20 in}, expect: [0.0 in, 20.0 in]}

- quantity: load_height
  title: Height of the load above the top
  symbol: h_L
  unit: in
  note: The forces on a foil foundation already hold the moment about it.
  inputs: {role: member.role, h_G: member.centre_height}
  cases:
    - {when: role == 'foil-foundation' or role == 'mast' and not given(h_G), formula: 0}
    - {when: otherwise, formula: h_G}
  examples:
    - {source: As described, given: {role: [mast, foil-foundation], h_G: 9 in}, expect: [9.0 in, 0.0 in]}

- quantity: prop_height
  title: Height at which other structure holds the member
  symbol: h_P
  unit: in
  inputs: {prop: member.prop, h: member.prop.held_at}
  cases: [{when: given(prop), formula: h}, {when: otherwise, formula: 0}]
  examples:
    - {source: As described, given: {h: 3 ft}, expect: 36.0 in}

- {quantity: stay_count, title: Number of stays, symbol: n_S, inputs: {stays: member.stays, x: member.stays.number},
   cases: &if_stayed [{when: given(stays), formula: x}, {when: otherwise, formula: 0}],
   examples: [{source: As described, given: {x: 3}, expect: 3.0}]}
- {quantity: stay_height, title: Height of the stays, symbol: h_S, unit: in, cases: *if_stayed,
   inputs: {stays: member.stays, x: member.stays.attached_at}, examples: &nine [{source: As described, given: {x: 9 ft}, expect: 108.0 in}]}
- {quantity: stay_spread, title: Spread of the stays, symbol: r_S, unit: in, cases: *if_stayed,
   inputs: {stays: member.stays, x: member.stays.spread}, examples: *nine}

- quantity: tie_rigidity
  title: Axial rigidity of one stay or diagonal
  symbol: EA
  unit: kip
  inputs: {stays: member.stays, E_S: member.stays.wire_modulus, A_W: member.stays.wire_area, braced: is_braced,
           E: member.material.modulus, A_D: member.bracing.diagonal_area}
  cases:
    - {when: given(stays), formula: E_S * A_W}
    - {when: not given(stays) and braced, formula: E * A_D}
    - {when: otherwise, formula: 0}
  examples:
    - {source: Hooke's law, given: {E_S: 16000 ksi, A_W: 0.05 in^2}, expect: 800.0 kip}
    - {source: Hooke's law, given: {E: 10000 ksi, A_D: 0.5 in^2}, expect: 5000 kip}

- quantity: own_weight
  title: Weight of the member on unit length
  symbol: w
  unit: lbf/ft
  inputs: {rho: member.material.density, A: member_area, g: gravity}
  cases:
    - {when: given(rho), formula: rho * g * A}
    - {when: otherwise, formula: 489.6 lb/ft^3 * g * A, basis: assumed,
       reason: "The material has no density, so it is taken to be as heavy as steel."}
  examples:
    - {source: "AISC's W12x30", given: {A: 8.79 in^2}, expect: 30 lbf/ft}
    - {source: A square foot of water, given: {rho: 62.4 lb/ft^3, A: 144 in^2}, expect: 62.4 lbf/ft}

- quantity: own_vertical_load
  title: Vertical load from the member's own mass
  symbol: w_z
  unit: lbf/ft
  clause: 3.3.1.4
  range: not-negative
  note: It takes the factors of what it carries. Beside the loads of a foil, or a specified force, it is left out.
  inputs: {<<: &own {load: member_load, w: own_weight, n: equipment_factor}, n_v: at_member.vertical_inertia_factor,
           n_S: straightaway_factor}
  cases:
    - {when: load == 'inertia', formula: n_v * w}
    - {when: load == 'firing', formula: n_S * w}
    - {when: "load in ('shock', 'vibration')", formula: (1 + n) * w}
    - {when: otherwise, formula: 0}
  examples:
    - {source: 3.3.1.4, given: {load: inertia, w: 10 lbf/ft, n_v: 4}, expect: 40.0 lbf/ft}
    - {source: The 2 g of 3.3.1.2.1, given: {load: firing, w: 10 lbf/ft}, expect: 20.0 lbf/ft}
    - {source: Its weight and a shock of 20 g, given: {load: shock, w: 10 lbf/ft, n: 20}, expect: 210.0 lbf/ft}

- quantity: own_wind_load
  title: Wind on unit length of the mast itself
  symbol: w_V
  unit: lbf/ft
  clause: "3.3.13"
  range: not-negative
  note: It is part of the wind on the whole area. The rest acts at the top, with the equipment.
  inputs: {load: member_load, role: member.role, F_V: mast_wind_force, S: member.area, n: member.count, L: member.length,
           d: member_depth}
  cases:
    - {when: load == 'inertia' and role == 'mast', formula: F_V * d / S}
    - {when: otherwise, formula: 0}
  warnings:
    - when: load == 'inertia' and role == 'mast' and S < 0.95 * n * d * L
      message: The area is less than the bare mast's, which is taken in its place; add the mast's own area to its equipment's
  examples:
    - {source: 30 psf on a breadth of 6 in, given: {load: inertia, role: mast, S: 40 ft^2, d: 6 in, L: 20 ft}, expect: 15.0 lbf/ft}

- quantity: top_cross_force
  title: Horizontal force at the height of the load
  symbol: H_T
  unit: kip
  range: not-negative
  inputs: {H: cross_force, w_V: own_wind_load, L: member.length, F_V: mast_wind_force, n: member.count}
  cases:
    - {when: w_V > 0, formula: "max(H - min(w_V * L, F_V / n), 0)"}
    - {when: otherwise, formula: H}
  examples:
    - {source: Statics, given: {H: 1 kip, w_V: 15 lbf/ft, L: 20 ft, F_V: [400 lbf, 100 lbf]}, expect: [0.700 kip, 0.900 kip]}

- quantity: own_horizontal_load
  title: Horizontal load along the member
  symbol: w_h
  unit: lbf/ft
  clause: 3.3.1.4
  range: not-negative
  inputs: {<<: *own, n_h: horizontal_inertia_factor, n_L: maneuver_side_factor, w_V: own_wind_load}
  cases:
    - {when: load == 'inertia', formula: n_h * w + w_V}
    - {when: load == 'firing', formula: n_L * w}
    - {when: "load in ('shock', 'vibration')", formula: n * w}
    - {when: otherwise, formula: 0}
  examples:
    - {source: 3.3.1.4, given: {load: inertia, w: 10 lbf/ft, n_h: 3, w_V: 5 lbf/ft}, expect: 35.0 lbf/ft}
    - {source: The 0.5 g of 3.3.1.2.2, given: {load: firing, w: 10 lbf/ft}, expect: 5.0 lbf/ft}
    - {source: A shock of 20 g, given: {load: shock, w: 10 lbf/ft, n: 20}, expect: 200.0 lbf/ft}

- quantity: foot_above_envelope
  title: Height of the foot above the acceleration envelope
  symbol: Delta_z
  unit: ft
  clause: 3.3.1.4
  inputs: {z: member.z, z_T: impact_top_height}
  cases: [{when: given(z), formula: "max(z - z_T, 0)"}, {when: otherwise, formula: 0}]
  examples:
    - {source: Geometry, given: {z: [20 ft, 30 ft], z_T: 25 ft}, expect: [0.0 ft, 5.0 ft]}

- use: hydrofoil
  as: at_foot
  title: at the foot
  with: {height_above_envelope: foot_above_envelope}

- quantity: own_foot_load
  title: Horizontal load along the member, at its foot
  symbol: w_0
  unit: lbf/ft
  clause: 3.3.1.4
  range: not-negative
  note: Roll and pitch add to a mast's acceleration with height. It is taken as straight from the foot to the top.
  inputs: {load: member_load, role: member.role, w: own_weight, n_0: at_foot.horizontal_inertia_factor, w_h: own_horizontal_load,
           w_V: own_wind_load}
  cases: [{when: load == 'inertia' and role == 'mast', formula: n_0 * w + w_V}, {when: otherwise, formula: w_h}]
  examples:
    - {source: 3.3.1.4, given: {load: inertia, role: [mast, weapon-foundation], w: 10 lbf/ft, n_0: 2, w_h: 30 lbf/ft,
       w_V: 5 lbf/ft}, expect: [25.0 lbf/ft, 30.0 lbf/ft]}

- quantity: upright_moment
  title: Greatest moment in the frame
  symbol: M
  unit: in*kip
  method: swaying_frame.moment
  <<: &swaying
    range: not-negative
    clause: "4.1.4"
    basis: derived
    reason: >-
      The criteria name no method. A linear space frame on a rigid deck, with the load rigid and from its worst side.
      Stays and diagonals act only in tension.
    inputs:
      <<: &uprights
        {<<: &bar {length: member.length, modulus: member.material.modulus, poisson_ratio: member.material.poisson_ratio,
                   area: member_area, shear_area: member_shear_area, inertia: member_inertia, cross_inertia: member_cross_inertia},
         count: upright_count, base_width: upright_spacing, load_height: load_height, fixed_foot: has_fixed_foot,
         fixed_top: has_fixed_top, prop_height: prop_height, stay_count: stay_count, stay_height: stay_height,
         stay_spread: stay_spread, braced: is_braced, tie_rigidity: tie_rigidity}
      down: main_force
      across: top_cross_force
      own_down: own_vertical_load
      own_at_foot: own_foot_load
      own_at_top: own_horizontal_load
  examples:
    - source: "Statics of a cantilever: 100 + 0.01 x 100^2 / 2"
      given: {<<: &post {role: mast, support: fixed, length: 100 in, member.material: HY-80, tube_diameter: 6 in, tube_wall: 0.5 in},
              down: 1 kip, across: 1 kip, own_down: 0 lbf/in, own_at_foot: 10 lbf/in, own_at_top: 10 lbf/in}
      expect: 150.0 in*kip

- {quantity: upright_axial_force, <<: *swaying, title: Greatest axial force in the frame, symbol: N_F, unit: kip,
   method: swaying_frame.axial}
- {quantity: upright_shear, <<: *swaying, title: Greatest shear in the frame, symbol: V, unit: kip, method: swaying_frame.shear}
- {quantity: upright_deflection, <<: *swaying, title: Greatest deflection of the frame, symbol: delta_F, unit: in,
   method: swaying_frame.deflection}
- {quantity: tie_force, <<: *swaying, title: Greatest force in a stay or diagonal, symbol: T_F, unit: kip,
   method: swaying_frame.tension}

- quantity: own_weight_share
  title: Share of the axial force that is spread along the member
  symbol: k_w
  range: {at_least: 0, at_most: 1}
  note: Only a mast that carries nothing but weight is given credit for it.
  inputs: {role: member.role, stays: member.stays, braced: is_braced, specified: member.specified, w: own_weight,
           L: member.length, W: member.weight, n: member.count}
  cases:
    - {when: role == 'mast' and given(W) and not (given(stays) or braced or given(specified)), formula: w * L / (w * L + W / n)}
    - {when: otherwise, formula: 0}
  examples:
    - {source: Arithmetic, given: {role: [mast, weapon-foundation], w: 10 lbf/ft, L: 10 ft, W: 300 lbf}, expect: [0.250, 0.000]}

- quantity: sway_buckling_length
  title: Buckling length of the frame
  symbol: L_F
  unit: in
  range: positive
  basis: derived
  reason: From the frame's least eigenvalue.
  method: sway_buckling.length
  inputs: {<<: *uprights, own_share: own_weight_share}
  examples:
    - {source: "Euler: twice the length of a cantilever", given: {<<: *post, own_share: 0}, expect: 200 in, tolerance: 0.5%}
    - {source: "Greenhill: 7.837 E I / L^2 under its own weight", given: {<<: *post, own_share: 1}, expect: 112.2 in, tolerance: 1%}

- quantity: upright_compression
  title: Axial force
  symbol: N
  unit: kip
  range: not-negative
  note: The pretension of stays is added in full, and given no credit for keeping them taut.
  inputs: {N_F: upright_axial_force, <<: &tensioned {stays: member.stays, T_0: member.stays.pretension}, n_S: stay_count,
           h_S: stay_height, r_S: stay_spread}
  cases:
    - {when: given(stays), formula: N_F + n_S * T_0 * h_S / sqrt(h_S^2 + r_S^2)}
    - {when: otherwise, formula: N_F}
  examples:
    - {source: "Statics: three stays at 3, 4, 5", expect: 3.400 kip,
       given: {N_F: 1 kip, T_0: 1 kip, n_S: 3, h_S: 4 ft, r_S: 3 ft}}

- quantity: tie_tension
  title: Tension in a stay or diagonal
  symbol: T
  unit: kip
  range: not-negative
  inputs: {T_F: tie_force, <<: *tensioned}
  cases: [{when: given(stays), formula: T_F + T_0}, {when: otherwise, formula: T_F}]
  examples:
    - {source: Statics, given: {T_F: 2 kip, T_0: 1 kip}, expect: 3.000 kip}

- quantity: bearer_moment
  title: Greatest moment from the vertical loads
  symbol: M
  unit: in*kip
  method: bearer_frame.moment
  <<: &bearing
    range: not-negative
    clause: "4.1.4"
    basis: derived
    reason: The criteria name no method. A beam on supports that stay put, with the load at its worst place.
    inputs: {<<: *bar, fixed_start: has_fixed_foot, held_end: has_held_end, down: main_force, across: cross_force,
             own_down: own_vertical_load, own_across: own_horizontal_load}
  examples:
    - source: "Beam statics: 100 / 4 + 0.01 x 100^2 / 8"
      given: {support: pinned, length: 100 in, member.material: HY-80, tube_diameter: 6 in, tube_wall: 0.5 in, down: 1 kip,
              across: 0 kip, own_down: 10 lbf/in, own_across: 0 lbf/in}
      expect: 37.50 in*kip

- {quantity: bearer_cross_moment, <<: *bearing, title: Greatest moment from the horizontal loads, symbol: M_c, unit: in*kip,
   method: bearer_frame.cross_moment}
- {quantity: bearer_shear, <<: *bearing, title: Greatest shear in the beam, symbol: V, unit: kip, method: bearer_frame.shear}
- {quantity: bearer_deflection, <<: *bearing, title: Greatest deflection of the beam, symbol: delta_F, unit: in,
   method: bearer_frame.deflection}

- alternative: The member as a frame
  clause: "4.1.4"
  inputs: {framed: is_framed}
  when: framed
  replaces:
    - {quantity: member_compression, when: loaded == 'along', formula: N / A + f_i, inputs: {N: upright_compression}}
    - {quantity: member_compression, formula: (H + w_h * L) / A + f_i, inputs: {w_h: own_horizontal_load, L: member.length}}
    - {quantity: member_bending_stress, when: loaded == 'along' and form == 'tube', formula: (M + N * e) / SM,
       inputs: {M: upright_moment, N: upright_compression}}
    - {quantity: member_bending_stress, when: loaded == 'along' and form != 'tube',
       formula: (M + N * e) * sqrt(1 / SM^2 + 1 / SM_c^2), inputs: {M: upright_moment, N: upright_compression}}
    - {quantity: member_bending_stress, formula: M_B / SM + M_c / SM_c, inputs: {M_B: bearer_moment, M_c: bearer_cross_moment}}
    - {quantity: member_shear_stress, when: loaded == 'along', formula: V / A_S + T / SM_T, inputs: {V: upright_shear}}
    - {quantity: member_shear_stress, formula: V_B / A_S + T / SM_T, inputs: {V_B: bearer_shear}}
    - {quantity: member_deflection, when: loaded == 'along', formula: "k_A * (delta_F + F * e * L^2 / (2 * E * min(I, I_c)))",
       inputs: {delta_F: upright_deflection}}
    - {quantity: member_deflection, formula: delta_B, inputs: {delta_B: bearer_deflection}}

- criterion: 3.1.7.1-bracing
  title: Diagonal at yield load
  clause: 3.1.7.1
  subject: member
  inputs: {braced: is_braced, ultimate: is_ultimate_member_load, FS_y: yield_factor, T: tie_tension, k_A: member_amplification,
           A_D: member.bracing.diagonal_area, F_y: member.material.yield_strength}
  applies: braced and not ultimate
  otherwise: "The member has no bracing, or the load is an ultimate one"
  left_out: false
  require: FS_y * k_A * T / A_D <= F_y
  examples:
    - {source: Arithmetic, given: {member_load: inertia, T: 8 kip, k_A: 1.25, A_D: 0.5 in^2, F_y: 30 ksi}, expect: 0.500}

- quantity: tie_strength
  title: Breaking strength of a stay or diagonal
  symbol: T_u
  unit: kip
  inputs: {stays: member.stays, T_B: member.stays.breaking_strength, A_D: member.bracing.diagonal_area,
           F_u: member.material.ultimate_strength}
  cases: [{when: given(stays), formula: T_B}, {when: otherwise, formula: F_u * A_D}]
  examples:
    - {source: Arithmetic, given: {A_D: 0.5 in^2, F_u: 40 ksi}, expect: 20.0 kip}

- criterion: 3.1.7.2-bracing
  title: Stay or diagonal at ultimate load
  clause: 3.1.7.2
  subject: member
  inputs: {stays: member.stays, braced: is_braced, FS: member_ultimate_factor, T: tie_tension, T_u: tie_strength,
           k_A: member_amplification}
  note: The weight adds to the tension as the top sways, and more so at ultimate load.
  applies: given(stays) or braced
  otherwise: The member has no stays or bracing
  left_out: false
  require: FS * T <= T_u * (1 - FS * (1 - 1 / k_A))
  examples:
    - {source: "A fifth of the buckling load becomes 0.3 of it, which leaves 7 kip for 6", expect: 0.167,
       given: {member_load: inertia, T: 4 kip, k_A: 1.25, breaking_strength: 10 kip}}

- listing: upright-forces
  title: Forces in the masts and legs
  clause: "4.1.4"
  subject: member
  tags: [reactions]
  inputs: {upright: is_upright}
  applies: upright
  columns: [own_vertical_load, own_horizontal_load, upright_compression, upright_shear, upright_moment, tie_tension,
            upright_deflection]
