"""What every page shows around its content."""

from collections.abc import Collection
from typing import Any, NamedTuple

from django.conf import settings
from django.http import HttpRequest
from django.urls import reverse

from accounts.roles import AGENCY, AGENCY_AND_NSAS, Role

EVERYONE = (*Role, None)


class Entry(NamedTuple):
    label: str
    route: str
    roles: Collection[Role | None]


MENU = (
    Entry("Home", "home", tuple(Role)),
    Entry("Cycles", "cycles", AGENCY),
    Entry("Published", "published", EVERYONE),
    Entry("Figures", "figures", AGENCY_AND_NSAS),
    Entry("Accidents", "accidents", AGENCY_AND_NSAS),
    Entry("Requests", "requests", (Role.NSA,)),
    Entry("Outlook", "outlook", AGENCY_AND_NSAS),
    Entry("What if", "what-if", AGENCY),
    Entry("Reference values", "reference-sets", EVERYONE),
    Entry("Follow-up", "follow-ups", tuple(Role)),
    Entry("States", "states", EVERYONE),
    Entry("People", "people", (Role.OFFICER, Role.ADMINISTRATOR)),
    Entry("Audit trail", "audit", AGENCY),
    Entry("Jobs", "jobs", (Role.OFFICER, Role.ADMINISTRATOR)),
    Entry("Method", "method", (None, Role.NSA, Role.COMMISSION)),
)


def site(request: HttpRequest) -> dict[str, Any]:
    role = getattr(getattr(request, "user", None), "role", None)
    links = [(entry.label, reverse(entry.route)) for entry in MENU if role in entry.roles]
    return {
        "menu": [(label, url, _is_current(url, request.path)) for label, url in links],
        "demo": settings.DEMO,
        "demo_roles": Role.choices if settings.DEMO else (),
        "organisation": settings.ORGANISATION,
    }


def _is_current(url: str, path: str) -> bool:
    return path == url or (url != "/" and path.startswith(url))
