"""`make bench`: measures every target in one run, and prints a Markdown table."""

import os
import sys
from argparse import ArgumentParser
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks import command, crowd, growth, queries, reports, serving, simulation
from benchmarks.bench import Bench
from benchmarks.table import heading, markdown

PARTS = {
    "assess": command.against_libreoffice,
    "api": serving.api,
    "pages": serving.pages,
    "queries": queries.rows,
    "reports": reports.rows,
    "growth": growth.rows,
    "crowd": crowd.rows,
    "simulation": simulation.rows,
    "demo": command.first_demo,
}


def main() -> None:
    parser = ArgumentParser(prog="python -m benchmarks", description=__doc__)
    parser.add_argument("--only", action="append", choices=PARTS, help="may be given again")
    parser.add_argument("--crowd-seconds", type=int, default=60, help="default: %(default)s")
    options = parser.parse_args()
    rows, load = [], os.getloadavg()[0]
    with TemporaryDirectory(prefix="railcst-bench-") as folder:
        bench = Bench(Path(folder), options.crowd_seconds)
        for name in options.only or PARTS:
            print(f"Measuring: {name}", file=sys.stderr)
            rows += PARTS[name](bench)
    print(heading(bench.workload.source, load), markdown(rows), sep="\n\n")


if __name__ == "__main__":
    main()
