from concurrent.futures import ThreadPoolExecutor
from decimal import Decimal
from threading import Barrier

from django.db import connections

from assessments.actions.estimates import Entry, Overtaken, save_estimates
from assessments.models import ReferenceSet
from tests.assessments.reference_sets.union import EMPLOYEES, RECORD, SOCIETY, stored


def save_at_once(officer, *estimates):
    """Whether each was saved. All start from a worksheet that is still empty."""
    start = Barrier(len(estimates))

    def save(estimate):
        key, value = estimate
        entries, own = {key: Entry(Decimal(value), **RECORD)}, ReferenceSet.objects.get()
        start.wait()
        try:
            return bool(
                save_estimates(actor=officer, reference_set=own, entries=entries, seen={key: ""})
            )
        except Overtaken:
            return False
        finally:
            connections.close_all()

    with ThreadPoolExecutor(len(estimates)) as pool:
        return list(pool.map(save, estimates))


def test_of_officers_who_save_at_once_one_wins_each_value(transactional_db, officer, draft):
    contested, other = ("QN", EMPLOYEES), ("QO", SOCIETY)
    first, second, third = save_at_once(officer, (contested, 1), (contested, 2), (other, 3))
    assert first != second
    assert third
    assert stored(draft, *contested)[0] == (1 if first else 2)
    assert stored(draft, *other)[0] == 3
