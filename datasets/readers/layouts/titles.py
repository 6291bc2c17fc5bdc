"""What the titles above a table, or its sheet's name, say of all its rows."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

from datasets.findings import quoted
from datasets.readers.cells.dates import as_year
from datasets.readers.cells.headers import Header
from datasets.readers.columns import Field
from datasets.readers.grids.grid import Row, text_of
from datasets.readers.intake import Intake
from datasets.readers.layouts.tables import Table
from datasets.states import UNION

_YEAR_WITHIN = re.compile(r"\b(?:for|year) (20\d\d)(?![-–/\d])", re.IGNORECASE)


@dataclass(slots=True)
class Titles:
    state: str | None = None
    """As the file spells it."""
    year: int | None = None
    figure: Header | None = None


def titles_of(table: Table, intake: Intake) -> Titles:
    """Nearer titles overrule those further up, and all overrule the sheet's name."""
    titles = Titles()
    lacks_state = not table.all(Field.STATE)
    for label, text in _pairs(table, intake):
        header = intake.headers.single(text, translate=lacks_state and label is None)
        if label is Field.STATE or (label is None and header.state not in (None, UNION)):
            titles.state = text
        elif label in (Field.YEAR, None) and as_year(text):
            titles.year = as_year(text)
        elif header.measure:
            titles.figure = header
        elif label is None:
            titles.state = (_state_within(text, intake) if lacks_state else None) or titles.state
            years = _YEAR_WITHIN.findall(text)
            titles.year = int(years[0]) if len(years) == 1 else titles.year
    return titles


def _state_within(title: str, intake: Intake) -> str | None:
    """By name only, since “at”, “be” and “it” are words too."""
    words = re.findall(r"\w{4,}", title[:200])
    names = [*words, *map(" ".join, pairwise(words))]
    found = {code: name for name in names if (code := intake.countries.code(name))}
    found.pop(UNION, None)
    return found.popitem()[1] if len(found) == 1 else None


def warn_of_unit(beside: list[Row], table: Table, intake: Intake) -> None:
    """“In thousands”, above or below a table, does not say which figures it means."""
    for row in beside:
        for column, cell in row.cells.items():
            text = text_of(cell)
            if intake.headers.single(text).scale and re.search(r"(?i)thousand|mil+ion|mio", text):
                message = (
                    f"{quoted(text)} names a unit, which was not applied. Give the unit "
                    "beside each figure’s name, as in “Train-km (million)”."
                )
                intake.warn("unit_in_title", message, table.sheet.place(row.number, column))


def _pairs(table: Table, intake: Intake) -> Iterator[tuple[object, str]]:
    """Each title with the role of its label, as in “State: Austria”, or with None."""
    yield None, table.sheet.name
    for row in table.titles:
        texts = [text_of(cell) for cell in row.cells.values()]
        if len(texts) == 1 and ":" not in texts[0]:
            yield None, texts[0]
            continue
        parts = [part.strip() for text in texts[:8] for part in text.split(":", 1) if part.strip()]
        for label, text in zip(parts[::2], parts[1::2], strict=False):
            if role := intake.headers.single(label).role:
                yield role, text
