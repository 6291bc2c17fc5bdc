"""One result for each way through the steps. The limit is 10 unless a case says otherwise."""

from datetime import date

from assessments.method.confidentiality import public_result
from assessments.method.recurrence import Origin
from tests.builders import (
    BILLION,
    answer,
    earlier,
    employees,
    nrv,
    passengers,
    result,
    single_accident,
)

PASSED_BEFORE = earlier("passed", "passed")
ONE_BAD_YEAR = employees([11, 11, 11, 11, 181])
"""Its MWA is 11 + 170 ÷ 17 = 21."""


def answered(recent=None, base=None, **others):
    answers = [answer(recent, base, **others)]
    return result(ONE_BAD_YEAR, answers=answers, earlier=PASSED_BEFORE)


CASES = {
    "latest year": result(employees([20, 20, 20, 20, 9])),
    "average": result(employees([5, 5, 5, 5, 22])),
    "tolerance": result(employees(11)),
    "a hair above": result(employees(12), [nrv("9.999999")], earlier=PASSED_BEFORE),
    "latest alone": result(employees([None, 5, 5, 5, 5])),
    "no latest": result(employees([5, 5, 5, 5, None])),
    "no traffic": result(employees(20, train_km=[BILLION, 0, BILLION, None, BILLION])),
    "no nrv": result(employees(1), category="others"),
    "nrv of zero": result(employees(1), [nrv(0)], earlier=PASSED_BEFORE),
    "two indicators": result(
        passengers(20, passenger_km=None), [nrv(10, "1.1"), nrv(1, "1.2")], "passengers"
    ),
    "awaiting": result(ONE_BAD_YEAR, earlier=PASSED_BEFORE),
    "excluded": answered(single_accident(2016, 170, 0, date(2016, 3, 4)), single_accident(2005, 1)),
    "excluded in vain": answered(single_accident(2016, 17)),
    "raised by the exclusion": result(  # From 37.9 to 39.27: the mean falls onto the third year.
        employees([30, 30, 40, 90, 20]),
        answers=[answer(single_accident(2016, 10), None)],
        earlier=PASSED_BEFORE,
    ),
    "not worse": answered(single_accident(2016, 1), single_accident(2005, 1)),
    "contradicted": answered(single_accident(2016, 200)),
    "no accident": answered(),
    "closed": answered(closed=True),
    "first assessment": result(employees(20, years=range(2005, 2009)), year=2010),
    "earlier years missing": result(employees(20)),
    "probable": result(employees(20, years=range(2010, 2017), accidents=[100] * 6 + [118])),
    "at least": result(
        employees(20, accidents=[1, None, 1, 1, 1]),
        earlier=earlier("failed", "unknown", origin=Origin.RECORDED),
    ),
    "accidents missing": result(employees(20, accidents=None), earlier=PASSED_BEFORE),
    "confidential": public_result(
        result(employees(20, confidential=["train_km"]), earlier=PASSED_BEFORE)
    ),
    "not a member": result(employees(20, "NO", range(2010, 2017)), [nrv(state="NO")], state="NO"),
}
