from collections.abc import Iterable

from django.db import models
from django.db.models import F, Q
from django.urls import reverse

from accounts.permissions import Refused
from datasets.formatting import listed
from datasets.states import UNION, State, is_fictional


class MemberState(models.Model):
    """A state whose railway is assessed. Some, like Norway, were never members."""

    code = models.CharField(max_length=10, primary_key=True)
    name = models.CharField(max_length=100, unique=True)
    member_from = models.PositiveSmallIntegerField(null=True, blank=True)
    member_to = models.PositiveSmallIntegerField(null=True, blank=True)
    has_railway = models.BooleanField(default=True)

    class Meta:
        verbose_name = "state"
        ordering = ["name"]
        constraints = [
            models.CheckConstraint(
                condition=Q(member_to=None)
                | Q(member_from__isnull=False, member_to__gte=F("member_from")),
                name="state_leaves_after_joining",
                violation_error_message="Membership cannot end before it begins.",
            ),
            models.CheckConstraint(
                condition=~Q(code=UNION),
                name="state_is_not_the_union",
                violation_error_message=f"The code {UNION} stands for the Union as a whole.",
            ),
        ]

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("state", args=[self.code])

    @property
    def is_fictional(self) -> bool:
        return is_fictional(self.code)

    def must_report(self, year: int) -> bool:
        """Whether it is a member with a railway in the year in which these figures fall due."""
        return self.has_railway and self.plain().is_member(year + 1)

    def plain(self) -> State:
        return State(self.code, self.name, self.member_from, self.member_to, self.has_railway)


def known_states() -> list[State]:
    return [state.plain() for state in MemberState.objects.all()]


def lock_states(codes: Iterable[str]) -> dict[str, MemberState]:
    """Writers of one state's data take turns, each until its transaction ends."""
    wanted = set(codes)
    locked = MemberState.objects.select_for_update(no_key=True).filter(code__in=wanted)
    states = {state.code: state for state in locked.order_by("code")}
    if unknown := sorted(wanted - set(states)):
        raise Refused(f"No state has the code {listed(unknown, 'or')}. An officer can add it.")
    return states
