"""The words that the outlook, the strength of a verdict and what-ifs share."""

from fractions import Fraction

from assessments.foresight.results import Chances, sampling_error
from assessments.method.verdicts import Verdict
from datasets.formatting import counted, in_sentence, listed, number, percent, risk, significant

ADVISORY = "This is advisory. It is no part of the legal test, and never alters a verdict."
UNKNOWN = "unknown"

MODEL_LIMITS = (
    "The trials draw deaths, serious injuries and accidents as independent Poisson counts. Real "
    "casualties cluster, since one accident can harm many, and Poisson counts understate that: bad "
    "years are more common than in the trials. No trial excludes a worst single accident."
)

BEST_FIRST = (
    Verdict.ACCEPTABLE,
    Verdict.POSSIBLE_DETERIORATION,
    Verdict.PROBABLE_DETERIORATION,
    Verdict.NOT_ASSESSABLE,
)

_RARE = Fraction(1, 100)


def chance(share: Fraction | float) -> str:
    """To two digits, and never as if it were impossible or certain."""
    if share < _RARE:
        return f"under {percent(_RARE)}"
    if share > 1 - _RARE:
        return f"over {percent(1 - _RARE)}"
    return percent(significant(Fraction(share), 2))


def about(value: Fraction | float) -> str:
    return risk(Fraction(value), 3)


def chances_text(chances: Chances) -> str:
    """Acceptable 83% and possible deterioration 17%, without verdicts that no trial gave."""
    seen = (verdict for verdict in BEST_FIRST if chances.counts[verdict])
    return listed(f"{in_sentence(each.label)} {chance(chances.of(each))}" for each in seen)


def flag_cell(chances: Chances) -> str:
    """The chance of a flag, which misleads on its own where missing figures prevent verdicts."""
    if open_share := chances.without_verdict:
        return f"{chance(chances.flagged)} (no verdict: {chance(open_share)})"
    return chance(chances.flagged)


def sampling_sentence(trials: int, seed: int) -> str:
    points = number(significant(Fraction(100 * sampling_error(trials)), 1))
    return (
        f"Each chance comes from {counted(trials, 'trial')} with seed {seed}, so it can be "
        f"repeated. Its sampling error is at most about {points} percentage points either way (at "
        "95% confidence)."
    )
