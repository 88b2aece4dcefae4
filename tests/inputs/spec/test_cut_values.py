"""YAML ends a value at ' #'. Where that is plainly not meant, the user is told."""

import pytest

import scantling
from scantling.core.yaml_tree import comment_warnings
from scantling.errors import InputError
from support import OILER, SPECS

TEXT = OILER.read_text(encoding="utf-8")


def spec_with(folder, old, new):
    assert old in TEXT
    path = folder / "spec.yaml"
    path.write_text(TEXT.replace(old, new, 1), encoding="utf-8")
    return path


@pytest.mark.parametrize("end", ["\n", "\r\n", ""])
@pytest.mark.parametrize(
    ("line", "whole", "read"),
    [
        ("name: Deck #2", "Deck #2", "Deck"),
        ("name: Pokład 甲板 #2 aft", "Pokład 甲板 #2 aft", "Pokład 甲板"),
        ("name: Frame # 12", "Frame # 12", "Frame"),
        ("name: Hold #A", "Hold #A", "Hold"),
        ("name: #2 hold", "#2 hold", ""),
        ("thickness: 30.6 #", "30.6 #", "30.6"),
        ("plate: {thickness: 30.6 #, material: OS}", "30.6 #, material: OS}", "30.6"),
    ],
)
def test_a_cut_value_is_named_with_its_line(line, whole, read, end):
    (warning,) = comment_warnings(f"format: 1{end or chr(10)}{line}{end}", "spec.yaml")
    assert warning.place.line == 2
    assert f"'{whole}' was read as '{read}'" in warning.message


@pytest.mark.parametrize(
    "text",
    [
        "span: 10 ft  # between beams",
        "spans: 15 # 3 in each bay",
        "span: 10 ft  # see drawing #12",
        "span: 10 ft  ## note",
        "name: 'Deck #2'",
        'name: "Deck" #2',
        "thickness: 30.6#",
        "  #span: 10 ft\nname: A",
        "plate: #as built\n  thickness: 1 in",
        "plate: {thickness: 1 in} #as built",
        "reason: |\n  Deck #2\n",
    ],
)
def test_a_comment_or_a_whole_value_draws_no_doubt(text):
    assert comment_warnings(text, "spec.yaml") == []


def test_the_examples_draw_no_doubt():
    assert not any(comment_warnings(path.read_text(encoding="utf-8"), path.name) for path in SPECS.glob("*.yaml"))


def test_the_doubt_reaches_the_result(tmp_path):
    (warning,) = scantling.check(spec_with(tmp_path, "name: Main deck", "name: Deck #2")).warnings
    assert "'Deck #2' was read as 'Deck'" in warning.message and "quotes" in warning.message


@pytest.mark.parametrize(
    "plate", ["{thickness: 30.6 #, material: OS}", "\n      thickness: 30.6 #\n      material: OS"]
)
def test_the_cut_is_named_beside_the_error_that_it_causes(tmp_path, plate):
    with pytest.raises(InputError, match=r"was read as '30\.6', since ' #' starts a comment"):
        scantling.check(spec_with(tmp_path, "{thickness: 0.75 in, material: OS}", plate))
