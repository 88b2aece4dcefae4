# The frame of each foil system, with its loads, moments and first modes.

- {axis: frame_member, title: Member, choices: [port-tip, starboard-tip, port-strut, starboard-strut, centre-span]}
- {axis: frame_mode, title: Mode, symbol: n, values: [1, 2, 3]}

- exclude: Members that a T lacks
  clause: "3.2.1"
  inputs: {member: frame_member, s: foil.strut_spacing}
  when: not given(s) and member in ('port-strut', 'centre-span')

- quantity: frame_member_number
  title: Number of the member
  range: {at_least: 1, at_most: 5}
  inputs: {member: frame_member}
  table: {keys: [member], rows: [[port-tip, 1], [starboard-tip, 2], [port-strut, 3], [starboard-strut, 4], [centre-span, 5]]}
  examples:
    - {source: By definition, given: {member: centre-span}, expect: 5.0}

- quantity: member_outline_chord
  title: Chord of the outline
  symbol: c
  unit: ft
  inputs: {member: frame_member, c_F: foil_local_chord, c_S: strut_local_chord, c_r: foil.root_chord}
  by: member
  cases:
    - {for: [port-tip, starboard-tip], formula: c_F}
    - {for: [port-strut, starboard-strut], formula: c_S}
    - {for: centre-span, formula: c_r}
  examples:
    - {source: By definition, given: {member: centre-span, blade_station: 6, c_r: 7 ft}, expect: 7.00 ft}

- quantity: drawn_moment
  title: Moment that is drawn
  symbol: M
  unit: ft*kip
  inputs: {member: frame_member, load: foil_load, M_F: foil_local_moment, M_S: strut_local_moment, M_C: centre_local_moment,
           M_cF: foil_local_chord_moment, M_cS: strut_local_chord_moment, M_cC: centre_local_chord_moment}
  by: member
  cases:
    - {for: [port-tip, starboard-tip], when: load != 'debris', formula: M_F}
    - {for: [port-tip, starboard-tip], when: load == 'debris', formula: M_cF}
    - {for: [port-strut, starboard-strut], when: load != 'debris', formula: M_S}
    - {for: [port-strut, starboard-strut], when: load == 'debris', formula: M_cS}
    - {for: centre-span, when: load != 'debris', formula: M_C}
    - {for: centre-span, when: load == 'debris', formula: M_cC}
  examples:
    - {source: A blow bends the foil along its chord, expect: 90 ft*kip,
       given: {member: port-tip, load: debris, blade_station: 0, M_F: 10 ft*kip, M_cF: 90 ft*kip}}

- {quantity: member_peak_moment, title: Greatest moment on the member, symbol: M, unit: ft*kip, inputs: {M_x: drawn_moment},
   formula: M_x, largest_over: [blade_station]}

- {quantity: frame_peak_moment, title: Greatest moment on the frame, symbol: M, unit: ft*kip, inputs: {M_m: member_peak_moment},
   formula: M_m, largest_over: [frame_member]}

- listing: foil-frame
  title: Frame of the foil system
  subject: foil
  tags: [drawing]
  note: Seen from astern, above and to one side, with a chord at each node. The solid line joins the shear centres.
  inputs: {x: node_x, y: node_y, z: node_z, c: member_outline_chord, member: frame_member, i: blade_station, b: foil.span,
           h: foil.strut.length, c_r: foil.root_chord}
  shapes:
    - {line: [y + 0.5 * (x - c / 2), z + 0.3 * (x - c / 2), y + 0.5 * (x + c / 2), z + 0.3 * (x + c / 2)], style: dashed}
    - {curve: [y + 0.5 * (x - c / 2), z + 0.3 * (x - c / 2)], along: blade_station, style: dashed}
    - {curve: [y + 0.5 * (x + c / 2), z + 0.3 * (x + c / 2)], along: blade_station, style: dashed}
    - {curve: &oblique [y + 0.5 * x, z + 0.3 * x], along: blade_station}
    - {point: *oblique, when: &at_hull "i == 0 and member in ('port-strut', 'starboard-strut')", style: solid}
    - {line: [-b / 2, 0, b / 2, 0], style: centre}
    - {text: [-b / 2, 0], label: Baseline, side: left}
    - {dimension: [b / 2 + c_r / 2, -h, b / 2 + c_r / 2, 0], label: "h = {h}", side: right}
    - {dimension: [-b / 2, -1.2 * h - 0.2 * c_r, b / 2, -1.2 * h - 0.2 * c_r], label: "b = {b}", side: below}

- listing: foil-maximum-lift
  title: Loads and bending moments under maximum lift
  applies: load == 'maximum-lift'
  note: Loads are on the left. Each moment on the right is the greatest with the loads in any sense.
  <<: &loaded
    subject: foil
    tags: [drawing]
    inputs: {y: node_y, z: node_z, member: frame_member, i: blade_station, load: foil_load, b: foil.span, h: foil.strut.length,
             p_1: heavier_loading, p_2: lighter_loading, Y: strut_side_force, M_Y: side_force_moment, F_0: blow_amplitude,
             M_x: drawn_moment, M: member_peak_moment, M_0: frame_peak_moment}
    shapes:
      - {curve: [y, z], along: blade_station}
      - {point: [y, z], when: *at_hull, style: solid}
      - {arrow: [y, z - 0.3 * h, y, z], when: "member in ('port-tip', 'centre-span') and i / 3 == floor(i / 3)"}
      - {arrow: [y, z - 0.3 * h * p_2 / p_1, y, z], when: member == 'starboard-tip' and i > 0 and i / 3 == floor(i / 3)}
      - {text: [y, z - 0.3 * h], when: member == 'port-tip' and i == 9, label: "p_1 = {p_1}", side: below}
      - {text: [y, z - 0.3 * h], when: member == 'starboard-tip' and i == 9, label: "p_2 = {p_2}", side: below}
      - {arrow: [y - 0.4 * h, -M_Y / Y, y, -M_Y / Y], when: "Y > 0 and i == 0 and member in ('port-strut', 'starboard-strut')",
         label: "Y = {Y}", side: left}
      - {point: [y, z], when: F_0 > 0 and member == 'port-tip' and i == 12, label: "F_0 = {F_0}, aft"}
      - {curve: [y + 1.25 * b, z], along: blade_station}
      - {line: [y + 1.25 * b, z, y + 1.25 * b, z - 0.3 * h * M_x / M_0], style: dashed,
         when: &on_foil "member in ('port-tip', 'starboard-tip', 'centre-span')"}
      - {curve: &under [y + 1.25 * b, z - 0.3 * h * M_x / M_0], along: blade_station, when: *on_foil}
      - {line: [y + 1.25 * b, z, y + 1.25 * b + 0.3 * h * M_x / M_0, z], when: member == 'starboard-strut', style: dashed}
      - {curve: &beside [y + 1.25 * b + 0.3 * h * M_x / M_0, z], along: blade_station, when: member == 'starboard-strut'}
      - {text: *beside, when: member == 'starboard-strut' and i == 0, label: "M = {M}", side: right}
      - {text: *under, when: member == 'starboard-tip' and i == 0, label: "M = {M}", side: below}
      - {text: [y + 1.25 * b, z], when: member == 'centre-span' and i == 6, label: "M = {M}"}

- listing: foil-maximum-side-force
  title: Loads and bending moments under maximum side force
  applies: load == 'maximum-side-force'
  note: The left shows one arrangement of the wetted and vented spans. Each moment on the right is the greatest of any.
  <<: *loaded

- listing: foil-debris
  title: Loads and fore and aft moments under debris
  applies: load == 'debris'
  note: The moments act along the chord, and are drawn across it. Each is the steady one and the peak from a blow at either tip.
  <<: *loaded

- listing: foil-modes
  title: First modes in water
  subject: foil
  tags: [drawing]
  note: Seen as the frame is.
  inputs: {x: node_x, y: node_y, z: node_z, u_x: mode_x, u_y: mode_y, u_z: mode_z, n: frame_mode, f: mode_frequency,
           b: foil.span, h: foil.strut.length}
  shapes:
    - {curve: [1.25 * n * b + y + 0.5 * x, z + 0.3 * x], along: blade_station, style: dashed}
    - {curve: [1.25 * n * b + y + 0.5 * x + 0.3 * h * (u_y + 0.5 * u_x), z + 0.3 * x + 0.3 * h * (u_z + 0.3 * u_x)],
       along: blade_station}
    - {text: [1.25 * n * b, 0], label: "f = {f}"}

- listing: foil-station-moments
  title: Bending moments along the members under maximum side force
  clause: "3.2.3"
  subject: foil
  tags: [loads]
  inputs: {load: foil_load}
  applies: load == 'maximum-side-force'
  columns: [foil_local_moment, centre_local_moment, strut_local_moment, strut_local_chord_moment, strut_local_torque]
