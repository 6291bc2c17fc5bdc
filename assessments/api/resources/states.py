"""The states."""

from django.shortcuts import get_object_or_404
from msgspec import Struct

from assessments.api.base import ApiView
from assessments.api.operations import lists, reads
from assessments.api.paging import Listing
from datasets.models import MemberState


class StateRecord(Struct):
    """A state whose railway is assessed. One that was never a member has no `member_from`."""

    code: str
    name: str
    member_from: int | None
    member_to: int | None
    has_railway: bool


class States(ApiView):
    @lists("list_states", StateRecord)
    def get(self) -> Listing:
        """The states, by code."""
        return Listing(MemberState.objects.order_by("code"), _record)


class State(ApiView):
    @reads("get_state", StateRecord)
    def get(self, code: str) -> StateRecord:
        """One state."""
        return _record(get_object_or_404(MemberState, code=code.upper()))


def _record(state: MemberState) -> StateRecord:
    return StateRecord(
        state.code, state.name, state.member_from, state.member_to, state.has_railway
    )
