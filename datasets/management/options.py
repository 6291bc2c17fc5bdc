"""The command-line options that settle how a file is read."""

import codecs
from argparse import ArgumentParser, ArgumentTypeError
from collections.abc import Iterable, Mapping
from typing import Any

from datasets.readers import COLUMNS, IGNORE, DateOrder, DecimalSign, Kind, Options
from datasets.readers.cells.headers import header_of
from datasets.states import State


def add_reader_options(parser: ArgumentParser) -> None:
    add = parser.add_argument_group("where a file can be read in two ways").add_argument
    add("--encoding", type=_encoding, help="such as utf-8 or cp1250")
    add("--decimal", type=_decimal_sign, metavar="{point,comma}", help="the decimal sign")
    add("--date-order", choices=[order.value for order in DateOrder], help="day or month first")
    add("--base-years", type=_years, metavar="FIRST-LAST", help="for a table that gives none")
    add("--scale", type=int, choices=[-9, -6], help="the power of ten of reference values")
    pairs: dict[str, Any] = {"type": _pair, "action": "append", "default": []}
    headers: dict[str, Any] = {**pairs, "type": _header_pair}
    add("--map", metavar="HEADER=COLUMN", help="what a header means, or “ignore”", **headers)
    add("--map-state", metavar="NAME=CODE", help="which state is meant, or “ignore”", **pairs)


def reader_options(
    options: Mapping[str, Any], expect: Kind | None = None, states: Iterable[State] = ()
) -> Options:
    order = options.get("date_order")
    return Options(
        encoding=options.get("encoding"),
        decimal=options.get("decimal"),
        date_order=DateOrder(order) if order else None,
        header_map=dict(options.get("map") or ()),
        state_map=dict(options.get("map_state") or ()),
        base_years=options.get("base_years"),
        scale=options.get("scale"),
        states=tuple(states),
        expect=expect,
    )


def _encoding(name: str) -> str:
    try:
        return codecs.lookup(name).name
    except LookupError:
        raise ArgumentTypeError(f"{name} is no known encoding; try utf-8 or cp1252") from None


def _decimal_sign(text: str) -> DecimalSign:
    try:
        return DecimalSign({".": "point", "dot": "point", ",": "comma"}.get(text, text))
    except ValueError:
        raise ArgumentTypeError("choose point or comma") from None


def _years(text: str) -> tuple[int, int]:
    first, _, last = text.replace("–", "-").partition("-")
    if not (first.isdecimal() and last.isdecimal()):
        raise ArgumentTypeError("give the first and last year, as in 2004-2009")
    return int(first), int(last)


def _pair(text: str) -> tuple[str, str]:
    found, _, meant = text.rpartition("=")
    if not found or not meant:
        raise ArgumentTypeError("write what the file says, then =, then what it means")
    return found, meant


def _header_pair(text: str) -> tuple[str, str]:
    found, meant = _pair(text)
    if meant not in (IGNORE, *COLUMNS) and not header_of(meant).role:
        raise ArgumentTypeError(f"{meant} is no column; use one such as train_km, or {IGNORE}")
    return found, meant
