from decimal import Decimal

from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from assessments.models import ReferenceSet
from tests.assessments.reference_sets.union import EMPLOYEES, SOCIETY, load_union, stored


def press(page, name, role="button"):
    """Leaves the page, having checked that anyone can use it."""
    page.wait_for_load_state()
    found = Axe().run(page)
    assert not found.violations_count, found.generate_report()
    page.get_by_role(role, name=name, exact=True).first.click()


def record_adoption(page):
    press(page, "Record the adoption", "link")
    page.get_by_label("Legal act").fill("Decision 2017/1")
    page.get_by_label("First assessment year").fill("2018")
    page.get_by_label("The act adopts the set as it stands").check()
    press(page, "Record the adoption")
    expect(page.get_by_role("heading", level=1)).to_contain_text("Adopted")


def test_an_officer_calculates_estimates_and_adopts(page_of, officer):
    load_union(officer)
    page = page_of(officer)
    page.goto("/reference-sets/")
    press(page, "Calculate a set", "link")
    page.get_by_label("Year of calculation").fill("2017")
    press(page, "Calculate")
    page.get_by_role("link", name="Give the estimates").click()

    page.get_by_label("Reason", exact=True).fill("Like its neighbour.")
    page.get_by_label("Record of consultation", exact=True).fill("Agreed by letter.")
    page.get_by_role("group", name="Norvia, NRV 2").get_by_label("or borrow").select_option("QM")
    page.get_by_role("group", name="Ostia, NRV 6").get_by_label("Estimate").fill("200,5")
    press(page, "Save the estimates")
    expect(page.get_by_text("2 of 2 estimated")).to_be_visible()
    page.get_by_role("link", name="Values", exact=True).click()
    record_adoption(page)

    adopted = ReferenceSet.objects.in_force(2018)
    assert stored(adopted, "QN", EMPLOYEES) == (Decimal("39.6153846154"), "estimated")
    assert stored(adopted, "EU", SOCIETY) == (Decimal("200.5"), "calculated")
    stranger = page_of()
    stranger.goto(adopted.get_absolute_url())
    press(stranger, "200.5", "link")
    press(stranger, "200.5, of Ostia", "link")
    expect(stranger.get_by_text("It has set 200.5")).to_be_visible()


def test_an_officer_pastes_uploads_and_adopts(page_of, officer):
    page = page_of(officer)
    page.goto("/reference-sets/enter/")
    page.get_by_label("Name").fill("Second set")
    page.get_by_label("Paste a table").fill("Member State NRV 2 (× 10⁻⁹)\nBelgium (BE) 24,60")
    page.get_by_label("First base year").fill("2004")
    page.get_by_label("Last base year").fill("2009")
    press(page, "Preview")
    expect(page.get_by_role("row", name="Belgium")).to_contain_text("24.6")
    press(page, "Save and add another table")

    targets = b"state;indicator;per_billion\nEU;2;77,9\n"
    file = {"name": "targets.csv", "mimeType": "text/csv", "buffer": targets}
    page.get_by_label("Or choose a file").set_input_files(file)
    press(page, "Preview")
    press(page, "Save in the draft")
    record_adoption(page)

    adopted = ReferenceSet.objects.in_force(2018)
    assert stored(adopted, "BE", EMPLOYEES) == (Decimal("24.6"), "given")
    assert stored(adopted, "EU", EMPLOYEES) == (Decimal("77.9"), "given")
