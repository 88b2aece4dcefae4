pack: tanks
title: Walls of small tanks (an invented standard)
requires: [data]
