# Of the members of a grid, the one that uses most of its strength governs.

- for_each: [mode, words, U]
  rows:
    - [web_shear, web buckling in shear, U_V]
    - [web_bending, web buckling in bending, U_B]
    - [flange, flange or outstand buckling, U_F]
    - [tripping, tripping, U_T]
    - [crippling, web crippling, U_W]
  entries:
    - {quantity: stiffener_<mode>_usage, title: "Usage of the stiffeners, for <words>", symbol: U,
       inputs: {<U>: local_stiffener.<mode>_usage}, formula: <U>}

    - {quantity: beam_<mode>_usage, title: "Usage of the beams, for <words>", symbol: U,
       inputs: {<U>: local_beam.<mode>_usage}, formula: <U>}

    - quantity: grid_stiffener_<mode>_usage
      title: Greatest usage of any stiffener, for <words>
      symbol: U_G
      inputs: {<U>: local_grid_stiffener.<mode>_usage}
      formula: <U>
      largest_over: [grid_stiffener]

    - quantity: grid_beam_<mode>_usage
      title: Greatest usage of any beam, for <words>
      symbol: U_G
      inputs: {bulkhead: grid_beam.bulkhead, <U>: local_grid_beam.<mode>_usage}
      applies: not bulkhead
      formula: <U>
      largest_over: [grid_beam]

    - alternative: The worst member of the grid
      inputs: {irregular: irregular}
      when: irregular
      replaces:
        - {quantity: stiffener_<mode>_usage, formula: U_G, inputs: {U_G: grid_stiffener_<mode>_usage}}
        - {quantity: beam_<mode>_usage, formula: U_G, inputs: {U_G: grid_beam_<mode>_usage}}
