"""Remakes the pictures in the documentation from a fresh demo: `make screenshots`."""

import shutil
import sys
import tempfile
from contextlib import suppress
from pathlib import Path

import requests
from playwright.sync_api import Page, sync_playwright

from tests.clicking import follow
from tests.production.processes import Process, wait_for
from tests.support import ROOT, environment, free_port

IMAGES = Path(__file__).parent / "images"
WINDOW = {"width": 1280, "height": 860}


def take(page: Page) -> None:
    page.goto("/published/")
    page.get_by_role("button", name="Officer").click()
    page.get_by_role("link", name="Cycles").click()
    follow(page, "Assessment of")
    save(page, "cycle", height=860)
    page.get_by_role("link", name="Published", exact=True).click()
    follow(page, "Assessment of")
    save(page, "verdicts", height=1132)
    follow(page, "Quelmark")
    save(page, "verdict", height=1160)
    page.get_by_role("button", name="NSA reporter").click()
    save(page, "nsa-home", height=510)


def save(page: Page, name: str, height: int) -> None:
    """The top of the page, once its charts have arrived."""
    page.wait_for_load_state("networkidle")
    top = {"x": 0, "y": 0, "width": WINDOW["width"], "height": height}
    page.screenshot(path=IMAGES / f"{name}.png", full_page=True, clip=top)


def answers(url: str) -> bool:
    with suppress(requests.ConnectionError):
        return requests.get(f"{url}/healthz").ok
    return False


def main() -> None:
    port = free_port()
    url = f"http://127.0.0.1:{port}"
    with tempfile.TemporaryDirectory() as folder, sync_playwright() as playwright:
        command = [sys.executable, ROOT / "manage.py", "demo", "--no-browser", "--port", port]
        demo = Process(command, Path(folder, "demo.log"), env=environment(RAILCST_DATA_DIR=folder))
        try:
            wait_for(lambda: answers(url), "the demo")
            browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
            take(browser.new_page(base_url=url, viewport=WINDOW))
        finally:
            demo.stop()


if __name__ == "__main__":
    main()
