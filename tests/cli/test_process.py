"""The command as a process, with a pipe that closes and outputs that cannot be written."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

from support import OILER, SPECS


@pytest.mark.sweep
@pytest.mark.parametrize(("spec", "status"), [(OILER, 0), (SPECS / "cutter.yaml", 1)], ids=["pass", "fail"])
def test_a_closed_pipe_costs_neither_the_files_nor_the_status(tmp_path, spec, status):
    reader, writer = os.pipe()
    os.close(reader)
    command = [sys.executable, "-m", "scantling", "check", spec, "--all", "--xlsx", tmp_path / "results.xlsx"]
    finished = subprocess.run(command, stdout=writer, stderr=writer, check=False)
    os.close(writer)
    assert (finished.returncode, (tmp_path / "results.xlsx").read_bytes()[:2]) == (status, b"PK")


def test_a_read_only_file_is_kept(run, tmp_path):
    signed = tmp_path / "signed.pdf"
    signed.write_text("Signed")
    signed.chmod(0o444)
    finished = run("check", OILER, "--pdf", signed)
    assert (finished.status, finished.out, signed.read_text()) == (2, "", "Signed")
    assert "read-only" in finished.err


def test_too_long_a_name_is_refused_before_any_work(run, tmp_path):
    finished = run("check", OILER, "--pdf", tmp_path / f"{'a' * 300}.pdf")
    assert (finished.status, finished.out) == (2, "")
    assert "cannot be written" in finished.err


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs /dev/full")
def test_results_lost_on_a_full_disk_are_no_pass(tmp_path):
    command = [sys.executable, "-m", "scantling", "check", OILER, "--json", "--xlsx", tmp_path / "results.xlsx"]
    with Path("/dev/full").open("w") as full:
        finished = subprocess.run(command, stdout=full, stderr=subprocess.PIPE, text=True, check=False)
    assert finished.stderr.endswith("standard output: cannot be written: No space left on device\n")
    assert (finished.returncode, (tmp_path / "results.xlsx").read_bytes()[:2]) == (2, b"PK")
