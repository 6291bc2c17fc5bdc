"""What the pages of accounts, allauth's among them, ask about this installation."""

from django import template

from accounts import mail
from accounts.models import User
from accounts.sign_in import two_step

register = template.Library()

register.simple_tag(mail.goes_to_log, name="mail_goes_to_log")
register.filter("needs_two_steps", two_step.is_required)


@register.filter
def manages(user: User, role: str) -> bool:
    return user.manages(role)
