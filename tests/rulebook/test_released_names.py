"""Names that users may have typed under `given` or `calc` still mean what they did."""

from pathlib import Path

import pytest

from scantling.errors import Place
from scantling.evaluation.arguments import _match, _with_their_groups, read_arguments
from scantling.rulebook.book import load_rulebook
from support import OILER, mapping_of, write_pack

RELEASED = mapping_of(Path(__file__).with_name("first_release_names.yaml"))

# These rules now read the whole frame of a foil system, so the name must say whose it is.
SHARED_BY_THE_FRAME = {
    "hydrofoil/cross_force": "torsion_arm",
    "hydrofoil/flapping_frequency": "chord modulus",
    "hydrofoil/flaw_stress": "material",
    "hydrofoil/member_usage": "thickness",
    "hydrofoil/rocking_frequency": "density",
    "hydrofoil/sway_frequency": "density modulus",
}


def keys(group):
    return [f"{pack}/{name}" for pack, names in RELEASED[group].items() for name in names.split()]


def test_every_rule_of_the_first_release_is_still_there():
    book = load_rulebook()
    assert [key for key in keys("bare") + keys("with_pack") if book.find(key).key != key] == []


def test_a_bare_name_still_means_the_same_rule():
    book = load_rulebook()
    assert [key for key in keys("bare") if book.find(key.partition("/")[2]).key != key] == []


def test_the_bare_name_of_an_input_still_means_it_under_calc():
    book, changed = load_rulebook(), []
    for rule, inputs in RELEASED["arguments"].items():
        target = book.nodes[rule]
        upstream = _with_their_groups([node for node in book.upstream(rule) if node is not target], book)
        shared = SHARED_BY_THE_FRAME.get(rule, "").split()
        for key in (each for each in inputs.split() if each.rpartition(".")[2] not in shared):
            found = _match(key.rpartition(".")[2], target, upstream, book, remark=len)
            if found is None or found.key != key:
                changed.append((rule, key))
    assert changed == []


@pytest.mark.parametrize(
    ("rule", "name", "value", "meant"),
    [
        ("hydrofoil/maneuver_side_force", "kind", "cargo", "item.kind"),
        ("dds-130-2/contact_width", "length", "400 ft", "ship.length"),
    ],
)
def test_the_preferred_input_takes_a_name_that_two_share_and_the_choice_is_told(rule, name, value, meant):
    book = load_rulebook()
    arguments = read_arguments(book.nodes[rule], {name: [value]}, book, Place("command line"))
    (warning,) = arguments.warnings
    assert warning.message.startswith(f"{name} is taken as {meant}, not as ")


def test_a_name_in_a_users_pack_is_not_lost_to_a_built_in_one(tmp_path):
    pack = write_pack(tmp_path, "- {quantity: johnson, title: Mine, formula: 2}\n")
    assert load_rulebook([pack]).find("johnson").key == "mine/johnson"


def test_a_users_pack_may_still_be_named_mechanics(run, tmp_path):
    pack = write_pack(tmp_path, "- {quantity: johnson, title: Mine, formula: 2}\n", name="mechanics")
    assert run("calc", "mechanics/johnson", "--rules", pack, "--json").json["value"] == 2
    assert run("check", OILER, "--rules", pack).status == 0
