- criterion: V-beam-bending
  title: Beam bending
  clause: 130-2-v
  subject: deck
  inputs: {beam: deck.beam, f_BB: beam_bending_stress, sigma_B: beam_line.bending_allowable}
  applies: given(beam)
  left_out: &no_beams Beams, which the spec does not describe
  require: f_BB <= sigma_B
  show: [required_beam_modulus]
  examples:
    - {source: Arithmetic, given: {beam_material: OS, f_BB: 35 ksi}, expect: -0.200}

- criterion: V-beam-shear
  title: Beam shear
  clause: 130-2-v
  subject: deck
  inputs: {beam: deck.beam, f_BV: beam_shear_stress, sigma_V: beam_line.shear_allowable}
  applies: given(beam)
  left_out: *no_beams
  require: f_BV <= sigma_V
  examples:
    - {source: Arithmetic, given: {beam_material: OS, f_BV: 12 ksi}, expect: 0.400}

- criterion: V-girder-bending
  title: Girder bending
  clause: 130-2-v
  subject: deck
  inputs: {girder: deck.girder, f_GRB: girder_bending_stress, sigma_B: girder_line.bending_allowable}
  applies: given(girder)
  left_out: &no_girders Girders, which the spec does not describe
  require: f_GRB <= sigma_B
  examples:
    - {source: Arithmetic, given: {girder_material: OS, f_GRB: 35 ksi}, expect: -0.200}

- criterion: V-girder-shear
  title: Girder shear
  clause: 130-2-v
  subject: deck
  inputs: {girder: deck.girder, f_GRV: girder_shear_stress, sigma_V: girder_line.shear_allowable}
  applies: given(girder)
  left_out: *no_girders
  require: f_GRV <= sigma_V
  examples:
    - {source: Arithmetic, given: {girder_material: OS, f_GRV: 12 ksi}, expect: 0.400}

- criterion: V-stanchion
  title: Stanchion as a column
  clause: 130-2-v
  subject: deck
  inputs: {stanchion: deck.stanchion, f_C: stanchion.column_stress, sigma_C: stanchion.column_allowable,
           own: deck.stanchion.allowable_stress, L_C: deck.stanchion.length, sigma_cr: stanchion.buckling_stress,
           E: deck.stanchion.material.modulus, shape: deck.stanchion.section.shape, sigma_L: stanchion_local_stress}
  applies: given(stanchion)
  left_out: Stanchions, which the spec does not describe
  require: f_C <= sigma_C
  limits:
    - &short_of_buckling
      require: not (given(own) and given(L_C)) or f_C > sigma_C or f_C <= sigma_cr
      message: The column buckles below the allowable_stress that the spec gives, which must allow for its length
    - require: >-
        given(L_C) or not given(own) or not given(E) or given(shape) and shape not in ('wide-flange', 'box') or f_C > sigma_C
        or f_C <= sigma_L
      message: The stanchion's wall buckles below the allowable_stress that the spec gives, whatever its length
  warnings: &no_length
    - when: given(own) and not given(L_C)
      message: With no length given, buckling is not checked, and the allowable_stress must allow for it
  examples:
    - {source: Arithmetic, given: {allowable_stress: 15 ksi, f_C: 10 ksi}, expect: 0.500}

- criterion: V-bulkhead-stiffener
  title: Bulkhead stiffener as a column
  clause: 130-2-v
  subject: deck
  inputs: {stiffener: deck.bulkhead_stiffener, f_C: bulkhead_column.column_stress, sigma_C: bulkhead_column.column_allowable,
           own: deck.bulkhead_stiffener.allowable_stress, L_C: deck.bulkhead_stiffener.length,
           sigma_cr: bulkhead_column.buckling_stress}
  applies: given(stiffener)
  left_out: Bulkhead stiffeners, which the spec does not describe
  require: f_C <= sigma_C
  limits: [*short_of_buckling]
  warnings: *no_length
  examples:
    - {source: Arithmetic, given: {allowable_stress: 15 ksi, f_C: 10 ksi}, expect: 0.500}
