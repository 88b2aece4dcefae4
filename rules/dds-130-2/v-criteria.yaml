- defaults: {clause: 130-2-v, subject: deck}

- for_each: [member, effect, f, sigma, shown, stress, margin]
  rows:
    - [beam, bending, f_BB, sigma_B, [required_beam_modulus], 35 ksi, -0.200]
    - [beam, shear, f_BV, sigma_V, [], 12 ksi, 0.400]
    - [girder, bending, f_GRB, sigma_B, [], 35 ksi, -0.200]
    - [girder, shear, f_GRV, sigma_V, [], 12 ksi, 0.400]
  entries:
    - criterion: V-<member>-<effect>
      title: <Member> <effect>
      inputs: {<member>: deck.<member>, <f>: <member>_<effect>_stress, <sigma>: <member>_line.<effect>_allowable}
      applies: given(<member>)
      left_out: <Member>s, which the spec does not describe
      require: <f> <= <sigma>
      show: <shown>
      examples:
        - {source: Arithmetic, given: {<member>_material: OS, <f>: <stress>}, expect: <margin>}

- criterion: V-stanchion
  title: Stanchion as a column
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
