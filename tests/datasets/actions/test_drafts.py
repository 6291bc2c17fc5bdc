import pytest
from django.core.exceptions import PermissionDenied

from accounts.permissions import Refused
from datasets.actions.drafts import Outdated, discard_draft, save_draft, stamp_of, submit_draft
from datasets.models import Draft
from tests.datasets.actions.reporting import USUAL, YEAR, figures, marks, statuses, submit, values

HERE = {"state": "QM", "year": YEAR}


def save(actor, stamp=None, **changes):
    save_draft(actor=actor, **HERE, data=figures(**changes), stamp=stamp or stamp_of(**HERE))
    return stamp_of(**HERE)


def test_a_draft_becomes_a_report_once(nsa):
    stamp = save(nsa, confidential=["train_km"])
    report = submit_draft(actor=nsa, **HERE, stamp=stamp)

    assert (values(report), marks(report)) == (USUAL, {"train_km"})
    with pytest.raises(Refused, match="already"):
        submit_draft(actor=nsa, **HERE, stamp=stamp)


def test_a_refused_draft_is_kept(nsa):
    with pytest.raises(Refused):
        submit_draft(actor=nsa, **HERE, stamp=save(nsa, total_killed=1))
    assert Draft.objects.get().values["total_killed"] == "1"


def test_nobody_saves_submits_or_discards_what_they_have_not_seen(nsa, officer):
    seen = save(nsa)
    save(officer, accidents=51)

    with pytest.raises(Outdated):
        save(nsa, seen, accidents=52)
    for action in (submit_draft, discard_draft):
        with pytest.raises(Outdated):
            action(actor=nsa, **HERE, stamp=seen)
    assert (Draft.objects.get().values["accidents"], statuses()) == ("51", [])


def test_a_version_submitted_in_the_meantime_is_noticed(nsa, officer):
    seen = stamp_of(**HERE)
    submit(officer)
    with pytest.raises(Outdated):
        save(nsa, seen, accidents=51)


def test_saving_the_same_twice_is_no_clash(nsa):
    seen = stamp_of(**HERE)
    assert save(nsa, seen) == save(nsa, seen)


def test_another_nsa_cannot_touch_the_draft(nsa, other_nsa):
    stamp = save(nsa)
    with pytest.raises(PermissionDenied):
        save(other_nsa, accidents=51)
    for action in (submit_draft, discard_draft):
        with pytest.raises(PermissionDenied):
            action(actor=other_nsa, **HERE, stamp=stamp)
