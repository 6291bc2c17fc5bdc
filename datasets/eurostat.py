"""Downloading the railway datasets through Eurostat's SDMX 2.1 API."""

import re
import time
from collections.abc import Callable
from http import HTTPStatus

from datasets.findings import quoted
from datasets.readers.limits import MAX_BYTES, MEGABYTE

DEFAULT_URL = "https://ec.europa.eu/eurostat/api/dissemination"
DATASETS = (
    "tran_sf_railvi",
    "tran_sf_railac",
    "rail_tf_traveh",
    "rail_tf_passmov",
    "rail_pa_total",
    "rail_if_tracks",
)

SILENCE_SECONDS = 30.0
DATASET_SECONDS = 300.0
POLL_SECONDS = 5.0

_CHUNK = 64 * 1024
_WAITING = ("SUBMITTED", "PROCESSING")


class DownloadError(Exception):
    """The message says which dataset failed, why, and what to do."""


class _Failed(Exception):
    """The cause, as the middle of a sentence."""


def download(
    base_url: str = DEFAULT_URL, progress: Callable[[float], None] | None = None
) -> list[tuple[str, bytes]]:
    """The name and content of each dataset: all or none. `progress` hears the share done."""
    files = []
    for code in DATASETS:
        try:
            content = _dataset(base_url.rstrip("/"), code)
        except _Failed as cause:
            raise DownloadError(
                f"Eurostat’s dataset {code} could not be downloaded: {cause}. Nothing was loaded. "
                "Try again later, or download it from Eurostat’s Data Browser and upload it."
            ) from cause
        files.append(
            (f"{code}.tsv.gz" if content.startswith(b"\x1f\x8b") else f"{code}.tsv", content)
        )
        if progress:
            progress(len(files) / len(DATASETS))
    return files


def _dataset(base_url: str, code: str) -> bytes:
    deadline = time.monotonic() + DATASET_SECONDS
    content = _get(f"{base_url}/sdmx/2.1/data/{code}?format=TSV&compressed=true", deadline)
    if ticket := _element(content, "id"):
        content = _when_ready(f"{base_url}/1.0/async", ticket, deadline)
    if not content.strip() or _is_markup(content):
        raise _Failed(f"the answer is not a data file{_fault(content)}")
    return content


def _when_ready(url: str, ticket: str, deadline: float) -> bytes:
    """Eurostat queues a large request, and answers with a ticket to ask after."""
    if not re.fullmatch(r"[\w-]+", ticket):
        raise _Failed("the answer is not a data file")
    while (status := _element(_get(f"{url}/status/{ticket}", deadline), "status")) in _WAITING:
        if time.monotonic() + POLL_SECONDS > deadline:
            raise _Failed("Eurostat is still preparing it")
        time.sleep(POLL_SECONDS)
    if status != "AVAILABLE":
        raise _Failed(f"Eurostat did not prepare it (status {status or 'unknown'})")
    return _get(f"{url}/data/{ticket}", deadline)


def _get(url: str, deadline: float) -> bytes:
    import requests
    from urllib3.exceptions import HTTPError, ReadTimeoutError

    content = bytearray()
    try:
        with requests.get(url, stream=True, timeout=SILENCE_SECONDS) as response:
            # read1 returns whatever has come, so a trickling answer cannot outlast the deadline.
            while chunk := response.raw.read1(_CHUNK, decode_content=True):
                content += chunk
                if len(content) > MAX_BYTES:
                    raise _Failed(f"it is larger than the limit of {MAX_BYTES // MEGABYTE} MB")
                if time.monotonic() > deadline:
                    raise _Failed(f"it took longer than {DATASET_SECONDS:g} seconds")
    except (requests.Timeout, ReadTimeoutError):
        raise _Failed(f"the server did not answer within {SILENCE_SECONDS:g} seconds") from None
    except requests.RequestException:
        raise _Failed("the server could not be reached") from None
    except HTTPError:
        raise _Failed("the connection broke off") from None
    if response.status_code != HTTPStatus.OK:
        raise _Failed(f"the server answered HTTP {response.status_code}{_fault(bytes(content))}")
    return bytes(content)


def _is_markup(content: bytes) -> bool:
    return content.lstrip().startswith((b"<", b"{"))


def _element(content: bytes, name: str) -> str:
    """The text of the first such element of a short XML answer, whatever its namespace."""
    if not _is_markup(content):
        return ""
    found = re.search(rf"<(?:\w+:)?{name}>([^<]+)<", content[:_CHUNK].decode(errors="replace"))
    return found[1].strip() if found else ""


def _fault(content: bytes) -> str:
    reason = _element(content, "faultstring")
    return f", {quoted(reason, 200)}" if reason else ""
