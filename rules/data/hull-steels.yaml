# Hull structural steels. The letter of a grade sets only its toughness.

- record: material
  ambiguous:
    A36: >-
      it may be the hull steel AH36, which yields at 355 MPa, or ASTM A36, which yields at 250 MPa; write AH36 or ASTM A36

- library: material
  source: IACS UR W11, Rev.9 2017, Tables 6 and 7
  basis: assumed
  reason: >-
    The grade's least specified strengths, read in IACS UR W11 (Rev.9 2017); the yield was read twice, there and in the
    Korean Register's rules. The ship specification governs; give its values under materials.
  prefixes: [Grade, Gr, Gr., A131, ASTM A131, AB, ABS, BV, CCS, CRS, DNV, GL, IR, IRS, K, KR, LR, NK, NV, PRS, RINA, RS, TL,
             VL]
  suffixes: &treatments [N, +N, S, TM, +TM, TMCP, Z25, +Z25, Z35, +Z35]
  common: &steel
    modulus: {value: 206000 MPa, basis: assumed, source: IACS UR S11, reason: Read in IACS UR S11 (Rev.10 2020).}
    poisson_ratio: {value: 0.3, basis: assumed, source: Customary, reason: The customary value for steel.}
    density: {value: 489.6 lb/ft^3, basis: printed, source: "DDS 130-2, Appendix H"}
  columns: &columns [name, yield_strength (MPa), ultimate_strength (MPa)]
  rows:
    - [A, 235, 400]
    - [B, 235, 400]
    - [D, 235, 400]
    - [E, 235, 400]
    - [AH32, 315, 440]
    - [DH32, 315, 440]
    - [EH32, 315, 440]
    - [FH32, 315, 440]
    - [AH36, 355, 490]
    - [DH36, 355, 490]
    - [EH36, 355, 490]
    - [FH36, 355, 490]
    - [AH40, 390, 510]
    - [DH40, 390, 510]
    - [EH40, 390, 510]
    - [FH40, 390, 510]
  # A36 is the hull steel only after the mark of a society that writes its grades without the H.
  aliases: {A: mild steel, AH32: A32, DH32: D32, EH32: E32, FH32: F32, AH40: A40, DH40: D40, EH40: E40, FH40: F40,
            AH36: [DNV A36, GL A36, KA36, NV A36, VL A36], DH36: D36, EH36: E36, FH36: F36}

- library: material
  source: Recalled
  basis: assumed
  reason: >-
    Recalled, and not checked against a document. The mill certificate or the ship specification settles it; give its
    values under materials.
  prefixes: [DNV, NV, VL]
  suffixes: *treatments
  common: *steel
  columns: *columns
  rows:
    - [A27S, 265, 400]
    - [D27S, 265, 400]
    - [E27S, 265, 400]
    - [ASTM A36, 250, 400]
