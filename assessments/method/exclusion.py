"""The second half of step 2: whether the worst single accident is left out (3.2.3)."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import date

from assessments.method.periods import window
from datasets.figures import NO_CASUALTIES, Accident, Casualties, Category, Labelled


@dataclass(frozen=True, slots=True)
class SingleAccident:
    """All that a run knows of an accident: when it was, and its casualties in one category."""

    year: int
    day: date | None
    casualties: Casualties


@dataclass(frozen=True, slots=True)
class Answer:
    """The worst accident of the eligible years and of the base years. None: there was none.

    Reading: it speaks only for the assessment, category and years that were asked about.
    """

    year: int
    state: str
    category: Category
    eligible_years: tuple[int, ...]
    base_years: tuple[int, ...]
    recent: SingleAccident | None = None
    base: SingleAccident | None = None
    closed: bool = False
    """The request was closed unanswered, so nothing is known of either accident."""

    def speaks_for(self, eligible_years: tuple[int, ...], base_years: tuple[int, ...]) -> bool:
        """Whether these years were asked about, and each accident lies within its own."""
        return (
            (self.eligible_years, self.base_years) == (eligible_years, base_years)
            and (self.recent is None or self.recent.year in eligible_years)
            and (self.base is None or self.base.year in base_years)
        )


class ExclusionStatus(Labelled):
    NO_ELIGIBLE_YEARS = "no_eligible_years", "No eligible years"
    AWAITING = "awaiting", "Awaiting accident"
    CONTRADICTED = "contradicted", "Accident exceeds its year’s figures"
    CLOSED = "closed", "Request closed unanswered"
    NO_ACCIDENT = "no_accident", "No accident to exclude"
    NOT_WORSE = "not_worse", "Accident not worse than in the base years"
    EXCLUDED = "excluded", "Accident excluded"


@dataclass(frozen=True, slots=True)
class Exclusion:
    status: ExclusionStatus
    eligible_years: tuple[int, ...]
    base_years: tuple[int, ...]
    recent: SingleAccident | None = None
    base: SingleAccident | None = None

    @property
    def awaiting(self) -> bool:
        return self.status in (ExclusionStatus.AWAITING, ExclusionStatus.CONTRADICTED)

    @property
    def excluded(self) -> SingleAccident | None:
        return self.recent if self.status is ExclusionStatus.EXCLUDED else None


def eligible_years(year: int, base_years: Sequence[int]) -> tuple[int, ...]:
    """The window without the years that set the NRV."""
    return tuple(each for each in window(year) if each not in base_years)


def decide(
    year: int, base_years: Sequence[int], answer: Answer | None, yearly: dict[int, Casualties]
) -> Exclusion:
    """`yearly` has the category's casualties in each year of the window."""
    asked = (eligible_years(year, base_years), tuple(base_years))
    if not asked[0]:
        return Exclusion(ExclusionStatus.NO_ELIGIBLE_YEARS, *asked)
    if answer is None or not answer.speaks_for(*asked):
        return Exclusion(ExclusionStatus.AWAITING, *asked)
    return Exclusion(_status(answer, yearly), *asked, answer.recent, answer.base)


def single(accident: Accident, category: Category) -> SingleAccident | None:
    """The accident as it counts in a category, if it says anything of that one."""
    casualties = accident.casualties_in(category)
    return None if casualties is None else SingleAccident(accident.year, accident.day, casualties)


def answer_from(
    accidents: Iterable[SingleAccident],
    year: int,
    state: str,
    category: Category,
    base_years: Sequence[int],
) -> Answer | None:
    """A list of accidents is a full answer if it has one in the eligible and in the base years."""
    accidents, eligible = list(accidents), eligible_years(year, base_years)
    recent = [accident for accident in accidents if accident.year in eligible]
    base = [accident for accident in accidents if accident.year in base_years]
    if not (recent and base):
        return None
    return Answer(year, state, category, eligible, tuple(base_years), _worst(recent), _worst(base))


def _worst(accidents: Iterable[SingleAccident]) -> SingleAccident | None:
    """Reading: by FWSI in the category assessed, and of two equal ones the later."""
    worst = max(
        accidents,
        key=lambda each: (
            each.casualties.fwsi,
            each.year,
            each.day or date.min,
            each.casualties.killed,
        ),
    )
    return None if worst.casualties == NO_CASUALTIES else worst


def _status(answer: Answer, yearly: dict[int, Casualties]) -> ExclusionStatus:
    if answer.closed:
        return ExclusionStatus.CLOSED
    if answer.recent is None:
        return ExclusionStatus.NO_ACCIDENT
    left = yearly[answer.recent.year] - answer.recent.casualties
    if left.killed < 0 or left.seriously_injured < 0:
        return ExclusionStatus.CONTRADICTED
    base = NO_CASUALTIES if answer.base is None else answer.base.casualties
    worse = answer.recent.casualties.fwsi > base.fwsi
    return ExclusionStatus.EXCLUDED if worse else ExclusionStatus.NOT_WORSE
