import csv
import io
from datetime import UTC, datetime

import pytest
import time_machine
from django.core.management import call_command
from django.db import IntegrityError, connection, transaction
from django.urls import reverse

from accounts import audit
from accounts.models import AuditEvent
from tests.fixtures.cast import client_of


@pytest.fixture
def event(officer):
    audit.record(officer, "user.noted", officer, "Noted.")
    return AuditEvent.objects.get()


@pytest.fixture
def trail(officer, nsa, states):
    for day, hour, actor, subject, summary, state in [
        (1, 12, officer, states[0], "Added 100% of Marland.", "QM"),
        (1, 23, officer, states[1], "Added Norvia.", "QN"),  # Already the 2nd in Brussels.
        (3, 12, nsa, nsa, "=1+1 Ελλάδα", "QM"),
    ]:
        with time_machine.travel(datetime(2025, 3, day, hour, 30, tzinfo=UTC), tick=False):
            audit.record(actor, "thing.done", subject, summary, state=state)


def execute(statement):
    with transaction.atomic(), connection.cursor() as cursor:
        cursor.execute(statement)


def test_an_event_cannot_be_changed_or_deleted_through_its_model(event):
    for change in (event.save, event.delete):
        with pytest.raises(TypeError):
            change()


@pytest.mark.django_db(transaction=True)
def test_the_database_refuses_too_even_after_a_migrate(event):
    call_command("migrate", verbosity=0, skip_checks=True)
    wholesale = {
        "postgresql": "TRUNCATE accounts_auditevent",
        "sqlite": "REPLACE INTO accounts_auditevent SELECT * FROM accounts_auditevent",
    }
    for statement in (
        "UPDATE accounts_auditevent SET summary = ''",
        "DELETE FROM accounts_auditevent",
        wholesale[connection.vendor],
    ):
        with pytest.raises(IntegrityError, match="cannot be changed or deleted"):
            execute(statement)
    assert AuditEvent.objects.get().summary == "Noted."


def test_history_is_a_records_own_and_newest_first(event, officer, approver):
    audit.record(officer, "user.noted", approver, "Another's.")
    audit.record(officer, "user.noted", officer, "Null\0 and later.")
    assert [each.summary for each in audit.history(officer)] == ["Null and later.", "Noted."]


@pytest.mark.parametrize(
    ("query", "days"),
    [
        ({}, [3, 2, 1]),
        ({"state": "QM"}, [3, 1]),
        ({"kind": "datasets.memberstate"}, [2, 1]),
        ({"since": "2025-03-02"}, [3, 2]),
        ({"until": "2025-03-01"}, [1]),
        ({"since": "0001-01-01", "until": "9999-12-31"}, [3, 2, 1]),
        ({"text": "marland ADDED"}, [1]),
        ({"text": "%"}, [1]),
        ({"state": "QN", "text": "Marland"}, []),
        ({"since": "yesterday"}, []),
        ({"since": "2025-03-03", "until": "2025-03-01"}, []),
    ],
)
def test_filters(query, days, trail, approver):
    page = client_of(approver).get(reverse("audit"), query).context["page"]
    by_id = dict(zip(AuditEvent.objects.order_by("id"), (1, 2, 3), strict=True))
    assert [by_id[each] for each in page] == days


def test_the_export_follows_the_filter_and_keeps_formulas_as_text(trail, officer, nsa):
    response = client_of(officer).get(reverse("audit-export"), {"who": nsa.pk})
    (row,) = csv.DictReader(io.StringIO(response.content.decode("utf-8-sig")))
    assert row["summary"] == "'=1+1 Ελλάδα"
    assert (row["time"], row["who"]) == ("2025-03-03T13:30:00+01:00", "NSA of Marland")
    assert response["Content-Disposition"].startswith("attachment")


def test_a_wrong_filter_exports_nothing(trail, officer):
    assert client_of(officer).get(reverse("audit-export"), {"until": "?"}).status_code == 400


@pytest.mark.parametrize("route", ["audit", "audit-export"])
def test_the_trail_is_for_the_agency(route, nsa, commission):
    statuses = [client_of(user).get(reverse(route)).status_code for user in (nsa, commission, None)]
    assert statuses == [403, 403, 302]
