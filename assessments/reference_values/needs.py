"""The NRVs that cannot be calculated, each with what helps to estimate it."""

from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from statistics import median

from assessments.method.reference import Calculation, Nrv
from assessments.models import Estimate, ReferenceSet
from assessments.reference_values.changes import numbers
from assessments.reference_values.names import Key, Names
from datasets.figures import Indicator, ValueStatus
from datasets.states import UNION


@dataclass(frozen=True, slots=True)
class Need:
    nrv: Nrv
    name: str
    estimate: Estimate | None
    lenders: dict[str, Decimal]
    """The indicator's calculated values, by state."""
    in_force: Decimal | None

    @property
    def key(self) -> Key:
        return self.nrv.state, self.nrv.indicator

    @property
    def median(self) -> Decimal | None:
        return median(self.lenders.values()) if self.lenders else None


def calculated_values(calculation: Calculation) -> dict[Key, Decimal]:
    """The NRVs that take no estimate, and that another state can borrow."""
    values = calculation.values()
    return numbers(v for v in values if v.state != UNION and v.status is ValueStatus.CALCULATED)


def needs(reference_set: ReferenceSet, calculation: Calculation, names: Names) -> Iterator[Need]:
    estimates = {estimate.key: estimate for estimate in reference_set.estimates.all()}
    in_force = ReferenceSet.objects.in_force(calculation.year)
    adopted = numbers(in_force.values()) if in_force else {}
    lenders: dict[Indicator, dict[str, Decimal]] = {indicator: {} for indicator in Indicator}
    for (state, indicator), value in calculated_values(calculation).items():
        lenders[indicator][state] = value
    for nrv in sorted(calculation.nrvs, key=lambda nrv: (names[nrv.state], nrv.indicator)):
        if nrv.status is not ValueStatus.CALCULATED:
            key = (nrv.state, nrv.indicator)
            yield Need(
                nrv=nrv,
                name=names[nrv.state],
                estimate=estimates.get(key),
                lenders=lenders[nrv.indicator],
                in_force=adopted.get(key),
            )
