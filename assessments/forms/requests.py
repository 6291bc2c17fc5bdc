from collections.abc import Sequence
from typing import Any

from django import forms

from accounts.forms import ReasonForm, TextField
from assessments.candidates import candidates
from assessments.explanation.phrases import casualties_text
from assessments.forms.fields import AttachmentField, DueDateField, usual_due_date
from assessments.models import AccidentRequest, Cycle
from assessments.models.accident_request import WITH_THE_NSA
from datasets.formatting import years
from datasets.models import WorstAccident

NONE = "none"


class DueDateForm(forms.Form):
    due_on = DueDateField(label="Answer due on")

    def __init__(self, cycle: Cycle, **kwargs: Any) -> None:
        super().__init__(initial={"due_on": usual_due_date(cycle)}, **kwargs)


class AskAgainForm(DueDateForm, ReasonForm):
    field_order = ["reason"]


class ClosingForm(ReasonForm):
    def __init__(self, cycle: Cycle, **kwargs: Any) -> None:
        super().__init__(**kwargs)
        unanswered = cycle.requests.filter(status__in=WITH_THE_NSA).select_related("state")
        self.fields["requests"] = forms.ModelMultipleChoiceField(
            unanswered,
            widget=forms.CheckboxSelectMultiple,
            error_messages={"required": "Tick the requests to close."},
        )
        self.order_fields(["requests"])


class WorstAccidentField(forms.ChoiceField):
    """The accidents on record in some years, the worst first, and "there was none"."""

    def __init__(self, request: AccidentRequest, asked: Sequence[int], label: str) -> None:
        found = candidates(request, asked)
        self.records = {str(each.record.pk): each.record for each in found}
        super().__init__(
            label=f"{label}, {years(asked)}",
            choices=[
                *((r.pk, f"{r}: {casualties_text(counted.casualties)}") for r, counted in found),
                (NONE, "There was none: no accident had casualties in this category"),
            ],
            initial=next(iter(self.records), None),
            widget=forms.RadioSelect,
            help_text="The accidents on record, the worst first."
            if found
            else "No such accident is on record yet. If there was one, record it first.",
            error_messages={"required": "Choose an accident, or say that there was none."},
        )

    def clean(self, value: object) -> WorstAccident | None:
        return self.records.get(super().clean(value))


class AnswerForm(forms.Form):
    comment = TextField(required=False, rows=3)
    attachment = AttachmentField()

    def __init__(self, request: AccidentRequest, by_letter: bool, **kwargs: Any) -> None:
        super().__init__(**kwargs)
        self.fields["recent"] = WorstAccidentField(
            request, request.eligible_years, "The worst accident of the recent years"
        )
        self.fields["base"] = WorstAccidentField(
            request, request.base_years, "The worst accident of the base years"
        )
        self.order_fields(["recent", "base"])
        if by_letter:
            self.fields["attachment"].label = "The NSA’s letter"
            self.fields["comment"].help_text = "If there is no letter, say how the answer came."
