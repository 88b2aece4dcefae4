"""The library against a second transcription of Appendices A and B. An empty cell is not legible on the sheet."""

import csv
import math
from pathlib import Path

import pytest

from scantling.inputs.spec.catalogue import Catalogue, pack_entries
from scantling.inputs.spec.library import Library
from scantling.inputs.spec.value_tree import value_at
from scantling.rulebook.book import load_rulebook

SHEETS = list(csv.DictReader((Path(__file__).parent / "aircraft.tsv").read_text().splitlines(), delimiter="\t"))
KIP, INCH, SQUARE_FOOT = 4448.2216152605, 0.0254, 0.3048**2
FIELDS = {
    "W_M": ("maximum_weight", KIP),
    "W_P": ("parking_weight", KIP),
    "Z_G": ("cg_height", INCH),
    "X_G": ("cg_offset", INCH),
    "Z_T": ("tiedown.height", INCH),
    "Y_T": ("tiedown.offset", INCH),
    "Omega": ("tiedown.angle", math.pi / 180),
    "r": ("wheelbase", INCH),
    "s": ("track", INCH),
    **{f"a_s {state}": (f"{state}.sail_area", SQUARE_FOOT) for state in ("unfolded", "folded")},
    **{f"Z_P {state}": (f"{state}.pressure_height", INCH) for state in ("unfolded", "folded")},
    **{f"R {gear}": (f"{gear}_gear.landing_load", KIP) for gear in ("main", "auxiliary")},
    **{f"P_b {gear}": (f"{gear}_gear.bottoming_load", KIP) for gear in ("main", "auxiliary")},
}
LIBRARY = Library(Catalogue(load_rulebook().schema))
each_sheet = pytest.mark.parametrize("sheet", SHEETS, ids=lambda sheet: sheet["name"])


def datum(name, path):
    return value_at(LIBRARY.find("aircraft", name), path.split("."))


def test_the_library_holds_these_aircraft_and_no_others():
    entries = pack_entries(load_rulebook().schema, "aircraft")
    assert sorted(entry.name for entry in entries) == sorted(sheet["name"] for sheet in SHEETS)


@each_sheet
def test_a_legible_figure_is_as_printed_and_any_other_says_that_it_is_not(sheet):
    for heading, (path, size) in FIELDS.items():
        found = datum(sheet["name"], path)
        if sheet[heading]:
            assert (found.value / size, found.note) == (pytest.approx(float(sheet[heading])), None), path
        else:
            assert found is None or found.note.reason, path


@each_sheet
def test_dual_wheels_take_the_sheets_spacing(sheet):
    found = [datum(sheet["name"], f"{gear}_gear.wheel_spacing") for gear in ("main", "auxiliary")]
    assert {round(each.value / INCH, 6) for each in found if each} == ({float(sheet["b'"])} if sheet["b'"] else set())


@each_sheet
def test_each_aircraft_records_its_sheets_weights_and_landing_loads(sheet):
    paths = {f"R {gear}": f"{gear}_gear.data_sheet.landing_load" for gear in ("main", "auxiliary")}
    paths |= {"W_M": "data_sheet.maximum", "W_P": "data_sheet.parking"}
    for heading, path in paths.items():
        assert datum(sheet["name"], path).value / KIP == pytest.approx(float(sheet[heading])), path


@pytest.mark.parametrize(
    ("names", "gear", "rows"),
    [
        (["UH-2", "SH-2", "notional-A"], "main", [3.2, 5.3, 4.3, 10.5, 8.5, 5.3]),
        (["UH-2", "SH-2", "notional-A"], "auxiliary", [1.2, 6.7, 4.7, 9.0, 9.7, 5.7]),
        (["H-3"], "main", [4.7, 9.6, 5.2, 10.0, 15.0, 7.4]),
        (["H-3"], "auxiliary", [1.7, 7.6, 4.9, 5.0, 13.0, 7.8]),
        (["CH-46", "notional-B"], "main", [3.9, 7.2, 4.2, 10.0, 10.5, 5.3]),
        (["CH-46", "notional-B"], "auxiliary", [3.9, 7.2, 4.2, 10.0, 10.5, 5.3]),
    ],
)
def test_the_legible_footprint_tables(names, gear, rows):
    cells = [(row, *cell) for row in ("light", "heavy") for cell in (("load", KIP), ("length", INCH), ("width", INCH))]
    for name in names:
        found = [datum(name, f"{gear}_gear.footprint.{row}.{key}").value / size for row, key, size in cells]
        assert found == pytest.approx(rows)
