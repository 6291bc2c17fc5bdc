"""Submitting figures, and following what becomes of them."""

from typing import Any

from django.db.models import QuerySet
from django.shortcuts import get_object_or_404
from msgspec import Struct, defstruct
from rest_framework import serializers
from rest_framework.parsers import MultiPartParser

from accounts.roles import AGENCY_AND_NSAS
from assessments.api import submitting
from assessments.api.base import ApiView, JsonParser
from assessments.api.bodies import FiguresFile, TypedFigures
from assessments.api.findings import Remark, remark
from assessments.api.formats import JSON, MULTIPART, Moment
from assessments.api.inputs import Choice, Query, Several, lookups
from assessments.api.operations import lists, reads, writes
from assessments.api.paging import Listing
from assessments.api.resources.figures import FIGURE_FIELDS, FigureQuery, figure_fields
from datasets.changes import Change
from datasets.figures import Datum, Figure, Source
from datasets.models import YearlyReport
from datasets.models.yearly_report import ReportStatus


class WarningComment(Struct):
    warning: str
    comment: str


Submission = defstruct(
    "Submission",
    [
        *[("id", int), ("state", str), ("year", int), ("source", Source), ("version", int)],
        *[("status", ReportStatus), ("submitted_at", Moment), ("decided_at", Moment | None)],
        *[("reason", str), ("return_reason", str), ("comments", list[WarningComment])],
        *FIGURE_FIELDS,
    ],
    namespace={"__doc__": "One version of a state's figures for one year, from one source."},
)


class SubmittedYear(Struct):
    """`url` is that of the version that now stands. A dry run of a new version has none."""

    year: int
    is_new: bool
    changed: list[Figure]
    url: str | None


class Receipt(Struct):
    """`stored` is false after a dry run, and when everything was on record already.

    `accidents` has the ids of those in the file, unless it was a dry run.
    """

    state: str
    dry_run: bool
    stored: bool
    needs_reason: bool
    years: list[SubmittedYear]
    accidents: list[int]
    findings: list[Remark]


class SubmissionQuery(FigureQuery):
    status = Several(Choice(ReportStatus), help_text="Only versions with these statuses.")


class DryRunQuery(Query):
    dry_run = serializers.ChoiceField(
        ["true", "false"], default="false", help_text="Check everything, and store nothing."
    )

    def validate_dry_run(self, value: str) -> str:
        """In doubt, nothing is stored."""
        if self.initial_data.getlist("dry_run") not in ([], [value]):
            raise serializers.ValidationError("Give it once, as true or false.")
        return value


class Submissions(ApiView):
    roles = AGENCY_AND_NSAS
    parser_classes = (JsonParser, MultiPartParser)

    @lists("list_submissions", Submission, SubmissionQuery)
    def get(self, **filters: Any) -> Listing:
        """Every version of the figures, with its status.

        By state, year, source and version. An NSA reads only its own.
        """
        return Listing(_visible(self).filter(**lookups(**filters)), _submission)

    @writes(
        "submit_figures",
        Receipt,
        {JSON: TypedFigures, MULTIPART: FiguresFile},
        DryRunQuery,
    )
    def post(self, body: dict[str, Any], dry_run: str) -> tuple[int, Receipt]:
        """Submit one state's figures, as JSON or as a file.

        For that state's NSA, or an officer on its behalf. Each year becomes a new version that
        waits for an officer, unless it says what is on record. A file may hold accidents too.
        Errors, and warnings without a comment, store nothing and come back as findings.
        """
        outcome = submitting.submit(self.user, body, dry_run=dry_run == "true")
        found, new = outcome.review, {report.year: report for report in outcome.reports}
        changes = sorted(found.changes + found.unchanged, key=lambda change: change.key)
        return 201 if outcome.stored else 200, Receipt(
            state=outcome.state,
            dry_run=dry_run == "true",
            stored=outcome.stored,
            needs_reason=found.is_correction,
            years=[self._year(change, new) for change in changes],
            accidents=outcome.accidents,
            findings=[remark(finding) for finding in found.findings],
        )

    def _year(self, change: Change, new: dict[int, YearlyReport]) -> SubmittedYear:
        year, is_new = change.key[1], change.is_new_version
        report = change.base.report if change.base and not is_new else new.get(year)
        changed = [each for each in Figure if change.before.get(each) != change.after.get(each)]
        url = self.link("submission", report.pk) if report else None
        return SubmittedYear(year, is_new, changed, url)


class OneSubmission(ApiView):
    roles = AGENCY_AND_NSAS

    @reads("get_submission", Submission)
    def get(self, id: int) -> Struct:
        """One version of the figures, with the reason if it was returned."""
        return _submission(get_object_or_404(_visible(self), pk=id))


def _visible(view: ApiView) -> QuerySet[YearlyReport]:
    return view.own(YearlyReport.objects.prefetch_related("figures"))


def _submission(report: YearlyReport) -> Struct:
    about = (report.state_id, report.year)
    data = [
        Datum(*about, Figure(each.figure), each.value, confidential=each.confidential)
        for each in report.figures.all()
    ]
    same = ("id", "year", "source", "version", "status", "submitted_at", "decided_at", "reason")
    return Submission(
        **{name: getattr(report, name) for name in (*same, "return_reason", "comments")},
        state=report.state_id,
        **figure_fields(data),
    )
