"""A result as JSON saved it, read back."""

import json
from typing import Any, Literal

from pydantic import BaseModel, ValidationError

from scantling.errors import InvalidValue
from scantling.evaluation.verdicts import Verdict


class SavedCheck(BaseModel, frozen=True):
    """What a comparison needs of a check."""

    rule: str
    subject: str
    verdict: Verdict
    title: str = ""
    case: dict[str, str] = {}
    margin: float | None = None
    sensitive: bool = False
    deviation: dict[Literal["approval", "reason"], str] | None = None


class SavedInput(BaseModel, frozen=True):
    """A value of the spec as typed, as read, and in SI base units."""

    path: str
    typed: str
    read: str
    si: float | None = None


class Saved(BaseModel, frozen=True):
    """The keys that a comparison needs. Those that an earlier release or another command may lack have defaults."""

    format: Literal[1]
    verdict: Verdict
    checks: list[SavedCheck]
    inputs: list[SavedInput] = []
    units: str = ""
    document: dict[str, str | None] = {}
    scope: dict[str, str | list[str]] = {}
    version: str = ""
    rules_digest: str = ""


def parse_results(text: str | bytes) -> Any:
    """Strict JSON, in which NaN is no number."""
    try:
        return json.loads(text, parse_constant=_refuse_constant)
    except (ValueError, RecursionError) as error:
        raise InvalidValue(f"the results are not valid JSON: {error}") from None


def saved_from(document: object) -> Saved:
    """Raises InvalidValue for a document that Scantling did not write."""
    try:
        return Saved.model_validate(document)
    except ValidationError as error:
        fault = error.errors(include_input=False)[0]
        where = ".".join(map(str, fault["loc"])) or "the whole"
        raise InvalidValue(f"these are not Scantling's results ({where}: {fault['msg'].lower()})") from None


def _refuse_constant(name: str) -> None:
    raise ValueError(f"{name} is no number")
