"""Installations that are started once, and put back to their seeded state for each test."""

import json
import shutil

import pytest

from tests.production.embedded import Embedded
from tests.production.processes import logs_in
from tests.production.stack import RAILCST_SERVICES, Stack, can_start
from tests.production.visitor import Visitor
from tests.support import ROOT, need

SHORT_LEASE = {"RAILCST_JOB_LEASE_SECONDS": 5}
SEED = f"import sys; sys.path[:0] = [{str(ROOT)!r}]; from tests.production.seed import seed; seed()"


@pytest.fixture(scope="session")
def servers():
    need(can_start(), "PostgreSQL's server, Redis and gunicorn")


@pytest.fixture(scope="module")
def _seeded_stack(servers):
    with Stack(services=(), **SHORT_LEASE) as stack:
        cookies = _seed(stack)
        stack.sql("ALTER DATABASE railcst RENAME TO seeded", database="postgres")
        yield stack, cookies


@pytest.fixture
def stack(_seeded_stack):
    """The production stack. `stack.people` are signed in already."""
    stack, cookies = _seeded_stack
    stack.start("postgres", "redis")
    stack.sql("DROP DATABASE IF EXISTS railcst WITH (FORCE)", database="postgres")
    stack.sql("CREATE DATABASE railcst TEMPLATE seeded", database="postgres")
    stack.sql("CHECKPOINT")  # Or a crash would replay the copy, and set its sequences back.
    stack.start(*RAILCST_SERVICES)
    yield from _in_use(stack, cookies)


@pytest.fixture(scope="module")
def _seeded_folder(tmp_path_factory):
    site = Embedded(tmp_path_factory.mktemp("seeded"))
    return site.folder, _seed(site)


@pytest.fixture
def embedded(_seeded_folder, tmp_path):
    """The embedded server. `embedded.people` are signed in already."""
    folder, cookies = _seeded_folder
    with Embedded(shutil.copytree(folder, tmp_path / "data"), **SHORT_LEASE) as site:
        site.start()
        yield from _in_use(site, cookies)


@pytest.fixture(params=["embedded", "stack"])
def site(request):
    return request.getfixturevalue(request.param)


def _seed(site):
    return json.loads(site.railcst("shell", "--no-imports", "--command", SEED))


def _in_use(site, cookies):
    site.people = {name: Visitor(site, theirs) for name, theirs in cookies.items()}
    yield site
    for visitor in site.people.values():
        visitor.session.close()
    for name, lines in logs_in(site.folder).items():  # pytest shows this if the test has failed.
        print(f"--- {name}", *lines, sep="\n")
