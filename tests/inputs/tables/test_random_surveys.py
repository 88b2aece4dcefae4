"""A survey in any layout and format gives the rows of its plain twin. With anything in it unread, it gives no pass."""

import random
from itertools import groupby, product

import pytest
from hypothesis import HealthCheck, Phase, given, seed, settings
from hypothesis import strategies as st

import scantling
from survey_support import Page, as_csv, with_openpyxl, with_xlsxwriter

ORIGINAL = 19.0
WRITERS = {
    "a.xlsx": with_xlsxwriter,
    "b.xlsx": with_openpyxl,
    "c.csv": as_csv,
    "d.csv": lambda pages, path: as_csv(pages, path, ";", "cp1252"),
    "e.txt": lambda pages, path: as_csv(pages, path, "\t", "utf-16"),
}
NAMES = ["Name", "Location", "Plate No.", "Plate No. or letter", "Position", "ID", "Plate", "Messstelle"]
ORIGINALS = ["Original thickness", "Org. Thk.", "As built", "Nominal", "ORIG THK", "As-built thickness"]
GAUGED = ["Gauged", "Gauged thk.", "Measured", "UT reading", "Actual thickness", "GAUGED THICKNESS"]
LOSSES = ["Diminution", "Loss", "Wastage", "Dim."]
SPOTS = [[""], ["Fwd", "Aft"], ["Forward reading", "Aft reading"], ["Point 1", "Point 2", "Point 3"]]
SIDES = [("P", "S"), ("Port", "Starboard"), ("Port", "Stbd"), ("PS", "SB")]
TITLES = [["Thickness measurement report"], ["Ship's name:", "Invented"], ["Date: 2026-03-04"], [], ["Report no.", 114]]
FOOTERS = [["Operator's signature:"], ["Surveyor", "A. N. Other"], ["End of file: 3 readings"], ["Page 1 of 1"]]
EXTRAS = {"Remarks": ["sound", "pitted, recoat", ""], "Date": ["2026-03-04"], "Frames": ["0-6", "6-12"]}


class Invented:
    """`least` has the governing reading of each plate, on each side, in millimetres."""

    def __init__(self, chance):
        self.chance, self.brackets = chance, chance.choice(["({})", "[{}]", "{}"])
        self.plates = [f"{chance.choice('ABC')}{n}" for n in range(1, chance.randint(2, 6))]
        self.spots, self.sides = chance.choice(SPOTS), chance.choice([("",), ("port", "starboard")])
        self.read = {key: chance.randint(115, 190) / 10 for key in product(self.plates, self.sides, self.spots)}
        self.least = {
            f"{plate} {side}".strip(): min(self.read[plate, side, spot] for spot in self.spots)
            for plate, side in product(self.plates, self.sides)
        }

    def pages(self):
        chance = self.chance
        cover = [Page("Cover", [["Thickness measurements"], [], ["Ship", "Invented"], ["Length (m)", 84.5]])]
        apart = len(self.sides) > 1 and chance.random() < 0.4
        groups = [((side,), side.capitalize()) for side in self.sides] if apart else [(self.sides, "Readings")]
        return cover * chance.randint(0, 1) + [self._page(sides, name) for sides, name in groups]

    def _page(self, sides, name):
        chance = self.chance
        page, columns = Page(name), self._columns(sides)
        margin, form = chance.randint(0, 1), chance.choice(["one row", "merged", "stacked"])
        cut = chance.randint(1, len(self.plates))
        page.rows += chance.sample(TITLES, chance.randint(0, 3))
        for plates in filter(None, (self.plates[:cut], self.plates[cut:])):
            self._headings(page, [layers for layers, _ in columns], form, margin)
            page.rows += [[""] * margin + [cell(plate) for _, cell in columns] for plate in plates]
            page.rows += [[]] * chance.randint(0, 1)
        if chance.random() < 0.3:
            numbers = ([cell(plate) for plate in self.plates] for _, cell in columns[1:])
            means = [round(sum(each) / len(each), 2) if isinstance(each[0], float) else "" for each in numbers]
            page.rows.append([""] * margin + ["Average", *means])
        page.rows += chance.sample(FOOTERS, chance.randint(0, 2))
        return page

    def _columns(self, sides):
        """Each column's headings from the top down, and its cell for a plate."""
        chance = self.chance
        spelt = dict(zip(("port", "starboard"), chance.choice(SIDES), strict=True)) if len(sides) > 1 else {}
        kinds = {
            "gauged": (chance.choice(GAUGED), "mm", lambda read: read),
            "loss": (chance.choice(LOSSES), "mm", lambda read: round(ORIGINAL - read, 1)),
            "share": (chance.choice(LOSSES), "%", lambda read: round(100 * (1 - read / ORIGINAL), 1)),
        }
        chosen = chance.choice([["gauged"], ["loss"], ["gauged", "loss"], ["gauged", "share"], list(kinds)])
        columns = [([chance.choice(NAMES)], str), ([chance.choice(ORIGINALS), "mm"], lambda _: ORIGINAL)]
        for spot, kind, side in product(self.spots, chosen, sides):
            heading, unit, of = kinds[kind]
            layers = list(filter(None, (spot, heading, spelt.get(side), unit)))
            columns.append((layers, lambda plate, of=of, key=(side, spot): of(self.read[plate, *key])))
        for heading in chance.sample(sorted(EXTRAS), chance.randint(0, 2)):
            cells = {plate: chance.choice(EXTRAS[heading]) for plate in self.plates}
            columns.insert(chance.choice([1, len(columns)]), ([heading], cells.get))
        return columns

    def _headings(self, page, columns, form, margin):
        if form == "one row":
            words = (
                [self.brackets.format(each) if each in ("mm", "%") else each for each in layers] for layers in columns
            )
            page.rows.append([""] * margin + [" ".join(each) for each in words])
            return
        depth, top = max(map(len, columns)), len(page.rows)
        rows = [[""] * (margin + len(columns)) for _ in range(depth)]
        for level in range(depth):
            for above, run in groupby(enumerate(columns, start=margin), key=lambda each: each[1][: level + 1]):
                first, *rest = (position for position, _ in run)
                if len(above) > level:
                    rows[level][first] = above[-1]
                    bottom = depth - 1 if len(columns[first - margin]) == level + 1 else level
                    if form == "merged" and (rest or bottom > level):
                        page.merges.append((top + level, first, top + bottom, first + len(rest)))
        page.rows += rows


def results(audit):
    return {row.name: (row.verdict, round(row.margin or 0, 9), round(row.wastage[0].gauged, 9)) for row in audit.rows()}


def of_the_plain_twin(survey, spec, folder):
    lines = (f"{name},{ORIGINAL},{least}\n" for name, least in survey.least.items())
    (twin := folder / "twin.csv").write_text("Name,Plate thickness (mm),Gauged thickness (mm)\n" + "".join(lines))
    return results(scantling.audit(spec, twin))


def seeded(examples):
    checks = [HealthCheck.too_slow, HealthCheck.function_scoped_fixture]
    # A true random cannot be shrunk.
    phases = [Phase.generate]
    chosen = settings(max_examples=examples, deadline=None, database=None, phases=phases, suppress_health_check=checks)
    return lambda test: seed(12)(chosen(test))


@pytest.mark.sweep
@seeded(50)
@given(st.randoms(use_true_random=True), st.sampled_from(sorted(WRITERS)))
def test_any_layout_gives_the_rows_of_the_plain_twin(stout, tmp_path, chance, name):
    survey = Invented(chance)
    audit = scantling.audit(stout, WRITERS[name](survey.pages(), tmp_path / name))
    assert results(audit) == of_the_plain_twin(survey, stout, tmp_path)
    assert audit.warnings == ()


@pytest.mark.sweep
@seeded(80)
@given(st.randoms(use_true_random=True), st.sampled_from(sorted(WRITERS)))
def test_whatever_is_done_to_a_failing_surveys_words_it_does_not_pass(stout, tmp_path, chance, name):
    survey = Invented(chance)
    survey.read = dict.fromkeys(survey.read, 18.5) | {chance.choice(sorted(survey.read)): 9.0}
    pages = survey.pages()
    cells = [(row, n) for page in pages for row in page.rows for n, cell in enumerate(row) if isinstance(cell, str)]
    strange = chance.choice(["Dicke", "Espesor medido", "Épaisseur", "", "Wert", "x", "Bb"])
    spoilt = chance.choice([row[n] for row, n in cells if row[n]])
    for page in pages:
        page.rows = [[strange if cell == spoilt else cell for cell in row] for row in page.rows]
    try:
        verdict = scantling.audit(stout, WRITERS[name](pages, tmp_path / name)).verdict
    except scantling.InputError:
        verdict = "refused"
    assert verdict != "pass"


@pytest.mark.sweep
@pytest.mark.parametrize("kind", ["ods", "fods", "xls", "xlsx"])
def test_libreoffices_formats_give_the_rows_of_the_plain_twin(stout, tmp_path, saved_by_libreoffice, kind):
    surveys = [Invented(random.Random(f"{kind}{number}")) for number in range(8)]
    paths = [with_xlsxwriter(survey.pages(), tmp_path / f"{n}.xlsx") for n, survey in enumerate(surveys)]
    for survey, path in zip(surveys, saved_by_libreoffice(paths, kind), strict=True):
        assert results(scantling.audit(stout, path)) == of_the_plain_twin(survey, stout, tmp_path)
