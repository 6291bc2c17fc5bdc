"""`railcst serve` on SQLite, with the same handles as a `Stack`."""

import sqlite3
from contextlib import closing, suppress

import requests

from tests.production.processes import Process
from tests.production.stack import run, search_path
from tests.production.visitor import Visitor
from tests.support import environment, free_port


class Embedded:
    def __init__(self, folder, **settings):
        self.folder, self.port, self.server = folder, free_port(), None
        self.url = f"http://127.0.0.1:{self.port}"
        self._variables = environment(RAILCST_DATA_DIR=folder, PATH=search_path(), **settings)

    def __enter__(self):
        return self

    def __exit__(self, *failure):
        if self.server:
            self.server.stop()

    def start(self):
        command = ["railcst", "serve", "--no-browser", "--port", self.port]
        self.server = Process(command, self.folder / "serve.log", env=self._variables)
        self.server.wait_until(self._answers)

    def run(self, *command):
        return run(command, env=self._variables, cwd=self.folder)

    def railcst(self, *arguments):
        return self.run("railcst", *arguments)

    def connect(self):
        return closing(sqlite3.connect(self.folder / "railcst.sqlite3", 60, isolation_level=None))

    def sql(self, statement):
        with self.connect() as connection:
            return connection.execute(statement).fetchall()

    def _answers(self):
        with suppress(requests.ConnectionError):
            return Visitor(self).get("/readyz").ok
