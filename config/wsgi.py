"""The web application, for gunicorn and waitress."""

import os

from django.conf import settings
from django.core.wsgi import get_wsgi_application

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "config.settings.base")
application = get_wsgi_application()

if not settings.REDIS_URL:
    from accounts.jobs import embedded

    embedded.start()
