"""One-click sign-in. Only the demo's settings mount this."""

from django.conf import settings
from django.contrib.auth import login
from django.contrib.auth.decorators import login_not_required
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import path
from django.views.decorators.http import require_POST

from accounts.permissions import Refused
from accounts.roles import Role
from assessments.demo.cast import account


@login_not_required
@require_POST
def sign_in(request: HttpRequest) -> HttpResponse:
    if not settings.DEMO or request.POST.get("role") not in Role.values:
        raise Http404
    user = account(Role(request.POST["role"]))
    if not user.is_active:
        raise Refused("That account has been deactivated. The administrator can restore it.")
    login(request, user)
    return redirect("home")


urlpatterns = [path("sign-in/", sign_in, name="demo-sign-in")]
