"""The look that all charts share, and the only place that sets up matplotlib."""

import os
from collections.abc import Callable, Sequence
from functools import cache
from importlib import import_module
from io import BytesIO
from pathlib import Path
from tempfile import TemporaryDirectory
from threading import Lock
from typing import TYPE_CHECKING, Any, Literal

from assessments.reports.palette import INK

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

Format = Literal["svg", "png"]

WIDTH, HEIGHT = 360, 216
"""In points. On a phone a point becomes a pixel, so text of `FONT_SIZE` stays legible."""

FONT_SIZE = 11
PNG_DPI = 180

_STYLE: dict[Any, Any] = {
    "font.family": "DejaVu Sans",
    "font.size": FONT_SIZE,
    "text.color": INK,
    "text.parse_math": False,
    "hatch.linewidth": 0.7,
    "svg.hashsalt": "railcst",
}
_SAVING: dict[Format, dict[str, Any]] = {
    "svg": {"metadata": dict.fromkeys(("Creator", "Date", "Format", "Type"))},
    "png": {"metadata": {"Software": None}, "pil_kwargs": {"compress_level": 3}},
}
_LOCK = Lock()  # matplotlib's settings and fonts are global.


def render(draw: Callable[["Axes"], None], format: Format, height: float = HEIGHT) -> bytes:
    """What `draw` puts on a blank canvas, measured in points from its bottom left corner."""
    with _LOCK:
        _load_matplotlib()
        from matplotlib import rc_context

        with rc_context(_STYLE):
            figure, canvas = _easel()
            for mark in (*canvas.texts, *canvas.lines, *canvas.patches, *canvas.collections):
                mark.remove()
            canvas.containers.clear()
            canvas.set_prop_cycle(None)
            canvas.set_ylim(0, height)
            figure.set_size_inches(WIDTH / 72, height / 72)
            draw(canvas)
            file = BytesIO()
            figure.savefig(file, format=format, **_SAVING[format])
    return file.getvalue()


def fitting_size(text: str, width: float) -> float:
    """The font size at which a short text, such as a number, is no wider than `width`."""
    longest = max(len(line) for line in text.split("\n"))
    return min(FONT_SIZE, width / (0.62 * max(longest, 1)))


def spread(
    wanted: Sequence[float], heights: Sequence[float], low: float, high: float
) -> list[float]:
    """Centres for labels, given from the lowest up, near those wanted and without overlap."""
    centres = []
    for centre, height in zip(wanted, heights, strict=True):
        centres.append(max(centre, low + height / 2))
        low = centres[-1] + height / 2
    for index in reversed(range(len(centres))):
        centres[index] = min(centres[index], high - heights[index] / 2)
        high = centres[index] - heights[index] / 2
    return centres


def font_files() -> tuple[Path, ...]:
    """The charts' font, which comes with matplotlib, in its regular and bold weights."""
    folder = font_folder() / "ttf"
    return folder / "DejaVuSans.ttf", folder / "DejaVuSans-Bold.ttf"


def font_folder() -> Path:
    with _LOCK:
        _load_matplotlib()
    from matplotlib import get_data_path

    return Path(get_data_path(), "fonts")


def glyphs_in(font: Path) -> set[str]:
    from matplotlib.ft2font import FT2Font

    return set(map(chr, FT2Font(str(font)).get_charmap()))


@cache
def _easel() -> tuple["Figure", "Axes"]:
    """One serves all charts, since it takes a third of a chart's time to make."""
    from matplotlib.figure import Figure

    figure = Figure(dpi=PNG_DPI)
    canvas = figure.add_axes((0, 0, 1, 1), xlim=(0, WIDTH))
    canvas.set_axis_off()
    return figure, canvas


@cache
def _load_matplotlib() -> None:
    """Left alone, matplotlib reads the user's settings and keeps a font list in their home."""
    with TemporaryDirectory(prefix="railcst-") as folder:
        settings = {"MPLCONFIGDIR": folder, "MPL_IGNORE_SYSTEM_FONTS": "1"}
        added = {name: value for name, value in settings.items() if name not in os.environ}
        os.environ.update(added)
        try:
            import_module("matplotlib.font_manager")
        finally:
            for name in added:
                del os.environ[name]
