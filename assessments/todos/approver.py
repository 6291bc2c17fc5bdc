"""What waits on an approver."""

from collections.abc import Iterator

from accounts.models import User
from accounts.todo import Todo
from assessments.models import (
    Draft,
)
from assessments.models.draft import UNDER_WAY
from assessments.todos.cases import latest_drafts
from datasets.formatting import in_sentence


def todos(user: User) -> Iterator[Todo]:
    for draft in latest_drafts(*UNDER_WAY):
        verb = "Publish" if draft.status == Draft.Status.APPROVED else "Review"
        title, due = f"{verb} the {in_sentence(str(draft))}", draft.cycle.deadline
        detail = f"A correction: {draft.reason}" if draft.reason else ""
        yield Todo(title, draft.get_absolute_url(), detail, None if draft.reason else due)
