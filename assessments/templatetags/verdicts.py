"""Results as pages show them. A verdict is always a word and a symbol."""

from django import template
from django.utils.html import format_html
from django.utils.safestring import SafeString

from assessments.explanation import phrases, summaries
from assessments.method.results import Result
from assessments.method.verdicts import Verdict

register = template.Library()


@register.filter
def verdict(subject: Result | Verdict | str) -> SafeString:
    if not isinstance(subject, Result):
        kind = Verdict(subject)
        return _chip(kind, summaries.SYMBOLS[kind], kind.label)
    if not subject.has_nrv:
        return _chip("no-nrv", "–", summaries.NO_NRV)
    kind = subject.verdict
    return _chip(kind, summaries.SYMBOLS[kind], summaries.verdict_label(subject))


def _chip(style: str, symbol: str, label: str) -> SafeString:
    markup = '<span class="verdict {}"><span aria-hidden="true">{}</span>&nbsp;{}</span>'
    return format_html(markup, style, symbol, label)


register.filter(summaries.qualifier)
register.filter(summaries.reason)
register.filter(summaries.duty_sentence)
register.filter(phrases.unit)
register.filter(phrases.scaling_base)
register.filter(phrases.gaps_text)
register.filter(phrases.mwa_text)
register.filter(phrases.observation_text)
register.filter(phrases.accident_text)
