"""Specs as engineers write them, and as they get them wrong."""

import copy
import random

import pytest

import scantling
from support import CUTTER, OILER, mapping_of, one

TEXT = OILER.read_text(encoding="utf-8")


@pytest.fixture
def altered(tmp_path):
    def altered(*changes, text=TEXT):
        for old, new in zip(changes[::2], changes[1::2], strict=True):
            assert old in text
            text = text.replace(old, new, 1)
        path = tmp_path / "spec.yaml"
        path.write_text(text, encoding="utf-8")
        return path

    return altered


def margins(spec):
    return {(check.id, check.verdict): check.margin or 0 for check in scantling.check(spec).checks}


def line_of(text):
    return TEXT[: TEXT.index(text)].count("\n") + 1


@pytest.mark.parametrize(
    ("old", "new"),
    [
        *(("0.75 in", each) for each in ("3/4 in", '3/4"', "¾ in", ".75in", "19.05 mm", "30.6#", "30.6 lb plate")),
        *(("12 x 6.5 x 30 I-T", each) for each in ('12" x 6½" x 30 I-T', "12x6.5x30# I/T", "W12x30 I-T")),
        ("span: 10 ft", "span: 10'-0\""),
        ("span: 10 ft", 'span: "3,048 mm"'),
        ("spans: 15", "spans: 1.5e1"),
        ("low-speed", "Low Speed"),
        ("strength_deck: true", "strength_deck: Yes"),
    ],
)
def test_another_way_of_writing_a_value_gives_the_same_result(altered, old, new):
    assert margins(altered(old, new)) == pytest.approx(margins(OILER))


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
def test_encodings_and_windows_line_ends(tmp_path, encoding):
    path = tmp_path / "spec.yaml"
    path.write_bytes(TEXT.replace("0.75 in", "¾ in").replace("\n", "\r\n").encode(encoding))
    assert margins(path) == pytest.approx(margins(OILER))


def test_a_limit_is_met_in_the_same_place_in_any_unit(altered):
    for thickness in ("1 in", "25.4 mm"):
        assert one(scantling.check(altered("0.75 in", thickness)).checks, "T-4").verdict == "out-of-range"


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("0.75 in", "0.75", "needs a unit, as in '0.75 in'"),
        ("0.75 in", "in", "write it as in '2.5 in'"),
        ("0.75 in", "<5 mm", "not a number"),
        ("0.75 in", "nan", "not a number"),
        ("0.75 in", "true", "not a number"),
        ("0.75 in", "5 ksi", "wrong kind of unit"),
        ("0.75 in", "0 in", "must be above 0"),
        ("0.75 in", "-1 in", "must be above 0"),
        ("0.75 in", "[1 in]", "single value"),
        ("0.75 in, material: OS", "30.6#, material: 5456 plate", "only steel plate"),
        ("spans: 15", "spans: 1.5", "whole number"),
        ("span: 10 ft", "span: 3,048 mm", 'quote it: "3,048 mm"'),
        ("span: 10 ft", "span: 10 ft, span: 9 ft", "'span' is repeated; it is also on line"),
        ("framing:", "framming:", "unknown key 'framming'; did you mean 'framing'?"),
        ("decks:", "deks:", "did you mean 'decks'?"),
        ("units: us", "units: imperial", "'us' or 'si'"),
        ("format: 1", "format: 2", "format"),
        ("material: OS}", "material: HY-90}", "unknown material 'HY-90'"),
        ("12 x 6.5 x 30 I-T", "12 x 4 x 30 I-T", "its flange width is"),
        ("aircraft: [CH-46]", "aircraft: []", "is empty"),
        ("aircraft: [CH-46]", "aircraft: [CH-46, CH-46]", "is repeated"),
        ("name: Hangar", "name: Extreme aft", "is repeated"),
        ("main_gear: {wheel_spacing: 12.5 in}", "cg_offset: 400 in", "centre of gravity is outside the gears"),
        ("main_gear: {wheel_spacing: 12.5 in}", "parking_weight: 9 tons", "long ton, short ton or tonne"),
        (
            "12 x 6.5 x 30 I-T",
            "{shape: tee, depth: 9 in, web_thickness: 3 in, flange_width: 2 in, flange_thickness: 1 in}",
            "the web is thicker than the flange is wide",
        ),
        ("    framing", "\tframing", "not tabs"),
        ("Fleet Oiler", "!!python/name:os.system x", "tags are not allowed"),
    ],
)
def test_a_fault_gets_its_file_line_and_cause(altered, run, old, new, cause):
    path = altered(old, new)
    finished = run("check", path)
    assert (finished.status, finished.out) == (2, "")
    assert f"{path}:{line_of(old)}: " in finished.err
    assert cause in finished.err


def test_every_fault_is_reported_at_once(altered, run):
    faults = ("units: us", "units: uk", "framing:", "framming:", "0.75 in", "0.75", "x: 275 ft", "x: 275 ksi")
    lines = run("check", altered(*faults)).err.splitlines()
    assert [int(line.split(":")[1]) for line in lines] == [line_of(old) for old in faults[::2]]


@pytest.mark.sweep
@pytest.mark.parametrize(("old", "new"), [("0.75 in", "19 in"), ("spacing: 30 in", "spacing: 30 mm")])
def test_an_unlikely_size_gets_a_warning(altered, run, old, new):
    finished = run("check", altered(old, new))
    assert finished.status != 2
    assert f":{line_of(old)}: warning:" in finished.err
    assert "the unit may be wrong" in finished.err


@pytest.mark.parametrize("name", ["045", "3.10", "no", "1:20", "1e3", "null", "2024-01-02"])
def test_a_name_is_kept_as_typed(altered, name):
    assert scantling.check(altered("Main deck", name)).checks[0].subject == name


def test_a_comma_follows_the_files_other_numbers(altered):
    floors = "format: 1\nunits: si\ndecks:\n- stiffener:\n    span: 1,500 m\n"

    def span(other):
        return scantling.check(altered(text=f"{floors}    spacing: {other}\n")).inputs[0].value

    assert (span("0.3 m"), span("0,3 m")) == (1500, 1.5)
    with pytest.raises(scantling.InputError, match=r"may mean 1\.5 or 1500"):
        span("300 mm")


def test_each_input_is_listed_as_typed_and_as_read(altered):
    result = scantling.check(altered("0.75 in", "30.6#"))
    (thickness,) = (each for each in result.inputs if each.path.endswith("plate.thickness"))
    assert (thickness.typed, thickness.as_read("si")) == ("30.6#", "19.05 mm")


@pytest.mark.parametrize(
    ("as_built", "gauged", "thinner"),
    [
        ("0.75 in", "0.75 in, gauged_thickness: 0.6 in", "0.6 in"),
        (
            "12 x 6.5 x 30 I-T",
            "{based_on: W12x30 I-T, gauged_web_thickness: 0.2 in, gauged_flange_thickness: 0.3 in}",
            "{based_on: W12x30 I-T, web_thickness: 0.2 in, flange_thickness: 0.3 in}",
        ),
    ],
)
def test_a_gauged_thickness_replaces_the_as_built_one(altered, as_built, gauged, thinner):
    assert margins(altered(as_built, gauged)) == margins(altered(as_built, thinner)) != margins(OILER)


def test_a_gauge_well_above_the_as_built_thickness_gets_a_warning(altered):
    (warning,) = scantling.check(altered("0.75 in", "0.5 in, gauged_thickness: 0.74 in")).warnings
    assert "above the as-built" in warning.message


@pytest.mark.parametrize(
    "content", [b"", b"# only a comment", b"- a list", b"\x89PNG\r\n\x1a\n\x00\x81", b"a: [", b"a: *b"]
)
def test_a_file_that_is_no_spec(tmp_path, run, content):
    (tmp_path / "spec.yaml").write_bytes(content)
    finished = run("check", tmp_path / "spec.yaml")
    assert finished.status == 2
    assert finished.err.startswith(str(tmp_path / "spec.yaml"))


def test_a_file_that_is_not_there(tmp_path, run):
    for path in (tmp_path / "absent.yaml", tmp_path):
        assert run("check", path).status == 2


def _slots(tree):
    for key in list(tree) if isinstance(tree, dict) else range(len(tree)):
        yield tree, key
        if not isinstance(tree[key], str):
            yield from _slots(tree[key])


@pytest.mark.parametrize("spec", [OILER, CUTTER])
def test_any_wrong_shape_gives_a_result_or_a_located_refusal(spec):
    chance = random.Random(7)
    junk = [
        "",
        "x",
        "1e29 m",
        "0",
        [],
        [[]],
        ["x"],
        {},
        {"value": []},
        {"name": {}},
        {"based_on": ["x"]},
        [{"name": ""}],
    ]
    original, refused = mapping_of(spec), 0
    for _ in range(150):
        mapping = copy.deepcopy(original)
        parent, key = chance.choice(list(_slots(mapping)))
        parent[key] = chance.choice(junk)
        try:
            assert scantling.check(mapping).verdict in ("pass", "fail", "incomplete")
        except scantling.InputError as error:
            assert all(problem.message for problem in error.problems)
            refused += 1
    assert refused > 100
