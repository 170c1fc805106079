"""Jobs that start with an empty cache, and the processes that compile for them."""

import os
import pickle
import shutil
import subprocess
import sys
import time
from contextlib import suppress
from pathlib import Path
from random import Random

import psutil
import pytest
from command import COMMAND, wait_until, write_pairs

from dualattice.native.background import Request, WorkerProcess
from dualattice.native.cache import fetch
from dualattice.native.compiler import key_of
from dualattice.native.tables import counting_sort, set_bits

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="only Linux has workers")
SHORT = "transversals short.dat --count --method search"  # needs a kernel, and ends long before it


def workers(cache):
    found = []
    for process in psutil.process_iter():
        with suppress(psutil.Error):
            is_worker = "dualattice.native.worker" in " ".join(process.cmdline())
            if is_worker and process.environ().get("DUALATTICE_CACHE_DIR") == str(cache):
                found.append(process)
    return found


def eventually(condition):
    deadline = time.monotonic() + 600
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.02)


@pytest.fixture
def cache(folder):
    """An empty cache. No worker is left afterwards."""
    Path("short.dat").write_text("".join(f"{i} {i + 1}\n" for i in range(29)))
    yield folder / "cache"
    for worker in workers(folder / "cache"):
        with suppress(psutil.Error):
            worker.kill()


def job(line, cache=None, **variables):
    variables |= {"DUALATTICE_CACHE_DIR": str(cache)} if cache else {}
    command = [COMMAND, *line.split(), "--jobs", "1"]
    done = subprocess.run(command, env=os.environ | variables, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    return done


def write_rows(name, seed, rows, size, elements):
    rng = Random(seed)
    sets = (rng.sample(range(elements), size) for _ in range(rows))
    Path(name).write_text("".join(" ".join(map(str, x)) + "\n" for x in sets))


def test_a_short_job_does_not_wait_and_its_worker_finishes_alone(cache):
    first = job(SHORT, cache)  # which returns only when nobody holds its pipes
    assert first.stdout == job(SHORT).stdout and not list(cache.glob("*.kernel"))
    (worker,) = workers(cache)
    eventually(lambda: worker.nice() == 19)
    assert worker.terminal() is None and worker.cwd() == "/"
    streams = {os.readlink(f"/proc/{worker.pid}/fd/{number}") for number in range(3)}
    assert streams == {os.devnull}
    eventually(lambda: not workers(cache))
    assert list(cache.glob("search_*.kernel"))
    assert "Compiling" not in job(SHORT, cache, DUALATTICE_BACKGROUND="0").stderr


def test_one_worker_lingers_for_each_cache_until_that_is_deleted(cache):
    for line in (SHORT, SHORT.replace("search", "paper") + " --limit 300", SHORT):
        job(line, cache)
    eventually(lambda: all(x.nice() == 19 for x in workers(cache)))
    assert len(workers(cache)) <= 1
    shutil.rmtree(cache)
    eventually(lambda: not workers(cache))
    assert not cache.exists()


def test_no_worker_starts_if_switched_off_or_if_the_code_cannot_be_kept(cache):
    off = job(SHORT, cache, DUALATTICE_BACKGROUND="0")
    assert "Compiling" in off.stderr and list(cache.glob("*.kernel")) and not workers(cache)
    unkept = job(SHORT, Path("short.dat/cache").absolute())
    assert "cannot be kept" in unkept.stderr and unkept.stdout == off.stdout


def test_a_long_job_says_why_it_is_slow_and_switches_to_the_code(cache):
    Path("long.dat").write_text("".join(f"{i} {i + 1}\n" for i in range(62)))
    line = "transversals long.dat --count --method search"
    first = job(line, cache)
    assert first.stdout == job(line).stdout and int(first.stdout) > 10**7
    assert "runs slowly" in first.stderr and list(cache.glob("search_*.kernel"))


def test_a_job_whose_worker_is_killed_compiles_for_itself(cache):
    write_pairs("pairs.dat", 22)
    command = [COMMAND, "transversals", "pairs.dat", "--method", "search", "-o", "out", "--count"]
    environment = os.environ | {"DUALATTICE_CACHE_DIR": str(cache)}
    with subprocess.Popen(command, env=environment, stdout=subprocess.PIPE, text=True) as process:
        wait_until(lambda: workers(cache), process)
        workers(cache)[0].kill()
        assert int(process.communicate()[0]) == 2**22


# The code "arrives" after some calls, or never: the cache is full, and the job is told otherwise.
LATE = """
import itertools, sys
from dualattice.native import compiler

calls, late = itertools.count(), int(sys.argv.pop(1))
compiler.fetch = lambda *x, fetch=compiler.fetch: fetch(*x) if next(calls) >= late else None
compiler._background.ask = lambda request: True
from dualattice.command.start import main
main()
"""


@pytest.mark.parametrize(
    "line",
    [
        "transversals sets.dat",
        "transversals sets.dat --method diagram",
        "transversals sets.dat --method paper --limit 150",
        "transversals sets.dat --sample 50 --seed 1",
        "infrequent rows.dat --max-support 12",
        "frequent rows.dat --min-support 8",
    ],
)
def test_the_order_of_the_answers_does_not_depend_on_when_the_code_arrives(folder, line):
    write_rows("sets.dat", 0, 30, 4, 24)
    write_rows("rows.dat", 0, 300, 9, 24)
    warm = job(line).stdout
    assert warm.count("\n") >= 50
    for late in (3, 17, 10**9):
        command = [sys.executable, "-c", LATE, str(late), *line.split(), "--jobs", "1"]
        assert subprocess.run(command, capture_output=True, text=True).stdout == warm


def test_every_wait_is_announced(cache):
    script = "from dualattice.native import tables; tables.compile_kernel()"
    environment = os.environ | {"DUALATTICE_CACHE_DIR": str(cache)}
    done = subprocess.run([sys.executable, "-c", script], env=environment, capture_output=True)
    assert done.stderr.count(b"Compiling") == len(list(cache.glob("*.kernel"))) == 3


def test_two_workers_share_a_jobs_kernels(cache, monkeypatch):
    monkeypatch.setenv("DUALATTICE_CACHE_DIR", str(cache))
    cache.mkdir()
    calls = (set_bits, (8, 4, 8, None, 8)), (counting_sort, (8, 4, 4, 8, 4))
    requests = [Request(*call, key_of(*call)) for call in calls]
    both = [WorkerProcess(cache, lingers) for lingers in (True, False)]
    for worker in both:
        for request in requests:
            worker.send(pickle.dumps(request))
    assert [worker.process.wait() for worker in both] == [0, 0]  # idle, though the job lives
    assert all(fetch(x.kernel.__name__, x.key) for x in requests)
    for worker in both:
        worker.close()


def test_a_count_that_is_displayed_is_not_found_again(monkeypatch):
    import dualattice as dl

    few, many = (dl.minimal_transversals([[i, -i] for i in range(1, n)]) for n in (3, 12))
    assert ": 4" in repr(few) and "2,048" in repr(many)
    monkeypatch.setattr("dualattice.runs.answers.count", None)
    assert (few.count(), many.count()) == (4, 2048)
