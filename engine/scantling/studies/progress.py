"""How a long study says where it has got to."""

from collections.abc import Callable

# Told what is being done, how much of it is done, and how much there is.
Progress = Callable[[str, int, int], None]


def unwatched(doing: str, done: int, total: int) -> None:
    """The Progress of a study that nobody watches."""
