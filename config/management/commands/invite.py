from argparse import ArgumentParser
from typing import Any

from django.core.management import BaseCommand, CommandError
from django.db import transaction
from django.utils import formats, timezone

from accounts import mail
from accounts.actions import invitations, posts
from accounts.database import bring_up_to_date
from accounts.models import Invitation, User
from accounts.permissions import Refused
from accounts.roles import Role


class Command(BaseCommand):
    help = "Invite a user, and print the link. It replaces any open invitation for that address."
    requires_system_checks = ()

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("email", metavar="EMAIL")
        parser.add_argument("--role", required=True, type=str.lower, choices=Role.values)
        parser.add_argument(
            "--state", default="", type=str.upper, metavar="CODE", help="an NSA reporter’s state"
        )

    def handle(self, *args: Any, email: str, role: str, state: str, **options: Any) -> None:
        bring_up_to_date()
        try:
            invitation, link = _invite(email.strip().lower(), role, state)
        except Refused as refusal:
            raise CommandError(refusal) from refusal
        until = formats.date_format(timezone.localtime(invitation.expires_at), "DATETIME_FORMAT")
        note = "Pass it on yourself" if mail.goes_to_log() else "It is mailed to them too"
        self.stderr.write(
            f"Invited {invitation.email} as {posts.describe(role, state)}. "
            f"The link works once, until {until}, while railcst is running. {note}.",
            style_func=str,
        )
        self.stdout.write(link)


@transaction.atomic
def _invite(email: str, role: str, state: str) -> invitations.Invited:
    operator = User.objects.operator()
    for earlier in Invitation.objects.filter(email=email, status=Invitation.Status.OPEN):
        invitations.revoke(actor=operator, invitation=earlier)
    return invitations.invite(actor=operator, email=email, role=role, state=state)
