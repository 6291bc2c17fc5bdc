"""One worksheet for all the estimates of a set."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from django import forms

from accounts.forms import TextField, restamp
from assessments.actions.estimates import Entry, fingerprint
from assessments.forms.reference_sets import RiskField
from assessments.reference_values.names import Key, Names
from assessments.reference_values.needs import Need
from datasets.formatting import number, risk

RECORDS = ("reason", "consultation")


class RowForm(forms.Form):
    value = RiskField(label="Estimate", required=False)
    lender = forms.ChoiceField(
        label="Or borrow from",
        required=False,
        error_messages={"invalid_choice": "That state no longer has a value to lend."},
    )
    reason = TextField(rows=2, required=False)
    consultation = TextField(label="Record of consultation", rows=2, required=False)
    seen = forms.CharField(widget=forms.HiddenInput, required=False)

    def __init__(self, need: Need, names: Names, **kwargs: Any) -> None:
        self.need = need
        super().__init__(prefix="-".join(need.key), initial=_initial(need), **kwargs)
        lenders = sorted(need.lenders.items(), key=lambda lender: names[lender[0]])
        self.fields["lender"].choices = [  # type: ignore[attr-defined]
            ("", "No state"),
            *((code, f"{names[code]}: {risk(value)}") for code, value in lenders),
        ]

    def clean(self) -> None:
        typed = self.cleaned_data
        if typed.get("value") is not None and typed.get("lender"):
            self.add_error("value", "Give an estimate or borrow one, but not both.")
        elif not self.errors and not typed["seen"] and not self.entry and self.has_record:
            self.add_error("value", "Give the estimate that goes with this reason.")

    @property
    def entry(self) -> Entry | None:
        typed = self.cleaned_data
        value = typed["lender"] or typed["value"]
        return None if value is None else Entry(value, typed["reason"], typed["consultation"])

    @property
    def has_record(self) -> bool:
        return any(self[name].value() for name in RECORDS)

    @property
    def is_touched(self) -> bool:
        """Against what the page showed, which may no longer be what is stored."""
        return fingerprint(self.entry) != str(self.cleaned_data["seen"])


class Worksheet(forms.Form):
    reason = TextField(
        rows=2, required=False, help_text="How the Agency arrived at these estimates."
    )
    consultation = TextField(
        label="Record of consultation",
        rows=2,
        required=False,
        help_text="How and when the states were consulted, and what they said.",
    )
    for_saved = forms.BooleanField(
        label="Also use these for the saved estimates that you leave unchanged", required=False
    )

    def __init__(self, needs: Sequence[Need], names: Names, **kwargs: Any) -> None:
        self.names = names
        self.rows = {need.key: RowForm(need, names, **kwargs) for need in needs}
        self.entries: dict[Key, Entry | None] = {}
        saved = Counter((e.reason, e.consultation) for need in needs if (e := need.estimate))
        usual = max(saved, key=saved.__getitem__, default=("", ""))
        super().__init__(initial=dict(zip(RECORDS, usual, strict=True)), **kwargs)
        if not saved:
            del self.fields["for_saved"]

    @property
    def faulty(self) -> list[RowForm]:
        return [row for row in self.rows.values() if row.errors]

    @property
    def seen(self) -> dict[Key, str]:
        return {key: row.cleaned_data["seen"] for key, row in self.rows.items()}

    def clean(self) -> None:
        shared = {name: self.cleaned_data.get(name, "") for name in RECORDS}
        for key, row in self.rows.items():
            if row.is_valid() and row.is_touched:
                self.entries[key] = row.entry and _completed(row.entry, shared)
            elif row.is_valid() and row.entry and self.cleaned_data.get("for_saved"):
                given = {name: text for name, text in shared.items() if text}
                self.entries[key] = replace(row.entry, **given)
        for name in RECORDS:
            lacking = any(entry and not getattr(entry, name) for entry in self.entries.values())
            if lacking and name not in self.errors:
                self.add_error(name, "Fill this in here, or in each row that has an estimate.")
        if self.faulty:
            self.add_error(None, "Nothing was saved. What you typed is still here.")
        elif not self.entries:
            self.add_error(None, "There is nothing to save yet: no estimate is new or changed.")

    def mark_overtaken(self, now: Mapping[Key, Entry | None]) -> None:
        """Saving once more then replaces what the other officer has saved."""
        for key, entry in now.items():
            row = self.rows[key]
            row.add_error("value", f"{self._news(entry)} Save again to replace that with yours.")
            restamp(row, "seen", fingerprint(entry))

    def _news(self, entry: Entry | None) -> str:
        if entry is None:
            return "Another officer has removed this estimate."
        value = entry.value
        what = f"the value of {self.names[value]}" if isinstance(value, str) else number(value)
        return (
            f"Another officer has saved {what}, with the reason “{entry.reason}” and the "
            f"consultation “{entry.consultation}”."
        )


def _initial(need: Need) -> dict[str, Any]:
    if need.estimate is None:
        return {}
    entry = Entry.of(need.estimate)
    return {
        "lender" if isinstance(entry.value, str) else "value": entry.value,
        "reason": entry.reason,
        "consultation": entry.consultation,
        "seen": fingerprint(entry),
    }


def _completed(entry: Entry, shared: Mapping[str, str]) -> Entry:
    return Entry(
        entry.value, entry.reason or shared["reason"], entry.consultation or shared["consultation"]
    )
