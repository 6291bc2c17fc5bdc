import gzip
import hashlib
import json

import pytest

from assessments.output import summarise, to_json
from tests.assessments.api.clients import Api, error
from tests.assessments.story import SECRET_PASSENGER_KM

RESULTS = "assessments/2018/results/"


def cases(results):
    return [(each["state"], each["category"]) for each in results]


def correct(story):
    """QM's 2016 becomes as safe as its other years."""
    story.correct("QM", 2016, employees_killed=11)
    return story.publish("A digit was wrong.")


def test_nothing_shows_before_publication(story):
    story.approve()
    assert Api().results("assessments/") == []
    for path in ("", "results/", "versions/", "figures/", "reference-values/", "report.pdf"):
        assert "2018" in error(Api().get(f"assessments/2018/{path}"), 404)["detail"]


def test_the_list_names_each_year_and_leads_to_its_parts(published):
    (year,) = Api().results("assessments/")
    assert (year["year"], year["version"]) == (2018, 1)
    assert (year["acceptable"], year["possible_deterioration"]) == (2, 2)
    unknown = Api().results(f"{RESULTS}?verdict=not_assessable")
    assert year["not_assessable"] == year["without_nrv"] == len(unknown) == 8
    links = [value for name, value in year.items() if name.endswith("url")]
    assert [Api().get(link).status_code for link in links] == [200] * 5


def test_a_result_has_the_values_worked_out_by_hand(published):
    (result,) = Api().results(f"{RESULTS}?state=QM&category=employees")
    (indicator,), test = result["indicators"], result["accident_test"]
    assert (result["verdict"], result["decided_at_step"]) == ("possible_deterioration", 4)
    assert (indicator["limit"], indicator["latest"], indicator["mwa"]) == (10, 60, 236 / 17)
    assert test == {"observed": 130, "expected": 100, "bound": 117, "passed": False}


def test_results_are_the_objects_of_the_command(published):
    whole = summarise(published.run.assessment, method_version=1, sha256="")
    expected = [each for each in json.loads(to_json(whole))["results"] if each["state"] == "QN"]
    assert Api().results(f"{RESULTS}?state=QN") == expected


def test_filters_combine_and_keep_the_order(published):
    flagged = [("QM", "employees"), ("QN", "employees")]
    for states in ("", "state=&", "state=qn,QM&", "state=QN&state=QM&"):
        assert cases(Api().results(f"{RESULTS}?{states}verdict=possible_deterioration")) == flagged
    assert Api().results(f"{RESULTS}?verdict=probable_deterioration") == []
    assert len(Api().results(f"{RESULTS}?state=&category=&verdict=&version=")) == 12


def test_an_unknown_filter_value_is_named(published):
    for query in ("state=ZZ", "category=cats", "verdict=bad", "version=0", "version=x", "format=x"):
        (field,) = error(Api().get(f"{RESULTS}?{query}"), 400)["fields"]
        assert field["field"] == query.partition("=")[0]
    assert "latest is 1" in error(Api().get(f"{RESULTS}?version=2"), 404)["detail"]


def test_csv_by_parameter_or_by_header(published):
    api = Api()
    assert api.get(f"{RESULTS}?format=csv").content == api.get(RESULTS, accept="text/csv").content
    assert cases(api.csv(RESULTS)) == cases(api.results(RESULTS))
    assert api.get(f"{RESULTS}?format=json", accept="text/csv").json()
    for accept in ("text/html,*/*;q=0.8", "text/csv;q=0.5, application/json; charset=utf-8"):
        assert api.get(RESULTS, accept=accept).json()
    error(api.get(RESULTS, accept="image/png"), 406)


def test_a_correction_shows_at_once_and_the_old_version_stays(story, published):
    api, path = Api(), f"{RESULTS}?state=QM&category=employees"
    before = api.get(path)
    assert api.results("assessments/")[0]["version"] == 1
    correct(story)
    after = api.get(path, if_none_match=before["ETag"])
    assert after.json()["results"][0]["verdict"] == "acceptable"
    assert api.get(f"{path}&version=1").content == before.content
    assert [each["version"] for each in api.results("assessments/")] == [2]
    assert [each["version"] for each in api.results("assessments/2018/versions/")] == [2, 1]
    assert len(api.json("assessments/2018/")["changes"]["verdicts"]) == 1


@pytest.mark.parametrize("path", ["assessments/", RESULTS, "assessments/2018/report.pdf"])
def test_an_etag_spares_the_download(published, path):
    first = Api().get(path)
    assert first["ETag"] == f'"{hashlib.sha256(first.content).hexdigest()}"'
    for known in (first["ETag"], f'"other", W/{first["ETag"]}'):
        again = Api().get(path, if_none_match=known)
        assert (again.status_code, again.content, again["ETag"]) == (304, b"", first["ETag"])
    assert Api().get(path, if_none_match='"other"').content == first.content


def test_compression_is_for_those_who_ask(published):
    plain, packed = Api().get(RESULTS), Api().get(RESULTS, accept_encoding="br, gzip")
    assert gzip.decompress(packed.content) == plain.content
    assert packed["Content-Encoding"] == "gzip"
    assert Api().get(RESULTS, accept_encoding="gzip;q=0").content == plain.content
    assert {"Accept", "Accept-Encoding"} <= set(plain["Vary"].split(", "))


def test_a_cached_answer_takes_one_query(published, django_assert_num_queries):
    api = Api()
    first = api.get(RESULTS)
    with django_assert_num_queries(1):
        assert api.get(RESULTS).content == first.content


@pytest.mark.parametrize("suffix", ["pdf", "docx", "xlsx"])
def test_reports_are_the_stored_bytes_whatever_is_accepted(story, published, suffix):
    correct(story)
    path = f"assessments/2018/report.{suffix}"
    for accept in ("application/json", "application/pdf", "text/csv", "nonsense"):
        assert Api().get(path, accept=accept).text == f"{suffix} of version 2, draft: False"
    old = Api().get(f"{path}?version=1")
    assert old.text == f"{suffix} of version 1, draft: False"
    assert f"version-1.{suffix}" in old["Content-Disposition"]


def test_confidential_values_are_withheld_whoever_fills_the_cache(published, officer, nsa):
    revealing = (str(SECRET_PASSENGER_KM), str(5 * 10**9 / SECRET_PASSENGER_KM)[:8])
    private = Api(officer).get("cycles/2018/runs/1/results/").text
    assert all(value in private for value in revealing)
    readers = [Api(officer), Api(nsa), Api()]
    for path in ("results/", "results/?format=csv", "figures/", "figures/?format=csv"):
        answers = [api.get(f"assessments/2018/{path}") for api in readers]
        assert len({(each.content, each["ETag"]) for each in answers}) == 1
        assert not any(value in answers[0].text for value in revealing)


def test_published_figures_are_frozen_and_name_what_is_withheld(story, published):
    story.correct("QM", 2016, employees_killed=11)
    row = Api().results("assessments/2018/figures/?state=QM")[-1]
    assert (row["year"], row["employees_killed"], row["train_km"]) == (2016, 60, 10**9)
    assert (row["passenger_km"], row["confidential"]) == (None, ["passenger_km"])
    assert row["others_killed"] is None


def test_the_reference_values_that_were_applied(published):
    (value,) = Api().csv("assessments/2018/reference-values/?state=QN&indicator=1.2")
    assert (value["per_billion"], value["base_from"]) == ("0.1", "2004")


def test_a_setting_closes_even_what_is_cached(published, commission, settings):
    paths = ("assessments/", RESULTS, "assessments/2018/report.pdf")
    etags = [Api().get(path)["ETag"] for path in paths]
    settings.PUBLIC_RESULTS = False
    for path, etag in zip(paths, etags, strict=True):
        error(Api().get(path, if_none_match=etag), 401)
        assert "private" in Api(commission).get(path)["Cache-Control"]
        assert Api(commission).get(path).status_code == 200
