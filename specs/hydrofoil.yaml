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
  deck_pressure: {reference: "Example report HF-101, design criteria (invented)", midships: 420 psf}
  weapons:
    - {name: Gun, x: 26 ft, recoil: 18 kip}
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

foils:
  - name: Forward foil
    position: forward
    x: 12 ft
    span: 22 ft
    root_chord: 8 ft
    tip_chord: 2.6 ft
    strut: {length: 13 ft, chord: 6 ft}
    impact_response: {lift_slope: 4 /rad, pitch_gain: 1}
  - name: Aft foil
    position: aft
    x: 100 ft
    span: 46 ft
    root_chord: 7 ft
    tip_chord: 3 ft
    strut_spacing: 24 ft
    strut: {length: 13 ft, chord: 7 ft}
    impact_response: {lift_slope: 4.5 /rad, pitch_gain: 1, roll_gain: 1}

hull_sections:
  - name: Forward strut foundation
    x: 12 ft
    material: 5456 extrusion
    properties: {deck_modulus: 1300 in^2*ft, keel_modulus: 1050 in^2*ft, deck_height: 13.5 ft, keel_height: 3.4 ft,
                 lateral_modulus: 1150 in^2*ft, shear_area: 155 in^2, lateral_shear_area: 125 in^2,
                 torsion_modulus: 1400 in^2*ft}
  - name: Forward shoulder
    x: 36 ft
    material: 5456 extrusion
    parts:
      - {name: Bottom, y1: 0 ft, z1: 0.25 ft, y2: 10.1 ft, z2: 5.3 ft, thickness: 0.625 in, stiffener_area: 65 in^2}
      - {name: Side, y1: 10.1 ft, z1: 5.3 ft, y2: 13 ft, z2: 13.5 ft, thickness: 0.625 in, stiffener_area: 14 in^2}
      - {name: Deck, y1: 13 ft, z1: 13.5 ft, y2: 0 ft, z2: 13.5 ft, thickness: 0.5 in, stiffener_area: 20 in^2}
  - name: Midship section
    x: 60 ft
    material: 5456 extrusion
    parts:
      - {name: Bottom, y1: 0 ft, z1: 0 ft, y2: 12 ft, z2: 4.4 ft, thickness: 0.625 in, stiffener_area: 75 in^2}
      - {name: Side, y1: 12 ft, z1: 4.4 ft, y2: 14 ft, z2: 13.5 ft, thickness: 0.5 in, stiffener_area: 16 in^2}
      - {name: Deck, y1: 14 ft, z1: 13.5 ft, y2: 0 ft, z2: 13.5 ft, thickness: 0.5 in, stiffener_area: 22 in^2}
      - {name: Keel, y1: 0 ft, z1: 0 ft, y2: 0 ft, z2: 1.2 ft, thickness: 0.375 in, stiffener_area: 4 in^2, inner: true}
  - name: Aft strut foundation
    x: 100 ft
    material: 5456 extrusion
    parts:
      - {name: Bottom, y1: 0 ft, z1: 0.4 ft, y2: 11.5 ft, z2: 3.7 ft, thickness: 0.625 in, stiffener_area: 70 in^2}
      - {name: Side, y1: 11.5 ft, z1: 3.7 ft, y2: 13.5 ft, z2: 13.5 ft, thickness: 0.625 in, stiffener_area: 16 in^2}
      - {name: Deck, y1: 13.5 ft, z1: 13.5 ft, y2: 0 ft, z2: 13.5 ft, thickness: 0.5 in, stiffener_area: 20 in^2}

panels:
  - name: Bottom forward
    region: bottom
    x: 36 ft
    z: 1 ft
    deadrise: 26 deg
    buttock_slope: 3 deg
    framing: longitudinal
    plate: &shell {thickness: 0.625 in, material: 5456 plate}
    stiffener: &bottom_longitudinal
      {section: {shape: tee, depth: 6.5 in, web_thickness: 0.5 in, flange_width: 4 in, flange_thickness: 0.5 in},
       material: 5456 extrusion, spacing: 10 in, span: 36 in, ends: fixed}
    frame: &floor
      {section: {shape: tee, depth: 16 in, web_thickness: 0.875 in, flange_width: 8 in, flange_thickness: 1 in},
       material: 5456 plate, span: 6 ft, ends: fixed, unbraced_length: 24 in}
  - name: Bottom amidships
    region: bottom
    x: 60 ft
    z: 0.5 ft
    deadrise: 20 deg
    buttock_slope: 0 deg
    framing: longitudinal
    plate: *shell
    stiffener: *bottom_longitudinal
    frame: *floor
    tank: &fuel {liquid_weight: 53 lbf/ft^3, top: 5 ft, length: 8 ft, breadth: 10 ft, overflow_height: 16 ft,
                 overflow_bore: 3 in, overflow_loss: 4, pumping_rate: 33 ft^3/min}
  - name: Strut recess
    region: bottom
    recess: closed
    x: 98 ft
    z: 1 ft
    deadrise: 16 deg
    buttock_slope: -2 deg
    framing: longitudinal
    plate: {thickness: 0.75 in, material: 5456 plate}
    stiffener: *bottom_longitudinal
  - name: Side amidships
    region: side
    x: 60 ft
    z: 6 ft
    framing: longitudinal
    compartment: &machinery_space {mid_height: 6.75 ft}
    plate: &topside {thickness: 0.5 in, material: 5456 plate}
    stiffener: &light_longitudinal
      {section: {shape: tee, depth: 3 in, web_thickness: 0.25 in, flange_width: 3 in, flange_thickness: 0.3125 in},
       material: 5456 extrusion, spacing: 12 in, span: 36 in, ends: fixed}
    frame: {section: WT7x17, material: 5456 extrusion, span: 9 ft, ends: fixed, unbraced_length: 36 in, adjacent_span: 14 ft}
  - name: Foredeck under the gun
    region: weather-deck
    x: 18 ft
    z: 13.5 ft
    framing: longitudinal
    compartment: {mid_height: 8 ft}
    gun: {bore: 3 in, muzzle_distance: 5 ft, blast_angle: 75 deg}
    plate: *topside
    stiffener: *light_longitudinal
    frame: {section: WT6x15, material: 5456 extrusion, span: 9 ft, ends: fixed, unbraced_length: 36 in, adjacent_span: 8 ft}
  - name: Main deck amidships
    region: weather-deck
    x: 60 ft
    z: 13.5 ft
    framing: longitudinal
    compartment: *machinery_space
    plate: *topside
    stiffener: *light_longitudinal
  - name: Deckhouse front
    region: deckhouse-front
    x: 40 ft
    z: 13.5 ft
    gun: {bore: 3 in, muzzle_distance: 12 ft, blast_angle: 60 deg}
    plate: &light {thickness: 0.125 in, material: 5456 plate}
    stiffener: &light_stiffener
      {section: {shape: tee, depth: 2 in, web_thickness: 0.125 in, flange_width: 2 in, flange_thickness: 0.1875 in},
       material: 5456 extrusion, spacing: 12 in, span: 42 in, ends: fixed}
  - name: Deckhouse aft
    region: deckhouse
    x: 76 ft
    z: 13.5 ft
    missile: {reference: "Example launcher data sheet ML-2 (invented)", pressure: 3 psi}
    specified: {reference: "Example detail specification, air blast (invented)", ultimate_pressure: 5 psi}
    plate: *light
    stiffener: *light_stiffener
  - name: Magazine flat
    region: watertight-deck
    x: 29 ft
    z: 5 ft
    space: store
    equipment_load: 60 psf
    compartment: {mid_height: 3 ft}
    plate: {thickness: 0.1875 in, material: 5456 plate}
    stiffener: *light_stiffener
  - name: Berthing flat
    region: interior-deck
    x: 46 ft
    z: 6 ft
    space: lower-living
    equipment_load: 10 psf
    plate: *light
    stiffener: *light_stiffener
  - name: Machinery bulkhead
    region: watertight-bulkhead
    x: 82 ft
    z: 1 ft
    compartment: *machinery_space
    plate: {thickness: 0.1875 in, material: 5456 plate}
    stiffener: {section: WT3x6, material: 5456 extrusion, spacing: 12 in, span: 6 ft, ends: fixed}
  - name: Fuel tank end
    region: tank-boundary
    x: 52 ft
    z: 0.5 ft
    tank: *fuel
    compartment: {test_pressure: 5 psi}
    plate: {thickness: 0.25 in, material: 5456 plate}
    stiffener: {section: WT4x7.5, material: 5456 extrusion, spacing: 10 in, span: 36 in, ends: fixed}
  - name: Cabin partition
    region: non-structural-bulkhead
    plate: {thickness: 0.063 in, material: 5086 plate}
    stiffener: {section: {shape: tee, depth: 2 in, web_thickness: 0.125 in, flange_width: 2 in, flange_thickness: 0.25 in},
                material: 5456 extrusion, spacing: 12 in, span: 7 ft, unbraced_length: 28 in}
