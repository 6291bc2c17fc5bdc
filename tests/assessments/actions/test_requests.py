from datetime import date, timedelta
from itertools import product

import pytest
from django.core.exceptions import PermissionDenied
from django.utils import timezone

from accounts.models import Mail
from accounts.permissions import Refused
from assessments import candidates
from assessments.actions.answers import answer_request
from assessments.actions.attachments import Attachment
from assessments.actions.requests import (
    accept_answer,
    close_requests,
    reopen_request,
    return_answer,
    send_requests,
)
from assessments.models import AccidentRequest
from assessments.progress import Progress
from datasets.actions.accidents import correct_accident, record_accident
from tests.assessments.story import soon
from tests.builders import accident


def test_each_request_has_its_years_and_an_nsa_gets_one_mail(story, nsa, other_nsa):
    for year in range(2010, 2017):
        story.correct("QM", year, passengers_killed=50)
    story.ask()
    own = AccidentRequest.objects.filter(state="QM")
    assert [each.category for each in own] == ["passengers", "employees"]
    assert (own[0].eligible_years, own[0].base_years) == (
        (2012, 2013, 2014, 2015, 2016),
        (2004, 2005, 2006, 2007, 2008, 2009),
    )
    mail = Mail.objects.get(to=nsa.email)
    assert all(each.get_absolute_url() in mail.body for each in own)
    assert "2012–2016" in mail.body
    assert "Passengers" not in Mail.objects.get(to=other_nsa.email).body


def test_requests_are_sent_once_from_a_fresh_run_and_for_a_date_to_come(story):
    send = {"actor": story.officer, "cycle": story.cycle}
    story.run()
    with pytest.raises(Refused, match="in the past"):
        send_requests(**send, due_on=timezone.localdate() - timedelta(days=1))
    story.correct("QN", 2016, employees_killed=21)
    with pytest.raises(Refused, match="Run the assessment again"):
        send_requests(**send, due_on=soon())
    story.ask()
    with pytest.raises(Refused, match="Nobody is left"):
        send_requests(**send, due_on=soon())


def test_an_accident_counts_only_once_its_answer_is_accepted(story, nsa):
    story.accidents()
    request = story.ask()["QM"]
    story.answer(request, nsa)
    story.run()
    assert story.result().awaiting_accident
    story.accept(request)
    result = story.result()
    assert (result.verdict, result.decided_at_step) == ("acceptable", 2)
    assert result.comparisons[0].without_accident.mwa == 11


def test_a_run_holds_no_description_or_place(story):
    facts = accident(date(2016, 5, 4), 49)
    private = type(facts)(
        facts.state, 2016, facts.day, facts.casualties, "Millbrook", None, "Private"
    )
    recent = record_accident(actor=story.officer, accident=private)
    request = story.ask()["QM"]
    answer_request(actor=story.officer, request=request, recent=recent, base=None, comment="Post.")
    story.accept(request)
    run = story.cycle.runs.last()
    stored = f"{run.input_document}{run.result_document}"
    assert "2016-05-04" in stored
    assert "Private" not in stored
    assert "Millbrook" not in stored


def test_a_closed_request_lifts_the_mark_and_excludes_nothing(story):
    story.settle()
    result = story.result()
    assert (result.verdict, result.awaiting_accident) == ("possible_deterioration", False)
    assert result.compliance.exclusion.status == "closed"


def test_closing_after_a_return_does_not_use_the_returned_answer(story):
    request = story.ask()["QM"]
    story.answer(request)
    return_answer(actor=story.officer, request=request, reason="Unclear.", due_on=soon())
    story.settle()
    assert story.result().compliance.exclusion.status == "closed"


def test_repeating_an_answer_stores_nothing_new(story, nsa):
    request = story.ask()["QM"]
    assert story.answer(request, nsa) == story.answer(request, nsa)
    assert Mail.objects.filter(to=story.officer.email).count() == 1


def test_an_officer_cannot_accept_an_answer_that_changed_unseen(story, nsa):
    request = story.ask()["QM"]
    read = story.answer(request, nsa)
    answer_request(actor=nsa, request=request, recent=None, base=None)
    with pytest.raises(Refused, match="changed its answer"):
        accept_answer(actor=story.officer, request=request, answer_id=read.pk)
    assert AccidentRequest.objects.get(pk=request.pk).status == "answered"


def test_an_officer_says_how_an_answer_came(story):
    given = {"actor": story.officer, "request": story.ask()["QM"], "recent": None, "base": None}
    with pytest.raises(Refused, match="letter"):
        answer_request(**given)
    answer = answer_request(**given, attachment=Attachment("letter.pdf", b"%PDF"))
    assert bytes(answer.attachments.get().content) == b"%PDF"


@pytest.mark.parametrize(
    ("facts", "complaint"),
    [
        (accident(2016, 5, state="QN"), "happened in Marland"),
        (accident(2011, 5), "in 2012–2016"),
        (accident(2016, 5, category="passengers"), "does not give the casualties"),
    ],
)
def test_an_answer_must_name_an_accident_that_was_asked_about(story, nsa, facts, complaint):
    named = record_accident(actor=story.officer, accident=facts)
    with pytest.raises(Refused, match=complaint):
        answer_request(actor=nsa, request=story.ask()["QM"], recent=named, base=None)


def test_an_accident_cannot_exceed_its_year(story, nsa):
    request = story.ask()["QM"]
    story.accidents()
    recent = candidates.candidates(request, [2016])[0].record
    story.correct("QM", 2016, employees_killed=48)
    with pytest.raises(Refused, match="more casualties than were reported"):
        answer_request(actor=nsa, request=request, recent=recent, base=None)


def test_the_officer_is_told_what_speaks_against_an_answer(story, nsa):
    request, (_, base) = story.ask()["QM"], story.accidents()
    lesser = record_accident(actor=nsa, accident=accident(2013, 2))
    answer = answer_request(actor=nsa, request=request, recent=lesser, base=base)
    assert candidates.doubts(request, answer) == [
        "For 2012–2016, a worse accident is on record: 4 May 2016."
    ]
    other = AccidentRequest.objects.get(state="QN")
    none = answer_request(
        actor=story.officer, request=other, recent=None, base=None, comment="Post."
    )
    assert "2012–2016 show casualties" in candidates.doubts(other, none)[0]


def test_correcting_an_accepted_accident_holds_up_approval(story):
    request = story.ask()["QM"]
    answer = story.answer(request)
    story.accept(request)
    story.settle()
    assert Progress(story.cycle).obstacles == []
    corrected = accident(date(2016, 5, 4), 9)
    correct_accident(actor=story.officer, record=answer.recent, accident=corrected, reason="Typo.")
    assert "has since been corrected" in Progress(story.cycle).obstacles[0]


STEPS = {
    "answer": lambda story, request: answer_request(
        actor=story.officer, request=request, recent=None, base=None, comment="Another."
    ),
    "accept": lambda story, request: accept_answer(actor=story.officer, request=request),
    "return": lambda story, request: return_answer(
        actor=story.officer, request=request, reason="Why.", due_on=soon()
    ),
    "close": lambda story, request: close_requests(
        actor=story.officer, cycle=story.cycle, requests=[request], reason="Why."
    ),
    "reopen": lambda story, request: reopen_request(
        actor=story.officer, request=request, reason="Why.", due_on=soon()
    ),
}
ALLOWED = {
    "sent": {"answer": "answered", "close": "closed"},
    "answered": {"answer": "answered", "accept": "accepted", "return": "returned"},
    "returned": {"answer": "answered", "close": "closed"},
    "accepted": {"reopen": "sent"},
    "closed": {"reopen": "sent"},
}


def test_every_transition_is_allowed_or_forbidden(story):
    request = story.ask()["QM"]
    answer, stored = story.answer(request), AccidentRequest.objects.filter(pk=request.pk)
    for status, step in product(ALLOWED, STEPS):
        stored.update(status=status, answer=answer)
        if step in ALLOWED[status]:
            STEPS[step](story, request)
        else:
            with pytest.raises(Refused, match="no longer possible"):
                STEPS[step](story, request)
        assert stored.get().status == ALLOWED[status].get(step, status), (status, step)


def test_only_the_state_s_own_nsa_answers_and_only_an_officer_decides(story, nsa, other_nsa):
    request = story.ask()["QM"]
    for actor in (other_nsa, story.approver):
        with pytest.raises(PermissionDenied):
            answer_request(actor=actor, request=request, recent=None, base=None)
    for impostor, step in product((nsa, story.approver), STEPS.keys() - {"answer"}):
        story.officer = impostor
        with pytest.raises(PermissionDenied):
            STEPS[step](story, request)
