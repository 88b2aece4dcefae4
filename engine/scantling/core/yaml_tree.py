"""YAML read as text, lists and mappings that remember their lines. Nothing is typed implicitly."""

import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from itertools import count, islice
from typing import TypeAlias

import yaml

from scantling.core.limits import check_limit
from scantling.errors import InputError, Place, Problem, Problems

MAX_DEPTH = 40
MAX_VALUES = 1_000_000

_PARSER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_SLIPS = {
    "\t": "; indent with spaces, not tabs",
    "\xa0": "; there is a no-break space here, which YAML does not take for a space",
    "```": "; remove the ``` around the spec",
}
# A # that is meant as part of a value: one run into a word, as in #12, one before a lone number, or one after a number.
_MEANT_HASH = re.compile(r"[ \t]#(?:[^\s#*=!~-].*|[ \t]+\d+[A-Za-z]?[ \t]*$)|(?<=\d)[ \t]#[ \t]*$")
_BLANKS = re.compile(r"[ \t]+")
_LINE_BREAK = re.compile("\r\n|[\r\n\x85\u2028\u2029]")


class Scalar(str):
    """A single value or a key, always as text."""

    __slots__ = ("place",)
    place: Place


class Items(list["Tree"]):
    """A YAML list."""

    __slots__ = ("place",)
    place: Place


class Pairs(dict[Scalar | str, "Tree"]):
    """A YAML mapping."""

    __slots__ = ("place",)
    place: Place

    def place_of(self, key: str) -> Place:
        """Where a key is written; the mapping's own place if it is not."""
        return next((each.place for each in self if each == key and isinstance(each, Scalar)), self.place)


# Any part of a YAML file. Each has a `place`.
Tree: TypeAlias = Scalar | Items | Pairs


def scalar(text: str, place: Place) -> Scalar:
    """Text that is to be read as if it were written at `place`."""
    value = Scalar(text)
    value.place = place
    return value


def place_in(tree: Tree, path: Sequence[str | int]) -> Place:
    """The place of the deepest part of a path that the tree has."""
    place = tree.place
    for step in path:
        if isinstance(tree, Pairs) and isinstance(step, str) and step in tree:
            place, tree = tree.place_of(step), tree[step]
        elif isinstance(tree, Items) and isinstance(step, int) and step < len(tree):
            tree = tree[step]
            place = tree.place
    return place


def parse_yaml(text: str, file: str, problems: Problems) -> Tree:
    """Broken syntax raises at once. Faults that leave the rest readable, such as a repeated key, join `problems`."""
    try:
        return _Builder(file, yaml.parse(text, Loader=_PARSER), problems).document()
    except yaml.MarkedYAMLError as error:
        mark = error.problem_mark
        opened = f" ({error.context} from line {error.context_mark.line + 1})" if error.context_mark else ""
        line = text.split("\n")[max(0, mark.line - 1) : mark.line + 1] if mark else []
        hint = next((advice for sign, advice in _SLIPS.items() if sign in "".join(line)), "")
        place = Place(file, mark.line + 1 if mark else None)
        raise InputError.at(place, f"not valid YAML: {error.problem}{opened}{hint}") from None
    except yaml.reader.ReaderError as error:
        place = Place(file, text.encode()[: error.position].count(b"\n") + 1)
        raise InputError.at(place, f"not valid YAML: {error.reason}") from None


def comment_warnings(text: str, file: str) -> list[Problem]:
    """The values that YAML cuts short at a # which does not look like the start of a comment."""
    lines = _LINE_BREAK.split(text.removeprefix("\ufeff"))
    last = max((number for number, line in enumerate(lines) if _MEANT_HASH.search(line)), default=-1)
    if last < 0:
        return []
    warnings = []
    # Broken syntax is parse_yaml's to report, and a cut value before it is often the cause.
    with suppress(yaml.YAMLError):
        for value, number, column in _plain_scalars(text):
            if number > last:
                break
            gap = _BLANKS.match(lines[number], column)
            if gap and (cut := _MEANT_HASH.match(lines[number], gap.end() - 1)):
                message = (
                    f"'{(value + cut[0]).strip()[:80]}' was read as '{value[:80]}', since ' #' starts a comment; "
                    "put the value in quotes, or write the comment as '# words'"
                )
                warnings.append(Problem(Place(file, number + 1), message))
    return warnings


def _plain_scalars(text: str) -> Iterator[tuple[str, int, int]]:
    """Each value that is not in quotes, with the line and column at which it ends, up to the reader's limits."""
    depth = 0
    for event in islice(yaml.parse(text, Loader=_PARSER), 2 * MAX_VALUES):
        depth += isinstance(event, yaml.CollectionStartEvent) - isinstance(event, yaml.CollectionEndEvent)
        if depth > MAX_DEPTH + 1:
            return
        if isinstance(event, yaml.ScalarEvent) and not event.style and event.end_mark:
            yield event.value, event.end_mark.line, event.end_mark.column


def pairs(values: Mapping[Scalar | str, Tree], place: Place) -> Pairs:
    """A mapping that is to be read as if it were written at `place`."""
    mapping = Pairs(values)
    mapping.place = place
    return mapping


def from_python(data: object, place: Place) -> Tree:
    """The tree that the same data would give if written as YAML."""
    counter = count(1)

    def tree(value: object, depth: int) -> Tree:
        _check_size(next(counter), depth, place)
        if isinstance(value, Mapping):
            return pairs({scalar(str(key), place): tree(each, depth + 1) for key, each in value.items()}, place)
        if isinstance(value, list | tuple):
            items = Items(tree(each, depth + 1) for each in value)
            items.place = place
            return items
        return scalar("" if value is None else str(value).lower() if isinstance(value, bool) else str(value), place)

    return tree(data, 0)


def _check_size(values: int, depth: int, place: Place) -> None:
    check_limit(depth, MAX_DEPTH, place, "nested more than {} levels deep")
    check_limit(values, MAX_VALUES, place, "more than {} values, with aliases expanded")


def plain_data(tree: Tree) -> object:
    """The same data as ordinary dicts, lists and text, with nothing shared."""
    if isinstance(tree, Pairs):
        return {str(key): plain_data(value) for key, value in tree.items()}
    return [plain_data(item) for item in tree] if isinstance(tree, Items) else str(tree)


class _Builder:
    """Builds from the parser's events, so that the limits hold before memory or the stack runs out."""

    def __init__(self, file: str, events: Iterator[yaml.Event], problems: Problems) -> None:
        self.file = file
        self.events = events
        self.problems = problems
        self.anchors: dict[str, tuple[Tree, int]] = {}
        self.values = 0
        self.place = Place(file)

    def document(self) -> Tree:
        trees = [
            self._tree(next(self.events), 0) for event in self.events if isinstance(event, yaml.DocumentStartEvent)
        ]
        trees = [tree for tree in trees if tree != ""]
        if not trees:
            raise InputError.at(Place(self.file, 1), "the file is empty")
        if len(trees) > 1:
            raise InputError.at(trees[1].place, "a second YAML document starts here; a file holds one")
        return trees[0]

    def _tree(self, event: yaml.Event, depth: int) -> Tree:
        assert isinstance(event, yaml.NodeEvent) and event.start_mark
        if event.start_mark.line + 1 != self.place.line:
            self.place = Place(self.file, event.start_mark.line + 1)
        place = self.place
        before = self.values
        self.values += 1
        _check_size(self.values, depth, place)
        if getattr(event, "tag", None) not in (None, "tag:yaml.org,2002:str"):
            raise InputError.at(place, "YAML tags are not allowed; put text that starts with ! in quotes")
        tree: Tree
        if isinstance(event, yaml.ScalarEvent):
            tree = scalar(event.value, place)
        elif isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise InputError.at(place, f"*{event.anchor} refers to no finished anchor above it")
            tree, size = self.anchors[event.anchor]
            self.values += size
            _check_size(self.values, depth, place)
        elif isinstance(event, yaml.SequenceStartEvent):
            tree = Items(self._children(depth))
            tree.place = place
        else:
            tree = self._pairs(list(self._children(depth)), place, bool(getattr(event, "flow_style", False)))
        if event.anchor and not isinstance(event, yaml.AliasEvent):
            self.anchors[event.anchor] = tree, self.values - before
        return tree

    def _children(self, depth: int) -> Iterator[Tree]:
        while not isinstance(event := next(self.events), yaml.CollectionEndEvent):
            yield self._tree(event, depth + 1)

    def _pairs(self, parts: list[Tree], place: Place, in_braces: bool) -> Pairs:
        mapping = pairs({}, place)
        merged: list[Tree] = []
        for index in range(0, len(parts), 2):
            key, value = parts[index : index + 2]
            if not isinstance(key, Scalar):
                self.problems.add(key.place, "a key must be plain text")
            elif key == "<<":
                merged += value if isinstance(value, Items) else [value]
            elif in_braces and index and value == "" and _is_split_number(parts[index - 1], key):
                whole = f"{parts[index - 1]},{key}"
                self.problems.add(key.place, f'inside braces YAML splits {whole} at the comma; quote it: "{whole}"')
                parts[index + 1] = mapping[next(reversed(mapping), key)] = scalar(whole, key.place)
            elif key in mapping:
                self.problems.add(key.place, f"'{key}' is repeated; it is also on line {mapping.place_of(key).line}")
            else:
                mapping[key] = value
        for source in merged:
            if isinstance(source, Pairs):
                mapping.update({key: value for key, value in source.items() if key not in mapping})
            else:
                self.problems.add(source.place, "<< merges mappings only")
        return mapping


def _is_split_number(before: Tree, after: Scalar) -> bool:
    return isinstance(before, Scalar) and bool(re.search(r"\d$", before)) and after[:1].isdigit()
