# An aircraft as four point loads at the corners of a rectangle. P_11 is the heavier main gear; P_12 lies from it along
# the stiffeners, P_21 along the beams, and P_22 across the diagonal. A nose or tail gear is put in line with P_11.

- defaults: {clause: 130-2-r}

- for_each: [gear, words, symbol, expect]
  rows: [[main, a main gear, R_LM, 3.5 kip], [auxiliary, an auxiliary gear, R_LA, 7.0 kip]]
  entries:
    - quantity: <gear>_landing_load
      title: Landing load on <words>
      symbol: <symbol>
      unit: kip
      clause: 130-2-f
      inputs: {gear: gear, R_L: landing_load}
      applies: gear == '<gear>'
      formula: R_L
      largest_over: [gear]
      examples:
        - {source: Appendix A, given: {aircraft: H-1}, expect: <expect>}

- quantity: heavier_main_load
  title: Load of the heavier main gear
  symbol: P_11
  unit: kip
  inputs: {condition: condition, R_LM: main_landing_load, R_2: far_gear_reaction}
  cases:
    - {when: condition == 'landing', formula: R_LM}
    - {when: condition != 'landing', formula: R_2}
  examples:
    - {source: Appendix H, given: {aircraft: CH-46, condition: landing}, expect: 30.0 kip}

- quantity: lighter_main_load
  title: Load of the lighter main gear
  symbol: P_M
  unit: kip
  inputs: {condition: condition, R_LM: main_landing_load, R_1: near_gear_reaction}
  cases:
    - {when: condition == 'landing', formula: R_LM}
    - {when: condition != 'landing', formula: "max(R_1, 0)"}
  examples:
    - {source: A gear that lifts off bears nothing, given: {condition: moderate, R_1: -2 kip}, expect: 0.0 kip}

- quantity: heavier_auxiliary_load
  title: Load of the auxiliary gear
  symbol: P_A
  unit: kip
  note: Each gear takes its greatest load, though the two do not come together. This errs on the safe side.
  inputs: {condition: condition, skids: aircraft.skids, R_LA: auxiliary_landing_load, R_A: auxiliary_gear_reaction,
           R_2A: aft.far_gear_reaction}
  cases:
    - {when: condition == 'landing', formula: R_LA}
    - {when: condition != 'landing' and not skids, formula: R_A}
    - {when: condition != 'landing' and skids, formula: R_2A}
  examples:
    - {source: Appendix A, given: {aircraft: CH-46, condition: landing}, expect: 20.0 kip}

- quantity: lighter_auxiliary_load
  title: Load at the far corner
  symbol: P_22
  unit: kip
  inputs: {condition: condition, skids: aircraft.skids, R_LA: auxiliary_landing_load, R_1A: aft.near_gear_reaction}
  cases:
    - {when: not skids, formula: 0 kip}
    - {when: skids and condition == 'landing', formula: R_LA}
    - {when: skids and condition != 'landing', formula: "max(R_1A, 0)"}
  examples:
    - {source: Appendix A, given: {aircraft: H-1, condition: landing}, expect: 7.0 kip}

- for_each: [members, P, a, load if aligned, load if not, gap if aligned, gap if not, example, load, gap]
  rows:
    - [stiffeners, P_12, a_S, P_A, P_M, r, s, The nose gear, 20.0 kip, 298 in]
    - [beams, P_21, a_B, P_M, P_A, s, r, The other main gear, 30.0 kip, 154.5 in]
  entries:
    - quantity: load_along_<members>
      title: Next gear load along the <members>
      symbol: <P>
      unit: kip
      inputs: {aligned: aligned, P_A: heavier_auxiliary_load, P_M: lighter_main_load}
      cases:
        - {when: aligned, formula: <load if aligned>}
        - {when: not aligned, formula: <load if not>}
      examples:
        - {source: <example>, given: {aircraft: CH-46, condition: landing, aligned: true}, expect: <load>}

    - quantity: gap_along_<members>
      title: Distance between gears along the <members>
      symbol: <a>
      unit: in
      inputs: {aligned: aligned, r: gear_base, s: acting_track}
      cases:
        - {when: aligned, formula: <gap if aligned>}
        - {when: not aligned, formula: <gap if not>}
      examples:
        - {source: Appendix A, given: {aircraft: CH-46, aligned: true}, expect: <gap>}

# L is for aircraft in line, and A for those abreast.
- for_each: [members, M, if aligned, if not, example, count, clearance]
  rows:
    - [stiffeners, S, L, A, Nose to tail, 2, 240 in]
    - [beams, B, A, L, Side by side, 3, 72 in]
  entries:
    - quantity: aircraft_along_<members>
      title: Aircraft in a row along the <members>
      symbol: N_<M>
      note: An aircraft lands, and is held by RAST, alone.
      inputs: {condition: condition, aligned: aligned, N_L: spot.in_line.count, N_A: spot.abreast.count}
      cases:
        - {when: "given(N_<if aligned>) and aligned and condition in ('storm', 'moderate')", formula: N_<if aligned>}
        - {when: "given(N_<if not>) and not aligned and condition in ('storm', 'moderate')", formula: N_<if not>}
        - {when: otherwise, formula: 1}
      examples:
        - {source: <example>, given: {condition: storm, aligned: true, N_L: 2, N_A: 3}, expect: <count>}
        - {source: Landing, given: {condition: landing, aligned: true, N_L: 2, N_A: 3}, expect: 1.0}

    - quantity: clearance_along_<members>
      title: Clearance between aircraft along the <members>
      symbol: c_<M>
      unit: in
      inputs: {aligned: aligned, c_L: spot.in_line.clearance, c_A: spot.abreast.clearance}
      cases:
        - {when: given(c_<if aligned>) and aligned, formula: c_<if aligned>}
        - {when: given(c_<if not>) and not aligned, formula: c_<if not>}
        - {when: otherwise, formula: 0 in}
      examples:
        - {source: <example>, given: {aligned: true, c_L: 20 ft, c_A: 6 ft}, expect: <clearance>}
