"""scantling capability"""

import json
import sys

from scantling import api
from scantling.cli.common import JsonOption, RulesOption, SpecArgument
from scantling.errors import InputError, Place
from scantling.output.console.studies import print_studies
from scantling.output.console.terminal import console_on, tell
from scantling.output.json.result import FORMAT


def capability(spec: SpecArgument, as_json: JsonOption = False, rules: RulesOption = None) -> None:
    """List which of the library's aircraft each deck can take, and the greatest landing loads that it can bear."""
    result = api.check(spec, rules=rules or ())
    for warning in result.warnings:
        tell(f"{warning.place}: warning: {warning.message}")
    # The table tries every entry of a library, whether the spec names it or not.
    for key in (key for key in result.unread if key.withholds and not key.is_of_a_library):
        tell(f"{key.place}: warning: {key}")
    if not result.capability:
        raise InputError.at(Place(str(spec)), "the spec describes nothing that has a capability table, such as a deck")
    if as_json:
        print(json.dumps({"format": FORMAT, "studies": [table.as_json() for table in result.capability]}, indent=2))
    else:
        print_studies(console_on(sys.stdout), result.capability)
