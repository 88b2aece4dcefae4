"""The pool that lays out a PDF, under every kind of caller and when it is cut short."""

import os
import signal
import subprocess
import sys
import time
from contextlib import closing

import pytest

from pdf_support import reader
from scantling.output.report import workers
from scantling.output.report.layout import Renderer
from support import SPECS

posix_only = pytest.mark.skipif(os.name != "posix", reason="needs signals and process groups")

PAGES = [f"<p>part {number}{'.' * number}</p>" for number in range(3)]
# It has no guard of __main__, and says each time that it is run.
SCRIPT = """
import multiprocessing, pathlib, sys
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
import scantling
from scantling.output.report import outline, pdf, workers

print("started", flush=True)
workers._cores, workers._CHARACTERS_FOR_A_WORKER = lambda: 2, 1
in_a_pool, pools = workers._in_a_pool, []
workers._in_a_pool = lambda *arguments: pools.append(in_a_pool(*arguments)) or pools[0]

def write(_=None):
    content = pdf.pdf_of(outline.Report(scantling.check(sys.argv[1])))
    return content[:4].decode(), len(pools)

fork = multiprocessing.get_context("fork")
"""
CALLERS = {
    "script": "print(*write())",
    "thread": "print(*ThreadPoolExecutor().submit(write).result())",
    "daemon worker": "with fork.Pool(1) as pool: print(*pool.apply(write))",
    "executor's worker": "with ProcessPoolExecutor(1, fork) as pool: print(*pool.submit(write).result())",
}


def texts(renderer, folder):
    return [reader(part.pdf).pages[0].extract_text() for part in workers.lay_out_parts(PAGES, renderer, str(folder))]


@pytest.fixture
def two_workers(monkeypatch):
    monkeypatch.setattr(workers, "_cores", lambda: 2)
    monkeypatch.setattr(workers, "_CHARACTERS_FOR_A_WORKER", 1)


def test_the_pool_returns_the_parts_in_order(two_workers, tmp_path):
    assert texts(None, tmp_path) == ["part 0", "part 1.", "part 2.."]


def test_the_parts_of_a_pool_that_dies_are_not_lost(two_workers, monkeypatch, tmp_path):
    monkeypatch.setattr(workers, "__name__", "scantling.gone")
    with closing(Renderer()) as renderer:
        assert texts(renderer, tmp_path) == ["part 0", "part 1.", "part 2.."]


@posix_only
@pytest.mark.sweep
@pytest.mark.parametrize("caller", CALLERS)
def test_any_caller_gets_the_pool_and_is_left_no_temporary_folder(caller, tmp_path):
    script, temporary = tmp_path / "script.py", tmp_path / "temporary"
    script.write_text(SCRIPT + CALLERS[caller])
    temporary.mkdir()
    command = [sys.executable, script, SPECS / "sealift-cargo.yaml"]
    done = subprocess.run(command, env=os.environ | {"TMPDIR": str(temporary)}, capture_output=True, text=True)
    assert (done.stdout, done.stderr, list(temporary.iterdir())) == ("started\n%PDF 1\n", "", [])


@posix_only
@pytest.mark.sweep
@pytest.mark.parametrize("to_the_group", [True, False], ids=["group", "caller"])
@pytest.mark.parametrize(("number", "status"), [(signal.SIGINT, 130), (signal.SIGTERM, -signal.SIGTERM)])
def test_an_interrupted_layout_ends_and_leaves_no_file(number, status, to_the_group, tmp_path):
    # Its workers would never finish, so it ends only if they are stopped.
    script = """
import signal
import scantling.__main__
from scantling.output.report import pdf, workers
# A shell's background job inherits an order to ignore Ctrl-C.
signal.signal(signal.SIGINT, signal.default_int_handler)
workers._cores = lambda: 2
pdf.lay_out_parts = lambda _, *rest: workers.lay_out_parts([f"<p>{n}" * 5000 for n in range(500)], *rest)
scantling.__main__.run()
"""
    command = [sys.executable, "-c", script, "check", SPECS / "sealift-cargo.yaml", "--pdf", tmp_path / "a.pdf"]
    pipes = {"stdout": subprocess.DEVNULL, "stderr": subprocess.PIPE}
    environment = os.environ | {"TMPDIR": str(tmp_path)}
    with subprocess.Popen(command, env=environment, start_new_session=True, **pipes) as process:
        try:
            while process.poll() is None and len(list(tmp_path.glob("scantling-*/weasyprint-*"))) < 2:
                time.sleep(0.02)
            fonts = list(tmp_path.glob("scantling-*/weasyprint-*"))
            (os.killpg if to_the_group else os.kill)(process.pid, number)
            _, errors = process.communicate(timeout=60)
        finally:
            process.kill()
    assert (len(fonts), process.returncode, errors.strip(), list(tmp_path.iterdir())) == (2, status, b"", [])
