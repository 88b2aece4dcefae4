"""A listing's charts. Series differ in dash, marker and shade, so that they read without colour."""

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from markupsafe import Markup

from scantling.evaluation.listings import Heading, Table
from scantling.output.escaping import printable
from scantling.output.report import typeset
from scantling.output.report.canvas import FULL_WIDTH, GRID, INK, LINE_HEIGHT, Canvas, Label, Pen, Point, text_width
from scantling.output.report.chart_scales import Scale, linear_scale, log_scale
from scantling.output.report.chart_series import Datum, Panel, panels_of
from scantling.rulebook.entries import Chart
from scantling.units import format_number

MAX_PANELS = 12
_MAX_MARKED, _MAX_NAMED = 15, 10
_COLOURS = ("#17406d", "#b4500f", "#1d7a4a", "#111111", "#7b3f98", "#777777")
_DASHES = ("", "5 2", "1.2 1.8", "6 2 1.2 2", "9 3", "3 3")
_SHADES = ("#17406d", "#e9b98f", "#5d9c7a", "#ffffff", "#111111", "#bbbbbb")


@dataclass(frozen=True)
class Plot:
    """A drawn panel. `key` pairs a sample of each series with its name."""

    name: str
    y_title: Markup
    canvas: Canvas
    key: tuple[tuple[Canvas, str], ...]


def plots_of(table: Table) -> tuple[list[Plot], int]:
    """The plots, and how many more there would be."""
    panels = [(chart, panels_of(table, chart)) for chart in table.charts]
    shown = [(chart, panel) for chart, each in panels for panel in each[:MAX_PANELS]]
    width = FULL_WIDTH if len(shown) == 1 else FULL_WIDTH / 2 - 8
    return [_Plotter(*each, width).plot() for each in shown], sum(len(each) for _, each in panels) - len(shown)


def _axis_title(headings: Sequence[Heading]) -> Markup:
    first = headings[0]
    unit = typeset.unit(first.unit)
    if len(headings) > 1:
        return unit
    return Markup("{} ({})").format(printable(first.title), unit) if unit else Markup("{}").format(first.title)


def _with_room(values: list[float]) -> list[float]:
    """Keeps markers off the frame, except at zero."""
    low, high = min(values), max(values)
    room = 0.02 * (high - low)
    return [*values, max(0, low - room) if low >= 0 else low - room, high + room]


class _Plotter:
    def __init__(self, chart: Chart, panel: Panel, width: float) -> None:
        self._chart, self._panel = chart, panel
        data = [datum for series in panel.series for datum in series.data]
        ys = [each.y for each in data]
        if chart.log_y:
            # The shortest bar needs some height.
            self._y = log_scale([*ys, min(ys) / 2] if chart.kind == "bar" else ys)
        else:
            self._y = linear_scale(_with_room(ys) if chart.kind == "scatter" else ys, from_zero=chart.kind == "bar")
        self._left = 6 + max(text_width(typeset.number(self._y.text(tick))) for tick in self._y.ticks)
        self._right, self._top, self._bottom = width - 12, 6.0, 150.0 if width == FULL_WIDTH else 125.0
        self._x: Scale | None = None
        self._slots = list(dict.fromkeys(slot for series in panel.series for slot in _slots(series.data)))
        if chart.kind != "bar" and all(isinstance(each.x, float) for each in data):
            xs = [float(each.x) for each in data]
            xs = _with_room(xs) if chart.kind == "scatter" and not chart.log_x else xs
            self._x = log_scale(xs) if chart.log_x else linear_scale(xs, round(width / 55), tight=chart.kind == "line")
        self._canvas = Canvas(width, self._bottom + 2 * LINE_HEIGHT + 8)

    def plot(self) -> Plot:
        self._axes()
        key = []
        for number, series in enumerate(self._panel.series):
            swatch = Canvas(22, 8)
            if self._chart.kind == "bar":
                self._bars(number, series.data, swatch)
            else:
                self._points(number, series.data, swatch)
            key += [(swatch, series.name)] if series.name else []
        return Plot(self._panel.name, _axis_title(self._panel.y), self._canvas, tuple(key))

    def _height(self, value: float) -> float:
        return self._bottom - self._y.share(value) * (self._bottom - self._top)

    def _across(self, share: float) -> float:
        return self._left + share * (self._right - self._left)

    def _slot_centre(self, slot: tuple[str, int]) -> float:
        return self._across((self._slots.index(slot) + 0.5) / len(self._slots))

    def _axes(self) -> None:
        canvas = self._canvas
        for y in map(self._height, self._y.rules):
            canvas.line([(self._left, y), (self._right, y)], Pen(GRID, 0.25))
        for x in map(self._across, map(self._x.share, self._x.rules) if self._x else ()):
            canvas.line([(x, self._top), (x, self._bottom)], Pen(GRID, 0.25))
        for tick in self._y.ticks:
            y = self._height(tick)
            canvas.line([(self._left, y), (self._right, y)], Pen(GRID if tick else INK, 0.5))
            canvas.label(typeset.number(self._y.text(tick)), (self._left - 3, y), "right")
        for tick in self._x.ticks if self._x else ():
            assert self._x
            x = self._across(self._x.share(tick))
            canvas.line([(x, self._top), (x, self._bottom)], Pen(GRID, 0.5))
            canvas.label(typeset.number(self._x.text(tick)), (x, self._bottom + 8))
        if not self._x:
            self._name_slots()
        canvas.box((self._left, self._top), (self._right, self._bottom), Pen("#555", 0.6))
        canvas.label(_axis_title([self._panel.x]), (self._across(0.5), canvas.height - LINE_HEIGHT / 2 - 1))

    def _name_slots(self) -> None:
        room = (self._right - self._left) / len(self._slots)
        longest_word = max(text_width(word) for name, _ in self._slots for word in name.split() or [""])
        stride = math.ceil(min(longest_word + 3, 90) / room)
        lines = max(math.ceil(1.2 * text_width(name[:60]) / (room * stride)) for name, _ in self._slots)
        self._canvas.height += (min(lines, max(len(name.split()) for name, _ in self._slots) or 1) - 1) * LINE_HEIGHT
        for slot in self._slots[::stride]:
            left = self._slot_centre(slot) - room * stride / 2
            self._canvas.labels.append(Label(slot[0][:60], left, self._bottom + 3, room * stride, "center", wraps=True))

    def _bars(self, number: int, data: Sequence[Datum], swatch: Canvas) -> None:
        count = len(self._panel.series)
        width = min(0.75 * (self._right - self._left) / len(self._slots) / count, 36)
        pen = Pen(INK, min(0.4, width / 8), fill=_SHADES[number % len(_SHADES)])
        base = self._bottom if self._y.is_log else self._height(0)
        for slot, datum in zip(_slots(data), data, strict=True):
            left = self._slot_centre(slot) + (number - count / 2) * width
            self._canvas.box((left, base), (left + width, self._height(datum.y)), pen)
        swatch.box((8, 1), (20, 7), pen)

    def _points(self, number: int, data: Sequence[Datum], swatch: Canvas) -> None:
        colour, is_line = _COLOURS[number % len(_COLOURS)], self._chart.kind == "line"
        xs = (
            [self._across(self._x.share(float(d.x))) for d in data] if self._x else map(self._slot_centre, _slots(data))
        )
        points: list[Point] = [(x, self._height(datum.y)) for x, datum in zip(xs, data, strict=True)]
        if is_line:
            pen = Pen(colour, 1.1, _DASHES[number % len(_DASHES)])
            self._canvas.line(sorted(points, key=lambda point: point[0]), pen)
            swatch.line([(0, 4), (22, 4)], pen)
        if not is_line or len(points) <= _MAX_MARKED:
            pen = Pen(colour, 0.7, fill=colour if number % 2 == 0 else "#fff")
            for point in dict.fromkeys(points):
                self._canvas.marker(point, number, pen, 1.8 if is_line else 2.6)
            swatch.marker((11, 4), number, pen, 2.2)
        if not is_line and sum(len(series.data) for series in self._panel.series) <= _MAX_NAMED:
            for (x, y), name in ((point, each.name) for point, each in zip(points, data, strict=True) if each.name):
                to_left = x > self._across(0.6)
                self._canvas.label(name[:50], (x + (-5 if to_left else 5), y), "right" if to_left else "left", True)


def _slots(data: Sequence[Datum]) -> list[tuple[str, int]]:
    """Each datum's place on an axis of names. Two of one name stand side by side, and never hide each other."""
    seen: Counter[str] = Counter()
    slots = []
    for datum in data:
        name = datum.x if isinstance(datum.x, str) else format_number(datum.x)
        slots.append((name, seen[name]))
        seen[name] += 1
    return slots
