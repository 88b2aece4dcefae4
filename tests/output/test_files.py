"""The writers on a full disk, in folders that are closed to them, and when the process is told to end."""

import os
import signal
import subprocess
import sys
import tempfile
from contextlib import contextmanager
from pathlib import Path

import pytest

import scantling
from scantling.core import cache
from scantling.errors import InputError
from scantling.output.files import write_whole
from scantling.output.report.outline import Report
from scantling.output.report.pdf import pdf_of
from scantling.output.xlsx.result import workbook_of
from scantling.output.xlsx.workbook import Sheet, workbook_bytes
from support import SPECS

resource = pytest.importorskip("resource")


@contextmanager
def disk_full_at(size):
    """No file of this process may grow past the size. Nor is bytecode written, which would be left cut short."""
    before, sys.dont_write_bytecode = (resource.getrlimit(resource.RLIMIT_FSIZE), sys.dont_write_bytecode), True
    resource.setrlimit(resource.RLIMIT_FSIZE, (size, before[0][1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, before[0])
        sys.dont_write_bytecode = before[1]


@pytest.fixture
def temporary(tmp_path, monkeypatch):
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    return tmp_path


@pytest.fixture(scope="module")
def cargo():
    return scantling.check(SPECS / "sealift-cargo.yaml")


def certificate_of(result):
    return pdf_of(Report(result, "certificate"))


def test_a_full_disk_leaves_the_earlier_file_whole(tmp_path):
    signed = tmp_path / "signed.pdf"
    signed.write_text("Signed")
    with pytest.raises(InputError, match=r"signed\.pdf: cannot be written: File too large"), disk_full_at(1000):
        write_whole(signed, bytes(2000))
    assert (list(tmp_path.iterdir()), signed.read_text()) == ([signed], "Signed")


def test_a_replaced_file_keeps_its_permissions_and_the_links_to_it(tmp_path):
    private, link = tmp_path / "private.pdf", tmp_path / "latest.pdf"
    private.touch(0o600)
    link.symlink_to(private)
    write_whole(link, b"new")
    assert (private.read_bytes(), private.stat().st_mode & 0o777, link.is_symlink()) == (b"new", 0o600, True)


def test_a_read_only_file_is_kept_by_the_writer_itself(tmp_path):
    (tmp_path / "signed.pdf").touch(0o444)
    with pytest.raises(InputError, match="read-only"):
        write_whole(tmp_path / "signed.pdf", b"new")


@pytest.mark.parametrize("writer", [workbook_of, certificate_of])
def test_no_temporary_file_stays_after_success(writer, cargo, temporary):
    assert writer(cargo)
    assert not list(temporary.iterdir())


@pytest.mark.filterwarnings("error::pytest.PytestUnraisableExceptionWarning")
@pytest.mark.parametrize("size", [0, 5000])
@pytest.mark.parametrize("writer", [workbook_of, certificate_of])
def test_a_full_temporary_folder_is_named_and_emptied(writer, size, cargo, temporary):
    with pytest.raises(InputError, match="temporary folder cannot be written to") as raised, disk_full_at(size):
        writer(cargo)
    assert (raised.value.problems[0].place.file, list(temporary.iterdir())) == (str(temporary), [])


def test_no_temporary_file_stays_after_ctrl_c(temporary):
    def rows():
        yield from ([number] for number in range(1000))
        assert list(temporary.glob("*/*"))
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        workbook_bytes([Sheet("Rows", ["n"], rows())])
    assert not list(temporary.iterdir())


def test_a_full_cache_costs_only_time(tmp_path, monkeypatch):
    monkeypatch.setenv("SCANTLING_CACHE", str(tmp_path))
    with disk_full_at(100):
        value = cache.cached("zeros", lambda: bytes(1000))
    assert (value, list(tmp_path.iterdir())) == (bytes(1000), [])


@pytest.mark.parametrize("number", [signal.SIGTERM, signal.SIGHUP])
def test_a_terminated_process_removes_its_files_and_then_ends_by_the_signal(number, tmp_path):
    script = f"""
import os, pathlib, signal
from scantling.core.temporary import temporary_folder
from scantling.output.files import write_whole
signal.signal({number}, signal.SIG_DFL)
os.fsync = lambda _: signal.raise_signal({number})
with temporary_folder():
    write_whole(pathlib.Path("report.pdf"), b"new")
"""
    (tmp_path / "report.pdf").write_text("Signed")
    done = subprocess.run([sys.executable, "-c", script], cwd=tmp_path, env=os.environ | {"TMPDIR": str(tmp_path)})
    assert (done.returncode, [each.read_text() for each in tmp_path.iterdir()]) == (-number, ["Signed"])


@pytest.mark.parametrize(("mode", "cause"), [(0o666, "Permission denied"), (0o555, "cannot be written to")])
def test_a_folder_that_cannot_be_searched_or_written_is_refused(mode, cause):
    # No folder is closed to root.
    script = """
import os, pathlib, sys
from scantling.errors import InputError
from scantling.output.files import check_destinations
if os.getuid() == 0:
    os.setuid(65534)
try:
    check_destinations([pathlib.Path(sys.argv[1], "report.pdf")], [])
except InputError as error:
    print(error)
"""
    with tempfile.TemporaryDirectory() as folder:
        Path(folder).chmod(mode)
        done = subprocess.run([sys.executable, "-c", script, folder], capture_output=True, text=True)
    assert done.stdout.startswith(f"{folder}/report.pdf: ") and cause in done.stdout
