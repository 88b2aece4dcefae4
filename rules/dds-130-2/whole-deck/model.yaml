# What the frame model of a whole deck is built from. The model is ours; the standard works strips of the deck.

- input: decks
  fields:
    free_edge:
      type: boolean
      title: Nothing supports the plating beyond the outermost stiffener
      note: "For supports: bulkheads. If not given, false, and true at worst."
    beam:
      fields:
        outer_supports:
          choices: [girders, rigid]
          note: "With a girder. Rigid: the ship's sides or bulkheads. If not given, girders, and rigid at worst."
    stiffener:
      fields:
        ends:
          choices: [continuous, pinned, fixed]
          note: "Continuous: the stiffeners run on beyond the aircraft's reach. If not given, the same, and pinned at worst."
    grid:
      fields:
        supports:
          fields:
            girder:
              type: boolean
              title: The deck's girder stands here
              note: If no support is marked, the inner ones are girders, or both if there are only two.
  checks:
    - require: not given(grid) or not given(stiffener.ends)
      message: a grid says how its stiffeners end under stiffener_ends; remove ends from stiffener
    - require: not given(stiffener.overhang) or stiffener.ends != 'continuous'
      message: stiffeners that overhang do not run on; their ends are pinned, or fixed at the last support
    - require: not given(free_edge) or given(supports) and supports == 'bulkheads'
      message: "free_edge is for supports: bulkheads; on beams, describe the edge as a grid"
    - require: not given(beam.outer_supports) or given(girder) and not given(grid)
      message: "outer_supports is for a regular deck with a girder; in a grid, mark each support that is one with girder: true"

- quantity: solved_whole
  title: The stiffeners need the frame model
  symbol: solved
  type: boolean
  bookkeeping: true
  inputs: {girder: deck.girder, ends: deck.stiffener.ends, N_S: aircraft_along_stiffeners, N_B: aircraft_along_beams,
           free: deck.free_edge, tips: deck.stiffener.overhang, overhangs: deck.beam.overhang, beam: deck.beam,
           gamma_SB: beam_rigidity_ratio}
  note: On beams softer than this, Q.1-13 may fall more than 5 % short.
  formula: >-
    given(girder) or given(tips) or given(overhangs) or given(free) and free or given(ends) and ends != 'continuous'
    or N_S > 1 or N_B > 1 or given(beam) and gamma_SB > 0.75
  examples:
    - {source: By definition, given: {ends: pinned}, expect: "true"}

- quantity: stiffener_end_code
  title: Ends of the stiffeners
  note: 0 is pinned, 1 fixed and 2 continuous.
  symbol: k_S
  range: {at_least: 0, at_most: 2}
  inputs: {ends: deck.stiffener.ends, tips: deck.stiffener.overhang}
  cases:
    - {when: not given(ends) and given(tips), formula: 0}
    - {when: given(ends) and ends == 'pinned', formula: 0}
    - {when: given(ends) and ends == 'fixed', formula: 1}
    - {when: given(ends) and ends == 'continuous', formula: 2}
    - when: not given(ends) and not given(tips)
      formula: 2
      worst: 0
      basis: assumed
      reason: >-
        The end spans are left out, as the strip method leaves them. At worst a gear stands in one, and its end is pinned.
        The stiffener's ends settle it.
  examples:
    - {source: By definition, given: {ends: fixed}, expect: 1.0}

- quantity: girder_inertia_in_model
  title: Moment of inertia of a girder, or 0 for rigid supports
  symbol: I_G
  unit: in^4
  range: not-negative
  inputs: {girder: deck.girder, I: girder.inertia}
  cases:
    - {when: given(girder), formula: I}
    - {when: not given(girder), formula: 0 in^4}

- quantity: girder_span_in_model
  title: Span of a girder, if there is one
  symbol: L_G
  unit: in
  inputs: {girder: deck.girder, L: deck.girder.span, L_S: panel_length, irregular: irregular}
  cases:
    - {when: given(girder), formula: L}
    - {when: not given(girder), formula: 0 in}
  limits:
    - require: irregular or not given(girder) or 0.2 <= L / L_S <= 24
      message: The whole deck is solved for a girder span of 0.2 to 24 times the stiffener's

- quantity: girder_spans_in_model
  title: Number of spans of a girder, if there is one
  symbol: n_G
  inputs: {girder: deck.girder, n: deck.girder.spans}
  cases:
    - {when: given(girder), formula: n}
    - {when: not given(girder), formula: 0}

- quantity: girder_fixity_in_model
  title: Fixity of a girder's ends, if there is one
  symbol: k_G
  range: {at_least: 0, at_most: 1}
  inputs: {girder: deck.girder, k_F: girder_line.fixity}
  cases:
    - {when: given(girder), formula: k_F}
    - {when: not given(girder), formula: 0}

- quantity: rigid_sides
  title: Outermost supports of the beams
  note: 0 is for girders, and 1 for rigid lines.
  symbol: k_O
  range: {at_least: 0, at_most: 1}
  inputs: {girder: deck.girder, outer: deck.beam.outer_supports, wall: deck.bulkhead_stiffener.under}
  cases:
    - {when: given(girder) and given(outer) and outer == 'girders', formula: 0}
    - when: given(girder) and not given(outer) and not (given(wall) and wall == 'beam')
      formula: 0
      worst: 1
      basis: assumed
      reason: >-
        Every support of the beams is taken to be a girder. At worst the outermost are the ship's sides or bulkheads, which do
        not deflect with the rest. The beam's outer_supports settle it.
    - {when: otherwise, formula: 1}
  examples:
    - {source: With no girder all are rigid, given: {outer: rigid}, expect: 1.0}

- quantity: support_is_girder
  title: "Support of the beams: 1 if marked as a girder"
  symbol: g_k
  range: {at_least: 0, at_most: 1}
  inputs: {marked: grid_support.girder, girder: deck.girder}
  cases:
    - {when: given(marked) and marked, formula: 1}
    - {when: otherwise, formula: 0}
  needs: [{require: given(girder) or g_k == 0, missing: "decks.girder, since a support is marked as a girder"}]

- quantity: dead_pressure_on_beams
  title: Dead load of plating, stiffeners and beams in this sea
  symbol: q_B
  unit: psf
  note: Spread evenly over the deck.
  inputs: {supports: deck.supports, eta_z: vertical_factor, w_A: deck_weight, w_B: beam_dead_load, L_S: deck.stiffener.span}
  cases:
    - {when: supports == 'beams', formula: w_B / L_S}
    - {when: otherwise, formula: eta_z * w_A}
  examples:
    - {source: Arithmetic, given: {w_B: 800 lb/ft, L_S: 10 ft}, expect: 80.0 psf}

- {quantity: grid_dead_pressure, title: Greatest dead load of a beam of the grid over its area, symbol: q_G, unit: psf,
   inputs: {w_j: grid_beam_dead_load, L_c: grid_carried_length}, formula: w_j / L_c, largest_over: [grid_beam]}

- quantity: dead_pressure
  title: Dead load of the whole deck in this sea
  symbol: q
  unit: psf
  inputs: {girder: deck.girder, q_B: dead_pressure_on_beams, eta_z: vertical_factor, A: girder.section_area,
           rho: deck.girder.material.density, g: gravity, b_G: girder_spacing}
  cases:
    - {when: given(girder), formula: q_B + eta_z * A * rho * g / b_G}
    - {when: not given(girder), formula: q_B}
  examples:
    - source: "Steel weighs 3.4 lb/ft for each in^2"
      given: {girder_material: OS, q_B: 80 psf, eta_z: 2, A: 10 in^2, b_G: 17 ft}
      expect: 84.0 psf

# The rectangle of r-gear-pattern.yaml, seen from the gear in question.
- quantity: partner_load
  title: Load of the other gear of the pair
  symbol: P_2
  unit: kip
  range: not-negative
  note: Skids whose spacing is not known do not stand on one stiffener.
  inputs: {gear: gear, s: acting_track, P_M: lighter_main_load, P_22: lighter_auxiliary_load}
  cases:
    - {when: s > 0 and gear == 'main', formula: P_M}
    - {when: s > 0 and gear != 'main', formula: P_22}
    - {when: s <= 0, formula: 0 kip}
  examples:
    - {source: Appendix A, given: {aircraft: CH-46, condition: landing, gear: main}, expect: 30.0 kip}

- quantity: in_line_load
  title: Load of the gear ahead or behind
  symbol: P_3
  unit: kip
  range: not-negative
  inputs: {gear: gear, P_A: heavier_auxiliary_load, P_11: heavier_main_load}
  cases:
    - {when: gear == 'main', formula: P_A}
    - {when: gear != 'main', formula: P_11}
  examples:
    - {source: By definition, given: {gear: main, P_A: 20 kip}, expect: 20.0 kip}

- quantity: opposite_load
  title: Load of the gear across the diagonal
  symbol: P_d
  unit: kip
  range: not-negative
  inputs: {gear: gear, P_M: lighter_main_load, P_22: lighter_auxiliary_load}
  cases:
    - {when: gear == 'main', formula: P_22}
    - {when: gear != 'main', formula: P_M}
  examples:
    - {source: By definition, given: {gear: auxiliary, P_M: 30 kip}, expect: 30.0 kip}

- for_each: [members, words, symbol, if aligned, if not]
  rows: [[stiffeners, stiffener, P_x, P_3, P_2], [beams, beams, P_y, P_2, P_3]]
  entries:
    - quantity: other_load_along_<members>
      title: Load of the other gear along the <words>
      symbol: <symbol>
      unit: kip
      inputs: {aligned: aligned, P_2: partner_load, P_3: in_line_load}
      cases:
        - {when: aligned, formula: <if aligned>}
        - {when: not aligned, formula: <if not>}
