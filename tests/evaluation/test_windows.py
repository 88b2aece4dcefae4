"""A spec that is judged in many runs gets the result that it gets in one."""

import random
from collections import Counter

import openpyxl
import pytest

import scantling
from scantling.evaluation import batch_cases, windows
from scantling.output.json.result import result_json
from support import OILER, SPECS, mapping_of, write_pack

# What a spec of many runs gives only in part, or not at all.
SHORTENED = ("tables", "studies", "doubts", "warnings")


def many_spots(seed):
    chance = random.Random(seed)
    spec = mapping_of(OILER)
    (deck,) = spec["decks"]

    def spot(number):
        place = {key: f"{chance.choice([0, most / 2, most])} ft" for key, most in (("x", 400), ("y", 30), ("z", 40))}
        stress = {"primary_stress": f"{chance.choice([0, 8])} ksi"} if chance.random() < 0.9 else {}
        return (
            {"name": f"{chance.choice('ABC')}{number}", "area": chance.choice(["flight-deck", "hangar"])}
            | place
            | stress
        )

    spec["decks"] = [
        deck
        | {
            "name": f"Deck {number}",
            "plate": {"thickness": f"{chance.choice([0.3, 0.5, 0.75])} in", "material": "OS"},
            "aircraft": ["CH-46", "SH-2", "SH-60B"][: 3 - number],
            "spots": [spot(each) for each in range(4 - number)],
        }
        for number in range(2)
    ]
    spec["given"] = [{"quantity": "dual_patch_plate_factor", "value": "1", "source": "Invented"}]
    return spec


def whole_and_cut(monkeypatch, most, spec, **options):
    whole = scantling.check(spec, **options)
    monkeypatch.setattr(windows, "MAX_CASES_IN_A_RUN", most)
    cut = scantling.check(spec, **options)
    assert "every case was checked" in cut.warnings[-1].message
    return whole, cut


def substance(result):
    found = {key: value for key, value in result_json(result).items() if key not in SHORTENED}
    return found | {key: sorted(map(str, found[key])) for key in ("rests_on", "left_out")}


@pytest.mark.parametrize(
    ("seed", "most", "rules"), [(1, 40, ["T-4", "V-beam-bending"]), pytest.param(2, 60, [], marks=pytest.mark.sweep)]
)
def test_decks_cut_by_deck_spot_and_aircraft(monkeypatch, seed, most, rules):
    whole, cut = whole_and_cut(monkeypatch, most, many_spots(seed) | {"scope": {"rules": rules}})
    assert substance(cut) == substance(whole)
    assert cut.working(cut.least) == whole.working(whole.least)
    assert Counter(map(repr, cut.all_checks({"dds-130-2/T-4"}))) == Counter(
        map(repr, whole.all_checks({"dds-130-2/T-4"}))
    )


def test_the_tables_hold_true_rows_of_the_governing_items_and_no_envelope_of_a_part(monkeypatch):
    whole, cut = whole_and_cut(monkeypatch, 100, many_spots(1) | {"scope": {"rules": ["T-4"]}})
    rows = {table.key: table.rows for table in whole.tables}
    assert all(row in rows[table.key] for table in cut.tables for row in table.rows)
    (loads,) = (table for table in cut.tables if table.key == "dds-130-2/parking-loads")
    assert (cut.least.subject, cut.least.case["spot"]) in {(row.subject, row.case["spot"]) for row in loads.rows}
    assert "dds-130-2/beam-envelopes" in rows.keys() - {table.key for table in cut.tables}


def test_the_workbook_says_what_is_shortened_and_the_capability_is_still_given(monkeypatch, tmp_path):
    whole, cut = whole_and_cut(monkeypatch, 20, mapping_of(OILER) | {"scope": {"rules": ["T-4"]}})
    assert scantling.capability(cut).tables == scantling.capability(whole).tables
    cut.write_xlsx(tmp_path / "cut.xlsx")
    assert ("Warning", cut.warnings[-1].message) in openpyxl.load_workbook(tmp_path / "cut.xlsx")["Summary"].values


@pytest.mark.parametrize("name", [pytest.param("hydrofoil-panels", marks=pytest.mark.sweep), "sealift-cargo"])
def test_other_packs(monkeypatch, name):
    whole, cut = whole_and_cut(monkeypatch, 2, SPECS / f"{name}.yaml")
    assert substance(cut) == substance(whole)


SHELF = """
- input: shelves
  axis: shelf
  fields:
    load: {unit: kN}
- quantity: total
  title: Total load
  unit: kN
  inputs: {P: shelf.load}
  formula: P
  sum_over: [shelf]
- criterion: own
  title: One shelf
  subject: shelf
  inputs: {P: shelf.load}
  require: P <= 10 kN
- criterion: share
  title: Share of the whole
  subject: shelf
  inputs: {P: shelf.load, W: total}
  require: P <= W / 2
"""


def test_a_list_is_not_cut_for_a_criterion_that_sums_over_it(without_standards, monkeypatch, tmp_path):
    spec = {"format": 1, "units": "si", "shelves": [{"name": f"S{n}", "load": f"{n} kN"} for n in (1, 2, 3, 4)]}
    _, cut = whole_and_cut(monkeypatch, 1, spec, rules=write_pack(tmp_path, SHELF))
    margins = [check.margin for check in cut.checks if check.id == "share"]
    assert margins == pytest.approx([5 / n - 1 for n in (1, 2, 3, 4)])


def test_a_message_keeps_the_specs_units_in_every_run(without_standards, monkeypatch, tmp_path):
    warned = "  require: P <= 10 kN\n  warnings: [{when: P > 1 kN, message: 'It bears {P}'}]\n"
    pack = write_pack(tmp_path, SHELF.replace("  require: P <= 10 kN\n", warned))
    spec = {"format": 1, "units": "si", "shelves": [{"name": f"S{n}", "load": f"{n} kN"} for n in (1, 2)]}
    _, cut = whole_and_cut(monkeypatch, 1, spec, rules=pack)
    assert [note.title for check in cut.checks for note in check.warnings] == ["It bears 2 kN"]


def test_a_study_refuses_an_item_that_no_run_can_hold(monkeypatch):
    monkeypatch.setattr(batch_cases, "MAX_CASES_OF_AN_ITEM", 10)
    with pytest.raises(scantling.InputError, match=r"one deck has \d+ cases.*limit of 10"):
        scantling.audit(OILER, SPECS / "oiler-survey.csv")
