"""The forms by which accounts are made and changed."""

from typing import Any

from django import forms
from django.contrib.auth.password_validation import validate_password
from django.core.exceptions import ValidationError

from accounts import states
from accounts.actions.tokens import USUAL_DAYS
from accounts.models import Invitation, User
from accounts.roles import Role
from accounts.sign_in.forms import PASSWORD_HELP

DUTIES = {
    Role.NSA: "reports one state’s figures and answers the Agency’s requests",
    Role.OFFICER: "accepts figures, runs the assessment and invites NSA reporters",
    Role.APPROVER: "approves and publishes what an officer has drafted",
    Role.COMMISSION: "reads published results and the states’ follow-up",
    Role.ADMINISTRATOR: "looks after all accounts",
}


class PostForm(forms.Form):
    """Offers only the roles that the actor may give."""

    role = forms.ChoiceField(
        widget=forms.RadioSelect, error_messages={"required": "Choose a role."}
    )
    state = forms.ChoiceField(
        choices=lambda: [("", "Choose a state"), *states.choices()],
        required=False,
        help_text="An NSA reporter needs one, and sees no other state’s unpublished data.",
    )

    def __init__(self, actor: User, **kwargs: Any) -> None:
        super().__init__(**kwargs)
        roles = [(r.value, f"{r.label}: {duty}") for r, duty in DUTIES.items() if actor.manages(r)]
        self.fields["role"].choices = roles  # type: ignore[attr-defined]
        if len(roles) == 1:
            self.initial.setdefault("role", roles[0][0])
            self.fields["state"].required = True
            self.fields["state"].error_messages["required"] = "Choose the state they report for."

    def clean_state(self) -> str:
        if self.cleaned_data.get("role") != Role.NSA:
            return ""
        if not (state := str(self.cleaned_data["state"])):
            raise ValidationError("Choose the state they report for.")
        return state


class InvitationForm(PostForm):
    email = forms.EmailField(label="E-mail address", max_length=254)
    name = forms.CharField(max_length=150, required=False)

    field_order = ["email", "name", "role", "state"]


class NameForm(forms.Form):
    name = forms.CharField(
        label="Your name",
        max_length=150,
        help_text="Colleagues see it beside what you do.",
        widget=forms.TextInput({"autocomplete": "name"}),
    )


def _new_password(**options: Any) -> forms.CharField:
    widget = forms.PasswordInput({"autocomplete": "new-password"})
    return forms.CharField(strip=False, widget=widget, **options)


class JoinForm(NameForm):
    email = forms.EmailField(
        label="E-mail address",
        max_length=254,
        help_text="You sign in with it.",
        widget=forms.EmailInput({"autocomplete": "username"}),
    )
    password = _new_password(help_text=PASSWORD_HELP)
    again = _new_password(label="Password again")

    field_order = ["email", "name", "password", "again"]

    def __init__(self, invitation: Invitation, **kwargs: Any) -> None:
        super().__init__(initial={"email": invitation.email, "name": invitation.name}, **kwargs)
        if not invitation.is_set_up:
            self.fields["email"].disabled = True
            self.fields["email"].help_text = "You sign in with it. It cannot be changed."

    def clean_password(self) -> str:
        given = self.cleaned_data
        user = User(email=given.get("email", ""), name=given.get("name", ""))
        validate_password(given["password"], user)
        return str(given["password"])

    def clean(self) -> None:
        again = self.cleaned_data.pop("again", None)
        if again and again != self.cleaned_data.get("password", again):
            self.add_error("again", "The two passwords differ. Type the same one twice.")


class TokenForm(forms.Form):
    name = forms.CharField(max_length=100, help_text="What it is for, so that you know it later.")
    days = forms.TypedChoiceField(
        label="Valid for",
        coerce=int,
        choices=[
            (7, "7 days"),
            (30, "30 days"),
            (USUAL_DAYS, f"{USUAL_DAYS} days"),
            (365, "A year"),
        ],
        initial=USUAL_DAYS,
    )
