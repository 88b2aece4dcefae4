# Flat bars and tees lighter than the rolled shapes. A name gives the columns in their order, in inches unless it says mm.
# A flat bar is at most 12 thicknesses deep, a web 32, and a flange 11 wide.

- library: section
  basis: derived
  reason: &by_name >-
    Built up or extruded to the dimensions in its name, without fillets. It is from no mill's catalogue.
  common: {shape: flat-bar}
  columns: [name, depth (in), web_thickness (in)]
  rows:
    - [FB 1 x 1/8, 1, 0.125]
    - [FB 1.5 x 1/8, 1.5, 0.125]
    - [FB 1.5 x 3/16, 1.5, 0.1875]
    - [FB 2 x 3/16, 2, 0.1875]
    - [FB 2 x 1/4, 2, 0.25]
    - [FB 2.5 x 1/4, 2.5, 0.25]
    - [FB 3 x 1/4, 3, 0.25]
    - [FB 3 x 5/16, 3, 0.3125]
    - [FB 3.5 x 5/16, 3.5, 0.3125]
    - [FB 3.5 x 3/8, 3.5, 0.375]
    - [FB 4 x 3/8, 4, 0.375]
    - [FB 4.5 x 3/8, 4.5, 0.375]
    - [FB 5 x 1/2, 5, 0.5]
    - [FB 6 x 1/2, 6, 0.5]

- library: section
  basis: derived
  reason: *by_name
  common: {shape: flat-bar}
  columns: [name, depth (mm), web_thickness (mm)]
  rows:
    - [FB 30 x 4 mm, 30, 4]
    - [FB 40 x 4 mm, 40, 4]
    - [FB 40 x 5 mm, 40, 5]
    - [FB 50 x 5 mm, 50, 5]
    - [FB 60 x 5 mm, 60, 5]
    - [FB 60 x 6 mm, 60, 6]
    - [FB 70 x 6 mm, 70, 6]
    - [FB 80 x 8 mm, 80, 8]
    - [FB 90 x 8 mm, 90, 8]
    - [FB 100 x 10 mm, 100, 10]
    - [FB 120 x 10 mm, 120, 10]

- library: section
  basis: derived
  reason: *by_name
  common: {shape: tee}
  columns: [name, depth (in), flange_width (in), web_thickness (in), flange_thickness (in)]
  rows:
    - [T 1.5 x 1 x 1/8 x 1/8, 1.5, 1, 0.125, 0.125]
    - [T 2 x 1 x 1/8 x 1/8, 2, 1, 0.125, 0.125]
    - [T 2 x 1.5 x 1/8 x 3/16, 2, 1.5, 0.125, 0.1875]
    - [T 2.5 x 1.25 x 1/8 x 3/16, 2.5, 1.25, 0.125, 0.1875]
    - [T 2.5 x 2 x 1/8 x 3/16, 2.5, 2, 0.125, 0.1875]
    - [T 3 x 1.5 x 1/8 x 3/16, 3, 1.5, 0.125, 0.1875]
    - [T 3 x 2 x 1/8 x 1/4, 3, 2, 0.125, 0.25]
    - [T 3.5 x 2 x 1/8 x 1/4, 3.5, 2, 0.125, 0.25]
    - [T 4 x 2 x 1/8 x 1/4, 4, 2, 0.125, 0.25]
    - [T 4 x 2 x 3/16 x 1/4, 4, 2, 0.1875, 0.25]
    - [T 4 x 3 x 3/16 x 5/16, 4, 3, 0.1875, 0.3125]
    - [T 5 x 2.5 x 3/16 x 1/4, 5, 2.5, 0.1875, 0.25]
    - [T 5 x 3 x 3/16 x 3/8, 5, 3, 0.1875, 0.375]
    - [T 6 x 3 x 3/16 x 5/16, 6, 3, 0.1875, 0.3125]
    - [T 6 x 3 x 1/4 x 3/8, 6, 3, 0.25, 0.375]

- library: section
  basis: derived
  reason: *by_name
  common: {shape: tee}
  columns: [name, depth (mm), flange_width (mm), web_thickness (mm), flange_thickness (mm)]
  rows:
    - [T 40 x 25 x 3 x 3 mm, 40, 25, 3, 3]
    - [T 50 x 30 x 3 x 4 mm, 50, 30, 3, 4]
    - [T 60 x 40 x 3 x 5 mm, 60, 40, 3, 5]
    - [T 70 x 40 x 3 x 5 mm, 70, 40, 3, 5]
    - [T 80 x 45 x 4 x 6 mm, 80, 45, 4, 6]
    - [T 100 x 50 x 4 x 6 mm, 100, 50, 4, 6]
    - [T 100 x 60 x 5 x 8 mm, 100, 60, 5, 8]
    - [T 120 x 60 x 5 x 8 mm, 120, 60, 5, 8]
    - [T 140 x 70 x 5 x 8 mm, 140, 70, 5, 8]
    - [T 160 x 80 x 6 x 10 mm, 160, 80, 6, 10]
    - [T 180 x 90 x 7 x 10 mm, 180, 90, 7, 10]
    - [T 200 x 100 x 8 x 12 mm, 200, 100, 8, 12]
