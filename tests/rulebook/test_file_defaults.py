"""What a file says once for all its rules, from a user's own pack."""

import pytest

from scantling.errors import InputError
from scantling.rulebook.book import load_rulebook
from support import write_pack

pytestmark = pytest.mark.usefixtures("without_standards")

DEFAULTS = '- defaults: {clause: "4", subject: bar, tags: [loads], basis: assumed, reason: Not legible.}\n'
RULES = """\
- {input: bars, axis: bar, fields: {force: {unit: kN}}}
- {quantity: limit, title: Limit, unit: kN, formula: 5 kN}
- {quantity: own, title: Own, clause: "9", basis: printed, formula: 2}
- {listing: forces, title: Forces, columns: [bar.force]}
- for_each: [name]
  rows: [[S]]
  entries:
    - {criterion: <name>, title: Force, inputs: {P: bar.force, P_a: limit}, require: P <= P_a}
"""


@pytest.mark.parametrize(
    ("name", "cited"),
    [
        ("limit", ("4", "assumed", "Not legible.")),
        ("S", ("4", "assumed", "Not legible.")),
        ("own", ("9", "printed", "")),
    ],
)
def test_a_rule_takes_what_it_does_not_say_itself(tmp_path, name, cited):
    rule = load_rulebook([write_pack(tmp_path, DEFAULTS + RULES)]).find(f"mine/{name}")
    assert (rule.clause, rule.basis, rule.reason) == cited


def test_a_listing_takes_its_keys_and_an_input_takes_none(tmp_path):
    book = load_rulebook([write_pack(tmp_path, DEFAULTS + RULES)])
    (listing,) = [each.entry for each in book.listings if each.key == "mine/forces"]
    assert (listing.clause, listing.subject, listing.tags) == ("4", "bar", ["loads"])
    assert book.schema.inputs["bars"].field.entry.basis == "printed"


def test_they_do_not_reach_the_next_file(tmp_path):
    pack = write_pack(tmp_path, DEFAULTS + RULES)
    (pack / "z.yaml").write_text("- {quantity: other, title: Other, formula: 1}\n")
    rule = load_rulebook([pack]).find("mine/other")
    assert (rule.clause, rule.basis) == ("", "printed")


@pytest.mark.parametrize(
    ("rules", "line", "words"),
    [
        (RULES + DEFAULTS, 9, "must be the first entry"),
        (DEFAULTS + DEFAULTS + RULES, 2, "must be the first entry"),
        (DEFAULTS.replace("clause", "unit") + RULES, 1, "unknown key 'unit'"),
        (DEFAULTS.replace("assumed", "guessed") + RULES, 1, "defaults.basis must be"),
        (DEFAULTS.replace("subject: bar", "subject: rod") + RULES, 1, "rod"),
        ("- defaults: [4]\n" + RULES, 1, "must be a mapping"),
        (DEFAULTS + RULES.replace("printed", "derived"), 4, "needs a reason"),
    ],
)
def test_a_fault_is_refused_with_its_line(tmp_path, rules, line, words):
    with pytest.raises(InputError) as refusal:
        load_rulebook([write_pack(tmp_path, rules)])
    assert any(words in each.message and each.place.line == line for each in refusal.value.problems), refusal.value
