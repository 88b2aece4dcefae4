"""Free bodies of seeded random aircraft in seeded random seas. The applied forces are worked out here."""

import math
import random

import pytest

from scantling.errors import Place
from scantling.evaluation.calculation import calculate
from scantling.rulebook.book import load_rulebook

COUNT = 150
KIP = 4448.2216152605


class Fleet:
    """One aircraft in many seas. Lengths are in inches and forces in kips."""

    def __init__(self, seed, condition, skids):
        chance = random.Random(seed)
        self.weight, self.r, self.s = chance.uniform(3, 60), chance.uniform(80, 320), chance.uniform(70, 160)
        self.x_g, self.z_g, self.z_p = (
            chance.uniform(0.1, 0.7) * self.r,
            chance.uniform(45, 110),
            chance.uniform(55, 125),
        )
        self.z_t, self.y_t, self.angle = (
            chance.uniform(40, 100),
            chance.uniform(0.4, 0.7) * self.s,
            chance.uniform(30, 55),
        )
        area = chance.uniform(8, 25) * self.weight
        self.wind = area * (0.015 if condition == "storm" else 0.0075)
        self.seas = [(chance.uniform(0, 0.4), chance.uniform(0, 1.6), chance.uniform(1, 2.4)) for _ in range(COUNT)]
        inches = {"wheelbase": self.r, "track": self.s, "cg_offset": self.x_g, "cg_height": self.z_g}
        inches |= {"pressure_height": self.z_p, "tiedown.height": self.z_t, "tiedown.offset": self.y_t}
        single = {name: f"{value!r} in" for name, value in inches.items()}
        single |= dict.fromkeys(("maximum_weight", "parking_weight"), f"{self.weight!r} kip")
        single |= {"tiedown.angle": f"{self.angle!r} deg", "sail_area": f"{area!r} ft^2", "skids": str(skids)}
        single |= {"condition": condition, "orientation": "longitudinal", "area": "flight-deck"}
        factors = zip(("longitudinal", "transverse", "vertical"), zip(*self.seas, strict=True), strict=True)
        self.given = {name: [text] for name, text in single.items()}
        self.given |= {f"{name}_factor": list(map(repr, values)) for name, values in factors}

    def forces(self, *names):
        """For each sea: its three motion forces, then these quantities."""
        book = load_rulebook()
        found = [calculate(book.find(f"dds-130-2/{name}"), self.given, book, Place("test")).values for name in names]
        return [
            (*(factor * self.weight for factor in sea), *(value / KIP for value in values))
            for sea, *values in zip(self.seas, *found, strict=True)
        ]

    def crossbars(self, skids):
        """Each transverse free body: its prefix, its total reaction, and its share of the transverse forces."""
        aft = self.x_g / self.r
        return (
            [("", "main_gear_total", 1 - aft), ("aft.", "auxiliary_gear_reaction", aft)]
            if skids
            else [("", "main_gear_total", 1)]
        )


def zero():
    return pytest.approx(0, abs=1e-7)


seeded = pytest.mark.parametrize("seed", range(4))
on_either_gear = pytest.mark.parametrize("skids", [False, True], ids=["wheels", "skids"])


@seeded
@pytest.mark.parametrize("condition", ["storm", "moderate", "rast"])
def test_the_side_view_balances(seed, condition):
    fleet = Fleet(seed, condition, skids=False)
    names = ("main_gear_total", "auxiliary_beside_main", "main_beside_auxiliary", "auxiliary_gear_reaction")
    for along, _, down, main, its_nose, its_main, nose in fleet.forces(*names):
        pitching = 0 if condition == "rast" else along * fleet.z_g  # the probes take it
        assert [main + its_nose - down, its_main + nose - down] == [zero()] * 2
        assert its_nose * fleet.r - down * fleet.x_g + pitching == zero()
        assert nose * fleet.r - down * fleet.x_g - pitching == zero()


@seeded
@on_either_gear
def test_the_end_view_balances_with_no_restraint(seed, skids):
    fleet = Fleet(seed, "moderate", skids)
    for prefix, total_name, share in fleet.crossbars(skids):
        names = (total_name, f"{prefix}near_gear_reaction", f"{prefix}far_gear_reaction")
        for _, across, _, total, near, far in fleet.forces(*names):
            assert near + far - total == zero()
            assert (far - near) * fleet.s / 2 - share * (across * fleet.z_g + fleet.wind * fleet.z_p) == zero()


@seeded
@on_either_gear
def test_the_whole_aircraft_balances_on_a_rast_probe(seed, skids):
    fleet = Fleet(seed, "rast", skids)
    names = ["rising_probe_force", "near_gear_reaction", "far_gear_reaction"]
    names += ["aft.near_gear_reaction", "aft.far_gear_reaction"] if skids else ["auxiliary_gear_reaction"]
    rows = fleet.forces(*names)
    for _, across, down, probe, near, far, *aft in rows:
        assert near + far + sum(aft) - probe - down == zero()
        couple = far - near + (aft[1] - aft[0] if skids else 0)
        assert couple * fleet.s / 2 - across * fleet.z_g - fleet.wind * fleet.z_p == zero()
        assert min(probe, near, *aft) >= 0
    assert {row[3] > 0 for row in rows} == {True, False}


@seeded
@on_either_gear
def test_the_end_view_balances_with_a_taut_tiedown_and_the_design_loads_cover_it(seed, skids):
    fleet, taut = Fleet(seed, "storm", skids), 0
    sine, cosine = math.sin(math.radians(fleet.angle)), math.cos(math.radians(fleet.angle))
    names = [
        "near_gear_reaction",
        "balanced_far_reaction",
        "balanced_tiedown_force",
        "far_gear_reaction",
        "tiedown_force",
    ]
    for prefix, total_name, share in fleet.crossbars(skids):
        for _, across, _, total, near, far, pull, design_far, design_pull in fleet.forces(
            total_name, *(prefix + name for name in names)
        ):
            heeling = share * (across * fleet.z_g + fleet.wind * fleet.z_p)
            if heeling <= total * fleet.s / 2:
                assert [near + design_far - total, (design_far - near) * fleet.s / 2 - heeling, design_pull] == [
                    zero()
                ] * 3
                continue
            taut += 1
            assert near + far - total - pull * sine == zero()
            assert (far - near) * fleet.s / 2 + pull * (cosine * fleet.z_t + sine * fleet.y_t) - heeling == zero()
            assert design_far >= max(far, total) - 1e-9
            assert design_pull >= pull - 1e-9
    assert 0 < taut < COUNT * (1 + skids)
