"""Someone who uses a running installation over HTTP, through its pages and their forms."""

from concurrent.futures import ThreadPoolExecutor
from html.parser import HTMLParser
from threading import Barrier
from urllib.parse import urljoin, urlsplit

import requests

from tests.production.processes import PATIENCE, wait_for

PASSWORD = "a long enough password"


class Visitor:
    def __init__(self, site, cookies=()):
        self.site, self.session = site, requests.Session()
        self.session.trust_env = False
        for name, value in dict(cookies).items():
            self.session.cookies.set(name, value, domain="127.0.0.1")

    def get(self, path):
        return self._request("GET", path)

    def post(self, path, files=None, **fields):
        token = {"csrfmiddlewaretoken": self.session.cookies["csrftoken"]}
        return self._request("POST", path, data=fields | token, files=files)

    def form(self, path):
        """What the page's own form would send, with something typed in each text area."""
        parser = _Form(urlsplit(path).path)
        parser.feed(self.get(path).text)
        return parser.fields

    def fill_in(self, path, files=None, **fields):
        page = self.post(path, files, **self.form(path) | fields)
        assert page.history, f"The form was refused: {page.text[page.text.find('<main') :]}"
        return page

    def sign_in(self, email):
        self.fill_in("/account/login/", login=email, password=PASSWORD)
        return self

    def upload(self, csv):
        return self.fill_in("/figures/uploads/new/", {"file": ("figures.csv", csv)})

    def outcome(self, page):
        """The page to which a job's page leads in the end."""

        if "/jobs/" not in page.url:
            return page

        def arrived():
            now = self.get(page.url)
            assert "This did not work" not in now.text, now.text
            return "/jobs/" not in now.url and now

        return wait_for(arrived, f"the job at {page.url}")

    def _request(self, method, path, **content):
        url = urljoin(self.site.url, path)
        response = self.session.request(method, url, timeout=PATIENCE, **content)
        response.raise_for_status()
        return response


def at_once(*acts):
    """Calls each in a thread of its own, all at the same moment, and returns their results."""
    ready = Barrier(len(acts))

    def act_with_the_others(act):
        ready.wait()
        return act()

    with ThreadPoolExecutor(len(acts)) as pool:
        return list(pool.map(act_with_the_others, acts))


class _Form(HTMLParser):
    def __init__(self, path):
        super().__init__()
        self.path, self.fields, self.is_inside = path, {}, False

    def handle_starttag(self, tag, attributes):
        given = dict(attributes)
        if tag == "form":
            self.is_inside = (given.get("action") or self.path) == self.path
        elif not self.is_inside or "name" not in given:
            return
        elif tag == "textarea":
            self.fields[given["name"]] = "Checked."
        elif tag == "input" and (given["type"] not in ("checkbox", "radio") or "checked" in given):
            self.fields[given["name"]] = given.get("value", "")
