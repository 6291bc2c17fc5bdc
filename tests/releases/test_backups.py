"""What users stored with a release opens, whole, in every later one."""

import re
from pathlib import Path

import pytest
from django.core.management import call_command

from tests.production.embedded import Embedded
from tests.production.visitor import Visitor

BACKUPS = sorted(Path(__file__).parent.glob("*.zip"))

READ_EVERY_DOCUMENT = """
from assessments.models import Publication, ReferenceSet, Run, StoredOutlook, WhatIf
from assessments.advice import strengths_of
print(len([
    *((each.values(), each.calculation()) for each in ReferenceSet.objects.all()),
    *(each.changes for each in Publication.objects.all()),
    *(each.outlook for each in StoredOutlook.objects.all()),
    *(each.scenario for each in WhatIf.objects.all()),
    *(strengths_of(each) for each in Run.objects.all()),
]))
"""


def test_the_first_release_has_its_backup():
    assert "0.1.0.zip" in [backup.name for backup in BACKUPS]


@pytest.mark.parametrize("backup", BACKUPS, ids=lambda backup: backup.stem)
def test_a_backup_restores_migrates_and_verifies(backup, tmp_path):
    with Embedded(tmp_path) as installation:
        installation.railcst("restore", backup)
        installation.railcst("migrate", "--check")
        checked, same = map(int, re.findall(r"\d+", installation.railcst("verify"))[-2:])
        assert checked == same > 0
        assert int(installation.railcst("shell", "-v0", "-c", READ_EVERY_DOCUMENT)) > checked

        installation.start()
        stranger = Visitor(installation)
        cell = "/api/v1/assessments/2018/results/?version=1&state=QN&category=employees"
        (result,) = stranger.get(cell).json()["results"]
        assert (result["verdict"], result["indicators"][0]["mwa"]) == ("possible_deterioration", 20)
        assert stranger.get("/published/2018/v2/QM/employees/").ok


def test_the_migrations_match_the_models(db):
    call_command("makemigrations", check=True, dry_run=True, verbosity=0)
