"""The adopted sets of NRVs and CSTs."""

from collections.abc import Collection, Iterable
from typing import Any

from django.shortcuts import get_object_or_404
from msgspec import Struct

from assessments.api.base import ApiView
from assessments.api.inputs import Choice, Query, Several, StateCode, among
from assessments.api.operations import lists, reads
from assessments.api.paging import Listing
from assessments.method.limits import YearlyLimit
from assessments.models import ReferenceSet
from datasets.exports import reference_csv
from datasets.figures import Indicator, ReferenceValue
from datasets.states import UNION

ADOPTED = ReferenceSet.objects.filter(status=ReferenceSet.Status.ADOPTED)


class AdoptedSet(Struct):
    """It applies from the assessment of `first_year` until a later set does."""

    id: int
    title: str
    legal_act: str
    first_year: int | None
    values_url: str


class Values(Struct):
    """The state `EU` holds the CSTs. `timetable` has the yearly limits of states above a CST."""

    results: list[ReferenceValue]
    timetable: list[YearlyLimit]


class StateOrUnion(StateCode):
    def to_internal_value(self, data: Any) -> str:
        return UNION if data.upper() == UNION else super().to_internal_value(data)


class ValueQuery(Query):
    state = Several(StateOrUnion(), help_text=f"Only these states. {UNION} gives the CSTs.")
    indicator = Several(Choice(Indicator), help_text="Only these indicators of Appendix 1.")


def values_of(
    values: Iterable[ReferenceValue],
    timetable: Iterable[YearlyLimit],
    state: Collection[str] = (),
    indicator: Collection[str] = (),
) -> Values:
    def wanted(each: ReferenceValue | YearlyLimit) -> bool:
        return among(each.state, state) and among(each.indicator, indicator)

    ordered = sorted(values, key=lambda each: (each.state, each.indicator))
    return Values([v for v in ordered if wanted(v)], [step for step in timetable if wanted(step)])


def values_csv(values: Values) -> str:
    return reference_csv(values.results)


class ReferenceSets(ApiView):
    @lists("list_reference_sets", AdoptedSet)
    def get(self) -> Listing:
        """The adopted reference sets, the latest to apply first."""
        return Listing(ADOPTED.order_by("-first_year", "-id"), self._row)

    def _row(self, each: ReferenceSet) -> AdoptedSet:
        values = self.link("reference-values", each.pk)
        return AdoptedSet(each.pk, each.title, each.legal_act, each.first_year, values)


class ReferenceValues(ApiView):
    @reads("get_reference_values", Values, ValueQuery, values_csv)
    def get(self, id: int, **filters: Any) -> Values:
        """The values of an adopted set.

        As CSV, this is a reference file that `railcst assess` reads.
        """
        found = get_object_or_404(ADOPTED, pk=id)
        timetable = [step.plain() for step in found.timetable.all()]
        return values_of(found.values(), timetable, **filters)
