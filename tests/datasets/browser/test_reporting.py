"""Reporting as an NSA does it, in a real browser."""

from playwright.sync_api import expect

from accounts.models import Mail
from datasets.models import Draft, YearlyReport
from tests.datasets.actions.reporting import (
    DOUBTFUL,
    USUAL,
    accepted,
    csv_of,
    marks,
    statuses,
    values,
)

FORM = "/figures/QM/2023/"


def fill(page, **typed):
    for name, value in typed.items():
        page.fill(f"[name={name}]", str(value))


def press(page, label):
    page.get_by_role("button", name=label, exact=True).click()


def choose(page, content):
    file = {"name": "figures.csv", "mimeType": "text/csv", "buffer": content}
    page.get_by_label("File", exact=True).set_input_files(file)


def preview(page, **changes):
    page.goto(FORM)
    fill(page, **USUAL | changes)
    press(page, "Save and check")


def test_a_rejected_file_changes_nothing_and_can_be_sent_again(page_of, nsa):
    page = page_of(nsa, java_script_enabled=False)
    page.goto("/figures/uploads/new/")
    choose(page, csv_of(("QM", 2022), ("QM", 2023)).replace(b"2023,1,", b"2023,#REF!,"))
    press(page, "Upload and check")

    expect(page.get_by_role("alert")).to_contain_text("row 3, column C")
    expect(page.get_by_role("button", name="Submit")).to_have_count(0)
    assert statuses() == []

    choose(page, csv_of(("QM", 2022), ("QM", 2023)))
    press(page, "Send the corrected file")
    press(page, "Submit")

    expect(page.get_by_text("This page is your receipt")).to_be_visible()
    assert statuses() == ["submitted", "submitted"]


def test_a_form_error_keeps_all_typed_text(page_of, nsa):
    page, typed = page_of(nsa), USUAL | {"train_km": "80.000.000,5", "accidents": "about fifty"}
    page.goto(FORM)
    fill(page, **typed)
    page.get_by_label("Passenger-km is confidential").check()
    press(page, "Save and check")

    expect(page.locator("[aria-invalid=true]")).to_have_attribute("name", "accidents")
    assert {name: page.input_value(f"[name={name}]") for name in typed} == {
        name: str(value) for name, value in typed.items()
    }
    expect(page.get_by_label("Passenger-km is confidential")).to_be_checked()


def test_a_double_click_submits_once(page_of, nsa):
    page, held = page_of(nsa), []
    preview(page)

    def reach_the_server_twice(route):
        """A browser drops the first request's answer, though the server has acted on it."""
        held.append(route.fetch(max_redirects=0).status)
        route.continue_()

    page.route("**/check/", reach_the_server_twice, times=1)
    page.get_by_role("button", name="Submit the figures").dblclick()

    expect(page.get_by_text("This page is your receipt")).to_be_visible()
    receipts = Mail.objects.filter(subject__startswith="Receipt")  # A reminder may be due too.
    assert (held, statuses(), receipts.count()) == ([302], ["submitted"], 1)


def test_two_people_cannot_overwrite_each_other_unawares(page_of, nsa, officer):
    first, second = page_of(officer), page_of(nsa)
    second.goto(FORM)
    preview(first, accidents=51)
    expect(first.get_by_role("heading", level=1)).to_contain_text("Check the figures")
    fill(second, **USUAL | {"accidents": 52})
    press(second, "Save and check")

    expect(second.get_by_role("alert")).to_contain_text("Officer saved this draft")
    expect(second.locator(".marked")).to_have_text("52 was 51")
    assert Draft.objects.get().values["accidents"] == "51"

    press(second, "Save and check")
    expect(second.get_by_role("heading", level=1)).to_contain_text("Check the figures")
    press(first, "Submit the figures")
    expect(first.get_by_role("alert")).to_contain_text("Someone changed these figures")
    assert (Draft.objects.get().values["accidents"], statuses()) == ("52", [])


def test_a_required_part_cannot_be_skipped(page_of, nsa, officer):
    accepted(officer)
    page = page_of(nsa)
    preview(page, **DOUBTFUL)
    comment, reason = page.get_by_label("Your comment"), page.get_by_label("Reason")

    comment.fill("One victim is unidentified.")
    press(page, "Submit the figures")
    expect(reason).to_have_attribute("aria-invalid", "true")
    expect(comment).to_have_value("One victim is unidentified.")

    comment.fill("  ")
    reason.fill("A late report.")
    press(page, "Submit the figures")
    expect(comment).to_have_attribute("aria-invalid", "true")
    assert statuses() == ["accepted"]


def test_a_submitted_report_can_be_corrected(page_of, nsa, officer):
    page = page_of(nsa, java_script_enabled=False)
    preview(page)
    press(page, "Submit the figures")
    page.get_by_role("link", name="Correct these figures").click()
    fill(page, accidents=51)
    page.get_by_label("Passenger-km is confidential").check()
    press(page, "Save and check")
    page.get_by_label("Reason for the correction").fill("A late report.")
    press(page, "Submit the figures")
    expect(page.get_by_text("This page is your receipt")).to_be_visible()

    desk = page_of(officer)
    desk.goto("/figures/")
    desk.get_by_role("link", name="Marland 2023").click()
    expect(desk.locator(".marked").first).to_have_text("51 was 50")
    press(desk, "Accept")

    expect(desk.get_by_role("status")).to_contain_text("Accepted")
    report = YearlyReport.objects.accepted().get()
    assert (report.version, values(report)) == (2, USUAL | {"accidents": 51})
    assert marks(report) == {"passenger_km"}
