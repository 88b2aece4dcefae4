# What a spec says about a foil system beyond its outline, and the shape that follows.

- record: simulated_turn
  evidence: true
  note: The greatest limit loads on one foil and one of its struts, at any speed of 3.1.5.
  fields:
    lift: {unit: kip, symbol: L_T, required: true, above: 0}
    heavier_share: {type: number, symbol: k_h, required: true, at_least: 0.5, title: Share of the lift on the heavier side}
    side_force: {unit: kip, symbol: Y_T, required: true, at_least: 0}
    side_force_depth: {unit: ft, symbol: h_T, required: true, above: 0, note: Below the baseline.}

- input: craft
  fields:
    draft: {unit: ft, symbol: T, title: Hullborne draft, above: 0, usual: [0.5 ft, 30 ft], note: To the baseline.}

- input: foils
  fields:
    weight: {unit: LT, symbol: W_F, above: 0, note: "Of the foil with its struts and pods, and any motors in them."}
    roll_control: {type: boolean, title: The tips control roll, note: For a foil on two struts.}
    section: {record: foil_section, title: Root section}
    strut:
      fields:
        section: {record: foil_section, title: Root section}
      checks:
        - {require: section.chord < 2 * chord, message: the root section's chord is twice the strut's mean chord or more}
    flat_turn: {record: simulated_turn, title: Flat turn}
    hardover_helm: {record: simulated_turn, title: Hardover helm}
    propulsion:
      fields:
        kind:
          choices: [none, shafting, electric-pod, waterjet]
          synonyms: {unpowered: none, propeller: shafting, propellers: shafting, shaft: shafting, shaft-drive: shafting,
                     z-drive: shafting, sterndrive: shafting, outboard: shafting, pod: electric-pod, pods: electric-pod,
                     electric-pods: electric-pod, pod-drive: electric-pod, podded: electric-pod, electric: electric-pod,
                     azimuth-pod: electric-pod, water-jet: waterjet, waterjets: waterjet, jet: waterjet}
          required: true
          note: An electric pod is loaded as shafting is, and needs the foil's pod to be described.
        thrust: {unit: kip, symbol: F_P, at_least: 0, title: Greatest thrust or inlet drag on one strut}
        seizure:
          evidence: true
          fields:
            torque: {unit: ft*kip, symbol: Q_S, required: true, above: 0, title: Torque when the transmission seizes}
        duct:
          fields:
            diameter: {unit: in, symbol: d_D, above: 0}
            wall: {unit: in, symbol: t_D, above: 0, usual: [0.04 in, 3 in]}
            velocity: {unit: ft/s, symbol: v_D, above: 0, usual: [10 ft/s, 150 ft/s]}
            length: {unit: ft, symbol: l_D, above: 0}
            closure:
              evidence: true
              note: Without it the blockage is instant.
              fields:
                time: {unit: s, symbol: t_c, required: true, above: 0, title: Least time in which the duct can be blocked}
      checks:
        - {require: kind != 'none' or thrust == 0, message: a foil with no propulsion has no thrust; give its kind}
        - require: kind in ('shafting', 'electric-pod') or not given(seizure)
          message: only shafting or an electric-pod has a seizure
        - {require: kind == 'waterjet' or not given(duct), message: only the kind waterjet has a duct}
    hydroelastic:
      evidence: true
      title: Hydroelastic analysis
      note: The least speeds at any strut immersion, at the minimum weight. Divergence covers pods and fairings too.
      fields:
        reversal_speed: {unit: knots, symbol: V_R, above: 0}
        divergence_speed: {unit: knots, symbol: V_D, above: 0}
        flutter_speed: {unit: knots, symbol: V_F, above: 0}
        natural_frequency: {unit: Hz, symbol: f_W, above: 0, title: Lowest natural frequency in water}
        frequency_in_air: {unit: Hz, symbol: f_A, above: 0, title: Lowest natural frequency in air}
        debris_frequency: {unit: Hz, symbol: f_D, above: 0, title: Frequency of the mode that a blow at the tip excites}
      checks:
        - {require: natural_frequency <= frequency_in_air, message: the lowest frequency is higher in water than in air}
        - {require: natural_frequency <= debris_frequency, message: the debris frequency is below the lowest natural frequency}
    pod:
      fields:
        diameter: {unit: in, symbol: d_P, above: 0, usual: [3 in, 120 in]}
        length: {unit: ft, symbol: l_P, above: 0}
        wall: {unit: in, symbol: t_P, above: 0, usual: [0.04 in, 3 in]}
        frame_spacing: {unit: in, symbol: s_P, above: 0}
        material: {record: material}
        internal_pressure: {unit: psi, symbol: p_i, at_least: 0, default: 0 psi, basis: assumed,
                            reason: The pod is taken to be sealed and not pressurized., note: Above the atmosphere.}
        deflection: {record: imposed_stress}
      checks:
        - {require: 2 * wall < diameter, message: the wall is thicker than the pod's radius}
  checks:
    - {require: section.chord <= root_chord, message: the root section's chord is longer than the foil's root chord}
    - {require: span <= 2 * y, message: the port and starboard foils overlap; y is less than half the span}

- record: imposed_stress
  title: Deflection of the supporting structure
  evidence: true
  fields:
    stress: {unit: ksi, symbol: f_D, required: true, at_least: 0, title: Stress that it causes at limit load}

- quantity: tip_span
  title: Span from a strut to the tip
  symbol: a
  unit: ft
  range: positive
  inputs: {b: foil.span, s: foil.strut_spacing}
  cases:
    - {when: given(s), formula: (b - s) / 2}
    - {when: otherwise, formula: b / 2}
  examples:
    - {source: Half of a T, given: {b: 20 ft}, expect: 10.0 ft}
    - {source: Half of what the struts leave, given: {b: 40 ft, s: 24 ft}, expect: 8.0 ft}

- quantity: tip_area
  title: Area from a strut to the tip
  symbol: S_t
  unit: ft^2
  inputs: {a: tip_span, c_r: foil.root_chord, c_t: foil.tip_chord}
  formula: a * (c_r + c_t) / 2
  examples:
    - {source: A 10 by 2 ft rectangle and a triangle of 20 ft^2, given: {a: 10 ft, c_r: 6 ft, c_t: 2 ft}, expect: 40.0 ft^2}

- quantity: foil_area
  title: Area of the foil
  symbol: S
  unit: ft^2
  inputs: {S_t: tip_area, c_r: foil.root_chord, b: foil.span, a: tip_span}
  formula: 2 * S_t + c_r * (b - 2 * a)
  examples:
    - {source: Two tips of 40 ft^2 and a 20 by 6 ft rectangle, expect: 200.0 ft^2,
       given: {b: 40 ft, strut_spacing: 20 ft, c_r: 6 ft, tip_chord: 2 ft}}
    - {source: Two tips of 40 ft^2, given: {b: 20 ft, c_r: 6 ft, tip_chord: 2 ft}, expect: 80.0 ft^2}

- quantity: foil_aspect_ratio
  title: Aspect ratio of the foil
  symbol: AR
  clause: 3.2.2.1
  inputs: {b: foil.span, S: foil_area}
  formula: b^2 / S

- quantity: taper_ratio
  title: Taper ratio
  symbol: lambda
  inputs: {c_r: foil.root_chord, c_t: foil.tip_chord}
  formula: c_t / c_r

- quantity: pressure_centre
  title: Spanwise centre of pressure
  symbol: eta
  range: {above: 0, below: 1}
  clause: 3.2.2.1
  inputs: {lambda: taper_ratio}
  table: {keys: [lambda], interpolate: lambda, rows: [[0, 0.41], [0.2, 0.42], [0.4, 0.43], [0.6, 0.44], [1, 0.44]]}
  examples:
    - {source: 3.2.2.1, given: {lambda: 0.3}, expect: 0.425}
    - {source: The table ends at an untapered foil, given: {lambda: 1.1}, expect: out-of-range}

- quantity: strut_count
  title: Struts on the foil
  symbol: n_s
  inputs: {s: foil.strut_spacing}
  cases:
    - {when: given(s), formula: 2}
    - {when: otherwise, formula: 1}
  examples:
    - {source: A T has one strut, expect: 1.0}

- quantity: has_pod
  title: The foil has a pod
  symbol: podded
  type: boolean
  clause: "3.2.11"
  note: A motor under water needs one, so its area and its water are asked for and not taken as nothing.
  inputs: {pod: foil.pod, kind: foil.propulsion.kind}
  formula: given(pod) or given(kind) and kind == 'electric-pod'
  examples:
    - {source: By definition, given: {kind: [electric-pod, shafting]}, expect: [true, false]}

- quantity: strut_span
  title: Span of the strut, with its pod
  symbol: h_s
  unit: ft
  clause: 3.2.3.1
  inputs: {h: foil.strut.length, podded: has_pod, d_P: foil.pod.diameter}
  cases:
    - {when: podded, formula: h + d_P / 2}
    - {when: otherwise, formula: h}
  examples:
    - {source: "3.2.3.1: to the bottom of the pod", given: {h: 10 ft, d_P: 24 in}, expect: 11.0 ft}
    - {source: 3.2.3.1, given: {h: 10 ft}, expect: 10.0 ft}

- quantity: strut_area
  title: Area of the strut, with its pod
  symbol: S_s
  unit: ft^2
  clause: 3.2.3.1
  inputs: {h: foil.strut.length, c_s: foil.strut.chord, podded: has_pod, d_P: foil.pod.diameter, l_P: foil.pod.length}
  cases:
    - {when: podded, formula: "c_s * h + d_P * (l_P - min(c_s, l_P) / 2)", basis: assumed,
       reason: The pod's side is taken as a rectangle centred on the foil's chord plane.}
    - {when: otherwise, formula: c_s * h}
  examples:
    - {source: "40 ft^2 of strut and 20 of pod, which share 4", expect: 56.0 ft^2,
       given: {h: 10 ft, c_s: 4 ft, d_P: 24 in, l_P: 10 ft}}

- quantity: strut_aspect_ratio
  title: Aspect ratio of the strut
  symbol: AR_s
  clause: 3.2.3.1
  inputs: {h_s: strut_span, S_s: strut_area}
  formula: h_s^2 / S_s

- quantity: strut_taper
  title: Mean chord of the strut over that of its root section
  symbol: k_t
  inputs: {c_s: foil.strut.chord, c: foil.strut.section.chord}
  formula: min(c_s / c, 1)
  examples:
    - {source: A strut wider than its root section gains nothing, given: {c_s: [4 ft, 6 ft], c: 60 in}, expect: [0.800, 1.000]}

- quantity: steady_lift
  title: Steady lift of the foil
  symbol: L_1
  unit: kip
  note: The greatest at any design weight. Separate port and starboard foils share their station's.
  inputs: {R: support_reaction, y: foil.y}
  cases:
    - {when: given(y), formula: R / 2}
    - {when: otherwise, formula: R}
  largest_over: [loading]
  examples:
    - {source: Two foils side by side, given: {R: 100 kip, y: 10 ft}, expect: 50.0 kip}

- listing: foil-geometry
  title: Foils and struts
  clause: "4.1.1"
  subject: foil
  tags: [criteria, hydroelastic]
  columns: [foil.span, foil_area, foil_aspect_ratio, taper_ratio, strut_span, strut_area, strut_aspect_ratio]
