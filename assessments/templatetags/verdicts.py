"""Results as pages show them. A verdict is always a word and a symbol."""

from typing import Any

from django import template
from django.utils.html import format_html
from django.utils.safestring import SafeString

from assessments.alterations import later_effects
from assessments.explanation import phrases, steps, summaries, weights
from assessments.marks import Mark
from assessments.method.periods import years_needed
from assessments.method.results import Result
from assessments.method.verdicts import Verdict
from assessments.models import Cycle, Publication, Run
from assessments.reports import charts
from assessments.reports.formats import FORMATS
from datasets.models import YearlyReport

register = template.Library()


@register.filter
def verdict(subject: Result | Mark | Verdict | str) -> SafeString:
    if not isinstance(subject, Result | Mark):
        kind = Verdict(subject)
        return _chip(kind, summaries.SYMBOLS[kind], kind.label)
    if not subject.has_nrv:
        return _chip("no-nrv", "–", summaries.NO_NRV)
    kind = subject.verdict
    return _chip(kind, summaries.SYMBOLS[kind], summaries.verdict_label(subject))


@register.inclusion_tag("assessments/cycles/tabs.html", takes_context=True)
def cycle_tabs(context: template.RequestContext, cycle: Cycle, current: str) -> dict[str, Any]:
    """The results tabs stay on the run that is shown, and otherwise lead to the latest."""
    shown = context.get("shown")
    run = shown.run if shown else cycle.runs.last()
    return {"cycle": cycle, "run": run, "current": current, "user": context["user"]}


@register.filter
def published_after(run: Run) -> Publication | None:
    return run.cycle.publications.filter(published_at__gt=run.read_at).first()


@register.inclusion_tag("assessments/parts/before_deciding.html")
def before_deciding(run: Run) -> dict[str, Any]:
    """What is no obstacle to a draft, but should be known by whoever takes it further."""
    waiting = YearlyReport.objects.waiting().filter(
        year__in=years_needed(run.cycle.year), state__in=list(run.mark_document)
    )
    is_first = not run.cycle.publications.exists()  # A correction lists them among its changes.
    return {
        "waiting": waiting.select_related("state"),
        "later_years": later_effects(run) if is_first else [],
    }


@register.simple_tag
def report_formats() -> list[tuple[str, str]]:
    return list(FORMATS.items())


def _chip(style: str, symbol: str, label: str) -> SafeString:
    markup = '<span class="verdict {}"><span aria-hidden="true">{}</span>&nbsp;{}</span>'
    return format_html(markup, style, symbol, label)


register.filter(summaries.qualifier)
register.filter(summaries.qualifiers_explained)
register.filter(summaries.in_numbers)
register.filter(summaries.reason)
register.filter(summaries.duty_sentence)
register.filter(phrases.unit)
register.filter(phrases.scaling_base)
register.filter(phrases.gaps_text)
register.filter(phrases.mwa_text)
register.filter(phrases.observation_text)
register.filter(steps.limit_sentence)
register.filter(weights.weights_table)
register.filter("digits", charts.digits_for)
register.filter("union_digits", charts.union_digits)
register.filter("chart_text", charts.indicator_chart_text)
register.filter("union_chart_text", charts.union_chart_text)
register.filter(phrases.casualties_text)
