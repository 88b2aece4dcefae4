"""The process of the `scantling` command."""

import gc
import os

# The rulebook is several hundred thousand objects that live to the end, and the collector would walk them many times.
_ALLOCATIONS_BETWEEN_COLLECTIONS = 100_000


def run() -> None:
    # pydantic would search every installed package for plugins.
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "1")
    gc.disable()
    from scantling.cli import main

    gc.freeze()
    gc.set_threshold(_ALLOCATIONS_BETWEEN_COLLECTIONS)
    gc.enable()
    try:
        main()
    finally:
        gc.freeze()


if __name__ == "__main__":
    run()
