"""One year in the browser with every role, through an exclusion, a publication and a correction."""

from io import BytesIO

from playwright.sync_api import expect
from pypdf import PdfReader

from assessments.actions.given_values import enter_set
from assessments.actions.reference_sets import adopt_set
from datasets.actions.loading import load_figures
from tests.assessments.story import figures, values
from tests.clicking import follow, from_home, shows


def record_accident(page, when, killed):
    follow(page, "Record it")
    page.get_by_label("Date" if "-" in when else "Year, if the date").first.fill(when)
    page.get_by_label("Place").fill("Near the junction")
    page.get_by_label("Type").select_option("collision")
    for field in page.locator("table [required]").all():
        field.fill("0")
    page.get_by_label("Employees killed").fill(str(killed))
    follow(page, "Record the accident")


def approve_and_publish(approver):
    from_home(approver, "Review the draft")
    approver.get_by_label("I have seen what could not be assessed").check()
    follow(approver, "Approve", "Publish")
    shows(approver, "All verdicts")
    expect(approver.get_by_role("heading", level=1)).to_have_text("Assessment of 2018")


def test_a_full_year(page_of, officer, approver, nsa, other_nsa, commission, administrator):
    load_figures(actor=officer, data=figures(), reason="The years before.")
    adopted = enter_set(actor=officer, title="Second set", values=values())
    adopt_set(actor=officer, reference_set=adopted, legal_act="Act 1", first_year=2012)
    people = (officer, approver, nsa, other_nsa, commission, administrator, None)
    officer, approver, nsa, other_nsa, commission, administrator, stranger = map(page_of, people)

    officer.goto("/cycles/")
    follow(officer, "Open a cycle")
    officer.get_by_label("Year of the assessment").fill("2018")
    follow(officer, "Open the cycle", "Run the assessment")
    shows(officer, "Needs attention")
    from_home(officer, "Send 2 step 2 requests", "Send 2 requests")

    from_home(nsa, "Name your worst single accident")
    record_accident(nsa, "2016-05-04", 49)
    record_accident(nsa, "2005", 3)
    follow(nsa, "Send the answer")

    from_home(officer, "Review the answer of Marland", "Accept and run again")
    shows(officer, "Accident excluded")
    expect(officer.get_by_role("row", name="FWSI per billion")).to_contain_text("13.881112")
    follow(officer, "Step 2 requests", "Norvia", "Close it unanswered")
    officer.get_by_label("Reason").fill("No answer to two reminders.")
    follow(officer, "Close the request", "Share the draft", "Share with the NSAs")

    from_home(other_nsa, "Read your draft results")
    shows(other_nsa, "request closed unanswered")
    expect(other_nsa.get_by_role("main")).not_to_contain_text("Marland")
    other_nsa.get_by_label("Your message").fill("Our figure for 2016 may be wrong.")
    follow(other_nsa, "Send")
    from_home(officer, "Reply to Norvia")
    officer.get_by_label("Your message").fill("Send a correction when you know.")
    follow(officer, "Send")
    from_home(officer, "Propose the draft", "Propose for approval", "Propose for approval")

    assert stranger.goto("/published/2018/").status == 404
    approve_and_publish(approver)
    from_home(stranger, "Norvia")
    shows(stranger, "closed without an answer")
    first_report = stranger.request.get("/published/2018/v1/report.pdf").body()
    assert "Norvia" in PdfReader(BytesIO(first_report)).pages[2].extract_text()

    from_home(other_nsa, "File a report on the likely causes", "File the report")
    other_nsa.get_by_label("Report on the likely causes").fill("Track work at night.")
    follow(other_nsa, "File with the Commission")
    from_home(commission, "Read what Norvia has filed", "Ask for a technical opinion")
    commission.get_by_role("textbox").fill("Is that the whole cause?")
    follow(commission, "Ask for a technical opinion")
    from_home(officer, "Give a technical opinion", "Give the technical opinion")
    officer.get_by_role("textbox").fill("A counting error is more likely.")
    follow(officer, "Give the technical opinion")

    correct_the_figures(other_nsa, officer)
    officer.goto("/cycles/2018/")
    follow(officer, "Run again")
    shows(officer, "Needs attention")
    follow(officer, "Progress", "Propose a correction")
    officer.get_by_label("Reason for the correction").fill("Norvia had counted twice.")
    follow(officer, "Propose for approval")
    approve_and_publish(approver)

    stranger.goto("/published/2018/v1/")
    follow(stranger, "Read version 2", "Versions and record")
    shows(stranger, "Norvia, 2016, employees killed: from 20 to 10.")
    shows(stranger, "to acceptable.")
    assert stranger.request.get("/published/2018/v1/report.pdf").body() == first_report
    commission.goto("/follow-up/")
    shows(commission, "Lifted by a correction")
    administrator.goto("/audit/")
    shows(administrator, "Published version 2.")


def correct_the_figures(nsa, officer):
    nsa.goto("/figures/QN/2016/")
    nsa.get_by_label("Employees killed").fill("10")
    follow(nsa, "Save and check")
    for comment in nsa.get_by_label("Your comment").all():
        comment.fill("We do not collect these.")
    nsa.get_by_label("Reason for the correction").fill("Counted twice.")
    follow(nsa, "Submit the figures")
    from_home(officer, "Accept or return 1 report")
    officer.get_by_role("button", name="Accept", exact=True).click()
