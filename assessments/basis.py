"""What foresight starts from, in any year: its cycle's settings, or those that it would get."""

from dataclasses import dataclass
from decimal import Decimal

from django.db.models import QuerySet

from accounts.models import User
from assessments.actions.cycles import usually_covered
from assessments.foresight.cases import supposed
from assessments.gathering import inputs_of, until_the_next_write
from assessments.method import METHOD_VERSION
from assessments.method.documents import sha256, to_document
from assessments.method.inputs import DEFAULT_RULES, Inputs
from assessments.models import Cycle, ReferenceSet
from datasets.models import MemberState

NO_SET = "There are no reference values yet. An officer has to provide a set first."


@dataclass(frozen=True)
class Basis:
    year: int
    reference_set: ReferenceSet
    why: str
    covered: QuerySet[MemberState]
    confidence: Decimal = DEFAULT_RULES.confidence

    def __str__(self) -> str:
        return f"{self.reference_set.citation}, {self.why}"

    def is_open_to(self, user: User) -> bool:
        """A draft set is the Agency's alone, and so is what shows its values."""
        return user.is_agency or not self.reference_set.is_draft

    def inputs(self) -> Inputs:
        return inputs_of(self.year, self.reference_set, self.covered, self.confidence)


def basis_of(year: int, *, rather_than: ReferenceSet | None = None) -> Basis | None:
    """None while there is no set. One that is on trial is not taken just for being the newest."""
    if cycle := Cycle.objects.filter(year=year).first():
        why = "the set of that year’s cycle"
        return Basis(year, cycle.reference_set, why, cycle.covered.all(), cycle.confidence)
    covered = MemberState.objects.filter(code__in=[state.code for state in usually_covered(year)])
    if in_force := ReferenceSet.objects.in_force(year):
        return Basis(year, in_force, "the set in force", covered)
    if latest := Cycle.objects.first():
        return Basis(year, latest.reference_set, "the latest cycle’s, as none is in force", covered)
    others = ReferenceSet.objects.exclude(pk=rather_than.pk if rather_than else 0)
    if newest := others.first() or rather_than:
        return Basis(year, newest, "the newest set, as none is in force", covered)
    return None


def fingerprint(*parts: object) -> str:
    return sha256(to_document([METHOD_VERSION, *parts]))


def outlook_fingerprint(basis: Basis, inputs: Inputs) -> str:
    """The outlook sets the latest year's figures aside, so their arrival does not change this."""
    return fingerprint(basis.reference_set.citation, basis.reference_set.is_draft, supposed(inputs))


def current_fingerprint(year: int) -> str:
    def afresh() -> str:
        basis = basis_of(year)
        return outlook_fingerprint(basis, basis.inputs()) if basis else ""

    return until_the_next_write(f"outlook:{year}", afresh)
