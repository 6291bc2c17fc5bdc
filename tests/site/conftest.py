import pytest


@pytest.fixture(autouse=True)
def _time_for_a_long_walk(settings):
    settings.API_RATE = 0
    settings.ACCOUNT_REAUTHENTICATION_TIMEOUT = 3600
