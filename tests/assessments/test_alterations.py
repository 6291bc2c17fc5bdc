"""A published verdict that is out of date, or about to be, is never left unremarked."""

from assessments.actions.consultation import share_draft
from assessments.todos import todos
from tests.assessments.story import Story, soon
from tests.datasets.actions.reporting import submit
from tests.fixtures.cast import client_of

ALTERED = "step 3 was published as"


def titles(user):
    return [todo.title for todo in todos(user)]


def test_two_corrections_alter_together_what_neither_does_alone(story, client):
    """QN has 20 against a limit of 10. With 5 in its latest year, an assessment passes step 1."""
    stories = [Story(story.officer, story.approver, year=2017), story]
    stories.append(Story(story.officer, story.approver, year=2019))
    for each in stories:
        each.publish()
    story.correct("QN", 2015, employees_killed=5)
    assert 2019 not in stories[0].publish("A recount of 2015.").altered_years
    story.correct("QN", 2016, employees_killed=5)
    assert story.publish("A recount of 2016.").altered_years == [2019]
    assert "Correct the assessment of 2019" in titles(story.officer)
    assert ALTERED in client.get("/published/2019/v1/").text
    assert ALTERED in client.get("/published/2019/v1/QN/employees/").text
    assert ALTERED not in client.get("/published/2019/v1/QN/passengers/").text


def test_the_approver_is_told_when_a_first_version_alters_a_later_year(story):
    Story(story.officer, story.approver, year=2019).publish()
    story.correct("QM", 2016, employees_killed=5)
    page = client_of(story.approver).get(story.propose().get_absolute_url())
    assert "Marland, employees, assessment of 2019: step 3 was published as failed" in page.text


def test_changed_inputs_lead_the_officer_to_a_correction(story):
    run_again = "Run the published assessment of 2018 again"
    correct = "Correct the assessment of 2018"
    story.publish()
    assert not {run_again, correct} & set(titles(story.officer))
    story.correct("QN", 2016, employees_killed=21)
    assert run_again in titles(story.officer)
    story.run()
    assert not {run_again, correct} & set(titles(story.officer))
    story.correct("QN", 2016, employees_killed=5)
    story.run()
    assert correct in titles(story.officer)
    story.propose("A recount.")
    assert correct not in titles(story.officer)


def test_an_nsa_is_told_that_its_draft_has_been_overtaken(story, nsa):
    run = story.run()
    share_draft(actor=story.officer, cycle=story.cycle, due_on=soon())
    pages = [f"{run.get_absolute_url()}QM/employees/", "/cycles/2018/comments/QM/"]
    assert not any("This was a draft" in client_of(nsa).get(page).text for page in pages)
    story.publish()
    assert all("This was a draft" in client_of(nsa).get(page).text for page in pages)


def test_the_approver_is_told_of_figures_that_wait(story, nsa):
    draft, approver = story.propose(), client_of(story.approver)
    assert "wait to be accepted" not in approver.get(draft.get_absolute_url()).text
    submit(nsa, year=2016, reason="A recount.", comments="Checked.")
    assert "wait to be accepted" in approver.get(draft.get_absolute_url()).text
