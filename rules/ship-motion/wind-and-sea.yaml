# Cargo on an open deck. The report's load factors are those of ship motion alone, so these forces come from the spec.

- input: cargo
  fields:
    open_deck:
      type: boolean
      title: Stands on an open deck
      spellings: [on_deck, on_open_deck, weather_deck]
      note: If true, there is no pass without wind_and_sea. If not given, they are named as not checked.
    wind_and_sea:
      title: Force of wind and sea
      evidence: true
      describes: load
      used_if: the item has open_deck set to true
      fields:
        transverse: {unit: kip, symbol: F_wy, title: Athwartships, above: 0}
        longitudinal: {unit: kip, symbol: F_wx, title: Fore and aft, above: 0}

- criterion: cargo-weather-transverse
  title: Transverse restraint with wind and sea
  clause: MTMC III
  subject: item
  basis: derived
  reason: &added The report has no force of wind or sea. That which the spec gives is added to the design load.
  inputs: {open: item.open_deck, F_y: transverse_design_load, F_wy: item.wind_and_sea.transverse, n_e: lashings_each_way,
           P_y: transverse_lashing_strength}
  applies: given(open) and open
  otherwise: &sheltered The item is not said to stand on an open deck
  left_out: &unsaid Wind and sea on any cargo that stands on an open deck; say which does, with open_deck
  require: F_y + F_wy <= n_e * P_y
  examples:
    - {source: Arithmetic, given: {open: true, F_y: 12 kip, F_wy: 4 kip, lashings: 8, P_y: 5 kip}, expect: 0.25}
    - {source: Arithmetic, given: {open: true, F_y: 12 kip, lashings: 8, P_y: 5 kip}, expect: incomplete}
    - {source: In a hold, given: {open: false}, expect: not-applicable}

- criterion: cargo-weather-longitudinal
  title: Longitudinal restraint with wind and sea
  clause: MTMC III
  subject: item
  basis: derived
  reason: *added
  inputs: {open: item.open_deck, F_x: longitudinal_design_load, F_wx: item.wind_and_sea.longitudinal, n_e: lashings_each_way,
           P_x: longitudinal_lashing_strength}
  applies: given(open) and open
  otherwise: *sheltered
  left_out: *unsaid
  require: F_x + F_wx <= n_e * P_x
  examples:
    - {source: Arithmetic, given: {open: true, F_x: 18 kip, F_wx: 7 kip, lashings: 8, P_x: 5 kip}, expect: -0.20}
