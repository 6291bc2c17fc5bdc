from argparse import ArgumentParser
from collections import Counter
from datetime import UTC, datetime
from os import environ
from typing import Any

from django.core.management import CommandError

from assessments.cautions import cautions
from assessments.explanation import summaries
from assessments.management.inputs import InputsCommand
from assessments.method import METHOD_VERSION
from assessments.method.assessment import assess
from assessments.method.documents import sha256, to_document
from assessments.method.inputs import Inputs
from assessments.method.periods import window
from assessments.method.results import Assessment, Result
from assessments.method.verdicts import Verdict
from assessments.output import results_csv, summarise, to_json
from assessments.reports.edition import Edition
from assessments.reports.formats import FORMATS, render
from datasets.figures import Category
from datasets.formatting import in_sentence, listed, risk, years
from datasets.states import is_fictional


class Command(InputsCommand):
    help = "Put every state and risk category through the four steps. Needs no database."

    def add_arguments(self, parser: ArgumentParser) -> None:
        super().add_arguments(parser)
        parser.add_argument("--format", choices=["table", "csv", "json", *FORMATS], default="table")

    def handle(self, *args: Any, format: str, **options: Any) -> None:
        if format in FORMATS and not options["output"] and self.stdout.isatty():
            raise CommandError(f"Name a file with --output, such as report.{format}.", returncode=2)
        inputs = self.inputs(options)
        assessment = assess(inputs)
        content: str | bytes
        if format == "table":
            content = "\n".join(filter(None, self.sections(assessment)))
        elif format in FORMATS:
            content = render(_edition(inputs, assessment, options["reference"].name), format)
        else:
            digest = sha256(to_document(inputs))
            summary = summarise(assessment, method_version=METHOD_VERSION, sha256=digest)
            content = results_csv(summary.results) if format == "csv" else to_json(summary) + b"\n"
        if format != "table" and (note := _not_assessed(assessment)):
            self.stderr.write(f"Note: {note}", str)
        self.emit(content, options["output"])

    def sections(self, assessment: Assessment) -> list[str]:
        year, results = assessment.year, assessment.results
        rows: dict[str, list[str]] = {}
        for result in results:
            rows.setdefault(f"{result.state.name} ({result.state.code})", []).append(_cell(result))
        return [
            self.table(
                ["State", *(category.label for category in Category)],
                ([name, *cells] for name, cells in sorted(rows.items())),
                title=f"Assessment of {year}, on the figures of {years(window(year))}",
            ),
            _tally(results),
            _attention(results),
            self.union(assessment),
            _not_assessed(assessment),
        ]

    def union(self, assessment: Assessment) -> str:
        rows = []
        for each in assessment.union:
            series = each.pool.series
            values = (each.cst, *((series.latest, series.mwa) if series else (None, None)))
            risks = ["–" if value is None else risk(value) for value in values]
            rows.append([f"{each.indicator} {each.indicator.label}", *risks, len(each.pool.states)])
        header = ["Indicator", "CST", "Latest", "MWA", "States pooled"]
        title = "The Union against the common safety targets (FWSI per billion)"
        return self.table(header, rows, title=title, right=header[1:])


def _cell(result: Result) -> str:
    if not result.has_nrv:
        return f"– {summaries.NO_NRV}"
    return f"{summaries.SYMBOLS[result.verdict]} {summaries.verdict_label(result)}"


def _tally(results: tuple[Result, ...]) -> str:
    counts = Counter(result.verdict for result in results if result.has_nrv)
    parts = [f"{counts[verdict]} {in_sentence(verdict.label)}" for verdict in Verdict]
    return f"{', '.join(parts)}; {len(results) - counts.total()} with no NRV.\n"


def _attention(results: tuple[Result, ...]) -> str:
    lines = []
    for result in summaries.needing_attention(results):
        note = f" ({qualifier})" if (qualifier := summaries.qualifier(result)) else ""
        case = f"{result.state.name}, {in_sentence(result.category.label)}"
        lines.append(f"{case}: {_cell(result)}{note}\n    {summaries.reason(result)}\n")
    return "".join(["Needs attention\n\n", *lines]) if lines else ""


def _not_assessed(assessment: Assessment) -> str:
    names = listed(f"{state.name} ({state.code})" for state in assessment.not_assessed)
    return f"Not assessed, for want of any reference value: {names}.\n" if names else ""


def _edition(inputs: Inputs, assessment: Assessment, reference_title: str) -> Edition:
    return Edition(
        inputs=inputs,
        assessment=assessment,
        sha256=sha256(to_document(inputs)),
        method_version=METHOD_VERSION,
        dated=datetime.now(UTC).astimezone().date(),
        organisation=environ.get("RAILCST_ORGANISATION", ""),
        reference_title=reference_title,
        cautions=cautions(inputs),
        simulated=any(is_fictional(result.state.code) for result in assessment.results),
    )
