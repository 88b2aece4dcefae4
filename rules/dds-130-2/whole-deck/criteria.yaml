# Our own criteria, beside the standard's. A stress here is never less than the strip's, and is listed where it may be more.

- criterion: W-stiffener-bending
  title: Stiffener bending, whole deck
  clause: 130-2-u
  <<: &ours
    subject: deck
    basis: derived
    reason: >-
      Not a criterion of DDS 130-2, whose strips rest on rigid supports and leave out end spans and far gears. It holds the
      stress in the whole deck to the same allowable.
    otherwise: The whole deck shows no more stress than the standard's method
  inputs: {f_WB: whole_stiffener_bending_stress, sigma_SB: allowable_bending_stress, irregular: irregular,
           solved: solved_whole, adds: pair_adds_moment}
  applies: irregular or solved or adds
  require: f_WB <= sigma_SB
  examples:
    - {source: Arithmetic, given: {f_WB: 35 ksi, solved: true, sigma_SB: 28 ksi}, expect: -0.200}
    - {source: By definition, given: {solved: false, adds: false}, expect: not-applicable}

- criterion: W-stiffener-shear
  title: Stiffener shear, whole deck
  clause: 130-2-u
  <<: *ours
  inputs: {f_WV: whole_stiffener_shear_stress, sigma_SV: allowable_shear_stress, irregular: irregular,
           solved: solved_whole, k_V2: pair_shear_coefficient}
  applies: irregular or solved or k_V2 > 0
  require: f_WV <= sigma_SV
  examples:
    - {source: Arithmetic, given: {f_WV: 12 ksi, solved: true, sigma_SV: 16.8 ksi}, expect: 0.400}

- for_each: [effect, whole, strip, sigma, example, expect]
  rows:
    - [bending, f_WB, f_BB, sigma_B, {beam_material: OS, f_WB: 35 ksi, f_BB: 24 ksi}, -0.200]
    - [shear, f_WV, f_BV, sigma_V, {beam_material: OS, f_WV: 12 ksi, f_BV: 10 ksi}, 0.400]
  entries:
    - criterion: W-beam-<effect>
      title: Beam <effect>, whole deck
      clause: 130-2-v
      <<: *ours
      inputs: {beam: deck.beam, girder: deck.girder, <whole>: whole_beam_<effect>_stress, <strip>: beam_<effect>_stress,
               <sigma>: beam_line.<effect>_allowable}
      applies: given(beam) and (given(girder) or <whole> > <strip>)
      require: <whole> <= <sigma>
      examples:
        - {source: Arithmetic, given: <example>, expect: <expect>}
