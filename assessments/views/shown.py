"""A run as one person may see it: as work in progress, or as a published version."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Concatenate

from django.http import Http404, HttpRequest
from django.http.response import HttpResponseBase
from django.shortcuts import get_object_or_404, render
from django.views.decorators.http import require_safe

from accounts.access import UserRequest, for_roles, public, viewer
from accounts.models import User
from accounts.roles import AGENCY_AND_NSAS
from assessments import gathering
from assessments.alterations import alterations_of
from assessments.method.confidentiality import public_assessment, public_result
from assessments.method.results import Result, UnionResult
from assessments.models import Cycle, Publication, Run
from datasets.states import is_fictional


@dataclass
class Shown:
    run: Run
    user: User | None
    publication: Publication | None = None

    def __str__(self) -> str:
        return f"Assessment of {self.cycle.year}"

    @property
    def cycle(self) -> Cycle:
        return self.publication.cycle if self.publication else self.run.cycle

    @cached_property
    def url(self) -> str:
        """Of the matrix. A verdict's page is `<url><code>/<category>/`."""
        return (self.publication or self.run).get_absolute_url()

    @property
    def is_whole(self) -> bool:
        """Until a run is published, an NSA sees only its own state."""
        return self.publication is not None or self.is_for_agency

    @property
    def is_for_agency(self) -> bool:
        return self.user is not None and self.user.is_agency

    @property
    def is_simulated(self) -> bool:
        return any(map(is_fictional, self.run.mark_document))

    @cached_property
    def newer_publication(self) -> Publication | None:
        if self.publication is None:
            return None
        return self.cycle.publications.filter(version__gt=self.publication.version).first()

    @cached_property
    def latest_run(self) -> Run | None:
        return self.cycle.runs.last()

    @cached_property
    def is_stale(self) -> bool:
        return gathering.looks_stale(self.run)

    def alterations(self, only: Result | None = None) -> list[str]:
        if self.publication is None:
            return []
        return alterations_of(self.publication, Publication.objects.current().with_runs(), only)

    def sees(self, state: str) -> bool:
        return self.user is not None and self.user.sees(state)

    def results_of(self, state: str) -> list[Result]:
        """With confidential values withheld from everyone but the Agency and the state itself."""
        results = [result for result in self.run.assessment.results if result.state.code == state]
        if not results or not (self.is_whole or self.sees(state)):
            raise Http404
        return results if self.sees(state) else [public_result(result) for result in results]

    def union(self) -> tuple[UnionResult, ...]:
        if not self.is_whole:
            raise Http404
        assessment = self.run.assessment
        return (assessment if self.is_for_agency else public_assessment(assessment)).union

    def page(self, request: HttpRequest, name: str, **context: Any) -> HttpResponseBase:
        template = f"assessments/results/{name}.html"
        return render(request, template, {"shown": self, "cycle": self.cycle, **context})


View = Callable[..., HttpResponseBase]
Page = Callable[Concatenate[HttpRequest, Shown, ...], HttpResponseBase]


def of_run(page: Page) -> View:
    @require_safe
    @for_roles(*AGENCY_AND_NSAS)
    def view(request: UserRequest, /, year: int, number: int, **path: Any) -> HttpResponseBase:
        runs = Run.objects.select_related("cycle")
        if request.user.is_nsa:
            runs = runs.filter(sharing__isnull=False)
        run = get_object_or_404(runs, cycle__year=year, number=number)
        return page(request, Shown(run, request.user), **path)

    return view


def of_publication(page: Page) -> View:
    @public
    @require_safe
    def view(request: HttpRequest, year: int, version: int, **path: Any) -> HttpResponseBase:
        found = get_object_or_404(
            Publication.objects.with_runs(), cycle__year=year, version=version
        )
        return page(request, Shown(found.run, viewer(request), found), **path)

    return view
