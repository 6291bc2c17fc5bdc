"""One accident, new or corrected. `{{ form }}` renders it whole, and `form.save()` records it."""

from typing import Any

from django import forms
from django.utils import timezone

from accounts.forms import DateInput, TextField
from accounts.models import User
from accounts.permissions import Refused
from datasets.actions.accidents import correct_accident, record_accident
from datasets.figures import GROUPS, Accident, AccidentType, Casualties, Category
from datasets.forms.fields import LIMIT, CasualtyRow, FilesField, NumberField, casualty_rows
from datasets.models import MemberState, WorstAccident
from datasets.review import Rejected

EARLIEST = 1990


class AccidentForm(forms.Form):
    template_name = "datasets/accident_fields.html"

    state = forms.ModelChoiceField(
        MemberState.objects.all(),
        empty_label="Choose",
        error_messages={"required": "Choose the state."},
    )
    day = forms.DateField(label="Date", widget=DateInput(format="%Y-%m-%d"), required=False)
    year = forms.IntegerField(
        label="Year, if the date is not known", min_value=EARLIEST, required=False
    )
    place = forms.CharField(max_length=200, required=False)
    type = forms.ChoiceField(choices=[("", "Not known"), *AccidentType.choices()], required=False)
    description = TextField(
        required=False,
        help_text="What happened, without names. It is never published.",
    )
    attachments = FilesField(
        required=False,
        help_text=f"An investigation report, for example. Up to {LIMIT}, and never published.",
    )
    reason = TextField(rows=2, label="Reason for the correction")

    def __init__(
        self,
        user: User,
        state: str | None = None,
        record: WorstAccident | None = None,
        **kwargs: Any,
    ) -> None:
        """An officer chooses the state unless it is given. `record` is the one to correct."""
        super().__init__(**kwargs)
        self.user, self.record = user, record
        self.code = record.state_id if record else user.state or state
        if self.code:
            del self.fields["state"]
        for category in Category:
            required = category in GROUPS and (not record or category in record.casualties)
            for figure in (category.killed, category.seriously_injured):
                self.fields[figure] = NumberField(
                    whole=True,
                    label=figure.label,
                    required=required,
                    error_messages={"required": "Enter a number, or 0."},
                )
        if record:
            self.initial = _initial(record)
        else:
            del self.fields["reason"]

    def casualty_rows(self) -> list[CasualtyRow]:
        return casualty_rows(self)

    def clean(self) -> None:
        self._clean_date()
        for category in Category:
            pair = (category.killed, category.seriously_injured)
            blank = [figure for figure in pair if self.cleaned_data.get(figure, 0) is None]
            if len(blank) == 1:
                self.add_error(blank[0], "Enter a number, or 0.")
        if not (self.errors or self._casualties()):
            self.add_error(None, "Give the casualties of at least one group.")

    def accident(self) -> Accident:
        typed = self.cleaned_data
        return Accident(
            state=self.code or typed["state"].code,
            year=typed["day"].year if typed["day"] else typed["year"],
            day=typed["day"],
            casualties=self._casualties(),
            place=typed["place"],
            type=AccidentType(typed["type"]) if typed["type"] else None,
            description=typed["description"].replace("\r\n", "\n"),
        )

    def save(self) -> WorstAccident | None:
        """None if the form is not valid or the accident was refused: the form then says why."""
        if not self.is_valid():
            return None
        typed = self.cleaned_data
        common = {
            "actor": self.user,
            "accident": self.accident(),
            "attachments": typed["attachments"],
        }
        try:
            if self.record:
                return correct_accident(**common, record=self.record, reason=typed["reason"])
            return record_accident(**common)
        except Rejected as rejection:
            self.add_error(None, forms.ValidationError([f.message for f in rejection.findings]))
        except Refused as refusal:
            self.add_error(None, str(refusal))
        return None

    def _clean_date(self) -> None:
        if self.has_error("day") or self.has_error("year"):
            return
        day, year, today = self.cleaned_data["day"], self.cleaned_data["year"], timezone.localdate()
        if not (day or year):
            self.add_error("day", "Give the date or, if it is not known, the year.")
        elif day and year and day.year != year:
            self.add_error("year", f"The date is in {day.year}. Empty this, or correct the date.")
        elif day > today if day else year > today.year:
            self.add_error("day" if day else "year", "That is in the future. Check the year.")
        elif day and day.year < EARLIEST:
            self.add_error("day", f"That is before {EARLIEST}. Check the year.")

    def _casualties(self) -> dict[Category, Casualties]:
        typed = self.cleaned_data
        return {
            category: Casualties(
                int(typed[category.killed]), int(typed[category.seriously_injured])
            )
            for category in Category
            if typed[category.killed] is not None
        }


def _initial(record: WorstAccident) -> dict[str, Any]:
    initial = {name: getattr(record, name) for name in ("day", "place", "type", "description")}
    initial["year"] = None if record.day else record.year
    for category, casualties in record.plain().casualties.items():
        initial[category.killed] = casualties.killed
        initial[category.seriously_injured] = casualties.seriously_injured
    return initial
