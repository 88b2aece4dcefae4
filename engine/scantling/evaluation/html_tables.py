"""The small tables that Jupyter shows. They are here, below the outputs, because a check shows itself as one."""

import re
from collections.abc import Iterable, Sequence
from itertools import islice

from scantling.evaluation.verdicts import Verdict

MAX_ROWS = 40
_MAX_CHARACTERS = 400
_NUMBER = re.compile(r"[-+>]?[\d,.]*(e[-+]?\d+)?")
# Each sets both colours, so that it can be read in a light theme and in a dark one.
_BADGES = {Verdict.PASS: "color:#14532d;background:#d6f0dd", Verdict.FAIL: "color:#fff;background:#9b1111"}
_UNDECIDED = "color:#4a3500;background:#ffe9b0"


def html_text(text: object) -> str:
    """A verdict as a badge, and anything else as the text that it is."""
    # Not at the top, since its table of entities would slow every command's start.
    from html import escape

    if isinstance(text, Verdict) and text != Verdict.NOT_APPLICABLE:
        style = f"{_BADGES.get(text, _UNDECIDED)};padding:1px 5px;border-radius:3px;white-space:nowrap"
        return f'<b style="{style}">{text.upper()}</b>'
    whole = str(text).encode(errors="backslashreplace").decode()
    return escape(whole if len(whole) <= _MAX_CHARACTERS else f"{whole[:_MAX_CHARACTERS]}…")


def html_line(*parts: object, bold: bool = False) -> str:
    """A paragraph, or nothing if there is no text."""
    text = "".join(map(html_text, parts))
    return text and _not_typeset(f"<p><b>{text}</b></p>" if bold else f"<p>{text}</p>")


def html_table(headings: Sequence[str], rows: Iterable[Sequence[object]], count: int, most: int = MAX_ROWS) -> str:
    """The first of `count` rows, and how many more there are."""
    shown = list(islice(rows, most))
    if not shown:
        return ""
    sides = ["right" if all(_NUMBER.fullmatch(str(row[n])) for row in shown) else "left" for n in range(len(headings))]

    def line(tag: str, cells: Sequence[object]) -> str:
        pairs = zip(cells, sides, strict=True)
        return "".join(f'<{tag} style="text-align:{side}">{html_text(cell)}</{tag}>' for cell, side in pairs)

    body = "".join(f"<tr>{line('td', row)}</tr>" for row in shown)
    more = html_line(f"and {count - len(shown):,} more") if count > len(shown) else ""
    return _not_typeset(f"<table><thead><tr>{line('th', headings)}</tr></thead><tbody>{body}</tbody></table>") + more


def _not_typeset(html: str) -> str:
    """Jupyter would take a user's text between two dollar signs for TeX."""
    return f'<div class="tex2jax_ignore mathjax_ignore">{html}</div>'
