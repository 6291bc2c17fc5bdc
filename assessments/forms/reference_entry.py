"""A table of reference values, pasted or uploaded."""

import base64
from collections import Counter
from typing import Any

from django import forms

from accounts.forms import TextField
from assessments.forms.reference_sets import NameField, YearField
from assessments.models import ReferenceSet
from datasets.figures import Indicator
from datasets.models.member_state import known_states
from datasets.readers import DecimalSign, Kind, Options, Reading, read
from datasets.readers.limits import MEGABYTE
from datasets.states import UNION

LARGEST_FILE = MEGABYTE
"""It travels with the form from the preview to the confirmation, so that nothing is stored."""

LONGEST_TEXT = 100_000
PASTED = "Pasted text"
_AS_IT_SAYS = ("", "As the table shows")
_TOO_LARGE = "A file can have at most 1 MB. Keep only the sheet with the values."


class EntryForm(forms.Form):
    title = NameField(help_text="Such as “Second set of common safety targets”.")
    text = TextField(
        label="Paste a table",
        rows=10,
        max_length=LONGEST_TEXT,
        required=False,
        strip=False,
        help_text="Copy it from the Official Journal with its heading, which gives the indicators "
        "and the unit. Lines such as “Belgium (BE) 37,30 0,318” and “n/a” are understood.",
    )
    file = forms.FileField(
        label="Or choose a file",
        required=False,
        help_text="CSV or a spreadsheet of at most 1 MB, with the columns state, indicator, "
        "per_billion, base_from and base_to. The state EU holds the CSTs.",
    )
    base_from = YearField(label="First base year", required=False)
    base_to = YearField(label="Last base year", required=False)
    indicators = forms.TypedMultipleChoiceField(
        label="Indicators in the columns, if the heading is missing",
        choices=[(each.value, f"{each} {each.label}") for each in Indicator],
        coerce=Indicator,
        required=False,
        widget=forms.CheckboxSelectMultiple,
    )
    scale = forms.TypedChoiceField(
        label="Unit, if the heading gives none",
        choices=[_AS_IT_SAYS, (-9, "×10⁻⁹, as NRVs are printed"), (-6, "×10⁻⁶, as CSTs are")],
        coerce=int,
        empty_value=None,
        required=False,
    )
    decimal = forms.TypedChoiceField(
        label="Decimal sign",
        choices=[_AS_IT_SAYS, *DecimalSign.choices()],
        coerce=DecimalSign,
        empty_value=None,
        required=False,
    )
    replace_all = forms.BooleanField(
        label="Remove all the other values of the draft", required=False
    )

    def __init__(self, draft: ReferenceSet | None, **kwargs: Any) -> None:
        spans = Counter((v.base_from, v.base_to) for v in (draft.values() if draft else ()))
        first, last = max(spans, key=spans.__getitem__, default=(None, None))
        super().__init__(initial={"base_from": first, "base_to": last}, **kwargs)
        del self.fields["title" if draft else "replace_all"]
        self.file_name, self.content = "", b""

    @property
    def kept(self) -> str:
        return base64.b64encode(self.content).decode()

    @property
    def base_years(self) -> list[forms.BoundField]:
        return [self["base_from"], self["base_to"]]

    @property
    def has_hints(self) -> bool:
        return any(self.data.get(name) for name in ("indicators", "scale", "decimal"))

    def clean_file(self) -> None:
        """A newly chosen file, or else the one that came back with the preview."""
        if file := self.cleaned_data["file"]:
            name, content = file.name, file.read(LARGEST_FILE + 1)
        else:
            name, content = self.data.get("kept_name", ""), _decoded(self.data.get("kept", ""))
        if len(content) > LARGEST_FILE:
            raise forms.ValidationError(_TOO_LARGE)
        self.file_name, self.content = name[:200], content

    def clean(self) -> None:
        has_text = bool(self.cleaned_data.get("text", "").strip())
        if has_text == bool(self.content) and not {"text", "file"} & set(self.errors):
            either = "Paste a table or choose a file"
            self.add_error("text", f"{either}, but not both." if has_text else f"{either}.")
        if {"base_from", "base_to"} & set(self.errors):
            return
        first, last = self.cleaned_data["base_from"], self.cleaned_data["base_to"]
        if bool(first) != bool(last):
            self.add_error("base_to" if first else "base_from", "Give both years, or neither.")
        elif first and last < first:
            self.add_error("base_to", "The last base year cannot be before the first.")

    def reading(self) -> Reading:
        from assessments.reports.workbook.reference.values import UNION_NAME

        told = self.cleaned_data
        options = Options(
            expect=Kind.REFERENCE,
            states=tuple(known_states()),
            state_map={UNION_NAME: UNION},
            encoding=None if self.content else "utf-8",
            base_years=told["base_from"] and (told["base_from"], told["base_to"]),
            indicators=tuple(sorted(set(told["indicators"]))),
            scale=told["scale"],
            decimal=told["decimal"],
        )
        if self.content:
            return read(self.content, self.file_name, options)
        return read(told["text"].encode(), PASTED, options)


def _decoded(kept: str) -> bytes:
    try:
        return base64.b64decode(kept, validate=True)
    except ValueError:
        raise forms.ValidationError("The file did not arrive whole. Choose it again.") from None
