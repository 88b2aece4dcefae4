"""Formulas. One tree gives a formula's value, its dimension and its printed form, so the three cannot disagree."""
