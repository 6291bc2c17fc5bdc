"""The embedded server, which `serve` and `demo` share."""

import signal
import socket
import sys
import threading
import webbrowser
from argparse import ArgumentParser, ArgumentTypeError
from typing import Any
from urllib.parse import urlsplit

from django.conf import settings
from django.core.management import BaseCommand, CommandError

from accounts.database import bring_up_to_date
from accounts.jobs.work import process_ending

HOST = "127.0.0.1"
DEFAULT_PORT = 8000


class ServingCommand(BaseCommand):
    requires_system_checks = ()

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument(
            "--port", type=_port, help=f"by default {DEFAULT_PORT}, or a free one if that is taken"
        )
        parser.add_argument("--no-browser", action="store_true", help="do not open a browser")

    def prepare(self) -> str:
        """Make the database ready to be served, and return the path to open first."""
        return "/"

    def handle(self, *args: Any, port: int | None, no_browser: bool, **options: Any) -> None:
        from waitress.server import create_server

        listener = _bind(port)
        address = f"http://{HOST}:{listener.getsockname()[1]}"
        if urlsplit(settings.SITE_URL).hostname == HOST and not settings.SECURE_SSL_REDIRECT:
            settings.SITE_URL = address  # For the links in mail.
        bring_up_to_date()
        first_page = settings.SITE_URL + self.prepare()

        from config.wsgi import application

        server = create_server(
            application,
            sockets=[listener],
            threads=8,
            ident="railcst",
            clear_untrusted_proxy_headers=False,  # The settings say whether there is a proxy.
        )
        self.stdout.write(f"railcst is at {address}/ (Ctrl-C stops it).")
        if address != settings.SITE_URL:
            self.stdout.write(f"Its public address is {settings.SITE_URL}/.")
        self.stdout.write(f"Its data is in {settings.DATA_DIR}.")
        self.stdout.flush()
        signal.signal(signal.SIGTERM, lambda *_: sys.exit())
        if not no_browser:  # A browser in the terminal would not return before it has its page.
            threading.Thread(target=webbrowser.open, args=(first_page,), daemon=True).start()
        try:
            server.run()
        finally:
            process_ending.set()


def _port(text: str) -> int:
    if not text.isdecimal() or int(text) > 65535:
        raise ArgumentTypeError("a port is a number from 0 to 65535")
    return int(text)


def _bind(port: int | None) -> socket.socket:
    """Bound but not yet listening, so that nobody is kept waiting while the data is prepared."""
    listener = socket.socket()
    if sys.platform != "win32":
        listener.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
    try:
        listener.bind((HOST, DEFAULT_PORT if port is None else port))
    except OSError as error:
        if port is not None:
            listener.close()
            raise CommandError(
                f"Port {port} cannot be used ({error.strerror}). Choose another with --port."
            ) from error
        listener.bind((HOST, 0))
    return listener
