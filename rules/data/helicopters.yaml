# Bottoming loads differ between sheets for one tire size. Each is kept as its sheet prints it.

- library: aircraft
  source: DDS 130-2, Appendix A
  entries:
    # The sheets' drawings of the skids are not legible, so `track` is left for the spec to give.
    - name: H-1
      skids: true
      probe: false
      maximum_weight: 10.5 kip
      parking_weight: 10.5 kip
      data_sheet: {maximum: 10.5 kip, parking: 10.5 kip}
      cg_height: 92 in
      cg_offset: 67 in
      wheelbase:
        value: 100.5 in
        basis: derived
        reason: &crossbars >-
          The sheet's drawing of the skids is not legible. The aft crossbar lands twice as hard as the forward one,
          which puts the crossbars 1.5 X_G apart. The aircraft's own data settles it.
      tiedown: {height: 24 in, offset: 42 in, angle: 45 deg}
      unfolded: {sail_area: 190 ft^2, pressure_height: 64 in}
      folded: {sail_area: 199 ft^2, pressure_height: 69 in}
      main_gear: {landing_load: 3.5 kip, data_sheet: {landing_load: 3.5 kip}}
      auxiliary_gear: {landing_load: 7.0 kip, data_sheet: {landing_load: 7.0 kip}}

    - name: TH-57A
      skids: true
      probe: false
      maximum_weight: 2.9 kip
      parking_weight: 2.9 kip
      data_sheet: {maximum: 2.9 kip, parking: 2.9 kip}
      cg_height: 46 in
      cg_offset: 48 in
      wheelbase: {value: 72 in, basis: derived, reason: *crossbars}
      tiedown: {height: 24 in, offset: 22 in, angle: 45 deg}
      unfolded:
        sail_area:
          value: 106 ft^2
          basis: corrected
          reason: The sheet reads "06". With its blades removed the aircraft has 103 ft^2.
        pressure_height: 60 in
      folded: {sail_area: 103 ft^2, pressure_height: 58 in}
      main_gear: {landing_load: 1.0 kip, data_sheet: {landing_load: 1.0 kip}}
      auxiliary_gear: {landing_load: 2.0 kip, data_sheet: {landing_load: 2.0 kip}}

    - name: UH-2
      probe: false
      maximum_weight: 11.7 kip
      parking_weight: 11.7 kip
      data_sheet: {maximum: 11.7 kip, parking: 11.7 kip}
      cg_height: 103 in
      cg_offset: 32 in
      wheelbase: 221 in
      track: 126 in
      tiedown:
        height: 84 in
        angle: 45 deg
        offset:
          value: 30 in
          basis: assumed
          reason: The figure is not legible on this sheet, so the SH-2's stands in. The aircraft's own data settles it.
      unfolded: {sail_area: 200 ft^2, pressure_height: 70 in}
      folded: {sail_area: 205 ft^2, pressure_height: 72 in}
      main_gear:
        wheels: &single
          value: single
          basis: assumed
          reason: The data sheet's drawing of the gear is not legible. The aircraft's own data settles it.
        landing_load: 18.7 kip
        data_sheet: {landing_load: 18.7 kip}
        bottoming_load: 11.7 kip
        footprint: 17.5 x 6.25
      auxiliary_gear:
        wheels: *single
        landing_load: 18.0 kip
        data_sheet: {landing_load: 18.0 kip}
        bottoming_load: 9.3 kip
        footprint: 5.0 x 5.0

    - name: SH-2
      aliases: [HH-2]
      probe: false
      maximum_weight: 14.0 kip
      parking_weight: 14.0 kip
      data_sheet: {maximum: 14.0 kip, parking: 14.0 kip}
      cg_height: 103 in
      cg_offset: 32 in
      wheelbase: 201 in
      track: 120 in
      tiedown: {height: 96 in, offset: 30 in, angle: 45 deg}
      unfolded: {sail_area: 200 ft^2, pressure_height: 70 in}
      folded: {sail_area: 205 ft^2, pressure_height: 72 in}
      main_gear:
        wheels: &dual
          value: dual
          basis: assumed
          reason: The data sheet's drawing of the gear is not legible. The aircraft's own data settles it.
        wheel_spacing: 10.5 in
        landing_load: 21.0 kip
        data_sheet: {landing_load: 21.0 kip}
        bottoming_load: 18.0 kip
        footprint: &same_main
          based_on: 17.5 x 6.25
          basis: derived
          reason: This sheet's table is not legible; the UH-2's sheet gives it for the same tire.
      auxiliary_gear:
        wheels: *single
        landing_load: 18.0 kip
        data_sheet: {landing_load: 18.0 kip}
        bottoming_load: 9.3 kip
        footprint: &same_tail
          based_on: 5.0 x 5.0
          basis: derived
          reason: This sheet's table is not legible; the UH-2's sheet gives it for the same tire.

    - name: H-3
      probe: false
      maximum_weight: 21.0 kip
      parking_weight: 21.0 kip
      data_sheet: {maximum: 21.0 kip, parking: 21.0 kip}
      cg_height: 80 in
      cg_offset: 31 in
      wheelbase: 282.5 in
      track: 156 in
      tiedown: {height: 108 in, offset: 42 in, angle: 45 deg}
      unfolded: {sail_area: 465 ft^2, pressure_height: 95 in}
      folded: {sail_area: 475 ft^2, pressure_height: 100 in}
      main_gear:
        wheels: *dual
        wheel_spacing: 13 in
        landing_load: 20.0 kip
        data_sheet: {landing_load: 20.0 kip}
        bottoming_load: 13.3 kip
        footprint: 6.50 x 10
      auxiliary_gear:
        wheels: *single
        landing_load: 10.0 kip
        data_sheet: {landing_load: 10.0 kip}
        bottoming_load: 8.1 kip
        footprint: 6.00 x 6

    - name: CH-46
      probe: false
      maximum_weight: 23.0 kip
      parking_weight: 20.0 kip
      data_sheet: {maximum: 23.0 kip, parking: 20.0 kip}
      cg_height: 85 in
      cg_offset: 86 in
      wheelbase: 298 in
      track: 154.5 in
      tiedown: {height: 45 in, offset: 85 in, angle: 45 deg}
      unfolded: {sail_area: 444 ft^2, pressure_height: 93 in}
      folded: {sail_area: 440 ft^2, pressure_height: 92 in}
      main_gear:
        wheels: *dual
        wheel_spacing: 10 in
        landing_load: 30.0 kip
        data_sheet: {landing_load: 30.0 kip}
        bottoming_load: 10.8 kip
        footprint: 18 x 5.5
      auxiliary_gear:
        wheels: *dual
        wheel_spacing: 10 in
        landing_load: 20.0 kip
        data_sheet: {landing_load: 20.0 kip}
        bottoming_load: 10.8 kip
        footprint: 18 x 5.5

    - name: CH-53A
      probe: false
      maximum_weight: 42.0 kip
      parking_weight: 29.0 kip
      data_sheet: {maximum: 42.0 kip, parking: 29.0 kip}
      cg_height: 116 in
      cg_offset: 84 in
      wheelbase: 324 in
      track: 156 in
      tiedown: {height: 51 in, offset: 93 in, angle: 45 deg}
      unfolded: {sail_area: 644 ft^2, pressure_height: 122 in}
      folded: {sail_area: 687 ft^2, pressure_height: 127 in}
      main_gear:
        wheels: *dual
        wheel_spacing: 17 in
        landing_load: 33.0 kip
        data_sheet: {landing_load: 33.0 kip}
        bottoming_load: 21.7 kip
        footprint: &stand_in
          based_on: 18 x 5.5
          held_above: 10.8 kip
          basis: assumed
          reason: >-
            A stand-in: this tire's footprint table is not legible, so the smaller 18 x 5.5 tire's is used, which errs on
            the safe side. The tire's own table settles it; give it as this gear's footprint.
      auxiliary_gear:
        wheels: *dual
        wheel_spacing: 17 in
        landing_load: 25.5 kip
        data_sheet: {landing_load: 25.5 kip}
        bottoming_load: 21.7 kip
        footprint: *stand_in

    - name: CH-53E
      probe: false
      maximum_weight: 70.0 kip
      parking_weight: 60.0 kip
      data_sheet: {maximum: 70.0 kip, parking: 60.0 kip}
      cg_height: 90 in
      cg_offset: 83 in
      wheelbase: 327 in
      track: 156 in
      tiedown: {height: 51 in, offset: 93 in, angle: 45 deg}
      unfolded: {sail_area: 674 ft^2, pressure_height: 122 in}
      folded: {sail_area: 702 ft^2, pressure_height: 127 in}
      main_gear:
        wheels: *dual
        wheel_spacing: 17 in
        landing_load: 51.2 kip
        data_sheet: {landing_load: 51.2 kip}
        bottoming_load: 32.2 kip
        footprint: *stand_in
      auxiliary_gear:
        wheels: *dual
        wheel_spacing: 17 in
        landing_load: 33.9 kip
        data_sheet: {landing_load: 33.9 kip}
        bottoming_load: 23.2 kip
        footprint: *stand_in

    - name: SH-60B
      probe: true
      maximum_weight: 21.9 kip
      parking_weight: 21.9 kip
      data_sheet: {maximum: 21.9 kip, parking: 21.9 kip}
      cg_height: 66 in
      cg_offset: 50 in
      wheelbase: 185.7 in
      track: 106.6 in
      tiedown: {height: 59.5 in, offset: 29.6 in, angle: 45 deg}
      unfolded: {sail_area: 268 ft^2, pressure_height: 76 in}
      folded: {sail_area: 271 ft^2, pressure_height: 76 in}
      main_gear:
        wheels: *single
        landing_load: 18.2 kip
        data_sheet: {landing_load: 18.2 kip}
        bottoming_load: 25.0 kip
        footprint: *stand_in
      auxiliary_gear:
        wheels: *dual
        wheel_spacing: 12.5 in
        landing_load: 19.0 kip
        data_sheet: {landing_load: 19.0 kip}
        bottoming_load: 10.8 kip
        footprint: *stand_in

- library: aircraft
  source: DDS 130-2, Appendix B
  entries:
    - name: notional-A
      maximum_weight: 17.0 kip
      parking_weight: 17.0 kip
      data_sheet: {maximum: 17.0 kip, parking: 17.0 kip}
      cg_height: 103 in
      cg_offset: 32 in
      wheelbase: 201 in
      track: 120 in
      tiedown: {height: 96 in, offset: 30 in, angle: 45 deg}
      unfolded: {sail_area: 200 ft^2, pressure_height: 70 in}
      folded: {sail_area: 205 ft^2, pressure_height: 72 in}
      main_gear:
        wheels: *dual
        wheel_spacing: 10.5 in
        landing_load: 23.0 kip
        data_sheet: {landing_load: 23.0 kip}
        bottoming_load: 18.0 kip
        footprint: *same_main
      auxiliary_gear:
        wheels: *single
        landing_load: 18.0 kip
        data_sheet: {landing_load: 18.0 kip}
        bottoming_load: 9.3 kip
        footprint: *same_tail

    - name: notional-B
      maximum_weight: 29.0 kip
      parking_weight: 29.0 kip
      data_sheet: {maximum: 29.0 kip, parking: 29.0 kip}
      cg_height: 85 in
      cg_offset: 86 in
      wheelbase: 298 in
      track: 154.5 in
      tiedown: {height: 45 in, offset: 85 in, angle: 45 deg}
      unfolded: {sail_area: 444 ft^2, pressure_height: 93 in}
      folded: {sail_area: 440 ft^2, pressure_height: 92 in}
      main_gear:
        wheels: *dual
        wheel_spacing: 10 in
        landing_load: 37.5 kip
        data_sheet: {landing_load: 37.5 kip}
        bottoming_load: 10.8 kip
        footprint: 18 x 5.5
      auxiliary_gear:
        wheels: *dual
        wheel_spacing: 10 in
        landing_load: 25.0 kip
        data_sheet: {landing_load: 25.0 kip}
        bottoming_load: 10.8 kip
        footprint: 18 x 5.5

    - name: notional-C
      maximum_weight: 56.0 kip
      parking_weight: 44.0 kip
      data_sheet: {maximum: 56.0 kip, parking: 44.0 kip}
      cg_height: 116 in
      cg_offset: 84 in
      wheelbase: 324 in
      track: 156 in
      tiedown: {height: 51 in, offset: 93 in, angle: 45 deg}
      unfolded: {sail_area: 644 ft^2, pressure_height: 122 in}
      folded: {sail_area: 687 ft^2, pressure_height: 127 in}
      main_gear:
        wheels: *dual
        wheel_spacing: 17 in
        landing_load: 51.0 kip
        data_sheet: {landing_load: 51.0 kip}
        bottoming_load: 25.5 kip
        footprint: *stand_in
      auxiliary_gear:
        wheels: *dual
        wheel_spacing: 17 in
        landing_load: 25.5 kip
        data_sheet: {landing_load: 25.5 kip}
        bottoming_load: 23.2 kip
        footprint: *stand_in

    - name: notional-D
      maximum_weight: 80.0 kip
      parking_weight: 65.0 kip
      data_sheet: {maximum: 80.0 kip, parking: 65.0 kip}
      cg_height: 90 in
      cg_offset: 83 in
      wheelbase: 327 in
      track: 156 in
      tiedown: {height: 51 in, offset: 93 in, angle: 45 deg}
      unfolded: {sail_area: 674 ft^2, pressure_height: 122 in}
      folded: {sail_area: 702 ft^2, pressure_height: 127 in}
      main_gear:
        wheels: *dual
        wheel_spacing: 17 in
        landing_load: 60.0 kip
        data_sheet: {landing_load: 60.0 kip}
        bottoming_load: 32.2 kip
        footprint: *stand_in
      auxiliary_gear:
        wheels: *dual
        wheel_spacing: 17 in
        landing_load: 35.0 kip
        data_sheet: {landing_load: 35.0 kip}
        bottoming_load: 23.2 kip
        footprint: *stand_in
