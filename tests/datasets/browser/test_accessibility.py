from axe_playwright_python.sync_playwright import Axe

from datasets.actions.accidents import record_accident
from datasets.actions.drafts import save_draft
from tests.datasets.actions.reporting import (
    DOUBTFUL,
    accepted,
    crash,
    csv_of,
    figures,
    submit,
    upload,
)

PHONE = {"width": 375, "height": 700}


def test_every_kind_of_page_passes_axe_and_fits_a_phone(page_of, nsa, officer):
    accepted(officer, year=2021)
    report = submit(nsa, year=2022, **DOUBTFUL, comments="One victim is unidentified.")
    save_draft(actor=nsa, state="QM", year=2023, data=figures(**DOUBTFUL), stamp="0")
    records = [
        report,
        record_accident(actor=nsa, accident=crash(description="In fog.")),
        upload(nsa, csv_of(Zubringer=1, accidents="many")),
    ]
    urls = ["/figures/", "/figures/QM/", "/figures/QM/2023/", "/figures/QM/2023/check/"]
    urls += ["/accidents/", "/accidents/new/", *(each.get_absolute_url() for each in records)]
    load = upload(officer, csv_of(("QM", 2020), ("QN", 2020)), state=None).get_absolute_url()

    for user, own in ((nsa, urls), (officer, ["/figures/", load])):
        page = page_of(user, viewport=PHONE)
        for url in own:
            assert page.goto(url).ok
            found = Axe().run(page)
            assert not found.violations_count, f"{url}: {found.generate_report()}"
            assert page.evaluate("document.documentElement.scrollWidth") <= PHONE["width"], url
