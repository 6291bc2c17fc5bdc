from decimal import Decimal

from hypothesis import example, given
from hypothesis import strategies as st

from datasets.exports import figures_csv, reference_csv, to_csv
from datasets.figures import TRAFFIC, Datum, Figure, Figures, Indicator, ReferenceValue, ValueStatus
from tests.datasets.readers.samples import reading_of

amounts = st.builds(Decimal.scaleb, st.integers(0, 10**12).map(Decimal), st.integers(-14, 0))
states = st.sampled_from(["AT", "NO", "CHUNNEL", "XA"])


@st.composite
def data(draw):
    figure = draw(st.sampled_from(Figure))
    value = Decimal(draw(st.integers(0, 3000))) if figure.is_count else draw(amounts)
    confidential = figure in TRAFFIC and draw(st.booleans())
    return Datum(
        draw(states), draw(st.integers(2004, 2024)), figure, value, confidential=confidential
    )


values = st.builds(
    ReferenceValue,
    states | st.just("EU"),
    st.sampled_from(Indicator),
    st.none() | amounts,
    st.just(2004),
    st.just(2009),
    st.sampled_from(ValueStatus),
)


@given(st.lists(data(), min_size=1))
@example([Datum("AT", 2020, Figure.TRACK_KM, Decimal("9.824"))])
@example([Datum("AT", 2020, Figure.TRACK_KM, Decimal("159.824"))])
def test_figures_read_back_the_same(given_data):
    figures = Figures(given_data)
    assert list(Figures(reading_of(figures_csv(figures)).data)) == list(figures)


@given(st.lists(values, min_size=1, unique_by=lambda value: (value.state, value.indicator)))
@example([ReferenceValue("AT", Indicator("2"), Decimal("1.234"), 2004, 2009)])
def test_reference_values_read_back_exactly(given_values):
    assert reading_of(reference_csv(given_values)).reference == given_values


def test_text_stays_text_and_numbers_stay_plain():
    row = ["=1+1", None, Decimal("1.50E+3"), -2, True]
    assert to_csv(list("abcde"), [row]) == "a,b,c,d,e\n'=1+1,,1500,-2,true\n"
