"""Adding and changing a state."""

from collections.abc import Callable
from dataclasses import asdict

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_http_methods

from accounts.access import UserRequest, for_roles
from accounts.forms import posted
from accounts.permissions import Refused
from accounts.roles import Role
from datasets.actions.states import add_state, change_state
from datasets.forms.states import StateForm
from datasets.models import MemberState


@require_http_methods(["GET", "HEAD", "POST"])
@for_roles(Role.OFFICER)
def new(request: UserRequest) -> HttpResponse:
    form = StateForm(**posted(request))
    return _page(request, form, add_state, title="Add a state", submit="Add the state")


@require_http_methods(["GET", "HEAD", "POST"])
@for_roles(Role.OFFICER)
def edit(request: UserRequest, code: str) -> HttpResponse:
    state = get_object_or_404(MemberState, code=code)
    form = StateForm(initial=asdict(state.plain()), **posted(request))
    intro = "A change applies to later calculations. Those already made stay as they are."
    page = {"title": f"Change {state}", "intro": intro, "submit": "Save", "back": state}
    return _page(request, form, change_state, **page)


def _page(
    request: UserRequest, form: StateForm, action: Callable[..., MemberState], **context: object
) -> HttpResponse:
    if form.is_valid():
        try:
            state = action(actor=request.user, state=form.state())
        except Refused as refusal:
            form.add_error(None, str(refusal))
        else:
            messages.success(request, f"{state} is saved.")
            return redirect(state)
    return render(request, "form_page.html", {"form": form, **context})
