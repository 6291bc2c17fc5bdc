from decimal import Decimal
from typing import Any

from django import forms

from assessments.forms.cycles import SetField
from assessments.forms.fields import PercentField
from assessments.method.inputs import DEFAULT_RULES
from assessments.models import ReferenceSet
from datasets.formatting import percent


class OptionalPercentField(PercentField):
    def __init__(self, **kwargs: Any) -> None:
        super().__init__(required=False, **kwargs)

    def clean(self, value: object) -> Any:
        return super().clean(value) if str(value or "").replace("%", "").strip() else None


class ScenarioForm(forms.Form):
    reference_set = SetField(
        ReferenceSet.objects.all(), required=False, empty_label="Keep each year’s own set"
    )
    confidence = OptionalPercentField(
        label="Confidence level, in per cent",
        min_value=50,
        max_value=Decimal("99.99"),
        help_text=f"Of step 4, usually {percent(DEFAULT_RULES.confidence)}. The higher it is, the "
        "more accidents it takes to count as a rise.",
    )
    tolerance = OptionalPercentField(
        label="Range of tolerance, in per cent",
        min_value=0,
        max_value=1000,
        help_text="How far the average may lie above the limit in step 2. The Decision fixes it at "
        f"{percent(DEFAULT_RULES.tolerance)}.",
    )
