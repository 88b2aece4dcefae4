"""Every input that the packs declare, as a page of Markdown."""

from collections.abc import Iterator
from textwrap import fill

from scantling.inputs.spec.catalogue import pack_entries
from scantling.output.json.schemas import description_of
from scantling.rulebook.book import Rulebook
from scantling.rulebook.fields import Field
from scantling.rulebook.study_entries import HeadingsEntry
from scantling.studies.pack_entries import audited_lists, entries_of

_MAX_NAMES = 30
_INTRODUCTION = """# Input reference

`scantling schema reference` writes this page from the rule packs. [Writing a spec](../guides/specs.md) explains the
forms that a value may take. A unit stands for its kind of quantity: any unit of that kind will do. A check
that needs an absent input is `incomplete`, and names it; only an input marked as required is refused when absent.
"""


def input_reference(book: Rulebook) -> str:
    """The page that `schema reference` prints."""
    return "\n".join(_lines(book))


def _lines(book: Rulebook) -> Iterator[str]:
    yield _INTRODUCTION
    yield from ("| Key | Holds | Declared by |", "|---|---|---|")
    for name, root in book.schema.inputs.items():
        yield f"| [`{name}`](#{name}) | {root.field.title}{', a list' if root.field.axis else ''} | {root.pack} |"
    audited = {axis.path: axis.name for axis in audited_lists(book)}
    for name, root in book.schema.inputs.items():
        yield from ("", f"## {name}", "")
        row = "An item may be a row of a [table](../guides/audit.md)." if (name,) in audited else ""
        yield from _paragraph(f"{root.field.title}{', a list' if root.field.axis else ''}.", root.field.entry.note, row)
        yield from _table(root.field)
        for pack, entry in entries_of(book, HeadingsEntry):
            if (pack, entry.headings) == (root.pack, audited.get((name,))) and entry.means:
                meanings = "; ".join(f"{heading} for `{path}`" for heading, path in entry.means.items())
                yield from ("", *_paragraph(f"A table may also be headed: {meanings}.")[:1])
    yield from ("", "## Records", "", "Groups that several inputs share. One with a library may be given by name.")
    for name, record in book.schema.records.items():
        yield from ("", f"### {name} record", "")
        names = [entry.name for entry in pack_entries(book.schema, name)]
        if len(names) > _MAX_NAMES:
            names = [*names[:: len(names) // 8], f"and others, {len(names)} in all"]
        listed = f"Library: {'; '.join(names)}." if names else ""
        key = f"A spec adds or alters entries under `{record.spec_key}`." if record.spec_key else ""
        yield from _paragraph(record.field.entry.note, listed, key)
        yield from _table(record.field)
    yield ""


def _paragraph(*sentences: str) -> list[str]:
    text = " ".join(filter(None, sentences))
    return [fill(text, 120, break_on_hyphens=False, break_long_words=False), ""] if text else []


def _table(field: Field) -> Iterator[str]:
    yield from ("| Key | Meaning | Value | Notes |", "|---|---|---|---|")
    yield from _rows(field, "")


def _rows(group: Field, prefix: str) -> Iterator[str]:
    for name, field in group.children.items():
        notes = f"{'Required. ' if field.entry.required else ''}{description_of(field)}".strip().replace("*", r"\*")
        cells = (f"`{prefix}{name}`", field.title, f"{'list of: ' if field.axis else ''}{_value(field)}", notes)
        yield "| " + " | ".join(cell.replace("|", r"\|") for cell in cells) + " |"
        if not field.entry.record:
            yield from _rows(field, f"{prefix}{name}.")


def _value(field: Field) -> str:
    if record := field.entry.record:
        return f"[{record}](#{record}-record)"
    if field.entry.choices:
        return f"{'any' if field.entry.many else 'one'} of {', '.join(f'`{each}`' for each in field.entry.choices)}"
    if field.children:
        return "evidence" if field.evidence else "group"
    words = {"boolean": "`true` or `false`", "integer": "whole number", "text": "text"}
    return words.get(field.entry.type or "", f"`{field.unit}`" if field.unit.terms else "number")
