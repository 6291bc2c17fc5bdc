"""What waits on an officer."""

from collections.abc import Iterator

from django.db.models import Count, Exists, Min, OuterRef
from django.urls import reverse
from django.utils import timezone

from accounts.models import User
from accounts.todo import Todo
from assessments.alterations import alterations_of
from assessments.gathering import looks_stale
from assessments.models import (
    AccidentRequest,
    Cycle,
    Draft,
    FollowUp,
    Publication,
    ReferenceSet,
    Run,
)
from assessments.models.accident_request import WITH_THE_NSA
from assessments.models.consultation import awaiting_reply
from assessments.models.cycle import report_deadline, year_now_due
from assessments.models.draft import UNDER_WAY
from assessments.progress import Progress
from assessments.todos.cases import about, follow_ups, latest_drafts
from datasets.formatting import counted, in_sentence, years
from datasets.models import YearlyReport


def todos(user: User) -> Iterator[Todo]:
    yield from _cycles()
    yield from _answers()
    yield from _comments()
    yield from _corrections()
    yield from _opinions_to_give()


def _cycles() -> Iterator[Todo]:
    year, cycles = year_now_due(), list(Cycle.objects.filter(publications=None))
    if not YearlyReport.objects.exists():
        detail = "Upload them for all states at once, or download Eurostat’s."
        yield Todo("Load the figures of past years", reverse("figures"), detail)
    if not ReferenceSet.objects.exists():
        detail = "Every verdict is measured against them."
        yield Todo("Enter the adopted reference values", reverse("reference-sets"), detail)
    elif not Cycle.objects.filter(year=year).exists():
        yield Todo(f"Open the cycle of {year}", reverse("cycle-new"), due=report_deadline(year))
    for cycle in cycles[:1]:
        if step := _next_step(Progress(cycle)):
            due = cycle.deadline if cycle.year >= year - 1 else None
            yield Todo(step[0], step[1], f"Assessment of {cycle.year}", due)
    if older := [cycle.year for cycle in cycles[1:]]:
        yield Todo(
            "Go on with the earlier cycles", reverse("cycles"), f"Unpublished: {years(older)}"
        )
    for draft in latest_drafts(Draft.Status.RETURNED, Draft.Status.APPROVED):
        verb = "Publish" if draft.status == Draft.Status.APPROVED else "Mend"
        detail = draft.objection or "It is approved."
        yield Todo(f"{verb} the {in_sentence(str(draft))}", draft.get_absolute_url(), detail)


def _next_step(progress: Progress) -> tuple[str, str] | None:
    cycle = progress.cycle
    if progress.run is None:
        return "Run the assessment", cycle.get_absolute_url()
    if progress.stale:
        return "Run the assessment again, since its inputs have changed", cycle.get_absolute_url()
    if progress.to_ask:
        requests = counted(len(progress.to_ask), "step 2 request")
        return f"Send {requests}", reverse("cycle-requests", args=[cycle.year])
    if progress.open_requests or (progress.draft and progress.draft.is_under_way):
        return None
    if progress.obstacles:
        return progress.obstacles[0], cycle.get_absolute_url()
    if progress.draft and progress.draft.status == Draft.Status.RETURNED:
        return None  # Mending it is a task of its own.
    return "Propose the draft for approval", cycle.get_absolute_url()


def _answers() -> Iterator[Todo]:
    requests = AccidentRequest.objects.select_related("cycle", "state")
    for request in requests.filter(status=AccidentRequest.Status.ANSWERED):
        title = f"Review the answer of {request.state}"
        yield Todo(title, request.get_absolute_url(), about(request), request.cycle.deadline)
    late = requests.filter(status__in=WITH_THE_NSA, due_on__lt=timezone.localdate())
    for row in late.values("cycle__year").annotate(count=Count("pk"), due=Min("due_on")).order_by():
        title = f"Chase or close {counted(row['count'], 'unanswered step 2 request')}"
        url = reverse("cycle-requests", args=[row["cycle__year"]])
        yield Todo(title, url, f"Assessment of {row['cycle__year']}", row["due"])


def _comments() -> Iterator[Todo]:
    for comment in awaiting_reply().select_related("cycle", "state"):
        url = reverse("cycle-exchange", args=[comment.cycle.year, comment.state_id])
        yield Todo(f"Reply to {comment.state}", url, f"On the draft of {comment.cycle.year}")


def _corrections() -> Iterator[Todo]:
    current = list(Publication.objects.current().with_runs())
    in_hand = Draft.objects.filter(status__in=UNDER_WAY).values("cycle")
    later = Run.objects.filter(cycle=OuterRef("cycle"), number__gt=OuterRef("number"))
    latest = {r.cycle_id: r for r in Run.objects.filter(~Exists(later)).exclude(cycle__in=in_hand)}
    for publication in current:
        cycle, run = publication.cycle, latest.get(publication.cycle_id)
        if run is None:
            continue
        title, url = f"Correct the assessment of {cycle.year}", cycle.get_absolute_url()
        if alterations_of(publication, current):
            yield Todo(title, url, "An earlier year, published since, alters its step 3.")
        elif run.mark_document != publication.run.mark_document:
            yield Todo(title, url, f"Run {run.number} gives other verdicts than those published.")
        elif publication is current[0] and looks_stale(run):
            detail = "Its inputs have changed. A run shows whether it needs a correction."
            yield Todo(f"Run the published assessment of {cycle.year} again", url, detail)


def _opinions_to_give() -> Iterator[Todo]:
    for each in follow_ups(FollowUp.Status.OPINION_ASKED):
        yield Todo(
            f"Give a technical opinion on {each.state}", each.get_absolute_url(), about(each)
        )
