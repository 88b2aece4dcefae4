"""scantling capability"""

import sys

from scantling import api
from scantling.cli.common import JsonOption, RulesOption, SpecArgument, print_json, tell_warnings
from scantling.output.console.studies import print_studies
from scantling.output.console.terminal import console_on


def capability(spec: SpecArgument, as_json: JsonOption = False, rules: RulesOption = None) -> None:
    """List which of the library's aircraft each deck can take, and the greatest landing loads that it can bear."""
    found = api.capability(spec, rules=rules or ())
    tell_warnings(found.warnings)
    if as_json:
        print_json(found.to_dict())
    else:
        print_studies(console_on(sys.stdout), found.tables)
