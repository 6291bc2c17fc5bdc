import pytest
from django.core.exceptions import PermissionDenied

from accounts.permissions import Refused
from datasets.actions import confirming, uploads
from datasets.actions.confirming import confirm_upload
from datasets.actions.states import add_state
from datasets.actions.uploads import discard_upload, read_again
from datasets.models import StoredFile, Upload, YearlyReport
from datasets.readers import MAX_BYTES
from datasets.states import State
from datasets.uploads import options_for, read_files
from tests.datasets.actions.reporting import USUAL, csv_of, statuses, upload, values
from tests.jobs import work_off


def confirm(actor, record, revision=1):
    return confirm_upload(actor=actor, upload=record, revision=revision, reason="As sent.")


def discard(actor, record):
    return discard_upload(actor=actor, upload=record)


def reread(actor, record):
    return read_again(actor=actor, upload=record, choices={}, aliases={})


def test_the_kept_reading_is_the_one_that_the_reader_gave(nsa):
    content = csv_of(employees_killed="many")
    kept = Upload.objects.get(pk=upload(nsa, content).pk).reading()
    assert kept == read_files([("figures.csv", content)], options_for("QM", {}))


def test_the_original_is_kept_with_the_report(nsa):
    confirm(nsa, upload(nsa, csv_of()))
    report = YearlyReport.objects.get()
    assert (values(report), report.original.contents()) == (USUAL, [("figures.csv", csv_of())])


def test_a_file_sent_twice_is_one_upload(nsa):
    assert upload(nsa, csv_of()) == upload(nsa, csv_of())
    assert (Upload.objects.get().revision, StoredFile.objects.count()) == (1, 1)


def test_a_rejected_file_is_read_anew_when_it_is_sent_again(officer):
    assert not upload(officer, csv_of(("AL", 2023)), state=None).reading().data
    add_state(actor=officer, state=State("AL", "Albania"))
    assert upload(officer, csv_of(("AL", 2023)), state=None).reading().data


def test_a_long_import_is_read_and_loaded_by_jobs(officer, states, monkeypatch):
    monkeypatch.setattr(uploads, "QUICK_BYTES", 10)
    monkeypatch.setattr(confirming, "QUICK_FIGURES", 10)
    record = upload(officer, csv_of(("QM", 2023), ("QN", 2023)), state=None)
    with pytest.raises(Refused, match="not been read"):
        confirm(officer, record)
    work_off()

    assert confirm(officer, record).job == confirm(officer, record).job
    assert statuses() == []
    work_off()
    assert statuses("QM") == statuses("QN") == ["accepted"]


def test_a_file_past_the_limit_is_not_stored(nsa):
    with pytest.raises(Refused, match="50 MB"):
        upload(nsa, bytes(MAX_BYTES + 1))
    assert not Upload.objects.exists()


def test_nobody_confirms_a_reading_that_they_have_not_seen(nsa, officer):
    record = reread(officer, upload(nsa, csv_of()))
    with pytest.raises(Refused, match="read anew"):
        confirm(nsa, record, revision=1)


@pytest.mark.parametrize("second", [confirm, discard, reread])
@pytest.mark.parametrize("first", [confirm, discard])
def test_a_finished_upload_stays_finished(nsa, first, second):
    record = upload(nsa, csv_of())
    first(nsa, Upload.objects.get())
    with pytest.raises(Refused):
        second(nsa, record)
    assert StoredFile.objects.exists() == (first is confirm)


@pytest.mark.parametrize("action", [confirm, discard, reread])
def test_an_nsa_acts_only_on_its_own_uploads(nsa, other_nsa, officer, action):
    for record in (upload(nsa, csv_of()), upload(officer, csv_of(), state=None)):
        with pytest.raises(PermissionDenied):
            action(other_nsa, record)
