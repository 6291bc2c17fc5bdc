"""What the parts of one run share, and the way into an installation's own process."""

import os
import pickle
import sys
from functools import cached_property
from pathlib import Path
from shutil import copytree
from tempfile import mkdtemp
from typing import Any

from benchmarks.client import Tour
from benchmarks.workload import usual
from tests.production.embedded import Embedded
from tests.production.stack import Stack
from tests.support import ROOT

RATE_LIMIT = {"RAILCST_API_RATE": 10**7}
"""All clients share one address. Their requests are still counted, but none is turned away."""

_INSIDE = """
import os, pickle, pkgutil, sys
from pathlib import Path
import django
sys.path.insert(0, sys.argv[1])
os.environ["DJANGO_SETTINGS_MODULE"] = "config.settings.base"
django.setup()
letter = Path(sys.argv[2])
name, arguments = pickle.loads(letter.read_bytes())
letter.write_bytes(pickle.dumps(pkgutil.resolve_name(f"benchmarks.inside.{name}")(*arguments)))
"""


class Bench:
    def __init__(self, folder: Path, crowd_seconds: int) -> None:
        self.folder, self.crowd_seconds, self.workload = folder, crowd_seconds, usual()
        os.environ.pop("PYTHONDONTWRITEBYTECODE", None)  # An installation has its bytecode.

    def new_folder(self) -> Path:
        return Path(mkdtemp(dir=self.folder))

    def empty_site(self) -> Embedded:
        return Embedded(self.new_folder(), **RATE_LIMIT)

    def filled_site(self) -> tuple[Embedded, Tour]:
        """A copy, which its user may change."""
        site, (original, tour) = self.empty_site(), self._filled
        copytree(original.folder, site.folder, dirs_exist_ok=True)
        return site, tour

    def inside(self, site: Embedded | Stack, name: str, *arguments: object) -> Any:
        """Calls `module:function` of `benchmarks.inside` in a new process of that installation."""
        letter = self.new_folder() / "letter"
        letter.write_bytes(pickle.dumps((name, arguments)))
        site.run(sys.executable, "-c", _INSIDE, ROOT, letter)
        return pickle.loads(letter.read_bytes())

    @cached_property
    def _filled(self) -> tuple[Embedded, Tour]:
        site = self.empty_site()
        return site, self.inside(site, "filling:fill", self.workload)
