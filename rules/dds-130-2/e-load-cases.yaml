- axis: condition
  title: Loading condition
  choices: [landing, storm, moderate, rast]

- axis: orientation
  title: Orientation of the aircraft
  choices: [longitudinal, athwartships]

# Both gears are checked in every case, since a small tail wheel often governs (130-2-g.6).
- axis: gear
  title: Gear
  choices: [main, auxiliary]
  picks: {main: aircraft.main_gear, auxiliary: aircraft.auxiliary_gear}

- exclude: Storm parking on an elevator
  clause: 130-2-e
  inputs: {condition: condition, area: spot.area}
  when: condition == 'storm' and area == 'elevator'

- exclude: Landing in a hangar or on an elevator
  clause: 130-2-f
  inputs: {condition: condition, area: spot.area, landing: spot.landing}
  when: condition == 'landing' and not given(landing) and area != 'flight-deck'

- exclude: Landing on a spot for which the spec rules it out
  clause: 130-2-e
  inputs: {condition: condition, landing: spot.landing}
  when: condition == 'landing' and given(landing) and not landing

- exclude: The RAST sea at a spot with no RAST
  clause: 130-2-h
  inputs: {condition: condition, rast: spot.rast}
  when: condition == 'rast' and not rast

- exclude: The RAST sea for an aircraft with no probe
  clause: 130-2-h
  inputs: {condition: condition, rast: spot.rast, probe: aircraft.probe}
  when: condition == 'rast' and rast and given(probe) and not probe

- exclude: An orientation that the spec does not list for the spot
  clause: 130-2-g
  inputs: {orientation: orientation, listed: spot.orientations}
  when: orientation not in listed
