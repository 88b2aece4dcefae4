# A beam or girder of equal spans. The two loads, a fixed distance apart, are moved to their worst place for each effect.

- defaults: {clause: 130-2-r}

- parameter: member
  fields:
    span: {unit: in, symbol: L, above: 0}
    spans: {type: integer, symbol: n, title: Number of spans, at_least: 1}
    ends: {choices: [pinned, fixed], default: pinned}
    overhang: {unit: in, at_least: 0}
    material: {record: material}
    allowable_bending: {unit: ksi, above: 0}
    allowable_shear: {unit: ksi, above: 0}

- parameter: moving
  title: Moving loads
  fields:
    first: {unit: kip, symbol: P_1, at_least: 0}
    second: {unit: kip, symbol: P_2, at_least: 0, default: 0 kip}
    gap: {unit: in, symbol: a, at_least: 0, default: 0 in}
    pairs: {type: integer, symbol: N, at_least: 1, default: 1}
    clearance: {unit: in, symbol: c, at_least: 0, default: 0 in}
    weight: {unit: kip/in, symbol: w, title: Uniform load, at_least: 0, default: 0 kip/in}

- quantity: fixity
  title: Fixity of the ends
  symbol: k_F
  range: {at_least: 0, at_most: 1}
  inputs: {ends: member.ends}
  table: {keys: [ends], rows: [[pinned, 0], [fixed, 1]]}
  examples:
    - {source: By definition, given: {ends: fixed}, expect: 1.0}

- for_each: [name, words, symbol, unit, range, effect, examples]
  rows:
    - [sagging_moment, sagging moment, M_sag, in*kip, positive, sagging,
       [{source: P L / 4, given: {P_1: 10 kip, L: 100 in, n: 1}, expect: 250.0 in*kip},
        {source: P L / 8, given: {P_1: 10 kip, L: 100 in, n: 1, ends: fixed}, expect: 125.0 in*kip},
        {source: 9 w L^2 / 128, given: {P_1: 0 kip, w: 1 kip/in, L: 128 in, n: 2}, expect: 1152.0 in*kip}]]
    - [hogging_moment, hogging moment, M_hog, in*kip, not-negative, hogging,
       [{source: 4 P L / 27, given: {P_1: 27 kip, L: 100 in, n: 1, ends: fixed}, expect: 400.0 in*kip},
        {source: P c, given: {P_1: 10 kip, L: 100 in, n: 3, overhangs: 40 in}, expect: 400.0 in*kip},
        {source: w L^2 / 10, given: {P_1: 0 kip, w: 1 kip/in, L: 100 in, n: 3}, expect: 1000.0 in*kip}]]
    - [shear_force, shear force, V, kip, positive, shear,
       [{source: P + 5 w L / 8, given: {P_1: 10 kip, w: 0.1 kip/in, L: 80 in, n: 2}, expect: 15.00 kip}]]
    - [support_load, support reaction, R_S, kip, positive, reaction,
       [{source: P + 10 w L / 8, given: {P_1: 10 kip, w: 0.1 kip/in, L: 80 in, n: 2}, expect: 20.00 kip}]]
  entries:
    - quantity: <name>
      title: Greatest <words>
      symbol: <symbol>
      unit: <unit>
      range: <range>
      inputs: {P_1: moving.first, P_2: moving.second, a: moving.gap, N: moving.pairs, c: moving.clearance,
               w: moving.weight, L: member.span, n: member.spans, k_F: fixity, overhangs: member.overhang, c_O: overhang}
      cases:
        - {when: not given(overhangs), formula: "greatest_<effect>(P_1, P_2, a, N, c, w, L, n, k_F)"}
        - {when: given(overhangs), formula: "overhung_<effect>(c_O, P_1, P_2, a, N, c, w, L, n, k_F)"}
      examples: <examples>

- quantity: sagging_position
  title: Place of the heavier load for that moment, from the end
  symbol: x_sag
  unit: in
  range: not-negative
  inputs: {P_1: moving.first, P_2: moving.second, a: moving.gap, N: moving.pairs, w: moving.weight, L: member.span,
           n: member.spans, k_F: fixity}
  applies: N == 1
  formula: sagging_place(P_1, P_2, a, w, L, n, k_F)
  examples:
    - {source: "The end span of two: 0.4323 L", given: {P_1: 10 kip, L: 100 in, n: 2}, expect: 43.2 in}

- quantity: bending_allowable
  title: Allowable bending stress
  symbol: sigma_B
  unit: ksi
  range: {above: 0, at_most: F_y}
  clause: 130-2-v
  basis: derived
  reason: &unavailable >-
    130-2-v leaves the allowable stresses to the ship specification or DDS 100-4, which is not available. The stiffener's,
    F_b and 0.6 F_b, are used. The member's allowable_bending and allowable_shear settle it.
  inputs: {own: member.allowable_bending, F_b: member.material.working_strength, F_y: member.material.yield_strength}
  given_by: own
  formula: F_b
  examples:
    - {source: U-1, given: {material: OS}, expect: 28 ksi}
    - {source: The spec's own, given: {own: 27 ksi}, expect: 27 ksi}

- quantity: shear_allowable
  title: Allowable shear stress
  symbol: sigma_V
  unit: ksi
  range: {above: 0, at_most: F_y}
  clause: 130-2-v
  basis: derived
  reason: *unavailable
  inputs: {own: member.allowable_shear, F_b: member.material.working_strength, F_y: member.material.yield_strength}
  given_by: own
  formula: 0.6 * F_b
  examples:
    - {source: U-3, given: {material: OS}, expect: 16.8 ksi}
