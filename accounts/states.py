"""States, as far as accounts need them: a name for each code. A setting says where they are."""

from typing import Any, TypeVar

from django.apps import apps
from django.conf import settings
from django.db.models import CharField, Model, OuterRef, QuerySet, Subquery
from django.db.models.functions import Coalesce

M = TypeVar("M", bound=Model)


def choices() -> list[tuple[str, str]]:
    return list(_states().order_by("name").values_list("code", "name"))


def name_of(code: str) -> str | None:
    return _states().filter(code=code).values_list("name", flat=True).first()


def named(records: QuerySet[M]) -> QuerySet[M]:
    """Gives each record, which has the code of a `state`, its `state_name`."""
    name = Subquery(_states().filter(code=OuterRef("state")).order_by().values("name"))
    found: QuerySet[M] = records.annotate(
        state_name=Coalesce(name, "state", output_field=CharField())
    )
    return found


def _states() -> QuerySet[Any]:
    states: QuerySet[Any] = apps.get_model(settings.STATE_MODEL)._default_manager.all()
    return states
