pack: ship-motion
title: Ship motion by DOD-STD-1399 Section 301A, as applied in MTMCTEA TR 91-6s-29 and the SHF SATCOM Terminal ship-motion study
short_title: Ship motion (DOD-STD-1399-301A)
edition: Section 301A of 21 July 1986; TR 91-6s-29 of December 1992
requires: [data]
