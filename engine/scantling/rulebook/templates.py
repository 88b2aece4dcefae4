"""Writes out a `for_each`: its entries once for each of its rows, with the row's cells in place of the <columns>."""

import re
from collections.abc import Iterator, Mapping
from typing import Any

from pydantic import Field

from scantling.core.located_models import Located, validate
from scantling.core.yaml_tree import Items, Pairs, Scalar, Tree, scalar
from scantling.errors import InputError, suggestion

FOR_EACH = "for_each"
_MARK = re.compile(r"<[A-Za-z][\w -]*(?<! )>")


class ForEachEntry(Located):
    """Entries that differ only in the cells of a table."""

    for_each: list[str] = Field(min_length=1)
    rows: list[list[Any]] = Field(min_length=1, max_length=200)
    entries: list[Any] = Field(min_length=1, max_length=50)


def written_out(tree: Tree) -> Iterator[Tree]:
    """The entries that one item of a pack's file stands for."""
    if kind_of(tree) != FOR_EACH:
        yield tree
        return
    template = validate(ForEachEntry, tree)
    columns, used = template.for_each, set[str]()
    for row in template.raw["rows"]:
        if len(row) != len(columns):
            raise InputError.at(row.place, f"this row has {len(row)} cells, not {len(columns)}")
        cells = {
            mark: (name, form) for name, cell in zip(columns, row, strict=True) for mark, form in _forms(name, cell)
        }
        for entry in template.raw["entries"]:
            if kind_of(entry) == FOR_EACH:
                raise InputError.at(entry.place, f"one {FOR_EACH} cannot hold another; add columns and rows instead")
            yield _filled(entry, cells, used)
    for name in (name for name in columns if name not in used or columns.count(name) > 1):
        raise InputError.at(template.at(FOR_EACH), f"the column '{name}' is never used, or is named twice")


def kind_of(entry: Tree) -> str:
    """An entry's first key, which says what it is."""
    return next(iter(entry), "") if isinstance(entry, Pairs) else ""


def _forms(name: str, cell: Tree) -> Iterator[tuple[str, Tree]]:
    """A cell takes the form in which its column is written: <The name>, <the_name>, <the-name> or <the name>."""
    if isinstance(cell, Scalar):
        yield f"<{name[:1].upper()}{name[1:]}>", scalar(cell[:1].upper() + cell[1:], cell.place)
        for joint in "_-":
            yield f"<{name.replace(' ', joint)}>", scalar(cell.lower().replace(" ", joint), cell.place)
    yield f"<{name}>", cell


def _filled(tree: Tree, cells: Mapping[str, tuple[str, Tree]], used: set[str]) -> Tree:
    def cell_for(mark: str) -> Tree:
        if mark not in cells:
            raise InputError.at(tree.place, f"{mark} is no column of the {FOR_EACH}{suggestion(mark, cells)}")
        used.add(cells[mark][0])
        return cells[mark][1]

    def text_for(mark: re.Match[str]) -> str:
        if not isinstance(cell := cell_for(mark[0]), Scalar):
            raise InputError.at(
                cell.place, f"{mark[0]} is part of a text on line {tree.place.line}, so it must be text"
            )
        return cell

    def key_for(key: Scalar | str) -> Scalar | str:
        if not isinstance(filled := _filled(key, cells, used) if isinstance(key, Scalar) else key, str):
            raise InputError.at(filled.place, f"{key} is a key on line {tree.place.line}, so it must be text")
        return filled

    if isinstance(tree, Scalar):
        return cell_for(tree) if _MARK.fullmatch(tree) else scalar(_MARK.sub(text_for, tree), tree.place)
    copy: Items | Pairs
    if isinstance(tree, Items):
        copy = Items(_filled(each, cells, used) for each in tree)
    else:
        pairs = [(key_for(key), _filled(each, cells, used)) for key, each in tree.items()]
        copy = Pairs((key, value) for key, value in pairs if value != "")
        if len(dict(pairs)) < len(pairs):
            raise InputError.at(tree.place, "two keys here are the same once a row's cells are put in")
    copy.place = tree.place
    return copy
