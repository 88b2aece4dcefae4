"""Refuses input that is too large. Each limit stands beside the code that it guards, and in the manual's limits.md."""

from scantling.errors import InputError, Place, Problem


class LimitError(InputError):
    """Input is past a limit, so nothing should look at any more of it."""


def check_limit(size: int, limit: int, place: Place, message: str) -> None:
    """The message has {} where the limit is to stand."""
    if size > limit:
        raise LimitError([Problem(place, message.format(f"{limit:,}"))])
