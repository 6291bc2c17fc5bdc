"""Browsing the audit trail."""

from typing import Any

from django import forms
from django.apps import apps
from django.core.paginator import Paginator
from django.db.models import Q, QuerySet
from django.http import HttpResponse
from django.shortcuts import render
from django.utils.text import capfirst
from django.views.decorators.http import require_safe

from accounts import states
from accounts.access import UserRequest, for_roles
from accounts.forms import DateInput
from accounts.models import AuditEvent, User
from accounts.roles import AGENCY

PAGE_SIZE = 50


def kind_of(subject_type: str) -> str:
    try:
        return str(capfirst(apps.get_model(subject_type)._meta.verbose_name))
    except (LookupError, ValueError):  # The trail outlives a kind of record.
        return subject_type


def _kinds() -> list[tuple[str, str]]:
    found = AuditEvent.objects.order_by().values_list("subject_type", flat=True).distinct()
    return [("", "Any"), *sorted(((each, kind_of(each)) for each in found), key=lambda c: c[1])]


class TrailFilter(forms.Form):
    is_filter = True

    who = forms.ModelChoiceField(
        User.objects.order_by("name", "email"), required=False, empty_label="Anyone"
    )
    state = forms.ChoiceField(choices=lambda: [("", "Any"), *states.choices()], required=False)
    kind = forms.ChoiceField(label="Kind of record", choices=_kinds, required=False)
    since = forms.DateField(label="From", required=False, widget=DateInput)
    until = forms.DateField(label="To", required=False, widget=DateInput)
    text = forms.CharField(label="Contains", required=False, max_length=200)

    LOOKUPS = {
        "who": "actor",
        "state": "state",
        "kind": "subject_type",
        "since": "at__date__gte",
        "until": "at__date__lte",
    }

    def clean_until(self) -> Any:
        since, until = self.cleaned_data.get("since"), self.cleaned_data["until"]
        if since and until and until < since:
            raise forms.ValidationError("This is before the first day.")
        return until

    def events(self) -> QuerySet[AuditEvent]:
        """None while the form has an error, lest a wider selection pass for the one asked for."""
        events = states.named(AuditEvent.objects.select_related("actor"))
        if not self.is_valid():
            return events.none()
        given = self.cleaned_data
        events = events.filter(**{how: given[n] for n, how in self.LOOKUPS.items() if given[n]})
        for word in given["text"].split():
            events = events.filter(Q(summary__icontains=word) | Q(subject__icontains=word))
        return events


@require_safe
@for_roles(*AGENCY)
def trail(request: UserRequest) -> HttpResponse:
    form = TrailFilter(request.GET)
    page = Paginator(form.events(), PAGE_SIZE).get_page(request.GET.get("page"))
    rows = [(event, kind_of(event.subject_type)) for event in page]
    return render(request, "accounts/trail.html", {"form": form, "page": page, "rows": rows})
