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
    page.screenshot(path=IMAGES / "cycle.png")
    page.get_by_role("link", name="Published", exact=True).click()
    follow(page, "Assessment of")
    page.screenshot(path=IMAGES / "verdicts.png", full_page=True, clip=top(1180))
    follow(page, "Quelmark")
    page.screenshot(path=IMAGES / "verdict.png", full_page=True, clip=top(1400))
    page.get_by_role("button", name="NSA reporter").click()
    page.wait_for_load_state()
    page.screenshot(path=IMAGES / "nsa-home.png", clip=top(600))


def top(height: int) -> dict[str, int]:
    return {"x": 0, "y": 0, "width": WINDOW["width"], "height": height}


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
            wait_for(lambda: answers(url), "the demo", seconds=600)
            browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
            take(browser.new_page(base_url=url, viewport=WINDOW))
        finally:
            demo.stop()


if __name__ == "__main__":
    main()
