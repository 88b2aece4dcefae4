# What must be described before a clause that a scope names can pass. Its criteria carry other loads too, and prove nothing of it.

- {carrier: a foundation of equipment or of a weapon, clauses: ["3.1.9"], subject: member, inputs: &role {role: member.role},
   when: "role in ('equipment-foundation', 'weapon-foundation')"}
- {carrier: a panel with a gun, clauses: [3.1.10.1], subject: panel, inputs: {gun: panel.gun, absent: craft.not_fitted},
   when: given(gun), unless: given(absent) and 'gun' in absent}

- {carrier: a foil, clauses: [3.2.2.1, 3.2.2.2, 3.2.3.1, 3.2.3.2, 3.2.3.3, 3.2.4.1, 3.2.4.2, 3.2.4.3, "3.2.5", "3.2.7", "3.2.10"],
   subject: foil, inputs: {position: foil.position}, when: given(position)}
- {carrier: a foil with propulsion, clauses: ["3.2.8"], subject: foil, inputs: {kind: foil.propulsion.kind}, when: kind != 'none',
   only_if_named: true}
- carrier: a member with the role retraction-gear
  clauses: ["3.2.9"]
  subject: member
  inputs: {<<: &serving {role: member.role, served: member.foil, position: foil.position}, fixed: does_not_retract}
  when: role == 'retraction-gear' and served == position
  unless: fixed
- carrier: a member with the role up-lock
  clauses: ["3.2.9"]
  subject: member
  inputs: {<<: *serving, fixed: does_not_retract, absent: craft.not_fitted}
  when: role == 'up-lock' and served == position
  unless: fixed or given(absent) and 'up-lock' in absent
- {carrier: a foil with a pod, clauses: [3.2.11.1, 3.2.11.2, 3.2.11.3], subject: foil,
   inputs: {podded: has_pod, absent: craft.not_fitted}, when: podded, unless: given(absent) and 'pod' in absent}
- carrier: a member with the role flap
  clauses: &controls ["3.2.12", 3.2.12.1, 3.2.12.2, 3.2.12.3]
  subject: member
  inputs: {<<: *serving, plain: has_no_flaps}
  when: role == 'flap' and served == position
  unless: plain
- carrier: a member with the role control-link
  clauses: *controls
  subject: member
  inputs: {<<: *serving, plain: has_no_flaps, absent: craft.not_fitted}
  when: role == 'control-link' and served == position
  unless: plain or given(absent) and 'control-link' in absent

- {carrier: a hull section, clauses: &girder [3.3.1.2.1, 3.3.1.2.2, 3.3.3.1, 3.3.3.2, 3.3.3.3], subject: cut,
   inputs: &cut {x: cut.x}, when: given(x)}
- {carrier: a panel of the hull girder, clauses: *girder, subject: panel, inputs: {girder: is_in_girder}, when: girder}
- {carrier: a hull section, clauses: [3.3.1.3.1], subject: cut, inputs: *cut, when: given(x)}
- {carrier: a panel of the bottom or of the hull girder, clauses: [3.3.1.3.1], subject: panel,
   inputs: {region: panel.region, girder: is_in_girder}, when: region == 'bottom' or girder}
- {carrier: a mast or a foundation of equipment or of a weapon, clauses: [3.3.1.4], subject: member, inputs: *role,
   when: "role in ('equipment-foundation', 'weapon-foundation', 'mast')"}
- {carrier: a panel with a tank or an equipment_load, clauses: [3.3.1.4], subject: panel,
   inputs: {tank: panel.tank, q_E: panel.equipment_load}, when: given(tank) or q_E > 0}
- {carrier: a detail on the hull girder, clauses: [3.3.1.5, 3.3.3.4], subject: detail, inputs: {location: detail.location},
   when: location == 'hull-girder'}

- {carrier: a panel with the region bottom, clauses: ["3.3.4"], subject: panel, inputs: &region {region: panel.region},
   when: region == 'bottom'}
- {carrier: "a panel of the side, the weather deck or a deckhouse", clauses: [3.3.5.1], subject: panel, inputs: *region,
   when: "region in ('side', 'weather-deck', 'deckhouse', 'deckhouse-front')"}
- {carrier: a panel with a gun or a missile, clauses: [3.3.5.2], subject: panel, only_if_named: true,
   inputs: {gun: panel.gun, missile: panel.missile}, when: given(gun) or given(missile)}
- {carrier: a bulkhead or a panel with a frame, clauses: ["3.3.6"], subject: panel, inputs: &framed {region: panel.region, frame: panel.frame},
   when: given(frame) or region == 'watertight-bulkhead'}
- {carrier: a member with the role stanchion, clauses: ["3.3.6"], subject: member, inputs: *role, when: role == 'stanchion'}
- {carrier: "a panel of the side, the weather deck or a deckhouse with a frame", clauses: [3.3.6.1], subject: panel,
   inputs: *framed, only_if_named: true,
   when: "given(frame) and region in ('side', 'weather-deck', 'deckhouse', 'deckhouse-front')"}
- {carrier: a panel with the region bottom, clauses: [3.3.6.2], subject: panel, inputs: *region, when: region == 'bottom',
   only_if_named: true}
- {carrier: a member with the role keel, clauses: ["3.3.7", 3.3.7.1, 3.3.7.2], subject: member, inputs: *role, when: role == 'keel'}
- {carrier: a panel with a recess, clauses: ["3.3.8"], subject: panel, inputs: {recess: panel.recess, absent: craft.not_fitted},
   when: given(recess), unless: given(absent) and 'recess' in absent}
- {carrier: a member with the role foil-foundation, clauses: [3.3.9.1], subject: member, inputs: *serving,
   when: role == 'foil-foundation' and served == position}
- {carrier: a member with the role equipment-foundation, clauses: [3.3.9.2], subject: member, inputs: *role,
   when: role == 'equipment-foundation'}
- {carrier: a member with the role weapon-foundation, clauses: [3.3.9.3], subject: member,
   inputs: &optional_role {role: member.role, absent: craft.not_fitted}, when: role == 'weapon-foundation',
   unless: given(absent) and 'weapon-foundation' in absent}
- {carrier: a panel with a tank, clauses: ["3.3.10"], subject: panel, inputs: {tank: panel.tank, absent: craft.not_fitted},
   when: given(tank), unless: given(absent) and 'tank' in absent}
- {carrier: a panel with the region watertight-deck, clauses: [3.3.11.1], subject: panel,
   inputs: &optional_region {region: panel.region, absent: craft.not_fitted}, when: region == 'watertight-deck',
   unless: given(absent) and 'watertight-deck' in absent}
- {carrier: a panel with the region interior-deck, clauses: [3.3.11.2], subject: panel, inputs: *optional_region,
   when: region == 'interior-deck', unless: given(absent) and 'interior-deck' in absent}
- {carrier: a panel with the region non-structural-bulkhead, clauses: ["3.3.12"], subject: panel, inputs: *optional_region,
   when: region == 'non-structural-bulkhead', unless: given(absent) and 'non-structural-bulkhead' in absent}
- {carrier: a member with the role mast, clauses: ["3.3.13"], subject: member, inputs: *optional_role, when: role == 'mast',
   unless: given(absent) and 'mast' in absent}
- {carrier: a panel that is a watertight boundary, clauses: ["3.3.14"], subject: panel,
   inputs: {region: panel.region, compartment: panel.compartment},
   when: "given(compartment) or not region in ('deckhouse', 'deckhouse-front', 'interior-deck', 'non-structural-bulkhead')"}
- {carrier: a member with the role mooring-fitting, clauses: ["3.3.15"], subject: member, inputs: *role,
   when: role == 'mooring-fitting'}
- {carrier: a member with the role towing-fitting, clauses: ["3.3.15"], subject: member, inputs: *role,
   when: role == 'towing-fitting'}
