"""Each kind of foresight from its button to its charts, on a phone."""

from playwright.sync_api import expect

PATIENCE = 90_000


def press(page, button, then):
    page.get_by_role("button", name=button).click()
    expect(page.get_by_role("heading", name=then)).to_be_visible(timeout=PATIENCE)
    page.wait_for_load_state(timeout=PATIENCE)
    widths = page.get_by_role("img").evaluate_all("all => all.map(each => each.naturalWidth)")
    assert widths
    assert all(widths)


def test_the_outlook_the_strength_of_a_verdict_and_a_scenario(page_of, story, nsa):
    phone = {"viewport": {"width": 375, "height": 700}}
    reporter, officer = page_of(nsa, **phone), page_of(story.officer, **phone)

    reporter.goto("/outlook/")
    reporter.get_by_label("Year of the assessment").select_option("2018")
    reporter.get_by_role("button", name="Show").click()
    press(reporter, "Make the outlook", then="Employees")
    expect(reporter.get_by_role("heading", level=1)).to_contain_text("Marland: outlook for 2018")

    officer.goto("/cycles/2018/")
    officer.get_by_role("button", name="Run").first.click()
    officer.wait_for_url("**/runs/1/", timeout=PATIENCE)
    officer.goto("/cycles/2018/runs/1/QN/employees/")
    press(officer, "Simulate the strength", then="How often would the test raise a flag?")

    officer.get_by_role("link", name="What if").click()
    officer.get_by_label("Range of tolerance").fill("50")
    press(officer, "Compare the verdicts", then="The verdicts that would change")
    expect(officer.get_by_role("row", name="Marland, employees").first).to_contain_text("Milder")
