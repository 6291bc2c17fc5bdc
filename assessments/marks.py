"""A run's bare verdicts, small enough to list many years at once. No Django."""

from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from assessments.method.results import Result
from assessments.method.verdicts import Verdict
from datasets.figures import Category

_NO_NRV = "no_nrv"
_AT_LEAST = "at_least_"

MarkDocument = Mapping[str, Mapping[str, str]]


@dataclass(frozen=True, slots=True)
class Mark:
    category: Category
    verdict: Verdict
    at_least: bool
    has_nrv: bool


@dataclass(frozen=True, slots=True)
class Marks:
    document: MarkDocument

    def of(self, state: str) -> list[Mark]:
        """One for each category, or none if the state was not assessed."""
        codes = self.document.get(state, {})
        return [_mark(category, codes[category]) for category in Category if category in codes]

    @property
    def tally(self) -> dict[Verdict, int]:
        """Categories that merely have no NRV are not counted."""
        codes = self._codes()
        return {verdict: codes[verdict] for verdict in Verdict}

    @property
    def without_nrv(self) -> int:
        return self._codes()[_NO_NRV]

    def _codes(self) -> Counter[str]:
        return Counter(
            code.removeprefix(_AT_LEAST) for row in self.document.values() for code in row.values()
        )


def mark_document(results: Iterable[Result]) -> MarkDocument:
    document: dict[str, dict[str, str]] = {}
    for result in results:
        code = _AT_LEAST * result.at_least + result.verdict if result.has_nrv else _NO_NRV
        document.setdefault(result.state.code, {})[str(result.category)] = code
    return document


def _mark(category: Category, code: str) -> Mark:
    if code == _NO_NRV:
        return Mark(category, Verdict.NOT_ASSESSABLE, at_least=False, has_nrv=False)
    return Mark(category, Verdict(code.removeprefix(_AT_LEAST)), code.startswith(_AT_LEAST), True)
