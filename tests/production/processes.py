"""Processes that a test starts, and ends by their id."""

import os
import shutil
import signal
import subprocess
import time
from contextlib import suppress
from pathlib import Path

PATIENCE = 120
"""In seconds. It is used up only by a test that fails."""

_DIES_WITH_US = ["setpriv", "--pdeathsig", "KILL"] if shutil.which("setpriv") else []


def wait_for(condition, what, every=0.2, seconds=PATIENCE):
    """Returns the first true value of `condition()`."""
    deadline = time.monotonic() + seconds
    while not (value := condition()):
        if time.monotonic() > deadline:
            raise TimeoutError(f"Waited {seconds} s for {what}.")
        time.sleep(every)
    return value


class Process:
    """Leads a process group, so that nothing it starts outlives it."""

    def __init__(self, command, log, **options):
        self.log = log
        with log.open("a") as output:
            self._popen = subprocess.Popen(
                [*_DIES_WITH_US, *map(str, command)],
                stdin=subprocess.DEVNULL,
                stdout=output,
                stderr=subprocess.STDOUT,
                start_new_session=True,
                **options,
            )
        self.pid = self._popen.pid

    @property
    def is_running(self):
        return self._popen.poll() is None

    def wait_until(self, condition):
        def holds():
            if not self.is_running:
                raise ChildProcessError(f"{self.log.stem} has ended:\n{self.log.read_text()}")
            return condition()

        wait_for(holds, f"{self.log.stem} to be ready", every=0.5)

    def children(self):
        listing = subprocess.run(["pgrep", "-P", str(self.pid)], capture_output=True, text=True)
        return [int(pid) for pid in listing.stdout.split()]

    def send(self, number):
        self._popen.send_signal(number)

    def stop(self, number=signal.SIGKILL):
        """Returns the exit status."""
        if self.is_running:
            self.send(number)
            with suppress(subprocess.TimeoutExpired):
                self._popen.wait(PATIENCE)
            with suppress(ProcessLookupError):
                os.killpg(self.pid, signal.SIGKILL)
        return self._popen.wait()


def logs_in(folder: Path, lines=40):
    """The end of each log, for a failure's report."""
    return {log.name: log.read_text().splitlines()[-lines:] for log in sorted(folder.glob("*.log"))}
