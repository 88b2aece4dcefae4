"""Which rules and clauses a criterion came to use for one spec, of all those that it might."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from scantling.evaluation.criterion_result import CriterionResult
from scantling.rulebook.nodes import Formula, Node


@dataclass
class Usage:
    """`rules` names a copy made by `use` by its origin too."""

    rules: set[str] = field(default_factory=set)
    clauses: set[str] = field(default_factory=set)

    def includes(self, clause: str, rules: Iterable[Node]) -> bool:
        """A rule that cites the clause in only some of its cases counts only where one of those was taken."""
        whole = (r for r in rules if not (isinstance(r, Formula) and any(b.clause == clause for b in r.branches)))
        return clause in self.clauses or any(rule.key in self.rules for rule in whole)

    def take_in(self, result: CriterionResult) -> None:
        evaluator = result.evaluator
        columns = {result.criterion.key: result.verdicts.column}
        pending = list(columns)
        while pending:
            node, column = evaluator.book.nodes[pending[-1]], columns[pending.pop()]
            self.rules |= {node.key, node.origin}
            self.clauses.add(node.clause)
            if isinstance(node, Formula):
                self.clauses |= {
                    node.branches[n].clause for n, where in column.branches.items() if n >= 0 and where.any()
                }
            for key, where in (*column.reads.items(), *column.gathers.items()):
                if key not in columns and where.any():
                    columns[key] = evaluator.column(key)
                    pending.append(key)
