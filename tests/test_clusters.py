"""Dask clusters that are set up in unusual or mistaken ways. All run on this machine."""

import logging
import threading

import pytest
from command import run, start, write_pairs
from distributed import Client, LocalCluster

import dualattice as dl

pytestmark = pytest.mark.usefixtures("folder")
LOCAL = {
    "protocol": "tcp",
    "host": "127.0.0.1",
    "dashboard_address": None,
    "silence_logs": logging.CRITICAL,
}
RING = [[i, (i + 1) % 50] for i in range(50)]
PERRIN_50 = 1_276_942


def test_a_client_that_is_not_the_default_one():
    with (
        LocalCluster(n_workers=1, threads_per_worker=2, processes=False, **LOCAL) as cluster,
        Client(cluster, set_as_default=False) as client,
    ):
        found = []
        result = dl.minimal_transversals(RING, client=client, method="search")
        (thread := threading.Thread(target=lambda: found.append(result.count()))).start()
        thread.join()
        assert found == [sum(result.sizes().values())] == [PERRIN_50]
        assert any("parcel" in name for name in cluster.scheduler.task_prefixes)
    with pytest.raises(dl.InputError, match="closed"):
        result.including(0).count()


def test_a_cluster_without_workers_says_so_and_then_uses_one():
    write_pairs("pairs.dat", 18)
    with LocalCluster(n_workers=0, threads_per_worker=1, processes=False, **LOCAL) as cluster:
        line = "transversals pairs.dat -o out.dat --count --method search --scheduler"
        with start(f"{line} {cluster.scheduler_address}") as process:
            assert any(b"no workers" in said for said in process.stderr)
            cluster.scale(1)
            assert int(process.communicate(timeout=120)[0]) == 2**18


@pytest.mark.parametrize(
    ("sabotage", "message"),
    [
        ("import sys; sys.modules['dualattice'] = None", "has no dualattice"),
        ("import dualattice; dualattice.__version__ = '0.0.1'", "has dualattice 0.0.1"),
    ],
)
def test_a_worker_without_our_version_gives_one_line(sabotage, message):
    write_pairs("pairs.dat", 18)
    with (
        LocalCluster(n_workers=1, threads_per_worker=1, **LOCAL) as cluster,
        Client(cluster) as client,
    ):
        client.run(exec, sabotage, {})
        line = f"transversals pairs.dat -o out.dat --scheduler {cluster.scheduler_address}"
        _, error = run(line, status=2).stderr.splitlines()
        assert message in error and f"install dualattice {dl.__version__}" in error
