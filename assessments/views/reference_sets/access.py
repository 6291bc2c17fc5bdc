"""Who may read which part of a set."""

from django.http import HttpRequest
from django.shortcuts import get_object_or_404

from accounts.access import viewer
from accounts.models import User
from assessments.models import ReferenceSet


def set_for(request: HttpRequest, pk: int) -> ReferenceSet:
    return get_object_or_404(ReferenceSet.objects.read_by(viewer(request)), pk=pk)


def reads_working(user: User | None, reference_set: ReferenceSet, state: str) -> bool:
    """Until a set is adopted, an NSA reads the working of its own state only."""
    if not reference_set.is_calculated:
        return False
    return reference_set.is_adopted or reads_reasons(user, state)


def reads_reasons(user: User | None, state: str) -> bool:
    """Why a value was estimated is for the Agency, the state, and the Commission that adopts it."""
    return user is not None and (user.sees(state) or user.is_commission)
