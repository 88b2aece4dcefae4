"""What the user has said of a table's headings, sheets and rows, and the lines by which to say more."""

import json
import re
import shlex
import unicodedata

from scantling.inputs.spec.settings import SurveySettings
from scantling.inputs.tables.sheet import Sheet

_IGNORE = "ignore"
_WITH_UNIT = re.compile(r"(.+?) ?([(\[][^()[\]]*[)\]])")


class UserMappings:
    """The spec's `survey` and the command's flags, matched whatever their case and spacing."""

    def __init__(self, settings: SurveySettings) -> None:
        self._meanings = {_key(text): meant for text, meant in settings.columns.items() if _key(meant) != _IGNORE}
        self._ignored = {*map(_key, settings.ignore), *map(_key, settings.columns)} - self._meanings.keys()
        self._hidden = set(map(_key, settings.hidden_sheets))

    def ignores(self, text: str) -> bool:
        return is_commented_out(text) or (bool(self._ignored) and _key(text) in self._ignored)

    def ignores_sheet(self, sheet: Sheet) -> bool:
        return bool(sheet.tab) and _key(sheet.tab) in self._ignored

    def ignores_row(self, sheet: Sheet, row: int) -> bool:
        return bool(self._ignored) and self.ignores(row_address(sheet, row))

    @property
    def ignored_lines(self) -> list[int]:
        """Those of any sheet, so that each row need not be asked about."""
        return [int(match[1]) for key in self._ignored if (match := re.fullmatch(r"(?:row |.+!)(\d{1,7})", key))]

    def reads(self, sheet: Sheet) -> bool:
        return not sheet.hidden or _key(sheet.tab) in self._hidden

    def meaning(self, text: str) -> str | None:
        """The known words that a text was mapped to. It keeps its own unit, unless they have one."""
        if not self._meanings:
            return None
        match = _WITH_UNIT.fullmatch(key := _key(text))
        meant = self._meanings.get(key) or (self._meanings.get(match[1]) if match else None)
        own = _WITH_UNIT.fullmatch(" ".join(unicodedata.normalize("NFKC", text).split()))
        return f"{meant} {own[2]}" if meant and own and not _WITH_UNIT.fullmatch(meant) else meant

    def translated(self, text: str) -> str:
        return self.meaning(text) or text


def is_commented_out(heading: str) -> bool:
    """By a # before it. But #2 is the second of several readings."""
    return heading.startswith("#") and not re.match(r"# ?\d{1,2}(?!\d)", heading)


def row_address(sheet: Sheet, row: int) -> str:
    """The name by which the user may set a row aside."""
    return f"{sheet.tab}!{sheet.lines[row]}" if sheet.tab else f"row {sheet.lines[row]}"


def how_to_map(heading: str, meant: str) -> str:
    """The end of a message: what to type to say what a heading means."""
    flag = shlex.quote(f"{heading}={meant}")
    return f"add to the spec  survey: {{columns: {{{_quoted(heading)}: {_quoted(meant)}}}}}  or give  --map {flag}"


def how_to_ignore(name: str) -> str:
    """The end of a message: what to type to set a sheet, column or row aside."""
    return f"add to the spec  survey: {{ignore: [{_quoted(name)}]}}  or give  --ignore {shlex.quote(name)}"


def how_to_read_hidden(tab: str) -> str:
    """The end of a message: what to do to have a hidden sheet read."""
    return f"unhide it, or add to the spec  survey: {{hidden_sheets: [{_quoted(tab)}]}}"


def _quoted(text: str) -> str:
    return json.dumps(text, ensure_ascii=False)


def _key(text: str) -> str:
    return " ".join(unicodedata.normalize("NFKC", text).casefold().split())
