"""A single accident against itself, and against the figures of its year."""

from collections.abc import Iterator
from dataclasses import astuple
from datetime import date
from decimal import Decimal

from datasets.figures import GROUPS, GROUPS_OF, NO_CASUALTIES, Accident, Category, Figure, Figures
from datasets.findings import Finding, Severity
from datasets.formatting import in_sentence, number
from datasets.readers import Reading

_Problem = tuple[str, str, Figure | None]


def check(reading: Reading, figures: Figures, today: date) -> Iterator[Finding]:
    for accident in reading.accidents:
        state, year = accident.state, accident.year
        for code, problem, figure in (*_alone(accident, today), *_in_year(accident, figures)):
            message = f"{state}: the accident of {accident.day or year} {problem}"
            place = reading.place_of_count(accident, figure)
            yield Finding(Severity.ERROR, code, message, place, state, year, figure)


def _alone(accident: Accident, today: date) -> Iterator[_Problem]:
    if accident.year > today.year or (accident.day or today) > today:
        yield "future_year", "is in the future. Correct the date.", None
    if any(count < 0 for each in accident.casualties.values() for count in astuple(each)):
        yield "negative", "has a negative number of casualties. Give 0 or more.", None
    elif total := accident.casualties.get(Category.SOCIETY):
        groups = (accident.casualties.get(group, NO_CASUALTIES) for group in GROUPS)
        if min(astuple(total - sum(groups, NO_CASUALTIES))) < 0:
            problem = "has fewer casualties in total than in its groups. Correct one or the other."
            yield "total_below_parts", problem, None


def _in_year(accident: Accident, figures: Figures) -> Iterator[_Problem]:
    for category in Category:
        if not (casualties := accident.casualties_in(category)):
            continue
        pairs = zip((category.killed, category.seriously_injured), astuple(casualties), strict=True)
        for figure, count in pairs:
            whole = _of_year(figures, accident.state, accident.year, figure)
            if whole is not None and count > whole:
                problem = (
                    f"has more casualties than its whole year: {number(count)} against "
                    f"{number(whole)} for {in_sentence(figure.label)}. Correct the accident, or "
                    "the year’s figures."
                )
                yield "accident_above_year", problem, figure


def _of_year(figures: Figures, state: str, year: int, figure: Figure) -> Decimal | None:
    value = figures.value(state, year, figure)
    if value is not None or figure not in GROUPS_OF:
        return value
    parts = [figures.value(state, year, part) for part in GROUPS_OF[figure]]
    return None if None in parts else sum(filter(None, parts), Decimal())
