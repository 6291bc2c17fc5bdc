import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from hashlib import sha256

import pytest

from assessments.reports.pdf import render_pdf
from assessments.reports.word import render_docx
from tests import builders as b
from tests.assessments.reports.editions import edition_of, small

ELSEWHERE = """
from hashlib import sha256
from assessments.reports.pdf import render_pdf
from assessments.reports.word import render_docx
from tests.assessments.reports.editions import small

print(sha256(render_pdf(small()) + render_docx(small())).hexdigest())
"""


def test_a_fresh_process_in_another_place_gives_the_same_bytes(pytestconfig, tmp_path):
    render_pdf(small([1, 20, 300, 40, 50]))  # Earlier charts must leave no trace.
    place = {"TZ": "Pacific/Auckland", "PYTHONHASHSEED": "7", "HOME": str(tmp_path)}
    environment = os.environ | place | {"PYTHONPATH": str(pytestconfig.rootpath)}
    command = [sys.executable, "-c", ELSEWHERE]
    printed = subprocess.check_output(command, env=environment, cwd=tmp_path, text=True)
    assert printed.strip() == sha256(render_pdf(small()) + render_docx(small())).hexdigest()
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("render", [render_pdf, render_docx])
def test_threads_do_not_disturb_each_other(render):
    editions = [small(killed) for killed in (5, 12, 20, 30)]
    with ThreadPoolExecutor(4) as pool:
        together = list(pool.map(render, editions))
    assert together == [render(each) for each in editions]
    assert len(set(together)) == 4


@pytest.mark.parametrize(("render", "start"), [(render_pdf, b"%PDF"), (render_docx, b"PK")])
@pytest.mark.parametrize(
    "inputs",
    [
        b.inputs([]),
        b.inputs(b.employees(1), []),
        b.inputs(b.employees(0), [b.nrv(0), b.cst(0)]),
        b.inputs(b.employees(3, train_km=1), [b.nrv(0)]),
    ],
    ids=["no figures", "no reference values", "all zero", "a huge risk"],
)
def test_the_barest_inputs_still_give_a_report(render, start, inputs):
    assert render(edition_of(inputs)).startswith(start)
