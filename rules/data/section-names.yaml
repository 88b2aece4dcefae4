# Sections as drawings name them. A name with no unit is read only where one unit alone gives a section that is made.

- record: section
  if_unknown: >-
    A section may also be named by its sizes, as in HP 200x10, T 400x8/150x12, L 100x75x8, FB 150x12 or RHS 100x50x5.
  named_by_size:
    - written:
        - "HP|BP|B.P|BF|B.F|OBP|O.B.P|bulb|bulbflat {h} x {t}"
        - "{h} x {t} HP|BP|B.P|BF|B.F|OBP|O.B.P|bulb"
        - "bulb flat|plate {h} x {t}"
        - "{h} x {t} bulb flat|plate"
      name: HP {h}x{t}
      units: {mm: "true"}
      gives: {shape: bulb-flat, depth: h, web_thickness: t}
      taken_as: bulb flat {h} x {t}, worked as its equivalent angle
      checks:
        - require: 60 mm <= h <= 430 mm and 3 mm <= t <= 22 mm and 7 * t <= h
          message: >-
            a bulb flat is 60 to 430 mm high and at most 22 mm thick. If this is an HP bearing pile, give its dimensions
            with shape: wide-flange
      stock: [HP 100x6, HP 120x7, HP 140x8, HP 160x8, HP 180x9, HP 200x10, HP 220x10, HP 240x11, HP 260x11, HP 280x12,
              HP 300x12, HP 340x14, HP 400x14]

    # Some yards write the thickness first.
    - written: ["FB|F.B|FL|flat {a} x {b}", "flat bar {a} x {b}", "{a} x {b} FB|F.B|FL|flat", "{a} x {b} flat bar"]
      name: FB {max(a, b)}x{min(a, b)}
      units: &plate_sizes
        mm: &millimetres least >= 3 and greatest >= 20 or least >= 2 and greatest > 60
        in: least <= 1.25 and greatest <= 48
      gives: {shape: flat-bar, depth: "max(a, b)", web_thickness: "min(a, b)"}
      taken_as: flat bar {max(a, b)} x {min(a, b)}

    - written:
        - "T|tee|⊥ {a} x {b} / {c} x {e}"
        - "{a} x {b} / {c} x {e} T|tee|(T)"
        - "{a} x {b} W|web / {c} x {e} F|FF|flange T|tee|(T)"
        - "T|tee {a} x {b} W|web / {c} x {e} F|FF|flange"
        - "T|tee {a} x {b} / FB {c} x {e}"
        - "W|web {a} x {b} / F|FF|flange {c} x {e} T|tee"
        - "T|tee W|web {a} x {b} / F|FF|flange {c} x {e}"
      name: T {max(a, b)}x{min(a, b)}/{max(c, e)}x{min(c, e)}
      units: *plate_sizes
      # Each pair must be a strip of plate. T 200x100/8x12 has the order of an extrusion, which is read further down.
      only_if: &strips 3 * min(a, b) < max(a, b) and 3 * min(c, e) < max(c, e)
      gives:
        <<: &built {web_height: "max(a, b)", web_thickness: "min(a, b)", flange_width: "max(c, e)",
                    flange_thickness: "min(c, e)", height_in_doubt: "true"}
        shape: tee
      taken_as: tee, web {max(a, b)} x {min(a, b)}, flange {max(c, e)} x {min(c, e)}, {max(a, b) + min(c, e)} deep overall

    - written: ["L|angle {a} x {b} / {c} x {e}", "{a} x {b} / {c} x {e} L|angle|(L)"]
      name: L {max(a, b)}x{min(a, b)}/{max(c, e)}x{min(c, e)}
      units: *plate_sizes
      only_if: *strips
      gives: {<<: *built, shape: angle}
      taken_as: angle, web {max(a, b)} x {min(a, b)}, flange {max(c, e)} x {min(c, e)}, {max(a, b) + min(c, e)} deep overall

    - written: "T bar {h} x {b} x {t_w} x {t_f}"
      name: Tbar {h}x{b}x{t_w}x{t_f}
      units: *plate_sizes
      gives: {shape: tee, web_height: h, web_thickness: t_w, flange_width: b, flange_thickness: t_f, height_in_doubt: "true"}
      taken_as: tee, web {h} x {t_w}, flange {b} x {t_f}, {h + t_f} deep overall
      checks: &in_order
        - require: 2 * max(t_w, t_f) < b
          message: four sizes are read as height, flange width, web thickness and flange thickness, and these are not so

    - written: ["T|tee {d} x {b} x {t_w} x {t_f}", "{d} x {b} x {t_w} x {t_f} T|tee"]
      name: T {d}x{b}x{t_w}x{t_f}
      units: *plate_sizes
      gives: {shape: tee, depth: d, web_thickness: t_w, flange_width: b, flange_thickness: t_f, height_in_doubt: "true"}
      taken_as: tee {d} deep overall, web {t_w} thick, flange {b} x {t_f}
      checks: *in_order

    - written: ["L|angle|∠|IA|I.A|UA {d} x {b} x {t_w} x {t_f}", "{d} x {b} x {t_w} x {t_f} L|angle|IA|I.A|UA"]
      name: L {d}x{b}x{t_w}x{t_f}
      units: &angle_sizes {mm: *millimetres, in: least <= 1.25 and greatest <= 12}
      gives: {shape: angle, depth: d, web_thickness: t_w, flange_width: b, flange_thickness: t_f}
      taken_as: angle {d} deep overall, web {t_w} thick, flange {b} x {t_f}
      checks: *in_order

    - written: ["L|angle|∠|IA|I.A|UA|EA|OA {d} x {b} x {t}", "{d} x {b} x {t} L|angle|IA|I.A|UA|EA|OA|O.A"]
      name: L {d}x{b}x{t}
      units: *angle_sizes
      gives: {shape: angle, depth: d, web_thickness: t, flange_width: b, flange_thickness: t}
      taken_as: angle {d} deep overall, web {t} thick, flange {b} x {t}
      checks: &thickness_last
        - require: 4 * t <= min(d, b)
          message: three sizes are read as depth, width and thickness, and these are not so

    - written: ["RHS|SHS {d} x {b} x {t}", "{d} x {b} x {t} RHS|SHS"]
      name: RHS {d}x{b}x{t}
      units: {mm: greatest >= 20 and least >= 1, in: least < 1 and greatest <= 12}
      basis: assumed
      reason: &cold_formed >-
        The name does not say how the tube was made, so it has the large corners of a cold-formed one: an outside radius
        of 2 walls up to 6 mm, 2.5 up to 10 mm and 3 above (EN 10219, recalled). The section's corner_radius settles it.
      gives:
        shape: box
        depth: d
        web_thickness: t
        flange_width: b
        flange_thickness: t
        corner_radius: t * (2 + 0.5 * max(0, sign(t - 6.001 mm)) + 0.5 * max(0, sign(t - 10.001 mm)))
      taken_as: box {d} deep and {b} wide, walls {t}
      checks: *thickness_last

    - written: ["SHS {d} x {t}", "{d} x {t} SHS"]
      name: SHS {d}x{t}
      units: {mm: greatest >= 20 and least >= 1}
      basis: assumed
      reason: *cold_formed
      gives:
        shape: box
        depth: d
        web_thickness: t
        flange_width: d
        flange_thickness: t
        corner_radius: t * (2 + 0.5 * max(0, sign(t - 6.001 mm)) + 0.5 * max(0, sign(t - 10.001 mm)))
      taken_as: box {d} deep and {d} wide, walls {t}

    - written: ["HSS {d} x {b} x {t}", "{d} x {b} x {t} HSS"]
      name: HSS {d}x{b}x{t}
      units: {in: least <= 1 and greatest <= 36, mm: least >= 3 and greatest > 36}
      basis: assumed
      reason: >-
        As in AISC's tables, the wall is 0.93 of the nominal one, which the mill may roll thin, and the outside corner
        radius is two such walls. The section's own dimensions settle it.
      gives: {shape: box, depth: d, web_thickness: 0.93 * t, flange_width: b, flange_thickness: 0.93 * t,
              corner_radius: 1.86 * t}
      taken_as: box {d} deep and {b} wide, design walls {0.93 * t}
      checks: *thickness_last
