"""`size` of the oiler's deck over the whole catalogue, for every aircraft, against the oiler's PDF."""

import yaml
from measuring import OILER, Ratio, best_times, command, oiler

from scantling.rulebook.book import load_rulebook


def measure(folder):
    spec = oiler()
    (deck,) = spec["decks"]
    names = [
        str(entry["name"]) for shelf in load_rulebook().schema.records["aircraft"].shelves for entry in shelf.entries
    ]
    assert len(names) == 13
    # Invented skid spacings, and a beam that can bear the heaviest aircraft, so that there is a design to find.
    spec["aircraft"] += [{"name": name, "based_on": name, "track": "90 in"} for name in ("H-1", "TH-57A")]
    deck |= {"aircraft": names, "beam": deck["beam"] | {"section": "W33x130 I-T", "material": "HY-80"}}
    deck["plate"]["material"] = deck["stiffener"]["material"] = "HY-80"
    (folder / "spec.yaml").write_text(yaml.safe_dump(spec))
    times = best_times(
        3,
        size=lambda: command("size", folder / "spec.yaml", "--output", folder / "sized.yaml"),
        pdf=lambda: command("check", OILER, "--pdf", folder / "oiler.pdf"),
    )
    assert (folder / "sized.yaml").exists()
    yield Ratio(
        "size, all aircraft: time over the oiler's PDF", times["size"] / times["pdf"], 1, f"{times['size']:.1f} s"
    )
