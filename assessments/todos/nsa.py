"""What waits on an NSA reporter."""

from collections.abc import Iterator

from django.db.models import Exists, OuterRef
from django.urls import reverse
from django.utils import timezone

from accounts.models import User
from accounts.todo import Todo
from assessments.models import (
    AccidentRequest,
    Comment,
    FollowUp,
    Publication,
    Sharing,
)
from assessments.models.accident_request import WITH_THE_NSA
from assessments.todos.cases import about, follow_ups
from datasets.formatting import in_sentence


def todos(user: User) -> Iterator[Todo]:
    yield from _requests(user)
    yield from _shared_drafts(user)
    yield from _duties(user)


def _requests(user: User) -> Iterator[Todo]:
    requests = AccidentRequest.objects.filter(state=user.state, status__in=WITH_THE_NSA)
    for request in requests.select_related("cycle"):
        title, url = "Name your worst single accident", reverse("request-answer", args=[request.pk])
        if request.status == AccidentRequest.Status.RETURNED:
            title = "Mend your answer on the worst single accident"
        if request.reason:  # The request's own page says why it was returned or reopened.
            url = request.get_absolute_url()
        yield Todo(title, url, about(request), request.due_on)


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
    for each in follow_ups(FollowUp.Status.OWED, state=user.state):
        title = f"File {in_sentence(each.get_duty_display())}"
        yield Todo(title, each.get_absolute_url(), about(each))
