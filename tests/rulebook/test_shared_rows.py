"""Two libraries that read different columns of one table."""

import pytest

import scantling
from scantling.errors import InputError
from support import one, write_pack

pytestmark = pytest.mark.usefixtures("without_standards")

RULES = """\
- {record: log, fields: {depth: {unit: mm}}}
- library: log
  columns: [name, depth (mm), "-", "-"]
  rows: &logs [[Round 1, 100, Half 1, 50], [Round 2, 200, "-", "-"], [Round 3, 300, "-", "-"]]
- {library: log, columns: ["-", "-", name, depth (mm)], rows: *logs}
- {input: posts, axis: post, fields: {log: {record: log}}}
- {criterion: D, title: Depth, subject: post, inputs: {d: post.log.depth}, require: d <= 1 m}
"""


def depth_of(name, pack):
    spec = {"format": 1, "units": "si", "posts": [{"log": name}]}
    return one(scantling.check(spec, rules=pack).checks, "D").demand


@pytest.mark.parametrize(("name", "depth"), [("Round 1", 100), ("Half 1", 50), ("Round 2", 200)])
def test_each_takes_its_own_name_and_values(tmp_path, name, depth):
    assert depth_of(name, write_pack(tmp_path, RULES)) == pytest.approx(depth)


def test_a_row_with_no_name_gives_no_entry(tmp_path):
    with pytest.raises(InputError, match="Half 1"):
        depth_of("Half 2", write_pack(tmp_path, RULES))
