"""The command reference comes from the commands' own help. Run with SCANTLING_WRITE_DOCS=1 to write it again."""

import inspect
from enum import Enum

from typer.main import get_command

from scantling.cli import app
from support import assert_page_is_current, markdown_table

INTRODUCTION = """\
<!-- Written by tests/docs/test_command_reference.py. -->

# Commands

`scantling COMMAND --help` prints the same help in a terminal, and `scantling --version` prints the version.
[Results](results.md#exit-statuses) gives each command's exit statuses.
"""

ENVIRONMENT = """\
## Environment variables

| Variable | Effect |
|---|---|
| `SCANTLING_CACHE` | The folder of [the cache](../guides/installing.md#the-cache). An empty value turns the cache off |
| `SOURCE_DATE_EPOCH` | A time in seconds since 1970 that dates [a report](reports.md), so that its bytes repeat |
"""


def commands(group, prefix=""):
    for name, command in group.commands.items():
        if hasattr(command, "commands"):
            yield from commands(command, f"{prefix}{name} ")
        elif not command.hidden:
            yield prefix + name, command


def is_option(parameter):
    return parameter.param_type_name == "option"


def as_typed(parameter):
    value = parameter.metavar or parameter.name.upper()
    if is_option(parameter):
        flags = ", ".join([*parameter.opts, *parameter.secondary_opts])
        return flags if parameter.is_flag else f"{flags} {value}"
    value = value.strip("[].") + ("..." if parameter.nargs == -1 else "")
    return value if parameter.required else f"[{value}]"


def meaning(parameter):
    has_default = parameter.default not in (None, "", (), []) and not isinstance(parameter.default, bool)
    choices = ", ".join(f"`{each}`" for each in type(parameter.default)) if isinstance(parameter.default, Enum) else ""
    sentences = parameter.help, choices and f"One of {choices}.", has_default and f"Default: `{parameter.default}`."
    return " ".join(filter(None, sentences))


def section(name, command):
    parameters = [each for each in command.params if not each.hidden]
    usage = [as_typed(each) for each in parameters if not is_option(each)]
    usage += ["[OPTIONS]"] if any(map(is_option, parameters)) else []
    parts = [f"## `{name}`\n", f"```text\n{' '.join(['scantling', name, *usage])}\n```\n"]
    parts += [inspect.cleandoc(command.help) + "\n"]
    rows = [(f"`{as_typed(each)}`", meaning(each)) for each in parameters]
    return "\n".join(parts + ([markdown_table(("Argument or option", "Meaning"), rows)] if rows else []))


def test_the_command_reference_is_current():
    found = dict(commands(get_command(app)))
    summary = [(f"[`{name}`](#{name.replace(' ', '-')})", each.help.split("\n\n")[0]) for name, each in found.items()]
    parts = [INTRODUCTION, markdown_table(("Command", "Purpose"), summary), *map(section, found, found.values())]
    assert_page_is_current("reference/commands.md", "\n".join([*parts, ENVIRONMENT]))
