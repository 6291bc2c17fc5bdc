"""Accidents, requests and answers, and the runs and outlooks that follow."""

from assessments.actions.consultation import share_draft
from assessments.models import RequestAnswer, Run
from datasets.models import WorstAccident
from tests.assessments.api.clients import Api, error
from tests.assessments.story import soon
from tests.jobs import work_off


def facts(killed=49, **others):
    harm = {"employees": {"killed": killed, "seriously_injured": 0}}
    return {"casualties": harm, **(others or {"day": "2016-05-04"})}


def finished(api, path):
    """Starts a job, and returns it once it is done."""
    started = api.post(path)
    assert (started.status_code, started.json()["status"]) == (202, "queued")
    assert api.post(path).json()["id"] == started.json()["id"]
    work_off()
    return api.json(started["Location"])


def test_an_answer_excludes_the_accident_from_the_next_run(story, nsa, officer):
    asked, api, agency = story.ask()["QM"], Api(nsa), Api(officer)
    (request,) = api.results("requests/?status=sent&year=2018")
    assert request["recent_years"] == [2012, 2013, 2014, 2015, 2016]
    recent, base = (api.post("accidents/", each).json() for each in (facts(), facts(3, year=2005)))
    answer = {"recent": recent["id"], "base": base["id"]}
    first, again = (api.post(request["url"] + "answer/", answer) for _ in range(2))
    assert (first.status_code, again.status_code, RequestAnswer.objects.count()) == (201, 200, 1)
    assert (first.json()["status"], first.json()["answer"]["recent"]) == ("answered", recent["id"])
    asked.refresh_from_db()
    story.accept(asked)
    results = finished(agency, "cycles/2018/runs/")["result_url"]
    (result,) = agency.results(f"{results}?state=QM&category=employees")
    assert (result["verdict"], result["indicators"][0]["mwa_without_accident"]) == (
        "acceptable",
        11,
    )


def test_an_answer_names_both_accidents_of_its_own_state(story, nsa, other_nsa):
    path, api = f"requests/{story.ask()['QM'].pk}/answer/", Api(nsa)
    foreign = Api(other_nsa).post("accidents/", facts(2)).json()["id"]
    own = api.post("accidents/", facts()).json()["id"]
    assert error(api.post(path, {"recent": own}), 400)["fields"][0]["field"] == "base"
    error(api.post(path, {"recent": foreign, "base": None}), 400)
    assert "2004–2009" in error(api.post(path, {"recent": own, "base": own}), 409)["detail"]
    assert not RequestAnswer.objects.exists()


def test_an_accident_is_recorded_and_corrected_once(story, nsa, other_nsa):
    api = Api(nsa)
    first, again = (api.post("accidents/", facts()) for _ in range(2))
    assert (first.status_code, again.status_code, again.json()) == (201, 200, first.json())
    correction = {**facts(48), "reason": "One survived."}
    statuses = [api.post(first["Location"] + "correction/", correction).status_code for _ in "12"]
    assert (statuses, WorstAccident.objects.count()) == ([201, 200], 2)
    (standing,) = api.results("accidents/")
    assert standing["casualties"] == correction["casualties"]
    assert api.json(first["Location"])["replaced_by"] == standing["id"]
    assert Api(other_nsa).results("accidents/") == []


def test_an_accident_that_cannot_be_is_refused(story, nsa):
    api = Api(nsa)
    assert error(api.post("accidents/", facts(61)), 400)["findings"][0]["severity"] == "error"
    for wrong in ({"day": "04/05/2016"}, {"day": "2016-05-04", "year": 2015}, {"place": "Here"}):
        assert error(api.post("accidents/", facts(**wrong)), 400)["fields"]
    error(api.post("accidents/", {"year": 2016, "casualties": {}}), 400)
    assert not WorstAccident.objects.exists()


def test_running_again_makes_no_new_run(story, officer):
    api = Api(officer)
    first, second = (finished(api, "cycles/2018/runs/") for _ in range(2))
    assert (first["status"], first["percent"], Run.objects.count()) == ("done", 100, 1)
    (run,) = api.results(api.results("cycles/")[0]["runs_url"])
    assert first["result_url"] == second["result_url"] == run["results_url"]


def test_an_nsa_sees_its_own_part_of_a_run_once_it_is_shared(story, nsa, officer):
    story.run()
    api, path = Api(nsa), "cycles/2018/runs/1/results/"
    error(api.get(path), 404)
    assert api.results("cycles/2018/runs/") == []
    share_draft(actor=officer, cycle=story.cycle, due_on=soon())
    assert {each["state"] for each in api.results(path)} == {"QM"}
    assert "QN" not in api.get(path).text


def test_the_outlook_is_made_on_request_and_an_nsa_sees_its_own(story, other_nsa, officer):
    api, path = Api(other_nsa), "outlook/2018/"
    assert "POST" in error(api.get(path), 404)["detail"]
    outlook = api.json(finished(api, path)["result_url"])
    assert (outlook["advisory"], outlook["stale"]) == (True, False)
    assert {case["state"] for case in outlook["results"]} == {"QN"}
    # QN's average is far above the tolerance, so only the latest year can pass: up to the NRV.
    (case,) = api.csv(f"{path}?category=employees")
    assert (float(case["headroom_fwsi"]), float(case["limit_fwsi"])) == (10, 10)
    assert {case["state"] for case in Api(officer).results(path)} == {"QM", "QN"}
    story.correct("QN", 2015, employees_killed=2)
    assert api.json(path)["stale"]
    error(api.post("outlook/1990/"), 409)
