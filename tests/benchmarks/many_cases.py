"""The memory of one check of a deck with 2,000 spots and 500 aircraft, which is judged in runs."""

import random

import yaml
from measuring import Ratio, oiler, peak_memory

SPOTS, AIRCRAFT = 2000, 500


def crowded_deck():
    chance, spec = random.Random(1), oiler()
    spec["aircraft"] = [
        {"name": f"Type {n}", "based_on": "CH-46", "main_gear": {"wheel_spacing": f"{chance.uniform(10, 14):.2f} in"}}
        for n in range(AIRCRAFT)
    ]
    places = ({key: f"{chance.uniform(0, 30):.1f} ft" for key in "xyz"} for _ in range(SPOTS))
    spec["decks"][0]["aircraft"] = [each["name"] for each in spec["aircraft"]]
    spec["decks"][0]["spots"] = [{"area": "flight-deck", "primary_stress": "2 ksi", **place} for place in places]
    return spec


def measure(folder):
    (spec := folder / "crowded.yaml").write_text(yaml.safe_dump(crowded_deck()))
    memory = peak_memory("-m", "scantling", "check", spec, "--json")
    yield Ratio(f"{SPOTS:,} spots by {AIRCRAFT} aircraft: memory over 1 GiB", memory, 1)
