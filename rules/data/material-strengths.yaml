# The strengths that every rule reads, where they are not simply those that the material states.

- {parameter: material, record: material}

- quantity: welded_yield
  title: Yield strength as welded
  symbol: F_y
  unit: ksi
  note: The structure is taken to be welded wherever its stress is greatest.
  inputs: {F_y0: material.yield_strength.stated, F_yw: material.welded_yield_strength}
  applies: given(F_yw)
  cases:
    - {when: given(F_y0), formula: "min(F_y0, F_yw)"}
    - {when: otherwise, formula: F_yw}
  examples:
    - {source: Lloyd's Register, given: {material: 5083-H116}, expect: 125 MPa}
    - {source: A weld adds no strength, given: {F_y0: 100 MPa, F_yw: 125 MPa}, expect: 100 MPa}
    - {source: The only yield given, given: {F_yw: 125 MPa}, expect: 125 MPa}

- quantity: welded_ultimate
  title: Ultimate strength as welded
  symbol: F_u
  unit: ksi
  inputs: {F_u0: material.ultimate_strength.stated, F_uw: material.welded_ultimate_strength,
           F_y0: material.yield_strength.stated, F_yw: material.welded_yield_strength}
  applies: given(F_uw) or given(F_yw) and (not given(F_y0) or F_yw < F_y0)
  cases:
    - {when: given(F_uw) and given(F_u0), formula: "min(F_u0, F_uw)"}
    - {when: given(F_uw) and not given(F_u0), formula: F_uw}
    - when: otherwise
      formula: F_yw
      basis: assumed
      reason: >-
        Welding weakens this material, so the unwelded ultimate strength is not used. The welded yield strength is the
        least that it can be. The material's welded_ultimate_strength settles it.
  examples:
    - {source: Lloyd's Register, given: {material: 6082-T6}, expect: 190 MPa}
    - {source: The only ultimate given, given: {F_uw: 190 MPa}, expect: 190 MPa}
    - {source: The lower bound, given: {F_y0: 260 MPa, F_yw: 125 MPa, F_u0: 310 MPa}, expect: 125 MPa}

- quantity: strength_retained
  title: Share of the strength for which the working strength was stated
  symbol: k_r
  inputs: {F_y: material.yield_strength, F_yr: material.as_rated.yield_strength,
           F_u: material.ultimate_strength, F_ur: material.as_rated.ultimate_strength}
  cases:
    - {when: given(F_yr) and given(F_ur), formula: "min(F_y / F_yr, F_u / F_ur)"}
    - {when: given(F_yr) and not given(F_ur), formula: F_y / F_yr}
    - {when: not given(F_yr) and given(F_ur), formula: F_u / F_ur}
    - {when: otherwise, formula: 1}
  examples:
    - {source: 17 of 34 ksi, given: {material: OS, F_y: 17 ksi}, expect: 0.500}
    - {source: 43.5 of 58 ksi, given: {material: OS, F_u: 43.5 ksi}, expect: 0.750}

- quantity: supported_strength
  title: Allowable working strength
  symbol: F_b
  unit: ksi
  inputs: {F_b0: material.working_strength.stated, F_br: material.as_rated.working_strength.stated,
           k_r: strength_retained, F_y: material.yield_strength, F_u: material.ultimate_strength, E: material.modulus}
  # The modulus keeps the rule to metals.
  applies: >-
    given(F_b0) and given(F_br) and F_b0 == F_br and k_r < 1
    or not given(F_b0) and given(F_y) and given(F_u) and given(E) and E >= 60 GPa
  cases:
    - when: given(F_b0)
      formula: F_b0 * k_r
      basis: derived
      reason: >-
        The working strength was stated for a stronger material, and goes down in proportion. The material's own
        working_strength settles it.
    - when: otherwise
      formula: 28 ksi * min(F_y / (34 ksi), (F_y / (34 ksi) + F_u / (58 ksi)) / 2)
      worst: 28 ksi * min(F_y / (34 ksi), F_u / (58 ksi))
      basis: derived
      reason: >-
        DDS 130-2 prints a working strength only for OS steel: 28 ksi, at a yield of 34 ksi and an ultimate taken as 58.
        It is scaled by the mean of the two ratios of strength, and never by more than that of yield; at worst, by the
        lesser. The ship specification governs; give its working_strength under materials.
  examples:
    - {source: "DDS 130-2, Appendix H", given: {F_y: 34 ksi, F_u: 58 ksi, E: 29600 ksi}, expect: 28.00 ksi}
    - {source: "28 (1.5 + 1.25) / 2", given: {F_y: 51 ksi, F_u: 72.5 ksi, E: 29600 ksi}, expect: 38.50 ksi}
    - {source: "28 x 1.25", given: {F_y: 51 ksi, F_u: 72.5 ksi, E: 29600 ksi}, worst: true, expect: 35.00 ksi}
    - {source: "Half the yield of OS", given: {F_y: 17 ksi, F_u: 58 ksi, E: 10000 ksi}, expect: 14.00 ksi}
    - {source: "28 x 28.5 / 34", given: {material: OS, F_y: 28.5 ksi}, expect: 23.47 ksi}
    - {source: A laminate is no metal, given: {F_y: 17 ksi, F_u: 20 ksi, E: 2000 ksi}, expect: not-applicable}
