"""A chain of 30 formulas with five conditionals, on 100,000 rows: six formulas, five times over."""

import json
from importlib.util import find_spec

import numpy as np
from measuring import Ratio, best_times

from scantling.evaluation.cases import CaseTable
from scantling.evaluation.evaluator import Evaluator
from scantling.inputs.spec.loader import read_spec
from scantling.rulebook.book import Rulebook
from scantling.rulebook.packs import pack_from_texts

ROWS = 100_000
ZEN_ROWS = 2_000
BLOCKS = range(1, 6)

BLOCK = """
- {quantity: uN, title: u, inputs: {x: xM, a: row.a, b: row.b}, formula: 1.5 * x + a * b}
- {quantity: vN, title: v, inputs: {u: uN, a: row.a}, formula: u * u / (a + 2)}
- {quantity: wN, title: w, inputs: {v: vN, b: row.b}, formula: sqrt(v + b)}
- quantity: yN
  title: y
  inputs: {w: wN, a: row.a}
  cases: [{when: w > 2 * a, formula: w - 0.5 * a}, {when: w <= 2 * a, formula: 0.8 * w}]
- {quantity: zN, title: z, inputs: {y: yN, u: uN, b: row.b}, formula: (y + u) / (1 + b)}
- {quantity: xN, title: x, inputs: {z: zN, a: row.a, y: yN}, formula: "min(z, 3 * a) / 4 + 0.1 * y"}
"""
INPUTS = "- {input: rows, axis: row, fields: {a: {type: number}, b: {type: number}}}"


def with_numpy(a, b):
    """Every step is kept, as a report of the working needs."""
    x, steps = b, []
    for _ in BLOCKS:
        u = 1.5 * x + a * b
        v = u * u / (a + 2)
        w = np.sqrt(v + b)
        y = np.where(w > 2 * a, w - 0.5 * a, 0.8 * w)
        z = (y + u) / (1 + b)
        x = np.minimum(z, 3 * a) / 4 + 0.1 * y
        steps.append((u, v, w, y, z, x))
    return x


def scantling_chain(a, b):
    rules = INPUTS + "".join(BLOCK.replace("N", f"{n}").replace("M", f"{n - 1}") for n in BLOCKS)
    texts = {"pack.yaml": "{pack: chain, title: Chain}", "rules.yaml": rules.replace("x0", "row.b")}
    book = Rulebook([pack_from_texts(texts, "chain")])
    rows = [{"a": each_a, "b": each_b} for each_a, each_b in zip(a.tolist(), b.tolist(), strict=True)]
    cases = CaseTable(book, read_spec({"format": 1, "units": "si", "rows": rows}, book).values)
    return lambda: Evaluator(cases).column("chain/x5").values


def openfisca_chain(a, b):
    from openfisca_core import entities, periods, simulations, taxbenefitsystems, variables

    row = entities.build_entity(key="row", plural="rows", label="Row", is_person=True)
    system = taxbenefitsystems.TaxBenefitSystem([row])

    def add(name, inputs=(), compute=None):
        members = {"value_type": float, "entity": row, "definition_period": periods.DateUnit.YEAR}
        if compute:
            members["formula"] = lambda rows, period: compute(*(rows(each, period) for each in inputs))
        system.add_variable(type(name, (variables.Variable,), members))

    add("a")
    add("b")
    for n in BLOCKS:
        add(f"u{n}", (f"x{n - 1}" if n > 1 else "b", "a", "b"), lambda x, a, b: 1.5 * x + a * b)
        add(f"v{n}", (f"u{n}", "a"), lambda u, a: u * u / (a + 2))
        add(f"w{n}", (f"v{n}", "b"), lambda v, b: np.sqrt(v + b))
        add(f"y{n}", (f"w{n}", "a"), lambda w, a: np.where(w > 2 * a, w - 0.5 * a, 0.8 * w))
        add(f"z{n}", (f"y{n}", f"u{n}", "b"), lambda y, u, b: (y + u) / (1 + b))
        add(f"x{n}", (f"z{n}", "a", f"y{n}"), lambda z, a, y: np.minimum(z, 3 * a) / 4 + 0.1 * y)

    def build():
        simulation = simulations.SimulationBuilder().build_default_simulation(system, len(a))
        simulation.set_input("a", "2000", a)
        simulation.set_input("b", "2000", b)
        return simulation

    return build


def zen_chain(a, b):
    import zen

    steps = []
    for n in BLOCKS:
        x, u, v, w, y, z = f"$.x{n - 1}" if n > 1 else "b", *(f"$.{name}{n}" for name in "uvwyz")
        formulas = {
            "u": f"1.5 * {x} + a * b",
            "v": f"{u} * {u} / (a + 2)",
            "w": f"({v} + b) ^ 0.5",
            "y": f"{w} > 2 * a ? {w} - 0.5 * a : 0.8 * {w}",
            "z": f"({y} + {u}) / (1 + b)",
            "x": f"min([{z}, 3 * a]) / 4 + 0.1 * {y}",
        }
        steps += [{"id": f"{name}{n}", "key": f"{name}{n}", "value": text} for name, text in formulas.items()]
    nodes = [
        {"id": "in", "name": "in", "type": "inputNode"},
        {"id": "chain", "name": "chain", "type": "expressionNode", "content": {"expressions": steps}},
        {"id": "out", "name": "out", "type": "outputNode"},
    ]
    edges = [{"id": start, "sourceId": start, "targetId": end} for start, end in (("in", "chain"), ("chain", "out"))]
    decision = zen.ZenEngine().create_decision(json.dumps({"nodes": nodes, "edges": edges}))
    rows = [{"a": each_a, "b": each_b} for each_a, each_b in zip(a.tolist(), b.tolist(), strict=True)]
    return lambda: [decision.evaluate(row)["result"]["x5"] for row in rows]


def measure(folder):
    a, b = np.random.default_rng(1).uniform(0.5, 2, (2, ROWS))
    expected = with_numpy(a, b)
    rivals = {"scantling": scantling_chain(a, b), "numpy": lambda: with_numpy(a, b)}
    np.testing.assert_allclose(rivals["scantling"](), expected, rtol=1e-12)
    if find_spec("openfisca_core"):
        build = openfisca_chain(a, b)
        rivals |= {"openfisca": lambda: build().calculate("x5", "2000"), "its set-up": build}
        assert np.median(np.abs(rivals["openfisca"]() / expected - 1)) < 1e-5
    times = best_times(30, in_a_row=4, **rivals)
    ours = times["scantling"]
    yield Ratio("Chain: time over hand-written numpy", ours / times["numpy"], 1.25, f"{ROWS / ours / 1e6:.0f}M rows/s")
    if "openfisca" in times:
        by_hand = f"hand-written numpy: {times['numpy'] / times['openfisca']:.2f}"
        yield Ratio("Chain: time over openfisca-core, with its set-up", ours / times["openfisca"], 0.5, by_hand)
        yield Ratio(
            "Chain: time over openfisca-core, less its set-up", ours / (times["openfisca"] - times["its set-up"])
        )
    if find_spec("zen"):
        zen = zen_chain(a[:ZEN_ROWS], b[:ZEN_ROWS])
        np.testing.assert_allclose(zen(), expected[:ZEN_ROWS], rtol=1e-5)
        yield Ratio("Chain: time a row over zen-engine", ours / ROWS / (best_times(3, zen=zen)["zen"] / ZEN_ROWS))
