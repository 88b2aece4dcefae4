pack: timber
title: Floor joists of a small building (an invented standard)
short_title: Joist rules
edition: First edition
