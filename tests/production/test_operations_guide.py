"""docs/operations.md and docker-compose.yml, held to the settings."""

import re
import runpy
import shlex
from pkgutil import iter_modules

import config.settings
from config.celery import pulse
from config.settings import environment
from tests.production.stack import RAILCST_SERVICES, SERVICES
from tests.support import ROOT

GUIDE = (ROOT / "docs" / "operations.md").read_text()
ROWS = re.findall(r"^\| `([A-Z_]+)`( †)? \| (?:`([^`]+)`)?", GUIDE, re.MULTILINE)
"""Each variable's name, its mark if it is not for .env, and its default if that is a value."""


def defaults_of_the_settings(monkeypatch):
    asked = {"RAILCST_DATA_DIR": ""}  # `config.folders` reads it.

    def unset(name, default=""):
        asked[name] = default.lower() if default in ("True", "False") else default
        return "https://sso.example.org" if name.startswith("RAILCST_OIDC_") else default

    monkeypatch.setattr(environment, "text", unset)
    for module in iter_modules(config.settings.__path__):
        if module.name != "demo":
            runpy.run_path(str(ROOT / "config" / "settings" / f"{module.name}.py"))
    runpy.run_path(str(ROOT / "config" / "gunicorn.py"))
    pulse()
    return asked


def test_the_table_has_every_variable_with_its_default(monkeypatch):
    assert {name: default for name, _, default in ROWS} == defaults_of_the_settings(monkeypatch)


def test_compose_passes_on_every_variable_that_is_for_dot_env():
    given = SERVICES["web"]["environment"]
    passed = {name for name, value in given.items() if value.startswith(f"${{{name}:")}
    assert passed == {name for name, mark, _ in ROWS if not mark}


def test_the_commands_by_hand_are_those_of_compose():
    for name in ("migrate", *RAILCST_SERVICES):
        assert shlex.join(SERVICES[name]["command"]) in GUIDE.splitlines()
