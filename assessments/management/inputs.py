"""The base of the commands that take an assessment's inputs from files."""

from argparse import ArgumentParser, ArgumentTypeError
from collections.abc import Callable, Mapping
from decimal import Decimal, InvalidOperation
from pathlib import Path
from typing import Any

from django.core.management import CommandError

from assessments.management import uses
from assessments.method.inputs import DEFAULT_RULES, Inputs, Rules, answers_in, make_inputs
from assessments.method.periods import FIRST_ASSESSMENT, window, years_needed
from datasets.management.files import FileCommand
from datasets.readers import Kind, combine
from datasets.states import UNION, states_around

LAST_YEAR = 2199


class InputsCommand(FileCommand):
    def add_arguments(self, parser: ArgumentParser) -> None:
        super().add_arguments(parser)
        add = parser.add_argument
        add("--year", required=True, type=year_from(FIRST_ASSESSMENT), help="of the assessment")
        add("--reference", required=True, type=Path, metavar="FILE", help="the NRVs and CSTs")
        add("--accidents", type=Path, metavar="FILE", help="single worst accidents, for step 2")
        add(
            "--confidence",
            type=confidence_level,
            default=DEFAULT_RULES.confidence,
            help="of the Poisson bound in step 4 (default: %(default)s)",
        )
        add("--output", type=Path, metavar="FILE", help="instead of standard output")

    def inputs(self, options: Mapping[str, Any]) -> Inputs:
        """Every file is read before any error stops the command, so that all are listed at once."""
        year, wanted = options["year"], {Kind.FIGURES: options["files"]}
        wanted[Kind.REFERENCE] = [options["reference"]]
        wanted[Kind.ACCIDENTS] = [options["accidents"]] if options["accidents"] else []
        reading = combine(self.read_files(paths, options, kind) for kind, paths in wanted.items())
        self.checked(reading, uses=uses.by_verdicts(reading.reference, years_needed(year)))
        self.warn_if_none_in(self.observed_years(year), reading.data)
        latest = window(year)[-1]
        if any(v.base_to > latest and v.per_billion is not None for v in reading.reference):
            self.stderr.write(
                f"Warning: Some reference values rest on years after {latest}, the latest that "
                f"the assessment of {year} looks at. Check that this is the right set.",
                str,
            )
        codes = {value.state for value in reading.reference if value.per_billion is not None}
        if not codes - {UNION}:
            raise CommandError(f"{options['reference']} has no national reference value (NRV).")
        return make_inputs(
            year=year,
            states=states_around(codes | {datum.state for datum in reading.data}),
            figures=reading.data,
            reference=reading.reference,
            answers=answers_in(reading.accidents, reading.reference, year),
            rules=Rules(confidence=Decimal(str(options["confidence"]))),
        )

    def observed_years(self, year: int) -> range:
        return window(year)


def year_from(first: int) -> Callable[[str], int]:
    def year(text: str) -> int:
        if not (text.isdecimal() and first <= int(text) <= LAST_YEAR):
            raise ArgumentTypeError(f"give a year from {first} to {LAST_YEAR}")
        return int(text)

    return year


def confidence_level(text: str) -> Decimal:
    try:
        level = Decimal(text.replace(",", "."))
        if 0 < float(level) < 1:
            return level
    except (InvalidOperation, ValueError):
        pass
    raise ArgumentTypeError("give a number between 0 and 1, such as 0.95")
