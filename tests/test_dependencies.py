"""pyproject.toml declares just the libraries that the package imports, each with a lowest version."""

import ast
import re
import sys
import tomllib
from importlib.metadata import packages_distributions

from support import ROOT

REQUIREMENTS = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]["dependencies"]


def normal(name):
    return re.sub(r"[-_.]+", "-", name).lower()


def imported_modules():
    for path in (ROOT / "engine").rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_bytes())):
            if isinstance(node, ast.Import):
                yield from (each.name for each in node.names)
            elif isinstance(node, ast.ImportFrom) and not node.level:
                yield node.module


def test_what_is_imported_is_declared_and_nothing_else_is():
    modules = {each.partition(".")[0] for each in imported_modules()} - {"scantling", *sys.stdlib_module_names}
    installed = packages_distributions()
    imported = {normal(installed.get(module, [module])[0]) for module in modules}
    assert imported == {normal(each.partition(">=")[0]) for each in REQUIREMENTS}


def test_every_dependency_has_a_lowest_version_for_ci_to_try():
    assert [each for each in REQUIREMENTS if not re.fullmatch(r"[\w-]+>=[\d.]+", each)] == []
