# An invented patrol hydrofoil of about 240 long tons and 48 knots. Every figure and every document named is invented.
# x runs aft from the bow, z up from the baseline. `&name` labels a value, and `*name` repeats it.
# The wave impact loads are calculated from the stations. docs/hydrofoils.md explains each key.
format: 1
units: us
ship:
  name: Patrol hydrofoil (invented)

craft:
  name: Craft
  length: 120 ft
  beam: 28 ft
  deck_height: 13.5 ft
  draft: 6 ft
  control_method: Automatic, by trailing-edge flaps and a steerable forward strut
  maximum_speed: 48 knots
  cruise_speed: 44 knots
  hullborne_speed: 11 knots
  turn_rate: 6 deg/s
  foilborne_trim: 0 deg
  significant_wave_height: 10 ft
  significant_wave_period: 7.5 s
  deck_pressure: {reference: "Example report HF-101, design criteria (invented)", midships: 420 psf}
  hullborne_acceleration: 0.6 g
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
    weight: 10 LT
    section: {material: 15-5PH, chord: 72 in, thickness: 9 in, wall: 0.75 in, web_spacing: 12 in}
    strut:
      length: 13 ft
      chord: 6 ft
      section: {material: 15-5PH, chord: 72 in, thickness: 12 in, wall: 0.875 in, web_spacing: 14.4 in}
    pod: {diameter: 20 in, length: 9 ft, wall: 0.25 in, frame_spacing: 12 in, material: 17-4PH,
          deflection: {reference: &fe "Example report HF-106, finite element analysis (invented)", stress: 22 ksi}}
    propulsion: {kind: none}
    flat_turn: {reference: &calm "Example report HF-103, calm water simulation (invented)",
                lift: 200 kip, heavier_share: 0.65, side_force: 55 kip, side_force_depth: 10 ft}
    hardover_helm: {reference: *calm, lift: 250 kip, heavier_share: 0.7, side_force: 70 kip, side_force_depth: 10 ft}
    hydroelastic: {reference: &modes "Example report HF-105, hydroelastic analysis (invented)",
                   reversal_speed: 96 knots, divergence_speed: 118 knots, flutter_speed: 88 knots,
                   natural_frequency: 6.4 Hz, frequency_in_air: 9 Hz, debris_frequency: 11 Hz}
    impact_response: {lift_slope: 4 /rad, pitch_gain: 1}
  - name: Aft foil
    position: aft
    x: 100 ft
    span: 46 ft
    root_chord: 7 ft
    tip_chord: 3 ft
    strut_spacing: 24 ft
    roll_control: true
    weight: 22 LT
    section: {material: 15-5PH, chord: 72 in, thickness: 10.5 in, wall: 1.125 in, web_spacing: 14.4 in}
    strut:
      length: 13 ft
      chord: 7 ft
      section: {material: 15-5PH, chord: 84 in, thickness: 15 in, wall: 0.875 in, web_spacing: 14 in}
    propulsion:
      kind: waterjet
      thrust: 12 kip
      duct: {diameter: 12 in, wall: 0.25 in, velocity: 60 ft/s, length: 30 ft,
             closure: {reference: "Example report HF-110, propulsion (invented)", time: 0.05 s}}
    flat_turn: {reference: *calm, lift: 350 kip, heavier_share: 0.65, side_force: 45 kip, side_force_depth: 10 ft}
    hardover_helm: {reference: *calm, lift: 420 kip, heavier_share: 0.7, side_force: 60 kip, side_force_depth: 10 ft}
    hydroelastic: {reference: *modes, reversal_speed: 92 knots, divergence_speed: 130 knots, flutter_speed: 84 knots,
                   natural_frequency: 6.6 Hz, frequency_in_air: 10 Hz, debris_frequency: 9 Hz}
    impact_response: {lift_slope: 4.5 /rad, pitch_gain: 1, roll_gain: 1}

hull_sections:
  - name: Forward strut foundation
    x: 12 ft
    material: 5456 extrusion
    properties: {deck_modulus: 1500 in^2*ft, keel_modulus: 1250 in^2*ft, deck_height: 13.5 ft, keel_height: 3.4 ft,
                 lateral_modulus: 1350 in^2*ft, shear_area: 200 in^2, lateral_shear_area: 125 in^2,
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
      - {name: Bottom, y1: 0 ft, z1: 0 ft, y2: 12 ft, z2: 4.4 ft, thickness: 0.75 in, stiffener_area: 75 in^2}
      - {name: Side, y1: 12 ft, z1: 4.4 ft, y2: 14 ft, z2: 13.5 ft, thickness: 0.5625 in, stiffener_area: 16 in^2}
      - {name: Deck, y1: 14 ft, z1: 13.5 ft, y2: 0 ft, z2: 13.5 ft, thickness: 0.5625 in, stiffener_area: 22 in^2}
      - {name: Keel, y1: 0 ft, z1: 0 ft, y2: 0 ft, z2: 1.2 ft, thickness: 0.375 in, stiffener_area: 4 in^2, inner: true}
  - name: Aft strut foundation
    x: 100 ft
    material: 5456 extrusion
    parts:
      - {name: Bottom, y1: 0 ft, z1: 0.4 ft, y2: 11.5 ft, z2: 3.7 ft, thickness: 0.75 in, stiffener_area: 70 in^2}
      - {name: Side, y1: 11.5 ft, z1: 3.7 ft, y2: 13.5 ft, z2: 13.5 ft, thickness: 0.75 in, stiffener_area: 16 in^2}
      - {name: Deck, y1: 13.5 ft, z1: 13.5 ft, y2: 0 ft, z2: 13.5 ft, thickness: 0.5625 in, stiffener_area: 20 in^2}

panels:
  - name: Bottom forward
    region: bottom
    x: 36 ft
    z: 1 ft
    deadrise: 26 deg
    buttock_slope: 3 deg
    framing: longitudinal
    plate: {thickness: 0.625 in, material: 5456 plate}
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
    plate: {thickness: 0.75 in, material: 5456 plate}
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
    plate: {thickness: 0.875 in, material: 5456 plate}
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
    frame: {section: WT7x24, material: 5456 extrusion, span: 9 ft, ends: fixed, unbraced_length: 36 in, adjacent_span: 14 ft}
  - name: Side forward
    region: side
    x: 24 ft
    z: 6.5 ft
    framing: longitudinal
    plate: {thickness: 0.625 in, material: 5456 plate}
    stiffener: *light_longitudinal
  - name: Foredeck under the gun
    region: weather-deck
    x: 18 ft
    z: 13.5 ft
    framing: longitudinal
    compartment: {mid_height: 8 ft}
    gun: {bore: 3 in, muzzle_distance: 5 ft, blast_angle: 75 deg}
    plate: {thickness: 0.5 in, material: 5456 plate}
    stiffener: *light_longitudinal
    frame: {section: WT6x20, material: 5456 extrusion, span: 9 ft, ends: fixed, unbraced_length: 36 in, adjacent_span: 8 ft}
  - name: Main deck amidships
    region: weather-deck
    x: 60 ft
    z: 13.5 ft
    framing: longitudinal
    compartment: *machinery_space
    plate: {thickness: 0.5625 in, material: 5456 plate}
    stiffener: *light_longitudinal
  - name: Deckhouse front
    region: deckhouse-front
    x: 40 ft
    z: 13.5 ft
    gun: {bore: 3 in, muzzle_distance: 12 ft, blast_angle: 60 deg}
    plate: &light {thickness: 0.125 in, material: 5456 plate}
    stiffener: &light_stiffener
      {section: &light_tee
         {shape: tee, depth: 2 in, web_thickness: 0.125 in, flange_width: 2 in, flange_thickness: 0.1875 in},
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
    stiffener:
      {section: *light_tee, material: 5456 extrusion, spacing: 12 in, span: 42 in, ends: fixed, unbraced_length: 14 in}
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
                material: 5456 extrusion, spacing: 12 in, span: 7 ft, unbraced_length: 14 in}

shock_spectra:
  reference: &criteria Example report HF-101, design criteria (invented)
  points:
    - {frequency: 5 Hz, forward: 6 g, aft: 4 g}
    - {frequency: 30 Hz, forward: 20 g, aft: 12 g}
    - {frequency: 300 Hz, forward: 20 g, aft: 12 g}

vibration_spectra:
  reference: *criteria
  points:
    - {frequency: 5 Hz, sinusoidal: 0.1 g, random: 0.002 g^2/Hz}
    - {frequency: 50 Hz, sinusoidal: 1 g, random: 0.01 g^2/Hz}
    - {frequency: 500 Hz, sinusoidal: 1 g, random: 0.01 g^2/Hz}

members:
  - {name: Radio rack, role: equipment-foundation, x: 48 ft, weight: 120 lb, operating_force: 0 lb, centre_height: 14 in,
     base_width: 18 in, count: 2, material: 5456 extrusion, length: 24 in, support: pinned, loaded: across,
     box: {depth: 3 in, breadth: 3 in, wall: 0.25 in}}
  - {name: Turbine bed, role: equipment-foundation, x: 96 ft, weight: 11000 lb, operating_force: 6 kip, centre_height: 30 in,
     base_width: 60 in, count: 4, material: 5456 plate, length: 36 in, support: fixed, loaded: across,
     box: {depth: 12 in, breadth: 10 in, wall: 0.625 in}}
  - {name: Gun ring, role: weapon-foundation, x: 26 ft, weight: 8 LT, recoil: 18 kip, centre_height: 30 in, base_width: 80 in,
     material: 5456 plate, analysis: {reference: *fe, load: 100 kip, stress: 5.5 ksi, buckling_load: 900 kip}}
  - {name: Forward strut trunnions, role: foil-foundation, foil: forward, count: 4, centre_height: 24 in, base_width: 72 in,
     material: 17-4PH, length: 6 in, support: cantilever, loaded: across, tube: {diameter: 9 in, wall: 2 in},
     allowed_deflection: 0.03 in}
  - {name: Aft strut trunnions, role: foil-foundation, foil: aft, count: 4, centre_height: 24 in, base_width: 72 in,
     material: 17-4PH, length: 6 in, support: cantilever, loaded: across, tube: {diameter: 9 in, wall: 2 in},
     allowed_deflection: 0.03 in}
  - {name: Mast, role: mast, x: 58 ft, z: 22 ft, weight: 700 lb, area: 30 ft^2, material: 5456 extrusion,
     length: 12 ft, support: cantilever, loaded: along, tube: {diameter: 16 in, wall: 0.375 in}}
  - {name: Stanchion, role: stanchion, x: 46 ft, area: 54 ft^2, material: 5456 extrusion, length: 7.5 ft, support: pinned,
     loaded: along, tube: {diameter: 5 in, wall: 0.3125 in}}
  - {name: Keel amidships, role: keel, x: 60 ft, z: 0 ft, breadth_supported: 1 ft, keel_blocks: 18, material: 5456 plate,
     length: 36 in, support: fixed, loaded: across,
     section: {shape: wide-flange, depth: 14 in, web_thickness: 0.75 in, flange_width: 7 in, flange_thickness: 0.625 in}}
  - name: Mooring bitt
    role: mooring-fitting
    line_strength: 28 kip
    test: {reference: &tests "Example report HF-107, structural tests (invented)", yield_load: 66 kip, ultimate_load: 104 kip,
           articles: 3}
  - {name: Towing post, role: towing-fitting, drag_area: 75 ft^2, material: 5456 extrusion, length: 12 in, support: cantilever,
     loaded: across, tube: {diameter: 8 in, wall: 0.5 in}}
  - name: Forward flap
    role: flap
    foil: forward
    area: 6 ft^2
    hinge_arm: 7 in
    lever: 10 in
    actuator: &flap_actuator {piston_area: 8 in^2, relief_pressure: 3300 psi}
    material: 17-4PH
    length: 48 in
    support: pinned
    loaded: across
    box: {depth: 4 in, breadth: 12 in, wall: 0.625 in}
    deflection: {reference: *fe, stress: 12 ksi}
    allowed_deflection: 0.3 in
  - {name: Flap push rod, role: control-link, foil: forward, area: 6 ft^2, hinge_arm: 7 in, lever: 10 in,
     actuator: *flap_actuator, material: 17-4PH, length: 6 ft, support: pinned, loaded: along,
     tube: {diameter: 3 in, wall: 0.375 in}, deflection: {reference: *fe, stress: 4 ksi}, allowed_deflection: 0.1 in}
  - {name: Retraction ram, role: retraction-gear, foil: forward, lever: 4 ft, material: 17-4PH, length: 6 ft, support: pinned,
     loaded: along, tube: {diameter: 5.5 in, wall: 1 in}, actuator: &ram {piston_area: 110 in^2, relief_pressure: 3300 psi}}
  - {name: Up-lock pin, role: up-lock, foil: forward, lever: 4 ft, actuator: *ram, count: 2, material: 17-4PH, length: 5 in,
     support: pinned, loaded: across, tube: {diameter: 5.5 in, wall: 2.75 in}}

service: {life: 15 year, foilborne_time: 600 h, hullborne_time: 1800 h}

details:
  - name: Forward foil root weld
    location: forward-foil
    exposure: immersed
    failure_rating: A
    inspectability_rating: I
    notch_factor: 1.3
    sn_curve: &steel_curve {reference: &coupons "Example report HF-108, material tests (invented)", environment: sea-water,
                            stress_range: 30 ksi, cycles: 1e6, slope: 3.5}
    histogram:
      reference: &seaway Example report HF-104, seaway simulation (invented)
      blocks:
        - {name: Takeoff and landing, stress_range: 24 ksi, cycles: 400}
        - {name: Hard turn, stress_range: 10 ksi, cycles: 1500}
    responses: &foil_responses
      reference: *seaway
      curves:
        - name: Foilborne, seas ahead
          mode: foilborne
          headings: [head, bow]
          points:
            - {frequency: 0.15 rad/s, stress: 0.02 ksi/ft}
            - {frequency: 1 rad/s, stress: 0.45 ksi/ft}
            - {frequency: 2.8 rad/s, stress: 0.15 ksi/ft}
        - name: Foilborne, seas abeam and astern
          mode: foilborne
          headings: [beam, quartering, following]
          points:
            - {frequency: 0.15 rad/s, stress: 0.02 ksi/ft}
            - {frequency: 1 rad/s, stress: 0.3 ksi/ft}
            - {frequency: 2.8 rad/s, stress: 0.1 ksi/ft}
        - name: Hullborne
          mode: hullborne
          headings: &all [head, bow, beam, quartering, following]
          points: [{frequency: 0.15 rad/s, stress: 0.1 ksi/ft}, {frequency: 2.8 rad/s, stress: 0.1 ksi/ft}]
    flaw:
      alloy: 15-5PH
      material: 15-5PH
      site: standard-weld
      direction: transverse
      process: gas-arc
      thickness: 0.75 in
      width: 48 in
      growth: &steel_growth {reference: *coupons, environment: sea-water, rate: 1e-6 in, intensity_range: 14 ksi*in^0.5,
                             exponent: 3}
  - name: Aft strut closing weld
    location: aft-strut
    exposure: immersed
    failure_rating: A
    inspectability_rating: II
    notch_factor: 1.3
    sn_curve: *steel_curve
    histogram: &strut_cycles
      reference: *seaway
      blocks:
        - {name: Small waves, stress_range: 2 ksi, cycles: 1.2e6}
        - {name: Large waves, stress_range: 6 ksi, cycles: 2e4}
        - {name: Hard turn, stress_range: 20 ksi, cycles: 1500}
    flaw: &strut_flaw {alloy: 15-5PH, material: 15-5PH, site: blind-weld, direction: transverse, process: electron-beam,
                       thickness: 0.875 in, width: 60 in, stress_concentration: 1.1, growth: *steel_growth}
  - {name: Forward strut closing weld, location: forward-strut, exposure: immersed, failure_rating: A, inspectability_rating: II,
     notch_factor: 1.3, sn_curve: *steel_curve, histogram: *strut_cycles, flaw: *strut_flaw}
  - name: Aft foil skin
    location: aft-foil
    exposure: immersed
    failure_rating: A
    inspectability_rating: II
    notch_factor: 1.2
    sn_curve: *steel_curve
    histogram:
      reference: *seaway
      blocks:
        - {name: Small waves, stress_range: 2.5 ksi, cycles: 1.2e6}
        - {name: Large waves, stress_range: 7 ksi, cycles: 2e4}
        - {name: Takeoff and landing, stress_range: 30 ksi, cycles: 400}
    flaw: {alloy: 15-5PH, material: 15-5PH, site: base-metal, thickness: 1.125 in, width: 60 in, growth: *steel_growth}
  - name: Aft trunnion fillet
    location: foil-foundation
    limit: {reference: *fe, stress: 66 ksi}
    exposure: spray
    failure_rating: A
    inspectability_rating: I
    notch_factor: 1.6
    sn_curve: *steel_curve
    histogram: *strut_cycles
    flaw: {alloy: ferrous, material: 17-4PH, site: base-metal, thickness: 2 in, width: 20 in,
           growth: &forging_growth {reference: *coupons, environment: sea-water, rate: 1e-6 in, intensity_range: 13 ksi*in^0.5,
                                    exponent: 3, toughness: 90 ksi*in^0.5}}
  - name: Push rod end
    location: control-system
    limit: {reference: *fe, stress: 24 ksi}
    exposure: immersed
    failure_rating: A
    inspectability_rating: I
    notch_factor: 2
    sn_curve: *steel_curve
    histogram:
      reference: *seaway
      blocks:
        - {name: Flap strokes, stress_range: 1 ksi, cycles: 2.2e6}
        - {name: Full strokes, stress_range: 8 ksi, cycles: 3000}
    flaw: {alloy: ferrous, material: 17-4PH, site: base-metal, thickness: 0.375 in, width: 8 in, growth: *forging_growth}
  - name: Main deck butt at the deckhouse
    location: hull-girder
    x: 76 ft
    z: 13.5 ft
    exposure: spray
    failure_rating: B
    inspectability_rating: II
    notch_factor: 1.4
    sn_curve: {reference: *coupons, environment: sea-water, stress_range: 3.6 ksi, cycles: 2e6, slope: 3.4}
    histogram:
      reference: *seaway
      blocks:
        - {name: Takeoff and landing, stress_range: 1.6 ksi, cycles: 400}
        - {name: Wave impact, stress_range: 4 ksi, cycles: 300}
    responses:
      reference: *seaway
      curves:
        - name: Foilborne
          mode: foilborne
          headings: *all
          points:
            - {frequency: 0.15 rad/s, moment: 10 ft*kip/ft}
            - {frequency: 1 rad/s, moment: 160 ft*kip/ft}
            - {frequency: 2.8 rad/s, moment: 50 ft*kip/ft}
        - name: Hullborne
          mode: hullborne
          headings: *all
          points:
            - {frequency: 0.15 rad/s, moment: 5 ft*kip/ft}
            - {frequency: 1.3 rad/s, moment: 320 ft*kip/ft}
            - {frequency: 2.8 rad/s, moment: 30 ft*kip/ft}
    flaw:
      alloy: non-ferrous
      material: 5456 plate
      approved: {reference: *criteria, depth: 0.06 in, length: 0.5 in}
      thickness: 0.5 in
      width: 96 in
      growth: {reference: *coupons, environment: sea-water, rate: 1e-5 in, intensity_range: 7 ksi*in^0.5, exponent: 3.3,
               toughness: 28 ksi*in^0.5}

substantiation:
  general_specifications: {finding: met, reference: *criteria}
  buffeting_trials: {finding: met, reference: &trials "Example report HF-109, trials (invented)"}
  free_motion: {finding: met, reference: *trials}
  equipment_vibration: {finding: met, reference: *tests}
  missile_launching: {finding: met, reference: *fe}
  air_blast: {finding: met, reference: *fe}
  hullborne_explosion: {finding: met, reference: *fe}
  foilborne_explosion: {finding: met, reference: *tests}
  simulations: {finding: met, reference: *seaway}
  other_maneuvers: {finding: met, reference: *calm}
  steering_protection: {finding: met, reference: *tests}
  service_spectrum: {finding: met, reference: *seaway}
  foil_tightness: {finding: met, reference: *tests}
  hullborne_loads: {finding: met, reference: *fe}
  fatigue_locations: {finding: met, reference: *fe}
  criteria_report: {finding: met, reference: *criteria}
  simulation_report: {finding: met, reference: *seaway}
  calm_water_simulation: {finding: met, reference: *calm}
  seaway_simulation: {finding: met, reference: *seaway}
  impact_simulation: {finding: met, reference: &loads "Example report HF-102, structural loads (invented)"}
  loads_report: {finding: met, reference: *loads}
  substantiation_report: {finding: met, reference: *fe}
  hydroelastic_report: {finding: met, reference: *modes}
  structural_tests: {finding: met, reference: *tests}
