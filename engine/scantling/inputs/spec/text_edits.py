"""A spec's text with some values replaced. Its comments and layout are kept wherever that is safe."""

import json
import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from typing import Any

import yaml

from scantling.core.yaml_tree import parse_yaml, plain_data
from scantling.errors import InputError, Problems
from scantling.inputs.spec.variants import Path
from scantling.rulebook.fields import GAUGED

_Edit = tuple[int, int, str]


def rewritten(text: str, changes: Mapping[Path, str]) -> str:
    """A new part has no gauge reading, so that of the old one is removed."""
    wanted = _read(text)
    for path, value in changes.items():
        _put(wanted, path, value)
    root = yaml.compose(text, Loader=yaml.BaseLoader)
    edited = text
    for start, end, new in sorted({edit for each in changes.items() for edit in _edits(root, text, *each)})[::-1]:
        edited = edited[:start] + new + edited[end:]
    # An edit inside an anchor would reach every alias of it, and a value that is merged in has no text to edit.
    with suppress(InputError):
        if _read(edited) == wanted:
            return edited
    return yaml.safe_dump(wanted, allow_unicode=True, sort_keys=False, default_flow_style=None, width=120)


def _read(text: str) -> Any:
    return plain_data(parse_yaml(text, "", Problems()))


def _put(data: Any, path: Path, value: str) -> None:
    *way, key = path
    for step in way:
        if isinstance(step, int) and not isinstance(data, list):
            continue
        if isinstance(data[step], str):
            data[step] = {"based_on": data[step]}
        data = data[step]
    data.pop(f"{GAUGED}{key}", None)
    data[key] = value


def _edits(node: Any, text: str, path: Path, value: str) -> Iterator[_Edit]:
    *way, key = path
    for step in way:
        if isinstance(node, yaml.SequenceNode) and isinstance(step, int):
            node = node.value[step]
        elif isinstance(node, yaml.MappingNode):
            node = next((child for name, child in node.value if name.value == step), None)
    written = value if re.fullmatch(r"\w[\w ./+-]*", value) else json.dumps(value, ensure_ascii=False)
    for name, child in node.value if isinstance(node, yaml.MappingNode) else ():
        start, end = name.start_mark.index, _end_of(child)
        if name.value == key:
            yield name.end_mark.index, end, f": {written}"
        elif name.value == f"{GAUGED}{key}" and node.flow_style:
            comma = re.match(r"\s*,\s*", text[end:])
            yield (start, end + comma.end(), "") if comma else (len(text[:start].rstrip(", ")), end, "")
        elif name.value == f"{GAUGED}{key}":
            yield text.rfind("\n", 0, start) + 1, text.find("\n", end) + 1 or len(text), ""


def _end_of(node: Any) -> int:
    """The mark of a block's end lies beyond any comments that follow it."""
    if isinstance(node, yaml.CollectionNode) and not node.flow_style:
        return _end_of(node.value[-1][1] if isinstance(node, yaml.MappingNode) else node.value[-1])
    return int(node.end_mark.index)
