"""For a page that many read, with a form that few may send."""

from collections.abc import Callable
from functools import wraps
from typing import Any

from django.http.response import HttpResponseBase

from accounts.access import UserRequest
from accounts.permissions import require
from accounts.roles import Role

View = Callable[..., HttpResponseBase]


def posted_by(*roles: Role) -> Callable[[View], View]:
    """The action would refuse the others too, but only once their form was valid."""

    def decorate(view: View) -> View:
        @wraps(view)
        def guarded(request: UserRequest, *args: Any, **kwargs: Any) -> HttpResponseBase:
            if request.method == "POST":
                require(request.user, *roles)
            return view(request, *args, **kwargs)

        return guarded

    return decorate
