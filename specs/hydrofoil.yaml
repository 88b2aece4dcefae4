# An invented patrol hydrofoil of about 240 long tons and 48 knots. Every figure and every document named is invented.
# x runs aft from the bow, z up from the baseline.
format: 1
units: us
ship:
  name: Patrol hydrofoil (invented)

craft:
  name: Craft
  length: 120 ft
  beam: 28 ft
  deck_height: 13.5 ft
  control_method: Automatic, by trailing-edge flaps and a steerable forward strut
  maximum_speed: 48 knots
  cruise_speed: 44 knots
  hullborne_speed: 11 knots
  turn_rate: 6 deg/s
  foilborne_trim: 0 deg
  significant_wave_height: 10 ft
  significant_wave_period: 7.5 s
  weights:
    - {name: Hull forward, kind: fixed, weight: 11 LT, forward_end: 0 ft, aft_end: 35 ft, z: 9 ft, breadth: 16 ft, height: 12 ft}
    - {name: Hull aft, kind: fixed, weight: 38 LT, forward_end: 35 ft, aft_end: 120 ft, z: 7.5 ft, breadth: 28 ft, height: 13 ft}
    - {name: Deckhouse and mast, kind: fixed, weight: 14 LT, forward_end: 40 ft, aft_end: 76 ft, z: 19 ft, breadth: 18 ft, height: 12 ft}
    - {name: Forward foil system, kind: fixed, weight: 10 LT, forward_end: 9 ft, aft_end: 15 ft, z: -7 ft, breadth: 14 ft, height: 16 ft,
       retracted_shift: -8 ft}
    - {name: Aft foil system, kind: fixed, weight: 22 LT, forward_end: 96 ft, aft_end: 104 ft, z: -8 ft, breadth: 40 ft, height: 16 ft,
       retracted_shift: 12 ft}
    - {name: Propulsion, kind: fixed, weight: 30 LT, forward_end: 82 ft, aft_end: 116 ft, z: 5.5 ft, breadth: 16 ft, height: 8 ft}
    - {name: Systems and outfit, kind: fixed, weight: 38 LT, forward_end: 18 ft, aft_end: 112 ft, z: 9 ft, breadth: 24 ft, height: 10 ft}
    - {name: Gun, kind: fixed, weight: 8 LT, forward_end: 22 ft, aft_end: 30 ft, z: 15 ft, breadth: 8 ft, height: 8 ft}
    - {name: Crew and margin, kind: fixed, weight: 10 LT, forward_end: 30 ft, aft_end: 90 ft, z: 10 ft, breadth: 22 ft, height: 8 ft}
    - {name: Fuel, kind: consumable, weight: 44 LT, forward_end: 52 ft, aft_end: 84 ft, z: 3 ft, breadth: 20 ft, height: 4 ft}
    - {name: Ammunition, kind: consumable, weight: 6 LT, forward_end: 24 ft, aft_end: 34 ft, z: 8 ft, breadth: 10 ft, height: 6 ft}
    - {name: Water and stores, kind: consumable, weight: 4 LT, forward_end: 44 ft, aft_end: 54 ft, z: 6 ft, breadth: 14 ft, height: 5 ft}
    - {name: Mission cargo, kind: cargo, weight: 5 LT, forward_end: 104 ft, aft_end: 118 ft, z: 16 ft, breadth: 18 ft, height: 4 ft}

stations:
  - {name: "0", x: 0 ft, keel_height: 9 ft, deadrise: 55 deg, chine_half_beam: 0.5 ft}
  - {name: "1", x: 6 ft, keel_height: 5.6 ft, deadrise: 48 deg, chine_half_beam: 2.8 ft}
  - {name: "2", x: 12 ft, keel_height: 3.4 ft, deadrise: 42 deg, chine_half_beam: 4.9 ft}
  - {name: "3", x: 20 ft, keel_height: 1.6 ft, deadrise: 35 deg, chine_half_beam: 7.2 ft}
  - {name: "4", x: 30 ft, keel_height: 0.5 ft, deadrise: 29 deg, chine_half_beam: 9.3 ft}
  - {name: "5", x: 40 ft, keel_height: 0.1 ft, deadrise: 25 deg, chine_half_beam: 10.7 ft}
  - {name: "6", x: 50 ft, keel_height: 0 ft, deadrise: 22 deg, chine_half_beam: 11.5 ft}
  - {name: "7", x: 60 ft, keel_height: 0 ft, deadrise: 20 deg, chine_half_beam: 12 ft}
  - {name: "8", x: 70 ft, keel_height: 0 ft, deadrise: 19 deg, chine_half_beam: 12 ft}
  - {name: "9", x: 80 ft, keel_height: 0 ft, deadrise: 18 deg, chine_half_beam: 12 ft}
  - {name: "10", x: 90 ft, keel_height: 0.1 ft, deadrise: 17 deg, chine_half_beam: 11.8 ft}
  - {name: "11", x: 100 ft, keel_height: 0.4 ft, deadrise: 16 deg, chine_half_beam: 11.5 ft}
  - {name: "12", x: 110 ft, keel_height: 0.8 ft, deadrise: 15 deg, chine_half_beam: 11 ft}
  - {name: "13", x: 120 ft, keel_height: 1.3 ft, deadrise: 14 deg, chine_half_beam: 10.5 ft}

impact_envelope:
  reference: Example report HF-104, wave impact simulation (invented)
  points:
    - {x: 0 ft, pressure: 20 psi, sagging_moment: 0 ft*kip, hogging_moment: 0 ft*kip, shear: 0 kip,
       lateral_moment: 0 ft*kip, lateral_shear: 0 kip, upward_acceleration: 4 g, downward_acceleration: 1.2 g,
       lateral_acceleration: 1.2 g, surge_acceleration: 0.4 g}
    - {x: 30 ft, pressure: 40 psi, sagging_moment: 5000 ft*kip, hogging_moment: 2500 ft*kip, shear: 330 kip,
       lateral_moment: 1500 ft*kip, lateral_shear: 100 kip, upward_acceleration: 2.6 g, downward_acceleration: 0.8 g,
       lateral_acceleration: 0.8 g, surge_acceleration: 0.4 g}
    - {x: 60 ft, pressure: 35 psi, sagging_moment: 8000 ft*kip, hogging_moment: 6000 ft*kip, shear: 220 kip,
       lateral_moment: 2400 ft*kip, lateral_shear: 70 kip, upward_acceleration: 1.6 g, downward_acceleration: 0.6 g,
       lateral_acceleration: 0.5 g, surge_acceleration: 0.4 g}
    - {x: 90 ft, pressure: 28 psi, sagging_moment: 4000 ft*kip, hogging_moment: 3500 ft*kip, shear: 250 kip,
       lateral_moment: 1200 ft*kip, lateral_shear: 75 kip, upward_acceleration: 1.4 g, downward_acceleration: 0.7 g,
       lateral_acceleration: 0.5 g, surge_acceleration: 0.4 g}
    - {x: 120 ft, pressure: 20 psi, sagging_moment: 0 ft*kip, hogging_moment: 0 ft*kip, shear: 0 kip,
       lateral_moment: 0 ft*kip, lateral_shear: 0 kip, upward_acceleration: 1.8 g, downward_acceleration: 1.2 g,
       lateral_acceleration: 0.7 g, surge_acceleration: 0.4 g}

foils:
  - name: Forward foil
    position: forward
    x: 12 ft
    span: 22 ft
    root_chord: 8 ft
    tip_chord: 2.6 ft
    strut: {length: 13 ft, chord: 6 ft}
  - name: Aft foil
    position: aft
    x: 100 ft
    span: 46 ft
    root_chord: 7 ft
    tip_chord: 3 ft
    strut_spacing: 24 ft
    strut: {length: 13 ft, chord: 7 ft}
