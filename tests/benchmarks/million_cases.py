"""T-4, U-2 and U-4 with sensitivity on a million load cases, against the same formulas in hand-written numpy.

Both start from their inputs in memory: the rules from the spec as read, numpy from one flat array an input.
"""

import numpy as np
from measuring import Ratio, best_times, oiler

from scantling.evaluation.cases import CaseTable
from scantling.evaluation.context import Context
from scantling.evaluation.run import Run
from scantling.inputs.spec.loader import read_spec
from scantling.mechanics import continuous_plate, endless_beam
from scantling.rulebook.book import load_rulebook

DECKS, SPOTS = 200, 105
AIRCRAFT = ["SH-2", "CH-46", "notional-A", "notional-B"]
RULES = ("T-4", "U-2", "U-4")


def many_decks():
    chance = np.random.default_rng(1)
    spec = oiler()
    (deck,) = spec["decks"]

    def spot():
        place = {key: f"{chance.uniform(0, most):.1f} ft" for key, most in (("x", 400), ("y", 30), ("z", 40))}
        return {"area": "flight-deck", "primary_stress": f"{chance.uniform(0, 8):.1f} ksi", **place}

    spec["decks"] = [
        deck
        | {
            "name": f"Deck {number}",
            "plate": {"thickness": f"{chance.uniform(0.4, 0.9):.2f} in", "material": "OS"},
            "stiffener": deck["stiffener"] | {"spacing": f"{chance.uniform(14, 30):.2f} in"},
            "aircraft": AIRCRAFT,
            "spots": [spot() for _ in range(SPOTS)],
        }
        for number in range(DECKS)
    ]
    return spec | {"scope": {"rules": list(RULES)}}


def flat_inputs(run):
    """Each input of the three criteria, one value a case, in kips and inches."""
    frame = run.results["dds-130-2/T-4"].frame
    cases: CaseTable = run.evaluator.cases

    def flat(name, size=1.0):
        node = run.book.find(f"dds-130-2/{name}")
        return run.evaluator.column(node.key).values[cases.project(frame, cases.frame(node.axes))] / size

    inch, kip = 0.0254, 4448.2216152605
    lengths = {
        **{"x": "spot.x", "y": "spot.y", "z": "spot.z", "t": "deck.plate.thickness", "b": "deck.stiffener.spacing"},
        **{"LS": "deck.stiffener.span", "LB": "deck.beam.span", "ZG": "aircraft.cg_height", "XG": "aircraft.cg_offset"},
        **{"r": "aircraft.wheelbase", "s": "aircraft.track", "ZP": "pressure_height", "Z0": "tiedown_lever"},
        **{"b1": "gear.wheel_spacing", "A1": "gear.footprint.light.length", "A2": "gear.footprint.heavy.length"},
        **{"B1": "gear.footprint.light.width", "B2": "gear.footprint.heavy.width"},
    }
    forces = {
        **{"WM": "aircraft.maximum_weight", "WP": "aircraft.parking_weight", "RL": "gear.landing_load"},
        **{"Pb": "gear.bottoming_load", "P1": "gear.footprint.light.load", "P2": "gear.footprint.heavy.load"},
    }
    inputs = {key: flat(name, inch) for key, name in lengths.items()}
    inputs |= {key: flat(name, kip) for key, name in forces.items()}
    inputs |= {"sail": flat("sail_area", (12 * inch) ** 2), "primary": flat("spot.primary_stress", kip / inch**2)}
    for key, axis in (("condition", "condition"), ("turned", "orientation"), ("auxiliary", "gear")):
        inputs[key] = frame.index[f"dds-130-2/{axis}"]
    return inputs | {"twin": ~np.isnan(inputs["b1"])}


def plated(d, bf, tf, tw, be, t):
    areas, centres = (be * t, (d - tf) * tw, bf * tf), (t / 2, t + (d - tf) / 2, t + d - tf / 2)
    axis = sum(a * y for a, y in zip(areas, centres, strict=True)) / sum(areas)
    inertia = sum(a * (h**2 / 12 + (y - axis) ** 2) for a, y, h in zip(areas, centres, (t, d - tf, tf), strict=True))
    return inertia, inertia / np.maximum(axis, d + t - axis)


def gear_loads(x, y, z, ZG, XG, r, s, ZP, Z0, WM, WP, RL, sail, condition, turned, auxiliary, **_):
    storm = condition == 1
    X, Y, Z = np.abs(x) / 12, np.abs(y) / 12, np.abs(z + ZG) / 12
    sea = np.where(storm, 1, 0.5)
    nx, ny = sea * (0.2 + 0.0002 * X + 0.002 * Z), sea * (0.5 + 0.001 * X + 0.002 * Y + 0.004 * Z)
    nz = 1 + sea * (0.3 + 0.002 * X + 0.004 * Y)
    W, FW = np.where(storm, WP, WM), 0.015 * sea * sail
    FL, FT, FD = W * np.where(turned, ny, nx), W * np.where(turned, nx, ny), W * nz
    RM, RA = FD * (1 - XG / r) + FL * ZG / r, FD * XG / r + FL * ZG / r
    roll = (FW * ZP + FT * ZG) / s
    lever, R1 = Z0 / s, WP / 2 * (1 - XG / r)
    tied = RM / 2 + roll - (FW + FT) * lever
    friction = RM - R1 + FW + FT - tied
    held = np.maximum(np.maximum(tied + friction / (2 + lever) * lever, tied + friction / (1 + lever) * lever), RM)
    R2 = np.where(storm & (roll > RM / 2), held, RM / 2 + roll)
    return np.where(condition == 0, RL, np.where(auxiliary, RA, R2)), nz


def with_numpy(inputs):
    return margins(*gear_loads(**inputs), **inputs)


def margins(R, nz, t, b, LS, LB, s, b1, A1, A2, B1, B2, Pb, P1, P2, primary, condition, turned, auxiliary, twin, **_):
    share = (np.minimum(np.where(twin, R / 2, R), Pb) - P1) / (P2 - P1)
    A, B = A1 + (A2 - A1) * share, B1 + (B2 - B1) * share
    dual = twin & (turned == 0)
    length, width, P = np.where(turned, np.where(twin, b1 + B, B), A), np.where(turned, A, B), np.where(dual, R / 2, R)
    alpha, beta, delta = length / b, width / b, b1[dual] / b[dual]
    panel = np.minimum(beta, 1)
    C1 = (0.25 - 0.125 * panel) / np.where(alpha <= 0.5, 0.94 + 0.45 * alpha, alpha + 0.6 / (alpha + 0.4))
    C1 -= (0.079 - 0.026 * panel**2) / (1.75 + 0.15 * alpha**2)
    low = np.maximum(1, endless_beam.two_patch_ratio_continuous(panel[dual], delta))
    high = np.maximum(1, endless_beam.two_patch_ratio_simple(panel[dual], delta))
    lever = np.maximum(1, 2 - delta)
    psi, phi3 = np.ones((2, 2, len(R)))
    wide, along, across = beta > 1, alpha[dual], beta[dual]
    central = continuous_plate.plate_sagging(along, panel[dual])
    astride = continuous_plate.plate_hogging(along, across, delta) * np.maximum(1, across) / central
    near, fixity = np.maximum(across, 0.7 - delta), 1 / (1 + 2 * (t / 0.26) ** 3 * np.minimum(1, 12.34 / b))[dual]
    edge = sum(continuous_plate.plate_hogging(along, across, each) for each in (near, near + 2 * delta))
    psi[:, dual] = low + (high - low) / 4, np.max([low, high, astride, (1 + fixity) / 2 * edge / central], axis=0)
    hogging = continuous_plate.plate_hogging(alpha[wide], beta[wide] / 2, beta[wide] / 2) / 2 * beta[wide]
    psi[1, wide] *= np.maximum(1, hogging / continuous_plate.plate_sagging(alpha[wide], panel[wide]))
    phi1 = endless_beam.patch_reaction(beta, np.zeros_like(beta))
    shares = 1 + endless_beam.support_reaction(delta), 2 * endless_beam.patch_reaction(across, delta / 2) / phi1[dual]
    phi3[:, dual] = lever, np.max([lever, *shares], axis=0)
    storm = condition == 1
    plating = np.where(storm, 34 * 2.8, 28 * 3.4) * t**2 * np.maximum(beta, 1) / (6 * C1 * P * psi) - 1

    breadth = 2 * t * np.sqrt(29600 / 34)
    IS, SM = plated(12.34, 6.52, 0.44, 0.26, np.minimum(np.minimum(breadth, LS / 3), b), t)
    IB, _ = plated(15.86, 6.985, 0.43, 0.295, np.minimum(np.minimum(breadth, LB / 3), LS), t)
    strip = (0.684 * LS) ** 4 * t**3 / (b**3 * np.pi**4 * IS)
    kept, passed = (
        endless_beam.elastic_support_reaction(strip / 10.92),
        endless_beam.elastic_neighbour_reaction(strip / 10.92),
    )
    rigid = np.where(dual, phi1 * phi3[1] / 2, phi1)
    shed = np.maximum(0, 1 - kept - passed * (1 - rigid) / rigid)
    phi2 = np.array([endless_beam.elastic_support_reaction(strip / 3.49), 1 - 8 / np.pi**2 * shed])
    beams, in_shear = (
        LB**4 * IS / (b * LS**3 * np.pi**4 * IB),
        2.6 * np.pi**2 * IB / (15.86 * 0.295 * (0.684 * LB) ** 2),
    )
    kc = np.array([endless_beam.elastic_support_moment(beams * each) for each in (1, 1 + in_shear)])
    spread, ratio, other = np.where(dual, b1 + width, width), length / LS, np.cos(np.pi * s / (2 * LB))
    pair = (turned == 0) & (auxiliary == 0) & (1.5 * s <= LB)
    phi4 = 4 / np.pi * np.sin(np.pi * spread / (2 * LB)) * np.where(pair, other * (1 + other), 1)
    dead = nz * (5.9628 + b * t) * 489.6 / 1728e3
    # At worst the stiffener's ends are pinned.
    moment = (np.array([[0.1708], [0.2049]]) - 0.125 * ratio + 0.0264 * ratio**2) * P * LS * phi1 * phi2 * phi3
    moment += kc * R / spread * b * LS * phi4 + dead * LS**2 / 12
    bending = 28 / (moment / SM + np.abs(primary) * np.array([0, 1, 0.5])[condition]) - 1
    force = (1 - 0.7321 * ratio**2 + 0.299 * ratio**3) * P * phi1 * phi3 + dead * LS / 2
    shear = 16.8 * 12.34 * 0.26 / force - 1
    return [(each[0], each[0] >= 0, (each[0] >= 0) & (each[1] < 0)) for each in (plating, bending, shear)]


def judged(spec, book):
    context = Context(spec, book)
    run = Run(context, context.cases, context.criteria)
    assert run.results
    return run


def measure(folder):
    book = load_rulebook()
    spec = read_spec(many_decks(), book)
    run = judged(spec, book)
    inputs = flat_inputs(run)
    for rule, (margin, _, sensitive) in zip(RULES, with_numpy(inputs), strict=True):
        outcome = run.results[f"dds-130-2/{rule}"]
        np.testing.assert_allclose(outcome.verdicts.margin + 1, margin + 1, rtol=1e-6)
        np.testing.assert_array_equal(outcome.sensitive, sensitive)
    count = len(inputs["t"])
    del run, outcome
    times = best_times(3, scantling=lambda: judged(spec, book), numpy=lambda: with_numpy(inputs))
    detail = f"{count:,} cases in {times['scantling']:.2f} s"
    yield Ratio("Three deck criteria: time over hand-written numpy", times["scantling"] / times["numpy"], 2, detail)
