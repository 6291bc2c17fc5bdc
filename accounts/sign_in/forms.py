"""allauth's forms, in our words."""

from typing import Any

from allauth.account import forms as account
from allauth.mfa.base import forms as two_step
from allauth.mfa.totp import forms as totp
from django import forms

PASSWORD_HELP = "At least 12 characters. A few unrelated words make a good one."

LABELS = {
    "code": "Code",
    "email": "E-mail address",
    "login": "E-mail address",
    "oldpassword": "Current password",
    "password1": "New password",
    "password2": "New password again",
}


class Worded(forms.Form):
    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        for name, field in self.fields.items():
            field.label = LABELS.get(name, field.label)
            field.help_text = PASSWORD_HELP if name == "password1" else ""
            field.widget.attrs.pop("placeholder", None)


class SignIn(Worded, account.LoginForm):  # type: ignore[misc]
    pass


class ConfirmPassword(Worded, account.ReauthenticateForm):  # type: ignore[misc]
    pass


class ChangePassword(Worded, account.ChangePasswordForm):  # type: ignore[misc]
    pass


class AskForReset(Worded, account.ResetPasswordForm):  # type: ignore[misc]
    pass


class ResetPassword(Worded, account.ResetPasswordKeyForm):  # type: ignore[misc]
    pass


class Unspaced(Worded):
    """Authenticator apps show a code as 123 456, and people type what they see."""

    def clean_code(self) -> Any:
        self.cleaned_data["code"] = "".join(self.cleaned_data["code"].split())
        if not self.cleaned_data["code"].isascii():
            raise forms.ValidationError("A code has only the digits 0 to 9.")
        return super().clean_code()  # type: ignore[misc]


class GiveCode(Unspaced, two_step.AuthenticateForm):  # type: ignore[misc]
    pass


class ConfirmCode(Unspaced, two_step.ReauthenticateForm):  # type: ignore[misc]
    pass


class FirstCode(Unspaced, totp.ActivateTOTPForm):  # type: ignore[misc]
    pass
