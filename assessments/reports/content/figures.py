"""Annex C: every figure that went into the run."""

from collections.abc import Iterator
from dataclasses import replace
from decimal import ROUND_HALF_UP

from assessments.explanation.phrases import WITHHELD
from assessments.reports.content.blocks import (
    Block,
    Cell,
    Column,
    Heading,
    Paragraph,
    Row,
    Table,
    table,
)
from assessments.reports.content.wording import NOTHING, state_names, value_cell
from assessments.reports.edition import Edition
from datasets.figures import Category, Datum, Figure, Source
from datasets.formatting import number

CASUALTIES = {
    figure: Column(title, 7, numeric=True, group=category.label)
    for category in Category
    for figure, title in ((category.killed, "Killed"), (category.seriously_injured, "Injured"))
}
ACCIDENTS_AND_TRAFFIC = {
    figure: Column(title, width, numeric=True, group=group)
    for figure, title, width, group in (
        (Figure.ACCIDENTS, "All", 6, "Significant accidents"),
        (Figure.CROSSING_ACCIDENTS, "Level crossing", 9, "Significant accidents"),
        (Figure.ROLLING_STOCK_ACCIDENTS, "To persons", 9, "Significant accidents"),
        (Figure.TRAIN_KM, "Train-km", 11, "Traffic"),
        (Figure.PASSENGER_TRAIN_KM, "Passenger train-km", 11, "Traffic"),
        (Figure.PASSENGER_KM, "Passenger-km", 14, "Traffic"),
        (Figure.TRACK_KM, "Track-km", 10, "Network"),
        (Figure.LEVEL_CROSSINGS, "Level crossings", 10, "Network"),
    )
}


def input_figures(edition: Edition) -> Iterator[Block]:
    yield Heading("Input figures", new_page=True)
    data = edition.inputs.figures
    if not data:
        yield Paragraph("There are no figures.")
        return
    mixed = len({datum.source for datum in data}) > 1
    yield Paragraph(
        "“Injured” means seriously injured, and society’s casualties are the totals as reported. "
        "Accidents to persons are those caused by rolling stock in motion. Distances are rounded "
        "to the kilometre. A dash marks a missing figure"
        + (", and an asterisk one from Eurostat." if mixed else ".")
    )
    cells = {
        (each.state, each.year, each.figure): _cell(each, public=edition.public, mixed=mixed)
        for each in data
    }
    yield _table("Casualties", CASUALTIES, cells, edition)
    yield _table("Accidents, traffic and network", ACCIDENTS_AND_TRAFFIC, cells, edition)


def _cell(datum: Datum, *, public: bool, mixed: bool) -> Cell:
    if datum.confidential and public:
        return value_cell(WITHHELD)
    mark = "*" if mixed and datum.source is Source.EUROSTAT else ""
    whole = datum.value.to_integral_value(ROUND_HALF_UP) if datum.value >= 1 else datum.value
    return Cell(mark + number(whole), detail="confidential" if datum.confidential else "")


def _table(
    caption: str,
    columns: dict[Figure, Column],
    cells: dict[tuple[str, int, Figure], Cell],
    edition: Edition,
) -> Table:
    names = state_names(edition)
    keys = sorted({(names.get(state, state), year, state) for state, year, _ in cells})
    rows: Iterator[Row] = (
        [name, str(year), *(cells.get((state, year, figure), NOTHING) for figure in columns)]
        for name, year, state in keys
    )
    whole = table(
        caption, (Column("State", 16), Column("Year", 6), *columns.values()), rows, dense=True
    )
    return replace(whole, columns=tuple(_fitted(whole)))


def _fitted(whole: Table) -> Iterator[Column]:
    """Numbers cannot wrap, so their columns grow to hold the longest."""
    for index, column in enumerate(whole.columns):
        longest = max(len(row[index].text) for row in whole.rows)
        yield replace(column, width=max(column.width, longest + 1)) if column.numeric else column
