"""A lean HTTP client. A heavier one would add the same to both sides of a ratio, and flatter it."""

from collections.abc import Mapping
from dataclasses import dataclass
from http.client import HTTPConnection, HTTPException
from time import perf_counter
from urllib.parse import urlencode, urlsplit

GZIP = {"Accept-Encoding": "gzip"}


@dataclass(frozen=True, slots=True)
class Tour:
    """Where to go in a filled installation, and as whom."""

    cookies: dict[str, str]
    """The officer's."""
    pages: dict[str, str]
    results: str
    commentary: str
    waiting: list[str]
    """The pages of submitted figures, each of which would alter the open year's input."""

    @property
    def as_officer(self) -> dict[str, str]:
        return {"Cookie": "; ".join(f"{name}={value}" for name, value in self.cookies.items())}


class Client:
    """Keeps one connection alive."""

    def __init__(self, url: str) -> None:
        self._connection = HTTPConnection(urlsplit(url).netloc, timeout=60)

    def seconds(self, path: str, headers: Mapping[str, str] | None = None) -> float:
        """Until the last byte. Any answer but 200 is an error."""
        start = perf_counter()
        self._connection.request("GET", path, headers=headers or {})
        self._expect(200, path)
        return perf_counter() - start

    def post(self, path: str, tour: Tour, **fields: object) -> None:
        """As the officer. It does not follow the redirect, which would warm the caches."""
        body = urlencode({**fields, "csrfmiddlewaretoken": tour.cookies["csrftoken"]})
        headers = {"Content-Type": "application/x-www-form-urlencoded", **tour.as_officer}
        self._connection.request("POST", path, body, headers)
        self._expect(302, path)

    def close(self) -> None:
        self._connection.close()

    def _expect(self, status: int, path: str) -> None:
        response = self._connection.getresponse()
        response.read()
        if response.status != status:
            raise HTTPException(f"{path} answered {response.status}.")
