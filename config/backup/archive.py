"""The file: a ZIP archive of a manifest and, for each table, one line of JSON for each row."""

import hashlib
import lzma
import os
import zlib
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from datetime import datetime
from pathlib import Path
from tempfile import mkstemp
from zipfile import ZIP_DEFLATED, BadZipFile, ZipFile

import msgspec

FORMAT = 1
MANIFEST = "railcst-backup.json"
LARGEST_MANIFEST = 2**22

_UNREADABLE = (
    BadZipFile,
    EOFError,
    KeyError,
    OSError,
    RuntimeError,
    ValueError,
    lzma.LZMAError,
    msgspec.MsgspecError,
    zlib.error,
)


class BackupError(Exception):
    """Says, to an administrator, why a backup cannot be made or restored."""


class Table(msgspec.Struct, frozen=True):
    name: str
    columns: list[str]
    rows: int
    sha256: str
    last_id: int | None
    """The last that was given out. The audit trail may name a row that has since been deleted."""


class Heading(msgspec.Struct, frozen=True):
    """What the manifest of every format has."""

    format: int
    release: str


class Manifest(Heading, frozen=True):
    made_at: datetime
    migrations: list[tuple[str, str]]
    tables: list[Table]


@contextmanager
def creating(path: Path) -> Iterator[ZipFile]:
    """The file appears whole or not at all, and only its owner can read it."""
    descriptor, draft = mkstemp(dir=path.parent, prefix=".railcst-", suffix=".part")
    try:
        with os.fdopen(descriptor, "wb") as file:
            with ZipFile(file, "w", ZIP_DEFLATED) as archive:
                yield archive
            file.flush()
            os.fsync(descriptor)
        Path(draft).replace(path)
    finally:
        Path(draft).unlink(missing_ok=True)


def write_lines(archive: ZipFile, table: str, lines: Iterable[bytes]) -> tuple[int, str]:
    """Returns their number and their SHA-256."""
    count, digest = 0, hashlib.sha256()
    with archive.open(_member(table), "w", force_zip64=True) as member:
        for line in lines:
            member.write(line)
            digest.update(line)
            count += 1
    return count, digest.hexdigest()


def write_manifest(archive: ZipFile, manifest: Manifest) -> None:
    archive.writestr(MANIFEST, msgspec.json.format(msgspec.json.encode(manifest)))


@contextmanager
def opening(path: Path) -> Iterator[tuple[ZipFile, Manifest]]:
    """Yields only when every checksum has been found right."""
    with _open(path) as archive:
        try:
            manifest = _manifest(archive)
            for table in manifest.tables:
                _check(archive, table)
        except _UNREADABLE as error:
            raise BackupError(f"{path} is damaged ({error}). Use another copy.") from error
        yield archive, manifest


def read_lines(archive: ZipFile, table: Table) -> Iterator[list[bytes]]:
    """In batches of about a megabyte."""
    with archive.open(_member(table.name)) as member:
        while lines := member.readlines(2**20):
            yield lines


def is_backup(path: Path) -> bool:
    try:
        with _open(path):
            return True
    except BackupError:
        return False


def from_later_release(release: str) -> BackupError:
    return BackupError(
        f"The backup was made by a later release of railcst ({release}). Upgrade, then restore it."
    )


def _open(path: Path) -> ZipFile:
    wrong = BackupError(f"{path} is not a backup of railcst, or it is damaged or cut short.")
    try:
        file = path.open("rb")
    except OSError as error:
        raise BackupError(f"{path} cannot be opened: {error.strerror}.") from error
    file.close()
    try:
        archive = ZipFile(path)
    except _UNREADABLE as error:
        raise wrong from error
    if MANIFEST not in archive.namelist():
        archive.close()
        raise wrong
    return archive


def _manifest(archive: ZipFile) -> Manifest:
    with archive.open(MANIFEST) as member:
        text = member.read(LARGEST_MANIFEST)
    if (heading := msgspec.json.decode(text, type=Heading)).format > FORMAT:
        raise from_later_release(heading.release)
    return msgspec.json.decode(text, type=Manifest)


def _check(archive: ZipFile, table: Table) -> None:
    digest = hashlib.sha256()
    with archive.open(_member(table.name)) as member:
        while block := member.read(2**20):
            digest.update(block)
    if digest.hexdigest() != table.sha256:
        raise ValueError(f"{table.name} does not match its checksum")


def _member(table: str) -> str:
    return f"tables/{table}.jsonl"
