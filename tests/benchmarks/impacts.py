"""The hydrofoil's whole sweep of wave impacts against the rendering of its substantiation PDF."""

from measuring import HYDROFOIL, Ratio, best_times, command


def measure(folder):
    times = best_times(
        1,
        check=lambda: command("check", HYDROFOIL),
        sweep=lambda: command("impact", HYDROFOIL),
        both=lambda: command("check", HYDROFOIL, "--pdf", folder / "hydrofoil.pdf"),
    )
    rendering = times["both"] - times["check"]
    yield Ratio(
        "impact: time over rendering the hydrofoil's PDF", times["sweep"] / rendering, 1, f"{times['sweep']:.1f} s"
    )
