from decimal import Decimal

import pytest

from datasets.checks import check
from datasets.figures import Accident, Casualties, Category, Indicator, ReferenceValue
from datasets.readers import Reading
from tests.datasets.checks.test_figures import report
from tests.datasets.readers.samples import TODAY, reading_of


@pytest.mark.parametrize(
    ("year", "counts", "codes"),
    [
        (2020, {"others": (2, 2)}, []),
        (2019, {"others": (50, 0)}, []),
        (2020, {"others": (3, 0)}, ["accident_above_year"]),
        (2020, {"society": (0, 11)}, ["accident_above_year"]),
        (2020, {"society": (11, 0)}, ["accident_above_year"]),
        (2020, {"others": (2, 0), "society": (1, 5)}, ["total_below_parts"]),
        (2020, {"others": (-1, 0)}, ["negative"]),
        (2026, {"others": (1, 0)}, ["future_year"]),
    ],
)
def test_an_accident_must_fit_its_year(year, counts, codes):
    casualties = {Category(name): Casualties(*pair) for name, pair in counts.items()}
    reading = Reading(accidents=[Accident("AT", year, None, casualties)])
    assert [f.code for f in check(reading, report(total_killed=None), TODAY)] == codes


@pytest.mark.parametrize(
    ("value", "years", "codes"),
    [
        (1, (2004, 2009), []),
        (-1, (2004, 2009), ["negative"]),
        (1, (2009, 2004), ["base_years"]),
        (1, (2005, 2009), ["base_years"]),
        (1, (2021, 2026), ["future_year"]),
    ],
)
def test_reference_values(value, years, codes):
    first = ReferenceValue("AT", Indicator("1.1"), Decimal(20), 2004, 2009)
    second = ReferenceValue("AT", Indicator("1.2"), Decimal(value), *years)
    assert [f.code for f in check(Reading(reference=[first, second]), today=TODAY)] == codes


@pytest.mark.parametrize(
    ("nrv", "cst", "doubted"),
    [("80", "77.9", []), ("80", "0.0779", ["EU"]), ("80", "77900", ["EU"]), ("8e-8", "", ["AT"])],
)
def test_a_reference_value_in_the_wrong_unit_is_doubted(nrv, cst, doubted):
    heading = "state,indicator,per_billion,base_from,base_to"
    findings = check(reading_of(f"{heading}\nAT,2,{nrv},2004,2009\nEU,2,{cst},2004,2009"))
    assert [(each.code, each.state) for each in findings] == [("unit", code) for code in doubted]
