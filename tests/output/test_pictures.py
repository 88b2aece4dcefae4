"""Charts and drawings put each value where its scale says."""

import random
import re
import shutil

import pytest

import scantling
from scantling.output.report.chart_scales import linear_scale, log_scale
from scantling.output.report.chart_series import panels_of
from scantling.output.report.charts import plots_of
from scantling.output.report.sketches import sketch
from support import COTTAGE, OILER, ROOT, TIMBER, one, write_pack

INCH = 0.0254
PACK = """
- input: rods
  axis: rod
  fields:
    length: {unit: m, above: 0}
- {axis: step, title: Step, values: [0, 1, 2, 3]}
- {quantity: along, title: Along, unit: m, inputs: {n: step, L: rod.length}, formula: n * L / 3}
- {quantity: height, title: Height, unit: m, inputs: {n: step}, formula: n^2 * 1 m}
- {criterion: short, title: Short, subject: rod, inputs: {L: rod.length}, require: L <= 5 m}
"""
RODS = {"format": "1", "units": "si", "rods": [{"name": "A", "length": "3 m"}, {"name": "B", "length": "6 m"}]}


def checked(tmp_path, listing):
    return scantling.check(
        RODS, rules=write_pack(tmp_path, f"{PACK}- {{listing: it, title: It, subject: rod, {listing}}}")
    )


def charted(tmp_path, chart):
    return checked(tmp_path, f"columns: [along, height], charts: [{{x: along, y: height, {chart}}}]").tables[0]


def points(path):
    return [tuple(map(float, pair)) for pair in re.findall(r"[ML](\S+) (\S+)", path)]


def test_curves_that_start_again_are_separate_and_lie_on_their_scales(tmp_path):
    table = charted(tmp_path, "kind: line")
    (panel,) = panels_of(table, table.charts[0])
    assert [(each.name, [datum.x for datum in each.data]) for each in panel.series] == [
        ("A", [0, 1, 2, 3]),
        ("B", [0, 2, 4, 6]),
    ]
    canvas = plots_of(table)[0][0].canvas
    curve = points(next(path for path, pen in canvas.paths if pen.width > 1))
    ticks = [label for label in canvas.labels if label.text in ("2", "4")]
    x_of_2 = next(label.left + label.width / 2 for label in ticks if label.text == "2" and label.align == "center")
    y_of_4 = next(label.top + 10.5 / 2 for label in ticks if label.text == "4" and label.align == "right")
    assert curve[2] == pytest.approx((x_of_2, y_of_4), abs=0.06)


def test_bars_rise_from_zero_and_none_hides_another(tmp_path):
    canvas = plots_of(charted(tmp_path, "kind: bar"))[0][0].canvas
    bars = [points(path) for path, pen in canvas.paths if pen.fill != "none"]
    heights = [max(y for _, y in bar) - min(y for _, y in bar) for bar in bars]
    assert [9 * each / max(heights) for each in heights] == pytest.approx([0, 1, 4, 9] * 2, abs=0.02)
    assert len({bar[0][0] for bar in bars}) == 8


def test_a_logarithmic_axis_leaves_out_zero(tmp_path):
    table = charted(tmp_path, "kind: scatter, log_x: true, log_y: true")
    assert [datum.y for datum in panels_of(table, table.charts[0])[0].series[0].data] == [1, 4, 9] * 2
    assert len(plots_of(table)[0]) == 1


def test_a_scale_holds_all_its_values():
    seeded = random.Random(6)
    for _ in range(2000):
        size, offset = 10 ** seeded.uniform(-12, 12), seeded.choice([0, 0, 1, -1, 1000])
        values = [size * (offset + seeded.choice([0, 1, seeded.uniform(-1, 1)])) for _ in range(seeded.randint(1, 4))]
        scales = [linear_scale(values, tight=seeded.random() < 0.5)] + ([log_scale(values)] if min(values) > 0 else [])
        for scale in scales:
            assert all(-1e-6 <= scale.share(each) <= 1 + 1e-6 for each in (*values, *scale.ticks))
            assert 2 <= len({scale.text(tick) for tick in scale.ticks}) == len(scale.ticks) <= 10


def test_the_section_is_drawn_to_scale_for_the_governing_case():
    result = scantling.check(OILER)
    (drawing,) = result.drawings(one(result.checks, "U-2"))
    boxes = [mark.points for mark in drawing.marks if mark.style == "solid"]
    sizes = [abs(second - first) / INCH for box in boxes for first, second in zip(*box, strict=True)]
    # The plating, web and flange of a W12x30 under 30 in of 3/4 in plate.
    assert sizes == pytest.approx([30, 0.75, 0.26, 12.34, 6.52, 0.44])
    assert sum(mark.form == "arrow" for mark in drawing.marks) == 2
    plate = points(next(path for path, pen in sketch(drawing).paths if pen.fill == "#17406d"))
    assert (plate[2][0] - plate[0][0]) / (plate[0][1] - plate[2][1]) == pytest.approx(40, rel=0.03)


def test_the_plan_gives_each_spot_its_own_least_margin():
    result = scantling.check(OILER)
    (plan,) = result.drawings()
    for spot in ("Landing circle", "Extreme aft", "Hangar"):
        least = min(c.margin for c in result.all_checks() if c.case.get("spot") == spot and c.margin is not None)
        assert f"{spot}: PASS +{int(least * 100) / 100:.2f}" in [mark.label for mark in plan.marks]


def test_a_user_s_pack_draws_each_subject(tmp_path):
    shapes = '[{dimension: [0, 0, L, 0], label: "{rod}: L = {L}, {margin}"}, {point: [L, 0], when: L > 5 m}]'
    result = checked(tmp_path, f"tags: [drawing], inputs: {{L: rod.length}}, margins: [short], shapes: {shapes}")
    assert [[mark.label for mark in each.marks] for each in result.drawings()] == [
        ["A: L = 3 m, PASS +0.66"],
        ["B: L = 6 m, FAIL -0.17", ""],
    ]


def test_a_curve_joins_the_cases_along_an_axis(tmp_path):
    result = checked(tmp_path, "tags: [drawing], inputs: {x: along, y: height}, shapes: [{curve: [x, y], along: step}]")
    (curve,) = next(result.drawings()).marks
    assert curve.points == ((0, 0), (1, 1), (2, 4), (3, 9))


def test_the_manual_s_drawing_works(tmp_path):
    (listing,) = re.findall(
        r"```yaml\n(- listing:.*?)```", (ROOT / "docs/reference/reports-in-packs.md").read_text("utf-8"), re.DOTALL
    )
    pack = shutil.copytree(TIMBER, tmp_path / "timber")
    (pack / "drawing.yaml").write_text(listing)
    drawing = next(scantling.check(COTTAGE, rules=pack).drawings())
    assert [mark.label for mark in drawing.marks] == ["Bedroom: PASS +0.56", "L = 4 m"]


DRAWING = "tags: [drawing], inputs: {L: rod.length}, "


@pytest.mark.parametrize(
    ("listing", "said"),
    [
        (DRAWING + "shapes: [{point: [L^2, 0]}]", "unit mismatch"),
        (DRAWING + "shapes: [{line: [0, 0, L]}]", "an x and a y"),
        (DRAWING + "shapes: [{point: [0, 0], text: [0, 0]}]", "exactly one of box"),
        (DRAWING + "shapes: [{point: [0, 0], label: '{M}'}]", "'M' is no input or axis"),
        (DRAWING + "shapes: [{curve: [0, L]}]", "needs 'along'"),
        (DRAWING + "shapes: [{curve: [0, L], along: step}]", "no input varies along 'step'"),
        (DRAWING + "case_of: long, shapes: [{point: [0, 0]}]", "'long' is no criterion"),
        ("columns: [along], margins: [along]", "'along' is no criterion"),
        ("groups: [{title: G, columns: [along]}]", "go with the tag 'worksheet'"),
        ("tags: [worksheet], groups: [{title: G, columns: [along], when: along}]", "true or false"),
        ("tags: [worksheet], groups: [{title: G, columns: [along], where: {step: 7}}]", "'7' is no value of 'step'"),
        ("tags: [worksheet], groups: [{title: G, columns: [rod.length], where: {step: 1}}]", "varies along 'step'"),
    ],
)
def test_a_faulty_layout_is_refused_with_its_line(tmp_path, listing, said):
    with pytest.raises(scantling.InputError, match=rf"rules.yaml:10: .*{re.escape(said)}"):
        checked(tmp_path, listing)
