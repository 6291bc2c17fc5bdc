"""The drafts, requests and follow-ups that concern more than one role."""

from django.db.models import Exists, OuterRef

from assessments.models import (
    AccidentRequest,
    Draft,
    FollowUp,
)


def latest_drafts(*statuses: str) -> list[Draft]:
    later = Draft.objects.filter(cycle=OuterRef("cycle"), pk__gt=OuterRef("pk"))
    return list(Draft.objects.filter(~Exists(later), status__in=statuses).select_related("cycle"))


def follow_ups(status: str, **filters: object) -> list[FollowUp]:
    return list(FollowUp.objects.filter(status=status, **filters).select_related("cycle", "state"))


def about(case: AccidentRequest | FollowUp) -> str:
    return f"{case.get_category_display()}, assessment of {case.cycle.year}"
