# The ways in which cargo and equipment can fail in a seaway, and what accounts for each.

- member: cargo
  title: Cargo item
  subject: item
  inputs: {open: item.open_deck}
  modes:
    - {mode: sliding, title: Sliding, checked_by: [cargo-transverse, cargo-longitudinal]}
    - {mode: lifting, title: Lifting off the deck, checked_by: [cargo-vertical]}
    - {mode: loads-together, title: Lashings under the three loads at once, checked_by: [cargo-combined]}
    - mode: tipping
      title: Tipping
      not_checked: The report gives no criterion, and a spec gives neither the item's base nor where its lashings are made fast.
    - mode: wind-and-sea
      title: Wind and green water on deck cargo
      applies: not given(open) or open
      otherwise: The spec says that it does not stand on an open deck
      checked_by: [cargo-weather-transverse, cargo-weather-longitudinal]
      not_checked: The report's load factors are those of ship motion alone.
    - {mode: supports, title: Overload of the deck, checked_by: [cargo-deck]}
    - mode: connections
      title: Structure behind the lashing points
      not_checked: The working_load is taken to cover a lashing with its fittings. What they are fixed to is not described.

- member: equipment
  title: Equipment
  subject: equipment
  modes:
    - mode: overload
      title: Overload by ship motion
      checked_by: [equipment-acceleration]
      checked_by_any: [equipment-longitudinal-loading, equipment-transverse-loading, equipment-vertical-loading]
      not_checked: The spec leaves structure out of its functions, and gives no such rating.
    - mode: tracking
      title: Loss of tracking
      checked_by: [equipment-angular-velocity, equipment-angular-acceleration]
      checked_by_any: [equipment-angular-displacement, equipment-angular-jerk, equipment-roll-angle, equipment-pitch-angle,
                       equipment-roll-velocity, equipment-pitch-velocity, equipment-yaw-velocity,
                       equipment-roll-acceleration, equipment-pitch-acceleration, equipment-yaw-acceleration]
      not_checked: The spec leaves tracking out of its functions, and gives no such rating.
    - mode: doppler
      title: Loss of lock by Doppler shift
      checked_by: [equipment-doppler-shift, equipment-doppler-rate, equipment-doppler-rate-change]
      checked_by_any: [equipment-doppler-shift-under-way, equipment-displacement, equipment-velocity, equipment-jerk]
      not_checked: The spec leaves doppler out of its functions, and gives no such rating.
    - mode: shock
      title: Shock, vibration and wind
      not_checked: The study covers only the ship's motion as a rigid body.
    - {mode: supports, title: Foundation, not_checked: A spec does not describe what the equipment stands on.}
