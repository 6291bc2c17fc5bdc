"""The services of docker-compose.yml, started as local processes on free loopback ports.

railcst's commands, variables and health checks are read from that file. Only addresses and paths
differ. PostgreSQL and Redis are the installed ones, with data of their own:

    with Stack() as stack:
        stack.railcst("load", "figures.csv")
        requests.get(f"{stack.url}/published/")
"""

import os
import re
import secrets
import shutil
import signal
import subprocess
import sys
import tempfile
from contextlib import contextmanager
from pathlib import Path

import psycopg
import yaml

from tests.production.processes import Process
from tests.support import ROOT, environment, free_port

COMPOSE_FILE = ROOT / "docker-compose.yml"
SERVICES = yaml.safe_load(COMPOSE_FILE.read_text())["services"]
RAILCST_SERVICES = ("web", "worker", "beat")

_VARIABLE = re.compile(r"\$\$|\$\{(\w+)(?::-([^}]*)|:\?[^}]*)\}")


def search_path():
    """Our own programs, then PATH, then where Debian keeps PostgreSQL's."""
    debian = sorted(Path("/usr/lib/postgresql").glob("*/bin"), reverse=True)
    return os.pathsep.join(map(str, [Path(sys.executable).parent, os.environ["PATH"], *debian]))


def can_start():
    programs = ("initdb", "postgres", "redis-server", "gunicorn", "pgrep")
    return all(shutil.which(program, path=search_path()) for program in programs)


class Stack:
    """`services` are those to start at once. `settings` stand for the lines of .env."""

    def __init__(self, services=RAILCST_SERVICES, **settings):
        self.services = services
        self.ports = {usual: free_port() for usual in (8000, 5432, 6379)}
        self.url = f"http://127.0.0.1:{self.ports[8000]}"
        made = {name: secrets.token_urlsafe(50) for name in ("SECRET_KEY", "POSTGRES_PASSWORD")}
        self.settings = {**made, "RAILCST_URL": self.url, **settings}
        self.processes = {}

    def __enter__(self):
        self.folder = Path(tempfile.mkdtemp(prefix="railcst-stack-"))
        try:
            self._create_cluster()
            self.start("postgres", "redis")
            self.sql("CREATE DATABASE railcst", database="postgres")
            self.run(*self._words(SERVICES["migrate"]["command"]))
            self.start(*self.services)
        except BaseException:
            self.__exit__()
            raise
        return self

    def __exit__(self, *failure):
        for name, process in reversed(self.processes.items()):
            process.stop(signal.SIGQUIT if name == "postgres" else signal.SIGKILL)
        shutil.rmtree(self.folder)

    def start(self, *names):
        """Those that are not running. Returns once they pass their health checks."""
        names = [n for n in names if not (n in self.processes and self.processes[n].is_running)]
        for name in names:
            (self.folder / f"{name}.pulse").unlink(missing_ok=True)
            log = self.folder / f"{name}.log"
            self.processes[name] = Process(self._command(name), log, **self._options(name))
        for name in names:
            self.processes[name].wait_until(lambda name=name: self.is_healthy(name))

    def is_healthy(self, name):
        kind, *words = self._words(SERVICES[name]["healthcheck"]["test"])
        shell = kind == "CMD-SHELL"
        check = subprocess.run(words, shell=shell, env=self.variables(name), capture_output=True)
        return check.returncode == 0

    def run(self, *command):
        """As `docker compose run web` would. Returns the standard output."""
        return run(command, env=self.variables("web"), cwd=self.folder)

    def railcst(self, *arguments):
        return self.run("railcst", *arguments)

    def variables(self, name):
        listed = SERVICES[name].get("environment", {})
        given = dict(zip(listed, self._words(listed.values()), strict=True))
        local = {
            "PATH": search_path(),
            "NO_PROXY": "127.0.0.1",
            "RAILCST_BIND": f"127.0.0.1:{self.ports[8000]}",
            "RAILCST_PULSE_FILE": self.folder / f"{name}.pulse",
        }
        return environment(**given | local)

    def connect(self, database="railcst"):
        secret = self.settings["POSTGRES_PASSWORD"]
        url = f"postgres://railcst@127.0.0.1:{self.ports[5432]}/{database}"
        return psycopg.connect(url, password=secret, autocommit=True)

    def sql(self, statement, database="railcst"):
        with self.connect(database) as connection:
            cursor = connection.execute(statement)
            return cursor.fetchall() if cursor.description else None

    @contextmanager
    def locking(self, table, mode="SHARE"):
        """Holds up whoever writes to the table. Yields a function that counts those who wait."""
        waiting = f"SELECT count(*) FROM pg_locks WHERE relation = '{table}'::regclass"
        connection = self.connect()
        try:
            connection.execute(f"BEGIN; LOCK TABLE {table} IN {mode} MODE")
            yield lambda: self.sql(f"{waiting} AND NOT granted")[0][0]
        finally:
            connection.close()

    def holding_up(self, action):
        """As `locking`, for whoever has done this action and is about to record its audit event."""
        self.sql(
            "CREATE TABLE gate (); CREATE FUNCTION pass_gate() RETURNS trigger LANGUAGE plpgsql "
            "AS 'BEGIN INSERT INTO gate DEFAULT VALUES; RETURN NEW; END'; "
            "CREATE TRIGGER gate BEFORE INSERT ON accounts_auditevent FOR EACH ROW "
            f"WHEN (NEW.action = '{action}') EXECUTE FUNCTION pass_gate()"
        )
        return self.locking("gate")

    def _words(self, words):
        """With variables filled in as Compose does it, and with our own hosts and ports."""

        def value(found):
            return str(self.settings.get(found[1]) or found[2] or "") if found[1] else "$"

        def local(word):
            word = re.sub(r"(?<=[@/])(postgres|redis)(?=:\d)", "127.0.0.1", word)
            return re.sub(r"\b(8000|5432|6379)\b", lambda port: str(self.ports[int(port[0])]), word)

        return [_VARIABLE.sub(value, local(word)) for word in words]

    def _command(self, name):
        if name == "postgres":
            address = ["-h", "127.0.0.1", "-p", self.ports[5432], "-k", ""]
            return ["postgres", "-D", self.folder / "cluster", *address]
        address = ["--bind", "127.0.0.1", "--port", self.ports[6379]] if name == "redis" else []
        return [*self._words(SERVICES[name]["command"]), *address]

    def _options(self, name):
        """PostgreSQL refuses to run as root."""
        user = {"user": "nobody"} if name == "postgres" and os.geteuid() == 0 else {}
        return {"env": self.variables(name), "cwd": self.folder, **user}

    def _create_cluster(self):
        options, cluster = self._options("postgres"), self.folder / "cluster"
        cluster.mkdir()
        if user := options.get("user"):
            self.folder.chmod(0o711)
            shutil.chown(cluster, user)
        password = self.folder / "password"
        password.write_text(self.settings["POSTGRES_PASSWORD"])
        password.chmod(0o644)
        who = ["--username=railcst", f"--pwfile={password}", "--auth=scram-sha-256"]
        run(["initdb", cluster, *who, "--encoding=UTF8", "--locale=C", "--no-sync"], **options)
        password.unlink()


def run(command, **options):
    done = subprocess.run(list(map(str, command)), capture_output=True, text=True, **options)
    if done.returncode:
        raise ChildProcessError(f"{command} failed:\n{done.stdout}{done.stderr}")
    return done.stdout
