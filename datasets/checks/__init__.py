"""Checks on values rather than on their spelling, whether they came from a file or a form."""

from collections.abc import Iterable
from datetime import date

from datasets.checks import accidents, gaps, reference, totals, trends, values
from datasets.checks.scope import Scope, Uses
from datasets.figures import Datum, Figures, Source
from datasets.findings import Finding, by_severity
from datasets.readers import Reading

__all__ = ["Uses", "check"]


def check(
    reading: Reading,
    history: Iterable[Datum] = (),
    today: date | None = None,
    uses: Uses = lambda state, year, figure: True,
) -> list[Finding]:
    """`history` is what is already accepted: it gives context and is never itself reported on.

    A figure outside `uses` is checked by itself, but not against other figures.
    """
    today = today or date.today()  # noqa: DTZ011
    findings = list(values.check(reading, today))
    sound = [datum for datum in reading.data if not values.is_impossible(datum)]
    known = {(d.state, d.year, d.figure, d.source): d for d in (*history, *sound)}.values()
    for source in Source:
        if new := [datum for datum in sound if datum.source is source]:
            scope = Scope(reading, source, new, Figures(known, prevailing=source), uses)
            findings += [*totals.check(scope), *trends.check(scope)]
            # After an error, a figure that was turned down would look like a gap.
            if reading.ok and len(sound) == len(reading.data):
                findings += gaps.check(scope)
    if len({datum.source for datum in known}) > 1:
        findings += totals.across_sources(reading, Figures(known), uses)
    if reading.accidents:
        findings += accidents.check(reading, Figures(known), today)
    findings += reference.check(reading, today)
    return by_severity(dict.fromkeys(findings))
