"""`audit` of surveys in which every row differs in place, stress, gauged thickness and spacing."""

import random
from functools import partial

import xlsxwriter
from measuring import OILER, Ratio, best_times, command, peak_memory, release_in

HEADER = (
    "Name,Deck,Area,X (ft),Y (ft),Z (ft),Primary stress (ksi),Plate thickness (in),Gauged thickness (in),Spacing (in)"
)
# The most that each format may take, as a share of the first release's time. That release had a third of the criteria.
GOALS = {"csv": 1.5, "xlsx": 0.75}


def rows(count):
    chance = random.Random(count)
    yield HEADER.split(",")
    for number in range(count):
        place = [round(chance.uniform(0, most), 2) for most in (400, 30, 40, 8)]
        sizes = [0.75, round(chance.uniform(0.45, 0.75), 3), round(chance.uniform(18, 30), 2)]
        yield [f"Panel {number}", "Main deck", chance.choice(["flight-deck", "hangar"]), *place, *sizes]


def survey(path, count):
    if path.suffix == ".csv":
        path.write_text("\n".join(",".join(map(str, row)) for row in rows(count)))
        return path
    with xlsxwriter.Workbook(path) as workbook:
        sheet = workbook.add_worksheet()
        for number, row in enumerate(rows(count)):
            sheet.write_row(number, 0, row)
    return path


def measure(folder):
    release = release_in(folder / "release")
    for kind, goal in GOALS.items():
        small, large = survey(folder / f"small.{kind}", 10_000), survey(folder / f"large.{kind}", 100_000)
        times = best_times(
            3,
            check=partial(command, "check", OILER),
            small=partial(command, "audit", OILER, small),
            large=partial(command, "audit", OILER, large),
            release=partial(command, "audit", OILER, large, env=release),
        )
        what, ours = f"audit of 100,000 rows of {kind.upper()}", times["large"]
        yield Ratio(f"{what}: time over 10,000 rows", ours / times["small"], 11, f"{ours:.1f} s")
        yield Ratio(f"{what}: time over the release's", ours / times["release"], goal, f"{times['release']:.1f} s")
        yield Ratio(f"{what}: time over the oiler's check", ours / times["check"], 15)
        yield Ratio(f"{what}: GiB", peak_memory("-m", "scantling", "audit", OILER, large), 1)
