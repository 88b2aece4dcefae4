"""The examples of the guide to rule packs, which together are one pack."""

import re

import pytest

import scantling
from support import ROOT, one

pytestmark = pytest.mark.usefixtures("without_standards")


@pytest.fixture
def pack(tmp_path):
    page = (ROOT / "docs/guides/rule-packs.md").read_text(encoding="utf-8")
    manifest, *examples = re.findall(r"```yaml\n(.*?)```", page, re.DOTALL)
    (tmp_path / "pack.yaml").write_text(manifest, encoding="utf-8")
    for number, text in enumerate(examples):
        (tmp_path / f"example-{number:02}.yaml").write_text(text, encoding="utf-8")
    return tmp_path


def test_they_load_and_their_own_examples_hold(run, pack):
    finished = run("rules", "test", "timber", "--rules", pack)
    assert finished.status == 0, finished.err
    assert "2 examples passed" in finished.out


@pytest.mark.parametrize(("analysis", "stress"), [({}, 6), ({"analysis": {"stress": "5 MPa", "reference": "R"}}, 5.5)])
def test_they_check_a_floor(pack, analysis, stress):
    floor = {"span": "4 m", "breadth": "50 mm", "depth": "200 mm", "use": "dwelling", "wood": "Pine"}
    floor |= {"loads": [{"force": "2 kN", "position": "2 m"}], **analysis}
    spec = {"format": 1, "units": "si", "building": {"height": "6 m"}, "floors": [floor]}
    checks = scantling.check(spec, rules=pack).checks
    assert one(checks, "4.1").demand == pytest.approx(stress)
    assert "a floor with the use office" in [note.title for note in one(checks, "1.2").missing]
