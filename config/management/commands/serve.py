from urllib.parse import urlsplit

from accounts.actions.invitations import open_set_up
from accounts.models import User
from accounts.roles import Role
from config.serving import ServingCommand


class Command(ServingCommand):
    help = "Serve this installation on 127.0.0.1."

    def prepare(self) -> str:
        if User.objects.in_role(Role.ADMINISTRATOR).exists():
            return "/"
        link = open_set_up(actor=User.objects.operator()).link
        self.stdout.write(
            "This installation has no administrator yet. Open this link to become the first:\n\n"
            f"    {link}\n\n"
            "It works once, and each start makes a new one. Keep it to yourself.\n\n"
        )
        return urlsplit(link).path
