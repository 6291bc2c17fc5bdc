"""What a response says, and what is wrong with it."""

import io
import re
import zipfile
from urllib.parse import urldefrag, urljoin

from lxml import etree, html

from tests.assessments.story import soon
from tests.site.world import MARKUP, SECRETS

STRICT_POLICY = {
    "default-src 'self'",
    "base-uri 'none'",
    "form-action 'self'",
    "frame-ancestors 'none'",
    "object-src 'none'",
}
_MUST_NOT_HAVE = {
    "an inline script": "//script[not(@src)] | //@*[starts-with(name(), 'on')]",
    "an inline style": "//style | //@style",
    "something remote": "//@src[contains(., '//')] | //link/@href[contains(., '//')]",
}


def page_in(response):
    is_page = response.get("Content-Type", "").startswith("text/html") and response.content
    return html.document_fromstring(response.text) if is_page else None


def faults_of_page(response, page):
    if set(response.get("Content-Security-Policy", "").split("; ")) != STRICT_POLICY:
        yield "lacks the strict content security policy"
    if (headings := len(page.xpath("//h1"))) != 1:
        yield f"has {headings} main headings"
    if not (page.findtext("head/title") or "").split("·")[0].strip():
        yield "has no title"
    yield from (f"has {what}" for what, path in _MUST_NOT_HAVE.items() if page.xpath(path))


def faults_of_markup(response):
    if not response.get("Content-Type", "").startswith(("text/html", "image/svg")):
        return
    if "<x-typed" in response.text:
        yield "lets typed markup through"
    if "&amp;lt;x-typed" in response.text:
        yield "escapes typed text twice"


def secrets_in(response):
    text = re.sub(r"(?<=\d)[,\s](?=\d{3})", "", words := _words(response))
    return [what for what, secret in SECRETS.items() if secret in words or secret in text]


def links_of(page, path):
    targets = page.xpath("//a/@href | //img/@src")
    found = {urldefrag(urljoin(path, each)).url for each in targets if not each.startswith("#")}
    return sorted(each for each in found if each.startswith("/"))


def filled_in(page, path):
    """The page's own form, with every choice made and markup typed wherever there is no text."""
    own = "//main//form[@method='post'][not(@action) or @action=$path]"
    forms = [] if page is None else page.xpath(own, path=path)
    if not forms:
        return {}
    for field in forms[0].inputs:
        if field.tag == "textarea":
            field.value = field.value.strip()  # A browser drops its first line break.
        if not field.xpath("ancestor::details[not(@open)]"):
            _fill(field)
    data = {}
    for name, value in forms[0].form_values():
        data.setdefault(name, []).append(value)
    return data


def _fill(field):
    kind = field.get("type", "text") if field.tag == "input" else field.tag
    if kind in ("checkbox", "radio"):
        field.checked = True
    elif field.name == "due_on":
        field.value = str(soon())
    elif kind == "select":
        field.value = field.value or field.value_options[-1]
    elif kind in ("text", "textarea") and not field.get("inputmode"):
        field.value = field.value or MARKUP


def _words(response):
    content = response.getvalue()
    if content.startswith(b"PK"):
        archive = zipfile.ZipFile(io.BytesIO(content))
        content = b" ".join(archive.read(n) for n in archive.namelist() if n.endswith(".xml"))
    elif content and response.get("Content-Type") == "image/svg+xml":  # Not its coordinates.
        texts = etree.fromstring(content).xpath("//text() | //comment()")
        return " ".join(map(str, texts))
    return content.decode(errors="ignore")
