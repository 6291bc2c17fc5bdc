"""Annex A: the NRVs and CSTs, and the states whose NRV is above a CST."""

from collections.abc import Iterator, Sequence

from assessments.method.limits import Basis
from assessments.reports.content.blocks import (
    Block,
    Cell,
    Column,
    Heading,
    Paragraph,
    Row,
    Tone,
    table,
)
from assessments.reports.content.wording import NOTHING, cases, state_names
from assessments.reports.edition import Edition
from datasets.figures import Indicator, ReferenceValue, ValueStatus
from datasets.formatting import in_sentence, listed, risk, years
from datasets.states import UNION

WIDTHS = (10, 10, 12, 10, 10, 10, 14, 10)
NOTE = (
    "Values are FWSI per billion units of traffic, shown to four significant digits. Section 2.1 "
    "gives each indicator’s unit. A dash means that the set has no value."
)


def reference_values(edition: Edition) -> Iterator[Block]:
    yield Heading("Reference values", new_page=True)
    columns = (
        Column("State", 17),
        *(
            Column(each.value, width, numeric=True, group=each.category.label)
            for each, width in zip(Indicator, WIDTHS, strict=True)
        ),
        Column("Base years", 12, numeric=True),
    )
    if rows := list(_rows(edition)):
        yield table("The CSTs and NRVs, by indicator", columns, rows, note=NOTE, dense=True)
    else:
        yield Paragraph("The reference set has no values.")
    yield from _above_the_cst(edition)


def _rows(edition: Edition) -> Iterator[Row]:
    given = [value for value in edition.inputs.reference if value.per_billion is not None]
    for code, name in ({UNION: "Union (CST)"} | state_names(edition)).items():
        if own := {value.indicator: value for value in given if value.state == code}:
            tone = Tone.STRONG if code == UNION else Tone.PLAIN
            cells = (_cell(own.get(indicator), tone) for indicator in Indicator)
            yield [Cell(name, tone), *cells, _base_years(list(own.values()))]


def _cell(value: ReferenceValue | None, tone: Tone) -> Cell:
    if value is None or value.per_billion is None:
        return NOTHING
    marked = value.status in (ValueStatus.ESTIMATED, ValueStatus.PROVISIONAL)
    return Cell(risk(value.per_billion), tone, in_sentence(value.status.label) if marked else "")


def _base_years(values: Sequence[ReferenceValue]) -> str:
    periods: dict[str, list[Indicator]] = {}
    for value in values:
        periods.setdefault(years(value.base_years), []).append(value.indicator)
    if len(periods) == 1:
        return next(iter(periods))
    return "; ".join(f"{period} for {listed(which)}" for period, which in periods.items())


def _above_the_cst(edition: Edition) -> Iterator[Block]:
    rows = [
        (
            result.state.name,
            f"{limit.indicator} {limit.indicator.label}",
            risk(limit.nrv),
            risk(limit.cst),
            risk(limit.value),
        )
        for result in cases(edition)
        for limit in (each.limit for each in result.comparisons)
        if limit.basis is not Basis.NRV and limit.cst is not None
    ]
    if not rows:
        return
    yield Paragraph(
        "Where an NRV is above the CST, Article 4(3) calls for an assessment of costs and "
        "benefits. The limit is then the CST, or this year’s step on the state’s timetable.",
        introduces=True,
    )
    numbers = (Column(title, 12, numeric=True) for title in ("NRV", "CST", "Limit"))
    yield table(
        "NRVs above the CST", (Column("State", 18), Column("Indicator", 46), *numbers), rows
    )
