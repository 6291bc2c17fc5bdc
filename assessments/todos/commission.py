"""What a Commission reader has to read."""

from collections.abc import Iterator

from accounts.models import User
from accounts.todo import Todo
from assessments.models import FollowUp
from assessments.models.follow_up import unread
from assessments.todos.cases import about


def todos(user: User) -> Iterator[Todo]:
    for each in unread().select_related("cycle", "state"):
        is_filing = each.status == FollowUp.Status.FILED
        what = f"what {each.state} has filed" if is_filing else f"the opinion on {each.state}"
        yield Todo(f"Read {what}", each.get_absolute_url(), about(each))
