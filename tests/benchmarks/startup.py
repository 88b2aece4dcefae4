"""A whole `check` of the oiler against a Python that only imports the libraries."""

import os
from unittest.mock import patch

from measuring import OILER, Ratio, best_times, command, python

IMPORTS = "import numpy, networkx, yaml, pint, typer; from pydantic import BaseModel"


def without_cache():
    with patch.dict(os.environ, SCANTLING_CACHE=""):
        command("check", OILER)


def measure(folder):
    times = best_times(
        9, imports=lambda: python("-c", IMPORTS), check=lambda: command("check", OILER), first=without_cache
    )
    check, first, imports = times["check"], times["first"], times["imports"]
    yield Ratio("check of the oiler: time over bare imports", check / imports, 1.5, f"{check:.2f} s")
    yield Ratio("The same with no cache, as on the first run", first / imports, None, f"{first:.2f} s")
