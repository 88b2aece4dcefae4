"""The Jinja environment. A user's text only ever enters as a value, so it is escaped and never run."""

import re
from functools import cache

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from scantling.core.bundled import TEMPLATES
from scantling.evaluation.checks import Check, format_margin
from scantling.evaluation.listings import WorstVerdict
from scantling.evaluation.verdicts import Verdict
from scantling.output.escaping import printable
from scantling.output.report import typeset
from scantling.units import format_number
from scantling.units.display import DIGITS

_MAX_DIGITS = 13


def render(template: str, **context: object) -> Markup:
    """Fills a template of reports/ with the values."""
    return Markup(_environment().get_template(template).render(context))


def _value(value: float | str | None, unit: str = "") -> Markup | str:
    if value is None:
        return "–"
    return value if isinstance(value, str) else typeset.quantity(format_number(value), unit)


def _fixed(value: float, decimals: int) -> Markup:
    return typeset.number(f"{value:z.{decimals}f}")


def _unbroken(text: str) -> Markup:
    """A list of ids, none of which is broken at its hyphens."""
    words = printable(text).split(" ")
    return Markup(" ").join(
        Markup('<span class="id">{}</span>').format(w) if "-" in w and len(w) < 25 else w for w in words
    )


def _margin_sum(check: Check) -> Markup:
    """With enough digits that a calculator gives the printed margin."""
    assert check.demand and check.capacity is not None
    for digits in range(DIGITS, _MAX_DIGITS):
        capacity, demand = format_number(check.capacity, digits), format_number(check.demand, digits)
        if format_margin(float(capacity) / float(demand) - 1) == format_margin(check.margin):
            break
    return Markup("{} / {} − 1").format(typeset.number(capacity), typeset.number(demand))


def _words(name: str) -> str:
    return name.replace("_", " ")


def _sentence(text: str) -> str:
    # The name of an input, such as `plate.thickness`, keeps its spelling.
    first = text[:1] if re.match(r"[\w-]+[._\[/]\w", text) else text[:1].upper()
    return first + text[1:] + ("" if text.endswith((".", "?", "!", "…")) or not text else ".")


def _breakable(path: str) -> Markup:
    return Markup("<wbr>").join(re.split(r"(?<=[.\]])(?=[^.])", printable(path)))


def _margin(margin: float | None) -> str:
    return "–" if margin is None else format_margin(margin).replace("-", "−")


def _shown(value: object) -> object:
    return printable(value) if isinstance(value, str) and not isinstance(value, Markup) else value


@cache
def _environment() -> Environment:
    environment = Environment(
        loader=FileSystemLoader(TEMPLATES),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
        finalize=_shown,
    )
    environment.filters |= {
        "symbol": typeset.symbol,
        "unit": typeset.unit,
        "quantity": typeset.quantity,
        "terms": typeset.terms,
        "formula": typeset.formula,
        "equation_lines": typeset.equation_lines,
        "value": _value,
        "margin": _margin,
        "margin_sum": _margin_sum,
        "fixed": _fixed,
        "unbroken": _unbroken,
        "is_brief": typeset.is_brief,
        "words": _words,
        "sentence": _sentence,
        "breakable": _breakable,
        "zip": zip,
        "count": "{:,}".format,
    }
    environment.tests |= {
        "worst_verdict": lambda cell: isinstance(cell, WorstVerdict),
        "verdict": lambda cell: isinstance(cell, Verdict),
    }
    return environment
