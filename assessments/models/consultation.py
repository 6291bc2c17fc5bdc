from django.db import models

from accounts.models.bases import Immutable


class Sharing(Immutable):
    """A run that was shown to the NSAs as a draft. Each may read its own part of it."""

    run = models.OneToOneField("assessments.Run", models.PROTECT, related_name="sharing")
    due_on = models.DateField(help_text="Until when comments are invited.")
    note = models.TextField(blank=True)
    shared_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return f"{self.run}, as shared"


class Comment(Immutable):
    """One message in the exchange between an NSA and the Agency about a cycle's draft."""

    cycle = models.ForeignKey("assessments.Cycle", models.PROTECT, related_name="comments")
    state = models.ForeignKey("datasets.MemberState", models.PROTECT, related_name="+")
    run = models.ForeignKey("assessments.Run", models.PROTECT, related_name="+")
    author = models.ForeignKey("accounts.User", models.PROTECT, related_name="+")
    from_nsa = models.BooleanField()
    text = models.TextField()
    written_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return f"Comment by {self.author}"


def awaiting_reply() -> models.QuerySet[Comment]:
    """The last comment of each exchange in which the NSA spoke last."""
    later = Comment.objects.filter(
        cycle=models.OuterRef("cycle"), state=models.OuterRef("state"), pk__gt=models.OuterRef("pk")
    )
    return Comment.objects.filter(~models.Exists(later), from_nsa=True)
