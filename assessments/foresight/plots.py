"""The three kinds of picture that foresight draws. They know nothing of what they show."""

from dataclasses import dataclass
from typing import TYPE_CHECKING

from assessments.reports.drawing import FONT_SIZE, HEIGHT, WIDTH, fitting_size, spread
from assessments.reports.palette import ACCENT, INK, MUTED, PALE, PALE_POSSIBLE, POSSIBLE, PROBABLE

if TYPE_CHECKING:
    from matplotlib.axes import Axes

MARGIN = 2
TITLE = 24


@dataclass(frozen=True, slots=True)
class Share:
    label: str
    value: float
    text: str
    colour: str


@dataclass(frozen=True, slots=True)
class Shares:
    """Bars from 0 to 100%, each below its label."""

    title: str
    shares: tuple[Share, ...]

    @property
    def height(self) -> float:
        return TITLE + 36 * len(self.shares)

    def draw(self, canvas: "Axes") -> None:
        canvas.text(MARGIN, self.height - 13, self.title, color=MUTED)
        width = WIDTH - 2 * MARGIN
        for row, share in enumerate(reversed(self.shares)):
            canvas.text(MARGIN, 36 * row + 21, share.label)
            canvas.text(WIDTH - MARGIN, 36 * row + 21, share.text, ha="right", weight="bold")
            lengths, colours = [width, width * share.value], [PALE, share.colour]
            canvas.barh(36 * row + 10, lengths, height=11, left=MARGIN, color=colours)


@dataclass(frozen=True, slots=True)
class Counts:
    """A table with a bar behind each number. `rows` maps a row's name to its counts."""

    title: str
    columns: tuple[tuple[str, str], ...]
    """Each column's name and colour."""
    rows: dict[str, tuple[int, ...]]

    @property
    def height(self) -> float:
        return TITLE + 32 + 18 * len(self.rows)

    def draw(self, canvas: "Axes") -> None:
        canvas.text(MARGIN, self.height - 13, self.title, color=MUTED)
        most = max((count for counts in self.rows.values() for count in counts), default=0)
        width = (WIDTH - 44) / len(self.columns)
        heights = [18 * row + 9 for row in reversed(range(len(self.rows)))]
        for name, height in zip(self.rows, heights, strict=True):
            canvas.text(MARGIN, height, name, va="center", color=MUTED)
        for index, (name, colour) in enumerate(self.columns):
            left = 44 + width * index
            canvas.text(left, 18 * len(self.rows) + 6, name)
            for counts, height in zip(self.rows.values(), heights, strict=True):
                length = (width - 32) * counts[index] / (most or 1)
                canvas.barh(height, length, height=11, left=left, color=colour)
                canvas.text(
                    left + length + 3 * bool(length), height, f"{counts[index]}", va="center"
                )


LEFT, RIGHT, BOTTOM, TOP = MARGIN, 256, 50, HEIGHT - 42


@dataclass(frozen=True, slots=True)
class Mark:
    value: float
    label: str


@dataclass(frozen=True, slots=True)
class Curve:
    """A line against a limit and its tolerance, with two points marked on the axis below."""

    title: str
    axis: str
    xs: tuple[float, ...]
    ys: tuple[float, ...]
    limit: Mark
    tolerance: Mark
    at_limit: Mark
    edge: Mark

    def draw(self, canvas: "Axes") -> None:
        canvas.text(LEFT, HEIGHT - 3, self.title, color=MUTED, va="top")
        canvas.text((LEFT + RIGHT) / 2, 3, self.axis, ha="center", color=MUTED)
        canvas.plot([LEFT, RIGHT], [BOTTOM, BOTTOM], color=MUTED, linewidth=0.8)
        self._draw_levels(canvas)
        canvas.plot([*map(self._x, self.xs)], [*map(self._y, self.ys)], color=ACCENT, linewidth=2)
        self._draw_marks(canvas)

    def _x(self, value: float) -> float:
        return LEFT + (RIGHT - LEFT) * value / self.xs[-1]

    def _y(self, value: float) -> float:
        return BOTTOM + (TOP - BOTTOM) * value / (max(*self.ys, 1.1 * self.tolerance.value) or 1)

    def _draw_levels(self, canvas: "Axes") -> None:
        heights = [self._y(self.limit.value), self._y(self.tolerance.value)]
        canvas.fill_between([LEFT, RIGHT], heights[0], heights[1], color=PALE_POSSIBLE, linewidth=0)
        centres = spread(heights, [30, 30], BOTTOM - 6, TOP + 10)
        styles = ((self.limit, INK, "dashed"), (self.tolerance, POSSIBLE, "dotted"))
        for (level, colour, dashes), height, centre in zip(styles, heights, centres, strict=True):
            canvas.plot([LEFT, RIGHT], [height] * 2, color=colour, linestyle=dashes, linewidth=1.2)
            canvas.plot([RIGHT, RIGHT + 11], [height, centre], color=colour, linewidth=0.6)
            size = fitting_size(level.label, WIDTH - RIGHT - 15)
            canvas.text(RIGHT + 14, centre, level.label, va="center", color=colour, size=size)

    def _draw_marks(self, canvas: "Axes") -> None:
        marks = sorted([(self.at_limit, INK), (self.edge, PROBABLE)], key=lambda m: m[0].value)
        places = [self._x(mark.value) for mark, _ in marks]
        widths = [0.58 * FONT_SIZE * max(map(len, mark.label.split("\n"))) for mark, _ in marks]
        centres = spread(places, widths, LEFT, WIDTH)
        for (mark, colour), place, centre in zip(marks, places, centres, strict=True):
            canvas.plot([place] * 2, [BOTTOM - 4, TOP], color=colour, linewidth=0.9)
            canvas.text(centre, BOTTOM - 6, mark.label, ha="center", va="top", color=colour)
