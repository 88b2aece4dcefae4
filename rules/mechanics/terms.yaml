# What the formulas take. A pack that calls one passes its own values, in the order of that formula's inputs.

- parameter: term
  title: Value
  fields:
    modulus: {unit: ksi, symbol: E, title: Modulus of elasticity, above: 0}
    poisson_ratio: {type: number, symbol: nu, title: Poisson's ratio, at_least: 0, below: 0.5}
    yield_strength: {unit: ksi, symbol: F_y, above: 0}
    elastic_stress: {unit: ksi, symbol: sigma_e, title: Elastic buckling stress, above: 0}
    direct_stress: {unit: ksi, symbol: f}
    cross_stress: {unit: ksi, symbol: f_y, title: Compression across the plate, at_least: 0}
    shear_stress: {unit: ksi, symbol: tau}
    coefficient: {type: number, symbol: k, title: Buckling coefficient, above: 0}
    thickness: {unit: in, symbol: t, above: 0}
    breadth: {unit: in, symbol: b, above: 0}
    length: {unit: in, symbol: L, above: 0}
    depth: {unit: in, symbol: d, above: 0}
    diameter: {unit: in, symbol: D, above: 0}
    web_height: {unit: in, symbol: h_w, above: 0}
    web_thickness: {unit: in, symbol: t_w, above: 0}
    flange_width: {unit: in, symbol: b_f, above: 0}
    flange_thickness: {unit: in, symbol: t_f, above: 0}
    area: {unit: in^2, symbol: A, above: 0}
    total_area: {unit: in^2, symbol: A_T, title: Area with plating, above: 0}
    centroid: {unit: in, symbol: y_S, title: "Centroid of the section, from its toe", above: 0}
    neutral_axis: {unit: in, symbol: y_N, title: "Neutral axis, from the plating's outer face", above: 0}
    inertia: {unit: in^4, symbol: I, title: Moment of inertia, above: 0}
    torsion_constant: {unit: in^4, symbol: I_t, above: 0}
    polar_moment: {unit: in^4, symbol: I_p, title: Polar moment about the toe, above: 0}
    warping_constant: {unit: in^6, symbol: I_w, title: Warping constant about the toe, above: 0}
    rigidity_along: {unit: kip*in, symbol: D_x, title: Bending stiffness of unit breadth along the load, above: 0}
    rigidity_across: {unit: kip*in, symbol: D_y, title: Bending stiffness of unit length across the load, above: 0}
    restraint: {unit: kip, symbol: C, title: Moment on unit length that turns the toe one radian, at_least: 0}
    flange_restraint: {unit: kip, symbol: C_f, title: Moment on unit length that turns the flange one radian, at_least: 0}
    web_stiffness: {unit: kip, symbol: C_0, title: Plate stiffness of the web over its height, above: 0}
    restraint_ratio: {type: number, symbol: K, at_least: 0}
    half_waves: {type: integer, symbol: m, at_least: 1}
    slenderness: {type: number, symbol: lambda, title: Buckling length over radius of gyration, above: 0}
    compression_ratio: {type: number, symbol: R_c, title: Even compression over its buckling stress}
    bending_ratio: {type: number, symbol: R_b, title: Bending stress over its buckling stress, at_least: 0}
    shear_ratio: {type: number, symbol: R_s, title: Shear stress over its buckling stress, at_least: 0}
