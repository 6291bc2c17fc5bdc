import pytest
from django.core.exceptions import PermissionDenied

from accounts.models import Mail
from accounts.permissions import Refused
from datasets.actions.decisions import accept_report, accept_reports, return_report
from datasets.actions.loading import load_figures
from datasets.models import YearlyReport
from tests.datasets.actions.reporting import accepted, figures, statuses, submit, values


def accept(actor, report):
    return accept_report(actor=actor, report=report)


def send_back(actor, report):
    return return_report(actor=actor, report=report, reason="Check the train-km & <the rest>.")


def test_an_accepted_correction_takes_the_place_of_the_version_before(nsa, officer):
    accepted(officer)
    accept(officer, submit(nsa, accidents=51, reason="A late report."))

    assert statuses() == ["superseded", "accepted"]
    assert values(YearlyReport.objects.accepted())["accidents"] == 51


def test_the_nsa_is_told_why_its_report_was_returned(nsa, other_nsa, officer):
    send_back(officer, submit(nsa))

    mail = Mail.objects.get(subject__startswith="Returned")
    assert (mail.to, statuses()) == (nsa.email, ["returned"])
    assert "Check the train-km & <the rest>." in mail.body


def test_returning_needs_a_reason(nsa, officer):
    with pytest.raises(Refused, match="reason"):
        return_report(actor=officer, report=submit(nsa), reason=" ")


@pytest.mark.parametrize("decide", [accept, send_back])
@pytest.mark.parametrize("status", ["accepted", "returned", "superseded"])
def test_only_a_waiting_report_can_be_decided(nsa, officer, decide, status):
    accepted(officer)
    stale = submit(nsa, accidents=51, reason="A late report.")
    if status == "superseded":
        submit(nsa, accidents=52, reason="Another.")
    else:
        {"accepted": accept, "returned": send_back}[status](officer, YearlyReport.objects.last())
    before = statuses()

    with pytest.raises(Refused, match=status):
        decide(officer, stale)
    assert statuses() == before


@pytest.mark.parametrize("decide", [accept, send_back])
@pytest.mark.parametrize("who", ["nsa", "approver", "commission", "administrator"])
def test_only_an_officer_decides(request, nsa, decide, who):
    with pytest.raises(PermissionDenied):
        decide(request.getfixturevalue(who), submit(nsa))


def test_several_are_accepted_all_or_none(nsa, other_nsa, officer):
    reports = [submit(nsa), send_back(officer, submit(other_nsa, "QN"))]
    with pytest.raises(Refused):
        accept_reports(actor=officer, reports=reports)
    assert statuses() == ["submitted"]


def test_accepting_cannot_undo_a_mark_that_was_loaded_while_the_report_waited(nsa, officer):
    waiting = submit(nsa)
    load_figures(actor=officer, data=figures(confidential=["passenger_km"]), reason="By letter.")
    with pytest.raises(Refused, match="confidential"):
        accept(officer, waiting)
