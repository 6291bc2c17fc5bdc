"""One installation with every kind of record, all of them QM's and made through the real actions.

The story's assessment of 2018 is published and corrected. That of 2019 is open, with run 1 shared
and run 2 not. 2015 has requests to send, 2016 an approved draft and 2017 a proposed one.
Every free text holds `MARKUP`.
"""

from copy import copy
from dataclasses import replace
from datetime import date, timedelta
from decimal import Decimal
from unittest.mock import patch

from allauth.mfa.recovery_codes.internal.auth import RecoveryCodes
from django.utils import timezone

from accounts.actions import invitations, people
from accounts.actions.profile import rename
from accounts.actions.tokens import create_token
from accounts.jobs.queue import enqueue, recover
from accounts.models import AuditEvent, Job, Mail
from accounts.roles import Role
from assessments.actions import consultation, drafts, follow_ups, foresight, requests
from assessments.actions import reference_sets as sets
from assessments.actions.answers import answer_request
from assessments.actions.attachments import Attachment
from assessments.actions.cycles import open_cycle, write_commentary
from assessments.actions.earlier import record_earlier
from assessments.actions.estimates import set_estimates
from assessments.actions.given_values import enter_set, enter_values, start_amendment
from assessments.actions.timetables import set_timetable
from assessments.method.verdicts import Outcome
from assessments.models import StoredOutlook, WhatIf
from assessments.reports.formats import render
from datasets.actions.accidents import correct_accident, record_accident
from datasets.actions.confirming import confirm_upload
from datasets.actions.decisions import return_report
from datasets.actions.drafts import save_draft, stamp_of
from datasets.actions.loading import load_figures
from datasets.actions.states import add_state
from datasets.actions.uploads import receive_files
from datasets.figures import Category, Indicator, Source
from datasets.models import MemberState
from datasets.states import State
from tests.accounts.support import with_totp
from tests.assessments.reference_sets.union import calculate
from tests.assessments.story import SECRET_PASSENGER_KM, Story, soon
from tests.builders import accident, cst, nrv, yearly
from tests.datasets.actions.reporting import DOUBTFUL, csv_of, figures, submit
from tests.fixtures.cast import person
from tests.jobs import work_off

MARKUP = "\"'><x-typed>"
PRIVATE = f"For the Agency and QM {MARKUP}"
UNPUBLISHED_TRAIN_KM = 987_654_321

SECRETS = {
    "the confidential passenger-km": str(SECRET_PASSENGER_KM),
    "a risk that reveals the passenger-km": "0.0567",  # 7 killed in 2016
    "a description, comment or attachment": "For the Agency and QM",
    "an unpublished figure": str(UNPUBLISHED_TRAIN_KM),
    "an unpublished risk": "25.31",  # 25 killed in 2017
}
"""What only the Agency and QM's own NSA may read."""


class World:
    """`users` and `tokens` go by role. `keys` has what the table's paths name in braces."""

    def __init__(self):
        self.keys = {}
        self._people()
        with patch("assessments.tasks.cycles.render", _quick_render):
            self.story = Story(self.officer, self.users["approver"])
            self._figures()
            self._accidents()
            self._reference_sets()
            self._published_year()
            self._follow_ups()
            self._drafts()
            self._open_year()
            self.story.settle()  # So that a third version could be proposed.
        self._foresight()
        self._failures()

    def _keep(self, **records):
        self.keys |= {name: record.pk for name, record in records.items()}

    def _people(self):
        self.officer = person(Role.OFFICER)
        for code, name in (("QM", "Marland"), ("QN", "Norvia")):
            add_state(actor=self.officer, state=State(code, f"{name} {MARKUP}", 1958))
        self.nsa = person(Role.NSA, "NSA of Marland", "QM")
        self.users = {
            "officer": self.officer,
            "approver": person(Role.APPROVER),
            "administrator": person(Role.ADMINISTRATOR),
            "own NSA": self.nsa,
            "other NSA": person(Role.NSA, "NSA of Norvia", "QN"),
            "Commission": person(Role.COMMISSION),
        }
        self.tokens = {}
        for role, user in self.users.items():
            rename(actor=user, user=user, name=f"{user.name} {MARKUP}")
            user.refresh_from_db()
            self.tokens[role] = create_token(actor=user, name=MARKUP)[1]
        RecoveryCodes.activate(with_totp(self.nsa)).mark_as_viewed()
        former = person(Role.NSA, "Former reporter", "QM")
        people.deactivate(actor=self.officer, user=former)
        invited = invitations.invite(
            actor=self.officer, email="new@example.org", role=Role.NSA, state="QM", name=MARKUP
        )
        self.keys["secret"] = invited.link.split("/")[-2]
        self._keep(
            reporter=self.nsa,
            former=former,
            approver=self.users["approver"],
            invitation=invited.invitation,
            token=create_token(actor=self.nsa, name="Second")[0],
            event=AuditEvent.objects.first(),
        )

    def _figures(self):
        nsa, officer = self.nsa, self.officer
        self.story.correct("QM", 2017, train_km=UNPUBLISHED_TRAIN_KM)
        self.story.correct(
            "QN", 2009, employees_killed=20, employees_seriously_injured=0, train_km=10**9
        )
        disagreeing = yearly("QM", [2017], source=Source.EUROSTAT, employees_killed=24)
        load_figures(actor=officer, data=disagreeing, reason=MARKUP)
        return_report(
            actor=officer, report=submit(nsa, year=2022, comments=PRIVATE), reason=PRIVATE
        )
        waiting = submit(nsa, year=2022, **DOUBTFUL, comments=PRIVATE, reason=PRIVATE)
        save_draft(actor=nsa, state="QM", year=2023, data=figures(**DOUBTFUL), stamp="0")
        self.keys["stamp"] = stamp_of("QM", 2023)

        def send(actor, state, content):
            return receive_files(actor=actor, state=state, files=[(f"{MARKUP}.csv", content)])

        stored = send(nsa, "QM", csv_of(("QM", 2021)))
        confirm_upload(actor=nsa, upload=stored, revision=stored.revision, comments=PRIVATE)
        self._keep(
            report=waiting,
            stored_upload=stored,
            upload_file=stored.files.get(),
            upload=send(nsa, "QM", csv_of(("QM", 2020))),
            faulty_upload=send(nsa, "QM", csv_of(**{"<x-typed>": 1, "accidents": "<x-typed>"})),
            load=send(officer, None, csv_of(("QM", 2019), ("QN", 2019))),
        )

    def _accidents(self):
        facts = replace(accident(date(2016, 5, 4), 48), place=MARKUP, description=PRIVATE)
        first = record_accident(actor=self.nsa, accident=facts, attachments=[_attachment()])
        self.accident = correct_accident(
            actor=self.nsa,
            record=first,
            accident=replace(facts, casualties=accident(2016, 49).casualties),
            reason=PRIVATE,
        )
        self._keep(accident=self.accident, accident_file=self.accident.attachments.get())

    def _reference_sets(self):
        by = {"actor": self.officer}
        act = {"legal_act": f"Act 2 {MARKUP}", "first_year": 2019}
        self.amended = start_amendment(**by, reference_set=self.story.reference_set, title=MARKUP)
        stricter = [nrv(1, "1.1"), nrv("0.001", "1.2"), cst(9)]
        enter_values(**by, reference_set=self.amended, values=stricter)
        sets.adopt_set(**by, reference_set=self.amended, **act)
        set_timetable(
            **by,
            reference_set=self.amended,
            state="QM",
            indicator=Indicator.EMPLOYEES,
            limits={2019: Decimal("9.5")},
            source=MARKUP,
        )
        draft, proposed, adopted = (self._calculated_set() for _ in range(3))
        sets.propose_set(**by, reference_set=proposed)
        sets.adopt_set(**by, reference_set=adopted, **(act | {"first_year": 2020}))
        self._keep(
            draft_set=draft,
            proposed_set=proposed,
            adopted_set=adopted,
            amended_set=self.amended,
            entered_set=enter_set(**by, title=f"Entered {MARKUP}", values=[nrv(), cst(9)]),
        )

    def _calculated_set(self):
        by = {"actor": self.officer, "reference_set": calculate(self.officer)}
        sets.rename_set(**by, title=f"Set {by['reference_set'].pk} {MARKUP}")
        estimates = {("QM", Indicator.SOCIETY): Decimal(50)}
        return set_estimates(**by, estimates=estimates, reason=MARKUP, consultation=MARKUP)

    def _published_year(self):
        story, by = self.story, {"actor": self.officer, "cycle": self.story.cycle}
        earlier = {(2017, "QN", Category.EMPLOYEES): Outcome.FAILED}
        record_earlier(**by, outcomes=earlier, source=MARKUP)
        write_commentary(**by, commentary=MARKUP, with_strength=False)
        story.publish()
        story.correct("QM", 2016, passengers_killed=7)
        foresight.start_strength(actor=self.officer, run=story.publish(MARKUP).run)
        work_off()
        write_commentary(**by, commentary="A third thought.", with_strength=False)

    def _follow_ups(self):
        follow_up = self.story.cycle.follow_ups.get(state="QM")
        text = {"follow_up": follow_up, "text": MARKUP}
        follow_ups.file_follow_up(
            actor=self.nsa,
            follow_up=follow_up,
            causes=MARKUP,
            plan=MARKUP,
            attachment=Attachment(f"{MARKUP}.txt", b"For the Commission."),
        )
        follow_ups.ask_for_opinion(actor=self.users["Commission"], **text)
        follow_ups.give_opinion(actor=self.officer, **text)
        self._keep(follow_up=follow_up, follow_up_file=follow_up.entries.first().attachments.get())

    def _open_year(self):
        story = self._story_of(2019, self.amended)
        by = {"actor": self.officer, "cycle": story.cycle}
        story.ask()
        consultation.share_draft(**by, due_on=soon(), note=MARKUP)
        for actor in (self.officer, self.nsa):
            state = MemberState.objects.get(code="QM")
            consultation.comment(actor=actor, cycle=story.cycle, state=state, text=PRIVATE)
        asked = story.cycle.requests.filter(state="QM")
        answered = asked.get(category=Category.EMPLOYEES)
        said = {"request": answered, "recent": self.accident, "base": None, "comment": PRIVATE}
        answer_request(actor=self.nsa, **said)
        requests.return_answer(actor=self.officer, request=answered, reason=PRIVATE, due_on=soon())
        answer = answer_request(actor=self.nsa, **said, attachment=_attachment())
        foresight.start_strength(actor=self.officer, run=story.cycle.runs.last())
        story.correct("QN", 2017, accidents=101)
        foresight.start_strength(actor=self.officer, run=story.run())
        work_off()
        self._keep(
            answered=answered,
            answer_file=answer.attachments.get(),
            request=asked.get(category=Category.PASSENGERS),
            closed=self.story.cycle.requests.get(state="QM"),
        )

    def _drafts(self):
        self._story_of(2015).run()
        approved, story = self._story_of(2016).approve(), self._story_of(2017)
        drafts.return_draft(actor=story.approver, draft=story.propose(), reason=MARKUP)
        returned, proposed = story.cycle.drafts.get(), story.propose()
        work_off()
        self._keep(
            approved=approved, returned=returned, draft=proposed, draft_file=proposed.files.first()
        )

    def _story_of(self, year, reference_set=None):
        story = copy(self.story)
        story.cycle = open_cycle(
            actor=self.officer,
            year=year,
            reference_set=reference_set or story.reference_set,
            covered=story.cycle.covered.all(),
        )
        return story

    def _foresight(self):
        foresight.start_outlook(actor=self.nsa, year=2019)
        job = foresight.start_scenario(
            actor=self.officer, reference_set=self.amended, tolerance=Decimal("0.5")
        )
        work_off()
        self._keep(outlook=StoredOutlook.objects.get(), scenario=WhatIf.objects.get(), job=job)

    def _failures(self):
        failed = enqueue("a task of another release", actor=self.nsa, title=MARKUP)
        Job.objects.filter(pk=failed.pk).update(seen_at=timezone.now() - timedelta(days=1))
        recover()
        mail, tomorrow = Mail.objects.last(), timezone.now() + timedelta(days=1)
        Mail.objects.filter(pk=mail.pk).update(error=MARKUP, attempts=1, due_at=tomorrow)
        self._keep(failed_job=failed, mail=mail)


def _attachment():
    return Attachment(f"{MARKUP}.txt", PRIVATE.encode())


def _quick_render(edition, format):
    """Real files only where they are public and can be searched for secrets."""
    return b"A report." if edition.draft or format == "pdf" else render(edition, format)
