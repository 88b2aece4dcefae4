- defaults: {subject: deck, tags: [drawing]}

- listing: deck-plan
  title: Plan of the spots
  note: >-
    To scale, with x to the right. Each aircraft's gear is drawn fore and aft about its spot. Beside each spot are its worst
    verdict and least margin.
  inputs: {x: spot.x, y: spot.y, x_0: first_spot, x_1: last_spot, r: gear_base, X_G: cg_distance,
           s: aircraft.track}
  margins: [dds-130-2]
  shapes:
    - {line: [x_0 - 25 ft, 0, x_1 + 25 ft, 0], style: centre, label: "y = 0", side: left}
    - {line: [x + X_G, y + s / 2, x + X_G, y - s / 2, x + X_G - r, y, x + X_G, y + s / 2], style: dashed}
    - {point: [x, y], style: solid}
    - {text: [x, y + 8 ft], label: "{spot}: {margin}"}
    - {text: [x, y - 8 ft], label: "x = {x}, y = {y}", side: below}

- quantity: first_spot
  title: Least x of the spots
  unit: ft
  range: any
  inputs: {x: spot.x}
  formula: x
  least_over: [spot]
  examples: [{source: By inspection, given: {x: [350 ft, 275 ft]}, expect: 275 ft}]

- quantity: last_spot
  title: Greatest x of the spots
  unit: ft
  range: any
  inputs: {x: spot.x}
  formula: x
  largest_over: [spot]
  examples: [{source: By inspection, given: {x: [350 ft, 275 ft]}, expect: 350 ft}]

- listing: panel-plan
  title: Patch on a panel of plating
  note: Seen from above, to scale.
  case_of: T-4
  inputs: {b: panel_width, L: panel_length, A': patch_length, B': patch_width, b'': patch_spacing, dual: dual_patch,
           P: patch_load}
  shapes:
    - {box: [-L / 2, -b / 2, L / 2, b / 2], style: shaded}
    - {box: [-A' / 2, -B' / 2, A' / 2, B' / 2], style: solid, when: not dual}
    - {box: [-A' / 2, (b'' - B') / 2, A' / 2, (b'' + B') / 2], style: solid, when: dual}
    - {box: [-A' / 2, -(b'' - B') / 2, A' / 2, -(b'' + B') / 2], style: solid, when: dual}
    - {dimension: [-A' / 2, 0.62 * b, A' / 2, 0.62 * b], label: "A' = {A'}"}
    - {dimension: [0.7 * A', -B' / 2, 0.7 * A', B' / 2], label: "B' = {B'}", side: right, when: not dual}
    - {dimension: [0.7 * A', (b'' - B') / 2, 0.7 * A', (b'' + B') / 2], label: "B' = {B'}", side: right, when: dual}
    - {dimension: [-0.7 * A', -b'' / 2, -0.7 * A', b'' / 2], label: "b'' = {b''}", side: left, when: dual}
    - {dimension: [-L / 2, -0.62 * b, L / 2, -0.62 * b], label: "L = {L}", side: below}
    - {dimension: [L / 2 + 0.12 * b, -b / 2, L / 2 + 0.12 * b, b / 2], label: "b = {b}", side: right}
    - {text: [-L / 2, 0], label: "P = {P}", side: left}

- listing: stiffener-section-drawing
  title: Section through the loaded stiffener
  note: To scale. The section that resists bending is dark.
  case_of: U-2
  inputs: {irregular: irregular, b: deck.stiffener.spacing, t: deck.plate.thickness, b_e: stiffener_breadth,
           shape: deck.stiffener.section.shape, d: deck.stiffener.section.depth, t_w: deck.stiffener.section.web_thickness,
           b_f: deck.stiffener.section.flange_width, t_f: deck.stiffener.section.flange_thickness,
           y_N: stiffener.neutral_axis, B': patch_width, b'': patch_spacing, dual: dual_patch, P: patch_load}
  applies: not irregular
  shapes:
    - {box: [-1.15 * b, 0, 1.15 * b, t], style: shaded, label: "t = {t}", side: right}
    - {box: [-b - t_w / 2, 0, -b + t_w / 2, -d], style: shaded, when: &open shape != 'box'}
    - {box: [b - t_w / 2, 0, b + t_w / 2, -d], style: shaded, when: *open}
    - {box: [-b - b_f / 2, 0, -b + b_f / 2, -d], when: &hollow shape == 'box'}
    - {box: [b - b_f / 2, 0, b + b_f / 2, -d], when: *hollow}
    - {box: [-b - b_f / 2, t_f - d, -b + b_f / 2, -d], style: shaded, when: &centred "shape in ('tee', 'wide-flange', 'box')"}
    - {box: [b - b_f / 2, t_f - d, b + b_f / 2, -d], style: shaded, when: *centred}
    - {box: [-b - t_w / 2, t_f - d, -b - t_w / 2 + b_f, -d], style: shaded, when: shape == 'angle'}
    - {box: [b - t_w / 2, t_f - d, b - t_w / 2 + b_f, -d], style: shaded, when: shape == 'angle'}
    - {box: [-b_e / 2, 0, b_e / 2, t], style: solid}
    - {box: [-t_w / 2, 0, t_w / 2, -d], style: solid, when: *open}
    - {box: [-b_f / 2, 0, t_w - b_f / 2, -d], style: solid, when: *hollow}
    - {box: [b_f / 2 - t_w, 0, b_f / 2, -d], style: solid, when: *hollow}
    - {box: [-b_f / 2, t_f - d, b_f / 2, -d], style: solid, when: *centred}
    - {box: [-t_w / 2, t_f - d, b_f - t_w / 2, -d], style: solid, when: shape == 'angle'}
    - {box: [-b_f / 2, 0, b_f / 2, -t_f], style: solid, when: "shape in ('wide-flange', 'box')"}
    - {line: [-0.3 * b, t - y_N, 0.3 * b, t - y_N], style: centre}
    - {text: [0.3 * b, t - y_N - 0.03 * b], label: neutral axis, side: right}
    - {box: [-B' / 2, t, B' / 2, t + 0.06 * b]}
    - {arrow: [0, t + 0.24 * b, 0, t + 0.06 * b], label: "P = {P}, over B' = {B'}", side: left}
    - {box: [b'' - B' / 2, t, b'' + B' / 2, t + 0.06 * b], when: dual}
    - {arrow: [b'', t + 0.24 * b, b'', t + 0.06 * b], when: dual}
    - {dimension: [0, t + 0.28 * b, b'', t + 0.28 * b], label: "b'' = {b''}", when: dual}
    - {dimension: [-b - 0.22 * b, 0, -b - 0.22 * b, -d], label: "d = {d}", side: left}
    - {dimension: [-b_e / 2, -d - 0.07 * b, b_e / 2, -d - 0.07 * b], label: "b_e = {b_e}", side: left}
    - {dimension: [0, -d - 0.16 * b, b, -d - 0.16 * b], label: "b = {b}", side: below}
