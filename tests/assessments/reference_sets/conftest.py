import pytest

from assessments.actions.given_values import enter_set
from tests.assessments.reference_sets.union import calculate, given, load_union
from tests.fixtures.cast import client_of


@pytest.fixture
def draft(officer, states):
    load_union(officer)
    return calculate(officer)


@pytest.fixture
def entered(officer, states):
    """Norvia's NRV 2 is above the CST."""
    values = [
        given("QM", "1.1", "37.3"),
        given("QM", "1.2", "0.318"),
        given("QM", "2", "24.6"),
        given("QN", "2", "120"),
        given("EU", "2", "77.9"),
    ]
    return enter_set(actor=officer, title="Second set", values=values)


@pytest.fixture
def desk(officer):
    return client_of(officer)
