"""The limit on each client's requests in one minute of the clock.

A process counts in memory. Where there are several, each reports to the database whenever it has
served a client a batch, and learns in return how many batches all of them have served.
"""

import threading
import time
from collections import Counter
from ipaddress import ip_network

from django.conf import settings
from django.core.cache import cache
from rest_framework.exceptions import Throttled

from datasets.formatting import counted

BATCHES = 30
"""To a full allowance. So each further process lets at most a thirtieth more through."""


class Minute:
    """What one process knows of one minute."""

    def __init__(self, number: int) -> None:
        self.number = number
        self._lock = threading.Lock()
        self._served: Counter[str] = Counter()
        self._batches: dict[str, int] = {}

    def admits(self, client: str) -> bool:
        rate = settings.API_RATE
        with self._lock:
            self._served[client] += 1
            served = self._served[client]
        if served > rate or not settings.API_RATE_IS_SHARED:
            return served <= rate
        size = max(rate // BATCHES, 1)
        if served % size == 0:
            self._batches[client] = self._report(client, most=rate // size + 1)
        return self._batches.get(client, 0) * size + served % size <= rate

    def _report(self, client: str, most: int) -> int:
        """Takes the next free number. `add` is atomic in a database cache, and `incr` is not."""
        numbers = range(self._batches.get(client, 0) + 1, most + 1)
        keys = {f"api-rate:{client}:{self.number % 3}:{number}": number for number in numbers}
        taken = cache.get_many(keys)
        free = (n for key, n in keys.items() if key not in taken and cache.add(key, True, 90))
        return next(free, most)


_minute = Minute(0)


def count(client: str) -> None:
    """Raises `Throttled` once the client has used up this minute."""
    global _minute
    number, second = divmod(int(time.time()), 60)
    if _minute.number != number:
        _minute = Minute(number)
    if settings.API_RATE and not _minute.admits(client):
        limit = counted(settings.API_RATE, "request")
        raise Throttled(60 - second, f"The limit is {limit} a minute.")


def stranger_at(address: str) -> str:
    """One IPv6 client has a whole network to choose its addresses from."""
    if ":" not in address or "." in address:
        return address
    return str(ip_network(f"{address.partition('%')[0]}/64", strict=False))
