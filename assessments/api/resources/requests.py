"""Step 2: the Agency's requests for a state's worst single accident, and their answers."""

from datetime import date
from typing import Any

from django.db.models import QuerySet
from django.shortcuts import get_object_or_404
from django.utils import timezone
from msgspec import Struct
from rest_framework import serializers

from accounts.roles import AGENCY_AND_NSAS
from assessments.actions.answers import answer_request
from assessments.api.base import ApiView
from assessments.api.formats import JSON, Moment
from assessments.api.inputs import Body, Choice, Id, Several, Text, Year, lookups, states_filter
from assessments.api.operations import lists, reads, writes
from assessments.api.paging import Listing, PageQuery
from assessments.models import AccidentRequest
from assessments.models.accident_request import RequestStatus
from datasets.figures import Category
from datasets.models import WorstAccident


class GivenAnswer(Struct):
    """The ids of the two accidents. Null says that there was none."""

    recent: int | None
    base: int | None
    comment: str
    answered_at: Moment


class Step2Request(Struct):
    """It asks for the worst accident of `recent_years`, and for that of `base_years`."""

    id: int
    year: int
    state: str
    category: Category
    status: RequestStatus
    recent_years: list[int]
    base_years: list[int]
    sent_on: date
    due_on: date
    reason: str
    answer: GivenAnswer | None
    url: str


class NamedAccidents(Body):
    recent = Id(allow_null=True, help_text="The worst accident of the recent years, or null.")
    base = Id(allow_null=True, help_text="The worst accident of the base years, or null.")
    comment = Text(help_text="An officer says here how the NSA's answer came.")


class RequestQuery(PageQuery):
    state = states_filter()
    year = Several(Year(), help_text="Only those for the assessments of these years.")
    status = Several(Choice(RequestStatus), help_text="Only those with these statuses.")


class RequestView(ApiView):
    roles = AGENCY_AND_NSAS

    def visible(self) -> QuerySet[AccidentRequest]:
        return self.own(AccidentRequest.objects.select_related("cycle", "answer"))

    def shown(self, asked: AccidentRequest) -> Step2Request:
        given = asked.answer
        return Step2Request(
            id=asked.pk,
            year=asked.cycle.year,
            state=asked.state_id,
            category=Category(asked.category),
            status=RequestStatus(asked.status),
            recent_years=list(asked.eligible_years),
            base_years=list(asked.base_years),
            sent_on=asked.sent_on,
            due_on=asked.due_on,
            reason=asked.reason,
            answer=GivenAnswer(given.recent_id, given.base_id, given.comment, given.answered_at)
            if given
            else None,
            url=self.link("request", asked.pk),
        )


class Requests(RequestView):
    @lists("list_requests", Step2Request, RequestQuery)
    def get(self, year: list[int] | None = None, **filters: Any) -> Listing:
        """The step 2 requests.

        The newest year first. An NSA reads only its own, and owes an answer to those that are
        `sent` or `returned`.
        """
        return Listing(self.visible().filter(**lookups(cycle__year=year, **filters)), self.shown)


class OneRequest(RequestView):
    @reads("get_request", Step2Request)
    def get(self, id: int) -> Step2Request:
        """One request, with its answer."""
        return self.shown(get_object_or_404(self.visible(), pk=id))


class Answer(RequestView):
    @writes("answer_request", Step2Request, {JSON: NamedAccidents})
    def post(self, id: int, body: dict[str, Any]) -> tuple[int, Step2Request]:
        """Answer a request.

        For that state's NSA, or an officer on its behalf. Put the accidents on record first, and
        name them by their ids. Null says that there was no such accident.
        """
        began, asked = timezone.now(), get_object_or_404(self.visible(), pk=id)
        recent, base = (_accident(asked, name, body.pop(name)) for name in ("recent", "base"))
        given = answer_request(actor=self.user, request=asked, recent=recent, base=base, **body)
        return 201 if given.answered_at >= began else 200, self.shown(asked)


def _accident(asked: AccidentRequest, field: str, pk: int | None) -> WorstAccident | None:
    if pk is None:
        return None
    if found := WorstAccident.objects.filter(state=asked.state_id, pk=pk).first():
        return found
    raise serializers.ValidationError({field: f"{asked.state} has no accident with the id {pk}."})
