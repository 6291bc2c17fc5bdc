from decimal import Decimal

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse_lazy

from assessments.actions.given_values import enter_values
from assessments.models import ReferenceSet
from datasets.models import MemberState
from tests.assessments.reference_sets.union import adopt, given, stored, text, url
from tests.fixtures.cast import client_of

NEW = reverse_lazy("reference-set-enter")
BASE = {"title": "Second set", "base_from": 2004, "base_to": 2009}
PASSENGERS = (
    "Member State\tNRV 1.1 (× 10⁻⁹)\tNRV 1.2 (× 10⁻⁹)\r\n"
    "Belgium (BE)\t37,30\t0,318\r\n"
    "Ireland (IE)\t2,74\tn/a\r\n"
)
TARGETS = "Risk category\tCST value (× 10⁻⁶)\r\nCST 1.1\t0,17\r\nCST 1.2\t0,00165\r\n"


def table(*lines):
    return "\n".join(["state,indicator,per_billion,base_from,base_to", *lines])


def confirm(client, page, typed, preview, then="done"):
    shown = {"previewed": preview.context["preview"].fingerprint, "save": then}
    form = preview.context["form"]
    return client.post(page, typed | shown | {"kept": form.kept, "kept_name": form.file_name})


def enter(client, page, typed, then="done"):
    return confirm(client, page, typed, client.post(page, typed), then)


def test_a_preview_shows_both_units_and_stores_nothing(desk):
    page = text(desk.post(NEW, BASE | {"text": TARGETS}))
    assert "Read 0 NRVs and 2 CSTs" in page
    assert "per passenger train-km (1.1) 170 0.17 2004–2009" in page
    assert not ReferenceSet.objects.exists()


def test_tables_go_one_after_another_into_one_draft(desk):
    next_table = enter(desk, NEW, BASE | {"text": PASSENGERS}, then="more").url
    assert desk.get(next_table).context["form"]["base_to"].value() == 2009
    enter(desk, next_table, BASE | {"text": TARGETS})
    assert ReferenceSet.objects.get().values() == [
        given("BE", "1.1", "37.3"),
        given("BE", "1.2", "0.318"),
        given("EU", "1.1", "170"),
        given("EU", "1.2", "1.65"),
        given("IE", "1.1", "2.74"),
        given("IE", "1.2", None),
    ]


def test_a_built_in_state_is_added_when_a_table_first_names_it(desk):
    typed = BASE | {"text": table("QZ,2,1,2004,2009")}
    assert "added to its states: Fictional state QZ" in text(desk.post(NEW, typed))
    enter(desk, NEW, typed)
    assert MemberState.objects.filter(code="QZ").exists()


def test_confirming_twice_makes_one_draft(desk):
    assert len({enter(desk, NEW, BASE | {"text": PASSENGERS}).url for _ in range(2)}) == 1


def test_a_table_without_its_heading_is_read_as_told(desk):
    typed = BASE | {"text": "Belgium (BE) 0,0246", "indicators": ["2"]}
    assert "does not give its unit" in text(desk.post(NEW, typed))
    enter(desk, NEW, typed | {"scale": -6})
    assert ReferenceSet.objects.get().values() == [given("BE", "2", "24.6")]


@pytest.mark.parametrize("kind", ["csv", "workbook"])
def test_a_download_can_be_uploaded_and_is_chosen_only_once(desk, entered, kind):
    name = "values.csv" if kind == "csv" else "values.xlsx"
    file = SimpleUploadedFile(name, desk.get(url(kind, entered)).content)
    preview = desk.post(NEW, {"title": "A copy", "file": file})
    assert confirm(desk, NEW, {"title": "A copy"}, preview).status_code == 302
    assert ReferenceSet.objects.get(title="A copy").values() == entered.values()


@pytest.mark.parametrize(
    ("typed", "why"),
    [
        ({"text": ""}, "Paste a table or choose a file."),
        ({"kept": "c3RhdGU="}, "but not both"),
        ({"text": "", "kept": "é"}, "Choose it again"),
        ({"base_to": ""}, "Give both years"),
        ({"base_to": 2001}, "cannot be before the first"),
        ({"base_from": "", "base_to": ""}, "base years are missing"),
        ({"text": PASSENGERS + "Atlantis (AA)\t1,0\t2,0"}, "is not a known state"),
        ({"text": "<b>Dear colleague</b>"}, "cannot be saved yet"),
        ({"text": table("BE,2,-1,2004,2009")}, "negative"),
        ({"text": table("BE,1.1,1,2004,2009", "BE,1.2,1,2007,2011")}, "base years"),
    ],
)
def test_bad_input_is_named_and_kept(desk, typed, why):
    typed = BASE | {"text": PASSENGERS, "save": "done"} | typed
    response = desk.post(NEW, typed)
    assert why in text(response)
    assert response.context["form"]["text"].value() == typed["text"]
    assert "<b>" not in response.text
    assert not ReferenceSet.objects.exists()


def test_a_file_past_the_limit_is_refused(desk):
    file = SimpleUploadedFile("values.csv", b"x" * (2**20 + 1))
    assert "Keep only the sheet" in text(desk.post(NEW, BASE | {"file": file}))


def test_only_what_was_previewed_is_saved(desk, officer, entered):
    page, typed = url("add", entered), {"text": table("QM,2,30,2004,2009")}
    preview = desk.post(page, typed)
    edited = confirm(desk, page, {"text": table("QM,2,31,2004,2009")}, preview)
    enter_values(actor=officer, reference_set=entered, values=[given("QM", "2", "32")])
    overtaken = confirm(desk, page, typed, preview)
    assert all("changed since the preview" in text(each) for each in (edited, overtaken))
    assert stored(entered, "QM", "2")[0] == 32


def test_a_value_a_thousand_times_off_raises_a_warning(desk, entered):
    page = text(desk.post(url("add", entered), {"text": table("EU,2,0.0779,2004,2009")}))
    assert "Check the unit. Far from the value known so far: CST 2 (0.0779 against 77.9)" in page
    assert "while the highest NRV would be 120" in page


def test_base_years_differ_by_state_but_not_within_a_category(desk, entered):
    page = url("add", entered)
    half = text(desk.post(page, {"text": table("QM,1.1,30,2007,2011")}))
    assert "Marland would have two sets of base years for passengers" in half
    enter(desk, page, {"text": table("QM,1.1,30,2007,2011", "QM,1.2,0.3,2007,2011")})
    assert "2007–2011 (1.1, 1.2)2004–2009 (2)" in text(desk.get(url("", entered)))


def test_all_values_can_be_replaced(desk, entered):
    enter(desk, url("add", entered), {"text": table("QN,4,1,2004,2009"), "replace_all": "on"})
    assert ReferenceSet.objects.get().values() == [given("QN", "4", "1")]


def test_an_amendment_takes_only_the_values_that_change(desk, officer, entered):
    page = desk.post(url("amend", adopt(officer, entered)), {"title": "As amended"}).url
    enter(desk, page, {"text": table("QN,2,60,2004,2009")})
    amendment = entered.amendments.get()
    assert [stored(each, "QN", "2")[0] for each in (entered, amendment)] == [120, 60]
    assert stored(amendment, "QM", "2")[0] == Decimal("24.6")
    assert [str(c) for c in desk.get(url("", amendment)).context["changes"]] == [
        "Norvia 2 from 120 (2004–2009) to 60 (2004–2009)"
    ]
    assert "As amended" not in client_of(None).get(url("", entered)).text
