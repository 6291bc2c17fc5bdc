"""Everything that an assessment depends on, in one value that can be stored and replayed."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from decimal import Decimal

from assessments.method.exclusion import Answer, answer_from, single
from assessments.method.limits import YearlyLimit
from assessments.method.periods import earlier_assessments, years_needed
from assessments.method.pool import members
from assessments.method.recurrence import EarlierOutcome, Origin
from assessments.method.verdicts import VERDICT_TABLE, VerdictRule
from datasets.figures import Accident, Category, Datum, Figures, ReferenceValue
from datasets.formatting import plain
from datasets.states import State


@dataclass(frozen=True, slots=True)
class Rules:
    confidence: Decimal = Decimal("0.95")
    tolerance: Decimal = Decimal("0.2")
    """Fixed by 3.2.3. Only a what-if changes it."""
    verdicts: tuple[VerdictRule, ...] = VERDICT_TABLE


DEFAULT_RULES = Rules()


@dataclass(frozen=True, slots=True)
class Inputs:
    year: int
    states: tuple[State, ...]
    covered: tuple[str, ...]
    """The states to give verdicts on. The Union's pool takes every member, covered or not."""
    figures: tuple[Datum, ...]
    reference: tuple[ReferenceValue, ...]
    timetable: tuple[YearlyLimit, ...]
    answers: tuple[Answer, ...]
    earlier: tuple[EarlierOutcome, ...]
    rules: Rules


def make_inputs(
    *,
    year: int,
    states: Iterable[State],
    figures: Iterable[Datum],
    reference: Iterable[ReferenceValue],
    covered: Iterable[str] | None = None,
    timetable: Iterable[YearlyLimit] = (),
    answers: Iterable[Answer] = (),
    earlier: Iterable[EarlierOutcome] = (),
    rules: Rules = DEFAULT_RULES,
) -> Inputs:
    """Inputs that are the same for the same facts, in whatever order and spelling those came."""
    states = tuple(sorted(states, key=lambda state: state.code))
    codes = {state.code for state in states} if covered is None else set(covered)
    needed, used = years_needed(year), codes.union(members(states, year))
    counting = Figures(d for d in figures if d.year in needed and d.state in used)
    return Inputs(
        year=year,
        states=states,
        covered=tuple(sorted(codes)),
        figures=tuple(map(_tidy_datum, counting)),
        reference=tuple(
            value
            if value.per_billion is None
            else replace(value, per_billion=_tidy(value.per_billion))
            for value in sorted(reference, key=lambda value: (value.state, value.indicator))
        ),
        timetable=tuple(sorted(replace(s, per_billion=_tidy(s.per_billion)) for s in timetable)),
        answers=tuple(sorted(answers, key=_case)),
        earlier=_preferred(earlier),
        rules=replace(rules, confidence=_tidy(rules.confidence), tolerance=_tidy(rules.tolerance)),
    )


def answers_in(
    accidents: Iterable[Accident], reference: Iterable[ReferenceValue], year: int
) -> Iterator[Answer]:
    """A list of accidents, taken as the answers for `year` and the years that step 3 recalls."""
    accidents = list(accidents)
    for (state, category), base_years in base_years_in(reference).items():
        own = (single(accident, category) for accident in accidents if accident.state == state)
        candidates = [accident for accident in own if accident]
        for assessed in (*earlier_assessments(year), year):
            if answer := answer_from(candidates, assessed, state, category, base_years):
                yield answer


def base_years_in(reference: Iterable[ReferenceValue]) -> dict[tuple[str, Category], range]:
    return {
        (value.state, value.indicator.category): value.base_years
        for value in reference
        if value.per_billion is not None
    }


def _preferred(earlier: Iterable[EarlierOutcome]) -> tuple[EarlierOutcome, ...]:
    """One outcome for each case: a publication prevails over an officer's record."""
    weakest_first = sorted(earlier, key=lambda each: -list(Origin).index(each.origin))
    return tuple(sorted({_case(each): each for each in weakest_first}.values(), key=_case))


def _tidy_datum(datum: Datum) -> Datum:
    """Most are tidy already, and copying them all would be slow."""
    value = _tidy(datum.value)
    return datum if str(value) == str(datum.value) else replace(datum, value=value)


def _tidy(value: Decimal) -> Decimal:
    return Decimal(plain(value))


def _case(item: Answer | EarlierOutcome) -> tuple[int, str, Category]:
    return item.year, item.state, item.category
