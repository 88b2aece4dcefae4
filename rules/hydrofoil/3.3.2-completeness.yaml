# A spec for a whole craft must describe every kind of structure that the criteria name, or say that the craft has none.

- input: craft
  fields:
    not_fitted:
      title: Structure that the craft does not have
      choices: [deckhouse, watertight-deck, interior-deck, non-structural-bulkhead, tank, recess, gun, pod,
                weapon-foundation, mast, stanchion, flap, retraction-gear, up-lock]
      many: true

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

- {quantity: weapon_count, title: Weapons that react on the hull, symbol: n_W, inputs: {x: weapon.x}, applies: x >= 0,
   formula: 1, sum_over: [weapon]}

- quantity: is_midship_girder_panel
  title: Part of the hull girder amidships
  type: boolean
  note: The girder's buckling is checked only on its panels, so some must be where it bends the most.
  inputs: {girder: is_in_girder, x: panel.x, L: craft.length}
  formula: girder and L / 3 <= x <= 2 * L / 3

- quantity: panel_count
  title: Panels of this kind
  symbol: n
  inputs: {kind: panel_kind, region: panel.region, tank: panel.tank, recess: panel.recess, gun: panel.gun, frame: panel.frame,
           midships: is_midship_girder_panel, x: panel.x, L: craft.length}
  applies: >-
    kind == 'bottom' and region == 'bottom' and midships
    or kind == 'side' and region == 'side' and midships
    or kind == 'weather-deck' and region == 'weather-deck' and midships
    or kind == 'forward-side' and region == 'side' and x <= L / 4
    or kind == 'deckhouse' and region == 'deckhouse'
    or kind == 'deckhouse-front' and region == 'deckhouse-front'
    or kind == 'watertight-deck' and region == 'watertight-deck'
    or kind == 'interior-deck' and region == 'interior-deck'
    or kind == 'watertight-bulkhead' and region == 'watertight-bulkhead'
    or kind == 'non-structural-bulkhead' and region == 'non-structural-bulkhead'
    or kind == 'tank' and given(tank)
    or kind == 'recess' and given(recess)
    or kind == 'gun' and given(gun)
    or kind == 'bottom-frame' and region == 'bottom' and given(frame)
    or kind == 'side-frame' and region == 'side' and given(frame)
    or kind == 'deck-frame' and region == 'weather-deck' and given(frame)
  formula: 1
  sum_over: [panel]

- quantity: is_panel_kind_absent
  title: The craft has none
  type: boolean
  inputs: {kind: panel_kind, absent: craft.not_fitted}
  formula: >-
    given(absent) and (
    kind in ('deckhouse', 'deckhouse-front') and 'deckhouse' in absent
    or kind == 'watertight-deck' and 'watertight-deck' in absent
    or kind == 'interior-deck' and 'interior-deck' in absent
    or kind == 'non-structural-bulkhead' and 'non-structural-bulkhead' in absent
    or kind == 'tank' and 'tank' in absent
    or kind == 'recess' and 'recess' in absent
    or kind == 'gun' and 'gun' in absent)

- criterion: 3.3.2-panels
  title: Every kind of panel is described
  clause: "3.3.2"
  subject: craft
  inputs: {kind: panel_kind, n: panel_count, absent: is_panel_kind_absent, n_W: weapon_count}
  applies: not absent
  left_out: Structure that the spec lists under craft.not_fitted
  require: n != 0
  limits:
    - {require: kind != 'bottom' or n > 0, message: No panel of the girder in the middle third has the region bottom}
    - {require: kind != 'side' or n > 0, message: No panel of the girder in the middle third has the region side}
    - {require: kind != 'weather-deck' or n > 0, message: No panel of the girder in the middle third has the region weather-deck}
    - {require: kind != 'forward-side' or n > 0, message: No panel in the forward quarter has the region side}
    - {require: kind != 'deckhouse-front' or n > 0, message: No panel has the region deckhouse-front}
    - {require: kind != 'deckhouse' or n > 0, message: No panel has the region deckhouse}
    - {require: kind != 'watertight-deck' or n > 0, message: No panel has the region watertight-deck}
    - {require: kind != 'interior-deck' or n > 0, message: No panel has the region interior-deck}
    - {require: kind != 'watertight-bulkhead' or n > 0, message: No panel has the region watertight-bulkhead}
    - {require: kind != 'non-structural-bulkhead' or n > 0, message: No panel has the region non-structural-bulkhead}
    - {require: kind != 'tank' or n > 0, message: No panel has a tank}
    - {require: kind != 'recess' or n > 0, message: No panel has a recess}
    - {require: kind != 'gun' or n > 0, message: No panel has a gun}
    - {require: kind != 'gun' or n == 0 or n_W > 0, message: "A panel has a gun, and craft.weapons lists none"}
    - {require: kind != 'bottom-frame' or n > 0, message: No panel of the bottom has a frame}
    - {require: kind != 'side-frame' or n > 0, message: No panel of the side has a frame}
    - {require: kind != 'deck-frame' or n > 0, message: No panel of the weather deck has a frame}

- quantity: member_count
  title: Members of this kind
  symbol: n
  inputs: {kind: member_kind, role: member.role}
  applies: >-
    kind == role
  formula: 1
  sum_over: [member]

- quantity: is_member_kind_absent
  title: The craft has none
  type: boolean
  inputs: {kind: member_kind, absent: craft.not_fitted, n_W: weapon_count}
  formula: >-
    given(absent) and (
    kind == 'weapon-foundation' and 'weapon-foundation' in absent and n_W == 0
    or kind == 'mast' and 'mast' in absent
    or kind == 'stanchion' and 'stanchion' in absent
    or kind == 'flap' and 'flap' in absent
    or kind == 'retraction-gear' and 'retraction-gear' in absent
    or kind == 'up-lock' and 'up-lock' in absent)

- {quantity: forward_foundation_count, title: Foundations of the forward foil, symbol: n_F,
   inputs: &founded {role: member.role, served: member.foil}, applies: role == 'foil-foundation' and served == 'forward',
   formula: 1, sum_over: [member]}
- {quantity: aft_foundation_count, title: Foundations of the aft foil, symbol: n_A,
   inputs: *founded, applies: role == 'foil-foundation' and served == 'aft', formula: 1, sum_over: [member]}

- criterion: 3.3.2-members
  title: Every kind of member is described
  clause: "3.3.2"
  subject: craft
  inputs: {kind: member_kind, n: member_count, absent: is_member_kind_absent, n_W: weapon_count,
           n_F: forward_foundation_count, n_A: aft_foundation_count}
  applies: not absent
  left_out: Structure that the spec lists under craft.not_fitted
  require: n != 0
  limits:
    - {require: kind != 'equipment-foundation' or n > 0, message: No member has the role equipment-foundation}
    - {require: kind != 'weapon-foundation' or n > 0, message: No member has the role weapon-foundation}
    - {require: kind != 'weapon-foundation' or n == 0 or n_W > 0,
       message: "A member is a weapon foundation, and craft.weapons lists none"}
    - {require: kind != 'foil-foundation' or n_F > 0, message: No member has the role foil-foundation for the forward foil}
    - {require: kind != 'foil-foundation' or n_A > 0, message: No member has the role foil-foundation for the aft foil}
    - {require: kind != 'mast' or n > 0, message: No member has the role mast}
    - {require: kind != 'stanchion' or n > 0, message: No member has the role stanchion}
    - {require: kind != 'keel' or n > 0, message: No member has the role keel}
    - {require: kind != 'mooring-fitting' or n > 0, message: No member has the role mooring-fitting}
    - {require: kind != 'towing-fitting' or n > 0, message: No member has the role towing-fitting}
    - {require: kind != 'flap' or n > 0, message: No member has the role flap}
    - {require: kind != 'control-link' or n > 0, message: No member has the role control-link}
    - {require: kind != 'retraction-gear' or n > 0, message: No member has the role retraction-gear}
    - {require: kind != 'up-lock' or n > 0, message: No member has the role up-lock}

- quantity: detail_count
  title: Details of this kind
  symbol: n
  inputs: {kind: detail_kind, location: detail.location}
  applies: >-
    kind == 'foil' and location in ('forward-foil', 'aft-foil')
    or kind == 'strut' and location in ('forward-strut', 'aft-strut')
    or kind == 'hull-girder' and location == 'hull-girder'
  formula: 1
  sum_over: [detail]

- criterion: 3.3.2-details
  title: Fatigue details are described
  clause: "3.3.2"
  subject: craft
  inputs: {kind: detail_kind, n: detail_count}
  require: n != 0
  limits:
    - {require: kind != 'foil' or n > 0, message: No detail has its location on a foil}
    - {require: kind != 'strut' or n > 0, message: No detail has its location on a strut}
    - {require: kind != 'hull-girder' or n > 0, message: No detail has its location on a hull girder}

- {quantity: cut_count, title: Hull sections, symbol: n, inputs: {x: cut.x}, applies: x >= 0, formula: 1, sum_over: [cut]}

- quantity: middle_cut_count
  title: Hull sections in the middle half between the foils
  symbol: n_M
  inputs: {x: cut.x, x_FF: forward_support, x_FA: aft_support}
  applies: (3 * x_FF + x_FA) / 4 <= x <= (x_FF + 3 * x_FA) / 4
  formula: 1
  sum_over: [cut]

- criterion: 3.3.2-sections
  title: The hull girder is described
  clause: "3.3.2"
  subject: craft
  basis: assumed
  reason: 3.3.3.3 asks for sufficient locations, and does not say which.
  inputs: {n: cut_count, n_M: middle_cut_count, x_1: foremost_cut, x_2: aftmost_cut, x_FF: forward_support, x_FA: aft_support}
  require: n != 0
  limits:
    - {require: n >= 3, message: "The hull girder needs at least three hull_sections: at each foil, and between them"}
    - {require: x_1 <= x_FF, message: No hull section is at or forward of the forward foil}
    - {require: x_2 >= x_FA, message: No hull section is at or aft of the aft foil}
    - {require: n_M > 0, message: No hull section is in the middle half between the foils}

- {quantity: pod_count, title: Foils with a pod, symbol: n, inputs: {podded: has_pod, position: foil.position},
   applies: "position in ('forward', 'aft') and podded", formula: 1, sum_over: [foil]}

- criterion: 3.2.11
  title: The pods are described
  clause: "3.2.11"
  subject: craft
  inputs: {n: pod_count, absent: craft.not_fitted}
  applies: not (given(absent) and 'pod' in absent)
  left_out: Structure that the spec lists under craft.not_fitted
  require: n != 0
  limits:
    - {require: n > 0, message: No foil has a pod}
