pack: dds-130-2
title: DDS 130-2, Structural Design and Analysis of Helicopter Handling Decks
short_title: DDS 130-2
edition: 1 July 1984
requires: [data, mechanics, ship-motion]
preferred: [deck.beam.ends, deck.grid.stiffener_ends, grid_support.position, transverse_load, deck.stanchion.material,
            stanchion_shape, deck.bulkhead_stiffener.plate.material, bulkhead, bulkhead_breadth, deck.beam.spans]
corrections: {0.1.0: [euler_share]}
