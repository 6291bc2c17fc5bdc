"""Published answers, kept ready to send: encoded, compressed and with their ETag.

Publications are only ever added. One small query therefore tells any process whether what it has
kept still stands.
"""

import gzip
import hashlib
import re
import threading
from collections import OrderedDict
from collections.abc import Callable, Hashable
from dataclasses import dataclass

from django.db import connection
from django.http import HttpRequest, HttpResponse, HttpResponseNotModified

from assessments.models import Publication

MOST_ANSWERS = 64
REFUSES_GZIP = re.compile(r"gzip\s*;\s*q=0(\.0*)?\s*(,|$)")
# In SQL, because the ORM would take longer to write this than the rest of the request takes.
STAMP = f"SELECT COUNT(*), MAX(published_at) FROM {Publication._meta.db_table}"


@dataclass(frozen=True, slots=True)
class Ready:
    headers: dict[str, str]
    content: bytes
    compressed: bytes
    etag: str


_kept: OrderedDict[Hashable, Ready] = OrderedDict()
_lock = threading.Lock()


def cached(request: HttpRequest, make: Callable[[], HttpResponse]) -> HttpResponse:
    """`make` must not depend on who asks."""
    key = (_stamp(), request.build_absolute_uri(), request.META.get("HTTP_ACCEPT"))
    with _lock:
        if ready := _kept.get(key):
            _kept.move_to_end(key)
    ready = ready or _keep(key, make())
    encodings = request.META.get("HTTP_ACCEPT_ENCODING", "").lower()
    if "gzip" in encodings and not REFUSES_GZIP.search(encodings):
        headers = {**ready.headers, "Content-Encoding": "gzip"}
        content, etag = ready.compressed, f"W/{ready.etag}"
    else:
        content, etag, headers = ready.content, ready.etag, ready.headers
    response = unless_known(request, etag, lambda: HttpResponse(content, headers=headers))
    response["Vary"] = "Accept, Accept-Encoding"
    return response


def unless_known(request: HttpRequest, etag: str, make: Callable[[], HttpResponse]) -> HttpResponse:
    """304 if the client has it already. It must ask each time, since a correction may come."""
    known = request.META.get("HTTP_IF_NONE_MATCH", "")
    has_it = known.strip() == "*" or etag.removeprefix("W/") in known
    response = HttpResponseNotModified() if has_it else make()
    response["ETag"], response["Cache-Control"] = etag, "no-cache"
    return response


def _stamp() -> Hashable:
    with connection.cursor() as cursor:
        cursor.execute(STAMP)
        return tuple(cursor.fetchone())


def _keep(key: Hashable, response: HttpResponse) -> Ready:
    content = response.content
    etag = f'"{hashlib.sha256(content).hexdigest()}"'
    ready = Ready(dict(response.headers), content, gzip.compress(content, 6, mtime=0), etag)
    with _lock:
        _kept[key] = ready
        if len(_kept) > MOST_ANSWERS:
            _kept.popitem(last=False)
    return ready
