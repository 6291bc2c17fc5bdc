"""The verdicts that a draft of figures would give. Nothing is stored."""

from dataclasses import replace

from assessments.basis import Basis
from assessments.method.assessment import Assessor
from assessments.method.results import Result
from datasets.figures import Category, Figures, Source
from datasets.models import Draft, YearlyReport


def verdicts_with(draft: Draft, basis: Basis) -> list[Result]:
    """As if accepted: the draft replaces the NSA's own version, and Eurostat's fills its gaps."""
    inputs, code = basis.inputs(), draft.state_id
    eurostat = YearlyReport.objects.accepted().filter(
        state=code, year=draft.year, source=Source.EUROSTAT
    )
    earlier = (each for each in inputs.figures if each.state == code and each.year < draft.year)
    figures = Figures([*earlier, *eurostat.data(), *draft.data()])
    assessor = Assessor(replace(inputs, figures=tuple(figures)))
    own = (state for state in assessor.states() if state.code == code)
    return [assessor.result(state, category) for state in own for category in Category]
