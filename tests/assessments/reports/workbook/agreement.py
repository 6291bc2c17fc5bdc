"""That a workbook shows what the method found."""

from tests.assessments.reports.workbook.sheets import same

ANSWERS = {True: "Yes", False: "No", None: "Unknown"}


def assert_shows(row, expected):
    wrong = {
        heading: (row[heading], value)
        for heading, value in expected.items()
        if not same(row[heading], "missing" if value is None else value)
    }
    assert not wrong, list(row.values())[:2]


def assert_verdicts(book, assessment):
    assert len(book.rows("Verdicts")) == len(assessment.results)
    for result in assessment.results:
        expected = {
            "Verdict": result.verdict.label,
            "At least?": ANSWERS[result.at_least],
            "Awaiting accident?": ANSWERS[result.awaiting_accident],
            "Decided at step": result.decided_at_step or "–",
            "Step 3": result.recurrence.outcome.label if result.recurrence else "–",
            "Step 4": result.accident_test.outcome.label if result.accident_test else "–",
            "Owed to the Commission (Article 5)": result.duty.label,
        }
        assert_shows(book.row("Verdicts", result.state.name, result.category.label), expected)


def assert_assessment(book, assessment):
    assert_verdicts(book, assessment)
    for result in assessment.results:
        for comparison in result.comparisons:
            _assert_comparison(book, result.state.name, comparison)
        _assert_later_steps(book, result)
    for each in assessment.union:
        series = each.pool.series
        expected = {
            "States pooled": len(each.pool.states),
            "Latest observation": series and series.latest,
            "MWA": series and series.mwa,
        }
        assert_shows(book.row("Union", each.indicator), expected)


def assert_calculation(book, calculation, states):
    names = {state.code: state.name for state in states}
    for nrv in calculation.nrvs:
        expected = {"NRV": "none" if nrv.value is None else nrv.value, "Status": nrv.status.label}
        assert_shows(book.row("NRVs", nrv.indicator, names[nrv.state]), expected)
    for cst in calculation.csts:
        expected = {"CST": "none" if cst.value is None else cst.value, "Status": cst.status.label}
        assert_shows(book.row("CSTs", cst.indicator), expected)


def _assert_comparison(book, state, comparison):
    labels, series = (state, comparison.indicator), comparison.series
    expected = {
        "Limit": comparison.limit.value,
        "Limit plus tolerance": comparison.limit.tolerated,
        "Latest observation": series.latest,
        "MWA": series.mwa,
        "Latest observation within the limit?": ANSWERS[comparison.latest_within_limit],
        "MWA within the limit?": ANSWERS[comparison.mwa_within_limit],
        "MWA within the tolerance?": ANSWERS[comparison.mwa_within_tolerance],
    }
    assert_shows(book.row("Steps 1 and 2", *labels), expected)
    for row, each in zip(book.rows("Observations", *labels), series.observations, strict=True):
        assert_shows(row, {"Year": each.year, "Observation, per billion": each.per_billion})
    reduced = comparison.without_accident
    expected = {"MWA without the accident": reduced.mwa if reduced else "–"}
    assert_shows(book.row("Without accident", *labels), expected)


def _assert_later_steps(book, result):
    labels = (result.state.name, result.category.label)
    exclusion, test = result.compliance.exclusion, result.accident_test
    expected = {"Exclusion": exclusion.status.label if exclusion else "–"}
    assert_shows(book.row("Worst accidents", *labels), expected)
    if test and not test.gaps:
        expected = {
            "Expected accidents": test.expected,
            "Poisson bound": test.bound,
            "Accidents in the latest year": test.observed,
        }
        assert_shows(book.row("Step 4", *labels), expected)
