"""What makes a set unusable, and what an officer should know before relying on it."""

from collections.abc import Iterator, Mapping, Sequence
from decimal import Decimal

from assessments.method.limits import YearlyLimit
from assessments.method.reference import above_cst
from assessments.reference_values.changes import by_key, numbers
from assessments.reference_values.names import Key, Names
from datasets.checks.reference import SUSPECT_FACTOR
from datasets.figures import Category, Indicator, ReferenceValue, ValueStatus
from datasets.formatting import counted, in_sentence, listed, number, some_of, years
from datasets.states import UNION


def faults(values: Sequence[ReferenceValue], names: Names) -> Iterator[str]:
    held = {key: value for key, value in by_key(values).items() if value.per_billion is not None}
    for key, value in held.items():
        if value.per_billion is not None and value.per_billion < 0:
            yield f"{names.value(*key)} is negative."
        if not value.base_years:
            yield f"The base years of {names.value(*key)} end before they begin."
    for state in sorted({state for state, _ in held} - {UNION}):
        for category in Category:
            own = [held[state, each] for each in category.indicators if (state, each) in held]
            if len({value.base_years for value in own}) > 1:
                spans = listed(f"{years(each.base_years)} for {each.indicator}" for each in own)
                yield (
                    f"{names[state]} would have two sets of base years for "
                    f"{in_sentence(category.label)}: {spans}. Give both values the same."
                )


def has_nrv(values: Sequence[ReferenceValue]) -> bool:
    return any(state != UNION for state, _ in numbers(values))


def concerns(
    values: Sequence[ReferenceValue],
    timetable: Sequence[YearlyLimit],
    members: Sequence[str],
    names: Names,
) -> Iterator[str]:
    known, states = numbers(values), {value.state for value in values} - {UNION}
    if absent := names.of(set(members) - states):
        yield f"The set leaves out {counted(len(absent), 'member state')}: {some_of(absent)}."
    if provisional := [v.indicator for v in values if v.status is ValueStatus.PROVISIONAL]:
        yield f"The CST is provisional for {_indicators(provisional)}."
    in_use = [each for each in Indicator if any(key[1] is each for key in known)]
    if without_cst := [each for each in in_use if (UNION, each) not in known]:
        yield f"There is no CST for {_indicators(without_cst)}, so each NRV alone is the limit."
    if unused := [each for each in Indicator if each not in in_use]:
        yield f"No state has a value for {_indicators(unused)}."
    for indicator in in_use:
        if lacking := names.of(state for state in states if (state, indicator) not in known):
            count = counted(len(lacking), "state lacks", "states lack")
            yield f"{count} NRV {indicator}: {some_of(lacking)}."
    for key in sorted({(step.state, step.indicator) for step in misfits(values, timetable)}):
        yield f"The timetable for {names.value(*key)} no longer lies between the CST and the NRV."


def bounds(values: Sequence[ReferenceValue]) -> dict[Key, tuple[Decimal, Decimal]]:
    """For each NRV above its CST, the two between which its yearly limits lie."""
    return {
        (value.state, value.indicator): (cst, value.per_billion)
        for value, cst in above_cst(values)
        if value.per_billion is not None
    }


def misfits(
    values: Sequence[ReferenceValue], timetable: Sequence[YearlyLimit]
) -> list[YearlyLimit]:
    """The yearly limits that would apply, although the values have since moved past them."""
    between = bounds(values)
    return [
        step
        for step in timetable
        if (ends := between.get((step.state, step.indicator)))
        and not ends[0] <= step.per_billion <= ends[1]
    ]


def unit_doubts(
    given: Sequence[ReferenceValue], known: Mapping[Key, Decimal], names: Names
) -> Iterator[str]:
    """Values that look as if ×10⁻⁶ had been taken for ×10⁻⁹, or the other way round."""
    new = numbers(given)
    far = [
        f"{names.value(*key)} ({number(value)} against {number(known[key])})"
        for key, value in new.items()
        if _far_apart(value, known.get(key))
    ]
    if far:
        yield f"Check the unit. Far from the value known so far: {some_of(far)}."
    both = {**known, **new}
    for indicator in sorted({indicator for _, indicator in new}):
        nrvs = [value for key, value in both.items() if key[1] is indicator and key[0] != UNION]
        cst = both.get((UNION, indicator))
        if cst and nrvs and _far_apart(cst, max(nrvs)):
            yield (
                f"Check the unit. CST {indicator} would be {number(cst)} per billion, "
                f"while the highest NRV would be {number(max(nrvs))}."
            )


def _far_apart(one: Decimal, other: Decimal | None) -> bool:
    if not one or not other:
        return False
    return max(one, other) >= SUSPECT_FACTOR * min(one, other)


def _indicators(indicators: Sequence[Indicator]) -> str:
    return f"indicator{'s' if len(indicators) > 1 else ''} {listed(indicators)}"
