"""The parts that pages of every app are made of."""

from datetime import date
from typing import Any

from django import template
from django.core.paginator import Page
from django.db.models import Model
from django.utils import timezone

from accounts import audit

register = template.Library()


@register.inclusion_tag("parts/history.html")
def history(subject: Model) -> dict[str, Any]:
    return {"events": audit.history(subject)}


@register.inclusion_tag("parts/post_button.html", takes_context=True)
def post_button(context: template.Context, url: str, label: str, style: str = "") -> dict[str, Any]:
    """A button that is a whole form. `style` is "secondary", "danger" or "link"."""
    return {"url": url, "label": label, "style": style, "csrf_token": context.get("csrf_token")}


@register.inclusion_tag("parts/pagination.html", takes_context=True)
def pagination(context: template.RequestContext, page: Page[Any]) -> dict[str, Any]:
    return {"page": page, "request": context.request}


@register.filter
def days_left(due: date) -> str:
    days = (due - timezone.localdate()).days
    count = f"{abs(days)} day{'' if abs(days) == 1 else 's'}"
    return "due today" if days == 0 else f"{count} left" if days > 0 else f"{count} late"


@register.filter
def is_past(due: date) -> bool:
    return due < timezone.localdate()
