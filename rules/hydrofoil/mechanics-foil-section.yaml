# The stress in a section of a foil or strut. Its section is a lens of two parabolic arcs, solid or with a skin on webs.

- record: foil_section
  fields:
    material: {record: material}
    chord: {unit: in, symbol: c, above: 0, usual: [6 in, 25 ft], title: Structural chord, note: Without flaps and fairings.}
    thickness: {unit: in, symbol: d, above: 0, usual: [0.5 in, 40 in], title: Greatest thickness}
    wall: {unit: in, symbol: t, above: 0, usual: [0.04 in, 4 in], gauged: true,
           note: Of the skin and the webs. Half the thickness for a solid section.}
    web_spacing: {unit: in, symbol: b, above: 0}
    flooded: {type: boolean, default: false}
    torsion_arm: {type: number, symbol: e, at_least: 0, at_most: 1, default: 0.25, basis: assumed,
                  title: "Force's distance from the shear centre, in chords",
                  reason: The force is taken at the quarter chord and the shear centre at the middle.}
    properties:
      note: Each replaces that of the lens.
      fields:
        area: {unit: in^2, symbol: A, above: 0}
        inertia: {unit: in^4, symbol: I, above: 0}
        modulus: {unit: in^3, symbol: SM, above: 0}
        chord_modulus: {unit: in^3, symbol: SM_c, above: 0}
        torsion_modulus: {unit: in^3, symbol: SM_T, above: 0}
        torsion_constant: {unit: in^4, symbol: J, above: 0}
        shear_area: {unit: in^2, symbol: A_S, above: 0}
  checks:
    - {require: 2 * wall <= thickness, message: the wall is more than half the thickness}
    - {require: thickness < chord, message: the section is thicker than its chord}
    - {require: 2 * web_spacing <= chord, message: a hollow section needs at least one web; the spacing is over half the chord}
    - {require: not (given(properties) and given(gauged_wall)),
       message: "a gauged wall cannot alter given properties; give the wall and the properties as they are now"}
    - {require: properties.area <= chord * thickness, message: the area is more than that of a solid rectangle}
    - {require: properties.shear_area <= chord * thickness, message: the shear area is more than a solid rectangle's area}
    - {require: properties.inertia <= chord * thickness^3 / 12, message: the inertia is more than that of a solid rectangle}
    - {require: properties.modulus <= chord * thickness^2 / 6, message: the modulus is more than that of a solid rectangle}
    - {require: properties.chord_modulus <= thickness * chord^2 / 6,
       message: the chord modulus is more than that of a solid rectangle}
    - {require: properties.torsion_modulus <= chord * thickness^2 / 3,
       message: the torsion modulus is more than that of a solid rectangle}
    - {require: properties.torsion_constant <= chord * thickness^3 / 3,
       message: the torsion constant is more than that of a solid rectangle}

- {parameter: lens, record: foil_section}
- {parameter: lens_moment, title: Bending moment, symbol: M, unit: ft*kip}
- {parameter: lens_chord_moment, title: Chordwise moment, symbol: M_c, unit: ft*kip}
- {parameter: lens_shear, title: Shear, symbol: V, unit: kip}
- {parameter: lens_chord_shear, title: Chordwise shear, symbol: V_c, unit: kip}
- {parameter: lens_torque, title: Torque, symbol: T, unit: ft*kip}
- {parameter: lens_loading, title: Hydrodynamic loading, symbol: p, unit: psf}

- quantity: lens_hollow
  title: Depth of the hollow over the thickness
  symbol: k
  basis: assumed
  reason: >-
    The section is taken as a lens of two parabolic arcs. Its hollow is the lens that is left when the wall is taken off
    each face.
  inputs: {t: lens.wall, d: lens.thickness}
  formula: max(1 - 2 * t / d, 0)
  examples:
    - {source: 8 in of 10, given: {t: 1 in, d: 10 in}, expect: 0.800}

- quantity: lens_area
  title: Area
  symbol: A
  unit: in^2
  inputs: {c: lens.chord, d: lens.thickness, k: lens_hollow, A_0: lens.properties.area}
  formula: 2 / 3 * c * d * (1 - k^1.5)
  given_by: A_0
  examples:
    - {source: Quadrature across the chord, given: {c: 60 in, d: 10 in, wall: 1 in}, expect: 113.78 in^2}

- quantity: lens_inertia
  title: Moment of inertia
  symbol: I
  unit: in^4
  inputs: {c: lens.chord, d: lens.thickness, k: lens_hollow, I_0: lens.properties.inertia}
  formula: 4 / 105 * c * d^3 * (1 - k^3.5)
  given_by: I_0
  examples:
    - {source: Quadrature across the chord, given: {c: 60 in, d: 10 in, wall: 1 in}, expect: 1239.0 in^4}

- quantity: lens_modulus
  title: Section modulus
  symbol: SM
  unit: in^3
  inputs: {I: lens_inertia, d: lens.thickness, SM_0: lens.properties.modulus}
  formula: 2 * I / d
  given_by: SM_0
  examples:
    - {source: b h^2 / 6 for a 6 by 10 in rectangle, given: {I: 500 in^4, d: 10 in}, expect: 100.0 in^3}

- quantity: lens_chord_modulus
  title: Chordwise section modulus
  symbol: SM_c
  unit: in^3
  inputs: {c: lens.chord, d: lens.thickness, k: lens_hollow, SM_0: lens.properties.chord_modulus}
  formula: c^2 * d / 15 * (1 - k^2.5)
  given_by: SM_0
  examples:
    - {source: Quadrature across the chord, given: {c: 60 in, d: 10 in, wall: 1 in}, expect: 1026.2 in^3}

- quantity: lens_torsion_modulus
  title: Torsion modulus
  symbol: SM_T
  unit: in^3
  note: The lesser of Bredt's for the skin's middle line, and a thin solid section's.
  inputs: {c: lens.chord, d: lens.thickness, t: lens.wall, I: lens_inertia, SM_0: lens.properties.torsion_modulus}
  formula: min(4 / 3 * c * d * t * (1 - t / d)^1.5, 4 * I / d)
  given_by: SM_0
  examples:
    - {source: "Bredt: the middle line encloses 341.5 in^2, by quadrature", expect: 683.1 in^3,
       given: {c: 60 in, d: 10 in, t: 1 in, I: 2000 in^4}}
    - {source: "A thin solid section: J is the integral of a third of the depth cubed, by quadrature", expect: 914.3 in^3,
       given: {c: 60 in, d: 10 in, t: 5 in}}

- quantity: torsion_constant_factor
  title: Torsion constant over c d^3
  range: positive
  note: Bredt's for the skin's middle line with the skin's own share, and no more than a thin solid section's less its hollow.
  inputs: {k: lens_hollow}
  formula: min(4 / 9 * (1 - k) * ((1 + k) / 2)^2.5 + (1 - k)^3 / 12, 16 / 105 * (1 - k^3.5))
  examples:
    - {source: "Bredt: 4 (2 c d / 3)^2 t / (2 c) for a thin skin", given: {k: 0.998}, expect: 0.000889, tolerance: 0.3%}
    - {source: "A thin solid section: the integral of a third of the depth cubed", given: {k: 0}, expect: 0.1524}

- quantity: lens_torsion_constant
  title: Torsion constant
  symbol: J
  unit: in^4
  inputs: {c: lens.chord, d: lens.thickness, k: lens_hollow, J_0: lens.properties.torsion_constant}
  formula: c * d^3 * torsion_constant_factor(k) / (1 + (d / c)^2)
  given_by: J_0
  examples:
    - {source: A thin solid section, given: {c: 6000 in, d: 1 in, k: 0}, expect: 914.3 in^4}

- quantity: lens_shear_area
  title: Shear area
  symbol: A_S
  unit: in^2
  note: Of the webs at their mean depth, or two thirds of a solid section.
  inputs: {k: lens_hollow, c: lens.chord, d: lens.thickness, t: lens.wall, b: lens.web_spacing, A: lens_area,
           A_0: lens.properties.shear_area}
  given_by: A_0
  cases:
    - {when: k > 0, formula: (c / b - 1) * t * 2 / 3 * d}
    - {when: k <= 0, formula: 2 / 3 * A}
  examples:
    - {source: "Five webs of 0.5 in, at a parabola's mean depth of 6 in", expect: 15.0 in^2,
       given: {k: 0.9, c: 60 in, d: 9 in, t: 0.5 in, b: 10 in}}
    - {source: A rectangle's greatest shear stress is 1.5 times its mean, given: {k: 0, A: 150 in^2}, expect: 100.0 in^2}

- quantity: skin_stress
  title: Stress in the skin from pressure
  symbol: f_p
  unit: ksi
  range: not-negative
  clause: "3.2.7"
  basis: derived
  reason: A strip clamped at the webs, under the hydrodynamic loading and, unless flooded, the hydrostatic pressure.
  inputs: {k: lens_hollow, flooded: lens.flooded, p: lens_loading, p_H: operating_pressure, b: lens.web_spacing, t: lens.wall}
  cases:
    - {when: k <= 0, formula: 0}
    - {when: k > 0 and flooded, formula: p * (b / t)^2 / 2}
    - {when: k > 0 and not flooded, formula: (p + p_H) * (b / t)^2 / 2}
  examples:
    - {source: w L^2 / 12 over t^2 / 6, given: {k: 0.9, flooded: true, p: 30 psi, b: 10 in, t: 0.5 in}, expect: 6.00 ksi}
    - {source: w L^2 / 12 over t^2 / 6, expect: 9.00 ksi,
       given: {k: 0.9, flooded: false, p: 30 psi, p_H: 15 psi, b: 10 in, t: 0.5 in}}

- quantity: skin_buckling_stress
  title: Elastic buckling stress of the skin or webs
  symbol: sigma_L
  unit: ksi
  range: positive
  basis: derived
  reason: >-
    Long flat plates: the skin in compression between webs, or the deepest web in shear, as a combined stress. A solid
    section cannot buckle locally, and is given the modulus.
  inputs: {k: lens_hollow, E: lens.material.modulus, nu: lens.material.poisson_ratio, b: lens.web_spacing, t: lens.wall,
           d: lens.thickness}
  cases:
    - {when: k > 0, formula: "min(plate_buckling(4, E, nu, t, b), sqrt(3) * plate_buckling(5.35, E, nu, t, d))"}
    - {when: k <= 0, formula: E}
  examples:
    - {source: "A steel plate in compression: 3.615 E (t / b)^2", expect: 43.4 ksi,
       given: {E: 30000 ksi, nu: 0.3, t: 0.2 in, b: 10 in, d: 10 in}}
    - {source: "A steel plate in shear: 4.835 E (t / d)^2, or 58.0 ksi, times the root of 3", expect: 100.5 ksi,
       given: {E: 30000 ksi, nu: 0.3, t: 0.2 in, b: 3 in, d: 10 in}}

- quantity: lens_direct_stress
  title: Bending stress
  symbol: f_b
  unit: ksi
  range: not-negative
  inputs: {M: lens_moment, SM: lens_modulus, M_c: lens_chord_moment, SM_c: lens_chord_modulus}
  formula: M / SM + M_c / SM_c

- quantity: deepest_web_factor
  title: Shear stress in the deepest web over the mean
  symbol: k_W
  range: {at_least: 1}
  inputs: {t: lens.wall, k: lens_hollow, A_0: lens.properties.shear_area}
  cases:
    - when: given(t) and not given(A_0) and k > 0
      formula: 1.25
      basis: derived
      reason: The skins bend alike, so a web's shear stress goes as its depth. A parabola's mean square is 0.8 of its mean.
    - {when: otherwise, formula: 1}
  examples:
    - {source: "By quadrature: 2 / 3 over 8 / 15", given: {t: 0.5 in, k: 0.9}, expect: 1.250}
    - {source: A solid section has no webs, given: {t: 5 in, k: 0}, expect: 1.000}

- quantity: lens_shear_stress
  title: Shear stress
  symbol: tau
  unit: ksi
  range: not-negative
  inputs: {T: lens_torque, SM_T: lens_torsion_modulus, V: lens_shear, A_S: lens_shear_area, V_c: lens_chord_shear, A: lens_area,
           k_W: deepest_web_factor}
  formula: T / SM_T + k_W * V / A_S + 1.5 * V_c / A
  examples:
    - {source: "2 and 3 ksi, and a rectangle's peak of 6 for a mean of 4", expect: 11.0 ksi,
       given: {T: 200 in*kip, SM_T: 100 in^3, V: 30 kip, A_S: 10 in^2, V_c: 400 kip, A: 100 in^2}}

- quantity: lens_stress
  title: Combined stress
  symbol: f_e
  unit: ksi
  clause: "4.1.4"
  basis: derived
  reason: DDS 100-4 is not available. Von Mises, with the greatest stress from each cause taken at one point.
  inputs: {f_b: lens_direct_stress, f_p: skin_stress, tau: lens_shear_stress}
  formula: von_mises(f_b + f_p, tau)
  examples:
    - {source: "Von Mises, from Mohr's principal stresses of 80 and -20 ksi", expect: 91.65 ksi,
       given: {f_b: 50 ksi, f_p: 10 ksi, tau: 40 ksi}}
