"""A picture as SVG paths under HTML labels, so that its text is set, and found, like the rest of the report."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Literal

from markupsafe import Markup

Point = tuple[float, float]
Align = Literal["left", "center", "right"]

# Lengths are in tenths of a rem, with y downward. Labels are sized for report.css's `.figure span`.
FULL_WIDTH = 570
LINE_HEIGHT = 10.5
INK, GRID = "#111", "#d5d9de"
_CHARACTER = 4.5


@dataclass(frozen=True, slots=True)
class Pen:
    """How a path is stroked and filled, in SVG's terms."""

    stroke: str = INK
    width: float = 0.6
    dash: str = ""
    fill: str = "none"


@dataclass(frozen=True, slots=True)
class Label:
    """`left` and `top` are those of a box of this width, in which the text is aligned."""

    text: str
    left: float
    top: float
    width: float
    align: Align
    wraps: bool = False

    @property
    def style(self) -> str:
        box = f"left:{self.left / 10:.2f}rem;top:{self.top / 10:.2f}rem;width:{self.width / 10:.2f}rem"
        return f"{box};text-align:{self.align}" + (";white-space:normal" if self.wraps else "")


def text_width(text: str) -> float:
    """An estimate, since no font is loaded before the layout."""
    return len(re.sub("<[^>]*>", "", text) if isinstance(text, Markup) else text) * _CHARACTER + 2


@dataclass
class Canvas:
    """The paths and labels of one picture, for a template to set."""

    width: float
    height: float
    paths: list[tuple[str, Pen]] = field(default_factory=list)
    labels: list[Label] = field(default_factory=list)

    @property
    def style(self) -> str:
        return f"width:{self.width / 10:.1f}rem;height:{self.height / 10:.1f}rem"

    def line(self, points: Iterable[Point], pen: Pen, closed: bool = False) -> None:
        steps = " L".join(dict.fromkeys(f"{x:.1f} {y:.1f}" for x, y in points) if closed else _steps(points))
        self.paths.append((f"M{steps}{' Z' if closed else ''}", pen))

    def box(self, first: Point, second: Point, pen: Pen) -> None:
        self.line([first, (second[0], first[1]), second, (first[0], second[1])], pen, closed=True)

    def marker(self, at: Point, shape: int, pen: Pen, size: float = 2.6) -> None:
        x, y = at
        corners: Sequence[Point] = _MARKERS[shape % len(_MARKERS)]
        if corners:
            self.line([(x + size * dx, y + size * dy) for dx, dy in corners], pen, closed=True)
        else:
            half = f"a{size} {size} 0 1 0"
            self.paths.append((f"M{x - size:.1f} {y:.1f} {half} {2 * size} 0 {half} {-2 * size} 0 Z", pen))

    def label(self, text: str, at: Point, align: Align = "center", clear: bool = False) -> None:
        """`at` is level with the middle of the text. With `clear` the label moves aside from those already placed."""
        width = min(text_width(text), self.width)
        left = at[0] - {"left": 0, "center": width / 2, "right": width}[align]
        left, top = max(0, min(left, self.width - width)), at[1] - LINE_HEIGHT / 2
        if clear:
            tops = [top + LINE_HEIGHT * step for step in (0, -1, 1, -2, 2, -3, 3)]
            top = next((each for each in tops if self._is_free(left, each, width)), top)
        self.labels.append(Label(text, left, top, width, align))

    def _is_free(self, left: float, top: float, width: float) -> bool:
        return 0 <= top <= self.height - LINE_HEIGHT and not any(
            abs(other.top - top) < LINE_HEIGHT - 1 and left < other.left + other.width and other.left < left + width
            for other in self.labels
        )


_MARKERS: tuple[Sequence[Point], ...] = (
    (),
    ((-0.9, -0.9), (0.9, -0.9), (0.9, 0.9), (-0.9, 0.9)),
    ((0, -1.2), (1.15, 0.85), (-1.15, 0.85)),
    ((0, -1.25), (1.25, 0), (0, 1.25), (-1.25, 0)),
)


def _steps(points: Iterable[Point]) -> list[str]:
    steps: list[str] = []
    for x, y in points:
        if (step := f"{x:.1f} {y:.1f}") not in steps[-1:]:
            steps.append(step)
    return steps
