# Speeds and frequencies: the frame's, and those of the spec's hydroelastic analysis held against them.

- quantity: hydroelastic_speed
  title: Speed to be free of instability
  symbol: V_H
  unit: knots
  clause: "3.1.8"
  inputs: {V_M: craft.maximum_speed}
  formula: 1.6 * V_M
  examples:
    - {source: 3.1.8, given: {V_M: 50 knots}, expect: 80.0 knots}

- quantity: hydroelastic_band
  title: Most by which an analysis may exceed the frame without remark
  symbol: k_B
  range: {at_least: 1}
  basis: assumed
  reason: The criteria do not compare the two. Sound models of one foil system differ by up to a tenth.
  formula: 1.1
  examples:
    - {source: As assumed, expect: 1.10}

- quantity: frequency_ceiling
  title: Most by which a frequency can exceed the frame's
  symbol: k_C
  range: {at_least: 1}
  basis: assumed
  reason: More would take over twice the stiffness of the described sections, or under half the mass.
  formula: 1.5
  examples:
    - {source: As assumed, expect: 1.50}

- quantity: speed_ceiling
  title: Most by which a speed can exceed that of strip theory
  symbol: k_C
  range: {at_least: 1}
  basis: assumed
  reason: More would take over four times the stiffness of the described sections, or under a quarter of the upsetting moment.
  formula: 2
  examples:
    - {source: As assumed, expect: 2.00}

- quantity: least_divergence_speed
  title: Divergence speed
  symbol: V_D
  unit: knots
  clause: 3.1.8.2
  inputs: {V_A: foil.hydroelastic.divergence_speed, V_F: frame_divergence_speed, e_F: foil.section.torsion_arm,
           e_S: foil.strut.section.torsion_arm, <<: &speeds {V_H: hydroelastic_speed, k_B: hydroelastic_band, k_C: speed_ceiling, attached: attachment_is_given}}
  cases: &speed_cases
    - {when: not given(V_A) and attached, formula: V_F}
    - {when: not given(V_A) and not attached, formula: V_F, worst: 0.75 * V_F, basis: assumed,
       reason: &rigid The hull is taken to hold the struts rigidly. A real one may take a quarter from the frame's value.}
    - {when: given(V_A) and V_A <= k_B * V_F, formula: V_A}
    - {when: given(V_A) and V_A > k_B * V_F and V_A <= k_C * V_F, formula: V_A, worst: V_F, basis: derived,
       reason: &compared The hydroelastic analysis is held against the frame.}
    - {when: otherwise, formula: V_F, basis: derived, reason: *compared}
  limits:
    - require: &possible not given(V_A) or V_A <= k_C * V_F or V_F < V_H
      message: The given divergence speed, {V_A}, cannot be that of the described foil system, whose frame gives {V_F}
  warnings:
    - {when: &favourable given(V_A) and V_A > k_B * V_F, sensitive: true,
       message: "The given divergence speed is {V_A}, where the frame gives {V_F}"}
    - {when: "min(e_F, e_S) < 0.05", sensitive: true,
       message: "A torsion_arm under 0.05 puts the lift on the shear centre, where it cannot cause divergence; a lens has 0.25"}
  examples: &speed_examples
    - {source: "By definition: below ours and above it", expect: [90 knots, 190 knots],
       given: {V_F: 100 knots, V_A: [90 knots, 190 knots]}}
    - {source: At worst ours replaces what is beyond the band, expect: [105 knots, 100 knots], worst: true,
       given: {V_F: 100 knots, V_A: [105 knots, 190 knots]}}
    - {source: A value that cannot be hides no failure, given: {V_F: 50 knots, V_A: 110 knots, V_H: 80 knots}, expect: 50 knots}
    - {source: Nor does it pass, given: {V_F: 100 knots, V_A: 210 knots, V_H: 80 knots}, expect: out-of-range}
    - {source: A hull that is not rigid, given: {V_F: 100 knots}, worst: true, expect: 75 knots}

- quantity: flap_reversal_speed
  title: Reversal speed of the described flap
  symbol: V_R
  unit: knots
  clause: 3.1.8.1
  inputs: {V_A: foil.hydroelastic.reversal_speed, V_F: frame_reversal_speed, <<: *speeds}
  cases: *speed_cases
  limits:
    - require: *possible
      message: The given reversal speed, {V_A}, cannot be that of the described foil system, whose frame gives {V_F}
  warnings:
    - {when: *favourable, sensitive: true, message: "The given reversal speed is {V_A}, where the frame gives {V_F}"}
  examples: *speed_examples

- quantity: least_reversal_speed
  title: Reversal speed
  symbol: V_R
  unit: knots
  clause: 3.1.8.1
  inputs: {flap: foil.flap, V_F: flap_reversal_speed, V_A: foil.hydroelastic.reversal_speed}
  cases:
    - {when: given(flap), formula: V_F}
    - {when: otherwise, formula: V_A}
  examples:
    - {source: With no flap the analysis stands, given: {V_A: 90 knots}, expect: 90 knots}
    - {source: By definition, given: {chord_share: 0.25, V_F: 70 knots, V_A: 90 knots}, expect: 70 knots}

- criterion: 3.1.8.1
  title: Control reversal
  clause: 3.1.8.1
  subject: foil
  inputs: {V_H: hydroelastic_speed, V_R: least_reversal_speed}
  require: V_H <= V_R
  examples:
    - {source: 3.1.8.1, given: {maximum_speed: 50 knots, V_R: 80 knots}, expect: pass}
    - {source: 3.1.8.1, given: {maximum_speed: 50 knots, V_R: 79 knots}, expect: fail}

- criterion: 3.1.8.2
  title: Divergence
  clause: 3.1.8.2
  subject: foil
  inputs: {V_H: hydroelastic_speed, V_D: least_divergence_speed}
  require: V_H <= V_D
  examples:
    - {source: 3.1.8.2, given: {maximum_speed: 50 knots, V_D: 80 knots}, expect: pass}
    - {source: 3.1.8.2, given: {maximum_speed: 50 knots, V_D: 79 knots}, expect: fail}

- criterion: 3.1.8.3
  title: Flutter
  clause: 3.1.8.3
  subject: foil
  inputs: {V_H: hydroelastic_speed, V_F: foil.hydroelastic.flutter_speed}
  require: V_H <= V_F
  examples:
    - {source: 3.1.8.3, given: {maximum_speed: 50 knots, V_F: 80 knots}, expect: pass}
    - {source: 3.1.8.3, given: {maximum_speed: 50 knots, V_F: 79 knots}, expect: fail}

- quantity: least_frequency
  title: Least frequency allowed
  symbol: f_0
  unit: Hz
  clause: "3.2.10"
  formula: 6 Hz
  examples:
    - {source: 3.2.10, expect: 6.00 Hz}

- quantity: frame_frequency
  title: Lowest frequency of the frame in water
  symbol: f_F
  unit: Hz
  inputs: {f_1: sway_frequency, f_2: rocking_frequency, f_3: flapping_frequency, f_4: twisting_frequency, f_5: surging_frequency}
  formula: min(f_1, f_2, f_3, f_4, f_5)

- quantity: lowest_frequency
  title: Lowest natural frequency
  symbol: f
  unit: Hz
  clause: "3.2.10"
  inputs: {f_W: foil.hydroelastic.natural_frequency, f_F: frame_frequency,
           <<: &frequencies {f_0: least_frequency, k_B: hydroelastic_band, k_C: frequency_ceiling, attached: attachment_is_given}}
  cases:
    - {when: not given(f_W) and attached, formula: f_F}
    - {when: not given(f_W) and not attached, formula: f_F, worst: 0.75 * f_F, basis: assumed, reason: *rigid}
    - {when: given(f_W) and f_W <= k_B * f_F, formula: f_W}
    - {when: given(f_W) and f_W > k_B * f_F and f_W <= k_C * f_F, formula: f_W, worst: f_F, basis: derived, reason: *compared}
    - {when: otherwise, formula: f_F, basis: derived, reason: *compared}
  limits:
    - require: not given(f_W) or f_W <= k_C * f_F or f_F < f_0
      message: The given frequency in water, {f_W}, cannot be that of the described foil system, whose frame gives {f_F}
  warnings:
    - {when: given(f_W) and f_W > k_B * f_F, sensitive: true,
       message: "The given frequency in water is {f_W}, where the frame gives {f_F}"}
  examples:
    - {source: "By definition: below ours, within the band and beyond it", expect: [5.0 Hz, 7.5 Hz, 9.0 Hz],
       given: {f_F: 7 Hz, f_W: [5 Hz, 7.5 Hz, 9 Hz]}}
    - {source: At worst ours replaces what is beyond the band, given: {f_F: 7 Hz, f_W: [7.5 Hz, 9 Hz]}, worst: true,
       expect: [7.5 Hz, 7.0 Hz]}
    - {source: A value that cannot be hides no failure, given: {f_F: 3.3 Hz, f_W: 6.4 Hz}, expect: 3.3 Hz}
    - {source: Nor does it pass, given: {f_F: 7 Hz, f_W: 11 Hz}, expect: out-of-range}
    - {source: A hull that is not rigid, given: {f_F: 8 Hz}, worst: true, expect: 6.0 Hz}

- quantity: lowest_frequency_in_air
  title: Lowest natural frequency in air
  symbol: f
  unit: Hz
  clause: "3.2.10"
  inputs: {f_A: foil.hydroelastic.frequency_in_air, f_F: frame_frequency_in_air, <<: *frequencies}
  cases:
    - {when: not given(f_A) and attached, formula: f_F}
    - {when: not given(f_A) and not attached, formula: f_F, worst: 0.75 * f_F, basis: assumed, reason: *rigid}
    - {when: given(f_A) and f_A <= k_B * f_F, formula: f_A}
    - {when: given(f_A) and f_A > k_B * f_F and f_A <= k_C * f_F, formula: f_A, worst: f_F, basis: derived, reason: *compared}
    - {when: otherwise, formula: f_F, basis: derived, reason: *compared}
  limits:
    - require: not given(f_A) or f_A <= k_C * f_F or f_F < f_0
      message: The given frequency in air, {f_A}, cannot be that of the described foil system, whose frame gives {f_F}
  warnings:
    - {when: given(f_A) and f_A > k_B * f_F, sensitive: true,
       message: "The given frequency in air is {f_A}, where the frame gives {f_F}"}
  examples:
    - {source: At worst ours replaces what is beyond the band, given: {f_F: 7 Hz, f_A: [7.5 Hz, 9 Hz]}, worst: true,
       expect: [7.5 Hz, 7.0 Hz]}
    - {source: A value that cannot be hides no failure, given: {f_F: 4.6 Hz, f_A: 9 Hz}, expect: 4.6 Hz}
    - {source: Nor does it pass, given: {f_F: 7 Hz, f_A: 11 Hz}, expect: out-of-range}
    - {source: A hull that is not rigid, given: {f_F: 8 Hz}, worst: true, expect: 6.0 Hz}

- criterion: 3.2.10
  title: Structural frequency
  clause: "3.2.10"
  subject: foil
  inputs: {f: lowest_frequency, f_0: least_frequency}
  require: f_0 <= f
  examples: &floor
    - {source: 3.2.10, given: {f: 6 Hz}, expect: pass}
    - {source: 3.2.10, given: {f: 5.99 Hz}, expect: fail}

- criterion: 3.2.10-air
  title: Structural frequency in air
  clause: "3.2.10"
  subject: foil
  note: As when the foil broaches or is raised.
  inputs: {f: lowest_frequency_in_air, f_0: least_frequency}
  require: f_0 <= f
  examples: *floor

- listing: hydroelastic-speeds
  title: Hydroelastic speeds
  clause: "4.1.5"
  subject: foil
  tags: [hydroelastic]
  columns: [hydroelastic_speed, foil.hydroelastic.reversal_speed, frame_reversal_speed, foil.hydroelastic.divergence_speed,
            frame_divergence_speed, foil.hydroelastic.flutter_speed]

- listing: foil-frequencies
  title: Masses and natural frequencies
  clause: "4.1.5"
  subject: foil
  tags: [hydroelastic]
  note: The frame's first mode of each kind is in water.
  columns: [foil.weight, foil_mass, sway_frequency, rocking_frequency, flapping_frequency, twisting_frequency, surging_frequency,
            foil.hydroelastic.natural_frequency, lowest_frequency, frame_frequency_in_air, foil.hydroelastic.frequency_in_air]
