# Bounds on the buckling of a web under a force on its edge. They only rule the mode out: a spec describes no bearings.

- quantity: web_crippling_load
  title: Least force on its edge that buckles the web
  symbol: P_e
  unit: kip
  range: positive
  inputs: {shape: section.shape, d: section.depth, t_w: section.web_thickness, E: beam.material.modulus,
           nu: beam.material.poisson_ratio}
  cases:
    - {when: shape == 'box', formula: "2 * edge_loaded_web(E, nu, t_w, d)"}
    - {when: otherwise, formula: "edge_loaded_web(E, nu, t_w, d)"}
  examples:
    - {source: 2 pi^2 D / d, given: {<<: &web {d: 10 in, t_w: 0.1 in, E: 27300 ksi, nu: 0.3}, shape: tee}, expect: 4.935 kip}
    - {source: Two such webs, given: {<<: *web, shape: box}, expect: 9.870 kip}

- criterion: 3.1.7.2-stiffener-web
  title: Bound on crippling of the stiffener's web
  <<: &bound
    clause: 3.1.7.2
    bound: true
    basis: derived
    reason: The criteria give no method for it. It is added so that a slender web cannot pass on its bending and shear alone.
  subject: panel
  note: The whole load of a span is put at one point.
  inputs: {shape: panel.stiffener.section.shape, FS: pressure_ultimate_factor, V: stiffener.beam_reaction,
           P_e: stiffener.web_crippling_load}
  applies: shape != 'flat-bar'
  otherwise: A flat bar has no web between two edges, and trips instead
  require: FS * 2 * V <= P_e
  examples:
    - {source: Arithmetic, given: {shape: tee, FS: 1.5, V: 2 kip, P_e: 9 kip}, expect: 0.500}

- criterion: 3.1.7.2-frame-web
  title: Bound on crippling of the frame's web
  <<: *bound
  subject: panel
  note: One stiffener's load is put at a point, with the pressure on a length of one depth beside it.
  inputs: {frame: panel.frame, FS: pressure_ultimate_factor, p: frame_pressure, L: panel.stiffener.span,
           b: panel.stiffener.spacing, d: panel.frame.section.depth, P_e: frame.web_crippling_load}
  applies: given(frame)
  left_out: The frames of panels for which the spec gives none
  require: FS * p * L * (b + d) <= P_e
  examples:
    - {source: Arithmetic, given: {FS: 1.5, p: 10 psi, L: 40 in, b: 12 in, d: 8 in, P_e: 18 kip}, expect: 0.500}

- quantity: member_crippling_load
  title: Least force on their edges that buckles the webs
  symbol: P_e
  unit: kip
  range: positive
  inputs: {form: member_form, d: member_depth, t_B: member.box.wall, t_w: member.section.web_thickness,
           E: member.material.modulus, nu: member.material.poisson_ratio}
  cases:
    - {when: form == 'box', formula: "2 * edge_loaded_web(E, nu, t_B, d)"}
    - {when: form == 'hollow-section', formula: "2 * edge_loaded_web(E, nu, t_w, d)"}
    - {when: otherwise, formula: "edge_loaded_web(E, nu, t_w, d)"}
  examples:
    - {source: "k = 2: 2 pi^2 D / d for each web", expect: [4.935 kip, 9.870 kip, 9.870 kip],
       given: {form: [tee, box, hollow-section], d: 10 in, t_w: 0.1 in, t_B: 0.1 in, E: 27300 ksi, nu: 0.3}}

- criterion: 3.1.7.2-member-web
  title: Bound on crippling of the member's web
  <<: *bound
  subject: member
  inputs: {analysis: member.analysis, test: member.test, loaded: member.loaded, form: member_form, FS: member_ultimate_factor,
           F: main_force, P_e: member_crippling_load}
  applies: not (given(analysis) or given(test)) and loaded == 'across' and not form in ('tube', 'flat-bar')
  otherwise: "No force bears on the edge of a web, or the member has its own analysis or test"
  left_out: false
  require: FS * F <= P_e
  examples:
    - {source: Arithmetic, given: {loaded: across, form: box, FS: 1.5, F: 4 kip, P_e: 9 kip}, expect: 0.500}
