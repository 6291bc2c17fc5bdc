"""Plain values for tests, with defaults that keep the arithmetic in the head.

The usual case is the employees of QM in the assessment of 2018, whose window is 2012–2016. With a
billion train-km a year, a risk per billion equals the number killed.
"""

from datetime import date
from decimal import Decimal

from assessments.method.assessment import assess
from assessments.method.exclusion import Answer, SingleAccident
from assessments.method.inputs import make_inputs
from assessments.method.recurrence import EarlierOutcome, Origin
from assessments.method.verdicts import Outcome
from datasets.figures import (
    Accident,
    Casualties,
    Category,
    Datum,
    Figure,
    Indicator,
    ReferenceValue,
    Source,
)
from datasets.states import states_around

BILLION = 10**9
YEAR = 2018
WINDOW = range(2012, 2017)
BASE_YEARS = range(2004, 2010)


def yearly(state="QM", years=WINDOW, *, source=Source.NSA, confidential=(), **figures):
    """Each figure is one value for all years, or a list with one for each. None is missing."""
    return [
        Datum(state, year, Figure(name), Decimal(value), source, confidential=name in confidential)
        for name, given in figures.items()
        for year, value in zip(
            years, given if isinstance(given, list) else [given] * len(years), strict=True
        )
        if value is not None
    ]


def employees(killed, state="QM", years=WINDOW, **others):
    """All that the assessment of employees needs, with 100 accidents a year."""
    usual = {"employees_seriously_injured": 0, "train_km": BILLION, "accidents": 100}
    return yearly(state, years, employees_killed=killed, **(usual | others))


def passengers(killed, state="QM", years=WINDOW, **others):
    """All that the assessment of passengers needs. Indicator 1.2 is a hundredth of 1.1."""
    usual = {
        "passengers_seriously_injured": 0,
        "passenger_train_km": BILLION,
        "passenger_km": 100 * BILLION,
        "train_km": BILLION,
        "accidents": 100,
    }
    return yearly(state, years, passengers_killed=killed, **(usual | others))


def nrv(per_billion=10, indicator="2", state="QM", base_years=BASE_YEARS):
    value = None if per_billion is None else Decimal(per_billion)
    return ReferenceValue(state, Indicator(indicator), value, base_years[0], base_years[-1])


def cst(per_billion, indicator="2"):
    return nrv(per_billion, indicator, "EU")


def accident(when, killed, injured=0, category="employees", state="QM"):
    """`when` is a day or just a year."""
    year, day = (when.year, when) if isinstance(when, date) else (when, None)
    return Accident(state, year, day, {Category(category): Casualties(killed, injured)})


def single_accident(year, killed, injured=0, day=None):
    return SingleAccident(year, day, Casualties(killed, injured))


def answer(recent=None, base=None, **others):
    """The answer to the usual case's request."""
    usual = {
        "year": YEAR,
        "state": "QM",
        "category": Category.EMPLOYEES,
        "eligible_years": tuple(WINDOW),
        "base_years": tuple(BASE_YEARS),
    }
    return Answer(recent=recent, base=base, **(usual | others))


def earlier(*outcomes, origin=Origin.PUBLISHED, category="employees"):
    """The outcomes of step 2 in 2016 and 2017."""
    return [
        EarlierOutcome(year, "QM", Category(category), Outcome(outcome), origin)
        for year, outcome in enumerate(outcomes, YEAR - 2)
    ]


def inputs(figures, reference=None, year=YEAR, states=None, **others):
    reference = [nrv()] if reference is None else reference
    states = states or states_around(each.state for each in [*figures, *reference])
    return make_inputs(year=year, states=states, figures=figures, reference=reference, **others)


def result(figures, reference=None, category="employees", state="QM", **others):
    """One cell of the assessment of `inputs(figures, reference, **others)`."""
    results = assess(inputs(figures, reference, **others)).results
    return next(each for each in results if (each.state.code, each.category) == (state, category))
