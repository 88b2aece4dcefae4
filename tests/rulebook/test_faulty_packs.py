"""A faulty pack is refused with its file and line. Each case marks the line at fault with `# here`."""

import re
from textwrap import dedent

import pytest

from support import COTTAGE, write_pack

pytestmark = pytest.mark.usefixtures("without_standards")

INPUTS = """\
- input: bars
  axis: bar
  fields:
    length: {unit: m}
    force: {unit: kN}
    use: {choices: [dry, damp, wet]}
"""
QUANTITY = """\
- quantity: q
  title: Q
  unit: m
  inputs: {L: bar.length}
"""

FAULTS = {
    "a cycle: a needs b needs a": """
        - {quantity: a, title: A, inputs: {b: b}, formula: b}
        - {quantity: b, title: B, inputs: {a: a}, formula: a}  # here""",
    "a cycle: a needs a": "- {quantity: a, title: A, inputs: {a: a}, formula: a}  # here",
    "unit mismatch: L^2 gives area": QUANTITY + "  formula: L^2  # here",
    "unit mismatch: 2 gives plain number": QUANTITY
    + "  cases:\n    - {when: L < 1 m, formula: L}\n    - {when: otherwise, formula: 2}  # here",
    "unit mismatch: 1 kN gives force": QUANTITY + "  formula: L\n  worst: 1 kN  # here",
    "unknown name 'K'": QUANTITY + "  formula: K * L  # here",
    "did you mean 'length'": "- quantity: q\n  title: Q\n  formula: L\n  inputs:\n    L: bar.lenght  # here",
    "unknown name 'nothing'": "- {quantity: q, title: Q, formula: x, inputs: {x: nothing}}  # here",
    "no case covers it when L = 1 m": QUANTITY
    + "  cases:\n    - {when: L < 1 m, formula: L}  # here\n    - {when: L > 1 m, formula: L}",
    "no case covers it when L is between 1 m and 4 ft": QUANTITY
    + "  cases:\n    - {when: L <= 1 m, formula: L}  # here\n    - {when: L >= 4 ft, formula: L}",
    "overlaps the one on line 12 when L ": QUANTITY
    + "  cases:\n    - {when: L <= 1 in, formula: L}\n    - {when: L >= 25.4 mm, formula: L}  # here",
    "no case covers it when use is 'damp'": """
        - quantity: q
          title: Q
          inputs: {use: bar.use}
          cases:
            - {when: use == 'dry', formula: 1}  # here
            - {when: use == 'wet', formula: 2}""",
    "overlaps the one on line 14": QUANTITY
    + "  table:\n    keys: [L]\n    rows:\n      - [.. 2 m, 1]\n      - [2 m .., 2]  # here",
    "the rows must rise": QUANTITY
    + "  table:\n    keys: [L]\n    interpolate: L\n    rows:\n      - [2 m, 1]\n      - [1 m, 2]  # here",
    "is not allowed": QUANTITY + "  formula: __import__('os').getcwd()  # here",
    "unknown function 'open'": QUANTITY + "  formula: open('file') * L  # here",
    "YAML tags are not allowed": QUANTITY + "  formula: !!python/name:os.getcwd  # here",
    "is never used": "- {quantity: q, title: Q, formula: 1, inputs: {L: bar.length}}  # here",
    "needs a reason": "- {quantity: q, title: Q, formula: 1, basis: assumed}  # here",
    "unknown key 'formla'; did you mean 'formula'": QUANTITY + "  formla: L  # here",
    "exactly one of formula": "- {quantity: q, title: Q}  # here",
    "is already declared": "- {quantity: q, title: Q, formula: 1}\n- {quantity: q, title: R, formula: 2}  # here",
    "first key says what it is": "- {title: Q, quantity: q, formula: 1}  # here",
    "checks nothing": "- {criterion: C, title: C, subject: bar, require: 1 <= 2}  # here",
    "unit mismatch: F gives force": """
        - criterion: C
          title: C
          subject: bar
          inputs: {L: bar.length, F: bar.force}
          require: L <= F  # here""",
    "which no 'use' binds": """
        - {parameter: free, unit: m}
        - {criterion: C, title: C, subject: bar, inputs: {x: free}, require: x <= 1 m}  # here""",
    "bar.force is force, where free is length": """
        - {parameter: free, unit: m}
        - {use: mine, as: copy, title: copy, with: {free: bar.force}}  # here""",
    "nothing here varies with side": """
        - {axis: side, title: Side, choices: [port, starboard]}
        - {quantity: q, title: Q, unit: m, inputs: {L: bar.length}, formula: L, sum_over: [side]}  # here""",
    "unknown record 'alloy'": "- {input: part, record: alloy}  # here",
    "contains itself": "- {record: knot, fields: {inner: {record: knot}}}  # here",
}


@pytest.mark.parametrize("cause", FAULTS)
def test_fault(cause, tmp_path, run):
    text = INPUTS + dedent(FAULTS[cause]).lstrip("\n") + "\n"
    line = text[: text.index("# here")].count("\n") + 1
    pack = write_pack(tmp_path, text)
    finished = run("check", COTTAGE, "--rules", pack)
    assert (finished.status, finished.out) == (2, "")
    assert any(f"rules.yaml:{line}: " in each and cause in each for each in finished.err.splitlines()), finished.err


def test_all_faults_are_reported_together_and_each_once(tmp_path, run):
    text = INPUTS + QUANTITY + "  formula: L^2\n- {quantity: r, title: R, unit: m, inputs: {q: q}, formula: q}\n"
    finished = run("rules", "test", "--rules", write_pack(tmp_path, text + "- {quantity: s, title: S, formula: x}\n"))
    assert re.findall(r"rules\.yaml:(\d+)", finished.err) == ["11", "13"]


def test_a_folder_that_is_no_pack(tmp_path, run):
    finished = run("rules", "list", "--rules", tmp_path)
    assert finished.status == 2
    assert "pack.yaml" in finished.err


@pytest.mark.with_standards
def test_a_pack_cannot_take_a_built_in_name(tmp_path, run):
    finished = run("rules", "list", "--rules", write_pack(tmp_path, INPUTS, name="dds-130-2"))
    assert finished.status == 2
    assert "already a pack named" in finished.err
