import threading
from itertools import product

import pytest
from django.core.exceptions import PermissionDenied
from django.db import IntegrityError, connections, transaction

from accounts.models import Job, Mail
from accounts.permissions import Refused
from accounts.roles import Role
from assessments.actions import drafts
from assessments.actions.cycles import write_commentary
from assessments.actions.given_values import enter_set
from assessments.actions.publishing import start_publishing, store_publication
from assessments.actions.requests import reopen_request
from assessments.editions import report_edition
from assessments.models import Cycle, Draft, FollowUp, Publication, ReportFile
from assessments.todos import todos
from tests.assessments.story import SECRET_PASSENGER_KM, Story, soon, values
from tests.fixtures.cast import person
from tests.jobs import work_off


def approve(story, draft, actor=None):
    return drafts.approve(actor=actor or story.approver, draft=draft, acknowledged=True)


def test_publishing_stores_the_version_its_files_and_what_is_owed(story, nsa, commission):
    publication = story.publish()
    assert (publication.version, publication.changes) == (1, None)
    assert (publication.drafted_by, publication.approved_by) == ("Officer", "Approver")
    assert {file.format: bytes(file.content) for file in publication.files.all()} == {
        format: f"{format} of version 1, draft: False".encode()
        for format in ("pdf", "docx", "xlsx")
    }
    assert set(FollowUp.objects.values_list("state", "duty")) == {
        ("QM", "report"),
        ("QN", "report"),
    }
    told = Mail.objects.filter(subject__startswith="Published").values_list("to", flat=True)
    assert {nsa.email, commission.email} <= set(told)


def test_a_publication_and_its_files_cannot_be_changed(story):
    story.publish()
    for change in (
        lambda: Publication.objects.update(commentary="Later."),
        lambda: ReportFile.objects.update(content=b""),
        ReportFile.objects.all().delete,
    ):
        with pytest.raises(IntegrityError), transaction.atomic():
            change()


class TestNobodyApproves:
    def test_their_own_draft(self, story):
        draft = story.propose()
        story.officer.role = Role.APPROVER
        story.officer.save()
        with pytest.raises(PermissionDenied, match="own draft"):
            approve(story, draft, story.officer)

    def test_a_run_whose_inputs_have_changed(self, story):
        draft = story.propose()
        story.correct("QN", 2016, employees_killed=21)
        with pytest.raises(Refused, match="inputs have changed"):
            approve(story, draft)
        story.run()
        with pytest.raises(Refused, match="has replaced"):
            approve(story, draft)
        assert Draft.objects.get().status == "proposed"

    def test_a_run_with_an_open_request(self, story):
        draft = story.propose()
        request = story.cycle.requests.first()
        reopen_request(actor=story.officer, request=request, reason="Late letter.", due_on=soon())
        with pytest.raises(Refused, match="1 step 2 request is open"):
            approve(story, draft)

    def test_without_acknowledging_what_could_not_be_assessed(self, story):
        with pytest.raises(Refused, match="could not be assessed"):
            drafts.approve(actor=story.approver, draft=story.propose())
        assert Draft.objects.get().status == "proposed"

    def test_in_another_role(self, story, nsa, commission, administrator):
        draft = story.propose()
        for actor in (story.officer, nsa, commission, administrator):
            with pytest.raises(PermissionDenied):
                approve(story, draft, actor)


def test_a_draft_needs_a_run_its_requests_and_an_adopted_set(story):
    propose = {"actor": story.officer, "cycle": story.cycle}
    with pytest.raises(Refused, match="not been run"):
        drafts.propose(**propose)
    story.run()
    with pytest.raises(Refused, match="2 step 2 requests must still be sent"):
        drafts.propose(**propose)
    trial = enter_set(actor=story.officer, title="Trial", values=values())
    Cycle.objects.update(reference_set=trial)
    story.cycle.refresh_from_db()
    with pytest.raises(Refused, match="not recorded as adopted"):
        story.propose()


def test_only_one_draft_is_under_way(story):
    story.propose()
    with pytest.raises(Refused, match="already"):
        story.propose()


@pytest.mark.parametrize("moment", ["before the click", "while the files are made"])
def test_a_change_after_approval_stops_the_publication(story, moment):
    draft = story.approve()
    if moment == "before the click":
        story.correct("QN", 2016, employees_killed=21)
        with pytest.raises(Refused, match="inputs have changed"):
            start_publishing(actor=story.approver, draft=draft)
    else:
        job = start_publishing(actor=story.approver, draft=draft)
        story.correct("QN", 2016, employees_killed=21)
        work_off()
        assert "inputs have changed" in Job.objects.get(pk=job.pk).error
    assert not Publication.objects.exists()
    assert Draft.objects.get().status == "approved"


STEPS = {
    "approve": approve,
    "return": lambda story, draft: drafts.return_draft(
        actor=story.approver, draft=draft, reason="No."
    ),
    "withdraw": lambda story, draft: drafts.withdraw_draft(actor=story.officer, draft=draft),
    "publish": lambda story, draft: start_publishing(actor=story.approver, draft=draft),
}
ALLOWED = {
    "proposed": {"approve": "approved", "return": "returned", "withdraw": "withdrawn"},
    "approved": {"publish": "approved", "return": "returned", "withdraw": "withdrawn"},
    "returned": {},
    "withdrawn": {},
    "published": {},
}


def test_every_transition_is_allowed_or_forbidden(story):
    draft = story.approve()
    for status, step in product(ALLOWED, STEPS):
        Draft.objects.update(status=status)
        if step in ALLOWED[status]:
            STEPS[step](story, draft)
        else:
            with pytest.raises(Refused):
                STEPS[step](story, draft)
        assert Draft.objects.get().status == ALLOWED[status].get(step, status), (status, step)


@pytest.mark.django_db(transaction=True)
def test_two_approvers_who_publish_at_once_make_one_version(story):
    draft, together, versions = story.approve(), threading.Barrier(2), []

    def publish(actor):
        own = Draft.objects.get(pk=draft.pk)
        edition = report_edition(own.run, own, final=True)
        together.wait()
        versions.append(store_publication(actor=actor, draft=own, edition=edition, contents={}))
        connections.close_all()

    actors = [story.approver, person(Role.APPROVER, "Second approver")]
    threads = [threading.Thread(target=publish, args=[actor]) for actor in actors]
    for thread in threads:
        thread.start()
    for thread in threads:
        thread.join()
    assert versions == [Publication.objects.get()] * 2
    assert FollowUp.objects.count() == 2


class TestACorrection:
    def test_needs_a_reason_and_a_change(self, story):
        story.publish()
        with pytest.raises(Refused, match="reason"):
            story.propose()
        with pytest.raises(Refused, match="Nothing has changed"):
            story.propose("Why not.")
        write_commentary(
            actor=story.officer, cycle=story.cycle, commentary="New.", with_strength=False
        )
        assert story.publish("Commentary added.").version == 2

    def test_lists_what_changed_and_leaves_the_old_version(self, story):
        first = story.publish()
        story.correct("QM", 2016, employees_killed=11)
        changes = story.publish("A typing error.").changes
        assert changes.inputs == ("Marland, 2016, employees killed: from 60 to 11.",)
        assert "Marland, employees, indicator 2, MWA: from 13.88 to 11." in changes.values
        assert changes.verdicts == (
            "Marland, employees: from possible deterioration (request closed unanswered) "
            "to acceptable.",
        )
        assert Publication.objects.get(pk=first.pk).run.marks.of("QM")[1].verdict != "acceptable"
        assert FollowUp.objects.get(state="QM").status == "lifted"

    def test_does_not_reveal_a_confidential_figure(self, story):
        story.publish()
        story.correct("QM", 2016, passenger_km=SECRET_PASSENGER_KM + 10**9)
        changes = story.publish("A recount.").changes
        assert changes.inputs == ("Marland, 2016, passenger-km: changed, but confidential.",)
        assert changes.values == ()

    def test_says_where_it_alters_step_3_of_a_later_year(self, story):
        story.publish()
        later = Story(story.officer, story.approver, year=2019)
        later.publish()
        assert later.result().recurrence.outcome == "failed"
        request = story.cycle.requests.get(state="QM")
        reopen_request(actor=story.officer, request=request, reason="Late letter.", due_on=soon())
        story.answer(request)
        story.accept(request)
        correction = story.publish("The NSA has answered.")
        assert correction.altered_years == [2019]
        (sentence,) = correction.changes.later_years
        assert (
            "assessment of 2019: step 3 was published as failed and would now be passed" in sentence
        )
        assert "Correct the assessment of 2019" in [todo.title for todo in todos(story.officer)]
        later.publish("Follows the correction of 2018.")
        assert "Correct the assessment of 2019" not in [todo.title for todo in todos(story.officer)]
