"""Shapes with their coordinates worked out."""

from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import Literal, NamedTuple

from studyreport.render.bidi import anchored
from studyreport.render.figures.lettering import Font

LINE_HEIGHT = 15
Anchor = Literal["start", "middle", "end"]
_SHARE_BEFORE = {"start": 0, "middle": 0.5, "end": 1}


class Shape(NamedTuple):
    element: str
    role: str
    """What the shape stands for; the template colours it accordingly."""
    geometry: dict[str, str]
    text: str = ""


@lru_cache(maxsize=8192)
def _short(value: float) -> str:
    return f"{round(value, 1) + 0.0:g}"


class Canvas:
    def __init__(self, width: int, font: Font) -> None:
        self.width = width
        self.height = 0
        self.zoom = 1.0
        """A crowded figure is laid out wider, and set smaller."""
        self.font = font
        self.shapes: list[Shape] = []

    @property
    def is_narrow(self) -> bool:
        return self.width < 450

    def _add(self, element: str, role: str, **geometry: float) -> None:
        self.shapes.append(Shape(element, role, {name: _short(value) for name, value in geometry.items()}))

    def line(self, role: str, x1: float, y1: float, x2: float, y2: float) -> None:
        self._add("line", role, x1=x1, y1=y1, x2=x2, y2=y2)

    def box(self, role: str, x: float, y: float, width: float, height: float) -> None:
        self._add("rect", role, x=x, y=y, width=width, height=height)

    def dot(self, role: str, x: float, y: float, radius: float) -> None:
        self._add("circle", role, cx=x, cy=y, r=radius)

    def path(self, role: str, points: Iterable[tuple[float, float]], closed: bool = True) -> None:
        joined = " ".join(f"{_short(x)},{_short(y)}" for x, y in points)
        self.shapes.append(Shape("polygon" if closed else "polyline", role, {"points": joined}))

    def text(self, role: str, x: float, y: float, text: str, anchor: Anchor = "start") -> None:
        """`y` is the middle of the line. Text is moved sideways if it would leave the canvas."""
        width = self.font.width(text, role)
        before = width * _SHARE_BEFORE[anchor]
        x = max(min(x, self.width - width + before), before)
        place = {"x": _short(x), "y": _short(y + 4), "text-anchor": anchor}
        self.shapes.append(Shape("text", role, place, anchored(text)))

    def lines(self, role: str, x: float, middle: float, lines: Sequence[str], anchor: Anchor = "start") -> None:
        for index, line in enumerate(lines):
            self.text(role, x, middle + LINE_HEIGHT * (index - (len(lines) - 1) / 2), line, anchor)

    def side_axis(
        self, ticks: Iterable[tuple[float, str]], left: float, right: float, title: str, top: float = 8, x: float = 0
    ) -> None:
        """A vertical axis, as lines across the plot, with its title above it."""
        self.text("label", x, top, self.font.wrapped(title, self.width, 1)[0])
        for height, label in ticks:
            self.line("grid", left, height, right, height)
            self.text("tick", left - 6, height, label, "end")

    def axis(self, left: float, right: float, y: float, ticks: Iterable[tuple[float, str]], title: str) -> None:
        """A horizontal axis, which ends the figure. A label that would touch its neighbour is left out."""
        self.line("axis", left, y, right, y)
        taken: list[tuple[float, float]] = []
        for x, label in ticks:
            self.line("axis", x, y, x, y + 4)
            half = self.font.width(label) / 2 + 2
            if all(x + half < start or x - half > end for start, end in taken):
                self.text("tick", x, y + 14, label, "middle")
                taken.append((x - half, x + half))
        title_lines = self.font.wrapped(title, self.width, 2)
        self.lines("label", (left + right) / 2, y + 26 + len(title_lines) * LINE_HEIGHT / 2, title_lines, "middle")
        self.height = round(y + 30 + len(title_lines) * LINE_HEIGHT)
