"""What the tests of faults do to a seeded installation, and what they read from it."""

from assessments.method.documents import from_document
from assessments.method.results import Assessment
from assessments.output import result_summary
from assessments.verification import RunFile, verify
from datasets.actions.uploads import QUICK_BYTES
from tests.production.figures import figures_csv
from tests.production.visitor import Visitor

FORMATS = ("pdf", "docx", "xlsx")


def rows(site, source):
    return site.sql(f"SELECT count(*) FROM {source}")[0][0]


def events(site, action):
    return rows(site, f"accounts_auditevent WHERE action = '{action}'")


def progress_of(site, job):
    number = job.url.split("/")[-2]
    return site.sql(f"SELECT status, attempt FROM accounts_job WHERE id = {number}")[0]


def assert_done_at_a_later_attempt(site, job):
    status, attempt = progress_of(site, job)
    assert status == "done"
    assert attempt > 1


def submit(nsa, csv):
    return nsa.fill_in(nsa.outcome(nsa.upload(csv)).url)


def upload_for_a_job(nsa, year):
    """A small file would be read at once."""
    blank_lines = (" " * 99 + "\n") * (QUICK_BYTES // 100)
    return nsa.upload(figures_csv(["QN"], [year]) + blank_lines)


def publish(visitor):
    return visitor.post("/cycles/drafts/1/publish/")


def published_files(site):
    stranger = Visitor(site)
    return [stranger.get(f"/published/2018/v1/report.{format}").content for format in FORMATS]


def assert_published_once(site):
    assert site.sql("SELECT version FROM assessments_publication") == [(1,)]
    assert rows(site, "assessments_reportfile WHERE publication_id IS NOT NULL") == len(FORMATS)
    assert events(site, "draft.published") == 1
    assert [content[:2] for content in published_files(site)] == [b"%P", b"PK", b"PK"]


def latest_risk(officer, run):
    """Of QN's employees, in a run whose results must follow from its own input."""
    file = RunFile.decode(officer.get(f"{run.url}run.json").content)
    assert not verify(file).differences
    results = map(result_summary, from_document(file.assessment, Assessment).results)
    [found] = (each for each in results if (each.state, each.category) == ("QN", "employees"))
    return found.indicators[0].latest
