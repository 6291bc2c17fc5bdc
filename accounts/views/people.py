"""Who has an account, and changing that."""

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from accounts import states
from accounts.access import UserRequest, for_roles
from accounts.actions import people as actions
from accounts.actions import posts
from accounts.forms import attempt, posted
from accounts.models import Invitation, User
from accounts.roles import Role
from accounts.sign_in import two_step
from accounts.views.forms import PostForm

for_managers = for_roles(Role.OFFICER, Role.ADMINISTRATOR)


@require_safe
@for_managers
def people(request: UserRequest) -> HttpResponse:
    everyone = list(states.named(User.objects.people()).order_by("state_name", "role", "email"))
    active = [each for each in everyone if each.is_active]
    invitations = Invitation.objects.filter(status=Invitation.Status.OPEN).exclude(email="")
    context = {
        "groups": {
            "NSA reporters": [each for each in active if each.is_nsa],
            "Agency and Commission": [each for each in active if not each.is_nsa],
            "Deactivated": [each for each in everyone if not each.is_active],
        },
        "invitations": states.named(invitations.select_related("invited_by")),
        "lacks_officer": not any(each.is_officer for each in active),
        "lacks_approver": not any(each.is_approver for each in active),
    }
    return render(request, "accounts/people.html", context)


@require_http_methods(["GET", "HEAD", "POST"])
@for_managers
def person(request: UserRequest, pk: int) -> HttpResponse:
    person = _person(request, pk)
    initial = {"role": person.role, "state": person.state}
    form = PostForm(request.user, initial=initial, **posted(request))
    if attempt(form, actions.change_post, actor=request.user, user=person):
        messages.success(request, f"{person} is now {posts.describe(person.role, person.state)}.")
        return redirect("home" if person == request.user else "people")
    context = {"person": person, "form": form, "has_two_steps": two_step.is_on(person)}
    return render(request, "accounts/person.html", context)


@require_POST
@for_managers
def deactivate(request: UserRequest, pk: int) -> HttpResponse:
    person = _person(request, pk)
    actions.deactivate(actor=request.user, user=person)
    messages.success(request, f"{person} can no longer sign in.")
    return redirect(person)


@require_POST
@for_managers
def reactivate(request: UserRequest, pk: int) -> HttpResponse:
    person = _person(request, pk)
    actions.reactivate(actor=request.user, user=person)
    messages.success(request, f"{person} can sign in again.")
    return redirect(person)


@require_POST
@for_roles(Role.ADMINISTRATOR)
def reset_two_step(request: UserRequest, pk: int) -> HttpResponse:
    person = _person(request, pk)
    actions.reset_two_step(actor=request.user, user=person)
    messages.success(request, f"{person} can sign in without a code, and set up a new app.")
    return redirect(person)


def _person(request: UserRequest, pk: int) -> User:
    person = get_object_or_404(states.named(User.objects.people()), pk=pk)
    posts.require_to_manage(request.user, person.role)
    return person
