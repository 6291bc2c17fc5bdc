"""How one NRV or CST came about."""

from dataclasses import replace
from typing import Any

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from accounts.access import public, viewer
from accounts.models import User
from assessments.method.confidentiality import public_series
from assessments.method.observations import Series
from assessments.method.periods import base_years
from assessments.method.reference import EUROPEAN_FACTOR, Calculation, Cst, Nrv
from assessments.models import ReferenceSet
from assessments.reference_values.checks import bounds
from assessments.reference_values.names import Names
from assessments.views.reference_sets.access import reads_reasons, reads_working, set_for
from datasets.figures import Indicator
from datasets.formatting import RISK_DIGITS, digits_apart
from datasets.states import UNION


@require_safe
@public
def working(request: HttpRequest, pk: int, state: str, indicator: str) -> HttpResponse:
    user, shown, names = viewer(request), set_for(request, pk), Names()
    calculation = shown.calculation() if reads_working(user, shown, state) else None
    if calculation is None or indicator not in list(Indicator):
        raise Http404
    nrvs = {nrv.state: nrv for nrv in calculation.nrvs if nrv.indicator == indicator}
    cst = next(cst for cst in calculation.csts if cst.indicator == indicator)
    context = {
        "set": shown,
        "state": state,
        "name": names[state],
        "indicator": cst.indicator,
        "indicators": list(Indicator),
        "base_years": base_years(calculation.year),
    }
    if state == UNION:
        context |= _of_cst(user, calculation, cst, nrvs, names)
        return render(request, "assessments/reference_sets/cst.html", context)
    if state not in nrvs:
        raise Http404
    context |= _of_nrv(user, shown, nrvs[state], cst)
    return render(request, "assessments/reference_sets/nrv.html", context)


def _of_nrv(user: User | None, shown: ReferenceSet, nrv: Nrv, cst: Cst) -> dict[str, Any]:
    estimates = shown.estimates.filter(state=nrv.state, indicator=nrv.indicator)
    return {
        "nrv": replace(nrv, series=_as_seen_by(user, nrv.state, nrv.series)),
        "estimate": estimates.select_related("borrowed_from").first(),
        "reads_reasons": reads_reasons(user, nrv.state),
        "cst": cst.value,
        "reads_cst": reads_working(user, shown, UNION),
        "is_above": (nrv.state, nrv.indicator) in bounds(shown.values()),
        "digits": RISK_DIGITS if cst.value is None else digits_apart(cst.value, nrv.value),
    }


def _of_cst(
    user: User | None, calculation: Calculation, cst: Cst, nrvs: dict[str, Nrv], names: Names
) -> dict[str, Any]:
    pooled = cst.pool.series and _as_seen_by(user, UNION, cst.pool.series)
    ceiling = None if not pooled or pooled.mwa is None else EUROPEAN_FACTOR * pooled.mwa
    ranked = [(nrv.value, nrv) for nrv in nrvs.values() if nrv.value is not None]
    ranked.sort(key=lambda pair: -pair[0])
    return {
        "cst": replace(cst, pool=replace(cst.pool, series=pooled)),
        "ceiling": ceiling,
        "digits": digits_apart(ceiling, cst.highest_nrv) if ceiling else RISK_DIGITS,
        "highest": names[cst.highest_state or ""],
        "ranked": [(names[n.state], n) for _, n in ranked if n.state in calculation.members],
        "lacking": names.of(cst.lacking),
        "pooled": names.of(cst.pool.states),
        "left_out": sorted(
            (names[code], nrvs[code].series.gaps if code in nrvs else ())
            for code in cst.pool.left_out
        ),
        "outsiders": names.of(set(nrvs) - set(calculation.members)),
    }


def _as_seen_by(user: User | None, state: str, series: Series) -> Series:
    return series if user and user.sees(state) else public_series(series)
