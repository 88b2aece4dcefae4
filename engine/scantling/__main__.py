"""The process of the `scantling` command."""

import gc

# The rulebook is several hundred thousand objects that live to the end, and the collector would walk them many times.
_ALLOCATIONS_BETWEEN_COLLECTIONS = 100_000


def run() -> None:
    gc.set_threshold(_ALLOCATIONS_BETWEEN_COLLECTIONS)
    from scantling.cli import main

    try:
        main()
    finally:
        gc.freeze()


if __name__ == "__main__":
    run()
