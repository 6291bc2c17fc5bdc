"""What a Commission reader has to read."""

from collections.abc import Iterator

from accounts.models import User
from accounts.todo import Todo
from assessments.models import (
    FollowUp,
    Publication,
)
from assessments.todos.cases import about, follow_ups


def todos(user: User) -> Iterator[Todo]:
    """Those of the last two published years: older ones have been read."""
    recent = list(Publication.objects.current().values_list("cycle", flat=True)[:2])
    for each in follow_ups(FollowUp.Status.FILED, cycle__in=recent):
        yield Todo(f"Read what {each.state} has filed", each.get_absolute_url(), about(each))
    for each in follow_ups(FollowUp.Status.OPINION_GIVEN, cycle__in=recent):
        yield Todo(f"Read the opinion on {each.state}", each.get_absolute_url(), about(each))
