pack: mechanics
title: Section properties and buckling, shared by the standards
short_title: Mechanics
