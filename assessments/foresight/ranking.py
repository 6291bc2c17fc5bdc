"""Which states and categories are closest to a flag."""

from collections.abc import Iterable
from fractions import Fraction
from math import inf

from assessments.foresight.results import CaseOutlook


def tightness(case: CaseOutlook) -> tuple[Fraction, float]:
    """Lower is tighter: the likeliest flag, and then the least headroom against a usual year."""
    flagged = case.chances.flagged if case.chances else Fraction()
    if case.headroom_fwsi is None or not case.usual_fwsi:
        return -flagged, inf
    return -flagged, float(Fraction(case.headroom_fwsi) / case.usual_fwsi)


def by_state(cases: Iterable[CaseOutlook]) -> list[list[CaseOutlook]]:
    """Each state's categories in their own order, and the state with the tightest one first."""
    rows: dict[str, list[CaseOutlook]] = {}
    for case in cases:
        rows.setdefault(case.state.code, []).append(case)
    return sorted(rows.values(), key=lambda row: (min(map(tightness, row)), row[0].state.name))


def at_risk(cases: Iterable[CaseOutlook], least: Fraction) -> list[CaseOutlook]:
    """Those with at least this chance of a flag, the tightest first."""
    likely = (case for case in cases if case.chances and case.chances.flagged >= least)
    return sorted(likely, key=lambda case: (tightness(case), case.state.name))
