"""The two bodies in which figures are submitted, and the reading of each."""

from collections.abc import Iterator, Mapping, Sequence
from decimal import Decimal
from typing import Any

from rest_framework import serializers

from assessments.api.inputs import Body, Choice, Count, Distance, StateCode, Text, Year
from datasets.figures import TRAFFIC, Datum, Figure
from datasets.findings import Place
from datasets.readers import ENCODINGS, DateOrder, DecimalSign, Reading, combine
from datasets.readers.reading import key_of

MOST_YEARS = 100


class TypedYear(Body):
    """In plain units, not millions. A figure that is null or left out is not given."""

    year = Year()

    def get_fields(self) -> dict[str, Any]:
        figures = {
            figure.value: (Count if figure.is_count else Distance)(
                required=False, allow_null=True, help_text=figure.label
            )
            for figure in Figure
        }
        confidential = serializers.ListField(
            child=Choice(TRAFFIC), required=False, help_text="What the public must not see."
        )
        return {**super().get_fields(), **figures, "confidential": confidential}


class Explained(Body):
    state = StateCode(required=False, help_text="An officer names it. For an NSA it is its own.")
    reason = Text(help_text="Why it corrects figures that are on record.")
    comment = Text(help_text="Answers every warning that has no comment of its own.")
    comments = serializers.DictField(
        child=Text(), required=False, help_text="A comment under the key of each warning."
    )


class TypedFigures(Explained):
    figures = serializers.ListField(child=TypedYear(), allow_empty=False, max_length=MOST_YEARS)
    replace = serializers.BooleanField(
        default=False,
        help_text="Drop the figures and confidential marks that are not given. "
        "Otherwise they are carried over from the version before.",
    )


class FiguresFile(Explained):
    """In a form, the comment on a warning is the field `comments.KEY`."""

    file = serializers.ListField(
        child=serializers.FileField(allow_empty_file=True),
        allow_empty=False,
        help_text="CSV, xlsx, xls or ods, in any layout that the pages read.",
    )
    encoding = Choice(ENCODINGS, required=False, help_text="If it was guessed wrongly.")
    decimal = Choice(DecimalSign, required=False, help_text="If the numbers leave it open.")
    date_order = Choice(DateOrder, required=False, help_text="If the dates leave it open.")


def typed_reading(state: str, rows: Sequence[Mapping[str, Any]]) -> Reading:
    """A finding's place is the row in `figures`, counted from 1, and the figure's name."""
    readings = []
    for number, row in enumerate(rows, start=1):
        data = list(_data(state, row))
        places = {key_of(each): Place("figures", row=number, header=each.figure) for each in data}
        readings.append(Reading(data=data, places=places))
    return combine(readings)


def _data(state: str, row: Mapping[str, Any]) -> Iterator[Datum]:
    secret = row.get("confidential", ())
    if unvalued := [name for name in secret if row.get(name) is None]:
        message = f"To mark {unvalued[0]} confidential in {row['year']}, give its value too."
        raise serializers.ValidationError({"figures": message})
    for figure in Figure:
        if (value := row.get(figure)) is not None:
            yield Datum(state, row["year"], figure, Decimal(value), confidential=figure in secret)
