"""The figures that count now."""

from collections import defaultdict
from collections.abc import Collection, Iterable
from decimal import Decimal
from typing import Any

from msgspec import defstruct

from accounts.roles import AGENCY_AND_NSAS
from assessments.api.base import ApiView
from assessments.api.inputs import Several, Year, among, lookups, states_filter
from assessments.api.operations import lists
from assessments.api.paging import Listing, PageQuery
from datasets.figures import Datum, Figure, Figures, Source
from datasets.models import YearlyReport

FIGURE_FIELDS: list[Any] = [
    *((figure.value, (int if figure.is_count else Decimal) | None) for figure in Figure),
    ("confidential", list[Figure]),
]

YearFigures = defstruct(
    "YearFigures",
    [("state", str), ("year", int), *FIGURE_FIELDS, ("from_eurostat", list[Figure])],
    namespace={"__doc__": "One state's figures for a year, in plain units. Null is never zero."},
)


class FigureQuery(PageQuery):
    state = states_filter()
    year = Several(Year(), help_text="Only the figures of these years.")


def figure_fields(data: Collection[Datum], *, withhold: bool = False) -> dict[str, Any]:
    """The values of `FIGURE_FIELDS`."""
    values = {
        each.figure.value: int(each.value) if each.figure.is_count else each.value
        for each in data
        if not (withhold and each.confidential)
    }
    return {
        **{figure.value: values.get(figure) for figure in Figure},
        "confidential": sorted(each.figure for each in data if each.confidential),
    }


def figure_rows(data: Iterable[Datum], *, withhold: bool, state: Collection[str] = ()) -> Listing:
    groups = defaultdict(list)
    for datum in Figures(each for each in data if among(each.state, state)):
        groups[datum.state, datum.year].append(datum)

    def row(own: list[Datum]) -> Any:
        return YearFigures(
            state=own[0].state,
            year=own[0].year,
            **figure_fields(own, withhold=withhold),
            from_eurostat=[each.figure for each in own if each.source is Source.EUROSTAT],
        )

    return Listing(list(groups.values()), row)


class AcceptedFigures(ApiView):
    roles = AGENCY_AND_NSAS

    @lists("list_figures", YearFigures, FigureQuery)
    def get(self, **filters: Any) -> Listing:
        """The accepted figures, by state and year.

        The Agency reads every state's and an NSA its own, confidential ones included. The NSA's
        figures prevail, and Eurostat's fill the gaps.
        """
        reports = self.own(YearlyReport.objects.accepted()).filter(**lookups(**filters))
        return figure_rows(reports.data(), withhold=False)
