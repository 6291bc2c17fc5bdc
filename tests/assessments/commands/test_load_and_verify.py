import io
import json

import pytest
from django.core.management import CommandError, call_command

from accounts import triggers
from accounts.models import AuditEvent
from assessments.editions import file_of
from assessments.models import ReferenceSet, ReportFile, Run
from datasets.exports import figures_csv, reference_csv
from datasets.figures import Figures
from datasets.models import MemberState, WorstAccident, YearlyReport
from tests.assessments.story import figures, values
from tests.support import railcst


def output(*arguments):
    text = io.StringIO()
    call_command(*map(str, arguments), stdout=text, stderr=io.StringIO())
    return text.getvalue()


@pytest.fixture
def files(tmp_path):
    contents = {
        "figures.csv": figures_csv(Figures(figures())),
        "values.csv": reference_csv(values()),
        "accidents.csv": "state,category,date,killed,seriously_injured\nQM,employees,2016,49,0\n",
    }
    for name, content in contents.items():
        (tmp_path / name).write_text(content)
    return [tmp_path / name for name in contents]


def test_load_stores_all_three_kinds_and_only_once(db, files):
    assert "16 yearly reports" in output("load", *files, "--legal-act=Act 1", "--first-year=2012")
    assert ReferenceSet.objects.in_force(2018).values() == sorted(
        values(), key=lambda value: (value.state, value.indicator)
    )
    assert (YearlyReport.objects.accepted().count(), WorstAccident.objects.count()) == (16, 1)
    events = AuditEvent.objects.count()
    output("load", *files, "--legal-act=Act 1", "--first-year=2012")
    assert AuditEvent.objects.count() == events


def test_load_warns_of_figures_below_an_accident_on_record(db, files):
    output("load", *files)
    files[0].write_text("state,year,employees_killed\nQM,2016,48")
    told = io.StringIO()
    call_command("load", str(files[0]), stdout=io.StringIO(), stderr=told)
    assert "do not fit an accident on record" in told.getvalue()


def test_one_bad_file_stores_nothing_of_any(db, files):
    files[2].write_text(files[2].read_text().replace("49", "61"))
    with pytest.raises(CommandError):
        output("load", *files)
    assert not YearlyReport.objects.exists()
    assert not ReferenceSet.objects.exists()
    assert not MemberState.objects.filter(code="QM").exists()


def tamper(statement):
    with triggers.lifted():
        statement()


def falsify(run, **fields):
    document = file_of(run).assessment
    document["results"][1]["verdict"] = "acceptable"
    tamper(lambda: Run.objects.update(result_document=document, **fields))


@pytest.mark.django_db(transaction=True)
class TestVerify:
    def test_counts_what_it_checked(self, story):
        story.publish()
        assert output("verify") == "Checked 2 runs: 2 reproduced exactly.\n"

    def test_fails_on_a_changed_result_and_says_which(self, story, capsys):
        falsify(story.run())
        with pytest.raises(CommandError, match="1 difference"):
            call_command("verify")
        assert "Marland, employees: from acceptable" in capsys.readouterr().out

    def test_fails_on_a_changed_input(self, story):
        document = file_of(story.run()).inputs
        document["figures"][0]["flags"] = "p"
        tamper(lambda: Run.objects.update(input_document=document))
        with pytest.raises(CommandError):
            output("verify")

    def test_fails_on_a_changed_report(self, story):
        story.publish()
        tamper(lambda: ReportFile.objects.filter(format="pdf").update(content=b"Another."))
        with pytest.raises(CommandError, match="1 difference"):
            output("verify")

    def test_lists_apart_what_a_later_method_has_corrected(self, story):
        falsify(story.run(), method_version=0)
        text = output("verify")
        assert "Corrected by a later version of the method" in text
        assert "to possible deterioration" in text


def test_a_downloaded_run_verifies_without_a_database(story, tmp_path):
    path, nowhere = tmp_path / "run.json", tmp_path / "nowhere"
    document = json.loads(file_of(story.run()).encode())
    path.write_text(json.dumps(document, indent=2, sort_keys=True), encoding="utf-16")
    assert railcst("verify", path, RAILCST_DATA_DIR=nowhere).returncode == 0
    document["assessment"]["results"][1]["accident_test"]["bound"] = 200
    path.write_text(json.dumps(document))
    done = railcst("verify", path, RAILCST_DATA_DIR=nowhere)
    assert done.returncode == 1
    assert "Poisson bound: from 200 to 117" in done.stdout
    assert not nowhere.exists()


@pytest.mark.parametrize("content", [b"", b"\xff\x00", b"[]", b'{"title": 1}', b"[" * 100_000])
def test_a_file_that_is_no_run_gets_a_message(tmp_path, content):
    (tmp_path / "run.json").write_bytes(content)
    with pytest.raises(CommandError, match="is not a run"):
        output("verify", tmp_path / "run.json")
