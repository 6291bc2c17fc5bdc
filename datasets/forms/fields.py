"""Fields for numbers as people type them, and for files within the limit."""

from decimal import Decimal
from typing import Any, NamedTuple

from django import forms
from django.core.files.uploadedfile import UploadedFile

from datasets import formatting
from datasets.definitions import PERSONS
from datasets.figures import Category
from datasets.readers import MAX_BYTES
from datasets.readers.limits import MEGABYTE

LIMIT = f"{MAX_BYTES // MEGABYTE} MB"


class NumberField(forms.CharField):
    """Blank is missing, and comes out as None."""

    def __init__(self, *, whole: bool, required: bool = False, **kwargs: Any) -> None:
        attrs = {"inputmode": "numeric" if whole else "decimal", "autocomplete": "off"}
        super().__init__(widget=forms.TextInput(attrs), required=required, **kwargs)
        self.whole = whole

    def prepare_value(self, value: Any) -> Any:
        return formatting.number(value) if isinstance(value, Decimal | int) else value

    def to_python(self, value: Any) -> Any:
        text = super().to_python(value)
        return Decimal(text) if text else None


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
