"""Finding what a page is about. Another state's record is simply not there."""

from typing import TypeVar

from django.db.models import Model, QuerySet
from django.http import Http404
from django.shortcuts import get_object_or_404
from django.utils import timezone

from accounts.models import User
from accounts.roles import Role
from datasets.board import FIRST_YEAR
from datasets.models import MemberState, YearlyReport

REPORTERS = (Role.OFFICER, Role.NSA)

M = TypeVar("M", bound=Model)


def visible(user: User, records: QuerySet[M]) -> QuerySet[M]:
    """For records that have a `state`."""
    return records if user.is_agency else records.filter(state=user.state)


def state_for(user: User, code: str) -> MemberState:
    if not user.sees(code):
        raise Http404
    return get_object_or_404(MemberState, code=code)


def state_of_year(user: User, code: str, year: int) -> MemberState:
    """The state, if it can report for that year."""
    state = state_for(user, code)
    in_range = FIRST_YEAR <= year <= timezone.localdate().year
    if not (in_range or YearlyReport.objects.filter(state=state, year=year).exists()):
        raise Http404
    return state
