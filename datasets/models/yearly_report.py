from collections import defaultdict
from collections.abc import Iterable
from datetime import date
from typing import ClassVar, Self

from django.db import models
from django.db.models import Q
from django.urls import reverse

from accounts.models.bases import Immutable, Workflow, one_of
from datasets.figures import TRAFFIC, Datum, Figure, Source
from datasets.models.fields import ExactField, not_negative


class ReportStatus(models.TextChoices):
    SUBMITTED = "submitted", "Submitted"
    RETURNED = "returned", "Returned"
    ACCEPTED = "accepted", "Accepted"
    SUPERSEDED = "superseded", "Superseded"


def reporting_deadline(year: int) -> date:
    """When the figures of `year` are due (Directive 2016/798, Article 19)."""
    return date(year + 1, 9, 30)


class YearlyReportQuerySet(models.QuerySet["YearlyReport"]):
    def accepted(self) -> Self:
        return self.filter(status=ReportStatus.ACCEPTED)

    def waiting(self) -> Self:
        return self.filter(status=ReportStatus.SUBMITTED)

    def data(self) -> list[Datum]:
        return data_of(self.values("pk"))


class YearlyReport(Workflow):
    """One version of a state's figures for one year, from one source. Its figures never change."""

    Status = ReportStatus
    TRANSITIONS = {
        ReportStatus.SUBMITTED: [
            ReportStatus.ACCEPTED,
            ReportStatus.RETURNED,
            ReportStatus.SUPERSEDED,
        ],
        ReportStatus.ACCEPTED: [ReportStatus.SUPERSEDED],
    }

    state = models.ForeignKey("datasets.MemberState", models.PROTECT, related_name="reports")
    year = models.PositiveSmallIntegerField()
    source = models.CharField(max_length=10, choices=Source.choices())
    version = models.PositiveSmallIntegerField()
    status = models.CharField(max_length=12, choices=ReportStatus.choices)
    reason = models.TextField(blank=True, help_text="Why it corrects the version before.")
    submitted_by = models.ForeignKey("accounts.User", models.PROTECT, related_name="+")
    submitted_at = models.DateTimeField(auto_now_add=True)
    comments = models.JSONField(
        default=list, blank=True, help_text="Each warning, with the submitter's comment on it."
    )
    original = models.ForeignKey(
        "datasets.Upload", models.PROTECT, null=True, blank=True, related_name="reports"
    )
    decided_by = models.ForeignKey(
        "accounts.User", models.PROTECT, null=True, blank=True, related_name="+"
    )
    decided_at = models.DateTimeField(null=True, blank=True)
    return_reason = models.TextField(blank=True)

    objects: ClassVar = YearlyReportQuerySet.as_manager()

    class Meta:
        verbose_name = "report"
        ordering = ["state_id", "year", "source", "version"]
        constraints = [
            one_of("status", ReportStatus.values, "report_status_is_known"),
            one_of("source", list(Source), "report_source_is_known"),
            models.UniqueConstraint(
                fields=["state", "year", "source", "version"], name="report_version_is_unique"
            ),
            models.UniqueConstraint(
                fields=["state", "year", "source", "status"],
                condition=Q(status__in=[ReportStatus.SUBMITTED, ReportStatus.ACCEPTED]),
                name="report_one_waiting_and_one_accepted",
            ),
        ]

    def __str__(self) -> str:
        return f"{self.state}, {self.year} ({self.get_source_display()}), version {self.version}"

    def get_absolute_url(self) -> str:
        return reverse("figures-report", args=[self.pk])


class ReportedFigure(Immutable):
    """A figure that is missing has no row."""

    report = models.ForeignKey(YearlyReport, models.PROTECT, related_name="figures")
    figure = models.CharField(max_length=40, choices=Figure.choices())
    value = ExactField()
    flags = models.CharField(max_length=20, blank=True)
    confidential = models.BooleanField(default=False)

    class Meta:
        constraints = [
            one_of("figure", list(Figure), "figure_is_known"),
            not_negative("value", "figure_is_not_negative"),
            models.UniqueConstraint(fields=["report", "figure"], name="figure_once_per_report"),
            models.CheckConstraint(
                condition=Q(confidential=False) | Q(figure__in=[str(each) for each in TRAFFIC]),
                name="figure_confidential_only_if_traffic",
            ),
        ]

    def __str__(self) -> str:
        return f"{self.get_figure_display()}: {self.value}"


def data_of(reports: Iterable[object]) -> list[Datum]:
    """The figures of these reports, or of the reports with these keys, in one query."""
    return [datum for data in data_by_report(reports).values() for datum in data.values()]


def data_by_report(reports: Iterable[object]) -> defaultdict[int, dict[Figure, Datum]]:
    rows = ReportedFigure.objects.filter(report__in=reports).values_list(
        *("report", "report__state", "report__year", "figure", "value"),
        *("report__source", "flags", "confidential"),
    )
    found: defaultdict[int, dict[Figure, Datum]] = defaultdict(dict)
    for report, state, year, figure, value, source, flags, confidential in rows:
        datum = Datum(state, year, Figure(figure), value, Source(source), flags, confidential)
        found[report][datum.figure] = datum
    return found
