- record: footprint_row
  title: Footprint at one load
  whole: true
  fields:
    load: {unit: kip, required: true, above: 0}
    length: {unit: in, required: true, above: 0, usual: [2 in, 30 in]}
    width: {unit: in, required: true, above: 0, usual: [1 in, 20 in]}

- record: footprint
  title: Tire footprint
  note: The patch on which one tire stands. Give its length and width, or two rows of a table of loads.
  whole: true
  written: "{length} x {width}"
  fields:
    length: {unit: in, symbol: A_0, above: 0, usual: [2 in, 30 in], note: The way that the wheel rolls.}
    width: {unit: in, symbol: B_0, above: 0, usual: [1 in, 20 in], spellings: [breadth]}
    load: {unit: kip, symbol: P_FP, title: Tire load at that length and width, above: 0, usual: [0.2 kip, 100 kip],
           note: "If not given, the static load at maximum weight."}
    light: {record: footprint_row, title: Lighter row}
    heavy: {record: footprint_row, title: Heavier row}
    held_above: {unit: kip, symbol: P_h, title: Load above which the footprint is held, above: 0}
  checks:
    - require: >-
        given(length) and given(width) and not (given(light) or given(heavy) or given(held_above))
        or given(light) and given(heavy) and not (given(length) or given(width) or given(load))
      message: give either a length and a width, or the rows light and heavy
    # A tire's size, such as 18 x 5.5 in, would pass for a patch several times too large.
    - require: length <= 2.5 * width
      message: >-
        over 2.5 times as long as it is wide, this looks like the tire's size and not the patch on which it stands;
        give the tire_pressure in its place, or the rows light and heavy
    - {require: light.load < heavy.load, message: the light row's load must be less than the heavy row's}
    - require: light.length <= heavy.length and light.width <= heavy.width
      message: the footprint shrinks as the load rises

- library: footprint
  entries:
    - name: 17.5 x 6.25
      source: DDS 130-2, Appendix A, UH-2 main gear
      light: {load: 3.2 kip, length: 5.3 in, width: 4.3 in}
      heavy: {load: 10.5 kip, length: 8.5 in, width: 5.3 in}
    - name: 5.0 x 5.0
      source: DDS 130-2, Appendix A, UH-2 tail gear
      light: {load: 1.2 kip, length: 6.7 in, width: 4.7 in}
      heavy: {load: 9.0 kip, length: 9.7 in, width: 5.7 in}
    - name: 6.50 x 10
      source: DDS 130-2, Appendix A, H-3 main gear
      light: {load: 4.7 kip, length: 9.6 in, width: 5.2 in}
      heavy: {load: 10.0 kip, length: 15.0 in, width: 7.4 in}
    - name: 6.00 x 6
      source: DDS 130-2, Appendix A, H-3 tail gear
      light: {load: 1.7 kip, length: 7.6 in, width: 4.9 in}
      heavy: {load: 5.0 kip, length: 13.0 in, width: 7.8 in}
      held_above:
        value: 5.0 kip
        basis: assumed
        reason: Extrapolating this table to the bottoming load gives a patch far wider than the tire.
    - name: 18 x 5.5
      source: DDS 130-2, Appendices B and H
      light: {load: 3.9 kip, length: 7.2 in, width: 4.2 in}
      heavy: {load: 10.0 kip, length: 10.5 in, width: 5.3 in}
