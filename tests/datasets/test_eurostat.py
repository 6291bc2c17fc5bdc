import gzip
import threading
import time
from contextlib import suppress
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import pytest

from datasets import eurostat
from datasets.eurostat import DATASETS, DownloadError, download

FILE = gzip.compress(b"freq,unit,geo\\TIME_PERIOD\t2020\nA,MIO_PKM,AT\t7000\n")
FIRST = "/sdmx/2.1/data/tran_sf_railvi"
QUEUED = b"<env:Envelope><queued><id>a-1</id><status>SUBMITTED</status></queued></env:Envelope>"


def answer(*chunks, status=200, length=None, pause=0):
    def send(handler):
        handler.send_response(status)
        handler.send_header("Content-Length", length or sum(map(len, chunks)))
        handler.end_headers()
        for chunk in chunks:
            time.sleep(pause)
            handler.wfile.write(chunk)

    return send


def status(word):
    return answer(f"<ns1:status><ns1:key>a-1</ns1:key><ns1:status>{word}</ns1:status>".encode())


@pytest.fixture
def server(monkeypatch):
    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            local.asked.append(self.path)
            planned = local.answers.get(self.path.partition("?")[0]) or [answer(FILE)]
            with suppress(ConnectionError):
                planned.pop(0)(self)

        def log_message(self, *_):
            """Keeps the test's output clean."""

    monkeypatch.setenv("no_proxy", "127.0.0.1")
    monkeypatch.setattr(eurostat, "POLL_SECONDS", 0)
    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as local:
        local.answers, local.asked = {}, []
        local.url = f"http://127.0.0.1:{local.server_port}/"
        threading.Thread(target=local.serve_forever, args=[0.01], daemon=True).start()
        yield local
        local.shutdown()


def test_each_dataset_is_asked_for_as_packed_tsv(server):
    shares = []
    assert download(server.url, shares.append) == [(f"{code}.tsv.gz", FILE) for code in DATASETS]
    assert server.asked[0] == f"{FIRST}?format=TSV&compressed=true"
    assert (len(server.asked), len(shares), shares[-1]) == (6, 6, 1)


def test_a_queued_request_is_waited_for(server):
    server.answers = {
        FIRST: [answer(QUEUED)],
        "/1.0/async/status/a-1": [status("PROCESSING"), status("AVAILABLE")],
        "/1.0/async/data/a-1": [answer(b"prepared")],
    }
    assert download(server.url)[0] == ("tran_sf_railvi.tsv", b"prepared")


@pytest.mark.parametrize(
    ("reply", "limits", "cause"),
    [
        (answer(b"<faultstring>Gone</faultstring>", status=404), {}, "HTTP 404, “Gone”"),
        (answer(b"<html>Maintenance</html>"), {}, "not a data file"),
        (answer(b""), {}, "not a data file"),
        (answer(QUEUED), {}, "status EXPIRED"),
        (answer(FILE, length=9999), {}, "broke off"),
        (lambda handler: None, {}, "could not be reached"),
        (answer(FILE), {"MAX_BYTES": 10}, "larger than the limit"),
        (answer(FILE, pause=0.5), {"SILENCE_SECONDS": 0.1}, "did not answer within"),
        (answer(*[b"x"] * 50, pause=0.02), {"DATASET_SECONDS": 0.1}, "took longer"),
    ],
)
def test_a_failure_names_the_dataset_and_the_cause(server, monkeypatch, reply, limits, cause):
    server.answers = {FIRST: [reply], "/1.0/async/status/a-1": [status("EXPIRED")]}
    for name, value in limits.items():
        monkeypatch.setattr(eurostat, name, value)
    with pytest.raises(DownloadError, match=f"tran_sf_railvi .*{cause}"):
        download(server.url)
