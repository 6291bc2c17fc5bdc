from typing import Any, ClassVar

from django.contrib.auth.models import AbstractBaseUser, BaseUserManager
from django.db import models
from django.db.models import Q
from django.db.models.functions import Lower
from django.urls import reverse

from accounts.models.bases import one_of
from accounts.roles import AGENCY, Role

OPERATOR_EMAIL = "command-line@railcst.invalid"


def has_a_state_only_as_nsa(name: str) -> models.CheckConstraint:
    return models.CheckConstraint(
        condition=(Q(role=Role.NSA) & ~Q(state="")) | (~Q(role=Role.NSA) & Q(state="")),
        name=name,
        violation_error_message="An NSA reporter needs a state, and nobody else has one.",
    )


class UserManager(BaseUserManager["User"]):
    def create_user(self, email: str, password: str | None = None, **fields: Any) -> "User":
        user = self.model(email=email.strip().lower(), **fields)
        user.set_password(password)
        user.save()
        return user

    def create_superuser(self, email: str, password: str | None = None, **fields: Any) -> "User":
        return self.create_user(email, password, role=Role.ADMINISTRATOR, **fields)

    def operator(self) -> "User":
        """The actor of commands: an officer who cannot sign in."""
        defaults = {"name": "Command line", "role": Role.OFFICER, "is_active": False}
        return self.get_or_create(email=OPERATOR_EMAIL, defaults={**defaults, "password": "!"})[0]

    def people(self) -> models.QuerySet["User"]:
        return self.exclude(email=OPERATOR_EMAIL)

    def in_role(self, role: Role) -> models.QuerySet["User"]:
        return self.filter(role=role, is_active=True)

    def reporting_for(self, state: str) -> models.QuerySet["User"]:
        return self.in_role(Role.NSA).filter(state=state)


class User(AbstractBaseUser):  # type: ignore[django-manager-missing]
    email = models.EmailField(unique=True)
    name = models.CharField(max_length=150, blank=True)
    role = models.CharField(max_length=20, choices=Role.choices)
    state = models.CharField(
        max_length=10, blank=True, help_text="For an NSA reporter, the code of their state."
    )
    is_active = models.BooleanField("can sign in", default=True)
    created_at = models.DateTimeField(auto_now_add=True)

    objects: ClassVar[UserManager] = UserManager()

    USERNAME_FIELD = EMAIL_FIELD = "email"

    class Meta:
        verbose_name = "account"
        ordering = ["role", "state", "email"]
        constraints = [
            one_of("role", Role.values, "user_role_is_known"),
            models.UniqueConstraint(Lower("email"), name="user_email_is_unique"),
            has_a_state_only_as_nsa("user_has_a_state_only_as_nsa"),
        ]

    def __str__(self) -> str:
        return self.name or self.email

    def get_absolute_url(self) -> str:
        return reverse("person", args=[self.pk])

    @property
    def is_operator(self) -> bool:
        return self.email == OPERATOR_EMAIL

    @property
    def is_officer(self) -> bool:
        return self.role == Role.OFFICER

    @property
    def is_approver(self) -> bool:
        return self.role == Role.APPROVER

    @property
    def is_nsa(self) -> bool:
        return self.role == Role.NSA

    @property
    def is_commission(self) -> bool:
        return self.role == Role.COMMISSION

    @property
    def is_administrator(self) -> bool:
        return self.role == Role.ADMINISTRATOR

    @property
    def is_agency(self) -> bool:
        return self.role in AGENCY

    def sees(self, state: str) -> bool:
        """Whether this user may read the state's unpublished and confidential data."""
        return self.is_agency or (self.is_nsa and self.state == state)

    def reports_for(self, state: str) -> bool:
        return self.is_officer or (self.is_nsa and self.state == state)

    def manages(self, role: str) -> bool:
        """Whether this user may invite, change and deactivate people in that role."""
        return self.is_administrator or self.is_operator or (self.is_officer and role == Role.NSA)

    # What Django's admin asks.

    @property
    def is_staff(self) -> bool:
        return self.is_active and self.is_administrator

    def has_perm(self, permission: str, obj: object = None) -> bool:
        return self.is_staff

    def has_module_perms(self, app_label: str) -> bool:
        return self.is_staff
