import json
import os
from dataclasses import dataclass

import pytest
from hypothesis.internal.conjecture import providers

from scantling.cli import main
from scantling.rulebook import book

# hypothesis draws on the constants of whichever of our modules are loaded, so a seeded test would depend on the tests
# before it. It has no setting for this.
providers._get_local_constants = providers.Constants


@dataclass
class Finished:
    status: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)


@pytest.fixture
def run(capsys):
    """Runs the command line in this process."""

    def run(*arguments):
        with pytest.raises(SystemExit) as stopped:
            main([str(argument) for argument in arguments])
        captured = capsys.readouterr()
        return Finished(stopped.value.code or 0, captured.out, captured.err)

    return run


@pytest.fixture(scope="session")
def shared_packs():
    return book.Rulebook([book.load_rulebook().packs[name] for name in ("mechanics", "data")])


@pytest.fixture
def without_standards(shared_packs, monkeypatch, request):
    """A test of the language needs none of the standards, and is quicker without them."""
    if not request.node.get_closest_marker("with_standards"):
        monkeypatch.setattr(book, "_built_in_rulebook", lambda: shared_packs)


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    report = yield
    if report.skipped and os.environ.get("SCANTLING_NO_SKIPS"):
        report.outcome = "failed"
    return report
