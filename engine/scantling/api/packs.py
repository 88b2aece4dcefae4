"""What the rule packs themselves offer: `rules list|show|graph|test`, `init` and `schema`."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, Literal

from scantling.api.arguments import RuleFolders, rulebook_with
from scantling.errors import ARGUMENTS, InputError, Problem, Problems, located, suggestion
from scantling.evaluation.examples import all_examples, check_data, run_example
from scantling.evaluation.study_tables import StudyTable
from scantling.output.console.rules import as_dot, declared_modes, describe
from scantling.rulebook.book import Rulebook, ids_of
from scantling.rulebook.matrix import compliance_matrix
from scantling.rulebook.nodes import Criterion, Formula
from scantling.rulebook.study_entries import StarterEntry

_RANGES = "range: positive, not-negative, any, or bounds such as {above: 0, at_most: 1}"


def list_rules(
    pack: str | None = None, *, view: Literal["rules", "matrix", "modes"] = "rules", rules: RuleFolders = ()
) -> dict[str, StudyTable]:
    """A table for each pack, or for one: its criteria and quantities, its standard's clauses, or its failure modes."""
    views = {
        "rules": (("Name", "Number", "Title", "Clause", "Basis"), _rule_rows),
        "matrix": (("Clause", "Title", "Treatment", "Rules"), _matrix_rows),
        "modes": (("Member", "Mode", "Title", "Accounted for"), declared_modes),
    }
    if view not in views:
        raise InputError.at(ARGUMENTS, f"there is no view '{view}'{suggestion(str(view), views)}")
    book, (headings, rows_of) = rulebook_with(rules), views[view]
    return {
        name: StudyTable(view, f"{name}: {book.packs[name].manifest.title}", "", headings, tuple(rows_of(book, name)))
        for name in _packs(book, pack)
    }


def show_rule(rule: str, *, rules: RuleFolders = ()) -> str:
    """One rule, named as PACK/NAME, in words: its formula, inputs, basis and examples."""
    book = rulebook_with(rules)
    with located(ARGUMENTS):
        return "\n".join(describe(book.find(str(rule)), book))


def graph_rules(target: str | None = None, *, rules: RuleFolders = ()) -> str:
    """What a rule, or the criteria of one pack or of all, depend on, in Graphviz's DOT language."""
    book = rulebook_with(rules)
    if target is None or target in book.packs:
        keys = [criterion.key for criterion in book.criteria if target in (None, criterion.pack)]
    else:
        with located(ARGUMENTS):
            keys = [book.find(str(target)).key]
    return "\n".join(as_dot(book.upstream(*keys)))


@dataclass(frozen=True)
class RuleCheck:
    """How some packs fared in their own tests. It is true if there are no `failures`; `notes` fail nothing."""

    examples_passed: int
    examples_failed: int
    library_entries: int
    rules_without_examples: int
    failures: tuple[str, ...]
    notes: tuple[str, ...]

    def __bool__(self) -> bool:
        return not self.failures


def check_rules(pack: str | None = None, *, rules: RuleFolders = ()) -> RuleCheck:
    """Read all the packs' data, and run the examples of every pack or of one. Raises InputError for a faulty pack."""
    from scantling.studies.lint import check_studies

    book = rulebook_with(rules)
    packs, entries = _packs(book, pack), check_data(book)
    check_studies(book)
    problems, runs = Problems(), []
    for rule, example in all_examples(book):
        if rule.pack in packs:
            with problems.at(example.at()):
                runs.append(run_example(rule, example, book))
    problems.raise_any()
    failed = [str(run) for run in runs if not run.holds]
    failures, notes = list(failed), list[str]()
    for rule in (rule for rule in book.ranges.lacking() if rule.pack in packs):
        # A user's stored pack may be older than ranges.
        said = failures if book.packs[rule.pack].built_in else notes
        said.append(str(Problem(rule.place, f"{rule.key} has no range; add {_RANGES}")))
    bare = sum(rule.pack in packs and not rule.examples for rule in book.declared_rules())
    return RuleCheck(len(runs) - len(failed), len(failed), entries, bare, tuple(failures), tuple(notes))


def init(kind: str, *, table: bool = False, rules: RuleFolders = ()) -> str:
    """The text of a commented spec that runs, or of a CSV table to go with it. Raises InputError naming the kinds."""
    known = starters(rules)
    if kind not in known:
        raise InputError.at(ARGUMENTS, f"there is no kind '{kind}'{suggestion(str(kind), known)}")
    if not (text := known[kind].table if table else known[kind].spec):
        raise InputError.at(ARGUMENTS, f"'{kind}' has no table; it has only a spec")
    return text


def starters(rules: RuleFolders) -> dict[str, StarterEntry]:
    """The kinds that `init` knows."""
    return {entry.starter: entry for pack in rulebook_with(rules).packs.values() for entry in pack.all(StarterEntry)}


def schema(kind: Literal["spec", "rules"] = "spec", *, rules: RuleFolders = ()) -> dict[str, Any]:
    """The JSON Schema of a spec, or of a pack's files."""
    from scantling.output.json.schemas import rules_schema, spec_schema

    if kind not in ("spec", "rules"):
        raise InputError.at(ARGUMENTS, f"kind must be 'spec' or 'rules', not {kind!r}")
    return rules_schema() if kind == "rules" else spec_schema(rulebook_with(rules))


def _packs(book: Rulebook, pack: str | None) -> list[str]:
    if pack is not None and pack not in book.packs:
        raise InputError.at(ARGUMENTS, f"unknown pack '{pack}'{suggestion(str(pack), book.packs)}")
    return [pack] if pack else list(book.packs)


def _rule_rows(book: Rulebook, pack: str) -> Iterator[tuple[str, ...]]:
    rules = [rule for rule in book.declared_rules() if rule.pack == pack]
    for rule in sorted(rules, key=lambda rule: (not isinstance(rule, Criterion), rule.place.file, rule.place.line)):
        bases = dict.fromkeys(each.basis for each in (rule.branches if isinstance(rule, Formula) else (rule,)))
        yield rule.key, ", ".join(ids_of(rule)), rule.title, rule.clause, ", ".join(bases)


def _matrix_rows(book: Rulebook, pack: str) -> Iterator[tuple[str, ...]]:
    for row in compliance_matrix(book, pack):
        yield row.clause, row.title, row.treatment, ", ".join(key.partition("/")[2] for key in row.rules) or row.note
