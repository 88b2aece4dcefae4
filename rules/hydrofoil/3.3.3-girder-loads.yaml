# Shear and moment at `hull_position`. Sagging is positive; shear is the net upward force forward of the section.

- input: craft
  fields:
    weapons:
      axis: weapon
      title: Weapons that react on the hull
      may_be_empty: true
      fields:
        x: {unit: ft, symbol: x_W, title: Distance from the bow, required: true, at_least: 0}
        recoil: {unit: kip, symbol: F_W, title: Equivalent static firing load, required: true, above: 0}

- quantity: length_forward
  title: Length of the item forward of the section
  symbol: l
  unit: ft
  inputs: {x: hull_position, x_1: item.forward_end, x_2: item.aft_end, L: craft.length}
  formula: max(min(x, x_2) - x_1, 0)
  limits:
    - {require: x <= L, message: The position is aft of the stern}

- quantity: weight_forward
  title: Weight forward of the section
  symbol: W_f
  unit: kip
  range: not-negative
  inputs: {w_i: item_weight, l: length_forward, x_1: item.forward_end, x_2: item.aft_end}
  formula: w_i * l / (x_2 - x_1)
  sum_over: [item]

- quantity: weight_moment
  title: Moment of the weight forward of the section
  symbol: M_W
  unit: ft*kip
  range: not-negative
  inputs: {w_i: item_weight, l: length_forward, x_1: item.forward_end, x_2: item.aft_end, x: hull_position}
  formula: w_i * l / (x_2 - x_1) * (x - x_1 - l / 2)
  sum_over: [item]
  examples:
    - {source: "A cantilever, w l^2 / 2 for 1 kip/ft over 20 ft", expect: 200 ft*kip,
       given: {w_i: 100 kip, x_1: 0 ft, x_2: 100 ft, x: 20 ft, length: 100 ft}}

- quantity: lift_moment
  title: Moment of the lift forward of the section
  symbol: M_R
  unit: ft*kip
  inputs: {R: support_reaction, x: hull_position, x_F: foil.x}
  formula: R * max(x - x_F, 0)
  sum_over: [foil]

- quantity: lift_forward
  title: Lift forward of the section
  symbol: R_f
  unit: kip
  inputs: {R: support_reaction, x: hull_position, x_F: foil.x}
  cases:
    - {when: x_F < x, formula: R}
    - {when: x_F >= x, formula: 0}
  sum_over: [foil]
  examples:
    - {source: Statics, given: {R: [30 kip, 70 kip], x_F: [10 ft, 90 ft], x: 50 ft}, expect: 30.0 kip}

- quantity: lift_here
  title: Lift at the section
  symbol: R_0
  unit: kip
  inputs: {R: support_reaction, x: hull_position, x_F: foil.x}
  cases:
    - {when: x_F == x, formula: R}
    - {when: x_F != x, formula: 0}
  sum_over: [foil]
  examples:
    - {source: Statics, given: {R: [30 kip, 70 kip], x_F: [10 ft, 90 ft], x: 90 ft}, expect: 70.0 kip}

- quantity: steady_moment
  title: Moment in steady flight
  symbol: M_1
  unit: ft*kip
  range: any
  clause: 3.3.1.2
  inputs: {M_R: lift_moment, M_W: weight_moment}
  formula: M_R - M_W

- quantity: steady_shear
  title: Shear in steady flight
  symbol: V_1
  unit: kip
  range: any
  clause: 3.3.1.2
  note: At a foil it is the greater of the two sides.
  inputs: {R_f: lift_forward, R_0: lift_here, W_f: weight_forward}
  cases:
    - {when: abs(R_f + R_0 - W_f) > abs(R_f - W_f), formula: R_f + R_0 - W_f}
    - {when: otherwise, formula: R_f - W_f}
  examples:
    - {source: "Statics, just aft of a forward foil", given: {R_f: 0 kip, R_0: 30 kip, W_f: 5 kip}, expect: 25.0 kip}
    - {source: "Statics, just forward of an aft foil", given: {R_f: 30 kip, R_0: 70 kip, W_f: 90 kip}, expect: -60.0 kip}

- quantity: firing_moment
  title: Moment from firing
  symbol: M_F
  unit: ft*kip
  clause: 3.3.3.2
  basis: derived
  reason: Every weapon fires at once, in the direction that does most harm, and the foils react it.
  inputs: {F_W: weapon.recoil, x_W: weapon.x, x: hull_position, x_FF: forward_support, x_FA: aft_support}
  formula: >-
    F_W * abs(((x_FA - x_W) * max(x - x_FF, 0) + (x_W - x_FF) * max(x - x_FA, 0)) / (x_FA - x_FF) - max(x - x_W, 0))
  sum_over: [weapon]
  examples:
    - {source: "Beam statics, P L / 4", given: {F_W: 10 kip, x_W: 50 ft, x: 50 ft, x_FF: 10 ft, x_FA: 90 ft}, expect: 200.0 ft*kip}

- quantity: firing_shear
  title: Greatest shear from firing
  symbol: V_F
  unit: kip
  clause: 3.3.3.2
  inputs: {F_W: weapon.recoil}
  formula: F_W
  sum_over: [weapon]

- quantity: girder_magnification
  title: Dynamic factor on the hull girder
  symbol: DMF
  clause: 3.3.3.3
  formula: 1.5
  examples:
    - {source: "3.3.3.3", expect: 1.50}

- axis: girder_load
  title: Condition
  choices: [hullborne, straightaway, maneuvering, wave-impact]

- exclude: Foilborne cruise at less than the maximum weight
  clause: 3.3.1.2
  inputs: {condition: girder_load, loading: loading}
  when: condition in ('straightaway', 'maneuvering') and loading != 'maximum'

- quantity: cruise_factor
  title: Vertical load factor
  symbol: n
  clause: 3.3.1.2
  inputs: {condition: girder_load, n_S: straightaway_factor, n_M: maneuver_factor}
  applies: condition in ('straightaway', 'maneuvering')
  cases:
    - {when: condition == 'straightaway', formula: n_S}
    - {when: condition == 'maneuvering', formula: n_M}
  examples:
    - {source: "3.3.1.2.1", given: {condition: straightaway}, expect: 2.00}
    - {source: "3.3.1.2.2", given: {condition: maneuvering}, expect: 1.50}

- quantity: sagging_moment
  title: Sagging moment
  symbol: M_S
  unit: ft*kip
  clause: "3.3.3"
  inputs: {condition: girder_load, M_HS: hullborne_sagging, n: cruise_factor, M_1: steady_moment, M_F: firing_moment,
           DMF: girder_magnification, M_IS: impact_sagging_moment}
  cases:
    - {when: condition == 'hullborne', formula: M_HS}
    - {when: condition == 'wave-impact', formula: "max(M_1 + DMF * M_IS, 0)"}
    - {when: otherwise, formula: "max(n * M_1 + M_F, 0)"}
  largest_over: [loading]
  examples:
    - {source: "3.3.3.3", given: {condition: wave-impact, M_1: 1000 ft*kip, M_IS: 2000 ft*kip}, expect: 4000 ft*kip}
    - {source: "3.3.1.2.1, with firing", expect: 2100 ft*kip,
       given: {condition: straightaway, M_1: 1000 ft*kip, M_F: 100 ft*kip}}
    - {source: "3.3.3.1", given: {condition: hullborne, M_HS: 700 ft*kip}, expect: 700 ft*kip}

- quantity: hogging_moment
  title: Hogging moment
  symbol: M_H
  unit: ft*kip
  clause: "3.3.3"
  inputs: {condition: girder_load, M_HH: hullborne_hogging, n: cruise_factor, M_1: steady_moment, M_F: firing_moment,
           DMF: girder_magnification, M_IH: impact_hogging_moment}
  cases:
    - {when: condition == 'hullborne', formula: M_HH}
    - {when: condition == 'wave-impact', formula: "max(DMF * M_IH - M_1, 0)"}
    - {when: otherwise, formula: "max(M_F - n * M_1, 0)"}
  largest_over: [loading]
  examples:
    - {source: "3.3.3.3", given: {condition: wave-impact, M_1: 1000 ft*kip, M_IH: 2000 ft*kip}, expect: 2000 ft*kip}
    - {source: "3.3.1.2.2, on an overhang", expect: 1600 ft*kip,
       given: {condition: maneuvering, M_1: -1000 ft*kip, M_F: 100 ft*kip}}
    - {source: "3.3.3.1", given: {condition: hullborne, M_HH: 700 ft*kip}, expect: 700 ft*kip}

- quantity: vertical_shear
  title: Vertical shear
  symbol: V
  unit: kip
  clause: "3.3.3"
  inputs: {condition: girder_load, V_H: hullborne_shear, n: cruise_factor, V_1: steady_shear, V_F: firing_shear,
           DMF: girder_magnification, V_I: impact_shear}
  cases:
    - {when: condition == 'hullborne', formula: V_H}
    - {when: condition == 'wave-impact', formula: abs(V_1) + DMF * V_I}
    - {when: otherwise, formula: n * abs(V_1) + V_F}
  largest_over: [loading]
  examples:
    - {source: "3.3.3.3", given: {condition: wave-impact, V_1: -50 kip, V_I: 100 kip}, expect: 200 kip}
    - {source: "3.3.1.2.1, with firing", given: {condition: straightaway, V_1: -50 kip, V_F: 10 kip}, expect: 110 kip}
    - {source: "3.3.3.1", given: {condition: hullborne, V_H: 70 kip}, expect: 70.0 kip}

- quantity: lateral_moment
  title: Lateral moment
  symbol: M_L
  unit: ft*kip
  range: not-negative
  clause: "3.3.3"
  basis: derived
  reason: Side forces at the foils bend the hull as their lift does. In a rolled impact a share of the weight does too.
  inputs: {condition: girder_load, n_L: maneuver_side_factor, M_1: steady_moment, M_F: firing_moment,
           DMF: girder_magnification, M_IL: impact_lateral_moment, phi_I: impact_roll}
  cases:
    - {when: condition == 'hullborne', formula: 0}
    - {when: condition == 'straightaway', formula: M_F}
    - {when: condition == 'maneuvering', formula: n_L * abs(M_1) + M_F}
    - {when: condition == 'wave-impact', formula: abs(M_1) * sin(phi_I) + DMF * M_IL}
  largest_over: [loading]
  examples:
    - {source: "3.3.3.3, with half the weight sideways", expect: 800 ft*kip,
       given: {condition: wave-impact, M_1: 1000 ft*kip, M_IL: 200 ft*kip, phi_I: 30 deg}}
    - {source: "3.3.1.2.2, with firing", expect: 600 ft*kip,
       given: {condition: maneuvering, M_1: -1000 ft*kip, M_F: 100 ft*kip}}
    - {source: Firing alone, given: {condition: straightaway, M_F: 100 ft*kip}, expect: 100 ft*kip}

- quantity: lateral_shear
  title: Lateral shear
  symbol: V_L
  unit: kip
  range: not-negative
  clause: "3.3.3"
  inputs: {condition: girder_load, n_L: maneuver_side_factor, V_1: steady_shear, V_F: firing_shear,
           DMF: girder_magnification, V_IL: impact_lateral_shear, phi_I: impact_roll}
  cases:
    - {when: condition == 'hullborne', formula: 0}
    - {when: condition == 'straightaway', formula: V_F}
    - {when: condition == 'maneuvering', formula: n_L * abs(V_1) + V_F}
    - {when: condition == 'wave-impact', formula: abs(V_1) * sin(phi_I) + DMF * V_IL}
  largest_over: [loading]
  examples:
    - {source: "3.3.3.3, with half the weight sideways", expect: 175 kip,
       given: {condition: wave-impact, V_1: -50 kip, V_IL: 100 kip, phi_I: 30 deg}}
    - {source: "3.3.1.2.2, with firing", given: {condition: maneuvering, V_1: -50 kip, V_F: 10 kip}, expect: 35.0 kip}
    - {source: Firing alone, given: {condition: straightaway, V_F: 10 kip}, expect: 10.0 kip}

- quantity: strut_torque_on_hull
  title: Torque from a foil's side force
  symbol: T_F
  unit: ft*kip
  range: not-negative
  clause: 3.3.1.2.2
  basis: derived
  reason: The side force is put at the foot of the strut, and the greater foil's torque is carried along the whole hull.
  inputs: {n_L: maneuver_side_factor, R: support_reaction, h: foil.strut.length, z_G: vertical_centre}
  formula: n_L * R * (h + z_G)
  largest_over: [foil, loading]

- quantity: girder_torque
  title: Torque
  symbol: T
  unit: ft*kip
  clause: "3.3.3"
  basis: derived
  reason: An impact's torque is about the height of the centre of gravity. The hull is taken to twist about half its depth.
  inputs: {condition: girder_load, T_F: strut_torque_on_hull, DMF: girder_magnification, T_I: impact_torque,
           V_L: lateral_shear, z_G: vertical_centre, h: craft.deck_height}
  cases:
    - {when: condition == 'maneuvering', formula: T_F}
    - {when: condition == 'wave-impact', formula: DMF * T_I + V_L * abs(z_G - h / 2)}
    - {when: otherwise, formula: 0}
  largest_over: [loading]
  examples:
    - {source: "3.3.3.3, moved 2 ft by statics", expect: 190 ft*kip,
       given: {condition: wave-impact, T_I: 100 ft*kip, V_L: 20 kip, z_G: 8 ft, h: 12 ft}}
    - {source: "3.3.1.2.2", given: {condition: maneuvering, T_F: 300 ft*kip}, expect: 300 ft*kip}
