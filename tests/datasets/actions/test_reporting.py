from decimal import Decimal

import pytest
from django.core.exceptions import PermissionDenied
from django.utils import timezone

from accounts import audit
from accounts.models import Mail
from accounts.permissions import Refused
from datasets.actions.accidents import record_accident
from datasets.actions.decisions import return_report
from datasets.actions.reporting import submit_figures, submit_reading
from datasets.changes import Mode
from datasets.figures import Source
from datasets.models import YearlyReport
from datasets.readers import Reading
from datasets.review import Rejected, review
from tests.builders import yearly
from tests.datasets.actions.reporting import (
    DOUBTFUL,
    USUAL,
    YEAR,
    accepted,
    crash,
    figures,
    marks,
    statuses,
    submit,
    values,
)


def test_a_submission_is_stored_acknowledged_and_not_yet_counted(nsa):
    report = submit(nsa)

    assert (report.version, report.status, values(report)) == (1, "submitted", USUAL)
    assert YearlyReport.objects.accepted().data() == []
    assert [event.action for event in audit.history(report)] == ["report.submitted"]
    mail = Mail.objects.get()
    assert (mail.to, mail.subject) == (nsa.email, "Receipt: figures of Marland for 2023")
    assert report.get_absolute_url() in mail.body


def test_every_digit_is_kept(nsa):
    exact = Decimal("80000000.123456789012")
    assert values(submit(nsa, train_km=exact))["train_km"] == exact


def test_the_nsa_hears_of_a_report_on_its_behalf(nsa, officer):
    submit(officer)
    assert {mail.to for mail in Mail.objects.all()} == {nsa.email, officer.email}


@pytest.mark.parametrize("who", ["other_nsa", "approver", "commission", "administrator"])
def test_nobody_else_reports_for_a_state(request, states, who):
    with pytest.raises(PermissionDenied):
        submit(request.getfixturevalue(who))


@pytest.mark.parametrize(
    "data",
    [
        [],
        figures("QN"),
        figures(year=YEAR - 1),
        figures(source=Source.EUROSTAT),
        figures(employees_killed=-1),
        figures(accidents="50.5"),
        figures(total_killed=19),
        figures(train_km=80),
        figures() + figures(accidents=51),
    ],
)
def test_an_error_stores_nothing(nsa, data):
    with pytest.raises(Refused):
        submit_figures(actor=nsa, state="QM", year=YEAR, data=data, comments="It is right.")
    assert not YearlyReport.objects.exists()
    assert not Mail.objects.exists()


def test_a_future_year_is_refused(nsa):
    with pytest.raises(Rejected, match="future"):
        submit(nsa, year=timezone.localdate().year + 1, comments="It is right.")


def test_a_warning_needs_its_comment_which_is_kept(nsa):
    with pytest.raises(Rejected, match="comment"):
        submit(nsa, **DOUBTFUL, comments=" ")

    ((key, warning),) = review(Reading(data=figures(**DOUBTFUL)), Mode.REPLACE).warnings.items()
    report = submit(nsa, **DOUBTFUL, comments={key: "One victim is unidentified."})

    assert report.comments == [
        {"warning": warning.message, "comment": "One victim is unidentified."}
    ]


def test_the_same_figures_twice_make_nothing_new(nsa):
    assert submit(nsa) == submit(nsa, train_km="80000000.0")
    assert (statuses(), Mail.objects.count()) == (["submitted"], 1)


def test_a_correction_needs_a_reason_and_leaves_the_accepted_version_standing(nsa, officer):
    first = accepted(officer)
    with pytest.raises(Refused, match="reason"):
        submit(nsa, accidents=51)

    second = submit(nsa, accidents=51, reason="A late report.")

    assert (second.version, second.reason) == (2, "A late report.")
    assert statuses() == ["accepted", "submitted"]
    assert (values(first)["accidents"], values(second)["accidents"]) == (50, 51)


def test_a_correction_supersedes_a_waiting_version(nsa):
    submit(nsa)
    submit(nsa, accidents=51, reason="A typing error.")
    assert statuses() == ["superseded", "submitted"]


def test_returned_figures_can_be_sent_again_with_an_explanation(nsa, officer):
    return_report(actor=officer, report=submit(nsa), reason="Is 50 right?")
    submit(nsa, reason="It is.")
    assert statuses() == ["returned", "submitted"]


@pytest.mark.parametrize("change", [{}, {"passenger_km": None}], ids=["unmarked", "dropped"])
def test_a_confidential_figure_is_not_given_up_in_silence(nsa, officer, change):
    accepted(officer, confidential=["passenger_km"])

    with pytest.raises(Rejected) as rejection:
        submit(nsa, reason="An update.", **change)

    assert "confidential" in {finding.code for finding in rejection.value.findings}
    assert marks(submit(nsa, reason="An update.", comments="We mean it.", **change)) == set()


def test_a_file_carries_over_figures_and_marks_that_it_leaves_out(nsa):
    submit(nsa, confidential=["passenger_km", "train_km"])
    reading = Reading(data=yearly("QM", [YEAR], passenger_km=7_100_000_000))

    (report,) = submit_reading(actor=nsa, state="QM", reading=reading, reason="Final.").reports

    assert values(report) == USUAL | {"passenger_km": 7_100_000_000}
    assert marks(report) == {"passenger_km", "train_km"}


def test_a_partial_file_is_checked_together_with_what_it_keeps(nsa):
    submit(nsa)
    reading = Reading(data=yearly("QM", [YEAR], employees_killed=3))
    with pytest.raises(Rejected) as rejection:
        submit_reading(actor=nsa, state="QM", reading=reading, reason="More.", comments="Right.")
    assert rejection.value.findings[0].figure == "total_killed"


def test_a_review_for_one_state_shows_nothing_of_another(nsa, other_nsa):
    submit(other_nsa, "QN")
    found = review(Reading(data=yearly("QN", [YEAR], accidents=1)), Mode.AMEND, "QM")
    assert ([error.code for error in found.errors], found.changes) == (["other_state"], [])


def test_figures_that_no_longer_fit_an_accident_on_record_raise_a_warning(nsa, officer):
    accepted(officer)
    record_accident(actor=nsa, accident=crash(killed=6))
    with pytest.raises(Rejected, match="accident on record"):
        submit(nsa, reason="Fewer.", crossing_users_killed=5, total_killed=19)
