- record: material
  title: Material
  library: materials
  if_unknown: Add it under materials, with its name, yield_strength, ultimate_strength, modulus, poisson_ratio and density.
  fields:
    yield_strength:
      {unit: ksi, symbol: F_y, above: 0, usual: [8 ksi, 250 ksi], note: "As welded, unless a welded strength is given too."}
    ultimate_strength: {unit: ksi, symbol: F_u, above: 0, usual: [10 ksi, 300 ksi]}
    welded_yield_strength:
      {unit: ksi, symbol: F_yw, above: 0, usual: [8 ksi, 250 ksi], note: Every rule takes the lesser of the two yields.}
    welded_ultimate_strength: {unit: ksi, symbol: F_uw, above: 0, usual: [10 ksi, 300 ksi]}
    working_strength:
      unit: ksi
      symbol: F_b
      title: Allowable working strength
      above: 0
      usual: [5 ksi, 200 ksi]
      note: If not given, it is derived from the yield and ultimate strengths.
    modulus: {unit: ksi, symbol: E, title: Modulus of elasticity, above: 0, usual: [1000 ksi, 35000 ksi]}
    poisson_ratio: {type: number, symbol: nu, title: Poisson's ratio, at_least: 0, below: 0.5}
    density: {unit: lb/ft^3, symbol: rho, above: 0, usual: [60 lb/ft^3, 600 lb/ft^3]}
    stainless_grade: {choices: [15-5PH, 17-4PH], describes: background, note: The hydrofoil criteria print a toughness for 15-5PH.}
  # material-strengths.yaml holds these rules.
  worked_out: {yield_strength: welded_yield, ultimate_strength: welded_ultimate, working_strength: supported_strength}
  remembers: {as_rated: [working_strength]}
  checks:
    # One that was stated for a stronger material is not refused, since it goes down with the strength.
    - require: >-
        working_strength <= yield_strength or given(as_rated.yield_strength)
        and working_strength == as_rated.working_strength and working_strength <= as_rated.yield_strength
      message: the working strength is above the yield strength
    - require: >-
        working_strength <= welded_yield_strength
        or (given(as_rated.yield_strength) or given(as_rated.welded_yield_strength))
        and working_strength == as_rated.working_strength
        and (not given(as_rated.welded_yield_strength) or working_strength <= as_rated.welded_yield_strength)
      message: the working strength is above the welded yield strength
    - require: given(welded_yield_strength) or not given(welded_ultimate_strength)
      message: a welded_ultimate_strength needs a welded_yield_strength
    - require: welded_yield_strength <= welded_ultimate_strength
      message: the welded yield strength is above the welded ultimate strength
    - require: given(yield_strength) or welded_yield_strength <= ultimate_strength
      message: the welded yield strength is above the ultimate strength
    - {require: yield_strength <= ultimate_strength, message: the yield strength is above the ultimate strength}
    - {require: yield_strength < modulus, message: the yield strength is above the modulus of elasticity}

- library: material
  source: DDS 130-2, Appendix H
  entries:
    - name: OS
      aliases: [OSS, ordinary steel]
      yield_strength: 34 ksi
      working_strength: 28 ksi
      density: 489.6 lb/ft^3  # 30.6 lb plate is 0.75 in thick
      ultimate_strength:
        value: 58 ksi
        basis: assumed
        reason: Not printed; on the low side of customary values. The ship specification governs; give it under materials.
      modulus:
        value: 29600 ksi
        basis: assumed
        reason: Not printed; the customary value for hull steel. The ship specification governs; give it under materials.
      poisson_ratio: {value: 0.3, basis: assumed, reason: Not printed; the customary value for steel.}

- library: material
  basis: assumed
  reason: >-
    A stand-in on the low side of customary values (aluminium as welded), not checked against a Navy document.
    The ship specification's values settle it; give them under materials.
  columns: [name, yield_strength (ksi), ultimate_strength (ksi), working_strength (ksi), modulus (ksi), poisson_ratio,
            density (lb/ft^3)]
  rows:
    - [HSS, 51, 72, 38, 29600, 0.3, 489.6]
    - [HY-80, 80, 90, 52, 29600, 0.3, 489.6]
    - [HSLA-80, 80, 90, 52, 29600, 0.3, 489.6]
    - [HY-100, 100, 115, 66, 29600, 0.3, 489.6]
    - [5456 plate, 26, 42, 20, 10300, 0.33, 166]
    - [5456 extrusion, 21, 41, 17, 10300, 0.33, 166]
    - [5086 plate, 19, 35, 15, 10300, 0.33, 166]
    - [5086 extrusion, 16, 35, 14, 10300, 0.33, 166]

- library: material
  basis: assumed
  reason: >-
    A stand-in on the low side of customary values for condition H1025, not checked against a Navy document.
    The ship specification's values settle it; give them under materials.
  columns: [name, yield_strength (ksi), ultimate_strength (ksi), modulus (ksi), poisson_ratio, density (lb/ft^3),
            stainless_grade]
  rows:
    - [15-5PH, 145, 155, 28500, 0.3, 489.6, 15-5PH]
    - [17-4PH, 145, 155, 28500, 0.3, 489.6, 17-4PH]

- record: plate
  title: Plate
  fields:
    thickness:
      unit: in
      symbol: t
      above: 0
      usual: [0.04 in, 4 in]
      gauged: true
      other_units:
        - spellings: ["#", "# plate", lb, lbs, lb plate, lb. plate, pound plate]
          equals: 1 in / 40.8
          only_if:
            require: 475 lb/ft^3 <= material.density <= 505 lb/ft^3
            message: only steel plate can be given by its weight; give the thickness
    material: {record: material}
