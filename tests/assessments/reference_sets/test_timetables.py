from decimal import Decimal

import pytest
from django.core.exceptions import PermissionDenied

from accounts.permissions import Refused
from assessments.actions.cycles import open_cycle
from assessments.actions.given_values import enter_values, start_amendment
from assessments.actions.timetables import limits_of, set_timetable
from assessments.gathering import gather
from assessments.method.limits import YearlyLimit
from datasets.models import MemberState
from tests.assessments.reference_sets.union import EMPLOYEES, adopt, given, text, url
from tests.fixtures.cast import client_of


@pytest.fixture
def adopted(officer, entered):
    return adopt(officer, entered)


def send(client, reference_set, rows, seen="no limits"):
    typed = {"source": "The impact assessment.", "seen": seen}
    for row, (year, limit) in enumerate(rows):
        typed |= {f"year_{row}": year, f"limit_{row}": limit}
    return client.post(url("timetable", reference_set, "QN", "2"), typed)


def test_a_timetable_is_recorded_after_adoption_and_reaches_a_run(desk, officer, adopted):
    send(desk, adopted, [(2019, "90,5"), (2018, "110")])
    page = text(client_of(None).get(url("above-cst", adopted)))
    assert "Norvia Employees, per train-km (2) 120 77.9 2018: 1102019: 90.5" in page
    assert "Marland" not in page
    covered = MemberState.objects.all()
    cycle = open_cycle(actor=officer, year=2019, reference_set=adopted, covered=covered)
    assert YearlyLimit("QN", EMPLOYEES, 2019, Decimal("90.5")) in gather(cycle).timetable


@pytest.mark.parametrize(
    ("row", "why"),
    [
        ((2019, "77.8"), "below the CST of 77.9"),
        ((2019, "120.1"), "above the NRV of 120"),
        ((2017, "100"), "no assessment before 2018"),
        ((2018, "100"), "has a limit already"),
        ((2019, ""), "Give both the year and its limit"),
        (("soon", "100"), "Give a year from 2010"),
    ],
)
def test_a_bad_row_stores_nothing(desk, adopted, row, why):
    assert why in text(send(desk, adopted, [(2018, "110"), row]))
    assert not adopted.timetable.exists()


def test_a_timetable_is_not_overwritten_unawares(desk, adopted):
    send(desk, adopted, [(2018, "110")])
    warned = send(desk, adopted, [])
    assert "changed this timetable to: 110 in 2018" in text(warned)
    send(desk, adopted, [], seen=warned.context["form"]["seen"].value())
    assert not adopted.timetable.exists()


def test_the_action_holds_the_same_rules(officer, approver, adopted):
    same = {"reference_set": adopted, "indicator": EMPLOYEES, "source": "A study."}
    with pytest.raises(Refused, match="not above the CST"):
        set_timetable(actor=officer, state="QM", limits={2018: Decimal(80)}, **same)
    with pytest.raises(Refused, match="below the CST"):
        set_timetable(actor=officer, state="QN", limits={2018: Decimal(1)}, **same)
    with pytest.raises(PermissionDenied):
        set_timetable(actor=approver, state="QN", limits={2018: Decimal(80)}, **same)


def test_an_amendment_inherits_it_and_warns_when_it_no_longer_fits(desk, officer, adopted):
    send(desk, adopted, [(2018, "110")])
    amendment = start_amendment(actor=officer, reference_set=adopted, title="As amended")
    assert limits_of(amendment, "QN", EMPLOYEES) == {2018: 110}
    enter_values(actor=officer, reference_set=amendment, values=[given("QN", "2", "100")])
    assert "timetable for NRV 2 of Norvia no longer lies" in text(desk.get(url("adopt", amendment)))


def test_an_inherited_timetable_keeps_its_past_years(desk, officer, adopted):
    send(desk, adopted, [(2018, "110")])
    amendment = start_amendment(actor=officer, reference_set=adopted, title="As amended")
    send(desk, adopt(officer, amendment, 2020), [(2018, "110"), (2020, "90")], "110 in 2018")
    assert limits_of(amendment, "QN", EMPLOYEES) == {2018: 110, 2020: 90}
