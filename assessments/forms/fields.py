"""Fields that several of a cycle's forms share."""

from datetime import date, timedelta
from decimal import Decimal
from typing import Any

from django import forms
from django.utils import timezone

from accounts.forms import DateInput
from assessments.actions.attachments import Attachment
from assessments.models import Cycle
from datasets.formatting import plain
from datasets.forms.fields import LIMIT
from datasets.readers import MAX_BYTES

USUAL_TIME = timedelta(days=21)
LEAST_TIME = timedelta(days=3)
TIME_TO_PUBLISH = timedelta(days=7)


class DueDateField(forms.DateField):
    widget = DateInput
    default_error_messages = {"invalid": "Give a date, such as 2027-02-28."}

    def validate(self, value: date | None) -> None:
        super().validate(value)
        if value and value < timezone.localdate():
            raise forms.ValidationError("This date has passed. Choose today or later.")


def usual_due_date(cycle: Cycle) -> date:
    """Three weeks, or less where that would leave no time to publish by 31 March."""
    today = timezone.localdate()
    if today > cycle.deadline:
        return today + USUAL_TIME
    return max(min(today + USUAL_TIME, cycle.deadline - TIME_TO_PUBLISH), today + LEAST_TIME)


class PercentField(forms.DecimalField):
    """Typed in per cent, with either decimal sign, and cleaned to a share."""

    widget = forms.TextInput({"inputmode": "decimal"})

    def __init__(self, **kwargs: Any) -> None:
        super().__init__(decimal_places=2, **kwargs)

    def prepare_value(self, value: object) -> object:
        return plain(value * 100) if isinstance(value, Decimal) else value

    def clean(self, value: object) -> Decimal:
        percent: Decimal = super().clean(str(value or "").replace(",", ".").strip().rstrip("%"))
        return percent / 100


class AttachmentField(forms.FileField):
    def __init__(self, **kwargs: Any) -> None:
        super().__init__(required=False, **kwargs)

    def clean(self, data: Any, initial: Any = None) -> Attachment | None:
        if not (file := super().clean(data, initial)):
            return None
        if file.size > MAX_BYTES:
            raise forms.ValidationError(f"A file can have at most {LIMIT}.")
        return Attachment(file.name, file.read())
