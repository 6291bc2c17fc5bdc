"""Who may open a page. Every page needs a sign-in unless it is marked `public`."""

from collections.abc import Callable
from functools import wraps
from typing import Any, Concatenate, ParamSpec

from django.conf import settings
from django.contrib.auth.decorators import login_not_required
from django.contrib.auth.views import redirect_to_login
from django.http import HttpRequest
from django.http.response import HttpResponseBase

from accounts.models import User
from accounts.permissions import require
from accounts.roles import Role

P = ParamSpec("P")


class UserRequest(HttpRequest):
    """A request from someone who is signed in."""

    user: User


def for_roles(
    *roles: Role,
) -> Callable[
    [Callable[Concatenate[UserRequest, P], HttpResponseBase]], Callable[..., HttpResponseBase]
]:
    def decorate(view: Callable[..., HttpResponseBase]) -> Callable[..., HttpResponseBase]:
        @wraps(view)
        def guarded(request: UserRequest, *args: Any, **kwargs: Any) -> HttpResponseBase:
            require(request.user, *roles)
            return view(request, *args, **kwargs)

        return guarded

    return decorate


def public(view: Callable[..., HttpResponseBase]) -> Callable[..., HttpResponseBase]:
    """For published results, which anyone may read unless a setting closes them."""

    @wraps(view)
    def guarded(request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponseBase:
        if not (settings.PUBLIC_RESULTS or request.user.is_authenticated):
            return redirect_to_login(request.get_full_path())
        return view(request, *args, **kwargs)

    return login_not_required(guarded)


def viewer(request: HttpRequest) -> User | None:
    """Who is looking at a public page, if they have signed in."""
    return request.user if isinstance(request.user, User) else None
