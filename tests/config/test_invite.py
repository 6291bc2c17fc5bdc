from io import StringIO

import pytest
from django.core.management import CommandError, call_command

from accounts.models import Invitation
from tests.support import railcst


def invite(*arguments):
    output = StringIO()
    call_command("invite", *arguments, stdout=output, stderr=StringIO())
    return output.getvalue().strip()


def test_on_a_new_installation_it_prints_only_the_link(tmp_path):
    variables = {"RAILCST_DATA_DIR": tmp_path, "RAILCST_URL": "https://cst.example.org"}
    done = railcst("invite", "desk@example.org", "--role", "nsa", "--state", "fr", **variables)
    (link,) = done.stdout.splitlines()
    assert link.startswith("https://cst.example.org/account/join/")
    assert done.stderr.startswith("Invited desk@example.org as NSA reporter for France.")


def test_inviting_again_replaces_the_link(db, client):
    first = invite("desk@example.org", "--role", "officer")
    second = invite("Desk@example.org", "--role", "administrator")
    assert client.get(first).status_code == 404
    assert "<strong>Administrator</strong>" in client.get(second).text


@pytest.mark.parametrize(
    ("arguments", "reason"),
    [
        ("desk@example.org --role nsa", "needs a state"),
        ("desk@example.org --role nsa --state ZZ", "no state with the code"),
        ("desk@example.org --role chief", "invalid choice"),
        ("desk --role officer", "not an e-mail address"),
        ("officer@example.org --role officer", "already has an account"),
    ],
)
def test_a_mistake_is_explained_and_changes_nothing(arguments, reason, officer):
    invite("desk@example.org", "--role", "approver")
    with pytest.raises(CommandError, match=reason):
        invite(*arguments.split())
    assert Invitation.objects.get().is_open
