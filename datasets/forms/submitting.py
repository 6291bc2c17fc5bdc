"""What a preview asks before figures are stored."""

from typing import Any

from django import forms

from accounts.forms import TextField
from datasets.findings import Finding
from datasets.review import Review

FEW_WARNINGS = 3


class SubmitForm(forms.Form):
    """A comment on each warning, and the reason for a correction."""

    stamp = forms.CharField(widget=forms.HiddenInput, required=False)

    def __init__(self, review: Review, **kwargs: Any) -> None:
        super().__init__(**kwargs)
        self.warnings = review.warnings if review.changes else {}
        earlier = _earlier_comments(review)
        for key, warning in self.warnings.items():
            self.fields[key] = TextField(
                rows=2, required=False, initial=earlier.get(warning.message)
            )
        if len(self.warnings) > FEW_WARNINGS:
            label = "One comment for all the warnings that you have not answered above"
            self.fields["rest"] = TextField(rows=2, required=False, label=label)
        if review.is_correction:
            self.fields["reason"] = TextField(
                rows=3,
                label="Reason for the correction",
                help_text="The earlier version is kept, and the reason stands beside the new one.",
                error_messages={"required": "Say why the figures change."},
            )

    def clean(self) -> None:
        for key, comment in self.comments().items():
            if not comment and key not in self.errors:
                self.add_error(key, "Say why the figure is right, or go back and change it.")

    def comments(self) -> dict[str, str]:
        typed = self.cleaned_data
        return {key: typed.get(key) or typed.get("rest", "") for key in self.warnings}

    def answers(self) -> dict[str, Any]:
        return {"reason": self.cleaned_data.get("reason", ""), "comments": self.comments()}

    def warning_rows(self) -> list[tuple[Finding, forms.BoundField]]:
        return [(warning, self[key]) for key, warning in self.warnings.items()]


class LoadForm(forms.Form):
    stamp = forms.CharField(widget=forms.HiddenInput, required=False)
    reason = TextField(
        rows=3,
        label="Reason for loading",
        help_text="Say where the figures come from. It is kept with every new version, and as "
        "your comment on each warning. Each NSA can read it.",
        error_messages={"required": "Say where the figures come from."},
    )

    def answers(self) -> dict[str, Any]:
        return {"reason": self.cleaned_data["reason"]}


class ReturnForm(forms.Form):
    reason = TextField(
        label="What should the NSA correct or explain?",
        help_text="The NSA gets this by mail.",
        error_messages={"required": "Say what the NSA should do."},
    )


def _earlier_comments(review: Review) -> dict[str, str]:
    """A correction need not explain the same thing again. An officer's load explained nothing."""
    reports = (change.base.report for change in review.changes if change.base)
    submitted = (
        each for each in reports if each.decided_at or each.status == each.Status.SUBMITTED
    )
    return {each["warning"]: each["comment"] for report in submitted for each in report.comments}
