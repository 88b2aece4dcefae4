"""The input account: each key of a spec is read by a rule that ran, or set aside by the user, or else reported."""

import re
from collections import Counter
from collections.abc import Collection, Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from scantling.core.notes import some
from scantling.errors import Place, Problems, suggestion
from scantling.evaluation.cases_used import Start, cases_used
from scantling.evaluation.columns import full
from scantling.evaluation.evaluator import Evaluator
from scantling.evaluation.spec_keys import WITHHOLDING, SpecKey, identity, own_entries, spec_keys
from scantling.evaluation.subjects import SEPARATOR, names_subject, subjects_of
from scantling.evaluation.verdicts import judge
from scantling.inputs.spec.loader import Spec
from scantling.inputs.spec.value_tree import Group, Rows, Value, label_of
from scantling.rulebook.book import Rulebook
from scantling.rulebook.nodes import Criterion, Input

_MAX_NAMED = 3
_ITEM = re.compile(r"\[.*?\](?=\.|$)")


@dataclass(frozen=True)
class UnreadKey:
    """`used_by` says what would use it. One that describes a load or a limit `withholds` the pass."""

    path: str
    place: Place
    used_by: str
    withholds: bool
    is_of_a_library: bool = False

    def __str__(self) -> str:
        remedy = ". If it has no bearing, list it under scope.ignore" if self.withholds else ""
        return f"{self.path} was not used. {self.used_by}{remedy}"


class InputAccount:
    """Of the keys that bear on the `criteria` that were asked for. Keys go by their positions in `keys`.

    `open` has those that must yet be read.
    """

    def __init__(
        self, spec: Spec, book: Rulebook, criteria: Collection[Criterion], more: Iterable[SpecKey] = ()
    ) -> None:
        self.spec, self.book, self._asked = spec, book, frozenset(criteria)
        self._every_key = [*spec_keys(spec, book), *more]
        self._users: dict[tuple[str | None, tuple[str, ...]], frozenset[Criterion]] = {}
        self._excluding = {key for exclusion in book.exclusions for key in exclusion.inputs.values()}
        self.keys = [key for key in self._every_key if self._is_open(key)]
        self.open = set(range(len(self.keys)))
        self._followed: dict[frozenset[int], tuple[set[str], set[str]]] = {}

    def still_unread(self, unread: set[int], evaluator: Evaluator, starts: Iterable[Start]) -> set[int]:
        """What these criteria have not read. An override sets aside whatever the rule that it replaced would read."""
        starts = list(starts)
        unread = self._not_read_by(unread, evaluator, starts)
        for without in evaluator.without_overrides if unread else ():
            reached = (node for node, _, _ in starts if isinstance(node, Criterion) and node.key in without.reached)
            unread = self._not_read_by(unread, without, (_start(each, without) for each in reached))
        return unread

    def not_read_by_any(self, unread: set[int], evaluator: Evaluator, criteria: Iterable[Criterion]) -> set[int]:
        """The same for criteria that have not been run. Only those that might read one of the keys are."""
        for criterion in criteria:
            if not unread:
                break
            might_read = {number for number in unread if criterion in self._criteria(self.keys[number])}
            if might_read and subjects_of(criterion.subject, evaluator.cases).described.any():
                unread = self.still_unread(unread, evaluator, [_start(criterion, evaluator)])
            elif criterion not in self._asked:
                # A spec need not describe the subjects of a criterion that it sets aside.
                unread = unread - might_read
        return unread

    def report(self, unread: set[int], undecided: Collection[Criterion] = ()) -> tuple[UnreadKey, ...]:
        """A criterion that is `undecided` has yet to read all that it needs."""
        keys = (self.keys[number] for number in sorted(unread))
        settled = [key for key in keys if self._criteria(key).isdisjoint(undecided)]
        return *self._gathered(settled), *self._unnamed()

    def _unnamed(self) -> Iterator[UnreadKey]:
        """The spec's own entries of a library of loads or limits that nothing in it, or in a table, names."""
        for key in own_entries(self.spec, self.book, only_unnamed=True):
            if self.book.schema.records[key.field.record or ""].field.describes not in WITHHOLDING:
                continue
            nodes = [n for n in self.book.nodes.values() if isinstance(n, Input) and n.field.record == key.field.record]
            users = [n for n in nodes if not n.is_parameter and not self._asked.isdisjoint(self._users_of(n))]
            if users and not self._is_ignored(key):
                where = some((node.spec_path for node in users), _MAX_NAMED)
                yield UnreadKey(key.path, key.place, f"It must be named under {where}", key.is_load_or_limit, True)

    def _users_of(self, node: Input) -> list[Criterion]:
        return self.book.criteria_using(self.book.inputs_under(node.axis.key if node.axis else None, node.path))

    def _inputs(self, key: SpecKey) -> Sequence[str]:
        return self.book.inputs_under(key.axis, key.steps)

    def _criteria(self, key: SpecKey) -> frozenset[Criterion]:
        if (place := (key.axis, key.steps)) not in self._users:
            self._users[place] = frozenset(self.book.criteria_using(self._inputs(key)))
        return self._users[place]

    def _is_open(self, key: SpecKey) -> bool:
        if self._is_ignored(key) or self._is_of_another_subject(key):
            return False
        inputs, criteria = self._inputs(key), self._criteria(key)
        if not key.field.record and not self._excluding.isdisjoint(inputs):
            return False
        if not criteria:
            # Only a listing or a group's own checks can use it, if anything can.
            return not (inputs or _is_checked(key))
        return not criteria.isdisjoint(self._asked) if key.may_withhold else criteria <= self._asked

    def _is_ignored(self, key: SpecKey) -> bool:
        return any(names_key(pattern, key) for pattern in self.spec.settings.scope.ignore)

    def _is_of_another_subject(self, key: SpecKey) -> bool:
        wanted = self.spec.settings.scope.subjects
        if not wanted:
            return False
        labels = []
        for part in (*key.within, key):
            if part.within and part.axis and not part.steps and not isinstance(part.value, Rows):
                position = next(n for n, item in enumerate(_list_around(part), start=1) if item is part.value)
                labels.append(label_of(part.value, f"{self.book.axes[part.axis].name} {position}"))
                name = SEPARATOR.join(labels)
                is_subject = any(each.subject.axis is self.book.axes[part.axis] for each in self.book.criteria)
                if is_subject and not any(names_subject(w, name) or names_subject(name, w) for w in wanted):
                    return True
        return False

    def _not_read_by(self, unread: set[int], evaluator: Evaluator, starts: Iterable[Start]) -> set[int]:
        if not unread:
            return unread
        if (wanted := frozenset(unread)) not in self._followed:
            inputs = {each for number in unread for each in self._inputs(self.keys[number])}
            self._followed[wanted] = inputs, self.book.downstream(inputs)
        inputs, among = self._followed[wanted]
        read: set[Hashable] = set()
        for key, mask in cases_used(evaluator, starts, among).items():
            if key in inputs and isinstance(node := self.book.nodes[key], Input):
                items = evaluator.cases.rows(node.axis.key).items if node.axis else [evaluator.cases.values]
                rows = np.flatnonzero(full(mask, len(items))).tolist()
                for item in {id(items[row]): items[row] for row in rows}.values():
                    read.update(map(identity, _along(item, node.path)))
        return {number for number in unread if identity(self.keys[number].value) not in read}

    def _gathered(self, unread: Sequence[SpecKey]) -> Iterator[UnreadKey]:
        """A group of which nothing was read is reported once, unless its name heads the report."""
        sizes = Counter(group.path for key in self._every_key for group in key.within)
        sizes.subtract(group.path for key in unread for group in key.within)
        groups: dict[str, tuple[SpecKey, list[SpecKey]]] = {}
        for key in unread:
            whole = next((group for group in key.within if not (sizes[group.path] or group.field.entry.heading)), key)
            groups.setdefault(whole.path, (whole, []))[1].append(key)
        for whole, keys in groups.values():
            parts = (part for key in keys for part in (*key.within[len(whole.within) :], key))
            withholds = any(part.is_load_or_limit for part in parts)
            yield UnreadKey(whole.path, whole.place, self._used_by(keys), withholds)

    def _used_by(self, keys: Sequence[SpecKey]) -> str:
        inputs = {each for key in keys for each in self._inputs(key)}
        criteria = self.book.criteria_using(inputs)
        if not criteria:
            return "No rule of these packs reads it"
        asked = (each.id for each in sorted(criteria, key=lambda each: len(each.id)) if each in self._asked)
        names = some(asked, _MAX_NAMED)
        if used_if := next((key.used_if for key in keys if key.used_if), ""):
            return f"{names} would use it if {used_if}"
        readers = (node for node in self.book.nodes.values() if not inputs.isdisjoint(node.inputs.values()))
        titles = (f"'{node.title.removesuffix(', each')}'" for node in readers if self.book.criteria_using([node.key]))
        return f"{names} would use it in a case that needs it for {some(titles, _MAX_NAMED)}"


def names_key(pattern: str, key: SpecKey) -> bool:
    """A pattern is the path of a key or of a group around it, with the names of its items or with none."""
    return any(pattern in (part.path, _ITEM.sub("", part.path)) for part in (*key.within, key))


def ignored_in_words(pattern: str) -> str:
    """How a key under `scope.ignore` is listed among what was left out."""
    return f"{pattern}, wherever no check uses it"


def check_ignored(spec: Spec, book: Rulebook, problems: Problems) -> None:
    """A key that is set aside must be one that a spec can have; a table may supply it."""
    scope = spec.settings.scope
    keys = [*spec_keys(spec, book), *own_entries(spec, book)] if scope.ignore else []
    for number, pattern in enumerate(scope.ignore):
        declared = (node.spec_path for node in book.nodes.values() if isinstance(node, Input) and not node.is_parameter)
        if not any(names_key(pattern, key) for key in keys) and pattern not in declared:
            hint = suggestion(pattern, [part.path for key in keys for part in (*key.within, key)])
            problems.add(scope.at("ignore", number), f"scope: there is no key '{pattern}'{hint}")


def _start(criterion: Criterion, evaluator: Evaluator) -> Start:
    subjects = subjects_of(criterion.subject, evaluator.cases)
    described = subjects.described[subjects.of_rows(evaluator.cases.frame(criterion.axes))]
    return criterion, judge(criterion, evaluator).column, described


def _along(value: Value | None, path: Sequence[str]) -> Iterator[Value]:
    for step in path:
        if not isinstance(value, Group):
            return
        yield value
        value = value.get(step)
    if value is not None:
        yield value


def _list_around(item: SpecKey) -> Rows:
    rows = item.within[-1].value
    assert isinstance(rows, Rows)
    return rows


def _is_checked(key: SpecKey) -> bool:
    paths = (
        (*group.steps, *path) for group in key.within for check in group.field.checks for path in check.paths.values()
    )
    return any(path[: len(key.steps)] == key.steps for path in paths)
