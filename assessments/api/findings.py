"""What the reader and the checks found, as programs get it."""

from msgspec import Struct

from datasets.figures import Figure
from datasets.findings import Finding, Place, Severity
from datasets.review import warning_key


class Remark(Struct):
    """An error stores nothing. A warning needs a comment under its `key`. A note only informs."""

    severity: Severity
    code: str
    message: str
    key: str | None
    place: Place | None
    state: str | None
    year: int | None
    figure: Figure | None


def remark(finding: Finding) -> Remark:
    return Remark(
        severity=finding.severity,
        code=finding.code,
        message=finding.message,
        key=warning_key(finding) if finding.severity is Severity.WARNING else None,
        place=finding.place,
        state=finding.state,
        year=finding.year,
        figure=finding.figure,
    )
