"""What a report rests on, numbered so that a table can point at it, and the documents and data that it cites."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import groupby

from scantling.core.notes import RESTS_ON, Note, NoteKind, some
from scantling.evaluation.checks import Check
from scantling.evaluation.listings import Table
from scantling.evaluation.steps import Step


@dataclass(frozen=True)
class Entry:
    """The items that share one kind and one reason, and the criteria whose verdicts rest on any of them."""

    label: str
    kind: NoteKind
    titles: tuple[str, ...]
    reason: str
    used_by: str


class Register:
    """Labels B1, B2 and so on for all that a report rests on and the standards do not print."""

    def __init__(self, notes: Iterable[Note], checks: Sequence[Check], tables: Sequence[Table]) -> None:
        every = [*notes, *(n for check in checks for n in check.rests_on), *(n for t in tables for n in t.notes)]
        titles: dict[tuple[NoteKind, str], dict[str, None]] = defaultdict(dict)
        for note in sorted((n for n in dict.fromkeys(every) if n.kind in RESTS_ON), key=_rank):
            titles[note.kind, note.reason][note.title] = None
        users: dict[tuple[NoteKind, str], dict[str, None]] = defaultdict(dict)
        for check in checks:
            for note in check.rests_on:
                users[note.kind, note.reason][check.id] = None
        self._entries = {
            key: Entry(f"B{number}", key[0], tuple(names), key[1], some(users[key], 10))
            for number, (key, names) in enumerate(titles.items(), start=1)
        }

    def of_kind(self, kind: NoteKind) -> list[Entry]:
        return [entry for entry in self._entries.values() if entry.kind == kind]

    def labels(self, notes: Iterable[Note]) -> list[tuple[str, ...]]:
        """Each is one label, or the first and last of a run."""
        numbers = sorted({int(self._entries[n.kind, n.reason].label[1:]) for n in notes if n.kind in RESTS_ON})
        runs = [[f"B{n}" for _, n in run] for _, run in groupby(enumerate(numbers), key=lambda each: each[1] - each[0])]
        return [each for run in runs for each in ([(run[0], run[-1])] if len(run) > 2 else zip(run))]


def _rank(note: Note) -> int:
    return RESTS_ON.index(note.kind)


def data_sources(steps: Iterable[Step], own_files: tuple[str, ...]) -> list[str]:
    """Where the library data in the workings come from."""
    sources = (step.source for step in steps if step.kind == "input" and step.result is not None)
    own = ("", "default", "load case")
    return sorted({each for each in sources if each not in own and not each.startswith(own_files)})
