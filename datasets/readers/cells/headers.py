"""What a header says of its column."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache

from datasets.figures import Figure
from datasets.readers.cells.countries import Countries
from datasets.readers.cells.dates import as_year
from datasets.readers.cells.units import without_scale
from datasets.readers.cells.vocabulary import figure_named, is_plain_unit
from datasets.readers.cells.words import folded, squashed
from datasets.readers.columns import ROLES, Field, Measure, Part, Role
from datasets.readers.options import IGNORE

_NAMES = {
    Field.STATE: "states, country, countries, member state, member states, MS, geo, country code, "
    "state code, country name, state name, ISO, ISO code, reporting country, NSA, Land, Staat, "
    "Mitgliedstaat, pays, État, État membre, paese, stato, Stato membro, país, estado, Estado "
    "miembro, Estado-Membro, lidstaat, kraj, państwo, państwo członkowskie, země, stát, členský "
    "stát, krajina, ország, tagállam, țara, stat membru, država, riik, valsts, šalis, valstybė, "
    "maa, valtio, medlemsstat, tír, pajjiż, държава, страна, χώρα, κράτος, κράτος μέλος",
    Field.YEAR: "years, yr, reporting year, reference year, calendar year, year to report, period, "
    "time, time period, Jahr, année, anno, año, ano, jaar, rok, év, an, anul, leto, godina, aasta, "
    "gads, metai, vuosi, år, bliain, sena, година, έτος",
    Field.CONFIDENTIAL: "confidential figures, confidentiality",
    Field.FIGURE: "figures, CSI, measure, variable, item, name, label, metric, indicator name",
    Field.CODE: "CSI code, figure code, indicator code",
    Field.VALUE: "values, amount, NRV, CST, reference value, NRV or CST, NRV/CST",
    Field.UNIT: "units, unit of measure",
    Field.INDICATOR: "indicators",
    Field.PER_BILLION: "value per billion, NRV per billion, risk per billion",
    Field.BASE_FROM: "first base year, base year from, base years from, base start, from",
    Field.BASE_TO: "last base year, base year to, base years to, base end, to",
    Field.BASE_YEARS: "base period",
    Field.CATEGORY: "risk category, group, category of persons",
    Field.DATE: "day, accident date, date of accident, date of the accident, date or year, Datum, "
    "data, fecha, дата, ημερομηνία",
    Field.PLACE: "location, where",
    Field.TYPE: "accident type, type of accident",
    Field.DESCRIPTION: "details, what happened, summary",
}
_FIELDS = {
    **{squashed(field): field for field in Field},
    **{squashed(name): field for field, names in _NAMES.items() for name in names.split(",")},
}
_YEAR_WITHIN = re.compile(r"(\D*)(20\d\d)(\D*)")
_REMARKS = re.compile(r"(notes?|comments?|remarks?|sources?|definitions?|flags?)|.*forcomparison")


@dataclass(frozen=True, slots=True)
class Header:
    text: str = ""
    role: Role | None = None
    scale: int | None = None
    year: int | None = None
    state: str | None = None
    ignored: bool = False

    @property
    def measure(self) -> Measure | None:
        return self.role if isinstance(self.role, Figure | Part) else None

    @property
    def is_known(self) -> bool:
        return bool(self.role or self.year or self.state or self.ignored)

    @property
    def worth(self) -> int:
        """How much the header tells, to choose between two readings of a table's heading."""
        if self.role:
            return 2 + (self.measure is not None) + (self.scale is not None)
        return bool(self.year) + bool(self.state)


@lru_cache(maxsize=4096)
def header_of(text: str) -> Header:
    """What the text says by itself, without the user's mappings and without states."""
    text = " ".join(text[:300].split())
    if field := _FIELDS.get(squashed(text)):
        return Header(text, field)
    if year := as_year(text):
        return Header(text, year=year)
    words, scale = without_scale(text)
    if not re.search(r"%|/ ?(train|km|pass)", words) and (role := figure_named(words)):
        return Header(text, role, scale)
    if (dated := _YEAR_WITHIN.fullmatch(words)) and (role := figure_named(dated[1] + dated[3])):
        return Header(text, role, scale, year=int(dated[2]))
    field = _FIELDS.get(squashed(re.sub(r"\(.*\)", "", words)))
    if field and field not in (Field.KILLED, Field.INJURED):
        return Header(text, field, scale)
    return Header(text, scale=scale, ignored=bool(_REMARKS.fullmatch(squashed(text))))


def names_a_field(cell: object) -> bool:
    """A quick test, for where there are too many cells to ask for their headers."""
    return isinstance(cell, str) and squashed(cell) in _FIELDS


def unit_of(text: str) -> int | None:
    """The power of ten of a text that is a unit and no more: 6 for “million km”, 0 for “km”."""
    words, scale = without_scale(text)
    return (scale or 0) if is_plain_unit(words) else None


class Headers:
    """Headers as one user means them."""

    def __init__(self, mapped: Mapping[str, str], countries: Countries) -> None:
        self._mapped = {folded(text): meaning for text, meaning in mapped.items()}
        self._countries = countries

    def single(self, text: str, translate: bool = False) -> Header:
        header = header_of(text)
        if (meaning := self._mapped.get(folded(text)) if self._mapped else None) is not None:
            meant = header_of(meaning)
            role = ROLES.get(meaning) or meant.role
            return Header(header.text, role, meant.scale or header.scale, ignored=meaning == IGNORE)
        if header.is_known:
            return header
        state = self._countries.code(text, translate)
        return replace(header, ignored=True) if state == IGNORE else replace(header, state=state)

    def stacked(self, texts: Sequence[str], translate: bool = False) -> Header:
        """A header in several parts, outermost first, such as “Passengers” above “Killed”."""
        whole = self.single(" ".join(texts), translate)
        if len(texts) < 2 or whole.role or whole.ignored:
            return whole
        parts = [self.single(text, translate) for text in reversed(texts)]
        scale = next((part.scale for part in parts if part.scale is not None), None)
        inner = self.stacked(texts[1:], translate)
        if inner.role or inner.ignored:
            return replace(inner, scale=scale if inner.scale is None else inner.scale)
        if isinstance(parts[-1].role, Field) or (parts[-1].role and not inner.is_known):
            return parts[-1] if isinstance(parts[-1].role, Field) else whole
        year = next((part.year for part in parts if part.year), None)
        state = next((part.state for part in parts if part.state), None)
        return Header(whole.text, parts[-1].role, scale, year, state)
