"""Ship motion against the published figures and the exact motion, and the page that prints the comparison."""

import csv
import itertools
import math
from functools import cache
from pathlib import Path

import pytest

from rigid_body import DIRECTIONS, ORDERS, exact_angular_peaks, exact_peaks
from scantling.errors import Place
from scantling.evaluation.calculation import calculate
from scantling.rulebook.book import load_rulebook
from scantling.units import parse_unit
from support import ROOT

PAGE = (ROOT / "docs/validation/ship-motion.md").read_text(encoding="utf-8")
ROWS = [
    row
    for row in csv.DictReader((Path(__file__).parents[1] / "values.tsv").read_text().splitlines(), delimiter="\t")
    if row["target"].startswith("ship-motion/")
]

# MTMC Table 2: length, beam, GM, x, y, z in feet, then its four accelerations in ft/s^2.
TABLE_2 = {
    "Fast Sealift Ship": ((840.5, 105.5, 8.41, 317, 26.4, 21.45), (28.696, 8.66, 5.992, 58.307)),
    "Waterman": ((766, 105.5, 7.3, 380, 26.38, 30.52), (30.71, 9.445, 2.955, 61.34)),
    "C3-ST-14a": ((465, 78, 4.01, 175.5, 19.5, 37.8), (34.5, 19.893, -9.32, 73.62)),
    "Southern Cross": ((458, 68, 4.43, 172, 26, 32), (38.322, 19.06, -10.94, 75.24)),
    "Aide": ((470, 73, 3.4, 189, 30, 44), (38.45, 20.94, -12.3, 76.6)),
    "Mercury": ((640, 102, 7.06, 315, 25.5, 49), (37.64, 18.315, -9.805, 74.12)),
}
PARTICULARS = ("length", "beam", "metacentric_height")

# Length, beam and GM in feet. All but the Aide are invented.
SHIPS = {"patrol boat": (110, 21, 3), "frigate": (408, 45, 3.5), "Aide": (470, 73, 3.4), "carrier": (1040, 134, 10)}
LINEAR = [*ORDERS, *(f"{direction}_{order}" for order in ORDERS for direction in DIRECTIONS)]
ANGULAR = [f"angular_{order}" for order in ORDERS]
# The error of the numerical derivative, which matters where a closed form is exact.
ROUNDING = 1e-5


def value(name, **given):
    """In feet, seconds and radians."""
    book = load_rulebook()
    node = book.find(f"ship-motion/{name}")
    texts = {key: [str(text)] for key, text in given.items()}
    calculation = calculate(node, texts, book, Place("test"))
    assert calculation.verdict is None, calculation.notes
    return calculation.values[0] / (parse_unit("ft").size if str(node.unit).startswith(("ft", "g")) else 1)


def feet(names, numbers):
    return {name: f"{number} ft" for name, number in zip(names, numbers, strict=True)}


def ratios_to_exact(motion, point):
    """Each closed form over the exact peak."""
    roll, pitch, roll_period, pitch_period, heave, surge = motion
    given = feet("xyz", point) | {
        "roll_angle": f"{roll!r} rad",
        "pitch_angle": f"{pitch!r} rad",
        "roll_period": f"{roll_period} s",
        "pitch_period": f"{pitch_period} s",
        "heave_acceleration": f"{heave} ft/s^2",
        "surge_acceleration": f"{surge} ft/s^2",
    }
    exact = exact_peaks(point, *motion) | exact_angular_peaks(*motion[:4])
    return {name: value(name, **given) / peak for name, peak in exact.items() if peak > 1e-6}


@cache
def ratios_on_ships():
    names = ("roll_angle", "pitch_angle", "roll_period", "pitch_period", "heave_acceleration", "surge_acceleration")
    found = []
    for (length, beam, gm), sea_state in itertools.product(SHIPS.values(), (6, 8)):
        motion = [value(name, sea_state=sea_state, **feet(PARTICULARS, (length, beam, gm))) for name in names]
        masthead, bow, corner = (0, 0, 1.5 * beam), (length / 2, 0, beam / 4), (-length / 2, beam / 2, 1.5 * beam)
        found += [ratios_to_exact(motion, point) for point in (masthead, bow, corner)]
    return found


@pytest.mark.parametrize("row", ROWS, ids=lambda row: f"{row['target']} {row['source']}")
def test_a_published_value_holds_through_calc_and_stands_on_the_page(row, run):
    unit = ("--unit", row["unit"]) if row["unit"] else ()
    finished = run("calc", row["target"], *row["inputs"].split("; "), *unit, "--json")
    computed, printed, tolerance = finished.json["value"], float(row["expected"]), row["tolerance"]
    allowed = abs(printed) * float(tolerance[:-1]) / 100 if "%" in tolerance else float(tolerance)
    assert finished.status == 0
    assert computed == pytest.approx(printed, abs=allowed)
    assert not [each for each in finished.json["rests_on"] if "table (assumed)" in each]
    shown = f"{computed:.1f} {row['unit']}" if row["unit"] else f"{computed:.3f}"
    expected = f"{row['expected']} {row['unit']}".strip()
    assert f"| {row['source']} | `{row['target'].partition('/')[2]}` | {expected} | {shown} |" in PAGE


@pytest.mark.parametrize("ship", TABLE_2)
def test_the_accelerations_of_table_2_with_its_own_gravity(ship):
    sizes, printed = TABLE_2[ship]
    given = feet((*PARTICULARS, "x", "y", "z"), sizes) | {"sea_state": 8}
    for name in ("heave_acceleration", "surge_acceleration"):
        given[name] = f"{value(name, **given) * 32.15 / 32.174} ft/s^2"
    directions = ("transverse", "longitudinal", "upward", "downward")
    computed = [value(f"{each}_loading", g="32.15 ft/s^2", **given) for each in directions]
    assert computed == pytest.approx(printed, abs=0.02)


@pytest.mark.sweep
@pytest.mark.parametrize("name", LINEAR + ANGULAR)
def test_a_closed_form_is_never_below_the_exact_motion_and_the_page_says_how_far_above(name):
    ratios = [each[name] for each in ratios_on_ships()]
    assert min(ratios) >= 1 - ROUNDING
    low, high = math.floor(100 * (min(ratios) - 1 + ROUNDING)), math.ceil(100 * (max(ratios) - 1 - ROUNDING))
    assert f"| `{name}` | {low} % | {high} % |" in PAGE


@pytest.mark.sweep
@pytest.mark.parametrize("periods", [(1, 20), (5, 8), (6, 6), (15, 6), (60, 3)])
@pytest.mark.parametrize("degrees", [(45, 15), (45, 1), (3, 15)])
def test_the_closed_forms_hold_at_the_ends_of_their_range(degrees, periods):
    # Each formula is linear in the three distances, so a bound for each alone is a bound for any point.
    motion = (*map(math.radians, degrees), *periods, 0, 0)
    for point in ((100, 0, 0), (0, 100, 0), (0, 0, 100)):
        ratios = ratios_to_exact(motion, point)
        assert {name: ratio for name, ratio in ratios.items() if ratio < 1 - ROUNDING} == {}
