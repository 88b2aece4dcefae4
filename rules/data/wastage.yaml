- input: ship
  fields:
    age:
      unit: year
      above: 0
      usual: [0.5 year, 100 year]
      note: At the survey. With no corrosion rate given, the rate is the loss so far over this age.
    corrosion_rate:
      unit: in/year
      at_least: 0
      usual: [0, 2 mm/year]
      note: Loss of thickness, for every gauged part that has no rate of its own.
    allowed_diminution:
      type: text
      note: The owner's or society's, as in 20 % or 2.4 mm, for every gauged part that has none of its own.
