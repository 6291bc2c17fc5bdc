from decimal import Decimal

import pytest
from django.core.exceptions import PermissionDenied
from django.db import IntegrityError, transaction

from accounts.models import AuditEvent
from accounts.permissions import Refused
from assessments.actions import reference_sets as actions
from assessments.actions.cycles import open_cycle
from assessments.actions.estimates import set_estimates
from assessments.actions.given_values import enter_values, start_amendment, start_set
from assessments.models import ReferenceSet
from datasets.models import MemberState
from tests.assessments.reference_sets.union import RECORD, SOCIETY, adopt, given, text, url

ESTIMATES = {"estimates": {("QO", SOCIETY): Decimal(5)}, **RECORD}
ACTIONS = {
    "propose": (actions.propose_set, {}),
    "withdraw": (actions.withdraw_set, {"reason": "A slip."}),
    "adopt": (actions.adopt_set, {"legal_act": "Decision 2017/1", "first_year": 2018}),
    "amend": (start_amendment, {"title": "Amended"}),
    "rename": (actions.rename_set, {"title": "Renamed"}),
    "discard": (actions.discard_set, {}),
    "recalculate": (actions.start_recalculation, {}),
    "estimate": (set_estimates, ESTIMATES),
    "enter": (enter_values, {"values": [given("QM", "4", "1")]}),
}
ALLOWED = {
    ("draft", "draft"): {"propose", "adopt", "rename", "discard", "recalculate", "estimate"},
    ("entered", "draft"): {"propose", "adopt", "rename", "discard", "enter"},
    ("draft", "proposed"): {"withdraw", "adopt"},
    ("entered", "proposed"): {"withdraw", "adopt"},
    ("draft", "adopted"): {"amend"},
    ("entered", "adopted"): {"amend"},
}


def act(name, actor, reference_set):
    action, arguments = ACTIONS[name]
    return action(actor=actor, reference_set=reference_set, **arguments)


@pytest.mark.parametrize("name", ACTIONS)
@pytest.mark.parametrize(("kind", "status"), ALLOWED)
def test_a_status_allows_only_its_own_actions(request, officer, kind, status, name):
    out_of_date = request.getfixturevalue(kind)
    if status != "draft":
        act(
            {"proposed": "propose", "adopted": "adopt"}[status], officer, ReferenceSet.objects.get()
        )
    if name in ALLOWED[kind, status]:
        act(name, officer, out_of_date)
        return
    before = (list(ReferenceSet.objects.values()), AuditEvent.objects.count())
    with pytest.raises(Refused):
        act(name, officer, out_of_date)
    assert (list(ReferenceSet.objects.values()), AuditEvent.objects.count()) == before


@pytest.mark.parametrize("role", ["approver", "administrator", "commission", "nsa"])
def test_only_an_officer_acts(request, entered, role):
    actor = request.getfixturevalue(role)
    for name in ACTIONS:
        with pytest.raises(PermissionDenied):
            act(name, actor, entered)
    with pytest.raises(PermissionDenied):
        actions.start_calculation(actor=actor, year=2017)
    with pytest.raises(PermissionDenied):
        start_set(actor=actor, title="Mine", values=entered.values())


def test_the_database_itself_keeps_an_adopted_set_frozen(officer, draft):
    act("estimate", officer, draft)
    adopt(officer, ReferenceSet.objects.get())
    everything, estimate = ReferenceSet.objects.all(), draft.estimates.get()
    for change in (draft.save, draft.delete, everything.delete, lambda: everything.update(year=1)):
        with pytest.raises(IntegrityError, match="cannot be changed"), transaction.atomic():
            change()
    for change in (estimate.save, estimate.delete):
        with pytest.raises(TypeError, match="adopted"):
            change()
    assert everything.get().is_adopted
    assert draft.estimates.get() == estimate


def test_adopting_an_incomplete_set_warns_and_needs_a_tick(desk, draft):
    typed = {"legal_act": "Decision 2017/1", "first_year": 2018}
    page = text(desk.post(url("adopt", draft), typed))
    assert "The CST is provisional for indicators 2 and 6." in page
    assert "2 states lack NRV 2: Norvia and Pelland." in page
    assert ReferenceSet.objects.in_force(2018) is None
    desk.post(url("adopt", draft), typed | {"acknowledged": "on"})
    assert ReferenceSet.objects.in_force(2018) == draft
    assert ReferenceSet.objects.in_force(2017) is None


def test_a_forgotten_member_and_a_lacking_cst_are_pointed_out(desk, entered):
    MemberState.objects.exclude(code__in=["QM", "QN"]).delete()
    MemberState.objects.create(code="QO", name="Ostia", member_from=1958)
    page = text(desk.get(url("propose", entered)))
    assert "The set leaves out 1 member state: Ostia." in page
    assert "There is no CST for indicators 1.1 and 1.2" in page


def test_nobody_adopts_values_that_changed_behind_their_back(desk, officer, entered):
    typed = {"legal_act": "Act", "first_year": 2018, "acknowledged": "on"}
    seen = desk.get(url("adopt", entered)).context["form"]["seen"].value()
    act("enter", officer, entered)
    warned = desk.post(url("adopt", entered), typed | {"seen": seen})
    assert "Someone has changed the values" in text(warned)
    seen = warned.context["form"]["seen"].value()
    assert desk.post(url("adopt", entered), typed | {"seen": seen}).status_code == 302


@pytest.mark.parametrize("name", ["propose", "adopt"])
def test_a_set_of_csts_alone_stays_a_draft(officer, name):
    csts = start_set(actor=officer, title="Begun", values=[given("EU", "2", "77.9")])
    with pytest.raises(Refused, match="at least one national"):
        act(name, officer, csts)


def test_an_amendment_takes_over_from_its_first_year(officer, entered):
    amendment = act("amend", officer, adopt(officer, entered))
    with pytest.raises(Refused, match="applies from 2018"):
        adopt(officer, amendment, 2017)
    adopt(officer, amendment, 2020)
    assert [ReferenceSet.objects.in_force(year) for year in (2019, 2020)] == [entered, amendment]


def test_a_draft_that_a_cycle_uses_cannot_be_discarded(officer, entered):
    open_cycle(actor=officer, year=2018, reference_set=entered, covered=MemberState.objects.all())
    with pytest.raises(Refused, match="a cycle or a run uses it"):
        act("discard", officer, entered)


def test_the_pages_propose_withdraw_rename_and_discard(desk, entered):
    steps = [
        ("propose", {}, "Proposed it to the Commission."),
        ("withdraw", {"reason": "A slip."}, "Took it back to draft: A slip."),
        ("rename", {"title": "Third set"}, "Renamed it from “Second set”."),
        ("discard", {}, "The draft “Third set” is discarded."),
    ]
    for page, typed, outcome in steps:
        assert desk.get(url(page, entered)).status_code == 200
        assert outcome in text(desk.post(url(page, entered), typed, follow=True))
    assert not ReferenceSet.objects.exists()
    assert AuditEvent.objects.filter(action="reference_set.discarded").exists()


@pytest.mark.parametrize("page", ["propose", "withdraw", "adopt", "rename", "discard", "add"])
def test_an_adopted_set_offers_no_form(desk, officer, entered, page):
    assert desk.get(url(page, adopt(officer, entered))).status_code == 409
