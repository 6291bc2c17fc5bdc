"""Using foresight's pages as a person does."""

import html
import re

from django.utils.html import strip_tags

from tests.fixtures.cast import client_of
from tests.jobs import work_off


def text_of(response):
    assert response.status_code == 200
    return " ".join(html.unescape(strip_tags(response.text.replace("<", " <"))).split())


def read(user, url):
    return text_of(client_of(user).get(url, follow=True))


def images_on(user, url):
    return re.findall(r'<img src="([^"]+)"', client_of(user).get(url).text)


def started(user, url, **data):
    """The page on which the job ends."""
    client = client_of(user)
    job = client.post(url, data).url
    work_off()
    return client.get(job, follow=True)
