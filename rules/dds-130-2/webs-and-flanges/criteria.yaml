# Our own criteria, beside the standard's. Each U is a stress over that at which the part buckles.

- criterion: P-hull-buckling
  title: Plating buckling under hull stress
  clause: 130-2-p
  subject: deck
  basis: derived
  reason: &ours >-
    Not a criterion of DDS 130-2, which leaves buckling to DDS 100-4. It is added so that a slender or wasted part cannot
    pass on its yield strength alone.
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

- criterion: Q-web-shear
  title: Stiffener web buckling in shear
  inputs: {U: stiffener_web_shear_usage, k_l: deck.local_buckling_share}
  show: [local_stiffener.greatest_member_shear, local_stiffener.web_shear_strength]
  <<: &stiffener
    clause: 130-2-q.1
    subject: deck
    basis: derived
    reason: *ours
    require: U <= k_l

- criterion: Q-web-bending
  title: Stiffener web buckling in bending
  inputs: {U: stiffener_web_bending_usage, k_l: deck.local_buckling_share}
  show: [local_stiffener.web_compression, local_stiffener.web_compression_strength]
  <<: *stiffener

- criterion: Q-flange
  title: Stiffener flange or outstand buckling
  inputs: {U: stiffener_flange_usage, k_l: deck.local_buckling_share}
  show: [local_stiffener.flange_compression, local_stiffener.flange_strength]
  <<: *stiffener

- criterion: Q-tripping
  title: Stiffener tripping
  inputs: {U: stiffener_tripping_usage, k_l: deck.local_buckling_share}
  show: [local_stiffener.flange_compression, local_stiffener.tripping_strength]
  <<: *stiffener

- criterion: Q-crippling
  title: Stiffener web crippling
  inputs: {U: stiffener_crippling_usage, k_l: deck.local_buckling_share}
  show: [local_stiffener.crippling_elastic_load]
  <<: *stiffener

- criterion: V-beam-web-shear
  title: Beam web buckling in shear
  inputs: {beam: deck.beam, U: beam_web_shear_usage, k_l: deck.local_buckling_share}
  show: [local_beam.greatest_member_shear, local_beam.web_shear_strength]
  <<: &beam
    clause: 130-2-v
    subject: deck
    basis: derived
    reason: *ours
    applies: given(beam)
    left_out: Beams, which the spec does not describe
    require: U <= k_l

- criterion: V-beam-web-bending
  title: Beam web buckling in bending
  inputs: {beam: deck.beam, U: beam_web_bending_usage, k_l: deck.local_buckling_share}
  show: [local_beam.web_compression, local_beam.web_compression_strength]
  <<: *beam

- criterion: V-beam-flange
  title: Beam flange or outstand buckling
  inputs: {beam: deck.beam, U: beam_flange_usage, k_l: deck.local_buckling_share}
  show: [local_beam.flange_compression, local_beam.flange_strength]
  <<: *beam

- criterion: V-beam-tripping
  title: Beam tripping
  inputs: {beam: deck.beam, U: beam_tripping_usage, k_l: deck.local_buckling_share}
  show: [local_beam.flange_compression, local_beam.tripping_strength]
  <<: *beam

- criterion: V-beam-crippling
  title: Beam web crippling
  inputs: {beam: deck.beam, U: beam_crippling_usage, k_l: deck.local_buckling_share}
  show: [local_beam.crippling_elastic_load]
  <<: *beam

- criterion: V-girder-web-shear
  title: Girder web buckling in shear
  inputs: {girder: deck.girder, U: local_girder.web_shear_usage, k_l: deck.local_buckling_share}
  show: [local_girder.greatest_member_shear, local_girder.web_shear_strength]
  <<: &girder
    clause: 130-2-v
    subject: deck
    basis: derived
    reason: *ours
    applies: given(girder)
    left_out: Girders, which the spec does not describe
    require: U <= k_l

- criterion: V-girder-web-bending
  title: Girder web buckling in bending
  inputs: {girder: deck.girder, U: local_girder.web_bending_usage, k_l: deck.local_buckling_share}
  show: [local_girder.web_compression, local_girder.web_compression_strength]
  <<: *girder

- criterion: V-girder-flange
  title: Girder flange or outstand buckling
  inputs: {girder: deck.girder, U: local_girder.flange_usage, k_l: deck.local_buckling_share}
  show: [local_girder.flange_compression, local_girder.flange_strength]
  <<: *girder

- criterion: V-girder-tripping
  title: Girder tripping
  inputs: {girder: deck.girder, U: local_girder.tripping_usage, k_l: deck.local_buckling_share}
  show: [local_girder.flange_compression, local_girder.tripping_strength]
  <<: *girder

- criterion: V-girder-crippling
  title: Girder web crippling
  inputs: {girder: deck.girder, U: local_girder.crippling_usage, k_l: deck.local_buckling_share}
  show: [local_girder.crippling_elastic_load]
  <<: *girder

- criterion: V-bearing
  title: Web crippling over a stanchion
  clause: 130-2-v
  subject: deck
  basis: derived
  reason: *ours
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
    clause: 130-2-v
    subject: deck
    basis: derived
    reason: *ours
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

- criterion: V-beam-column
  title: Beam as a column
  clause: 130-2-v
  subject: deck
  basis: derived
  reason: *ours
  inputs: {beam: deck.beam, sigma_P: beam_primary_stress, f_BP: whole_beam_plating_stress, k_l: deck.local_buckling_share,
           sigma_cr: beam_column_strength}
  applies: given(beam) and sigma_P > 0
  otherwise: The hull girder compresses no beam
  require: 1.1 * (sigma_P + f_BP) <= k_l * sigma_cr
  examples:
    - {source: UR S11.5, given: {beam_material: OS, sigma_P: 7 ksi, f_BP: 3 ksi, sigma_cr: 22 ksi}, expect: 1.000}

- criterion: V-girder-column
  title: Girder as a column
  clause: 130-2-v
  subject: deck
  basis: derived
  reason: *ours
  inputs: {girder: deck.girder, sigma_P: primary_stress_along_stiffeners, f_GP: girder_plating_stress,
           k_l: deck.local_buckling_share, sigma_cr: girder_column_strength}
  applies: given(girder) and sigma_P > 0
  otherwise: The hull girder compresses no girder
  require: 1.1 * (sigma_P + f_GP) <= k_l * sigma_cr
  examples:
    - {source: UR S11.5, given: {girder_material: OS, sigma_P: 7 ksi, f_GP: 3 ksi, sigma_cr: 22 ksi}, expect: 1.000}
