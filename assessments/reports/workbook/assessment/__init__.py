"""The audit workbook of a yearly assessment. Each sheet draws only on those made before it."""

from assessments.method.periods import window
from assessments.reports.edition import Edition
from assessments.reports.workbook.assessment.accident_test import accident_test_table
from assessments.reports.workbook.assessment.compliance import compliance_table
from assessments.reports.workbook.assessment.exclusion import exclusion_table
from assessments.reports.workbook.assessment.introduction import introduction, stamp
from assessments.reports.workbook.assessment.limits import limits_table
from assessments.reports.workbook.assessment.overview import overview_table, union_table
from assessments.reports.workbook.assessment.recurrence import recurrence_table
from assessments.reports.workbook.assessment.scope import Scope
from assessments.reports.workbook.assessment.settings import settings_table
from assessments.reports.workbook.assessment.verdicts import Steps, verdicts_table
from assessments.reports.workbook.assessment.without_accident import without_accident_table
from assessments.reports.workbook.figures import figures_table
from assessments.reports.workbook.observations import observations_table
from assessments.reports.workbook.pool import pool_table, states_table
from assessments.reports.workbook.withheld import Withheld
from assessments.reports.workbook.writer import workbook_bytes


def render_xlsx(edition: Edition, only_state: str | None = None) -> bytes:
    """With `only_state`, the workbook holds nothing of any other state, and so no pool."""
    scope, withheld = Scope(edition, only_state), Withheld()
    years, pools = window(scope.year), {each.indicator: each.pool for each in scope.union}

    settings = settings_table(scope)
    figures = figures_table(scope.figures, scope.states, years, edition.public)
    observations = observations_table(figures, scope.series(), "MWA")
    states = states_table(scope.states, scope.year, observations, pools)
    pool = pool_table(figures, states, years, pools, "MWA")
    union = union_table(scope, settings, states, pool, withheld)

    limits = limits_table(scope, settings)
    compliance = compliance_table(scope, limits, observations, withheld)
    exclusion = exclusion_table(scope, limits, observations, compliance)
    step_2 = without_accident_table(scope, observations, compliance, exclusion, withheld)
    step_3 = recurrence_table(scope, step_2)
    step_4 = accident_test_table(scope, settings, figures, step_2, withheld)
    steps = Steps(compliance, exclusion, step_2, step_3, step_4)
    verdicts = verdicts_table(scope, settings, states, steps)

    results = [overview_table(scope, verdicts), verdicts]
    working = [figures, limits, observations, *steps, union, pool, states, settings, withheld.table]
    read_me = introduction(scope, figures, verdicts)
    return workbook_bytes(read_me, results + working, edition.dated, stamp(edition))
