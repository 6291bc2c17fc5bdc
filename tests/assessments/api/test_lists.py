import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from assessments.actions.given_values import enter_set
from datasets.actions.loading import load_figures
from datasets.figures import Source
from datasets.models import MemberState
from datasets.readers import read
from tests.assessments.api.clients import Api, error
from tests.assessments.story import SECRET_PASSENGER_KM, figures
from tests.builders import nrv, yearly


def test_pages_lead_to_each_other_and_hold_each_row_once(story, officer):
    api, rows = Api(officer), []
    page = {"next": "figures/?state=QM,QN&page_size=5"}
    while page["next"]:
        page = api.json(page["next"])
        rows += [(row["state"], row["year"]) for row in page["results"]]
    assert rows == [(state, year) for state in ("QM", "QN") for year in range(2010, 2018)]
    assert (page["count"], len(api.results(page["previous"]))) == (16, 5)
    assert "last page is 4" in error(api.get("figures/?page_size=5&page=5"), 404)["detail"]
    error(api.get("figures/?page_size=1001"), 400)


def test_a_csv_is_whole_unless_a_page_is_asked_for(story, officer):
    assert len(Api(officer).csv("figures/?page_size=5")) == 16
    assert len(Api(officer).csv("figures/?page_size=5&page=4")) == 1


def test_the_figures_as_csv_read_back_as_they_were_loaded(story, officer):
    reading = read(Api(officer).get("figures/?format=csv").content, "figures.csv")
    assert reading.ok
    assert set(reading.data) == set(figures())


def test_an_nsa_reads_its_own_confidential_figures_and_nobody_elses(story, nsa, other_nsa):
    (own,) = Api(nsa).results("figures/?year=2017")
    assert (own["passenger_km"], own["confidential"]) == (SECRET_PASSENGER_KM, ["passenger_km"])
    for path in ("figures/", "submissions/"):
        assert {row["state"] for row in Api(other_nsa).results(path)} == {"QN"}
        assert Api(other_nsa).results(f"{path}?state=QM") == []


def test_the_nsas_figures_prevail_and_eurostats_fill_gaps(story, officer):
    data = yearly("QM", [2017], source=Source.EUROSTAT, employees_killed=1, others_killed=2)
    load_figures(actor=officer, data=data, reason="Eurostat.")
    (row,) = Api(officer).results("figures/?state=QM&year=2017")
    assert (row["employees_killed"], row["others_killed"]) == (25, 2)
    assert row["from_eurostat"] == ["others_killed"]


def test_only_adopted_sets_are_there(story, officer):
    draft, api = enter_set(actor=officer, title="On trial", values=[nrv(7)]), Api(officer)
    (adopted,) = api.results("reference-sets/")
    assert (adopted["legal_act"], adopted["first_year"]) == ("Act 1", 2012)
    values = api.results(adopted["values_url"] + "?state=QM,EU")
    assert [(v["indicator"], v["per_billion"]) for v in values] == [
        ("1.1", 10),
        ("1.2", 0.1),
        ("2", 10),
    ]
    error(api.get(f"reference-sets/{draft.pk}/values/"), 404)


@pytest.mark.parametrize("name", ["=1+1", "+1", "-1", "@SUM(A1)"])
def test_text_that_looks_like_a_formula_stays_text(officer, name):
    MemberState.objects.create(code="QZ", name=name)
    api = Api(officer)
    assert {row["code"]: row["name"] for row in api.csv("states/")}["QZ"] == f"'{name}"
    assert api.json("states/qz/")["name"] == name


@pytest.mark.parametrize(
    "path", ["figures/", "submissions/", "accidents/", "requests/", "cycles/2018/runs/"]
)
def test_queries_do_not_grow_with_the_rows(story, officer, path):
    story.settle()
    story.accidents()
    api, counts = Api(officer), []
    for size in (1, 100):
        with CaptureQueriesContext(connection) as queries:
            assert (len(api.results(f"{path}?page_size={size}")) > 1) == (size > 1)
        counts.append(len(queries))
    assert counts[0] == counts[1]
