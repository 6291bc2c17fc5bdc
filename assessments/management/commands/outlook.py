from argparse import ArgumentParser
from collections.abc import Iterable
from textwrap import fill
from typing import Any

from django.core.management import CommandError

from assessments.explanation.phrases import gaps_text
from assessments.foresight.output import outlook_summary
from assessments.foresight.results import DEFAULT_SEED, DEFAULT_TRIALS, CaseOutlook, Outlook
from assessments.foresight.wording.outlook import OUTLOOK_HEADER, outlook_notes, outlook_row
from assessments.management.inputs import InputsCommand
from assessments.method.observations import Gap
from assessments.output import to_json

LINE = 100


class Command(InputsCommand):
    help = "Show what an assessment holds before its latest figures are in. Needs no database."

    def add_arguments(self, parser: ArgumentParser) -> None:
        super().add_arguments(parser)
        add = parser.add_argument
        add("--format", choices=["table", "json"], default="table")
        add("--trials", type=int, default=DEFAULT_TRIALS, help="per chance (default: %(default)s)")
        add("--seed", type=int, default=DEFAULT_SEED, help="of the trials (default: %(default)s)")

    def handle(self, *args: Any, format: str, trials: int, seed: int, **options: Any) -> None:
        from assessments.foresight.outlook import outlook
        from assessments.foresight.sampling import Unworkable, check_settings

        try:
            check_settings(trials, seed)
        except Unworkable as error:
            raise CommandError(error, returncode=2) from error
        try:
            found = outlook(self.inputs(options), trials=trials, seed=seed)
        except Unworkable as error:
            raise CommandError(error) from error
        content = to_json(outlook_summary(found)) + b"\n" if format == "json" else self.text(found)
        self.emit(content, options["output"])

    def observed_years(self, year: int) -> range:
        """The outlook does without the latest year."""
        return super().observed_years(year)[:-1]

    def text(self, outlook: Outlook) -> str:
        shown = sorted((c for c in outlook.results if c.has_nrv), key=lambda c: c.state.name)
        title = f"Outlook for the assessment of {outlook.year} (advisory)"
        table = self.table(
            OUTLOOK_HEADER, map(outlook_row, shown), title=title, right=OUTLOOK_HEADER[2:]
        )
        notes = outlook_notes(outlook)
        if len(shown) < len(outlook.results):
            notes.append("Categories without a national reference value (NRV) are left out.")
        paragraphs = [f"{fill(note, LINE)}\n" for note in notes]
        return "\n".join(filter(None, [table, _missing(shown), *paragraphs]))


def _missing(cases: Iterable[CaseOutlook]) -> str:
    by_state: dict[str, set[Gap]] = {}
    for case in cases:
        by_state.setdefault(case.state.name, set()).update(case.gaps, case.accident_gaps)
    lines = [f"{name}: {gaps_text(gaps)}\n" for name, gaps in by_state.items() if gaps]
    return "".join(["Missing figures\n\n", *lines]) if lines else ""
