from decimal import Decimal
from fractions import Fraction

import pytest
from django.core.exceptions import PermissionDenied
from django.db import IntegrityError, transaction
from django.utils import timezone

from accounts.permissions import Refused
from assessments import gathering
from assessments.actions.cycles import change_cycle, open_cycle, usually_covered, write_commentary
from assessments.actions.earlier import record_earlier
from assessments.actions.given_values import enter_set
from assessments.actions.runs import start_run, store_run
from assessments.method.assessment import assess
from assessments.method.verdicts import Outcome
from assessments.models import Run
from datasets.figures import Category
from datasets.models import MemberState
from tests.assessments.story import Story, values
from tests.jobs import work_off


def settings_of(story, **changes):
    cycle = story.cycle
    now = {"reference_set": cycle.reference_set, "confidence": cycle.confidence}
    change_cycle(
        actor=story.officer, cycle=cycle, **(now | {"covered": cycle.covered.all()} | changes)
    )


def test_a_run_stores_the_method_s_results(story):
    run = story.run()
    result = story.result()
    assert (run.number, result.verdict, result.awaiting_accident) == (
        1,
        "possible_deterioration",
        True,
    )
    assert result.comparisons[0].series.mwa == Fraction(236, 17)
    assert (result.accident_test.observed, result.accident_test.bound) == (130, 117)
    assert list(run.marks.tally.values()) == [0, 2, 0, 2]


def test_running_the_same_inputs_again_stores_nothing(story):
    assert story.run() == story.run()
    assert Run.objects.count() == 1


def test_a_run_cannot_be_changed_or_deleted_even_in_bulk(story):
    story.run()
    for change in (lambda: Run.objects.update(sha256=""), Run.objects.all().delete):
        with pytest.raises(IntegrityError), transaction.atomic():
            change()


@pytest.mark.parametrize(
    ("change", "stale"),
    [
        (lambda story: story.correct("QN", 2016, employees_killed=21), True),
        (lambda story: story.correct("QN", 2010, employees_killed=21), True),
        (lambda story: story.correct("QN", 2017, employees_killed=21), False),
        (lambda story: [story.correct("QN", 2016, employees_killed=n) for n in (21, 20)], False),
        (lambda story: story.correct("AT", 2007, employees_killed=21), False),
        (lambda story: story.accidents(), False),
        (lambda story: settings_of(story, confidence=Decimal("0.99")), True),
        (lambda story: settings_of(story, covered=MemberState.objects.filter(code="QM")), True),
        (
            lambda story: settings_of(
                story, reference_set=enter_set(actor=story.officer, title="Twin", values=values())
            ),
            True,
        ),
    ],
)
def test_a_run_is_stale_once_what_it_rests_on_changes(story, change, stale):
    story.run()
    assert not gathering.looks_stale(Run.objects.get())
    change(story)
    run = Run.objects.get()
    assert gathering.is_stale(run) == gathering.looks_stale(run) == stale
    assert story.run().number == (2 if stale else 1)


def test_a_figure_accepted_during_a_run_leaves_it_consistent_and_stale(story, monkeypatch):
    def interrupted(inputs):
        story.correct("QN", 2016, employees_killed=0)
        return assess(inputs)

    monkeypatch.setattr("assessments.tasks.cycles.assess", interrupted)
    run = story.run()
    assert story.result("QN").comparisons[0].series.latest == 20
    assert assess(run.inputs) == run.assessment
    assert gathering.is_stale(run)


def test_a_slow_run_does_not_displace_one_that_read_later(story):
    read_at, inputs = timezone.now(), gathering.gather(story.cycle)
    story.correct("QN", 2016, employees_killed=0)
    later = story.run()
    late = {"inputs": inputs, "assessment": assess(inputs), "read_at": read_at}
    facts = {"cycle": story.cycle, "reference_set": story.reference_set}
    assert store_run(actor=story.officer, **facts, **late) == later


def test_a_run_with_nobody_to_assess_fails_and_says_why(story):
    settings_of(story, covered=MemberState.objects.filter(code="AT"))
    job = start_run(actor=story.officer, cycle=story.cycle)
    work_off()
    job.refresh_from_db()
    assert "No state that the cycle covers has a value" in job.error
    assert not Run.objects.exists()


@pytest.mark.parametrize(
    ("year", "covered", "left_out"),
    [(2013, {"UK", "NO"}, {"HR"}), (2020, {"UK", "HR"}, {"CH", "MT"}), (2021, {"NO"}, {"UK"})],
)
def test_a_cycle_covers_that_year_s_members_and_norway(db, year, covered, left_out):
    codes = {state.code for state in usually_covered(year)}
    assert covered <= codes
    assert not left_out & codes


@pytest.mark.parametrize("year", [2009, 2018, 9999])
def test_a_cycle_cannot_open_twice_or_out_of_time(story, year):
    with pytest.raises(Refused):
        open_cycle(actor=story.officer, year=year, reference_set=story.reference_set)


def test_only_an_officer_opens_and_runs(story, approver, nsa, commission, administrator):
    for actor in (approver, nsa, commission, administrator):
        with pytest.raises(PermissionDenied):
            start_run(actor=actor, cycle=story.cycle)
        with pytest.raises(PermissionDenied):
            open_cycle(actor=actor, year=2019, reference_set=story.reference_set)


def test_a_colleague_s_commentary_is_not_overwritten_unawares(story):
    words = {"actor": story.officer, "cycle": story.cycle, "with_strength": False}
    write_commentary(**words, commentary="First.", seen="")
    with pytest.raises(Refused, match=r"First\."):
        write_commentary(**words, commentary="Second.", seen="")
    assert write_commentary(**words, commentary="Second.", seen="First.").commentary == "Second."


class TestStep3:
    CASE = (2017, "QM", Category.EMPLOYEES)

    def record(self, story, outcome, case=CASE):
        outcomes = {case: outcome}
        record_earlier(actor=story.officer, cycle=story.cycle, outcomes=outcomes, source="Report.")
        story.run()

    def earlier(self, story):
        return [(each.outcome, each.origin) for each in story.result().recurrence.earlier]

    def test_is_recalculated_when_nothing_is_known(self, story):
        story.run()
        assert self.earlier(story) == [("passed", "recalculated")] * 2

    def test_takes_an_officer_s_record_until_it_is_taken_back(self, story):
        self.record(story, Outcome.FAILED)
        assert self.earlier(story) == [("passed", "recalculated"), ("failed", "recorded")]
        assert story.result().verdict == "probable_deterioration"
        self.record(story, Outcome.UNKNOWN)
        assert story.result().verdict == "possible_deterioration"

    def test_prefers_what_was_published_to_a_record_and_to_today_s_figures(self, story):
        self.record(story, Outcome.FAILED)
        Story(story.officer, story.approver, year=2017).publish()
        for year in range(2011, 2016):
            story.correct("QM", year, employees_killed=30)
        story.run()
        assert self.earlier(story)[1] == ("passed", "published")
        with pytest.raises(Refused, match="published"):
            self.record(story, Outcome.PASSED)

    def test_refuses_a_year_that_it_does_not_look_at(self, story):
        with pytest.raises(Refused, match="does not look at 2015"):
            self.record(story, Outcome.FAILED, (2015, "QM", Category.EMPLOYEES))

    def test_counts_an_earlier_cycle_s_own_answer_and_no_other(self, story):
        following = Story(story.officer, story.approver, year=2019)
        following.run()
        assert self.earlier(following)[1] == ("failed", "recalculated")
        request = story.ask()["QM"]
        story.answer(request)
        story.accept(request)
        following.run()
        assert self.earlier(following)[1] == ("passed", "recalculated")
        assert following.result().awaiting_accident
