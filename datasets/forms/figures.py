"""One state's figures for one year."""

from typing import Any

from django import forms

from datasets.changes import Data
from datasets.definitions import DEFINITIONS
from datasets.figures import TRAFFIC, Category, Datum, Figure, Source
from datasets.formatting import number
from datasets.forms.fields import CasualtyRow, NumberField, casualty_rows

CASUALTIES = {figure for each in Category for figure in (each.killed, each.seriously_injured)}


class FiguresForm(forms.Form):
    stamp = forms.CharField(widget=forms.HiddenInput, required=False)

    def __init__(
        self, state: str, year: int, standing: Data, last_year: Data, **kwargs: Any
    ) -> None:
        super().__init__(**kwargs)
        self.state, self.year = state, year
        for figure in Figure:
            self.fields[figure] = NumberField(
                whole=figure.is_count,
                label=figure.label,
                initial=standing[figure].value if figure in standing else None,
                help_text=_beside(last_year.get(figure), year - 1) if last_year else "",
            )
        for figure in TRAFFIC:
            precedent = standing.get(figure) or last_year.get(figure)
            self.fields[_tick(figure)] = forms.BooleanField(
                required=False, initial=bool(precedent and precedent.confidential)
            )

    def clean(self) -> None:
        if not self.errors and not self.figures():
            raise forms.ValidationError("Every field is empty. Give at least one figure.")

    def figures(self) -> list[Datum]:
        typed = self.cleaned_data
        return [
            Datum(
                self.state, self.year, figure, value, confidential=typed.get(_tick(figure), False)
            )
            for figure in Figure
            if (value := typed.get(figure)) is not None
        ]

    def casualty_rows(self) -> list[CasualtyRow]:
        return casualty_rows(self)

    def other_rows(self) -> list[tuple[forms.BoundField, str, forms.BoundField | None]]:
        """Each field with its definition and, for traffic, its confidential tick."""
        return [
            (self[figure], DEFINITIONS[figure], self[_tick(figure)] if figure in TRAFFIC else None)
            for figure in Figure
            if figure not in CASUALTIES
        ]


def _tick(figure: Figure) -> str:
    return f"{figure}_confidential"


def _beside(datum: Datum | None, year: int) -> str:
    if datum is None:
        return f"{year}: missing"
    source = " (Eurostat)" if datum.source is Source.EUROSTAT else ""
    return f"{year}: {number(datum.value)}{source}"
