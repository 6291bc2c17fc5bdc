"""The few of allauth's views that need a guard."""

import logging
from collections.abc import Callable

from allauth.account import views as account
from allauth.mfa.base import views as two_step
from allauth.socialaccount.providers.openid_connect import views as openid
from django.contrib import messages
from django.contrib.auth.decorators import login_not_required
from django.core.exceptions import BadRequest
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_http_methods, require_safe
from requests import RequestException

from accounts.access import UserRequest
from accounts.sign_in.openid import FAILED

logger = logging.getLogger(__name__)


@require_http_methods(["GET", "HEAD", "POST"])
def change_password(request: UserRequest) -> HttpResponse:
    if not request.user.has_usable_password():
        return redirect("account_reset_password")
    response: HttpResponse = account.password_change(request)
    return response


@login_not_required
@require_http_methods(["GET", "HEAD", "POST"])
def give_code(request: HttpRequest) -> HttpResponse:
    if request.method == "POST" and "code" not in request.POST:
        raise BadRequest("allauth would take this for a security key, which is not offered.")
    response: HttpResponse = two_step.authenticate(request)
    return response


@login_not_required
@require_safe
def go_to_provider(request: HttpRequest, provider_id: str) -> HttpResponse:
    return _with_provider(openid.login, request, provider_id)


@login_not_required
@require_safe
def return_from_provider(request: HttpRequest, provider_id: str) -> HttpResponse:
    return _with_provider(openid.callback, request, provider_id)


def too_many_requests(request: HttpRequest) -> HttpResponse:
    return render(request, "accounts/too_many_requests.html", status=429)


def _with_provider(
    view: Callable[..., HttpResponse], request: HttpRequest, provider_id: str
) -> HttpResponse:
    try:
        return view(request, provider_id)
    except (RequestException, KeyError) as error:
        logger.error("The OpenID Connect provider is away, or its answer incomplete: %r", error)
        messages.error(request, FAILED)
        return redirect("account_login")
