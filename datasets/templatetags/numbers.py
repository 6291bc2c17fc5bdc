"""`datasets.formatting` as template filters. A missing number shows as a dash, never as zero."""

from django import template

from datasets import formatting
from datasets.formatting import Number

register = template.Library()

DASH = "–"


@register.filter
def number(value: object) -> str:
    return formatting.number(value) if isinstance(value, Number) else DASH


@register.filter
def risk(value: object, digits: int = formatting.RISK_DIGITS) -> str:
    return formatting.risk(value, digits) if isinstance(value, Number) else DASH


register.filter(formatting.percent)
register.filter(formatting.years)
register.filter(formatting.listed)
register.filter(formatting.counted)
register.filter(formatting.in_sentence)
