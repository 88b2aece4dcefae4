# The members under a tiedown fitting or the probe. A grid is bounded by its weakest member over its longest span.

- quantity: athwart_the_stiffeners
  title: The aircraft lies across the stiffeners
  symbol: athwart
  type: boolean
  inputs: {aligned: aligned}
  formula: not aligned
  examples:
    - {source: 130-2-m, given: {aligned: true}, expect: "false"}

- for_each: [name, words, unit, property, symbol, S, B, stem]
  rows:
    - [modulus, section modulus, in^3, least_modulus, SM_MIN, SM_S, SM_B, SM]
    - [shear_area, shear area, in^2, shear_area, A_S, A_w, A_w, A]
  entries:
    - {quantity: weakest_stiffener_<name>, title: Least <words> of the stiffeners, symbol: <symbol>, unit: <unit>,
       inputs: {<S>: stiffener.<property>}, formula: <S>}
    - {quantity: weakest_beam_<name>, title: Least <words> of the beams, symbol: <symbol>, unit: <unit>,
       inputs: {<B>: beam.<property>}, formula: <B>}
    - {quantity: grid_least_stiffener_<name>, title: Least <words> of any stiffener, symbol: <stem>_G, unit: <unit>,
       inputs: {<stem>_i: each_stiffener.stiffener.<property>}, formula: <stem>_i, least_over: [grid_stiffener]}
    - {quantity: grid_least_beam_<name>, title: Least <words> of any beam, symbol: <stem>_G, unit: <unit>,
       inputs: {bulkhead: grid_beam.bulkhead, <stem>_j: each_beam.beam.<property>}, applies: not bulkhead, formula: <stem>_j,
       least_over: [grid_beam]}

- {quantity: grid_beam_spans, title: Number of beam spans, symbol: n_G, range: positive, method: spacings.gaps,
   over: [grid_support], inputs: {positions: grid_support.position}}

- quantity: stiffener_span_count
  title: Number of spans of the stiffeners
  symbol: n
  range: positive
  inputs: {n_S: deck.stiffener.spans}
  formula: n_S

- quantity: longest_beam_span
  title: Longest span of the beams
  symbol: L
  unit: in
  range: positive
  inputs: {L_B: deck.beam.span, k_F: beam_line.fixity, c_O: deck.beam.overhang}
  note: &overhang An overhang counts as the span in which a load would give the same moment.
  cases:
    - {when: not given(c_O), formula: L_B}
    - {when: given(c_O), formula: "max(L_B, (5 + 2 * k_F) * c_O)"}

- quantity: longest_stiffener_span
  title: Longest span of the stiffeners
  symbol: L
  unit: in
  range: positive
  note: *overhang
  inputs: {L_p: panel_length, c_O: deck.stiffener.overhang}
  cases: [{when: not given(c_O), formula: L_p}, {when: given(c_O), formula: "max(L_p, 5 * c_O)"}]

- quantity: longest_girder_span
  title: Longest span of the girders
  symbol: L
  unit: in
  range: positive
  note: *overhang
  inputs: {L_G: deck.girder.span, c_O: deck.girder.overhang, k_F: girder_line.fixity}
  cases: [{when: not given(c_O), formula: L_G}, {when: given(c_O), formula: "max(L_G, (5 + 2 * k_F) * c_O)"}]

- quantity: beam_span_count
  title: Number of spans of the beams
  symbol: n
  range: positive
  inputs: {n_B: deck.beam.spans}
  formula: n_B

- use: dds-130-2
  as: pulled_stiffener
  title: stiffener
  with:
    pulled.uplift: stiffener_uplift
    pulled.rising_uplift: stiffener_rising_uplift
    pulled.span: longest_stiffener_span
    pulled.spans: stiffener_span_count
    pulled.across: athwart_the_stiffeners
    pulled.modulus: weakest_stiffener_modulus
    pulled.shear_area: weakest_stiffener_shear_area
    pulled.primary_stress: primary_stress_along_stiffeners
    pulled.gear_bending: stiffener_bending_stress
    pulled.gear_shear: stiffener_shear_stress
    pulled.allowable_bending: allowable_bending_stress
    pulled.allowable_shear: allowable_shear_stress

- criterion: G-stiffener-uplift
  title: Stiffener under a tiedown or probe
  inputs: {P_U: stiffener_uplift, U: pulled_stiffener.uplift_usage}
  applies: P_U > 0
  otherwise: Nothing pulls on the stiffeners
  show: [uplift, pulled_stiffener.uplift_bending_stress]
  <<: &ours
    clause: 130-2-g.5
    subject: deck
    basis: derived
    reason: >-
      Not a criterion of DDS 130-2. A member that holds an aircraft down is kept within the allowable bending and shear
      stresses that it has under the gears.
    require: U <= 1
  examples:
    - {source: Arithmetic, given: {P_U: 10 kip, U: 1.25}, expect: -0.200}
    - {source: The fittings stand over the beams, given: {uplift: 10 kip, uplift_on_stiffeners: false}, expect: not-applicable}

- for_each: [member, spans, across, modulus, shear area, primary stress]
  rows:
    - [beam, beam_span_count, aligned, weakest_beam_modulus, weakest_beam_shear_area, beam_primary_stress]
    - [girder, deck.girder.spans, athwart_the_stiffeners, girder.least_modulus, girder.shear_area,
       primary_stress_along_stiffeners]
  entries:
    - use: dds-130-2
      as: pulled_<member>
      title: <member>
      with:
        pulled.uplift: uplift
        pulled.rising_uplift: rising_uplift
        pulled.span: longest_<member>_span
        pulled.spans: <spans>
        pulled.fixity: <member>_line.fixity
        pulled.across: <across>
        pulled.modulus: <modulus>
        pulled.shear_area: <shear area>
        pulled.primary_stress: <primary stress>
        pulled.gear_bending: <member>_bending_stress
        pulled.gear_shear: <member>_shear_stress
        pulled.allowable_bending: <member>_line.bending_allowable
        pulled.allowable_shear: <member>_line.shear_allowable

    - criterion: G-<member>-uplift
      title: <Member> under a tiedown or probe
      inputs: {<member>: deck.<member>, P_U: uplift, U: pulled_<member>.uplift_usage}
      applies: given(<member>) and P_U > 0
      otherwise: Nothing pulls on the deck, or the spec describes no <member>s
      show: [uplift, pulled_<member>.uplift_bending_stress]
      <<: *ours
