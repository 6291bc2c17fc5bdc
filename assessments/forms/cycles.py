from decimal import Decimal
from typing import Any

from django import forms

from assessments.forms.fields import PercentField
from assessments.method.inputs import DEFAULT_RULES
from assessments.method.periods import FIRST_ASSESSMENT
from assessments.models import Cycle, ReferenceSet
from assessments.models.cycle import year_now_due
from datasets.models import MemberState


class SetField(forms.ModelChoiceField[ReferenceSet]):
    def label_from_instance(self, reference_set: ReferenceSet) -> str:
        if reference_set.is_adopted:
            return f"{reference_set} (adopted, from {reference_set.first_year})"
        return f"{reference_set} (not adopted)"


class RulesForm(forms.Form):
    reference_set = SetField(
        ReferenceSet.objects.all(),
        empty_label=None,
        help_text="Any set can be tried, but only an adopted one can be published.",
    )
    confidence = PercentField(
        label="Confidence level, in per cent",
        initial=DEFAULT_RULES.confidence,
        min_value=50,
        max_value=Decimal("99.99"),
        help_text="Of step 4, which asks whether accidents have risen by more than chance.",
    )


class OpeningForm(RulesForm):
    year = forms.IntegerField(
        label="Year of the assessment",
        min_value=FIRST_ASSESSMENT,
        max_value=9999,
        help_text="The year in which the report is due. Its latest figures are two years older.",
    )
    field_order = ["year"]

    def __init__(self, **kwargs: Any) -> None:
        year = year_now_due()
        initial = {"year": year, "reference_set": ReferenceSet.objects.in_force(year)}
        if Cycle.objects.filter(year=year).exists():
            del initial["year"]
        super().__init__(initial=initial, **kwargs)


class SettingsForm(RulesForm):
    covered = forms.ModelMultipleChoiceField(
        MemberState.objects.filter(has_railway=True),
        label="States covered",
        widget=forms.CheckboxSelectMultiple({"class": "many"}),
        help_text="These get verdicts. The Union’s figures take every member, covered or not.",
        error_messages={"required": "Tick at least one state."},
    )

    def __init__(self, cycle: Cycle, **kwargs: Any) -> None:
        initial = {
            "reference_set": cycle.reference_set_id,
            "confidence": cycle.confidence,
            "covered": cycle.covered.all(),
        }
        super().__init__(initial=initial, **kwargs)
