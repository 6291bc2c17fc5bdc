"""The one reader of figures, reference values and accidents: bytes -> grid -> values."""

from datasets.readers.columns import COLUMNS
from datasets.readers.decoding import ENCODINGS
from datasets.readers.limits import MAX_BYTES
from datasets.readers.merging import combine
from datasets.readers.options import IGNORE, DateOrder, DecimalSign, Kind, Options
from datasets.readers.reader import read
from datasets.readers.reading import Detected, Question, Reading

__all__ = [
    "COLUMNS",
    "ENCODINGS",
    "IGNORE",
    "MAX_BYTES",
    "DateOrder",
    "DecimalSign",
    "Detected",
    "Kind",
    "Options",
    "Question",
    "Reading",
    "combine",
    "read",
]
