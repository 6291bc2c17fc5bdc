import pytest
from django.core.exceptions import PermissionDenied

from accounts.models import Mail
from accounts.permissions import Refused
from assessments.actions.consultation import comment, share_draft
from assessments.todos import todos
from tests.assessments.story import soon


def share(story):
    return share_draft(actor=story.officer, cycle=story.cycle, due_on=soon())


def titles(user):
    return [todo.title for todo in todos(user)]


def test_only_a_fresh_run_is_shared_and_only_once(story):
    with pytest.raises(Refused, match="Run the assessment first"):
        share(story)
    story.run()
    share(story)
    with pytest.raises(Refused, match="shared already"):
        share(story)
    story.correct("QN", 2016, employees_killed=21)
    with pytest.raises(Refused, match="Run the assessment first"):
        share(story)


def test_an_exchange_passes_from_one_home_to_the_other(story, states, nsa):
    say = {"cycle": story.cycle, "state": states[0]}
    story.run()
    with pytest.raises(Refused, match="No draft"):
        comment(actor=nsa, text="Too early.", **say)
    share(story)
    assert "deterioration" not in Mail.objects.get(to=nsa.email).body
    assert "Read your draft results for 2018" in titles(nsa)
    assert comment(actor=nsa, text="We disagree.", **say) == comment(
        actor=nsa, text="We disagree.", **say
    )
    assert "Read your draft results for 2018" not in titles(nsa)
    assert "Reply to Marland" in titles(story.officer)
    comment(actor=story.officer, text="Noted.", **say)
    assert "Reply to Marland" not in titles(story.officer)


def test_an_nsa_comments_on_its_own_results_only(story, states, other_nsa):
    story.run()
    share(story)
    with pytest.raises(PermissionDenied):
        comment(actor=other_nsa, cycle=story.cycle, state=states[0], text="About them.")
