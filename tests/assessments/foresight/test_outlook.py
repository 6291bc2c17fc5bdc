from decimal import Decimal
from fractions import Fraction
from itertools import count

import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats

from assessments.foresight import headroom
from assessments.foresight.outlook import outlook
from assessments.foresight.results import Outlook
from assessments.foresight.sampling import Unworkable
from assessments.foresight.wording.outlook import outlook_row, outlook_sentences
from assessments.method.average import weighted_average
from assessments.method.documents import from_document, to_document
from assessments.method.verdicts import Verdict
from datasets.figures import Category, Figure
from tests.assessments.foresight.railway import (
    BILLION,
    EMPLOYEES,
    answer,
    confidential,
    railway,
    together,
)

PASSENGERS = Category.PASSENGERS


def ahead(inputs, category=EMPLOYEES, trials=10):
    return outlook(inputs, trials=trials).of("XA", category)


def passes(earlier, latest, limit):
    return latest <= limit or weighted_average([*earlier, latest]).value <= limit * Fraction(6, 5)


@pytest.mark.parametrize("block", [2, 2048])
@given(
    tenths=st.lists(st.integers(0, 40), min_size=4, max_size=4),
    limits=st.lists(st.integers(0, 20), min_size=2, max_size=2),
    halves=st.lists(st.integers(1, 3), min_size=4, max_size=4),
)
def test_headroom_is_that_of_an_exact_scan(block, tenths, limits, halves):
    """Small blocks make the scan stride over stretches even here."""
    fwsi, (one, two) = [Fraction(n, 10) for n in tenths], (Fraction(n, 10) for n in limits)
    scaled = [each * 2 / half for each, half in zip(fwsi, halves, strict=True)]
    edge = next(
        n
        for n in count()
        if not passes(fwsi, Fraction(n, 10), one)
        and not passes(scaled, Fraction(n, 5 * halves[-1]), two)
    )
    traffic = [*(half * BILLION // 2 for half in halves), None]
    reference = {"1.1": float(one), "1.2": float(two)}
    inputs = railway([*fwsi, None], reference, category=PASSENGERS, passenger_km=traffic)

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(headroom, "BLOCK", block)
        assert ahead(inputs, PASSENGERS).headroom_fwsi == Decimal(edge - 1) / 10


def test_headroom_ends_at_the_first_failure_though_a_worse_year_passes():
    found = Fraction(ahead(railway([10, 10, 10, 40, None], {"2": 30})).headroom_fwsi)

    assert found < 140
    assert passes([10, 10, 10, 40], Fraction(200), 30)
    assert not passes([10, 10, 10, 40], found + Fraction(1, 10), 30)


@pytest.mark.parametrize("limit", [1, 250, 10**9])
def test_after_years_without_casualties_the_average_is_a_seventeenth(limit):
    """So the headroom is 17 × 1.2 times the limit, where the tie passes."""
    found = ahead(railway(0, {"2": limit}))

    assert (found.headroom_fwsi, found.limit_fwsi) == (Decimal("20.4") * limit, limit)


def test_the_latest_years_figures_and_answer_are_set_aside():
    reported = railway(
        [1, 90], train_km=[BILLION, 5], accidents=[10, 500], answers=[answer(5, when=2024)]
    )

    assert outlook(reported, trials=99) == outlook(railway([1, None]), trials=99)


def test_a_gap_in_an_earlier_year_leaves_only_the_limit_known():
    found = ahead(railway([1, None, 1, 1], {"2": 2.57}))

    assert (found.headroom_fwsi, found.passes_up_to) == (None, Decimal("2.5"))
    assert "without figures on employees killed and" in outlook_sentences(found)[1]


def test_a_second_indicator_without_figures_might_have_passed():
    inputs = railway(0, {"1.1": 1, "1.2": 1}, category=PASSENGERS, passenger_km=None)

    found = ahead(inputs, PASSENGERS)

    assert (found.headroom_fwsi, found.passes_up_to) == (None, Decimal("20.4"))


@pytest.mark.parametrize("last_year", [None, 0])
def test_nothing_is_known_without_last_years_traffic(last_year):
    found = ahead(railway(train_km=[BILLION, last_year, BILLION]))

    assert outlook_row(found)[2:] == ("unknown",) * 5
    assert [gap.year for gap in found.gaps] == [2023]
    assert all(outlook_sentences(found))


def test_a_category_without_an_nrv_is_listed_without_headroom():
    found = ahead(railway(), Category.OTHERS)

    assert (found.has_nrv, found.headroom_fwsi, found.chances) == (False, None, None)


@pytest.mark.parametrize(("fwsi", "fails"), [(1, False), (5, True)])
def test_steps_3_and_4(fwsi, fails):
    found = ahead(railway(fwsi))

    assert found.step_3_fails is fails
    assert found.step_4_fails_at == stats.poisson.ppf(0.95, 10) + 1


def test_chances_match_a_direct_calculation():
    """At five deaths a year against a limit of one, only a year with one or none passes."""
    chances = ahead(railway(5), trials=20_000).chances

    fails, accidents_rise = stats.poisson.sf(1, 5), stats.poisson.sf(15, 10)
    assert chances.of(Verdict.ACCEPTABLE) == pytest.approx(1 - fails, abs=0.005)
    probable = chances.of(Verdict.PROBABLE_DETERIORATION)
    assert probable == pytest.approx(fails * accidents_rise, abs=0.005)


def test_a_result_depends_on_the_seed_but_not_on_other_states():
    alone, other = railway(2), railway(3, state="QM")

    assert ahead(together(other, alone), trials=999) == ahead(alone, trials=999)
    assert outlook(alone, trials=999, seed=1).results != outlook(alone, trials=999, seed=2).results


def test_it_reports_progress_and_can_be_stored():
    done = []
    found = outlook(railway(5), trials=10, progress=done.append)

    assert done == [n / 6 for n in range(1, 7)]
    assert from_document(to_document(found), Outlook) == found


def test_it_says_where_it_rests_on_confidential_traffic():
    inputs = confidential(railway(), Figure.TRAIN_KM, 2023)

    assert outlook(inputs, trials=9).of("XA", EMPLOYEES).confidential
    assert not outlook(railway(), trials=9).of("XA", EMPLOYEES).confidential


@pytest.mark.parametrize(
    ("limit", "settings", "message"),
    [(1, {"trials": 0}, "trials"), (1, {"seed": -1}, "seed"), (10**20, {}, "Check the units")],
)
def test_what_cannot_be_simulated_is_refused(limit, settings, message):
    with pytest.raises(Unworkable, match=message):
        outlook(railway(1, {"2": limit}), **settings)
