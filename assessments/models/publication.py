from typing import ClassVar, Self

from django.db import models
from django.db.models import Exists, OuterRef, Q
from django.urls import reverse

from accounts.models.bases import Immutable, one_of
from assessments.method.documents import from_document
from assessments.models.run import without_documents
from assessments.reports.edition import Changes
from assessments.reports.formats import FORMATS


class PublicationQuerySet(models.QuerySet["Publication"]):
    def current(self) -> Self:
        """The latest version of each year."""
        later = Publication.objects.filter(cycle=OuterRef("cycle"), version__gt=OuterRef("version"))
        return self.filter(~Exists(later))

    def with_runs(self) -> Self:
        return self.select_related("cycle", "run").defer(*without_documents("run"))


class Publication(Immutable):
    """A version of a year's assessment, frozen and public. Names are kept as they were."""

    cycle = models.ForeignKey("assessments.Cycle", models.PROTECT, related_name="publications")
    version = models.PositiveSmallIntegerField()
    draft = models.OneToOneField("assessments.Draft", models.PROTECT, related_name="publication")
    run = models.ForeignKey("assessments.Run", models.PROTECT, related_name="publications")
    reference_title = models.TextField()
    reason = models.TextField(blank=True, help_text="Why it corrects the version before.")
    commentary = models.TextField(blank=True)
    change_document = models.JSONField(null=True, blank=True)
    altered_years = models.JSONField(
        default=list, help_text="The later published years whose step 3 it alters."
    )
    drafted_by = models.CharField(max_length=254)
    approved_by = models.CharField(max_length=254)
    published_at = models.DateTimeField()

    objects: ClassVar = PublicationQuerySet.as_manager()

    class Meta:
        ordering = ["-cycle__year", "-version"]
        constraints = [
            models.UniqueConstraint(fields=["cycle", "version"], name="publication_is_unique")
        ]

    def __str__(self) -> str:
        return f"Assessment of {self.cycle.year}, version {self.version}"

    def get_absolute_url(self) -> str:
        return reverse("publication:matrix", args=[self.cycle.year, self.version])

    @property
    def changes(self) -> Changes | None:
        return self.change_document and from_document(self.change_document, Changes)


class ReportFileManager(models.Manager["ReportFile"]):
    def get_queryset(self) -> models.QuerySet["ReportFile"]:
        return super().get_queryset().defer("content")


class ReportFile(Immutable):
    """A report as it was made: of a publication for ever, or of a draft for reading over."""

    run = models.ForeignKey("assessments.Run", models.PROTECT, related_name="files")
    publication = models.ForeignKey(
        Publication, models.PROTECT, null=True, blank=True, related_name="files"
    )
    draft = models.ForeignKey(
        "assessments.Draft", models.PROTECT, null=True, blank=True, related_name="files"
    )
    format = models.CharField(max_length=4, choices=list(FORMATS.items()))
    name = models.CharField(max_length=100)
    size = models.PositiveIntegerField()
    sha256 = models.CharField(max_length=64)
    content = models.BinaryField()
    made_at = models.DateTimeField(auto_now_add=True)

    objects: ClassVar[ReportFileManager] = ReportFileManager()

    class Meta:
        ordering = ["id"]
        constraints = [
            one_of("format", FORMATS, "file_format_is_known"),
            models.UniqueConstraint(
                fields=["publication", "format"],
                condition=Q(publication__isnull=False),
                name="file_once_per_publication",
            ),
        ]

    def __str__(self) -> str:
        return self.name
