pack: hydrofoil
title: Hydrofoil Structural Design Criteria, Boeing D321-51322-1, Volume IV
short_title: Hydrofoil criteria
edition: 27 January 1982
requires: [data, mechanics]
preferred: [item.kind, foil.section.torsion_arm, foil.section.thickness, foil.section.wall,
            foil.strut.section.thickness, foil.strut.section.wall, foil.strut.chord]
