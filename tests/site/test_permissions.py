"""Every route and method, for every role, against the table of who may do what."""

from collections import defaultdict
from functools import cache
from urllib.parse import urlsplit

import pytest
from django.db import transaction
from django.urls import URLResolver, get_resolver, resolve

from accounts.models import AuditEvent
from tests.site import reading
from tests.site.table import ALWAYS_OPEN, INSIDERS, NO_SUCH_ROUTE, NO_WRITE, ROLES, TABLE
from tests.site.visitor import Visitor, is_refusal
from tests.site.world import World

AUDIT_TRAIL = AuditEvent._meta.db_table

every_row = pytest.mark.parametrize("row", TABLE, ids=lambda row: row.path)


@pytest.fixture(scope="module")
def world(django_db_setup, django_db_blocker):
    with django_db_blocker.unblock(), transaction.atomic():
        yield World()
        transaction.set_rollback(True)


@pytest.fixture(scope="module")
def visitors(world):
    return {role: Visitor(world, role) for role in ROLES}


def test_the_table_and_the_routes_are_the_same():
    def route_of(row):
        return resolve(urlsplit(row.path.format_map(defaultdict(lambda: 1))).path).route

    assert {route_of(row) for row in TABLE} == set(routes(get_resolver()))
    assert [row for row in TABLE if route_of(row) == route_of(NO_SUCH_ROUTE)] == [NO_SUCH_ROUTE]


@every_row
def test_who_may_get_and_post(row, world, visitors, db):
    path = row.path.format_map(world.keys)
    faults, forms, has_written = [], {}, False
    for role, visitor in visitors.items():
        first, last, changed = visitor.send("GET", path)
        found = [*faults_of_access(first, last, role in row.get), *faults_of(last, visitor)]
        found += [f"writes to {table}" for table in changed]
        found += dead_links(last, visitor)
        faults += [f"GET as {role}: {fault}" for fault in found]
        if role in row.post:
            forms[role] = reading.filled_in(reading.page_in(last), path)

    extra = {name: _named(value, world) for name, value in (row.sends or {}).items()}
    for role, visitor in visitors.items():  # The others send what would work for someone who may.
        data = forms.get(role, next(iter(forms.values()), {})) | extra
        first, last, changed = visitor.send("POST", path, data)
        found = [*faults_of_access(first, last, role in row.post), *faults_of(last, visitor)]
        if changed and role not in row.post:
            found.append(f"writes to {changed}")
        if changed and AUDIT_TRAIL not in changed:
            found.append(f"writes to {changed} with no audit event")
        faults += [f"POST as {role}: {fault}" for fault in found]
        has_written |= bool(changed)
    if row.post and row.sends is not NO_WRITE and not has_written:
        faults.append("no POST stored anything, so the row proves too little")
    assert not faults, "\n".join(faults)


@every_row
def test_no_other_method_gets_anywhere(row, world, visitors, db):
    path = row.path.format_map(world.keys)
    for role, visitor in visitors.items():
        for method in ("PUT", "PATCH", "DELETE", "OPTIONS", *(() if role in row.get else ["HEAD"])):
            response, _, changed = visitor.send(method, path)
            says_nothing = method == "OPTIONS" and response.status_code == 204
            assert is_refusal(response) or says_nothing, f"{method} as {role}"
            assert not changed, f"{method} as {role}"


def test_a_stranger_gets_no_data_when_results_are_not_public(world, visitors, settings, db):
    settings.PUBLIC_RESULTS = False
    answered = []
    for row in TABLE:
        path = row.path.format_map(world.keys)
        if "stranger" in row.get:
            visitors["Commission"].send("GET", path)  # Fills the caches.
        responses = [visitors["stranger"].send(method, path)[0] for method in ("GET", "POST")]
        if not all(map(is_refusal, responses)):
            answered.append(row.path)
    assert answered == [row.path for row in ALWAYS_OPEN]


def test_the_secrets_and_the_markup_are_there_to_be_found(world, visitors, db):
    paths = ["/figures/QM/", "/accidents/{accident}/", "/cycles/2019/runs/1/QM/employees/"]
    paths.append("/published/2018/v2/QM/passengers/")
    pages = [visitors["own NSA"].send("GET", path.format_map(world.keys))[1] for path in paths]
    assert {secret for page in pages for secret in reading.secrets_in(page)} == set(reading.SECRETS)
    assert all("&lt;x-typed&gt;" in page.text for page in pages)


def routes(resolver, prefix=""):
    for each in resolver.url_patterns:
        route = prefix + str(each.pattern).removeprefix("^")
        yield from routes(each, route) if isinstance(each, URLResolver) else [route]


def faults_of_access(first, last, may):
    if (is_refusal(first) or is_refusal(last)) == may:
        yield f"is {'refused' if may else 'let in'} with {first.status_code}"
    elif last.status_code >= 500:
        yield f"ends in {last.status_code}"


def faults_of(response, visitor):
    if visitor.role not in INSIDERS:
        yield from (f"reveals {secret}" for secret in reading.secrets_in(response))
    yield from reading.faults_of_markup(response)
    if (page := reading.page_in(response)) is not None:
        yield from reading.faults_of_page(response, page)


def dead_links(response, visitor):
    page = reading.page_in(response)
    links = [] if page is None else reading.links_of(page, response.request["PATH_INFO"])
    return [f"links to {link}, which {fault}" for link in links for fault in _follow(visitor, link)]


@cache
def _follow(visitor, link):
    if link.startswith("/static/"):
        return []
    _, last, _ = visitor.send("GET", link)
    failure = [f"gives {last.status_code}"] if last.status_code >= 400 else []
    return [*failure, *faults_of(last, visitor)]


def _named(value, world):
    return value.format_map(world.keys) if isinstance(value, str) else value
