"""A path that the system refuses is bad input, with the path and the system's reason."""

import errno
import os
import shutil
from pathlib import Path

import pytest

import scantling
from scantling.cli import main
from support import COTTAGE, OILER, TIMBER

LONG = "x" * 5_000


@pytest.mark.parametrize(
    "arguments",
    [
        ["check", LONG],
        ["check", OILER, "--rules", LONG],
        ["audit", OILER, LONG],
        ["size", LONG],
        ["diff", LONG, OILER],
        ["verify", LONG],
        ["rules", "list", "--rules", LONG],
    ],
    ids=lambda arguments: f"{arguments[0]} {arguments.index(LONG)}",
)
def test_too_long_a_name(arguments, capsys):
    with pytest.raises(SystemExit) as stopped:
        main(list(map(str, arguments)))
    assert (stopped.value.code, capsys.readouterr().err.startswith(LONG)) == (2, True)


def test_a_null_character():
    with pytest.raises(scantling.InputError, match="null character"):
        scantling.check("a\0b")


@pytest.mark.parametrize("closed", ["packs", "packs/timber", "packs/timber/more"])
def test_a_folder_of_rules_that_cannot_be_searched(tmp_path, monkeypatch, closed):
    """Permissions do not bind the administrator, as whom tests often run, so the refusal is put in their place."""
    shutil.copytree(TIMBER, tmp_path / "packs" / "timber")
    (tmp_path / "packs" / "timber" / "more").mkdir()
    folder = tmp_path / closed

    def guarded(call, refuses):
        def instead(path, *rest, **options):
            if refuses(Path(path)):
                raise PermissionError(errno.EACCES, "Permission denied", str(path))
            return call(path, *rest, **options)

        return instead

    with monkeypatch.context() as patch, pytest.raises(scantling.InputError) as refused:
        patch.setattr(Path, "stat", guarded(Path.stat, lambda path: folder in path.parents))
        patch.setattr(os, "scandir", guarded(os.scandir, lambda path: folder == path))
        patch.setattr(os, "listdir", guarded(os.listdir, lambda path: folder == path))
        scantling.check(COTTAGE, rules=tmp_path / "packs")
    assert str(refused.value).startswith(str(folder))
    assert str(refused.value).endswith("cannot be read: Permission denied")
