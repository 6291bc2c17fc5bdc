"""Four states whose reference values of 2017 can be worked out by hand.

              train-km     employees killed        NRV 2         all killed   NRV 6
    Marland   1 billion    10 20 30 40 100 40      206 / 5.2     50 a year    50
    Norvia    10 million   0 0 0 1 0 0             to estimate   1 a year     100
    Ostia     1 million    1 a year                1000          none         to estimate
    Pelland   100 million  not reported for 2012   missing       1 a year     10

Norvia's train-km are confidential.
"""

import html
from decimal import Decimal

from django.urls import reverse
from django.utils.html import strip_tags

from assessments.actions.reference_sets import adopt_set, start_calculation
from assessments.models import ReferenceSet
from datasets.actions.loading import load_figures
from datasets.figures import Datum, Figure, Indicator, ReferenceValue
from datasets.models import MemberState
from tests.jobs import work_off

EMPLOYEES, SOCIETY = Indicator.EMPLOYEES, Indicator.SOCIETY
RECORD = {"reason": "Like its neighbour.", "consultation": "Agreed by letter of 3 May."}

_STATES = {
    "QM": ("Marland", 10**9, [10, 20, 30, 40, 100, 40], 50),
    "QN": ("Norvia", 10**7, [0, 0, 0, 1, 0, 0], 1),
    "QO": ("Ostia", 10**6, [1] * 6, 0),
    "QP": ("Pelland", 10**8, [2, 2, None, 2, 2, 2], 1),
}


def load_union(officer):
    data = []
    for code, (name, train_km, employees, everyone) in _STATES.items():
        MemberState.objects.get_or_create(code=code, defaults={"name": name, "member_from": 1958})
        for year, killed in enumerate(employees, start=2010):
            counts = {
                Figure.EMPLOYEES_KILLED: killed,
                Figure.EMPLOYEES_INJURED: 0,
                Figure.TOTAL_KILLED: everyone,
                Figure.TOTAL_INJURED: 0,
            }
            data += [Datum(code, year, f, Decimal(n)) for f, n in counts.items() if n is not None]
            traffic = (code, year, Figure.TRAIN_KM, Decimal(train_km))
            data.append(Datum(*traffic, confidential=code == "QN"))
    load_figures(actor=officer, data=data, reason="The first load.")


def correct(officer, state, figure, by_year):
    data = [Datum(state, year, figure, Decimal(value)) for year, value in by_year.items()]
    load_figures(actor=officer, data=data, reason="A correction.")


def calculate(officer):
    start_calculation(actor=officer, year=2017)
    work_off()
    return ReferenceSet.objects.first()


def adopt(officer, reference_set, first_year=2018):
    act = {"legal_act": "Decision 2017/1", "first_year": first_year}
    return adopt_set(actor=officer, reference_set=reference_set, **act)


def given(state, indicator, per_billion, base=(2004, 2009)):
    return ReferenceValue(state, Indicator(indicator), per_billion and Decimal(per_billion), *base)


def stored(reference_set, state, indicator):
    """The value and its status, read afresh."""
    values = ReferenceSet.objects.get(pk=reference_set.pk).values()
    value = next(v for v in values if (v.state, v.indicator) == (state, indicator))
    return value.per_billion, value.status


def url(page, reference_set, *more):
    return reverse(f"reference-set-{page}".rstrip("-"), args=[reference_set.pk, *more])


def text(response):
    return " ".join(html.unescape(strip_tags(response.text)).split())
