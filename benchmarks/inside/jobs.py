from accounts.roles import Role
from assessments.actions.report_files import start_draft_files
from assessments.actions.runs import start_run
from assessments.demo.agency import finish
from assessments.demo.cast import account
from assessments.models import Cycle
from benchmarks.timing import timed
from datasets.actions.decisions import accept_report
from datasets.models import YearlyReport


def run_and_report(times: int) -> list[float]:
    """The seconds that each took. Every run has new figures, so none is found ready-made."""
    officer, cycle = account(Role.OFFICER), Cycle.objects.latest("year")

    def both_jobs() -> None:
        finish(start_run(actor=officer, cycle=cycle))
        finish(start_draft_files(actor=officer, run=cycle.runs.latest("number")))

    seconds = []
    for report in YearlyReport.objects.waiting()[:times]:
        accept_report(actor=officer, report=report)
        seconds.append(timed(both_jobs))
    return seconds
