# A spec for a whole craft must describe every kind of structure that the criteria name, or say that the craft has none.

- input: craft
  fields:
    not_fitted:
      title: Structure that the craft does not have
      choices: [deckhouse, watertight-deck, interior-deck, non-structural-bulkhead, tank, recess, gun, pod,
                weapon-foundation, mast, stanchion, flap, control-link, retraction-gear, up-lock,
                forward-flap, aft-flap, forward-retraction, aft-retraction]
      many: true
      note: A foil that does not retract needs no lock, and one with no flaps needs no link of its own.

- axis: panel_kind
  title: Kind of panel
  choices: [bottom, side, weather-deck, forward-side, deckhouse, deckhouse-front, watertight-deck, interior-deck,
            watertight-bulkhead, non-structural-bulkhead, tank, recess, gun, bottom-frame, side-frame, deck-frame]

- axis: member_kind
  title: Kind of member
  choices: [equipment-foundation, weapon-foundation, foil-foundation, mast, stanchion, keel, mooring-fitting, towing-fitting,
            flap, control-link, retraction-gear, up-lock]

- axis: detail_kind
  title: Kind of detail
  choices: [foil, strut, hull-girder]

- {quantity: weapon_count, title: Weapons that react on the hull, symbol: n_W, inputs: {x: weapon.x}, formula: x >= 0,
   count_over: [weapon],
   examples: [{source: Counted, given: {x: [10 ft, 30 ft]}, expect: 2.0}]}

- quantity: is_midship_girder_panel
  title: Part of the hull girder amidships
  type: boolean
  note: The girder's buckling is checked only on its panels, so some must be where it bends the most.
  inputs: {girder: is_in_girder, x: panel.x, L: craft.length}
  formula: girder and L / 3 <= x <= 2 * L / 3
  examples:
    - {source: The middle third, expect: [false, true, true, false],
       given: {girder: true, L: 90 ft, x: [29 ft, 30 ft, 60 ft, 61 ft]}}

- quantity: panel_count
  title: Panels of this kind
  symbol: n
  inputs: {kind: panel_kind, region: panel.region, frame: panel.frame}
  count_over: [panel]
  by: kind
  cases:
    - {for: [bottom, side, weather-deck], formula: region == kind and midships, inputs: {midships: is_midship_girder_panel}}
    - {for: forward-side, formula: region == 'side' and x <= L / 4, inputs: {x: panel.x, L: craft.length}}
    - for: &regions [deckhouse, deckhouse-front, watertight-deck, interior-deck, watertight-bulkhead, non-structural-bulkhead]
      formula: region == kind
    - {for: tank, formula: given(tank), inputs: {tank: panel.tank}}
    - {for: recess, formula: given(recess), inputs: {recess: panel.recess}}
    - {for: gun, formula: given(gun), inputs: {gun: panel.gun}}
    - {for: bottom-frame, formula: region == 'bottom' and given(frame)}
    - {for: side-frame, formula: region == 'side' and given(frame)}
    - {for: deck-frame, formula: region == 'weather-deck' and given(frame)}
  examples:
    - {source: The forward quarter of Figure 3.3.1, expect: 1.0,
       given: {kind: forward-side, L: 100 ft, region: [side, side, bottom], x: [25 ft, 26 ft, 9 ft]}}
    - {source: Counted, given: {kind: deckhouse, region: [deckhouse, side, deckhouse]}, expect: 2.0}

- quantity: is_panel_kind_absent
  title: The craft has none
  type: boolean
  inputs: {kind: panel_kind, absent: craft.not_fitted}
  formula: given(absent) and (kind in absent or kind == 'deckhouse-front' and 'deckhouse' in absent)
  examples:
    - {source: No deckhouse has no front, given: {kind: deckhouse-front, absent: deckhouse}, expect: true}

- criterion: 3.3.2-panels
  title: Every kind of panel is described
  clause: "3.3.2"
  subject: craft
  inputs: {kind: panel_kind, n: panel_count, absent: is_panel_kind_absent, n_W: weapon_count}
  applies: not absent
  left_out: Structure that the spec lists under craft.not_fitted
  by: kind
  needs:
    - {for: [bottom, side, weather-deck], require: n > 0, missing: "a panel of the girder in the middle third with the region {kind}"}
    - {for: forward-side, require: n > 0, missing: a panel in the forward quarter with the region side}
    - {for: *regions, require: n > 0, missing: "a panel with the region {kind}"}
    - {for: [tank, recess, gun], require: n > 0, missing: "a panel with a {kind}"}
    - {for: [bottom-frame, side-frame, deck-frame], require: n > 0, missing: "a panel whose frame is a {kind}"}
    - {for: gun, require: n == 0 or n_W > 0, missing: "a weapon under craft.weapons, since a panel has a gun"}
  examples:
    - {source: 3.3.10, given: {kind: tank, n: 0}, expect: incomplete}
    - {source: 3.3.10, given: {kind: tank, n: 1}, expect: pass}

- {quantity: member_count, title: Members of this kind, symbol: n, inputs: {kind: member_kind, role: member.role},
   formula: role == kind, count_over: [member],
   examples: [{source: Counted, given: {kind: mast, role: [mast, keel, mast]}, expect: 2.0}]}

- quantity: is_member_kind_absent
  title: The craft has none
  type: boolean
  inputs: {kind: member_kind, absent: craft.not_fitted, n_W: weapon_count}
  formula: >-
    given(absent) and (kind in absent and (kind != 'weapon-foundation' or n_W == 0)
    or kind == 'up-lock' and 'retraction-gear' in absent
    or kind == 'flap' and 'forward-flap' in absent and 'aft-flap' in absent
    or kind in ('retraction-gear', 'up-lock') and 'forward-retraction' in absent and 'aft-retraction' in absent)
  examples:
    - {source: What does not retract is not locked up, given: {kind: up-lock, absent: retraction-gear}, expect: true}
    - {source: The other foil has flaps, given: {kind: flap, absent: aft-flap}, expect: false}

- quantity: is_said_to_lack_flaps
  title: The spec says that the foil has no flaps
  type: boolean
  inputs: &declared {position: foil.position, absent: craft.not_fitted}
  formula: >-
    given(absent) and ('flap' in absent or 'forward-flap' in absent and position == 'forward'
    or 'aft-flap' in absent and position == 'aft')
  examples:
    - {source: As declared, given: {position: [forward, aft], absent: aft-flap}, expect: [false, true]}

- {quantity: has_no_flaps, title: The foil has no flaps, type: boolean,
   inputs: &flapped {said: is_said_to_lack_flaps, flap: foil.flap}, formula: said and not given(flap)}

- {quantity: denied_flap_count, title: Foils whose flap is described and also listed as not fitted, symbol: n_D,
   inputs: *flapped, formula: said and given(flap), count_over: [foil]}

- quantity: does_not_retract
  title: The foil does not retract
  type: boolean
  inputs: *declared
  formula: >-
    given(absent) and ('retraction-gear' in absent or 'forward-retraction' in absent and position == 'forward'
    or 'aft-retraction' in absent and position == 'aft')
  examples:
    - {source: As declared, given: {position: [forward, aft], absent: forward-retraction}, expect: [true, false]}

- {quantity: forward_member_count, title: Members of this kind on the forward foil, symbol: n_F, count_over: [member],
   inputs: &serving {kind: member_kind, role: member.role, served: member.foil}, formula: role == kind and served == 'forward',
   examples: [{source: Counted, given: {kind: flap, role: [flap, flap, up-lock], served: [forward, aft, forward]}, expect: 1.0}]}
- {quantity: aft_member_count, title: Members of this kind on the aft foil, symbol: n_A, count_over: [member],
   inputs: *serving, formula: role == kind and served == 'aft',
   examples: [{source: Counted, given: {kind: flap, role: [flap, flap, flap], served: [forward, aft, aft]}, expect: 2.0}]}

- {quantity: forward_foundation_count, title: Foundations of the forward foil, symbol: n_FF, count_over: [member],
   inputs: &founded {role: member.role, served: member.foil}, formula: role == 'foil-foundation' and served == 'forward',
   examples: [{source: Counted, given: {role: [foil-foundation, flap], served: forward}, expect: 1.0}]}
- {quantity: aft_foundation_count, title: Foundations of the aft foil, symbol: n_FA, count_over: [member],
   inputs: *founded, formula: role == 'foil-foundation' and served == 'aft',
   examples: [{source: Counted, given: {role: foil-foundation, served: [forward, aft]}, expect: 1.0}]}

- criterion: 3.3.2-members
  title: Every kind of member is described
  clause: "3.3.2"
  subject: craft
  inputs: {kind: member_kind, n: member_count, absent: is_member_kind_absent, n_W: weapon_count,
           n_FF: forward_foundation_count, n_FA: aft_foundation_count, n_F: forward_member_count, n_A: aft_member_count,
           listed: craft.not_fitted, n_D: denied_flap_count}
  applies: not absent or kind == 'flap' and has_value(n_D) and n_D > 0
  left_out: Structure that the spec lists under craft.not_fitted
  by: kind
  needs:
    - {require: n > 0, missing: "a member with the role {kind}"}
    - {for: flap, require: not has_value(n_D) or n_D == 0,
       missing: "either a foil's flap or its entry under craft.not_fitted, but not both"}
    - {for: foil-foundation, require: n_FF > 0, missing: a foil-foundation for the forward foil}
    - {for: foil-foundation, require: n_FA > 0, missing: a foil-foundation for the aft foil}
    - {for: [flap, control-link], missing: "a member with the role {kind} for the forward foil",
       require: "n == 0 or n_F > 0 or given(listed) and ('flap' in listed or 'forward-flap' in listed)"}
    - {for: [flap, control-link], missing: "a member with the role {kind} for the aft foil",
       require: "n == 0 or n_A > 0 or given(listed) and ('flap' in listed or 'aft-flap' in listed)"}
    - {for: [retraction-gear, up-lock], missing: "a member with the role {kind} for the forward foil",
       require: n == 0 or n_F > 0 or given(listed) and 'forward-retraction' in listed}
    - {for: [retraction-gear, up-lock], missing: "a member with the role {kind} for the aft foil",
       require: n == 0 or n_A > 0 or given(listed) and 'aft-retraction' in listed}
    - {for: weapon-foundation, require: n == 0 or n_W > 0, missing: "a weapon under craft.weapons, since a member is its foundation"}
  examples:
    - {source: "3.2.12, for each foil", given: {kind: flap, n: 1, n_F: 1, n_A: 0}, expect: incomplete}
    - {source: The aft foil has none, given: {kind: flap, n: 1, n_F: 1, n_A: 0, listed: aft-flap}, expect: pass}

- quantity: detail_count
  title: Details of this kind
  symbol: n
  inputs: {kind: detail_kind, location: detail.location}
  count_over: [detail]
  by: kind
  cases:
    - {for: foil, formula: "location in ('forward-foil', 'aft-foil')"}
    - {for: strut, formula: "location in ('forward-strut', 'aft-strut')"}
    - {for: hull-girder, formula: location == 'hull-girder'}
  examples:
    - {source: Counted, given: {kind: strut, location: [aft-strut, forward-strut, aft-foil]}, expect: 2.0}

- criterion: 3.3.2-details
  title: Fatigue details are described
  clause: "3.3.2"
  subject: craft
  inputs: {kind: detail_kind, n: detail_count}
  by: kind
  needs: [{require: n > 0, missing: "a detail with its location on a {kind}"}]
  examples:
    - {source: 3.3.3.4, given: {kind: hull-girder, n: 0}, expect: incomplete}

- {quantity: cut_count, title: Hull sections, symbol: n, inputs: {x: cut.x}, formula: x >= 0, count_over: [cut],
   examples: [{source: Counted, given: {x: [10 ft, 30 ft]}, expect: 2.0}]}

- quantity: middle_cut_count
  title: Hull sections in the middle half between the foils
  symbol: n_M
  inputs: {x: cut.x, x_FF: forward_support, x_FA: aft_support}
  formula: (3 * x_FF + x_FA) / 4 <= x <= (x_FF + 3 * x_FA) / 4
  count_over: [cut]
  examples:
    - {source: The middle half, given: {x: [29 ft, 30 ft, 70 ft, 71 ft], x_FF: 10 ft, x_FA: 90 ft}, expect: 2.0}

- criterion: 3.3.2-sections
  title: The hull girder is described
  clause: "3.3.2"
  subject: craft
  basis: assumed
  reason: 3.3.3.3 asks for sufficient locations, and does not say which.
  inputs: {n: cut_count, n_M: middle_cut_count, x_1: foremost_cut, x_2: aftmost_cut, x_FF: forward_support, x_FA: aft_support}
  needs:
    - {require: n >= 3, missing: "at least three hull_sections: at each foil, and between them"}
    - {require: x_1 <= x_FF, missing: a hull section at or forward of the forward foil}
    - {require: x_2 >= x_FA, missing: a hull section at or aft of the aft foil}
    - {require: n_M > 0, missing: a hull section in the middle half between the foils}
  examples:
    - {source: At each foil and between, given: {n: 3, n_M: 1, x_1: 10 ft, x_2: 90 ft, x_FF: 10 ft, x_FA: 90 ft}, expect: pass}
    - {source: Short of the aft foil, given: {n: 3, n_M: 1, x_1: 10 ft, x_2: 89 ft, x_FF: 10 ft, x_FA: 90 ft}, expect: incomplete}

- {quantity: pod_count, title: Foils with a pod, symbol: n, inputs: {podded: has_pod, position: foil.position},
   formula: "position in ('forward', 'aft') and podded", count_over: [foil],
   examples: [{source: Counted, given: {position: [forward, aft], podded: true}, expect: 2.0}]}

- criterion: 3.2.11
  title: The pods are described
  clause: "3.2.11"
  subject: craft
  inputs: {n: pod_count, absent: craft.not_fitted}
  applies: not (given(absent) and 'pod' in absent)
  left_out: Structure that the spec lists under craft.not_fitted
  needs: [{require: n > 0, missing: a foil with a pod}]
  examples:
    - {source: 3.2.11, given: {n: 0}, expect: incomplete}
