"""Sets up .venv in this checkout, then does one job: python tasks.py example | quick | test | sweeps | setup."""

import argparse
import os
import shutil
import subprocess
import sys
import venv
from ctypes.util import find_library
from hashlib import sha256
from pathlib import Path

ROOT = Path(__file__).resolve().parent
ENVIRONMENT = ROOT / ".venv"
PYTHON = ENVIRONMENT / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
# The core, with each rule's examples and the standards' worked decks. Nothing here lays out a PDF.
QUICK = ["units", "core", "formulas", "rulebook", "evaluation", "validation/test_rule_examples.py"]
QUICK += ["inputs/spec/test_short_forms.py", "validation/dds-130-2/test_deck_stresses.py"]
TIERS = {
    "quick": ["-m", "not sweep", *(f"tests/{part}" for part in QUICK)],
    "test": ["-m", "not sweep"],
    "sweeps": ["-m", "sweep"],
}


def run(*command: str | Path) -> None:
    if status := subprocess.run(command, cwd=ROOT, check=False).returncode:
        sys.exit(status)


def install_system_packages(for_tests: bool) -> None:
    """pip cannot supply these. Where there is no apt, the README says what to install."""
    wanted = [] if find_library("pangoft2-1.0") else ["libpango-1.0-0", "libpangoft2-1.0-0", "libharfbuzz-subset0"]
    if for_tests:
        wanted += [] if shutil.which("pdftotext") else ["poppler-utils"]
        wanted += [] if any(map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))) else ["chromium"]
        wanted += [] if shutil.which("soffice") else ["libreoffice-calc"]
        wanted += [] if shutil.which("ccx") else ["calculix-ccx"]
    if not wanted or not shutil.which("apt-get"):
        return
    apt = ["apt-get", "-qq"] if os.geteuid() == 0 else ["sudo", "apt-get", "-qq"]
    install = [*apt, "install", "-y", "--no-install-recommends", *wanted]
    print("Installing system packages:", " ".join(install), file=sys.stderr)
    if not shutil.which(apt[0]) or any(
        subprocess.run(each, check=False).returncode for each in ([*apt, "update"], install)
    ):
        print("That failed. Going on without them; whatever needs them will say so.", file=sys.stderr)


def install_project(extras: str) -> None:
    stamp = ENVIRONMENT / f"installed-{sha256((ROOT / 'pyproject.toml').read_bytes() + extras.encode()).hexdigest()}"
    if not stamp.exists():
        venv.create(ENVIRONMENT, with_pip=True)
        run(PYTHON, "-m", "pip", "install", "--quiet", "--disable-pip-version-check", "--editable", f".{extras}")
        stamp.touch()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("job", choices=["example", *TIERS, "setup"])
    parser.add_argument("rest", nargs=argparse.REMAINDER, help="passed on to pytest")
    arguments = parser.parse_args()
    install_system_packages(for_tests=arguments.job != "example")
    install_project({"example": "", "setup": "[test,lint,docs]"}.get(arguments.job, "[test]"))
    if arguments.job == "example":
        run(PYTHON, "-m", "scantling", "check", "specs/fleet-oiler.yaml", "--pdf", "fleet-oiler.pdf")
    elif arguments.job in TIERS:
        run(
            PYTHON,
            "-m",
            "pytest",
            "--quiet",
            "--numprocesses=auto",
            "--dist=worksteal",
            *TIERS[arguments.job],
            *arguments.rest,
        )


if __name__ == "__main__":
    main()
