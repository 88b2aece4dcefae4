"""Every limit at which the code refuses input is in the manual."""

import ast
import re
from importlib import import_module

from support import ROOT

ENGINE = ROOT / "engine"
_LIMIT = re.compile(r"_?MAX_[A-Z_]+")


def refusing_expressions(tree):
    """The limits handed to the two functions that enforce one, and the conditions under which input is refused."""
    for node in ast.walk(tree):
        if isinstance(node, ast.Call) and getattr(node.func, "id", "") in ("check_limit", "read_bytes"):
            yield from node.args
        elif isinstance(node, ast.FunctionDef) and node.name == "read_bytes":
            yield from node.args.defaults
        elif isinstance(node, ast.If) and re.match("raise (InputError|InvalidValue)", ast.unparse(node.body[-1])):
            yield node.test


def limits():
    for path in ENGINE.rglob("*.py"):
        if "MAX_" not in (source := path.read_text(encoding="utf-8")):
            continue
        tree = ast.parse(source)
        own = ".".join(path.relative_to(ENGINE).with_suffix("").parts).removesuffix(".__init__")
        imports = (node for node in ast.walk(tree) if isinstance(node, ast.ImportFrom))
        modules = {each.name: node.module for node in imports for each in node.names}
        for name in {name for each in refusing_expressions(tree) for name in _LIMIT.findall(ast.unparse(each))}:
            module = modules.get(name, own)
            yield f"{module}.{name}", getattr(import_module(module), name)


def in_words(name, value):
    if name.endswith("BYTES"):
        return f"{value // 1_000_000:,} MB"
    return f"{value:,}" if isinstance(value, int) else f"{value:g}".replace("+", "")


def test_each_limit_is_stated():
    table = (ROOT / "docs" / "reference" / "limits.md").read_text(encoding="utf-8").partition("## Size")[2]
    found = {name: in_words(name, value) for name, value in limits()}
    assert {"scantling.core.yaml_tree.MAX_VALUES", "scantling.evaluation.cases.MAX_CASES"} <= found.keys()
    assert {name: words for name, words in found.items() if not re.search(rf" {words}(?!,?\d)", table)} == {}
