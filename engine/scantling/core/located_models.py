"""pydantic models over located YAML: every model knows its lines, and so does every error."""

import pickle
from typing import TYPE_CHECKING, Any, TypeVar

from pydantic import BaseModel, ConfigDict, Field, ValidationError, model_validator
from pydantic.json_schema import SkipJsonSchema

from scantling.core.yaml_tree import Pairs, Tree, place_in
from scantling.errors import InputError, Place, Problem, suggestion

_RAW = "<raw>"
_PACKED = "<packed raw>"
_PLAIN_WORDS = {
    "string_type": "must be text, not a list or mapping",
    "list_type": "must be a list",
    "dict_type": "must be a mapping of keys to values",
    "model_type": "must be a mapping of keys to values",
    "bool_parsing": "must be true or false",
}


class Located(BaseModel):
    """A model that refuses unknown keys, and keeps its YAML as `raw` so that `at` can place any of its values."""

    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)

    raw: SkipJsonSchema[Any] = Field(default=None, alias="<raw>", exclude=True, repr=False)

    @model_validator(mode="before")
    @classmethod
    def _keep_raw(cls, data: Any) -> Any:
        if not isinstance(data, Pairs):
            return data
        known = [field.alias or name for name, field in cls.model_fields.items() if name != "raw"]
        if unknown := [key for key in data if key not in known]:
            raise _UnknownKeys([Problem(data.place_of(k), f"unknown key '{k}'{suggestion(k, known)}") for k in unknown])
        return {**data, _RAW: data}

    def at(self, *path: str | int) -> Place:
        return place_in(self.raw, path)

    def __getstate__(self) -> dict[Any, Any]:
        """`raw` is most of a cached rulebook and is seldom read, so it stays packed until it is."""
        state = super().__getstate__()
        fields = {name: value for name, value in state["__dict__"].items() if name != "raw"}
        return state | {"__dict__": fields | {_PACKED: pickle.dumps(self.raw)}}

    if not TYPE_CHECKING:  # Or mypy would accept any misspelt field.

        def __getattr__(self, name: str) -> Any:
            if name != "raw":
                return super().__getattr__(name)
            return self.__dict__.setdefault(name, pickle.loads(self.__dict__[_PACKED]))


class _UnknownKeys(ValueError):
    def __init__(self, problems: list[Problem]) -> None:
        self.problems = problems


_Model = TypeVar("_Model", bound=Located)


def validate(model: type[_Model], tree: Tree) -> _Model:
    """The model that a tree gives. Raises InputError with every fault at its own line, in plain words."""
    try:
        return model.model_validate(tree)
    except ValidationError as error:
        problems = []
        for fault in error.errors(include_input=False):
            cause = fault.get("ctx", {}).get("error")
            if isinstance(cause, _UnknownKeys):
                problems += cause.problems
                continue
            path = ".".join(str(step) for step in fault["loc"] if isinstance(step, str))
            message = "is missing" if fault["type"] == "missing" else _PLAIN_WORDS.get(fault["type"], fault["msg"])
            message = str(cause or message).replace("Input should", "must")
            problems.append(Problem(place_in(tree, fault["loc"]), f"{path} {message}".strip()))
        raise InputError(problems) from None
