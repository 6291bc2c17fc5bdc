from datetime import date, timedelta

from accounts.models import Mail
from assessments.actions.consultation import share_draft
from assessments.reminders import send_reminders
from tests.assessments.story import soon


def reminded(user, about, first, last):
    """The days, counted from `first`, on which a daily round sent the user such a mail."""
    days, mails = (
        [],
        Mail.objects.filter(to=user.email, subject__contains=about).exclude(occasion=""),
    )
    for offset in range((last - first).days + 1):
        for _ in range(2):
            send_reminders(first + timedelta(days=offset))
        days += [offset] * (mails.count() - len(days))
    return days


def test_a_request_is_chased_a_week_before_and_the_day_after(story, nsa, other_nsa):
    story.answer(story.ask()["QM"])
    first, last = soon() - timedelta(days=9), soon() + timedelta(days=4)
    assert reminded(other_nsa, "worst single accident", first, last) == [2, 10]
    assert reminded(nsa, "worst single accident", first, first) == []


def test_a_silent_nsa_is_reminded_once_of_the_draft(story, nsa):
    story.run()
    share_draft(actor=story.officer, cycle=story.cycle, due_on=soon())
    assert reminded(nsa, "comments", soon() - timedelta(days=8), soon() + timedelta(days=2)) == [1]


def test_the_agency_is_reminded_of_31_march_until_it_has_published(story):
    assert reminded(story.approver, "2019", date(2019, 3, 16), date(2019, 4, 3)) == [1, 16]
    story.publish()
    assert reminded(story.approver, "2018", date(2018, 3, 30), date(2018, 4, 1)) == []
