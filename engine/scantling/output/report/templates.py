"""The Jinja environment. A user's text only ever enters as a value, so it is escaped and never run."""

from functools import cache

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from scantling.bundled import TEMPLATES
from scantling.evaluation.checks import format_margin
from scantling.output.report import typeset
from scantling.output.terminal import printable
from scantling.units import format_number


def render(template: str, **context: object) -> Markup:
    return Markup(_environment().get_template(template).render(context))


def _value(value: float | str | None, unit: str = "") -> Markup | str:
    if value is None:
        return "–"
    return value if isinstance(value, str) else typeset.quantity(format_number(value), unit)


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
        "formula": typeset.formula,
        "equation_lines": typeset.equation_lines,
        "value": _value,
        "margin": _margin,
        "count": "{:,}".format,
    }
    return environment
