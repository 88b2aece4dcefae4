# The upward pull of a tiedown or a RAST probe on the deck. DDS 130-2 finds both forces and applies neither.

- defaults: {clause: 130-2-g.5}

- input: decks
  fields:
    tiedowns:
      fields:
        over: &over
          choices: [stiffeners, beams]
          title: Members on which they stand
          default: stiffeners
          basis: assumed
          reason: Unless the spec says that it stands over the beams, a fitting or a track may pull anywhere on a stiffener.
    probe_over: {<<: *over, title: Members on which the RAST track stands}

- quantity: rising_uplift
  title: Upward pull, with the greatest gear load
  symbol: P_UR
  range: not-negative
  unit: kip
  inputs: {condition: condition, skids: aircraft.skids, T: tiedown_force, T_A: aft.tiedown_force, n_F: fittings_sharing,
           Omega: aircraft.tiedown.angle, F_pH: rising_probe_force}
  cases:
    - {when: condition == 'storm' and not skids, formula: "max(T, 0) * sin(Omega) / n_F"}
    - {when: condition == 'storm' and skids, formula: "max(T + T_A, 0) * sin(Omega) / n_F"}
    - {when: condition == 'rast', formula: "max(F_pH, 0)", clause: 130-2-h.2}
    - {when: otherwise, formula: 0 kip}
  examples:
    - {source: Statics, given: {condition: storm, skids: false, T: 24 kip, Omega: 30 deg, n_F: 3}, expect: 4.00 kip}
    - {source: Statics, given: {condition: storm, skids: true, T: 2 kip, T_A: 4 kip, Omega: 30 deg, n_F: 1}, expect: 3.00 kip}
    - {source: 130-2-g.5, given: {condition: moderate}, expect: 0.00 kip}

- quantity: uplift
  title: Upward pull of a tiedown fitting or the probe
  symbol: P_U
  range: not-negative
  unit: kip
  basis: derived
  reason: >-
    DDS 130-2 does not apply the tiedown or probe force to the deck. Its upward part is put on one member, at the worst
    place, with no help from the members beside it or from the deck's weight. The plating takes the level part in its plane.
  inputs: {condition: condition, T_F: fitting_force, Omega: aircraft.tiedown.angle, F_probe: probe_force}
  cases:
    - {when: condition == 'storm', formula: T_F * sin(Omega)}
    - {when: condition == 'rast', formula: F_probe, clause: 130-2-h.2}
    - {when: otherwise, formula: 0 kip}
  examples:
    - {source: Statics, given: {condition: storm, T_F: 9 kip, Omega: 30 deg}, expect: 4.50 kip}
    - {source: The probe pulls straight up, given: {condition: rast, F_probe: 11.7 kip}, expect: 11.70 kip}

- quantity: uplift_reach
  title: Distance from the more loaded gear to the pull
  symbol: a_U
  range: positive
  unit: in
  inputs: {condition: condition, s: aircraft.track, Y_T: aircraft.tiedown.offset, Z_T: aircraft.tiedown.height,
           Omega: aircraft.tiedown.angle}
  cases:
    - {when: condition == 'rast', formula: s / 2, clause: 130-2-h.2}
    - {when: condition != 'rast', formula: s / 2 + Y_T + Z_T / tan(Omega)}
  examples:
    - {source: Geometry, given: {condition: storm, s: 100 in, Y_T: 40 in, Z_T: 30 in, Omega: 45 deg}, expect: 120.0 in}
    - {source: The probe is on the centreline, given: {condition: rast, s: 100 in}, expect: 50.0 in}

- quantity: uplift_on_stiffeners
  title: The pull may stand on a stiffener
  symbol: on_stiffeners
  type: boolean
  inputs: {condition: condition, fittings: deck.tiedowns, tiedowns_over: deck.tiedowns.over, probe_over: deck.probe_over}
  cases:
    - {when: condition == 'rast', formula: probe_over == 'stiffeners'}
    - {when: condition != 'rast' and given(fittings), formula: tiedowns_over == 'stiffeners'}
    - {when: condition != 'rast' and not given(fittings), formula: condition == 'storm'}
  examples:
    - {source: By definition, given: {condition: rast, probe_over: beams}, expect: "false"}
    - {source: By definition, given: {condition: storm}, expect: "true"}

- quantity: stiffener_uplift
  title: Upward pull on a stiffener
  symbol: P_US
  unit: kip
  inputs: {on_stiffeners: uplift_on_stiffeners, P_U: uplift}
  cases: [{when: on_stiffeners, formula: P_U}, {when: not on_stiffeners, formula: 0 kip}]

- quantity: stiffener_rising_uplift
  title: Upward pull on a stiffener, with the greatest gear load
  symbol: P_URS
  unit: kip
  inputs: {on_stiffeners: uplift_on_stiffeners, P_UR: rising_uplift}
  cases: [{when: on_stiffeners, formula: P_UR}, {when: not on_stiffeners, formula: 0 kip}]
