"""A made-up state whose limits read as FWSI: it runs a billion train-km a year."""

from dataclasses import replace
from decimal import Decimal

from assessments.method.exclusion import Answer, SingleAccident, eligible_years
from assessments.method.inputs import make_inputs
from assessments.method.periods import years_needed
from datasets.figures import Casualties, Category, Datum, Figure, Indicator, ReferenceValue
from datasets.states import built_in

YEAR, LATEST = 2026, 2024
BASE_YEARS = tuple(range(2004, 2010))
EMPLOYEES = Category.EMPLOYEES
BILLION = 10**9


def values(limits, state="XA", base=BASE_YEARS):
    return [
        ReferenceValue(state, Indicator(indicator), Decimal(str(limit)), base[0], base[-1])
        for indicator, limit in limits.items()
    ]


def railway(fwsi=1, limits=None, *, category=EMPLOYEES, year=YEAR, state="XA", **changes):
    """A list gives the last years' values, its first standing for those before. None is missing."""
    years = years_needed(year)
    given = {name: changes.pop(name) for name in list(changes) if name in list(Figure)}
    tenths = [None if each is None else round(10 * each) for each in _yearly(fwsi, years)]
    columns = {
        category.killed: [None if each is None else each // 10 for each in tenths],
        category.seriously_injured: [None if each is None else each % 10 for each in tenths],
        **dict.fromkeys(["train_km", "passenger_train_km", "passenger_km"], BILLION),
        **dict.fromkeys(["accidents", "crossing_accidents", "rolling_stock_accidents"], 10),
        **dict.fromkeys(["track_km", "level_crossings"], 1000),
        **given,
    }
    figures = [
        Datum(state, each, Figure(name), Decimal(value))
        for name, column in columns.items()
        for each, value in zip(years, _yearly(column, years), strict=True)
        if value is not None
    ]
    reference = values(limits or {"2": 1}, state)
    states = [built_in(state)]
    return make_inputs(year=year, states=states, figures=figures, reference=reference, **changes)


def together(first, second):
    fields = ("states", "covered", "figures", "reference")
    return replace(first, **{name: getattr(first, name) + getattr(second, name) for name in fields})


def confidential(inputs, figure, year):
    marked = (replace(d, confidential=(d.figure, d.year) == (figure, year)) for d in inputs.figures)
    return replace(inputs, figures=tuple(marked))


def answer(killed, *, when=LATEST, year=YEAR, base_killed=1):
    recent = SingleAccident(when, None, Casualties(killed, 0))
    base = SingleAccident(2005, None, Casualties(base_killed, 0))
    return Answer(year, "XA", EMPLOYEES, eligible_years(year, BASE_YEARS), BASE_YEARS, recent, base)


def _yearly(given, years):
    given = given if isinstance(given, list) else [given]
    return ([given[0]] * len(years) + given)[-len(years) :]
