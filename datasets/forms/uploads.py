"""Sending files, and telling the reader what they leave open."""

import hashlib
from collections.abc import Iterable, Mapping
from typing import Any

from django import forms

from accounts.models import User
from datasets.findings import quoted
from datasets.forms.fields import LIMIT, FilesField
from datasets.models import Alias, MemberState, Upload
from datasets.readers import COLUMNS, ENCODINGS, IGNORE, DateOrder, DecimalSign, Reading

MOST_UNKNOWN = 60
"""A file with more unknown headers or states than this is better mended than mapped."""

SETTINGS = {
    "encoding": ("Character encoding", list(ENCODINGS.items())),
    "decimal": ("Decimal sign", DecimalSign.choices()),
    "date_order": ("Order in dates", DateOrder.choices()),
}

_MEANINGS = {code: label for code, label in COLUMNS.items() if not label.startswith("Reference")}
"""Reference values are entered elsewhere."""


class FilesForm(forms.Form):
    file = FilesField(
        help_text=f"Excel, OpenDocument, CSV or TSV, up to {LIMIT}. You can choose several.",
    )


class UploadForm(FilesForm):
    def __init__(self, user: User, **kwargs: Any) -> None:
        super().__init__(**kwargs)
        self.user = user
        if user.is_officer:
            self.fields["state"] = forms.ModelChoiceField(
                MemberState.objects.all(),
                required=False,
                label="On behalf of one NSA",
                empty_label="No: load any states and years at once",
                help_text="Figures sent on an NSA’s behalf wait to be accepted, like its own. "
                "A load is accepted as soon as you confirm it.",
            )

    def state_code(self) -> str | None:
        chosen = self.cleaned_data.get("state")
        return chosen.code if chosen else self.user.state or None


class ReadingForm(forms.Form):
    """`asked` are the fields that the file raises. `settled` are those that can be overridden."""

    is_filter = True  # No field is labelled optional.

    def __init__(self, upload: Upload, reading: Reading, **kwargs: Any) -> None:
        super().__init__(**kwargs)
        self._asked: list[str] = []
        self._aliases: dict[str, tuple[str, str]] = {}
        for name, (label, choices) in SETTINGS.items():
            self._add(name, label, [("", "Tell from the file"), *choices], upload.choices.get(name))
        for question in reading.questions:
            if question.option in SETTINGS and question.option not in self._asked:
                self._asked.append(question.option)
                self.fields[question.option] = forms.ChoiceField(
                    label=question.text,
                    choices=question.choices,
                    widget=forms.RadioSelect,
                    required=False,
                )
        self._add_aliases(upload, reading)

    def asked(self) -> list[forms.BoundField]:
        return [self[name] for name in self._asked]

    def settled(self) -> list[forms.BoundField]:
        return [field for field in self if field.name not in self._asked]

    def remembered(self) -> int:
        return len(self._aliases.keys() - set(self._asked))

    def answers(self) -> dict[str, Any]:
        """An alias that the page did not show is left as it is."""
        typed = self.cleaned_data
        return {
            "choices": {name: typed[name] for name in SETTINGS},
            "aliases": {
                key: typed[name] for name, key in self._aliases.items() if name in self.data
            },
        }

    def _add_aliases(self, upload: Upload, reading: Reading) -> None:
        states = MemberState.objects.all()
        own = states.filter(code=upload.state_id) if upload.state_id else states
        meanings: dict[str, Mapping[str, str]] = {
            Alias.Kind.HEADER: _MEANINGS,
            Alias.Kind.STATE: {state.code: state.name for state in own},
        }
        unknown = [
            *((Alias.Kind.HEADER, text) for text in reading.unknown_headers[:MOST_UNKNOWN]),
            *((Alias.Kind.STATE, text) for text in reading.unknown_states[:MOST_UNKNOWN]),
        ]
        remembered = Alias.objects.filter(owner=upload.state_id or "")
        known = {(alias.kind, alias.text): alias.meaning for alias in remembered}
        for kind, text in dict.fromkeys([*unknown, *known]):
            name = f"{kind}_{hashlib.sha256(text.encode()).hexdigest()[:12]}"
            meaning = known.get((kind, text))
            choices = [("", "Forget this" if meaning else "Choose"), (IGNORE, "Leave it out")]
            label = f"The {Alias.Kind(kind).label.lower()} {quoted(text)} means"
            self._add(name, label, [*choices, *meanings[kind].items()], meaning)
            self._aliases[name] = (kind, text)
            if not meaning:
                self._asked.append(name)

    def _add(
        self, name: str, label: str, choices: Iterable[tuple[str, str]], initial: str | None
    ) -> None:
        self.fields[name] = forms.ChoiceField(
            label=label, choices=list(choices), initial=initial, required=False
        )
