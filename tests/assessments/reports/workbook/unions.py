"""Small random Unions, rich in gaps, zeros, ties, timetables and accidents."""

from decimal import Decimal
from random import Random

from assessments.method.exclusion import Answer, eligible_years
from assessments.method.inputs import Rules
from assessments.method.limits import YearlyLimit
from assessments.method.periods import window
from datasets.figures import TRAFFIC, Category, Datum, Figure, Indicator
from datasets.states import State
from tests import builders

STATES = (
    State("QM", "Marland", 1958),
    State("QN", "Norrland", 1958),
    State("QO", "Ostland", 1958),
    State("QP", "Portland"),
)


def random_figures(seed, years, secrecy=0):
    random = Random(seed)
    return [
        Datum(
            state.code,
            year,
            figure,
            Decimal(_value(random, figure)),
            confidential=figure in TRAFFIC and random.random() < secrecy,
        )
        for state in STATES
        for year in years
        for figure in Figure
        if random.random() > (0.5 if figure.startswith("total") else 0.015)
    ]


def random_inputs(seed, year=2018, secrecy=0):
    random, codes = Random(seed), [state.code for state in STATES]
    base_years = {
        (code, category): range(2004, random.choice([2008, 2008, 2008, year - 3, year]))
        for code in codes
        for category in Category
    }
    reference = [
        builders.nrv(_limit(random), indicator, code, base_years[code, indicator.category])
        for code in codes
        for indicator in Indicator
    ]
    return builders.inputs(
        random_figures(seed, range(year - 8, year - 1), secrecy),
        reference + [builders.cst(_limit(random), indicator) for indicator in Indicator],
        year=year,
        states=STATES,
        timetable=[
            YearlyLimit(code, indicator, year - random.randrange(2), Decimal("2.5"))
            for code in codes
            for indicator in Indicator
        ],
        answers=[
            _answer(random, year, *case, tuple(years))
            for case, years in base_years.items()
            if random.random() < 0.85
        ],
        rules=Rules(confidence=Decimal(random.choice(["0.8", "0.95", "0.99"]))),
    )


def _value(random, figure):
    if figure in (Figure.TRACK_KM, Figure.LEVEL_CROSSINGS):
        return random.choice([7000, 9000])
    if not figure.is_count:
        return (
            0 if random.random() < 0.01 else random.choice([10**9, random.randrange(8**10, 9**10)])
        )
    if figure.endswith("accidents"):
        return random.randrange(30)
    return random.choice([0, 0, 1, 2, 3, 5, 10])


def _limit(random):
    return random.choice([None, "0", "0.5", "1", "1", "1.5", "2", "3", "10"])


def _answer(random, year, state, category, base_years):
    eligible = eligible_years(year, base_years)
    recent = builders.single_accident(random.choice(window(year)), random.randrange(1, 3))
    base = builders.single_accident(2005, random.choice([0, 0, 1]), 1)
    return Answer(
        year,
        state,
        category,
        eligible,
        base_years,
        recent=random.choice([None, *[recent] * 5]),
        base=random.choice([None, base]),
        closed=random.random() < 0.1,
    )
