"""What needs me now, and by when? And the method, for those who wonder."""

from datetime import date

from django.conf import settings
from django.contrib.auth.decorators import login_not_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from accounts import mail
from accounts.access import public, viewer
from assessments.method import METHOD_VERSION
from assessments.method.readings import DISCLAIMER, READINGS
from assessments.method.verdicts import VERDICT_TABLE
from assessments.models import Publication
from assessments.models.cycle import report_deadline, year_now_due
from assessments.todos import todos
from assessments.views.results import Matrix
from datasets import todos as reporting
from datasets.definitions import PERSONS, WHAT_COUNTS
from datasets.figures import Indicator


@public
@require_safe
def home(request: HttpRequest) -> HttpResponse:
    user, latest = viewer(request), Publication.objects.current().with_runs().first()
    waiting = [*todos(user), *reporting.todos(user)] if user else []
    year = year_now_due()
    context = {
        "todos": sorted(waiting, key=lambda todo: todo.due or date.max),
        "year": year,
        "has_mail": settings.DEMO or not mail.goes_to_log(),
        "deadline": report_deadline(year),
        "delivered": latest is not None and latest.cycle.year >= year,
        "latest": latest,
        "not_assessed": [s.name for s in latest.run.assessment.not_assessed] if latest else [],
        "findings": Matrix(latest.run).attention if latest else [],
    }
    return render(request, "assessments/home.html", context)


@login_not_required
@require_safe
def method(request: HttpRequest) -> HttpResponse:
    context = {
        "version": METHOD_VERSION,
        "indicators": list(Indicator),
        "persons": PERSONS.items(),
        "what_counts": WHAT_COUNTS,
        "rules": VERDICT_TABLE,
        "readings": READINGS,
        "disclaimer": DISCLAIMER,
    }
    return render(request, "assessments/method.html", context)
