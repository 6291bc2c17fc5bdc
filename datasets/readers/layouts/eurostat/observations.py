"""Taking the figures from Eurostat's observations, and saying what was left."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import partial
from pathlib import PurePath

from datasets.figures import TRAFFIC, Datum, Figure, Source
from datasets.findings import Place, quoted
from datasets.formatting import listed
from datasets.readers.cells.dates import as_year
from datasets.readers.grids.grid import Cell
from datasets.readers.intake import Intake
from datasets.readers.layouts.eurostat import datasets
from datasets.readers.layouts.eurostat.datasets import DATASETS, GEO, TIME, Dataset, code_of
from datasets.readers.layouts.figures import scaled
from datasets.readers.limits import Unreadable
from datasets.readers.options import IGNORE, DecimalSign
from datasets.states import UNION

_FLAGGED = re.compile(r"(.*?[\d:]|)\s*\(?([a-z@|, ]*|@C)\)?", re.DOTALL)
_TRANSPORT_CODE = re.compile(r"(?:estat_)?((?:road|iww|mar|avia|pipe)_[a-z]{2}_[a-z]+)")


@dataclass(frozen=True, slots=True)
class Observation:
    dimensions: Mapping[str, str]
    cell: Cell
    place: Place
    flags: str = ""


def dataset_named(code: str) -> Dataset:
    code = code.lower().partition("__custom")[0].partition("$")[0]
    if code not in DATASETS:
        raise _not_railway(f"Eurostat’s dataset {quoted(code)}")
    return DATASETS[code]


def dataset_with(dimensions: Iterable[str], file: str) -> Dataset:
    """Other modes of transport have datasets of the same shape, which only the name tells."""
    if named := _TRANSPORT_CODE.match(PurePath(file).name.lower()):
        return dataset_named(named[1])
    if dataset := datasets.by_dimensions(list(dimensions)):
        return dataset
    raise _not_railway("This Eurostat dataset")


def _not_railway(what: str) -> Unreadable:
    message = f"{what} is not railway data that the assessment uses. Use {listed(DATASETS, 'or')}."
    return Unreadable(message, "other_dataset")


class EurostatIntake:
    def __init__(self, intake: Intake) -> None:
        self._intake = intake
        self._dataset: Dataset | None = None
        self._has_series = self._has_unit = False
        self._skipped: dict[str, None] = {}

    def read(self, dataset: Dataset, observations: Iterable[Observation]) -> None:
        self._dataset = dataset
        self._intake.numbers.customary = DecimalSign.POINT
        for observation in observations:
            found = observation.dimensions
            codes = {name: code_of(text) for name, text in found.items() if name not in (GEO, TIME)}
            figure = dataset.figures.get(datasets.series(codes))
            self._has_unit |= ("unit", codes.get("unit")) in next(iter(dataset.figures))
            if figure and (year := as_year(code_of(found.get(TIME, "")))):
                self._has_series = True
                if state := self._state(found.get(GEO, ""), observation.place):
                    action = partial(self._add, state, year, figure, dataset.scale, observation)
                    self._intake.attempt(observation.place, action)

    def confirm_dataset(self) -> None:
        """A dataset that was told by its dimensions is another one if it never has the unit."""
        if not self._has_unit:
            raise _not_railway("This Eurostat dataset")

    def finish(self, place: Place) -> None:
        if self._dataset and not self._has_series:
            message = (
                f"This extract of Eurostat’s {self._dataset.code} has no {self._dataset.wanted}. "
                "Download it again with that selected, by year, and in English or with codes."
            )
            self._intake.error("no_total", message, place)
        if self._skipped:
            names = listed(quoted(name) for name in list(self._skipped)[:60])
            message = f"Aggregates and countries outside the assessment were left out: {names}."
            self._intake.note("skipped_countries", message, place)

    def _state(self, text: str, place: Place) -> str | None:
        code = self._intake.countries.code(text)
        if code in (None, UNION):
            self._skipped[text] = None
        return None if code in (None, UNION, IGNORE) else self._intake.state(text, place)

    def _add(self, state: str, year: int, figure: Figure, scale: int, found: Observation) -> None:
        cell, flags = found.cell, found.flags
        if isinstance(cell, str) and (parts := _FLAGGED.fullmatch(cell)):
            cell, flags = parts[1], parts[2] + flags
        if cell in ("", ":"):
            self._intake.blank(state, year, figure, found.place)
            return
        if not self._intake.is_past(year, found.place):
            return
        flags = "".join(dict.fromkeys(re.findall("[a-z]", flags.lower())))
        value = scaled(self._intake.numbers.read(cell, figure), scale)
        confidential = "c" in flags and figure in TRAFFIC
        datum = Datum(state, year, figure, value, Source.EUROSTAT, flags, confidential)
        self._intake.add(datum, found.place)
