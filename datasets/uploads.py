"""Reading a sender's files with all that is known about the sender. Nothing here writes."""

from collections.abc import Callable, Mapping, Sequence
from functools import partial

from django.utils import timezone

from datasets.changes import Mode
from datasets.models import Alias
from datasets.models.member_state import known_states
from datasets.readers import DateOrder, DecimalSign, Options, Reading, combine, read


def mode_for(state: str | None) -> Mode:
    """Files for one state are submitted. An officer's files for any state are loaded."""
    return Mode.AMEND if state else Mode.LOAD


def options_for(state: str | None, choices: Mapping[str, str]) -> Options:
    """`choices` may hold `encoding`, `decimal` and `date_order`."""
    aliases = list(Alias.objects.filter(owner=state or ""))
    decimal, date_order = choices.get("decimal"), choices.get("date_order")
    return Options(
        encoding=choices.get("encoding") or None,
        decimal=DecimalSign(decimal) if decimal else None,
        date_order=DateOrder(date_order) if date_order else None,
        header_map={a.text: a.meaning for a in aliases if a.kind == Alias.Kind.HEADER},
        state_map={a.text: a.meaning for a in aliases if a.kind == Alias.Kind.STATE},
        states=tuple(known_states()),
        only_state=state,
        today=timezone.localdate(),
    )


def read_files(
    files: Sequence[tuple[str, bytes]],
    options: Options,
    progress: Callable[[float], None] = lambda share: None,
) -> Reading:
    def report(done: int, share: float) -> None:
        progress((done + share) / len(files))

    return combine(
        read(content, name, options, partial(report, done))
        for done, (name, content) in enumerate(files)
    )
