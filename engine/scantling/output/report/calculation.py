"""The workings of many checks as one calculation, in which a step that they share is printed once."""

from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass, field, replace

from scantling.evaluation.checks import Check
from scantling.evaluation.steps import Step

_LONGEST_REPEATED = 100


@dataclass(frozen=True, slots=True)
class Line:
    """A step under its label, such as 2.14. `uses` holds labels, which may be of an earlier working.

    `reason_at` is the label of the line that has already printed this step's reason, and `call_at` of one that has
    printed the arguments of the same call of a method. `lists_at` gives the same for each long list among them.
    """

    label: str
    step: Step
    uses: tuple[tuple[str, str], ...]
    reason_at: str
    call_at: str
    lists_at: Mapping[str, str]


@dataclass(frozen=True)
class Working:
    """`lines` are its new steps, data first. `borrows` numbers the earlier workings that print the rest."""

    number: int
    lines: tuple[Line, ...]
    borrows: tuple[int, ...]
    steps: tuple[Step, ...]
    check: Check | None = None
    title: str = ""
    case: Mapping[str, str] = field(default_factory=dict)

    @property
    def data(self) -> list[Line]:
        return [line for line in self.lines if line.step.kind == "input"]

    @property
    def derived(self) -> list[Line]:
        return [line for line in self.lines if line.step.kind != "input"]


class Calculation:
    """Numbers each working as it is added, and leaves out the steps that an earlier one prints."""

    def __init__(self) -> None:
        self.workings: list[Working] = []
        self._labels: dict[Hashable, str] = {}
        self._firsts: dict[Hashable, str] = {}

    def add(
        self, steps: Sequence[Step], check: Check | None = None, title: str = "", case: Mapping[str, str] | None = None
    ) -> Working:
        number = len(self.workings) + 1
        labels: dict[int, str] = {}
        lines: list[Line] = []
        for step in _data_first(steps):
            uses = tuple((symbol, labels[used]) for symbol, used in step.uses.items())
            identity = _identity(step, uses, number)
            if identity not in self._labels:
                label = self._labels[identity] = f"{number}.{len(lines) + 1}"
                lines.append(self._line(label, step, uses))
            labels[step.number] = self._labels[identity]
        borrows = sorted({int(label.partition(".")[0]) for label in labels.values()} - {number})
        self.workings.append(Working(number, tuple(lines), tuple(borrows), tuple(steps), check, title, case or {}))
        return self.workings[-1]

    def _line(self, label: str, step: Step, uses: tuple[tuple[str, str], ...]) -> Line:
        call = (step.source, step.terms, uses) if step.kind == "method" else None
        long_lists = [term for term in step.terms if call and len(term[1]) > _LONGEST_REPEATED]
        lists_at = {term[0]: earlier for term in long_lists if (earlier := self._earlier(term, label))}
        return Line(label, step, uses, self._earlier(step.reason, label), self._earlier(call, label), lists_at)

    def _earlier(self, printed: Hashable, label: str) -> str:
        first = self._firsts.setdefault(printed, label) if printed else label
        return "" if first == label else first


def _data_first(steps: Sequence[Step]) -> list[Step]:
    """Data from one source stand together, and the spec's own in the order of its lines."""

    def source_order(step: Step) -> tuple[bool, bool, str, int]:
        file, _, line = step.source.rpartition(":")
        place = (file, int(line)) if line.isdecimal() else (step.source, 0)
        return step.source != "load case", not line.isdecimal(), *place

    data = sorted((step for step in steps if step.kind == "input"), key=source_order)
    return data + [step for step in steps if step.kind != "input"]


def _identity(step: Step, uses: tuple[tuple[str, str], ...], working: int) -> Hashable:
    """Two steps are one if they would print the same and use the same steps. Each working states its own criterion."""
    printed = replace(step, number=0, uses=(), case=tuple(step.case.items()))  # type: ignore[arg-type]
    return printed, uses, working if step.kind == "criterion" else 0
