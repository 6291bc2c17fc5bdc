from argparse import ArgumentParser
from typing import Any

from django.core.management import BaseCommand, CommandError

from accounts.actions.people import reset_two_step
from accounts.database import bring_up_to_date
from accounts.models import User
from accounts.permissions import Refused


class Command(BaseCommand):
    help = "Turn off someone’s two-step sign-in, for when no administrator can sign in to do it."
    requires_system_checks = ()

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("email", metavar="EMAIL")

    def handle(self, *args: Any, email: str, **options: Any) -> None:
        bring_up_to_date()
        if not (user := User.objects.people().filter(email=email.strip().lower()).first()):
            raise CommandError(f"There is no account for {email}.")
        try:
            reset_two_step(actor=User.objects.operator(), user=user)
        except Refused as refusal:
            raise CommandError(refusal) from refusal
        self.stdout.write(f"{user.email} can sign in with a password, and set up two steps anew.")
