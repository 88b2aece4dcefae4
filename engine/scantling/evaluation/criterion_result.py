"""One criterion over all its subjects and cases, and the checks that report it."""

import math
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import replace
from functools import cached_property
from typing import Any

import numpy as np

from scantling.core.frozen import FrozenDict
from scantling.core.notes import RESTS_ON, Note
from scantling.evaluation.cases_used import Start
from scantling.evaluation.checks import Check, Figure
from scantling.evaluation.columns import Index, any_in_group, full, take
from scantling.evaluation.evaluator import Evaluator
from scantling.evaluation.left_out import left_out_notes
from scantling.evaluation.overrides import name_of
from scantling.evaluation.subjects import Subjects, names_rule, names_subject
from scantling.evaluation.verdicts import FAIL, PASS, SEVERITY, VERDICTS, Verdict, judge
from scantling.formulas.evaluate import Mask, Values
from scantling.inputs.spec.settings import Settings
from scantling.rulebook.nodes import Criterion
from scantling.units import display_unit

_BATCH = 20_000
_ALL_EXCLUDED = Note("inapplicable", "Every load case is excluded")
_RANKS = {kind: rank for rank, kind in enumerate(RESTS_ON)}
_NoteFields = dict[str, Any]


class CriterionResult:
    """A criterion's verdict in every case of a run, and which of them are sensitive. `kept` marks the subjects."""

    def __init__(
        self,
        criterion: Criterion,
        evaluator: Evaluator,
        worst: Evaluator,
        subjects: Subjects,
        kept: Mask,
        settings: Settings,
    ) -> None:
        self.criterion = criterion
        self.evaluator = evaluator
        self.frame = evaluator.cases.frame(criterion.axes)
        self.verdicts = judge(criterion, evaluator)
        self.verdicts.column.notes.update(left_out_notes(criterion, self.verdicts.column, evaluator))
        adverse = [worst] if evaluator.book.has_worst_upstream(criterion.key) else []
        if evaluator.book.has_other_interpretation_upstream(criterion.key) and evaluator.met_an_ambiguity():
            adverse.append(worst.interpreted_otherwise)
        severity, self.worst_margin = self.verdicts.severity, self.verdicts.margin
        for each in (judge(criterion, each) for each in adverse):
            severity, self.worst_margin = np.maximum(severity, each.severity), np.fmin(self.worst_margin, each.margin)
        in_doubt = (severity > PASS) | evaluator.doubted(criterion, self.verdicts.column)
        self.sensitive = (self.verdicts.severity == PASS) & in_doubt
        self._hangs_on: dict[Note, Mask] = {}
        self._judge_without_overrides()
        self.subjects = subjects
        self._subject = subjects.of_rows(self.frame)
        self.kept = kept
        self._system = settings.units
        self._deviations = [each for each in settings.deviations if names_rule(each.rule, criterion)]

    def _judge_without_overrides(self) -> None:
        """A case that an override saves from failing is sensitive, even if it is left with no demand at all."""
        unsaved = self.verdicts.severity <= PASS
        for without in (each for each in self.evaluator.without_overrides if self.criterion.key in each.reached):
            verdicts = judge(self.criterion, without)
            saved = unsaved & (verdicts.severity == FAIL)
            # All the overrides together are named only where no one of them is the cause.
            for mask in self._hangs_on.values() if len(without.keys) > 1 else ():
                saved &= ~mask
            if saved.any():
                names = (name_of(self.evaluator.book.nodes[key]) for key in sorted(without.keys))
                self._hangs_on[Note("override", " and ".join(names))] = saved
                self.sensitive = self.sensitive | saved
                self.worst_margin = np.where(saved, np.fmin(self.worst_margin, verdicts.margin), self.worst_margin)

    def withhold(self, causes: Mapping[Note, Mask]) -> None:
        """The cases that a cause marks pass nothing. A failure stands, since it was earned."""
        withheld = np.logical_or.reduce(list(causes.values())) & (self.verdicts.severity == PASS)
        self._overrule(withheld, Verdict.INCOMPLETE, causes)

    def set_aside(self, cases: Mask, reason: Note) -> None:
        """The criterion has nothing to say in these cases."""
        self._overrule(cases, Verdict.NOT_APPLICABLE, {reason: cases})

    def _overrule(self, cases: Mask, verdict: Verdict, notes: Mapping[Note, Mask]) -> None:
        self.sensitive, earlier = self.sensitive & ~cases, self.verdicts
        self.verdicts = replace(
            earlier,
            severity=np.where(cases, SEVERITY[verdict], earlier.severity),
            margin=np.where(cases, np.nan, earlier.margin),
            column=replace(earlier.column, notes={**earlier.column.notes, **notes}),
        )

    @property
    def start(self) -> Start:
        """For following what the verdicts on all the subjects that the spec describes have read."""
        return self.criterion, self.verdicts.column, self.subjects.described[self._subject]

    @cached_property
    def reaching_notes(self) -> dict[Note, Mask]:
        """Every note on the way to the criterion, with the cases that it reaches."""
        notes = self.evaluator.notes(self.criterion, self.verdicts.column)
        if self.criterion.applies and (own := self.criterion.applies.note) in notes:
            # Where the criterion gives its own reason, those of the rules that its condition read are beside the point.
            others = (note for note in notes if note.kind == "inapplicable" and note != own)
            notes = notes | {note: notes[note] & ~notes[own] for note in others}
        return notes

    def notes(self, wanted: Callable[[Note], bool] = bool) -> dict[Note, Mask]:
        """The same as they are printed: a reason where the criterion does not apply, and any other where it does."""
        applies = self.verdicts.severity >= PASS
        return {
            note: self.reaching_notes[note] & (~applies if note.kind in ("inapplicable", "omitted") else applies)
            for note in in_printed_order(filter(wanted, self.reaching_notes))
        }

    def every_check(self, run: int = 0) -> Iterator[Check]:
        """`run` is the number of the run that this result belongs to."""
        rows, every_note = np.flatnonzero(self.kept[self._subject]), self._hangs_on | self.notes()
        for start in range(0, len(rows), _BATCH):
            batch = rows[start : start + _BATCH]
            notes = {note: mask[batch] for note, mask in every_note.items()}
            yield from self._checks(
                batch, notes, self.sensitive[batch], self.worst_margin[batch], np.ones_like(batch), run
            )
        yield from self._without_cases().values()

    def governing_checks(self) -> list[Check]:
        return list(self.governing_by_subject().values())

    def governing_by_subject(self, run: int = 0) -> dict[int, Check]:
        """For each subject, by its number, one check that stands for all its cases."""
        rows = self._governing_rows()
        subject, count = self._subject[rows], len(self.kept)

        def in_any_case(mask: Mask) -> Mask:
            return any_in_group(mask, self._subject, count)[subject]

        # A pass rests on all its cases; a failure only on the case that fails.
        failed = self.verdicts.severity[rows] == FAIL
        notes = {
            note: np.where(failed, mask[rows], in_any_case(mask)) if note.kind in RESTS_ON else in_any_case(mask)
            for note, mask in (self._hangs_on | self.notes()).items()
        }
        least = np.full(count, np.nan)
        np.fmin.at(least, self._subject, self.worst_margin)
        passed = self.verdicts.severity[rows] <= PASS
        cases = np.bincount(self._subject, minlength=count)[subject]
        checks = self._checks(rows, notes, in_any_case(self.sensitive) & passed, least[subject], cases, run)
        return dict(zip(subject.tolist(), checks, strict=True)) | self._without_cases()

    def _governing_rows(self) -> Index:
        """Of each subject's cases of greatest concern, the least margin; equals go by name, not by input order."""
        severity, subject = self.verdicts.severity, self._subject
        greatest = np.zeros(len(self.kept), np.uint8)
        np.maximum.at(greatest, subject, severity)
        margin = self.verdicts.margin
        if self.criterion.is_bound:
            # A bound that is exceeded has no margin, but its worst case governs all the same.
            with np.errstate(all="ignore"):
                margin = np.minimum(self.verdicts.capacity / self.verdicts.demand, 1e300)
        margin = np.where(severity == greatest[subject], np.nan_to_num(margin, nan=1e300), np.inf)
        least = np.full(len(self.kept), np.inf)
        np.minimum.at(least, subject, margin)
        rows = np.flatnonzero((margin == least[subject]) & self.kept[subject])
        cases = self.evaluator.cases
        order = [
            (cases.rows(key).label_order if cases.book.axes[key].field else cases.rows(key).position)[
                self.frame.index[key][rows]
            ]
            for key in reversed(self.subjects.case_axes(self.frame))
        ]
        rows = rows[np.lexsort([*order, subject[rows]])]
        return rows[np.unique(subject[rows], return_index=True)[1]]

    def _without_cases(self) -> dict[int, Check]:
        has_cases = np.bincount(self._subject, minlength=len(self.kept)) > 0
        return {
            subject: self._check(subject, Verdict.NOT_APPLICABLE, case={}, reasons=(_ALL_EXCLUDED,), cases=0)
            for subject in np.flatnonzero(self.kept & ~has_cases).tolist()
        }

    def _checks(
        self, rows: Index, notes: Mapping[Note, Mask], sensitive: Mask, worst_margin: Values, cases: Index, run: int
    ) -> list[Check]:
        unit = display_unit(self.criterion.unit, self._system)
        verdicts, table = self.verdicts, self.evaluator.cases
        labels = {
            table.book.axes[key].name: [table.rows(key).labels[item] for item in self.frame.index[key][rows].tolist()]
            for key in self.subjects.case_axes(self.frame)
        }
        numbers = {
            "demand": _optional(verdicts.demand[rows] / unit.size),
            "capacity": _optional(verdicts.capacity[rows] / unit.size),
            "margin": _optional(verdicts.margin[rows]),
            "worst_margin": _optional(np.where(np.isnan(verdicts.margin[rows]), np.nan, worst_margin)),
            "sensitive": sensitive.tolist(),
            "cases": cases.tolist(),
            "figures": self._figures(rows),
            "_row": rows.tolist(),
        }
        severity = verdicts.severity[rows]
        applies = severity != SEVERITY[Verdict.NOT_APPLICABLE]
        notes = {
            note: mask & ~applies if note.kind in ("inapplicable", "omitted") else mask for note, mask in notes.items()
        }
        note_fields = _note_fields(notes, len(rows))
        return [
            self._check(
                subject,
                VERDICTS[rank],
                _run=run,
                case=FrozenDict({name: each[i] for name, each in labels.items() if each[i]}),
                **{key: each[i] for key, each in numbers.items()},
                **note_fields[i],
            )
            for i, (subject, rank) in enumerate(zip(self._subject[rows].tolist(), severity.tolist(), strict=True))
        ]

    def _check(self, subject: int, verdict: Verdict, **details: Any) -> Check:
        name = self.subjects.names[subject]
        deviation = next(
            (each for each in self._deviations if not each.subject or names_subject(each.subject, name)), None
        )
        return Check(
            rule=self.criterion.key,
            title=self.criterion.title,
            clause=self.criterion.clause,
            subject=name,
            verdict=verdict,
            unit=self._unit_text,
            deviation=Note("evidence", deviation.approval, deviation.reason) if deviation else None,
            **details,
        )

    @cached_property
    def _unit_text(self) -> str:
        return str(display_unit(self.criterion.unit, self._system))

    def _figures(self, rows: Index) -> list[tuple[Figure, ...]]:
        columns = []
        decided = ~np.isnan(self.verdicts.margin[rows])
        for node in (self.evaluator.book.nodes[key] for key in self.criterion.show if decided.any()):
            unit = display_unit(node.unit, self._system)
            spread = self.evaluator.cases.spread(self.frame, node.axes)
            values = full(
                take(self.evaluator.column(node.key).values, rows if spread is None else spread[rows]), len(rows)
            )
            text, is_least = str(unit), any(node.key == key for _, key in self.criterion.advises)
            shown = _optional(np.where(decided, values / unit.size, np.nan))
            columns.append(
                [
                    each is not None and Figure(node.name, node.title, node.symbol, each, text, is_least)
                    for each in shown
                ]
            )
        return [tuple(figure for column in columns if (figure := column[i])) for i in range(len(rows))]


def in_printed_order(notes: Iterable[Note]) -> list[Note]:
    """The least certain kinds first, and then by their words."""
    return sorted(notes, key=lambda note: (_RANKS.get(note.kind, len(_RANKS)), note))


def _optional(values: Values) -> list[float | None]:
    return [value if math.isfinite(value) else None for value in values.tolist()]


def _note_fields(notes: Mapping[Note, Mask], count: int) -> list[_NoteFields]:
    """Each row's notes, sorted into a Check's fields. Rows with the same notes share them."""
    held: list[list[Note]] = [[] for _ in range(count)]
    for note, mask in notes.items():
        for row in np.flatnonzero(mask).tolist():
            held[row].append(note)
    shared: dict[tuple[int, ...], _NoteFields] = {}
    rows = []
    for row_notes in held:
        key = tuple(map(id, row_notes))
        if key not in shared:
            shared[key] = {
                name: tuple(note for note in row_notes if note.kind in kinds)
                for name, kinds in (
                    ("rests_on", RESTS_ON),
                    ("missing", ("missing",)),
                    ("limits", ("limit",)),
                    ("warnings", ("warning",)),
                    ("hangs_on", ("override",)),
                    ("reasons", ("inapplicable", "omitted")),
                )
            }
        rows.append(shared[key])
    return rows
