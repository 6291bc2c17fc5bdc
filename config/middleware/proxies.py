from ipaddress import ip_address

from django.conf import settings
from django.http import HttpRequest
from django.utils.deprecation import MiddlewareMixin


class ClientAddressMiddleware(MiddlewareMixin):
    """Puts the client's address in REMOTE_ADDR, for rate limits and logs alike.

    Each of our proxies adds one entry to X-Forwarded-For. Any before those the client wrote
    itself, so the header goes, lest a library believe it.
    """

    def process_request(self, request: HttpRequest) -> None:
        entries = request.META.pop("HTTP_X_FORWARDED_FOR", "").split(",")
        if settings.TRUSTED_PROXIES and (
            address := _address(entries[-settings.TRUSTED_PROXIES :][0].strip())
        ):
            request.META["REMOTE_ADDR"] = address


def _address(entry: str) -> str | None:
    """Some proxies add the port."""
    for candidate in (entry, entry.rpartition(":")[0].strip("[]")):
        try:
            return str(ip_address(candidate))
        except ValueError:
            continue
    return None
