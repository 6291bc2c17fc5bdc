import pytest
from django.core.exceptions import PermissionDenied

from accounts.models import AuditEvent
from accounts.permissions import Refused
from datasets.actions.accidents import correct_accident, record_accident
from datasets.actions.confirming import store_upload
from datasets.actions.erasing import erase_attachment, erase_description
from datasets.models import StoredFile, Upload, WorstAccident
from datasets.review import Rejected
from tests.datasets.actions.reporting import accepted, crash, csv_of, upload

REPORT = [("driver.pdf", b"The investigation")]
FILE = b"state,category,date,killed,seriously_injured,description\nQM,employees,2023,1,0,Private\n"


def correct(actor, record, accident):
    return correct_accident(actor=actor, record=record, accident=accident, reason="One more died.")


def test_the_same_accident_is_recorded_once(nsa):
    first, second = (record_accident(actor=nsa, accident=crash(), attachments=REPORT) for _ in "12")
    assert (first, first.plain(), first.attachments.count()) == (second, crash(), 1)


def test_a_different_description_is_never_lost(nsa):
    for description in ("A lorry.", "A tractor."):
        record = record_accident(actor=nsa, accident=crash(description=description))
        assert record.description == description


def test_an_accident_cannot_have_more_casualties_than_its_year(nsa, officer):
    accepted(officer)
    record = record_accident(actor=nsa, accident=crash(killed=6))
    with pytest.raises(Rejected):
        record_accident(actor=nsa, accident=crash(killed=7))
    with pytest.raises(Rejected):
        correct(nsa, record, crash(killed=7))


def test_a_correction_is_a_new_record_and_cannot_fork(nsa):
    old = record_accident(actor=nsa, accident=crash(), attachments=REPORT)
    new = correct(nsa, old, crash(killed=2))

    assert (new.replaces, new.attachments.count()) == (old, 1)
    assert WorstAccident.objects.get(pk=old.pk).plain() == crash()
    assert correct(nsa, old, crash(killed=2)) == new
    with pytest.raises(Refused, match="in the meantime"):
        correct(nsa, old, crash(killed=3))
    with pytest.raises(Refused, match="another state"):
        correct(nsa, new, crash(state="QN"))


def test_another_nsa_neither_records_nor_corrects(nsa, other_nsa):
    with pytest.raises(PermissionDenied):
        record_accident(actor=other_nsa, accident=crash())
    with pytest.raises(PermissionDenied):
        correct(other_nsa, record_accident(actor=nsa, accident=crash()), crash(state="QN"))


def test_erasing_a_description_reaches_every_version_and_upload(nsa, officer, administrator):
    (old,) = store_upload(actor=nsa, upload=upload(nsa, FILE), revision=1).accidents
    new = correct(nsa, old, crash(description="Private, reworded"))
    still_open = upload(officer, FILE + b"\n", state=None)
    unrelated = upload(nsa, csv_of())

    erase_description(actor=administrator, record=new, reason="On request.")

    assert set(WorstAccident.objects.values_list("description", flat=True)) == {""}
    assert list(StoredFile.objects.all()) == list(unrelated.files.all())
    assert Upload.objects.get(pk=still_open.pk).understood is None
    assert AuditEvent.objects.filter(action="accident.erased").count() == 2
    assert not AuditEvent.objects.filter(summary__contains="Private").exists()


def test_an_erased_description_does_not_come_back_with_the_same_file(nsa, administrator):
    (record,) = store_upload(actor=nsa, upload=upload(nsa, FILE), revision=1).accidents
    erase_description(actor=administrator, record=record, reason="On request.")
    store_upload(actor=nsa, upload=upload(nsa, FILE), revision=1)
    assert WorstAccident.objects.get().description == ""

    erase_description(actor=administrator, record=record, reason="The second copy.")
    assert not StoredFile.objects.exists()
    with pytest.raises(Refused):
        erase_description(actor=administrator, record=record, reason="Once more.")


def test_erasing_an_attachment_leaves_only_an_audit_event(nsa, administrator):
    record = record_accident(actor=nsa, accident=crash(), attachments=REPORT)
    file = record.attachments.get()
    erase_attachment(actor=administrator, record=record, file=file, reason="On request.")

    assert not StoredFile.objects.exists()
    assert AuditEvent.objects.first().summary == "Erased an attachment. On request."


@pytest.mark.parametrize("who", ["nsa", "officer", "approver", "commission"])
def test_only_an_administrator_erases(request, nsa, who):
    record = record_accident(actor=nsa, accident=crash(description="Private"), attachments=REPORT)
    asked = {"actor": request.getfixturevalue(who), "record": record, "reason": "On request."}
    with pytest.raises(PermissionDenied):
        erase_description(**asked)
    with pytest.raises(PermissionDenied):
        erase_attachment(**asked, file=record.attachments.get())
