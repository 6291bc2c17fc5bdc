"""Fields for numbers as people type them, and for files within the limit."""

import re
from decimal import Decimal
from typing import Any, NamedTuple

from django import forms
from django.core.files.uploadedfile import UploadedFile

from datasets import formatting
from datasets.definitions import PERSONS
from datasets.figures import Category
from datasets.readers import MAX_BYTES
from datasets.readers.cells.numbers import says_nothing, spelling
from datasets.readers.layouts.figures import scaled
from datasets.readers.limits import MEGABYTE

LIMIT = f"{MAX_BYTES // MEGABYTE} MB"
TOO_LARGE = 10**15


class NumberField(forms.CharField):
    """Blank is missing, and comes out as None."""

    def __init__(self, *, whole: bool, required: bool = False, **kwargs: Any) -> None:
        attrs = {"inputmode": "numeric" if whole else "decimal", "autocomplete": "off"}
        super().__init__(widget=forms.TextInput(attrs), required=required, **kwargs)
        self.whole = whole

    def prepare_value(self, value: Any) -> Any:
        return _unmistakable(value) if isinstance(value, Decimal | int) else value

    def to_python(self, value: Any) -> Any:
        text = super().to_python(value)
        if not text or says_nothing(text):
            return None
        meanings = _meanings(text)
        if min(meanings) < 0:
            raise forms.ValidationError("This cannot be negative.")
        if self.whole and not (meanings := [each for each in meanings if each == int(each)]):
            raise forms.ValidationError("Enter a whole number.")
        if len(meanings) > 1:
            small, large = map(_unmistakable, meanings)
            raise forms.ValidationError(f"This can be read in two ways. Type {small} or {large}.")
        return meanings[0]


def _meanings(text: str) -> list[Decimal]:
    """Two, in rising order, where a dot or comma could be either kind of separator."""
    found = spelling(text)
    if found is None or found.flags:
        raise forms.ValidationError("Enter the number alone, such as 12 or 1 234.5.")
    meanings = sorted({scaled(value, found.scale or 0) for value in found.values.values()})
    if meanings[-1] >= TOO_LARGE:
        raise forms.ValidationError("This is far too large. Check its digits.")
    return meanings


def _unmistakable(value: Decimal | int) -> str:
    """1.2340, since 1.234 would be a thousand to half of Europe."""
    text = formatting.number(value).replace(formatting.THOUSANDS, " ")
    return f"{text}0" if re.fullmatch(r"\d{1,3}\.\d{3}", text) else text


class _ManyFiles(forms.FileInput):
    allow_multiple_selected = True


class FilesField(forms.FileField):
    """Comes out as the name and content of each file."""

    widget = _ManyFiles
    default_error_messages = {
        "required": "Choose a file.",
        "empty": "The file is empty. Save it again, and send it once more.",
    }

    def clean(self, data: Any, initial: Any = None) -> list[tuple[str, bytes]]:
        files: list[UploadedFile] = [super(FilesField, self).clean(f) for f in data or [None]]
        files = [file for file in files if file]
        if sum(file.size or 0 for file in files) > MAX_BYTES:
            raise forms.ValidationError(
                f"That is more than the limit of {LIMIT}. Remove what is not needed, or split it."
            )
        return [(file.name or "file", file.read()) for file in files]


class CasualtyRow(NamedTuple):
    label: str
    definition: str
    fields: list[forms.BoundField]


def casualty_rows(form: forms.Form) -> list[CasualtyRow]:
    """For a form that has a field for each category's killed and seriously injured."""
    return [
        CasualtyRow(
            "Total" if category is Category.SOCIETY else category.label,
            PERSONS[category],
            [form[category.killed], form[category.seriously_injured]],
        )
        for category in Category
    ]
