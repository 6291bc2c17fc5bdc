from typing import Any

from django import forms

from accounts.forms import TextField
from assessments.forms.fields import DueDateField
from assessments.forms.requests import DueDateForm
from assessments.models import Cycle


class SharingForm(DueDateForm):
    due_on = DueDateField(label="Comments due on")
    note = TextField(label="Note to the NSAs", required=False, rows=3)


class CommentForm(forms.Form):
    text = TextField(label="Your message", error_messages={"required": "Write your message."})


class CommentaryForm(forms.Form):
    commentary = TextField(
        required=False,
        rows=12,
        max_length=50_000,
        help_text="Plain text, printed after the report’s summary. It is published with it.",
    )
    with_strength = forms.BooleanField(
        label="Add the advisory annex on the strength of the verdicts", required=False
    )
    seen = forms.CharField(widget=forms.HiddenInput, required=False)

    def __init__(self, cycle: Cycle, **kwargs: Any) -> None:
        words = {"commentary": cycle.commentary, "with_strength": cycle.with_strength}
        super().__init__(initial={**words, "seen": cycle.commentary}, **kwargs)
        self.stored = cycle.commentary

    def clean(self) -> None:
        """A writer who is told of a colleague's text has then seen it."""
        self.data = self.data.copy()  # type: ignore[attr-defined]
        self.data["seen"] = self.stored


class ProposalForm(forms.Form):
    reason = TextField(
        label="Reason for the correction",
        help_text="It is published with the new version.",
        error_messages={"required": "Say why the published version must be corrected."},
    )

    def __init__(self, is_correction: bool, **kwargs: Any) -> None:
        super().__init__(**kwargs)
        if not is_correction:
            del self.fields["reason"]


class ApprovalForm(forms.Form):
    acknowledged = forms.BooleanField(
        label="I have seen what could not be assessed, and why",
        error_messages={"required": "Tick this box to approve the draft."},
    )

    def __init__(self, has_gaps: bool, **kwargs: Any) -> None:
        super().__init__(**kwargs)
        if not has_gaps:
            del self.fields["acknowledged"]
