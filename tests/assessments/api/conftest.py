import pytest

from assessments.api import rates


@pytest.fixture(autouse=True)
def _fresh_allowance(monkeypatch):
    monkeypatch.setattr(rates, "_minute", rates.Minute(0))


@pytest.fixture
def published(story):
    return story.publish()
