import gzip
import io
import threading
from http.server import BaseHTTPRequestHandler, HTTPServer

import openpyxl
import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from datasets.figures import Source
from datasets.models import Upload, WorstAccident, YearlyReport
from datasets.readers import MAX_BYTES
from tests.datasets.actions.reporting import (
    DOUBTFUL,
    USUAL,
    YEAR,
    csv_of,
    marks,
    statuses,
    submit,
    values,
)
from tests.fixtures.cast import client_of
from tests.jobs import work_off

EUROSTAT = {
    "tran_sf_railvi": ("freq,unit,accident,victim,pers_cat", "A,NR,TOTAL,KIL,EMP", "2"),
    "tran_sf_railac": ("freq,unit,accident", "A,NR,TOTAL", "50 p"),
    "rail_tf_traveh": ("freq,train,vehicle,mot_nrg,unit", "A,TOTAL,TOTAL,TOTAL,THS_TRKM", "80000"),
    "rail_tf_passmov": ("freq,unit,vehicle", "A,THS_TRKM,TOTAL", "60000"),
    "rail_pa_total": ("freq,unit", "A,MIO_PKM", "7000"),
    "rail_if_tracks": ("freq,unit,tra_infr", "A,KM,TOTAL", "5000"),
}


def send(client, content, name="figures.csv", **fields):
    file = SimpleUploadedFile(name, content)
    return client.post("/figures/uploads/new/", {"file": file, **fields}, follow=True)


def confirm(client, preview, **typed):
    upload = preview.context["upload"]
    return client.post(upload.get_absolute_url(), {"stamp": upload.revision, **typed}, follow=True)


def answer(client, preview, *meanings, **settings):
    asked = [field.name for field in preview.context["reading_form"].asked()]
    url = f"{preview.context['upload'].get_absolute_url()}reread/"
    return client.post(url, dict(zip(asked, meanings, strict=False)) | settings, follow=True)


def test_the_preview_names_each_cell_and_stores_nothing_until_confirmed(nsa):
    client = client_of(nsa)
    preview = send(client, csv_of())
    assert "cell C2" in preview.text
    assert statuses() == []

    assert "This page is your receipt" in confirm(client, preview).text
    assert "This page is your receipt" in confirm(client, preview).text
    assert statuses() == ["submitted"]
    assert "nothing to submit" in send(client, csv_of()).text


def test_another_nsas_figures_are_an_error(nsa):
    client = client_of(nsa)
    preview = send(client, csv_of(("QM", YEAR), ("QN", YEAR)))
    confirm(client, preview)
    assert preview.context["review"].errors
    assert not YearlyReport.objects.exists()


def test_one_comment_can_answer_many_warnings(nsa):
    client = client_of(nsa)
    preview = send(client, csv_of(*(("QM", year) for year in range(2018, 2023)), **DOUBTFUL))
    assert confirm(client, preview).context["form"].errors

    keys = preview.context["form"].warnings
    confirm(client, preview, **dict.fromkeys(["rest", *list(keys)[:3]], "Unidentified victims."))
    assert statuses() == ["submitted"] * 5


def test_a_mapping_is_remembered_for_its_own_nsa_and_can_be_forgotten(nsa, other_nsa):
    def odd(state, year):
        return csv_of((state, year)).replace(b"level_crossings", b"Zubringer")

    client = client_of(nsa)
    confirm(client, answer(client, send(client, odd("QM", 2022)), "level_crossings"))
    assert values(YearlyReport.objects.get()) == USUAL

    later = send(client, odd("QM", 2023))
    assert not later.context["reading"].unknown_headers
    assert send(client_of(other_nsa), odd("QN", 2023)).context["reading"].unknown_headers
    remembered = later.context["reading_form"].settled()[-1].name
    assert answer(client, later, **{remembered: ""}).context["reading"].unknown_headers


def test_an_unknown_state_can_be_mapped(officer, states):
    client = client_of(officer)
    preview = answer(client, send(client, csv_of(("The North", YEAR))), "QN")
    confirm(client, preview, reason="By letter.")
    assert statuses("QN") == ["accepted"]


def test_the_reader_asks_where_a_number_could_be_either(nsa):
    client = client_of(nsa)
    preview = send(client, b"state;year;track_km\nQM;2023;5.123\n")
    assert not preview.context["is_ready"]

    (datum,) = answer(client, preview, "comma").context["reading"].data
    assert datum.value == 5123


def test_the_encoding_can_be_overridden(nsa):
    client = client_of(nsa)
    text = "state,category,date,killed,seriously_injured,place\nQM,employees,2023,1,0,Łódź\n"
    confirm(client, answer(client, send(client, text.encode("cp852")), encoding="cp852"))
    assert WorstAccident.objects.get().place == "Łódź"


def test_the_template_comes_back_with_only_what_was_changed(nsa):
    submit(nsa, year=2022)
    submit(nsa, confidential=["passenger_km"])
    client = client_of(nsa)
    book = openpyxl.load_workbook(io.BytesIO(client.get("/figures/QM/2023/template.xlsx").content))
    for cell in (cell for row in book.active.iter_rows() for cell in row if cell.value == 2100):
        cell.value = 2101
    book.save(content := io.BytesIO())

    confirm(client, send(client, content.getvalue(), "filled.xlsx"), reason="Recounted.")

    report = YearlyReport.objects.get(version=2)
    assert (report.year, values(report)) == (YEAR, USUAL | {"level_crossings": 2101})
    assert marks(report) == {"passenger_km"}


def test_an_officers_upload_for_one_nsa_waits_like_its_own(officer, states):
    client = client_of(officer)
    confirm(client, send(client, csv_of(), state="QM"))
    assert statuses() == ["submitted"]


@pytest.mark.parametrize(("size", "message"), [(0, "is empty"), (MAX_BYTES + 1, "limit of 50 MB")])
def test_a_file_of_impossible_size_is_refused(nsa, size, message):
    assert message in send(client_of(nsa), bytes(size)).text
    assert not Upload.objects.exists()


def test_the_real_figures_load_with_their_warnings(officer, real_data):
    client = client_of(officer)
    preview = send(client, (real_data / "figures.csv").read_bytes())
    confirm(client, preview, reason="The archive.")
    work_off()

    assert YearlyReport.objects.accepted().count() == 535
    comments = YearlyReport.objects.get(state="CZ", year=2023).comments
    assert any("train-km" in each["warning"].lower() for each in comments)


@pytest.fixture
def eurostat(settings):
    """A local server that has one figure of Austria in each dataset of the dictionary returned."""
    datasets = dict(EUROSTAT)

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            found = datasets.get(self.path.partition("?")[0].rpartition("/")[2])
            self.send_response(200 if found else 503)
            self.end_headers()
            if found:
                text = "{},geo\\TIME_PERIOD\t2023 \n{},AT\t{}\n".format(*found)
                self.wfile.write(gzip.compress(text.encode()))

    with HTTPServer(("127.0.0.1", 0), Handler) as server:
        settings.EUROSTAT_URL = f"http://127.0.0.1:{server.server_port}"
        threading.Thread(target=server.serve_forever, args=(0.01,)).start()
        yield datasets
        server.shutdown()


def fetch(client):
    job = client.post("/figures/eurostat/").url
    work_off()
    return client.get(job, follow=True)


def test_the_button_downloads_eurostats_figures_for_a_preview(officer, eurostat):
    client = client_of(officer)
    preview = fetch(client)
    assert preview.context["review"].errors == []
    assert not YearlyReport.objects.exists()

    confirm(client, preview, reason="Eurostat.")

    report = YearlyReport.objects.accepted().get(state="AT", source=Source.EUROSTAT)
    assert values(report).items() <= USUAL.items()
    assert len(values(report)) == len(EUROSTAT)
    assert "provisional" in client.get("/figures/AT/").text


def test_a_failed_download_says_why_and_stores_nothing(officer, eurostat):
    del eurostat["rail_pa_total"]
    assert "rail_pa_total could not be downloaded" in fetch(client_of(officer)).text
    assert not Upload.objects.exists()
