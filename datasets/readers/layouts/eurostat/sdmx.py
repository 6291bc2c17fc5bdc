"""SDMX-CSV 1.0 and 2.0: one row for each observation, with codes, labels or both."""

import re
from collections.abc import Iterator, Sequence
from itertools import chain

from datasets.readers.grids.grid import Row, Sheet, text_of
from datasets.readers.layouts.eurostat import observations as found
from datasets.readers.layouts.eurostat.datasets import TIME, dimension_of
from datasets.readers.layouts.eurostat.observations import EurostatIntake, Observation
from datasets.readers.limits import Unreadable

LABEL = "Eurostat SDMX-CSV"

_VALUE = "obsvalue"
_FLAGS = ("obsflag", "obsstatus", "confstatus")
_SOURCE = ("dataflow", "structureid")
_OTHER = ("structure", "structurename", "lastupdate", "action")


def fits(head: Sequence[Row]) -> bool:
    return any(map(_is_heading, head[:10]))


def read(sheet: Sheet, eurostat: EurostatIntake) -> None:
    heading = next(filter(_is_heading, sheet.rows))
    columns = _columns(heading)
    value = columns[_VALUE]
    skipped = (*_SOURCE, *_OTHER)
    dimensions = {name: at for name, at in columns.items() if at < value and name not in skipped}
    rows = (row for row in sheet.rows if len(row.cells) > 2)
    if not (first := next(rows, None)):
        return

    def observations() -> Iterator[Observation]:
        for row in chain([first], rows):
            if row.width and not value <= row.width <= heading.width + 1:
                raise Unreadable(
                    f"Row {row.number} is cut short or damaged. Download the file again."
                )
            flags = [text_of(row.cells.get(columns.get(name, 0))) for name in _FLAGS]
            yield Observation(
                {name: text_of(row.cells.get(at)) for name, at in dimensions.items()},
                row.cells.get(value, ""),
                sheet.place(row.number, value, "OBS_VALUE"),
                "".join(map(_flag, flags)),
            )

    source = "".join(text_of(first.cells.get(columns.get(name, 0))) for name in _SOURCE)
    code = re.search(r":([\w$]+)", source)
    dataset = found.dataset_named(code[1]) if code else found.dataset_with(dimensions, sheet.file)
    eurostat.read(dataset, observations())


def _is_heading(row: Row) -> bool:
    return len(row.cells) < 100 and {_VALUE, TIME} <= _columns(row).keys()


def _columns(heading: Row) -> dict[str, int]:
    """With STRUCTURE_NAME, each column of codes is followed by one of labels."""
    names = {column: dimension_of(text_of(cell)) for column, cell in heading.cells.items()}
    labelled = next((column for column, name in names.items() if name == "structurename"), None)
    coded = [at for at in names if labelled is None or at < labelled or (at - labelled) % 2]
    return {names[at]: at for at in reversed(coded)}


def _flag(text: str) -> str:
    """From “p”, “p:provisional” or “provisional”. Eurostat's flags are their labels' initials."""
    code = text.partition(":")[0].strip()
    if len(code) <= 4:
        return code
    return "".join("u" if "low" in part else part.strip()[:1] for part in code.split(","))
