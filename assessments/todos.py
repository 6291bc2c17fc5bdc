"""What waits on each role, apart from the reporting of figures."""

from collections.abc import Iterator

from django.db.models import Count, Exists, Min, OuterRef
from django.urls import reverse
from django.utils import timezone

from accounts.models import Job, Mail, User
from accounts.roles import Role
from accounts.todo import Todo
from assessments.models import (
    AccidentRequest,
    Comment,
    Cycle,
    Draft,
    FollowUp,
    Publication,
    ReferenceSet,
    Sharing,
)
from assessments.models.accident_request import WITH_THE_NSA
from assessments.models.consultation import awaiting_reply
from assessments.models.cycle import report_deadline, year_now_due
from assessments.models.draft import UNDER_WAY
from assessments.progress import Progress
from datasets.formatting import counted, in_sentence, listed, years
from datasets.models import MemberState


def todos(user: User) -> list[Todo]:
    sources = {
        Role.OFFICER: (_cycles, _answers, _comments, _altered_years, _opinions_to_give),
        Role.APPROVER: (_drafts,),
        Role.NSA: (_requests, _shared_drafts, _duties),
        Role.COMMISSION: (_filings,),
        Role.ADMINISTRATOR: (_people, _faults),
    }
    return [todo for source in sources[Role(user.role)] for todo in source(user)]


# The officer


def _cycles(user: User) -> Iterator[Todo]:
    year, cycles = year_now_due(), list(Cycle.objects.filter(publications=None))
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
    for draft in _latest_drafts(Draft.Status.RETURNED, Draft.Status.APPROVED):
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
    return "Propose the draft for approval", cycle.get_absolute_url()


def _answers(user: User) -> Iterator[Todo]:
    requests = AccidentRequest.objects.select_related("cycle", "state")
    for request in requests.filter(status=AccidentRequest.Status.ANSWERED):
        title = f"Review the answer of {request.state}"
        yield Todo(title, request.get_absolute_url(), _about(request), request.cycle.deadline)
    late = requests.filter(status__in=WITH_THE_NSA, due_on__lt=timezone.localdate())
    for row in late.values("cycle__year").annotate(count=Count("pk"), due=Min("due_on")).order_by():
        title = f"Chase or close {counted(row['count'], 'unanswered step 2 request')}"
        url = reverse("cycle-requests", args=[row["cycle__year"]])
        yield Todo(title, url, f"Assessment of {row['cycle__year']}", row["due"])


def _comments(user: User) -> Iterator[Todo]:
    for comment in awaiting_reply().select_related("cycle", "state"):
        url = reverse("cycle-exchange", args=[comment.cycle.year, comment.state_id])
        yield Todo(f"Reply to {comment.state}", url, f"On the draft of {comment.cycle.year}")


def _altered_years(user: User) -> Iterator[Todo]:
    current = {p.cycle.year: p for p in Publication.objects.current().select_related("cycle")}
    for correction in current.values():
        for later in (current[year] for year in correction.altered_years):
            if later.published_at < correction.published_at:
                title = f"Correct the assessment of {later.cycle.year}"
                detail = f"The correction of {correction.cycle.year} alters its step 3."
                yield Todo(title, later.cycle.get_absolute_url(), detail)


def _opinions_to_give(user: User) -> Iterator[Todo]:
    for each in _follow_ups(FollowUp.Status.OPINION_ASKED):
        yield Todo(
            f"Give a technical opinion on {each.state}", each.get_absolute_url(), _about(each)
        )


# The approver


def _drafts(user: User) -> Iterator[Todo]:
    for draft in _latest_drafts(*UNDER_WAY):
        verb = "Publish" if draft.status == Draft.Status.APPROVED else "Review"
        title, due = f"{verb} the {in_sentence(str(draft))}", draft.cycle.deadline
        detail = f"A correction: {draft.reason}" if draft.reason else ""
        yield Todo(title, draft.get_absolute_url(), detail, None if draft.reason else due)


# The NSA


def _requests(user: User) -> Iterator[Todo]:
    requests = AccidentRequest.objects.filter(state=user.state, status__in=WITH_THE_NSA)
    for request in requests.select_related("cycle"):
        title = "Name your worst single accident"
        if request.status == AccidentRequest.Status.RETURNED:
            title = "Mend your answer on the worst single accident"
        yield Todo(title, request.get_absolute_url(), _about(request), request.due_on)


def _shared_drafts(user: User) -> Iterator[Todo]:
    cycle = OuterRef("run__cycle")
    open_for_comment = Sharing.objects.filter(
        ~Exists(Sharing.objects.filter(run__cycle=cycle, pk__gt=OuterRef("pk"))),
        ~Exists(Publication.objects.filter(cycle=cycle, published_at__gte=OuterRef("shared_at"))),
        ~Exists(Comment.objects.filter(run=OuterRef("run"), state=user.state, from_nsa=True)),
        due_on__gte=timezone.localdate(),
        run__mark_document__has_key=user.state,
    )
    for year, due_on in open_for_comment.values_list("run__cycle__year", "due_on"):
        url = reverse("cycle-exchange", args=[year, user.state])
        yield Todo(f"Read your draft results for {year}", url, "You can comment on them.", due_on)


def _duties(user: User) -> Iterator[Todo]:
    for each in _follow_ups(FollowUp.Status.OWED, state=user.state):
        title = f"File {in_sentence(each.get_duty_display())}"
        yield Todo(title, each.get_absolute_url(), _about(each))


# The Commission reader


def _filings(user: User) -> Iterator[Todo]:
    """Those of the last two published years: older ones have been read."""
    recent = list(Publication.objects.current().values_list("cycle", flat=True)[:2])
    for each in _follow_ups(FollowUp.Status.FILED, cycle__in=recent):
        yield Todo(f"Read what {each.state} has filed", each.get_absolute_url(), _about(each))
    for each in _follow_ups(FollowUp.Status.OPINION_GIVEN, cycle__in=recent):
        yield Todo(f"Read the opinion on {each.state}", each.get_absolute_url(), _about(each))


# The administrator


def _people(user: User) -> Iterator[Todo]:
    active = User.objects.filter(is_active=True)
    roles = set(active.values_list("role", flat=True))
    if Role.OFFICER not in roles:
        yield Todo("Invite an officer", reverse("people"), "Officers run the assessment.")
    if Role.APPROVER not in roles:
        yield Todo("Invite an approver", reverse("people"), "Nothing is published without one.")
    members = MemberState.objects.filter(
        has_railway=True, member_from__isnull=False, member_to=None
    )
    if silent := list(members.exclude(code__in=active.values("state"))):
        title = f"Invite NSA reporters for {counted(len(silent), 'state')}"
        names = [*silent[:5], "others"] if len(silent) > 6 else silent
        yield Todo(title, reverse("people"), f"Nobody reports for {listed(names)}.")


def _faults(user: User) -> Iterator[Todo]:
    if failed := Job.objects.filter(status=Job.Status.FAILED).count():
        yield Todo(f"Look into {counted(failed, 'failed job')}", reverse("jobs"))
    if unsent := Mail.objects.filter(sent_at=None).exclude(error="").count():
        yield Todo(f"Look into {counted(unsent, 'unsent mail')}", reverse("jobs"))


def _latest_drafts(*statuses: str) -> list[Draft]:
    later = Draft.objects.filter(cycle=OuterRef("cycle"), pk__gt=OuterRef("pk"))
    return list(Draft.objects.filter(~Exists(later), status__in=statuses).select_related("cycle"))


def _follow_ups(status: str, **filters: object) -> list[FollowUp]:
    return list(FollowUp.objects.filter(status=status, **filters).select_related("cycle", "state"))


def _about(case: AccidentRequest | FollowUp) -> str:
    return f"{case.get_category_display()}, assessment of {case.cycle.year}"
