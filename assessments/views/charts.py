"""Charts, as images of their own."""

import re
from collections.abc import Callable

from django.core.cache import caches
from django.http import Http404, HttpRequest, HttpResponse
from django.utils.cache import patch_cache_control

from assessments.reports.charts import indicator_chart, union_chart
from assessments.views.shown import Shown

HOUR = 3600


def indicator(request: HttpRequest, shown: Shown, code: str, indicator: str) -> HttpResponse:
    comparisons = (each for result in shown.results_of(code) for each in result.comparisons)
    found = next((each for each in comparisons if each.indicator == indicator), None)
    if found is None:
        raise Http404
    return svg(_key(shown, code, indicator, shown.sees(code)), lambda: indicator_chart(found))


def union(request: HttpRequest, shown: Shown, indicator: str) -> HttpResponse:
    found = next((each for each in shown.union() if each.indicator == indicator), None)
    if found is None:
        raise Http404
    return svg(_key(shown, "union", indicator, shown.is_for_agency), lambda: union_chart(found))


def svg(key: str, draw: Callable[[], bytes]) -> HttpResponse:
    """`key` must name all that the chart depends on, including whether anything is withheld."""
    content = caches["local"].get_or_set(f"chart:{key}", lambda: _without_styles(draw()), HOUR)
    response = HttpResponse(content, content_type="image/svg+xml")
    patch_cache_control(response, private=True, max_age=60)
    return response


def _key(shown: Shown, *parts: object) -> str:
    return ":".join(map(str, (shown.run.sha256, shown.run.method_version, *parts)))


def _without_styles(drawing: bytes) -> bytes:
    """The same styles as attributes, since the content security policy allows none inline."""
    drawing = re.sub(rb"<style.*?</style>", b"", drawing, flags=re.DOTALL)
    return re.sub(rb' style="([^"]*)"', _attributes, drawing)


def _attributes(style: re.Match[bytes]) -> bytes:
    declarations = re.findall(rb"([a-z-]+): *([^;]+)", style[1])
    return b"".join(b' %s="%s"' % declaration for declaration in declarations)
