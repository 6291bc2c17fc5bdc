"""The yearly limits of one value that is above the CST."""

from collections.abc import Iterator, Mapping
from decimal import Decimal
from typing import Any

from django import forms

from accounts.forms import TextField
from assessments.actions.timetables import in_words, limit_fault, year_fault
from assessments.forms.reference_sets import RiskField, YearField
from assessments.method.periods import FIRST_ASSESSMENT
from assessments.models import ReferenceSet

EMPTY_ROWS = 6
MOST_ROWS = 200


class TimetableForm(forms.Form):
    source = TextField(
        rows=2,
        help_text="The impact assessment or decision that lays the timetable down. Not public.",
        error_messages={"required": "Say where the timetable comes from. It is kept on record."},
    )
    seen = forms.CharField(widget=forms.HiddenInput, required=False)

    def __init__(
        self,
        reference_set: ReferenceSet,
        ends: tuple[Decimal, Decimal],
        held: Mapping[int, Decimal],
        **kwargs: Any,
    ) -> None:
        super().__init__(initial={"seen": in_words(held)}, **kwargs)
        self.reference_set, self.ends = reference_set, ends
        sent = sum(name.startswith("year_") for name in self.data)
        self.count = min(max(sent, len(held) + EMPTY_ROWS), MOST_ROWS)
        steps = iter(sorted(held.items()))
        for row in range(self.count):
            year, limit = next(steps, (None, None))
            self.fields[f"year_{row}"] = YearField(FIRST_ASSESSMENT, required=False, initial=year)
            self.fields[f"limit_{row}"] = RiskField(required=False, initial=limit)

    def rows(self) -> Iterator[tuple[forms.BoundField, forms.BoundField]]:
        return ((self[f"year_{row}"], self[f"limit_{row}"]) for row in range(self.count))

    def clean(self) -> dict[str, Any]:
        limits: dict[int, Decimal] = {}
        for row in range(self.count):
            if not {f"year_{row}", f"limit_{row}"} & set(self.errors):
                self._clean_row(f"year_{row}", f"limit_{row}", limits)
        typed = self.cleaned_data
        return {"limits": limits, "source": typed.get("source"), "seen": typed.get("seen")}

    def _clean_row(self, year_field: str, limit_field: str, limits: dict[int, Decimal]) -> None:
        year, limit = self.cleaned_data[year_field], self.cleaned_data[limit_field]
        if year is None and limit is None:
            return
        if year is None or limit is None:
            lacking = year_field if year is None else limit_field
            self.add_error(lacking, "Give both the year and its limit, or clear the row.")
        elif year in limits:
            self.add_error(year_field, "This year has a limit already.")
        elif fault := year_fault(self.reference_set, year):
            self.add_error(year_field, fault)
        elif fault := limit_fault(limit, *self.ends):
            self.add_error(limit_field, fault)
        else:
            limits[year] = limit
