pack: dds-130-2
title: DDS 130-2, Structural Design and Analysis of Helicopter Handling Decks
short_title: DDS 130-2
edition: 1 July 1984
requires: [data, mechanics, ship-motion]
