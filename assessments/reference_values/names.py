"""What a state's or the Union's value is called in a sentence."""

from collections.abc import Iterable

from datasets.figures import Indicator
from datasets.models import MemberState
from datasets.states import UNION, built_in

Key = tuple[str, Indicator]


class Names(dict[str, str]):
    """From a state's code to its name, in one query."""

    def __init__(self) -> None:
        super().__init__(MemberState.objects.values_list("code", "name"))

    def __missing__(self, code: str) -> str:
        if code == UNION:
            return "Union (CST)"
        state = built_in(code)
        return state.name if state else code

    def of(self, codes: Iterable[str]) -> list[str]:
        return sorted(self[code] for code in codes)

    def value(self, state: str, indicator: Indicator) -> str:
        return f"CST {indicator}" if state == UNION else f"NRV {indicator} of {self[state]}"
