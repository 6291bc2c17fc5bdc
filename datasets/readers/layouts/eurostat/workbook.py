"""A sheet of a Data Browser workbook: the fixed dimensions on top, then the others as a grid."""

import re
from collections.abc import Iterator, Sequence

from datasets.readers.cells.dates import as_year
from datasets.readers.grids.grid import Row, Sheet, text_of
from datasets.readers.layouts.eurostat.datasets import GEO, TIME, dimension_of
from datasets.readers.layouts.eurostat.observations import (
    EurostatIntake,
    Observation,
    dataset_named,
)

LABEL = "Eurostat Data Browser workbook"

_AXIS = re.compile(r"TIME(_PERIOD)?|Date|.* \((Labels|Codes|Libellés|Beschriftungen)\)")
_LEGEND = re.compile(r"Special value|Available flags|Observation flags|Confidentiality")
_CODE = re.compile(r"\[([a-z][\w$]+)\]")


def fits(head: Sequence[Row]) -> bool:
    return bool(head) and "[ESTAT]" in text_of(head[0].cells.get(1)) and bool(_code(head[1:2]))


def is_front_matter(head: Sequence[Row]) -> bool:
    """The sheets “Summary” and “Structure”, which list the others."""
    texts = {text_of(cell) for row in head[:3] for cell in row.cells.values()}
    return "Open product page" in texts or {"Structure", "Dimension"} <= texts


def read(sheet: Sheet, eurostat: EurostatIntake) -> None:
    next(sheet.rows)
    eurostat.read(dataset_named(_code([next(sheet.rows)])), _observations(sheet))


def _code(rows: Sequence[Row]) -> str:
    found = _CODE.search(" ".join(text_of(cell) for row in rows for cell in row.cells.values()))
    return found[1] if found else ""


def _observations(sheet: Sheet) -> Iterator[Observation]:
    fixed: dict[str, str] = {}
    down: dict[int, str] = {}
    across: dict[int, dict[str, str]] = {}
    for row in sheet.rows:
        texts = {column: text_of(cell) for column, cell in row.cells.items()}
        if _AXIS.fullmatch(texts.get(1, "")):
            _read_axis(texts, down, across)
        elif across and len(texts) == 1 and _LEGEND.match(texts.get(1, "")):
            return
        elif across:
            left = down or {1: GEO if TIME in next(iter(across.values())) else TIME}
            key = {name: texts.get(column, "") for column, name in reversed(left.items())}
            yield from _cells(sheet, row, {**fixed, **key}, across)
        elif len(texts) > 1 and not texts.get(1, ":").endswith(":"):
            name, value, *_ = texts.values()
            fixed[dimension_of(_bracketed(name))] = value


def _bracketed(name: str) -> str:
    found = re.search(r"\[(\w+)\]", name)
    return found[1] if found else name


def _read_axis(
    texts: dict[int, str], down: dict[int, str], across: dict[int, dict[str, str]]
) -> None:
    """A row either gives one dimension's values across, or names those that run down."""
    names = {column: text for column, text in texts.items() if _AXIS.fullmatch(text)}
    values = {column: text for column, text in texts.items() if column not in names}
    if not values:
        down.update(
            {column: dimension_of(name.partition(" (")[0]) for column, name in names.items()}
        )
        return
    name = dimension_of(texts[1].partition(" (")[0])
    if name == TIME and not any(map(as_year, values.values())):
        name = GEO
    for column, value in values.items():
        across.setdefault(column, {}).setdefault(name, value)


def _cells(
    sheet: Sheet, row: Row, key: dict[str, str], across: dict[int, dict[str, str]]
) -> Iterator[Observation]:
    """A column without a header holds the flags of the one before it."""
    for column in sorted(across.keys() & row.cells.keys()):
        flags = "" if column + 1 in across else text_of(row.cells.get(column + 1))
        place = sheet.place(row.number, column)
        yield Observation({**key, **across[column]}, row.cells[column], place, flags)
