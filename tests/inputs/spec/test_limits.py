"""Input past a stated limit is refused before it can use up the machine, and input well within them is read."""

import subprocess
import sys
import zipfile

import openpyxl
import pytest

from support import OILER

resource = pytest.importorskip("resource")

_MEMORY = 1500 * 2**20
_PROCESSOR_SECONDS = 60
_HEAD = "format: 1\nunits: us\n"


def capped(*arguments):
    def cap():
        if sys.platform == "linux":
            resource.setrlimit(resource.RLIMIT_DATA, (_MEMORY, _MEMORY))
        resource.setrlimit(resource.RLIMIT_CPU, (_PROCESSOR_SECONDS, _PROCESSOR_SECONDS))

    command = [sys.executable, "-m", "scantling", *map(str, arguments)]
    return subprocess.run(command, capture_output=True, text=True, preexec_fn=cap, check=False)


def assert_refused(finished, path, cause):
    assert (finished.returncode, finished.stdout) == (2, "")
    assert finished.stderr.startswith(str(path))
    assert cause in finished.stderr


def aliases():
    return "a0: &a0 [x, x]\n" + "".join(f"a{n}: &a{n} [{f'*a{n - 1}, ' * 9}]\n" for n in range(1, 30))


def many_cases():
    aircraft = "".join(f"    - {{name: A{n}, based_on: CH-46}}\n" for n in range(3000))
    spots = "".join(f"      - {{name: S{n}, area: flight-deck, x: 1 ft, y: 1 ft, z: 1 ft}}\n" for n in range(7000))
    return OILER.read_text(encoding="utf-8").replace(" [CH-46]\n", f"\n{aircraft}") + spots


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (lambda: _HEAD + "#" * 20_000_000, "limit of 20,000,000 bytes"),
        (lambda: _HEAD + "decks: " + "[" * 50 + "]" * 50, "more than 40 levels"),
        (lambda: _HEAD + "decks: " + "[" * 100_000, "nest"),
        (lambda: _HEAD + aliases(), "1,000,000 values, with aliases expanded"),
        (many_cases, "limit of 20,000,000 cases"),
    ],
    ids=["size", "nesting", "endless nesting", "aliases", "cases"],
)
def test_a_spec_past_a_limit(tmp_path, text, cause):
    (path := tmp_path / "spec.yaml").write_text(text())
    assert_refused(capped("check", path), path, cause)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (lambda: "Name,Thickness (in)\n" + "A,1\n" * 1_048_576, "limit of 1,048,576 lines"),
        (lambda: "Name,Thickness (in)" + ",x" * 100_000 + "\nA,1", "limit of 500 columns"),
        (lambda: "Name,Thickness (in)" + ",#" * 498 + "\n" + "A,1\n" * 41_000, "limit of 20,000,000 cells"),
        (lambda: "Name,Thickness (in)\nA," + "9" * 1_000_000, "field limit"),
    ],
    ids=["lines", "columns", "cells", "cell"],
)
def test_a_table_past_a_limit(tmp_path, text, cause):
    (path := tmp_path / "table.csv").write_text(text())
    assert_refused(capped("audit", OILER, path), path, cause)


def test_a_table_file_past_the_limit(tmp_path):
    with (path := tmp_path / "table.csv").open("wb") as stream:
        stream.truncate(2**32)
    assert_refused(capped("audit", OILER, path), path, "limit of 200,000,000 bytes")


def test_a_workbook_that_unpacks_past_the_limit(tmp_path):
    openpyxl.Workbook().save(path := tmp_path / "table.xlsx")
    with zipfile.ZipFile(path, "a", zipfile.ZIP_DEFLATED) as book:
        book.writestr("xl/sharedStrings.xml", b" " * 101_000_000)
    assert_refused(capped("audit", OILER, path), path, "unpacks to more than")


@pytest.mark.sweep
def test_a_table_that_is_all_faults_gives_a_short_answer(tmp_path):
    (path := tmp_path / "table.csv").write_text(
        "Name,Deck,Stiffener,Thickness (in)\n" + "".join(f"P{n},D{n},S{n},x{n}\n" for n in range(50_000))
    )
    finished = capped("audit", OILER, path)
    assert_refused(finished, path, "more faults")
    assert len(finished.stderr.splitlines()) < 300


@pytest.mark.sweep
def test_half_a_million_rows_are_read(tmp_path):
    (spec := tmp_path / "cargo.yaml").write_text(capped("init", "cargo").stdout)
    rows = "".join(f"Item {n},{1 + n % 997 / 50}\n" for n in range(499_999))
    (path := tmp_path / "table.csv").write_text(f"Name,Weight (kip)\n{rows}Last,900\n")
    finished = capped("audit", spec, path)
    assert (finished.returncode, "Rows read: 500,000." in finished.stdout) == (1, True)
    assert finished.stdout.endswith(", Last.\n")
