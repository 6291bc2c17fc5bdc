from typing import Any

from django import forms

from accounts.forms import TextField
from assessments.forms.fields import AttachmentField

LONGEST = 50_000


class FilingForm(forms.Form):
    causes = TextField(
        label="Report on the likely causes",
        rows=8,
        max_length=LONGEST,
        help_text="The report itself, or a summary of the attached one.",
    )
    plan = TextField(
        label="Safety enhancement plan",
        required=False,
        max_length=LONGEST,
        help_text="Fill in either this or the next field.",
    )
    no_plan = TextField(label="Or the reason why no plan is appropriate", required=False)
    attachment = AttachmentField()

    def __init__(self, needs_plan: bool, **kwargs: Any) -> None:
        super().__init__(**kwargs)
        if not needs_plan:
            del self.fields["plan"], self.fields["no_plan"]


class QuestionForm(forms.Form):
    text = TextField(label="What should the Agency give its opinion on?")


class OpinionForm(forms.Form):
    text = TextField(label="Technical opinion", rows=8, max_length=LONGEST)
    attachment = AttachmentField()
