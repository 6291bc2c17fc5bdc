from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.deprecation import MiddlewareMixin
from django.utils.http import url_has_allowed_host_and_scheme

from accounts.permissions import Refused


class RefusalMiddleware(MiddlewareMixin):
    """When a button's action is refused, goes back to its page and says why."""

    def process_exception(self, request: HttpRequest, exception: Exception) -> HttpResponse | None:
        if not isinstance(exception, Refused):
            return None
        back = request.headers.get("Referer", "")
        if request.method != "POST" or not url_has_allowed_host_and_scheme(
            back, request.get_host()
        ):
            return render(request, "409.html", {"reason": str(exception)}, status=409)
        messages.error(request, str(exception))
        return redirect(back)
