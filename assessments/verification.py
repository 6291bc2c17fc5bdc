"""A run as one file, and the proof that its results follow from its input. No Django."""

import json
from dataclasses import dataclass, replace
from typing import Any, Literal

import msgspec

from assessments.changes import value_changes, verdict_changes
from assessments.method import METHOD_VERSION
from assessments.method.assessment import assess
from assessments.method.documents import from_document, sha256, to_document
from assessments.method.inputs import Inputs
from assessments.method.results import Assessment
from datasets.states import UNION

FORMAT_VERSION = 1


@dataclass(frozen=True, slots=True, kw_only=True)
class RunFile:
    """The documents stay as they were stored, since the SHA-256 is of those very keys."""

    format: Literal["railcst-run"] = "railcst-run"
    format_version: int = FORMAT_VERSION
    title: str
    method_version: int
    input_sha256: str
    only_state: str | None = None
    """Set on an NSA's own part, which has no results for the Union."""
    inputs: dict[str, Any]
    assessment: dict[str, Any]

    def part_of(self, state: str) -> "RunFile":
        inputs = to_document(_own_inputs(from_document(self.inputs, Inputs), state))
        return replace(
            self,
            only_state=state,
            inputs=inputs,
            input_sha256=sha256(inputs),
            assessment=to_document(_own_results(from_document(self.assessment, Assessment), state)),
        )

    def encode(self) -> bytes:
        return msgspec.json.encode(self)

    @classmethod
    def decode(cls, content: bytes) -> "RunFile":
        """An editor may have saved it again, as UTF-16 or with a byte order mark."""
        return msgspec.convert(json.loads(content), cls)


@dataclass(frozen=True, slots=True)
class Verification:
    title: str
    differences: tuple[str, ...] = ()
    corrected: bool = False
    """Whether the differences come from a later version of the method."""


def verify(run: RunFile) -> Verification:
    if run.format_version > FORMAT_VERSION or run.method_version > METHOD_VERSION:
        return Verification(run.title, ("It was made by a later release. Upgrade railcst.",))
    if sha256(run.inputs) != run.input_sha256:
        return Verification(run.title, ("The input does not match its SHA-256.",))
    try:
        stored = from_document(run.assessment, Assessment)
        fresh = assess(from_document(run.inputs, Inputs))
    except (ValueError, ArithmeticError, LookupError, StopIteration, msgspec.MsgspecError) as error:
        return Verification(run.title, (f"It cannot be recalculated: {error!r}.",))
    if run.only_state:
        fresh = _own_results(fresh, run.only_state)
    if fresh == stored:
        return Verification(run.title)
    differences = (*verdict_changes(stored, fresh), *value_changes(stored, fresh))
    return Verification(
        run.title,
        differences or ("The stored working differs from the recalculated one.",),
        corrected=run.method_version < METHOD_VERSION,
    )


def _own_inputs(inputs: Inputs, state: str) -> Inputs:
    return replace(
        inputs,
        states=tuple(each for each in inputs.states if each.code == state),
        covered=tuple(code for code in inputs.covered if code == state),
        figures=tuple(each for each in inputs.figures if each.state == state),
        reference=tuple(each for each in inputs.reference if each.state in (state, UNION)),
        timetable=tuple(each for each in inputs.timetable if each.state == state),
        answers=tuple(each for each in inputs.answers if each.state == state),
        earlier=tuple(each for each in inputs.earlier if each.state == state),
    )


def _own_results(assessment: Assessment, state: str) -> Assessment:
    own = tuple(result for result in assessment.results if result.state.code == state)
    return Assessment(assessment.year, own, union=(), not_assessed=())
