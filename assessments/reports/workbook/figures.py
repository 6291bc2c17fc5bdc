"""The sheet of reported figures, on which every calculation rests."""

from collections.abc import Sequence

from assessments.explanation.phrases import MISSING, WITHHELD
from assessments.method.observations import SCALING_FIGURES
from assessments.reports.workbook.formulas import choose, text
from assessments.reports.workbook.tables import (
    STATE,
    YEAR,
    Column,
    Formula,
    Input,
    Kind,
    Row,
    Table,
)
from datasets.figures import GROUPS, Category, Datum, Figure, Figures
from datasets.formatting import listed
from datasets.states import State

SCALING = {figure for figures in SCALING_FIGURES.values() for figure in figures}


def _column(figure: Figure) -> Column:
    if not figure.is_count:
        return Column(figure.label, Kind.AMOUNT, 10 if figure is Figure.TRACK_KM else 15)
    longest_word = max(len(word) for word in figure.label.split())
    return Column(figure.label, Kind.COUNT, 17 if len(figure.label) > 40 else longest_word + 3)


COLUMNS = {
    "state": STATE,
    "year": YEAR,
    **{figure.value: _column(figure) for figure in Figure},
    "society_killed": Column("Society: killed", Kind.COUNT, 10),
    "society_injured": Column("Society: seriously injured", Kind.COUNT, 10),
    "source": Column("Source", width=18),
    "code": Column("Code", Kind.WORD, 10),
}


def figures_table(figures: Figures, states: Sequence[State], years: range, public: bool) -> Table:
    """A block for each state's code, with a row for each year."""
    table = Table(
        "Figures",
        "The figures as reported",
        "In plain units, not millions. An empty cell is missing, never zero. Society’s casualties "
        "are the reported totals or, where there is no total, the sum of all five groups.",
        COLUMNS,
    )
    for state in states:
        for year in years:
            data = {figure: figures.datum(state.code, year, figure) for figure in Figure}
            sources = sorted({datum.source.label for datum in data.values() if datum})
            row = table.add(state.code, state=state.name, year=year, code=state.code)
            row.put(**{figure.value: _input(datum, public) for figure, datum in data.items()})
            row.put(
                society_killed=_total(row, Figure.TOTAL_KILLED, [g.killed for g in GROUPS]),
                society_injured=_total(
                    row, Figure.TOTAL_INJURED, [g.seriously_injured for g in GROUPS]
                ),
                source=listed(sources) or None,
            )
    return table


def casualty_columns(category: Category) -> tuple[str, str]:
    """Where the killed and the seriously injured that count are found."""
    if category is Category.SOCIETY:
        return "society_killed", "society_injured"
    return category.killed, category.seriously_injured


def is_withheld(row: Row, figures: Sequence[Figure]) -> bool:
    return any(row.cached(figure) == WITHHELD for figure in figures)


def _input(datum: Datum | None, public: bool) -> Input:
    """A zero is no secret: the method names it in public, as a gap."""
    if datum is None:
        return Input(None)
    secret = public and datum.confidential and datum.figure in SCALING and datum.value
    return Input(WITHHELD if secret else datum.value)


def _total(row: Row, total: Figure, parts: Sequence[Figure]) -> Formula:
    cells = ",".join(row[part] for part in parts)
    formula = choose(
        (f"ISNUMBER({row[total]})", row[total]),
        (f"COUNT({cells})={len(parts)}", f"SUM({cells})"),
        otherwise=text(MISSING),
    )
    if row.cached(total) != "":
        return Formula(formula, row.cached(total))
    counts = [row.cached(part) for part in parts]
    return Formula(formula, MISSING if "" in counts else sum(int(count) for count in counts))
