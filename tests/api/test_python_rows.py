"""An audit of dicts or of a data frame is that of the same table in a file."""

import csv
import datetime
import io
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pandas as pd
import pytest

import scantling
from support import OILER, SPECS, SURVEY, mapping_of

GAUGED = "Gauged thickness (in)"


def margins(audit):
    return [(check.subject, check.rule, check.verdict, check.margin) for check in audit.checks]


def gauged(table):
    return {row.name: row.wastage[0].gauged for row in scantling.audit(OILER, table).rows() if row.wastage}


@pytest.mark.parametrize(
    "form",
    [
        lambda frame: frame,
        lambda frame: frame.set_index("Name"),
        lambda frame: frame.set_index("Name", drop=False),
        lambda frame: frame.set_index("Name").rename_axis(None),
        lambda frame: frame.set_index(["Name", "Deck"]),
        lambda frame: frame.convert_dtypes(),
        lambda frame: frame.astype({GAUGED: "float32", "Primary stress (ksi)": "Float32", "Area": "category"}),
        lambda frame: frame.to_dict("records"),
        lambda frame: frame.to_dict("list"),
        lambda frame: (row for _, row in frame.iterrows()),
        lambda _: csv.DictReader(io.StringIO(SURVEY.read_text())),
        lambda _: pd.read_csv(SURVEY, header=None),
    ],
)
def test_each_form_gives_the_files_results(form, survey):
    audit = scantling.audit(OILER, table=form(pd.read_csv(SURVEY)))
    assert (margins(audit), audit.warnings) == (margins(survey), ())


def test_headings_in_several_rows():
    columns = pd.MultiIndex.from_tuples([("Plate", "As built", "in"), ("Plate", "Gauged", "in")])
    frame = pd.DataFrame([[0.75, 0.7], [0.5, 0.45]], pd.Index(["A", "B"], name="Name"), columns)
    assert gauged(frame) == pytest.approx({"A": 0.7, "B": 0.45})


def test_a_row_may_be_written_as_the_spec_writes_it():
    row = {"name": "A", "plate": {"thickness": "3/8 in"}, "aircraft": ["CH-46", "H-3"]}
    audit = scantling.audit(OILER, [row])
    assert (audit.verdict, audit.warnings) == ("fail", ())
    assert {check.case.get("aircraft") for check in audit.all_checks()} >= {"CH-46", "H-3"}


def test_a_number_is_never_read_by_the_decimal_sign_of_the_text_around_it():
    numbers = [1.125, np.float64(1.125), np.float32(1.125), Decimal("1.125"), Fraction(9, 8), np.array(1.125)]
    rows = [{"Name": f"R{n}", GAUGED: each} for n, each in enumerate([*numbers, "0,75"])]
    found = gauged([row | {"Plate thickness (in)": np.int64(2)} for row in rows])
    assert found == pytest.approx({f"R{n}": 1.125 for n in range(len(numbers))} | {"R6": 0.75})


@pytest.mark.sweep
@pytest.mark.parametrize("nothing", [None, np.nan, np.float32("nan"), pd.NA, pd.NaT, np.datetime64("NaT"), ""])
def test_a_missing_value_is_an_empty_cell_and_earns_no_pass(nothing):
    audit = scantling.audit(OILER, [{"Name": "A", GAUGED: 0.75}, {"Name": "B", GAUGED: nothing}, {"Name": "C"}])
    assert {check.subject for check in audit.checks if check.verdict != "pass"} == {"B", "C"}
    assert (audit.verdict, audit.warnings) == ("incomplete", ())


@pytest.mark.sweep
@pytest.mark.parametrize("bad", ["thick", np.inf, -0.5, True, datetime.date(2024, 3, 4), pd.Timestamp(0), 10**400, 1j])
def test_a_bad_cell_is_named_by_its_line_and_column(bad):
    audit = scantling.audit(OILER, [{"Name": "A", GAUGED: 0.75}, {"Name": "B", GAUGED: bad}])
    assert {check.subject for check in audit.checks if check.verdict != "pass"} == {"B"}
    assert str(audit.warnings[0]).startswith(f"<table>:3: {GAUGED}: ")


def test_a_column_of_dates_is_no_fault_and_one_of_unknown_numbers_is():
    frame = pd.DataFrame({"Name": ["A", "B"], GAUGED: [0.75, 0.75], "Date": pd.to_datetime(["2024-03-04", None])})
    assert scantling.audit(OILER, frame).verdict == "pass"
    assert scantling.audit(OILER, frame.assign(Dicke=[0.31, 0.32])).verdict == "incomplete"


@pytest.mark.parametrize(
    ("table", "cause"),
    [
        ([], "has no rows"),
        (pd.DataFrame(columns=["Name"]), "has no rows"),
        (None, "a list of dicts or a DataFrame, not this NoneType"),
        ({"Name": "A", GAUGED: 0.7}, "a list of dicts or a DataFrame, not this dict"),
        ([{"Name": "A"}, ("B", 0.7)], "<table>:3: a row is a dict"),
        ({"Name": ["A", "B"], GAUGED: [0.7]}, "has 1 values, and another 2"),
        (({str(n): 1} for n in range(10**9)), "limit of 500 columns"),
    ],
)
def test_what_is_no_table_is_refused(table, cause):
    with pytest.raises(scantling.InputError, match=cause):
        scantling.audit(OILER, table)


@pytest.mark.sweep
def test_its_report_can_be_verified(tmp_path):
    frame = pd.DataFrame({"Name": ["Spant 9, Bb. ü", "B"], GAUGED: [0.7, np.nan], "Date": pd.Timestamp(0)})
    scantling.audit(OILER, frame).write_pdf(tmp_path / "audit.pdf", "certificate")
    found = scantling.verify((tmp_path / "audit.pdf").read_bytes())
    assert (found.reproduced, found.differences) == (True, ())


def test_a_gap_in_the_only_column_is_a_row_that_earns_no_pass():
    audit = scantling.audit(OILER, {"Gauged thickness (in)": [0.7, None, 0.72]})
    assert sorted(row.verdict for row in audit.rows()) == ["incomplete", "pass", "pass"]


def test_an_audit_says_which_of_the_specs_criteria_it_does_not_judge():
    spec = mapping_of(OILER) | {key: mapping_of(SPECS / "hydrofoil-panels.yaml")[key] for key in ("panels",)}
    audit = scantling.audit(spec, [{"Deck": "Main deck", "Gauged plate thickness (in)": 0.7}])
    assert any("does not depend on these rows" in note.title for note in audit.worst.left_out)
