"""Every cell and band edge of the pack's tables, against a second copy laid out by sea state.

The wave heights and the study's tables are typed from their documents. The sea-state tables are in neither, so their
copy is of the same recalled values: it guards against a slip, and confirms nothing about DOD-STD-1399.
"""

from itertools import pairwise

import pytest

from scantling.errors import Place
from scantling.evaluation.calculation import calculate
from scantling.rulebook.book import load_rulebook
from scantling.units import parse_unit

# In feet. The first and last are a small and a large ship, and the rest are band edges.
BEAMS, LENGTHS = (15, 50, 75, 105, 250), (50, 150, 250, 350, 500, 700, 1500)
ROLL = {4: (7, 6, 6, 5), 5: (12, 10, 10, 9), 6: (19, 16, 15, 13), 7: (28, 24, 22, 20), 8: (42, 37, 34, 31)}
PITCH = {
    4: (2, 2, 1, 1, 1, 1),
    5: (3, 3, 2, 2, 2, 1),
    6: (5, 4, 4, 3, 3, 2),
    7: (7, 6, 6, 5, 4, 3),
    8: (11, 10, 9, 7, 6, 5),
}
HEAVE = {
    4: (0.10, 0.10, 0.10, 0.08, 0.06, 0.04),
    5: (0.17, 0.17, 0.17, 0.14, 0.10, 0.07),
    6: (0.27, 0.27, 0.27, 0.21, 0.16, 0.11),
    7: (0.4, 0.4, 0.4, 0.3, 0.2, 0.2),
    8: (0.6, 0.6, 0.6, 0.5, 0.4, 0.2),
}
SURGE = {
    4: (0.06, 0.06, 0.05, 0.04, 0.04, 0.02),
    5: (0.10, 0.10, 0.10, 0.05, 0.05, 0.05),
    6: (0.15, 0.15, 0.15, 0.10, 0.10, 0.05),
    7: (0.25, 0.25, 0.25, 0.15, 0.15, 0.10),
    8: (0.35, 0.35, 0.35, 0.25, 0.25, 0.10),
}
PITCH_PERIODS = (3.5, 4, 5, 6, 7, 8)
AMPLITUDES = {
    "roll_angle": ("deg", "beam", BEAMS, ROLL),
    "pitch_angle": ("deg", "length", LENGTHS, PITCH),
    "heave_acceleration": ("g", "length", LENGTHS, HEAVE),
    "surge_acceleration": ("g", "length", LENGTHS, SURGE),
}

# MTMC Table 1: the least and greatest wave height in metres, from sea state 0.
WAVES = [(0, 0.1), (0, 0.1), (0.1, 0.5), (0.5, 1.25), (1.25, 2.5), (2.5, 4), (4, 6), (6, 9), (9, 14)]

# MTMC Table 2: the ships that share a value.
PRINTED_SHIPS = {"beam": [(68, 73), (78, 102), (105.5,)], "length": [(458, 465, 470), (640,), (766, 840.5)]}

# SATCOM Tables 11 to 14: continuous, limited and survival. The limited Doppler shift is of Table 11's 57.8 ft/s.
STUDY = {
    "angular_velocity": ("deg/s", 12.0, 23.0, 26.6),
    "angular_acceleration": ("deg/s^2", 7.8, 13.7, 17.3),
    "velocity": ("ft/s", 40.8, 57.8, 90.5),
    "acceleration": ("ft/s^2", 33.2, 55.5, 89.3),
    "jerk": ("ft/s^3", 35.6, 64.8, 120.0),
    "longitudinal_loading": ("ft/s^2", 14.4, 30.5, 33.2),
    "transverse_loading": ("ft/s^2", 34.3, 62.0, 66.0),
    "vertical_loading": ("ft/s^2", 57.1, 83.2, 87.1),
    "roll_velocity": ("deg/s", 11.5, 21.8),
    "pitch_velocity": ("deg/s", 3.1, 7.3),
    "yaw_velocity": ("deg/s", 1.6, 3.7),
    "roll_acceleration": ("deg/s^2", 7.0, 11.3),
    "pitch_acceleration": ("deg/s^2", 4.9, 7.7),
    "yaw_acceleration": ("deg/s^2", 2.5, 3.8),
    "doppler_shift": ("Hz", 331, round(8e9 * 57.8 * 0.3048 / 299_792_458)),
    "doppler_rate": ("Hz/s", 270, 451),
    "doppler_rate_change": ("Hz/s^2", 290, 527),
}


def worked(name, **given):
    book = load_rulebook()
    texts = {key: [str(text)] for key, text in given.items()}
    return calculate(book.find(f"ship-motion/{name}"), texts, book, Place("test"))


def value(name, unit, **given):
    calculation = worked(name, **given)
    assert calculation.verdict is None, calculation.notes
    return calculation.values[0] / parse_unit(unit).size


def by_size(sizes, cells, worse):
    """Each band's cell just inside both of its ends, and on an edge the worse of the two beside it."""
    bands = zip(pairwise(sizes), cells, strict=True)
    inside = {size: cell for (low, high), cell in bands for size in (low + 0.1, high - 0.1)}
    return inside | dict(zip(sizes[1:-1], map(worse, pairwise(cells)), strict=True))


@pytest.mark.parametrize("sea_state", range(4, 9))
@pytest.mark.parametrize("name", AMPLITUDES)
def test_an_amplitude_in_every_band_and_on_every_edge(name, sea_state):
    unit, key, sizes, cells = AMPLITUDES[name]
    expected = by_size(sizes, cells[sea_state], max)
    found = {size: value(name, unit, sea_state=sea_state, **{key: f"{size} ft"}) for size in expected}
    assert found == pytest.approx(expected)


def test_the_pitch_period_in_every_band_and_on_every_edge():
    expected = by_size(LENGTHS, PITCH_PERIODS, min)
    assert {size: value("pitch_period", "s", length=f"{size} ft") for size in expected} == pytest.approx(expected)


@pytest.mark.parametrize("sea_state", [3, 9])
@pytest.mark.parametrize("name", AMPLITUDES)
def test_a_sea_beyond_the_tables_names_their_range(name, sea_state):
    calculation = worked(name, sea_state=sea_state, **{AMPLITUDES[name][1]: "100 ft"})
    assert calculation.verdict == "out-of-range"
    assert any("sea states 4 to 8" in note.title for note in calculation.notes)


@pytest.mark.parametrize("name", [*AMPLITUDES, "pitch_period"])
def test_a_value_counts_as_printed_only_within_the_ships_of_table_2(name):
    key = "beam" if name == "roll_angle" else "length"
    sea = {"sea_state": 8} if name in AMPLITUDES else {}

    def is_assumed(size):
        return any(note.kind == "assumed" for note in worked(name, **sea, **{key: f"{size} ft"}).notes)

    for sizes in PRINTED_SHIPS[key]:
        assert not any(map(is_assumed, sizes))
        assert all(map(is_assumed, (sizes[0] - 0.1, sizes[-1] + 0.1)))


@pytest.mark.parametrize("edge", LENGTHS[1:-1])
def test_every_edge_of_the_pitch_periods_is_warned_of(edge):
    def warns(length):
        notes = worked("operating_heave_acceleration", operation="limited", length=f"{length} ft").notes
        return any("edge of a band" in note.title for note in notes)

    assert [warns(edge + step) for step in (-0.1, 0, 0.1)] == [False, True, False]


@pytest.mark.parametrize(("sea_state", "heights"), list(enumerate(WAVES)))
def test_the_wave_heights(sea_state, heights):
    found = [value(f"{end}_wave_height", "m", sea_state=sea_state) for end in ("least", "greatest")]
    assert found == pytest.approx(heights)


@pytest.mark.parametrize("name", STUDY)
def test_the_studys_tables(name):
    unit, *printed = STUDY[name]
    carrier = {"f": "8 GHz"} if name.startswith("doppler") else {}
    operations = ("continuous", "limited", "survival")[: len(printed)]
    assert [value(f"study_{name}", unit, operation=each, **carrier) for each in operations] == pytest.approx(printed)
