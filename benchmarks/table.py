"""What a benchmark found, and on which machine."""

import os
import platform
import re
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

_HOLDS = {True: "yes", False: "**no**", None: "–"}


@dataclass(frozen=True, slots=True)
class Row:
    work: str
    measured: str
    target: str = "none"
    holds: bool | None = None
    """None where there is no target, or no measurement."""


def ratio_row(work: str, seconds: float, baseline: float, of: str, most: float) -> Row:
    measured = f"{duration(seconds)}: {seconds / baseline:.2f}× {of} ({duration(baseline)})"
    return Row(work, measured, f"at most {most:g}×", seconds <= most * baseline)


def duration(seconds: float) -> str:
    return f"{seconds:.2f} s" if seconds >= 0.5 else f"{seconds * 1000:.1f} ms"


def markdown(rows: Iterable[Row]) -> str:
    lines = (f"| {r.work} | {r.measured} | {r.target} | {_HOLDS[r.holds]} |" for r in rows)
    return "\n".join(["| Work | Measured | Target | Holds |", "|---|---|---|---|", *lines])


def heading(source: str, load: float) -> str:
    memory = os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES") / 2**30
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return (
        f"Machine: {_processor()}, {cores} cores, {memory:.0f} GB, {platform.system()}, "
        f"Python {platform.python_version()}; load average {load:.1f} at the start.\n"
        f"Figures: {source}."
    )


def _processor() -> str:
    facts = Path("/proc/cpuinfo")
    named = facts.exists() and re.search(r"model name\s*: (.+)", facts.read_text())
    return named[1] if named else platform.machine()
