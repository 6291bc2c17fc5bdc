"""The five roles. A user has exactly one."""

from django.db.models import TextChoices


class Role(TextChoices):
    OFFICER = "officer", "Officer"
    APPROVER = "approver", "Approver"
    NSA = "nsa", "NSA reporter"
    COMMISSION = "commission", "Commission reader"
    ADMINISTRATOR = "administrator", "Administrator"


AGENCY = (Role.OFFICER, Role.APPROVER, Role.ADMINISTRATOR)
"""The Agency's staff, who may read everything, published or not."""

AGENCY_AND_NSAS = (*AGENCY, Role.NSA)
"""Those who work on what is not yet published, an NSA for its own state only."""
