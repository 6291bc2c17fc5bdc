"""The production web server: `gunicorn --config python:config.gunicorn config.wsgi`."""

from config.settings import environment
from config.settings.logs import LOGGING

bind = environment.text("RAILCST_BIND", "127.0.0.1:8000")
workers = environment.number("RAILCST_WEB_PROCESSES", 2, least=1)
worker_class = "gthread"
threads = 4
keepalive = 75  # Longer than a proxy's, which would otherwise reuse a connection as it closes.
control_socket_disable = True

# Without Redis the application starts threads for its jobs, and those would not survive a fork.
preload_app = bool(environment.text("REDIS_URL"))

logconfig_dict = {
    **LOGGING,
    "loggers": {
        "gunicorn.error": {"level": "INFO", "propagate": True},
        "gunicorn.access": {"level": "WARNING"},  # railcst logs requests, without their secrets.
    },
}
