"""A sized design passes `check`, and `check` finds none that is lighter."""

import copy
import itertools
import json
from fractions import Fraction

import pytest
import yaml

import scantling
from scantling.inputs.spec.text_edits import rewritten
from support import CUTTER, OILER, ROOT, mapping_of

STEEL = 489.6 / 144  # lb a foot for each square inch


def catalogue():
    """Each section's area in square inches, read from the data files and not through the engine."""
    for file in sorted((ROOT / "rules" / "data").glob("*shapes.yaml")):
        for shelf in yaml.safe_load(file.read_text(encoding="utf-8")):
            inch = 25.4 if "(mm)" in shelf["columns"][-1] else 1
            flanges = {"flat-bar": 0, "tee": 1, "wide-flange": 2}[shelf["common"]["shape"]]
            rows = (dict(zip(shelf["columns"], row, strict=True)) for row in shelf["rows"])
            for name, cells in ((row["name"], row) for row in rows if row["name"] != "-"):
                of = {key.split()[0]: size / inch for key, size in cells.items() if key not in ("name", "-")}
                outstand = (of["flange_width"] - of["web_thickness"]) * of["flange_thickness"] if flanges else 0
                yield shelf.get("named", "{}").format(name), of["depth"] * of["web_thickness"] + flanges * outstand


@pytest.mark.sweep
def test_exhaustive_search_finds_no_lighter_deck(run, tmp_path):
    spec = mapping_of(OILER)
    (deck,) = spec["decks"]
    deck["spots"] = deck["spots"][::2]
    (tmp_path / "spec.yaml").write_text(json.dumps(spec))
    (sized,) = run("size", tmp_path / "spec.yaml", "--margin", "0.05", "--json").json["sized"]
    entries = yaml.safe_load((ROOT / "rules" / "dds-130-2" / "studies.yaml").read_text(encoding="utf-8"))
    plates = next(entry for entry in entries if "sizing" in entry)["vary"][0]["us"]
    areas = dict(catalogue())
    weights = {
        (plate, name): 12 * STEEL * (float(Fraction(plate.split()[0])) + area / 30 + areas["W16x36 I-T"] / 120)
        for plate, (name, area) in itertools.product(plates, areas.items())
    }
    assert len(weights) == sized["designs"]
    lighter = [design for design, weight in weights.items() if weight <= sized["passing"][-1]["weight"] + 1e-6]
    spec["decks"] = [
        deck
        | {"name": f"{number}", "plate": {"thickness": plate, "material": "OS"}}
        | {"stiffener": deck["stiffener"] | {"section": section}}
        for number, (plate, section) in enumerate(lighter)
    ]
    refused = {
        int(check.subject)
        for check in scantling.check(spec).checks
        if check.verdict != "not-applicable" and (check.verdict != "pass" or check.margin < 0.05)
    }
    passing = sorted((design for number, design in enumerate(lighter) if number not in refused), key=weights.get)
    assert [tuple(design["sizes"].values()) for design in sized["passing"]] == passing[:5]
    assert [design["weight"] for design in sized["passing"]] == pytest.approx([weights[each] for each in passing[:5]])
    assert sized["passing"][0]["weight_added"] == pytest.approx(weights[passing[0]] - weights["3/4 in", "W12x30 I-T"])


@pytest.mark.sweep
def test_the_written_spec_passes_check_and_keeps_its_comments(run, tmp_path):
    finished = run("size", CUTTER, "--vary", "spacing", "-o", tmp_path / "new.yaml")
    assert (finished.status, "Runner-up" in finished.out) == (0, True)
    assert run("check", tmp_path / "new.yaml").status == 0
    old, new = (path.read_text(encoding="utf-8").splitlines() for path in (CUTTER, tmp_path / "new.yaml"))
    changed = {line.split(":")[0].strip() for before, line in zip(old, new, strict=True) if line != before}
    assert {"section"} <= changed <= {"plate", "section", "spacing"}


@pytest.mark.sweep
def test_a_beam_that_stands_in_the_way_is_sized_too_unless_it_is_kept(run, tmp_path):
    (spec := tmp_path / "spec.yaml").write_text(OILER.read_text(encoding="utf-8").replace("[CH-46]", "[CH-46, CH-53E]"))
    kept = run("size", spec, "--keep", "beam")
    assert (kept.status, "- V-beam-bending" in kept.out) == (1, True)
    assert "No design passes with the spec's beam" in run("size", spec, "-o", tmp_path / "new.yaml").out
    assert scantling.check(tmp_path / "new.yaml").verdict == "pass"


def test_sized_hydrofoil_panels_pass_check(run, tmp_path):
    panels = ROOT / "specs" / "hydrofoil-panels.yaml"
    assert run("check", panels).status == 1
    assert run("size", panels, "-o", tmp_path / "new.yaml").status == 0
    assert run("check", tmp_path / "new.yaml").status == 0


@pytest.fixture
def size(run, tmp_path, farm, tanks):
    def size(*options):
        (tmp_path / "farm.yaml").write_text(json.dumps(farm))
        return run("size", tmp_path / "farm.yaml", "--rules", tanks, *options)

    return size


@pytest.mark.parametrize(("margin", "wall"), [("0", "12 mm"), ("0.2", "12 mm"), ("0.21", "16 mm")])
def test_the_least_margin(size, margin, wall):
    assert size("--margin", margin, "--json").json["sized"][0]["passing"][0]["sizes"] == {"wall": wall}


def test_a_gauge_reading_does_not_follow_a_part_that_is_renewed(size, farm, tanks, tmp_path):
    farm["tanks"][0]["gauged_wall"] = "19 mm"
    assert "wall 12 mm" in size("-o", tmp_path / "new.yaml").out
    assert scantling.check(tmp_path / "new.yaml", rules=tanks).least.margin == pytest.approx(0.2)


@pytest.mark.parametrize(
    ("change", "status", "cause"),
    [
        (
            {"liquids": ["Mercury"], "strength": "126 MPa"},
            1,
            "hoop Hoop stress has a margin of -0.25 at best, with 30 mm (Mercury, test)",
        ),
        ({"nozzles": [{"bore": "500 mm"}]}, 1, "bore Nozzle size has a margin of -0.50 whatever the sizes"),
        ({"strength": None}, 3, "hoop Hoop stress needs tanks.strength"),
    ],
)
def test_if_nothing_passes_the_criterion_in_the_way_is_named(size, farm, tmp_path, change, status, cause):
    farm["tanks"][0] = {key: value for key, value in (farm["tanks"][0] | change).items() if value}
    finished = size("-o", tmp_path / "new.yaml")
    assert (finished.status, cause in finished.out, (tmp_path / "new.yaml").exists()) == (status, True, False)


@pytest.mark.parametrize(
    "options", [("--margin", "-0.1"), ("--margin", "nan"), ("--vary", "wal"), ("--keep", "wall"), ("--subject", "B")]
)
def test_bad_options_are_refused(size, options):
    assert (size(*options).status, size(*options).out) == (2, "")


def test_a_failing_check_says_what_would_be_enough(run, farm, tanks):
    assert scantling.check(farm, rules=tanks).studies == ()
    farm["tanks"][0]["wall"] = "7 mm"
    (table,) = scantling.check(farm, rules=tanks).studies
    assert list(table.texts()) == [("A", "wall 12 mm", "+0.20")]
    # The cutter's plate must be at least 10.08 mm.
    assert "plate 11 mm and stiffener" in run("check", CUTTER).out


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("a:\n- p: {t: 1 in, m: x}  # note\n", "a:\n- p: {t: 9 mm, m: x}  # note\n"),
        ("a:\n- p: {t: 1 in, gauged_t: 2 in}\n", "a:\n- p: {t: 9 mm}\n"),
        ("a:\n- p: {gauged_t: 2 in, t: 1 in}\n", "a:\n- p: {t: 9 mm}\n"),
        ("a:\n- p:\n    gauged_t: 2 in\n    t:\n      value: 1 in\n  # ½\n", "a:\n- p:\n    t: 9 mm\n  # ½\n"),
        ('# ½\r\na:\r\n- p: {t: 3/4"}\r\n', "# ½\r\na:\r\n- p: {t: 9 mm}\r\n"),
    ],
)
def test_rewriting_keeps_the_layout(text, expected):
    assert rewritten(text, {("a", 0, "p", "t"): "9 mm"}) == expected


@pytest.mark.parametrize("position", [0, 1, 2])
def test_rewriting_one_item_never_alters_another_that_shares_its_text(position):
    text = "a:\n- &first {p: &plate {t: 1 in}}\n- {p: *plate}\n- {<<: *first}\n"
    expected = {"a": [copy.deepcopy({"p": {"t": "1 in"}}) for _ in range(3)]}
    expected["a"][position]["p"]["t"] = "9 mm"
    assert yaml.safe_load(rewritten(text, {("a", position, "p", "t"): "9 mm"})) == expected
