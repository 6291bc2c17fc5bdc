from decimal import Decimal

import pytest
from django.core.exceptions import ValidationError
from hypothesis import given
from hypothesis import strategies as st

from datasets.forms.fields import NumberField
from datasets.models import Draft, YearlyReport
from tests.datasets.actions.reporting import DOUBTFUL, USUAL, accepted, values
from tests.fixtures.cast import client_of

FORM = "/figures/QM/2023/"
CHECK = f"{FORM}check/"


@pytest.mark.parametrize(
    ("typed", "whole", "meant"),
    [
        ("", True, None),
        (":", True, None),
        ("n/a", False, None),
        ("0", True, 0),
        (" 3,0 ", True, 3),
        ("2.100", True, 2100),
        ("80 000 000", False, 80_000_000),
        ("80.000.000,5", False, Decimal("80000000.5")),
        ("80,000,000.5", False, Decimal("80000000.5")),
        ("80’000’000", False, 80_000_000),
        ("80,5 million", False, 80_500_000),
    ],
)
def test_numbers_as_people_type_them(typed, whole, meant):
    assert NumberField(whole=whole).clean(typed) == meant


@pytest.mark.parametrize(
    ("typed", "whole", "advice"),
    [
        ("5.123", False, "Type 5.1230 or 5 123"),
        ("3.000", True, "Type 3 or 3 000"),
        ("2,5", True, "whole number"),
        ("-1", True, "negative"),
        ("NaN?", False, "number alone"),
        ("12 c", False, "number alone"),
        ("1e99", False, "too large"),
    ],
)
def test_what_is_not_clear_is_not_guessed(typed, whole, advice):
    with pytest.raises(ValidationError, match=advice):
        NumberField(whole=whole).clean(typed)


@given(st.integers(0, 10**13), st.integers(0, 6))
def test_a_prefilled_number_reads_back_as_itself(digits, places):
    field, value = NumberField(whole=False), Decimal(digits).scaleb(-places)
    assert field.clean(field.prepare_value(value)) == value


def test_last_years_figures_and_marks_stand_beside_the_fields(nsa, officer):
    accepted(officer, year=2022, confidential=["passenger_km"])
    form = client_of(nsa).get(FORM).context["form"]

    assert (form["accidents"].help_text, form["accidents"].value()) == ("2022: 50", None)
    assert form["passenger_km_confidential"].value()
    assert not form["train_km_confidential"].value()


def test_blank_is_missing_and_zero_is_zero(nsa):
    typed = {"stamp": "0", "others_killed": "0", "employees_killed": "", "later": ""}
    assert client_of(nsa).post(FORM, typed).url == "/figures/"
    assert Draft.objects.get().values == {"others_killed": "0"}


def test_an_empty_form_is_not_saved(nsa):
    assert "at least one figure" in client_of(nsa).post(FORM, {"stamp": "0"}).text
    assert not Draft.objects.exists()


def test_the_preview_of_an_error_offers_no_way_to_submit(nsa):
    client = client_of(nsa)
    page = client.post(FORM, USUAL | {"stamp": "0", "total_killed": 3}, follow=True)

    assert "1 error to mend" in page.text
    assert "Submit the figures" not in page.text
    client.post(CHECK, {"stamp": page.context["stamp"]})
    assert not YearlyReport.objects.exists()


def test_a_draft_that_changed_after_the_preview_is_shown_again(nsa, officer):
    client = client_of(nsa)
    seen = client.post(FORM, USUAL | {"stamp": "0"}, follow=True).context["stamp"]
    client_of(officer).post(FORM, USUAL | {"stamp": seen, "accidents": 51})

    page = client.post(CHECK, {"stamp": seen})

    assert "Someone changed these figures" in page.text
    assert not YearlyReport.objects.exists()
    client.post(CHECK, {"stamp": page.context["form"]["stamp"].value()})
    assert values(YearlyReport.objects.get())["accidents"] == 51


def test_a_correction_starts_from_the_comments_given_before(nsa, officer):
    accepted(officer, **DOUBTFUL, comments="One victim is unidentified.")
    typed = USUAL | DOUBTFUL | {"stamp": "1", "accidents": 51}
    assert "One victim is unidentified." in client_of(nsa).post(FORM, typed, follow=True).text


def test_a_draft_can_be_discarded(nsa):
    client = client_of(nsa)
    stamp = client.post(FORM, USUAL | {"stamp": "0"}, follow=True).context["stamp"]
    client.post(f"{FORM}discard/", {"stamp": stamp})
    assert not Draft.objects.exists()


@pytest.mark.parametrize("year", [1900, 2999, 10**20])
def test_there_is_no_form_for_a_year_out_of_range(nsa, year):
    assert client_of(nsa).get(f"/figures/QM/{year}/").status_code == 404
