# The words of thickness reports: the forms of IACS UR Z10.1, Annex II, and home-made sheets like them.
# Case, stops and a final s do not matter. A pack may add an entry for another language.

- survey_words: English
  sides:
    port: [p, ps, prt, port side, portside]
    starboard: [s, sb, stb, stbd, std side, starbd, starboard side, stbd side]
  members:
    stiffener: [stiff, stiffr, longitudinal, long, longl, long l, longi]
    beam: [transverse, trans, web frame]
    girder: []
  parts:
    plate: [plating, plt, pl]
    web: [web plate]
    flange: [flg, flange plate, face plate, faceplate, face flat, face bar]
  of_a_member: [web, flange]
  words:
    gauged: [gauged, gaged, gauge, gage, gauging, measured, measurement, meas, reading, rdg, actual, act, ut, utm, utg,
             ultrasonic, found, as found, present, current, remaining, residual, after corrosion, after wastage]
    remaining: [remaining, residual]
    as_built: [original, org, orig, as built, asbuilt, built, nominal, nom, design, drawing, as drawn, initial]
    diminution: [diminution, dim, dimin, dimn, loss, lost, wastage, wasted, reduction, corrosion, wear]
    allowed: [allowable, allowed, allow, alwb, allw, permissible, permitted, acceptable, limit]
    renewal: [renewal, ren]
    thickness: [thickness, thk, thick, thkn, thkns, thks, t]
    mean: [mean, average, avg, av, ave, avrg]
    least: [minimum, min, least, lowest]
    greatest: [maximum, max, greatest, highest]
    places: [forward, fwd, fore, aft, after, mid, middle, centre, center, ctr, inboard, outboard, top, bottom, upper,
             lower, left, right, point, pt, end, first, second, third, st, nd, rd, th, amidships]
    filler: [of, or, the, and, in, as, at, is, was, all, value, side, deck, main, flight, helicopter, structural, metal, steel, topside,
             transverse section, longitudinal framing, transverse framing, longitudinal strength]
    names: [name, "no", nr, number, num, letter, id, ident, identification, ref, reference, mark, tag, label, location,
            loc, position, pos, place, panel, point, spot, item, serial, sn, description, desc, area, zone, bay, row,
            compartment, space, side, cml, tml]
    groups: [strake, frame, fr, frm, station, centre strake, sheer strake, keel strake]
    # The positions that the forms print beforehand, such as "12th forward".
    printed: [st, nd, rd, th, amidships, stringer, centre strake, sheer strake, keel strake]
    part_columns: [part, member, element, component, structure, item, description, desc, type]
    remarks: [remark, comment, note, observation, condition, status, result, action, recommendation, defect, date,
              time, year, by, surveyor, operator, inspector, technician, initials, signature, photo, sketch, dwg,
              drawing no, drawing ref, report, page, sheet, instrument, probe, method, ship, vessel, from, to]
    worked_out: [voluntary addition, voluntary thickness addition, remaining addition, remaining corrosion addition,
                 remaining corr addition]
    renewed: [renewed, replaced]
    units: [unit, uom]
    unsettled: [unsettled]
    totals: [total, subtotal, sub total, grand total, sum, overall, summary]
    statistics: [count, std dev, stdev, standard deviation, sd, range, number of readings, no of readings]
    signatures: [signature, signed, stamp, surveyor, operator, inspector, technician, witness, witnessed, approved,
                 checked, verified, prepared, reviewed, attending, measured by, gauged by, note, remark, comment,
                 legend, continued, end of file, end of report, end of data, end of survey, end of table, date]
    labels: [master, owner, company, firm, class, society, name, key, nb, cont, file, data, record, survey, report, form,
             table, tm, place, port of, ship, vessel, title, project, client, yard, flag, hull, special, summary]
    particulars: [date, time, sheet, rev, revision, issue, version, job, order, imo, identity, year, age, length, loa,
                  lbp, lpp, breadth, beam, depth, draught, draft, moulded, tonnage, gross, gt, dwt, deadweight,
                  displacement, speed, sound, block, step, equipment, model, serial, scale, certificate, cert, diameter]
    instrument: [velocity, calibration, cal, probe, transducer, frequency, gain, instrument, resolution, accuracy,
                 temperature, temp, battery, couplant, firmware, software, page]
    # What a gauge logs beside each reading.
    settings: [velocity, vel, gain, temperature, temp, battery, mode, flag, setup, su]
    unreached: [n a, na, no access, inaccessible, not accessible, not gauged, not taken, not measured, not read,
                no reading, missing, holed, hole, wasted, wasted to, obstructed, tbd, tba, retake]
    none: [nil, none]
    near: [near, by, beside, between, over, under, above, below, adjacent, next to, iwo, in way of, aft of, fwd of,
           forward of, at, on, off]
    other_parts: [bracket, bkt, pillar, stanchion, coaming, pipe, collar, lug]
    scantlings: [grade, material, profile, section, scantling, size, alloy]
    materials: [grade, material, alloy, steel]
    # In a remark, what comes before a reading, and what shows that a length is of something else.
    thinned: [thin, thinned, thinning, thinnest, down to, reduced to, wasted to, corroded to, worn to, regauged,
              remeasured, rechecked]
    other_measures: [pit, pitted, pitting, groove, grooving, depth, deep, coating, paint, dent, indent, scale, gap, wide,
                     dia, diameter, required, req, from, off]

# IACS UR Z7, 1.2.8, and for a renewal thickness UR Z10.5, 1.2.11.
- substantial_corrosion: IACS
  share_of_allowance: 75 %
  above_renewal_thickness: 0.5 mm
