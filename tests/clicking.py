"""Getting about in a browser as a person does: by the words on the page."""

from playwright.sync_api import expect

PATIENCE = 60_000
"""In milliseconds. Some clicks wait for a job."""


def follow(page, *names):
    """Click each link or button in turn."""
    main = page.get_by_role("main")
    for name in names:
        target = main.get_by_role("link", name=name).or_(main.get_by_role("button", name=name))
        target.first.click(timeout=PATIENCE)


def from_home(page, *names):
    page.goto("/")
    follow(page, *names)


def shows(page, text):
    expect(page.get_by_role("main")).to_contain_text(text, timeout=PATIENCE)
