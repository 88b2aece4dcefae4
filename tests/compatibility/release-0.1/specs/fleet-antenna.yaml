# An invented satellite antenna for three invented ships.
format: 1
units: us
document:
  title: Satellite antenna for a fleet

fleet:  # distances run from each ship's centre of gravity
  - name: Frigate
    length: 408 ft
    beam: 45 ft
    metacentric_height: 3.5 ft
    speed: 29 knots
    box: {forward: 120 ft, aft: 100 ft, breadth: 45 ft, height: 70 ft}  # mounted anywhere in it
  - name: Carrier
    length: 1040 ft
    beam: 134 ft
    metacentric_height: 10 ft
    speed: 32 knots
    box: {forward: 540 ft, aft: 550 ft, breadth: 252 ft, height: 170 ft}
  - name: Surveillance ship
    length: 204 ft
    beam: 43 ft
    metacentric_height: 2.8 ft
    speed: 11 knots
    x: 20 ft
    y: 0 ft
    z: 45 ft
    continuous_sea: {sea_state: 5}  # in place of 6; limited operation stays at 7 and survival at 8

equipment:
  - name: SHF antenna
    carrier_frequency: 8 GHz
    continuous:
      acceleration: 1.5 g
      angular_velocity: 15 deg/s
      angular_acceleration: 10 deg/s^2
      doppler_shift: 450 Hz
      doppler_shift_under_way: 800 Hz
      doppler_rate: 400 Hz/s
      doppler_rate_change: 600 Hz/s^2
    limited:
      acceleration: 2.5 g
      angular_velocity: 25 deg/s
      angular_acceleration: 22 deg/s^2
      yaw_velocity: 6 deg/s
      doppler_shift: 750 Hz
      doppler_shift_under_way: 1 kHz
      doppler_rate: 600 Hz/s
      doppler_rate_change: 1000 Hz/s^2
    survival:
      acceleration: 4 g
      longitudinal_loading: 2 g
      transverse_loading: 3.5 g
      vertical_loading: 4 g
