"""What differs between two runs, in sentences that are safe to publish. No Django."""

from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction
from typing import TypeVar

from assessments.explanation.phrases import MISSING, WITHHELD, accident_text
from assessments.explanation.summaries import NO_NRV, qualifier, verdict_label
from assessments.method.confidentiality import public_assessment
from assessments.method.exclusion import Answer
from assessments.method.inputs import Inputs
from assessments.method.observations import Series
from assessments.method.recurrence import EarlierOutcome, Origin, recurrence
from assessments.method.results import Assessment, Result
from assessments.method.verdicts import verdict_of
from datasets.figures import Category, Datum, ReferenceValue
from datasets.formatting import digits_apart, in_sentence, number, percent, risk, years
from datasets.states import UNION

T = TypeVar("T")
K = TypeVar("K", bound=Hashable)


def input_changes(old: Inputs, new: Inputs) -> Iterator[str]:
    names = {UNION: "The Union", **{state.code: state.name for state in (*old.states, *new.states)}}
    yield from _settings(old, new, names)
    for (state, year, figure), was, now in _differing(
        old.figures, new.figures, lambda datum: (datum.state, datum.year, datum.figure)
    ):
        yield f"{names[state]}, {year}, {in_sentence(figure.label)}: {_figure_change(was, now)}."
    for (state, indicator), old_value, new_value in _differing(
        old.reference, new.reference, lambda value: (value.state, value.indicator)
    ):
        before, after = _reference(old_value), _reference(new_value)
        if before != after:
            yield f"{names[state]}, reference value {indicator}: from {before} to {after}."
    for (state, indicator, year), old_step, new_step in _differing(
        old.timetable, new.timetable, lambda step: (step.state, step.indicator, step.year)
    ):
        before, after = (number(s.per_billion) if s else "none" for s in (old_step, new_step))
        yield f"{names[state]}, timetable limit {indicator} in {year}: from {before} to {after}."
    for (year, state, category), _, answer in _differing(old.answers, new.answers, _case):
        yield f"{_named(names[state], category)}, step 2 request of {year}: {_answer(answer)}."
    for (year, state, category), then, since in _differing(old.earlier, new.earlier, _case):
        if (then and since and then.outcome is not since.outcome) or (
            (either := then or since) and not (then and since) and either.origin is Origin.RECORDED
        ):
            yield f"{_named(names[state], category)}, step 2 in {year}: {_outcome(since)}."


def value_changes(old: Assessment, new: Assessment) -> Iterator[str]:
    """A value that either version withholds is left out."""
    before, after = (dict(_values(public_assessment(each))) for each in (old, new))
    for name, now in after.items():
        if (was := before.get(name, WITHHELD)) != now and WITHHELD not in (was, now):
            numbers = [each for each in (was, now) if not isinstance(each, str)]
            digits = digits_apart(*numbers)
            first, second = (v if isinstance(v, str) else risk(v, digits) for v in (was, now))
            yield f"{name}: from {first} to {second}."


def verdict_changes(old: Assessment, new: Assessment) -> Iterator[str]:
    for _, was, now in _differing(old.results, new.results, lambda r: (r.state.code, r.category)):
        if (result := now or was) and (before := _verdict(was)) != (after := _verdict(now)):
            yield f"{_named(result.state.name, result.category)}: from {before} to {after}."


def step_3_changes(
    earlier: Iterable[Assessment], later: Assessment, inputs: Inputs
) -> Iterator[str]:
    """Where a later assessment, made from `inputs`, would have had another step 3.

    The earlier years count together, since correcting both can alter what neither does alone.
    """
    outcomes = {
        (r.year, r.state.code, r.category): EarlierOutcome.of(
            r.year, r.state.code, r.category, r.compliance, Origin.PUBLISHED
        )
        for assessment in earlier
        for r in assessment.results
        if r.has_nrv
    }
    for result in later.results:
        if not (result.recurrence and result.accident_test):
            continue
        step_3 = recurrence(outcomes.get(_case(each), each) for each in result.recurrence.earlier)
        if step_3.outcome is not result.recurrence.outcome:
            verdict = verdict_of(
                inputs.rules.verdicts, step_3.outcome, result.accident_test.outcome
            )
            would_be = _verdict(replace(result, recurrence=step_3, verdict=verdict))
            yield (
                f"{_named(result.state.name, result.category)}, assessment of {later.year}: step 3 "
                f"was published as {result.recurrence.outcome} and would now be {step_3.outcome}. "
                f"The verdict was {_verdict(result)} and would be {would_be}."
            )


def _differing(
    old: Iterable[T], new: Iterable[T], key: Callable[[T], K]
) -> Iterator[tuple[K, T | None, T | None]]:
    before, after = ({key(item): item for item in items} for items in (old, new))
    for each in before | after:
        if before.get(each) != after.get(each):
            yield each, before.get(each), after.get(each)


def _settings(old: Inputs, new: Inputs, names: Mapping[str, str]) -> Iterator[str]:
    if (was := old.rules.confidence) != (now := new.rules.confidence):
        yield f"Confidence level of step 4: from {percent(was)} to {percent(now)}."
    for code in sorted(set(old.covered) ^ set(new.covered)):
        yield f"{names[code]} is {'now' if code in new.covered else 'no longer'} covered."
    for code, before, after in _differing(old.states, new.states, lambda state: state.code):
        if before and after and before.name != after.name:
            yield f"{before.name} is now called {after.name}."
        if (before and before.is_member(old.year)) != (after and after.is_member(new.year)):
            member = "a member" if after and after.is_member(new.year) else "no member"
            yield f"{names[code]} now counts as {member} in {new.year}."


def _figure_change(was: Datum | None, now: Datum | None) -> str:
    if was and now and was.value == now.value:
        if was.confidential != now.confidential:
            return "now confidential" if now.confidential else "no longer confidential"
        return "the same value, with another source or flag"
    if any(datum and datum.confidential for datum in (was, now)):
        return "changed, but confidential"
    before, after = (number(datum.value) if datum else MISSING for datum in (was, now))
    return f"from {before} to {after}"


def _reference(value: ReferenceValue | None) -> str:
    if value is None or value.per_billion is None:
        return "none"
    return f"{number(value.per_billion)} (base years {years(value.base_years)})"


def _answer(answer: Answer | None) -> str:
    if answer is None:
        return "no longer answered"
    if answer.closed:
        return "closed unanswered"
    recent, base = (
        f"was {accident_text(each)}" if each else "had no casualties"
        for each in (answer.recent, answer.base)
    )
    return f"the worst recent accident {recent}; the worst of the base years {base}"


def _outcome(earlier: EarlierOutcome | None) -> str:
    if earlier is None:
        return f"now {Origin.RECALCULATED.label}"
    return f"now {earlier.outcome}, {earlier.origin.label}"


def _values(assessment: Assessment) -> Iterator[tuple[str, Fraction | Decimal | int | str]]:
    for result in assessment.results:
        for each in result.comparisons:
            name = f"{_named(result.state.name, result.category)}, indicator {each.indicator}"
            yield f"{name}, limit", each.limit.value
            yield from _series(name, each.series)
            if each.without_accident and each.without_accident.mwa is not None:
                yield f"{name}, MWA without the accident", each.without_accident.mwa
        if (test := result.accident_test) and test.expected is not None and test.bound is not None:
            name = _named(result.state.name, result.category)
            yield f"{name}, accidents expected", test.expected
            yield f"{name}, Poisson bound", test.bound
    for pooled in assessment.union:
        if pooled.pool.series:
            yield from _series(f"The Union, indicator {pooled.indicator}", pooled.pool.series)


def _series(name: str, series: Series) -> Iterator[tuple[str, Fraction | str]]:
    absent = WITHHELD if series.withheld else MISSING
    yield f"{name}, latest observation", absent if series.latest is None else series.latest
    yield f"{name}, MWA", absent if series.mwa is None else series.mwa


def _verdict(result: Result | None) -> str:
    if result is None:
        return "not assessed"
    label = in_sentence(verdict_label(result) if result.has_nrv else NO_NRV)
    return f"{label} ({note})" if (note := qualifier(result)) else label


def _named(state: str, category: Category) -> str:
    return f"{state}, {in_sentence(category.label)}"


def _case(item: Answer | EarlierOutcome) -> tuple[int, str, Category]:
    return item.year, item.state, item.category
