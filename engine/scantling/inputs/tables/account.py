"""What each sheet, column and skipped row was taken to be, and all that keeps a subject from passing."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from scantling.core.notes import Note
from scantling.errors import Place, Problem
from scantling.formulas.evaluate import Mask
from scantling.inputs.tables.sheet import Index

# Past these counts the rest are summed up, though each row still has its own faults.
_MAX_ROWS_LISTED = 200
_MAX_FAULTS_LISTED = 100
_MAX_UNREAD_NOTED = 20
_FURTHER_FAULT = Note("missing", "a cell of the row cannot be used; --json and --xlsx name each")


@dataclass(frozen=True, slots=True)
class AccountEntry:
    """`kind` is sheet, column or row. A `remedy` is given for what withholds the pass, and says how to settle it."""

    kind: str
    place: Place
    typed: str
    taken_as: str
    used: bool = False
    remedy: str = ""

    @property
    def words(self) -> str:
        return f"the {self.kind} '{self.typed}' {self.taken_as}"

    @property
    def problem(self) -> Problem:
        return Problem(self.place, ". ".join(filter(None, (self.words, self.remedy))))


class Account:
    """`faults` has each subject's bad cells. `warnings` did not stop anything, but are worth a look."""

    def __init__(self) -> None:
        self.entries: list[AccountEntry] = []
        self.rows_not_listed = 0
        self.faults: dict[int, list[Problem]] = defaultdict(list)
        self.warnings: list[Problem] = []
        self._rows_listed = 0
        self._withheld: dict[Note, list[Index]] = defaultdict(list)
        self._listed_faults: dict[Problem, None] = {}
        self._further_faults: dict[Problem, None] = {}

    def add(self, entry: AccountEntry) -> None:
        if entry.kind == "row":
            self._rows_listed += 1
            if self._rows_listed > _MAX_ROWS_LISTED and not (entry.remedy and len(self.unread) < _MAX_UNREAD_NOTED):
                self.rows_not_listed += 1
                return
        self.entries.append(entry)

    def add_rows(self, place: Place, typed: str, taken_as: str, count: int) -> None:
        """One entry, at the first of them, for rows that were all used in the same way."""
        self.add(AccountEntry("row", place, typed, taken_as + f"; so too {count - 1:,} more" * int(count > 1), True))

    @property
    def unread(self) -> list[AccountEntry]:
        """What looks like data and was not used. While there is any, no subject passes."""
        return [entry for entry in self.entries if entry.remedy]

    def withhold(self, subjects: Index, cause: str) -> None:
        if len(subjects):
            self._withheld[Note("missing", cause)].append(subjects)

    def withhold_for_empty(self, subjects: Index, heading: str) -> None:
        self.withhold(subjects, f"the cell under '{heading}' is empty")

    def add_faults(self, faults: Iterable[tuple[int, Problem]]) -> None:
        """Each fault keeps its own subject from passing."""
        further = []
        for subject, problem in faults:
            if problem not in self.faults[subject]:
                self.faults[subject].append(problem)
            if problem in self._listed_faults or len(self._listed_faults) < _MAX_FAULTS_LISTED:
                self._listed_faults[problem] = None
                self.withhold(np.array([subject]), f"{address(problem.place)}: {problem.message}")
            else:
                self._further_faults[problem] = None
                further.append(subject)
        if further:
            self._withheld[_FURTHER_FAULT].append(np.array(further))

    def all_warnings(self) -> list[Problem]:
        faults = sorted(self._listed_faults, key=lambda each: (_tab(each.place), each.place.line or 0))
        if more := list(self._further_faults):
            faults.append(Problem(more[0].place, f"there are {len(more):,} more faults like these"))
        return list(dict.fromkeys((*(entry.problem for entry in self.unread), *faults, *self.warnings)))

    def causes(self, count: int) -> dict[Note, Mask]:
        """Each cause for which a pass is withheld, and which of the `count` subjects it reaches."""
        causes = {
            Note("missing", f"{address(entry.place)}: {entry.words}", entry.remedy): np.ones(count, bool)
            for entry in self.unread[:_MAX_UNREAD_NOTED]
        }
        for note, parts in self._withheld.items():
            causes[note] = np.zeros(count, bool)
            causes[note][np.concatenate(parts)] = True
        return causes


def address(place: Place) -> str:
    """A place within the table, for a message that has already named the file."""
    return place.cell or (f"line {place.line}" if place.line else "the file")


def _tab(place: Place) -> str:
    return (place.cell or "").rpartition("!")[0]
