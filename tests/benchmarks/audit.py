"""`audit` of surveys in which every row differs in place, stress, gauged thickness and spacing."""

import random

from measuring import OILER, Ratio, best_times, command, peak_memory

HEADER = (
    "Name,Deck,Area,X (ft),Y (ft),Z (ft),Primary stress (ksi),Plate thickness (in),Gauged thickness (in),Spacing (in)"
)


def survey(path, count):
    chance = random.Random(count)
    lines = [HEADER]
    for number in range(count):
        place = ",".join(f"{chance.uniform(0, most):.2f}" for most in (400, 30, 40, 8))
        sizes = f"0.75,{chance.uniform(0.45, 0.75):.3f},{chance.uniform(18, 30):.2f}"
        lines.append(f"Panel {number},Main deck,{chance.choice(['flight-deck', 'hangar'])},{place},{sizes}")
    path.write_text("\n".join(lines))
    return path


def measure(folder):
    small, large = survey(folder / "small.csv", 10_000), survey(folder / "large.csv", 100_000)
    times = best_times(
        3,
        check=lambda: command("check", OILER),
        small=lambda: command("audit", OILER, small),
        large=lambda: command("audit", OILER, large),
    )
    yield Ratio(
        "audit of 100,000 rows: time over 10,000 rows", times["large"] / times["small"], 11, f"{times['large']:.1f} s"
    )
    yield Ratio("audit of 100,000 rows: time over the oiler's check", times["large"] / times["check"], 15)
    yield Ratio("audit of 100,000 rows: GiB", peak_memory("-m", "scantling", "audit", OILER, large), 1)
