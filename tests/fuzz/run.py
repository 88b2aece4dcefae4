"""Fuzzes one parser: python tests/fuzz/run.py numbers|section_names|formulas [libFuzzer's options]"""

import sys
import tempfile
from pathlib import Path

import atheris

_PARSERS = ["scantling.units", "scantling.formulas", "scantling.inputs"]
# A text that takes two seconds counts as a hang. Options given later override these.
_OPTIONS = ["-max_total_time=120", "-timeout=2", "-max_len=1000"]


def main(target, *options):
    with atheris.instrument_imports(include=_PARSERS):
        from properties import TARGETS
    holds, seeds, pieces = TARGETS[target]
    holds(seeds[0])  # The rules are loaded before the clock starts.
    with tempfile.TemporaryDirectory() as folder:
        (corpus := Path(folder, "corpus")).mkdir()
        for number, seed in enumerate(seeds):
            (corpus / str(number)).write_bytes(seed.encode())
        words = ("".join(f"\\x{byte:02x}" for byte in piece.encode()) for piece in pieces.split())
        (dictionary := Path(folder, "dictionary")).write_text("".join(f'"{word}"\n' for word in words))
        arguments = [sys.argv[0], *_OPTIONS, f"-dict={dictionary}", *options, str(corpus)]
        atheris.Setup(arguments, lambda data: holds(data.decode(errors="ignore")))
        atheris.Fuzz()


if __name__ == "__main__":
    main(*sys.argv[1:])
