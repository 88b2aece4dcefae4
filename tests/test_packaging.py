"""An editable install finds every folder, so only this notices one that the wheel would lack."""

import tomllib

from support import ROOT


def test_every_package_is_listed():
    listed = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["tool"]["setuptools"]["packages"]
    folders = {".".join(path.parent.relative_to(ROOT / "engine").parts) for path in (ROOT / "engine").rglob("*.py")}
    assert folders - set(listed) == set()
