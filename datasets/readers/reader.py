"""From a file's bytes to a reading."""

from dataclasses import replace

from datasets.findings import Place, quoted
from datasets.formatting import in_sentence, listed
from datasets.readers.grids.grid import Grid, Progress
from datasets.readers.grids.opening import open_grid
from datasets.readers.intake import Intake
from datasets.readers.limits import Unreadable
from datasets.readers.options import Kind, Options
from datasets.readers.reading import Detected, Reading, Value
from datasets.readers.sheets import Sheets

_DEFAULTS = Options()
_HEADINGS = {
    Kind.FIGURES: "state, year and figures such as passengers_killed or train_km",
    Kind.REFERENCE: "state, indicator, per_billion, base_from and base_to",
    Kind.ACCIDENTS: "state, category, date, killed and seriously_injured",
}


def read(
    content: bytes, name: str, options: Options = _DEFAULTS, progress: Progress | None = None
) -> Reading:
    """Any bytes give values or findings. `progress` hears the share done, at most 100 times."""
    intake, place, detected = Intake(options), Place(name), Detected(name)
    try:
        grid = open_grid(content, name, options.encoding, _in_steps(progress))
        detected = grid.detected
        _read_grid(grid, intake, place)
    except Unreadable as refusal:
        intake.error(refusal.code, str(refusal), place)
    intake.reading.detected.append(replace(detected, layout="; ".join(intake.layouts)))
    if progress:
        progress(1.0)
    return intake.reading


def _read_grid(grid: Grid, intake: Intake, place: Place) -> None:
    sheets, order = Sheets(intake), {}
    for position, sheet in enumerate(grid.sheets):
        order[sheet.name] = position
        sheets.read(sheet)
    sheets.finish(place)
    _restore_order(intake.reading, order)
    is_empty = not (intake.reading.kinds or intake.reading.findings)
    if is_empty and sheets.has_accidents_heading and intake.options.expect is Kind.ACCIDENTS:
        intake.warn("no_accidents_listed", "The file has a heading, but lists no accidents.", place)
    else:
        _check_kind(intake, place)
    if grid.guessed_encoding:
        _tell_of_encoding(intake, grid.detected.encoding, place)


def _restore_order(reading: Reading, sheets: dict[str, int]) -> None:
    """Values that had to wait for the rest of the file go back to their place."""

    def position(value: Value) -> tuple[int, int, int]:
        place = reading.place_of(value) or Place("")
        return sheets.get(place.sheet, 0), place.row or 0, place.column or 0

    reading.data.sort(key=position)
    reading.reference.sort(key=position)
    reading.accidents.sort(key=position)


def _check_kind(intake: Intake, place: Place) -> None:
    reading, expected = intake.reading, intake.options.expect
    kind = expected or Kind.FIGURES
    needs = f"It needs a heading with {_HEADINGS[kind]}, and values below it."
    others = listed(in_sentence(other.label) for other in reading.kinds if other is not kind)
    if expected and others and expected not in reading.kinds:
        message = f"The file holds {others}, not {in_sentence(kind.label)}. {needs}"
        intake.error("wrong_kind", message, place)
    elif expected and others:
        intake.warn("other_kind", f"The file also holds {others}, which were left out.", place)
    elif not reading.kinds and reading.ok:
        what = "figures" if kind is Kind.FIGURES else in_sentence(kind.label)
        intake.error("no_figures", f"The file has no {what}. {needs}", place)
    if expected:
        reading.data = reading.data if expected is Kind.FIGURES else []
        reading.reference = reading.reference if expected is Kind.REFERENCE else []
        reading.accidents = reading.accidents if expected is Kind.ACCIDENTS else []


def _tell_of_encoding(intake: Intake, encoding: str, place: Place) -> None:
    """Only free text can be garbled unnoticed: a garbled state or header is unknown."""
    reading = intake.reading
    texts = [text for a in reading.accidents for text in (a.place, a.description)]
    texts += reading.unknown_states + reading.unknown_headers
    if sample := next((text for text in texts if not text.isascii()), None):
        message = (
            f"The file does not name its encoding, and was read as {encoding}. "
            f"If {quoted(sample)} looks wrong, choose another."
        )
        intake.warn("uncertain_encoding", message, place)


def _in_steps(progress: Progress | None) -> Progress:
    told = 0.0

    def tell(share: float) -> None:
        nonlocal told
        if progress and told + 0.01 <= share < 1:
            told = share
            progress(share)

    return tell
