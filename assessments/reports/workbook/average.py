"""The weighted average (2.3.1, 3.3.1), with a cell for each step of its working."""

from collections.abc import Sequence
from dataclasses import dataclass

from assessments.method.average import LEAST_DISTANCE, WeightedAverage
from assessments.reports.workbook.formulas import NOT_NEEDED, choose, when
from assessments.reports.workbook.tables import Formula

EXPLANATION = (
    "An observation’s distance is how far it lies from the mean, but at least 1% of the mean. Its "
    "weight is 1 ÷ distance. The average is Σ(weight × observation) ÷ Σ weight, or zero if every "
    "observation is zero."
)


@dataclass(frozen=True, slots=True)
class Working:
    """The formulas of one average. Without an `average`, they show the word `lacking`."""

    average: WeightedAverage | None
    lacking: str
    observations: str
    mean_cell: str

    def mean(self, count: int, otherwise: str) -> Formula:
        complete = f"COUNT({self.observations})={count}"
        formula = when(complete, f"AVERAGE({self.observations})", otherwise)
        return Formula(formula, self.average.mean if self.average else self.lacking)

    def distances(self, observations: Sequence[str]) -> list[Formula]:
        least = f"{float(LEAST_DISTANCE)}*{self.mean_cell}"
        return [
            Formula(
                when(f"ISNUMBER({self.mean_cell})", f"MAX(ABS({cell}-{self.mean_cell}),{least})"),
                self.average.distances[index] if self.average else NOT_NEEDED,
            )
            for index, cell in enumerate(observations)
        ]

    def weights(self, distances: Sequence[str]) -> list[Formula]:
        average = self.average
        return [
            Formula(
                when(f"N({cell})>0", f"1/{cell}"),
                1 / average.distances[index] if average and average.mean else NOT_NEEDED,
            )
            for index, cell in enumerate(distances)
        ]

    def result(self, weights: str) -> Formula:
        """A mean that is zero, or only a word, is the result too."""
        weighted = f"SUMPRODUCT({weights},{self.observations})/SUM({weights})"
        formula = choose((f"N({self.mean_cell})>0", weighted), otherwise=self.mean_cell)
        return Formula(formula, self.average.value if self.average else self.lacking)
