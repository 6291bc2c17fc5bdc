from typing import Any

from django import forms

from datasets.states import State


def _year(label: str, help_text: str) -> forms.IntegerField:
    return forms.IntegerField(
        label=label, help_text=help_text, min_value=1952, max_value=2200, required=False
    )


class StateForm(forms.Form):
    code = forms.RegexField(
        r"^[A-Za-z]{2,10}\Z",
        strip=True,
        help_text="As the Union writes it, such as AL. It cannot be changed later.",
        error_messages={"invalid": "Use two to ten letters, A to Z."},
    )
    name = forms.CharField(max_length=100)
    member_from = _year(
        "First year as a member",
        "The first year on whose 1 January it was a member: 2014 for a state that joined in "
        "July 2013. Leave it empty for a state that never was one.",
    )
    member_to = _year(
        "Last year as a member",
        "The last year on whose 1 January it was a member. Leave it empty if it still is.",
    )
    has_railway = forms.BooleanField(label="It has a railway", required=False, initial=True)

    def __init__(self, **kwargs: Any) -> None:
        super().__init__(**kwargs)
        if "code" in self.initial:
            del self.fields["code"]

    def clean(self) -> None:
        first, last = self.cleaned_data.get("member_from"), self.cleaned_data.get("member_to")
        if last and not self.has_error("member_from") and not (first and first <= last):
            self.add_error("member_from", "Give a first year that is not after the last.")

    def state(self) -> State:
        fields = {**self.initial, **self.cleaned_data}
        return State(**fields | {"code": fields["code"].upper()})
