# Of the members of a grid, the one that uses most of its strength governs.

- quantity: grid_stiffener_web_shear_usage
  title: Greatest usage of any stiffener, for web buckling in shear
  symbol: U_G
  inputs: {U_V: local_grid_stiffener.web_shear_usage}
  formula: U_V
  largest_over: [grid_stiffener]

- quantity: stiffener_web_shear_usage
  title: Usage of the stiffeners, for web buckling in shear
  symbol: U
  inputs: {irregular: irregular, U_V: local_stiffener.web_shear_usage, U_G: grid_stiffener_web_shear_usage}
  cases: [{when: not irregular, formula: U_V}, {when: irregular, formula: U_G}]

- quantity: grid_stiffener_web_bending_usage
  title: Greatest usage of any stiffener, for web buckling in bending
  symbol: U_G
  inputs: {U_B: local_grid_stiffener.web_bending_usage}
  formula: U_B
  largest_over: [grid_stiffener]

- quantity: stiffener_web_bending_usage
  title: Usage of the stiffeners, for web buckling in bending
  symbol: U
  inputs: {irregular: irregular, U_B: local_stiffener.web_bending_usage, U_G: grid_stiffener_web_bending_usage}
  cases: [{when: not irregular, formula: U_B}, {when: irregular, formula: U_G}]

- quantity: grid_stiffener_flange_usage
  title: Greatest usage of any stiffener, for flange or outstand buckling
  symbol: U_G
  inputs: {U_F: local_grid_stiffener.flange_usage}
  formula: U_F
  largest_over: [grid_stiffener]

- quantity: stiffener_flange_usage
  title: Usage of the stiffeners, for flange or outstand buckling
  symbol: U
  inputs: {irregular: irregular, U_F: local_stiffener.flange_usage, U_G: grid_stiffener_flange_usage}
  cases: [{when: not irregular, formula: U_F}, {when: irregular, formula: U_G}]

- quantity: grid_stiffener_tripping_usage
  title: Greatest usage of any stiffener, for tripping
  symbol: U_G
  inputs: {U_T: local_grid_stiffener.tripping_usage}
  formula: U_T
  largest_over: [grid_stiffener]

- quantity: stiffener_tripping_usage
  title: Usage of the stiffeners, for tripping
  symbol: U
  inputs: {irregular: irregular, U_T: local_stiffener.tripping_usage, U_G: grid_stiffener_tripping_usage}
  cases: [{when: not irregular, formula: U_T}, {when: irregular, formula: U_G}]

- quantity: grid_stiffener_crippling_usage
  title: Greatest usage of any stiffener, for web crippling
  symbol: U_G
  inputs: {U_W: local_grid_stiffener.crippling_usage}
  formula: U_W
  largest_over: [grid_stiffener]

- quantity: stiffener_crippling_usage
  title: Usage of the stiffeners, for web crippling
  symbol: U
  inputs: {irregular: irregular, U_W: local_stiffener.crippling_usage, U_G: grid_stiffener_crippling_usage}
  cases: [{when: not irregular, formula: U_W}, {when: irregular, formula: U_G}]

- quantity: grid_beam_web_shear_usage
  title: Greatest usage of any beam, for web buckling in shear
  symbol: U_G
  inputs: {bulkhead: grid_beam.bulkhead, U_V: local_grid_beam.web_shear_usage}
  applies: not bulkhead
  formula: U_V
  largest_over: [grid_beam]

- quantity: beam_web_shear_usage
  title: Usage of the beams, for web buckling in shear
  symbol: U
  inputs: {irregular: irregular, U_V: local_beam.web_shear_usage, U_G: grid_beam_web_shear_usage}
  cases: [{when: not irregular, formula: U_V}, {when: irregular, formula: U_G}]

- quantity: grid_beam_web_bending_usage
  title: Greatest usage of any beam, for web buckling in bending
  symbol: U_G
  inputs: {bulkhead: grid_beam.bulkhead, U_B: local_grid_beam.web_bending_usage}
  applies: not bulkhead
  formula: U_B
  largest_over: [grid_beam]

- quantity: beam_web_bending_usage
  title: Usage of the beams, for web buckling in bending
  symbol: U
  inputs: {irregular: irregular, U_B: local_beam.web_bending_usage, U_G: grid_beam_web_bending_usage}
  cases: [{when: not irregular, formula: U_B}, {when: irregular, formula: U_G}]

- quantity: grid_beam_flange_usage
  title: Greatest usage of any beam, for flange or outstand buckling
  symbol: U_G
  inputs: {bulkhead: grid_beam.bulkhead, U_F: local_grid_beam.flange_usage}
  applies: not bulkhead
  formula: U_F
  largest_over: [grid_beam]

- quantity: beam_flange_usage
  title: Usage of the beams, for flange or outstand buckling
  symbol: U
  inputs: {irregular: irregular, U_F: local_beam.flange_usage, U_G: grid_beam_flange_usage}
  cases: [{when: not irregular, formula: U_F}, {when: irregular, formula: U_G}]

- quantity: grid_beam_tripping_usage
  title: Greatest usage of any beam, for tripping
  symbol: U_G
  inputs: {bulkhead: grid_beam.bulkhead, U_T: local_grid_beam.tripping_usage}
  applies: not bulkhead
  formula: U_T
  largest_over: [grid_beam]

- quantity: beam_tripping_usage
  title: Usage of the beams, for tripping
  symbol: U
  inputs: {irregular: irregular, U_T: local_beam.tripping_usage, U_G: grid_beam_tripping_usage}
  cases: [{when: not irregular, formula: U_T}, {when: irregular, formula: U_G}]

- quantity: grid_beam_crippling_usage
  title: Greatest usage of any beam, for web crippling
  symbol: U_G
  inputs: {bulkhead: grid_beam.bulkhead, U_W: local_grid_beam.crippling_usage}
  applies: not bulkhead
  formula: U_W
  largest_over: [grid_beam]

- quantity: beam_crippling_usage
  title: Usage of the beams, for web crippling
  symbol: U
  inputs: {irregular: irregular, U_W: local_beam.crippling_usage, U_G: grid_beam_crippling_usage}
  cases: [{when: not irregular, formula: U_W}, {when: irregular, formula: U_G}]
