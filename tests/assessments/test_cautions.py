from assessments.cautions import cautions
from tests.builders import BILLION, employees, inputs

DOUBLING = [BILLION] * 4 + [2 * BILLION]


def test_steady_figures_raise_no_doubt():
    assert cautions(inputs(employees(5))) == ()


def test_a_jump_in_traffic_is_named_with_its_state_and_year():
    (sentence,) = cautions(inputs(employees(5, "NL", train_km=DOUBLING)))
    assert sentence.startswith("Train-km")
    assert sentence.endswith("changes sharply in 2016 (the Netherlands).")


def test_nothing_is_said_of_a_confidential_figure():
    assert cautions(inputs(employees(5, train_km=DOUBLING, confidential=["train_km"]))) == ()


def test_more_passenger_trains_than_trains_is_named():
    (sentence,) = cautions(inputs(employees(5, "DK", passenger_train_km=2 * BILLION)))
    assert "exceeds all train-km in Denmark" in sentence
