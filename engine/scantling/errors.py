"""Faults in what a user supplied, each with its place and cause."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from difflib import get_close_matches

_MAX_NAMES_LISTED = 12


@dataclass(frozen=True, slots=True)
class Place:
    """A file, and the line or cell in it where that is known."""

    file: str
    line: int | None = None
    cell: str | None = None

    def __reduce__(self) -> tuple[type["Place"], tuple[str, int | None, str | None]]:
        return Place, (self.file, self.line, self.cell)

    def __str__(self) -> str:
        within = self.cell or self.line
        return f"{self.file}:{within}" if within else self.file


# Where a fault in the arguments of a function of the API is said to be.
ARGUMENTS = Place("arguments")


@dataclass(frozen=True, slots=True)
class Problem:
    """One fault or warning, which prints as file:line: message."""

    place: Place
    message: str

    def __str__(self) -> str:
        return f"{self.place}: {self.message}"


class InputError(Exception):
    """A spec, table, rule pack or argument cannot be used. `problems` lists every fault found."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = tuple(dict.fromkeys(problems))
        super().__init__(self.problems)

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))

    @classmethod
    def at(cls, place: Place, message: str) -> "InputError":
        return cls([Problem(place, message)])


class InvalidValue(Exception):
    """A cause without a place. The caller that knows the place turns it into a Problem."""


Refusal = InvalidValue  # Its name in release 0.1.


@contextmanager
def located(place: Place, prefix: str = "") -> Iterator[None]:
    """Give a place to any InvalidValue raised inside."""
    try:
        yield
    except InvalidValue as error:
        raise InputError.at(place, f"{prefix}: {error}" if prefix else str(error)) from None


class Problems:
    """Collects faults, so that a user sees all of a file's at once."""

    def __init__(self) -> None:
        self.found: list[Problem] = []

    def add(self, place: Place, message: str) -> None:
        self.found.append(Problem(place, message))

    @contextmanager
    def at(self, place: Place, prefix: str = "") -> Iterator[None]:
        """Record a fault raised inside, and go on after the block."""
        try:
            with located(place, prefix):
                yield
        except InputError as error:
            self.found.extend(error.problems)

    def raise_any(self) -> None:
        if self.found:
            raise InputError(sorted(self.found, key=lambda problem: (problem.place.file, problem.place.line or 0)))


def suggestion(typed: str, known: Iterable[str]) -> str:
    """The end of a message about an unknown name: the nearest right one, or the names to choose from."""
    names = {name.casefold(): name for name in known}
    if nearest := get_close_matches(typed.casefold()[:200], names, n=1):
        return f"; did you mean '{names[nearest[0]]}'?"
    return f"; choose from {', '.join(names.values())}" if 0 < len(names) <= _MAX_NAMES_LISTED else ""
