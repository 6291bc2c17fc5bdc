"""Where an installation keeps its data, and where the package keeps its pages."""

import os
import secrets
from contextlib import suppress
from pathlib import Path
from tempfile import NamedTemporaryFile

from platformdirs import user_data_path

_PACKAGE = Path(__file__).resolve().parent

RESOURCES = _PACKAGE if (_PACKAGE / "templates").is_dir() else _PACKAGE.parent
"""`templates/` and `static/` lie inside this package in a wheel, and beside it in a checkout."""


def data_folder() -> Path:
    chosen = os.environ.get("RAILCST_DATA_DIR")
    return Path(chosen).expanduser().resolve() if chosen else user_data_path("railcst", False)


def created(folder: Path) -> Path:
    folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    return folder


def secret_key(folder: Path) -> str:
    """A key that is made once. Of two processes that start together, both get the same."""
    path = created(folder) / "secret-key"
    if not path.exists():
        with NamedTemporaryFile("w", dir=folder) as draft, suppress(FileExistsError):
            draft.write(secrets.token_urlsafe(50))
            draft.flush()
            os.link(draft.name, path)
    return path.read_text().strip()
