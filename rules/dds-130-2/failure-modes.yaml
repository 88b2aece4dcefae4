# The ways in which each member of a deck can fail, and what accounts for each.

- defaults: {subject: deck}

- member: plating
  title: Plating
  modes:
    - {mode: yield, title: Yield in bending, checked_by: [T-4]}
    - {mode: buckling, title: Buckling between stiffeners, checked_by: [P-buckling, P-hull-buckling]}
    - &fatigue
      mode: fatigue
      title: Fatigue
      not_checked: DDS 130-2 gives no counts of landings or of cycles at sea, and no criterion for them.
    - &connections
      mode: connections
      title: Welds, brackets and cut-outs
      not_checked: A spec does not describe them. DDS 130-2 takes the deck to be continuously welded (130-2-o).

- member: stiffener
  title: Stiffener
  inputs: {beam: deck.beam, post: deck.stanchion.under, wall: deck.bulkhead_stiffener.under,
           shape: deck.stiffener.section.shape}
  modes:
    - {mode: yield, title: Yield in bending, checked_by: [U-2, W-stiffener-bending]}
    - {mode: shear, title: Yield in shear, checked_by: [U-4, W-stiffener-shear]}
    - {mode: column, title: Buckling as a column, checked_by: [Q-buckling]}
    - {mode: web-shear, title: Web buckling in shear, checked_by: [Q-web-shear]}
    - {mode: web-bending, title: Web buckling in bending, checked_by: [Q-web-bending]}
    - {mode: outstand, title: Buckling of a flange or flat bar, checked_by: [Q-flange]}
    - {mode: tripping, title: Tripping, checked_by: [Q-tripping]}
    - {mode: crippling, title: Web crippling under a wheel, checked_by: [Q-crippling]}
    - {mode: uplift, title: Pull of a tiedown or probe, checked_by: [G-stiffener-uplift]}
    - &sideways
      mode: sideways
      title: Sideways bending of an angle
      applies: given(shape) and shape == 'angle'
      otherwise: It is not given as an angle
      not_checked: >-
        The standard's section modulus gives the mean stress in the flange. An angle also bends sideways, and in shell
        models its heel bears up to 2.2 times that mean.
    - mode: supports
      title: Supports
      checked_by_any: [V-beam-bending, V-beam-shear, V-stanchion, V-bulkhead-stiffener]
      checked_if: given(beam) or given(post) and post == 'stiffener' or given(wall) and wall == 'stiffener'
      not_checked: The spec describes no beam, stanchion or bulkhead stiffener under it.
    - *fatigue
    - *connections

- member: beam
  title: Beam
  inputs: {beam: deck.beam, girder: deck.girder, post: deck.stanchion.under, wall: deck.bulkhead_stiffener.under,
           shape: deck.beam.section.shape}
  applies: given(beam)
  modes:
    - {mode: yield, title: Yield in bending, checked_by: [V-beam-bending], checked_by_any: [W-beam-bending]}
    - {mode: shear, title: Yield in shear, checked_by: [V-beam-shear], checked_by_any: [W-beam-shear]}
    - {mode: column, title: Buckling as a column, checked_by: [V-beam-column]}
    - {mode: web-shear, title: Web buckling in shear, checked_by: [V-beam-web-shear]}
    - {mode: web-bending, title: Web buckling in bending, checked_by: [V-beam-web-bending]}
    - {mode: outstand, title: Buckling of a flange or flat bar, checked_by: [V-beam-flange]}
    - {mode: tripping, title: Tripping, checked_by: [V-beam-tripping]}
    - {mode: crippling, title: Web crippling under a wheel, checked_by: [V-beam-crippling]}
    - {mode: uplift, title: Pull of a tiedown or probe, checked_by: [G-beam-uplift]}
    - *sideways
    - {mode: grillage, title: Buckling of the whole grillage, ruled_out_by: [V-grillage]}
    - mode: supports
      title: Supports
      checked_by_any: [V-girder-bending, V-girder-shear, V-stanchion, V-bulkhead-stiffener]
      checked_if: given(girder) or given(post) and post == 'beam' or given(wall) and wall == 'beam'
      not_checked: The spec describes no girder, stanchion or bulkhead stiffener under it.
    - *fatigue
    - *connections

- member: girder
  title: Girder
  inputs: {girder: deck.girder, post: deck.stanchion.under, wall: deck.bulkhead_stiffener.under,
           shape: deck.girder.section.shape}
  applies: given(girder)
  modes:
    - {mode: yield, title: Yield in bending, checked_by: [V-girder-bending]}
    - {mode: shear, title: Yield in shear, checked_by: [V-girder-shear]}
    - {mode: column, title: Buckling as a column, checked_by: [V-girder-column]}
    - {mode: web-shear, title: Web buckling in shear, checked_by: [V-girder-web-shear]}
    - {mode: web-bending, title: Web buckling in bending, checked_by: [V-girder-web-bending]}
    - {mode: outstand, title: Buckling of a flange or flat bar, checked_by: [V-girder-flange]}
    - {mode: tripping, title: Tripping, checked_by: [V-girder-tripping]}
    - {mode: crippling, title: Web crippling under a wheel, checked_by: [V-girder-crippling]}
    - {mode: uplift, title: Pull of a tiedown or probe, checked_by: [G-girder-uplift]}
    - *sideways
    - mode: supports
      title: Supports
      checked_by_any: [V-stanchion, V-bulkhead-stiffener]
      checked_if: given(post) and post == 'girder' or given(wall) and wall == 'girder'
      not_checked: The spec describes no stanchion or bulkhead stiffener under it.
    - *fatigue
    - *connections

- member: tiedown
  title: Tiedown fitting
  inputs: {fittings: deck.tiedowns}
  applies: given(fittings)
  modes:
    - {mode: overload, title: Overload, checked_by: [G-tiedown]}
    - *connections

- member: rast-track
  title: RAST track
  inputs: {rast: spot.rast}
  applies: given(rast) and rast
  modes:
    - {mode: overload, title: Overload, checked_by: [H-probe]}
    - *connections

- member: stanchion
  title: Stanchion
  inputs: {stanchion: deck.stanchion, L_C: deck.stanchion.length, own: deck.stanchion.allowable_stress}
  applies: given(stanchion)
  modes:
    - {mode: yield, title: Yield in compression, checked_by: [V-stanchion]}
    - &column
      mode: column
      title: Buckling as a column
      checked_by: [V-stanchion]
      checked_if: given(L_C) or not given(own)
      not_checked: The spec gives no length, so its allowable_stress must allow for buckling.
    - {<<: *column, mode: local-buckling, title: Local buckling}
    - mode: bearing
      title: Crippling of the web above it
      checked_by: [V-bearing]
      not_checked: The spec says that the web is stiffened there, and does not describe the stiffeners.
    - &sway
      mode: sway
      title: Sway and end moments
      not_checked: The load is taken along the axis, and any sway is left to the length_factor.
    - &foot {mode: supports, title: Supports, not_checked: A spec does not describe the structure under a column.}
    - *fatigue
    - *connections

- member: bulkhead-stiffener
  title: Bulkhead stiffener
  inputs: {stiffener: deck.bulkhead_stiffener, L_C: deck.bulkhead_stiffener.length,
           own: deck.bulkhead_stiffener.allowable_stress}
  applies: given(stiffener)
  modes:
    - {mode: yield, title: Yield in compression, checked_by: [V-bulkhead-stiffener]}
    - {<<: *column, checked_by: [V-bulkhead-stiffener]}
    - {mode: local-buckling, title: Local buckling, checked_by: [V-bulkhead-local]}
    - {mode: tripping, title: Tripping, checked_by: [V-bulkhead-tripping]}
    - *sway
    - *foot
    - *fatigue
    - *connections
