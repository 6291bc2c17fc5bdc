"""One line on a home page: what needs this person, and by when."""

from dataclasses import dataclass
from datetime import date


@dataclass(frozen=True, slots=True)
class Todo:
    title: str
    url: str
    detail: str = ""
    due: date | None = None
