"""The observed risk against its limit, as a picture and in words."""

from collections.abc import Iterator
from fractions import Fraction

from assessments.explanation.phrases import mwa_text, observation_text, unit
from assessments.method.compliance import Comparison
from assessments.method.observations import Series
from assessments.method.results import UnionResult
from assessments.reports.drawing import Format, render
from assessments.reports.palette import ACCENT, INK, POSSIBLE
from assessments.reports.plot import Bar, Dashes, Level, Plot
from datasets.formatting import RISK_DIGITS, digits_apart, risk

_STYLES: dict[str, tuple[str, Dashes, float]] = {
    "MWA": (ACCENT, "solid", 2.4),
    "MWA without\naccident": (ACCENT, "dashdot", 1.6),
    "Limit": (INK, "dashed", 1.3),
    "CST": (INK, "dashed", 1.3),
    "Tolerance": (POSSIBLE, "dotted", 1.2),
}


def indicator_chart(comparison: Comparison, format: Format = "svg") -> bytes:
    return render(indicator_plot(comparison).draw, format)


def union_chart(result: UnionResult, format: Format = "svg") -> bytes:
    return render(union_plot(result).draw, format)


def indicator_chart_text(comparison: Comparison) -> str:
    limit, reduced, digits = comparison.limit, comparison.without_accident, digits_for(comparison)
    sentences = [
        _series_text(unit(limit.indicator), comparison.series, digits),
        f"The limit is {risk(limit.value, digits)}, and the tolerance reaches to "
        f"{risk(limit.tolerated, digits)}.",
    ]
    if reduced:
        sentences.append(f"Without the excluded accident, the MWA is {mwa_text(reduced, digits)}.")
    return " ".join(sentences)


def union_chart_text(result: UnionResult) -> str:
    series, digits = result.pool.series, union_digits(result)
    target = "There is no CST." if result.cst is None else f"The CST is {risk(result.cst, digits)}."
    if series is None:
        return f"No member state has all the figures for {unit(result.indicator)}. {target}"
    return f"{_series_text(f'the Union’s {unit(result.indicator)}', series, digits)} {target}"


def indicator_plot(comparison: Comparison) -> Plot:
    series, reduced, limit = comparison.series, comparison.without_accident, comparison.limit
    digits = digits_for(comparison)
    values = {
        "MWA without\naccident": reduced.mwa if reduced else None,
        "MWA": series.mwa,
        "Limit": limit.value,
        "Tolerance": limit.tolerated,
    }
    return Plot(
        unit=unit(limit.indicator),
        bars=tuple(_bars(series, reduced or series, digits)),
        levels=_levels(values, digits),
        band=(float(limit.value), float(limit.tolerated)),
        note=_note(series),
    )


def union_plot(result: UnionResult) -> Plot:
    series, digits = result.pool.series, union_digits(result)
    cst = None if result.cst is None else Fraction(result.cst)
    return Plot(
        unit=unit(result.indicator),
        bars=tuple(_bars(series, series, digits)) if series else (),
        levels=_levels({"MWA": series.mwa if series else None, "CST": cst}, digits),
        note=_note(series) if series else "No figures",
    )


def digits_for(comparison: Comparison) -> int:
    """Enough digits to tell each value from the threshold that it is tested against."""
    series, reduced, limit = comparison.series, comparison.without_accident, comparison.limit
    return max(
        digits_apart(limit.value, series.latest, series.mwa),
        digits_apart(limit.tolerated, series.mwa, reduced.mwa if reduced else None),
    )


def union_digits(result: UnionResult) -> int:
    series = result.pool.series
    if series is None or result.cst is None:
        return RISK_DIGITS
    return digits_apart(Fraction(result.cst), series.latest, series.mwa)


def _bars(series: Series, reduced: Series, digits: int) -> Iterator[Bar]:
    for whole, rest in zip(series.observations, reduced.observations, strict=True):
        without = None if rest == whole else _float(rest.per_billion)
        yield Bar(whole.year, _float(whole.per_billion), observation_text(whole, digits), without)


def _levels(values: dict[str, Fraction | None], digits: int) -> tuple[Level, ...]:
    return tuple(
        Level(name, float(value), risk(value, digits), *_STYLES[name])
        for name, value in values.items()
        if value is not None
    )


def _note(series: Series) -> str:
    return f"MWA {mwa_text(series)}" if series.mwa is None else ""


def _series_text(subject: str, series: Series, digits: int) -> str:
    years = (f"{each.year}: {observation_text(each, digits)}" for each in series.observations)
    return (
        f"Bar chart of {subject}. {'; '.join(years)}. "
        f"The moving weighted average (MWA) is {mwa_text(series, digits)}."
    )


def _float(value: Fraction | None) -> float | None:
    return None if value is None else float(value)
