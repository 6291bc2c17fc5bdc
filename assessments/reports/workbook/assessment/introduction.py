"""What the first sheet says of an assessment."""

from assessments.method.periods import window
from assessments.method.readings import DISCLAIMER
from assessments.reports.content.wording import DECISION, day_text
from assessments.reports.edition import Edition
from assessments.reports.workbook.assessment.scope import Scope
from assessments.reports.workbook.formulas import YES, text
from assessments.reports.workbook.read_me import TERMS, USING, Entry, ReadMe
from assessments.reports.workbook.tables import Formula, Table, span
from assessments.reports.workbook.withheld import confidentiality
from datasets.formatting import listed, years

MORE_TERMS: list[Entry] = [
    ("MWA", "Moving weighted average of the observations of the years observed."),
    ("NSA", "A state’s national safety authority."),
    (
        "Readings",
        "Where the Decision is silent or unclear, the formulas follow the readings that the "
        f"report lists. {DISCLAIMER}",
    ),
]


def introduction(scope: Scope, figures: Table, verdicts: Table) -> ReadMe:
    edition = scope.edition
    about = f", {scope.states[0].name}" if scope.only_state else ""
    codes, observed = {state.code for state in scope.states}, window(scope.year)
    secrets = any(d.confidential and d.state in codes and d.year in observed for d in scope.figures)
    return ReadMe(
        title=f"Audit workbook: safety assessment {scope.year}{about}",
        introduction=(
            f"This workbook repeats the assessment under {DECISION} in formulas, from the reported "
            "figures to each verdict, so that you can check it. Start at Overview, and follow a "
            "state and category through the sheets from left to right."
        ),
        facts=[
            ("Status", f"{stamp(edition)}, {day_text(edition.dated)}"),
            ("Organisation", edition.organisation),
            ("Years observed", years(observed)),
            ("Reference values", edition.reference_title),
            ("Not assessed", _not_assessed(scope)),
            confidentiality(figures, secrets and not edition.public),
            ("Version of the method", str(edition.method_version)),
            ("SHA-256 of the input", edition.sha256),
            ("Check", _check(verdicts)),
        ],
        using=USING,
        terms=TERMS + MORE_TERMS,
    )


def stamp(edition: Edition) -> str:
    status = "Draft" if edition.draft else f"Version {edition.version}"
    return f"{status}, on simulated figures" if edition.simulated else status


def _not_assessed(scope: Scope) -> str:
    if scope.only_state:
        return "" if scope.results else scope.states[0].name
    return listed(sorted(state.name for state in scope.edition.assessment.not_assessed))


def _check(verdicts: Table) -> Formula | str:
    if not (count := len(verdicts.rows)):
        return ""
    sentence = f" of the {count} verdicts in this workbook are the same as railcst found."
    same = f"COUNTIF({span(verdicts.rows, 'same')},{text(YES)})"
    return Formula(f"{same}&{text(sentence)}", f"{count}{sentence}")
