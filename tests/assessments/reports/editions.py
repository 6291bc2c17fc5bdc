"""Editions for the report's tests."""

from datetime import date

from assessments.demo.simulation import simulate
from assessments.method.assessment import assess
from assessments.method.documents import sha256, to_document
from assessments.method.inputs import answers_in, make_inputs
from assessments.method.reference import calculate
from assessments.reports.edition import Edition
from datasets.readers import read
from datasets.states import states_around
from tests import builders


def edition_of(inputs, **said):
    usual = {
        "sha256": sha256(to_document(inputs)),
        "method_version": 1,
        "dated": date(inputs.year, 3, 24),
        "organisation": "Assessment Office",
        "draft": False,
        "drafted_by": "The officer",
        "approved_by": "The approver",
    }
    return Edition(inputs, assess(inputs), **(usual | said))


def small(killed=20, **said):
    """The employees of one state against an NRV of 10, with every earlier year passed."""
    earlier = builders.earlier("passed", "failed")
    return edition_of(builders.inputs(builders.employees(killed), earlier=earlier), **said)


def real(folder, year, accidents=(), **said):
    figures = read((folder / "figures.csv").read_bytes(), "figures.csv").data
    values = read((folder / "reference-adopted-partial.csv").read_bytes(), "values.csv").reference
    inputs = make_inputs(
        year=year,
        states=states_around(each.state for each in figures),
        figures=figures,
        reference=values,
        answers=answers_in(accidents, values, year),
    )
    return edition_of(inputs, **said)


def simulated(year=2026, **said):
    world = simulate(year)
    calculation = calculate(world.data, world.states, world.reference_year)
    values = calculation.with_estimates(world.estimates).values()
    inputs = make_inputs(
        year=year,
        states=world.states,
        figures=world.data,
        reference=values,
        answers=answers_in(world.accidents, values, year),
    )
    return edition_of(inputs, simulated=True, **said)
