"""scantling rules"""

import sys
from typing import Annotated

import typer
from rich import box
from rich.table import Table

from scantling.cli.common import COMMAND_LINE, RulesOption
from scantling.errors import InputError, Problems, located, suggestion
from scantling.evaluation.examples import all_examples, check_data, run_example
from scantling.output.console.rules import as_dot, declared_modes, describe
from scantling.output.console.terminal import console_on, plain
from scantling.output.escaping import printable
from scantling.rulebook.book import Rulebook, ids_of, load_rulebook
from scantling.rulebook.matrix import compliance_matrix
from scantling.rulebook.nodes import Criterion, Formula, Rule

app = typer.Typer(help="Browse, draw, lint and test rule packs.", no_args_is_help=True, rich_markup_mode=None)

_RANGES = "range: positive, not-negative, any, or bounds such as {above: 0, at_most: 1}"

PackArgument = Annotated[str | None, typer.Argument(metavar="[PACK]", help="One pack; all of them if not given.")]


@app.command("list")
def list_rules(
    pack: PackArgument = None,
    matrix: Annotated[bool, typer.Option("--matrix", help="List the standard's clauses and how each is met.")] = False,
    modes: Annotated[bool, typer.Option("--modes", help="List the failure modes and what accounts for each.")] = False,
    rules: RulesOption = None,
) -> None:
    """List the criteria and quantities."""
    if matrix and modes:
        raise InputError.at(COMMAND_LINE, "give --matrix or --modes, not both")
    book = load_rulebook(rules or ())
    console = console_on(sys.stdout)
    for name in _packs(book, pack):
        headings: tuple[str, ...] = ("Name", "Number", "Title", "Clause", "Basis")
        rows = _rule_rows(book, name)
        if matrix:
            headings, rows = ("Clause", "Title", "Treatment", "Rules"), _matrix_rows(book, name)
        elif modes:
            headings, rows = ("Member", "Mode", "Title", "Accounted for"), declared_modes(book, name)
        table = Table(box=box.SIMPLE_HEAD, pad_edge=False)
        for heading in headings:
            table.add_column(heading, overflow="fold", no_wrap=heading == "Name")
        for row in rows:
            table.add_row(*map(plain, row))
        if table.row_count:
            console.print(plain(f"{name}: {book.packs[name].manifest.title}", "bold"), table)


@app.command()
def show(rule: Annotated[str, typer.Argument(metavar="PACK/NAME")], rules: RulesOption = None) -> None:
    """Show one rule: its formula, inputs, basis and examples."""
    book = load_rulebook(rules or ())
    with located(COMMAND_LINE):
        node = book.find(rule)
    print(printable("\n".join(describe(node, book))))


@app.command()
def graph(
    target: Annotated[str | None, typer.Argument(metavar="[PACK or PACK/NAME]")] = None, rules: RulesOption = None
) -> None:
    """Print what a rule, or a pack's criteria, depend on, in Graphviz's DOT language."""
    book = load_rulebook(rules or ())
    if target is None or target in book.packs:
        keys = [criterion.key for criterion in book.criteria if target in (None, criterion.pack)]
    else:
        with located(COMMAND_LINE):
            keys = [book.find(target).key]
    print(printable("\n".join(as_dot(book.upstream(*keys)))))


@app.command()
def test(pack: PackArgument = None, rules: RulesOption = None) -> None:
    """Load the packs, read all their data, and run every rule's examples."""
    from scantling.studies.lint import check_studies

    book = load_rulebook(rules or ())
    packs = _packs(book, pack)
    entries = check_data(book)
    check_studies(book)
    problems, runs = Problems(), []
    for rule, example in all_examples(book):
        if rule.pack in packs:
            with problems.at(example.at()):
                runs.append(run_example(rule, example, book))
    problems.raise_any()
    failed = [run for run in runs if not run.holds]
    for run in failed:
        print(printable(f"FAILED {run}"))
    unbounded = [rule for rule in book.ranges.lacking() if rule.pack in packs]
    for rule in unbounded:
        # A user's stored pack may be older than ranges.
        word = "FAILED" if book.packs[rule.pack].built_in else "note:"
        print(printable(f"{word} {rule.place}: {rule.key} has no range; add {_RANGES}"))
    bare = sum(rule.pack in packs and not rule.examples for rule in book.declared_rules())
    print(f"{len(runs) - len(failed)} examples passed, {len(failed)} failed.", end=" ")
    print(f"Library entries read: {entries}. Rules with no example: {bare}.")
    raise typer.Exit(1 if failed or any(book.packs[rule.pack].built_in for rule in unbounded) else 0)


def _packs(book: Rulebook, pack: str | None) -> list[str]:
    if pack is not None and pack not in book.packs:
        raise InputError.at(COMMAND_LINE, f"unknown pack '{pack}'{suggestion(pack, book.packs)}")
    return [pack] if pack else list(book.packs)


def _rule_rows(book: Rulebook, pack: str) -> list[tuple[str, ...]]:
    rules = [rule for rule in book.declared_rules() if rule.pack == pack]
    rules.sort(key=lambda rule: (not isinstance(rule, Criterion), rule.place.file, rule.place.line))
    return [(rule.key, ", ".join(ids_of(rule)), rule.title, rule.clause, _bases(rule)) for rule in rules]


def _bases(rule: Rule) -> str:
    provenance = rule.branches if isinstance(rule, Formula) else (rule,)
    return ", ".join(dict.fromkeys(each.basis for each in provenance))


def _matrix_rows(book: Rulebook, pack: str) -> list[tuple[str, ...]]:
    return [
        (row.clause, row.title, row.treatment, ", ".join(key.partition("/")[2] for key in row.rules) or row.note)
        for row in compliance_matrix(book, pack)
    ]
