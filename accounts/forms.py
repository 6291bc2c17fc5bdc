"""What all forms share: their look, and how they call an action."""

from collections.abc import Callable
from typing import Any, TypeVar

from django import forms
from django.forms.renderers import TemplatesSetting
from django.http import HttpRequest

from accounts.permissions import Refused

T = TypeVar("T")


class Renderer(TemplatesSetting):
    form_template_name = "forms/form.html"
    field_template_name = "forms/field.html"


class DateInput(forms.DateInput):
    input_type = "date"


class TextField(forms.CharField):
    """A few sentences or paragraphs."""

    def __init__(self, *, rows: int = 4, max_length: int = 5000, **kwargs: Any) -> None:
        super().__init__(widget=forms.Textarea({"rows": rows}), max_length=max_length, **kwargs)


class ReasonForm(forms.Form):
    reason = TextField(error_messages={"required": "Give the reason. It is kept on record."})


def posted(request: HttpRequest) -> dict[str, Any]:
    """Binds a form to a POST and leaves it unbound otherwise: `ReasonForm(**posted(request))`."""
    return {"data": request.POST, "files": request.FILES} if request.method == "POST" else {}


def attempt(form: forms.BaseForm, action: Callable[..., T], **arguments: Any) -> T | None:
    """Calls the action with a valid form's fields. A refusal becomes an error of the form."""
    if not form.is_valid():
        return None
    try:
        return action(**arguments, **form.cleaned_data)
    except Refused as refusal:
        form.add_error(None, str(refusal))
        return None


def restamp(form: forms.BaseForm, name: str, stamp: object) -> None:
    """Renews a bound form's hidden record of what its sender saw, once the page shows them more."""
    data = form.data.copy()  # type: ignore[attr-defined]
    data[form.add_prefix(name)] = str(stamp)
    form.data = data
