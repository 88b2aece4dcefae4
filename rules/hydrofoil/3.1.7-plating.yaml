- quantity: panel_pressure
  title: Limit pressure
  symbol: p
  unit: psi
  range: positive
  clause: 3.1.6.1
  note: The pressure on the plating. Under the load specified-ultimate it is an ultimate pressure.
  inputs: {load: pressure_load, p_B: bottom_pressure, p_W: boarding_sea_pressure, p_RB: recess_boundary_pressure,
           p_GP: plating_blast_pressure, p_M: panel.missile.pressure, p_O: overflow_pressure, p_D: tank_inertia_pressure,
           p_H: flooding_pressure, p_E: deck_equipment_pressure, p_L: live_load, p_N: partition_pressure,
           P_N: partition_force, p_T: test_pressure, p_S: panel.specified.limit_pressure,
           p_SU: panel.specified.ultimate_pressure}
  cases:
    - {when: load == 'wave-impact', formula: p_B}
    - {when: load == 'boarding-sea', formula: p_W}
    - {when: load == 'recess', formula: p_RB}
    - {when: load == 'gun-blast', formula: p_GP}
    - {when: load == 'missile-blast', formula: p_M, clause: 3.1.10.2}
    - {when: load == 'tank-overflow', formula: p_O}
    - {when: load == 'tank-inertia', formula: p_D}
    - {when: load == 'flooding', formula: p_H}
    - {when: load == 'equipment', formula: p_E}
    - {when: load == 'live-load', formula: p_L}
    - {when: load == 'uniform', formula: p_N}
    - {when: load == 'patch', formula: P_N / 1 ft^2}
    - {when: load == 'compartment-test', formula: p_T}
    - {when: load == 'specified', formula: p_S}
    - {when: load == 'specified-ultimate', formula: p_SU}
  examples:
    - {source: 3.3.12, given: {load: patch}, expect: 250 psf}

- quantity: pressure_ultimate_factor
  title: Factor to ultimate load
  symbol: FS
  range: {at_least: 1}
  clause: 3.1.6.3
  inputs: {load: pressure_load, FS_u: ultimate_factor}
  cases:
    - {when: load == 'specified-ultimate', formula: 1}
    - {when: otherwise, formula: FS_u}
  examples:
    - {source: 3.1.6.3, given: {load: specified-ultimate}, expect: 1.00}

- quantity: permitted_set
  title: Permitted permanent set
  symbol: w
  unit: in
  range: not-negative
  clause: 3.1.7.1
  inputs: {b: panel.stiffener.spacing}
  formula: 0.005 * b
  examples:
    - {source: 3.1.7.1, given: {b: 10 in}, expect: 0.0500 in}

- quantity: plastic_plate_moment
  title: Plastic moment of the plating
  symbol: M_0
  unit: in*lbf/in
  inputs: {F_y: panel.plate.material.yield_strength, t: panel.plate.thickness}
  formula: F_y * t^2 / 4
  examples:
    - {source: "Two blocks of 7.5 kip/in, a quarter of an inch apart", given: {F_y: 30 ksi, t: 0.5 in}, expect: 1875 in*lbf/in}

- quantity: plate_rigidity
  title: Rigidity of the plating
  symbol: D
  unit: in*lbf
  range: positive
  inputs: {E: panel.plate.material.modulus, t: panel.plate.thickness, nu: panel.plate.material.poisson_ratio}
  formula: E * t^3 / (12 * (1 - nu^2))
  examples:
    - {source: "Timoshenko: E t^3 / 10.92", given: {E: 10920 ksi, t: 0.1 in, nu: 0.3}, expect: 1000 in*lbf}

- quantity: hinge_set
  title: Set when the third hinge forms
  symbol: w_3
  unit: in
  inputs: {M_0: plastic_plate_moment, b: panel.stiffener.spacing, D: plate_rigidity}
  formula: M_0 * b^2 / (24 * D)
  examples:
    - {source: "The last 96 psi bends a pinned strip 0.125 in, and 0.025 in springs back", expect: 0.1000 in,
       given: {M_0: 2400 in*lbf/in, b: 10 in, D: 100 in*kip}}

- quantity: membrane_factor
  title: Membrane factor
  symbol: m
  clause: "3.3.4"
  inputs: {w: permitted_set, t: panel.plate.thickness}
  cases:
    - {when: w <= t, formula: 1 + (w / t)^2}
    - {when: w > t, formula: 2 * w / t}
  examples:
    - {source: "A string at yield, 8 F_y t w / b^2, over the collapse pressure", given: {w: 0.2 in, t: 0.1 in}, expect: 4.00}

- quantity: allowable_plate_pressure
  title: Pressure at the permitted set
  symbol: p_y
  unit: psi
  clause: 3.1.7.1
  basis: derived
  reason: The criteria limit the set and name no method. This is a long clamped strip, with plastic hinges and membrane action.
  inputs: {M_0: plastic_plate_moment, b: panel.stiffener.spacing, m: membrane_factor, w: permitted_set, w_3: hinge_set,
           t: panel.plate.thickness, p_A: panel.analysis.yield_pressure}
  given_by: p_A
  cases:
    - {when: b / t >= 28, formula: "16 * M_0 / b^2 * m * (3 + min(1, w / w_3)) / 4"}
    - {when: b / t < 28, formula: "16 * M_0 / b^2 * m * (3 + min(1, w / w_3)) / 4", worst: 0.85 * p_y, basis: derived,
       reason: In plating this stocky the strip may keep a little more set than is permitted.}
  examples:
    - {source: Worked apart from the pack, expect: 92.59 psi,
       given: {plate_thickness: 0.25 in, stiffener_spacing: 8 in, yield_strength: 26 ksi, modulus: 10300 ksi, poisson_ratio: 0.33}}
    - {source: "Hinges at the edges, p b^2 / 12 = M_0", expect: 240.0 psi,
       given: {M_0: 2000 in*lbf/in, b: 10 in, m: 1, w_3: 0.02 in, t: 0.5 in, w: 0 in}}
    - {source: "Three hinges, p b^2 / 8 = 2 M_0", expect: 320.0 psi, worst: true,
       given: {M_0: 2000 in*lbf/in, b: 10 in, m: 1, w_3: 0.02 in, t: 0.357 in}}
    - {source: "The same, with 15 % off just under b / t = 28", expect: 272.0 psi, worst: true,
       given: {M_0: 2000 in*lbf/in, b: 10 in, m: 1, w_3: 0.02 in, t: 0.358 in}}

- quantity: rupture_membrane_factor
  title: Membrane factor at ultimate load
  symbol: m_u
  basis: assumed
  reason: The plating is taken to have failed at a deflection of 0.02 of the spacing, a membrane strain of 0.1 %.
  inputs: {b: panel.stiffener.spacing, t: panel.plate.thickness}
  cases:
    - {when: 0.02 * b <= t, formula: 1 + (0.02 * b / t)^2}
    - {when: 0.02 * b > t, formula: 2 * 0.02 * b / t}
  examples:
    - {source: "A parabolic yield curve, at half a thickness", given: {b: 10 in, t: 0.4 in}, expect: 1.25}
    - {source: "A string at yield, at two thicknesses", given: {b: 10 in, t: 0.1 in}, expect: 4.00}

- quantity: ultimate_plate_pressure
  title: Pressure at failure
  symbol: p_u
  unit: psi
  clause: 3.1.7.2
  basis: derived
  reason: The same strip, flowing at the mean of the yield and ultimate strengths, and no more than its edges can shear.
  inputs: {F_y: panel.plate.material.yield_strength, F_u: panel.plate.material.ultimate_strength, t: panel.plate.thickness,
           b: panel.stiffener.spacing, m_u: rupture_membrane_factor, p_A: panel.analysis.ultimate_pressure}
  given_by: p_A
  formula: min(2 * (F_y + F_u) * (t / b)^2 * m_u, 2 * F_u * t / (sqrt(3) * b))
  examples:
    - {source: Three hinges of 625 in lbf/in, expect: 100.0 psi,
       given: {F_y: 30 ksi, F_u: 50 ksi, t: 0.25 in, b: 10 in, m_u: 1}}
    - {source: Two edges shearing at 28.87 ksi, expect: 1443 psi,
       given: {F_y: 30 ksi, F_u: 50 ksi, t: 0.25 in, b: 10 in, m_u: 100}}

- quantity: first_yield_pressure
  title: Pressure at first yield
  symbol: p_e
  unit: psi
  clause: "3.3.14"
  basis: derived
  reason: The clause forbids a set and names no method. This is yield at the edges of a long clamped strip.
  inputs: {F_y: panel.plate.material.yield_strength, t: panel.plate.thickness, b: panel.stiffener.spacing,
           shape: panel.stiffener.section.shape, b_f: panel.stiffener.section.flange_width}
  note: An angle twists under its load, which is half a flange from where its flange would balance it. The plating holds it.
  cases:
    - {when: given(shape) and shape == 'angle', formula: 2 * F_y * (t / b)^2 / (1 + 3 * b_f / b)}
    - {when: otherwise, formula: 2 * F_y * (t / b)^2}
  examples:
    - {source: "A moment of p b^2 / 12, and half of p b b_f / 2", expect: 3.75 psi,
       given: {F_y: 30 ksi, t: 0.1 in, b: 10 in, shape: angle, b_f: 2 in}}
    - {source: "Timoshenko: M = 0.0833 p b^2", given: {F_y: 30 ksi, t: 0.1 in, b: 10 in}, expect: 6.00 psi}

- criterion: 3.1.7.1
  title: Permanent set of plating
  clause: 3.1.7.1
  subject: panel
  inputs: {FS_y: yield_factor, p: panel_pressure, p_y: allowable_plate_pressure, load: pressure_load}
  applies: load != 'specified-ultimate'
  otherwise: The load is an ultimate one
  require: FS_y * p <= p_y
  examples:
    - {source: 3.1.6.2, given: {load: flooding, p: 40 psi, p_y: 50 psi}, expect: 0.250}
    - {source: 3.1.6.3, given: {load: specified-ultimate}, expect: not-applicable}

- criterion: 3.1.7.2
  title: Plating at ultimate load
  clause: 3.1.7.2
  subject: panel
  inputs: {FS: pressure_ultimate_factor, p: panel_pressure, p_u: ultimate_plate_pressure}
  require: FS * p <= p_u
  examples:
    - {source: 3.1.6.3, given: {pressure_load: flooding, p: 40 psi, p_u: 54 psi}, expect: -0.100}

- criterion: 3.3.1.3.1-plating
  title: Bottom plating under the wave impacts
  clause: 3.3.1.3.1
  subject: panel
  note: These pressures may be above those of 3.3.4, and reach plating that is no part of the hull girder too.
  inputs: {region: panel.region, p_P: at_panel.impact_pressure, p_y: allowable_plate_pressure, p_u: ultimate_plate_pressure,
           FS_y: yield_factor, FS_u: ultimate_factor}
  applies: region == 'bottom'
  otherwise: Only the bottom is struck
  require: p_P <= min(p_y / FS_y, p_u / FS_u)
  examples:
    - {source: 3.1.6.2, given: {region: bottom, p_P: 40 psi, p_y: 50 psi, p_u: 90 psi}, expect: 0.250}
    - {source: 3.1.6.3, given: {region: bottom, p_P: 40 psi, p_y: 50 psi, p_u: 54 psi}, expect: -0.100}

- criterion: 3.3.14-plating
  title: No set of plating under test
  clause: "3.3.14"
  subject: panel
  inputs: {load: pressure_load, p: panel_pressure, p_e: first_yield_pressure}
  applies: load == 'compartment-test'
  otherwise: Only a watertight boundary is tested
  require: p <= p_e
  examples:
    - {source: 3.3.14, given: {load: compartment-test, p: 4 psi, p_e: 6 psi}, expect: 0.500}
    - {source: 3.3.14, given: {load: flooding}, expect: not-applicable}

- listing: panel-pressures
  title: Pressures on the panels
  clause: "4.1.3"
  subject: panel
  tags: [loads]
  columns: [panel_pressure, stiffener_pressure, frame_pressure, pressure_ultimate_factor]

- listing: panel-materials
  title: Materials of the panels
  clause: "4.1.4"
  subject: panel
  tags: [materials]
  columns: [panel.plate.material.yield_strength, panel.plate.material.ultimate_strength, panel.plate.material.modulus,
            stiffener.beam_yield, stiffener.beam_ultimate]
