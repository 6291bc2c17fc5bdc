"""How much the reader takes, and the exception with which it turns a whole file down."""

from datasets.formatting import number

MEGABYTE = 1024 * 1024
MAX_BYTES = 50 * MEGABYTE
MAX_UNPACKED_BYTES = 200 * MEGABYTE
MAX_ROWS = 2_000_000


class Unreadable(Exception):
    """Nothing can be read from the file. The message says why, and what to do."""

    def __init__(self, message: str, code: str = "unreadable") -> None:
        super().__init__(message)
        self.code = code


def too_large() -> Unreadable:
    return _past(f"is larger than the limit of {MAX_BYTES // MEGABYTE} MB")


def too_large_unpacked() -> Unreadable:
    return _past(f"unpacks to more than the limit of {MAX_UNPACKED_BYTES // MEGABYTE} MB")


def too_many_rows() -> Unreadable:
    return _past(f"has more than the limit of {number(MAX_ROWS)} rows")


def _past(limit: str) -> Unreadable:
    return Unreadable(f"The file {limit}. Remove what is not needed, or split it.", "limit")


def damaged() -> Unreadable:
    return Unreadable("The file is damaged or incomplete. Save or download it again.")


def not_a_table(what: str) -> Unreadable:
    return Unreadable(f"This is {what}, not a table. Save the table as xlsx, ods or CSV.")
