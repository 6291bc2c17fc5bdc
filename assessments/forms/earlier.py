from collections.abc import Iterator, Sequence
from typing import Any

from django import forms

from accounts.forms import TextField
from assessments.gathering import Case, published_outcomes, recorded_outcomes
from assessments.method.periods import earlier_assessments
from assessments.method.recurrence import EarlierOutcome
from assessments.method.results import Result
from assessments.method.verdicts import Outcome
from assessments.models import Cycle

CHOICES = [
    (Outcome.UNKNOWN.value, "No record: recalculate it"),
    (Outcome.PASSED.value, "Passed at step 1 or 2"),
    (Outcome.FAILED.value, "Failed step 2"),
]


class EarlierForm(forms.Form):
    """One choice for each case and earlier year that has no published outcome."""

    source = TextField(
        rows=2,
        help_text="Where the outcomes can be looked up, such as a report and its page.",
        error_messages={"required": "Name the source. It is kept on record."},
    )

    def __init__(self, cycle: Cycle, results: Sequence[Result], **kwargs: Any) -> None:
        super().__init__(**kwargs)
        self.results, self.years = results, earlier_assessments(cycle.year)
        self.published, recorded = published_outcomes(cycle.year), recorded_outcomes(cycle.year)
        self.cases: dict[str, Case] = {}
        for result in results:
            for case in self._cases_of(result):
                if case not in self.published:
                    self._add(result, case, recorded.get(case))

    def rows(self) -> Iterator[tuple[Result, list[EarlierOutcome | forms.BoundField]]]:
        for result in self.results:
            yield result, [self.published.get(c) or self[_name(c)] for c in self._cases_of(result)]

    def clean(self) -> dict[str, Any]:
        data = self.cleaned_data
        outcomes = {
            case: Outcome(data[name]) for name, case in self.cases.items() if data.get(name)
        }
        return {"source": data.get("source"), "outcomes": outcomes}

    def _cases_of(self, result: Result) -> list[Case]:
        return [(year, result.state.code, result.category) for year in self.years]

    def _add(self, result: Result, case: Case, recorded: EarlierOutcome | None) -> None:
        label = f"{result.state.name}, {result.category.label}, {case[0]}"
        self.cases[_name(case)] = case
        self.fields[_name(case)] = forms.ChoiceField(
            choices=CHOICES,
            required=False,
            initial=recorded.outcome if recorded else Outcome.UNKNOWN,
            widget=forms.Select({"aria-label": label}),
        )


def _name(case: Case) -> str:
    return "-".join(map(str, case))
