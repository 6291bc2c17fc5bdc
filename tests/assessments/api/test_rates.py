from datetime import UTC, datetime

import pytest
import time_machine

from assessments.api.rates import Minute
from tests.assessments.api.clients import Api, error


@pytest.fixture(autouse=True)
def clock(db, settings):
    settings.API_RATE = 3
    with time_machine.travel(datetime(2027, 1, 4, 9, 0, 15, tzinfo=UTC), tick=False) as traveller:
        yield traveller


def statuses(api, times, **headers):
    return [api.get("assessments/", **headers).status_code for _ in range(times)]


@pytest.mark.parametrize("shared", [False, True])
def test_the_limit_holds_until_the_minute_ends(clock, settings, shared):
    settings.API_RATE_IS_SHARED = shared
    for _ in range(5):
        assert statuses(Api(), 4) == [200, 200, 200, 429]
        clock.shift(60)
    statuses(Api(), 3)
    refused = Api().get("assessments/")
    assert "3 requests a minute" in error(refused, 429)["detail"]
    assert refused["Retry-After"] == "45"


def test_each_account_and_each_address_has_its_own_allowance(officer, approver):
    for api in (Api(), Api(REMOTE_ADDR="192.0.2.1"), Api(officer), Api(approver)):
        assert statuses(api, 4) == [200, 200, 200, 429]
    assert statuses(Api(officer, REMOTE_ADDR="192.0.2.2"), 1) == [429]


def test_an_ipv6_network_is_one_client():
    assert statuses(Api(REMOTE_ADDR="2001:db8::1"), 3) == [200] * 3
    assert statuses(Api(REMOTE_ADDR="2001:db8::2"), 1) == [429]
    assert statuses(Api(REMOTE_ADDR="2001:db8:1::1"), 1) == [200]


def test_wrong_tokens_count():
    assert statuses(Api(), 4, authorization="Token wrong") == [401, 401, 401, 429]


@pytest.mark.parametrize("proxies", [0, 1])
def test_a_client_cannot_name_its_own_address(settings, proxies):
    settings.TRUSTED_PROXIES = proxies
    claims = [f"198.51.100.{number}, 192.0.2.1" for number in range(4)]
    assert [statuses(Api(), 1, x_forwarded_for=each)[0] for each in claims] == [200, 200, 200, 429]
    assert statuses(Api(), 1, x_forwarded_for="192.0.2.2") == [200 if proxies else 429]


def test_zero_lifts_the_limit(settings):
    settings.API_RATE = 0
    assert statuses(Api(), 5) == [200] * 5


@pytest.mark.parametrize(("rate", "most"), [(3, 3), (100, 110), (1200, 1320)])
def test_four_processes_share_one_allowance(settings, rate, most):
    settings.API_RATE, settings.API_RATE_IS_SHARED = rate, True
    processes = [Minute(1) for _ in range(4)]
    answers = [each.admits("client") for _ in range(rate) for each in processes]
    assert all(answers[:rate])
    assert sum(answers) <= most


def test_sharing_costs_no_query_within_a_batch(settings, django_assert_num_queries):
    settings.API_RATE, settings.API_RATE_IS_SHARED = 1200, True
    process = Minute(1)
    with django_assert_num_queries(0):
        assert all(process.admits("client") for _ in range(39))
