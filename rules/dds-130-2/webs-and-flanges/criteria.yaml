# Our own criteria, beside the standard's. Each U is a stress over that at which the part buckles.

- defaults:
    clause: 130-2-v
    subject: deck
    basis: derived
    reason: >-
      Not a criterion of DDS 130-2, which leaves buckling to DDS 100-4. It is added so that a slender or wasted part cannot
      pass on its yield strength alone.

- criterion: P-hull-buckling
  title: Plating buckling under hull stress
  clause: 130-2-p
  inputs: {framing: deck.framing, condition: condition, sigma_primary: acting_primary_stress, f_P: hull_plate_compression,
           k_l: deck.local_buckling_share, sigma_cP: hull_plate_strength, girder: deck.girder}
  applies: (framing == 'longitudinal' or condition == 'landing' or given(girder)) and sigma_primary > 0
  otherwise: The hull girder does not compress the plating, or P-buckling checks it
  require: f_P <= k_l * sigma_cP
  examples:
    - source: Bryan's 11.6 ksi
      given: {framing: longitudinal, sigma_primary: 19 ksi, f_P: 19 ksi, plate_thickness: 0.25 in, plate_material: HSS,
              panel_width: 24 in}
      expect: -0.39
    - {source: 130-2-p, given: {framing: transverse, condition: storm}, expect: not-applicable}

- for_each: [the mode, words, shown]
  rows:
    - [web shear, web buckling in shear, [local_stiffener.greatest_member_shear, local_stiffener.web_shear_strength]]
    - [web bending, web buckling in bending, [local_stiffener.web_compression, local_stiffener.web_compression_strength]]
    - [flange, flange or outstand buckling, [local_stiffener.flange_compression, local_stiffener.flange_strength]]
    - [tripping, tripping, [local_stiffener.flange_compression, local_stiffener.tripping_strength]]
    - [crippling, web crippling, [local_stiffener.crippling_elastic_load]]
  entries:
    - criterion: Q-<the-mode>
      title: Stiffener <words>
      clause: 130-2-q.1
      inputs: {U: stiffener_<the_mode>_usage, k_l: deck.local_buckling_share}
      require: U <= k_l
      show: <shown>

- for_each: [member, mode, words, usage, shown]
  rows:
    - [beam, web-shear, web buckling in shear, beam_web_shear_usage,
       [local_beam.greatest_member_shear, local_beam.web_shear_strength]]
    - [beam, web-bending, web buckling in bending, beam_web_bending_usage,
       [local_beam.web_compression, local_beam.web_compression_strength]]
    - [beam, flange, flange or outstand buckling, beam_flange_usage,
       [local_beam.flange_compression, local_beam.flange_strength]]
    - [beam, tripping, tripping, beam_tripping_usage,
       [local_beam.flange_compression, local_beam.tripping_strength]]
    - [beam, crippling, web crippling, beam_crippling_usage, [local_beam.crippling_elastic_load]]
    - [girder, web-shear, web buckling in shear, local_girder.web_shear_usage,
       [local_girder.greatest_member_shear, local_girder.web_shear_strength]]
    - [girder, web-bending, web buckling in bending, local_girder.web_bending_usage,
       [local_girder.web_compression, local_girder.web_compression_strength]]
    - [girder, flange, flange or outstand buckling, local_girder.flange_usage,
       [local_girder.flange_compression, local_girder.flange_strength]]
    - [girder, tripping, tripping, local_girder.tripping_usage,
       [local_girder.flange_compression, local_girder.tripping_strength]]
    - [girder, crippling, web crippling, local_girder.crippling_usage, [local_girder.crippling_elastic_load]]
  entries:
    - criterion: V-<member>-<mode>
      title: <Member> <words>
      inputs: {<member>: deck.<member>, U: <usage>, k_l: deck.local_buckling_share}
      applies: given(<member>)
      left_out: <Member>s, which the spec does not describe
      require: U <= k_l
      show: <shown>

- criterion: V-bearing
  title: Web crippling over a stanchion
  inputs: {stanchion: deck.stanchion, stiffened: deck.stanchion.web_stiffened, P_C: stanchion.column_load,
           k_l: deck.local_buckling_share, P_cr: supported_web_strength}
  applies: given(stanchion) and not stiffened
  otherwise: No stanchion bears on a web that has no stiffeners
  require: P_C <= k_l * P_cr
  examples:
    - {source: Arithmetic, given: {stanchion_under: beam, P_C: 50 kip, P_cr: 40 kip}, expect: -0.200}
    - {source: Stiffened, given: {stanchion_under: beam, stiffened: true}, expect: not-applicable}

- criterion: V-bulkhead-local
  title: Bulkhead stiffener web or flange buckling
  inputs: {stiffener: deck.bulkhead_stiffener, f_C: bulkhead_column.column_stress, k_l: deck.local_buckling_share,
           sigma_cu: local_bulkhead.web_compression_strength, sigma_cF: local_bulkhead.flange_strength}
  require: f_C <= k_l * min(sigma_cu, sigma_cF)
  <<: &bulkhead
    applies: given(stiffener)
    left_out: Bulkhead stiffeners, which the spec does not describe
  examples:
    - {source: Arithmetic, given: {bulkhead_stiffener_under: beam, f_C: 10 ksi, sigma_cu: 20 ksi, sigma_cF: 15 ksi},
       expect: 0.500}

- criterion: V-bulkhead-tripping
  title: Bulkhead stiffener tripping
  inputs: {stiffener: deck.bulkhead_stiffener, f_C: bulkhead_column.column_stress, k_l: deck.local_buckling_share,
           sigma_cT: local_bulkhead.tripping_strength}
  require: 1.1 * f_C <= k_l * sigma_cT
  <<: *bulkhead
  examples:
    - {source: UR S11.5, given: {bulkhead_stiffener_under: beam, f_C: 10 ksi, sigma_cT: 22 ksi}, expect: 1.000}

- for_each: [member, primary, f, bending]
  rows:
    - [beam, beam_primary_stress, f_BP, whole_beam_plating_stress]
    - [girder, primary_stress_along_stiffeners, f_GP, girder_plating_stress]
  entries:
    - criterion: V-<member>-column
      title: <Member> as a column
      inputs: {<member>: deck.<member>, sigma_P: <primary>, <f>: <bending>, k_l: deck.local_buckling_share,
               sigma_cr: <member>_column_strength}
      applies: given(<member>) and sigma_P > 0
      otherwise: The hull girder compresses no <member>
      require: 1.1 * (sigma_P + <f>) <= k_l * sigma_cr
      examples:
        - {source: UR S11.5, given: {<member>_material: OS, sigma_P: 7 ksi, <f>: 3 ksi, sigma_cr: 22 ksi}, expect: 1.000}
