"""Foresight as pictures, each with its text for those who cannot see it.

A chart is None where its values are unknown or withheld.
"""

from dataclasses import dataclass
from fractions import Fraction

from assessments.explanation.phrases import unit
from assessments.explanation.summaries import SYMBOLS
from assessments.foresight.plots import Counts, Curve, Mark, Share, Shares
from assessments.foresight.results import CaseOutlook, IndicatorOutlook, Strength
from assessments.foresight.scenarios import Scenario
from assessments.foresight.wording.outlook import chances_sentence, headroom_sentences
from assessments.foresight.wording.phrases import BEST_FIRST, about, chance
from assessments.foresight.wording.scenarios import CHANGES, shifts_text
from assessments.foresight.wording.strength import rate_sentences
from assessments.method.periods import window, years_needed
from assessments.reports.drawing import HEIGHT, WIDTH, Format, render
from assessments.reports.palette import ACCENT, ACCEPTABLE, MUTED, POSSIBLE, PROBABLE
from datasets.formatting import number, risk

POINTS = 600


@dataclass(frozen=True, slots=True)
class Chart:
    """A page needs its text and its size. It is drawn only when its image is asked for."""

    plot: Counts | Curve | Shares
    alt: str
    format: Format

    @property
    def size(self) -> tuple[int, int]:
        return WIDTH, round(HEIGHT if isinstance(self.plot, Curve) else self.plot.height)

    @property
    def image(self) -> bytes:
        return render(self.plot.draw, self.format, self.size[1])


def headroom_chart(case: CaseOutlook, format: Format = "svg") -> Chart | None:
    """The MWA against the latest year's FWSI. Of two indicators, that which holds out longer."""
    if case.headroom_fwsi is None:
        return None
    shown = min(case.indicators, key=lambda each: _strain(each, float(case.headroom_fwsi or 0)))
    curve = _curve(case, shown, Fraction(case.headroom_fwsi))
    alt = (
        f"Line chart of the moving weighted average (MWA), in {unit(shown.indicator)}, against the "
        f"{curve.axis}. The limit is {risk(shown.limit)}, and the tolerance reaches to "
        f"{risk(shown.tolerated)}. {' '.join(headroom_sentences(case))}"
    )
    return Chart(curve, alt, format)


def chances_chart(case: CaseOutlook, format: Format = "svg") -> Chart | None:
    if case.chances is None:
        return None
    colours = (ACCEPTABLE, POSSIBLE, PROBABLE, MUTED)
    shares = (
        _share(f"{SYMBOLS[verdict]} {verdict.label}", case.chances.of(verdict), colour)
        for verdict, colour in zip(BEST_FIRST, colours, strict=True)
    )
    plot = Shares(f"Chance of each verdict in {case.year} (advisory)", tuple(shares))
    return Chart(plot, f"Bar chart. {chances_sentence(case)}", format)


def strength_chart(strength: Strength, format: Format = "svg") -> Chart | None:
    if (rates := strength.rates) is None:
        return None
    needed = years_needed(strength.year)
    shares = (
        _share("True risk at the limit", rates.at_limit.flagged, POSSIBLE),
        _share(f"Twice the limit in {needed[-1]} only", rates.just_doubled.flagged, ACCENT),
        _share(f"Twice the limit since {needed[0]}", rates.doubled.flagged, ACCENT),
    )
    plot = Shares("How often the state would be flagged (advisory)", shares)
    alt = " ".join(["Bar chart.", *rate_sentences(strength)])
    return Chart(plot, alt, format)


def scenario_chart(scenario: Scenario, format: Format = "svg") -> Chart:
    names = ("Stricter", "Milder", "Gains a\nverdict", "Loses its\nverdict")
    plot = Counts(
        title="Verdicts that would change (advisory)",
        columns=tuple(zip(names, (PROBABLE, ACCEPTABLE, ACCENT, MUTED), strict=True)),
        rows={str(y): tuple(scenario.count(shift, y) for shift in CHANGES) for y in scenario.years},
    )
    yearly = (f"In {year}, {shifts_text(scenario, year) or 'none'}." for year in scenario.years)
    alt = " ".join(["Bar chart of the verdicts that would change.", *yearly])
    return Chart(plot, alt, format)


def _share(label: str, value: Fraction, colour: str) -> Share:
    return Share(label, float(value), chance(value), colour)


def _mwas(indicator: IndicatorOutlook, fwsi: list[float]) -> list[float]:
    """Where the headroom is known, no observation is missing."""
    import numpy as np

    from assessments.foresight.vectorised import averages

    earlier = (np.full(len(fwsi), each, dtype=float) for each in indicator.earlier)
    latest = np.array(fwsi) * np.array(indicator.risk_per_fwsi, dtype=float)
    return [float(mwa) for mwa in averages(np.vstack([*earlier, latest]))]


def _strain(indicator: IndicatorOutlook, fwsi: float) -> tuple[bool, Fraction]:
    """Lowest for an indicator that still passes at this FWSI, and then for the higher limit."""
    limit_fwsi = indicator.limit_fwsi or Fraction()
    passes = fwsi <= float(limit_fwsi) or _mwas(indicator, [fwsi])[0] <= float(indicator.tolerated)
    return not passes, -limit_fwsi


def _curve(case: CaseOutlook, shown: IndicatorOutlook, headroom: Fraction) -> Curve:
    fwsi = [max(1.3 * headroom, 1.0) * point / (POINTS - 1) for point in range(POINTS)]
    limit_fwsi = shown.limit_fwsi or Fraction()
    return Curve(
        title=f"Moving weighted average (advisory), in\n{unit(shown.indicator)}",
        axis=f"FWSI in {window(case.year)[-1]}",
        xs=tuple(fwsi),
        ys=tuple(_mwas(shown, fwsi)),
        limit=Mark(float(shown.limit), f"Limit\n{risk(shown.limit)}"),
        tolerance=Mark(float(shown.tolerated), f"Tolerance\n{risk(shown.tolerated)}"),
        at_limit=Mark(float(limit_fwsi), f"{about(limit_fwsi)} equals\nthe limit"),
        edge=Mark(float(headroom), f"Above {number(headroom)}\nthe test reacts"),
    )
