# The impacts of 3.3.1.3 that are investigated: how the craft moves as it strikes, and the waves that it meets.

- input: craft
  fields:
    impacts:
      describes: other
      used_if: the impacts are calculated
      title: Wave impacts
      note: What the criteria leave to the designer. Each value that is left out takes a stand-in, which reports list.
      fields:
        takeoff_speed: {unit: knots, symbol: V_T, above: 0, usual: [10 knots, 80 knots],
                        title: Greatest speed at which the hull meets waves in a takeoff}
        takeoff_pitch: {unit: deg, symbol: theta_T, title: Greatest bow-up attitude in a takeoff,
                        at_least: 0, at_most: 15 deg}
        landing_sink_speed: {unit: ft/s, symbol: V_SL, title: Sink speed in an emergency landing, above: 0,
                             usual: [2 ft/s, 20 ft/s]}
        refinement: {type: integer, symbol: n_R, title: Refinement of the impact calculation, at_least: 1, at_most: 8,
                     note: "Multiplies the number of strips, divides the time step, and searches further around each peak."}

- axis: impact_condition
  title: Impact condition
  choices: [takeoff, landing, broach, maneuver]

- quantity: takeoff_speed
  title: Speed in a takeoff
  symbol: V_TO
  unit: knots
  clause: 3.3.1.3.2
  basis: assumed
  reason: The clause gives no speed. The hull may meet crests until the craft has reached its rough water cruise speed.
  inputs: {V_C: craft.cruise_speed, V_T: craft.impacts.takeoff_speed}
  formula: V_C
  given_by: V_T

- quantity: takeoff_pitch
  title: Greatest pitch in a takeoff
  symbol: theta_TO
  unit: deg
  range: any
  clause: 3.3.1.3.2
  basis: assumed
  reason: The clause gives no attitude. That of 3.3.1.3.5 is taken, bow up.
  inputs: {theta_0: craft.foilborne_trim, theta_L: pitch_limit, theta_T: craft.impacts.takeoff_pitch}
  formula: theta_0 + theta_L
  given_by: theta_T

- quantity: landing_sink_speed
  title: Sink speed in an emergency landing
  symbol: V_SE
  unit: ft/s
  clause: 3.3.1.3.3
  basis: assumed
  reason: The clause gives no sink speed. That of 3.3.1.3.5 is taken.
  inputs: {V_S: sink_speed, V_SL: craft.impacts.landing_sink_speed}
  formula: V_S
  given_by: V_SL

- quantity: impact_speed
  title: Speed at impact
  symbol: V
  unit: knots
  clause: 3.3.1.3
  inputs: {condition: impact_condition, V_TO: takeoff_speed, V_C: craft.cruise_speed, V_RW: rough_water_speed}
  cases:
    - {clause: 3.3.1.3.2, when: condition == 'takeoff', formula: V_TO}
    - {clause: 3.3.1.3.3, when: condition == 'landing', formula: V_C}
    - {clause: 3.3.1.3.4, when: condition == 'broach', formula: V_RW}
    - {clause: 3.3.1.3.5, when: condition == 'maneuver', formula: V_RW}
  examples:
    - {source: 3.3.1.3.3, given: {condition: landing, V_C: 45 knots}, expect: 45.0 knots}
    - {source: 3.3.1.3.4, given: {condition: broach, V_C: 45 knots}, expect: 50.0 knots}

- quantity: impact_sink_speed
  title: Sink speed at the start
  symbol: V_z
  unit: ft/s
  clause: 3.3.1.3
  note: A takeoff gets no credit for its climb, and a broach starts from level flight.
  inputs: {condition: impact_condition, V_SE: landing_sink_speed, V_S: sink_speed}
  cases:
    - {when: "condition in ('takeoff', 'broach')", formula: 0 ft/s}
    - {clause: 3.3.1.3.3, when: condition == 'landing', formula: V_SE}
    - {clause: 3.3.1.3.5, when: condition == 'maneuver', formula: V_S}
  examples:
    - {source: 3.3.1.3.5, given: {condition: maneuver}, expect: 5.0 ft/s}

- quantity: least_impact_pitch
  title: Least pitch
  symbol: theta_1
  unit: deg
  range: any
  clause: 3.3.1.3
  inputs: {condition: impact_condition, theta_0: craft.foilborne_trim, theta_L: pitch_limit}
  cases:
    - {when: "condition in ('takeoff', 'broach')", formula: theta_0}
    - &landing_pitch
      when: condition == 'landing'
      formula: theta_0 - theta_L
      basis: assumed
      reason: 3.3.1.3.3 gives no attitude for a landing. The range of 3.3.1.3.5 is taken.
    - {clause: 3.3.1.3.5, when: condition == 'maneuver', formula: theta_0 - theta_L}
  examples:
    - {source: "3.3.1.3.5", given: {condition: maneuver, theta_0: 1 deg, displacement: 250 LT}, expect: -2.00 deg}
    - {source: 3.3.1.3.5's range, given: {condition: landing, theta_0: 1 deg, displacement: 50 LT}, expect: -4.00 deg}
    - {source: A broach starts in steady flight, given: {condition: broach, theta_0: 1 deg}, expect: 1.00 deg}

- quantity: greatest_impact_pitch
  title: Greatest pitch
  symbol: theta_2
  unit: deg
  range: any
  clause: 3.3.1.3
  inputs: {condition: impact_condition, theta_0: craft.foilborne_trim, theta_L: pitch_limit, theta_TO: takeoff_pitch}
  cases:
    - {clause: 3.3.1.3.2, when: condition == 'takeoff', formula: theta_TO}
    - {<<: *landing_pitch, formula: theta_0 + theta_L}
    - {clause: 3.3.1.3.4, when: condition == 'broach', formula: theta_0}
    - {clause: 3.3.1.3.5, when: condition == 'maneuver', formula: theta_0 + theta_L}
  examples:
    - {source: "3.3.1.3.5", given: {condition: maneuver, theta_0: 1 deg, displacement: 250 LT}, expect: 4.00 deg}
    - {source: 3.3.1.3.5's range, given: {condition: landing, theta_0: 1 deg, displacement: 50 LT}, expect: 6.00 deg}
    - {source: The designer's attitude, given: {condition: takeoff, theta_TO: 7 deg}, expect: 7.00 deg}
    - {source: A broach starts in steady flight, given: {condition: broach, theta_0: 1 deg}, expect: 1.00 deg}

- quantity: greatest_impact_roll
  title: Greatest roll
  symbol: phi_2
  unit: deg
  clause: 3.3.1.3
  inputs: {condition: impact_condition, phi_L: roll_limit}
  cases:
    - {clause: 3.3.1.3.5, when: condition == 'maneuver', formula: phi_L}
    - {when: otherwise, formula: 0 deg}
  examples:
    - {source: "3.3.1.3.5", given: {condition: maneuver, cruise_speed: 40 knots, turn_rate: 1 deg/s}, expect: 12.0 deg}
    - {source: 3.3.1.3.3 has a head sea and no roll, given: {condition: landing}, expect: 0.0 deg}

- quantity: is_broach
  title: The forward foil loses its lift
  type: boolean
  clause: 3.3.1.3.4
  inputs: {condition: impact_condition}
  formula: condition == 'broach'

# The sweep takes every combination of the following. The hull is symmetrical, so it rolls one way only.

- {axis: pitch_step, title: Share of the range of pitch, values: [0, 0.5, 1]}
- {axis: roll_step, title: Share of the greatest roll, values: [0, 1]}
# The keel's slope changes fastest at the bow, so the points are closer there.
- {axis: contact_step, title: Point of contact over the length,
   values: [0, 0.025, 0.05, 0.075, 0.1, 0.15, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1]}
- {axis: wave_step, title: Wave length over the shortest,
   values: [1, 1.06, 1.125, 1.25, 1.375, 1.5, 1.75, 2, 2.25, 2.5, 3, 3.5, 4, 6, 8]}
- {axis: emergence_step, title: Share of the way from mean level to trough, values: [0, 0.5, 1]}

- quantity: swept_pitch
  title: Pitch investigated
  symbol: theta
  unit: deg
  range: any
  clause: 3.3.1.3
  inputs: {k: pitch_step, theta_1: least_impact_pitch, theta_2: greatest_impact_pitch, own: has_own_envelope}
  applies: not own or k == 1
  otherwise: &hardest A given envelope is held against the greatest pitch and roll only
  formula: theta_1 + k * (theta_2 - theta_1)
  examples:
    - {source: The middle of the range, given: {k: 0.5, theta_1: -3 deg, theta_2: 5 deg}, expect: 1.00 deg}

- quantity: swept_roll
  title: Roll investigated
  symbol: phi
  unit: deg
  clause: 3.3.1.3
  note: Where the deadrise at the point of contact is under the greatest roll, that angle is taken too (10.3).
  inputs: {k: roll_step, phi_2: greatest_impact_roll, own: has_own_envelope}
  applies: not own or k == 1
  otherwise: *hardest
  formula: k * phi_2
  examples:
    - {source: 3.3.1.3.5, given: {k: 1, impact_condition: maneuver, roll_limit: 12 deg}, expect: 12.0 deg}

- quantity: swept_contact
  title: Point of contact investigated
  symbol: x_c
  unit: ft
  clause: 3.3.1.3
  inputs: {k: contact_step, L: craft.length}
  formula: k * L

- quantity: swept_wave_length
  title: Wave length investigated
  symbol: lambda
  unit: ft
  clause: 3.3.1.3.1
  note: >-
    Each point of contact also meets the wave whose greatest slope is that of the keel there (3.3.1.3.5). A broach has
    no such wave, and takes more lengths instead.
  inputs: {k: wave_step, L_min: shortest_wave, broach: is_broach}
  applies: broach and k <= 4 or k == 1 or k == 2 or k == 3
  formula: k * L_min
  examples:
    - {source: 3.3.1.3.1 sets the shortest at 15 heights, given: {k: 2, H_10: 10 ft, broach: false}, expect: 300 ft}

- quantity: further_wave_length
  title: Further wave length at the greatest pitch and roll
  symbol: lambda
  unit: ft
  clause: 3.3.1.3.1
  inputs: {k: wave_step, L_min: shortest_wave, own: has_own_envelope}
  applies: not own and (k == 1.25 or k == 1.5 or k == 2.5 or k >= 4)
  formula: k * L_min
  examples:
    - {source: 3.3.1.3.1 sets the shortest at 15 heights, given: {k: 4, H_10: 10 ft}, expect: 600 ft}

- quantity: impact_searches
  title: Searches around each peak
  symbol: n_S
  range: not-negative
  clause: 3.3.1.3.1
  note: The maneuver, and any condition that is harder in some way, is searched most.
  inputs: {own: has_own_envelope, condition: impact_condition, n: impact_refinement, V: impact_speed, V_RW: rough_water_speed,
           V_z: impact_sink_speed, V_S: sink_speed, theta_2: greatest_impact_pitch, theta_0: craft.foilborne_trim,
           theta_L: pitch_limit}
  cases:
    - {when: own, formula: 0}
    - {when: not own and (condition == 'maneuver' or V > V_RW or V_z > V_S or theta_2 > theta_0 + theta_L), formula: 2 * n}
    - when: not own and condition == 'landing' and V <= V_RW and V_z <= V_S and theta_2 <= theta_0 + theta_L
      formula: 2 * n - 1
    - {when: otherwise, formula: 2 * (n - 1)}
  examples:
    - {source: The maneuver governs, given: {condition: maneuver}, expect: 2.0}
    - {source: A landing at twice the maneuver's sink speed may govern, expect: 2.0,
       given: {condition: landing, V: 40 knots, V_RW: 45 knots, V_z: 10 ft/s}}

- quantity: swept_emergence
  title: Angle from the crest at which the forward foil emerges
  symbol: omega_e
  unit: deg
  clause: 3.3.1.3.4
  basis: assumed
  reason: >-
    The clause does not say where on the back of the wave. A foil that carries the craft runs under the mean water
    level, so it emerges between that level and the trough.
  inputs: {k: emergence_step}
  formula: 90 deg + k * 90 deg
  examples:
    - {source: The mean level is a quarter of a wave from the crest, given: {k: 0}, expect: 90 deg}
    - {source: The trough is half a wave from it, given: {k: 1}, expect: 180 deg}
