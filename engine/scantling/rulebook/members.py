"""Kinds of member and their failure modes, linked to the criteria that account for them."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from scantling.core.notes import Note
from scantling.errors import InputError, InvalidValue, located, suggestion
from scantling.formulas.tree import symbols_in
from scantling.rulebook.compile import Compiler
from scantling.rulebook.linker import Linker
from scantling.rulebook.member_entries import MemberEntry, ModeEntry
from scantling.rulebook.nodes import Criterion, Input, Subject


@dataclass(frozen=True, eq=False)
class Mode:
    """`applies` and `checked_if` are the keys of conditions on the spec's inputs. The tuples hold criteria's keys.

    Those of `checked_by` that are `optional` are not missed, where another has run and the spec leaves them out.
    """

    name: str
    title: str
    applies: str | None
    otherwise: str
    checked_by: tuple[str, ...]
    optional: tuple[str, ...]
    checked_if: str | None
    ruled_out_by: tuple[str, ...]
    not_checked: str


@dataclass(frozen=True, eq=False)
class Member:
    """A subject has this kind of member where the condition with the key `applies` holds."""

    key: str
    title: str
    subject: Subject
    applies: str | None
    modes: tuple[Mode, ...]

    @property
    def name(self) -> str:
        return self.key.partition("/")[2]

    @property
    def conditions(self) -> list[str]:
        keys = (self.applies, *(key for mode in self.modes for key in (mode.applies, mode.checked_if)))
        return [key for key in keys if key]

    @property
    def criteria(self) -> list[str]:
        return list(dict.fromkeys(key for mode in self.modes for key in (*mode.checked_by, *mode.ruled_out_by)))


class MemberLinker:
    """Links one entry, once every criterion is built."""

    def __init__(self, linker: Linker, pack: str, entry: MemberEntry) -> None:
        self._pack, self._entry, self._linker = pack, entry, linker
        self._key = f"{pack}/{entry.member}"
        self._subject = linker.subject(pack, entry.subject, entry.at("subject"))
        self._compiler = Compiler(linker, pack, entry)

    def member(self) -> Member:
        entry = self._entry
        for symbol, node in self._compiler.inputs.items():
            if not isinstance(node, Input) or node.is_parameter:
                raise InputError.at(entry.at("inputs", symbol), "a member's conditions may use only the spec's inputs")
        modes: dict[str, Mode] = {}
        for mode in entry.modes:
            if mode.mode in modes:
                raise InputError.at(mode.at("mode"), f"the mode '{mode.mode}' is already declared")
            modes[mode.mode] = self._mode(mode)
        applies = self._condition(entry, "applies", self._key)
        self._compiler.check_all_used()
        return Member(self._key, entry.title, self._subject, applies, tuple(modes.values()))

    def _mode(self, entry: ModeEntry) -> Mode:
        key = f"{self._key} {entry.mode}"
        with located(entry.at("checked_by")):
            checks = self._criteria(entry.checked_by, are_bounds=False)
        with located(entry.at("checked_by_any")):
            optional = self._criteria(entry.checked_by_any, are_bounds=False)
        with located(entry.at("ruled_out_by")):
            bounds = self._criteria(entry.ruled_out_by, are_bounds=True)
            for bound in bounds:
                self._tie(bound, entry)
        return Mode(
            entry.mode,
            entry.title,
            self._condition(entry, "applies", key),
            entry.otherwise,
            tuple(each.key for each in (*checks, *optional)),
            tuple(each.key for each in optional),
            self._condition(entry, "checked_if", f"{key} check"),
            tuple(each.key for each in bounds),
            entry.not_checked.strip(),
        )

    def _criteria(self, ids: Sequence[str], are_bounds: bool) -> list[Criterion]:
        found = []
        for name in ids:
            node = self._linker.nodes.get(name if "/" in name else f"{self._pack}/{name}")
            if not isinstance(node, Criterion):
                known = [each.id for each in self._linker.nodes.values() if isinstance(each, Criterion)]
                raise InvalidValue(f"'{name}' is no criterion{suggestion(name, known)}")
            if node.is_bound != are_bounds:
                raise InvalidValue(
                    f"'{name}': a criterion with 'bound: true' goes under ruled_out_by, and no other does"
                )
            axis = self._subject.axis
            if node.subject != self._subject and (are_bounds or (axis and axis.key not in node.axes)):
                raise InvalidValue(f"'{name}' judges each {node.subject.name}, and this member's subject is another")
            found.append(node)
        return found

    def _tie(self, bound: Criterion, mode: ModeEntry) -> None:
        if bound.unanswered:
            raise InvalidValue(f"'{bound.id}' already rules out another mode")
        cited = f"{{member: {self._entry.member}, mode: {mode.mode}, reference: ...}}"
        what = f"{mode.title.lower()} ({self._entry.title.lower()})"
        note = Note("missing", f"a separate calculation of {what}, which may govern; cite it under evidence as {cited}")
        self._linker.nodes[bound.key] = replace(bound, unanswered=note)

    def _condition(self, entry: MemberEntry | ModeEntry, field: str, owner: str) -> str | None:
        if getattr(entry, field) is None:
            return None
        condition = self._compiler.condition(entry, field)
        key = f"{owner} member applies"
        return self._compiler.add_condition(key, entry.title, entry.at(field), condition, symbols_in(condition)).key
