"""Rows that a program passes, as dicts or a data frame.

They are first written as JSON lines, so that a report can embed them and read them again like any other table. Unlike
CSV, that keeps a number apart from text, whose decimal sign has to be inferred.
"""

import datetime
import io
import json
import math
import numbers
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from decimal import Decimal
from itertools import chain
from typing import Any, Protocol

import numpy as np

from scantling.errors import InputError, Place
from scantling.inputs.tables.sheet import MAX_TABLE_BYTES, Date, Sheet, check_size, sheet_of

# How these JSON lines are told from any other format.
FIRST_LINE = b'{"scantling": "rows"}\n'
# What messages call a table that has no file.
ROWS = "<table>"

_PLACE = Place(ROWS)
_TO_JSON = json.JSONEncoder(separators=(",", ":")).encode
_EXACT = 10**15
# What pandas calls a heading that was empty in the file that it read.
_UNNAMED = re.compile(r"Unnamed: \d+(_level_\d+)?")

_Column = tuple[object, Sequence[object]]


class DataFrame(Protocol):
    """A table of pandas, Polars or Arrow. None of them is imported."""

    @property
    def columns(self) -> Any: ...


# A dict for each row, a list for each column, or a data frame.
PythonRows = Iterable[Mapping[Any, Any]] | Mapping[Any, Iterable[Any]] | DataFrame


def content_of(table: PythonRows) -> bytes:
    """The lines are those that a CSV file of the table would have: the headings, and then the rows."""
    columns = _columns(table)
    count = max((len(cells) for _, cells in columns), default=0)
    check_size(_PLACE, count, len(columns), count)
    if not count:
        raise InputError.at(_PLACE, "the table has no rows")
    for heading, cells in columns:
        if len(cells) != count:
            raise InputError.at(_PLACE, f"the column '{heading}' has {len(cells):,} values, and another {count:,}")
    rows = zip(*([_cell(each) for each in cells] for _, cells in columns), strict=True)
    if len(columns) == 1:
        # A blank line is passed over, but a gap in a table's only column is a value that was not taken.
        rows = zip("-" if cell == "" else cell for (cell,) in rows)
    content = io.BytesIO()
    content.write(FIRST_LINE)
    for row in chain(_heading_rows([heading for heading, _ in columns]), rows):
        content.write(f"{_TO_JSON(row)}\n".encode())
        if content.tell() > MAX_TABLE_BYTES:
            raise InputError.at(_PLACE, f"the table is larger than the limit of {MAX_TABLE_BYTES:,} bytes")
    return content.getvalue()


def python_sheet(data: bytes, file: str) -> Sheet:
    """The sheet that `content_of` wrote."""
    lines = io.BytesIO(data)
    lines.readline()
    decode = json.JSONDecoder(object_hook=lambda cell: Date(cell["date"])).decode
    return sheet_of(file, "", enumerate((decode(line.decode()) for line in lines), start=1))


def _columns(table: Any) -> list[_Column]:
    if hasattr(table, "iloc") and hasattr(table, "columns"):
        return _frame_columns(table)
    for to_dicts in ("to_dicts", "to_pylist"):
        table = getattr(table, to_dicts)() if hasattr(table, to_dicts) else table
    if isinstance(table, Mapping) and all(map(_is_a_list, table.values())):
        return [(heading, list(cells)) for heading, cells in table.items()]
    if not _is_a_list(table):
        raise InputError.at(_PLACE, f"give a path, a list of dicts or a DataFrame, not this {type(table).__name__}")
    rows = []
    headings: dict[object, object] = {}
    for line, row in enumerate(table, start=2):
        if not hasattr(row, "items"):
            raise InputError.at(Place(ROWS, line), f"a row is a dict of headings and values, not {type(row).__name__}")
        rows.append(dict(_flattened(row)))
        headings |= rows[-1]
        check_size(Place(ROWS, line), line, len(headings), len(rows))
    return [(heading, [row.get(heading) for row in rows]) for heading in headings]


def _frame_columns(frame: Any) -> list[_Column]:
    """An index counts as columns where it has names. One of text with no name holds the rows' names."""
    columns = [(label, _cells_of(series)) for label, series in frame.items()]
    levels = [(name, frame.index.get_level_values(n).tolist()) for n, name in enumerate(frame.index.names)]
    if frame.index.names == [None] and all(isinstance(label, str) for label in frame.index):
        is_named = any(str(label).strip().casefold() == "name" for label in frame.columns)
        levels = [] if is_named else [("Name", frame.index.tolist())]
    labels = list(frame.columns)
    return [*((name, cells) for name, cells in levels if name is not None and name not in labels), *columns]


def _cells_of(series: Any) -> Any:
    """As Python's own floats, short ones would have digits that nobody typed."""
    return series.to_numpy() if str(series.dtype).lower() in ("float16", "float32") else series.tolist()


def _flattened(row: Any, start: str = "") -> Iterator[tuple[object, object]]:
    """A dict inside a row, as a spec would have it, gives columns with dots in their headings."""
    for key, value in row.items():
        if isinstance(value, dict) and start.count(".") < 10:
            yield from _flattened(value, f"{start}{key}.")
        else:
            yield f"{start}{key}" if start else key, value


def _heading_rows(headings: Sequence[object]) -> Iterator[list[object]]:
    """A tuple is a heading in several rows. A frame whose columns are only counted has its headings among its rows."""
    if list(headings) == list(range(len(headings))):
        return
    stacks = [each if isinstance(each, tuple) else (each,) for each in headings]
    for level in range(max(map(len, stacks))):
        cells = (stack[level] if level < len(stack) else "" for stack in stacks)
        yield ["" if _UNNAMED.fullmatch(str(cell)) else _cell(cell) for cell in cells]


def _is_a_list(value: object) -> bool:
    return isinstance(value, Iterable) and not isinstance(value, str | bytes | Mapping)


def _cell(value: Any) -> object:
    if isinstance(value, str):
        return value
    if isinstance(value, float):
        return value if math.isfinite(value) else "" if math.isnan(value) else str(value)
    if value is None or value is np.ma.masked or type(value).__name__ in ("NAType", "NaTType"):
        return ""
    if isinstance(value, bool | np.bool_):
        return bool(value)
    if isinstance(value, np.datetime64 | np.timedelta64):
        return "" if np.isnat(value) else {"date": str(value)}
    if isinstance(value, datetime.date | datetime.time | datetime.timedelta):
        return {"date": str(value).removesuffix(" 00:00:00")}
    if isinstance(value, numbers.Integral):
        return int(value) if abs(int(value)) < _EXACT else str(value)
    if isinstance(value, numbers.Real | Decimal):
        return _cell(float(str(value) if isinstance(value, np.floating) else value))
    if isinstance(value, np.ndarray) and not value.ndim:
        return _cell(value[()])
    if isinstance(value, list | tuple | set | np.ndarray):
        return "; ".join(map(str, sorted(value, key=str) if isinstance(value, set) else value))
    return str(value)
