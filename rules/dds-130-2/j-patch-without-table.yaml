# 130-2-k sizes a tire's patch from a table of loads, or by a nomograph that is lost. These rules size it from what a flight
# manual gives. Their constants are bounds on the five tables that Appendices A and B print.

- defaults: {clause: 130-2-k}

- quantity: tire_data
  title: What is known of the tire
  symbol: data
  choices: [table, table-and-pressure, footprint, pressure]
  inputs: {row: gear.footprint.light.load, A_0: gear.footprint.length, P_o: gear.tire_pressure, P_b: gear.bottoming_load}
  cases:
    - {when: given(A_0), formula: "'footprint'"}
    - {when: not given(A_0) and given(row) and given(P_o), formula: "'table-and-pressure'"}
    - {when: not given(A_0) and not given(P_o) and (given(row) or given(P_b)), formula: "'table'"}
    # With nothing at all, the pressure is the one figure to ask for.
    - {when: otherwise, formula: "'pressure'"}
  examples:
    - {source: Appendix A, given: {aircraft: CH-46, gear: main}, expect: table}

- quantity: static_tire_load
  title: Static load on one tire at maximum weight
  symbol: P_S
  unit: kip
  clause: 130-2-j
  inputs: {wheels: contact, R_static: static_gear_load}
  cases:
    - {when: wheels == 'dual', formula: R_static / 2}
    - {when: otherwise, formula: R_static}
  examples:
    - {source: "Statics: half of 11.5 kip x 212 / 298", given: {aircraft: CH-46, gear: main}, expect: 4.091 kip}

- quantity: known_patch_load
  title: Tire load at which the patch is known
  symbol: P_K
  unit: kip
  inputs: {P_FP: gear.footprint.load, P_S: static_tire_load, P_b: gear.bottoming_load}
  cases:
    - {when: given(P_FP), formula: P_FP}
    - {when: not given(P_FP) and given(P_b), formula: "min(P_S, P_b)"}
    - {when: not given(P_FP) and not given(P_b), formula: P_S}
  examples:
    - {source: "130-2-k: no growth beyond bottoming", given: {gear: main, P_S: 5 kip, P_b: 4 kip}, expect: 4.00 kip}

- quantity: patch_shrinkage
  title: Sides of the patch over those at the known load
  symbol: k_L
  range: {above: 0, at_most: 1}
  basis: derived
  reason: >-
    With no table of loads, the patch is not let grow beyond its known size, so no bottoming load is needed; every printed
    table does grow. Under a lighter load it shrinks faster than any of them. The tire's own table settles it.
  inputs: {P_T: tire_load, P_K: known_patch_load}
  formula: min(P_T / P_K, 1)^0.7
  worst: min(P_T / P_K, 1)
  examples:
    - {source: The patch is held, given: {P_T: 15 kip, P_K: 4 kip}, expect: 1.000}
    - {source: "exp(0.7 ln 0.47), under the 9.6 / 15 of the H-3's main tire", given: {P_T: 4.7 kip, P_K: 10 kip}, expect: 0.589}

- quantity: inflated_area
  title: Area on which the tire's pressure bears the load
  symbol: a_o
  unit: in^2
  basis: derived
  reason: >-
    The nomograph of Appendix F is lost, so the air is taken to bear the load. The carcass bears some too: at worst the mean
    pressure is 1.7 times as high, which is its rise over the table of the UH-2's main tire.
  inputs: {P_K: known_patch_load, P_o: gear.tire_pressure}
  formula: P_K / P_o
  worst: a_o / 1.7
  examples:
    - {source: "Appendix H: 7.2 by 4.2 in bear 3.9 kip at 129 psi", given: {P_K: 3.9 kip, P_o: 129 psi}, expect: 30.2 in^2}
    - {source: "Appendix A: 8.5 by 5.3 in at 10.5 kip, from the 140 psi of the lighter row", expect: 45.05 in^2, tolerance: 3%,
       given: {P_K: 10.5 kip, P_o: 140 psi}, worst: true}

- quantity: inflated_length
  title: Length of the patch from the tire's pressure
  symbol: A_I
  unit: in
  basis: derived
  reason: &shape >-
    The printed patches are 1.2 to 2.1 times as long as they are wide. The shortest and the narrowest of that area are taken
    together, so that the patch fits inside any of them. The tire's footprint settles it.
  inputs: {a_o: inflated_area}
  formula: sqrt(1.2 * a_o)
  examples:
    - {source: "Appendix A: the roundest patch, 5.3 by 4.3 in", given: {a_o: 22.79 in^2}, expect: 5.3 in, tolerance: 1.5%}

- quantity: inflated_width
  title: Width of the patch from the tire's pressure
  symbol: B_I
  unit: in
  basis: derived
  reason: *shape
  inputs: {a_o: inflated_area}
  formula: sqrt(a_o / 2.1)
  examples:
    - {source: "Appendix A: the longest patch, 15.0 by 7.4 in", given: {a_o: 111 in^2}, expect: 7.4 in, tolerance: 2%}

- quantity: standing_share
  title: Sides of the patch at the known load over those given
  symbol: k_K
  inputs: {P_FP: gear.footprint.load, P_K: known_patch_load, A_0: gear.footprint.length, B_0: gear.footprint.width}
  cases:
    - {when: given(P_FP), formula: 1}
    - when: not given(P_FP)
      formula: 1
      worst: 0.58
      basis: assumed
      reason: >-
        The footprint is taken as that of one tire, standing at maximum weight. At worst it is that of a landing, and the
        printed tables' lighter rows have sides as little as 0.58 of their heavier. The footprint's load settles it.
  warnings:
    - when: P_K < 38 psi * A_0 * B_0
      message: The footprint is larger for its load than any that the standard prints; it must be the contact patch of one tire
  examples:
    - {source: "Appendix A: 7.6 / 13.0 for the H-3's tail tire", expect: 0.58, worst: true,
       given: {gear: main, P_K: 5 kip, A_0: 13 in, B_0: 7.8 in}}

- quantity: footprint_area
  title: Area of the footprint at the known load
  symbol: a_F
  unit: in^2
  inputs: {data: tire_data, k_K: standing_share, A_0: gear.footprint.length, B_0: gear.footprint.width, P_K: known_patch_load,
           P_1: gear.footprint.light.load, P_2: gear.footprint.heavy.load, A_1: gear.footprint.light.length,
           A_2: gear.footprint.heavy.length, B_1: gear.footprint.light.width, B_2: gear.footprint.heavy.width}
  cases:
    - {when: data == 'footprint', formula: k_K^2 * A_0 * B_0}
    - when: otherwise
      formula: (A_1 + (A_2 - A_1) / (P_2 - P_1) * (P_K - P_1)) * (B_1 + (B_2 - B_1) / (P_2 - P_1) * (P_K - P_1))
  examples:
    - {source: "Appendix H: 10.5 by 5.3 in", given: {aircraft: CH-46, gear: main, P_K: 10 kip}, expect: 55.65 in^2}

- quantity: pressure_share
  title: Share of the footprint's sides that the tire's pressure supports
  symbol: k_o
  range: {above: 0, at_most: 1}
  inputs: {data: tire_data, P_o: gear.tire_pressure, a_o: inflated_area, a_F: footprint_area}
  cases:
    - {when: not given(P_o), formula: 1}
    - when: given(P_o)
      formula: min(sqrt(a_o / a_F), 1)
      basis: derived
      reason: The gear has both a footprint and a tire pressure. The footprint gives the shape, and the lesser area is taken.
  warnings:
    - when: given(P_o) and a_o < a_F
      message: The footprint is larger than the tire pressure supports, and is scaled down to that area
    - when: data == 'table-and-pressure' and a_o >= a_F
      message: >-
        The gear's footprint table, its own or that of the aircraft on which it is based, is kept: the tire pressure would
        give a larger patch
  examples:
    - {source: A quarter of the area has half the sides, expect: 0.500,
       given: {data: footprint, P_o: 100 psi, a_o: 10 in^2, a_F: 40 in^2}}
    - {source: A footprint is never enlarged, expect: 1.000, given: {data: footprint, P_o: 100 psi, a_o: 50 in^2, a_F: 40 in^2}}
