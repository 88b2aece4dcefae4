"""Each module, and each class or function that another module imports, says in a line what it is for."""

import ast

from support import ROOT

SOURCE = ROOT / "engine"
MODULES = {
    ".".join(path.relative_to(SOURCE).with_suffix("").parts).removesuffix(".__init__"): ast.parse(path.read_bytes())
    for path in (SOURCE / "scantling").rglob("*.py")
}


def imported_names():
    """As `from module import name`, and as `module.name` after `from package import module`."""
    for tree in MODULES.values():
        modules = {}
        for node in ast.walk(tree):
            for alias in node.names if isinstance(node, ast.ImportFrom) else ():
                modules[alias.asname or alias.name] = f"{node.module}.{alias.name}"
                yield node.module, alias.name
        for node in ast.walk(tree):
            if isinstance(node, ast.Attribute) and isinstance(node.value, ast.Name) and node.value.id in modules:
                yield modules[node.value.id], node.attr


def test_every_module_has_a_docstring():
    assert [name for name, tree in MODULES.items() if not ast.get_docstring(tree)] == []


def test_every_shared_class_and_function_has_a_docstring():
    shared = set(imported_names())
    assert ("scantling.evaluation.run", "Run") in shared
    unexplained = [
        f"{module}.{node.name}"
        for module, tree in MODULES.items()
        for node in tree.body
        if isinstance(node, ast.ClassDef | ast.FunctionDef)
        and (module, node.name) in shared
        and not ast.get_docstring(node)
    ]
    assert not unexplained, "\n".join(sorted(unexplained))
