# What a spec says about a member that is no part of a panel, and which loads reach it.

- input: craft
  fields:
    hullborne_acceleration: {unit: g, symbol: a_H, at_least: 0, usual: [0.1 g, 2 g],
                             title: Hullborne vertical acceleration at the foils, note: "In the design sea, beyond gravity."}

- input: members
  title: Member
  axis: member
  fields:
    role:
      choices: [equipment-foundation, weapon-foundation, foil-foundation, mast, stanchion, keel, mooring-fitting,
                towing-fitting, flap, control-link, retraction-gear, up-lock, other]
    x: {unit: ft, symbol: x, title: Distance from the bow, at_least: 0, describes: background}
    z: {unit: ft, symbol: z, title: Height above the baseline, note: "For the keel, and for the foot of a mast or a high foundation.",
        describes: background}
    material: {record: material}
    length: {unit: in, symbol: L, above: 0, usual: [2 in, 80 ft]}
    support:
      choices: [cantilever, pinned, fixed]
      note: >-
        The top of a mast or of legs is free to sway, whichever this is, unless stays, bracing or a prop hold it. Legs are fixed
        at both ends, at the foot alone (cantilever), or at neither.
    loaded: {choices: [across, along], title: Direction of the main force,
             note: "The main force is the vertical one, or the line's or actuator's. A mast or stanchion takes it along."}
    count: {type: integer, symbol: n, at_least: 1, default: 1, title: Members that share the load}
    eccentricity: {unit: in, symbol: e, at_least: 0, default: 0 in, basis: assumed,
                   reason: The main force is taken to pass through the member's axis.}
    section: {record: section}
    tube:
      fields:
        diameter: {unit: in, symbol: d, required: true, above: 0, usual: [0.25 in, 60 in]}
        wall: {unit: in, symbol: t, required: true, above: 0, gauged: true, note: Half the diameter for a rod.}
      checks:
        - {require: 2 * wall <= diameter, message: the wall is more than half the diameter}
    box:
      fields:
        depth: {unit: in, symbol: d, required: true, above: 0, usual: [0.25 in, 80 in]}
        breadth: {unit: in, symbol: b, required: true, above: 0, usual: [0.25 in, 80 in]}
        wall: {unit: in, symbol: t, required: true, above: 0, gauged: true}
      checks:
        - {require: "2 * wall <= min(depth, breadth)", message: the wall is more than half the depth or breadth}
    stays:
      note: Evenly spaced round a mast, and anchored at the level of its foot.
      fields:
        number: {type: integer, symbol: n_S, required: true, at_least: 3, title: Number of stays}
        attached_at: {unit: in, symbol: h_S, required: true, above: 0, title: Height of the stays above the foot}
        spread: {unit: in, symbol: r_S, required: true, above: 0, title: Distance from the foot to each anchor}
        wire_area: {unit: in^2, symbol: A_W, above: 0, usual: [0.003 in^2, 5 in^2], title: Metal area of one stay}
        wire_modulus: {unit: ksi, symbol: E_S, above: 0, usual: [1000 ksi, 35000 ksi], title: Modulus of a stay as laid}
        breaking_strength: {unit: kip, symbol: T_B, above: 0, note: With its end fittings.}
        pretension: {unit: kip, symbol: T_0, at_least: 0}
      checks:
        - {require: breaking_strength <= 400 ksi * wire_area, message: no wire is that strong; check the wire_area}
    bracing:
      note: Two crossed diagonals of the member's material between each leg and the next, round the outside.
      fields:
        diagonal_area: {unit: in^2, symbol: A_D, required: true, above: 0, usual: [0.01 in^2, 30 in^2],
                        title: Net area of one diagonal}
    prop:
      evidence: true
      title: Structure that holds a mast or legs sideways
      note: A deckhouse or bulkhead, which is taken as rigid. The reference shows that it is strong enough.
      fields:
        held_at: {unit: in, symbol: h_P, required: true, above: 0, title: Height of the prop above the foot}
    analysis:
      evidence: true
      title: Own analysis
      note: A linear analysis with the load in its worst direction. It replaces the member's geometry.
      fields:
        load: {unit: kip, symbol: F_A, required: true, above: 0, title: Load analysed on one member}
        stress: {unit: ksi, symbol: f_A, required: true, above: 0, title: Greatest equivalent stress}
        buckling_load: {unit: kip, symbol: F_cr, above: 0}
        deflection: {unit: in, symbol: delta_A, above: 0}
    test:
      evidence: true
      title: Structural test
      note: Of articles that duplicate the member, loaded in the worst direction and with any deflection imposed.
      fields:
        yield_load: {unit: kip, symbol: F_Y, above: 0, title: Least load borne without set}
        ultimate_load: {unit: kip, symbol: F_U, above: 0, title: Least load borne without failure}
        articles: {type: integer, symbol: n_T, required: true, at_least: 1}
    weight: {unit: lbf, symbol: W, above: 0, title: Weight carried,
             note: "Without the member's own, unless it has an analysis or a test. For a stanchion, equipment on its deck."}
    centre_height: {unit: in, symbol: h_G, at_least: 0, title: Height of the load above the members,
                    note: "For a foil foundation, the attachments' height above the baseline."}
    base_width: {unit: in, symbol: s, above: 0, title: Least distance between the rows of members}
    frequency: {unit: Hz, symbol: f, above: 0, title: Natural frequency of the equipment}
    operating_force: {unit: kip, symbol: F_O, at_least: 0, title: Normal operating load}
    recoil: {unit: kip, symbol: F_W, above: 0, title: Equivalent static firing load}
    area: {unit: ft^2, symbol: S, above: 0,
           note: "A mast's projected area with its equipment, the deck on a stanchion, or a flap's area."}
    deck_load: {unit: psf, symbol: p_D, above: 0, title: Limit pressure on the decks above,
                note: For a stanchion under interior decks. Without it the weather deck's is used.}
    breadth_supported: {unit: ft, symbol: b_K, above: 0, title: Breadth of bottom that the keel carries}
    keel_blocks: {type: integer, symbol: n_B, at_least: 2}
    line_strength: {unit: kip, symbol: F_L, above: 0, title: Breaking strength of the mooring line}
    drag_area: {unit: ft^2, symbol: S_D, above: 0, title: Drag area under tow,
                note: "Resistance with the foils down, over the stagnation pressure.", describes: load}
    foil: {choices: [forward, aft], title: Foil system served}
    hinge_arm: {unit: in, symbol: r_H, above: 0, title: Distance from the hinge to the centre of pressure}
    lever: {unit: in, symbol: r_L, above: 0, title: "Arm of the link, gear or lock about the hinge"}
    actuator:
      fields:
        piston_area: {unit: in^2, symbol: A_P, above: 0}
        relief_pressure: {unit: psi, symbol: p_R, above: 0, usual: [500 psi, 8000 psi], title: Relief valve cracking pressure}
        step_response:
          evidence: true
          fields:
            force: {unit: kip, symbol: F_S, required: true, above: 0, title: Greatest force after a step input}
    deflection: {record: imposed_stress}
    allowed_deflection: {unit: in, symbol: delta_0, above: 0, title: Deflection at which it would bind, describes: limit}
    specified:
      evidence: true
      title: Further load
      note: As a main force, shared by the members.
      fields:
        limit_force: {unit: kip, symbol: F_S, above: 0}
        ultimate_force: {unit: kip, symbol: F_SU, above: 0}
      checks:
        - {require: given(limit_force) or given(ultimate_force), message: give a limit or an ultimate force}
  checks:
    - require: not (given(section) and given(tube) or given(section) and given(box) or given(tube) and given(box))
      message: give only one of section, tube and box
    - {require: not (given(analysis) and given(test)), message: give either an analysis or a test}
    - {require: not given(stays) or role == 'mast', message: only a mast has stays; legs have bracing}
    - {require: not (given(stays) and given(bracing)), message: give either stays or bracing}
    - require: >-
        not (given(bracing) or given(prop))
        or loaded == 'along' and role in ('mast', 'equipment-foundation', 'weapon-foundation', 'foil-foundation')
      message: bracing and a prop are for a mast, or for the legs of a foundation, which are loaded along
    - {require: not (given(stays) or given(bracing) or given(prop)) or not (given(analysis) or given(test)),
       message: "an analysis or a test covers the stays, bracing and prop too; leave them out"}
    - {require: not given(bracing) or given(count) and count >= 2, message: bracing needs a count of two legs or more}
    - {require: length / 100 <= stays.attached_at <= length, message: the stays are attached above the top or at the foot}
    - {require: length / 100 <= prop.held_at <= length, message: the prop is above the top or at the foot}
    - require: role != 'other' or given(specified)
      message: a member whose role is other needs a force under specified
    - {require: "not role in ('mast', 'stanchion') or loaded == 'along'", message: a mast or stanchion is loaded along}
    - {require: "not role in ('keel', 'flap') or loaded == 'across'", message: a keel or flap is loaded across}
    - require: >-
        (not given(weight) or role in ('equipment-foundation', 'weapon-foundation', 'mast', 'stanchion'))
        and (not given(operating_force) or role == 'equipment-foundation')
        and (not given(recoil) or role == 'weapon-foundation')
        and (not given(deck_load) or role == 'stanchion')
        and (not given(line_strength) or role == 'mooring-fitting')
        and (not given(drag_area) or role == 'towing-fitting')
        and (not given(actuator) or role in ('flap', 'control-link', 'retraction-gear', 'up-lock'))
      message: >-
        this role does not take the weight, operating_force, recoil, deck_load, line_strength, drag_area or actuator that is
        given, and would leave it out; give that force under specified

- axis: member_load
  title: Load
  choices: [inertia, shock, vibration, firing, foil-limit, foil-ultimate, deck-load, docking, wave-impact, line, tow,
            hydrodynamic, actuation, retraction, stowed, inadvertent-actuation, specified, specified-ultimate]

- exclude: Loads that a member's role does not bring
  clause: "3.3.9"
  inputs: {load: member_load, role: member.role, F_S: member.specified.limit_force, F_SU: member.specified.ultimate_force}
  when: >-
    load == 'inertia' and not role in ('equipment-foundation', 'weapon-foundation', 'mast')
    or load in ('shock', 'vibration') and not role in ('equipment-foundation', 'weapon-foundation')
    or load == 'firing' and role != 'weapon-foundation'
    or load in ('foil-limit', 'foil-ultimate') and role != 'foil-foundation'
    or load == 'deck-load' and role != 'stanchion'
    or load in ('docking', 'wave-impact') and role != 'keel'
    or load == 'line' and role != 'mooring-fitting'
    or load == 'tow' and role != 'towing-fitting'
    or load == 'hydrodynamic' and not role in ('flap', 'control-link')
    or load == 'actuation' and not role in ('flap', 'control-link', 'retraction-gear')
    or load == 'retraction' and role != 'retraction-gear'
    or load in ('stowed', 'inadvertent-actuation') and role != 'up-lock'
    or load == 'specified' and not given(F_S)
    or load == 'specified-ultimate' and not given(F_SU)

- use: hydrofoil
  as: at_member
  title: at the member
  with: {hull_position: member.x, hull_height: member.z}
