pack: data
title: Materials, sections and aircraft shared by the standards
requires: [mechanics]
preferred: [ship.length]
