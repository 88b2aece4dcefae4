"""A pack's drawing, to scale, fitted to the page."""

import math
import re

from markupsafe import Markup, escape

from scantling.evaluation.drawings import Drawing, Mark
from scantling.output.escaping import printable
from scantling.output.report import typeset
from scantling.output.report.canvas import FULL_WIDTH, INK, LINE_HEIGHT, Align, Canvas, Pen, Point

_MAX_HEIGHT, _SIDE_ROOM, _END_ROOM, _LONGEST_LABEL = 190, 85, 24, 70
_THIN, _BLANK = Pen(INK, 0.45), Pen("#fff", 0, fill="#fff")
_PENS = {
    "outline": Pen(INK, 0.7),
    "solid": Pen(INK, 0.4, fill="#17406d"),
    "shaded": Pen(INK, 0.5, fill="#c9d3df"),
    "dashed": Pen("#555", 0.6, "3 2"),
    "centre": Pen("#555", 0.45, "9 2 1.5 2"),
}
_PLACES: dict[str, tuple[float, float, Align]] = {
    "above": (0, -7, "center"),
    "below": (0, 8, "center"),
    "left": (-5, 0, "right"),
    "right": (5, 0, "left"),
}


def sketch(drawing: Drawing) -> Canvas:
    """The drawing's marks on a canvas as wide as the text."""
    xs, ys = zip(*(point for mark in drawing.marks for point in mark.points), strict=True)
    breadth, height = max(xs) - min(xs), max(ys) - min(ys)
    fits = [room / size for room, size in ((FULL_WIDTH - 2 * _SIDE_ROOM, breadth), (_MAX_HEIGHT, height)) if size]
    scale = min(fits, default=1.0)
    canvas = Canvas(FULL_WIDTH, height * scale + 2 * _END_ROOM)
    left = (FULL_WIDTH - breadth * scale) / 2
    for mark in drawing.marks:
        _draw(canvas, mark, [(left + (x - min(xs)) * scale, _END_ROOM + (max(ys) - y) * scale) for x, y in mark.points])
    return canvas


def _draw(canvas: Canvas, mark: Mark, points: list[Point]) -> None:
    pen, first, last = _PENS[mark.style], points[0], points[-1]
    match mark.form:
        case "box":
            canvas.box(first, last, pen)
        case "line" | "curve":
            canvas.line(points, pen, closed=first == last)
        case "point":
            canvas.marker(first, 0, pen)
        case "arrow":
            canvas.line(points, Pen(INK, 1))
            _arrowhead(canvas, first, last, 6)
        case "dimension":
            canvas.line(points, _THIN)
            for tail, tip in ((first, last), (last, first)):
                _arrowhead(canvas, tail, tip, min(4, math.dist(first, last) / 2.5), bar=True)
    if mark.label:
        xs, ys = zip(*points, strict=True)
        x = {"left": min(xs), "right": max(xs)}.get(mark.side, (min(xs) + max(xs)) / 2)
        y = {"above": min(ys), "below": max(ys)}.get(mark.side, (min(ys) + max(ys)) / 2)
        dx, dy, align = _PLACES[mark.side]
        canvas.label(_set(mark.label), (x + dx, y + dy), align, clear=True)
        if mark.form == "text":
            label = canvas.labels[-1]
            canvas.box((label.left, label.top), (label.left + label.width, label.top + LINE_HEIGHT), _BLANK)


def _arrowhead(canvas: Canvas, tail: Point, tip: Point, size: float, bar: bool = False) -> None:
    if length := math.dist(tail, tip):
        (x, y), dx, dy = tip, (tip[0] - tail[0]) / length, (tip[1] - tail[1]) / length
        barbs = [(x - size * (dx + side * dy), y - size * (dy - side * dx)) for side in (-0.28, 0.28)]
        canvas.line([tip, *barbs], Pen(INK, 0.2, fill=INK), closed=True)
        if bar:
            canvas.line([(x - 3 * dy, y + 3 * dx), (x + 3 * dy, y - 3 * dx)], _THIN)


def _set(label: str) -> Markup:
    """A word before an equals sign is a symbol."""
    text = printable(label if len(label) <= _LONGEST_LABEL else f"{label[: _LONGEST_LABEL - 21]}…{label[-20:]}")
    parts = re.split(r"([A-Za-z][\w']*)(?= = )", text)
    return Markup().join(typeset.symbol(part) if odd % 2 else escape(part) for odd, part in enumerate(parts))
