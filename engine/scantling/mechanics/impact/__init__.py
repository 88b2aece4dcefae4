"""A rigid hull of wedge-shaped strips that strikes a wave. `wave_impacts` offers it to rules."""
