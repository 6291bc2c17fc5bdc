"""What the outlook and the strength of a verdict find. These are stored as documents."""

from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from math import sqrt

from assessments.method.observations import Gap
from assessments.method.recurrence import Recurrence
from assessments.method.verdicts import Outcome, Verdict
from datasets.figures import Category, Figure, Indicator, Labelled
from datasets.states import State

DEFAULT_TRIALS = 20_000
MOST_TRIALS = 1_000_000
DEFAULT_SEED = 460


@dataclass(frozen=True, slots=True)
class Chances:
    """How many trials ended in each verdict."""

    counts: dict[Verdict, int]

    @property
    def trials(self) -> int:
        return sum(self.counts.values())

    @property
    def flagged(self) -> Fraction:
        """The share of trials with a possible or a probable deterioration."""
        return self.of(Verdict.POSSIBLE_DETERIORATION) + self.of(Verdict.PROBABLE_DETERIORATION)

    @property
    def without_verdict(self) -> Fraction:
        return self.of(Verdict.NOT_ASSESSABLE)

    def of(self, verdict: Verdict) -> Fraction:
        return Fraction(self.counts[verdict], self.trials)


def sampling_error(trials: int) -> float:
    """Half the 95% interval of a simulated share, where that is widest: at a share of a half."""
    return 1.96 * sqrt(0.25 / trials)


@dataclass(frozen=True, slots=True)
class IndicatorOutlook:
    indicator: Indicator
    limit: Fraction
    tolerated: Fraction
    risk_per_fwsi: Fraction | None
    """The observation that one FWSI makes at the supposed traffic."""
    earlier: tuple[Fraction | None, ...]
    """The observations of the window's other years."""

    @property
    def limit_fwsi(self) -> Fraction | None:
        return None if self.risk_per_fwsi is None else self.limit / self.risk_per_fwsi


@dataclass(frozen=True, slots=True)
class CaseOutlook:
    """One state and category in the assessment of `year`. None is unknown."""

    year: int
    state: State
    category: Category
    indicators: tuple[IndicatorOutlook, ...] = ()
    headroom_fwsi: Decimal | None = None
    passes_up_to: Decimal | None = None
    """Known even where the headroom is not, since the latest year can pass on its own."""
    gaps: tuple[Gap, ...] = ()
    """The figures for want of which the headroom is unknown."""
    step_3: Recurrence | None = None
    accident_figure: Figure | None = None
    step_4_fails_at: int | None = None
    accident_gaps: tuple[Gap, ...] = ()
    usual_fwsi: Fraction | None = None
    """A year's FWSI at the risk of recent years, around which the trials vary."""
    chances: Chances | None = None
    confidential: bool = False
    """Whether the headroom, the limit's FWSI or step 4's count reveals a confidential figure."""

    @property
    def has_nrv(self) -> bool:
        return bool(self.indicators)

    @property
    def limit_fwsi(self) -> Fraction | None:
        """Of two indicators the higher, since one that passes is enough (1.2.3)."""
        amounts = (each.limit_fwsi for each in self.indicators)
        return max((amount for amount in amounts if amount is not None), default=None)

    @property
    def step_3_fails(self) -> bool | None:
        if self.step_3 is None or self.step_3.outcome is Outcome.UNKNOWN:
            return None
        return self.step_3.outcome is Outcome.FAILED


@dataclass(frozen=True, slots=True)
class Outlook:
    year: int
    trials: int
    seed: int
    confidence: Decimal
    results: tuple[CaseOutlook, ...]

    def of(self, state: str, category: Category) -> CaseOutlook | None:
        own = (each for each in self.results if each.state.code == state)
        return next((each for each in own if each.category is category), None)


@dataclass(frozen=True, slots=True)
class FlagRates:
    limit_fwsi: Fraction
    """The FWSI that the limit corresponds to in the latest year."""
    at_limit: Chances
    doubled: Chances
    """Casualties and accidents have been twice as frequent in every year that the steps look at."""
    just_doubled: Chances
    """They were twice as frequent in the latest year only."""


@dataclass(frozen=True, slots=True)
class RateRatio:
    """The latest year's accidents per train-km, over those of the window's earlier years."""

    figure: Figure
    observed: int
    earlier: int
    confidence: Decimal
    ratio: Fraction | None
    """None if the earlier years had no accident. The interval then has no upper end."""
    lower: float
    upper: float | None
    p_value: float
    """One-sided, like step 4: the chance of so many accidents or more at an unchanged rate."""
    step_4: Outcome
    """What step 4 gives on the same counts, whether or not the assessment reached it."""

    @property
    def significant(self) -> bool:
        return self.p_value <= 1 - self.confidence


class Nudge(Labelled):
    ONE_DEATH_MORE = "one_death_more", "One death more"
    ONE_DEATH_FEWER = "one_death_fewer", "One death fewer"
    CONFIDENCE_90 = "confidence_90", "90% confidence"
    CONFIDENCE_99 = "confidence_99", "99% confidence"


@dataclass(frozen=True, slots=True)
class Strength:
    """How much one verdict means. None is unknown or withheld."""

    year: int
    state: State
    category: Category
    verdict: Verdict
    nudged: dict[Nudge, Verdict]
    """The verdict after each nudge that can be made: a year without deaths cannot have fewer."""
    rates: FlagRates | None
    rate_ratio: RateRatio | None
    gaps: tuple[Gap, ...] = ()
    """The missing traffic figures, which are missing in the trials too."""
    accident_gaps: tuple[Gap, ...] = ()
    confidential: bool = False
    """Whether the rates would reveal a confidential figure."""
    accidents_confidential: bool = False
    """Whether the rate ratio would."""
    withheld: bool = False
    """Set on a copy for the public, from which such values have been taken."""

    @property
    def changes(self) -> dict[Nudge, Verdict]:
        """The nudges that alter the verdict."""
        others = (nudge for nudge in Nudge if self.nudged.get(nudge, self.verdict) != self.verdict)
        return {nudge: self.nudged[nudge] for nudge in others}


@dataclass(frozen=True, slots=True)
class Strengths:
    year: int
    trials: int
    seed: int
    results: tuple[Strength, ...]

    def of(self, state: str, category: Category) -> Strength | None:
        own = (each for each in self.results if each.state.code == state)
        return next((each for each in own if each.category is category), None)
