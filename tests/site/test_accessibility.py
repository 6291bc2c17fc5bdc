"""Every page that each role may open, in a browser the size of a phone."""

import re

from axe_playwright_python.sync_playwright import Axe
from lxml import html

from tests.site.reading import page_in
from tests.site.table import ROLES, TABLE
from tests.site.visitor import Visitor
from tests.site.world import World

PHONE = {"width": 375, "height": 700}
# The CSP forbids axe's preloading. Only violations are fetched, since the passes are long.
VIOLATIONS = "axe.run({resultTypes: ['violations'], preload: false}).then(all => all.violations)"
ERROR_PAGES = [("Commission", "/people/", 403), ("stranger", "/nowhere/", 404)]


def test_every_page_passes_axe_fits_a_phone_and_leaves_the_console_clean(
    transactional_db, request, settings
):
    world = World()  # Before the server's threads start, which would compete for its jobs.
    page_of, axe = request.getfixturevalue("page_of"), Axe()
    faults, seen, console = [], set(), []
    for role in ROLES:
        visitor, page = Visitor(world, role), page_of(viewport=PHONE)
        cookies = visitor.cookies.items()
        page.context.add_cookies(
            [{"name": name, "value": value, "url": settings.SITE_URL} for name, value in cookies]
        )
        page.on("console", lambda message: console.append(message.text))
        for path, status in unseen_pages(world, visitor, seen):
            assert page.goto(path).status == status, path
            found = [text for text in console if f"status of {status}" not in text]
            found += faults_of(page, axe)
            faults += [f"{path} as {role}: {fault}" for fault in found]
            console.clear()
    assert not faults, "\n".join(faults)


def unseen_pages(world, visitor, seen):
    wanted = [(row.path, 200) for row in TABLE if visitor.role in row.get]
    wanted += [(path, status) for role, path, status in ERROR_PAGES if role == visitor.role]
    for pattern, status in wanted:
        if re.search(r"\.[a-z]+$", path := pattern.format_map(world.keys)):
            continue
        if (page := page_in(visitor.send("GET", path)[1])) is None:
            continue
        main = html.tostring(page.find(".//main"), encoding="unicode")
        main = re.sub(r'name="csrfmiddlewaretoken" value="\w+"', "", main)
        if main not in seen:
            seen.add(main)
            yield path, status


def faults_of(page, axe):
    if (width := page.evaluate("document.documentElement.scrollWidth")) > PHONE["width"]:
        yield f"is {width} px wide"
    page.evaluate("document.querySelectorAll('details').forEach(each => each.open = true)")
    page.evaluate(axe.axe_script)
    for violation in page.evaluate(VIOLATIONS):
        yield f"{violation['id']} at {[node['target'][0] for node in violation['nodes'][:3]]}"
