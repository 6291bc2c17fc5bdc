"""Which years a calculation looks at."""

from datasets.figures import Source

FIRST_SET = 2009
FIRST_ASSESSMENT = 2010


def base_years(year: int) -> range:
    """The years on which a reference set calculated in `year` rests (2.3.1)."""
    return range(year - (5 if year < 2011 else 7), year - 1)


def window(year: int) -> range:
    """The years that the assessment of `year` observes (3.3.1)."""
    return range(year - (5 if year < 2012 else 6), year - 1)


def earlier_assessments(year: int) -> range:
    """The assessments that step 3 looks back on (3.2.4)."""
    return range(max(year - 2, FIRST_ASSESSMENT), year)


def years_needed(year: int) -> range:
    """Every year whose figures can bear on the assessment of `year`, through step 3 too."""
    first = min(earlier_assessments(year), default=year)
    return range(window(first).start, window(year).stop)


def prevailing_source(year: int) -> Source:
    """Whose figure counts where the two differ: Eurostat's for the first set only (1.1.2)."""
    return Source.EUROSTAT if year == FIRST_SET else Source.NSA
