from typing import Any

from django.contrib import messages
from django.contrib.auth.middleware import LoginRequiredMiddleware
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.deprecation import MiddlewareMixin
from django.utils.http import url_has_allowed_host_and_scheme

from accounts.permissions import Refused


class SignInRequiredMiddleware(LoginRequiredMiddleware):
    """Django's own loads the user even for a view that is open to all, such as `/healthz`."""

    def process_view(self, request: HttpRequest, view_func: Any, *arguments: Any) -> Any:
        if not getattr(view_func, "login_required", True):
            return None
        return super().process_view(request, view_func, *arguments)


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
