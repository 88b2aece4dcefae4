"""A rule as plain text, and the rule graph as DOT."""

import json
from collections.abc import Iterable, Iterator

from scantling.formulas.render import as_text
from scantling.rulebook.book import Rulebook, ids_of
from scantling.rulebook.members import Mode
from scantling.rulebook.nodes import EACH, Aggregate, Criterion, Formula, Input, MethodCall, Node, Rule
from scantling.rulebook.ranges import in_words


def describe(node: Node, book: Rulebook) -> Iterator[str]:
    """The lines of `rules show`: what a node is, how it is defined, and what uses it."""
    yield f"{node.key}: {node.title}"
    allowed = book.ranges.of(node) if isinstance(node, Rule) else None
    facts = {
        "number": ", ".join(ids_of(node)) if isinstance(node, Rule) else "",
        "clause": node.clause,
        "unit": str(node.unit),
        "range": in_words(allowed) if allowed and node.kind.sort == "number" else "",
        "choices": ", ".join(node.kind.choices),
        "in a spec": node.spec_path if isinstance(node, Input) and not node.is_parameter else "",
        "varies with": ", ".join(axis.name for key, axis in book.axes.items() if key in node.axes),
        "note": node.note,
        "defined at": str(node.place),
    }
    yield from (f"  {name}: {fact}" for name, fact in facts.items() if fact)
    if isinstance(node, Rule):
        yield from _definition(node, book)
        for example in node.examples:
            given = ", ".join(f"{name} = {', '.join(values)}" for name, values in example.given.items())
            yield f"  example: {given} gives {', '.join(example.expect)} ({example.source})"
    if users := sorted(key for key, user in book.nodes.items() if node.key in user.inputs.values()):
        yield f"  used by: {', '.join(users)}"


def _definition(rule: Rule, book: Rulebook) -> Iterator[str]:
    name = rule.symbol or rule.name
    if isinstance(rule, Aggregate):
        yield f"  the {rule.operation} over {', '.join(sorted(book.axes[key].name for key in rule.over))} of:"
        each = book.nodes[rule.inputs[EACH]]
        assert isinstance(each, Rule)
        yield from _definition(each, book)
        return
    if rule.applies:
        yield f"  applies if {as_text(rule.applies.condition)}"
    if isinstance(rule, Criterion):
        yield f"  requires {as_text(rule.require)}"
    if isinstance(rule, MethodCall):
        yield f"  {name} = {rule.method}.{rule.result}"
    for branch in rule.branches if isinstance(rule, Formula) else ():
        when = f"  when {as_text(branch.when)}" if branch.when else ""
        cited = branch.id or branch.clause
        yield f"  {name} = {as_text(branch.formula)}{when}" + (f"  [{cited}]" if cited else "")
        if branch.worst:
            yield f"    at worst {as_text(branch.worst)}"
        if branch.other_interpretation:
            yield f"    on the other interpretation {as_text(branch.other_interpretation)}"
        if branch.reason and branch.reason != rule.reason:
            yield f"    {branch.basis}: {branch.reason}"
    if rule.reason:
        yield f"  {rule.basis}: {rule.reason}"
    for limit in rule.limits:
        yield f"  {'needs' if limit.note.kind == 'missing' else 'limit'} {as_text(limit.condition)}: {limit.note.title}"
    yield from (f"  warns if {as_text(each.condition)}: {each.note.title}" for each in rule.warnings)
    yield from (f"    {symbol}: {book.nodes[key].title} ({key})" for symbol, key in rule.inputs.items())


def as_dot(nodes: Iterable[Node]) -> Iterator[str]:
    """The nodes and what they use, as lines for Graphviz."""

    def quoted(text: str) -> str:
        return json.dumps(text, ensure_ascii=False)

    yield "digraph rules {"
    yield "  rankdir=LR;"
    for node in nodes:
        shape = "doubleoctagon" if isinstance(node, Criterion) else "box" if isinstance(node, Rule) else "ellipse"
        label = "\n".join(filter(None, (node.name, node.id if node.id != node.name else "")))
        yield f"  {quoted(node.key)} [label={quoted(label)}, shape={shape}];"
        yield from (f"  {quoted(key)} -> {quoted(node.key)};" for key in dict.fromkeys(node.inputs.values()))
    yield "}"


def declared_modes(book: Rulebook, pack: str) -> list[tuple[str, ...]]:
    """Each member and mode, with its title and what accounts for it."""

    def account(mode: Mode) -> str:
        ways = (("Checked by", mode.checked_by), ("Ruled out by", mode.ruled_out_by))
        said = [f"{words} {', '.join(book.nodes[key].id for key in keys)}." for words, keys in ways if keys]
        unchecked = f"{'Otherwise not' if said else 'Not'} checked: {mode.not_checked}" if mode.not_checked else ""
        return " ".join((*said, unchecked)).strip()

    members = (each for each in book.members if each.key.startswith(f"{pack}/"))
    return [(member.name, mode.name, mode.title, account(mode)) for member in members for mode in member.modes]
