import logging
from datetime import timedelta
from smtplib import SMTPException

import pytest
import time_machine
from django.core.mail.backends.locmem import EmailBackend
from django.db import transaction
from django.urls import reverse
from django.utils import timezone

from accounts import mail
from accounts.actions.outbox import give_up_mail
from accounts.models import Mail, User
from tests.accounts.support import actions, at_once
from tests.fixtures.cast import client_of

pytestmark = pytest.mark.django_db


def send(*recipients, change="Something changed", occasion=""):
    mail.send(recipients, "security_notice", {"change": change}, occasion)


def later(**wait):
    return time_machine.travel(timezone.now() + timedelta(**wait))


@pytest.fixture
def faults(monkeypatch):
    """The mail server raises these, one for each attempt, and then works."""
    waiting, working = [], EmailBackend.send_messages

    def send_messages(backend, messages):
        if waiting:
            raise waiting.pop(0)
        return working(backend, messages)

    monkeypatch.setattr(EmailBackend, "send_messages", send_messages)
    return waiting


def test_each_recipient_gets_one_mail_of_their_own(officer, mailoutbox):
    send(officer, officer.email, "desk@example.org", User.objects.operator())
    mail.deliver_due()
    mail.deliver_due()
    assert [message.to for message in mailoutbox] == [[officer.email], ["desk@example.org"]]


def test_an_occasion_causes_one_mail(officer, approver, mailoutbox):
    send(officer, occasion="reminder")
    mail.deliver_due()
    send(officer, approver, occasion="reminder")
    mail.deliver_due()
    assert [message.to for message in mailoutbox] == [[officer.email], [approver.email]]


def test_an_action_that_is_undone_sends_nothing(officer):
    with transaction.atomic():
        send(officer)
        transaction.set_rollback(True)
    assert not Mail.objects.exists()


@pytest.mark.parametrize("line_end", ["\n", "\r", "\r\n", "\x85", "\u2028", "\0"])
def test_typed_text_cannot_add_a_header(line_end, officer, mailoutbox):
    send(officer, change=f"R&D <é>{line_end}Bcc: other@example.org")
    mail.deliver_due()
    (message,) = mailoutbox
    assert message.subject.startswith("railcst: R&D <é>")
    assert message.recipients() == [officer.email]
    assert "Bcc" not in message.message()


def test_an_address_cannot_add_a_header(mailoutbox):
    send("desk@example.org\nBcc: other@example.org")
    mail.deliver_due()
    assert not mailoutbox
    assert "newlines" in Mail.objects.get().error


@pytest.mark.parametrize("fault", [SMTPException("busy"), TimeoutError(), LookupError("odd")])
def test_a_failed_mail_holds_up_no_other_and_is_tried_again(fault, faults, mailoutbox):
    faults.append(fault)
    send("first@example.org", "second@example.org")
    mail.deliver_due()
    mail.deliver_due()
    assert [message.to for message in mailoutbox] == [["second@example.org"]]
    assert Mail.objects.get(sent_at=None).error

    with later(seconds=61):
        mail.deliver_due()
    assert len(mailoutbox) == 2
    assert not Mail.objects.exclude(error="").exists()


def test_the_wait_doubles_up_to_six_hours(faults):
    faults.extend([OSError("down")] * 11)
    send("desk@example.org")
    waits = []
    for _ in range(11):
        due_at = Mail.objects.get().due_at
        with time_machine.travel(due_at, tick=False):
            mail.deliver_due()
        waits.append(round((Mail.objects.get().due_at - due_at) / timedelta(minutes=1)))
    assert waits == [1, 2, 4, 8, 16, 32, 64, 128, 256, 360, 360]


def test_a_mail_whose_sender_died_is_taken_up_but_not_while_it_may_live(faults, mailoutbox):
    faults.append(SystemExit())
    send("desk@example.org")
    with pytest.raises(SystemExit):
        mail.deliver_due()
    with later(minutes=4):
        mail.deliver_due()
    assert not mailoutbox
    with later(minutes=6):
        mail.deliver_due()
    assert len(mailoutbox) == 1


@pytest.mark.django_db(transaction=True)
def test_workers_at_once_send_each_mail_once(mailoutbox):
    addresses = [f"{n}@example.org" for n in range(10)]
    send(*addresses)
    assert at_once(*[mail.deliver_due] * 4) == [None] * 4
    assert sorted(message.to[0] for message in mailoutbox) == addresses


def test_an_officer_sees_why_mail_failed_and_retries_or_gives_up(officer, faults, mailoutbox):
    faults.extend([OSError("Mailbox full"), OSError("No such user")])
    send("full@example.org", "gone@example.org")
    mail.deliver_due()
    client, (full, gone) = client_of(officer), Mail.objects.all()
    assert "Mailbox full" in client.get(reverse("jobs")).text

    client.post(reverse("mail-retry", args=[full.pk]))
    client.post(reverse("mail-give-up", args=[gone.pk]))
    mail.deliver_due()
    assert len(mailoutbox) == 1
    with later(days=1):
        mail.deliver_due()
    assert [message.to for message in mailoutbox] == [["full@example.org"]]
    assert "No mail is waiting" in client.get(reverse("jobs")).text
    assert client.post(reverse("mail-retry", args=[full.pk])).status_code == 409
    assert actions() == ["mail.retried", "mail.given_up"]


def test_without_a_mail_server_mail_goes_to_the_log(settings, caplog):
    settings.EMAIL_BACKEND = "accounts.mail.LogBackend"
    send("desk@example.org", change="Något hände")
    with caplog.at_level(logging.INFO):
        mail.deliver_due()
    assert "Mail to desk@example.org: railcst: Något hände" in caplog.text


def test_a_mail_that_was_given_up_no_longer_waits_on_the_administrator(administrator):
    failed = Mail.objects.create(to="nsa@example.org", subject="Due", body="Soon.", error="Refused")
    assert "Look into 1 unsent mail" in client_of(administrator).get("/").text
    give_up_mail(actor=administrator, mail=failed)
    assert "unsent mail" not in client_of(administrator).get("/").text
