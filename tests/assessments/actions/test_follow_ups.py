from itertools import product

import pytest
from django.core.exceptions import PermissionDenied

from accounts.permissions import Refused
from assessments.actions.follow_ups import ask_for_opinion, file_follow_up, give_opinion, mark_read
from assessments.models import FollowUp
from assessments.todos import todos
from datasets.models import MemberState


@pytest.fixture
def owed(story):
    story.publish()
    return FollowUp.objects.get(state="QN")


def worsen(story):
    story.correct("QN", 2016, accidents=150)
    story.publish("More accidents.")
    return FollowUp.objects.get(state="QN")


def test_a_probable_deterioration_needs_a_plan_or_the_reason_for_none(story, other_nsa):
    filing = {"actor": other_nsa, "follow_up": worsen(story), "causes": "Causes."}
    for plans in ({}, {"plan": "A plan.", "no_plan": "None needed."}):
        with pytest.raises(Refused, match="either"):
            file_follow_up(**filing, **plans)
    filed = file_follow_up(**filing, no_plan="None needed.")
    assert [entry.kind for entry in filed.entries.all()] == ["causes", "no_plan"]


def test_filing_twice_stores_it_once(owed, other_nsa):
    for _ in range(2):
        file_follow_up(actor=other_nsa, follow_up=owed, causes="Causes.")
    assert owed.entries.count() == 1


def test_a_correction_keeps_what_was_filed_unless_it_asks_for_more(story, owed, other_nsa):
    file_follow_up(actor=other_nsa, follow_up=owed, causes="Causes.")
    story.correct("QN", 2016, employees_killed=21)
    story.publish("One more.")
    assert FollowUp.objects.get(state="QN").status == "filed"
    again = worsen(story)
    assert (again.status, again.duty, again.entries.count()) == ("owed", "report_and_plan", 1)


def test_a_state_outside_the_union_owes_nothing(story):
    MemberState.objects.filter(code="QN").update(member_from=None)
    story.publish()
    assert story.result("QN").verdict == "possible_deterioration"
    assert not FollowUp.objects.filter(state="QN").exists()


ALLOWED = {
    "owed": {"file": "filed"},
    "filed": {"file": "filed", "ask": "opinion_asked"},
    "opinion_asked": {"answer": "opinion_given"},
    "opinion_given": {"file": "filed", "ask": "opinion_asked"},
    "lifted": {},
}
STEPS = {
    "file": lambda actor, owed: file_follow_up(actor=actor, follow_up=owed, causes="Causes."),
    "ask": lambda actor, owed: ask_for_opinion(actor=actor, follow_up=owed, text="Enough?"),
    "answer": lambda actor, owed: give_opinion(actor=actor, follow_up=owed, text="Yes."),
}


def test_every_transition_is_allowed_or_forbidden(owed, other_nsa, commission, officer):
    actors = {"file": other_nsa, "ask": commission, "answer": officer}
    stored = FollowUp.objects.filter(pk=owed.pk)
    for status, step in product(ALLOWED, STEPS):
        stored.update(status=status)
        if step in ALLOWED[status]:
            STEPS[step](actors[step], owed)
        else:
            with pytest.raises(Refused):
                STEPS[step](actors[step], owed)
        assert stored.get().status == ALLOWED[status].get(step, status), (status, step)


def test_each_step_belongs_to_one_role(owed, nsa, other_nsa, commission, officer, approver):
    strangers = {
        "file": (nsa, commission, approver),
        "ask": (other_nsa, officer),
        "answer": (other_nsa, commission, approver),
    }
    for step, actors in strangers.items():
        for actor in actors:
            with pytest.raises(PermissionDenied):
                STEPS[step](actor, owed)


def test_a_filing_waits_on_the_commission_until_it_is_read(owed, other_nsa, commission):
    assert list(todos(commission)) == []
    for causes in ("Causes.", "More causes."):
        file_follow_up(actor=other_nsa, follow_up=owed, causes=causes)
        assert [todo.title for todo in todos(commission)] == ["Read what Norvia has filed"]
        mark_read(actor=commission, follow_up=owed)
        assert list(todos(commission)) == []
