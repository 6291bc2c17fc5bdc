"""What a report's reader should know about the figures, in publishable sentences. No Django."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from assessments.explanation.phrases import with_article
from assessments.method.inputs import Inputs
from assessments.method.periods import window
from datasets.checks import check
from datasets.figures import TRAFFIC, Source
from datasets.findings import Finding
from datasets.formatting import listed
from datasets.readers import Reading


def cautions(inputs: Inputs, state: str | None = None) -> tuple[str, ...]:
    """Confidential figures are not checked, since even a doubt would say something of them."""
    observed = window(inputs.year)
    data = [
        replace(datum, source=Source.NSA)
        for datum in inputs.figures
        if state in (None, datum.state) and datum.year in observed and not datum.confidential
    ]
    names = {each.code: each.name for each in inputs.states if each.code in inputs.covered}
    return tuple(_sentences(check(Reading(data=data)), names))


def _sentences(findings: list[Finding], names: dict[str, str]) -> Iterator[str]:
    for figure in TRAFFIC:
        jumps = [each for each in findings if (each.code, each.figure) == ("jump", figure)]
        if where := _where(jumps, names):
            yield f"{figure.label}, against which risks are measured, changes sharply {where}."
    above = {each.state for each in findings if each.code == "passenger_trains_above_all"}
    if states := [with_article(name) for code, name in names.items() if code in above]:
        yield f"In some years, passenger train-km exceeds all train-km in {listed(sorted(states))}."
    if where := _where((each for each in findings if each.code == "total_above_parts"), names):
        yield f"The total of casualties exceeds the sum of the five groups {where}."


def _where(findings: Iterable[Finding], names: dict[str, str]) -> str:
    """In 2020 (Spain) and in 2023 (Czechia and Greece). A finding of no one state is of many."""
    found: dict[int, set[str]] = {}
    for each in findings:
        if each.year and (name := names.get(each.state) if each.state else "many states"):
            found.setdefault(each.year, set()).add(name)
    return listed(
        f"in {year} ({listed(map(with_article, sorted(own)))})"
        for year, own in sorted(found.items())
    )
