import os
import shutil
import subprocess
import sys

import pytest

from scantling.core.cache import cached
from support import OILER, ROOT


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.setenv("SCANTLING_CACHE", str(tmp_path / "cache"))
    return tmp_path / "cache"


def test_an_entry_is_built_once(folder):
    assert [cached("entry", lambda n=n: n) for n in (1, 2)] == [1, 1]


@pytest.mark.parametrize("damage", [lambda data: data[:-3], lambda data: data.replace(b"34 ksi", b"94 ksi")])
def test_a_damaged_entry_is_built_again(folder, damage):
    cached("entry", lambda: "34 ksi")
    (entry,) = folder.iterdir()
    entry.write_bytes(damage(entry.read_bytes()))
    assert cached("entry", lambda: "anew") == "anew"


def test_a_folder_that_others_can_write_to_is_not_used(folder):
    if not hasattr(os, "geteuid"):
        pytest.skip("Windows has no such modes")
    cached("entry", lambda: 1)
    folder.chmod(0o777)
    assert cached("entry", lambda: 2) == 2


def test_a_folder_that_cannot_be_made_costs_only_time(folder):
    folder.write_text("a file in the way")
    assert cached("entry", lambda: 1) == 1


@pytest.mark.sweep
def test_results_are_the_same_from_the_cache_and_follow_a_changed_rule(folder, tmp_path):
    for part in ("engine", "rules"):
        shutil.copytree(ROOT / part, tmp_path / part)

    def checked(**environment):
        command = [sys.executable, "-m", "scantling", "check", OILER, "--json", "--all"]
        environment = os.environ | {"PYTHONPATH": str(tmp_path / "engine")} | environment
        finished = subprocess.run(command, env=environment, capture_output=True, text=True)
        return finished.returncode, finished.stdout

    without = checked(SCANTLING_CACHE="")
    assert without[0] == 0
    assert not folder.exists()
    assert checked() == checked() == without
    assert any(folder.glob("rulebook-*"))
    rules = tmp_path / "rules/dds-130-2/p-plating.yaml"
    rules.write_text(rules.read_text(encoding="utf-8").replace("formula: 6 * C_1", "formula: 60 * C_1"), "utf-8")
    assert checked()[0] == 1
