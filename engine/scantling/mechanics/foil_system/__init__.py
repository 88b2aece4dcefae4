"""A foil on one or two struts as a frame: its forces, modes, buckling and hydroelastic limits, in SI units."""
