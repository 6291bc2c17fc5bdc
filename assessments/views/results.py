"""The verdicts of a run: all together, of one state, one by one, and the Union's figures."""

from functools import cached_property

from django.http import Http404, HttpRequest
from django.http.response import HttpResponseBase
from django.shortcuts import redirect

from assessments.cautions import cautions
from assessments.explanation.steps import steps
from assessments.explanation.summaries import by_cause, needing_attention, urgency
from assessments.method.results import Assessment, Result
from assessments.method.verdicts import Verdict
from assessments.models import Run
from assessments.views.shown import Shown
from datasets.figures import Category, Figure, Figures


class Matrix:
    """Worked out only when the page is not in the cache. It holds no confidential value."""

    categories = tuple(Category)

    def __init__(self, run: Run) -> None:
        self._run = run

    @cached_property
    def assessment(self) -> Assessment:
        return self._run.assessment

    @property
    def attention(self) -> list[Result]:
        pressing = needing_attention(self.assessment.results)
        return [r for r in pressing if r.verdict is not Verdict.NOT_ASSESSABLE]

    @property
    def unassessable(self) -> dict[str, list[Result]]:
        return by_cause(result for result in self.assessment.results if result.has_nrv)

    @property
    def lacks_nrvs(self) -> bool:
        return not all(result.has_nrv for result in self.assessment.results)

    @property
    def rows(self) -> list[list[Result]]:
        """The states that need attention come first."""
        rows: dict[str, list[Result]] = {}
        for result in self.assessment.results:
            rows.setdefault(result.state.code, []).append(result)
        return sorted(rows.values(), key=lambda row: (min(map(urgency, row)), row[0].state.name))


def matrix(request: HttpRequest, shown: Shown) -> HttpResponseBase:
    if shown.user and not shown.is_whole:
        return redirect(f"{shown.url}{shown.user.state}/")
    return shown.page(request, "matrix", matrix=Matrix(shown.run), alterations=shown.alterations())


def state(request: HttpRequest, shown: Shown, code: str) -> HttpResponseBase:
    results = shown.results_of(code)
    figures = Figures(datum for datum in shown.run.inputs.figures if datum.state == code)
    table = [
        (figure, [figures.datum(code, year, figure) for year in shown.cycle.window])
        for figure in Figure
    ]
    return shown.page(
        request,
        "state",
        state=results[0].state,
        results=results,
        table=table,
        own=shown.sees(code),
        cautions=cautions(shown.run.inputs, code),
    )


def verdict(request: HttpRequest, shown: Shown, code: str, category: str) -> HttpResponseBase:
    results = shown.results_of(code)
    result = next((each for each in results if each.category == category), None)
    if result is None:
        raise Http404
    case = {"state": code, "category": category}
    asked = shown.sees(code) and result.compliance.exclusion
    follows = shown.user and (shown.sees(code) or shown.user.is_commission) and shown.publication
    return shown.page(
        request,
        "verdict",
        result=result,
        results=results,
        steps=steps(result),
        cautions=cautions(shown.run.inputs, code),
        alterations=shown.alterations(result),
        accident_request=shown.cycle.requests.filter(**case).last() if asked else None,
        follow_up=shown.cycle.follow_ups.filter(**case).first() if follows else None,
    )


def union(request: HttpRequest, shown: Shown) -> HttpResponseBase:
    results, names = shown.union(), {state.code: state.name for state in shown.run.inputs.states}
    pools = [(each, sorted(names[code] for code in each.pool.left_out)) for each in results]
    withheld = any(each.pool.series and each.pool.series.withheld for each in results)
    return shown.page(request, "union", pools=pools, withheld=withheld)
