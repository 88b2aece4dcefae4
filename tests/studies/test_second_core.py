import os
import random
import signal
import subprocess
import sys
import threading

import pytest

from scantling.studies import audited_table, second_core
from scantling.studies.second_core import side_by_side


@pytest.fixture(params=["fork", "no fork"] if sys.platform == "linux" else ["no fork"])
def forks(request, monkeypatch):
    """The test runner has threads of its own."""
    monkeypatch.setattr(second_core, "_can_fork", lambda: request.param == "fork")
    return request.param == "fork"


def test_the_second_job_runs_in_another_process(forks):
    own, other = side_by_side(os.getpid, os.getpid)
    assert (own, own != other) == (os.getpid(), forks)


def test_a_job_that_dies_in_the_fork_is_run_again(forks):
    parent = os.getpid()
    assert side_by_side(lambda: 1, lambda: 2 if os.getpid() == parent else os.kill(os.getpid(), signal.SIGKILL)) == (
        1,
        2,
    )


@pytest.mark.parametrize("jobs", [(lambda: 1 / 0, lambda: 1), (lambda: 1, lambda: 1 / 0)])
def test_an_error_in_either_job_is_raised(forks, jobs):
    with pytest.raises(ZeroDivisionError):
        side_by_side(*jobs)


def test_a_process_with_threads_does_not_fork():
    found = []
    thread = threading.Thread(target=lambda: found.extend(side_by_side(os.getpid, os.getpid)))
    thread.start()
    thread.join()
    assert found == [os.getpid()] * 2


def test_what_was_printed_before_the_fork_is_printed_once():
    code = "from scantling.studies.second_core import side_by_side; print('once'); side_by_side(int, int)"
    assert subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout == "once\n"


@pytest.mark.sweep
def test_an_audit_in_halves_is_the_same_audit(forks, audit_of, monkeypatch):
    chance = random.Random(5)
    cells = ["0.7", "0.52", "0.4", "", "n/a", "0.6"]
    lines = [f"P{n},{chance.choice(cells)},{chance.choice([20, 30, 80])}" for n in range(41)]
    table = "\n".join(["Name,Gauged thickness (in),Spacing (in)", *lines])
    whole = audit_of(table)
    monkeypatch.setattr(audited_table, "_ROWS_FOR_A_SECOND_CORE", 2)
    halves = audit_of(table)

    def facts(audit):
        rows = [(row.name, row.verdict, row.margin, row.sensitive) for row in audit.rows()]
        criteria = [(each.key, verdicts.severity.tolist()) for each, verdicts in audit.by_criterion.items()]
        return (
            rows,
            criteria,
            set(audit.accounts.rests_on),
            {note: rows.tolist() for note, rows in audit.accounts.open_items.items()},
        )

    assert {row.verdict for row in whole.rows()} >= {"pass", "fail", "incomplete"}
    assert facts(halves) == facts(whole)
