"""Whole commands that start with no machine code in the cache."""

import hashlib
import os

from benchmarks.inputs import Inputs
from benchmarks.ours import COMMAND
from benchmarks.timing import Measurement, timed_command

JOBS = {
    "Counting the cut sets of edf9205": "solve edf9205.xml --count",
    "Listing the cut sets of baobab1": "solve baobab1.xml",
    "Counting diagnosis-c432-040": "transversals diagnosis-c432-040 --count",
    "Counting diagnosis-c880-241": "transversals diagnosis-c880-241 --count",
    "Listing win100": "transversals win100",
    "Listing win1600": "transversals win1600",
    "Listing stall-30": "transversals stall-30",
    "Infrequent in mushroom-2000": "infrequent mushroom --max-support 2000",
    "Infrequent in retail-500": "infrequent retail --max-support 500",
}
WAYS = {
    "first run": {},
    "waiting": {"DUALATTICE_BACKGROUND": "0"},
    "interpreter": {"NUMBA_DISABLE_JIT": "1"},
}


def _with_empty_cache(inputs: Inputs) -> dict[str, str]:
    return os.environ | {"DUALATTICE_CACHE_DIR": str(inputs.scratch / "cache")}


def command(inputs: Inputs, name: str, way: str | None = None) -> Measurement:
    """Without a `way`, the cache is full. The answer is a digest of the output, in its order."""
    verb, file, *flags = JOBS[name].split()
    source = inputs.public(file) if verb == "solve" else inputs.hypergraph(file)
    return timed_command(
        [COMMAND, verb, source, *flags, "--jobs", "1"],
        lambda output: hashlib.sha256(output.encode()).hexdigest()[:16],
        _with_empty_cache(inputs) | WAYS[way] if way else None,
    )


def compile_everything(inputs: Inputs) -> Measurement:
    return timed_command([COMMAND, "compile"], lambda _: None, _with_empty_cache(inputs))
