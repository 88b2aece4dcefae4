"""A tiedown's and a probe's pull, against statics and an outside frame program."""

import random

import numpy as np
import pytest

import scantling
from outside_solver import OutsideBeam
from scantling.mechanics.uplift import sagging_added_by_uplift, shear_added_by_uplift
from support import SPECS, mapping_of, one

SPAN, STEP = 40, 1


@pytest.mark.parametrize(("spans", "fixed"), [(1, False), (1, True), (2, False), (3, True), (7, False)])
def test_what_a_pull_adds_is_what_an_outside_solver_finds(spans, fixed):
    lines = OutsideBeam([SPAN * n for n in range(spans + 1)], STEP, fixed)._lines()
    chance = random.Random(spans)
    for _ in range(30):
        second, uplift = chance.uniform(0, 0.5), chance.uniform(0, 0.8)
        gap = chance.randint(8, 60)
        reach = chance.choice([gap // 2, gap + chance.randint(5, 40)])
        for effect, function in (("sagging", sagging_added_by_uplift), ("shear", shear_added_by_uplift)):
            line = np.pad(lines[effect][:, :-1], ((0, 0), (100, 200)))
            downward = line[:, :-100] + second * line[:, gap : gap - 100]
            without, pulled = downward.max(), (downward - uplift * line[:, reach : reach - 100 or None]).max()
            found = function(*np.array([[1, second, gap, uplift, reach, SPAN, spans, fixed]], float).T).item()
            assert found == pytest.approx(max(pulled - without, 0), abs=0.005 * without)


def frigate(**changes):
    spec = mapping_of(SPECS / "frigate.yaml")
    spec["decks"][0] |= {"aircraft": ["SH-60B"], **changes}
    del spec["aircraft"]
    return spec


def test_the_probe_holds_the_aircraft_as_the_deck_falls_away():
    spec = frigate(probe_rating="5 kip")
    spec["motion"]["rast"] |= {"transverse": {"constant": "0.62"}, "vertical": {"constant": "1.50"}}
    check = one(scantling.check(spec).checks, "H-probe")
    # H.2-7 gives nothing here. Moments about the far gear, at a vertical factor of 0.5, give 11.7 kip.
    assert (check.verdict, check.demand) == ("fail", pytest.approx(11.7, abs=0.05))


def pulled_by(force, **changes):
    spec = frigate(**changes)
    spec["decks"][0]["stiffener"]["spans"] = "1"
    spec["given"] = [{"quantity": "dds-130-2/probe_force", "value": force, "source": "A trial"}]
    return scantling.check(spec)


def test_the_probes_pull_bends_a_stiffener_on_top_of_the_primary_stress():
    light, heavy = (one(pulled_by(force).checks, "G-stiffener-uplift") for force in ("40 kip", "60 kip"))
    # Both have the hangar's 7.5 ksi of primary stress, against HSS's 38 ksi.
    assert (heavy.demand * 38 - 7.5) / (light.demand * 38 - 7.5) == pytest.approx(1.5)
    assert heavy.verdict == "fail"


def test_a_track_on_the_beams_spares_the_stiffeners_and_not_the_beams():
    checks = pulled_by("90 kip", probe_over="beams").checks
    assert one(checks, "G-stiffener-uplift").case["condition"] == "storm"
    assert one(checks, "G-beam-uplift").verdict == "fail"


def test_a_pull_can_trip_a_member():
    usages = [one(pulled_by(force).checks, "V-beam-tripping").demand for force in ("40 kip", "80 kip")]
    assert usages[1] == pytest.approx(2 * usages[0])
