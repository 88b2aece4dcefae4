"""Solves every deck, and writes the referee's page of the manual and its plot.

PYTHONPATH=tests .venv/bin/python -m validation.shells.publish
"""

import re
import sys
from collections import defaultdict
from statistics import median

import matplotlib
import numpy as np
from matplotlib.figure import Figure

from support import ROOT
from validation.shells.buckling_findings import buckling_findings
from validation.shells.decks import SEEDS, random_deck
from validation.shells.finding import TOLERANCE
from validation.shells.stress_findings import stress_findings

PAGE = ROOT / "docs/validation/shells.md"
PLOT = ROOT / "docs/validation/shell-referee.svg"
SHAPES = {"tee": ("#1f5fa8", "o"), "angle": ("#d9822b", "s"), "flat-bar": ("#2e8b57", "^")}
PARTS = ["Plating", "Stiffener", "Heel", "Beam", "Girder", "Buckling"]


def by_topic(findings):
    """What is held comes first, and each group runs from the plating down."""
    topics = defaultdict(list)
    for finding in sorted(findings, key=lambda each: (not each.held, PARTS.index(re.match(r"\w+", each.topic)[0]))):
        topics[finding.topic].append(finding)
    return topics


def table(topics, held):
    rows = ["| Scantling over the shells | Points | Least | Median | Greatest |", "|---|---|---|---|---|"]
    for topic, findings in topics.items():
        if findings[0].held == held:
            ratios = [each.ratio for each in findings]
            rows.append(f"| {topic} | {len(ratios)} | {min(ratios):.2f} | {median(ratios):.2f} | {max(ratios):.2f} |")
    return "\n".join(rows)


def plot(topics):
    figure = Figure(figsize=(9, 7), layout="constrained")
    held = {topic: each for topic, each in topics.items() if each[0].held}
    recorded = {topic: each for topic, each in topics.items() if not each[0].held}
    panels = figure.subplots(2, sharex=True, height_ratios=[len(held), len(recorded)])
    titles = [
        "Derived by Scantling, at worst: held to 5 %",
        "The standard's own method, with its figures as rebuilt: recorded",
    ]
    jitter = np.random.default_rng(0)
    for axes, group, title in zip(panels, (held, recorded), titles, strict=True):
        for shape, (colour, marker) in SHAPES.items():
            points = [
                (each.ratio, row) for row, topic in enumerate(group) for each in group[topic] if each.shape == shape
            ]
            ratios, rows = np.array(points).T
            rows += jitter.uniform(-0.3, 0.3, len(rows))
            axes.scatter(ratios, rows, s=13, color=colour, marker=marker, alpha=0.75, linewidths=0, label=shape)
        axes.axvspan(0.1, 1 - TOLERANCE, color="#c0392b", alpha=0.1, linewidth=0)
        axes.axvline(1, color="black", linewidth=0.7)
        axes.set_yticks(range(len(group)), list(group))
        axes.set_yticks(np.arange(len(group)) + 0.5, minor=True)
        axes.set_ylim(len(group) - 0.5, -0.5)
        axes.grid(axis="y", which="minor", color="0.9")
        axes.tick_params(axis="y", which="both", length=0)
        axes.set_title(title, loc="left", fontsize=11)
    ratios = [each.ratio for findings in topics.values() for each in findings]
    ticks = [0.5, 0.7, 1, 1.5, 2, 3, 5, 10, 20]
    axes.set_xscale("log")
    axes.set_xticks(ticks, [f"{each:g}" for each in ticks])
    axes.set_xticks([], minor=True)
    axes.set_xlim(0.9 * min(ratios), 1.1 * max(ratios))
    axes.set_xlabel("Scantling's demand over the shells'. The shaded side is more than 5 % unsafe")
    panels[0].legend(title="Section", loc="upper right")
    with matplotlib.rc_context({"svg.hashsalt": "scantling", "svg.fonttype": "none"}):
        figure.savefig(PLOT, metadata={"Date": None, "Creator": None})


def main():
    findings = []
    for number, deck in enumerate(map(random_deck, SEEDS), start=1):
        print(f"Deck {number} of {len(SEEDS)}", file=sys.stderr)
        findings += [*stress_findings(deck), *buckling_findings(deck)]
    topics = by_topic(findings)
    tables = iter([table(topics, held=True), table(topics, held=False)])
    text = re.sub(r"\| Scantling over the shells.*(\n\|.*)*", lambda _: next(tables), PAGE.read_text(encoding="utf-8"))
    PAGE.write_text(text, encoding="utf-8")
    plot(topics)
    sys.exit("\n".join(f"Unsafe: {each}" for each in findings if each.unsafe) or None)


if __name__ == "__main__":
    main()
