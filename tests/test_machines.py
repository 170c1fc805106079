"""What real machines do to a run: closed streams, signals, forks, odd caches and little memory."""

import os
import shutil
import signal
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest
from command import COMMAND, run, start, wait_until, write_pairs
from scipy.sparse import csr_array

import dualattice as dl
from dualattice.native.cache import folders

pytestmark = pytest.mark.usefixtures("folder")

# A job that is too large to interpret, and needs only one small kernel.
JOB = """
import dualattice as dl

def job():
    return dl.minimal_solutions(dl.Linear([1, 1], 10**5), dl.Lattice.box([10**9] * 2)).count()
"""
ANSWER = "100001\n"

# Root may write anywhere, until it gives up its capabilities.
WITHOUT_PRIVILEGES = """
import ctypes, os
from dualattice.native.cache import can_keep

if os.geteuid() == 0:
    ctypes.CDLL(None).capset((ctypes.c_uint32 * 2)(0x20080522, 0), (ctypes.c_uint32 * 6)())
assert not can_keep(), "the cache can still be written"
"""


def python(script, status=0, **variables):
    environment = {key: value for key, value in {**os.environ, **variables}.items() if value}
    done = subprocess.run(
        [sys.executable, "-c", script], env=environment, capture_output=True, text=True, timeout=300
    )
    assert done.returncode == status, done.stderr
    assert "Traceback" not in done.stderr, done.stderr
    return done


def shell(line, status=0):
    done = subprocess.run(f"{COMMAND} {line}", shell=True, capture_output=True, text=True)
    assert done.returncode == status and "Traceback" not in done.stderr, done.stderr
    return done


@pytest.fixture
def cache(folder):
    """A copy of the cache that the tests' own start has filled."""
    (copy := folder / "cache").mkdir()
    for path in (path for place in folders() for path in place.glob("*.kernel")):
        shutil.copy(path, copy)
    return copy


def test_cached_code_runs_without_numba():
    done = python(f"{JOB}\nimport sys; print(job()); assert 'numba' not in sys.modules")
    assert (done.stdout, done.stderr) == (ANSWER, "")


@pytest.mark.parametrize("damage", ["changed", "foreign"])
def test_a_bad_cache_is_rebuilt(cache, damage):
    other = next(cache.glob("search_corners-*")).read_bytes()
    for path in cache.glob("search_linear-*"):
        data = path.read_bytes()
        path.write_bytes(other if damage == "foreign" else data[:500] + b"\xcc" * 99 + data[599:])
    settings = {"DUALATTICE_CACHE_DIR": str(cache), "DUALATTICE_BACKGROUND": "0"}
    first, second = (python(f"{JOB}\nprint(job())", **settings) for _ in "12")
    assert first.stdout == second.stdout == ANSWER
    assert "Compiling" in first.stderr and second.stderr == ""


def test_a_cache_that_cannot_be_written_costs_only_time():
    Path("file").touch()
    done = python(f"{JOB}\nprint(job())", DUALATTICE_CACHE_DIR="file/cache")
    assert done.stdout == ANSWER
    assert "cannot be kept" in done.stderr and "later jobs" not in done.stderr


def test_a_read_only_install_uses_the_cache_that_compile_made(cache, monkeypatch):
    monkeypatch.setenv("DUALATTICE_CACHE_DIR", str(cache))
    for path in cache.glob("search_linear-*"):
        path.unlink()
    assert "ready" in run("compile").stderr
    before = {path: path.stat().st_mtime_ns for path in cache.iterdir()}
    cache.chmod(0o555)
    done = python(f"{WITHOUT_PRIVILEGES}\n{JOB}\nprint(job())")
    assert (done.stdout, done.stderr) == (ANSWER, "")
    assert before == {path: path.stat().st_mtime_ns for path in cache.iterdir()}
    cache.chmod(0o755)


def test_numba_takes_over_when_the_quick_loader_fails(folder):
    broken = "import dualattice.native.compiler as c, sys; c.Loaded = None"
    script = f"{broken}\n{JOB}\nprint(job()); assert 'numba' in sys.modules"
    done = python(script, NUMBA_CACHE_DIR=str(folder))
    assert done.stdout == ANSWER and "The quick loader failed (TypeError" in done.stderr


def test_the_loader_of_macos_and_windows(folder):
    start = "import dualattice.native.compiler as c, sys; c.QUICK_LOADING = False"
    script, cache = f"{start}\n{JOB}\nprint(job())", str(folder / "cache")
    first, second = (python(script, DUALATTICE_CACHE_DIR=cache) for _ in "12")
    assert first.stdout == second.stdout == ANSWER
    assert "later jobs" in first.stderr and second.stderr == ""
    assert list(Path(cache).rglob("*search_linear*.nbc"))

    Path("file").touch()
    done = python(script, DUALATTICE_CACHE_DIR="file/cache")
    assert done.stdout == ANSWER
    assert "cannot be kept" in done.stderr and "later jobs" not in done.stderr

    small = f"{start}\n{JOB.replace('10**5', '20')}\nprint(job(), 'numba' in sys.modules)"
    assert python(small).stdout == "21 False\n"


def test_input_that_is_read_only_is_copied():
    matrix = np.random.default_rng(0).random((300, 14)) < 0.5
    sparse = csr_array(matrix)
    for array in (matrix, sparse.data, sparse.indices, sparse.indptr):
        array.flags.writeable = False
    rows = [np.flatnonzero(row).tolist() for row in matrix]
    for ask in (dl.minimal_transversals, lambda x: dl.minimal_infrequent(x, 9)):
        assert set(ask(matrix)) == set(ask(sparse)) == set(ask(rows))


def test_the_compiler_can_be_switched_off():
    script = f"{JOB.replace('10**5', '5000')}\nimport sys; print(job(), 'llvmlite' in sys.modules)"
    done = python(script, NUMBA_DISABLE_JIT="1")
    assert (done.stdout, done.stderr) == ("5001 False\n", "")


def test_a_child_that_is_forked_while_a_kernel_loads_works():
    script = f"""{JOB}
import os, threading, time
import dualattice.native.compiler as compiler

fetch, loading = compiler.fetch, threading.Event()

def slow_fetch(*arguments):
    loading.set()
    time.sleep(0.5)
    return fetch(*arguments)

compiler.fetch = slow_fetch
threading.Thread(target=job).start()
loading.wait()
if os.fork() == 0:
    print(job(), flush=True)
    os._exit(0)
assert os.wait()[1] == 0
"""
    assert python(script).stdout == ANSWER


def test_a_thread_may_outlive_the_main_one():
    script = f"""{JOB}
import threading

def later():
    threading.main_thread().join()
    print(job())

threading.Thread(target=later).start()
"""
    done = python(script)
    assert (done.stdout, done.stderr) == (ANSWER, "")


def test_sets_sent_to_a_redirected_standard_output_are_kept():
    write_pairs("pairs.dat", 2)
    shell("transversals pairs.dat -o /dev/stdout --output-format dat > log 2>&1")
    lines = Path("log").read_text().splitlines()
    assert sorted(lines[1:-1]) == ["0 2", "0 3", "1 2", "1 3"] and "wrote 4 sets" in lines[-1]
    script = "import dualattice as dl; print('before')\n"
    script += "dl.minimal_transversals([[1]]).write('/dev/stdout', 'dat'); print('after')"
    with open("log", "w") as log:
        subprocess.run([sys.executable, "-c", script], stdout=log, check=True)
    assert Path("log").read_text() == "before\n1\nafter\n"


def test_closed_streams():
    write_pairs("pairs.dat", 1)
    for flags in ("", "--count", "--summary"):
        assert "it is closed" in shell(f"transversals pairs.dat {flags} >&-", status=2).stderr
    assert sorted(shell("transversals pairs.dat 2>&-").stdout.split()) == ["0", "1"]
    assert shell("transversals missing.dat 2>&-", status=2).stdout == ""
    shell("transversals pairs.dat -o out.dat >&- 2>&- <&-")
    assert sorted(Path("out.dat").read_text().split()) == ["0", "1"]


def test_ctrl_c_during_the_imports_is_quiet():
    script = """
import os, signal, sys
signal.signal(signal.SIGINT, signal.default_int_handler)

class Interrupter:
    def find_spec(self, name, *_):
        if name == "numpy":
            os.kill(os.getpid(), signal.SIGINT)

sys.meta_path.insert(0, Interrupter())
from dualattice.command.start import main
main()
"""
    assert python(script, status=130).stderr == ""


def test_a_hang_up_leaves_no_file_from_python_either():
    write_pairs("pairs.dat", 40)
    script = "import dualattice as dl; dl.minimal_transversals('pairs.dat').write('out.dat')"
    restore = {"preexec_fn": lambda: signal.signal(signal.SIGHUP, signal.SIG_DFL)}
    with subprocess.Popen([sys.executable, "-c", script], **restore) as process:
        wait_until(lambda: sum(p.stat().st_size for p in Path().iterdir()) > 10**6, process)
        process.send_signal(signal.SIGHUP)
        assert process.wait(60) == -signal.SIGHUP
    assert os.listdir() == ["pairs.dat"]


@pytest.mark.parametrize("second", ["-o b.dat --checkpoint a.json", "-o a.dat --checkpoint b.json"])
def test_two_runs_cannot_share_a_checkpoint_or_an_output(second):
    write_pairs("pairs.dat", 40)
    with start("transversals pairs.dat -o a.dat --checkpoint a.json --jobs 1") as process:
        try:
            wait_until(Path("a.json").exists, process)
            process.send_signal(signal.SIGSTOP)
            assert "another run" in run(f"transversals pairs.dat {second}", status=2).stderr
        finally:
            process.kill()
    assert not list(Path().glob("b.*"))


def test_input_past_a_limit_is_refused_in_little_memory():
    script = """
import itertools, resource
import dualattice as dl

resource.setrlimit(resource.RLIMIT_AS, (1500 << 20, 1500 << 20))
many, box = range(10**9), dl.Lattice.box([10**9] * 2)
for attempt in [
    lambda: dl.check_dual([range(200_000)], [range(200_000)]),
    lambda: dl.check_dual([[0]], [[0]], dl.Poset(elements=range(200_000))),
    lambda: dl.minimal_transversals([range(200_000)], method="paper").count(),
    lambda: dl.Poset(elements=many),
    lambda: dl.Poset(many),
    lambda: dl.Poset(elements=itertools.count()),
    lambda: dl.Lattice.subsets(many),
    lambda: dl.Lattice.box(many),
    lambda: dl.Lattice.from_comparison(many, int.__le__),
    lambda: dl.Lattice.chain(range(10**30)),
    lambda: dl.Lattice.chain(10**5000),
    lambda: dl.Lattice.box([(10**5000, 0)]),
    lambda: dl.Lattice.divisors(10**5000),
    lambda: dl.Lattice.product(box, box),
    lambda: dl.border(bool, many),
    lambda: dl.border(bool, range(200_000)),
    lambda: dl.border(bool, dl.Poset(elements=range(200_000))),
    lambda: dl.border(bool, box, method="paper"),
    lambda: dl.dual_antichain(box, above=[many]),
    lambda: dl.dual_antichain(box, above=[], method="diagram"),
    lambda: dl.minimal_transversals(many),
    lambda: dl.minimal_transversals([many]),
    lambda: dl.minimal_transversals([[(0, 1)]], box),
    lambda: dl.minimal_infrequent([many], 0),
    lambda: dl.Linear(many, 1),
    lambda: box.to_list(),
]:
    try:
        attempt()
    except dl.InputError as error:
        assert len(str(error)) < 300
    else:
        raise SystemExit(f"line {attempt.__code__.co_firstlineno} was accepted")
"""
    python(script, OPENBLAS_NUM_THREADS="1")
