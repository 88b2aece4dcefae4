# The dimensions that every rule reads, where they are not simply those that the section states.

- quantity: overall_depth
  title: Overall depth
  symbol: d
  unit: in
  inputs: {d_0: section.depth.stated, h_w: section.web_height, t_f: section.flange_thickness.stated,
           shape: section.shape.stated, doubt: height_may_be_either, by_web: given_by_web_height}
  applies: by_web or doubt
  cases:
    - when: doubt and by_web and shape in ('tee', 'angle')
      formula: h_w + t_f
      other_interpretation: h_w
      basis: assumed
      reason: >-
        The first number of the name is taken as the web's height, as is usual, but some yards mean the whole depth. A
        pass that the other interpretation would undo is sensitive. The section's web_height or depth settles it.
    - when: doubt and not by_web
      formula: d_0
      other_interpretation: d_0 + t_f
      basis: assumed
      reason: >-
        The first number of the name is taken as the whole depth, as for an extrusion, but some yards mean the web's
        height. A pass that the other interpretation would undo is sensitive. The section's web_height or depth settles it.
    - {when: "by_web and not doubt and shape in ('tee', 'angle')", formula: h_w + t_f}
    - {when: "by_web and shape in ('wide-flange', 'box')", formula: h_w + 2 * t_f}
    - {when: "by_web and shape in ('flat-bar', 'bulb-flat')", formula: h_w}
  examples:
    - {source: A web with a flange on it, given: {section: T 400x8/150x12}, expect: 412 mm}
    - {source: DNV GeniE's library, given: {section: Tbar425x120x12x25}, expect: 450 mm}
    - {source: An extrusion, given: {section: T 130x60x5x8}, expect: 130 mm}
    - {source: Arithmetic, given: {shape: tee, h_w: 300 mm, t_f: 15 mm}, expect: 315 mm}
    - {source: Arithmetic, given: {shape: box, h_w: 300 mm, t_f: 15 mm}, expect: 330 mm}
    - {source: Arithmetic, given: {shape: flat-bar, h_w: 300 mm}, expect: 300 mm}

# A table's column lays its value over the spec's section, which may then have both heights. The column's is meant.
- quantity: given_by_web_height
  title: Given by the height of its web
  type: boolean
  bookkeeping: true
  inputs:
    <<: &heights
      {d_0: section.depth.stated, h_w: section.web_height, d_S: section.as_drawn.depth.stated, h_S: section.as_drawn.web_height}
    shape: section.shape.stated
    t_f: section.flange_thickness.stated
  formula: given(h_w) and not (given(d_0) and given(h_S) and h_w == h_S)
  limits:
    - require: >-
        not (given(d_0) and given(h_w)) or given(d_S) and d_0 == d_S or given(h_S) and h_w == h_S
        or shape in ('tee', 'angle') and abs(h_w + t_f - d_0) <= 0.5 mm or shape == 'flat-bar' and h_w == d_0
      message: The section has both a depth and a web height, and they do not agree; give only one
  examples:
    - {source: The newer value holds, given: {section: W12x30, h_w: 10 in}, expect: "true"}
    - {source: The newer value holds, given: {section: T 400x8/150x12, d_0: 300 mm}, expect: "false"}
    - {source: Neither is newer, given: {shape: tee, d_0: 300 mm, h_w: 300 mm, t_f: 15 mm}, expect: out-of-range}
    - {source: They agree, given: {shape: tee, d_0: 315 mm, h_w: 300 mm, t_f: 15 mm}, expect: "true"}

- quantity: height_may_be_either
  title: Its name may mean web height or whole depth
  type: boolean
  bookkeeping: true
  inputs: {<<: *heights, doubt: section.height_in_doubt}
  formula: >-
    doubt and not (given(d_0) and given(h_w)) and (not given(d_S) or d_0 == d_S) and (not given(h_S) or h_w == h_S)
  examples:
    - {source: As named, given: {section: T 400x8/150x12}, expect: "true"}
    - {source: A stated height is in no doubt, given: {section: T 400x8/150x12, h_w: 390 mm}, expect: "false"}

- quantity: equivalent_shape
  title: Shape of the equivalent section
  choices: [angle]
  basis: derived
  reason: &by_s35 >-
    A bulb flat is worked as its equivalent angle, by IACS UR S35, Sec 5 [2.3.3] (read), from its height and its
    thickness as gauged.
  inputs: {shape: section.shape.stated}
  applies: &is_bulb given(shape) and shape == 'bulb-flat'
  formula: "'angle'"
  examples:
    - {source: UR S35, given: {section: HP 200x10}, expect: angle}

- quantity: bulb_thickness
  title: Flange thickness of the equivalent angle
  symbol: t_f
  unit: in
  range: positive
  basis: derived
  reason: *by_s35
  inputs: {shape: section.shape.stated, h: section.depth, t_g: section.flange_thickness.stated}
  applies: *is_bulb
  cases:
    - {when: given(t_g), formula: "min(t_g, h / 9.2 - 2 mm)"}
    - {when: otherwise, formula: h / 9.2 - 2 mm}
  limits: &rolled_sizes
    - {require: 60 mm <= h <= 430 mm, message: The equivalent angle is for bulb flats 60 to 430 mm high}
  examples:
    - {source: UR S35, given: {section: HP 200x10}, expect: 19.74 mm}
    - {source: A reading of the bulb never adds to it, given: {section: HP 200x10, t_g: 30 mm}, expect: 19.74 mm}
    - {source: A thinner reading holds, given: {section: HP 200x10, t_g: 15 mm}, expect: 15.00 mm}
    - {source: No mill rolls it, given: {shape: bulb-flat, h: 500 mm}, expect: out-of-range}

- quantity: bulb_width
  title: Flange width of the equivalent angle
  symbol: b_f
  unit: in
  range: positive
  basis: derived
  reason: *by_s35
  inputs: {shape: section.shape.stated, h: section.depth, t_w: section.web_thickness}
  applies: *is_bulb
  cases:
    - {when: h <= 120 mm, formula: (1.1 + (120 mm - h)^2 / (3000 mm^2)) * (t_w + h / 6.7 - 2 mm)}
    - {when: h > 120 mm, formula: t_w + h / 6.7 - 2 mm}
  limits: *rolled_sizes
  examples:
    - {source: UR S35, given: {section: HP 200x10}, expect: 37.85 mm}
    - {source: "UR S35: 1.2333 x 18.925", given: {section: HP 100x6}, expect: 23.34 mm}
