"""The states that the assessment knows, and when each was a member of the Union."""

import re
from collections.abc import Iterable
from dataclasses import dataclass

UNION = "EU"
"""The code under which a reference set holds its CSTs."""

NORWAY = "NO"


@dataclass(frozen=True, slots=True)
class State:
    """`member_from` and `member_to` are the first and last year that it began as a member."""

    code: str
    name: str
    member_from: int | None = None
    member_to: int | None = None
    has_railway: bool = True

    def is_member(self, year: int) -> bool:
        """Whether the state is a member on 1 January of `year`."""
        if self.member_from is None:
            return False
        return self.member_from <= year <= (self.member_to or year)


REAL_STATES = {
    state.code: state
    for state in (
        State("AT", "Austria", 1995),
        State("BE", "Belgium", 1958),
        State("BG", "Bulgaria", 2007),
        State("CH", "Switzerland"),
        State("CHUNNEL", "Channel Tunnel"),
        State("CY", "Cyprus", 2005, has_railway=False),
        State("CZ", "Czechia", 2005),
        State("DE", "Germany", 1958),
        State("DK", "Denmark", 1973),
        State("EE", "Estonia", 2005),
        State("EL", "Greece", 1981),
        State("ES", "Spain", 1986),
        State("FI", "Finland", 1995),
        State("FR", "France", 1958),
        State("HR", "Croatia", 2014),
        State("HU", "Hungary", 2005),
        State("IE", "Ireland", 1973),
        State("IT", "Italy", 1958),
        State("LT", "Lithuania", 2005),
        State("LU", "Luxembourg", 1958),
        State("LV", "Latvia", 2005),
        State("MT", "Malta", 2005, has_railway=False),
        State("NL", "Netherlands", 1958),
        State("NO", "Norway"),
        State("PL", "Poland", 2005),
        State("PT", "Portugal", 1986),
        State("RO", "Romania", 2007),
        State("SE", "Sweden", 1995),
        State("SI", "Slovenia", 2005),
        State("SK", "Slovakia", 2005),
        State("UK", "United Kingdom", 1973, 2020),
    )
}

_USER_ASSIGNED = re.compile(r"Q[M-Z]|X[A-HJL-Z]")


def is_fictional(code: str) -> bool:
    """ISO's user-assigned codes, but for Northern Ireland's XI and Kosovo's XK."""
    return _USER_ASSIGNED.fullmatch(code) is not None


def built_in(code: str) -> State | None:
    """The state of that code, as known without a database. Fictional ones are always members."""
    if is_fictional(code):
        return State(code, f"Fictional state {code}", 1958)
    return REAL_STATES.get(code)


def states_around(codes: Iterable[str]) -> tuple[State, ...]:
    """The states of these codes and, if any is real, every other real one.

    So a real member that a file forgot is noticed, while fictional states form their own Union.
    """
    states = {state for code in codes if (state := built_in(code))}
    if any(state.code in REAL_STATES for state in states):
        states.update(REAL_STATES.values())
    return tuple(sorted(states, key=lambda state: state.code))
