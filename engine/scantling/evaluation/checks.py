"""What a result says about one criterion on one subject in one case."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field

from scantling.core.notes import Note
from scantling.evaluation.html_tables import html_table
from scantling.evaluation.verdicts import Verdict
from scantling.units import format_number


@dataclass(frozen=True, slots=True)
class Figure:
    """A quantity shown beside a check, such as the size that would be enough. `value` is a number of `unit`."""

    name: str
    title: str
    symbol: str
    value: float
    unit: str
    # It is the least that would do, and so is rounded up when it is printed.
    is_least: bool = False


@dataclass(frozen=True, slots=True, kw_only=True, repr=False)
class Check:
    """`demand` and `capacity` are numbers of `unit`, and `margin` is capacity / demand - 1.

    A governing check stands for all `cases` of its criterion on its subject: it is sensitive if any of them is, and
    lists what any of them misses or warns of. `worst_margin` is the least margin with every `worst` in force.
    `hangs_on` names the overrides without which a case would fail, and `worst_margin` then covers that case too.
    """

    rule: str
    title: str
    clause: str
    subject: str
    verdict: Verdict
    case: Mapping[str, str]
    demand: float | None = None
    capacity: float | None = None
    unit: str = ""
    margin: float | None = None
    worst_margin: float | None = None
    sensitive: bool = False
    rests_on: tuple[Note, ...] = ()
    missing: tuple[Note, ...] = ()
    limits: tuple[Note, ...] = ()
    warnings: tuple[Note, ...] = ()
    reasons: tuple[Note, ...] = ()
    hangs_on: tuple[Note, ...] = ()
    figures: tuple[Figure, ...] = ()
    deviation: Note | None = None
    cases: int = 1
    # Where its working is to be found: which run, and which of the criterion's cases in it.
    _run: int = field(default=0, repr=False, compare=False)
    _row: int | None = field(default=None, repr=False, compare=False)

    def __repr__(self) -> str:
        case = f" ({', '.join(self.case.values())})" if self.case else ""
        margin = "" if self.margin is None else f", margin {format_margin(self.margin)}"
        return f"<Check {self.rule} on {self.subject!r}{case}: {self.verdict}{margin}>"

    def _repr_html_(self) -> str:
        notes = [(note.kind, note.title) for note in (*self.missing, *self.limits, *self.warnings, *self.reasons)]
        return Checks([self])._repr_html_() + html_table(("Kind", "Note"), notes, len(notes))

    @property
    def id(self) -> str:
        """The rule's number in its standard."""
        return self.rule.partition("/")[2]

    @property
    def stand_ins(self) -> tuple[Note, ...]:
        """The assumed data that this check rests on."""
        return tuple(note for note in self.rests_on if note.kind == "assumed")


class Checks(tuple[Check, ...]):
    """A tuple that Jupyter shows as a table."""

    __slots__ = ()

    def _repr_html_(self) -> str:
        headings = ("Verdict", "Margin", "Criterion", "Subject", "Demand", "Capacity", "Unit", "Case")
        rows = (
            (
                check.verdict,
                format_margin(check.margin),
                f"{check.id} {check.title}{' (sensitive)' * check.sensitive}",
                check.subject,
                *("-" if side is None else format_number(side) for side in (check.demand, check.capacity)),
                check.unit,
                ", ".join(check.case.values()),
            )
            for check in self
        )
        return html_table(headings, rows, len(self))


def format_margin(margin: float | None) -> str:
    """Two decimals, rounded toward failure, so that a failing margin never prints as zero."""
    if margin is None:
        return "-"
    if margin >= 1000:
        return ">999"
    hundredths = math.floor(margin * 100 + (1e-9 if margin >= 0 else 0))
    return f"{hundredths / 100:+.2f}"
