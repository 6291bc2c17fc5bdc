"""A bar for each year with its value beneath, and named levels that run across them."""

from dataclasses import dataclass
from statistics import median_low
from typing import TYPE_CHECKING, Literal

from assessments.reports.drawing import FONT_SIZE, HEIGHT, WIDTH, fitting_size, spread
from assessments.reports.palette import ACCENT, INK, MUTED, PALE_ACCENT, PALE_POSSIBLE

if TYPE_CHECKING:
    from matplotlib.axes import Axes

Dashes = Literal["solid", "dashed", "dashdot", "dotted"]

LEFT, RIGHT, BOTTOM, TOP = 2, 252, 38, HEIGHT - 38
LABELS = RIGHT + 14
LINE_HEIGHT = FONT_SIZE * 1.25

TOWERING = 4
"""A bar this many times as high as the levels and the usual year is cut, lest it flatten them."""


@dataclass(frozen=True, slots=True)
class Bar:
    year: int
    value: float | None
    text: str
    without_accident: float | None = None


@dataclass(frozen=True, slots=True)
class Level:
    name: str
    value: float
    text: str
    colour: str
    dashes: Dashes
    thickness: float

    @property
    def label(self) -> str:
        one_line = f"{self.name} {self.text}"
        return one_line if len(one_line) <= 15 or "\n" in self.name else f"{self.name}\n{self.text}"


@dataclass(frozen=True, slots=True)
class Plot:
    unit: str
    bars: tuple[Bar, ...]
    levels: tuple[Level, ...]
    band: tuple[float, float] | None = None
    note: str = ""

    @property
    def has_values(self) -> bool:
        return any(bar.value is not None for bar in self.bars)

    @property
    def ceiling(self) -> float:
        """The value at the top of the plot."""
        values = [bar.value for bar in self.bars if bar.value]
        levels = [level.value for level in self.levels]
        usual = max([*levels, median_low(values or [0])])
        shown = [value for value in values if value <= TOWERING * usual]
        room_for_cut = 1 if len(shown) == len(values) else 1.4
        return max([usual, *shown]) * room_for_cut or 1

    def height_of(self, value: float) -> float:
        return BOTTOM + (TOP - BOTTOM) * min(value / self.ceiling, 1)

    def draw(self, canvas: "Axes") -> None:
        canvas.text(LEFT, HEIGHT - 13, self.unit, color=MUTED)
        if self.band:
            _box(canvas, LEFT, RIGHT, *map(self.height_of, self.band), facecolor=PALE_POSSIBLE)
        column = (RIGHT - LEFT) / max(len(self.bars), 1)
        for index, bar in enumerate(self.bars):
            centre = LEFT + column * (index + 0.5)
            self._draw_bar(canvas, bar, centre, column * 0.28)
            _name_bar(canvas, bar, centre, column - 6)
        canvas.plot([LEFT, RIGHT], [BOTTOM, BOTTOM], color=MUTED, linewidth=0.8)
        self._draw_levels(canvas)
        if self.note:
            canvas.text(LABELS, 8, self.note, color=MUTED, style="italic")

    def _draw_bar(self, canvas: "Axes", bar: Bar, centre: float, half: float) -> None:
        if bar.value is None:
            return
        left, right, top = centre - half, centre + half, self.height_of(bar.value)
        _box(canvas, left, right, BOTTOM, top, facecolor=PALE_ACCENT)
        if bar.without_accident is not None:
            rest = self.height_of(bar.without_accident)
            _box(canvas, left, right, rest, top, facecolor="white", hatch="////")
            _box(canvas, LEFT + 1, LEFT + 15, TOP + 8, TOP + 17, facecolor="white", hatch="////")
            canvas.text(LEFT + 20, TOP + 9, "Excluded accident", color=MUTED)
        if bar.value > self.ceiling:
            for colour, width in ((MUTED, 6), ("white", 4.5)):
                ends = [left - 3, right + 3], [TOP - 18, TOP - 11]
                canvas.plot(*ends, color=colour, linewidth=width, solid_capstyle="butt")

    def _draw_levels(self, canvas: "Axes") -> None:
        levels = sorted(self.levels, key=lambda level: level.value)
        heights = [self.height_of(level.value) for level in levels]
        sizes = [LINE_HEIGHT * (level.label.count("\n") + 1) + 3 for level in levels]
        centres = spread(heights, sizes, BOTTOM - 6, HEIGHT - 20)
        for level, height, centre in zip(levels, heights, centres, strict=True):
            _draw_level(canvas, level, height, centre)


def _name_bar(canvas: "Axes", bar: Bar, centre: float, width: float) -> None:
    canvas.text(centre, 23, str(bar.year), ha="center", color=MUTED)
    known = bar.value is not None
    canvas.text(
        centre,
        8,
        bar.text,
        ha="center",
        size=fitting_size(bar.text, width if known else width - 2),
        color=INK if known else MUTED,
        style="normal" if known else "italic",
    )


def _draw_level(canvas: "Axes", level: Level, height: float, label_at: float) -> None:
    canvas.plot(
        [LEFT, RIGHT],
        [height, height],
        color=level.colour,
        linestyle=level.dashes,
        linewidth=level.thickness,
        solid_capstyle="butt",
        zorder=3 - level.thickness / 10,  # Where two coincide, the thinner shows on top.
    )
    canvas.plot([RIGHT, LABELS - 3], [height, label_at], color=level.colour, linewidth=0.6)
    size = fitting_size(level.label, WIDTH - LABELS - 1)
    canvas.text(LABELS, label_at, level.label, va="center", color=level.colour, size=size)


def _box(
    canvas: "Axes",
    left: float,
    right: float,
    bottom: float,
    top: float,
    *,
    facecolor: str,
    hatch: str = "",
) -> None:
    from matplotlib.patches import Rectangle

    box = Rectangle((left, bottom), right - left, top - bottom, facecolor=facecolor, linewidth=0)
    if hatch:
        box.set(hatch=hatch, edgecolor=ACCENT, linewidth=0.6)
    canvas.add_artist(box)
