"""Step 4: whether significant accidents rose by more than chance would explain (3.2.5)."""

from bisect import bisect_left
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction

from assessments.method.observations import Gap, is_confidential, scaling_gaps, total_of
from assessments.method.periods import window
from assessments.method.verdicts import Outcome
from datasets.figures import Category, Figure, Figures

RELEVANT_ACCIDENTS = {
    Category.PASSENGERS: Figure.ACCIDENTS,
    Category.EMPLOYEES: Figure.ACCIDENTS,
    Category.CROSSING_USERS: Figure.CROSSING_ACCIDENTS,
    Category.OTHERS: Figure.ACCIDENTS,
    Category.UNAUTHORISED: Figure.ROLLING_STOCK_ACCIDENTS,
    Category.SOCIETY: Figure.ACCIDENTS,
}


@dataclass(frozen=True, slots=True)
class AccidentTest:
    """The numbers are None where the outcome is unknown, or where they are withheld."""

    outcome: Outcome
    figure: Figure
    confidence: Decimal
    gaps: tuple[Gap, ...] = ()
    observed: int | None = None
    earlier_accidents: int | None = None
    earlier_train_km: Fraction | None = None
    latest_train_km: Fraction | None = None
    expected: Fraction | None = None
    bound: int | None = None
    confidential: bool = False


def accident_test(
    figures: Figures, state: str, category: Category, year: int, confidence: Decimal
) -> AccidentTest:
    """Reading: the rate of the window's earlier years, at the latest year's train-km."""
    figure, years = RELEVANT_ACCIDENTS[category], window(year)
    if gaps := _gaps(figures, state, figure, years):
        return AccidentTest(Outcome.UNKNOWN, figure, confidence, gaps)
    observed = total_of(figures, [state], years[-1:], figure)
    earlier_accidents = total_of(figures, [state], years[:-1], figure)
    latest_km = total_of(figures, [state], years[-1:], Figure.TRAIN_KM)
    earlier_km = total_of(figures, [state], years[:-1], Figure.TRAIN_KM)
    expected = earlier_accidents / earlier_km * latest_km
    bound = poisson_bound(expected, confidence)
    return AccidentTest(
        outcome=Outcome.PASSED if observed <= bound else Outcome.FAILED,
        figure=figure,
        confidence=confidence,
        observed=int(observed),
        earlier_accidents=int(earlier_accidents),
        earlier_train_km=earlier_km,
        latest_train_km=latest_km,
        expected=expected,
        bound=bound,
        confidential=any(is_confidential(figures, state, y, Figure.TRAIN_KM) for y in years),
    )


def poisson_bound(mean: Fraction, confidence: Decimal) -> int:
    """The smallest k with P(X ≤ k) ≥ confidence, for a Poisson X of that mean."""
    from scipy.special import pdtr

    if mean == 0:
        return 0
    counts = range(2 * int(mean) + 100)  # The chance of more is below any float's precision.
    return bisect_left(counts, float(confidence), key=lambda k: float(pdtr(k, float(mean))))


def _gaps(figures: Figures, state: str, figure: Figure, years: range) -> tuple[Gap, ...]:
    gaps = [Gap(state, y, figure) for y in years if figures.value(state, y, figure) is None]
    gaps += [gap for y in years for gap in scaling_gaps(figures, state, y, [Figure.TRAIN_KM])]
    return tuple(sorted(gaps))
