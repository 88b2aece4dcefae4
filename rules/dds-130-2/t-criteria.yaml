- defaults: {subject: deck}

- quantity: plate_allowable_stress
  title: Allowable plating stress
  symbol: sigma_p
  unit: ksi
  range: {above: 0, at_most: F_y}
  clause: 130-2-t
  inputs: {condition: condition, F_y: deck.plate.material.yield_strength, F_b: deck.plate.material.working_strength}
  cases:
    - {id: T-1, when: condition == 'storm', formula: F_y}
    - {id: T-2, when: "condition in ('landing', 'moderate')", formula: F_b}
    - {id: T-3, when: condition == 'rast', formula: F_b}
  examples:
    - {source: Appendix H, given: {material: OS, condition: storm}, expect: 34 ksi}
    - {source: Appendix H, given: {material: OS, condition: landing}, expect: 28 ksi}
    - {source: T-3, given: {material: OS, condition: rast}, expect: 28 ksi}

- criterion: T-4
  title: Plating stress
  clause: 130-2-t
  inputs: {f_p: plate_stress, sigma_p: plate_allowable_stress,
           t: deck.plate.thickness, A': patch_length, L_S: panel_length}
  require: f_p <= sigma_p
  limits: &range_of_the_method
    - {require: t < 1 in, message: "DDS 130-2 is for plate under 1 in thick; for thicker plate see DDS 130-1 (130-2-b)"}
    - {require: A' <= L_S, message: The patch must be no longer than the stiffener's span}
  advises: {deck.plate.thickness: required_plate_thickness}
  examples:
    - {source: Appendix H, given: {f_p: 11.2 ksi, sigma_p: 34 ksi, t: 0.75 in, A': 10.9 in, L_S: 120 in}, expect: pass}
    - {source: T-4, given: {f_p: 34.1 ksi, sigma_p: 34 ksi, t: 0.75 in, A': 10.9 in, L_S: 120 in}, expect: fail}
    - {source: 130-2-b, given: {f_p: 5 ksi, sigma_p: 34 ksi, t: 25.4 mm, A': 10.9 in, L_S: 120 in}, expect: out-of-range}
    - {source: 130-2-b, given: {f_p: 5 ksi, sigma_p: 34 ksi, t: 0.99 in, A': 10.9 in, L_S: 120 in}, expect: pass}

- quantity: allowable_bending_stress
  id: U-1
  title: Allowable stiffener bending stress
  symbol: sigma_SB
  unit: ksi
  range: {above: 0, at_most: F_y}
  clause: 130-2-u
  inputs: {F_b: deck.stiffener.material.working_strength, F_y: deck.stiffener.material.yield_strength}
  formula: F_b
  examples:
    - {source: Appendix H, given: {material: OS}, expect: 28 ksi}

- criterion: U-2
  title: Stiffener bending
  clause: 130-2-u
  inputs: {f_SB: stiffener_bending_stress, sigma_SB: allowable_bending_stress,
           t: deck.plate.thickness, A': patch_length, L_S: panel_length, n: deck.stiffener.spans, irregular: irregular}
  require: f_SB <= sigma_SB
  limits: *range_of_the_method
  warnings:
    - {when: not irregular and n < 3, message: "The stiffener has fewer than three spans, and Q.1-2 is for a continuous beam"}
  show: [required_section_modulus]
  examples:
    - {source: Appendix H, given: {f_SB: 14.4 ksi, sigma_SB: 28 ksi, t: 0.75 in, A': 10.9 in, L_S: 120 in, n: 15}, expect: pass}
    - {source: U-2, given: {f_SB: 28.1 ksi, sigma_SB: 28 ksi, t: 0.75 in, A': 10.9 in, L_S: 120 in, n: 15}, expect: fail}

- quantity: allowable_shear_stress
  id: U-3
  title: Allowable stiffener shear stress
  symbol: sigma_SV
  unit: ksi
  range: {above: 0, at_most: F_y}
  clause: 130-2-u
  inputs: {F_b: deck.stiffener.material.working_strength, F_y: deck.stiffener.material.yield_strength}
  formula: 0.6 * F_b
  examples:
    - {source: Appendix H, given: {material: OS}, expect: 16.8 ksi}

- criterion: U-4
  title: Stiffener shear
  clause: 130-2-u
  inputs: {f_SV: stiffener_shear_stress, sigma_SV: allowable_shear_stress,
           t: deck.plate.thickness, A': patch_length, L_S: panel_length}
  require: f_SV <= sigma_SV
  limits: *range_of_the_method
  show: [required_shear_area]
  examples:
    - {source: Appendix H, given: {f_SV: 7.6 ksi, sigma_SV: 16.8 ksi, t: 0.75 in, A': 10.9 in, L_S: 120 in}, expect: pass}
    - {source: U-4, given: {f_SV: 16.9 ksi, sigma_SV: 16.8 ksi, t: 0.75 in, A': 10.9 in, L_S: 120 in}, expect: fail}
    - {source: Q.1-20 is for a patch within one span, given: {f_SV: 5 ksi, sigma_SV: 16.8 ksi, t: 0.75 in, A': 25 in,
       L_S: 24 in}, expect: out-of-range}

- criterion: P-buckling
  title: Plating buckling
  clause: 130-2-p
  inputs: {framing: deck.framing, condition: condition, f_c: plate_compression, sigma_a: wide_panel.allowable_buckling_stress,
           t: deck.plate.thickness, A': patch_length, L_S: panel_length}
  applies: framing == 'transverse' and condition != 'landing'
  otherwise: Plating is checked for buckling on a transversely framed deck with a parked aircraft
  require: f_c <= sigma_a
  limits: *range_of_the_method
  examples:
    - source: Arithmetic
      given: {framing: transverse, condition: storm, f_c: 12 ksi, sigma_a: 9 ksi, t: 0.75 in, A': 10.9 in, L_S: 120 in}
      expect: -0.250
    - {source: 130-2-p, given: {framing: transverse, condition: landing}, expect: not-applicable}

- criterion: Q-buckling
  title: Stiffener buckling
  clause: 130-2-q.1
  inputs: {framing: deck.framing, sigma_primary: acting_primary_stress, f_c: stiffener_compression,
           sigma_a: stiffener_column.allowable_buckling_stress, t: deck.plate.thickness, A': patch_length, L_S: panel_length}
  applies: framing == 'longitudinal' and sigma_primary > 0
  otherwise: A stiffener is checked as a column where the hull girder compresses it
  require: f_c <= sigma_a
  limits: *range_of_the_method
  examples:
    - source: Arithmetic
      given: {framing: longitudinal, sigma_primary: 7 ksi, f_c: 10 ksi, sigma_a: 20 ksi, t: 0.75 in, A': 10.9 in, L_S: 120 in}
      expect: 1.000
    - {source: 130-2-q.1, given: {framing: longitudinal, sigma_primary: 0 ksi}, expect: not-applicable}
