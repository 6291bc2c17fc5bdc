"""The figures on which everything is measured."""

import os
from dataclasses import dataclass, replace
from pathlib import Path

from assessments.demo.simulation import REFERENCE_AGE, simulate
from assessments.method.inputs import Inputs, make_inputs
from assessments.method.periods import years_needed
from assessments.method.reference import calculate
from datasets.exports import figures_csv
from datasets.figures import Datum, Figures, ReferenceValue
from datasets.readers import Options, read
from datasets.states import UNION, State, states_around

SIMULATED_YEAR = 2026


@dataclass(frozen=True, slots=True)
class Workload:
    origin: str
    year: int
    """Of the latest assessment that the figures allow."""
    states: tuple[State, ...]
    data: tuple[Datum, ...]
    reference: tuple[ReferenceValue, ...]
    csv: bytes

    @property
    def source(self) -> str:
        figures = Figures(self.data)
        return f"{self.origin}, {len(figures.states)} states, {len(figures.state_years)} rows"

    def inputs(self) -> Inputs:
        return make_inputs(
            year=self.year, states=self.states, figures=self.data, reference=self.reference
        )


def usual() -> Workload:
    folder = os.environ.get("RAILCST_REAL_DATA")
    if not folder:
        return simulated()
    csv = Path(folder, "figures.csv").read_bytes()
    data = tuple(read(csv, "figures.csv", Options()).data)
    states, year = states_around(d.state for d in data), max(d.year for d in data) + 2
    reference = calculate(data, states, year - REFERENCE_AGE).values()
    return Workload("real", year, states, data, tuple(reference), csv)


def simulated() -> Workload:
    demo = simulate(SIMULATED_YEAR)
    reference = calculate(demo.data, demo.states, demo.reference_year).values()
    origin, csv = "simulated (RAILCST_REAL_DATA is not set)", figures_csv(Figures(demo.data))
    return Workload(origin, SIMULATED_YEAR, demo.states, demo.data, tuple(reference), csv.encode())


def synthetic(copies: int) -> Workload:
    """The simulated states, each so many times over: QM becomes QMA, QMB and so on."""
    one, letters = simulated(), [chr(ord("A") + index) for index in range(copies)]
    states = (
        replace(state, code=state.code + letter, name=f"{state.name} {letter}")
        for letter in letters
        for state in one.states
    )
    needed = [datum for datum in one.data if datum.year in years_needed(one.year)]
    data = tuple(replace(d, state=d.state + letter) for letter in letters for d in needed)
    csts = (value for value in one.reference if value.state == UNION)
    nrvs = (
        replace(value, state=value.state + letter)
        for letter in letters
        for value in one.reference
        if value.state != UNION
    )
    csv = figures_csv(Figures(data)).encode()
    return Workload("synthetic", one.year, tuple(states), data, (*csts, *nrvs), csv)
