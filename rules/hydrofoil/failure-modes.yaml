# The ways in which each member of a craft can fail, and what accounts for each.

- member: plating
  title: Plating
  subject: panel
  modes:
    - {mode: yield, title: Permanent set, checked_by: ["3.1.7.1", 3.3.1.3.1-plating, 3.3.14-plating, 3.3.3-plating]}
    - {mode: rupture, title: Failure at ultimate load, checked_by: ["3.1.7.2", 3.3.1.3.1-plating, 3.3.3-plating]}
    - {mode: buckling, title: Buckling between stiffeners, checked_by: [3.3.3-buckling]}
    - &connections
      mode: connections
      title: Welds, bolts, brackets and cut-outs
      not_checked: A spec does not describe them. Give the strength of welded metal as the material's.
    - &fatigue
      mode: fatigue
      title: Fatigue away from the listed details
      not_checked: Fatigue and flaw growth are checked only at the places that the spec lists under details.

- member: stiffener
  title: Stiffener
  subject: panel
  inputs: {frame: panel.frame}
  modes:
    - {mode: yield, title: Yield in bending and shear, checked_by: [3.1.7.1-stiffener, 3.3.6.2-stiffener, 3.3.3-longitudinal]}
    - {mode: rupture, title: Failure at ultimate load, checked_by: &ultimate [3.1.7.2-stiffener, 3.3.6.2-stiffener, 3.3.3-longitudinal]}
    - {mode: local-buckling, title: Local buckling, checked_by: *ultimate}
    - {mode: tripping, title: Tripping, checked_by: *ultimate}
    - {mode: column, title: Buckling as a column, checked_by: [3.3.3-longitudinal]}
    - {mode: deflection, title: Deflection under test, checked_by: [3.3.14-stiffener]}
    - {mode: crippling, title: Web crippling, ruled_out_by: [3.1.7.2-stiffener-web]}
    - mode: supports
      title: Supports
      checked_by: [3.1.7.1-frame, 3.1.7.2-frame]
      checked_if: given(frame)
      not_checked: The spec gives the panel no frame.
    - *connections
    - *fatigue

- member: frame
  title: Frame
  subject: panel
  inputs: {frame: panel.frame}
  applies: given(frame)
  modes:
    - {mode: yield, title: Yield in bending and shear, checked_by: [3.1.7.1-frame]}
    - {mode: rupture, title: Failure at ultimate load, checked_by: [3.1.7.2-frame]}
    - {mode: local-buckling, title: Local buckling, checked_by: [3.1.7.2-frame]}
    - {mode: tripping, title: Tripping, checked_by: [3.1.7.2-frame]}
    - {mode: column, title: Buckling as a column, checked_by: [3.1.7.2-frame]}
    - {mode: sway, title: Sway, not_checked: Decks and bulkheads are taken to keep the frame from swaying.}
    - {mode: grillage, title: Buckling of the whole grillage, ruled_out_by: [3.3.3-grillage]}
    - {mode: crippling, title: Web crippling, ruled_out_by: [3.1.7.2-frame-web]}
    - &supports {mode: supports, title: Supports, not_checked: Its ends are taken to be held as the spec says.}
    - *connections
    - *fatigue

- member: hull-girder
  title: Hull girder
  subject: craft
  inputs: {sections: cut}
  applies: given(sections)
  modes:
    - {mode: yield, title: Yield in bending and shear, checked_by: [3.1.7.1-girder, 3.3.3-length]}
    - {mode: rupture, title: Failure at ultimate load, checked_by: [3.1.7.2-girder, 3.3.3-length]}
    - mode: buckling
      title: Buckling of the described panels
      checked_by: [3.3.3-buckling, 3.3.3-longitudinal]
      not_checked: The spec describes no panel of the hull girder.
    - {mode: other-panels, title: Buckling of panels that are not described, not_checked: A section's strakes give no spacing.}
    - *connections
    - *fatigue

- member: foil
  title: Foil
  subject: foil
  modes:
    - {mode: yield, title: Yield, checked_by: [3.1.7.1-foil]}
    - {mode: rupture, title: Failure at ultimate load, checked_by: [3.1.7.2-foil]}
    - {mode: local-buckling, title: Local buckling, checked_by: [3.1.7.2-foil]}
    - &sideways
      mode: tripping
      title: Lateral buckling under bending along the chord
      not_checked: The frame buckles under axial force only. A closed section is stiff enough in twist unless it is very thin.
    - {mode: other-sections, title: Sections away from the root, checked_by: [3.1.7.1-foil, 3.1.7.2-foil]}
    - {mode: reversal, title: Control reversal, checked_by: ["3.1.8.1"]}
    - {mode: divergence, title: Divergence, checked_by: ["3.1.8.2"]}
    - {mode: flutter, title: Flutter, checked_by: ["3.1.8.3"]}
    - {mode: resonance, title: Too low a natural frequency, checked_by: ["3.2.10", 3.2.10-air]}
    - *connections
    - *fatigue

- member: strut
  title: Strut
  subject: foil
  inputs: {kind: foil.propulsion.kind}
  modes:
    - {mode: yield, title: Yield, checked_by: [3.1.7.1-strut]}
    - {mode: rupture, title: Failure at ultimate load, checked_by: [3.1.7.2-strut]}
    - {mode: local-buckling, title: Local buckling, checked_by: [3.1.7.2-strut]}
    - {mode: column, title: Buckling as a column, checked_by: [3.1.7.2-strut]}
    - {mode: duct, title: Bursting of the duct, applies: kind == 'waterjet', otherwise: The strut holds no duct,
       checked_by: ["3.2.8"]}
    - *sideways
    - {mode: other-sections, title: Sections away from the root, checked_by: [3.1.7.1-strut, 3.1.7.2-strut]}
    - mode: supports
      title: Supports
      not_checked: Nothing ties a strut to its attachments. They are checked as members, if the spec lists a foil-foundation.
    - *connections
    - *fatigue

- member: pod
  title: Pod
  subject: foil
  inputs: {pod: foil.pod, kind: foil.propulsion.kind}
  applies: given(pod) or given(kind) and kind == 'electric-pod'
  modes:
    - {mode: yield, title: Yield under pressure, checked_by: [3.1.7.1-pod]}
    - {mode: local-buckling, title: Local buckling, checked_by: [3.1.7.2-pod]}
    - {mode: frames, title: Collapse of the ring frames, not_checked: They are taken as rigid.}
    - *connections
    - *fatigue

- member: member
  title: Member
  subject: member
  inputs: {role: member.role, loaded: member.loaded, stays: member.stays, bracing: member.bracing, tube: member.tube,
           d: member.tube.diameter, t: member.tube.wall}
  modes:
    - {mode: yield, title: Yield, checked_by: [3.1.7.1-member, 3.1.7.1-test]}
    - {mode: rupture, title: Failure at ultimate load, checked_by: &member_ultimate [3.1.7.2-member, 3.1.7.2-test]}
    - {mode: local-buckling, title: Local buckling, checked_by: *member_ultimate}
    - {mode: tripping, title: Lateral-torsional buckling, checked_by: *member_ultimate}
    - {mode: column, title: Buckling as a column, checked_by: *member_ultimate}
    - mode: sway
      title: Sway
      applies: role == 'mast' or loaded == 'along' and role in ('equipment-foundation', 'weapon-foundation', 'foil-foundation')
      otherwise: It is no mast and has no legs
      checked_by: *member_ultimate
    - {mode: bracing, title: Failure of a stay or diagonal, applies: given(stays) or given(bracing),
       otherwise: It has no stays or bracing, checked_by: [3.1.7.1-bracing, 3.1.7.2-bracing]}
    - {mode: deflection, title: Binding by deflection, checked_by: ["3.1.8.5"]}
    - {mode: crippling, title: Web crippling, ruled_out_by: [3.1.7.2-member-web]}
    - {mode: crushing, title: Crushing of a tube's wall, applies: given(tube) and loaded == 'across' and 4 * t < d,
       otherwise: No force bears on the side of a hollow tube, not_checked: A spec does not say how the force is spread over it.}
    - *supports
    - *connections
    - *fatigue

- member: detail
  title: Detail
  subject: detail
  modes:
    - {mode: fatigue, title: Fatigue, checked_by: ["3.1.7.3"]}
    - {mode: flaw-growth, title: Growth of a flaw, checked_by: [3.1.7.4-life]}
    - {mode: fracture, title: Fracture at limit load, checked_by: ["3.1.7.4"]}
