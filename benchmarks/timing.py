"""Time one piece of work, inside the process that was started for it."""

import hashlib
import re
import resource
import signal
import subprocess
import sys
import time
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

STARTED = "started"  # printed when the clock starts, so that the time limit can start too
STOPPED = "stopped"


@dataclass
class Measurement:
    """One run."""

    seconds: float
    answer: (
        int | str | None
    )  # a count, or a count and a digest; None if there is nothing to compare
    peak_mb: float


def _peak_mb(who: int) -> float:
    return resource.getrusage(who).ru_maxrss / (1e6 if sys.platform == "darwin" else 1e6 / 1024)


def timed(
    work: Callable[[], Any],
    answer: Callable[[Any], Any] = lambda x: x,
    who: int = resource.RUSAGE_SELF,
) -> Measurement:
    """Time `work`. Turning its result into an answer is not timed, nor counted in the memory."""
    print(STARTED, flush=True)
    start = time.perf_counter()
    result = work()
    seconds, peak = time.perf_counter() - start, _peak_mb(who)
    print(STOPPED, flush=True)
    return Measurement(seconds, answer(result), peak)


def timed_command(
    command: list[Any], answer: Callable[[str], Any], env: dict[str, str] | None = None
) -> Measurement:
    """Time a whole process. `answer` gets its standard output."""

    def work() -> str:
        return subprocess.check_output(command, stderr=subprocess.DEVNULL, text=True, env=env)

    return timed(work, answer, resource.RUSAGE_CHILDREN)


def timed_until(command: list[Any], pattern: bytes) -> Measurement:
    """Time a process until it prints a line with the pattern, whose group is the answer."""

    def work() -> int:
        with subprocess.Popen(
            command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL
        ) as process:
            match = next(
                filter(None, (re.search(pattern, line) for line in process.stdout or ())), None
            )
            process.kill()
        if match is None:
            raise subprocess.CalledProcessError(process.returncode, command)
        return int(match[1])

    return timed(work, who=resource.RUSAGE_CHILDREN)


def timed_interrupt(command: list[Any], after: float) -> Measurement:
    """Time from Ctrl-C to the end of a process."""
    signal.signal(signal.SIGINT, signal.default_int_handler)  # or an ignored signal is inherited
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as process:
        time.sleep(after)
        process.send_signal(signal.SIGINT)
        return timed(process.wait, lambda status: f"exit {status}", resource.RUSAGE_CHILDREN)


def digest(sets: Iterable[Iterable[Any]]) -> str:
    """The number of sets, and a hash that ignores the order of sets and of their members."""
    count = total = 0
    for members in sets:
        text = " ".join(sorted(map(str, members)))
        total += int.from_bytes(hashlib.blake2b(text.encode(), digest_size=8).digest())
        count += 1
    return f"{count} sets, {total % 2**64:016x}"


def digest_of_file(path: Path) -> str:
    """The digest of a file with one set a line."""
    with path.open() as file:
        return digest(line.split() for line in file)
