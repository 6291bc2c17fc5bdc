"""Sharing a draft with the NSAs, and the exchange with each of them."""

from django.contrib import messages
from django.db.models import Count, Max
from django.http import Http404, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_http_methods

from accounts.access import UserRequest, for_roles
from accounts.forms import attempt, posted
from accounts.roles import AGENCY, AGENCY_AND_NSAS, Role
from assessments.actions.consultation import comment, share_draft
from assessments.forms.drafts import CommentForm, SharingForm
from assessments.models.consultation import awaiting_reply
from assessments.progress import Progress
from assessments.views.cycles import cycle_of
from assessments.views.posting import posted_by
from datasets.models import MemberState


@require_http_methods(["GET", "HEAD", "POST"])
@for_roles(*AGENCY)
@posted_by(Role.OFFICER)
def overview(request: UserRequest, year: int) -> HttpResponse:
    cycle = cycle_of(year)
    form = SharingForm(cycle, **posted(request))
    if attempt(form, share_draft, actor=request.user, cycle=cycle):
        messages.success(request, "The draft is shared. Each NSA can see its own results.")
        return redirect("cycle-comments", year)
    exchanges = cycle.comments.values("state", "state__name").order_by("state__name")
    context = {
        "cycle": cycle,
        "progress": Progress(cycle),
        "form": form,
        "exchanges": exchanges.annotate(messages=Count("pk"), last=Max("written_at")),
        "waiting": set(awaiting_reply().filter(cycle=cycle).values_list("state", flat=True)),
    }
    return render(request, "assessments/cycles/comments.html", context)


@require_http_methods(["GET", "HEAD", "POST"])
@for_roles(*AGENCY_AND_NSAS)
@posted_by(Role.OFFICER, Role.NSA)
def exchange(request: UserRequest, year: int, code: str) -> HttpResponse:
    cycle, state = cycle_of(year), get_object_or_404(MemberState, code=code)
    sharing = Progress(cycle).sharing
    if sharing is None or not request.user.sees(code):
        raise Http404
    form = CommentForm(**posted(request))
    if attempt(form, comment, actor=request.user, cycle=cycle, state=state):
        messages.success(request, "Your message is sent.")
        return redirect("cycle-exchange", year, code)
    context = {
        "cycle": cycle,
        "state": state,
        "sharing": sharing,
        "results": [r for r in sharing.run.assessment.results if r.state.code == code],
        "comments": cycle.comments.filter(state=state).select_related("author"),
        "form": form if request.user.reports_for(code) else None,
    }
    return render(request, "assessments/cycles/exchange.html", context)
