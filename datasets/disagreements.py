"""Where the accepted figures of an NSA and of Eurostat differ."""

from django.db.models import Exists, OuterRef, QuerySet

from datasets.models import YearlyReport
from datasets.models.yearly_report import data_of
from datasets.sources import Disagreement, disagreements_in


def disagreements(reports: QuerySet[YearlyReport]) -> list[Disagreement]:
    """Among these reports, latest year first."""
    twins = YearlyReport.objects.accepted().filter(state=OuterRef("state"), year=OuterRef("year"))
    paired = reports.filter(
        Exists(twins.exclude(source=OuterRef("source"))), status=YearlyReport.Status.ACCEPTED
    )
    return disagreements_in(data_of(paired.values("pk")))
