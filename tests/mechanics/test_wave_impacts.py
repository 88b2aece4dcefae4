"""What must hold of any impact of the example craft: equilibrium, symmetry, convergence and the method's limits."""

from unittest.mock import patch

import numpy as np
import pytest
from pytest import approx

from impact_support import CONDITIONS, example_calls, investigate
from scantling.mechanics.impact import condition
from scantling.mechanics.impact.girder import lump_masses
from scantling.mechanics.registry import OutOfRange

LOADS = (
    *("pressure", "sagging_moment", "hogging_moment", "lateral_moment", "shear", "lateral_shear", "torque"),
    *(f"{way}_acceleration" for way in ("upward", "downward", "lateral", "surge")),
)
ROLL = np.radians(12)
FEW = {"pitches": [0.05], "contacts": [9.0, 24.0], "wave_lengths": [90.0]}


def sweep_of(name, **changes):
    """Every case's own loads, before the results are gathered and rounded."""
    sweeps, run_sweep = [], condition.run_sweep

    def keep(*arguments):
        sweeps.append(run_sweep(*arguments))
        return sweeps[-1]

    # The changed duration is a call that no other test has left in the memory.
    with patch.object(condition, "run_sweep", keep):
        investigate(name, **changes, duration=example_calls()["maximum", name]["duration"] * 1.001)
    return sweeps[0]


def peak_of(load, results):
    """The rules take the worse of a girder load's two readings."""
    return max(results[name].max() for name in (load, f"{load}_apart") if name in results)


@pytest.mark.parametrize(("name", "changes"), [("maneuver", FEW), ("broach", {"wave_lengths": [60.0]})])
def test_shear_and_moment_close_at_both_ends(name, changes):
    envelopes = sweep_of(name, **changes).envelopes
    assert envelopes["sagging_moment"].max() > 1e6
    for load in ("sagging_moment", "hogging_moment", "lateral_moment", "shear", "lateral_shear", "torque"):
        assert envelopes[load][:, [0, -1]].max() < 0.01


def test_a_level_impact_gives_no_roll():
    """Rolled cases in the same sweep have both sides computed."""
    sweep = sweep_of("maneuver", **FEW, rolls=[0.0, ROLL])
    level = sweep.histories["roll"][:, 0] == 0
    assert np.nanmax(sweep.histories["vertical_force"][level]) > 1e6
    for history in ("roll", "roll_acceleration", "yaw_acceleration"):
        assert np.nanmax(np.abs(sweep.histories[history][level])) < 1e-9
    assert sweep.envelopes["lateral_moment"][level].max() < 0.01


def test_one_side_of_a_level_hull_stands_for_both():
    one, both = (investigate("maneuver", **FEW, rolls=[roll]) for roll in (0.0, 1e-12))
    for name in LOADS:
        assert one[name] == approx(both[name], rel=1e-6, abs=1e-3)


def test_mirrored_roll_mirrors_the_result():
    starboard, port = (investigate("maneuver", **FEW, rolls=[roll]) for roll in (ROLL, -ROLL))
    assert starboard["history_lateral_force"].max() > 1e5
    for name in (*LOADS, "history_vertical_force", "history_time"):
        assert port[name] == approx(starboard[name], rel=1e-6, abs=1e-3)
    for name in ("history_lateral_force", "history_roll"):
        assert port[name] == approx(-starboard[name], rel=1e-6, abs=1e-3)


@pytest.mark.sweep
@pytest.mark.parametrize("name", ["broach", "maneuver"])
def test_halving_the_step_and_doubling_the_strips_moves_the_peaks_by_under_two_percent(name):
    """These two conditions give every peak of the example's envelope."""
    coarse, fine = investigate(name), investigate(name, refinement=2.0)
    for load in LOADS:
        assert fine[load].max() == approx(coarse[load].max(), rel=0.02)


@pytest.mark.sweep
@pytest.mark.parametrize("name", CONDITIONS)
def test_a_finer_sweep_moves_no_peak_by_two_percent(name):
    """A grid that shares few cases with the product's, at the attitudes that govern, and then searched twice as far."""
    given = example_calls()["maximum", name]
    finer = {"contacts": np.linspace(0, given["length"], 34), "pitches": [given["pitches"].max()], "searches": 4.0}
    finer |= {"rolls": [given["rolls"].max()], "emergences": np.radians(np.linspace(90, 180, 7))}
    finer["wave_lengths"] = given["wave_lengths"].min() * np.geomspace(1, *((4, 24) if name == "broach" else (12, 15)))
    swept, fine = investigate(name), investigate(name, **finer)
    for load in LOADS:
        assert peak_of(load, fine) <= 1.02 * peak_of(load, swept), load


def test_the_search_finds_a_peak_that_lies_between_the_cases_of_the_grid():
    """At 0.093 of the length the bow and the stern strike together, and at 0.1 the stern is clear."""
    given = example_calls()["maximum", "maneuver"]
    few = {"pitches": [given["pitches"].max()], "rolls": [given["rolls"].max()], "wave_lengths": [58.1]}
    grid, searched, fine = (
        investigate("maneuver", **few, contacts=np.linspace(0.05, 0.125, count) * given["length"], searches=searches)
        for count, searches in ((4, 0.0), (4, 2.0), (31, 0.0))
    )
    assert grid["sagging_moment"].max() < 0.92 * fine["sagging_moment"].max()
    assert searched["sagging_moment"].max() == approx(fine["sagging_moment"].max(), rel=0.02)


@pytest.mark.sweep
def test_half_the_step_does_not_raise_a_broachs_sagging_near_the_bow():
    usual, fine = (investigate("broach", refinement=each)["sagging_moment_apart"][6:13] for each in (1.0, 2.0))
    assert usual == approx(fine, rel=0.02)


def test_a_loss_of_lift_is_not_magnified_to_relieve_sagging():
    given = example_calls()["maximum", "broach"]
    loads = investigate("broach", wave_lengths=[given["wave_lengths"].min()], emergences=[np.pi / 2])
    unmagnified = investigate(
        "broach", wave_lengths=[given["wave_lengths"].min()], emergences=[np.pi / 2], girder_factor=1.0
    )
    assert unmagnified["sagging_moment_apart"] == approx(unmagnified["sagging_moment"])
    # A separate calculation has 21,200 ft kip for 19,950 at 36 ft from the bow, and 27,900 for 26,450 at 60 ft.
    gain = 1.5 * (loads["sagging_moment_apart"] - loads["sagging_moment"])[[12, 20]] / 1355.818
    assert gain == approx([1250, 1450], abs=100)


def test_neither_the_order_of_the_stations_nor_that_of_the_foils_matters():
    given = example_calls()["maximum", "broach"]
    lists = [name for name in given if name.startswith(("station", "keel", "chine", "foil_", "lift_", "deadrise"))]
    turned = {name: given[name][::-1] for name in (*lists, "height_gain", "sink_gain", "pitch_gain", "roll_gain")}
    first, second = (investigate("broach", wave_lengths=[60.0], **changes) for changes in ({}, turned))
    for load in LOADS:
        assert second[load] == approx(first[load], rel=1e-6, abs=1e-3)


def test_a_similar_craft_scales_by_froudes_law():
    given = example_calls()["maximum", "maneuver"] | {name: np.array(values) for name, values in FEW.items()}
    powers = dict.fromkeys(("length", "beam", "top_height", "centre_x", "centre_z", "wave_height", "station_x"), 1)
    powers |= dict.fromkeys(("keel_height", "chine_half_beam", "item_start", "item_end", "contacts", "wave_lengths"), 1)
    powers |= {
        "foil_x": 1,
        "foil_y": 1,
        "foil_depth": 1,
        "lift_slope": 2,
        "item_weight": 3,
        "foil_lift": 3,
        "pitches": 0,
    }
    powers |= {
        "speed": 0.5,
        "sink_speed": 0.5,
        "duration": 0.5,
        "roll_inertia": 5,
        "pitch_inertia": 5,
        "yaw_inertia": 5,
    }
    full = investigate("maneuver", **FEW)
    model = investigate("maneuver", **{name: given[name] / 4**power for name, power in powers.items()})
    for load, power in (("pressure", 1), ("shear", 3), ("hogging_moment", 4), ("upward_acceleration", 0)):
        assert model[load].max() * 4**power == approx(full[load].max(), rel=1e-6)


def test_one_of_two_forward_foils_loses_its_lift_and_the_craft_rolls():
    one = investigate("broach", wave_lengths=[120.0])
    two = investigate("broach", wave_lengths=[120.0], foil_count=[2, 1], foil_y=[3.0, 3.5])
    assert one["greatest_roll"] == 0
    assert (two["case_roll"] > 0.01).all()
    assert two["history_centre_acceleration"][0] == approx(one["history_centre_acceleration"][0] / 2)


def test_the_roll_that_lays_the_bottom_flat_is_investigated():
    flat = {"deadrise": np.full(len(example_calls()["maximum", "maneuver"]["deadrise"]), np.radians(10))}
    results = investigate("maneuver", **flat, pitches=[0.05], contacts=[20.0], rolls=[0, np.radians(25)], searches=0.0)
    assert np.degrees(results["case_roll"][0]) == approx(10, abs=0.01)


def test_a_dive_is_cut_short_and_counted():
    assert investigate("broach", wave_lengths=[200.0], lift_slope=[0, 0])["cut_short"] == 3
    assert investigate("broach")["cut_short"] == 0


def test_a_craft_that_only_settles_in_a_slight_sea_is_not_followed_for_ever():
    results = investigate("landing", wave_height=0.3, wave_lengths=[4.5], pitches=[0.05], contacts=[10.0])
    assert results["greatest_time"] < 2 * np.sqrt(36.576 / 9.80665)


def test_lumping_keeps_the_sum_and_the_centre():
    x, masses = np.linspace(-10, 20, 13), np.array([3.0, 5, 7])
    aft, forward = np.array([-10, 1.2, 19.9]), np.array([4.3, 1.3, 20])
    lumps = lump_masses(x, masses, aft, forward)
    assert (lumps.sum(), lumps @ x) == approx((15, masses @ (aft + forward) / 2))
    assert lumps.min() > -1e-9


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"length": 40.0}, "from the bow, at 0, to the stern"),
        ({"station_x": [0, 20, 20.1, 36.576], "keel_height": [2, 0, 0.3, 0.3]}, "the keel steps"),
        ({"roll_inertia": 0.0}, "inertia must be above zero"),
        ({"wave_lengths": [20.0]}, "steeper than 20 degrees"),
        ({"refinement": 1.5}, "whole number"),
        ({"pitch_gain": [1e7, 1e7]}, "control gains"),
        ({"lift_slope": [0, 0], "foil_depth": [30, 30]}, "turns over before"),
    ],
)
def test_what_the_method_cannot_treat_is_out_of_range(changes, message):
    with pytest.raises(OutOfRange, match=message):
        investigate("broach", **changes)
