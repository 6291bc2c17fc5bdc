"""What of a run goes into the workbook."""

from assessments.method.assessment import Assessor
from assessments.method.compliance import Comparison
from assessments.method.observations import Series, series
from assessments.method.periods import window
from assessments.method.pool import members
from assessments.method.results import Result
from assessments.reports.edition import Edition
from assessments.reports.workbook.tables import Row, Table
from datasets.figures import Category, Indicator


class Scope:
    def __init__(self, edition: Edition, only_state: str | None) -> None:
        inputs, assessment = edition.inputs, edition.assessment
        if only_state is not None and only_state not in {state.code for state in inputs.states}:
            raise ValueError(f"The assessment of {inputs.year} knows no state {only_state}.")
        self.edition, self.inputs, self.year = edition, inputs, inputs.year
        self.only_state = only_state
        self.assessor = Assessor(inputs)
        self.figures = self.assessor.figures
        self.results = sorted(
            (each for each in assessment.results if only_state in (None, each.state.code)),
            key=lambda result: (result.state.name, result.state.code),
        )
        self.states = sorted(
            (state for state in inputs.states if state.code in self._codes()),
            key=lambda state: (state.name, state.code),
        )
        self.union = assessment.union if only_state is None and self.states else ()

    def series(self) -> dict[tuple[str, Indicator], Series]:
        """The run's own, and the others that the pool or an NRV typed in later would need."""
        stored = {
            (result.state.code, each.indicator): each.series
            for result in self.results
            for each in result.comparisons
        }
        return {
            (state.code, indicator): stored.get((state.code, indicator))
            or series(self.figures, state.code, indicator, window(self.year))
            for state in self.states
            for indicator in Indicator
        }

    def _codes(self) -> set[str]:
        if self.only_state is not None:
            return {self.only_state}
        poolable = set(members(self.inputs.states, self.year)) & set(self.figures.states)
        return poolable | {result.state.code for result in self.results}


def case(result: Result) -> tuple[str, Category]:
    """The block of a result, in every table that has one."""
    return result.state.code, result.category


def add_case(table: Table, result: Result) -> Row:
    return table.add(case(result), state=result.state.name, category=result.category.label)


def comparisons(result: Result) -> dict[Indicator, Comparison | None]:
    """Every indicator of the category. One without an NRV was not compared."""
    compared = {each.indicator: each for each in result.comparisons}
    return {indicator: compared.get(indicator) for indicator in result.category.indicators}
