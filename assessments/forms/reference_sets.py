"""Calculating, naming and adopting a reference set."""

from decimal import Decimal
from typing import Any

from django import forms
from django.utils import timezone

from assessments.method.periods import FIRST_ASSESSMENT
from assessments.models import ReferenceSet
from datasets.findings import quoted
from datasets.formatting import number, plain
from datasets.readers import DecimalSign
from datasets.readers.cells.numbers import spelling

EARLIEST_YEAR, LATEST_YEAR = 1900, 2199
LARGEST_RISK = 10**9
"""One death for every kilometre."""


class YearField(forms.IntegerField):
    widget = forms.TextInput({"inputmode": "numeric"})

    def __init__(self, first: int = EARLIEST_YEAR, **kwargs: Any) -> None:
        message = f"Give a year from {first} to {LATEST_YEAR}."
        errors = dict.fromkeys(("required", "invalid", "min_value", "max_value"), message)
        super().__init__(min_value=first, max_value=LATEST_YEAR, error_messages=errors, **kwargs)


class RiskField(forms.Field):
    """Per billion, with either decimal sign. A lone point is decimal, as on every page."""

    widget = forms.TextInput({"inputmode": "decimal", "autocomplete": "off"})

    def prepare_value(self, value: object) -> object:
        return plain(value) if isinstance(value, Decimal) else value

    def to_python(self, value: object) -> Decimal | None:
        if not (text := str(value or "").strip()):
            return None
        found = spelling(text)
        if found is None or found.scale or found.flags or "e-" in text.lower():
            raise forms.ValidationError("Type the number alone, per billion, such as 37.3.")
        readings = sorted(set(found.values.values()))
        if len(readings) > 1 and "," in text:
            either = " or ".join(plain(reading) for reading in readings)
            raise forms.ValidationError(f"{quoted(text)} could be {either}. Type one of those.")
        risk = found.values.get(DecimalSign.POINT, readings[0])
        if not 0 <= risk < LARGEST_RISK:
            raise forms.ValidationError(f"Give 0 or more, and less than {number(LARGEST_RISK)}.")
        return abs(risk)


class NameField(forms.CharField):
    def __init__(self, **kwargs: Any) -> None:
        errors = {"required": "Give the set a name."}
        super().__init__(label="Name", max_length=200, error_messages=errors, **kwargs)


class NameForm(forms.Form):
    title = NameField(help_text="Reports cite the set by this name.")


class CalculationForm(forms.Form):
    year = YearField(
        label="Year of calculation",
        initial=lambda: timezone.localdate().year,
        help_text="The set rests on the six years that end two years earlier: 2010–2015 for 2017. "
        "Before 2011 it rests on four.",
    )
    title = NameField(required=False, help_text="Otherwise it is named after the year.")


class AdoptionForm(forms.Form):
    legal_act = forms.CharField(
        max_length=200,
        help_text="Such as “Commission Decision 2012/226/EU”.",
        error_messages={"required": "Name the act by which the Commission adopted the set."},
    )
    first_year = YearField(
        FIRST_ASSESSMENT,
        label="First assessment year",
        help_text="The year of the first assessment that uses the set, not that of its figures.",
    )
    acknowledged = forms.BooleanField(
        label="The act adopts the set as it stands, with the points above",
        error_messages={"required": "Confirm this, or go back and complete the set."},
    )
    seen = forms.CharField(widget=forms.HiddenInput, required=False)

    def __init__(self, reference_set: ReferenceSet, has_concerns: bool, **kwargs: Any) -> None:
        super().__init__(initial={"seen": reference_set.fingerprint}, **kwargs)
        if not has_concerns:
            del self.fields["acknowledged"]

    def clean(self) -> dict[str, Any]:
        return {name: value for name, value in self.cleaned_data.items() if name != "acknowledged"}
