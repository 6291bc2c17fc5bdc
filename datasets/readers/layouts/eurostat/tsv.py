"""Eurostat's TSV, old and current: `unit,geo\\time`, then a column for each year."""

import re
from collections.abc import Iterator, Sequence

from datasets.readers.grids.grid import Row, Sheet, text_of
from datasets.readers.layouts.eurostat.datasets import dimension_of
from datasets.readers.layouts.eurostat.observations import EurostatIntake, Observation, dataset_with
from datasets.readers.limits import Unreadable

LABEL = "Eurostat TSV"

_CORNER = re.compile(r"(?:\w+,)+(geo\\time(_period)?|time(_period)?\\geo)", re.IGNORECASE)


def fits(head: Sequence[Row]) -> bool:
    return any(_corner(row) for row in head[:10])


def read(sheet: Sheet, eurostat: EurostatIntake) -> None:
    heading = next(row for row in sheet.rows if _corner(row))
    width = _corner(heading)
    *names, across = map(dimension_of, re.split(r"[,\\]", _key(heading, width)))
    periods = {column: text_of(cell) for column, cell in heading.cells.items() if column > width}

    def observations() -> Iterator[Observation]:
        for row in sheet.rows:
            codes = _key(row, width).split(",")
            if len(codes) != len(names) and len(row.cells) == 1:
                continue
            if len(codes) != len(names) or row.width < heading.width:
                raise Unreadable(
                    f"Row {row.number} is cut short or damaged. Download the file again."
                )
            key = dict(zip(names, codes, strict=True))
            for column in periods.keys() & row.cells.keys():
                place = sheet.place(row.number, column, periods[column][:20])
                yield Observation({**key, across: periods[column]}, row.cells[column], place)

    eurostat.read(dataset_with(names, sheet.file), observations())
    eurostat.confirm_dataset()


def _corner(row: Row) -> int:
    """How many columns the key takes: more than one where a spreadsheet split it at its commas."""
    ends = (column for column, cell in row.cells.items() if column < 10 and "\\" in text_of(cell))
    width = next(ends, 0)
    return width if _CORNER.fullmatch(_key(row, width)[:300]) else 0


def _key(row: Row, width: int) -> str:
    return ",".join(text_of(row.cells.get(column)) for column in range(1, width + 1))
