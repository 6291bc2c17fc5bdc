"""What a user can tell the reader that a file does not."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date

from datasets.figures import Indicator, Labelled
from datasets.states import State

IGNORE = "ignore"
"""Map a header or a state to this to leave it out."""


class Kind(Labelled):
    FIGURES = "figures", "Yearly figures"
    REFERENCE = "reference", "Reference values"
    ACCIDENTS = "accidents", "Single accidents"


class DecimalSign(Labelled):
    POINT = "point", "Decimal point: 1,234.5"
    COMMA = "comma", "Decimal comma: 1.234,5"


class DateOrder(Labelled):
    DAY_FIRST = "dmy", "Day first: 31/12/2023"
    MONTH_FIRST = "mdy", "Month first: 12/31/2023"


@dataclass(frozen=True, slots=True, kw_only=True)
class Options:
    encoding: str | None = None
    decimal: DecimalSign | None = None
    date_order: DateOrder | None = None
    header_map: Mapping[str, str] = field(default_factory=dict)
    """From a header as the file has it to one of `COLUMNS`, or `IGNORE`."""
    state_map: Mapping[str, str] = field(default_factory=dict)
    """From a code or name as the file has it to a state's code, or `IGNORE`."""
    states: tuple[State, ...] = ()
    """States known besides the built-in and fictional ones."""
    only_state: str | None = None
    """The sender's own state. Another's is an error, and a file that names none means this."""
    expect: Kind | None = None
    today: date | None = None
    base_years: tuple[int, int] | None = None
    """First and last base year, for reference values whose table gives none."""
    indicators: tuple[Indicator, ...] = ()
    """What the value columns hold, for a table pasted without its heading."""
    scale: int | None = None
    """The power of ten, -9 or -6, for a table pasted without its unit."""
