"""A user's pack is linked to the built-in ones without compiling those again, unless it changes them."""

import pytest

from scantling.rulebook.book import Rulebook
from scantling.rulebook.packs import read_packs
from support import write_pack

APART = """\
- {input: bars, axis: bar, fields: {section: {record: section}, width: {unit: mm}}}
- {use: data, as: plated, title: bar, with: {section: bar.section, plating_breadth: bar.width, plating_thickness: bar.width}}
- {criterion: I, title: I, subject: bar, inputs: {I: plated.inertia}, require: I >= 1 in^4}
"""  # noqa: E501


def graph(book):
    return {key: (node.title, dict(node.inputs), node.axes) for key, node in book.nodes.items()}


@pytest.mark.parametrize(
    ("addition", "is_shared"),
    [
        ("", True),
        ("- {record: section, fields: {maker: {type: text}}}\n", False),
        ("- {library: material, entries: [{name: Mine, yield_strength: 30 ksi}]}\n", False),
    ],
)
def test_the_graph_is_that_of_all_the_packs_compiled_together(shared_packs, tmp_path, addition, is_shared):
    own = read_packs([write_pack(tmp_path, APART + addition, requires=["data"])])
    before = graph(shared_packs)
    book = shared_packs.with_packs(own)
    assert graph(book) == graph(Rulebook([*shared_packs.packs.values(), *own]))
    assert (book.nodes["data/inertia"] is shared_packs.nodes["data/inertia"]) == is_shared
    assert graph(shared_packs) == before
