"""Entering values as given: a table, its preview, and then the confirmation."""

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_http_methods

from accounts.access import UserRequest, for_roles
from accounts.forms import posted
from accounts.permissions import Refused
from accounts.roles import Role
from assessments.actions.given_values import enter_values, require_open_for_values, start_set
from assessments.forms.reference_entry import EntryForm
from assessments.models import ReferenceSet
from assessments.reference_values.preview import Preview, preview
from assessments.views.reference_sets.access import set_for
from datasets.formatting import counted


@require_http_methods(["GET", "HEAD", "POST"])
@for_roles(Role.OFFICER)
def enter(request: UserRequest, pk: int | None = None) -> HttpResponse:
    draft = None if pk is None else set_for(request, pk)
    form, shown = EntryForm(draft, **posted(request)), None
    if draft and not form.is_bound:
        require_open_for_values(draft)
    if form.is_valid():
        shown = preview(form.reading(), draft, form.cleaned_data.get("replace_all", False))
    if shown and shown.ok and (then := request.POST.get("save")):
        try:
            saved = _save(request, form, shown, draft)
        except Refused as refusal:
            form.add_error(None, str(refusal))
        else:
            entered = counted(shown.nrvs + shown.csts, "value")
            messages.success(request, f"Entered {entered} in the draft “{saved}”.")
            return redirect("reference-set-add" if then == "more" else "reference-set", saved.pk)
    context = {"set": draft, "form": form, "preview": shown}
    return render(request, "assessments/reference_sets/enter.html", context)


def _save(
    request: UserRequest, form: EntryForm, shown: Preview, draft: ReferenceSet | None
) -> ReferenceSet:
    if request.POST.get("previewed") != shown.fingerprint:
        raise Refused(
            "Nothing was saved, because the table or the draft has changed since the preview. "
            "Check this new preview."
        )
    if draft is None:
        return start_set(actor=request.user, title=form.cleaned_data["title"], values=shown.values)
    return enter_values(
        actor=request.user,
        reference_set=draft,
        values=shown.values,
        replace_all=form.cleaned_data["replace_all"],
        seen=draft.fingerprint,
    )
