# Marine aluminium alloys. A name says nothing of form, thickness or society, so each value is the lowest that was read.
#
# KR: Korean Register, Rules for the Classification of Steel Ships, 2025, Pt 2 Ch 1 and Pt 14 Ch 3.
# LR: Lloyd's Register, rules for linkspans, Pt 3 Ch 2, Table 2.1.2.
# ABS: Rules for Materials and Welding, July 2022, 2-5-5 and 2-4-5, through a program that transcribes them.

- library: material
  source: Classification societies' rules
  basis: assumed
  reason: The lowest of the societies' values that were read.
  prefixes: &standards [AA, AW, EN, Al, Alu, Aluminium, Aluminum, Alloy, NV, VL]
  suffixes: [plate, sheet, welded, as welded]
  common: &aluminium
    basis: assumed
    modulus: {value: 69000 MPa, basis: assumed, reason: "ABS, read at second hand. The Korean Register gives 70,000 MPa."}
    poisson_ratio: {value: 0.33, basis: assumed, reason: Read in the Korean Register's rules.}
    density: {value: 2700 kg/m^3, basis: assumed, reason: Recalled. The 5000 series is up to 2 % lighter.}
  columns: [name, yield_strength (MPa), ultimate_strength (MPa), welded_yield_strength (MPa),
            welded_ultimate_strength (MPa), reason]
  rows: &alloys
    - [5083-O, 125, 275, 125, 275,
       "Unwelded: Korean Register, read. Welded: Lloyd's Register, read."]
    - [5083-H111, 125, 275, 125, 269,
       "Unwelded: Korean Register's plate, read. Welded: the yield is Lloyd's Register's for plate, read; the ultimate is
       ABS's for extrusions, read at second hand."]
    - [5083-H116, 200, 285, 125, 275,
       &5083 "Unwelded: ABS's over 40 mm, read at second hand; thinner plate has 215 and 305 MPa. Welded: Lloyd's Register,
       read; ABS allows a yield of 165 MPa."]
    - [5083-H321, 200, 285, 125, 275, *5083]
    - [5086-O, 95, 240, 95, 240,
       &5086 "Unwelded: Korean Register's plate, read. Welded: Lloyd's Register, read."]
    - [5086-H111, 95, 240, 95, 240, *5086]
    - [5086-H116, 195, 275, 95, 240,
       "Unwelded: Korean Register, read. Welded: Lloyd's Register, read; ABS allows a yield of 131 MPa."]
    - [5383-H111, 145, 290, 145, 290,
       "Unwelded: Korean Register, read. Welded: ABS, read at second hand."]
    - [5383-H116, 220, 305, 145, 290,
       &5383 "Unwelded: Korean Register, read. Welded: its rule that a weld has the H111 temper's strength, read; ABS
       allows a yield of 165 MPa."]
    - [5383-H321, 220, 305, 145, 290, *5383]
    - [5456-H116, 215, 305, 179, 290,
       &5456 "Unwelded: Korean Register's plate up to 40 mm, read. Welded: ABS, read at second hand. No other society's
       welded values were read, and for like alloys they are a quarter lower in yield."]
    - [5456-H321, 215, 305, 179, 290, *5456]
    - [5059-O, 160, 330, 160, 330,
       &5059 "Unwelded: Korean Register, read, over 20 mm where it depends on thickness. Welded: its rule that a weld has
       the O temper's strength, read. No tested welded values were found."]
    - [5059-H111, 160, 330, 160, 330, *5059]
    - [5059-H116, 260, 360, 160, 330, *5059]
    - [5059-H321, 260, 360, 160, 330, *5059]
    - [6005A-T6, 200, 250, 100, 160,
       "Unwelded: Korean Register's over 10 mm, read. Welded: Lloyd's Register, read."]
    - [6061-T6, 205, 245, 103, 160,
       "Unwelded: Lloyd's Register's closed extrusions, read. Welded: the yield is ABS's over 9.5 mm, read at second hand;
       the ultimate is Lloyd's Register's, read, which allows a yield of 125 MPa."]
    - [6082-T6, 240, 280, 125, 190,
       "Unwelded and welded: Lloyd's Register's plate, read. No welded values for extrusions were read."]
  # With no temper, a 5000 alloy is taken in its softest. A 6000 alloy has softer tempers than any listed here.
  aliases:
    5083-O: 5083-0
    5083-H111: ["5083", 5083-O/H111, 5083-H111 extrusion]
    5083-H116: 5083-H116/H321
    5086-O: ["5086", 5086-O/H111]
    5383-H116: 5383-H116/H321
    5456-H116: 5456-H116/H321
    5059-O: ["5059", 5059-O/H111]
    5059-H116: 5059-H116/H321
    6005A-T6: 6005A-T6 extrusion
    6061-T6: [6061-T651, 6061-T6 extrusion]
    6082-T6: [6082-T651, 6082-T6 extrusion]

# For a part that has no weld in it, such as a machined or bolted one.
- library: material
  source: Classification societies' rules
  basis: assumed
  reason: The lowest of the societies' values that were read.
  named: "{} unwelded"
  prefixes: *standards
  common: *aluminium
  columns: [name, yield_strength (MPa), ultimate_strength (MPa), "-", "-", reason]
  rows: *alloys
