"""A record's fields that a quantity works out, and choices that a rule need not cover."""

import pytest

import scantling
from support import one, write_pack

pytestmark = pytest.mark.usefixtures("without_standards")

PACK = """
- record: board
  library: boards
  worked_out: {breadth: dressed_breadth}
  fields:
    breadth: {unit: mm, above: 0}
    planed_off: {unit: mm, above: 0}
    cut: {choices: [sawn, split, hewn], rare_choices: [hewn]}
- {parameter: board, record: board}
- quantity: dressed_breadth
  title: Dressed breadth
  unit: mm
  inputs: {b: board.breadth.stated, c: board.planed_off}
  applies: given(c)
  formula: b - c
- input: shelves
  axis: shelf
  fields:
    board: {record: board}
- quantity: needed
  title: Breadth needed
  unit: mm
  inputs: {cut: shelf.board.cut}
  cases:
    - {when: cut == 'sawn', formula: 100 mm}
    - {when: cut == 'split', formula: 150 mm}
- criterion: "1"
  title: Breadth
  subject: shelf
  inputs: {b: shelf.board.breadth, b_n: needed}
  require: b_n <= b
"""
BOARDS = {
    "rough": {"breadth": "200 mm", "cut": "sawn"},
    "planed": {"breadth": "200 mm", "planed_off": "20 mm", "cut": "sawn"},
    "unmeasured": {"planed_off": "20 mm", "cut": "sawn"},
    "hewn": {"breadth": "200 mm", "cut": "hewn"},
}
SPEC = {"format": 1, "units": "si", "shelves": [{"name": name, "board": board} for name, board in BOARDS.items()]}


def test_a_quantity_takes_a_field_s_place_only_where_it_applies(tmp_path):
    checks = scantling.check(SPEC, rules=[write_pack(tmp_path, PACK)]).checks
    assert [one(checks, "1", subject=name).capacity for name in ("rough", "planed")] == pytest.approx([200, 180])
    assert [note.title for note in one(checks, "1", subject="unmeasured").missing] == ["shelves.board.breadth"]
    assert one(checks, "1", subject="hewn").verdict == "out-of-range"


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        (", rare_choices: [hewn]", "", "no case covers it when cut is 'hewn'"),
        ("{breadth: dressed_breadth}", "{girth: dressed_breadth}", "'girth' is no single value"),
        (
            "{breadth: dressed_breadth}",
            "{breadth: dressed_breadth, cut: dressed_breadth}",
            "must be a quantity that gives",
        ),
        ("board.breadth.stated", "board.breadth", "a cycle"),
    ],
)
def test_a_faulty_declaration_is_refused(tmp_path, old, new, cause):
    with pytest.raises(scantling.InputError, match=cause):
        scantling.check(SPEC, rules=[write_pack(tmp_path, PACK.replace(old, new))])
