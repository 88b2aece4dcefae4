"""Checks what a listing says about its layout: a work sheet's groups and margins, and a drawing's shapes."""

import re
from collections.abc import Callable, Iterable, Mapping

from scantling.errors import InputError, Place, Problems, suggestion
from scantling.formulas.tree import Expression
from scantling.formulas.typecheck import BOOLEAN, Kind, number_in
from scantling.rulebook.nodes import Axis, Criterion, Listing, Node
from scantling.rulebook.report_entries import Shape, ShapeEntry
from scantling.units import parse_unit

PLACEHOLDER = re.compile(r"\{([^{}]*)\}")
MARGIN = "margin"


def compile_shapes(
    entries: Iterable[ShapeEntry], compile_formula: Callable[[str, Kind, Place], Expression]
) -> tuple[Shape, ...]:
    """A drawing's shapes, whose coordinates must be lengths."""
    length = number_in(parse_unit("m"))
    return tuple(
        Shape(
            entry,
            tuple(compile_formula(text, length, entry.at(entry.form)) for text in getattr(entry, entry.form)),
            compile_formula(entry.when, BOOLEAN, entry.at("when")) if entry.when else None,
        )
        for entry in entries
    )


def criterion_key(listing: Listing, name: str) -> str:
    """The key of a criterion that a listing names, in its own pack unless it says another."""
    return name if "/" in name else f"{listing.key.partition('/')[0]}/{name}"


def check_layout(listing: Listing, nodes: Mapping[str, Node], axes: Mapping[str, Axis], problems: Problems) -> None:
    """Called once every criterion is built."""
    entry = listing.entry
    own_axes = {axes[key].name: axes[key] for key in listing.axes}
    with problems.at(entry.at()):
        margins = [name for name in entry.margins if name != listing.key.partition("/")[0]]
        for key, names in (("margins", margins), ("case_of", [entry.case_of] if entry.case_of else [])):
            for name in names:
                criterion = nodes.get(criterion_key(listing, name))
                if not isinstance(criterion, Criterion) or criterion.subject != listing.subject:
                    raise InputError.at(entry.at(key), f"'{name}' is no criterion of the subject '{entry.subject}'")
        for group in entry.groups:
            if group.when and (group.when not in listing.columns or nodes[listing.columns[group.when]].kind != BOOLEAN):
                raise InputError.at(group.at("when"), f"'{group.when}' is no column that is true or false")
            for name, label in group.where.items():
                if name not in own_axes:
                    raise InputError.at(group.at("where"), f"no column varies along '{name}'")
                if label not in own_axes[name].labels:
                    hint = suggestion(label, own_axes[name].labels)
                    raise InputError.at(group.at("where"), f"'{label}' is no value of '{name}'{hint}")
        known = [*listing.columns, *own_axes, *([MARGIN] if entry.margins else [])]
        for shape in entry.shapes:
            if shape.along and shape.along not in own_axes:
                raise InputError.at(shape.at("along"), f"no input varies along '{shape.along}'")
            for name in PLACEHOLDER.findall(shape.label):
                if name not in known:
                    raise InputError.at(shape.at("label"), f"'{name}' is no input or axis{suggestion(name, known)}")
