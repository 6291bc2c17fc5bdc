"""The command line, from the start of the process."""

import shutil
import socket
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from statistics import median
from time import perf_counter

from benchmarks.bench import Bench
from benchmarks.table import Row, duration, ratio_row
from benchmarks.timing import in_turns, whole_process
from datasets.exports import reference_csv
from tests.libreoffice import ALWAYS_RECALCULATE
from tests.production.processes import Process, wait_for
from tests.production.stack import run, search_path
from tests.support import environment, free_port

ROUNDS = 9
MOST_MEGABYTES = 120


def against_libreoffice(bench: Bench) -> Iterator[Row]:
    folder, workload = bench.new_folder(), bench.workload
    (folder / "figures.csv").write_bytes(workload.csv)
    (folder / "reference.csv").write_text(reference_csv(workload.reference))
    assess = f"railcst assess figures.csv --reference reference.csv --year {workload.year}".split()
    options = {"cwd": folder, "env": environment(PATH=search_path())}
    run([*assess, "--format", "xlsx", "--output", "audit.xlsx"], **options)
    commands = {"railcst": assess}
    if soffice := shutil.which("soffice"):
        commands["LibreOffice"] = [soffice, *_recalculation(folder), "audit.xlsx"]
    acts = {name: partial(whole_process, words, **options) for name, words in commands.items()}
    costs = in_turns(acts, ROUNDS)
    seconds = {name: median(cost.seconds for cost in each) for name, each in costs.items()}
    work, ours = "`railcst assess`, whole process", seconds["railcst"]
    if not soffice:
        yield Row(work, f"{duration(ours)}; LibreOffice is not installed", "at most 0.5×")
    elif not (folder / "audit.csv").exists():
        raise ChildProcessError("LibreOffice did not open the workbook.")
    else:
        yield ratio_row(work, ours, seconds["LibreOffice"], "LibreOffice", most=0.5)
    peak, most = max(cost.megabytes for cost in costs["railcst"]), MOST_MEGABYTES
    yield Row("`railcst assess`, peak memory", f"{peak:.0f} MB", f"under {most} MB", peak < most)


def first_demo(bench: Bench) -> Iterator[Row]:
    folder, port, start = bench.new_folder(), free_port(), perf_counter()
    variables = environment(PATH=search_path(), RAILCST_DATA_DIR=folder)
    command = ["railcst", "demo", "--no-browser", "--port", port]
    demo = Process(command, folder / "demo.log", env=variables)
    try:
        wait_for(lambda: _is_open(port) or not demo.is_running, "the demo")
        seconds = perf_counter() - start
        demo.wait_until(partial(_is_open, port))
    finally:
        demo.stop()
    yield Row("First start of `railcst demo`", duration(seconds))


def _recalculation(folder: Path) -> list[str]:
    """Only the first sheet is saved, as text, since saving is no part of the comparison."""
    settings = folder / "profile" / "user" / "registrymodifications.xcu"
    settings.parent.mkdir(parents=True)
    settings.write_text(ALWAYS_RECALCULATE)
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    return [profile, "--headless", "--convert-to", "csv"]


def _is_open(port: int) -> bool:
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0
