"""Every page of accounts in a browser: accessible, usable on a phone, and within the CSP."""

import os
from pathlib import Path

import pytest
from allauth.mfa.recovery_codes.internal.auth import RecoveryCodes
from django.urls import reverse

from accounts.actions import invitations, people
from accounts.actions.tokens import create_token
from accounts.models import Job, Mail, User
from accounts.roles import Role
from tests.accounts.support import NEW_PASSWORD, code_of, mailed_link, with_totp
from tests.fixtures.cast import PASSWORD, person

PHONE, DESKTOP = {"width": 375, "height": 700}, {"width": 1280, "height": 800}


@pytest.fixture
def open_as(page_of):
    complaints = []

    def note(message):
        if "Content Security Policy" in message.text:
            complaints.append(message.text)

    def open_page(user=None):
        page = page_of(user)
        page.on("console", note)
        return page

    yield open_page
    assert not complaints


def check(page, url=None):
    from axe_playwright_python.sync_playwright import Axe

    if url:
        page.goto(url)
    for size in (PHONE, DESKTOP):
        page.set_viewport_size(size)
        assert page.evaluate("document.documentElement.scrollWidth") <= size["width"], page.url
        if folder := os.environ.get("SCREENSHOTS"):
            name = f"{size['width']}-{len(list(Path(folder).iterdir())) // 2:02}.png"
            page.screenshot(path=Path(folder, name), full_page=True)
    found = Axe().run(page)
    assert not found.violations_count, f"{page.url}\n{found.generate_report()}"


def send(page, button, **typed):
    for name, text in typed.items():
        page.fill(f"#id_{name}", text)
    page.get_by_role("main").get_by_role("button", name=button).click()
    page.wait_for_load_state()


def test_from_an_invitation_to_two_step_sign_in(open_as, administrator, states, settings):
    settings.EMAIL_BACKEND = "accounts.mail.LogBackend"
    page = open_as(administrator)
    check(page, reverse("people"))
    page.get_by_role("link", name="Invite an officer").click()
    send(page, "Make the link", email="not an address", name="Second officer")
    check(page)
    send(page, "Make the link", email="second@example.org")
    check(page)
    link = page.inner_text("#link")

    settings.STAFF_NEED_TWO_STEPS = True
    page = open_as()
    check(page, link)
    send(page, "Create the account", password=NEW_PASSWORD, again=NEW_PASSWORD)
    check(page)
    send(page, "Confirm", password=NEW_PASSWORD)
    check(page)
    send(page, "Turn it on", code=code_of(page.inner_text("#key")))
    check(page)
    recovery_codes = page.inner_text("#codes").splitlines()

    page = open_as()
    check(page, link)
    check(page, reverse("profile"))
    send(page, "Sign in", login="second@example.org", password=NEW_PASSWORD)
    check(page)
    send(page, "Sign in", code=recovery_codes[-1])
    assert "Your role needs it" in page.inner_text("main")


def test_the_pages_of_someone_signed_in(open_as, administrator, officer, nsa, other_nsa):
    RecoveryCodes.activate(with_totp(administrator))
    with_totp(officer)
    people.deactivate(actor=officer, user=other_nsa)
    person(Role.COMMISSION)
    invitations.invite(actor=officer, email="safety-desk@example.org", role="nsa", state="QN")
    create_token(actor=administrator, name="Monitoring")
    Mail.objects.update(error="550 The mailbox is full.", attempts=3, due_at="2099-01-01 09:00Z")
    for status, error in (("done", ""), ("failed", "The file has no figures."), ("running", "")):
        title = "Reading figures.csv"
        Job.objects.create(title=title, status=status, error=error, started_by=nsa)

    page = open_as(administrator)
    for route in ("people", "audit", "jobs", "profile", "account_change_password", "token-new"):
        check(page, reverse(route))
    send(page, "Create the token", name="Yearly upload")
    check(page)
    check(page, officer.get_absolute_url())
    check(page, f"{reverse('audit')}?since=2025-02-01&until=2025-01-01")
    check(page, "/%00")
    page.goto(reverse("mfa_deactivate_totp"))
    send(page, "Confirm", password=PASSWORD)
    check(page)
    check(page, reverse("mfa_generate_recovery_codes"))


def test_resetting_a_password(open_as, officer, monkeypatch):
    monkeypatch.setattr("accounts.mail.deliver_due", lambda: None)
    page = open_as()
    check(page, reverse("account_reset_password"))
    send(page, "Send the link", email=officer.email)
    check(page)
    page.goto(mailed_link())
    send(page, "Save the password", password1="short", password2="short")
    check(page)
    send(page, "Save the password", password1=NEW_PASSWORD, password2=NEW_PASSWORD)
    check(page)
    assert User.objects.get(pk=officer.pk).check_password(NEW_PASSWORD)


def test_the_admin_works_within_the_content_security_policy(open_as, administrator, nsa):
    create_token(actor=nsa, name="Yearly upload")
    page = open_as(administrator)
    for model in ("invitation", "apitoken", "auditevent", "user"):
        assert page.goto(reverse(f"admin:accounts_{model}_changelist")).ok
    page.get_by_role("link", name=nsa.email).click()
    page.select_option("#id_state", label="Norvia")
    if folder := os.environ.get("SCREENSHOTS"):
        page.screenshot(path=Path(folder, "admin.png"), full_page=True)
    page.get_by_role("button", name="Save", exact=True).click()
    assert "Norvia" in page.inner_text("#result_list")
