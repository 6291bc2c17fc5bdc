"""What a load balancer asks."""

import logging

from django.conf import settings
from django.contrib.auth.decorators import login_not_required
from django.db import Error, connection
from django.db.migrations.executor import MigrationExecutor
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

logger = logging.getLogger(__name__)


@login_not_required
@require_safe
def healthz(request: HttpRequest) -> HttpResponse:
    """The process is up. This touches nothing."""
    return HttpResponse("ok\n", content_type="text/plain")


@login_not_required
@require_safe
@never_cache
def readyz(request: HttpRequest) -> HttpResponse:
    """Pages can be served. They can without Redis: jobs then wait for it to return."""
    database = _database()
    ready = database == "ok"
    report = {"ready": ready, "database": database, "redis": _redis()}
    return JsonResponse(report, status=200 if ready else 503)


def _database() -> str:
    try:
        executor = MigrationExecutor(connection)
    except Error as error:
        logger.warning("The database cannot be reached: %s", error)
        return "unreachable"
    return "not migrated" if executor.migration_plan(executor.loader.graph.leaf_nodes()) else "ok"


def _redis() -> str:
    if not settings.REDIS_URL:
        return "not used"
    from redis import Redis, RedisError

    options = {"socket_connect_timeout": 1, "socket_timeout": 1, "retry": None}
    try:
        with Redis.from_url(settings.REDIS_URL, **options) as redis:
            redis.ping()
    except (RedisError, ValueError):
        return "unreachable"
    return "ok"
