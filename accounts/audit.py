"""Writing and reading the audit trail."""

from django.db.models import Model, QuerySet

from accounts.models import AuditEvent, User


def record(actor: User, action: str, subject: Model, summary: str, *, state: str = "") -> None:
    """The trail is never erased, so a summary must hold no personal data of a victim."""
    event(actor, action, subject, summary, state=state).save()


def event(actor: User, action: str, subject: Model, summary: str, *, state: str = "") -> AuditEvent:
    """Unsaved, for actions that write many at once."""
    return AuditEvent(
        actor=actor,
        action=action,
        summary=summary.replace("\0", ""),  # PostgreSQL cannot store it.
        subject_type=subject._meta.label_lower,
        subject_id=str(subject.pk),
        subject=str(subject).replace("\0", ""),
        state=state,
    )


def history(subject: Model) -> QuerySet[AuditEvent]:
    return AuditEvent.objects.filter(
        subject_type=subject._meta.label_lower, subject_id=str(subject.pk)
    ).select_related("actor")
