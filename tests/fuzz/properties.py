"""What must hold of any text that a parser is given: it is refused with a cause, or read as an oracle reads it."""

import math
import re
import unicodedata
from contextlib import suppress
from fractions import Fraction
from functools import cache
from zlib import crc32

import numpy as np
import pytest

from scantling.errors import InvalidValue
from scantling.formulas.evaluate import FixedScope, evaluate
from scantling.formulas.parse import parse
from scantling.formulas.render import as_text
from scantling.formulas.typecheck import BOOLEAN, Kind, kind_of
from scantling.inputs.spec.catalogue import Catalogue
from scantling.inputs.spec.library import Library
from scantling.inputs.spec.scalars import read_field
from scantling.inputs.spec.value_tree import Datum, label_of
from scantling.inputs.tables.headings.meanings import Meaning, Role
from scantling.inputs.tables.layout.cells import Cells, Column, read_values
from scantling.rulebook.book import load_rulebook
from scantling.units import NumberStyle, parse_unit, split_quantity

_SYMBOLS = {"a": 1.7, "b": -0.3, "c": 4.0}
_KINDS = dict.fromkeys(_SYMBOLS, Kind("number")) | {"p": BOOLEAN, "L": Kind("number", parse_unit("m").dimension)}
_ARITHMETIC = re.compile(r"(?!.*[\d.] /?[abc])[abc\d.+*/^() -]+", re.ASCII)


@cache
def _schema():
    return load_rulebook().schema


def numbers(text):
    for sign in (None, ".", ","):
        with suppress(InvalidValue):
            number, spelling = split_quantity(text, NumberStyle(sign))
            assert math.isfinite(number)
            if text.isascii() and not re.search(r"[x*] *10\^", " ".join(text.split())):
                assert any(math.isclose(number, each) for each in _exact_readings(text, spelling))
            unit = parse_unit(spelling)
            assert 0 < unit.size < math.inf
            again = parse_unit(str(unit), unit.dimension)
            assert (again.size, again.dimension) == (pytest.approx(unit.size), unit.dimension)
            assert split_quantity(f"{number:.16e} {unit}")[0] == number
        _a_cell_reads_as_a_spec_does(text.strip(), sign)


def _exact_readings(text, spelling):
    """With fractions and no pattern of the parser's, once for each decimal sign. No digit may go unused."""
    text = " ".join(text.replace("''", '"').split())
    sign, text = -1 if text[0] == "-" else 1, text.lstrip("+- ")
    feet = 0
    if spelling == "in" and (match := re.match(r"(?i)(\d+) ?(?:'|f[a-z]+\.?)[ -]*(.*?)[a-z\" .]*$", text)):
        feet, digits = int(match[1]), match[2]
    else:
        digits = text.removesuffix(spelling)
    if "/" in digits:
        *whole, above, below = map(int, re.findall(r"\d+", digits))
        return [sign * (12 * feet + sum(whole) + Fraction(above, below))]
    digits, _, exponent = digits.lower().partition("e")
    readings = []
    for point in ".,":
        whole, _, decimals = (re.sub(r"\D", "", part) for part in digits.partition(point))
        size = Fraction(int(whole + decimals), 10 ** len(decimals))
        size *= Fraction(10) ** max(-500, min(int(exponent or 0), 500))
        readings += [sign * (12 * feet + size)] if size < 1e300 else []
    return readings


def _a_cell_reads_as_a_spec_does(text, sign):
    """A table has a faster way with the usual forms."""
    field = _schema().records["section"].field.children["depth"]
    cells = Cells(None, 0, "Depth (mm)", 0, np.zeros(1, int), [text], np.zeros(1, int))
    read_values(column := Column(cells, Meaning(Role.INPUT, unit="mm")), field, NumberStyle(sign))
    if not np.isnan(column.values[0]):
        assert column.values[0] == pytest.approx(read_field(column.with_unit(text), field, NumberStyle(sign)))


def section_names(text):
    library = Library(Catalogue(_schema()))
    try:
        # To suggest the nearest names is slow, so only some unknown ones get that far.
        if not library.catalogue.match("section", text, []) and crc32(text.encode()) % 100:
            return
        group = library.find("section", text)
    except InvalidValue:
        return
    sizes, name = _sizes(group), label_of(group, "")
    assert all(0 <= size < math.inf for size in sizes.values())
    # The name that a report prints means the same section again.
    assert _sizes(Library(Catalogue(_schema())).find("section", name)) == pytest.approx(sizes)
    if library.catalogue.named:
        assert _whole_numbers_agree(text, name)


def _sizes(group):
    return {key: each.value for key, each in group.items() if isinstance(each, Datum) and key != "taken as"}


def _whole_numbers_agree(typed, name):
    """A listed section's numbers are not run together from others, as 8x10 would be from 8x1 0."""
    runs = [re.findall(r"\d+(?:[.,]\d+)?", unicodedata.normalize("NFKC", each)) for each in (typed, name)]
    typed_numbers, own = ({float(each.replace(",", ".")) for each in run} for run in runs)
    return max(own) in typed_numbers or bool(re.search("[/⁄¼-¾⅐-⅞]", typed)) or len(typed_numbers) > len(own) + 1


def formulas(text):
    try:
        tree = parse(text)
        printed = as_text(tree)
        kind = kind_of(tree, _KINDS)
        value = _value(tree)
    except InvalidValue:
        return
    if len(printed) < 300:  # Added brackets could take a longer one past the limit on parts.
        again = parse(printed)
        assert (kind_of(again, _KINDS), as_text(again)) == (kind, printed)
        assert _value(again) == pytest.approx(value, nan_ok=True)
    if _ARITHMETIC.fullmatch(text):
        python = re.sub(r"[\d.]+", r"number('\g<0>')", text.replace("^", "**"))
        with np.errstate(all="ignore"):
            expected = eval(python, {"number": np.float64} | {key: np.float64(each) for key, each in _SYMBOLS.items()})
        assert value == pytest.approx(expected, nan_ok=True)


def _value(tree):
    values = {key: np.asarray(each) for key, each in (_SYMBOLS | {"p": 1.0, "L": 2.5}).items()}
    with np.errstate(all="ignore"):
        return float(evaluate(tree, FixedScope(values)))


# Each property, with texts to start from and pieces to build with.
TARGETS = {
    "numbers": (
        numbers,
        [
            "12.5 mm",
            "1 3/4 in",
            "12'-6 1/2\"",
            "1,234.5 lb",
            "1.234,5 kN*m",
            "2e-3 m/s^2",
            "1½″",
            "3×10⁶ psi",
            "5 ksi√in",
        ],
        "mm in ft ' \" kip ksi GHz kN long ton sq per sqrt ^ ** ^-9 ^(1/2) / % e+ e308 000 ,5 1/2 ½ ² ×10^ ⁻ − １ ٣",
    ),
    "section_names": (
        section_names,
        [
            "W8x10 I-T",
            "WT6x7",
            "HP 200x11,5",
            "T 400x8/150x12",
            "L6x3½x⅜",
            "FB 7 x 1/2 in",
            "SHS 80x4",
            '8"x4"x10# I/T',
        ],
        'W WT I-T I/T HP FB T L RHS SHS HSS flat bar x × * / + # mm in " 1/2 3/8 ½ .5 ,5 000 １ ٣',
    ),
    "formulas": (
        formulas,
        ["a * (b + 2)^c / -3", "max(a, b) <= 1.5e3 and not p", "L / 5 ft", "sqrt(L^2) > 0 in", "'x' in ('x', 'y')"],
        "and or not in pi true max( min( sqrt( abs( given( sin( ** <= == != (((((((( )))))))) -------- e308 ft m^2 % '",
    ),
}
