from argparse import ArgumentParser
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

from django.conf import settings
from django.core.management import CommandError
from django.db import transaction

from accounts.database import bring_up_to_date
from accounts.models import User
from accounts.permissions import Refused
from assessments.actions.given_values import enter_set
from assessments.actions.reference_sets import adopt_set
from assessments.management.inputs import year_from
from assessments.method.periods import FIRST_ASSESSMENT
from datasets import eurostat
from datasets.actions.loading import load_reading
from datasets.formatting import counted, listed
from datasets.management.files import FileCommand, read_path
from datasets.management.options import reader_options
from datasets.management.telling import remarks
from datasets.models import WorstAccident, YearlyReport
from datasets.models.member_state import known_states
from datasets.readers import Kind, Reading, combine, read


class Command(FileCommand):
    help = (
        "Put figures, reference values and accidents into the database: all of them or, on any "
        "error, none. Figures count as accepted. Loading the same again changes nothing."
    )
    files_nargs = "*"

    def add_arguments(self, parser: ArgumentParser) -> None:
        super().add_arguments(parser)
        add = parser.add_argument
        add("--reference", type=Path, metavar="FILE", help="a file that must hold reference values")
        add("--accidents", type=Path, metavar="FILE", help="a file that must hold accidents")
        add("--eurostat", action="store_true", help="download Eurostat’s figures too")
        add("--reason", default="Loaded on the command line.", help="kept with each new version")
        add = parser.add_argument_group("for reference values").add_argument
        add("--title", help="the name of the set (default: that of its file)")
        add("--legal-act", metavar="ACT", help="record the set as adopted by this act")
        add("--first-year", type=year_from(FIRST_ASSESSMENT), help="the first assessment under it")

    def handle(self, *args: Any, **options: Any) -> None:
        if not any(options[name] for name in ("files", "reference", "accidents", "eurostat")):
            raise CommandError("Name a file, or use --eurostat.", returncode=2)
        if bool(options["legal_act"]) != bool(options["first_year"]):
            raise CommandError("--legal-act and --first-year go together.", returncode=2)
        bring_up_to_date()
        reading = combine(self.readings(options))
        self.checked(reading, YearlyReport.objects.accepted().data())
        places = filter(None, map(reading.place_of, reading.reference))
        sources = sorted({Path(place.file).name for place in places})
        options["title"] = options["title"] or options["legal_act"] or listed(sources)
        try:
            with transaction.atomic():
                outcome = list(self.store(reading, options))
        except Refused as refusal:
            raise CommandError(f"{refusal} Nothing was stored.") from refusal
        self.stdout.write("\n".join(outcome))

    def readings(self, options: Mapping[str, Any]) -> Iterator[Reading]:
        states = known_states()
        named = [(options["reference"], Kind.REFERENCE), (options["accidents"], Kind.ACCIDENTS)]
        for path, kind in [*((path, None) for path in options["files"]), *named]:
            if path:
                yield read_path(Path(path), reader_options(options, kind, states))
        if options["eurostat"]:
            try:
                downloads = eurostat.download(settings.EUROSTAT_URL or eurostat.DEFAULT_URL)
            except eurostat.DownloadError as error:
                raise CommandError(f"{error} Nothing was stored.") from error
            for name, content in downloads:
                yield read(content, name, reader_options(options, Kind.FIGURES, states))

    def store(self, reading: Reading, options: Mapping[str, Any]) -> Iterator[str]:
        actor = User.objects.operator()
        if reading.data or reading.accidents:
            before = WorstAccident.objects.count()
            facts = Reading(data=reading.data, accidents=reading.accidents, places=reading.places)
            receipt = load_reading(actor=actor, reading=facts, reason=options["reason"])
            told = {finding.code for finding in reading.findings}
            for remark in remarks([f for f in receipt.review.findings if f.code not in told]):
                self.stderr.write(remark, str)
            if reading.data:
                yield f"Figures: {counted(len(receipt.reports), 'yearly report')} new or changed."
            if reading.accidents:
                yield f"Accidents: {WorstAccident.objects.count() - before} new on record."
        if reading.reference:
            entered = enter_set(actor=actor, title=options["title"][:200], values=reading.reference)
            if options["legal_act"] and not entered.is_adopted:
                act, first_year = options["legal_act"][:200], options["first_year"]
                adopt_set(actor=actor, reference_set=entered, legal_act=act, first_year=first_year)
            status = "adopted" if entered.is_adopted else "not yet recorded as adopted"
            yield f"Reference values: the set “{entered}” is {status}."
