"""The parts of the pages on figures and accidents."""

from collections.abc import Sequence
from typing import Any

from django import template

from datasets import tables
from datasets.checks.topics import FEW, by_topic
from datasets.figures import Accident, Casualties, Category
from datasets.findings import Finding
from datasets.models import WorstAccident
from datasets.readers import Detected

register = template.Library()

MOST_FINDINGS = 200
MOST_NARROW = 3

_TONES = {"accepted": "good", "submitted": "info", "returned": "warn", "late": "bad"}


@register.inclusion_tag("datasets/parts/figures.html")
def figure_table(columns: Sequence[tables.Column], label: str) -> dict[str, Any]:
    is_wide = len(columns) > MOST_NARROW
    return {"columns": columns, "rows": tables.rows(columns), "label": label, "is_wide": is_wide}


@register.inclusion_tag("datasets/parts/findings.html")
def finding_list(findings: Sequence[Finding]) -> dict[str, Any]:
    return {"findings": findings[:MOST_FINDINGS], "more": max(len(findings) - MOST_FINDINGS, 0)}


@register.inclusion_tag("datasets/parts/warnings.html")
def warning_list(warnings: Sequence[Finding]) -> dict[str, Any]:
    return {"warnings": warnings, "topics": by_topic(warnings) if len(warnings) > FEW else []}


@register.filter
def tone(status: str) -> str:
    return _TONES.get(status, "")


@register.filter
def manner(detected: Detected) -> str:
    separator = detected.separator and f"{detected.separator} between the columns"
    parts = (detected.format, detected.encoding, separator, detected.layout)
    return " · ".join(part for part in parts if part) or "not read"


@register.filter
def by_category(
    record: WorstAccident,
) -> list[tuple[Category, Casualties | None, Casualties | None]]:
    """Each category's casualties, and what they were before a correction."""
    now, before = record.plain(), (record.replaces or record).plain()
    return [(each, now.casualties_in(each), before.casualties_in(each)) for each in Category]


@register.filter
def toll(accident: Accident) -> list[tuple[Category, Casualties]]:
    """The groups that had casualties. If none had, all of which the accident speaks."""
    given = [(each, accident.casualties[each]) for each in Category if each in accident.casualties]
    return [(category, casualties) for category, casualties in given if casualties.fwsi] or given
