"""A working stays readable where it gathers many values."""

import pytest

import scantling
from scantling.evaluation.steps import Step
from scantling.output.report.calculation import Calculation
from support import write_pack

PACK = """
- input: rods
  axis: rod
  fields:
    length: {{unit: m, above: 0}}
- {{axis: step, title: Step, values: {steps}}}
- {{quantity: piece, title: Piece, unit: m, inputs: {{n: step, L: rod.length}}, formula: n * L}}
- {{quantity: whole, title: Whole, unit: m, inputs: {{p: piece}}, formula: p, {operation}_over: [step]}}
- {{criterion: short, title: Short, subject: rod, inputs: {{W: whole}}, require: W <= 5 m}}
"""


@pytest.mark.parametrize(
    ("operation", "listed", "rest"),
    [("sum", range(50, 38, -1), 38 * 39 // 2), ("largest", range(50, 38, -1), 38), ("least", range(1, 13), 13)],
)
def test_many_terms_are_cut_to_those_that_count_and_the_rest(tmp_path, operation, listed, rest):
    pack = write_pack(tmp_path, PACK.format(steps=list(range(1, 51)), operation=operation))
    result = scantling.check({"format": "1", "units": "si", "rods": [{"name": "A", "length": "1 m"}]}, rules=pack)
    (whole,) = (step for step in result.working(result.checks[0]) if step.kind == "aggregate")
    assert whole.terms == (*((str(n), f"{n} m") for n in listed), (f"the {operation} of the other 38", f"{rest} m"))


def test_a_long_list_of_arguments_is_printed_once():
    def lookup(position, curve):
        terms = ("position", f"{position} m"), ("values", "; ".join(f"{curve * n} kN" for n in range(30)))
        shown = {"title": "Load", "symbol": "P", "result": "1", "value": 1.0, "unit": "kN"}
        return Step(number=1, key="mine/load", kind="method", source="lookup", terms=terms, **shown)

    calculation = Calculation()
    lines = [calculation.add([lookup(*each)]).lines[0] for each in ((1, 1), (2, 1), (2, 3))]
    assert [line.lists_at for line in lines] == [{}, {"values": "1.1"}, {}]
