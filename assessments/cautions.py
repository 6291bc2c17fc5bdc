"""What a report's reader should know about the figures, in publishable sentences. No Django."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from assessments.explanation.phrases import with_article
from assessments.method.inputs import Inputs
from assessments.method.periods import window
from datasets.checks import check
from datasets.figures import TRAFFIC, Source
from datasets.findings import Finding
from datasets.formatting import listed, years
from datasets.readers import Reading


def cautions(inputs: Inputs) -> tuple[str, ...]:
    """Confidential figures are not checked, since even a doubt would say something of them."""
    data = [
        replace(datum, source=Source.NSA)
        for datum in inputs.figures
        if datum.year in window(inputs.year) and not datum.confidential
    ]
    names = {state.code: state.name for state in inputs.states if state.code in inputs.covered}
    return tuple(_sentences(check(Reading(data=data)), names))


def _sentences(findings: list[Finding], names: dict[str, str]) -> Iterator[str]:
    for figure in TRAFFIC:
        jumps = [each for each in findings if (each.code, each.figure) == ("jump", figure)]
        if where := _where(jumps, names):
            yield f"{figure.label} changes sharply in {where}, which moves the risks too."
        if shared := [each.year for each in jumps if each.state is None and each.year]:
            yield f"{figure.label} changes sharply in many states in {years(shared)}."
    above = {each.state for each in findings if each.code == "passenger_trains_above_all"}
    if states := [with_article(name) for code, name in names.items() if code in above]:
        yield f"In some years, passenger train-km exceeds all train-km in {listed(sorted(states))}."
    if where := _where((each for each in findings if each.code == "total_above_parts"), names):
        yield f"The total of casualties exceeds the sum of the five groups in {where}."


def _where(findings: Iterable[Finding], names: dict[str, str]) -> str:
    """Czechia (2023) and Spain (2020)."""
    found: dict[str, list[int]] = {}
    for each in findings:
        if each.state in names and each.year:
            found.setdefault(names[each.state], []).append(each.year)
    return listed(f"{with_article(name)} ({years(own)})" for name, own in sorted(found.items()))
