"""Single accidents. Their descriptions are personal data, for the Agency and the state alone."""

from collections.abc import Mapping
from datetime import date
from typing import Any

from django.db.models import QuerySet
from django.shortcuts import get_object_or_404
from django.utils import timezone
from msgspec import Struct
from rest_framework import serializers

from accounts.roles import AGENCY_AND_NSAS
from assessments.api.base import ApiView
from assessments.api.formats import JSON, Moment
from assessments.api.inputs import (
    Body,
    Choice,
    Count,
    Several,
    StateCode,
    Text,
    Year,
    lookups,
    state_spoken_for,
    states_filter,
)
from assessments.api.operations import lists, reads, writes
from assessments.api.paging import Listing, PageQuery
from datasets.actions.accidents import correct_accident, record_accident
from datasets.figures import Accident, AccidentType, Casualties, Category
from datasets.models import WorstAccident


class AccidentRecord(Struct):
    """It says nothing of a category that `casualties` leaves out. `day` may be unknown."""

    id: int
    state: str
    year: int
    day: date | None
    place: str
    type: AccidentType | None
    casualties: dict[Category, Casualties]
    description: str
    replaces: int | None
    replaced_by: int | None
    recorded_at: Moment
    url: str


class Harm(Body):
    killed = Count()
    seriously_injured = Count()


class HarmByCategory(Body):
    def get_fields(self) -> dict[str, Any]:
        return {each.value: Harm(required=False, help_text=each.label) for each in Category}


class AccidentFacts(Body):
    state = StateCode(required=False, help_text="An officer names it. For an NSA it is its own.")
    day = serializers.DateField(required=False, allow_null=True, input_formats=["%Y-%m-%d"])
    year = Year(required=False, help_text="Enough, if the day is not known.")
    place = Text(max_length=200)
    type = Choice(AccidentType, required=False, allow_null=True)
    casualties = HarmByCategory(help_text="For at least one risk category.")
    description = Text(help_text="Name nobody.")

    def validate(self, facts: dict[str, Any]) -> dict[str, Any]:
        day, year = facts.get("day"), facts.get("year")
        if not facts["casualties"]:
            raise serializers.ValidationError(
                {"casualties": "Give those of at least one category."}
            )
        if not (day or year):
            raise serializers.ValidationError({"day": "Give the day, or at least the year."})
        if day and year not in (None, day.year):
            raise serializers.ValidationError({"year": f"The day is in {day.year}."})
        return {**facts, "year": day.year if day else year}


class AccidentCorrection(AccidentFacts):
    reason = Text(required=True, allow_blank=False, help_text="Why the record was wrong.")


class AccidentQuery(PageQuery):
    state = states_filter()
    year = Several(Year(), help_text="Only the accidents of these years.")


class AccidentView(ApiView):
    roles = AGENCY_AND_NSAS

    def visible(self) -> QuerySet[WorstAccident]:
        return self.own(WorstAccident.objects.select_related("replaced_by"))

    def shown(self, record: WorstAccident) -> AccidentRecord:
        facts, later = record.plain(), getattr(record, "replaced_by", None)
        return AccidentRecord(
            id=record.pk,
            state=facts.state,
            year=facts.year,
            day=facts.day,
            place=facts.place,
            type=facts.type,
            casualties={c: facts.casualties[c] for c in Category if c in facts.casualties},
            description=facts.description,
            replaces=record.replaces_id,
            replaced_by=later.pk if later else None,
            recorded_at=record.recorded_at,
            url=self.link("accident", record.pk),
        )


class Accidents(AccidentView):
    @lists("list_accidents", AccidentRecord, AccidentQuery)
    def get(self, **filters: Any) -> Listing:
        """The accidents on record.

        By state, the latest first, without those that were corrected. An NSA reads only its own.
        """
        return Listing(self.visible().filter(replaced_by=None, **lookups(**filters)), self.shown)

    @writes("record_accident", AccidentRecord, {JSON: AccidentFacts})
    def post(self, body: dict[str, Any]) -> tuple[int, AccidentRecord]:
        """Put an accident on record.

        For that state's NSA, or an officer on its behalf. One that is on record comes back as is.
        """
        began, facts = timezone.now(), _accident(state_spoken_for(self.user, body), body)
        record = record_accident(actor=self.user, accident=facts)
        return 201 if record.recorded_at >= began else 200, self.shown(record)


class OneAccident(AccidentView):
    @reads("get_accident", AccidentRecord)
    def get(self, id: int) -> AccidentRecord:
        """One accident."""
        return self.shown(get_object_or_404(self.visible(), pk=id))


class Correction(AccidentView):
    @writes("correct_accident", AccidentRecord, {JSON: AccidentCorrection})
    def post(self, id: int, body: dict[str, Any]) -> tuple[int, AccidentRecord]:
        """Correct an accident.

        Give all its facts again. They become a new record, which replaces this one.
        """
        began, wrong = timezone.now(), get_object_or_404(self.visible(), pk=id)
        facts = _accident(body.get("state", wrong.state_id), body)
        record = correct_accident(
            actor=self.user, record=wrong, accident=facts, reason=body["reason"]
        )
        return 201 if record.recorded_at >= began else 200, self.shown(record)


def _accident(state: str, body: Mapping[str, Any]) -> Accident:
    return Accident(
        state=state,
        year=body["year"],
        day=body.get("day"),
        casualties={Category(key): Casualties(**harm) for key, harm in body["casualties"].items()},
        place=body.get("place", ""),
        type=AccidentType(body["type"]) if body.get("type") else None,
        description=body.get("description", ""),
    )
