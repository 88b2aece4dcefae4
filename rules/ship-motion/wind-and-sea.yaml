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

- for_each: [direction, x, examples]
  rows:
    - [transverse, y,
       [{source: Arithmetic, given: {open: true, F_y: 12 kip, F_wy: 4 kip, lashings: 8, P_y: 5 kip}, expect: 0.25},
        {source: Arithmetic, given: {open: true, F_y: 12 kip, lashings: 8, P_y: 5 kip}, expect: incomplete},
        {source: In a hold, given: {open: false}, expect: not-applicable}]]
    - [longitudinal, x,
       [{source: Arithmetic, given: {open: true, F_x: 18 kip, F_wx: 7 kip, lashings: 8, P_x: 5 kip}, expect: -0.20}]]
  entries:
    - criterion: cargo-weather-<direction>
      title: <Direction> restraint with wind and sea
      clause: MTMC III
      subject: item
      basis: derived
      reason: The report has no force of wind or sea. That which the spec gives is added to the design load.
      inputs: {open: item.open_deck, F_<x>: <direction>_design_load, F_w<x>: item.wind_and_sea.<direction>,
               n_e: lashings_each_way, P_<x>: <direction>_lashing_strength}
      applies: given(open) and open
      otherwise: The item is not said to stand on an open deck
      left_out: Wind and sea on any cargo that stands on an open deck; say which does, with open_deck
      require: F_<x> + F_w<x> <= n_e * P_<x>
      examples: <examples>
