"""`check`, and its use by the entry points that start from a result."""

from scantling.api.arguments import RuleFolders, rule_folders, source_of
from scantling.errors import ARGUMENTS, InputError
from scantling.inputs.spec.loader import SpecSource
from scantling.result import Result


def check(spec: SpecSource, *, rules: RuleFolders = ()) -> Result:
    """Check a spec, given as a path or a mapping, against the built-in packs and any in the `rules` folders.

    Raises InputError, which lists every fault with its place, if the spec or a pack cannot be used.
    """
    source = source_of(spec, rules)
    return Result(source, source.evaluate())


def checked(spec: SpecSource | Result, rules: RuleFolders) -> Result:
    """A result as it stands, or that of a spec."""
    if not isinstance(spec, Result):
        return check(spec, rules=rules)
    if rule_folders(rules):
        raise InputError.at(ARGUMENTS, "a Result keeps the rules that it was checked with; give rules with a spec")
    return spec
