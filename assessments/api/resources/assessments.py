"""Published assessments. Everyone gets the public copy, without confidential values."""

from typing import Any

from django.http import HttpResponse
from django.shortcuts import get_object_or_404
from drf_spectacular.utils import extend_schema
from msgspec import Struct
from rest_framework import serializers
from rest_framework.exceptions import NotFound
from rest_framework.request import Request

from assessments.api.base import PublishedView
from assessments.api.caching import unless_known
from assessments.api.formats import Moment
from assessments.api.inputs import Query, checked
from assessments.api.openapi.shapes import BYTES
from assessments.api.operations import lists, reads
from assessments.api.paging import Listing
from assessments.api.resources.figures import FigureQuery, YearFigures, figure_rows
from assessments.api.resources.reference_sets import ValueQuery, Values, values_csv, values_of
from assessments.api.resources.results import ResultQuery, summary_csv, summary_of
from assessments.method.confidentiality import public_assessment
from assessments.method.verdicts import Verdict
from assessments.models import Publication, ReportFile
from assessments.output import AssessmentSummary
from assessments.reports.edition import Changes
from datasets.downloads import CONTENT_TYPES, download


class Version(Struct):
    """A published version of one year's assessment, with the number of each verdict in it.

    `without_nrv` is the part of `not_assessable` that merely has no national reference value.
    """

    year: int
    version: int
    published_at: Moment
    reason: str
    reference_set: str
    method_version: int
    input_sha256: str
    run: int
    acceptable: int
    possible_deterioration: int
    probable_deterioration: int
    not_assessable: int
    without_nrv: int
    url: str
    results_url: str
    pdf_url: str
    docx_url: str
    xlsx_url: str


class VersionDetail(Version):
    """`changes` is what differs from the version before."""

    drafted_by: str
    approved_by: str
    commentary: str
    changes: Changes | None
    altered_years: list[int]


class VersionQuery(Query):
    version = serializers.IntegerField(
        min_value=1, max_value=32767, required=False, help_text="By default, the latest."
    )


class PublishedResultQuery(ResultQuery, VersionQuery):
    pass


class PublishedFigureQuery(FigureQuery, VersionQuery):
    year = None  # type: ignore[assignment]  # The path has one, which means another thing.


class PublishedValueQuery(ValueQuery, VersionQuery):
    pass


class Assessments(PublishedView):
    @lists("list_assessments", Version)
    def get(self) -> Listing:
        """The published years.

        The latest version of each, the newest year first.
        """
        current = Publication.objects.current().with_runs()
        return Listing(current, lambda each: Version(**_facts(self, each)))


class Versions(PublishedView):
    @lists("list_versions", Version)
    def get(self, year: int) -> Listing:
        """Every version of one year.

        The newest first. A correction is a new version, and the old ones stay.
        """
        versions = _published(year).cycle.publications.with_runs()
        return Listing(versions, lambda each: Version(**_facts(self, each)))


class Assessment(PublishedView):
    @reads("get_assessment", VersionDetail, VersionQuery)
    def get(self, year: int, version: int | None = None) -> VersionDetail:
        """One published assessment, with what a correction changed."""
        found = _published(year, version)
        return VersionDetail(
            **_facts(self, found),
            drafted_by=found.drafted_by,
            approved_by=found.approved_by,
            commentary=found.commentary,
            changes=found.changes,
            altered_years=found.altered_years,
        )


class Results(PublishedView):
    @reads("get_results", AssessmentSummary, PublishedResultQuery, summary_csv)
    def get(self, year: int, version: int | None = None, **filters: Any) -> AssessmentSummary:
        """A year's verdicts, with all their working.

        In one answer, by state and category. Values that would reveal a confidential figure are
        null, whoever asks.
        """
        run = _published(year, version).run
        return summary_of(run, public_assessment(run.assessment), **filters)


class Figures(PublishedView):
    @lists("list_published_figures", YearFigures, PublishedFigureQuery)
    def get(self, year: int, version: int | None = None, **filters: Any) -> Listing:
        """The figures on which an assessment rests.

        As they were when it was run, by state and year. A confidential figure is null, and named
        in `confidential`.
        """
        data = _published(year, version).run.inputs.figures
        return figure_rows(data, withhold=True, **filters)


class ReferenceValues(PublishedView):
    @reads("get_published_reference_values", Values, PublishedValueQuery, values_csv)
    def get(self, year: int, version: int | None = None, **filters: Any) -> Values:
        """The reference values that an assessment applied."""
        inputs = _published(year, version).run.inputs
        return values_of(inputs.reference, inputs.timetable, **filters)


def report(suffix: str, title: str) -> type[PublishedView]:
    responses = {(200, CONTENT_TYPES[f".{suffix}"]): BYTES}

    class Report(PublishedView):
        @extend_schema(f"get_{suffix}", [VersionQuery], responses=responses, summary=title)
        def get(self, request: Request, year: int) -> HttpResponse:
            """The file.

            The bytes that were stored at publication, whatever the Accept header says. The ETag is
            their SHA-256.
            """
            publication = _published(year, **checked(VersionQuery, request.GET))
            file = get_object_or_404(ReportFile, publication=publication, format=suffix)
            etag = f'"{file.sha256}"'
            return unless_known(request, etag, lambda: download(file.name, file.content))

    return Report


def _published(year: int, version: int | None = None) -> Publication:
    versions = Publication.objects.with_runs().filter(cycle__year=year)
    if not (latest := versions.first()):
        raise NotFound(f"No assessment of {year} has been published.")
    found: Publication | None = versions.filter(version=version).first() if version else latest
    if found is None:
        raise NotFound(f"{year} has no version {version}. The latest is {latest.version}.")
    return found


def _facts(view: PublishedView, publication: Publication) -> dict[str, Any]:
    year, version, run = publication.cycle.year, publication.version, publication.run
    tally, without_nrv = run.marks.tally, run.marks.without_nrv
    tally[Verdict.NOT_ASSESSABLE] += without_nrv
    return {
        "year": year,
        "version": version,
        "published_at": publication.published_at,
        "reason": publication.reason,
        "reference_set": publication.reference_title,
        "method_version": run.method_version,
        "input_sha256": run.sha256,
        "run": run.number,
        **{verdict.value: tally[verdict] for verdict in Verdict},
        "without_nrv": without_nrv,
        "url": view.link("assessment", year, version=version),
        **{
            f"{route}_url": view.link(route, year, version=version)
            for route in ("results", "pdf", "docx", "xlsx")
        },
    }
