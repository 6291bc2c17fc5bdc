"""Sending an invitation, and accepting one."""

from django.contrib import messages
from django.contrib.auth import login
from django.contrib.auth.decorators import login_not_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from accounts import mail
from accounts.access import UserRequest
from accounts.actions import invitations as actions
from accounts.actions import posts
from accounts.forms import attempt, posted
from accounts.models import Invitation
from accounts.views.forms import InvitationForm, JoinForm
from accounts.views.people import for_managers


@require_http_methods(["GET", "HEAD", "POST"])
@for_managers
@never_cache
def invite(request: UserRequest) -> HttpResponse:
    form = InvitationForm(request.user, initial=request.GET.dict(), **posted(request))
    if invited := attempt(form, actions.invite, actor=request.user):
        return _sent(request, invited)
    return render(request, "accounts/invite.html", {"form": form})


@require_safe
@for_managers
def invitation(request: UserRequest, pk: int) -> HttpResponse:
    return _page(request, _invitation(request, pk))


@require_POST
@for_managers
@never_cache
def resend(request: UserRequest, pk: int) -> HttpResponse:
    return _sent(request, actions.resend(actor=request.user, invitation=_invitation(request, pk)))


@require_POST
@for_managers
def revoke(request: UserRequest, pk: int) -> HttpResponse:
    actions.revoke(actor=request.user, invitation=_invitation(request, pk))
    messages.success(request, "The invitation is revoked, and its link no longer works.")
    return redirect("people")


@login_not_required
@require_http_methods(["GET", "HEAD", "POST"])
@never_cache
def join(request: HttpRequest, secret: str) -> HttpResponse:
    if not (invitation := actions.find(secret)):
        return render(request, "accounts/join_refused.html", status=404)
    form = JoinForm(invitation, **posted(request))
    if user := attempt(form, actions.accept, secret=secret):
        login(request, user)
        messages.success(request, "Your account is ready.")
        return redirect("people" if invitation.is_set_up else "home")
    post = posts.describe(invitation.role, invitation.state)
    context = {"form": form, "invitation": invitation, "post": post}
    return render(request, "accounts/join.html", context)


def _sent(request: UserRequest, invited: actions.Invited) -> HttpResponse:
    """The inviter sees the link only where no mail can carry it."""
    if mail.goes_to_log():
        return _page(request, invited.invitation, invited.link)
    messages.success(request, f"The invitation is on its way to {invited.invitation.email}.")
    return redirect("people")


def _page(request: UserRequest, invitation: Invitation, link: str = "") -> HttpResponse:
    post = posts.describe(invitation.role, invitation.state)
    context = {"invitation": invitation, "post": post, "link": link}
    return render(request, "accounts/invitation.html", context)


def _invitation(request: UserRequest, pk: int) -> Invitation:
    invitation = get_object_or_404(Invitation.objects.exclude(email=""), pk=pk)
    posts.require_to_manage(request.user, invitation.role)
    return invitation
