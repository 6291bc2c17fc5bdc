"""The `railcst` command: Django's own, except that some commands run without a database."""

import gc
import os
import sys
from contextlib import suppress
from importlib import import_module

import django
from django.conf import settings
from django.core import management
from django.core.exceptions import ImproperlyConfigured

USAGE = """\
usage: railcst COMMAND [options]

Without a database:
  validate    check files of figures, reference values or accidents
  reference   calculate national reference values and common safety targets
  assess      put every state and category through the four steps
  outlook     show what next year's figures would have to be for the test to react

The application:
  demo        serve simulated figures, with one-click sign-in
  serve       serve this installation on 127.0.0.1
  invite      invite a user, such as the first administrator
  load        put figures, reference values and accidents into the database
  verify      recalculate stored runs, or one downloaded run
  backup      write everything to one file
  restore     read a backup into an empty installation
  reset_two_step
              let in someone who has lost their authenticator app

`railcst COMMAND --help` describes one. `railcst help` lists Django's own commands too.
"""

WITHOUT_DATABASE = {
    "validate": "datasets",
    "reference": "assessments",
    "assess": "assessments",
    "outlook": "assessments",
}


def main() -> None:
    argv = ["railcst", *sys.argv[1:]]
    try:
        _dispatch(argv)
    except KeyboardInterrupt:
        sys.exit(130)
    except BrokenPipeError:  # As in `railcst assess ... | head`.
        with suppress(OSError):
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def _dispatch(argv: list[str]) -> None:
    name = argv[1] if len(argv) > 1 else ""
    if name in ("-h", "--help"):
        print(USAGE, end="")
    elif not name:
        _bad_usage("")
    elif name in WITHOUT_DATABASE:
        _run_without_database(WITHOUT_DATABASE[name], argv)
    elif name == "verify" and any(not word.startswith("-") for word in argv[2:]):
        _run_without_database("assessments", argv)
    else:
        _run_with_database(argv)


def _run_without_database(app: str, argv: list[str]) -> None:
    """The real settings are not even read, since they would create the data folder."""
    settings.configure(USE_I18N=False)
    import_module(f"{app}.management.commands.{argv[1]}").Command().run_from_argv(argv)
    gc.freeze()  # Or Python searches all that was read for cycles, only to exit.


def _run_with_database(argv: list[str]) -> None:
    name = argv[1]
    if name == "demo":
        os.environ["DJANGO_SETTINGS_MODULE"] = "config.settings.demo"
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "config.settings.base")
    try:
        django.setup()
    except (ImproperlyConfigured, OSError) as error:
        sys.exit(f"railcst: {error}")
    if name not in (*management.get_commands(), "help", "version", "--version"):
        _bad_usage(f"railcst: there is no command {name!r}.\n\n")
    management.execute_from_command_line(argv)


def _bad_usage(problem: str) -> None:
    print(problem + USAGE, end="", file=sys.stderr)
    sys.exit(2)
