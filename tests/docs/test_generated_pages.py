"""Pages of the manual that come from the packs. Run with SCANTLING_WRITE_DOCS=1 to write them again."""

import csv
from collections import defaultdict

import scantling
from scantling.core.yaml_tree import plain_data
from scantling.evaluation.examples import all_examples, run_example
from scantling.rulebook.book import load_rulebook
from support import ROOT, SPECS, assert_page_is_current, markdown_table, one

BOOK = load_rulebook()
GENERATED = "<!-- Written by tests/docs/test_generated_pages.py. -->"

INTERPRETATIONS = """\
# Interpretations of the standards

The scans of the standards have lost their figures and garbled some equations, and a few originals are wrong. This page
lists all that the rules use and the standards do not print, with the reason that a report gives for it.

| Basis | Meaning |
|---|---|
| corrected | The text is garbled or wrong |
| derived | A lost figure or method, rebuilt from mechanics |
| assumed | A stand-in for data that were not available |

A spec can [give its own value](../guides/specs.md) for any of them. Where the last column says so, the rule also
states the adverse end of the value, and a pass that would fail there is marked sensitive.

The reasons are short, and use these abbreviations.

| Short form | Stands for |
|---|---|
| DDS, DOD-STD | The US Navy's Design Data Sheet; a US Department of Defense standard |
| MTMC, MTMCTEA TR | Military Traffic Management Command; a report of its Transportation Engineering Agency |
| SHF SATCOM | Super-high-frequency satellite communications |
| IACS UR | A Unified Requirement of the International Association of Classification Societies |
| ABS, KR, LR | American Bureau of Shipping; Korean Register; Lloyd's Register |
| AISC, ASTM | American Institute of Steel Construction; American Society for Testing and Materials |
| OS, HSS | Ordinary-strength steel; high-strength steel or, in a section's name, a hollow structural section |
| FB, HP, RHS, SHS | Flat bar; bulb flat; rectangular and square hollow sections |
| AR, GM | Aspect ratio; metacentric height |
| RAST | The Recovery Assist, Securing and Traversing system for helicopters |
"""

# The engine, which writes the rest of the page, knows nothing of ships.
INPUT_ABBREVIATIONS = """\
Abbreviations: Design Data Sheet (DDS), metacentric height (GM), length between perpendiculars (LBP), long ton (LT),
US military standard (MIL-STD), Recovery Assist, Securing and Traversing (RAST), super-high frequency (SHF), safe
working load (SWL) and working load limit (WLL). Materials and sections have
[a page of their own](materials-and-sections.md).
"""

DECK_PLATING = """\
# Validation: deck plating and stiffeners

Appendix H of Design Data Sheet (DDS) 130-2 is a worked example: a fleet oiler of ordinary-strength steel (OS) with a
CH-46 helicopter. Its own figures were read from graphs and rounded at each step, so the stresses are required to agree
within 3 %. Each row below is a test.

Appendix H uses a wheel spacing of 12.5 in where the CH-46 sheet has 10 in; [the spec](../../specs/fleet-oiler.yaml)
follows the example. Its stiffener inertia of 496.9 in⁴ belongs to 28.5 in of plate, and is 501.4 in⁴ with the 30 in
that it states. It checks the main gear only. Scantling checks both.
"""


def not_printed(tree, label, in_library=False):
    """Each mapping that states a basis, under the nearest name that a reader would know it by."""
    if isinstance(tree, list):
        for child in tree:
            yield from not_printed(child, label, in_library)
    if not isinstance(tree, dict):
        return
    if "entries" in tree or ("library" in tree and "rows" in tree):
        in_library = True
        names = [tree.get("named", "{}").format(row[0]) for row in tree.get("rows", ())]
        label = ", ".join([*(each["name"] for each in tree.get("entries", ())), *names])
        if "reason" in tree.get("columns", ()):
            yield from ((name, tree["basis"], row[-1], False) for name, row in zip(names, tree["rows"], strict=True))
        if "common" in tree and "prefixes" in tree:
            # Its rows share these values, and so one line.
            shared = {key: value for key, value in tree["common"].items() if key != "basis"}
            yield from not_printed(shared, f"{names[0]} to {names[-1]}:", in_library)
            tree = {key: value for key, value in tree.items() if key != "common"}
    if "taken_as" in tree:
        tree = tree | {"name": f"A section named {tree['name'].split()[0]}"}
    label = next((tree[key] for key in ("title", "name") if isinstance(tree.get(key), str)), label)
    if number := tree.get("id") or tree.get("criterion") or ("title" in tree and tree.get("clause")):
        label = f"{label.partition(' (')[0]} ({number})"
    if tree.get("basis", "printed") != "printed":
        yield label, tree["basis"], tree["reason"], "worst" in tree
    for key, child in tree.items():
        if key == "fields":
            for field, entry in child.items():
                yield from not_printed(entry, field.replace("_", " ").capitalize())
        elif key != "examples":
            yield from not_printed(child, f"{label} {key.replace('_', ' ')}" if in_library else label, in_library)


def interpretations_page():
    parts = [GENERATED, INTERPRETATIONS]
    for pack in BOOK.packs.values():
        labels, has_worst = defaultdict(dict), set()
        for entry in pack.entries:
            for label, basis, reason, worst in not_printed(plain_data(entry.raw), ""):
                labels[basis, reason][label] = None
                has_worst |= {(basis, reason)} if worst else set()
        rows = [("; ".join(labels[key]), *key, "yes" if key in has_worst else "") for key in labels]
        rows.sort(key=lambda row: ("corrected", "derived", "assumed").index(row[1]))
        parts += [f"## {pack.manifest.title}\n", markdown_table(("Item", "Basis", "Reason", "Adverse end"), rows)]
    return "\n".join(parts)


def stress_table(source, heading):
    rows, checks, greatest = [], {}, 0
    with (ROOT / "tests/validation/deck-stresses.tsv").open() as stream:
        for row in (row for row in csv.DictReader(stream, delimiter="\t") if row["source"] == source):
            if row["spec"] not in checks:
                checks[row["spec"]] = list(scantling.check(SPECS / row["spec"]).all_checks())
            labels = {key: row[key] for key in ("spot", "condition", "orientation", "gear")}
            demand = one(checks[row["spec"]], row["rule"], subject=row["subject"], **labels).demand
            difference = demand / float(row["demand"]) - 1
            greatest = max(greatest, abs(difference))
            rows.append((*labels.values(), row["rule"], row["demand"], f"{demand:.2f}", f"{100 * difference:+z.1f} %"))
    headings = ("Spot", "Condition", "Orientation", "Gear", "Criterion", heading, "Computed", "Difference")
    return (
        f"The greatest difference among {len(rows)} stresses, in ksi, is {100 * greatest:.1f} %.\n\n"
        + markdown_table(headings, rows)
    )


def example_table(source, heading):
    rows = [
        (
            f"{rule.title} ({rule.id})" if rule.id else rule.title,
            "; ".join(f"`{name}` {', '.join(value)}" for name, value in example.given.items()),
            ", ".join(example.expect),
            run_example(rule, example, BOOK).computed,
        )
        for rule, example in all_examples(BOOK)
        if rule.pack == "dds-130-2" and example.source.startswith(source)
    ]
    return markdown_table(("Quantity", "From", heading, "Computed"), rows)


def deck_plating_page():
    independent = "These values come from a calculation made without Scantling, on the same "
    independent += "[interpretations](../standards/interpretations.md)."
    return "\n".join(
        [
            GENERATED,
            DECK_PLATING,
            "## The stresses of Appendix H\n",
            stress_table("Appendix H", "Printed"),
            "## The steps of Appendix H\n",
            example_table("Appendix H", "Printed"),
            "## A deck that fails\n",
            f"[The cutter](../../specs/cutter.yaml) is invented. {independent}\n",
            stress_table("independent calculation", "Independent"),
            "## The rebuilt figures and corrected equations\n",
            f"{independent}\n",
            example_table("Independent calculation", "Independent"),
        ]
    )


def test_the_interpretations_page_is_current():
    assert_page_is_current("standards/interpretations.md", interpretations_page())


def test_the_deck_plating_page_is_current():
    assert_page_is_current("validation/deck-plating.md", deck_plating_page())


def test_the_input_reference_is_current(run):
    introduction, first_table, rest = run("schema", "reference").out.partition("| Key |")
    assert_page_is_current("reference/inputs.md", f"{introduction}{INPUT_ABBREVIATIONS}\n{first_table}{rest}")
