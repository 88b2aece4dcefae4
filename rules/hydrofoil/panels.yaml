# What a spec says about a stiffened panel of the hull, and which pressures reach it.
# mechanics-stiffener.yaml adds the section, material, span and ends of the stiffener and the frame.

- input: craft
  fields:
    deck_pressure:
      evidence: true
      title: Reading of Figure 3.3.1
      note: The curve of Figure A is lost from the available copy. For a sea under 8 ft, give your own pressure.
      fields:
        midships: {unit: psf, symbol: PD_m, title: Weather deck pressure amidships, required: true, above: 0,
                   usual: [40 psf, 2000 psf]}

- input: panels
  title: Panel
  axis: panel
  fields:
    region:
      choices: [bottom, side, weather-deck, deckhouse, deckhouse-front, watertight-deck, interior-deck,
                watertight-bulkhead, tank-boundary, non-structural-bulkhead]
      note: The bottom is the shell below the chine. A recess takes the region that surrounds it.
    x: {unit: ft, symbol: x, title: Distance from the bow, at_least: 0, describes: background}
    z: {unit: ft, symbol: z, title: Height above the baseline, describes: background, note: Of the lower edge.}
    top: {unit: ft, symbol: z_U, title: Height of the upper edge,
          note: "For an upright panel of the hull girder. If not given, a side or bulkhead runs up to the weather deck."}
    deadrise: {unit: deg, symbol: beta, at_least: 0, below: 90 deg, note: For the bottom.}
    buttock_slope: {unit: deg, symbol: tau_b, above: -45 deg, below: 75 deg,
                    note: For the bottom. Positive where the buttock rises toward the bow.}
    orbital_phase: {unit: deg, symbol: omega, title: Phase of the orbital velocity, note: The worst unless given.}
    framing: {choices: [longitudinal, transverse], note: The way the stiffeners run. For a panel of the hull girder.}
    in_girder: {type: boolean, title: Part of the hull girder,
                note: "If not given, true for the bottom, the side and the weather deck."}
    plate: {record: plate}
    stiffener:
      fields:
        spacing: {unit: in, symbol: b, above: 0, usual: [3 in, 48 in]}
    frame:
      note: The transverse member that carries the stiffeners. Its spacing is their span.
      fields:
        adjacent_span: {unit: in, symbol: L_a, at_least: 0, usual: [0, 40 ft], title: Span that bears on its end,
                        note: "For the side, the deck beam's; for a deck, the side frame's."}
    analysis:
      evidence: true
      title: Own analysis or test of the plating
      fields:
        yield_pressure: {unit: psi, symbol: p_y, above: 0, title: Pressure at the permitted set}
        ultimate_pressure: {unit: psi, symbol: p_u, above: 0, title: Pressure at failure}
    recess: {choices: [closed, open], note: A closed recess can fill with no way out for the water.}
    space:
      choices: [upper-living, lower-living, lower-office, shop, store]
      title: Type of compartment
      note: "For an interior deck, from Figure 3.3.2. Upper is the main deck and above, with its offices and passages."
    equipment_load: {unit: psf, symbol: q_E, at_least: 0, title: Weight of equipment on the deck}
    compartment:
      describes: load
      title: Watertight compartment
      note: Give one of the two.
      fields:
        mid_height: {unit: ft, symbol: z_c, title: Height of its middle}
        test_pressure: {unit: psi, symbol: p_T, above: 0, title: Specified test pressure}
    tank:
      describes: load
      fields:
        liquid_weight: {unit: lbf/ft^3, symbol: gamma_l, above: 0, usual: [40 lbf/ft^3, 70 lbf/ft^3]}
        top: {unit: ft, symbol: z_t, title: Height of the top}
        length: {unit: ft, symbol: l_t, above: 0}
        breadth: {unit: ft, symbol: b_t, above: 0}
        overflow_height: {unit: ft, symbol: z_o, note: Above the baseline.}
        overflow_bore: {unit: in, symbol: d_o, above: 0, usual: [0.5 in, 16 in]}
        overflow_loss: {type: number, symbol: K, at_least: 1, title: Velocity heads lost in the overflow,
                        note: "Friction, fittings and the exit, which is 1."}
        pumping_rate: {unit: ft^3/min, symbol: Q, at_least: 0, title: Greatest pumping rate}
      checks:
        - {require: top <= overflow_height, message: the overflow is below the top of the tank}
    gun:
      describes: load
      fields:
        bore: {unit: in, symbol: d, above: 0, usual: [0.3 in, 16 in]}
        muzzle_distance: {unit: ft, symbol: x_g, above: 0, usual: [1 ft, 200 ft]}
        blast_angle: {unit: deg, symbol: delta, at_least: 0, at_most: 180 deg, note: From the line of fire.}
        specified:
          evidence: true
          fields:
            pressure: {unit: psi, symbol: p_0, required: true, above: 0, title: Blast pressure of this gun,
                       note: Before dynamic magnification.}
    missile:
      evidence: true
      fields:
        pressure: {unit: psi, symbol: p_M, required: true, above: 0, title: Equivalent static blast pressure,
                   note: The greater of normal firing and accidental ignition. Give the material as it is when hot.}
    specified:
      evidence: true
      title: Further load
      note: Air blast, underwater explosion, or a load of the General Specifications.
      fields:
        limit_pressure: {unit: psi, symbol: p_S, above: 0}
        ultimate_pressure: {unit: psi, symbol: p_SU, above: 0}
      checks:
        - {require: given(limit_pressure) or given(ultimate_pressure), message: give a limit or an ultimate pressure}
  checks:
    - {require: z <= top, message: the upper edge is below the lower}
    - {require: z <= tank.top, message: the panel is above the top of its tank}
    - require: not given(recess) or region in ('bottom', 'side')
      message: a recess takes the region that surrounds it, bottom or side
    - require: not (given(compartment.mid_height) and given(compartment.test_pressure))
      message: give either the compartment's mid_height or its test_pressure
    - require: not (given(space) or given(equipment_load)) or region in ('watertight-deck', 'interior-deck')
      message: space and equipment_load are for an interior or watertight deck; give any other load under specified

- axis: pressure_load
  title: Load
  choices: [wave-impact, boarding-sea, recess, gun-blast, missile-blast, tank-overflow, tank-inertia, flooding, equipment,
            live-load, uniform, patch, compartment-test, specified, specified-ultimate]

- exclude: Wave pressures on panels that the sea does not reach
  clause: "3.3.5"
  inputs: {load: pressure_load, region: panel.region}
  when: >-
    load == 'wave-impact' and region != 'bottom'
    or load == 'boarding-sea' and not region in ('bottom', 'side', 'weather-deck', 'deckhouse', 'deckhouse-front')

- exclude: Flooding and tests of panels that are not watertight boundaries
  clause: "3.3.14"
  inputs: {load: pressure_load, region: panel.region, compartment: panel.compartment}
  when: >-
    load == 'flooding' and not region in ('watertight-deck', 'watertight-bulkhead')
    or load == 'compartment-test' and not given(compartment)
    and region in ('deckhouse', 'deckhouse-front', 'interior-deck', 'non-structural-bulkhead')

- exclude: Loads of interior decks and non-structural bulkheads on other panels
  clause: "3.3.11"
  inputs: {load: pressure_load, region: panel.region}
  when: >-
    load in ('equipment', 'live-load') and not region in ('watertight-deck', 'interior-deck')
    or load in ('uniform', 'patch') and region != 'non-structural-bulkhead'

- exclude: Tank and recess loads on panels that bound neither
  clause: "3.3.10"
  inputs: {load: pressure_load, region: panel.region, tank: panel.tank, recess: panel.recess}
  when: >-
    load in ('tank-overflow', 'tank-inertia') and not given(tank) and region != 'tank-boundary'
    or load == 'recess' and not given(recess)

- exclude: Weapon and further loads on panels for which the spec gives none
  clause: "3.1.10"
  inputs: {load: pressure_load, gun: panel.gun, missile: panel.missile, p_S: panel.specified.limit_pressure,
           p_SU: panel.specified.ultimate_pressure}
  when: >-
    load == 'gun-blast' and not given(gun) or load == 'missile-blast' and not given(missile)
    or load == 'specified' and not given(p_S) or load == 'specified-ultimate' and not given(p_SU)

- use: hydrofoil
  as: at_panel
  title: at the panel
  with: {hull_position: panel.x, hull_height: panel.z}
