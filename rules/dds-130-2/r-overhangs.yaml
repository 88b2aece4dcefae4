# Members of a regular deck that reach beyond their outermost supports. A gear may stand at the very tip.

- defaults: {clause: 130-2-r}

- input: decks
  fields:
    stiffener:
      fields: &overhang
        overhang: {unit: in, symbol: c_O, title: Length beyond the outermost support, at_least: 0, usual: [0 in, 30 ft]}
    beam: {fields: *overhang}
    girder: {fields: *overhang}
  checks:
    - require: not given(grid) or not given(beam.overhang)
      message: a grid's beams overhang as far as its outermost stiffeners; remove overhang from beam
    - require: not given(grid) or not given(stiffener.overhang)
      message: a grid's stiffeners end at its outermost beams; describe the overhanging part as a regular deck

- quantity: overhang
  title: Overhang
  symbol: c_O
  unit: in
  range: not-negative
  inputs: {c: member.overhang, L: member.span}
  cases:
    - {when: given(c), formula: c}
    - {when: not given(c), formula: 0 in}
  limits:
    - {require: not given(c) or 2 * c <= L, message: "An overhang must be no more than half a span, for buckling is worked on the span"}
  examples:
    - {source: By definition, given: {c: 3 ft, L: 10 ft}, expect: 36 in}
    - {source: Too long, given: {c: 6 ft, L: 10 ft}, expect: out-of-range}

- use: dds-130-2
  as: stiffener_tip
  title: stiffener
  with: {member.overhang: deck.stiffener.overhang, member.span: deck.stiffener.span}

- quantity: overhang_lever
  title: Factor on a gear at the tip of the stiffeners, at the last beam
  symbol: k_L
  range: {at_least: 1}
  basis: derived
  reason: 130-2-r leaves the method to the engineer. A girder takes this factor on all its gear loads, which errs on the safe side.
  inputs: {c_O: stiffener_tip.overhang, L_S: deck.stiffener.span, n: deck.stiffener.spans}
  formula: overhung_reaction(c_O, 1 kip, 0, 0, 1, 0, 0, L_S, n, 0) / (1 kip)
  examples:
    - {source: "The lever rule: 1 + c / L", given: {c_O: 30 in, L_S: 100 in, n: 1}, expect: 1.300}
    - {source: "Two spans: 1 + 1.25 c / L", given: {c_O: 40 in, L_S: 100 in, n: 2}, expect: 1.500}

- quantity: overhang_moment
  title: Greatest hogging moment in an overhanging stiffener
  symbol: M_O
  unit: in*kip
  range: not-negative
  basis: derived
  reason: &tip >-
    Ours, for the standard has no overhang. The stiffener rests on rigid supports, and keeps the load that Q.1-21 gives it,
    as a point load.
  inputs: &loaded
    {c_O: stiffener_tip.overhang, P_W: tip_load, r_P: pair_load_ratio, a_S: gap_along_stiffeners, N_S: aircraft_along_stiffeners,
     c_S: clearance_along_stiffeners, eta_z: vertical_factor, w_D: dead_load, L_S: deck.stiffener.span, n: deck.stiffener.spans}
  formula: overhung_hogging(c_O, P_W, r_P * P_W, a_S, N_S, c_S, eta_z * w_D, L_S, n, 0)
  examples:
    - source: P c + w c^2 / 2
      given: &cantilever {c_O: 40 in, P_W: 10 kip, r_P: 0, a_S: 300 in, N_S: 1, c_S: 0 in, eta_z: 2, w_D: 0.01 kip/in, L_S: 100 in, n: 1}
      expect: 416.0 in*kip

- quantity: overhang_shear
  title: Greatest shear force in an overhanging stiffener
  symbol: V_O
  unit: kip
  range: positive
  basis: derived
  reason: *tip
  inputs: *loaded
  formula: overhung_shear(c_O, P_W, r_P * P_W, a_S, N_S, c_S, eta_z * w_D, L_S, n, 0)
  examples:
    - {source: Two gears on the overhang, given: {<<: *cantilever, r_P: 1, a_S: 30 in, w_D: 0 kip/in}, expect: 20.00 kip}

- quantity: tip_load
  title: Load of a gear on an overhanging stiffener
  symbol: P_W
  unit: kip
  inputs: {V_0: stiffener_own_shear, k_V: live_shear_coefficient}
  formula: V_0 / k_V
