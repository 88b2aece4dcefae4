"""Relations that need no expected value, on every example. Each exception is a mechanism that is named here.

SCANTLING_RELATIONS=20 tries twenty times as many changes.
"""

import os
import re
from dataclasses import dataclass
from functools import cache

import pytest
from hypothesis import HealthCheck, Phase, given, reject, settings
from hypothesis import strategies as st

import scantling
from random_decks import shuffled
from spec_changes import (
    EXAMPLES,
    example,
    in_other_units,
    keys_of,
    name_of,
    negated,
    numbers_of,
    result_of,
    rewritten,
    scaled,
    without,
)

METAL = re.compile(
    r".*(\.(plate\.|parts\.|flaw\.)thickness|_thickness|wall|flange_width|(yield|ultimate|working)_strength|rating"
    r"|working_load|lashings|allowable_deck_load|bearing_area|stiffener_area|properties\.\w+_(modulus|area)|toughness"
    r"|(buckling|ultimate|yield)_load)|equipment\.(continuous|limited|survival)\..*"
)
LOAD = re.compile(
    r"(?!equipment\.\w+\.).*\.(\w*weight|landing_load|\w*primary_stress|constant|per_.|sail_area|speed"
    r"|cruise_speed|significant_wave_height|midships|\w*pressure|\w+_moment|\w*shear|\w+_acceleration|recoil|lift"
    r"|side_force|thrust|line_strength|operating_force|drag_area|equipment_load|stress|stress_range(?<=blocks\.stress_range)"
    r"|pumping_rate|life|turn_rate|displacement|carrier_frequency)"
)
# What a record remembers of its library is no input.
REMEMBERED = re.compile(r".*\.(as_\w+|data_sheet)\..*")


@dataclass(frozen=True)
class Mechanism:
    """By which a change to these inputs may raise capacity over demand in these rules, by at most this share."""

    why: str
    inputs: str
    rules: str
    most: float


MECHANISMS = [
    Mechanism(
        "Less metal weighs less, and a softer member hands load to its neighbours",
        r"decks\..*(thickness|flange_width)",
        r"(?!T-4).*",
        0.08,
    ),
    Mechanism(
        "The effective breadth of plating, a multiple of t sqrt(E / F_y), grows as the yield strength falls",
        r".*plate\.material\.\w*yield_strength",
        r"(?!T-4|3\.1\.7\.[12]$).*",
        0.7**-0.5 - 1,
    ),
    Mechanism(
        "G.5 and H.2 take the roll with the deck rising, which holds the aircraft down. The tiedown or probe then pulls"
        " less, and as it goes slack the load R_1 that it kept on the near gear vanishes",
        r"motion\.\w+\.(vertical|longitudinal)\..*|decks\.aircraft\.parking_weight",
        r"G-.*|H-probe",
        1.5,
    ),
    Mechanism(
        "The gears bear the pull of a taut tiedown or probe, and so are eased with it",
        r"motion\.\w+\.(vertical|longitudinal)\..*|decks\.aircraft\.parking_weight",
        r".*",
        0.2,
    ),
    Mechanism(
        "A narrower flange buckles later, so the section stays compact to a higher stress",
        r"(panels|members)\..*flange_width",
        r"3\.1\.7\.2-.*|3\.3\.6\.2-stiffener|3\.3\.3-longitudinal",
        1.5,
    ),
    Mechanism(
        "A lighter mast or leg puts less of its own inertia on its stays and diagonals",
        r"members\..*wall",
        r".*-bracing",
        0.3,
    ),
    Mechanism(
        "A softer part of a foil system's frame draws less of the load, and is slower to follow a blow",
        r"foils\..*wall",
        r"3\.1\.7\.[124].*|3\.1\.8\.5",
        0.05,
    ),
    Mechanism(
        "Less metal on one side of the hull girder moves its neutral axis toward the panels on the other",
        r"hull_sections\..*",
        r"3\.3\.3-(plating|buckling|longitudinal)",
        0.15,
    ),
    Mechanism(
        "A weight amidships relieves hogging, one at an end relieves sagging, and either shifts lift between the foils",
        r"(craft\.weights|foils)\.weight",
        r".*",
        0.15,
    ),
]

# Nothing but the spec can tell that these exist, so to leave one out describes another ship.
KNOWN_ONLY_TO_THE_SPEC = re.compile(
    r"cargo|equipment|motion\.\w+\.\w+\.per_.|decks\.spots\.(abreast|in_line)|panels\.(gun|missile|specified)"
    r"|craft\.weights\.retracted_shift"
)

MIRRORS = {
    "port for starboard": r"(decks\.spots|cargo|stowage|fleet)\.y",
    "bow for stern": r"(decks\.spots|cargo|stowage|fleet)\.x",
    "the grid along its beams": r"decks\.grid\.(stiffeners|supports)\.position",
    "the grid along its stiffeners": r"decks\.grid\.beams\.position",
}


def tries(count):
    return settings(
        max_examples=count * int(os.environ.get("SCANTLING_RELATIONS", "1")),
        derandomize=True,
        database=None,
        deadline=None,
        phases=[Phase.generate],
        suppress_health_check=list(HealthCheck),
    )


def checked(spec):
    try:
        return scantling.check(spec)
    except scantling.InputError:
        reject()


def by_subject(result):
    return {(check.id, check.subject): check for check in result.checks}


def gains(before, after):
    """The share by which capacity over demand rose in each check; all of it, where one no longer applies."""
    now = by_subject(after)
    for key, old in by_subject(before).items():
        new = now.get(key)
        if old.verdict in ("pass", "fail") and (new is None or new.verdict == "not-applicable"):
            yield old, float("inf")
        elif new and None not in (old.margin, new.margin) and 1 + new.margin > (1 + old.margin) * (1 + 1e-7):
            yield old, (1 + new.margin) / (1 + old.margin) - 1


def unexplained_gains(name, path, factor):
    for check, gain in gains(result_of(name), checked(scaled(name, path, factor))):
        fitting = (m for m in MECHANISMS if re.fullmatch(m.inputs, name_of(path)) and re.fullmatch(m.rules, check.id))
        if gain > max((each.most for each in fitting), default=0):
            yield check.id, check.subject, gain


@cache
def paths_like(name, pattern):
    """By the input's name, so that a long list of one input does not crowd out the others."""
    found = {}
    for path, (_, value) in numbers_of(name).items():
        if value and pattern.fullmatch(name_of(path)) and not REMEMBERED.fullmatch(name_of(path)):
            found.setdefault(name_of(path), []).append(path)
    return list(found.values())


def one_of(groups):
    return st.sampled_from(groups).flatmap(st.sampled_from)


@pytest.mark.sweep
@pytest.mark.parametrize("name", EXAMPLES)
@tries(8)
@given(data=st.data())
def test_less_metal_never_raises_a_margin(name, data):
    path, factor = data.draw(one_of(paths_like(name, METAL))), data.draw(st.floats(0.7, 0.98))
    assert list(unexplained_gains(name, path, factor)) == [], (path, factor)


@pytest.mark.sweep
@pytest.mark.parametrize("name", EXAMPLES)
@tries(8)
@given(data=st.data())
def test_more_load_never_raises_a_margin(name, data):
    path, factor = data.draw(one_of(paths_like(name, LOAD))), data.draw(st.floats(1.02, 1.3))
    assert list(unexplained_gains(name, path, factor)) == [], (path, factor)


def test_a_pass_that_a_slack_probe_earns_is_judged_at_worst_with_it_taut():
    """The worse sea raises T-4's margin, by the standard's own equations. At worst it must not."""
    path = ("motion", "rast", "vertical", "constant")
    mild, worse = (by_subject(each) for each in (result_of("frigate"), checked(scaled("frigate", path, 1.25))))
    key = next(key for key in mild if key[0] == "T-4")
    assert worse[key].margin > mild[key].margin
    assert worse[key].worst_margin <= mild[key].worst_margin + 1e-9


def remarks(result):
    return {
        *result.left_out,
        *((check.subject, note) for check in result.checks for note in check.stand_ins),
        *(note for check in result.checks for note in (*check.warnings, *check.missing, *check.limits)),
        *(warning.message for warning in result.warnings),
        *((each.subject, each.member, each.mode) for each in result.failure_modes if each.is_unchecked),
    }


def silent_gains(name, path):
    """Any gain would turn some failure into a pass, so the example itself need not fail."""
    before, after = result_of(name), checked(without(name, path))
    is_said = after.verdict == "incomplete" or not remarks(after) <= remarks(before)
    if not is_said and not KNOWN_ONLY_TO_THE_SPEC.fullmatch(name_of(path)):
        for check, gain in gains(before, after):
            cases = (each for each in after.all_checks({check.rule}) if each.subject == check.subject)
            if not any(note in after.left_out for each in cases for note in each.reasons):
                yield check.id, check.subject, gain


@cache
def deletable(name):
    """Without its name a subject could not be told from before."""
    found = {}
    for path in (each for each in keys_of(example(name)) if each[-1] != "name"):
        found.setdefault(name_of(path), []).append(path)
    return list(found.values())


@pytest.mark.sweep
@pytest.mark.parametrize("name", EXAMPLES)
@tries(10)
@given(data=st.data())
def test_deleting_an_input_never_raises_a_margin_in_silence(name, data):
    path = data.draw(one_of(deletable(name)))
    assert list(silent_gains(name, path)) == [], path


def assert_same(result, name):
    first, second = by_subject(result_of(name)), by_subject(result)
    assert (result.verdict, second.keys()) == (result_of(name).verdict, first.keys())
    for key, check in first.items():
        margin = None if check.margin is None else pytest.approx(check.margin, rel=1e-6, abs=1e-8)
        assert (second[key].verdict, second[key].sensitive, second[key].margin) == (
            check.verdict,
            check.sensitive,
            margin,
        ), key
    modes = [
        {(m.subject, m.member, m.mode, m.status) for m in each.failure_modes} for each in (result, result_of(name))
    ]
    assert modes[0] == modes[1]


@pytest.mark.sweep
@pytest.mark.parametrize("name", EXAMPLES)
@tries(2)
@given(chance=st.randoms(use_true_random=True))
def test_units_change_nothing(name, chance):
    assert_same(scantling.check(in_other_units(name, chance)), name)


@pytest.mark.sweep
@pytest.mark.parametrize("name", EXAMPLES)
@tries(2)
@given(chance=st.randoms(use_true_random=True))
def test_order_changes_nothing(name, chance):
    assert_same(scantling.check(shuffled(example(name), chance)), name)


def mirrored(name, mirror):
    return rewritten(example(name), lambda key, text: negated(text) if re.fullmatch(MIRRORS[mirror], key) else text)


@pytest.mark.parametrize(
    ("name", "mirror"), [(name, each) for name in EXAMPLES for each in MIRRORS if mirrored(name, each) != example(name)]
)
def test_a_mirror_image_changes_nothing(name, mirror):
    assert_same(scantling.check(mirrored(name, mirror)), name)


def test_a_strake_of_the_hull_girder_may_be_drawn_from_either_end():
    spec, other = example("hydrofoil"), {"y1": "y2", "y2": "y1", "z1": "z2", "z2": "z1"}
    for section in (each for each in spec["hull_sections"] if "parts" in each):
        section["parts"] = [{other.get(key, key): text for key, text in part.items()} for part in section["parts"]]
    assert spec != example("hydrofoil")
    assert_same(scantling.check(spec), "hydrofoil")
