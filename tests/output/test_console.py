"""What the console shows of a long result."""

import re

from pdf_support import cottage, saved
from support import TIMBER


def shown(run, tmp_path, floors, *options):
    return run("check", saved(tmp_path / "s.yaml", cottage(*floors)), "--rules", TIMBER, *options).out


def rooms(count, span):
    return [{"name": f"Room {number}", "span": f"{span + number / 1000} m"} for number in range(count)]


def test_a_long_table_is_cut_to_the_least_margin_of_each_criterion(run, tmp_path):
    out = shown(run, tmp_path, rooms(41, 3))
    assert set(re.findall(r"Room \d+", out)) == {"Room 40"}
    assert "Passed: 40 more" in out
    for whole in (shown(run, tmp_path, rooms(40, 3)), shown(run, tmp_path, rooms(41, 3), "--all")):
        assert "Room 0 " in whole
        assert "Passed:" not in whole


def test_no_failing_open_or_sensitive_check_is_cut(run, tmp_path):
    others = [{"name": "Attic", "depth": None}, {"name": "Landing", "span": "4.8 m"}, {"name": "Den"}]
    rows = re.findall(r"^ (\S+) .*Bending +(\w+ ?\d*)", shown(run, tmp_path, [*others, *rooms(45, 6)]), re.MULTILINE)
    failing = [("FAIL", f"Room {number}") for number in reversed(range(45))]
    assert [(verdict, name.strip()) for verdict, name in rows] == [
        *failing,
        ("INCOMPLETE", "Attic"),
        ("PASS", "Landing"),
    ]
