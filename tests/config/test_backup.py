import hashlib
import json
import shutil
import stat
import zipfile
from datetime import UTC, datetime
from decimal import Decimal
from io import StringIO

import pytest
from allauth.mfa.adapter import get_adapter
from allauth.mfa.models import Authenticator
from django.apps import apps
from django.contrib.sessions.models import Session
from django.core.management import CommandError, call_command
from django.db import DatabaseError, connection
from django.db.models import QuerySet, Value
from django.db.models.fields.json import JSONField
from django.test import Client
from django.urls import reverse

from accounts.actions.invitations import open_set_up
from accounts.actions.tokens import create_token
from accounts.models import AuditEvent, User
from assessments.models import Cycle, ReferenceSet
from config.backup import archive
from datasets.models import MemberState, StoredFile
from datasets.states import REAL_STATES
from tests.accounts.support import TOTP_SECRET, sign_in, signed_in_as, with_totp
from tests.fixtures.cast import client_of
from tests.support import ROOT, railcst

pytestmark = pytest.mark.django_db(transaction=True)


def run(*arguments):
    said = StringIO()
    call_command(*map(str, arguments), stdout=said, stderr=said)
    return said.getvalue()


def everything():
    """Through the present models, which a backup does not use."""
    models = set(apps.get_models(include_auto_created=True)) - {Session}
    return {model: list(QuerySet(model).order_by("pk").values()) for model in models}


def rewritten(path, change):
    """A sound ZIP archive, whose members `change` has been at."""
    with zipfile.ZipFile(path) as file:
        members = {name: file.read(name) for name in file.namelist()}
    manifest = json.loads(members[archive.MANIFEST])
    change(members, manifest)
    with zipfile.ZipFile(path, "w") as file:
        for name, content in {**members, archive.MANIFEST: json.dumps(manifest)}.items():
            file.writestr(name, content)


@pytest.fixture
def backup(officer, tmp_path):
    run("backup", path := tmp_path / "backup.zip")
    return path


def test_everything_comes_back_exactly(story, officer, tmp_path):
    story.publish()
    create_token(actor=with_totp(officer), name="A script")
    StoredFile.objects.store("ü ‘\\N’\n\u2028.bin", bytes(range(256)) * 9000)
    deleted = StoredFile.objects.store("deleted", b"").pk
    StoredFile.objects.filter(pk=deleted).delete()
    User.objects.update(last_login=datetime(1999, 12, 31, 23, 59, 59, 1, UTC))
    Cycle.objects.update(confidence=Decimal("0.9999"))
    documents = {"working": Value(None, JSONField()), "printed": [0.1, 10**30, "1", {"é": None}]}
    ReferenceSet.objects.create(title="Awkward", created_by=officer, **documents)
    client_of(officer)
    before = everything()
    run("backup", path := tmp_path / "backup.zip")

    StoredFile.objects.store("Stored since", b"")
    run("restore", path, "--force")

    assert everything() == before
    assert ReferenceSet.objects.filter(working__isnull=False, figures__isnull=True).count() == 1
    assert not Session.objects.exists()
    assert StoredFile.objects.store("next", b"").pk == deleted + 1
    assert "2 reproduced exactly" in run("verify")
    with pytest.raises(DatabaseError, match="cannot be changed"):
        AuditEvent.objects.update(summary="")


def test_a_new_installation_takes_a_demo_and_gains_no_real_states(nsa, client, tmp_path):
    MemberState.objects.filter(code__in=REAL_STATES).delete()
    run("backup", path := tmp_path / "backup.zip")
    User.objects.all().delete()
    MemberState.objects.all().delete()
    run("migrate")
    assert MemberState.objects.count() == len(REAL_STATES)
    open_set_up(actor=User.objects.operator())

    run("restore", path)
    assert list(MemberState.objects.values_list("code", flat=True)) == ["QM", "QN"]
    assert client.post("/demo/sign-in/", {"role": "officer"}).status_code == 404


def test_data_is_replaced_only_on_request(backup, approver):
    with pytest.raises(CommandError, match=r"not empty.*--force"):
        run("restore", backup)
    assert User.objects.count() == 2
    run("restore", backup, "--force")
    assert [user.role for user in User.objects.all()] == ["officer"]


def cut_short(path):
    path.write_bytes(path.read_bytes()[:-100])


def flip_a_bit(path):
    content = bytearray(path.read_bytes())
    content[content.index(b"accounts_user.jsonl") + 60] ^= 1
    path.write_bytes(content)


def edit_a_row(members, manifest):
    members["tables/accounts_user.jsonl"] += b"[]\n"


def double_a_row(members, manifest):
    """The checksum is right, so this is found only when the old tables have been dropped."""
    members["tables/accounts_user.jsonl"] *= 2
    [table] = (each for each in manifest["tables"] if each["name"] == "accounts_user")
    table["sha256"] = hashlib.sha256(members["tables/accounts_user.jsonl"]).hexdigest()


def inside(change):
    return lambda path: rewritten(path, change)


DAMAGE = {
    "missing": (lambda path: path.unlink(), "cannot be opened"),
    "empty": (lambda path: path.write_bytes(b""), "not a backup"),
    "another archive": (lambda path: zipfile.ZipFile(path, "w").close(), "not a backup"),
    "cut short": (cut_short, "cut short"),
    "a bit flipped": (flip_a_bit, "is damaged"),
    "a row edited": (inside(edit_a_row), "accounts_user does not match its checksum"),
    "a row twice": (inside(double_a_row), "cannot take a row of accounts_user"),
    "a member lost": (inside(lambda m, _: m.pop("tables/accounts_job.jsonl")), "is damaged"),
    "a table lost": (inside(lambda _, m: m["tables"].pop()), "tables are not those"),
    "no migrations": (inside(lambda _, m: m["migrations"].clear()), "tables are not those"),
    "later format": (inside(lambda _, m: m.update(format=2, tables=None)), "later release"),
    "later release": (inside(lambda _, m: m.update(release="99.0")), r"later release.*\(99.0\)"),
    "later tables": (inside(lambda _, m: m["migrations"].append(["accounts", "9"])), "later rel"),
}


@pytest.mark.parametrize("kind", DAMAGE)
def test_a_bad_file_loses_nothing_even_by_force(backup, approver, kind):
    damage, message = DAMAGE[kind]
    damage(backup)
    create_token(actor=approver, name="Made since")
    before = everything()
    with pytest.raises(CommandError, match=f"(?s){message}.*Nothing was changed"):
        run("restore", backup, "--force")
    assert everything() == before
    with pytest.raises(DatabaseError, match="cannot be changed"):
        AuditEvent.objects.update(summary="")


def test_the_file_is_private_and_dated(officer, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    said = run("backup")
    [file] = tmp_path.glob("*")
    assert file.match("railcst-????-??-??-??????.zip")
    assert str(file) in said
    assert stat.S_IMODE(file.stat().st_mode) == 0o600


def test_only_a_backup_is_overwritten(backup, tmp_path):
    assert "Wrote" in run("backup", "--output", backup)
    (notes := tmp_path / "notes.txt").write_text("Mine.")
    with pytest.raises(CommandError, match="is not a backup"):
        run("backup", notes)
    with pytest.raises(CommandError, match="cannot be written: No such file"):
        run("backup", tmp_path / "nowhere" / "backup.zip")
    assert notes.read_text() == "Mine."


def test_a_backup_that_fails_leaves_the_last_one(backup, monkeypatch):
    def full_disk(*arguments):
        raise OSError(28, "No space left on device")

    before = backup.read_bytes()
    monkeypatch.setattr(archive, "write_manifest", full_disk)
    with pytest.raises(CommandError, match="No space left"):
        run("backup", backup)
    assert [(file, file.read_bytes()) for file in backup.parent.iterdir()] == [(backup, before)]


def test_two_steps_under_another_key(administrator, client, settings, tmp_path):
    with_totp(administrator)
    assert "SECRET_KEY" in run("backup", path := tmp_path / "backup.zip")
    old_key, settings.SECRET_KEY = settings.SECRET_KEY, "another key"
    assert f"codes of {administrator.email} will not work" in run("restore", path, "--force")

    settings.SECRET_KEY_FALLBACKS = [old_key]
    assert get_adapter().decrypt(Authenticator.objects.get().data["secret"]) == TOTP_SECRET

    settings.SECRET_KEY_FALLBACKS = []
    assert sign_in(Client(), administrator.email).url == reverse("mfa_authenticate")
    run("reset_two_step", administrator.email.upper())
    sign_in(client, administrator.email)
    assert signed_in_as(client) == administrator
    assert AuditEvent.objects.get(action="user.two_step_reset").actor.is_operator
    with pytest.raises(CommandError, match="no account for nobody"):
        run("reset_two_step", "nobody")


LATER_MIGRATION = """
from django.db import migrations, models

def fill(apps, editor):
    apps.get_model("accounts", "User").objects.update(initial=models.functions.Left("email", 1))

class Migration(migrations.Migration):
    dependencies = [("accounts", {last!r})]
    operations = [
        migrations.AddField("user", "initial", models.CharField(max_length=1, null=True)),
        migrations.RunPython(fill),
    ]
"""


def test_a_later_release_restores_and_upgrades(backup, settings, tmp_path, monkeypatch):
    later = shutil.copytree(ROOT / "accounts" / "migrations", tmp_path / "later_migrations")
    last = max(later.glob("0*.py")).stem
    (later / "9999_later.py").write_text(LATER_MIGRATION.format(last=last))
    monkeypatch.syspath_prepend(tmp_path)
    present = settings.MIGRATION_MODULES
    settings.MIGRATION_MODULES = {**present, "accounts": later.name}
    try:
        run("backup", before_upgrade := tmp_path / "before.zip")
        run("restore", before_upgrade, "--force")
        with connection.cursor() as cursor:
            cursor.execute("SELECT initial FROM accounts_user")
            assert cursor.fetchall() == [("o",)]
        settings.MIGRATION_MODULES = present
        with pytest.raises(CommandError, match="database is from a later release"):
            run("backup", tmp_path / "after.zip")
    finally:  # Which is also how an upgrade is undone.
        settings.MIGRATION_MODULES = present
        run("restore", backup, "--force")
    assert User.objects.get().is_officer


def test_the_commands_fail_with_status_1(tmp_path):
    unused = railcst("backup", tmp_path / "backup.zip", RAILCST_DATA_DIR=tmp_path)
    wrong = railcst("restore", ROOT / "README.md", RAILCST_DATA_DIR=tmp_path)
    assert (unused.returncode, wrong.returncode) == (1, 1)
    assert "nothing to back up" in unused.stderr
    assert "not a backup of railcst" in wrong.stderr
    assert "Traceback" not in unused.stderr + wrong.stderr
