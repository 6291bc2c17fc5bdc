"""Django's admin, for accounts only. It changes things through the same actions as the pages."""

from typing import Any

from allauth.account.decorators import secure_admin_login
from django import forms
from django.contrib import admin
from django.db.models import QuerySet
from django.http import HttpRequest
from django.shortcuts import redirect
from django.views.decorators.http import require_http_methods, require_safe

from accounts import states
from accounts.actions import people, profile
from accounts.models import ApiToken, AuditEvent, Invitation, User


class AccountsSite(admin.AdminSite):
    site_header = site_title = "railcst accounts"
    index_title = "Accounts"
    final_catch_all_view = False
    WITH_FORMS = ("add_view", "change_view", "delete_view")
    UNWANTED = ("autocomplete", "password_change_done", "view_on_site")

    def __init__(self) -> None:
        super().__init__()
        # Its own forms know nothing of rate limits, two-step sign-in or the audit trail.
        login = secure_admin_login(lambda request: redirect("admin:index"))
        self.login = require_safe(login)  # type: ignore[method-assign]

    def admin_view(self, view: Any, cacheable: bool = False) -> Any:
        """Django's own views answer any method."""
        methods = ["GET", "HEAD", "POST"] if view.__name__ in self.WITH_FORMS else ["GET", "HEAD"]
        if view.__name__ == "logout":
            methods = ["POST"]
        return require_http_methods(methods)(super().admin_view(view, cacheable))

    def password_change(self, request: HttpRequest, extra_context: Any = None) -> Any:
        return redirect("account_change_password")

    def get_urls(self) -> list[Any]:
        return [url for url in super().get_urls() if getattr(url, "name", "") not in self.UNWANTED]


site = AccountsSite()


class Kept(admin.ModelAdmin[Any]):
    """Nothing is added or deleted here."""

    view_on_site = False

    def has_add_permission(self, request: HttpRequest) -> bool:
        return False

    def has_delete_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return False


class ReadOnly(Kept):
    def has_change_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return False


class UserForm(forms.ModelForm[User]):
    state = forms.ChoiceField(choices=lambda: [("", "None"), *states.choices()], required=False)


@admin.register(User, site=site)
class UserAdmin(Kept):
    form = UserForm
    fields = ["email", "name", "role", "state", "is_active", "created_at", "last_login"]
    readonly_fields = ["email", "created_at", "last_login"]
    list_display = ["email", "name", "role", "state_name", "is_active", "last_login"]
    list_filter = ["role", "is_active"]
    search_fields = ["email", "name"]

    def get_queryset(self, request: HttpRequest) -> QuerySet[User]:
        return states.named(User.objects.people())

    @admin.display(description="state", ordering="state_name")
    def state_name(self, user: Any) -> str:
        return str(user.state_name)

    def save_model(self, request: Any, obj: User, form: Any, change: bool) -> None:
        who: dict[str, User] = {"actor": request.user, "user": User.objects.get(pk=obj.pk)}
        if "name" in form.changed_data:
            profile.rename(**who, name=obj.name)
        if {"role", "state"} & set(form.changed_data):
            people.change_post(**who, role=obj.role, state=obj.state)
        if "is_active" in form.changed_data:
            (people.reactivate if obj.is_active else people.deactivate)(**who)


@admin.register(Invitation, site=site)
class InvitationAdmin(ReadOnly):
    fields = list_display = ("email", "role", "state", "status", "invited_by", "expires_at")
    list_filter = ["status"]


@admin.register(ApiToken, site=site)
class ApiTokenAdmin(ReadOnly):
    fields = list_display = ("name", "user", "created", "expiry")


@admin.register(AuditEvent, site=site)
class AuditEventAdmin(ReadOnly):
    list_display = ["at", "actor", "subject", "summary"]
    search_fields = ["subject", "summary"]
