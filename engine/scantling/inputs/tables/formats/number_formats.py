"""What an Excel number format says about its number: that it is a percentage, has a unit, or is a name such as 007."""

import re
from dataclasses import dataclass
from functools import lru_cache

from scantling.errors import InvalidValue
from scantling.inputs.tables.sheet import Stored, formatted
from scantling.units import parse_unit

_TOKEN = re.compile(r'"([^"]*)"|\\(.)|\[[^]]*]|[_*].|(general|[0#?][0#?.,]*|\.[0#?]+)|(.)', re.IGNORECASE | re.DOTALL)
_OF_DATES = frozenset("dmyhsDMYHS")


@dataclass(frozen=True)
class NumberFormat:
    """`before` and `after` are the text around the digits, of which there are at least `whole` and `decimals`."""

    before: str = ""
    after: str = ""
    whole: int = 0
    decimals: int = 0
    percent: bool = False

    @property
    def only_pads_decimals(self) -> bool:
        return not (self.before or self.after or self.percent or self.whole > 1)

    def cell(self, value: float) -> str:
        if self.percent:
            return Stored(f"{value * 100:.15g}%")
        whole, _, decimals = f"{abs(value):.15g}".partition(".")
        digits = f"{'-' * (value < 0)}{whole.zfill(self.whole)}.{decimals.ljust(self.decimals, '0')}".removesuffix(".")
        return displayed(value, f"{self.before}{digits}{self.after}", self.after)


def displayed(value: float, shown: str, after: str) -> str:
    """A number that its cell shows as `shown`, which ends in `after`."""
    unit = after.strip(" ()[]")
    try:
        unit = unit if unit and parse_unit(unit).terms else ""
    except InvalidValue:
        unit = ""
    number = f"{value:.15g} {unit}".strip()
    return Stored(number) if shown == number and not unit else formatted(number, shown.strip(), unit)


@lru_cache(maxsize=1024)
def number_format(code: str) -> NumberFormat | None:
    """None where the format adds nothing to the number. Only its section for positive numbers is read."""
    texts = [""]
    digits, percent = "", False
    for quoted, escaped, run, other in _TOKEN.findall(code[:255]):
        if other == ";":
            break
        if other in _OF_DATES or other == "@":
            return None
        percent |= other == "%"
        if run:
            digits = digits or run
            texts[1:] = [""]
        else:
            texts[-1] += quoted or escaped or other
    whole, _, decimals = digits.partition(".")
    found = NumberFormat(texts[0].lstrip(), "".join(texts[1:]).rstrip(), whole.count("0"), decimals.count("0"), percent)
    return found if digits and (found.decimals or not found.only_pads_decimals) else None
